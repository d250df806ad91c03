//! Icons and pictures in a message file.

use super::{EEPROM, sign_with};
use crate::support::pictures::{self, BLACK, CLEAR, WHITE, ball_at, draw, gif, png};
use crate::support::{Sandbox, preview, preview_of};
use image::imageops::{FilterType, resize};
use led_sign::testing::formats::font::BUILTIN_NAMES;

const ONE_MODULE: &str = "[display]\nmodules = 1\n";
const FLAG: &str = ".#...... .#####.. .######. .#####.. .#...... .#...... .#...... ###.....";

/// The frames of a picture file on one module, with the rows of each on one line.
fn film(name: &str, file: Vec<u8>, keys: &str) -> Vec<(String, u64)> {
    let user = Sandbox::sim().with_profile(ONE_MODULE);
    user.write(name, file);
    user.write("message.txt", format!("{{picture={name} {keys}}}"));
    let frames = preview(&user, "message.txt");
    frames.into_iter().map(|(rows, millis)| (rows.join(" "), millis)).collect()
}

#[test]
fn the_figure_is_lit_and_its_ground_is_dark_in_any_colours_and_at_any_size() {
    let (red, navy, yellow) = ([220, 0, 0, 255], [0, 0, 90, 255], [255, 230, 0, 255]);
    let (pencil, paper) = ([120, 120, 120, 255], [245, 240, 225, 255]);
    for colours in [
        [WHITE, BLACK],
        [BLACK, WHITE],
        [BLACK, CLEAR],
        [WHITE, CLEAR],
        [navy, CLEAR],
        [red, WHITE],
        [yellow, WHITE],
        [navy, BLACK],
        [yellow, navy],
        [pencil, paper],
    ] {
        let small = draw(FLAG, colours);
        let large = resize(&small, 200, 200, FilterType::Nearest);
        for file in [png(&small), png(&large), gif([(small.clone(), 0)])] {
            // The contents tell the format, whatever the name says.
            assert_eq!(film("flag.png", file, ""), [(FLAG.into(), 2000)], "{colours:?}");
        }
    }
}

#[test]
fn a_wide_picture_scrolls() {
    let wide = draw(&format!("#........#.. {}", "............ ".repeat(7)), [WHITE, BLACK]);
    let frames = film("wide.png", png(&wide), "");
    let top: Vec<&str> = frames.iter().map(|(rows, _)| &rows[..8]).collect();
    assert_eq!(top[..2], [".......#", "......#."]);
    assert_eq!(top[7..11], ["#.......", "........", ".......#", "......#."]);
}

#[test]
fn a_gif_plays_at_its_own_timing_in_whole_rounds_that_fill_the_hold() {
    let poses =
        ["#.......", ".#......", "..#....."].map(|top| top.to_owned() + &" ........".repeat(7));
    let round: Vec<(String, u64)> = poses.into_iter().zip([100, 500, 50]).collect();
    let file = || gif(round.iter().map(|(rows, ms)| (draw(rows, [WHITE, BLACK]), *ms as u32)));
    assert_eq!(film("dot.gif", file(), "hold=50ms"), round);
    assert_eq!(film("dot.gif", file(), "hold=1s"), [round.clone(), round].concat());
}

#[test]
fn ten_seconds_of_a_simple_animation_fit_in_2_kib() {
    let user = Sandbox::sim().with_profile(&EEPROM.replace("24lc256", "24c16"));
    user.write("ball.gif", pictures::bouncing_ball(100));
    user.write("message.txt", "{picture=ball.gif}");
    assert!(user.json("push message.txt")["bytes"].as_u64().unwrap() <= 2048);
    let frames = preview(&user, "message.txt");
    assert_eq!(frames.len(), 100);
    for (frame, (rows, millis)) in (0..).zip(frames) {
        let [left, top] = ball_at(frame).map(|place| place as usize);
        let ball = format!("{:.<32}", ".".repeat(left) + "###");
        assert_eq!(rows[top..top + 3], [ball.as_str(); 3], "frame {frame}");
        assert_eq!((rows.concat().matches('#').count(), millis), (9, 100));
    }
}

#[test]
fn an_icon_is_the_same_by_name_and_by_emoji_and_a_users_own_stands_among_letters() {
    let user = Sandbox::sim().with_profile(ONE_MODULE);
    let [icons, sprites] =
        ["icons", "sprites"].map(|name| user.json(&format!("font show {name}"))[name].take());
    let mut names: Vec<_> = sprites.as_array().unwrap().iter().map(|pose| &pose["name"]).collect();
    names.dedup();
    assert!(icons.as_array().unwrap().len() >= 64 && names.len() >= 8);
    for (name, emoji) in [("cup", "☕"), ("bus", "🚌"), ("pizza", "🍕"), ("CUP", "☕\u{fe0f}")]
    {
        assert_eq!(
            preview_of("", &format!("a{{icon={name}}}b")),
            preview_of("", &format!("a{emoji}b"))
        );
    }

    user.write("dot.png", png(&draw(".. .. .. ## #. .. .. ..", [BLACK, CLEAR])));
    user.write("message.txt", "{effect=static} I{icon=dot.png}");
    assert_eq!(preview(&user, "message.txt")[0].0[2..5], ["..#.....", "..#..##.", "..#..#.."]);
}

#[test]
fn a_font_may_change_within_a_line() {
    let still = |text: &str| {
        let rows = preview_of("", &format!("{{effect=static align=left}} {text}")).remove(0).0;
        let width = rows.iter().filter_map(|row| row.rfind('#')).max().unwrap() + 1;
        rows.iter().map(|row| row[..width].to_owned()).collect::<Vec<_>>()
    };
    for font in &BUILTIN_NAMES[1..5] {
        let (plain, other) = (still("N"), still(&format!("{{font={font}}}g")));
        let joined =
            plain.iter().zip(&other).map(|(plain, other)| format!("{plain}.{other}.{plain}"));
        assert_eq!(still(&format!("N{{font={font}}}g{{font=normal}}N")), Vec::from_iter(joined));
    }
}

#[test]
fn pull_writes_the_pictures_that_it_needs_and_replaces_none() {
    let user = sign_with(EEPROM, "Hello");
    user.write("flag.png", png(&draw(FLAG, [BLACK, WHITE])));
    user.write("ball.gif", pictures::bouncing_ball(12));
    let message = "{picture=ball.gif exit=fade}\n{effect=sprite sprite=ball.gif} A{icon=flag.png}";
    user.write("message.txt", message);
    user.ok("push -q message.txt");
    std::fs::create_dir(user.path("out")).unwrap();
    user.write("out/flag.png", "my own");
    user.ok("pull -o out/pulled.txt");
    assert_eq!(user.read("out/flag.png"), b"my own");
    assert_eq!(preview(&user, "out/pulled.txt"), preview(&user, "message.txt"));
}

#[test]
fn a_bad_picture_gets_its_cause() {
    let user = Sandbox::sim();
    let (still, moving) = (png(&draw(FLAG, [BLACK, WHITE])), pictures::bouncing_ball(3));
    // Only its header says that it has 65,535 × 65,535 pixels.
    let huge = [&moving[..6], &[0xFF; 4], &moving[10..]].concat();
    let long = gif((0..2001).map(|_| (image::RgbaImage::new(1, 1), 20)));
    for (file, words) in [
        (&b"Dear customer"[..], "PNG"),
        (b"", "PNG"),
        (&still[..still.len() / 2], "cannot be read"),
        (&moving[..moving.len() / 2], "cannot be read"),
        (&huge, "too large, at 65535 × 65535"),
        (&long, "2000"),
    ] {
        user.write("bad.png", file);
        user.write("message.txt", "Hello\n{picture=bad.png}");
        user.fails("push message.txt", 2, &["line 2", "bad.png", words]);
    }
    for (line, words) in [
        ("{picture=none.gif}", "none.gif"),
        ("{icon=cupp}", "did you mean `cup`"),
        ("{effect=sprite sprite=roket} A", "did you mean `rocket`"),
        ("A {picture=bad.png}", "line"),
    ] {
        user.write("message.txt", line);
        user.fails("preview message.txt", 2, &[words]);
    }
}
