//! The sign, played by the real image.

mod calendar;
mod displays;
mod fields;
mod format_2;
mod kept;
mod keypad;
mod light;
mod menus;
mod panels;
mod push;
mod released;
mod showcase;

use crate::harness::{Nano, Shared, connect};
use crate::{bench_of, nano_on, support::faults::push};
use led_sign::testing::sign::message;
use std::sync::{Arc, Mutex};
use std::time::Duration;

const LCD: &str = "[display]\nkind = 'hd44780'";
const EEPROM: &str = "[storage]\nchip = '24lc256'";

type Rows = Vec<String>;

/// A board that has been given this message, and whose PC has gone.
pub fn sign_with(profile: &str, message: &str) -> Shared {
    let nano = Shared::new(nano_on(bench_of(profile)));
    push(&mut connect(&nano), profile, message).unwrap();
    nano
}

/// What the first display shows.
pub fn rows(nano: &mut Nano) -> Rows {
    let now = nano.now();
    nano.bench().pictures(now).next().unwrap().rows()
}

/// The top row of an LCD, without the spaces at its ends.
fn text(nano: &mut Nano) -> String {
    rows(nano)[0].trim().into()
}

/// Notes each picture that the chip models latch, and when it came.
#[derive(Clone, Default)]
pub struct Camera(Arc<Mutex<Vec<(Rows, Duration)>>>);

impl Camera {
    /// A picture that lasts for less than this is one that was caught while it was being sent.
    const GLIMPSE: Duration = Duration::from_millis(14);

    pub fn on(nano: &mut Nano) -> Self {
        let camera = Self::default();
        let film = camera.clone();
        nano.every_millisecond(move |nano| {
            let (rows, mut film) = (rows(nano), film.0.lock().unwrap());
            if film.last().is_none_or(|(last, _)| *last != rows) {
                film.push((rows, nano.now()));
            }
        });
        camera
    }

    /// The frames that have ended, each with its milliseconds.
    pub fn frames(&self) -> Vec<(Rows, u64)> {
        let film = self.0.lock().unwrap();
        let mut steady: Vec<_> = film
            .windows(2)
            .filter(|pair| pair[1].1 - pair[0].1 >= Self::GLIMPSE)
            .map(|pair| &pair[0])
            .chain(film.last())
            .collect();
        steady.dedup_by_key(|(rows, _)| rows.clone());
        steady
            .windows(2)
            .map(|pair| (pair[0].0.clone(), (pair[1].1 - pair[0].1).as_millis() as u64))
            .collect()
    }

    /// The first frames with anything lit are those of `preview`, within `tolerance` milliseconds.
    #[track_caller]
    pub fn assert_saw(&self, preview: &[(Rows, u64)], tolerance: u64) {
        let is_blank =
            |(rows, _): &&(Rows, u64)| rows.concat().chars().all(|dot| dot == '.' || dot == ' ');
        let (seen, expected) =
            (self.frames(), preview.iter().skip_while(is_blank).collect::<Vec<_>>());
        let seen: Vec<_> = seen.iter().skip_while(is_blank).collect();
        assert!(
            seen.len() >= expected.len() && expected.len() > 1,
            "{} frames of {}",
            seen.len(),
            expected.len()
        );
        for (index, (seen, expected)) in seen.iter().zip(&expected).enumerate() {
            assert_eq!(seen.0, expected.0, "frame {index}");
            // Blank frames run into the next pass, and the first frame follows the display's set-up.
            let is_timed = index > 0 && !is_blank(expected);
            assert!(
                !is_timed || seen.1.abs_diff(expected.1) <= tolerance,
                "frame {index}: {} ms, not {}",
                seen.1,
                expected.1
            );
        }
    }
}

/// How long a pass takes, with time to start and to show the next frame.
pub fn pass_time(preview: &[(Rows, u64)]) -> Duration {
    Duration::from_millis(preview.iter().map(|(_, millis)| millis).sum::<u64>() + 1200)
}

/// After a power cut and with no PC, the board plays what `preview` gives.
#[track_caller]
fn assert_plays_as_previewed(profile: &str, message: &str, tolerance: u64) {
    let mut preview = crate::support::preview_of(profile, message);
    // The camera does not see a change of brightness.
    preview.dedup_by(|(rows, millis), (earlier, total)| {
        *total += if rows == earlier { *millis } else { 0 };
        rows == earlier
    });
    let nano = sign_with(profile, message);
    let mut nano = nano.lock();
    nano.power_cycle();
    let camera = Camera::on(&mut nano);
    nano.run_for(pass_time(&preview));
    camera.assert_saw(&preview, tolerance);
    let counters = nano.counters();
    assert_eq!(
        (
            counters.serial_overruns,
            counters.spi_collisions,
            counters.spi_mode_faults,
            counters.i2c_unended_reads
        ),
        (0, 0, 0, 0)
    );
}

/// Each effect of format 1 once, quickly.
fn all_effects() -> String {
    let lines = message::Effect::ALL[..message::Effect::BASIC]
        .iter()
        .zip('A'..)
        .map(|(effect, letter)| format!("{{effect={effect}}} {letter}g{letter}\n"));
    format!("{{speed=20ms hold=100ms}}\n{}", lines.collect::<String>())
}
