//! `set --keep` and `play --keep`.

use super::{LCD, connect, push, sign_with, text};
use crate::harness::Shared;
use crate::support::cable::Cable;
use crate::support::faults::{Rig, over};
use led_sign::testing::sign::{kept, variables};
use led_sign::{Bridge, Result};
use std::time::Duration;

const MESSAGES: &str = "{effect=static} Soup {$soup}\n---\n{effect=static} Closed";

/// Returns the number of writes.
fn keep(bridge: &mut Bridge, soup: &str) -> Result<usize> {
    Ok(variables::keep(bridge, &[("soup".into(), soup.into())], &mut Vec::new())?.1)
}

fn after_a_power_cut(board: &Shared) -> String {
    let mut nano = board.lock();
    nano.power_cycle();
    nano.run_for(Duration::from_millis(400));
    text(&mut nano)
}

#[test]
fn a_kept_value_and_choice_outlast_a_power_cut_and_are_written_once() {
    let board = sign_with(LCD, MESSAGES);
    assert!(keep(&mut connect(&board), "leek").unwrap() > 0);
    variables::set(&mut connect(&board), &[("soup".into(), "pea".into())]).unwrap();
    assert_eq!(after_a_power_cut(&board), "Soup leek");
    let writes = board.eeprom_writes();
    assert_eq!((keep(&mut connect(&board), "leek").unwrap(), board.eeprom_writes()), (0, writes));

    kept::choose(&mut connect(&board), 2, &mut Vec::new()).unwrap();
    assert_eq!(after_a_power_cut(&board), "Closed");
    // The value goes on to the next show, and the choice ends with its own.
    push(&mut connect(&board), LCD, &MESSAGES.replace("Soup", "Try")).unwrap();
    assert_eq!(after_a_power_cut(&board), "Try leek");
}

#[test]
fn a_power_cut_at_any_write_leaves_the_old_value_or_the_new() {
    let board = sign_with(LCD, MESSAGES);
    let mut seen = Vec::new();
    for nth in 1.. {
        keep(&mut connect(&board), "leek").unwrap();
        let (nano, fatal) = (board.clone(), board.eeprom_writes() + nth);
        board.fail_during_write(fatal);
        let cable = Cable::new(board.line()).cut_when(move |_| nano.eeprom_writes() >= fatal);
        let result = keep(&mut over(cable).unwrap(), "pea");
        seen.push(after_a_power_cut(&board));
        if result.is_ok() {
            break;
        }
    }
    assert!(seen.len() > 20);
    seen.sort();
    seen.dedup();
    assert_eq!(seen, ["Soup leek", "Soup pea"]);
}

#[test]
fn a_push_says_which_value_no_longer_fits() {
    let board = sign_with("", "{$soup}");
    keep(&mut connect(&board), "Leek and potato, with bread").unwrap();
    let long = format!("{{$soup}} {}", &crate::support::ENGLISH[0][..900]);
    let dropped = push(&mut connect(&board), "", &long).unwrap().dropped;
    assert!(
        dropped.len() == 1 && dropped[0].contains("soup") && dropped[0].contains("fits"),
        "{dropped:?}"
    );
}
