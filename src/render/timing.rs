//! Fits the times of an animation to what a GIF can say, one frame at a time.

use super::{Face, Glass, Picture};
use std::{iter, time::Duration};

/// Viewers slow down a frame of fewer hundredths of a second than this.
const SHORTEST: u64 = 2;

/// Each picture that a GIF shows, with its delay in hundredths of a second.
pub fn delays(
    frames: impl Iterator<Item = (Picture, Duration)>,
) -> impl Iterator<Item = (Picture, u16)> {
    let mut steps = rounded(with_blinks(frames)).peekable();
    let joined = iter::from_fn(move || {
        let (picture, mut delay) = steps.next()?;
        while let Some((_, more)) = steps.next_if(|(next, _)| *next == picture) {
            delay += more;
        }
        Some((picture, delay))
    });
    // A delay that is too long for one frame is shared evenly, so that no part is too short.
    joined.flat_map(|(picture, delay)| {
        let parts = delay.div_ceil(u16::MAX.into());
        (0..parts).map(move |part| (picture.clone(), ((delay + part) / parts) as u16))
    })
}

/// The frames with the time at which each ends, a blinking glass as lit and dark ones in turn.
fn with_blinks(
    frames: impl Iterator<Item = (Picture, Duration)>,
) -> impl Iterator<Item = (Picture, Duration)> {
    let mut end = Duration::ZERO;
    frames.flat_map(move |(picture, length)| {
        let mut start = Some(end);
        end += length;
        iter::from_fn(move || {
            let now = start.take()?;
            let Face::Glass(Glass { blink: Some(period), .. }) = picture.face else {
                return Some((picture.clone(), end));
            };
            let half = (period.as_millis() as u64 / 2).max(1);
            let phase = now.as_millis() as u64 / half;
            let until = end.min(Duration::from_millis((phase + 1) * half));
            start = (until < end).then_some(until);
            let dark = || Face::Glass(Glass::default()).into();
            Some((if phase.is_multiple_of(2) { picture.clone() } else { dark() }, until))
        })
    })
}

/// The pictures that last long enough. Rounding the ends keeps errors from adding up.
fn rounded(
    ends: impl Iterator<Item = (Picture, Duration)>,
) -> impl Iterator<Item = (Picture, u64)> {
    let (mut ends, mut written) = (ends.peekable(), 0);
    iter::from_fn(move || {
        loop {
            let (picture, end) = ends.next()?;
            let due = ((end.as_millis() as u64 + 5) / 10).saturating_sub(written);
            if due >= SHORTEST || ends.peek().is_none() && (due > 0 || written == 0) {
                let delay = due.max(SHORTEST);
                written += delay;
                return Some((picture, delay));
            }
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn blinking() -> Picture {
        let blink = Some(Duration::from_secs(1));
        Face::Glass(Glass { symbols: [true; 9], blink, ..Glass::default() }).into()
    }

    #[test]
    fn a_blinking_glass_is_dark_for_half_of_each_period() {
        let frames = delays(iter::once((blinking(), Duration::from_millis(1200))));
        let seen: Vec<_> = frames.map(|(picture, delay)| (picture.is_blank(), delay)).collect();
        assert_eq!(seen, [(false, 50), (true, 50), (false, 20)]);
    }

    #[test]
    fn frames_are_taken_only_as_they_are_needed() {
        let mut taken = 0;
        let frames = iter::repeat_n((blinking(), Duration::from_millis(500)), 1000);
        assert_eq!(delays(frames.inspect(|_| taken += 1)).take(10).count(), 10);
        assert_eq!(taken, 11, "one more shows that the tenth has ended");
    }
}
