//! Brightness that follows a light sensor.

use super::sign_with;
use crate::harness::Nano;
use std::time::Duration;

const PROFILE: &str = "[light]\npin = 'A6'\nmin = '10%'\nmax = '90%'";

fn brightness(nano: &mut Nano) -> u8 {
    let now = nano.now();
    nano.bench().pictures(now).next().unwrap().brightness
}

/// The brightnesses that the sign goes through. `millivolts` is told whether the sign is lit.
fn follow(nano: &mut Nano, seconds: u64, millivolts: impl Fn(bool) -> u32) -> Vec<u8> {
    let mut levels = Vec::new();
    for _ in 0..20 * seconds {
        let is_lit = super::rows(nano).concat().contains('#');
        nano.set_analog("A6".parse().unwrap(), millivolts(is_lit));
        nano.run_for(Duration::from_millis(50));
        levels.push(brightness(nano));
    }
    levels.dedup();
    levels
}

#[test]
fn the_brightness_goes_between_its_two_levels_in_the_displays_smallest_steps() {
    let board = sign_with(PROFILE, "{effect=static hold=1m} A");
    let mut nano = board.lock();
    nano.set_analog("A6".parse().unwrap(), 5000);
    nano.power_cycle();
    nano.run_for(Duration::from_millis(200));
    let mut levels = follow(&mut nano, 1, |_| 5000);
    levels.extend(follow(&mut nano, 32, |_| 0));
    levels.dedup();
    // A MAX7219's steps are a sixteenth each.
    assert!(
        levels[0].abs_diff(90) <= 7 && levels[levels.len() - 1].abs_diff(10) <= 7,
        "{levels:?}"
    );
    assert!(levels.windows(2).all(|pair| (1..=7).contains(&(pair[0] - pair[1]))), "{levels:?}");
}

#[test]
fn the_signs_own_light_does_not_make_it_hunt() {
    let board = sign_with(PROFILE, "{effect=flash hold=1s speed=1} A");
    let mut nano = board.lock();
    let dusk = |is_lit| 2000 + 500 * u32::from(is_lit);
    nano.set_analog("A6".parse().unwrap(), dusk(false));
    nano.power_cycle();
    follow(&mut nano, 6, dusk);
    assert_eq!(follow(&mut nano, 12, dusk).len(), 1);
}
