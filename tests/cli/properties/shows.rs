//! Generated scripts, on every kind of display.

use super::{damaged, profiles, seeded};
use jiff::civil::date;
use led_sign::testing::sign::message::{
    self, Align, Brightness, Days, Effect, Line, Message, Part, Script, Speed, Style,
};
use led_sign::testing::sign::{self, Destination, Resources, Show, Sign};
use led_sign::testing::{formats::font::BUILTIN_NAMES, profile::Profile};
use proptest::prelude::*;
use proptest::{collection::vec, option, sample::select};
use std::{path::Path, time::Duration};

const FIELDS: &str = "{time:%H%k%-H%I%l%-I%M%_M%-M%S%_S%-S%p}{date:%d%e%-d%m%_m%-m%y%Y%a%A%b%B}\
    {temp}{temp:0}{humidity}{humidity:0}{$soup}{$año}{temp:F}{icon=cup}{font=bold}\
    {days-until=12-25}{days-since=2020-02-29}{time-until=18:00}";

/// Syntax, what a digit shares its cell with, and what is transliterated, boxed or left out.
const AWKWARD: &str = "{|}|---|{time}|#|%|\\| |  |.|..|8.|:|,|…|ñ|É|ß|°|€|½|¨|Ж|北|😀|□|\u{e000}|\
    \u{200b}|\u{301}|\u{1}|\u{1b}[1m|א|ب|\u{200f}|\u{202e}|█|▂▌|🍕|❤\u{fe0f}|℃|Р";

/// Far more than the longest of these scripts needs.
const MOST_FRAMES: usize = 20_000;

fn resources(profile: &Profile) -> Resources<'_> {
    Resources { profile, folder: Path::new("") }
}

pub(super) fn compile(script: &Script, profile: &Profile) -> Show {
    sign::compile(script, &Sign::of(profile).unwrap(), resources(profile), Destination::Stored)
        .unwrap()
}

prop_compose! {
    fn any_look()(
        effect in option::of(select(&Effect::ALL[..])),
        exit in option::of(select(&Effect::ALL[3..]).prop_filter("no exit", |it| it.is_still())),
        [cursor, invert] in any::<[bool; 2]>(),
        align in option::of(select(&[Align::Left, Align::Center, Align::Right][..])),
        font in option::of(select(&BUILTIN_NAMES[..]).prop_map(String::from)),
        speed in option::of(prop_oneof![
            (1..=5_u8).prop_map(Speed::Level), (10..=10_000_u16).prop_map(Speed::Millis)]),
        brightness in option::of(prop_oneof![
            (1..=5_u8).prop_map(Brightness::Level), (0..=100_u8).prop_map(Brightness::Percent)]),
        hold in option::of((50..=1_800_000_u64).prop_map(Duration::from_millis)),
        row in option::of(1..=4_u8),
    ) -> Style {
        let look = Style { effect, exit, cursor, invert, align, ..Style::default() };
        Style { font, speed, brightness, hold, row, ..look }
    }
}

prop_compose! {
    fn any_scheduled_look()(
        look in any_look(),
        (every, once) in (1..=255_u8, any::<bool>()),
        dates in option::of(select(&["12-24..03-06", "2026-03-02,02-29"][..])),
        days in (1..=Days::ALL.0).prop_map(Days),
        from in option::of(prop_oneof![Just(0), 0..1440_u16]),
        to in option::of(prop_oneof![Just(1440), 1..=1440_u16]),
    ) -> Style {
        let dates = dates.map(|dates| dates.parse().unwrap()).unwrap_or_default();
        Style { every, once, days, dates, from, to: to.filter(|_| to != from), ..look }
    }
}

fn any_script(style: impl Strategy<Value = Style>) -> impl Strategy<Value = Script> {
    let fields = message::parse(FIELDS).unwrap().messages.remove(0).lines.remove(0).parts;
    let part = prop_oneof![
        select(fields),
        select(Vec::from_iter(AWKWARD.split('|'))).prop_map(|text| Part::Text(text.into())),
        "[ -~]{1,3}".prop_map(Part::Text),
    ];
    let line = (style, vec(part, 1..6))
        .prop_map(|(style, parts)| Line::new(0, style, parts))
        .prop_filter("a blank line", |line| !line.parts.is_empty());
    let message = vec(line, 1..4).prop_map(|lines| Message { lines });
    // Through a file, so that the script is one that a user can write.
    vec(message, 1..3)
        .prop_map(|messages| message::parse(&message::write(&Script { messages })).unwrap())
}

fn any_style() -> impl Strategy<Value = Style> {
    prop_oneof![Just(Style::default()), any_look(), any_scheduled_look()]
}

/// The same styles with times of under a second, which a simulator gets through quickly.
fn any_brief_style() -> impl Strategy<Value = Style> {
    (any_style(), 10..40_u16, 50..300_u64).prop_map(|(style, step, hold)| Style {
        speed: Some(Speed::Millis(step)),
        hold: Some(Duration::from_millis(hold)),
        ..style
    })
}

fn sample_shows() -> Vec<Vec<u8>> {
    let text = format!(
        "{{effect=spell days=mon row=2}} Añ8.\n{{effect=sprite exit=blinds dates=12-24}} x\n---\n{{font=bold}} {FIELDS}"
    );
    let script = message::parse(&text).unwrap();
    profiles().map(|profile| compile(&script, &profile).bytes).collect()
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn a_pulled_show_compiles_to_the_same_bytes(script in any_script(any_style())) {
        for profile in profiles() {
            let first = compile(&script, &profile).bytes;
            let pulled = message::write(&sign::decompile(&first)?);
            let second = compile(&message::parse(&pulled)?, &profile).bytes;
            let (kind, pushed) = (profile.sign()?.kind(), message::write(&script));
            prop_assert!(first == second, "on {kind:?}, {pushed:?} was pulled as {pulled:?}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(8))]

    #[test]
    fn a_show_plays_one_pass_to_its_end(script in any_script(any_brief_style())) {
        for profile in profiles() {
            let noon = date(2026, 3, 2).at(12, 0, 0, 0);
            let (line, _) = sign::preview(&script, resources(&profile), noon, &[])?;
            let mut machine = line.machine();
            let times: Vec<_> = machine.one_pass().take(MOST_FRAMES).map(|frame| frame.time).collect();
            let kind = profile.sign()?.kind();
            prop_assert!((1..MOST_FRAMES).contains(&times.len()), "{} frames on {kind:?}", times.len());
            // A player that gives up on a show leaves a frame that takes no time.
            prop_assert!(!times.contains(&Duration::ZERO), "the player stopped on {kind:?}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn a_damaged_show_is_refused_or_pulled_as_a_valid_file(
        bytes in damaged(sample_shows(), any::<u8>()),
    ) {
        match sign::decompile(&bytes) {
            Ok(script) => drop(message::parse(&message::write(&script))?),
            Err(error) => prop_assert!(error.cause().contains("damaged")),
        }
    }
}
