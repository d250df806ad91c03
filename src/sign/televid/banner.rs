//! The picture that the sign shows at start-up. Its columns are taken to be stored like those of glyphs.

use super::layout::{BANNER_CHOICE, BANNERS, DISPLAY_ROWS};
use crate::formats::memory_image::ERASED;
use crate::formats::picture::{Drawing, Room};
use crate::render::Face;
use crate::sign::message::{Align, Effect, Line, Message, Part, Script, Style};
use crate::sign::{self, Resources};
use crate::{Error, Result, profile::Profile};

/// Wider than any banner, so that a text which is too long can be measured.
const EASEL: &str = "[display]\nkind = 'shift-matrix'\nwidth = 96\nheight = 7";

/// Takes the first `once` line out of a script, and the message too if that was all of it.
pub fn take_banner(script: &mut Script) -> Option<Line> {
    let message = script
        .messages
        .iter_mut()
        .find(|message| message.lines.iter().any(|line| line.style.once))?;
    let line = message.lines.remove(message.lines.iter().position(|line| line.style.once)?);
    script.messages.retain(|message| !message.lines.is_empty());
    Some(line)
}

/// The writes that make a line the banner.
pub fn banner_runs(line: &Line, resources: Resources) -> Result<[(usize, Vec<u8>); 2]> {
    let at_line = |error: Error| error.at(format!("line {}", line.number));
    let columns = columns(line, resources).map_err(at_line)?;
    let too_wide = || {
        let cause = format!(
            "this is too wide for the start-up banner, which has at most {} columns",
            BANNERS[1].1
        );
        at_line(Error::input(cause).next("shorten it, or remove `once`"))
    };
    let (choice, (address, width)) = (0..)
        .zip(BANNERS)
        .find(|(_, (_, width))| (1..=*width).contains(&columns.len()))
        .ok_or_else(too_wide)?;
    let margin = match line.style.align.unwrap_or_default() {
        Align::Left => 0,
        Align::Center => (width - columns.len()) / 2,
        Align::Right => width - columns.len(),
    };
    let mut dots = [vec![0; margin], columns].concat();
    dots.resize(width, 0);
    let ground = if line.style.invert { u8::MAX } else { 0 };
    let bytes = dots.iter().map(|&column| (column as u8 ^ ground).reverse_bits() >> 1).collect();
    Ok([(BANNER_CHOICE, vec![choice]), (address, bytes)])
}

/// None at all if the line is far too wide.
fn columns(line: &Line, resources: Resources) -> Result<Vec<u32>> {
    if let [Part::Picture(path)] = &line.parts[..] {
        let room = Room { rows: DISPLAY_ROWS, columns: [BANNERS[1].1; 2] };
        return Ok(Drawing::read(&resources.folder.join(path), room)?
            .0
            .frames
            .swap_remove(0)
            .columns);
    }
    if line
        .parts
        .iter()
        .any(|part| matches!(part, Part::Field(_) | Part::Variable(_) | Part::Countdown(_)))
    {
        return Err(Error::input("the start-up banner is a picture, so it cannot have a field")
            .next("remove the field, or `once`"));
    }
    let style =
        Style { effect: Some(Effect::STATIC), font: line.style.font.clone(), ..Style::default() };
    let script =
        Script { messages: vec![Message { lines: vec![Line::new(0, style, line.parts.clone())] }] };
    let profile =
        Profile { fonts: resources.profile.fonts.clone(), ..Profile::parse(EASEL, "".as_ref())? };
    let (bench, _) = sign::preview(
        &script,
        Resources { profile: &profile, ..resources },
        Default::default(),
        &[],
    )?;
    let frames: Vec<_> =
        bench.machine().one_pass().take(2).map(|frame| frame.picture.face).collect();
    let [Face::Matrix(matrix)] = &frames[..] else { return Ok(Vec::new()) };
    let first = matrix.columns.iter().position(|&column| column != 0).unwrap_or(0);
    Ok(matrix.columns[first..=matrix.columns.iter().rposition(|&column| column != 0).unwrap_or(0)]
        .to_vec())
}

/// The banner that a backup has chosen, unless that is blank.
pub(super) fn read(backup: &[u8]) -> Option<Drawing> {
    let &(address, width) = BANNERS.get(usize::from(backup[BANNER_CHOICE]))?;
    let bytes = Some(&backup[address..][..width])
        .filter(|bytes| bytes.iter().any(|&byte| byte != 0 && byte != ERASED))?;
    Some(Drawing::still(
        DISPLAY_ROWS,
        bytes.iter().map(|byte| (byte << 1).reverse_bits().into()).collect(),
    ))
}
