//! Displays whose own power has just come on.

use super::rig::{New, bench, connect, shown_after};
use crate::support::faults::{Rig, push};
use led_sign::testing::sim::models::sign::{Hd44780, ShiftDisplay};
use led_sign::testing::sim::{Bench, Chip, Pins};
use std::{any::Any, time::Duration};

fn lcds(bench: &mut Bench) -> impl Iterator<Item = &mut Hd44780> {
    bench.chips().filter_map(|chip| (chip as &mut dyn Any).downcast_mut())
}

/// The sign and the status LCD lose power, with their backpacks or alone, at many moments.
pub fn lcds_lose_power<R: Rig>(new: New<R>) {
    let profile = "[display]\nkind = 'hd44780'\n[status_lcd]\naddress = 0x3F";
    let rig = new(bench(profile));
    let message = "{effect=static hold=100ms} Árvíztűrő\n{effect=static hold=100ms row=2} ¡Año!";
    push(&mut connect(&rig), profile, message).unwrap();
    let whole = [["Árvíztűrő", "¡Año!"], ["Msg   1 Sp3 Br5", ""]];
    let assert_whole_after = |millis, what: &str| {
        let shown = shown_after(&rig, millis);
        let rows: Vec<_> = shown.iter().flatten().map(|row| row.trim()).collect();
        assert_eq!(rows, whole.concat(), "{what}");
    };
    assert_whole_after(500, "at first");
    for round in 0..8 {
        let lose_power = [Hd44780::power_cycle, Hd44780::brown_out][round % 2];
        rig.with(|bench, now| lcds(bench).for_each(|lcd| lose_power(lcd, now)));
        assert_whole_after(1800 + 37 * round as u64, &format!("round {round}"));
    }

    // Looking after an LCD that is well must neither blank it nor rush it.
    let faults = || {
        rig.with(|bench, _| {
            Vec::from_iter(lcds(bench).map(|lcd| (lcd.ignored(), lcd.late_selects())))
        })
    };
    let before = faults();
    (0..500).for_each(|_| assert_whole_after(5, "when well"));
    assert_eq!(faults(), before);
}

/// A 74HC595 may come up with any outputs, and the check of a long show takes a while.
pub fn registers_come_up_lit<R: Rig>(new: New<R>) {
    for display in [
        "'shift-matrix'",
        "'shift-matrix'\nwidth = 96\ncolumns_on = 'high'\nrows_on = 'low'",
        "'shift-matrix'\ndata = 'D11'\nclock = 'D13'\nlatch = 'D10'",
        "'shift-16seg'\ndigits_on = 'high'",
        "'shift-16seg'\ndigits_on = 'high'\nsegments_on = 'high'",
    ] {
        let profile = format!("[display]\nkind = {display}\n[storage]\nchip = '24lc256'");
        let rig = new(bench(&profile));
        let is_dark_after = |millis| {
            rig.run_for(Duration::from_millis(millis));
            rig.with(|bench, now| bench.pictures(now).next().unwrap().is_blank())
        };
        let power_up = || {
            rig.power_cycle();
            rig.with(|bench, now| bench.find::<ShiftDisplay>().unwrap().come_up_lit(now));
            assert!(!is_dark_after(0), "{display}");
        };
        let outputs = || rig.with(|bench, _| bench.ports().output);

        power_up();
        rig.with(|bench, _| bench.port_log = Some(Vec::new()));
        assert!(!is_dark_after(100));
        let log = rig.with(|bench, _| bench.port_log.take()).unwrap();
        assert!(log.iter().all(|ports| ports.output == Pins::NONE), "no show, so no pin is driven");

        push(&mut connect(&rig), &profile, &"{effect=static} F7\n".repeat(1000)).unwrap();
        power_up();
        assert!(is_dark_after(8) && is_dark_after(50), "{display}");
        assert!(!is_dark_after(600), "{display}");

        rig.with(|bench, _| bench.chips().find_map(Chip::memory).unwrap()[2000] ^= 1);
        power_up();
        assert!(is_dark_after(8) && is_dark_after(600), "{display}");
        assert_eq!(outputs(), Pins::NONE, "a damaged show keeps no pin");
    }
}
