//! The expected text, exit codes and transactions are those of i2c-tools 4.3.

use super::{arranged, assert_refused};
use crate::support::{Ran, Sandbox};
use serde_json::json;

const COLUMNS: &str = "     0  1  2  3  4  5  6  7  8  9  a  b  c  d  e  f";

/// A 24C02 at 0x50, in which each byte holds its own address.
fn counting() -> Sandbox {
    let user = arranged(&["attach 24c02"]);
    std::fs::write(user.sim_file("24c02@0x50.bin"), (0..=255).collect::<Vec<u8>>()).unwrap();
    user
}

/// The transactions of a traced run, as `w 10 | r 10; w 11`.
fn wire(ran: &Ran) -> String {
    let traced = ran.stderr.lines().filter_map(|line| line.split_once("kHz: "));
    let short = |(_, line): (_, &str)| line.replace("0x50 write", "w").replace("0x50 read", "r");
    traced.map(short).collect::<Vec<_>>().join("; ")
}

#[test]
fn each_mode_makes_its_smbus_transaction() {
    let user = counting();
    for (command, stdout, transactions) in [
        ("i2cget -y 1 0x50 020", "0x10\n", "w 10 | r 10"),
        ("i2cget -f -y 0 80", "0x11\n", "r 11"),
        ("i2cget -y led-sign 0x50 1 w", "0x0201\n", "w 01 | r 01 02"),
        ("i2cget -y 1 0x50 7 c", "0x07\n", "w 07; r 07"),
        ("i2cget -y 1 0x50 2 s", "0x03 0x04\n", "w 02 | r 02 03 04"),
        ("i2cget -y 1 0x50 2 i 3", "0x02 0x03 0x04\n", "w 02 | r 02 03 04"),
        ("i2cset -y 1 0x50 0x80", "", "w 80"),
        ("i2cset -y 1 0x50 0x80 0x1234 w", "", "w 80 34 12"),
        ("i2cset -y 1 0x50 0x80 5 6 s", "", "w 80 02 05 06"),
        ("i2cset -y 1 0x50 0x80 5 6 i", "", "w 80 05 06"),
        ("i2cset -y -m -17 1 0x50 0x33 0", "", "w 33 | r 33; w 33 10"),
        (
            "i2cset -y -r -m 0x0f 1 0x50 0xa1 0x35",
            "Value 0xa5 written, readback matched\n",
            "w a1 | r a1; w a1 a5; w a1 | r a5",
        ),
        ("i2ctransfer -y 1 w1@0x50 2 r? r01", "0x02 0x03 0x04\n0x05\n", "w 02 | r 02 03 04 | r 05"),
        (
            "i2ctransfer -y -v 1 w3@0x50 0x90 0p",
            "msg 0: addr 0x50, write, len 3, buf 0x90 0x00 0x50\n",
            "w 90 00 50",
        ),
    ] {
        let ran = user.ok(&format!("{command} --trace"));
        assert_eq!((ran.stdout.as_str(), wire(&ran).as_str()), (stdout, transactions), "{command}");
    }
}

#[test]
fn a_packet_error_code_is_sent_and_checked() {
    let user = counting();
    assert_eq!(wire(&user.ok("--trace i2cset -y 1 0x50 0x21 5 bp")), "w 21 05 e8");
    // A read's code covers its second address too, so the one that was stored is wrong for it.
    user.fails("i2cget -y 1 0x50 0x21 bp", 2, &["Error: Read failed\n"]);
    user.ok("i2cset -y 1 0x50 0x22 0xc1");
    assert_eq!(user.ok("i2cget -y 1 0x50 0x21 bp").stdout, "0x05\n");
}

#[test]
fn a_dump_shows_its_range_and_marks_what_could_not_be_read() {
    let user = counting();
    let head = format!("{COLUMNS}    0123456789abcdef\n");
    let bytes = format!("{head}10: {:42}1e 1f {:17}??\n20: 20 21 {:45} !{:14}\n", "", "", "", "");
    for mode in ["b", "W", "c", "i"] {
        assert_eq!(user.ok(&format!("i2cdump -y -r 0x1e-0x21 1 0x50 {mode}")).stdout, bytes);
    }
    let words = user.ok("i2cdump -y -r 6-7 1 0x50 w").stdout;
    assert!(words.ends_with(&format!("6,e  7,f\n00: {:30}0706 0807 \n", "")), "{words}");
    let block = user.ok("i2cdump -y 1 0x50 s 2").stdout;
    assert_eq!(block, format!("{head}00: 03 04 {:45}??\n", ""));
    let absent = user.ok("i2cdump -y 1 0x20");
    assert!(absent.stdout.ends_with(&format!("f0: {}   {}\n", "XX ".repeat(16), "X".repeat(16))));
    assert_eq!(absent.stderr, "No size specified (using byte-data access)\n");
    assert_eq!(user.json("i2cdump -y -r 0-1 1 0x20 b")["data"], json!([null, null]));
    let banked = user.ok("--trace i2cdump -y -r 0-0 1 0x50 b 2");
    assert_eq!(wire(&banked), "w 4e | r 4e; w 4e 42; w 00 | r 00; w 4e 4e");
}

#[test]
fn a_scan_keeps_to_its_range_and_its_way_of_probing() {
    let user = counting();
    let grid = user.ok("i2cdetect -y 1 0x4f 0x51").stdout;
    assert!(grid.starts_with(&format!("{COLUMNS}\n00: {:48}\n", "")));
    assert!(grid.contains(&format!("40: {:45}-- \n50: 50 -- {:42}\n", "", "")), "{grid}");
    for (option, transactions) in [
        ("", "0x4f write NACK; r ACK"),
        ("-q", "0x4f write NACK; w ACK"),
        ("-r", "0x4f read NACK; r ACK"),
    ] {
        let ran = user.ok(&format!("--trace i2cdetect {option} -y 1 0x4f 0x50"));
        assert_eq!(wire(&ran), transactions);
    }
    assert_eq!(user.ok("i2cdetect -y -a 1").stdout.matches("--").count(), 126);
    assert!(user.ok("i2cdetect -l").stdout.starts_with("i2c-1\ti2c       \tled-sign "));
    assert_eq!(user.ok("i2cdetect -l --port absent").stdout, "");
    assert!(user.ok("i2cdetect -F 1").stdout.contains("\nSMBus PEC                        yes\n"));
    assert!(user.ok("i2cdetect -V").stderr.starts_with("i2cdetect version 4.3"));
}

#[test]
fn failures_have_the_tools_words_and_exit_codes() {
    let user = counting();
    for (command, code, start) in [
        ("i2cget -y 1 0x20 0", 2, "Error: Read failed\n"),
        ("i2cset -y 1 0x20 0 0", 1, "Error: Write failed\n"),
        ("i2cdump -y 1 0x20 i", 1, "Error: Block read failed, return code -6\n"),
        ("i2ctransfer -y 1 r1@0x20", 1, "Error: Sending messages failed: No such device or"),
        ("i2cget -y 1 0x50 --port absent", 1, "Error: "),
        ("i2cget -y 1", 1, "Usage: i2cget [-f]"),
        ("i2cget -q 1 0x50", 1, "Error: Unsupported option \"-q\"!\nUsage"),
        ("i2cget 1 0x50 -y", 1, "Error: Data address invalid!\nUsage"),
        ("i2cget -y 1 0xa0", 1, "Error: Chip address out of range (0x08-0x77)!\n  next: use its"),
        ("i2cset -y 0x68 0x50 0 1", 1, "Error: 0x68 is a chip's address"),
        ("i2cset -y 1 0x50 0 08", 1, "Error: Data value invalid!"),
        ("i2cset -y 1 0x50 0 256", 1, "Error: Data value out of range!"),
        ("i2cset -y 1 0x50 0 1 2 b", 1, "Error: Too many arguments!"),
        ("i2cset -y 1 0x50 0 1 '\x1b[2J'", 1, "Error: Invalid mode"),
        ("i2cdump -y -r 1-2 1 0x50 W", 1, "Error: Range parameter not compatible"),
        ("i2cdetect -q -r 1", 1, "Error: Different modes specified!\n"),
        ("i2ctransfer -y 1 w2@0x50 0", 1, "Error: Incomplete message\n"),
        ("i2ctransfer -y 1 r1", 1, "Error: No address given\nError: faulty argument is 'r1'\n"),
    ] {
        let Ran { stdout, stderr, .. } = user.fails(command, code, &[]);
        assert!(stderr.starts_with(start) && !stderr.contains('\x1b'), "{command}: {stderr}");
        assert_eq!(stdout, "");
    }
    assert_eq!(user.read("data/sim/24c02@0x50.bin"), (0..=255).collect::<Vec<u8>>());
    user.ok("sim attach stuck-sda");
    user.fails("i2cget -y 1 0x50 0", 2, &["SDA (A4) is stuck low", "Error: Read failed"]);
}

#[test]
fn without_y_nothing_is_sent_until_the_user_agrees() {
    let user = counting();
    for (command, answer, choices, transactions) in [
        ("i2cget 1 0x50 1", "\n", "[Y/n]", "w 01 | r 01"),
        ("i2cget 1 0x50 1", "No\n", "[Y/n]", ""),
        ("i2cget 1 0x50 1", "", "[Y/n]", ""),
        ("i2cget 1 0x50 1 bp", "y\n", "STOP!", ""),
        ("i2cdetect 1", "x\n", "[Y/n]", ""),
        ("i2cdump 1 0x50", "n\n", "[Y/n]", ""),
        ("i2ctransfer 1 r1@0x50", "\n", "[y/N]", ""),
        ("i2cset 1 0x50 1 9", "\n", "[y/N]", ""),
        ("i2cset -m 2 1 0x50 1 2", "y\nn\n", "will write 0x03\nContinue? [Y/n]", "w 01 | r 01"),
        ("i2cset -m 2 1 0x50 1 2", "y\n\n", "[y/N]", "w 01 | r 01; w 01 03"),
    ] {
        let ran = user.run_with_input(&format!("--trace {command}"), answer);
        assert_eq!((ran.code, wire(&ran).as_str()), (0, transactions), "{command}");
        assert!(ran.stderr.contains(choices), "{command}: {}", ran.stderr);
    }
}

#[cfg(unix)]
#[test]
fn a_script_runs_through_links_to_the_binary() {
    let user = counting();
    for name in ["i2cdetect", "i2cget.exe", "i2cset", "i2cdump", "i2ctransfer"] {
        std::os::unix::fs::symlink(env!("CARGO_BIN_EXE_led-sign"), user.path(name)).unwrap();
    }
    let script = "i2cset -y 1 0x50 0 0x41 && i2cget.exe -y 1 0x50 0
        case $(i2cdetect -q -y 1) in *' 68 '*) echo clock;; esac
        case $(i2cdump -y 1 0x50 b) in *'00: 41 01 '*) echo dumped;; esac
        i2ctransfer -y 1 w1@0x50 0 r2
        i2cget.exe -y 1 0x20 || echo $?";
    let ran = user.program("/bin/sh").args(["-c", script]).env("PATH", user.path("")).output();
    assert_eq!(ran.unwrap().stdout, b"0x41\nclock\ndumped\n0x41 0x01\n2\n");
}

#[test]
fn the_i2c_commands_point_to_the_tool_whose_arguments_they_were_given() {
    let user = Sandbox::sim();
    for (typed, advised) in [
        ("get -y 1 0x68 0 b", "i2cget -y 1 0x68 0 b"),
        ("get 1 0x68 0", "i2cget 1 0x68 0"),
        ("get 0x68 0 i 8", "i2cget -y 1 0x68 0 i 8"),
        ("set 0x68 8 1 b", "i2cset -y 1 0x68 8 1 b"),
        ("set 0x68 8 0x1234 wp", "i2cset -y 1 0x68 8 0x1234 wp"),
        ("set 0x68 8 c", "i2cset -y 1 0x68 8 c"),
        ("set 0x68 8 '1 2 s'", "i2cset -y 1 0x68 8 1 2 s"),
        ("set -m 8 0x68 8 8", "i2cset -m 8 1 0x68 8 8"),
        ("set 0x50 8 1 b --wide", "i2cset --help"),
        ("dump 0x68 W", "i2cdump -y 1 0x68 W"),
        ("scan -y 1", "i2cdetect -y 1"),
        ("detect -l", "i2cdetect -l"),
        ("transfer 1 r1@0x68", "i2ctransfer 1 r1@0x68"),
    ] {
        let ran = user.run(&format!("--trace i2c {typed}"));
        assert_refused(&ran, &format!("`led-sign {advised}`"));
        assert!(!ran.stderr.contains("0xb") && !ran.stderr.contains("0xc"), "{typed}");
    }
    user.ok("i2c -q set 104 8 0x50 1");
    assert_eq!(user.ok("i2c get -n 2 104 0x08 -q").stdout, "0x50 0x01\n");
}
