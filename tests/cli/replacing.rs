//! A file of the user's is replaced only with `--force`, or after a copy is saved.

use crate::support::Sandbox;
use led_sign::testing::formats::memory_image::{Format, Image};
use std::{fs, io::Write, process::Stdio};

/// Commands that need no `--force`, each with a file that it writes.
const REPLACERS: [(&str, &str); 7] = [
    ("build message.txt -o show.hex", "show.hex"),
    ("build message.txt --layout televid -o sign.hex", "sign.hex"),
    ("preview message.txt -o sign.gif", "sign.gif"),
    ("sim view -o view.png", "view.png"),
    ("sim view --now -o now.png", "now.png"),
    ("sim screenshot screen.png", "screen.png"),
    ("man .", "led-sign-push.1"),
];

fn user() -> Sandbox {
    let user = Sandbox::sim();
    user.write("message.txt", "{effect=static} Hi");
    user.ok("sim attach ili9341 --pin D8");
    user
}

/// A HEX file with a gap, as a program with a bootloader has.
fn precious() -> Vec<u8> {
    Image::from_runs([(0, [1, 2]), (0x7000, [3, 4])]).unwrap().encode(Format::IntelHex)
}

/// The contents of the copies that a command saves.
#[track_caller]
fn copies(user: &Sandbox, command: &str) -> Vec<Vec<u8>> {
    let ran = user.ok(&format!("--quiet --json {command}"));
    let json: serde_json::Value = ran.stdout.parse().unwrap();
    let paths = json["saved"].as_array().unwrap().iter().map(|path| path.as_str().unwrap());
    paths
        .inspect(|path| assert!(ran.stderr.contains(path), "{command}: {}", ran.stderr))
        .map(|path| user.read(path))
        .collect()
}

#[test]
fn a_file_in_the_way_is_saved_once_even_where_a_result_was_before() {
    let user = user();
    for (command, file) in REPLACERS {
        assert!(copies(&user, command).is_empty(), "{command}");
        let result = user.read(file);
        user.write(file, precious());
        assert_eq!(copies(&user, command), [precious()], "{command}");
        assert_eq!(user.read(file), result, "{command}");
    }
    assert_eq!(fs::read_dir(user.path("data/saved")).unwrap().count(), REPLACERS.len());
}

#[test]
fn neither_an_earlier_result_nor_the_same_contents_are_copied() {
    let user = user();
    let televid = ("build message.txt --layout televid -o sign.bin", "sign.bin");
    for (command, file) in [REPLACERS[0], REPLACERS[1], REPLACERS[2], televid] {
        user.write("message.txt", "One");
        user.ok(command);
        let first = user.read(file);
        user.write("message.txt", "Two");
        user.ok(command);
        assert_ne!(user.read(file), first);
    }
    fs::remove_dir_all(user.path("data/written")).unwrap();
    user.ok(REPLACERS[0].0);
    user.write("show.hex", precious());
    user.ok("build message.txt -o show.hex --force");
    assert!(!user.path("data/saved").exists());
}

#[test]
fn a_backup_that_ends_with_its_show_is_saved_before_a_build_replaces_it() {
    let user = user();
    // The show follows the two roots.
    let length = 32 + user.json("push message.txt")["bytes"].as_u64().unwrap();
    user.ok(&format!("eeprom backup --chip internal --length {length} backup.bin"));
    let backup = user.read("backup.bin");
    user.write("message.txt", "Other");
    assert_eq!(copies(&user, "build message.txt -o backup.bin"), [backup]);
}

#[test]
fn with_no_data_folder_the_copy_goes_beside_the_file() {
    let user = Sandbox::on("no-such-port");
    user.write("message.txt", "Hi");
    user.write("data", "not a folder");
    user.write("show.hex", precious());
    assert_eq!(copies(&user, REPLACERS[0].0), [precious()]);
}

#[test]
fn pull_spares_a_file_that_appears_while_it_waits() {
    let user = user();
    let mut image = user.ok("build message.txt -o -").stdout_bytes;
    image.resize(256 << 10, 0xFF);
    let mut pull = user.command("pull --from - -o new.txt");
    let mut pull = pull.stdin(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    // This is more than a pipe holds, so `pull` is past its first check when the write ends.
    pull.stdin.as_ref().unwrap().write_all(&image).unwrap();
    user.write("new.txt", "mine");
    assert_eq!((pull.wait().unwrap().code(), user.read("new.txt")), (Some(2), b"mine".into()));
}
