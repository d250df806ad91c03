use super::*;
use crate::bridge::{bus::Step, bus::i2c::Message};
use led_sign_protocol::op::PinMode;
use proptest::{prelude::*, test_runner::RngSeed};
use std::time::Duration;

const SPEED: Speed = Speed::STANDARD;

fn parse(text: &str) -> Result<Vec<Command>> {
    let profile = Profile::default();
    let mut console = Console::new(&profile, SPEED);
    console.selected = Some(Address::fixed(0x50));
    let line = console.read(None, text)?;
    console.end_input()?;
    Ok(line.into_iter().flat_map(|line| line.commands).map(|(_, command)| command).collect())
}

fn pin(name: &str) -> Pin {
    name.parse().unwrap()
}

#[test]
fn commands_chain_in_any_letter_case_with_or_without_spaces() {
    let expected = [Command::Scan(SPEED), Command::SelectIndex(2), Command::Read(SPEED, 10)];
    for text in ["i 2 r 10", "I2R10", "mi #2, r 0x0A ; a comment", "i\t2 r:10 // a comment"] {
        assert_eq!(parse(text).unwrap(), expected, "{text}");
    }
}

#[test]
fn a_pin_follows_its_command_directly() {
    let expected = [
        Command::Set(pin("A2"), &[PinMode::Low]),
        Command::Set(pin("A3"), &[PinMode::High]),
        Command::Analog(pin("A2")),
        Command::Analog(pin("A7")),
        Command::Pwm(pin("D9"), 128),
        Command::Servo(pin("D5"), 1472),
        Command::Clock(pin("D13"), 500),
    ];
    assert_eq!(parse(r"\A2/A3 a2 aa7 gd9 128 s 5 90 c13 500").unwrap(), expected);
}

#[test]
fn a_hash_selects_before_a_number_and_starts_a_comment_otherwise() {
    assert_eq!(parse("# 0x68 # the clock").unwrap(), [Command::Select(Address::fixed(0x68))]);
    assert_eq!(parse("#!/usr/bin/env -S led-sign console").unwrap(), []);
}

#[test]
fn a_second_bracket_is_a_repeated_start() {
    let wait = Step::Wait(Duration::from_millis(3));
    let messages = vec![
        Message { header: 0xA0, steps: vec![Step::Write(vec![0, 0]), wait] },
        Message { header: 0xA1, steps: vec![Step::Read(4), Step::Read(1)] },
    ];
    assert_eq!(parse("[0xA0 0:2 D:3[0xA1 r:4 r]").unwrap(), [Command::I2c(SPEED, messages)]);
}

#[test]
fn a_sniffed_line_is_its_writes_and_as_many_reads_as_the_chip_gave_bytes() {
    let message = |header, steps: &[Step]| Message { header, steps: steps.into() };
    let messages = vec![
        message(0xA0, &[Step::Write(vec![0, 7])]),
        message(0xA1, &[Step::Read(1), Step::Read(1)]),
    ];
    assert_eq!(
        parse("@1.250000 [0xa0+ 0x00+ 0x07+ [0xa1+ 0x41+ 0x42-] [0x4e-] [0x4E-0x01-]").unwrap(),
        [
            Command::At(Duration::from_millis(1250)),
            Command::I2c(SPEED, messages),
            Command::Refused(SPEED, vec![message(0x4E, &[])], false),
            Command::Refused(SPEED, vec![message(0x4E, &[Step::Write(vec![1])])], true),
        ]
    );
}

#[test]
fn a_mistake_is_refused_with_its_column() {
    for (text, start) in [
        ("w 1 256", "column 5: `256` does not fit"),
        ("w 0 C8", "column 5: `C8` looks like a byte in hex"),
        ("w 0 1F", "column 5: `1F` looks like a byte in hex"),
        ("w 0b12", "column 3: `0b12` is not a number"),
        ("w", "column 2: expected a byte"),
        ("v W", "column 3: `W` writes to the selected chip here"),
        ("W 3.3 50", "column 1: `W` writes to the selected chip here"),
        ("W 5 300", "column 1: `W` writes to the selected chip here"),
        ("m 4", "column 1: `m` opens the Bus Pirate's menu"),
        ("me w 1", "column 1: `me` is a mode that MiniPirate names but never got"),
        ("c 13 0.5", "column 6: a time has no fraction"),
        ("@x", "column 1: expected the seconds"),
        ("# 0xA0", "column 3: 0xa0 is an 8-bit"),
        ("/13 /1", "column 6: D1 carries the USB link"),
        ("/a6", "column 2: A6 is an analog input only"),
        ("< 22", "column 3: the Nano has no pin"),
        ("g 4 10", "column 1: D4 has no PWM"),
        ("v fuzz", "column 3: unknown command `fuzz`"),
        ("v\u{A0}é", "column 3: unknown command `é`"),
        ("d13", "column 1: `d13` is neither"),
        ("3", "column 1: the list of chips has no number 3"),
        ("r 0", "column 3: 0 is not a usable count"),
        ("[0xA0 0 r:4]", "column 9: 0xa0 is a write address"),
        ("[0xA1 0]", "column 7: 0xa1 is a read address"),
        ("[]", "column 2: an I2C start must be followed"),
        ("v [0xA0", "column 3: this bracket is never closed"),
        ("spi cs=13", "column 8: D13 is a line of the SPI bus"),
        ("i2c 1M", "column 5: I2C cannot run at 1000 kHz"),
    ] {
        let error = parse(text).unwrap_err();
        assert!(error.cause().starts_with(start), "{text}: {error}");
    }
}

#[test]
fn the_bus_pirate_s_words_and_hex_mean_the_same_as_ours() {
    for (theirs, ours) in [
        ("SCAN 0", "i 0"),
        ("w0h41 0HfF:0h2", "w 0x41 255 255"),
        ("# 0h68", "# 0x68"),
        ("[0hA1 r:0h10]", "[0xA1 r:16]"),
        ("0h50 w 0h", "0x50 w 0 help"),
        ("m spi mode=3", "spi mode=3"),
        ("mode I2C", "i2c"),
    ] {
        assert_eq!(parse(theirs).unwrap(), parse(ours).unwrap(), "{theirs}");
    }
}

#[test]
fn only_a_capital_w_with_volts_may_mean_power() {
    let profile = Profile::default();
    let may_mean_power = |text: &str| {
        let line = Console::new(&profile, SPEED).read(None, &format!("#0x68 {text}"));
        line.unwrap().unwrap().may_mean_power()
    };
    for text in ["W 5 50", "W5", "W 3 P", "spi W 5,100 ; on"] {
        assert!(may_mean_power(text), "{text}");
    }
    for text in ["w 5 50", "W 0 0", "W 8 1", "W 5 0x32", "W 5 50 1", "W 5:2", "W \"a\""] {
        assert!(!may_mean_power(text), "{text}");
    }
}

#[test]
fn repeats_cannot_fill_the_memory() {
    let error = parse(&format!("w{}", " 0:65536".repeat(17))).unwrap_err();
    assert!(error.cause().contains("1 MiB"));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn any_line_is_taken_or_refused_with_a_place(
        text in r#"(spi|i2c|0x|0b|0h|W|cs=|[0-9]{1,3}|[a-zD]|[\[\]{}<>/\\^:#"é€ ,(@.+-]){0,12}"#
    ) {
        if let Err(error) = parse(&text) {
            prop_assert!(error.cause().starts_with("column ") && error.next_step().is_some());
        }
    }
}
