//! What users have stored must open in every later version. Never regenerate these fixtures.

use crate::support::Sandbox;

const PROFILE: &str = include_str!("../../fixtures/format-1/led-sign.toml");
const MESSAGE: &str = include_str!("../../fixtures/format-1/message.txt");
/// `build` of the two above: the start of the Nano's EEPROM.
const SHOW: &[u8] = include_bytes!("../../fixtures/format-1/show.bin");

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

#[test]
fn a_show_stored_in_format_1_plays_pulls_and_takes_variables() {
    let user = Sandbox::sim().with_profile(PROFILE);
    user.ok("sim power-cycle");
    std::fs::write(user.sim_file("internal.bin"), SHOW).unwrap();
    user.ok("sim power-cycle");
    let first = user.json("sim view")["frames"][0].take();
    assert_eq!((&first["rows"], &first["ms"]), (&serde_json::json!(HI), &3000.into()));
    user.ok("set x=1");
    let lines = |text: &str| {
        let lines = led_sign::testing::sign::message::parse(text)
            .unwrap()
            .messages
            .into_iter()
            .flat_map(|message| message.lines);
        lines.map(|line| (line.style, line.parts)).collect::<Vec<_>>()
    };
    assert_eq!(lines(&user.ok("pull").stdout), lines(MESSAGE));
}

#[test]
fn a_profile_and_a_message_file_of_format_1_still_mean_the_same() {
    assert_eq!(super::preview_of(PROFILE, MESSAGE)[0], (HI.map(String::from).to_vec(), 3000));
}
