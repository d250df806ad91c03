//! Bad cables, resets, power cuts and damage, on the simulated board.

use crate::support::cable::{Cable, Dice};
use crate::support::faults::{self, Change, LCD, LCD_AND_EEPROM, Mishap, Rig};
use led_sign::ErrorKind;
use led_sign::testing::chips::eeprom::{Eeprom, Job, Part};
use led_sign::testing::sim::{Bench, Machine, SimLine};
use led_sign::testing::{formats::memory_image::Image, sim::Attachment};
use std::time::Duration;

#[derive(Clone)]
pub struct Sim(SimLine);

impl Rig for Sim {
    type Line = SimLine;

    fn new(bench: Bench) -> Self {
        Self(SimLine::new(Machine::new(bench)))
    }

    fn line(&self) -> SimLine {
        self.0.clone()
    }

    fn run_for(&self, time: Duration) {
        self.0.machine().run_for(time);
    }

    fn reset(&self) {
        self.0.machine().reset();
    }

    fn power_cycle(&self) {
        self.0.machine().power_cycle();
    }

    fn with<T>(&self, visit: impl FnOnce(&mut Bench, Duration) -> T) -> T {
        let mut machine = self.0.machine();
        let now = machine.now();
        visit(machine.bench(), now)
    }

    fn with_eeprom<T>(&self, visit: impl FnOnce(&mut [u8]) -> T) -> T {
        visit(&mut self.0.machine().board.eeprom)
    }

    fn eeprom_writes(&self) -> u32 {
        self.0.machine().board.eeprom_writes
    }

    fn fail_during_write(&self, write: u32) {
        self.0.machine().board.failing_write = Some(write);
    }
}

#[test]
fn a_repeatable_spi_read_is_right_on_a_clean_line_and_on_a_noisy_one() {
    faults::read_repeatably::<Sim>(20);
}

#[test]
fn with_one_bad_byte_in_1000_every_transfer_is_right_and_no_write_happens_twice() {
    for seed in 0..40 {
        faults::transfer::<Sim>(8192, |line| Cable::new(line).noisy(1000, seed))
            .unwrap_or_else(|error| panic!("seed {seed}: {error}"));
    }
}

#[test]
fn with_more_noise_a_transfer_is_right_or_fails_as_a_lost_link() {
    let transfer =
        |(one_in, seed)| faults::transfer::<Sim>(2048, |line| Cable::new(line).noisy(one_in, seed));
    let cases =
        [200, 50, 10, 2].into_iter().flat_map(|one_in| (0..10).map(move |seed| (one_in, seed)));
    let (done, failed): (Vec<_>, Vec<_>) = cases.map(transfer).partition(Result::is_ok);
    assert!(!done.is_empty() && !failed.is_empty());
    assert!(failed.into_iter().all(|result| result.unwrap_err().kind() == ErrorKind::Link));
}

#[test]
fn the_link_settles_on_the_fastest_rate_that_the_adapter_holds() {
    for baud in [115_200, 250_000, 500_000, 1_000_000, 2_000_000] {
        assert_eq!(
            faults::transfer::<Sim>(8192, |line| Cable::new(line).failing_above(baud)),
            Ok(baud)
        );
        assert_eq!(
            faults::transfer::<Sim>(8192, |line| Cable::new(line).failing_under_load_above(baud)),
            Ok(baud)
        );
    }
}

#[test]
fn after_a_kill_an_unplugging_or_a_reset_at_any_point_the_show_resumes_and_the_next_command_works()
{
    for mishap in [Mishap::Killed, Mishap::Unplugged, Mishap::Reset] {
        // A prime step, so that the cut falls in every part of a frame.
        let interrupted = (50..)
            .step_by(199)
            .take_while(|&after| faults::interrupt_a_push::<Sim>(mishap, after))
            .count();
        assert!(interrupted > 50, "{mishap:?}: {interrupted}");
    }
    faults::kill_inside_a_write::<Sim>();
}

#[test]
fn after_a_pulled_cable_a_second_restore_writes_only_what_is_left() {
    let image = Dice(9).bytes(8192);
    let mut chip = Attachment::of("24c64").model(Duration::ZERO).unwrap();
    chip.memory().unwrap().copy_from_slice(&Dice(10).bytes(8192));
    let sim = Sim::new(Bench::default());
    sim.with(|bench, _| bench.attach(chip));
    let cells = || sim.with(|bench, _| bench.chips().next().unwrap().memory().unwrap().to_vec());
    let restore = |cable| {
        let (bridge, saved) = (&mut faults::over(cable)?, &mut Vec::new());
        let mut eeprom = Eeprom::i2c("24c64".parse()?, Part::USUAL_ADDRESS, 400);
        Job::restore(bridge, &mut eeprom, &Image::new(0, &image[..]), saved)?.run(bridge, saved)
    };
    let pulled = Cable::new(sim.line()).cut_when(|crossed| crossed > 26_000);
    assert_eq!(restore(pulled).unwrap_err().kind(), ErrorKind::Link);
    sim.power_cycle();

    let left = cells().chunks(32).zip(image.chunks(32)).filter(|(a, b)| a != b).count();
    assert!((1..256).contains(&left), "{left}");
    assert_eq!(restore(Cable::new(sim.line())), Ok(left));
    assert_eq!(cells(), image);
}

#[test]
fn a_power_cut_at_every_write_of_a_push_leaves_the_old_show_or_the_new() {
    const SMALL: &str =
        "[display]\nkind = 'hd44780'\n[storage]\nchip = '24lc256'\n[i2c]\nspeed = 90";
    const MISNAMED: &str = "[display]\nkind = 'hd44780'\n[storage]\nchip = '24c32'";
    for profiles in [
        [LCD, LCD],
        [LCD_AND_EEPROM; 2],
        [LCD, LCD_AND_EEPROM],
        [LCD_AND_EEPROM, LCD],
        [LCD_AND_EEPROM, SMALL],
        [LCD_AND_EEPROM, MISNAMED],
    ] {
        let change = Change { profiles, lines: 8, both_fit: true };
        assert!(
            (1..).take_while(|&nth| faults::cut_the_power::<Sim>(&change, nth)).count() >= 4,
            "{profiles:?}"
        );
    }
}

#[test]
fn where_both_shows_do_not_fit_a_power_cut_may_leave_the_sign_dark_with_the_old_show_saved() {
    let change = Change { profiles: [LCD, LCD], lines: 130, both_fit: false };
    assert!((1..).take_while(|&nth| faults::cut_the_power::<Sim>(&change, nth)).count() > 300);
}

#[test]
fn a_show_that_is_damaged_at_any_byte_never_plays() {
    faults::damage_the_show::<Sim>(1);
}

#[test]
fn nonsense_with_a_right_checksum_neither_hangs_nor_panics_the_firmware() {
    faults::play_nonsense::<Sim>(1500);
}

#[test]
fn random_bytes_on_the_line_write_nothing_and_the_show_goes_on() {
    faults::flood::<Sim>(300_000);
}

#[test]
fn a_show_runs_on_across_the_wrap_of_its_counts_of_passes_frames_and_milliseconds() {
    let profile = "[display]\nkind = 'max7219-digits'";
    let bench = led_sign::testing::sim::Layout::default().bench(
        &led_sign::testing::profile::Profile::parse(profile, "".as_ref()).unwrap(),
        Duration::ZERO,
    );
    let sim = Sim::new(bench.unwrap());
    let mut bridge = led_sign::Bridge::over(Box::new(sim.line()), 0).unwrap();
    faults::push(&mut bridge, profile, "{effect=static hold=50ms} 8").unwrap();
    let before = bridge.status().unwrap().passes.get();
    sim.run_for(Duration::from_millis(50) * (65_536 + 100));
    assert!(bridge.status().unwrap().passes.get().abs_diff(before + 100) <= 1);
}
