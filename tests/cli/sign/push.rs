//! Storing a show, and getting it back.

use super::{EEPROM, LCD, pass, preview, sign_with};
use crate::support::Sandbox;

const EVERYTHING: &str = "\
{font=bold speed=4 brightness=3}
Welcome {{to}} the waiting room, Señor
{effect=flash} OPEN
{every=3 effect=static hold=1.5s} {time:%-I:%M %p} {date:%a %e %B %Y}
---
{days=mon-fri from=11:30 to=14:00 speed=35ms brightness=33%}
Soup: {$soup}, {temp}°C. {humidity:0}% {temp}.    {# a comment}
{font=small effect=unfold} 1.5 {time:%H.%M.}
---
{from=22:00 row=2} Ελλάδα
";

#[test]
fn the_readme_example_plays_on_the_simulated_sign() {
    let example = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/message.txt");
    let ran = Sandbox::sim().ok(&format!("--port sim push {example}"));
    let h: Vec<&str> = ran.stdout.lines().map(|row| &row[3..8]).collect();
    assert_eq!(h, ["#...#", "#...#", "#...#", "#####", "#...#", "#...#", "#...#", "....."]);
}

#[test]
fn what_pull_gives_pushes_to_the_same_show_on_every_display() {
    for kind in [
        "max7219",
        "max7219-digits",
        "shift-matrix",
        "shift-16seg",
        "tm1638",
        "pt6961",
        "pm6025",
        "hd44780",
    ] {
        // Sixteen-segment digits and a keypad leave no pins for I2C.
        let keypad = if kind == "shift-16seg" { "" } else { "[keypad]" };
        let user =
            sign_with(&format!("[display]\nkind = '{kind}'\n{EEPROM}\n{keypad}"), EVERYTHING);
        user.ok("pull -o pulled.txt");
        assert_eq!(user.json("push pulled.txt")["writes"], 0, "{kind}");
    }
}

#[test]
fn pull_keeps_the_words_and_tags_and_spares_an_existing_file() {
    let user = sign_with("", "{font=bold}\nHello\n{effect=spell} {$name}\n---\nBye\n");
    assert_eq!(user.ok("pull").stdout, "{font=bold}\nHello\n{effect=spell} {$name}\n---\nBye\n");
    user.fails("pull -o message.txt", 2, &["exists", "--force"]);
    Sandbox::sim().fails("pull", 1, &["no stored show", "push"]);
}

#[test]
fn a_24lc256_holds_99_messages_and_22400_characters_in_four_fonts() {
    let text = crate::support::full_show(1);
    let user = sign_with(EEPROM, &text);
    assert_eq!(user.json("info")["messages"], 99);
    let scroll = "scroll".parse().unwrap();
    let script = |text: &str| {
        let lines = led_sign::testing::sign::message::parse(text)
            .unwrap()
            .messages
            .into_iter()
            .flat_map(|message| message.lines);
        lines.map(|line| (line.style.effect.unwrap_or(scroll), line.parts)).collect::<Vec<_>>()
    };
    assert_eq!(script(&user.ok("pull").stdout), script(&text));
}

#[test]
fn bad_input_is_refused_and_the_stored_show_stays() {
    let user = sign_with("", "Keep me");
    let before = std::fs::read(user.sim_file("internal.bin")).unwrap();
    user.write("empty.txt", "\n \n");
    user.write("binary.txt", b"\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0\x03\0>\0\x01\0\0\0");
    user.write("big.txt", "Long. ".repeat(700));
    user.write("huge.txt", "Long. ".repeat(50_000));
    user.write("tag.txt", "Hi\n{effect=flsh} x");
    user.write("font.txt", "{font=blod} x");
    user.write("wrong.toml", "[display]\nmodule = 4");
    for (arguments, words) in [
        ("missing.txt", &["missing.txt", "check the path"][..]),
        ("empty.txt", &["empty.txt", "nothing to show"]),
        ("binary.txt", &["binary.txt", "text"]),
        ("big.txt", &["takes 4", "holds 992", "24c64", "[storage]"]),
        ("huge.txt", &["takes 300", "64 KiB"]),
        ("tag.txt", &["tag.txt", "line 2, column 9", "`flash`"]),
        ("font.txt", &["line 1", "`bold`"]),
        ("message.txt --config wrong.toml", &["wrong.toml", "`modules`"]),
    ] {
        user.fails(&format!("push {arguments}"), 2, words);
    }
    assert_eq!(std::fs::read(user.sim_file("internal.bin")).unwrap(), before);
}

#[test]
fn a_push_over_other_data_saves_it_first_and_a_push_over_a_show_does_not() {
    let user = Sandbox::sim().with_profile(EEPROM);
    user.ok("sim power-cycle");
    let calibration: Vec<u8> = (0..32768_u32).map(|index| (index % 251) as u8).collect();
    std::fs::write(user.sim_file("24lc256@0x50.bin"), &calibration).unwrap();
    user.write("message.txt", "Hello");
    let ran = user.ok("push --json message.txt");
    let json: serde_json::Value = serde_json::from_str(&ran.stdout).unwrap();
    let saved = json["saved"][0].as_str().unwrap();
    assert!(ran.stderr.contains(saved));
    assert_eq!(std::fs::read(saved).unwrap(), calibration);

    let user = sign_with(EEPROM, "First");
    for text in [
        "A much longer second text",
        "Third",
        "4",
        "5",
        "A sixth, which is the longest of them all",
    ] {
        user.write("message.txt", text);
        assert_eq!(user.json("push message.txt")["saved"], serde_json::json!([]), "{text}");
    }
}

#[test]
fn a_show_that_must_replace_the_old_one_in_place_saves_it() {
    let user = sign_with("", &format!("old old {}", crate::support::ENGLISH[0]));
    user.write("new.txt", format!("new new {}", crate::support::ENGLISH[1]));
    let saved = user.json("push new.txt")["saved"][0].as_str().unwrap().to_owned();
    assert!(user.ok(&format!("pull --from {saved}")).stdout.starts_with("old old"));
    assert!(user.ok("pull").stdout.starts_with("new new"));
}

#[test]
fn a_show_plays_from_small_and_large_parts_and_moves_between_them() {
    let user = Sandbox::sim();
    for chip in
        ["24c04", "24c16", "internal", "24c32", "24lc515", "MB85RC256V", "24lc1025", "24cm02"]
    {
        user.write("led-sign.toml", format!("{LCD}\n[storage]\nchip = '{chip}'"));
        for text in ["A", "B"] {
            user.write("message.txt", format!("{{effect=static}} {text} {chip}"));
            user.ok("push -q message.txt");
            user.ok("sim power-cycle");
            assert_eq!(pass(&user), [format!("{text} {chip}")]);
        }
    }
}

#[test]
fn an_absent_eeprom_exits_4_and_info_says_why_the_sign_is_dark() {
    let user = sign_with(EEPROM, "Hello");
    user.ok("sim detach 0x50");
    user.fails("push message.txt", 4, &["no answer at 0x50"]);
    user.ok("sim power-cycle");
    assert_eq!(user.json("info")["show"], "unreachable");
    assert!(user.ok("info").stdout.contains("0x50, which holds the show, does not answer"));
}

#[test]
fn an_image_from_build_plays_and_pulls_back() {
    let user = sign_with(&format!("{LCD}\n{EEPROM}"), "{effect=static} Pushed");
    user.write("built.txt", "{effect=static} Built\n");
    user.ok("build built.txt -o show.bin");
    user.ok("build built.txt -o show.hex");
    assert_eq!(user.ok("pull --from show.hex").stdout, "{effect=static} Built\n");
    std::fs::copy(user.path("show.bin"), user.sim_file("24lc256@0x50.bin")).unwrap();
    user.ok("sim power-cycle");
    assert_eq!(pass(&user), ["Built"]);
}

#[test]
fn a_televid_image_keeps_the_rest_of_the_chip_and_pulls_back() {
    let user = Sandbox::sim();
    user.write("shop.txt", "{font=bold}\n{effect=flash} SALE\nMañana €5\n");
    let ran = user.ok("build shop.txt --layout televid -o sign.hex");
    assert!(ran.stderr.contains('€'), "{}", ran.stderr);
    let image = led_sign::testing::formats::memory_image::Image::decode(
        &user.read("sign.hex"),
        "hex".parse().unwrap(),
    )
    .unwrap();
    let mut chip = vec![0x55; 32768];
    image.overlay(0, &mut chip);
    assert!(chip[2200..2990].iter().chain(&chip[32496..]).all(|&byte| byte == 0x55));
    assert_eq!(&chip[9200..9204], b"SALE");
    user.ok("build shop.txt --layout televid -o sign.bin");
    assert_eq!(user.read("sign.bin").len(), 32768);
    for image in ["sign.hex", "sign.bin"] {
        let pulled = user.ok(&format!("pull --layout televid --from {image}")).stdout;
        assert!(pulled.contains("effect=flash") && pulled.contains("Mañana EUR5"), "{pulled}");
    }
}

#[test]
fn a_once_line_or_picture_is_the_televids_banner_and_pulls_back() {
    use crate::support::pictures::{BLACK, WHITE, draw, png};

    let user = Sandbox::sim();
    let wide = format!("#{0}. {1}", ".".repeat(54), format!("{}# ", ".".repeat(55)).repeat(6));
    user.write("logo.png", png(&draw(&wide, [BLACK, WHITE])));
    // Cell 2990 chooses the banner of 48 columns at 3000, or that of 56 at 3048. Bit 6 is the top row.
    for (line, choice, cells) in [
        ("{once=yes align=left} L", 0, [(3000, 0x7F), (3001, 0x01)]),
        ("{once=yes picture=logo.png}", 1, [(3048, 0x40), (3103, 0x3F)]),
    ] {
        user.write("shop.txt", format!("{line}\nSALE"));
        user.ok("build shop.txt --layout televid -o sign.bin --force");
        let chip = user.read("sign.bin");
        assert_eq!((chip[2990], cells.map(|(at, _)| (at, chip[at]))), (choice, cells));
        user.ok("pull --layout televid --from sign.bin -o pulled.txt --force");
        user.ok("build pulled.txt --layout televid -o again.bin --force");
        assert!(user.read("again.bin") == chip, "{line}");
    }
}

#[test]
fn preview_json_has_the_promised_keys_and_files_are_pictures() {
    let user = Sandbox::sim();
    user.write("message.txt", "{effect=flash} Hi");
    let json = user.json("preview message.txt");
    assert_eq!(
        (&json["width"], &json["height"], &json["warnings"]),
        (&32.into(), &8.into(), &serde_json::json!([]))
    );
    user.ok("preview message.txt -o sign.gif");
    user.ok("preview message.txt -o sign.png");
    assert!(user.read("sign.png").starts_with(b"\x89PNG"));
    let mut gif =
        gif::DecodeOptions::new().read_info(std::io::Cursor::new(user.read("sign.gif"))).unwrap();
    let delays: Vec<u64> = std::iter::from_fn(|| {
        gif.read_next_frame().unwrap().map(|frame| 10 * u64::from(frame.delay))
    })
    .collect();
    assert_eq!(
        delays,
        preview(&user, "message.txt").into_iter().map(|(_, millis)| millis).collect::<Vec<_>>()
    );
    user.fails("preview message.txt -o sign.jpg", 2, &[".gif or .png"]);
}

#[test]
fn a_profile_that_names_the_wrong_chip_changes_nothing() {
    let user = Sandbox::sim().with_profile(EEPROM);
    user.ok("sim attach 24c02");
    let data: Vec<u8> = (0..=255).collect();
    std::fs::write(user.sim_file("24c02@0x50.bin"), &data).unwrap();
    user.write("message.txt", "Hello");
    user.fails("push message.txt", 4, &["nothing was changed"]);
    assert_eq!(std::fs::read(user.sim_file("24c02@0x50.bin")).unwrap(), data);

    user.ok("sim attach 24c128");
    user.ok("push -q message.txt");
    user.write("message.txt", "Another");
    user.fails("push message.txt", 2, &["smaller than a 24lc256"]);
    assert_eq!(user.ok("pull").stdout, "Hello\n");
}

#[test]
fn a_push_with_no_profile_spares_a_sign_that_needs_one() {
    for profile in ["[display]\nmodules = 8", EEPROM] {
        let user = sign_with(profile, "Mine");
        std::fs::remove_file(user.path("led-sign.toml")).unwrap();
        user.fails("push message.txt", 2, &["no profile", "--config"]);
    }
}

#[test]
fn a_schedule_with_no_clock_chip_gets_a_warning() {
    let user = sign_with("", "{from=9:00 to=17:00} Open");
    assert!(user.json("push message.txt")["warnings"][0].as_str().unwrap().contains("no [clock]"));
}

#[test]
fn a_show_that_is_damaged_while_it_plays_stops() {
    let user = sign_with(EEPROM, "Hello");
    user.ok("i2c transfer w3@0x50 0 0xe4 0x5a");
    super::eventually("the damage is found", || user.json("info")["show"] == "damaged");
    assert!(!super::rows_now(&user).concat().contains('#'));
}

#[test]
fn only_an_earlier_result_is_replaced_without_force() {
    let user = sign_with("", "Hello");
    user.ok("eeprom backup --chip internal backup.bin");
    let backup = user.read("backup.bin");
    for command in ["build message.txt -o", "font export bold --format text -o", "flash --export"] {
        for file in ["message.txt", "backup.bin"] {
            user.fails(&format!("{command} {file}"), 2, &["exists", "--force"]);
        }
    }
    assert_eq!((user.read("message.txt"), user.read("backup.bin")), (b"Hello".to_vec(), backup));
    for command in [
        "build message.txt -o show.hex",
        "flash --export nano.hex",
        "build message.txt -o backup.bin --force",
    ] {
        user.ok(command);
        user.ok(command);
    }
}

#[test]
fn a_clock_chip_that_is_far_out_gets_a_warning() {
    let user = sign_with("[clock]", "{time}");
    user.ok("clock set 2020-01-01 10:00");
    assert!(
        user.json("push message.txt")["warnings"][0].as_str().unwrap().contains("2020-01-01 10:00")
    );
}

#[test]
fn a_backup_gives_the_newest_show_however_often_the_profile_has_changed_its_part() {
    let names = ["24c32", "24lc256", "24lc512"];
    for (first, second) in
        names.iter().flat_map(|a| names.map(|b| (*a, b))).filter(|(a, b)| *a != *b)
    {
        for pushes in 1..=3 {
            let user = Sandbox::sim();
            user.ok("sim attach 24lc512");
            let parts = std::iter::repeat_n(first, pushes).chain([second; 3]);
            for (index, part) in parts.enumerate() {
                user.write("led-sign.toml", format!("[storage]\nchip = '{part}'"));
                user.write("message.txt", format!("Show {index}\n"));
                user.ok("push -q message.txt");
                let pulled = user.ok("pull --from data/sim/24lc512@0x50.bin").stdout;
                assert_eq!(pulled, format!("Show {index}\n"), "{pushes} as {first}, then {second}");
            }
        }
    }
}

#[test]
fn a_stale_root_in_a_backup_is_passed_over_and_the_next_push_erases_it() {
    // Release 0.1.0 left this after two pushes as a 24c32 and one as a 24lc256.
    let user = sign_with("[storage]\nchip = '24c32'", "First");
    user.write("message.txt", "Stale");
    user.ok("push -q message.txt");
    let mut cells = std::fs::read(user.sim_file("24c32@0x50.bin")).unwrap();
    cells.resize(32768, 0xFF);
    let user = sign_with(EEPROM, "Newest\n");
    let chip = user.sim_file("24lc256@0x50.bin");
    let newest = std::fs::read(&chip).unwrap();
    cells[..16].copy_from_slice(&newest[..16]);
    cells[128..1024].copy_from_slice(&newest[128..1024]);
    std::fs::write(&chip, cells).unwrap();

    assert_eq!(user.ok(&format!("pull --from {}", chip.display())).stdout, "Newest\n");
    user.ok("push -q message.txt");
    assert_eq!(std::fs::read(&chip).unwrap()[32..48], [0xFF; 16]);
    assert_eq!(user.ok(&format!("pull --from {}", chip.display())).stdout, "Newest\n");
}

#[test]
fn data_that_shares_a_page_with_a_new_root_or_show_is_saved() {
    for address in [64, 64 + 40, 32767] {
        let user = sign_with(EEPROM, "First");
        let chip = user.sim_file("24lc256@0x50.bin");
        let mut cells = std::fs::read(&chip).unwrap();
        cells[address] = 0x42;
        std::fs::write(&chip, &cells).unwrap();
        user.write("message.txt", "Second");
        let saved = user.json("push message.txt")["saved"][0].take();
        assert!(std::fs::read(saved.as_str().unwrap()).unwrap() == cells, "{address}");
    }
}
