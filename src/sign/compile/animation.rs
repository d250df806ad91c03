//! An animation as a show holds it: for each frame, only the bytes that differ from the one before.

use super::typeface::{column_bytes, columns_of};
use crate::formats::picture::{Drawing, Frame};
use led_sign_protocol::show::animation::{COPY, END, UNIT_MS};
use std::time::Duration;

/// The most that one step skips or copies.
const LONGEST: usize = COPY as usize - 1;
/// Copying so few unchanged bytes costs no more than two steps to get past them.
const SHORT_GAP: usize = 2;

fn millis(drawing: &Drawing) -> u64 {
    drawing.frames.iter().map(|frame| u64::from(frame.millis)).sum::<u64>().max(1)
}

/// How often it must play to fill this time.
pub fn rounds(drawing: &Drawing, hold: Duration) -> u16 {
    (hold.as_millis() as u64).div_ceil(millis(drawing)).clamp(1, u16::MAX.into()) as u16
}

/// The shortest time that takes so many rounds.
pub fn hold(drawing: &Drawing, rounds: u16) -> Duration {
    Duration::from_millis((u64::from(rounds.max(1) - 1) * millis(drawing) + 1).max(50))
}

pub fn encode(drawing: &Drawing) -> Vec<u8> {
    let canvas = |frame: &Frame| column_bytes(&frame.columns, drawing.height.div_ceil(8).into());
    // The first frame follows the last in every round but the first, where it changes nothing.
    let (mut bytes, mut before) =
        (Vec::new(), drawing.frames.last().map(canvas).unwrap_or_default());
    for frame in &drawing.frames {
        let (after, mut units) = (canvas(frame), (frame.millis / u32::from(UNIT_MS)).max(1));
        while units > 0 {
            let time = units.min(u8::MAX.into());
            bytes.push(time as u8);
            add_steps(&before, &after, &mut bytes);
            (units, before) = (units - time, after.clone());
        }
    }
    bytes.push(0);
    bytes
}

fn add_steps(before: &[u8], after: &[u8], steps: &mut Vec<u8>) {
    let changed: Vec<usize> =
        (0..after.len()).filter(|&index| before[index] != after[index]).collect();
    let mut place = 0;
    for run in changed.chunk_by(|index, next| next - index <= SHORT_GAP + 1) {
        let (start, end) = (run[0], run[run.len() - 1] + 1);
        steps.extend(after[place..start].chunks(LONGEST).map(|skipped| skipped.len() as u8));
        for copied in after[start..end].chunks(LONGEST) {
            steps.push(COPY + copied.len() as u8);
            steps.extend(copied);
        }
        place = end;
    }
    steps.push(END);
}

/// The animation that starts with this picture.
pub fn decode(mut bytes: &[u8], first: &Drawing) -> Option<Drawing> {
    let bands = first.height.div_ceil(8).into();
    let (mut canvas, mut frames) =
        (column_bytes(&first.frames.first()?.columns, bands), Vec::<Frame>::new());
    while let time @ 1.. = *bytes.split_off_first()? {
        let mut place = 0;
        while let step @ 1.. = *bytes.split_off_first()? {
            let count = usize::from(step % COPY);
            if step >= COPY {
                canvas.get_mut(place..place + count)?.copy_from_slice(bytes.split_off(..count)?);
            }
            place += count;
        }
        let (columns, millis) = (columns_of(&canvas, bands), u32::from(time) * u32::from(UNIT_MS));
        match frames.last_mut() {
            Some(last) if last.columns == columns => last.millis += millis,
            _ => frames.push(Frame { columns, millis }),
        }
    }
    (!frames.is_empty()).then_some(Drawing { height: first.height, frames })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_changes_is_stored_and_a_long_frame_is_split() {
        let frame = |columns: [u32; 8], millis| Frame { columns: columns.into(), millis };
        let frames =
            vec![frame([1, 0, 0, 0, 0, 0, 0, 9], 100), frame([2, 0, 3, 0, 0, 0, 0, 8], 2600)];
        let drawing = Drawing { height: 8, frames };
        let bytes = encode(&drawing);
        assert_eq!(
            bytes,
            [10, 0x83, 1, 0, 0, 4, 0x81, 9, 0, 255, 0x83, 2, 0, 3, 4, 0x81, 8, 0, 5, 0, 0]
        );
        assert_eq!(decode(&bytes, &drawing), Some(drawing));
    }
}
