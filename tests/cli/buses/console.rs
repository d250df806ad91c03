use super::{arranged, assert_refused, scenarios};
use crate::support::{Ran, Sandbox};
use serde_json::{Value, json};
use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

#[track_caller]
fn script(user: &Sandbox, flags: &str, script: impl AsRef<[u8]>) -> Ran {
    let ran = user.run_with_input(&format!("console {flags}"), script);
    assert_eq!(ran.code, 0, "{}", ran.stderr);
    ran
}

fn results(user: &Sandbox, text: &str) -> Vec<Value> {
    script(user, "--json", text).stdout.lines().map(|line| line.parse().unwrap()).collect()
}

#[test]
fn a_chip_is_chosen_by_its_number_in_the_scan_or_by_address() {
    let results = results(&Sandbox::sim(), "i 0 w 0 0 \"Hi\"\nw 0 0 r 3\n# 0x68 w 8 7 w 8 r");
    assert_eq!(results[1], json!({ "selected": 0x50 }));
    assert_eq!(results[4]["data"], json!([b'H', b'i', 0xFF]));
    assert_eq!(results[8]["data"], json!([7]));
}

#[test]
fn brackets_make_one_transaction_even_over_several_lines() {
    let ran = script(&Sandbox::sim(), "--trace", "[0xA0 0 0 1 2:2]\n[0xA0 0 0\n[0xA1\nr:4]");
    assert_eq!(ran.stdout, "Wrote 5 bytes to 0x50\n0x01 0x02 0x02 0xff\n");
    let last = "i2c 100 kHz: 0x50 write 00 00 | 0x50 read 01 02 02 ff\n";
    assert!(ran.stderr.ends_with(last), "{}", ran.stderr);
}

#[test]
fn a_long_wait_in_brackets_keeps_the_transaction_open() {
    let results = results(&Sandbox::sim(), "[0xA0 0 0 D:5000 7] [0xA0 0 0 [0xA1 r]");
    assert_eq!(results[1]["data"], json!([7]));
}

#[test]
fn brackets_select_an_spi_chip() {
    let user = arranged(&["attach w25x10 --pin D8"]);
    let results = results(&user, "spi cs=d8 speed=4M\n[0x9F r:3] {0x9F 0 r}");
    assert_eq!(results[1]["data"], json!([0xEF, 0x30, 0x11]));
    assert_eq!(results[2]["data"].as_array().unwrap()[1..], [0xEF, 0x30]);
}

#[test]
fn a_script_stops_at_the_line_of_a_nack() {
    let user = Sandbox::sim();
    user.write("probe.txt", "/7\n\n# 0x51 w 0\n\\7\n");
    user.fails("console probe.txt", 4, &["probe.txt: line 3, column 8: no answer at 0x51"]);
    assert_eq!(user.ok("pin read 7").stdout, "1\n");
}

#[test]
fn a_seven_bit_address_in_brackets_is_told_its_eight_bit_form() {
    let ran = Sandbox::sim().run_with_input("console", "[0x50 0]");
    assert!(ran.code == 4 && ran.stderr.contains("0x50 is written 0xa0"), "{}", ran.stderr);
}

#[test]
fn nothing_on_a_bad_line_runs() {
    let user = Sandbox::sim();
    for (text, words) in [
        ("i /13 w 1 300", "stdin: line 1, column 11: `300`"),
        ("\n/13 i frobnicate", "line 2, column 7: unknown command `frobnicate`"),
        ("/13 w 1", "column 5: no chip is selected"),
        ("/13 [0xA0 0\n0", "line 1, column 5: this bracket is never closed"),
        ("/13 \x1b[2J", "<U+001B>"),
    ] {
        assert_refused(&user.run_with_input("console --trace", text), words);
    }
}

#[test]
fn a_script_from_windows_runs_the_same() {
    let (user, text) = (Sandbox::sim(), "\u{FEFF}/7 ; grün\r\n\\7\r\n");
    let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [text.as_bytes(), &utf16, b"/7 ; gr\xFCn\r\n\\7"] {
        assert_eq!(script(&user, "", bytes).stdout, "D7  output  1\nD7  output  0\n");
    }
}

#[test]
fn pins_are_set_listed_and_released() {
    let user = Sandbox::sim();
    let short = script(&user, "", r"pullup 2 pullup 3 >3 >4 ^5 \A2/A3 $ q").stdout;
    assert!(short.contains("D2  <1   D3  >1   D4  >0   D5  >0   D6  <0"), "{short}");
    assert!(script(&user, "", "p").stdout.contains("A3  output  1  1023/1023  5.0"));
    for release in ["z p", "/7 * p"] {
        let list = results(&user, release).pop().unwrap();
        assert!(list["pins"].as_array().unwrap().iter().all(|pin| pin["mode"] == "input"));
    }
}

#[test]
fn a_clock_runs_until_it_is_stopped() {
    let results = results(&Sandbox::sim(), "c 7 100 D:150 p c 7 D:100 p");
    assert_eq!([&results[1]["pins"][5]["level"], &results[3]["pins"][5]["level"]], [1, 0]);
}

#[test]
fn a_fifth_wave_is_refused() {
    let ran = Sandbox::sim().run_with_input("console", "c2 9 c3 9 s4 0 s5 180 c6 9");
    assert!(ran.code == 2 && ran.stderr.contains("column 23: 4 pins already"), "{}", ran.stderr);
}

#[test]
fn the_remaining_minipirate_letters_answer_and_quit_ends_the_script() {
    let stdout = script(&Sandbox::sim(), "", "v f u x y e t ?\nquit\nnonsense").stdout;
    for words in
        ["Supply 5.0", "simulated board", "Up for", "Loaded 18 pins", "eeprom erase", "25 °C"]
    {
        assert!(stdout.contains(words), "{words}: {stdout}");
    }
}

#[test]
fn the_port_is_free_while_the_console_waits_for_a_line() {
    let user = Sandbox::sim();
    let mut console =
        user.command("console").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut answers = BufReader::new(console.stdout.take().unwrap()).lines();
    let mut input = console.stdin.take().unwrap();
    writeln!(input, "/7").unwrap();
    assert_eq!(answers.next().unwrap().unwrap(), "D7  output  1");
    assert_eq!(user.ok("pin read 7").stdout, "1\n");
    drop(input);
    assert!(console.wait().unwrap().success());
}

#[test]
fn a_playing_show_cannot_move_the_pointer_within_a_line() {
    let user = Sandbox::sim().with_profile(scenarios::SHOW_PROFILE);
    scenarios::push_a_show(&user);
    // Left alone, the show would read its next message from this chip during the wait.
    let results = results(&user, "# 0x50 w 0x7F 0 1 2 3\nw 0x7F 0 D:3000 r 3");
    assert_eq!(results[3]["data"], json!([1, 2, 3]));
}

#[test]
fn the_bus_pirate_s_power_command_is_still_a_write_in_a_script() {
    let results = results(&Sandbox::sim(), "scan\nW 5 0h12\nW 5 17\nw 5 r");
    assert_eq!(results[4]["data"], json!([17]));
}

#[cfg(unix)]
#[test]
fn the_prompt_asks_before_the_bus_pirate_s_power_command_writes() {
    use serialport::{SerialPort, TTYPort};
    let (mut keyboard, terminal) = TTYPort::pair().unwrap();
    let stdin = std::fs::File::open(terminal.name().unwrap()).unwrap();
    keyboard.write_all(b"scan\nW 5 16\n\nW 5 17\nn\nW 5 18\ny\nw 5 9\nquit\n").unwrap();
    let user = Sandbox::sim();
    // With no line editing, what is typed ahead is kept.
    let ran = user.command("console --trace").env("TERM", "dumb").stdin(stdin).output().unwrap();
    let said = String::from_utf8(ran.stderr).unwrap();
    let writes: Vec<_> = said.lines().filter_map(|line| line.split_once("write 05 ")).collect();
    assert_eq!(writes.iter().map(|(_, byte)| *byte).collect::<Vec<_>>(), ["12", "09"], "{said}");
    assert_eq!(said.matches("no power supply").count(), 3);
}

#[test]
fn x_and_y_bring_pins_and_waves_back_after_a_power_cut_and_leave_the_show_alone() {
    let user = Sandbox::sim().with_profile("[display]\nkind = 'max7219'");
    user.write("message.txt", "Hi");
    user.ok("push -q message.txt");
    let stored = std::fs::read(user.sim_file("internal.bin")).unwrap();
    let ran = user.run_with_input("console", "y");
    assert!(ran.code == 2 && ran.stderr.contains("no pins have been saved"), "{ran:?}");

    let saved = script(&user, "", "/ 2 \\ 3 pullup 4 c 7 500 c 8 500 < 8 x").stdout;
    assert!(saved.contains("Saved 14 pins"), "{saved}");
    user.ok("sim power-cycle");
    let loaded = results(&user, "/ 8 y .2 .3 . d4 .8 .7 D:600 .7");
    let states =
        loaded[2..].iter().map(|it| format!("{} {}", it["mode"].as_str().unwrap(), it["level"]));
    assert_eq!(
        Vec::from_iter(states),
        ["output 1", "output 0", "pull-up 1", "input 0", "output 0", "output 1"]
    );
    assert_eq!(std::fs::read(user.sim_file("internal.bin")).unwrap(), stored);
}

#[test]
fn t_reads_the_chips_own_temperature() {
    assert_eq!(results(&Sandbox::sim(), "t")[0]["celsius"], 25.0);
}
