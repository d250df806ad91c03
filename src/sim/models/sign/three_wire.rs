//! The TM1638 and the PT6961, after Titan Micro's and Princeton's datasheets.

use super::{contacts::Contacts, noise, saved_while_wired_alike};
use crate::profile::{self, Common, Controller};
use crate::render::{Face, Picture, SevenSegment};
use crate::sim::{Chip, Drive, Pins};
use crate::{Error, Result};
use serde::{Deserialize, Serialize};
use std::time::Duration;

/// The shortest clock period, and the shortest wait between a read command and its first bit.
const MICROSECOND: Duration = Duration::from_micros(1);

/// The pulse width at each brightness, in sixteenths.
const PULSE_WIDTHS: [u16; 8] = [1, 2, 4, 10, 11, 12, 13, 14];

/// What tells the two chips apart.
struct Datasheet {
    name: &'static str,
    /// The grids at power-up, which are all there are.
    grids: u8,
    has_modes: bool,
    key_bytes: u8,
    /// The bits of each of those bytes that have a key.
    key_bits: u8,
}

const TM1638: Datasheet =
    Datasheet { name: "tm1638", grids: 8, has_modes: false, key_bytes: 4, key_bits: 0x77 };
const PT6961: Datasheet =
    Datasheet { name: "pt6961", grids: 7, has_modes: true, key_bytes: 5, key_bits: 0x3F };

fn datasheet(wiring: profile::ThreeWire) -> &'static Datasheet {
    if wiring.controller == Controller::Tm1638 { &TM1638 } else { &PT6961 }
}

/// How often the Nano broke a rule of the datasheet.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Faults {
    /// Clock periods under 1 µs. Edges between which no time passes are not judged.
    pub fast_clocks: u32,
    /// Reads that began less than 1 µs after their command.
    pub hasty_reads: u32,
    /// Data bytes that were dropped because the last data command was a read.
    pub writes_in_read_mode: u32,
}

/// What the clock does while STB is low.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
enum Phase {
    /// Nothing, until STB next falls.
    #[default]
    Idle,
    Command,
    Data,
    Keys {
        keys: u64,
        sent: u8,
    },
}

#[derive(Debug, Default, Serialize, Deserialize)]
struct State {
    ram: Vec<u8>,
    grids: u8,
    on: bool,
    brightness: u8,
    reading: bool,
    fixed_address: bool,
    address: u8,
    phase: Phase,
    incoming: u8,
    bits: u8,
    last_rise: Option<Duration>,
    pulls_low: bool,
    contacts: Contacts,
    faults: Faults,
}

impl State {
    fn power_up(chip: &Datasheet) -> Self {
        let ram = noise::undefined(2 * usize::from(chip.grids));
        Self { ram, grids: chip.grids, ..Self::default() }
    }

    fn clock_rose(&mut self, bit: bool, chip: &Datasheet, now: Duration) {
        let period = self.last_rise.replace(now).map(|last| now.saturating_sub(last));
        if period.is_some_and(|period| !period.is_zero() && period < MICROSECOND) {
            self.faults.fast_clocks += 1;
        }
        self.incoming = self.incoming >> 1 | u8::from(bit) << 7;
        self.bits = (self.bits + 1) % 8;
        match self.phase {
            Phase::Command if self.bits == 0 => self.phase = self.command(self.incoming, chip, now),
            Phase::Data if self.bits == 0 => self.store(self.incoming),
            _ => {}
        }
    }

    fn clock_fell(&mut self, now: Duration) {
        let Phase::Keys { keys, sent } = self.phase else { return };
        if sent == 0 && self.last_rise.is_some_and(|last| now < last + MICROSECOND) {
            self.faults.hasty_reads += 1;
        }
        self.pulls_low = keys & 1 == 0;
        self.phase = Phase::Keys { keys: keys >> 1, sent: sent.saturating_add(1) };
    }

    fn command(&mut self, byte: u8, chip: &Datasheet, now: Duration) -> Phase {
        match byte >> 6 {
            0 => {
                let grids = 4 + (byte & 3);
                // A change of mode turns the display off.
                if chip.has_modes && grids != self.grids {
                    (self.grids, self.on) = (grids, false);
                }
            }
            1 => {
                (self.reading, self.fixed_address) = (byte & 2 != 0, byte & 4 != 0);
                if self.reading {
                    self.contacts.forget_past(now);
                    return Phase::Keys { keys: self.contacts.closed(now), sent: 0 };
                }
            }
            2 => (self.on, self.brightness) = (byte & 8 != 0, byte & 7),
            _ => {
                self.address = byte & 0x0F;
                return Phase::Data;
            }
        }
        Phase::Idle
    }

    fn store(&mut self, byte: u8) {
        if self.reading {
            self.faults.writes_in_read_mode += 1;
        } else if let Some(cell) = self.ram.get_mut(usize::from(self.address)) {
            *cell = byte;
            self.address += u8::from(!self.fixed_address);
        }
    }

    /// The first sixteen segment lines during the turn of a grid.
    fn lit(&self, grid: usize) -> u16 {
        let scanned = self.on && grid < self.grids.into();
        if scanned { u16::from_le_bytes([self.ram[2 * grid], self.ram[2 * grid + 1]]) } else { 0 }
    }
}

/// A TM1638 or PT6961 with its digits and keys. DIO is open drain and has no pull-up here.
#[derive(Debug)]
pub struct ThreeWire {
    wiring: profile::ThreeWire,
    state: State,
}

saved_while_wired_alike!(ThreeWire);

impl ThreeWire {
    /// A chip fresh from power-up.
    pub fn new(wiring: profile::ThreeWire) -> Self {
        Self { wiring, state: State::power_up(datasheet(wiring)) }
    }

    /// The display RAM.
    pub fn ram(&self) -> &[u8] {
        &self.state.ram
    }

    /// The number of grids that the chip scans, which on a PT6961 follows its mode.
    pub fn grids(&self) -> u8 {
        self.state.grids
    }

    /// The faults so far.
    pub fn faults(&self) -> Faults {
        self.state.faults
    }

    /// Plans a press of the key that is read as bit `key % 8` of byte `key / 8`. It bounces for
    /// 4 ms after each end.
    pub fn press(&mut self, key: u8, at: Duration, length: Duration) -> Result<()> {
        let chip = datasheet(self.wiring);
        let exists = |key: &u8| key / 8 < chip.key_bytes && chip.key_bits >> (key % 8) & 1 != 0;
        if !exists(&key) {
            let keys: Vec<String> = (0..64).filter(exists).map(|key| key.to_string()).collect();
            return Err(Error::input(format!("a {} has no key {key}", chip.name))
                .next(format!("use one of {}", keys.join(", "))));
        }
        self.state.contacts.press(key, at, length);
        Ok(())
    }
}

impl Chip for ThreeWire {
    fn name(&self) -> String {
        format!("{}@{}", datasheet(self.wiring).name, self.wiring.stb)
    }

    fn watches(&self) -> Pins {
        Pins::of([self.wiring.stb, self.wiring.clock])
    }

    fn pins_changed(&mut self, before: Pins, after: Pins, now: Duration) {
        let (profile::ThreeWire { stb, clock, data, .. }, state) = (self.wiring, &mut self.state);
        if before.has(stb) != after.has(stb) {
            state.phase = if after.has(stb) { Phase::Idle } else { Phase::Command };
            (state.bits, state.last_rise, state.pulls_low) = (0, None, false);
        } else if !after.has(stb) && after.has(clock) {
            state.clock_rose(before.has(data), datasheet(self.wiring), now);
        } else {
            state.clock_fell(now);
        }
    }

    fn drive(&self, _now: Duration) -> Drive {
        Drive { low: Pins::NONE.with(self.wiring.data, self.state.pulls_low), high: Pins::NONE }
    }

    fn power_cycle(&mut self, _now: Duration) {
        let State { contacts, faults, .. } = std::mem::take(&mut self.state);
        self.state = State { contacts, faults, ..State::power_up(datasheet(self.wiring)) };
    }

    fn picture(&self, _now: Duration) -> Option<Picture> {
        let (wiring, state) = (self.wiring, &self.state);
        let count = usize::from(wiring.digits);
        let places = (0..count).map(|x| wiring.first_digit.place(x, count));
        let digit = |place: usize| match wiring.common {
            Common::Cathode => state.lit(place) as u8,
            Common::Anode => {
                (0..8).map(|grid| ((state.lit(grid) >> place & 1) as u8) << grid).sum()
            }
        };
        let leds = places.clone().filter(|_| wiring.has_leds());
        let face = Face::SevenSegment(SevenSegment {
            digits: places.map(digit).collect(),
            leds: leds.map(|place| state.lit(place) & 0x100 != 0).collect(),
        });
        let brightness = PULSE_WIDTHS[usize::from(state.brightness)] * 100 / 16;
        Some(Picture { face, brightness: brightness as u8 })
    }
}

#[cfg(test)]
mod tests {
    use super::{super::rig::Rig, *};

    const HOLA: [u8; 4] = [0x76, 0x3F, 0x38, 0x77];

    /// Starts a transfer with this clock period and leaves STB low.
    fn begin(rig: &mut Rig, bytes: &[u8], period: Duration) {
        rig.set("D7", false);
        for bit in bytes.iter().flat_map(|byte| (0..8).map(move |n| byte >> n & 1 != 0)) {
            rig.set("D8", false);
            rig.set("D9", bit);
            rig.now += period;
            rig.set("D8", true);
        }
    }

    fn send(rig: &mut Rig, bytes: &[u8]) {
        begin(rig, bytes, MICROSECOND);
        rig.set("D7", true);
    }

    fn showing(profile: &str, grids: &[u8]) -> Rig {
        let mut rig = Rig::new(&format!("digits = 4\n{profile}"));
        send(&mut rig, &[0x40]);
        let ram = (0..8).flat_map(|grid| [grids.get(grid).copied().unwrap_or(0), 0]);
        send(&mut rig, &[0xC0].into_iter().chain(ram).collect::<Vec<_>>());
        send(&mut rig, &[0x8A]);
        rig
    }

    fn face(rig: &Rig) -> SevenSegment {
        let Face::SevenSegment(face) = rig.picture().face else { panic!("not digits") };
        face
    }

    fn read_keys(rig: &mut Rig, bytes: usize, wait_us: u64) -> Vec<u8> {
        begin(rig, &[0x42], MICROSECOND);
        rig.wait_us(wait_us);
        let mut bit = |n: u8| {
            rig.set("D8", false);
            rig.wait_us(1);
            rig.set("D8", true);
            u8::from(rig.read("D9")) << n
        };
        let keys = (0..bytes).map(|_| (0..8).map(&mut bit).sum()).collect();
        rig.set("D7", true);
        keys
    }

    #[test]
    fn hola_shows_with_common_cathode_and_common_anode() {
        for kind in ["kind = 'tm1638'", "kind = 'pt6961'"] {
            let mut rig = showing(kind, &HOLA);
            assert_eq!((face(&rig).digits, rig.picture().brightness), (HOLA.to_vec(), 25));
            assert_eq!(rig.chip::<ThreeWire>().faults(), Faults::default());
            let transposed = [0x0A, 0x0B, 0x0B, 0x06, 0x0F, 0x0F, 0x09];
            assert_eq!(
                face(&showing(&format!("{kind}\ncommon = 'anode'"), &transposed)).digits,
                HOLA
            );
        }
    }

    #[test]
    fn a_qyf_board_has_its_first_digit_on_the_highest_bit() {
        let rig = showing("kind = 'tm1638'\ncommon = 'anode'\nfirst_digit = 'right'", &[0x08]);
        assert_eq!(face(&rig).digits, [1, 0, 0, 0]);
    }

    #[test]
    fn a_fixed_address_stays_and_an_odd_byte_is_an_led() {
        let mut rig = showing("kind = 'tm1638'", &HOLA);
        send(&mut rig, &[0x44]);
        send(&mut rig, &[0xC3, 0, 1]);
        let leds = vec![false, true, false, false];
        assert_eq!(face(&rig), SevenSegment { digits: HOLA.to_vec(), leds });
        send(&mut rig, &[0x80]);
        assert!(rig.picture().is_blank());
    }

    #[test]
    fn a_change_of_mode_turns_a_pt6961_off_and_drops_its_seventh_grid() {
        let mut rig = showing("kind = 'pt6961'\ncommon = 'anode'", &[1; 7]);
        send(&mut rig, &[0x03]);
        assert_eq!(face(&rig).digits[0], 0x7F);
        send(&mut rig, &[0x02]);
        assert!(rig.picture().is_blank());
        send(&mut rig, &[0x88]);
        assert_eq!((face(&rig).digits[0], rig.chip::<ThreeWire>().grids()), (0x3F, 6));
    }

    #[test]
    fn keys_are_read_low_bit_first_and_only_real_ones_can_be_pressed() {
        for (kind, key, missing, bytes) in
            [("tm1638", 12, 3, &[0, 0x10, 0, 0][..]), ("pt6961", 35, 6, &[0, 0, 0, 0, 0x08])]
        {
            let mut rig = Rig::new(&format!("kind = '{kind}'"));
            let chip = rig.chip::<ThreeWire>();
            chip.press(key, Duration::ZERO, Duration::from_millis(50)).unwrap();
            assert!(chip.press(missing, Duration::ZERO, Duration::ZERO).is_err());
            rig.wait_us(10_000);
            assert_eq!(read_keys(&mut rig, bytes.len(), 1), bytes);
            assert_eq!(rig.chip::<ThreeWire>().faults(), Faults::default());
        }
    }

    #[test]
    fn broken_rules_are_counted() {
        let mut rig = showing("kind = 'tm1638'", &HOLA);
        read_keys(&mut rig, 4, 0);
        send(&mut rig, &[0xC0, 0]);
        begin(&mut rig, &[0x40], Duration::from_nanos(900));
        let faults = Faults { fast_clocks: 7, hasty_reads: 1, writes_in_read_mode: 1 };
        assert_eq!(rig.chip::<ThreeWire>().faults(), faults);
        assert_eq!(rig.chip::<ThreeWire>().ram()[0], HOLA[0]);
    }
}
