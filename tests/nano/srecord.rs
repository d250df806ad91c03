//! Both text formats, in each direction, against `srec_cat` from Debian's srecord.

use led_sign::testing::formats::memory_image::{Format, Image};
use std::{io::Write, process::Command};

const FORMATS: [(Format, &str); 2] = [(Format::IntelHex, "-intel"), (Format::SRecord, "-motorola")];
/// Places where 700 bytes cross from one address width to the next, and one where they do not.
const OFFSETS: [u32; 3] = [0, 0xFF03, 0xFF_FF03];

fn sample() -> Vec<u8> {
    (0..700_u32).map(|index| (index * 7 + index / 256) as u8).collect()
}

/// What `srec_cat FILE arguments` prints. A warning fails the test.
fn srec_cat(input: &[u8], arguments: &str) -> Vec<u8> {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(input).unwrap();
    let output = Command::new("srec_cat").arg(file.path()).args(arguments.split(' ')).output();
    let output = output.expect("srec_cat; install srecord");
    assert_eq!(
        (String::from_utf8_lossy(&output.stderr).as_ref(), output.status.code()),
        ("", Some(0))
    );
    output.stdout
}

#[test]
fn srec_cat_reads_what_is_written() {
    for (format, flag) in FORMATS {
        for offset in OFFSETS {
            let file = Image::new(offset, sample()).encode(format);
            let bytes = srec_cat(&file, &format!("{flag} -offset -{offset} -o - -binary"));
            assert_eq!(bytes, sample(), "{format} at {offset:#x}");
        }
    }
}

#[test]
fn what_srec_cat_writes_is_read() {
    for (format, flag) in FORMATS {
        for offset in OFFSETS {
            for options in ["", " -crlf -execution-start-address=0x1234", " -obs=250"] {
                let file =
                    srec_cat(&sample(), &format!("-binary -offset {offset} -o - {flag}{options}"));
                assert_eq!(Image::decode(&file, format), Ok(Image::new(offset, sample())));
            }
        }
    }
}

#[test]
fn segment_records_from_srec_cat_are_applied() {
    let file = srec_cat(&sample(), "-binary -offset 0x1FF03 -o - -intel -address-length=3");
    assert!(String::from_utf8_lossy(&file).contains(":02000002"));
    assert_eq!(Image::decode(&file, Format::IntelHex), Ok(Image::new(0x1_FF03, sample())));
}

#[test]
fn a_gap_survives_both_ways() {
    let mut expected = sample();
    expected[100..333].fill(0x55);
    for (format, flag) in FORMATS {
        let file = srec_cat(&sample(), &format!("-binary -exclude 100 333 -o - {flag}"));
        let file = Image::decode(&file, format).unwrap().encode(format);
        assert_eq!(srec_cat(&file, &format!("{flag} -fill 0x55 0 700 -o - -binary")), expected);
    }
}
