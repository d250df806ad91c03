//! The board and the simulated bench.

use crate::support::Sandbox;
use led_sign::testing::formats::memory_image::Image;
use serde_json::json;
use std::process::Stdio;

#[test]
fn init_writes_a_profile_that_works_and_spares_an_existing_one() {
    let user = Sandbox::sim();
    user.ok("init --kind tm1638");
    assert_eq!(user.json("sim list")["chips"][0], "tm1638@D7");
    user.fails("init", 2, &["exists", "--force"]);
    user.fails("init --force --kind tm1368", 2, &["`tm1638`"]);
}

#[test]
fn flash_exports_the_image_as_intel_hex() {
    let user = Sandbox::sim();
    let bytes = user.json("flash --export nano.hex")["bytes"].as_u64().unwrap();
    let image = Image::decode(&user.read("nano.hex"), "hex".parse().unwrap()).unwrap();
    // An AVR image starts with a jump: JMP, or RJMP.
    assert!(matches!(image.flatten(0)[..2], [0x0C, 0x94] | [_, 0xC0..=0xCF]));
    assert!(image.end() == bytes && bytes <= 30_720);
}

#[test]
fn a_port_that_is_not_there_exits_3_with_a_next_step() {
    let user = Sandbox::sim();
    user.write("message.txt", "Hi");
    let port = user.path("no-such-port");
    user.fails(
        &format!("--port {} push message.txt", port.display()),
        3,
        &["cannot open", "led-sign ports"],
    );
    assert!(user.json("ports")["ports"].is_array());
}

#[test]
fn a_second_process_waits_its_turn_and_then_says_that_the_port_is_busy() {
    let user = Sandbox::sim();
    let first =
        led_sign::testing::sim::SavedBench::open(&user.sim_file(""), &Default::default()).unwrap();
    user.fails("info", 3, &["busy"]);
    let second = user.command("info").stdout(Stdio::null()).spawn();
    drop(first);
    assert!(second.unwrap().wait().unwrap().success());
}

#[test]
fn the_bench_has_the_usual_chips_and_can_be_rearranged() {
    let user = Sandbox::sim();
    assert_eq!(
        user.json("sim list")["chips"],
        json!(["max7219@D10", "ds1307@0x68", "24lc256@0x50"])
    );
    user.ok("sim attach 24c02");
    user.ok("sim attach 25lc256 --pin D9");
    assert_eq!(
        user.json("sim detach 0x68")["chips"],
        json!(["max7219@D10", "24c02@0x50", "25lc256@D9"])
    );
    user.fails("sim attach ds1370", 2, &["`ds1307`"]);
    user.fails("sim detach 0x20", 2, &["24c02@0x50"]);
    assert_eq!(user.json("--port sim:other sim list")["chips"][2], "24lc256@0x50");
}

#[test]
fn the_committed_completions_are_current() {
    let user = Sandbox::sim();
    for (shell, file) in [
        ("bash", "led-sign.bash"),
        ("zsh", "_led-sign"),
        ("fish", "led-sign.fish"),
        ("powershell", "_led-sign.ps1"),
    ] {
        let committed =
            std::fs::read_to_string(format!("{}/completions/{file}", env!("CARGO_MANIFEST_DIR")))
                .unwrap();
        assert!(
            user.ok(&format!("completions {shell}")).stdout == committed,
            "run scripts/update-completions"
        );
    }
}

#[test]
fn every_command_has_a_man_page_and_help_that_ends_in_an_example() {
    let user = Sandbox::sim();
    user.ok("man pages");
    let mut commands = Vec::new();
    for page in std::fs::read_dir(user.path("pages")).unwrap() {
        let page = std::fs::read_to_string(page.unwrap().path()).unwrap();
        let synopsis = page
            .split(".SH SYNOPSIS\n\\fB")
            .nth(1)
            .unwrap()
            .split("\\fR")
            .next()
            .unwrap()
            .replace("\\-", "-");
        let command = synopsis.trim_start_matches("led-sign").trim().to_owned();
        assert!(user.ok(&format!("{command} --help")).stdout.contains("Example"), "{command}");
        commands.push(command);
    }
    assert!(
        ["push", "eeprom backup", "i2c scan"]
            .iter()
            .all(|wanted| commands.iter().any(|command| command == wanted))
    );
}
