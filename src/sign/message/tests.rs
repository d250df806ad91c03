use super::*;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use proptest::{collection, option, sample};
use std::time::Duration;

const EXAMPLE: &str = "\
{font=bold speed=4 brightness=2}
Welcome to the waiting room
{effect=flash} OPEN
{every=3 effect=static} {time}
---
{days=mon-fri from=11:30 to=14:00}
Soup of the day: {$soup}, {temp}°C outside    {# a comment}
";

fn line(source: &str) -> Line {
    parse(source).unwrap().messages.remove(0).lines.remove(0)
}

fn style(pairs: &str) -> Style {
    line(&format!("{{{pairs}}} x")).style
}

fn text(text: &str) -> Part {
    Part::Text(text.into())
}

fn unnumbered(mut script: Script) -> Script {
    script.messages.iter_mut().flat_map(|message| &mut message.lines).for_each(|l| l.number = 0);
    script
}

#[test]
fn a_lone_tag_holds_for_its_message_and_a_leading_tag_for_its_line() {
    let script = parse(EXAMPLE).unwrap();
    let shared = Style {
        font: Some("bold".into()),
        speed: Some(Speed::Level(4)),
        brightness: Some(Brightness::Level(2)),
        ..Style::default()
    };
    let flash = Style { effect: "flash".parse().ok(), ..shared.clone() };
    let still = Style { effect: Some(Effect::STATIC), every: 3, ..shared.clone() };
    let [hour, minute] = [Field::Hour24(Pad::Zero), Field::Minute(Pad::Zero)].map(Part::Field);
    let first = [
        Line::new(2, shared, [text("Welcome to the waiting room")]),
        Line::new(3, flash, [text("OPEN")]),
        Line::new(4, still, [hour, text(":"), minute]),
    ];
    assert_eq!(script.messages[0].lines, first);
    let lunch = Style { days: Days(0x1f), from: Some(690), to: Some(840), ..Style::default() };
    let parts = vec![
        text("Soup of the day: "),
        Part::Variable("soup".into()),
        text(", "),
        Part::Field(Field::Temperature { tenths: true }),
        text("°C outside"),
    ];
    assert_eq!(script.messages[1].lines, [Line { number: 7, style: lunch, parts }]);
}

#[test]
fn what_is_no_tag_stays_as_typed() {
    for typed in ["[SALE] #1 {sale} 50% off @ 5pm", "{$5} {#1} {2+2=4} {} } {", "a  \\n b", "----"]
    {
        assert_eq!(line(typed).parts, [text(typed)]);
    }
    assert_eq!(line("{{time}} {# not {time} }!").parts, [text("{time} !")]);
    assert_eq!(Line::literal("{time}\t{{\r\n", Style::default()).parts, [text("{time} {{")]);
}

#[test]
fn spacing_and_letter_case_make_no_difference() {
    let untidy = "\r\n---\r\n { FONT = Bold,\u{a0}Speed=4; }{brightness=2} \r\n\r\n\
        \tWelcome\tto the waiting room \r{Effect=“FLASH”}OPEN\n{every=3}{effect=static}{ TIME }\n\
        --- {# lunch}\n---\n{days=Monday – Friday from=11.30 am to=2PM}\n\
        Soup of the day: {$Soup}, {Temp:1}°C outside\n---";
    assert_eq!(unnumbered(parse(untidy).unwrap()), unnumbered(parse(EXAMPLE).unwrap()));
}

#[test]
fn font_paths_keep_their_case_and_spaces() {
    for pairs in [r#"font="My Fonts\A.bdf" row=2"#, r"font=‘My Fonts\A.bdf’"] {
        assert_eq!(style(pairs).font.unwrap(), r"My Fonts\A.bdf");
    }
}

#[test]
fn days_take_lists_and_ranges_that_wrap() {
    for (days, bits) in [("fri-mon", 0x71), ("mon, wed,Sunday", 0x45), ("weekend,tues", 0x62)] {
        assert_eq!(style(&format!("days={days}")).days, Days(bits));
    }
}

#[test]
fn midnight_starts_and_ends_the_day() {
    for midnight in ["0:00", "24:00", "12am"] {
        let style = style(&format!("from={midnight} to={midnight}"));
        assert_eq!((style.from, style.to), (Some(0), Some(1440)));
    }
    assert_eq!(style("from=12:30pm").from, Some(750));
}

#[test]
fn shorthands_and_the_profile_s_formats_are_expanded() {
    assert_eq!(line("{time:%T %D %%}"), line("{time:%H:%M:%S} {date:%m/%d/%y} %"));
    let defaults = Defaults { time_format: "%-I %p".into(), date_format: "%e %b".into() };
    assert_eq!(parse_with("{time} {date}", &defaults), parse("{time:%-I %p} {date:%e %b}"));
}

#[test]
fn a_mistake_gets_its_place_and_a_way_out() {
    for (source, place, advice) in [
        ("ok\n{efect=flash} x", "line 2, column 2", "`effect`"),
        ("{speed=2 effect=flsh} x", "line 1, column 17", "`flash`"),
        ("{days=mon-fry} x", "line 1, column 7", "`fri`"),
        ("{speed=40} x", "line 1, column 8", "10ms"),
        ("{brightness=101%} x", "line 1, column 13", "100%"),
        ("{hold=31m} x", "line 1, column 7", "30m"),
        ("{from=9.5} x", "line 1, column 7", "9:00"),
        ("{to=24:01} x", "line 1, column 5", "9:00"),
        ("{every=0} x", "line 1, column 8", "1 to 255"),
        ("{font= speed=2} x", "line 1, column 2", "write one"),
        ("{font=\"a b} x", "line 1, column 7", "quote"),
        ("Año {effect=flash}", "line 1, column 5", "start of the line"),
        ("{effect=flash OPEN", "line 1, column 1", "end it with `}`"),
        ("x {# note", "line 1, column 3", "end it with `}`"),
        ("{time:%H:%Q}", "line 1, column 10", "%M"),
        ("{time:HH:mm}", "line 1, column 7", "%H:%M"),
        ("{temp:2}", "line 1, column 7", "0 or 1"),
        ("{from=9 to=9am} x", "line 1:", "change one"),
        ("{font=bold}\n---\n{# only}", "there is nothing", "write a line"),
    ] {
        let error = parse(source).unwrap_err();
        assert!(error.cause().starts_with(place), "{error}");
        assert!(error.next_step().unwrap().contains(advice), "{error}");
    }
}

#[test]
fn an_error_quotes_little_and_nothing_harmful() {
    let error = parse(&format!("{{effect=\x1b{}}}", "x".repeat(9999))).unwrap_err();
    assert!(error.cause().len() < 120 && !error.cause().contains('\x1b'), "{error}");
}

#[test]
fn the_limits_are_255_messages_and_one_mebibyte() {
    assert_eq!(parse(&"x\n---\n".repeat(255)).unwrap().messages.len(), 255);
    assert!(parse(&"x\n---\n".repeat(256)).unwrap_err().cause().starts_with("line 511"));
    assert!(parse(&"x".repeat((1 << 20) + 1)).unwrap_err().cause().contains("limit"));
}

#[test]
fn a_tidy_file_is_written_back_as_it_was() {
    let tidy = "\
{font=\"My Fonts/a.bdf\" speed=40ms}
Welcome {{all}}
{effect=static hold=2s} {date:%a, %-d %b} at {time:%I:%M %p}
{effect=scroll} ---
---
{days=mon-wed,sat,sun from=9:00 to=24:00} {$soup} {temp:0} {humidity}
";
    assert_eq!(write(&parse(tidy).unwrap()), tidy);
}

prop_compose! {
    fn any_style()(
        effect in option::of(sample::select(&Effect::ALL[..])),
        exit in option::of(sample::select(&Effect::ALL[14..])),
        [cursor, invert, once] in any::<[bool; 3]>(),
        align in option::of(sample::select(&[Align::Left, Align::Center, Align::Right][..])),
        (zone, sprite) in (option::of("[b-d]{1,4}"), option::of("[a-c][a-c '.]{0,5}[a-c]")),
        dates in option::of(sample::select(&["12-24..01-06", "2027-03-01,02-29"][..])),
        symbols in 0..64u16,
        font in option::of("[a-c'=,/][a-c '=,.]{0,5}[a-c',]"),
        speed in option::of(prop_oneof![
            (1..=5u8).prop_map(Speed::Level), (10..=10_000u16).prop_map(Speed::Millis)]),
        brightness in option::of(prop_oneof![
            (1..=5u8).prop_map(Brightness::Level), (0..=100u8).prop_map(Brightness::Percent)]),
        hold in option::of((50..=1_800_000u64).prop_map(Duration::from_millis)),
        every in 1..=255u8,
        days in (1..=0x7fu8).prop_map(Days),
        from in option::of(0..1440u16),
        to in option::of(1..=1440u16),
        row in option::of(1..=4u8),
    ) -> Style {
        let to = to.filter(|_| to != from);
        let dates = dates.map(|dates| dates.parse().unwrap()).unwrap_or_default();
        Style {
            effect, exit, cursor, sprite, align, invert, zone, font, speed, brightness, hold, every,
            once, days, dates, from, to, row, symbols,
        }
    }
}

fn any_line() -> impl Strategy<Value = Line> {
    let known = "{time:%H%k%-H%I%l%-I%M%_M%-M%S%_S%-S%p%d%e%-d%m%_m%-m%y%Y%a%A%b%B}\
        {temp}{temp:0}{humidity}{humidity:0}{$soup}{temp:F}{temp:F0}{icon=cup}\
        {days-until=12-25}{days-since=2020-02-29}{time-until=18:00}";
    let texts = ["{", "}", "---", " ", ":", "#", "%", "$", "time", "font=bold", "ñ"];
    let part = prop_oneof![
        sample::select(line(known).parts),
        sample::select(texts.to_vec()).prop_map(text)
    ];
    (prop_oneof![Just(Style::default()), any_style()], collection::vec(part, 1..7))
        .prop_map(|(style, parts)| Line::new(0, style, parts))
        .prop_filter("a blank line", |line| !line.parts.is_empty())
}

fn any_script() -> impl Strategy<Value = Script> {
    let message = collection::vec(any_line(), 1..4).prop_map(|lines| Message { lines });
    collection::vec(message, 1..3).prop_map(|messages| Script { messages })
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn a_written_script_reads_back_equal(script in any_script()) {
        prop_assert_eq!(parse(&write(&script)).map(unnumbered), Ok(script));
    }

    #[test]
    fn any_text_is_refused_or_survives_rewriting(
        source in r#"(\{|\}|\{font=|\{time:|\{days=|\{to=|%|H|=|"|#|\$|é|9| |---|\n){0,12}"#
    ) {
        if let Ok(script) = parse(&source) {
            prop_assert_eq!(parse(&write(&script)).map(unnumbered), Ok(unnumbered(script)));
        }
    }
}
