use super::{build::Built, *};
use crate::Result;
use crate::formats::font::{Font, SEVEN_ROW_NAMES};
use crate::sign::message::{parse, write};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use proptest::{collection, sample};
use std::sync::LazyLock;

static FONTS: LazyLock<[Font; 4]> =
    LazyLock::new(|| SEVEN_ROW_NAMES.map(|name| Font::builtin(name).unwrap()));

const SHOP: &str = "\
{font=bold speed=5 brightness=2}
Welcome to the waiting room
Año 2027
{effect=unfold} OPEN
{effect=static every=3} {time:%H:%M}
---
{speed=1 brightness=5}
Exactly 16 long.
{effect=static every=20} {date:%Y-%m-%d}
";

fn built(source: &str) -> Result<Built> {
    build(&parse(source)?, &FONTS)
}

/// An erased chip after `built` is written to it.
fn chip(built: &Built) -> Vec<u8> {
    let mut chip = vec![0xff; CHIP_BYTES];
    for (address, bytes) in &built.runs {
        chip[*address..][..bytes.len()].copy_from_slice(bytes);
    }
    chip
}

fn with_normal_font(art: &str) -> Result<Built> {
    let mut fonts = FONTS.clone();
    fonts[0] = Font::from_bytes("mine", art.as_bytes())?;
    build(&parse("G")?, &fonts)
}

#[test]
fn glyphs_lie_in_the_sign_s_order_with_bit_6_on_top() {
    let art = "G 5\n01110 1\n11001 0\n11000 0\n11010 0\n11001 0\n11001 0\n01110 0";
    let chip = chip(&with_normal_font(art).unwrap());
    assert_eq!(chip[6 * 5..][..5], [0x3e, 0x7f, 0x41, 0x49, 0x26]);
    assert_eq!(chip[300..305], [0, 0, 0x40, 0, 0]);
    for (start, width) in [(440, 6), (968, 6), (1496, 8)] {
        let is_blank = |glyph: &[u8]| glyph.iter().all(|&column| column == 0);
        assert_eq!(chip[start..].chunks(width).position(is_blank), Some(26), "the space");
    }
}

#[test]
fn a_font_that_is_too_large_is_refused() {
    assert!(with_normal_font("A\n######").unwrap_err().to_string().contains("at most 5 columns"));
    let tall = format!("A{}", "\n#".repeat(8));
    assert!(with_normal_font(&tall).unwrap_err().cause().contains("8 rows high"));
}

#[test]
fn settings_and_text_lie_at_their_addresses() {
    let built = built(SHOP).unwrap();
    assert_eq!(built.warnings, [""; 0]);
    let chip = chip(&built);
    for (address, expected) in [
        (2991, &[25, 1][..]),
        (3500, &[2, 1]),
        (3600, &[1, 5]),
        (3700, &[1, 1, 1, 13]),
        (5100, &[1, 0]),
        (5200, &[0, 1]),
        (5300, &[3, 20]),
        (5400, &[2, 5]),
        (9200, b"Welcome to the waiting room \xa1   A\xf1o 2027\xa1       OPEN\xdf           "),
        (9200 + 56 * 16, b"Exactly 16 long.\xdf "),
        (9200 + 2 * 56 * 16, b"\xdf "),
    ] {
        assert_eq!(&chip[address..][..expected.len()], expected, "at {address}");
    }
}

#[test]
fn each_split_holds_its_lines_and_leaves_the_rest_of_the_chip_alone() {
    for (count, split, lines) in [(25, 25, 56), (26, 50, 28), (51, 99, 14), (99, 99, 14)] {
        let source = |length| format!("{}\n---\n", "x".repeat(length)).repeat(count);
        let full = built(&source(lines * 16)).unwrap();
        assert!(full.runs.is_sorted_by(|(a, bytes), (b, _)| a + bytes.len() <= *b));
        let chip = chip(&full);
        assert_eq!(chip[2991], split);
        assert!(chip[9200..][..count * lines * 16].iter().all(|&byte| byte == b'x'));
        for kept in [2200..2991, 3000..3104, 32496..CHIP_BYTES] {
            assert!(chip[kept].iter().all(|&byte| byte == 0xff));
        }
        assert_eq!(read(&chip).unwrap().script.messages.len(), count);
        let error = built(&source(lines * 16 + 1)).unwrap_err();
        assert!(error.cause().starts_with(&format!("message 1 needs {} lines", lines + 1)));
    }
    assert!(built(&"x\n---\n".repeat(100)).unwrap_err().cause().contains("holds 99"));
    assert!(built("{time}").unwrap_err().cause().contains("no text"));
}

#[test]
fn all_that_the_sign_cannot_show_gets_a_warning() {
    for (source, warning) in [
        ("{font=my.bdf} a", "line 1: the sign has only its four fonts"),
        ("{speed=40ms} a", "speeds 1 to 5"),
        ("{brightness=50%} a", "brightness 1 to 5"),
        ("a\n{font=bold} b", "line 2: a message has one font"),
        ("{hold=1s}\na\nb\nc", "line 2 and 2 more: the sign has no `hold`"),
        ("{row=1} a", "no `row`"),
        ("{days=sun} a", "no schedules"),
        ("{every=2} a", "only for the time and date"),
        ("a {$b} {temp}", "fills in no values"),
        ("a\n{time}", "from 2 to 20"),
        ("a\n{every=2} {time:%I:%M %p}", "its own way"),
        ("a\n---\n{every=2} {time}", "only between texts"),
        ("{effect=flash} More than sixteen", "can only scroll"),
        ("{effect=flash} Nine wide", "wider than the sign"),
        ("¡Süß!", "`¡` becomes a space, `ß` becomes `ss`, `ü` becomes `u`"),
    ] {
        let warnings = built(source).unwrap().warnings;
        assert!(matches!(&warnings[..], [only] if only.contains(warning)), "{warnings:?}");
    }
}

#[test]
fn end_marks_and_values_never_reach_the_text() {
    assert_eq!(&chip(&built("¡Süß! Now {time}").unwrap())[9200..9210], b"Suss  Now\xdf");
}

#[test]
fn a_backup_reads_back_as_the_file_that_built_it() {
    let recovered = read(&chip(&built(SHOP).unwrap())).unwrap();
    assert_eq!((write(&recovered.script).as_str(), recovered.warnings), (SHOP, vec![]));
}

#[test]
fn a_damaged_backup_gives_what_is_left_and_says_so() {
    let mut chip = vec![0xff; CHIP_BYTES];
    chip[2991] = 99;
    chip[9200 + 14 * 16..][..5].copy_from_slice(b"a\x1b{b}");
    let recovered = read(&chip).unwrap();
    assert_eq!(write(&recovered.script), "{speed=3 brightness=3} a {{b}}\n");
    let [damage, renumbering] = &recovered.warnings[..] else { panic!("{recovered:?}") };
    assert!(damage.starts_with("message 2 is damaged") && damage.contains("breaks off"));
    assert!(renumbering.ends_with("message 2 is now message 1"));
}

#[test]
fn what_is_no_televid_backup_is_refused() {
    let counting: Vec<u8> = (0..=255).cycle().take(CHIP_BYTES).collect();
    for (backup, cause) in
        [(&[0xff; CHIP_BYTES][..], "blank"), (&[25; 1024], "1024 bytes"), (&counting, "not 25")]
    {
        assert!(read(backup).unwrap_err().cause().contains(cause));
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 48, rng_seed: RngSeed::Fixed(1), ..Default::default()
    })]

    #[test]
    fn a_backup_rebuilds_to_the_same_bytes(
        lines in collection::vec(("[ab][ab ñ]{0,32}[ab]", sample::select(&["scroll", "spell"][..])), 1..6)
    ) {
        let source: String = lines.iter().map(|(text, e)| format!("{{effect={e}}} {text}\n")).collect();
        let first = built(&source).unwrap();
        let second = built(&write(&read(&chip(&first)).unwrap().script)).unwrap();
        prop_assert_eq!(first.runs, second.runs);
    }

    #[test]
    fn garbage_gives_a_valid_message_file(noise in collection::vec(any::<u8>(), 200..300)) {
        let mut chip: Vec<u8> = noise.into_iter().cycle().take(CHIP_BYTES).collect();
        chip[2991] = 25;
        let recovered = read(&chip).unwrap();
        prop_assert!(!recovered.warnings.is_empty());
        let file = write(&recovered.script);
        prop_assert_eq!(parse(&file).map(|script| write(&script)), Ok(file));
    }
}
