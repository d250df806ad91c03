//! What the eye makes of a display that is lit one line at a time. A line is a row or a digit.

use crate::short_list::sorted_by_key;
use serde::{Deserialize, Serialize};
use std::time::Duration;

/// A line that has been dark for this long is seen as dark.
const PERSISTENCE: Duration = Duration::from_millis(30);

/// How one line was refreshed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct LineStatistics {
    /// How long it was lit in all.
    pub lit_time: Duration,
    /// How often it was turned on.
    pub times_lit: u32,
}

/// How a display was refreshed since its statistics were reset.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Statistics {
    /// When they were reset.
    pub since: Duration,
    /// Top to bottom, or left to right.
    pub lines: Vec<LineStatistics>,
    /// The longest that a line stayed lit.
    pub longest_lit: Duration,
    /// The longest that a line stayed dark, which the eye sees as flicker.
    pub longest_dark: Duration,
    /// How often the data changed under a lit line, which ghosts.
    pub changes_while_lit: u32,
    /// How often lines were turned on so that several were lit, which ghosts too.
    pub overlaps: u32,
}

impl Statistics {
    /// Adds the time from a line's last change until `now`.
    fn add_stretch(&mut self, index: usize, line: &Line, now: Duration) {
        let stretch = now.saturating_sub(line.changed.max(self.since));
        if line.lit {
            self.lines[index].lit_time += stretch;
            self.longest_lit = self.longest_lit.max(stretch);
        } else {
            self.longest_dark = self.longest_dark.max(stretch);
        }
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
struct Line {
    /// What it was last lit with; empty if it never was.
    data: Vec<u8>,
    lit: bool,
    /// When it was last turned on or off.
    changed: Duration,
    /// How long it was last lit.
    pulse: Duration,
    /// The share of its last whole cycle for which it was lit.
    duty: Option<f32>,
}

impl Line {
    fn is_seen(&self, now: Duration) -> bool {
        !self.data.is_empty() && (self.lit || now.saturating_sub(self.changed) < PERSISTENCE)
    }

    fn toggle(&mut self, now: Duration) {
        let stretch = now.saturating_sub(self.changed);
        if self.lit {
            self.pulse = stretch;
        } else if self.is_seen(now) && !self.pulse.is_zero() {
            self.duty = Some(self.pulse.div_duration_f32(self.pulse + stretch));
        }
        (self.lit, self.changed) = (!self.lit, now);
    }
}

/// Watches up to eight lines.
#[derive(Debug, Serialize, Deserialize)]
pub struct Eye {
    lines: Vec<Line>,
    statistics: Statistics,
}

impl Eye {
    /// Begins to watch this many dark lines.
    pub fn new(lines: usize, now: Duration) -> Self {
        let mut eye =
            Self { lines: vec![Line::default(); lines], statistics: Statistics::default() };
        eye.reset_statistics(now);
        eye
    }

    /// From now on the lines in `lit` (bit n for line n) show `data`.
    pub fn see(&mut self, lit: u8, data: &[u8], now: Duration) {
        let (mut turned_on, mut changed_while_lit) = (false, false);
        for (index, line) in self.lines.iter_mut().enumerate() {
            let lit = lit >> index & 1 != 0;
            changed_while_lit |= lit && line.lit && line.data != data;
            if lit != line.lit {
                self.statistics.add_stretch(index, line, now);
                self.statistics.lines[index].times_lit += u32::from(lit);
                turned_on |= lit;
                line.toggle(now);
            }
            if lit {
                data.clone_into(&mut line.data);
            }
        }
        self.statistics.changes_while_lit += u32::from(changed_while_lit);
        self.statistics.overlaps += u32::from(turned_on && lit.count_ones() > 1);
    }

    /// What a line seems to show, unless it seems dark.
    pub fn line(&self, index: usize, now: Duration) -> Option<&[u8]> {
        self.lines.get(index).filter(|line| line.is_seen(now)).map(|line| line.data.as_slice())
    }

    /// The lit share of a line's turn in per cent: the median, so that one late turn does not show.
    pub fn brightness(&self) -> u8 {
        // Positive floats have the order of their bits.
        let duties =
            sorted_by_key(self.lines.iter().filter_map(|line| line.duty), |duty| duty.to_bits());
        let share = duties.get(duties.len() / 2).map_or(1.0, |duty| duty * self.lines.len() as f32);
        (share.min(1.0) * 100.0).round() as u8
    }

    /// The statistics up to `now`.
    pub fn statistics(&self, now: Duration) -> Statistics {
        let mut statistics = self.statistics.clone();
        for (index, line) in self.lines.iter().enumerate() {
            statistics.add_stretch(index, line, now);
        }
        statistics
    }

    /// Starts the statistics afresh.
    pub fn reset_statistics(&mut self, now: Duration) {
        let lines = vec![LineStatistics::default(); self.lines.len()];
        self.statistics = Statistics { since: now, lines, ..Statistics::default() };
    }
}
