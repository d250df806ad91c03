//! The board, as a test sees it.

use super::registers::*;
use super::{Counters, HZ, bootloader, core::Core, cycles, peripherals::Peripherals, ram, time};
use led_sign::Pin;
use led_sign::testing::formats::memory_image::{Format, Image};
use led_sign::testing::{bridge::flash::Bootloader, sim::Bench};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

const MILLISECOND: u64 = HZ / 1000;
/// A test fails if the stack comes closer to the statics than this.
const STACK_MARGIN: usize = 128;
/// The Nano's fuses hold the core for this long after a reset.
const START_UP: Duration = Duration::from_millis(65);

type Hook = Box<dyn FnMut(&mut Nano) + Send>;

/// A powered Nano on a bench. It panics if its program crashes, or when it is dropped if the stack
/// came within 128 bytes of the statics.
pub struct Nano {
    core: Core,
    start_up: Duration,
    hook: Option<Hook>,
    next_hook: u64,
    /// The least untouched RAM before the last power cut.
    least_untouched: usize,
}

impl Nano {
    /// A board with no bootloader, which runs the Intel HEX file `program` at once.
    pub fn new(program: impl AsRef<[u8]>, bench: Bench) -> Self {
        Self::build(&[decode(program.as_ref())], 0, Duration::ZERO, bench)
    }

    /// A board as sold: every reset leads to `bootloader`, after the fuses' start-up time.
    pub fn with_bootloader(bootloader: Bootloader, program: Option<&[u8]>, bench: Bench) -> Self {
        let boot = bootloader::load(bootloader);
        let start = boot.start();
        Self::build(&[program.map(decode).unwrap_or_default(), boot], start, START_UP, bench)
    }

    fn build(images: &[Image], reset_address: u32, start_up: Duration, bench: Bench) -> Self {
        let mut core = Core::new(Peripherals::new(bench), reset_address);
        images.iter().for_each(|image| image.overlay(0, core.flash()));
        let mut nano =
            Self { core, start_up, hook: None, next_hook: 0, least_untouched: usize::MAX };
        nano.power_up();
        nano
    }

    /// The time on the bench's clock, which starts at zero and runs through resets and power cuts.
    pub fn now(&self) -> Duration {
        time(self.cycles())
    }

    /// The same time in clock cycles.
    pub fn cycles(&self) -> u64 {
        self.core.cycle()
    }

    /// Lets time pass.
    pub fn run_for(&mut self, time: Duration) {
        self.run(self.cycles() + cycles(time), false);
    }

    /// Runs until `done`, which is asked every 100 µs. False if `limit` passed first.
    #[must_use]
    pub fn run_until(&mut self, limit: Duration, mut done: impl FnMut(&mut Self) -> bool) -> bool {
        let deadline = self.now() + limit;
        while !done(self) {
            if self.now() >= deadline {
                return false;
            }
            self.run_for(Duration::from_micros(100));
        }
        true
    }

    /// Runs until a byte reaches the PC, or the clock reaches `deadline`.
    pub(super) fn run_for_output(&mut self, deadline: Duration) {
        self.run(cycles(deadline), true);
    }

    fn run(&mut self, end: u64, for_output: bool) {
        while self.cycles() < end && (!for_output || self.peripherals().usart.to_pc.is_empty()) {
            let stop = if self.hook.is_some() { end.min(self.next_hook) } else { end };
            self.core.run(stop, for_output);
            if self.cycles() >= self.next_hook
                && let Some(mut hook) = self.hook.take()
            {
                self.next_hook = (self.cycles() / MILLISECOND + 1) * MILLISECOND;
                hook(self);
                self.hook.get_or_insert(hook);
            }
        }
    }

    /// Calls `hook` every simulated millisecond, in place of any earlier one.
    pub fn every_millisecond(&mut self, hook: impl FnMut(&mut Self) + Send + 'static) {
        self.hook = Some(Box::new(hook));
    }

    /// Pulls the reset pin, as DTR and the button do. RAM and the other chips keep their state.
    pub fn reset(&mut self) {
        // With no program to start, Optiboot calls itself until its stack has been all over RAM.
        if self.flash().starts_with(&[0xFF; 2]) {
            self.fill_ram();
        }
        let flags = self.peek(MCUSR) | EXTRF;
        self.restart(flags);
    }

    /// Cuts the power to the board and the bench, and brings it back.
    pub fn power_cycle(&mut self) {
        self.least_untouched = self.untouched_ram();
        let now = self.now();
        self.peripherals().eeprom.lose_power();
        self.bench().power_cycle(now);
        self.power_up();
    }

    fn power_up(&mut self) {
        // The working registers come up in no known state either.
        ram::fill(&mut self.core.data()[..32]);
        self.fill_ram();
        self.restart(PORF);
    }

    fn fill_ram(&mut self) {
        ram::fill(self.ram());
        self.core.lowest_stack_pointer = ram::END;
    }

    fn restart(&mut self, flags: u8) {
        self.core.reset(flags);
        self.core.halted_until = self.cycles() + cycles(self.start_up);
    }

    /// Loses every byte from the PC for a while.
    pub fn deaf_for(&mut self, time: Duration) {
        self.peripherals().usart.deaf_until = self.cycles() + cycles(time);
    }

    /// Sets the rate of the PC's end of the serial line, which starts at 115,200.
    pub fn set_pc_baud(&mut self, baud: u32) {
        self.peripherals().usart.pc_baud = baud;
    }

    /// Queues bytes from the PC.
    pub fn send(&mut self, bytes: &[u8]) {
        let cycle = self.cycles();
        let (peripherals, registers) = self.core.parts();
        peripherals.usart.send(bytes, registers, cycle);
        peripherals.plan();
    }

    /// Takes the bytes that have reached the PC, each with its time.
    pub fn received(&mut self) -> impl Iterator<Item = (Duration, u8)> {
        self.peripherals().usart.to_pc.drain(..).map(|(cycle, byte)| (time(cycle), byte))
    }

    /// The chips and wires around the board.
    pub fn bench(&mut self) -> &mut Bench {
        &mut self.peripherals().bench
    }

    /// The internal EEPROM.
    pub fn eeprom(&mut self) -> &mut [u8] {
        &mut self.peripherals().eeprom.cells
    }

    /// The program memory, bootloader included.
    pub fn flash(&mut self) -> &mut [u8] {
        self.core.flash()
    }

    /// What has gone wrong or worn so far.
    pub fn counters(&mut self) -> Counters {
        self.peripherals().counters
    }

    /// The register or RAM cell at an address in the data space, with no side effect.
    pub fn peek(&mut self, address: usize) -> u8 {
        self.core.data()[address]
    }

    /// The 2 KiB of RAM.
    pub fn ram(&mut self) -> &mut [u8] {
        &mut self.core.data()[ram::START..]
    }

    /// Whether the SPI unit or the I2C unit is on, as each is only inside a transaction.
    pub fn is_using_a_bus(&mut self) -> bool {
        self.peek(SPCR) & SPE != 0 || self.peek(TWCR) & TWEN != 0
    }

    /// Sets the voltage that the converter sees on one of A0 to A7.
    pub fn set_analog(&mut self, pin: Pin, millivolts: u32) {
        let channel = pin.analog_channel().expect("an analog pin");
        self.peripherals().adc.input_millivolts[usize::from(channel)] = millivolts;
    }

    /// Sets the supply voltage, which starts at 5 V.
    pub fn set_supply(&mut self, millivolts: u32) {
        self.peripherals().adc.supply_millivolts = millivolts;
    }

    /// The bytes between the end of the statics and the deepest stack so far.
    pub fn untouched_ram(&mut self) -> usize {
        let lowest = self.core.lowest_stack_pointer;
        ram::untouched(&self.core.data()[ram::START..], lowest).min(self.least_untouched)
    }

    fn peripherals(&mut self) -> &mut Peripherals {
        self.core.parts().0
    }
}

impl Drop for Nano {
    fn drop(&mut self) {
        if !std::thread::panicking() {
            let left = self.untouched_ram();
            assert!(left >= STACK_MARGIN, "the stack came within {left} bytes of the statics");
        }
    }
}

fn decode(program: &[u8]) -> Image {
    Image::decode(program, Format::IntelHex).expect("a program in Intel HEX")
}

/// A handle to a Nano that a line also uses.
#[derive(Clone)]
pub struct Shared(Arc<Mutex<Nano>>);

impl Shared {
    /// Shares `nano`.
    pub fn new(nano: Nano) -> Self {
        Self(Arc::new(Mutex::new(nano)))
    }

    /// The board. Let go of it before the line is used again.
    pub fn lock(&self) -> MutexGuard<'_, Nano> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
