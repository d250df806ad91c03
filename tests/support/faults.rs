//! Fault scenarios that run on the simulated board and on the real image alike.

use super::cable::{Cable, Dice};
use led_sign::testing::bridge::link::{Batch, Transport};
use led_sign::testing::chips::eeprom::{Eeprom, Part};
use led_sign::testing::profile::Profile;
use led_sign::testing::sign::{self, Destination, Resources, Sign, message, player};
use led_sign::testing::sim::{Bench, Chip, I2cEvent, Layout, models::memory::Eeprom24};
use led_sign::testing::{bridge::bus::spi::Device, sim::Attachment};
use led_sign::{Bridge, ErrorKind, Result};
use led_sign_protocol::op::Op;
use led_sign_protocol::report::Stored;
use led_sign_protocol::show::Header;
use std::{collections::BTreeSet, time::Duration};

pub const LCD: &str = "[display]\nkind = 'hd44780'";
pub const LCD_AND_EEPROM: &str = "[display]\nkind = 'hd44780'\n[storage]\nchip = '24lc256'";

/// A board that runs in simulated time. Clones are the same board.
pub trait Rig: Clone + Send + 'static {
    type Line: Transport + 'static;
    fn new(bench: Bench) -> Self;
    /// A newly opened port.
    fn line(&self) -> Self::Line;
    fn run_for(&self, time: Duration);
    fn reset(&self);
    fn power_cycle(&self);
    /// Looks at the chips, and the time.
    fn with<T>(&self, visit: impl FnOnce(&mut Bench, Duration) -> T) -> T;
    fn with_eeprom<T>(&self, visit: impl FnOnce(&mut [u8]) -> T) -> T;
    /// The write cycles of the Nano's EEPROM so far.
    fn eeprom_writes(&self) -> u32;
    /// Makes the power fail during this one of them, once the line is cut as well.
    fn fail_during_write(&self, write: u32);
}

pub fn parse(profile: &str) -> Profile {
    Profile::parse(profile, "".as_ref()).unwrap()
}

fn rig<R: Rig>(profile: &str) -> R {
    R::new(Layout::default().bench(&parse(profile), Duration::ZERO).unwrap())
}

pub fn over(line: impl Transport + 'static) -> Result<Bridge> {
    Bridge::over(Box::new(line), u32::MAX)
}

pub fn compile(profile: &Profile, message: &str) -> sign::Show {
    let resources = Resources { profile, folder: "".as_ref() };
    sign::compile(
        &message::parse(message).unwrap(),
        &Sign::of(profile).unwrap(),
        resources,
        Destination::Stored,
    )
    .unwrap()
}

/// Pushes a message through the library.
pub fn push(bridge: &mut Bridge, profile: &str, message: &str) -> Result<sign::PushReport> {
    let profile = parse(profile);
    sign::push(bridge, &profile, &compile(&profile, message), &mut Vec::new())
}

fn chip_writes(rig: &impl Rig) -> u32 {
    rig.with(|bench, _| bench.find::<Eeprom24>().unwrap().write_cycles())
}

/// Everything but blanks that the LCD shows in the next while.
fn texts(rig: &impl Rig, time: Duration) -> Vec<String> {
    let text_after = |millis| {
        rig.run_for(Duration::from_millis(millis));
        rig.with(|bench, now| bench.pictures(now).next().unwrap().rows()[0].trim().to_owned())
    };
    // A text that does not last for 2 ms was caught while it was being sent.
    let look = |_| Some(text_after(23)).filter(|text| *text == text_after(2));
    (0..time.as_millis() / 25)
        .filter_map(look)
        .filter(|text| !text.is_empty())
        .collect::<BTreeSet<_>>()
        .into_iter()
        .collect()
}

/// Writes and reads a 24LC256 and a clock's RAM. Whatever succeeds must be right, and written once.
pub fn transfer<R: Rig>(size: usize, cable: impl FnOnce(R::Line) -> Cable<R::Line>) -> Result<u32> {
    let rig: R = rig("");
    rig.with(|bench, _| bench.i2c_log = Some(Vec::new()));
    let data = Dice(7).bytes(size);
    let result = over(cable(rig.line())).and_then(|mut bridge| {
        let mut eeprom = Eeprom::i2c("24lc256".parse()?, Part::USUAL_ADDRESS, 400);
        eeprom.write_unguarded(&mut bridge, 0, &data, &vec![0xFF; size], &mut |_| {})?;
        assert_eq!(chip_writes(&rig) as usize, size / 64);
        assert_eq!(eeprom.read(&mut bridge, 0..size as u32)?, data);
        let baud = bridge.link().baud();
        // One transaction across many requests, whose data must not be read twice either.
        let mut long_read = Batch::from([
            Op::I2cStart { address: 0xA0, khz: 400 },
            Op::I2cWrite { data: &[0, 0] },
            Op::I2cStart { address: 0xA1, khz: 400 },
        ]);
        long_read.i2c_read(1024, false).push(Op::I2cStop {});
        assert_eq!(bridge.run(long_read)?, data[..1024]);
        for count in 0..40 {
            bridge.run([
                Op::I2cStart { address: 0xD0, khz: 100 },
                Op::I2cWrite { data: &[8, count] },
                Op::I2cStop {},
            ])?;
        }
        Ok(baud)
    });
    let log = rig.with(|bench, _| bench.i2c_log.take().unwrap());
    let counts = log.windows(3).filter_map(|events| match *events {
        [I2cEvent::Start(0xD0, _), _, I2cEvent::Write(count)] => Some(count),
        _ => None,
    });
    let counts: Vec<u8> = counts.collect();
    assert_eq!(
        counts,
        (0..if result.is_ok() { 40 } else { counts.len() as u8 }).collect::<Vec<_>>()
    );
    rig.with(|bench, _| {
        let chip = bench.find::<Eeprom24>().unwrap();
        let cycles = chip.write_cycles() as usize;
        let memory = chip.memory().unwrap();
        assert!(
            memory[..64 * cycles] == data[..64 * cycles]
                && memory[64 * cycles..].iter().all(|&byte| byte == 0xFF)
        );
    });
    result
}

/// Reads a 25LC256 in one transaction: once with no noise, and then with each of `seeds`.
pub fn read_repeatably<R: Rig>(seeds: u64) {
    let data = Dice(5).bytes(8192);
    for seed in 0..=seeds {
        let mut chip = Attachment::of("25lc256").model(Duration::ZERO).unwrap();
        chip.memory().unwrap()[0x100..][..data.len()].copy_from_slice(&data);
        let rig = R::new(Bench::default());
        rig.with(|bench, _| bench.attach(chip));
        let cable = Cable::new(rig.line());
        let mut bridge = over(if seed == 0 { cable } else { cable.noisy(3000, seed) }).unwrap();
        let device = Device::default().with_speed(8_000_000).unwrap();
        assert!(device.read_repeatably(&mut bridge, &[3, 1, 0], 8192).unwrap() == data, "{seed}");
    }
}

/// How a command comes to a sudden end.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mishap {
    /// The tool is killed, or the cable of a board with its own supply is pulled.
    Killed,
    /// The cable that also feeds the board is pulled.
    Unplugged,
    /// The board resets while the tool goes on.
    Reset,
}

/// Interrupts a push after so many bytes. False if the push was over by then.
pub fn interrupt_a_push<R: Rig>(mishap: Mishap, after: usize) -> bool {
    let rig: R = rig(LCD_AND_EEPROM);
    push(&mut over(rig.line()).unwrap(), LCD_AND_EEPROM, "{effect=static} Old").unwrap();
    let new = "{effect=static} New\n".repeat(500);
    let (board, mut struck) = (rig.clone(), false);
    let cable = Cable::new(rig.line()).cut_when(move |crossed| {
        let strikes = crossed >= after && !std::mem::replace(&mut struck, crossed >= after);
        match mishap {
            Mishap::Unplugged if strikes => board.power_cycle(),
            Mishap::Reset if strikes => board.reset(),
            _ => {}
        }
        strikes && mishap != Mishap::Reset
    });
    let result = over(cable).and_then(|mut bridge| push(&mut bridge, LCD_AND_EEPROM, &new));
    if let Err(error) = &result {
        assert_eq!(error.kind(), ErrorKind::Link, "{mishap:?} after {after}: {error}");
        assert!(
            mishap != Mishap::Reset || error.cause().contains("reset"),
            "after {after}: {error}"
        );
    }

    // The show resumes with no PC.
    rig.run_for(Duration::from_millis(2500));
    rig.with(|bench, _| bench.i2c_log = Some(Vec::new()));
    let shown = texts(&rig, Duration::from_millis(400));
    assert!(
        shown == ["New"] || shown == ["Old"] && result.is_err(),
        "{mishap:?} after {after}: {shown:?}"
    );
    assert!(rig.with(|bench, _| {
        bench.i2c_log.take().unwrap().contains(&I2cEvent::Start(0x27 << 1, true))
    }));
    push(&mut over(rig.line()).unwrap(), LCD_AND_EEPROM, "{effect=static} Next").unwrap();
    assert_eq!(texts(&rig, Duration::from_millis(100)), ["Next"]);
    result.is_err()
}

/// A tool that is killed at a high rate, inside a transaction, leaves nothing in the next one's way.
pub fn kill_inside_a_write<R: Rig>() {
    let rig: R = rig("");
    let mut bridge = over(rig.line()).unwrap();
    bridge.link().speed_up().unwrap();
    bridge
        .run([Op::I2cStart { address: 0xA0, khz: 400 }, Op::I2cWrite { data: &[0, 0, 1, 2, 3] }])
        .unwrap();
    std::mem::forget(bridge);
    let mut next = over(rig.line()).unwrap();
    assert_eq!(next.run([Op::I2cProbe { address: 0xA1, khz: 100 }]).unwrap(), [1]);
    assert_eq!(chip_writes(&rig), 0);
}

/// A change from one stored show to another.
pub struct Change {
    pub profiles: [&'static str; 2],
    /// How many lines each show has.
    pub lines: usize,
    pub both_fit: bool,
}

/// Cuts the power during the nth write of a push. False if the push has fewer.
pub fn cut_the_power<R: Rig>(change: &Change, nth: u32) -> bool {
    let [before, after] = change.profiles;
    let rig: R = rig(LCD_AND_EEPROM);
    // Two earlier shows, so that both roots have been used.
    for text in ["Older", "Old"] {
        push(
            &mut over(rig.line()).unwrap(),
            before,
            &format!("{{effect=static}} {text}\n").repeat(change.lines),
        )
        .unwrap();
    }
    let writes = |rig: &R| rig.eeprom_writes() + chip_writes(rig);
    let (board, fatal) = (rig.clone(), writes(&rig) + nth);
    let cable = Cable::new(rig.line()).cut_when(move |_| {
        board.fail_during_write(fatal.saturating_sub(chip_writes(&board)));
        writes(&board) >= fatal
    });
    let mut copies = Vec::new();
    let profile = parse(after);
    let show = compile(&profile, &"{effect=static} Fresh\n".repeat(change.lines));
    let result = sign::push(&mut over(cable).unwrap(), &profile, &show, &mut copies);
    let saved = copies.last().is_some_and(|contents| {
        let old = sign::show_in_image(contents).and_then(sign::decompile);
        old.is_ok_and(|old| message::write(&old).contains("Old\n"))
    });
    rig.power_cycle();
    let shown = texts(&rig, Duration::from_millis(400));
    if shown.is_empty() {
        let status = player::settled_status(&mut over(rig.line()).unwrap()).unwrap();
        assert!(
            !change.both_fit && saved && player::problem(&status).is_some(),
            "dark after write {nth}"
        );
    } else {
        assert!(
            shown == ["Fresh"] || shown == ["Old"] && result.is_err(),
            "after write {nth}: {shown:?}"
        );
    }
    result.is_err()
}

/// Damages every `stride`th byte of a stored show in turn. None of them may play.
pub fn damage_the_show<R: Rig>(stride: usize) {
    let rig: R = rig(LCD);
    push(&mut over(rig.line()).unwrap(), LCD, "{effect=static} Año {time}\n---\n{$x}").unwrap();
    let good = rig.with_eeprom(|cells| cells.to_vec());
    let length = sign::show_in_image(&good).unwrap().len();
    let writes = (rig.eeprom_writes(), chip_writes(&rig));
    for place in (0..16).chain(32..32 + length).step_by(stride) {
        rig.with_eeprom(|cells| cells[place] ^= 1 << (place % 8));
        rig.power_cycle();
        assert_eq!(texts(&rig, Duration::from_millis(150)), [""; 0], "byte {place}");
        let expected = if place < 16 { Stored::Absent } else { Stored::Damaged };
        assert_eq!(
            player::settled_status(&mut over(rig.line()).unwrap()).unwrap().stored,
            expected as u8
        );
        rig.with_eeprom(|cells| cells.copy_from_slice(&good));
    }
    assert_eq!((rig.eeprom_writes(), chip_writes(&rig)), writes);
    rig.power_cycle();
    assert_eq!(texts(&rig, Duration::from_millis(200)), ["Año --:--"]);
}

/// Plays shows whose CRC is right and whose bytes are not. The firmware must stay alive.
pub fn play_nonsense<R: Rig>(rounds: u64) {
    let profile = parse("[keypad]");
    let good = compile(
        &profile,
        "Hi {time:%p}\n{effect=unfold hold=50ms} {$x} {temp}\n---\n{days=mon} a\nb",
    );
    let rig: R = rig("");
    for seed in 0..rounds {
        let (mut dice, mut show) = (Dice(seed), good.clone());
        for _ in 0..=dice.below(6) {
            // Half of the damage goes to the header, where it does the most.
            let reach =
                if dice.below(2) == 0 { size_of_val(&good.header) } else { good.bytes.len() };
            show.bytes[dice.below(reach as u64) as usize] = dice.below(256) as u8;
        }
        if seed == 0 {
            show = good.clone();
            show.bytes[std::mem::offset_of!(Header, width) + 1] = 0xFF;
        }
        let image = sign::image(&show, &profile).unwrap();
        rig.with_eeprom(|cells| cells[..image.len()].copy_from_slice(&image));
        rig.power_cycle();
        rig.run_for(Duration::from_millis(600));
        let asked = rig.with(|_, now| now);
        assert_eq!(
            over(rig.line()).unwrap().status().unwrap().stored,
            Stored::Ready as u8,
            "seed {seed}"
        );
        // A width of 65,000 would keep the link waiting for seconds with each frame.
        assert!(seed != 0 || rig.with(|_, now| now) - asked < Duration::from_millis(200));
        let _ = sign::decompile(&show.bytes);
    }
}

/// Pours random bytes into a playing board.
pub fn flood<R: Rig>(count: usize) {
    let rig: R = rig(LCD_AND_EEPROM);
    push(&mut over(rig.line()).unwrap(), LCD_AND_EEPROM, "{effect=static hold=100ms}\nTick\nTock")
        .unwrap();
    let writes = (rig.eeprom_writes(), chip_writes(&rig));
    let mut line = rig.line();
    line.write(&Dice(3).bytes(count)).unwrap();
    assert_eq!(
        texts(&rig, Duration::from_secs(10) * count as u32 / 115_200)
            .iter()
            .filter(|text| ["Tick", "Tock"].contains(&text.as_str()))
            .count(),
        2
    );
    assert_eq!(over(line).unwrap().run([Op::Echo { data: b"alive" }]).unwrap(), b"alive");
    assert_eq!((rig.eeprom_writes(), chip_writes(&rig)), writes);
}
