//! Each effect, frame by frame, as docs/messages.md describes it.

use crate::support::pictures::{BLACK, WHITE, draw, gif};
use crate::support::{Sandbox, preview_of};
use led_sign::testing::sign::message::Effect;

const FONT: &str = "
height 7

A    B   space
#..  ##  .
#..  .#  .
##.  .#  .
.#.  .#  .
.##  .#  .
..#  .#  .
..#  .#  .
";

/// One pass on one module, as each frame's rows and milliseconds.
fn frames(message: &str) -> Vec<(Vec<String>, u64)> {
    let user = Sandbox::sim().with_profile("[display]\nmodules = 1");
    user.write("font.txt", FONT);
    user.write("lit.gif", gif([(draw(&"######## ".repeat(8), [WHITE, BLACK]), 0)]));
    let poses = ["#. ## .. .. .. .. .. ..", ".. .. .. .. .. .. #. ##"];
    user.write("figure.gif", gif(poses.map(|pose| (draw(pose, [WHITE, BLACK]), 100))));
    user.write("message.txt", format!("{{font=font.txt}}\n{message}"));
    super::preview(&user, "message.txt")
}

/// A film has the frames side by side under their milliseconds, in reels with a blank line between.
#[track_caller]
fn assert_film(message: &str, film: &str) {
    let mut expected = Vec::new();
    for reel in film.trim().split("\n\n") {
        let lines: Vec<Vec<&str>> =
            reel.lines().map(|line| line.split_whitespace().collect()).collect();
        for (index, millis) in lines[0].iter().enumerate() {
            let rows: Vec<String> = lines[1..].iter().map(|line| line[index].into()).collect();
            expected.push((rows, millis.parse::<u64>().unwrap()));
        }
    }
    assert_eq!(frames(message), expected, "{message}");
}

#[test]
fn scroll_runs_right_to_left_one_column_a_step() {
    let film = "
        40       40       40       40       40       40       40
        .......# ......#. .....#.. ....#... ...#...# ..#...## .#...##.
        .......# ......#. .....#.. ....#... ...#.... ..#....# .#....#.
        .......# ......## .....##. ....##.. ...##... ..##...# .##...#.
        ........ .......# ......#. .....#.. ....#... ...#...# ..#...#.
        ........ .......# ......## .....##. ....##.. ...##..# ..##..#.
        ........ ........ .......# ......#. .....#.. ....#..# ...#..#.
        ........ ........ .......# ......#. .....#.. ....#..# ...#..#.
        ........ ........ ........ ........ ........ ........ ........

        40       40       40       40       40       40       40
        #...##.. ...##... ..##.... .##..... ##...... #....... ........
        #....#.. ....#... ...#.... ..#..... .#...... #....... ........
        ##...#.. #...#... ...#.... ..#..... .#...... #....... ........
        .#...#.. #...#... ...#.... ..#..... .#...... #....... ........
        .##..#.. ##..#... #..#.... ..#..... .#...... #....... ........
        ..#..#.. .#..#... #..#.... ..#..... .#...... #....... ........
        ..#..#.. .#..#... #..#.... ..#..... .#...... #....... ........
        ........ ........ ........ ........ ........ ........ ........";
    assert_film("{effect=scroll} AB", film);
}

#[test]
fn scroll_hold_scrolls_in_rests_in_the_centre_and_scrolls_out() {
    let film = "
        40       40       40       40       40       40       2000
        .......# ......#. .....#.. ....#... ...#...# ..#...## .#...##.
        .......# ......#. .....#.. ....#... ...#.... ..#....# .#....#.
        .......# ......## .....##. ....##.. ...##... ..##...# .##...#.
        ........ .......# ......#. .....#.. ....#... ...#...# ..#...#.
        ........ .......# ......## .....##. ....##.. ...##..# ..##..#.
        ........ ........ .......# ......#. .....#.. ....#..# ...#..#.
        ........ ........ .......# ......#. .....#.. ....#..# ...#..#.
        ........ ........ ........ ........ ........ ........ ........

        40       40       40       40       40       40       40
        #...##.. ...##... ..##.... .##..... ##...... #....... ........
        #....#.. ....#... ...#.... ..#..... .#...... #....... ........
        ##...#.. #...#... ...#.... ..#..... .#...... #....... ........
        .#...#.. #...#... ...#.... ..#..... .#...... #....... ........
        .##..#.. ##..#... #..#.... ..#..... .#...... #....... ........
        ..#..#.. .#..#... #..#.... ..#..... .#...... #....... ........
        ..#..#.. .#..#... #..#.... ..#..... .#...... #....... ........
        ........ ........ ........ ........ ........ ........ ........";
    assert_film("{effect=scroll-hold} AB", film);
}

#[test]
fn scroll_flash_scrolls_in_flashes_in_the_centre_and_scrolls_out() {
    let film = "
        18       18       18       18       18       18       300      300      300      300
        .......# ......#. .....#.. ....#... ...#...# ..#...## .#...##. ........ .#...##. ........
        .......# ......#. .....#.. ....#... ...#.... ..#....# .#....#. ........ .#....#. ........
        .......# ......## .....##. ....##.. ...##... ..##...# .##...#. ........ .##...#. ........
        ........ .......# ......#. .....#.. ....#... ...#...# ..#...#. ........ ..#...#. ........
        ........ .......# ......## .....##. ....##.. ...##..# ..##..#. ........ ..##..#. ........
        ........ ........ .......# ......#. .....#.. ....#..# ...#..#. ........ ...#..#. ........
        ........ ........ .......# ......#. .....#.. ....#..# ...#..#. ........ ...#..#. ........
        ........ ........ ........ ........ ........ ........ ........ ........ ........ ........

        300      300      2000     18       18       18       18       18       18       18
        .#...##. ........ .#...##. #...##.. ...##... ..##.... .##..... ##...... #....... ........
        .#....#. ........ .#....#. #....#.. ....#... ...#.... ..#..... .#...... #....... ........
        .##...#. ........ .##...#. ##...#.. #...#... ...#.... ..#..... .#...... #....... ........
        ..#...#. ........ ..#...#. .#...#.. #...#... ...#.... ..#..... .#...... #....... ........
        ..##..#. ........ ..##..#. .##..#.. ##..#... #..#.... ..#..... .#...... #....... ........
        ...#..#. ........ ...#..#. ..#..#.. .#..#... #..#.... ..#..... .#...... #....... ........
        ...#..#. ........ ...#..#. ..#..#.. .#..#... #..#.... ..#..... .#...... #....... ........
        ........ ........ ........ ........ ........ ........ ........ ........ ........ ........";
    assert_film("{effect=scroll-flash speed=5} AB", film);
}

#[test]
fn static_appears_centred_at_once() {
    let film = "
        2000
        .#...##.
        .#....#.
        .##...#.
        ..#...#.
        ..##..#.
        ...#..#.
        ...#..#.
        ........";
    assert_film("{effect=static} AB", film);
}

#[test]
fn flash_appears_centred_then_flashes_three_times_at_speed_5() {
    let film = "
        300      300      300      300      300      300      2000
        .#...##. ........ .#...##. ........ .#...##. ........ .#...##.
        .#....#. ........ .#....#. ........ .#....#. ........ .#....#.
        .##...#. ........ .##...#. ........ .##...#. ........ .##...#.
        ..#...#. ........ ..#...#. ........ ..#...#. ........ ..#...#.
        ..##..#. ........ ..##..#. ........ ..##..#. ........ ..##..#.
        ...#..#. ........ ...#..#. ........ ...#..#. ........ ...#..#.
        ...#..#. ........ ...#..#. ........ ...#..#. ........ ...#..#.
        ........ ........ ........ ........ ........ ........ ........";
    assert_film("{effect=flash speed=5} AB", film);
}

#[test]
fn open_middle_uncovers_from_the_middle_row() {
    let film = "
        80       80       80       2080
        ........ ........ ........ .#...##.
        ........ ........ .#....#. .#....#.
        ........ .##...#. .##...#. .##...#.
        ..#...#. ..#...#. ..#...#. ..#...#.
        ........ ..##..#. ..##..#. ..##..#.
        ........ ........ ...#..#. ...#..#.
        ........ ........ ........ ...#..#.
        ........ ........ ........ ........";
    assert_film("{effect=open-middle} AB", film);
}

#[test]
fn wipe_up_uncovers_from_the_bottom() {
    let film = "
        80       80       80       80       80       80       80       2000
        ........ ........ ........ ........ ........ ........ ........ .#...##.
        ........ ........ ........ ........ ........ ........ .#....#. .#....#.
        ........ ........ ........ ........ ........ .##...#. .##...#. .##...#.
        ........ ........ ........ ........ ..#...#. ..#...#. ..#...#. ..#...#.
        ........ ........ ........ ..##..#. ..##..#. ..##..#. ..##..#. ..##..#.
        ........ ........ ...#..#. ...#..#. ...#..#. ...#..#. ...#..#. ...#..#.
        ........ ...#..#. ...#..#. ...#..#. ...#..#. ...#..#. ...#..#. ...#..#.
        ........ ........ ........ ........ ........ ........ ........ ........";
    assert_film("{effect=wipe-up} AB", film);
}

#[test]
fn wipe_down_uncovers_from_the_top() {
    let film = "
        80       80       80       80       80       80       2080
        .#...##. .#...##. .#...##. .#...##. .#...##. .#...##. .#...##.
        ........ .#....#. .#....#. .#....#. .#....#. .#....#. .#....#.
        ........ ........ .##...#. .##...#. .##...#. .##...#. .##...#.
        ........ ........ ........ ..#...#. ..#...#. ..#...#. ..#...#.
        ........ ........ ........ ........ ..##..#. ..##..#. ..##..#.
        ........ ........ ........ ........ ........ ...#..#. ...#..#.
        ........ ........ ........ ........ ........ ........ ...#..#.
        ........ ........ ........ ........ ........ ........ ........";
    assert_film("{effect=wipe-down} AB", film);
}

#[test]
fn open_sides_uncovers_from_the_centre_column() {
    let film = "
        40       40       2000
        ........ .....#.. .#...##.
        ........ ........ .#....#.
        ........ ..#..... .##...#.
        ........ ..#..... ..#...#.
        ...#.... ..##.... ..##..#.
        ...#.... ...#.... ...#..#.
        ...#.... ...#.... ...#..#.
        ........ ........ ........";
    assert_film("{effect=open-sides} AB", film);
}

#[test]
fn roll_up_slides_in_from_below() {
    let film = "
        80       80       80       80       80       80       80       2000
        ........ ........ ........ ........ ........ ........ ........ .#...##.
        ........ ........ ........ ........ ........ ........ .#...##. .#....#.
        ........ ........ ........ ........ ........ .#...##. .#....#. .##...#.
        ........ ........ ........ ........ .#...##. .#....#. .##...#. ..#...#.
        ........ ........ ........ .#...##. .#....#. .##...#. ..#...#. ..##..#.
        ........ ........ .#...##. .#....#. .##...#. ..#...#. ..##..#. ...#..#.
        ........ .#...##. .#....#. .##...#. ..#...#. ..##..#. ...#..#. ...#..#.
        .#...##. .#....#. .##...#. ..#...#. ..##..#. ...#..#. ...#..#. ........";
    assert_film("{effect=roll-up} AB", film);
}

#[test]
fn roll_down_slides_in_from_above() {
    let film = "
        80       80       80       80       80       80       80       2000
        ........ ...#..#. ...#..#. ..##..#. ..#...#. .##...#. .#....#. .#...##.
        ........ ........ ...#..#. ...#..#. ..##..#. ..#...#. .##...#. .#....#.
        ........ ........ ........ ...#..#. ...#..#. ..##..#. ..#...#. .##...#.
        ........ ........ ........ ........ ...#..#. ...#..#. ..##..#. ..#...#.
        ........ ........ ........ ........ ........ ...#..#. ...#..#. ..##..#.
        ........ ........ ........ ........ ........ ........ ...#..#. ...#..#.
        ........ ........ ........ ........ ........ ........ ........ ...#..#.
        ........ ........ ........ ........ ........ ........ ........ ........";
    assert_film("{effect=roll-down} AB", film);
}

#[test]
fn spell_adds_one_letter_at_a_time_from_the_left() {
    let film = "
        160      2000
        .#...... .#...##.
        .#...... .#....#.
        .##..... .##...#.
        ..#..... ..#...#.
        ..##.... ..##..#.
        ...#.... ...#..#.
        ...#.... ...#..#.
        ........ ........";
    assert_film("{effect=spell} AB", film);
}

#[test]
fn unfold_slides_every_letter_in_from_its_own_right_edge() {
    let film = "
        80       80       2000
        ...#..#. ..#..##. .#...##.
        ...#.... ..#...#. .#....#.
        ...#.... ..##..#. .##...#.
        ........ ...#..#. ..#...#.
        ........ ...#..#. ..##..#.
        ........ ......#. ...#..#.
        ........ ......#. ...#..#.
        ........ ........ ........";
    assert_film("{effect=unfold} AB", film);
}

/// Each film there has its tag, a line that describes it, and its reels.
const FILMS: &str = include_str!("films.txt");

#[test]
fn every_effect_enters_and_leaves_as_in_its_film() {
    for film in FILMS.split("= {").skip(1) {
        let (tag, reels) = (film.lines().next().unwrap(), film.split_once("\n\n").unwrap().1);
        assert_film(&format!("{{hold=1s {tag} AB"), reels);
    }
    // These two have no fixed frames, and tests of their own.
    let exits = Effect::ALL.iter().filter(|effect| effect.is_still());
    let unfilmed = exits.filter(|effect| !FILMS.contains(&format!("exit={effect}")));
    assert_eq!(unfilmed.map(|effect| effect.name).collect::<Vec<_>>(), ["sparkle", "fade"]);
}

#[test]
fn sparkle_lights_one_more_dot_of_each_column_at_each_step_and_leaves_backwards() {
    let frames = frames("{effect=sparkle exit=sparkle picture=lit.gif}");
    let dots: Vec<Vec<bool>> = frames
        .iter()
        .map(|(rows, _)| rows.concat().chars().map(|dot| dot == '#').collect())
        .collect();
    assert_eq!(dots.len(), 16);
    for step in 1..8 {
        let new: Vec<usize> =
            (0..64).filter(|&dot| dots[step][dot] != dots[step - 1][dot]).collect();
        assert!((0..8).all(|x| new.iter().filter(|&dot| dot % 8 == x).count() == 1), "{new:?}");
        assert!(
            new.iter().all(|&dot| dots[step][dot] && (dot % 8 == 7 || !new.contains(&(dot + 1))))
        );
        assert_eq!(dots[7 + step], dots[7 - step]);
    }
}

#[test]
fn fade_rises_from_dark_to_the_lines_brightness_and_sinks_again() {
    for profile in ["", "[display]\nkind = 'shift-matrix'"] {
        let user = Sandbox::sim().with_profile(profile);
        user.write("message.txt", "{effect=fade exit=fade brightness=5} A");
        let frames = user.json("preview message.txt")["frames"].take();
        let lit = frames
            .as_array()
            .unwrap()
            .iter()
            .filter(|frame| frame["rows"].to_string().contains('#'));
        let levels: Vec<u64> = lit.map(|frame| frame["brightness"].as_u64().unwrap()).collect();
        // By eighths, as nearly as the display's sixteen levels allow.
        let eighths = (1..=8_u64).chain((1..8).rev()).map(|eighths| levels[7] * eighths / 8);
        assert!(levels.len() == 15 && levels[7] >= 90, "{levels:?}");
        assert!(
            levels.iter().zip(eighths).all(|(level, due)| level.abs_diff(due) <= 7),
            "{levels:?}"
        );
    }
}

#[test]
fn a_still_line_rests_where_it_is_aligned_and_invert_lights_its_ground() {
    for (keys, top) in [
        ("align=left", "#...##.."),
        ("align=center", ".#...##."),
        ("align=right", "..#...##"),
        ("align=right invert=yes", "##.###.."),
    ] {
        assert_eq!(frames(&format!("{{effect=static {keys}}} AB"))[0].0[0], top, "{keys}");
    }
}

#[test]
fn a_field_is_its_text_in_every_effect_on_both_kinds_of_matrix() {
    for profile in ["[display]\nmodules = 2", "[display]\nkind = 'shift-matrix'\nwidth = 16"] {
        let user = Sandbox::sim().with_profile(profile);
        let show = |text: &str, values: &str| {
            let line = |effect: &Effect| {
                let exit = if effect.is_still() { effect.name } else { "none" };
                format!("{{effect={effect} exit={exit} cursor=yes speed=10ms hold=50ms}} {text}\n")
            };
            user.write("message.txt", Effect::ALL.iter().map(line).collect::<String>());
            super::preview(&user, &format!("message.txt --at '2026-03-02 12:00' {values}"))
        };
        assert_eq!(show("{date:%-d}{$x}", "--set x=7"), show("27", ""), "{profile}");
    }
}

#[test]
fn other_displays_use_the_nearest_effect_with_a_warning() {
    for kind in ["tm1638", "hd44780"] {
        let profile = format!("[display]\nkind = '{kind}'");
        let user = Sandbox::sim().with_profile(&profile);
        user.write("message.txt", "{effect=blinds exit=roll-up-left} HI");
        let warnings = user.json("preview message.txt")["warnings"].to_string();
        assert!(warnings.contains("cannot do `blinds`, and uses `wipe-right`"), "{warnings}");
        let nearest = preview_of(&profile, "{effect=wipe-right exit=roll-left} HI");
        assert_eq!(super::preview(&user, "message.txt"), nearest);
    }
}

#[test]
fn right_to_left_text_scrolls_to_the_right() {
    let user = Sandbox::sim().with_profile("[display]\nmodules = 1");
    user.write("font.txt", FONT.replace("A    B", "u+5d1 u+5d0"));
    user.write("message.txt", "{font=font.txt} \u{5d0}\u{5d1}");
    assert_eq!(super::preview(&user, "message.txt"), frames("{effect=scroll-right} AB"));
}

#[test]
fn the_manual_and_its_gallery_have_every_effect() {
    let (manual, gallery) =
        (include_str!("../../../docs/messages.md"), include_str!("../../../docs/gallery.md"));
    for effect in Effect::ALL {
        assert!(manual.contains(&format!("`{effect}`")), "{effect} is not in docs/messages.md");
        assert!(gallery.contains(&format!("/{effect}.gif")), "run scripts/make-gallery");
    }
}
