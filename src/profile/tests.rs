use super::{display::Side, *};
use std::fs;

fn parse(text: &str) -> Profile {
    Profile::parse(text, Path::new("")).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

fn pin(name: &str) -> Pin {
    name.parse().unwrap()
}

#[track_caller]
fn assert_refused(text: &str, words: &[&str]) {
    let error = Profile::parse(text, Path::new("")).unwrap_err();
    assert_eq!(error.kind(), crate::ErrorKind::Input);
    assert!(error.next_step().is_some(), "{error}");
    for word in words {
        assert!(error.to_string().contains(word), "no `{word}` in: {error}");
    }
}

#[test]
fn no_profile_means_four_fc16_modules_on_d10_and_internal_storage() {
    let profile = Profile::default();
    let sign = Max7219 {
        modules: 4,
        wiring: Wiring { digits_are_rows: true, reverse_bits: false, reverse_digits: false },
        first_module: Side::Right,
        rows: 1,
        layout: display::RowLayout::Zigzag,
        starts_at_top: false,
        serial: Serial { data: pin("D11"), clock: pin("D13"), latch: pin("D10") },
    };
    assert_eq!(profile.display, Some(Display::Max7219(sign)));
    assert_eq!((profile.storage, profile.clock), (Storage::Internal, None));
}

#[test]
fn every_kind_works_alone_and_with_a_default_keypad_and_sensor() {
    for kind in Kind::ALL {
        for extra in ["", "[keypad]", "[keypad]\n[dht22]"] {
            let profile = parse(&format!("[display]\nkind = '{kind}'\n{extra}"));
            assert_eq!(profile.sign().unwrap().kind(), kind);
        }
    }
}

#[test]
fn a_template_spells_out_the_defaults_of_its_kind() {
    for kind in Kind::ALL {
        assert_eq!(parse(&template(kind)), parse(&format!("[display]\nkind = '{kind}'")));
    }
}

#[test]
fn a_template_is_valid_with_every_comment_switched_on() {
    let profile = parse(&template(Kind::default()).replace("\n# ", "\n"));
    assert!(profile.locale.timezone.is_some());
    let locale = Locale { timezone: None, ..profile.locale };
    assert_eq!((profile.clock, locale), (Some(Clock::Ds1307), Locale::default()));
    assert!(profile.keypad.is_some_and(|keypad| keypad.feedback.is_some()));
}

#[test]
fn the_examples_load_and_cover_every_kind() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("examples/profiles");
    let mut kinds = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let profile = Profile::load(Some(&path)).unwrap();
        assert_eq!(profile.path, Some(path));
        kinds.extend(profile.display.as_ref().map(|display| display.kind()));
    }
    assert!(Kind::ALL.iter().all(|kind| kinds.contains(kind)), "{kinds:?}");
}

#[test]
fn letter_case_line_ends_and_quotes_make_no_difference() {
    let clean =
        "[display]\nwiring = 'parola'\ncs = 'D9'\n[storage]\nchip = '24lc256'\naddress = 0x51";
    let odd = "\u{feff}[Display]\r\nWIRING = 'Parola'\rCs = 9\r\n[STORAGE]\nchip = '24LC256'\naddress = '0X51'";
    assert_eq!(parse(odd), parse(clean));
}

#[test]
fn a_file_may_be_utf_16_and_its_fonts_are_found_beside_it() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(FILE_NAME);
    let text = "\u{feff}[fonts]\r\nShop = 'año.bdf'\r\n";
    fs::write(&path, text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>()).unwrap();
    assert_eq!(
        Profile::load(Some(&path)).unwrap().fonts[&"shop".to_owned()],
        folder.path().join("año.bdf")
    );
}

#[test]
fn a_screen_alone_has_no_sign() {
    let profile = parse("[screen]\nrotation = 90\n[keypad]\n[dht22]");
    assert!(profile.sign().is_err());
    let screen = Screen { cs: pin("D10"), dc: pin("D9"), rotation: Rotation::Deg90 };
    assert_eq!(profile.screen, Some(screen));
}

#[test]
fn unknown_names_get_their_line_and_the_nearest_valid_one() {
    assert_refused("\n[dispaly]", &["line 2", "`dispaly`", "mean `display`"]);
    assert_refused("[display]\n\nmodlues = 4", &["line 3", "`modlues`", "mean `modules`"]);
    assert_refused("[display]\nwiring = 'fc-16'", &["line 2", "mean `fc16`"]);
    assert_refused("[display]\nkind = 'tm1638'\nwidth = 8", &["line 3", "shift-matrix", "tm1638"]);
    assert_refused("kind = 'tm1638'", &["line 1", "[display]"]);
}

#[test]
fn an_error_spells_out_control_characters() {
    assert_refused("[display]\nwiring = \"\\u001b[2J\"", &["<U+001B>[2J"]);
}

#[test]
fn bad_values_are_refused_with_their_line() {
    for (setting, word) in [
        ("kind = max7219", "quotes"),
        ("modules = 33", "1 to 32"),
        ("modules = -1", "1 to 32"),
        ("modules = 4.5", "whole number"),
        ("modules = [4]", "one value"),
        ("cs = 'A6'", "analog"),
        ("brightness = 0", "1 to 5"),
        ("width = 50\nkind = 'shift-matrix'", "multiple of 8"),
        ("segments = 'abcdefghijklmnoo'\nkind = 'shift-16seg'", "`p` is missing"),
        ("digit_pins = []\nkind = 'shift-16seg'", "1 to 8"),
        ("mode = '6x12'\ncommon = 'anode'\nkind = 'pt6961'", "7x11"),
        ("digits = 7\nmode = '6x12'\nkind = 'pt6961'", "1 to 6"),
        ("columns = 16\nrows = 4\nkind = 'hd44780'", "20 columns"),
        ("address = 0xA0\nkind = 'hd44780'", "0x50"),
    ] {
        assert_refused(&format!("[display]\n{setting}"), &["line 2", word]);
    }
    assert_refused("[display]\ncs = 9\nCS = 8", &["twice"]);
    assert_refused("[storage]\nchip = '25lc256'", &["line 2", "SPI"]);
    assert_refused("[storage]\naddress = 0x50", &["no chip"]);
    assert_refused("[keypad]\ncolumns = [6, 7, 8, 13]", &["LED on D13"]);
}

#[test]
fn two_uses_of_a_pin_are_both_named() {
    assert_refused("[display]\n[screen]", &["[display] cs", "[screen] cs", "D10", "free pins: D2"]);
    assert_refused("[keypad]\nrows = [2, 3, 4, 2]", &["[keypad] rows names D2 twice"]);
    assert_refused("[dht22]\npin = 'A4'\n[clock]", &["[dht22] pin", "A4", "[clock]", "I2C"]);
    assert_refused("[dht22]\npin = 12", &["[dht22] pin", "D12", "[display]", "SPI"]);
    assert_refused("[display]\ncs = 9\n[dht22]\npin = 10", &["[dht22] pin", "D10 an input"]);
    assert_refused("[display]\nkind = 'shift-16seg'\n[keypad]\n[clock]", &["A4", "19 pins"]);
}

#[test]
fn the_spi_pins_are_shared_by_spi_chips_and_free_without_any() {
    let shared = parse("[display]\nkind = 'shift-matrix'\ndata = 11\nclock = 13\n[screen]");
    assert_eq!(shared.pins().iter().filter(|(_, used)| *used == Pin::SCK).count(), 1);
    let free = parse("[display]\ndata = 12\nclock = 11\ncs = 13\n[dht22]\npin = 10");
    assert_eq!(free.pins().len(), 4);
}

#[test]
fn two_uses_of_an_address_are_both_named() {
    assert_refused(
        "[display]\nkind = 'hd44780'\n[status_lcd]",
        &["[display]", "[status_lcd]", "0x27"],
    );
    assert_refused("[display]\nkind = 'pm6025'\n[screen]", &["[display]", "[screen]", "0x38"]);
    assert_refused(
        "[storage]\nchip = '24c16'\n[status_lcd]\naddress = 0x57",
        &["[storage]", "0x57"],
    );
}

#[test]
fn the_bus_runs_as_fast_as_its_slowest_chip_unless_told() {
    for (text, khz) in [
        ("[storage]\nchip = '24lc256'\n[clock]\nchip = 'ds3231'", 400),
        ("[clock]\nchip = 'none'", 400),
        ("[clock]", 100),
        ("[status_lcd]", 100),
        ("[display]\nkind = 'pm6025'", 100),
        ("[clock]\n[i2c]\nspeed = 50", 50),
    ] {
        assert_eq!(parse(text).i2c_khz(), khz, "{text}");
    }
}

#[test]
fn short_names_are_the_first_three_letters_of_the_long_ones() {
    let days = "['lunes', 'martes', 'mie\u{301}rcoles', 'jueves', 'viernes', 'sábado', 'domingo']";
    let locale = parse(&format!("[locale]\ndays = {days}")).locale;
    assert_eq!(locale.short_days, ["lun", "mar", "mié", "jue", "vie", "sáb", "dom"]);
    assert_eq!(locale.short_months[8], "Sep");
}

#[test]
fn a_line_that_only_looks_right_has_its_odd_character_named() {
    assert_refused("[display]\nkind =\u{a0}\"max7219\"", &["line 2", "U+00A0"]);
    assert_refused("[display]\nkind = “max7219”", &["line 2", "curly quotes"]);
    assert_refused("[display]\nkind max7219 # it’s a matrix", &["line 2", "key = value"]);
}

#[test]
fn an_empty_font_path_is_refused_with_its_line() {
    assert_refused("[fonts]\nmine = \"\"", &["line 2, `mine`", "empty"]);
}
