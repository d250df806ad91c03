//! From `flash` to a sign that stands alone, with the real binary on a pseudo-terminal.

use super::{Camera, EEPROM, all_effects, assert_plays_as_previewed, connect, pass_time, push};
use super::{rows, sign_with};
use crate::harness::{Nano, Pty};
use crate::support::{Sandbox, preview, preview_of};
use crate::{bench_of, plug_in};
use led_sign::testing::bridge::flash::Bootloader;
use led_sign::testing::sim::{models::memory::Eeprom24, models::sign::Max7219};
use std::time::Duration;

const MESSAGE: &str = "{speed=4} Hi!\n{effect=static hold=200ms} HI";

fn wait_for(pty: &Pty, time: Duration) {
    let end = pty.with(|nano| nano.now()) + time;
    while pty.with(|nano| nano.now()) < end {
        std::thread::sleep(Duration::from_millis(20));
    }
}

fn write_cycles(nano: &mut Nano) -> (u64, u32) {
    (nano.counters().eeprom_writes, nano.bench().find::<Eeprom24>().unwrap().write_cycles())
}

fn plays_again_after_a_power_cut_and_is_written_once(profile: &str) {
    let (pty, user) = plug_in(bench_of(profile), profile);
    user.write("message.txt", MESSAGE);
    let expected = preview(&user, "message.txt");
    let camera = pty.with(Camera::on);
    user.ok("push message.txt");
    wait_for(&pty, pass_time(&expected));
    // The tool is still talking to the board during the first frames.
    camera.assert_saw(&expected, 6);

    let camera = pty.with(|nano| {
        nano.power_cycle();
        Camera::on(nano)
    });
    wait_for(&pty, pass_time(&expected));
    camera.assert_saw(&expected, 2);
    let hi = [
        "...........#...#.###............",
        "...........#...#..#.............",
        "...........#...#..#.............",
        "...........#####..#.............",
        "...........#...#..#.............",
        "...........#...#..#.............",
        "...........#...#.###............",
        "................................",
    ];
    assert!(camera.frames().iter().any(|(rows, _)| *rows == hi));

    let written = pty.with(write_cycles);
    assert_eq!(user.json("push message.txt")["writes"], 0);
    assert_eq!(pty.with(write_cycles), written);
    assert_eq!(user.ok("pull").stdout.trim(), MESSAGE);
}

#[test]
fn a_show_in_the_nanos_eeprom_plays_as_previewed_alone_and_is_written_once() {
    plays_again_after_a_power_cut_and_is_written_once("");
}

#[test]
fn a_show_in_a_24lc256_plays_as_previewed_alone_and_is_written_once() {
    plays_again_after_a_power_cut_and_is_written_once(EEPROM);
}

#[test]
fn flash_programs_a_blank_chip_through_each_bootloader_and_the_firmware_answers() {
    for bootloader in [Bootloader::Optiboot, Bootloader::Old] {
        let pty = Pty::new(Nano::with_bootloader(bootloader, None, bench_of("")));
        let user = Sandbox::on(pty.path());
        // A pseudo-terminal has no DTR. The rate changes again after the upload, which must not reset.
        pty.reset_at_next_open();
        pty.reset_at_rate_change(true);
        assert_eq!(user.json("flash")["bootloader"], bootloader.to_string());
        pty.reset_at_rate_change(false);
        assert_eq!(user.json("info")["firmware"], env!("CARGO_PKG_VERSION"));

        // The hello reaches the bootloader after a reset, and must do it no harm.
        pty.with(Nano::reset);
        assert_eq!(user.json("info")["show"], "absent");
        let image = led_sign::testing::formats::firmware::image().unwrap();
        assert!(pty.with(|nano| nano.flash().starts_with(&image)));
    }
}

#[test]
fn push_succeeds_when_the_board_is_deaf_for_its_first_three_seconds() {
    let (pty, user) = plug_in(bench_of(""), "");
    user.write("message.txt", "{effect=static} HI");
    // The tool's patience is in the PC's time, and on a busy PC the board's falls behind that.
    pty.deaf_for(Duration::from_secs(600));
    std::thread::scope(|scope| {
        scope.spawn(|| user.ok("push message.txt"));
        std::thread::sleep(Duration::from_secs(3));
        pty.deaf_for(Duration::ZERO);
    });
    assert_eq!(pty.with(rows)[3], "...........#####..#.............");
}

#[test]
fn a_silent_port_exits_3_and_points_to_flash() {
    let (pty, user) = plug_in(bench_of(""), "");
    pty.deaf_for(Duration::from_secs(600));
    user.fails("info", 3, &["nothing answers", "led-sign flash"]);
}

#[test]
fn the_port_is_left_so_that_the_next_open_does_not_reset_the_board() {
    let (pty, user) = plug_in(bench_of(""), "");
    let stty = |setting: &str| {
        user.program("stty").arg("-F").arg(pty.path()).arg(setting).output().unwrap().stdout
    };
    stty("hupcl");
    user.ok("info");
    assert!(String::from_utf8(stty("-a")).unwrap().contains("-hupcl"));
}

#[test]
fn all_thirteen_effects_give_the_frames_of_preview_from_either_storage() {
    assert_plays_as_previewed("", &all_effects(), 2);
    assert_plays_as_previewed(EEPROM, &all_effects(), 2);
}

#[test]
fn every_module_wiring_and_chain_order_shows_the_same_picture() {
    let message = "{effect=static} F7";
    let expected = preview_of("[display]\nmodules = 2", message).remove(0).0;
    for (index, (wiring, _)) in led_sign::testing::profile::Wiring::NAMES[..8].iter().enumerate() {
        for first in ["right", "left"] {
            let pins = if index % 2 == 0 { "" } else { "cs = 'A0'\ndata = 'D2'\nclock = 'D9'" };
            let nano = sign_with(
                &format!(
                    "[display]\nmodules = 2\nwiring = '{wiring}'\nfirst_module = '{first}'\n{pins}"
                ),
                message,
            );
            nano.lock().run_for(Duration::from_millis(20));
            assert_eq!(rows(&mut nano.lock()), expected, "{wiring} {first}");
        }
    }
}

#[test]
fn on_fc16_modules_register_1_is_the_top_row_and_bit_7_the_left_column() {
    // F starts in column 5 of 16, so its top bar spans the far module's right and the near one's left.
    let nano = sign_with("[display]\nmodules = 2", "{effect=static} F");
    let mut nano = nano.lock();
    nano.run_for(Duration::from_millis(20));
    let registers = nano.bench().find::<Max7219>().unwrap().registers();
    assert_eq!(
        [registers[1][1], registers[0][1], registers[1][7]],
        [0b0000_0111, 0b1100_0000, 0b0000_0100]
    );
}

#[test]
fn a_chain_of_32_modules_plays_effects_and_takes_live_text() {
    let profile = format!("[display]\nmodules = 32\n{EEPROM}");
    assert_plays_as_previewed(
        &profile,
        "{speed=20ms hold=100ms}\n{effect=unfold} A long line of text for a long chain\n{effect=roll-up} Two",
        3,
    );
    let (pty, user) = plug_in(bench_of(&profile), &profile);
    user.ok("show '{effect=static} Next, please'");
    assert_eq!(pty.with(rows), preview_of(&profile, "{effect=static} Next, please")[0].0);
    user.ok("test --hold 100ms");
}

#[test]
fn a_max7219_whose_control_registers_are_scrambled_recovers_within_two_seconds() {
    let nano = sign_with("", "{effect=static hold=10m} HI");
    let mut nano = nano.lock();
    nano.run_for(Duration::from_millis(50));
    let picture = |nano: &mut Nano| nano.bench().pictures(Duration::ZERO).next();
    let good = picture(&mut nano);
    for seed in 0..3 {
        nano.bench().find::<Max7219>().unwrap().scramble(seed);
        assert_ne!(picture(&mut nano), good);
        assert!(nano.run_until(Duration::from_secs(2), |nano| picture(nano) == good));
    }
}

#[test]
fn a_show_keeps_its_pace_across_the_wrap_of_the_millisecond_count() {
    let nano = sign_with("", "{effect=static hold=100ms}\nA\nB");
    nano.lock().run_for(Duration::from_secs(64));
    let camera = Camera::on(&mut nano.lock());
    nano.lock().run_for(Duration::from_secs(3));
    let frames = camera.frames();
    assert!(
        frames.len() > 25 && frames[1..].iter().all(|(_, millis)| millis.abs_diff(100) <= 1),
        "{frames:?}"
    );
    let seconds = nano.lock().now().as_secs();
    assert_eq!(u64::from(connect(&nano).status().unwrap().uptime.get()), seconds);
}

#[test]
fn the_old_show_plays_on_while_a_new_one_is_written() {
    let nano = sign_with(EEPROM, "{effect=static hold=50ms}\nA\nB");
    let camera = Camera::on(&mut nano.lock());
    push(&mut connect(&nano), EEPROM, &"New text. ".repeat(800)).unwrap();
    assert!(camera.frames().len() > 10);
}
