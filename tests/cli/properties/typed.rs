//! The words that people type on the command line.

use super::seeded;
use embedded_graphics::prelude::{IntoStorage, RgbColor};
use jiff::{Timestamp, ZonedDateTime, civil::date, tz::TimeZone};
use led_sign::testing::chips::eeprom::{Bus, Part};
use led_sign::testing::{bridge::bus, bridge::bus::i2c::Message, chips::clock::parse_time};
use led_sign::testing::{chips::screen::colour, cli::i2c::i2ctransfer, formats::parse};
use led_sign::{Address, Pin};
use proptest::prelude::*;
use proptest::{collection::vec, sample::select};
use std::time::Duration;

fn now() -> ZonedDateTime {
    Timestamp::UNIX_EPOCH.to_zoned_datetime(TimeZone::UTC)
}

/// A message of i2ctransfer, and its words.
fn any_message() -> impl Strategy<Value = (Message, String)> {
    let address = || select(Vec::from_iter(Address::all()));
    let read = |(address, count)| (Message::read(address, count), format!("r{count}@{address}"));
    let write = |(address, bytes): (Address, Vec<u8>)| {
        let data: String = bytes.iter().map(|byte| format!(" 0{byte:o}")).collect();
        let words = format!("w{}@{address}{data}", bytes.len());
        (Message::write(address, bytes), words)
    };
    prop_oneof![
        (address(), 0..=65_536_usize).prop_map(read),
        (address(), vec(any::<u8>(), 0..5)).prop_map(write),
    ]
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_number_is_the_same_in_every_base(number: u32) {
        for text in [format!(" {number}"), format!("{number:#X}"), format!("{number:#b}")] {
            prop_assert_eq!(parse::number(&text), Ok(number));
        }
    }

    #[test]
    fn a_duration_is_exact_to_the_millisecond(millis: u32) {
        let (whole, part) = (millis / 1000, millis % 1000);
        for text in [format!("{millis}ms"), format!("{whole}.{part:03}"), format!("{whole},{part:03} S")] {
            prop_assert_eq!(parse::duration(&text), Ok(Duration::from_millis(millis.into())));
        }
    }

    #[test]
    fn a_bus_speed_is_the_same_in_every_unit(khz in 10..10_000_u32) {
        let megahertz = format!("{}.{:03}MHz", khz / 1000, khz % 1000);
        for text in [format!("{khz}"), format!("{khz}k"), format!("{khz}000"), megahertz] {
            prop_assert_eq!(bus::hertz(&text), Ok(khz * 1000));
        }
    }

    #[test]
    fn a_time_is_the_same_in_every_spelling(
        (year, month, day) in (2000..=2099_i16, 1..=12_i8, 1..=28_i8),
        (hour, minute, second) in (0..24_i8, 0..60_i8, 0..60_i8),
    ) {
        let time = date(year, month, day).at(hour, minute, second, 0);
        for format in ["%F %T", "%FT%TZ", "%Y/%-m/%-d %-I:%M:%S %p", "%Y%m%dT%H%M%S"] {
            prop_assert_eq!(parse_time(&time.strftime(format).to_string(), &now()), Ok(time));
        }
    }

    #[test]
    fn a_part_is_found_behind_a_makers_prefix_in_any_case(
        part in select(Vec::from_iter(Part::all().filter(|part| matches!(part.bus, Bus::I2c | Bus::Spi)))),
        prefix in "(AT|CAT|M)?",
    ) {
        // An FRAM's name has its maker's letters already.
        let prefix = if part.is_fram { "" } else { &prefix };
        let found: Part = format!(" {prefix}{}", part.name.to_uppercase()).parse()?;
        prop_assert_eq!(found, Part { name: found.name, ..part });
    }

    #[test]
    fn a_colour_keeps_its_value_to_within_one_step(value: u16, [red, green, blue]: [u8; 3]) {
        prop_assert_eq!(colour(&format!("{value:#x}"))?.into_storage(), value);
        let found = colour(&format!("#{red:02x}{green:02X}{blue:02x}"))?;
        for (channel, exact) in [(found.r(), red >> 3), (found.g(), green >> 2), (found.b(), blue >> 3)] {
            prop_assert!(channel.abs_diff(exact) <= 1);
        }
    }

    #[test]
    fn i2ctransfer_words_give_their_messages(messages in vec(any_message(), 1..4)) {
        let (messages, words): (Vec<_>, Vec<_>) = messages.into_iter().unzip();
        prop_assert_eq!(i2ctransfer::parse(words.join(" ").split(' ')), Ok(messages));
    }

    #[test]
    fn any_word_is_taken_or_refused_with_advice(
        word in "(0x|0b|24|25|lc|[0-9]{1,3}|99999999999|[-+.,:@#= rwmskdaTZé€]){0,6}",
    ) {
        for error in [
            parse::byte(&word).err(),
            parse::duration(&word).err(),
            bus::hertz(&word).err(),
            parse_time(&word, &now()).err(),
            colour(&word).err(),
            i2ctransfer::parse(word.split(' ')).err(),
            word.parse::<Part>().err(),
            word.parse::<Pin>().err(),
            word.parse::<Address>().err(),
        ].into_iter().flatten() {
            prop_assert!(error.next_step().is_some(), "{error}");
        }
    }
}
