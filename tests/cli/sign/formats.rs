//! What users have stored must open in every later version. Never regenerate these fixtures.

use crate::support::{Sandbox, specs};
use led_sign::testing::sign::message::{self, Part, Style};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::crc::{self, Crc};
use led_sign_protocol::show::{Extension, Header, Root};

const PROFILE: &str = include_str!("../../fixtures/format-1/led-sign.toml");
const MESSAGE: &str = include_str!("../../fixtures/format-1/message.txt");
/// `build` of the two above: the start of the Nano's EEPROM.
const SHOW: &[u8] = include_bytes!("../../fixtures/format-1/show.bin");
const PROFILE_2: &str = include_str!("../../fixtures/format-2/led-sign.toml");
const MESSAGE_2: &str = include_str!("../../fixtures/format-2/message.txt");
/// The same in format 2, with resident and stored glyphs, and pairs.
const SHOW_2: &[u8] = include_bytes!("../../fixtures/format-2/show.bin");

const HI: [&str; 8] = [
    "...........#...#.###............",
    "...........#...#..#.............",
    "...........#...#..#.............",
    "...........#####..#.............",
    "...........#...#..#.............",
    "...........#...#..#.............",
    "...........#...#.###............",
    "................................",
];

/// A user whose Nano's EEPROM starts with `image`.
fn sign_holding(profile: &str, image: &[u8]) -> Sandbox {
    let user = Sandbox::sim().with_profile(profile);
    user.ok("sim power-cycle");
    std::fs::write(user.sim_file("internal.bin"), image).unwrap();
    user.ok("sim power-cycle");
    user
}

fn lines(text: &str) -> Vec<(Style, Vec<Part>)> {
    let lines =
        message::parse(text).unwrap().messages.into_iter().flat_map(|message| message.lines);
    lines.map(|line| (line.style, line.parts)).collect()
}

#[test]
fn a_show_stored_in_format_1_plays_pulls_and_takes_variables() {
    let user = sign_holding(PROFILE, SHOW);
    let first = user.json("sim view")["frames"][0].take();
    assert_eq!((&first["rows"], &first["ms"]), (&serde_json::json!(HI), &3000.into()));
    user.ok("set x=1");
    assert_eq!(lines(&user.ok("pull").stdout), lines(MESSAGE));
}

#[test]
fn a_show_stored_in_format_2_plays_pulls_and_takes_variables() {
    let user = sign_holding(PROFILE_2, SHOW_2);
    let first = user.json("sim view")["frames"][0].take();
    assert_eq!((&first["rows"], &first["ms"]), (&serde_json::json!(HI), &3000.into()));
    user.ok("set x=1");
    assert_eq!(lines(&user.ok("pull").stdout), lines(MESSAGE_2));
}

fn fixture(name: &str) -> std::path::PathBuf {
    std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/format-2").join(name)
}

fn text_of(name: &str) -> String {
    std::fs::read_to_string(fixture(name)).unwrap()
}

#[test]
fn a_stored_show_with_zones_pictures_and_dates_plays_and_pulls() {
    let image = std::fs::read(fixture("zones/show.bin")).unwrap();
    let user = sign_holding(&text_of("zones/led-sign.toml"), &image);
    user.ok("clock set");
    user.ok("pull -o pulled.txt");
    let pulled = String::from_utf8(user.read("pulled.txt")).unwrap();
    let parts = |text: &str| Vec::from_iter(lines(text).into_iter().map(|(_, parts)| parts));
    assert_eq!(parts(&pulled), parts(&text_of("zones/message.txt")));
    let frames = |command: &str| user.json(command)["frames"].take();
    let expected = frames(&format!("preview '{}'", fixture("zones/message.txt").display()));
    assert!(frames("sim view") == expected && frames("preview pulled.txt") == expected);
}

#[test]
fn what_the_menus_and_keep_have_stored_plays_and_pulls() {
    let internal = std::fs::read(fixture("menus/internal.bin")).unwrap();
    let user = sign_holding(&text_of("menus/led-sign.toml"), &internal);
    std::fs::copy(fixture("menus/24lc256.bin"), user.sim_file("24lc256@0x50.bin")).unwrap();
    user.ok("sim power-cycle");
    assert_eq!(lines(&user.ok("pull").stdout), lines(&text_of("menus/message.txt")));
    user.write("message.txt", text_of("menus/message.txt"));
    let frames = |command: &str| user.json(command)["frames"].take();
    assert!(frames("sim view") == frames("preview message.txt --set soup=Pea"));
}

#[test]
fn the_manuals_example_of_format_2_is_what_push_stores() {
    let user = super::sign_with("[display]\nmodules = 1", "{effect=static} I");
    let example = specs::block(include_str!("../../../docs/show-format.md"), "image-2");
    let example: Vec<u8> = example.flat_map(specs::bytes).collect();
    let cells = std::fs::read(user.sim_file("internal.bin")).unwrap();
    assert_eq!(led_sign::testing::sign::show_in_image(&cells).unwrap()[81..], example);
}

/// The fixture of format 2, with its show changed and its root made good again.
fn altered(change: impl FnOnce(&mut Root, &mut [u8])) -> Vec<u8> {
    let mut image = SHOW_2.to_vec();
    let (roots, show) = image.split_at_mut(32);
    let root = Root::mut_prefix(roots).unwrap();
    change(root, show);
    root.show_check = Crc::of(show).value().into();
    crc::seal(root.as_mut_bytes());
    image
}

#[test]
fn a_show_that_needs_an_unknown_feature_or_format_is_neither_played_nor_pulled() {
    for image in [altered(|root, _| root.khz = 0x8000.into()), altered(|root, _| root.format = 3)] {
        let user = sign_holding(PROFILE_2, &image);
        assert_eq!(user.json("info")["show"], "newer");
        user.fails("pull", 1, &["newer led-sign"]);
    }
}

#[test]
fn pairs_that_stand_for_each_other_cannot_hang_the_firmware() {
    let image = altered(|_, show| {
        let (extension, _) = Extension::read_prefix(&show[Header::SIZE..]).unwrap();
        show[extension.pairs.get().into()..][..2 * usize::from(extension.pair_count)].fill(0xFF);
    });
    let user = sign_holding(PROFILE_2, &image);
    user.ok("play 2");
    user.wait(500);
    assert_eq!(user.json("info")["message"], 2);
    user.fails("pull", 1, &["damaged"]);
}

#[test]
fn the_instructions_style_bytes_and_codes_of_later_versions_are_skipped() {
    // Glyphs 31 and 32 are H and I. The message starts with a hold of 3 s, as the fixture's does.
    let message = [
        0x44,
        60,
        0x3F,
        2,
        0xFF,
        0x00,
        0x7F,
        9,
        0xA3,
        6,
        8 + 31,
        0x07,
        2,
        0xFE,
        0x00,
        8 + 32,
        0x00,
    ];
    let image = altered(|_, show| {
        let header = Header::mut_prefix(show).unwrap();
        header.messages = 1;
        let table = usize::from(header.length);
        let start = usize::from(u16::from_le_bytes([show[table], show[table + 1]]));
        show[start..start + message.len()].copy_from_slice(&message);
    });
    let user = sign_holding(PROFILE_2, &image);
    assert_eq!(user.json("sim view")["frames"][0]["rows"], serde_json::json!(HI));
    assert_eq!(lines(&user.ok("pull").stdout), lines("{effect=static hold=3s} HI"));
}

#[test]
fn a_profile_and_a_message_file_of_format_1_still_mean_the_same() {
    assert_eq!(super::preview_of(PROFILE, MESSAGE)[0], (HI.map(String::from).to_vec(), 3000));
}
