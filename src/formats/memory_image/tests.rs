//! Files worked out by hand from the two specifications.

use super::*;
use proptest::{collection::vec, prelude::*, test_runner::RngSeed};
use std::path::Path;

fn runs(text: &str, format: Format) -> Vec<(u32, Vec<u8>)> {
    let image = Image::decode(text.as_bytes(), format).unwrap();
    image.runs.into_iter().map(|run| (run.offset, run.bytes)).collect()
}

#[test]
fn hex_records_come_in_any_order_and_case_with_gaps_and_agreeing_overlaps() {
    let text = ":01001000aa45\r\n:020001000203F8\r\n\r\n:020000000102FB\r\n:00000001FF\r\n\x1A";
    assert_eq!(runs(text, Format::IntelHex), [(0, vec![1, 2, 3]), (0x10, vec![0xAA])]);
}

#[test]
fn hex_data_wraps_in_a_segment_but_not_from_a_linear_base() {
    let rest = ":02FFFF000102FD\n:0400000500000000F7\n:00000001FF";
    let segment = runs(&format!(":020000021000EC\n{rest}"), Format::IntelHex);
    assert_eq!(segment, [(0x1_0000, vec![2]), (0x1_FFFF, vec![1])]);
    let linear = runs(&format!(":020000040001F9\n{rest}"), Format::IntelHex);
    assert_eq!(linear, [(0x1_FFFF, vec![1, 2])]);
}

#[test]
fn a_file_saved_as_utf16_or_with_a_mark_or_bare_returns_reads_the_same() {
    let text = "\u{FEFF}:020000000102FB\r:00000001FF\r";
    let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for file in [text.as_bytes(), &utf16] {
        let hints = Hints { path: Path::new("-"), format: None, chip_size: None };
        assert_eq!(Found::read(file, hints).unwrap().form, Form::Standard(Format::IntelHex));
        assert_eq!(Image::decode(file, Format::IntelHex), Ok(Image::new(0, [1, 2])));
    }
}

#[test]
fn damage_is_named_with_its_line() {
    use Format::{IntelHex, SRecord};
    for (format, text, cause) in [
        (IntelHex, "\n:020000000102FA", "line 2: the checksum is FA, but should be FB"),
        (IntelHex, ":0200000001", "line 1: the record is not as long"),
        (IntelHex, ":02000000O102FB", "line 1: `O` is not a hex digit"),
        (IntelHex, ":00000006FA", "line 1: no record has type 06"),
        (IntelHex, ":020000000102FB", "end record is missing"),
        (IntelHex, "", "end record is missing"),
        (IntelHex, ":00000001FF\n:020000000102FB", "line 2 follows the end record"),
        (IntelHex, ":0100010009F5\n:020000000102FB\n:00000001FF", "lines 1 and 2 give different"),
        (IntelHex, ":02000004FFFFFC\n:02FFFF000102FD\n:00000001FF", "line 2: the data runs past"),
        (IntelHex, "S9030000FC", "line 1 is not Intel HEX"),
        (SRecord, "S10500000102F6", "line 1: the checksum is F6, but should be F7"),
        (SRecord, "S10500000102F7", "end record is missing"),
        (SRecord, "S10500000102F7\nS5030002FA", "line 2: the count is 2 records, but 1 came"),
        (SRecord, "S3030000FC", "line 1: the record is too short"),
        (SRecord, "S9030000FC\nS10500000102F7", "line 2 follows the end record"),
    ] {
        let error = Image::decode(text.as_bytes(), format).unwrap_err();
        assert!(error.cause().contains(cause), "{text}: {error}");
    }
}

#[test]
fn gaps_leave_a_memory_as_it_is() {
    let image =
        Image::decode(b"S10500000102F7\nS104000309EF\nS9030000FC", Format::SRecord).unwrap();
    let mut window = [7; 4];
    image.overlay(1, &mut window);
    assert_eq!(window, [2, 7, 9, 7]);
    assert_eq!(image.encode(Format::Binary), [1, 2, 0xFF, 9]);
}

#[test]
fn extensions_choose_the_format_in_any_case() {
    let format = |name| Format::from_extension(Path::new(name));
    assert_eq!(format("a.HEX"), Some(Format::IntelHex));
    assert_eq!(format("a.b.s19"), Some(Format::SRecord));
    assert_eq!(format("a.bin"), Some(Format::Binary));
    assert_eq!([format("a.txt"), format("-")], [None; 2]);
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn text_formats_round_trip_across_address_widths(
        boundary in prop::sample::select(vec![100, 1 << 16, 1 << 24, u32::MAX - 100]),
        before in 0..100u32,
        bytes in vec(any::<u8>(), 0..100),
    ) {
        let image = Image::new(boundary - before, bytes);
        for format in [Format::IntelHex, Format::SRecord] {
            prop_assert_eq!(&Image::decode(&image.encode(format), format)?, &image);
        }
    }

    #[test]
    fn a_changed_digit_is_never_accepted(place in 0..14usize, digit in "[0-9A-Fé:]") {
        let mut text = String::from("020000000102FB\n:00000001FF");
        prop_assume!(text[place..=place] != digit);
        text.replace_range(place..=place, &digit);
        let file = [":", &text].concat();
        prop_assert!(Image::decode(file.as_bytes(), Format::IntelHex).is_err());
    }
}
