//! Another master with its slaves, as the levels that they put on SDA and SCL (NXP UM10204).

use crate::Pin;
use crate::sim::{Chip, Drive, Pins};
use serde::{Deserialize, Serialize};
use std::time::Duration;

/// One step of what a master does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Traffic {
    /// A start, or a repeated start.
    Start,
    /// A byte, and whether it is acknowledged.
    Byte(u8, bool),
    /// The lines rest. After a byte that is a slave stretching the clock.
    Wait(Duration),
    /// A stop.
    Stop,
}

/// How long each part of the waveform lasts.
#[derive(Clone, Copy, Debug)]
pub struct I2cTiming {
    /// SCL's low time, and the free time after a stop.
    pub low: Duration,
    /// Its high time.
    pub high: Duration,
    /// The set-up and hold times of a start or stop.
    pub condition: Duration,
    /// From SCL's fall to SDA's change.
    pub data_hold: Duration,
}

impl I2cTiming {
    /// A square clock at this rate.
    pub fn at_khz(khz: u32) -> Self {
        let half = Duration::from_micros(500) / khz;
        Self { low: half, high: half, condition: half, data_hold: half / 4 }
    }
}

/// A master that goes through its traffic again and again.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct I2cMaster {
    /// The moments in a round at which a line changes, each with SCL and SDA from then on.
    edges: Vec<(Duration, bool, bool)>,
    round: Duration,
    /// When the first round starts.
    pub begins: Duration,
    /// How many rounds there are.
    pub rounds: u32,
}

impl I2cMaster {
    /// A master whose `traffic` must end with the bus free.
    pub fn new(traffic: &[Traffic], timing: I2cTiming) -> Self {
        let I2cTiming { low, high, condition, data_hold } = timing;
        let (mut edges, mut time, mut is_free) = (Vec::new(), Duration::ZERO, true);
        for &step in traffic {
            // Each level of SCL, and of SDA if that changes, with how long they last.
            let clock = |data, high| {
                [(false, None, data_hold), (false, Some(data), low - data_hold), (true, None, high)]
            };
            let fall = (false, None, Duration::ZERO);
            let levels = match step {
                Traffic::Start if is_free => vec![(true, Some(false), condition), fall],
                Traffic::Start => {
                    [&clock(true, condition)[..], &[(true, Some(false), condition), fall]].concat()
                }
                Traffic::Byte(byte, is_acknowledged) => {
                    let bits = u16::from(byte) << 1 | u16::from(!is_acknowledged);
                    let mut levels = Vec::new();
                    for index in (0..9).rev() {
                        levels.extend_from_slice(&clock(bits >> index & 1 == 1, high));
                    }
                    levels.push(fall);
                    levels
                }
                Traffic::Wait(time) => vec![(is_free, None, time)],
                Traffic::Stop => {
                    [&clock(false, condition)[..], &[(true, Some(true), low)]].concat()
                }
            };
            for (scl, sda, lasts) in levels {
                let (_, was_scl, was_sda) = edges.last().copied().unwrap_or((time, true, true));
                let sda = sda.unwrap_or(was_sda);
                if (scl, sda) != (was_scl, was_sda) {
                    edges.pop_if(|last: &mut (Duration, _, _)| last.0 == time);
                    edges.push((time, scl, sda));
                }
                time += lasts;
            }
            is_free = edges.last().is_none_or(|&(_, scl, _)| scl);
        }
        Self { edges, round: time, begins: Duration::ZERO, rounds: u32::MAX }
    }

    /// Every change in a round, with the levels of SCL and SDA after it.
    pub fn edges(&self) -> &[(Duration, bool, bool)] {
        &self.edges
    }

    /// How long a round takes.
    pub fn round(&self) -> Duration {
        self.round
    }

    /// The round that `time` is in, and how many of its edges have passed.
    fn locate(&self, time: Duration) -> Option<(u32, usize)> {
        let elapsed = time.checked_sub(self.begins)?;
        let round = u32::try_from(elapsed.as_nanos().checked_div(self.round.as_nanos())?).ok()?;
        let within = elapsed - self.round * round;
        (round < self.rounds).then(|| (round, self.edges.partition_point(|edge| edge.0 <= within)))
    }
}

/// Four times a second, at 100 kHz: reads a clock, calls a chip that is not there, and puts `3,21`
/// on a PM6025.
impl Default for I2cMaster {
    fn default() -> Self {
        use Traffic::*;
        let mut traffic = vec![Wait(Duration::from_millis(240)), Start, Byte(0xD0, true)];
        traffic.extend([Byte(0, true), Start, Byte(0xD1, true), Wait(Duration::from_micros(300))]);
        traffic.extend([Byte(0x21, true), Byte(0x03, false), Stop, Wait(Duration::from_millis(4))]);
        traffic.extend([Start, Byte(0x4E, false), Stop, Wait(Duration::from_millis(4)), Start]);
        let display = [0x70, 0xC8, 0xE0, 0x00, 0x60, 0x00, 0x0C, 0x70, 0x03, 0xE5];
        traffic.extend(display.map(|byte| Byte(byte, true)).into_iter().chain([Stop]));
        Self::new(&traffic, I2cTiming::at_khz(100))
    }
}

impl Chip for I2cMaster {
    fn name(&self) -> String {
        "i2c-master".into()
    }

    fn drive(&self, now: Duration) -> Drive {
        let last = self.locate(now).and_then(|(_, passed)| self.edges[..passed].last());
        let (scl, sda) = last.map_or((true, true), |&(_, scl, sda)| (scl, sda));
        Drive { low: Pins::NONE.with(Pin::SCL, !scl).with(Pin::SDA, !sda), high: Pins::NONE }
    }

    fn next_change(&self, after: Duration) -> Option<Duration> {
        let (round, passed) = if after < self.begins { (0, 0) } else { self.locate(after)? };
        let (round, edge) = match self.edges.get(passed) {
            Some(edge) => (round, edge),
            None => (round + 1, self.edges.first()?),
        };
        (round < self.rounds).then(|| self.begins + self.round * round + edge.0)
    }
}
