//! A sample of each fault on the real image.

use crate::harness::{Line, Shared};
use crate::support::cable::Cable;
use crate::support::faults::{self, Change, LCD, LCD_AND_EEPROM, Mishap, Rig};
use led_sign::testing::sim::Bench;
use std::time::Duration;

impl Rig for Shared {
    type Line = Line;

    fn new(bench: Bench) -> Self {
        Shared::new(crate::nano_on(bench))
    }

    fn line(&self) -> Line {
        Line::open(self)
    }

    fn run_for(&self, time: Duration) {
        self.lock().run_for(time);
    }

    fn reset(&self) {
        self.lock().reset();
    }

    fn power_cycle(&self) {
        let mut nano = self.lock();
        nano.every_millisecond(|_| {});
        nano.power_cycle();
    }

    fn with<T>(&self, visit: impl FnOnce(&mut Bench, Duration) -> T) -> T {
        let mut nano = self.lock();
        let now = nano.now();
        visit(nano.bench(), now)
    }

    fn with_eeprom<T>(&self, visit: impl FnOnce(&mut [u8]) -> T) -> T {
        visit(self.lock().eeprom())
    }

    fn eeprom_writes(&self) -> u32 {
        self.lock().counters().eeprom_writes as u32
    }

    fn fail_during_write(&self, write: u32) {
        let mut failed =
            u32::try_from(self.lock().counters().eeprom_writes).is_ok_and(|writes| writes >= write);
        // A write takes 3.4 ms, so this comes in the middle of one.
        self.lock().every_millisecond(move |nano| {
            if nano.counters().eeprom_writes >= write.into()
                && !std::mem::replace(&mut failed, true)
            {
                nano.power_cycle();
            }
        });
    }
}

#[test]
fn a_repeatable_spi_read_is_right_on_a_clean_line_and_on_a_noisy_one() {
    faults::read_repeatably::<Shared>(2);
}

#[test]
fn noise_costs_time_but_no_byte() {
    for seed in 0..3 {
        faults::transfer::<Shared>(4096, |line| Cable::new(line).noisy(1000, seed)).unwrap();
    }
    assert!(faults::transfer::<Shared>(1024, |line| Cable::new(line).noisy(5, 0)).is_err());
}

#[test]
fn the_link_settles_on_a_rate_that_the_adapter_holds() {
    for baud in [115_200, 500_000] {
        assert_eq!(
            faults::transfer::<Shared>(4096, |line| Cable::new(line).failing_above(baud)),
            Ok(baud)
        );
    }
    assert_eq!(
        faults::transfer::<Shared>(4096, |line| Cable::new(line)
            .failing_under_load_above(1_000_000)),
        Ok(1_000_000)
    );
}

#[test]
fn after_a_kill_an_unplugging_or_a_reset_the_show_resumes_and_the_next_command_works() {
    for mishap in [Mishap::Killed, Mishap::Unplugged, Mishap::Reset] {
        for after in [300, 5500, 11_000] {
            assert!(faults::interrupt_a_push::<Shared>(mishap, after));
        }
    }
    faults::kill_inside_a_write::<Shared>();
}

#[test]
fn a_power_cut_during_a_push_leaves_the_old_show_or_the_new() {
    let change = Change { profiles: [LCD_AND_EEPROM; 2], lines: 8, both_fit: true };
    assert!((1..).take_while(|&nth| faults::cut_the_power::<Shared>(&change, nth)).count() >= 4);
    let change = Change { profiles: [LCD; 2], lines: 1, both_fit: true };
    assert!(
        (1..).step_by(7).take_while(|&nth| faults::cut_the_power::<Shared>(&change, nth)).count()
            >= 3
    );
}

#[test]
fn a_damaged_show_never_plays() {
    faults::damage_the_show::<Shared>(7);
}

#[test]
fn nonsense_with_a_right_checksum_neither_hangs_nor_crashes_the_firmware() {
    faults::play_nonsense::<Shared>(40);
}

#[test]
fn random_bytes_on_the_line_write_nothing_and_the_show_goes_on() {
    faults::flood::<Shared>(40_000);
}
