//! The Windows build under Wine, against the real image. scripts/check-windows builds it and runs
//! these.

use crate::harness::{Dtr, Nano, Pty};
use crate::support::{Sandbox, background::Background};
use crate::{bench_of, nano_on, sign::rows};
use led_sign::testing::sim::{Chip, models::memory::Eeprom24};
use led_sign::testing::{bridge::flash::Bootloader, formats::firmware};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

const LCD: &str = "[display]\nkind = 'hd44780'\n";

/// A Windows PC with a board on COM12. They share one Wine prefix, so only one may run at a time.
struct Pc {
    pty: Pty,
    user: Sandbox,
    exe: PathBuf,
}

impl Pc {
    fn new(pty: Pty) -> Self {
        let exe = std::env::var_os("LED_SIGN_EXE").expect("run scripts/check-windows").into();
        let pc = Self { pty, user: Sandbox::on("COM12").with_profile(LCD), exe };
        let mut map = pc.program("wine");
        map.args(["reg", "add", r"HKLM\Software\Wine\Ports", "/f", "/v", "COM12", "/d"]);
        assert!(map.arg(pc.pty.path()).status().unwrap().success());
        // Wine reads the ports as it starts. Its services then stay, with none of the test's pipes.
        pc.program("wineserver").arg("--wait").status().unwrap();
        pc.program("wineserver").arg("--persistent").status().unwrap();
        assert!(pc.program("wine").args(["cmd", "/c", "exit"]).status().unwrap().success());
        pc
    }

    fn with_firmware() -> Self {
        Self::new(Pty::new(nano_on(bench_of(LCD))))
    }

    fn program(&self, name: &str) -> Command {
        let mut command = self.user.program(name);
        command
            .env("WINEPREFIX", self.exe.with_file_name("wine"))
            .env("WINEDEBUG", "-all")
            .env("WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe=")
            .env("LC_ALL", "C.UTF-8")
            .env("LED_SIGN_DATA", "data")
            .stdin(Stdio::null())
            .stdout(Stdio::null())
            .stderr(Stdio::null());
        command
    }

    fn start(&self, arguments: &str) -> Background {
        let mut command = self.program("wine");
        command.arg(&self.exe).args(shlex::split(arguments).unwrap());
        Background::start(command)
    }

    #[track_caller]
    fn ok(&self, arguments: &str) {
        succeeds(self.start(arguments));
    }

    #[track_caller]
    fn await_text(&self, text: &str) {
        eventually(text, || self.pty.with(|nano| rows(nano)[0].trim() == text));
    }
}

impl Drop for Pc {
    fn drop(&mut self) {
        let _ = self.program("wineserver").arg("--kill").status();
        let _ = self.program("wineserver").arg("--wait").status();
    }
}

#[track_caller]
fn succeeds(mut command: Background) {
    let (code, stderr) = command.finish();
    assert_eq!(code, Some(0), "{stderr}");
}

/// The limit only keeps a failure from hanging.
#[track_caller]
fn eventually(what: &str, done: impl Fn() -> bool) {
    let began = Instant::now();
    while !done() {
        assert!(began.elapsed() < Duration::from_secs(60), "waited in vain for `{what}`");
        std::thread::sleep(Duration::from_millis(20));
    }
}

#[test]
#[ignore = "scripts/check-windows runs it"]
fn flash_replaces_a_sketch_through_each_bootloader() {
    // `rjmp .-2`. On a blank chip Optiboot would fill RAM with return addresses while Wine starts.
    let idle = b":02000000FFCF30\n:00000001FF\n";
    for bootloader in [Bootloader::Optiboot, Bootloader::Old] {
        let pc = Pc::new(Pty::new(Nano::with_bootloader(bootloader, Some(idle), bench_of(LCD))));
        // A pseudo-terminal does not carry the pulse of DTR.
        pc.pty.reset_at_rate_change(true);
        pc.ok("flash");
        assert!(pc.pty.with(|nano| nano.flash().starts_with(&firmware::image().unwrap())));
    }
}

#[test]
#[ignore = "scripts/check-windows runs it"]
fn push_a_backup_and_the_console_work_with_spaces_and_accents_in_paths() {
    let pc = Pc::with_firmware();
    std::fs::create_dir(pc.user.path("Mis señales")).unwrap();
    pc.user.write("Mis señales/menú del día.txt", "\u{FEFF}{effect=static} Soup\r\n");
    pc.ok(r"push 'Mis señales\menú del día.txt'");
    pc.await_text("Soup");

    let mut console = pc.start("console");
    console.type_line("[0xA0 0x01 0x00 0xCA 0xFE] D:10");
    succeeds(console);

    pc.ok(r"eeprom backup --chip 24lc256 'Mis señales\copia nº 1.bin'");
    let backup = pc.user.read("Mis señales/copia nº 1.bin");
    assert_eq!(backup[0x100..0x102], [0xCA, 0xFE]);
    pc.pty.with(|nano| {
        assert!(nano.bench().find::<Eeprom24>().unwrap().memory().unwrap()[..] == backup)
    });
}

#[test]
#[ignore = "scripts/check-windows runs it"]
fn commands_at_once_take_turns_and_a_waiting_one_closes_the_port() {
    let pc = Pc::with_firmware();
    // Wine lets two programs open a port, so only the lock keeps these sessions apart.
    let backups = ["COM12", "com12", r"'\\.\COM12'"].into_iter().enumerate();
    let backups = backups.map(|(index, port)| {
        pc.start(&format!("--port {port} eeprom backup --chip internal {index}.bin"))
    });
    backups.collect::<Vec<_>>().into_iter().for_each(succeeds);
    for index in 0..3 {
        assert_eq!(pc.user.read(&format!("{index}.bin")), [0xFF; 1024]);
    }

    let mut show = pc.start("show --style effect=static -");
    show.type_line("One");
    pc.await_text("One");
    eventually("a closed port", || !pc.pty.is_open());
    pc.ok("show '{effect=static} Other'");
    pc.await_text("Other");
    show.type_line("Two");
    pc.await_text("Two");
    succeeds(show);
}

#[test]
#[ignore = "scripts/check-windows runs it"]
fn a_waiting_command_keeps_a_port_whose_driver_resets_the_board() {
    let image = Some(firmware::HEX.as_bytes());
    let nano = Nano::with_bootloader(Bootloader::Optiboot, image, bench_of(LCD));
    let pc = Pc::new(Pty::with_dtr(nano, Dtr::MacOs));
    let (before, mut show) = (pc.pty.resets(), pc.start("show --style effect=static -"));
    for line in ["One", "Two", "Three", "Four"] {
        show.type_line(line);
        pc.await_text(line);
    }
    succeeds(show);
    assert_eq!(pc.pty.resets() - before, 3, "the first open, and two more");
}

#[test]
#[ignore = "scripts/check-windows runs it"]
fn hold_and_serprog_say_what_windows_cannot_do() {
    let pc = Pc::with_firmware();
    let (code, stderr) = pc.start("hold").finish();
    assert!(code == Some(2) && stderr.contains("one owner"), "{stderr}");
    let (code, stderr) = pc.start("--port COM99 serprog --listen 0").finish();
    assert!(code == Some(3) && stderr.contains("no TCP"), "{stderr}");
}
