//! The images besides the standard one, and boards that lack what a command needs.

use crate::harness::{Dtr, Line, Nano, Shared, connect};
use crate::support::faults::{LCD, push};
use crate::{bench_of, resets::desk, sign::rows, sign::sign_with};
use led_sign::testing::bridge::flash::{self, Bootloader};
use led_sign::testing::formats::firmware::{self, IMAGES};
use led_sign_protocol::{link::Ability, op::Action};
use std::time::Duration;

pub const RELEASED: &str = include_str!("../fixtures/format-1/nano.hex");

#[test]
fn each_image_gives_its_own_name_and_the_released_one_counts_as_standard() {
    let images = IMAGES.iter().map(|image| (image.name, image.hex));
    for (name, hex) in images.chain([("standard", RELEASED)]) {
        let bridge = connect(&Shared::new(Nano::new(hex, bench_of(""))));
        assert_eq!((&*bridge.image(), bridge.can(Ability::Player)), (name, name != "sniffer"));
    }
}

#[test]
fn a_stored_show_outlasts_the_sniffer_image_which_leaves_every_pin_alone() {
    let stored = sign_with(LCD, "{effect=static} Kept").lock().eeprom().to_vec();
    let nano = Shared::new(Nano::with_bootloader(Bootloader::Optiboot, None, bench_of(LCD)));
    nano.lock().eeprom().copy_from_slice(&stored);
    let install = |name| {
        let image = firmware::bytes(firmware::named(name).unwrap()).unwrap();
        flash::program(&mut Line::open(&nano), &image, drop).unwrap();
        connect(&nano)
    };

    let mut bridge = install("sniffer");
    nano.lock().bench().port_log = Some(Vec::new());
    bridge.sleep(Duration::from_millis(200));
    assert_eq!(nano.lock().bench().port_log.take().unwrap(), []);
    let refusal = bridge.control(Action::Reload, 0).unwrap_err().to_string();
    assert!(refusal.contains("sniffer image") && refusal.contains("`led-sign flash`"), "{refusal}");
    drop(bridge);

    let mut bridge = install("standard");
    bridge.sleep(Duration::from_millis(300));
    assert_eq!(rows(&mut nano.lock())[0].trim(), "Kept");
    assert_eq!(push(&mut bridge, LCD, "{effect=static} Kept").unwrap().writes, 0);
    assert_eq!(nano.lock().counters().eeprom_writes, 0);
}

#[test]
fn the_sniffer_image_sends_the_signs_commands_to_flash_and_serves_the_bench() {
    let (board, user) = desk(Dtr::Linux, Bootloader::Optiboot, firmware::HEX, "[dht22]");
    assert_eq!(user.json("flash --image sniffer")["image"], "sniffer");
    user.write("message.txt", "Hi");
    for command in ["push message.txt", "show Hi", "set a=1", "play 1", "clear", "sensor dht22"] {
        user.fails(command, 2, &["has the sniffer image", "run `led-sign flash`"]);
    }
    assert_eq!(board.with(|nano| nano.counters().eeprom_writes), 0);
    let info = user.json("info");
    assert_eq!((&info["image"], &info["show"]), (&"sniffer".into(), &"unknown".into()));
    assert!(user.ok("doctor").stdout.contains("as this tool; sniffer image"));
    assert_eq!(user.ok("i2c get 0x50").stdout, "0xff\n");
    user.ok("eeprom restore --chip internal --format bin --offset 1000 message.txt");
}

#[test]
fn a_profile_with_menus_flashes_their_image_which_refuses_what_it_lacks() {
    const MENUS: &str = "[keypad]\nmenus = true\n[status_lcd]\n[storage]\nchip = '24lc256'\n";
    let (_board, user) = desk(Dtr::Linux, Bootloader::Optiboot, firmware::HEX, MENUS);
    assert_eq!(user.json("flash")["image"], "menus");
    user.write("message.txt", "Hi");
    user.ok("push message.txt");
    user.write("zones.toml", "[zones]\nleft = '1'");
    user.write("zones.txt", "{zone=left} Hi");
    for command in
        ["spi transfer --cs D8 0", "pin pwm D9 50%", "--config zones.toml push zones.txt"]
    {
        user.fails(command, 2, &["has the menus image", "flash --image standard"]);
    }
}
