//! From a script to the bytes of the sign's memory.

use super::glyphs;
use super::layout::{self, END_OF_LINE, END_OF_MESSAGE, LINE_BYTES, PASS_RANGE, SPLITS, Split};
use super::plan::{Plan, Planner};
use crate::sign::message::{Effect, Script};
use crate::{Error, Result, formats::font::Font};

/// What to write to the sign's memory.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Built {
    /// Addresses and their bytes, in rising order. What lies between them must stay as it is.
    pub runs: Vec<(usize, Vec<u8>)>,
    /// All that the sign cannot show as the script asks.
    pub warnings: Vec<String>,
}

/// Lays out `script` in place of all the sign's messages, and `fonts` in place of its normal, bold,
/// small and wide fonts.
pub fn build(script: &Script, fonts: &[Font; 4]) -> Result<Built> {
    let mut planner = Planner::default();
    let font_bytes = glyphs::encode(fonts, &mut planner.substitutions)?;
    let mut plans: Vec<Plan> = script.messages.iter().map(|m| planner.plan(m)).collect();
    let split = split_for(&plans)?;
    plans.resize(split.messages, Plan::default());

    let table = |entry: fn(&Plan) -> u8| plans.iter().map(entry).collect();
    let runs = vec![
        (0, font_bytes),
        // The first message becomes the current one.
        (layout::MESSAGE_COUNT, vec![split.messages as u8, 1]),
        (layout::FONTS, table(|plan| plan.look.font as u8 + 1)),
        (layout::SPEEDS, table(|plan| layout::reverse_speed(plan.look.speed))),
        (layout::EFFECTS, plans.iter().flat_map(|plan| effects(plan, split)).collect()),
        (layout::SHOW_TIME, table(|plan| plan.shows_time.into())),
        (layout::SHOW_DATE, table(|plan| plan.shows_date.into())),
        (layout::PASSES, table(|plan| plan.passes.unwrap_or(*PASS_RANGE.start()))),
        (layout::BRIGHTNESSES, table(|plan| plan.look.brightness)),
        (layout::TEXT, plans.iter().flat_map(|plan| text(plan, split)).collect()),
    ];
    Ok(Built { runs, warnings: planner.warnings() })
}

/// The split with the longest messages that has room for this many.
fn split_for(plans: &[Plan]) -> Result<Split> {
    let count = plans.len();
    let split = SPLITS.into_iter().find(|split| split.messages >= count).ok_or_else(|| {
        Error::input(format!("there are {count} messages, and the Televid sign holds 99"))
            .next("remove some, or join them by removing the `---` between them")
    })?;
    if plans.iter().all(|plan| plan.lines.is_empty()) {
        return Err(Error::input("there is no text that the Televid sign can show")
            .next("add a line of plain text"));
    }
    match (1..).zip(plans).find(|(_, plan)| plan.lines.len() > split.lines) {
        None => Ok(split),
        Some((number, plan)) => Err(Error::input(format!(
            "message {number} needs {} lines of {LINE_BYTES} characters, and the Televid sign has \
             {} for each of up to {} messages",
            plan.lines.len(),
            split.lines,
            split.messages
        ))
        .next("shorten it, or divide it with `---`")),
    }
}

fn effects(plan: &Plan, split: Split) -> Vec<u8> {
    // The sign has the basic effects, in the same order.
    let code = |effect: Effect| effect.code as u8 + 1;
    let mut codes: Vec<u8> = plan.lines.iter().map(|&(effect, _)| code(effect)).collect();
    codes.resize(split.lines, code(Effect::SCROLL));
    codes
}

fn text(plan: &Plan, split: Split) -> Vec<u8> {
    let mut bytes = Vec::new();
    for (_, line) in &plan.lines {
        if bytes.len() % LINE_BYTES != 0 {
            bytes.push(END_OF_LINE);
            bytes.resize(bytes.len().next_multiple_of(LINE_BYTES), b' ');
        }
        bytes.extend(line);
    }
    // A message that fills all its lines has no room for the mark, and loses it here.
    bytes.push(END_OF_MESSAGE);
    bytes.resize(split.lines * LINE_BYTES, b' ');
    bytes
}
