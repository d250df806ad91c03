//! Exit code 0 means that the whole job was done, whatever becomes of the output.

use crate::support::Sandbox;
use serde_json::json;
use std::io::{self, BufRead, BufReader, Write};
use std::net::TcpStream;
use std::process::{Command, Stdio};

/// A pipe that nobody reads.
fn closed() -> Stdio {
    let (_, mut writer) = io::pipe().unwrap();
    // Another test's child holds the other end between its fork and its exec.
    while writer.write_all(&[0]).is_ok() {}
    writer.into()
}

/// The exit code and stderr.
fn ending(command: &mut Command) -> (i32, String) {
    let output = command.output().unwrap();
    (output.status.code().unwrap(), String::from_utf8(output.stderr).unwrap())
}

#[track_caller]
fn assert_ends(command: &mut Command, code: i32, words: &str) {
    let (found, stderr) = ending(command);
    assert!(found == code && stderr.contains(words), "{command:?} gave {found}: {stderr}");
}

/// Twenty lines that each write a byte of the clock's RAM, and print that they did.
fn twenty_writes() -> String {
    (0..20).map(|index| format!("[0xD0 {} 7]\n", 8 + index)).collect()
}

#[test]
fn a_command_that_only_prints_ends_quietly() {
    let user = Sandbox::sim().with_profile(
        "[screen]\n[keypad]\nrows = ['D2', 'D3', 'D4', 'D5']\ncolumns = ['A0', 'A1', 'A2', 'A3']",
    );
    user.ok("sim set --pressure 1000");
    user.ok("sim touch 1 1");
    user.ok("keys --timeout 0");
    user.ok("sim press 7");
    for command in [
        "keys",
        "screen touch",
        "sensor bmp180 --every 10ms",
        "sensor bmp180 --every 10ms --csv",
        "font show normal",
        "font export normal",
        "eeprom dump --chip internal",
        "--help",
    ] {
        assert_eq!(
            ending(user.command(command).arg("-q").stdout(closed())),
            (0, "".into()),
            "{command}"
        );
    }
}

#[test]
fn a_failure_keeps_its_exit_code() {
    let user = Sandbox::sim();
    user.write("zero.bin", [0]);
    assert_ends(
        user.command("--json eeprom verify --chip internal zero.bin").stdout(closed()),
        1,
        "does not match",
    );
    user.ok("sim set --fault absent");
    assert_ends(user.command("sensor dht22 --every 2s").stdout(closed()), 4, "1 of 1 readings");
    user.write("script.txt", "p\n# 0x51 w 0");
    assert_ends(user.command("console script.txt").stdout(closed()), 4, "no answer at 0x51");
    user.ok("sim attach stuck-sda");
    assert_ends(user.command("doctor").stdout(closed()), 4, "failed checks");
    assert_ends(user.command("doctor").stdout(closed()).stderr(closed()), 4, "");
}

#[test]
fn a_script_in_a_file_runs_to_its_end() {
    let user = Sandbox::sim();
    user.write("script.txt", twenty_writes());
    assert_ends(
        user.command("--trace console script.txt").stdout(closed()).stderr(closed()),
        0,
        "",
    );
    assert_eq!(user.json("clock ram --length 20")["data"], json!(vec![7; 20]));
}

#[test]
fn a_job_that_is_cut_short_says_so() {
    let user = Sandbox::sim().with_profile("[screen]");
    user.write("script.txt", twenty_writes());
    let script = std::fs::File::open(user.path("script.txt")).unwrap();
    assert_ends(
        user.command("console").stdin(script).stdout(closed()),
        1,
        "line 2 and the rest were not run",
    );
    assert_ends(
        user.command("eeprom backup --chip internal -").stdout(closed()),
        1,
        "not complete",
    );
    user.ok("sim touch 120 200");
    assert_ends(user.command("screen dashboard").stdout(closed()), 1, "has stopped");
}

/// Runs `test` on a sign with a brightness of its own, and checks that the sign is put back.
fn test_pattern(stdout: Stdio, code: i32) {
    let user = Sandbox::sim();
    user.write("message.txt", "{effect=static} Hi");
    assert_ends(user.command("push message.txt").stdout(closed()), 0, "Stored");
    user.ok("brightness 100%");
    let before = user.json("sim view --now");
    assert_ends(user.command("test").stdout(stdout), code, "");
    assert_eq!(user.json("sim view --now"), before);
}

#[test]
fn the_test_pattern_gives_the_sign_back() {
    test_pattern(closed(), 0);
}

#[cfg(target_os = "linux")]
#[test]
fn output_that_cannot_be_written_is_a_failure() {
    let user = Sandbox::sim();
    let full = || std::fs::File::options().write(true).open("/dev/full").unwrap();
    for command in ["info", "doctor", "flash --export -", "--help", "--version"] {
        assert_ends(user.command(command).stdout(full()), 1, "cannot write to stdout");
    }
    test_pattern(full().into(), 1);
    user.fails("flash --export /dev/full", 1, &["cannot write /dev/full", "make room"]);
    user.ok("sim attach stuck-sda");
    assert_ends(user.command("doctor").stdout(full()), 4, "failed checks");
}

#[cfg(unix)]
#[test]
fn an_output_file_that_is_a_broken_pipe_is_a_failure() {
    let user = Sandbox::sim();
    assert!(user.program("mkfifo").arg("pipe").status().unwrap().success());
    let pipe = user.path("pipe");
    let reader = std::thread::spawn(|| drop(std::fs::File::open(pipe)));
    // As HEX, this is more than a pipe holds.
    user.fails("eeprom backup --chip 24lc256 --format hex pipe", 1, &["broken pipe"]);
    reader.join().unwrap();
}

#[test]
fn serprog_fails_if_its_one_client_leaves_in_the_middle_of_a_command() {
    let user = Sandbox::sim();
    let mut server = user.command("--json serprog --listen 0 --cs D9 --once");
    let mut server = server.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    let ready = BufReader::new(server.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    let port = ready.parse::<serde_json::Value>().unwrap()["tcp_port"].as_u64().unwrap();
    TcpStream::connect(("127.0.0.1", port as u16)).unwrap().write_all(&[0x13, 4]).unwrap();
    assert_eq!(server.wait().unwrap().code(), Some(1));
}
