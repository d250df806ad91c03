//! What a scroll step costs and when it comes, seen from outside the firmware.

use crate::harness::{Nano, Shared, connect};
use crate::{Target, report, shared, support::faults::push, support::preview_of};
use led_sign::Pin;
use led_sign::testing::sign::StoredShow;
use led_sign::testing::sim::{Chip, Pins, SpiEvent, SpiSlave};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::op::Op;
use led_sign_protocol::show::Header;
use serde::{Deserialize, Serialize};
use std::{ops::Range, time::Duration};

const STEP: Duration = Duration::from_millis(18);
/// From turning the SPI unit on to the end of a frame's first byte is far less than this.
const LEAD_IN: Duration = Duration::from_micros(500);
const STEPS: usize = 250;
const SAMPLE: Duration = Duration::from_micros(4);
/// MD_Parola's milliseconds for a step, by the number of modules.
const PEER: [(usize, f64); 4] = [(4, 1.28), (8, 2.07), (16, 3.69), (32, 7.31)];
const TWO_ROWS: &str = "[display]\nmodules = 16\nrows = 2\nlayout = 'snake'\n[clock]\nchip = 'ds1307'\n\
    [zones]\nclock = '1-8'\nnews = '9-16'";
const STATICS: Range<usize> = 0x100..0x900;

/// Notes when each frame starts: when LOAD falls for the first digit register.
#[derive(Serialize, Deserialize)]
pub struct Analyser {
    spi: SpiSlave,
    selected: Option<Duration>,
    frames: Vec<Duration>,
}

impl Analyser {
    pub fn attach(nano: &mut Nano) {
        let spi = SpiSlave::new(Pin::SS);
        nano.bench().attach(Box::new(Self { spi, selected: None, frames: Vec::new() }));
    }
}

impl Chip for Analyser {
    fn name(&self) -> String {
        "analyser".into()
    }

    fn watches(&self) -> Pins {
        self.spi.watches()
    }

    fn pins_changed(&mut self, before: Pins, after: Pins, now: Duration) {
        match self.spi.edge(before, after) {
            Some(SpiEvent::Selected) => self.selected = Some(now),
            Some(SpiEvent::Byte(register)) => {
                self.frames.extend(self.selected.take().filter(|_| register == 1))
            }
            _ => {}
        }
    }
}

/// Where the strip is in the chip's RAM, found by writing a mark at the start of the player's.
fn strip_address(nano: &Shared) -> usize {
    const MARK: &[u8] = b"\0\0 a mark";
    let mut bridge = connect(nano);
    let show = StoredShow::require(&mut bridge).unwrap().read(&mut bridge).unwrap();
    // In two halves, so that the whole mark is not in the link's buffers as well.
    bridge
        .run([
            Op::RamWrite { address: 5, data: &MARK[5..] },
            Op::RamWrite { address: 0, data: &MARK[..5] },
        ])
        .unwrap();
    drop(bridge);
    let memory: Vec<u8> = STATICS.map(|address| nano.lock().peek(address)).collect();
    let start =
        STATICS.start + memory.windows(MARK.len()).position(|window| window == MARK).unwrap();
    start + usize::from(Header::read_prefix(&show).unwrap().0.strip.get())
}

pub fn last_frame(nano: &mut Nano) -> Option<Duration> {
    nano.bench().find::<Analyser>().unwrap().frames.last().copied()
}

/// The mean and the longest time of a step, and how far the steps stray from their due times.
/// `lead` goes before the text, which scrolls through these bytes of the strip.
fn measure(profile: &str, lead: &str, cells: Range<usize>) -> [f64; 3] {
    let (nano, text) = (shared(profile), "The quick brown fox jumps over the lazy dog. ".repeat(5));
    push(&mut connect(&nano), profile, &format!("{lead}{{speed=5}} {text}")).unwrap();
    let strip = strip_address(&nano) + cells.start;
    let mut nano = nano.lock();
    nano.run_for(STEP * cells.len() as u32);
    Analyser::attach(&mut nano);

    // A step sends the frame and then makes the next, whose last act is to move the strip's left end.
    let left_end =
        |nano: &mut Nano| -> [u8; 8] { std::array::from_fn(|column| nano.peek(strip + column)) };
    let (mut costs, mut seen) = (Vec::new(), left_end(&mut nano));
    while costs.len() < STEPS {
        nano.run_for(SAMPLE);
        if left_end(&mut nano) != seen {
            let moved = nano.now() + SAMPLE;
            nano.run_for(Duration::from_millis(1));
            seen = left_end(&mut nano);
            costs.extend(last_frame(&mut nano).map(|began| (moved - began).as_secs_f64() * 1e3));
        }
    }
    let frames = &nano.bench().find::<Analyser>().unwrap().frames;
    let offsets = (0..).zip(frames).map(|(step, &began)| (began - STEP * step).as_secs_f64() * 1e3);
    let spread = offsets.clone().fold(f64::MIN, f64::max) - offsets.fold(f64::MAX, f64::min);
    [costs.iter().sum::<f64>() / STEPS as f64, costs.into_iter().fold(0.0, f64::max), spread]
}

pub fn steps() {
    let mut spread = 0.0_f64;
    for (modules, peer) in PEER {
        for storage in ["internal", "24lc256"] {
            let profile = format!("[display]\nmodules = {modules}\n[storage]\nchip = '{storage}'");
            let [mean, longest, strays] = measure(&profile, "", 0..8 * modules);
            let job =
                format!("Scroll step, {modules} MAX7219, {storage} (longest {longest:.2} ms)");
            report(
                &job,
                mean,
                "ms",
                Target::AtMost(peer / 2.0),
                &format!("MD_Parola {peer}"),
                &format!("{:.3}", 0.016 * modules as f64),
            );
            spread = spread.max(strays);
        }
    }
    for storage in ["internal", "24lc256"] {
        let profile = format!("{TWO_ROWS}\n[storage]\nchip = '{storage}'");
        let lead = "{zone=clock effect=static} {time:%T}\n{zone=news}\n";
        let [mean, longest, strays] = measure(&profile, lead, 64..128);
        let job =
            format!("Scroll step, 2 × 8 with a resting clock, {storage} (longest {longest:.2} ms)");
        let peer = PEER[2].1;
        report(&job, mean, "ms", Target::AtMost(peer / 2.0), &format!("MD_Parola {peer}"), "0.256");
        spread = spread.max(strays);
    }
    report(
        "The latest of all those steps",
        spread,
        "ms",
        Target::AtMost(1.0),
        "MD_Parola's longest step 35-41",
        "0",
    );
}

/// The most milliseconds from the start of a frame to the last thing that the firmware does to the
/// strip or on a bus before the next, over a whole pass of `message`.
fn longest_with_upkeep(message: &str) -> f64 {
    let profile = "[storage]\nchip = '24lc256'";
    let nano = shared(profile);
    push(&mut connect(&nano), profile, message).unwrap();
    let strip = strip_address(&nano);
    let mut nano = nano.lock();
    Analyser::attach(&mut nano);
    let cells =
        |nano: &mut Nano| -> [u8; 32] { std::array::from_fn(|column| nano.peek(strip + column)) };
    let end = nano.now()
        + Duration::from_millis(preview_of(profile, message).iter().map(|frame| frame.1).sum())
        + STEP;
    let (mut longest, mut seen, mut frame) = (Duration::ZERO, cells(&mut nano), None);
    let mut step = Duration::ZERO;
    while nano.now() < end {
        nano.run_for(SAMPLE);
        let before = std::mem::replace(&mut seen, cells(&mut nano));
        if before == seen && !nano.is_using_a_bus() {
            continue;
        }
        // The analyser knows a frame only once its first byte has gone, so that is no part of the last.
        let began = last_frame(&mut nano);
        if std::mem::replace(&mut frame, began) != began {
            longest = longest.max(step);
        }
        if let Some(time) =
            began.map(|began| nano.now() + SAMPLE - began).filter(|&time| time < STEP - LEAD_IN)
        {
            step = time;
        }
    }
    longest.as_secs_f64() * 1e3
}

pub fn longest_steps() {
    const TEXT: &str = "The quick brown fox jumps over the lazy dog.";
    let in_font = |font| format!("{{speed=5 font={font}}}\n{TEXT}\n{TEXT}");
    let messages = format!("{{speed=5}} {TEXT}\n---\n{{speed=5}} {TEXT}");
    for (what, message) in [
        ("upkeep included", in_font("normal")),
        ("the same in a stored font", in_font("bold")),
        ("the same from one message to the next", messages),
    ] {
        let job = format!("Longest scroll step, 4 MAX7219, 24lc256, {what}");
        report(
            &job,
            longest_with_upkeep(&message),
            "ms",
            Target::AtMost(1.0),
            "MD_Parola 35-41",
            "0.064",
        );
    }
}

/// The stack is deepest when both interrupts strike while a field is drawn from an outside EEPROM.
pub fn stack() {
    let profile = "[display]\nkind = 'shift-matrix'\n[storage]\nchip = '24lc256'\n[clock]\n[dht22]\n[keypad]\n[status_lcd]";
    let nano = shared(profile);
    let mut bridge = connect(&nano);
    push(
        &mut bridge,
        profile,
        "{speed=10ms hold=50ms}\n{effect=unfold} {time} {$x}\n{effect=spell} {date:%a} {temp}",
    )
    .unwrap();
    let began = bridge.now();
    while bridge.now() < began + Duration::from_secs(20) {
        bridge.run([Op::Echo { data: &[0x55; 64] }, Op::Status {}]).unwrap();
    }
    let untouched = nano.lock().untouched_ram() as f64;
    report(
        "RAM that neither statics nor stack touch",
        untouched,
        "B",
        Target::AtLeast(128.0),
        "",
        "",
    );
}
