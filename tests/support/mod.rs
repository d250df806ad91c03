//! Runs the `led-sign` binary as a user would, in a folder of its own.
#![allow(dead_code, reason = "each test binary uses its own part of this")]

pub mod background;
pub mod cable;
pub mod calendar;
pub mod faults;
pub mod memories;
pub mod onlooker;
pub mod pictures;
pub mod sniffing;
pub mod specs;
pub mod wrong_part;

use serde_json::Value;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

/// A working folder, a home and a port that no other test shares.
pub struct Sandbox {
    folder: tempfile::TempDir,
    port: String,
}

/// How a run ended.
#[derive(Debug)]
pub struct Ran {
    pub code: i32,
    pub stdout: String,
    pub stdout_bytes: Vec<u8>,
    pub stderr: String,
}

impl Sandbox {
    /// With a new simulated bench. It is stepped, so its time is the same however busy the PC is.
    pub fn sim() -> Self {
        let user = Self::on("sim");
        std::fs::create_dir_all(user.sim_file("")).unwrap();
        std::fs::write(user.sim_file("stepped"), "").unwrap();
        user
    }

    /// With the board on this port.
    pub fn on(port: impl AsRef<Path>) -> Self {
        Self { folder: tempfile::tempdir().unwrap(), port: port.as_ref().to_str().unwrap().into() }
    }

    /// Puts `led-sign.toml` in the working folder.
    pub fn with_profile(self, profile: &str) -> Self {
        self.write("led-sign.toml", profile);
        self
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// A file of the simulated bench, such as `24lc256@0x50.bin`.
    pub fn sim_file(&self, name: &str) -> PathBuf {
        self.path("data/sim").join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    /// Any program, with the sandbox's folder and environment.
    pub fn program(&self, program: impl AsRef<std::ffi::OsStr>) -> Command {
        let mut command = Command::new(program);
        command
            .current_dir(self.folder.path())
            .env("LED_SIGN_PORT", &self.port)
            .env("LED_SIGN_DATA", self.path("data"))
            .env("HOME", self.folder.path())
            .env("XDG_CONFIG_HOME", self.path("config"))
            .env("TZ", "UTC")
            .env_remove("LED_SIGN_CONFIG");
        command
    }

    /// `led-sign` with arguments split as a shell would.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = self.program(env!("CARGO_BIN_EXE_led-sign"));
        command.args(shlex::split(arguments).unwrap());
        command
    }

    pub fn run(&self, arguments: &str) -> Ran {
        self.run_with_input(arguments, "")
    }

    pub fn run_with_input(&self, arguments: &str, input: impl AsRef<[u8]>) -> Ran {
        let mut command = self.command(arguments);
        let mut child = command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref().to_vec());
        // A command that refuses its input may never read all of it.
        std::thread::spawn(move || stdin.write_all(&input));
        let output = child.wait_with_output().unwrap();
        Ran {
            code: output.status.code().unwrap_or(-1),
            stdout: String::from_utf8_lossy(&output.stdout).into(),
            stdout_bytes: output.stdout,
            stderr: String::from_utf8_lossy(&output.stderr).into(),
        }
    }

    /// Lets this many milliseconds pass on the board.
    #[track_caller]
    pub fn wait(&self, millis: u32) {
        let ran = self.run_with_input("console", format!("D:{millis}"));
        assert_eq!(ran.code, 0, "{}", ran.stderr);
    }

    /// Runs a command that must succeed.
    #[track_caller]
    pub fn ok(&self, arguments: &str) -> Ran {
        let ran = self.run(arguments);
        assert_eq!(ran.code, 0, "led-sign {arguments}\n{}", ran.stderr);
        ran
    }

    /// The JSON result of a command that must succeed.
    #[track_caller]
    pub fn json(&self, arguments: &str) -> Value {
        serde_json::from_str(&self.ok(&format!("--json {arguments}")).stdout).unwrap()
    }

    /// Runs a command that must exit with `code`, and say each of `words` on stderr.
    #[track_caller]
    pub fn fails(&self, arguments: &str, code: i32, words: &[&str]) -> Ran {
        let ran = self.run(arguments);
        assert_eq!(ran.code, code, "led-sign {arguments}\n{}", ran.stderr);
        for word in words {
            assert!(
                ran.stderr.contains(word),
                "led-sign {arguments} did not say `{word}`:\n{}",
                ran.stderr
            );
        }
        ran
    }
}

/// The rows and milliseconds of each frame that `preview` gives with these arguments.
pub fn preview(user: &Sandbox, arguments: &str) -> Vec<(Vec<String>, u64)> {
    let frames = user.json(&format!("preview {arguments}"))["frames"].take();
    let frame = |frame: &Value| {
        (serde_json::from_value(frame["rows"].clone()).unwrap(), frame["ms"].as_u64().unwrap())
    };
    frames.as_array().unwrap().iter().map(frame).collect()
}

/// The same for a profile and a message.
pub fn preview_of(profile: &str, message: &str) -> Vec<(Vec<String>, u64)> {
    let user = Sandbox::sim().with_profile(profile);
    user.write("message.txt", message);
    preview(&user, "message.txt")
}

/// 99 messages in four fonts and all effects, with `times` 22,400 characters in lines of 16.
pub fn full_show(times: usize) -> String {
    let mut characters = ('!'..='~').filter(|character| !"{}".contains(*character)).cycle();
    let (mut text, per_message) = (String::new(), 14 * times);
    for line in 0..1400 * times {
        let message = line / per_message;
        if line % per_message == 0 && message < 99 {
            let font = led_sign::testing::formats::font::BUILTIN_NAMES[message % 4];
            text += &format!(
                "---\n{{font={font} speed={} brightness={}}}\n",
                message % 5 + 1,
                message % 3 + 1
            );
        }
        let effect = led_sign::testing::sign::message::Effect::ALL[line % 13];
        text +=
            &format!("{{effect={effect}}} {}\n", characters.by_ref().take(16).collect::<String>());
    }
    text
}

/// Ordinary English of several kinds, each of at least 1,000 characters.
pub const ENGLISH: [&str; 4] = [
    include_str!("texts/story.txt"),
    include_str!("texts/library.txt"),
    include_str!("texts/station.txt"),
    include_str!("texts/recipe.txt"),
];

/// A shop's file with two fonts and the date, which format 1 cannot fit in the Nano's EEPROM.
pub const CAFE: &str = include_str!("texts/cafe.txt");
