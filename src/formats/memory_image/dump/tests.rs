//! Each sample is laid out as the program named beside it prints.

use super::super::{Form, Found, Hints, Image};
use crate::Result;
use proptest::{collection::vec, prelude::*, sample::Index, sample::select, test_runner::RngSeed};
use std::path::Path;

fn read_for(chip_size: Option<u32>, file: impl AsRef<[u8]>) -> Result<Found> {
    Found::read(file.as_ref(), Hints { path: Path::new("d.txt"), format: None, chip_size })
}

fn read(file: impl AsRef<[u8]>) -> Result<Found> {
    read_for(None, file)
}

/// Its first row looks like hex in a text column.
const BYTES: &[u8] = b"12 34 ab cd ef 0Hi\x80";

/// Dumps of `BYTES`, with a word from the name of their form.
const SAMPLES: [(&str, &str); 21] = [
    (
        "hex dump",
        "0000  31 32 20 33 34 20 61 62 20 63 64 20 65 66 20 30  |12 34 ab cd ef 0|\n0010  48 69 80                                         |Hi.|\n",
    ),
    (
        "hexdump -C",
        "pi@pi:~ $ hexdump -C a\n00000000  31 32 20 33 34 20 61 62  20 63 64 20 65 66 20 30  |12 34 ab cd ef 0|\n00000010  48 69 80                                          |Hi.|\n00000013\npi@pi:~ $ \n",
    ),
    (
        "low byte first",
        "0000000 3231 3320 2034 6261 6320 2064 6665 3020\n0000010 6948 0080\n0000013\n",
    ),
    (
        "xxd",
        "00000000: 3132 2033 3420 6162 2063 6420 6566 2030  12 34 ab cd ef 0\n00000010: 4869 80                                  Hi.\n",
    ),
    (
        "xxd",
        "00000000: 3132 2033 3420 6162 2063 6420 6566 2030 12 34 ab cd ef 0\n00000010: 4869 80 Hi.\n",
    ),
    (
        "xxd dump, low",
        "00000000: 33203231 62612034 20646320 30206665  12 34 ab cd ef 0\n00000010:   806948                             Hi.\n",
    ),
    ("od", "0000000 31 32 20 33 34 20 61 62 20 63 64 20 65 66 20 30\n0000020 48 69 80\n0000023\n"),
    (
        "octal words",
        "0000000 031061 031440 020064 061141 061440 020144 063145 030040\n0000020 064510 000200\n0000023\n",
    ),
    (
        "i2cdump",
        "No size specified (using byte-data access)\n     0  1  2  3  4  5  6  7  8  9  a  b  c  d  e  f    0123456789abcdef\n00: 31 32 20 33 34 20 61 62 20 63 64 20 65 66 20 30    12 34 ab cd ef 0\n10: 48 69 80                                           Hi?\n",
    ),
    // HxD
    (
        "hex dump",
        "Offset(d) 00 01 02 03 04 05 06 07 08 09 10 11 12 13 14 15\n\n00000000  31 32 20 33 34 20 61 62 20 63 64 20 65 66 20 30  12 34 ab cd ef 0\n00000016  48 69 80                                         Hi€\n",
    ),
    // Sketches
    (
        "hex dump",
        "12:00:01.250 -> Reading\n12:00:01.251 -> 0x0 | 31 32 20 33 34 20 61 62 20 63 64 20 65 66 20 30\n12:00:01.290 -> 0x10 | 48 69 80\n12:00:01.300 -> Done\n",
    ),
    ("decimal", "0\t49 50 32 51 52 32 97 98\n8\t32 99 100 32 101 102 32 48\n16\t72 105 128\n"),
    (
        "plain hex",
        "0x31, 0x32, 0x20, 0x33, 0x34, 0x20, 0x61, 0x62, 0x20, 0x63, 0x64, 0x20,\n0x65, 0x66, 0x20, 0x30, 0x48, 0x69, 0x80\n",
    ),
    ("plain hex", "31322033342061622063642065662030\n486980\n"),
    ("TI-TXT", "@0000\n31 32 20 33 34 20 61 62 20 63 64 20 65 66 20 30\n48 69 80\nq\n"),
    (
        "C array",
        "unsigned char a[] = {\n  0x31, 0x32, 0x20, 0x33, 0x34, 0x20, 0x61, 0x62, 0x20, 0x63, 0x64, 0x20,\n  0x65, 0x66, 0x20, 0x30, 0x48, 0x69, 0x80\n};\nunsigned int a_len = 19;\n",
    ),
    (
        "C array",
        "#include <stdint.h>\nconst uint8_t a[19] PROGMEM =\n{ /* 0x00, */ '1', 062, 32, 0x33u, 0b110100, B100000, // 7, 8 }\n 97, 98, ' ', 99, 100, 32, 101, 102, 32, 48, 72, 105, -128, };\n",
    ),
    (
        "JSON",
        "{\"chip\":\"24c02\",\"offset\":0,\"data\":[49,50,32,51,52,32,97,98,32,99,100,32,101,102,32,48,72,105,128]}\n",
    ),
    (
        "Bus Pirate",
        "I2C>[0xA0 0][0xA1 r:19]\nI2C START BIT\nWRITE: 0xA0 ACK\nWRITE: 0x00 ACK\nI2C STOP BIT\nI2C START BIT\nWRITE: 0xA1 ACK\nREAD: 0x31  ACK 0x32  ACK 0x20  ACK 0x33  ACK 0x34  ACK 0x20  ACK 0x61  ACK 0x62  ACK 0x20  ACK 0x63  ACK 0x64  ACK 0x20  ACK 0x65  ACK 0x66  ACK 0x20  ACK 0x30  ACK 0x48  ACK 0x69  ACK 0x80\nNACK\nI2C STOP BIT\nI2C>\n",
    ),
    (
        "Bus Pirate",
        "I2C> [0xa0 0 0 [0xa1 r:19]\n\nI2C START\nTX: 0xA0 ACK\nTX: 0 ACK 0 ACK\nI2C REPEATED START\nTX: 0xA1 ACK\n\x1b[33mRX:\x1b[0m 0x31 ACK 0x32 ACK 0x20 ACK 0x33 ACK 0x34 ACK 0x20 ACK 0x61 ACK 0x62 ACK\n    0x20 ACK 0x63 ACK 0x64 ACK 0x20 ACK 0x65 ACK 0x66 ACK 0x20 ACK 0x30 ACK\n    0x48 ACK 0x69 ACK 0x80 NACK\nI2C STOP\n",
    ),
    (
        "Bus Pirate",
        "SPI>[5 r]\n/CS ENABLED\nWRITE: 0x05\nREAD: 0x02\n/CS DISABLED\nSPI>[3 0 r:19]\n/CS ENABLED\nWRITE: 0x03\nWRITE: 0x00\nREAD: 0x31 0x32 0x20 0x33 0x34 0x20 0x61 0x62 0x20 0x63 0x64 0x20 0x65 0x66 0x20 0x30 0x48 0x69 0x80\n/CS DISABLED\n",
    ),
];

#[test]
fn every_form_gives_the_same_bytes_however_it_was_saved() {
    for (name, text) in SAMPLES {
        let windows = format!("\u{feff}{}", text.replace('\n', "\r\n"));
        let utf16 = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let pasted = text.replace(' ', "\u{a0}").replace('\n', " \n\n");
        let pasted = if name == "JSON" { text.into() } else { pasted };
        for file in [text.into(), windows.into_bytes(), utf16, pasted.into_bytes()] {
            let found = read(file).unwrap_or_else(|error| panic!("{text}{error}"));
            assert_eq!((found.image, found.warnings), (Image::new(0, BYTES), vec![]), "{text}");
            assert!(found.form.to_string().contains(name), "{text}{}", found.form);
        }
    }
}

#[test]
fn bytes_go_where_the_dump_says() {
    let heading = "     0  1  2  3  4  5  6  7  8  9  a  b  c  d  e  f    0123456789abcdef\n";
    let range = format!("{heading}10:          41 42                                        AB\n");
    let sections = "char a[] = {1, 2, 3};\nlong a_address[] = {0x10, 0x20};\n\
                    long a_length_of_sections[] = {2, 1};";
    let upper_half = "CS Enabled\nTX: 0x0B 0x02\nRX: 0x41\nCS Disabled";
    type Runs = &'static [(u32, &'static [u8])];
    let cases: [(&str, Runs); 14] = [
        ("00: 41 42 43 44", &[(0, b"ABCD")]),
        ("0013  41 42  |AB|", &[(0x13, b"AB")]),
        ("00000000: 01100101 01100110                                      ef", &[(0, b"ef")]),
        ("0000  41 42\n*\n0006  43", &[(0, b"ABABABC")]),
        ("00: 41 XX 43 44    AXCD", &[(0, b"A"), (2, b"CD")]),
        (&range, &[(0x13, b"AB")]),
        ("00000000: 31 32 20 33 34  12 34", &[(0, b"12 34")]),
        ("00: 00 00 00 00 00 00 30 30 00", &[(0, &[0, 0, 0, 0, 0, 0, 0x30, 0x30, 0])]),
        ("0: A 0 FF 1\n4: 2 1B 0 0", &[(0, &[10, 0, 255, 1, 2, 27, 0, 0])]),
        ("Addr 0x10 = 0x41\nAddr 0x11 = 0x0A", &[(0x10, b"A\n")]),
        ("@10\n41\n@F000\n42 43\nq", &[(0x10, b"A"), (0xF000, b"BC")]),
        ("char a[] = {65};\nlong a_start = 0x10;", &[(0x10, b"A")]),
        (sections, &[(0x10, &[1, 2]), (0x20, &[3])]),
        (upper_half, &[(0x102, b"A")]),
    ];
    for (text, runs) in cases {
        let found = read(text).unwrap_or_else(|error| panic!("{text}\n{error}"));
        assert_eq!(Ok(found.image), Image::from_runs(runs.iter().copied()), "{text}");
        assert!(found.has_addresses, "{text}");
    }
}

#[test]
fn an_i2c_address_in_a_log_chooses_a_block_only_in_a_chip_that_has_blocks() {
    let log = "I2C START\nTX: 0xA6 ACK 0x10 ACK\nI2C START\nTX: 0xA7 ACK\nRX: 0x41 NACK\nI2C STOP\n\
               I2C START\nTX: 0xA7 ACK\nRX: 0x42 NACK\nI2C STOP";
    for (size, offset) in [(256, 0x10), (512, 0x110), (2048, 0x310)] {
        assert_eq!(read_for(Some(size), log).unwrap().image, Image::new(offset, *b"AB"));
    }
    assert!(read_for(Some(1 << 17), log).unwrap_err().cause().contains("which block"));
}

#[test]
fn damage_and_ambiguity_are_refused_with_the_line() {
    for (text, line, cause) in [
        ("00: 41 4G 43 44", 1, "`4G` is not a byte"),
        ("00: 41 42 43 44\n04: 45 4 47 48", 2, "`4` is not a byte"),
        ("00: 41 42 43 44\n08: 45 46 47 48", 2, "does not follow"),
        ("00: 41 42 43\n04: 45 46 47 48", 2, "row at 00 in line 1"),
        ("0O: 41 42 43 44\n04: 45 46 47 48", 1, "no address"),
        ("0000  41 42 44  |ABCD|", 1, "differ in length"),
        ("0000  41 42 43 44  |ABCD|\n0004  45 46", 2, "cut short"),
        ("0000  41 42 43 44\n*", 2, "how far the rows repeat"),
        ("0000  41 42 43 44\n*\nfffffff0  41", 3, "past the end of any EEPROM"),
        ("0000: 4142 4344 4546 4748", 1, "which byte of each word"),
        ("0000000 ffff ffff ffff ffff ffff ffff ffff ffff\n*\n0000400", 1, "hex, octal or decimal"),
        ("0000000   a   b   c   1\n0000004", 1, "characters"),
        ("0: 1 2 3 40\n4: 5 6 70 8", 1, "hex or decimal"),
        ("     0,8  1,9  2,a  3,b\n00: 4241 4342 4443 4544", 1, "words overlap"),
        (
            "41 42 43 44 45 46 47\n41 42 43 44 45 46 47 4A\n41 42 43 44 45 46 47 48",
            1,
            "other lines have 8 bytes",
        ),
        ("31322033342061622063642065662030\n4869 0", 2, "not a hex digit"),
        ("41 42 43 4A\n*\n41", 2, "how many rows"),
        ("@0000\n41 42\n43 44", 3, "without the `q`"),
        ("@00G0\n41 42\nq", 1, "not an @ and an address"),
        ("char a[] = {\n1, 2,\n3", 3, "closing brace"),
        ("char a[] = {\n1, 0x100 };", 2, "`0x100` is not a byte"),
        ("char a[] = {\n1 2 };", 2, "a comma should follow 1"),
        ("char a[3] = { 1, 2 };", 1, "should have 3 bytes"),
        ("uint16_t a[] = { 1, 2 };", 1, "of words"),
        ("char a[] = { 1 };\nchar b[] = { 2 };", 2, "second array"),
        ("I2C START BIT\nWRITE: 0xA1 NACK\nREAD: 0xFF\nI2C STOP BIT", 3, "no chip answered"),
        ("SPI>[3 0 r:3]\nCS ENABLED\nWRITE: 0x03 0x00\nREAD: 0x41 0x42", 1, "as many bytes"),
        (":02000000O102FB\n:00000001FF", 1, "not a hex digit"),
        ("020000000102FB\n:00000001FF", 1, "not Intel HEX"),
        (":020000000102FB\n\0\0\0\0\0\0\0\0", 2, "not Intel HEX"),
        ("00: 41 42 43 44\n\0\0\0\0\0\0\0", 2, "binary data"),
        (":020000000102FB\n", 1, "end record is missing"),
        ("S10500000102F6\nS9030000FC", 1, "checksum"),
    ] {
        let error = read(text).expect_err(text);
        let is_named = [&format!("line {line}"), cause].iter().all(|it| error.cause().contains(it));
        assert!(is_named && error.next_step().is_some(), "{text}\n{error}");
    }
}

#[test]
fn what_is_assumed_or_left_out_gets_a_warning() {
    for (text, warning) in [
        ("00: 41 XX 43 44", "not read"),
        ("00000000: 41 42 43 45  ABCD", "does not match the hex"),
        ("00000000: 4142 4344", "byte order"),
        ("0000000 4241 4443", "may be cut short"),
        ("char a[] = {0x41, 0x42, 0x43, 044, 0x45, 0x46, 0x47, 0x48};", "`044` is written unlike"),
        ("10 20 30 40", "taken as hex"),
        ("READ: 0x41 ACK 0x42", "at which address"),
        ("DEADBEEF\n", "taken as characters"),
    ] {
        let warnings = read(text).unwrap().warnings;
        assert!(warnings.iter().any(|it| it.contains(warning)), "{text}: {warnings:?}");
    }
}

#[test]
fn other_text_is_taken_as_it_is() {
    for text in [
        "Hello, world\n",
        "12345678",
        "S123456789012",
        "de:ad:be:ef:00:01\n",
        "192.168.1.10\n",
        "2027-03-01 12:30:00\n",
        "08:30 Open\n12:00 Lunch\n",
        "1: add a face\n2: be bad\n",
        "ssid=cafe\nchannel=11\n",
        "{\"name\":\"a\",\"data\":[1,2,3]}",
        "ports = [80, 443]\n",
        "id,value\n1,20\n2,30\n",
        "RX: 12\nTX: 13\n",
        ":-) :-)\n",
        "0123456789abcdef0123456789abcdef\n",
    ] {
        let found = read(text).unwrap_or_else(|error| panic!("{text}\n{error}"));
        assert_eq!((found.form, found.image), (Form::Text, Image::new(0, text)), "{text}");
    }
}

#[test]
fn the_backup_of_a_chip_that_holds_a_dump_stays_raw() {
    let mut chip = b"00: 41 42 43 44\n".to_vec();
    chip.resize(256, 0xFF);
    assert_eq!(read(&chip).unwrap().image, Image::new(0, chip));
}

fn sample() -> impl Strategy<Value = &'static str> {
    select(SAMPLES.map(|(_, text)| text).to_vec())
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 2000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_edit_to_a_dump_is_read_or_refused_with_advice(
        text in sample(),
        edits in vec((any::<Index>(), 0..12usize, "[0-9a-fxXq@*:|,'{}/ \n\té€-]{0,4}|f{15}"), 1..5),
    ) {
        let mut chars: Vec<char> = text.chars().collect();
        for (place, length, new) in edits {
            let start = place.index(chars.len() + 1);
            chars.splice(start..chars.len().min(start + length), new.chars());
        }
        if let Err(error) = read_for(Some(512), String::from_iter(chars)) {
            prop_assert!(error.next_step().is_some() && error.cause().contains("line"), "{error}");
        }
    }

    #[test]
    fn binary_data_is_taken_as_it_is(bytes in vec(any::<u8>(), 0..300)) {
        prop_assert_eq!(read(&bytes)?.image, Image::new(0, bytes));
    }

    #[test]
    fn a_text_column_is_never_taken_for_cells_nor_cells_for_one(
        bytes in vec(select(&b"0034ab |.\0"[..]), 4..40),
        frame in select(vec![None, Some(""), Some("|")]),
    ) {
        let row = |(index, row): (usize, &[u8])| {
            let text = String::from_utf8_lossy(row).replace('\0', ".");
            let text = frame.map(|frame| format!("{frame}{text}{frame}")).unwrap_or_default();
            format!("{:04x}: {:47}  {text}\n", index * 16, crate::formats::text::hex(row))
        };
        let text: String = bytes.chunks(16).enumerate().map(row).collect();
        let found = read(&text)?;
        prop_assert_eq!((found.image, found.warnings), (Image::new(0, bytes), vec![]), "{}", text);
    }
}
