//! Profiles, EEPROM images, S-records and drawing scripts.

use super::{PROFILES, damaged, profiles, seeded, shows::compile};
use crate::support::Sandbox;
use led_sign::testing::formats::memory_image::{Format, Image};
use led_sign::testing::sign::{self, message};
use led_sign::testing::{formats::text, profile::Profile};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use std::path::Path;

fn damaged_profile() -> impl Strategy<Value = String> {
    let settings = |profile: &str| {
        let lines = profile.lines().filter(|line| !line.starts_with('#'));
        lines.collect::<Vec<_>>().join("\n").into_bytes()
    };
    damaged(PROFILES.map(settings).into(), select(&b"0123456789AD\"[=# \n\x1b"[..]))
        .prop_map(|bytes| String::from_utf8(bytes).unwrap())
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_damaged_profile_is_refused_with_advice_or_takes_a_show(source in damaged_profile()) {
        match Profile::parse(&source, Path::new("")) {
            Ok(profile) => {
                let show = compile(&message::parse("8")?, &profile);
                prop_assert_eq!(message::write(&sign::decompile(&show.bytes)?), "8\n");
            }
            Err(error) => {
                prop_assert!(error.next_step().is_some(), "{error}");
                prop_assert!(!error.to_string().contains(text::is_invisible), "{error:?}");
            }
        }
    }

    #[test]
    fn one_wrong_digit_in_an_s_record_is_refused(
        bytes in prop::collection::vec(any::<u8>(), 1..16),
        place: Index,
        digit in select(&b"0123456789ABCDEF"[..]),
    ) {
        let mut file = Image::new(0x100, bytes).encode(Format::SRecord);
        let start = file.windows(2).position(|pair| pair == b"S1").unwrap() + 2;
        let length = file[start..].iter().take_while(|byte| byte.is_ascii_hexdigit()).count();
        let before = std::mem::replace(place.get_mut(&mut file[start..start + length]), digit);
        prop_assert_eq!(Image::decode(&file, Format::SRecord).is_ok(), before == digit);
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_damaged_or_cut_image_never_gives_another_show(
        profile in select(Vec::from_iter(profiles())),
        place: Index,
        flips in 1..=255_u8,
    ) {
        let show = compile(&message::parse("Open {time}")?, &profile);
        let mut image = sign::image(&show, &profile)?;
        prop_assert_eq!(sign::show_in_image(&image)?, &show.bytes);
        prop_assert!(sign::show_in_image(&image[..place.index(image.len())]).is_err());
        *place.get_mut(&mut image) ^= flips;
        prop_assert!(sign::show_in_image(&image).ok().is_none_or(|found| found == show.bytes));
    }
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn a_drawing_script_is_drawn_or_refused_with_its_line(
        line in "(pixel|circle|text|é) 1 2( (3|-1|9999999999|red|#f00|--fill|-c|'a b'|“|#)){0,2}",
    ) {
        let user = Sandbox::sim().with_profile("[screen]");
        let ran = user.run_with_input("screen draw -", format!("# first\n{line}\n"));
        prop_assert!(ran.code == 0 || ran.code == 2 && ran.stderr.contains("line 2: "), "{ran:?}");
    }
}
