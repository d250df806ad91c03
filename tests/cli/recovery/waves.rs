//! PWM, clocks and servos on pins that then get another job.

use super::rig::{New, bench, connect, parse, shown_after};
use crate::support::cable::Dice;
use crate::support::faults::{LCD_AND_EEPROM, Rig, push};
use led_sign::testing::bridge::bus::{i2c, pins};
use led_sign::testing::chips::{eeprom::Eeprom, sensor::Dht22};
use led_sign::testing::sign::{self, Sign, live};
use led_sign::testing::sim::{Attachment, models::sign::Keypad};
use led_sign::{Bridge, Pin};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::op::{Op, PWM_PINS};
use led_sign_protocol::report::KeyEvents;
use std::time::Duration;

const DISPLAYS: [&str; 4] = ["max7219", "shift-matrix", "shift-16seg", "tm1638"];

#[derive(Clone, Copy, Debug)]
enum Wave {
    Pwm,
    Clock,
    Servo,
}

impl Wave {
    fn start(self, bridge: &mut Bridge, number: u8) {
        let pin = Pin::new(number).unwrap();
        match self {
            Self::Pwm => pins::pwm(bridge, pin, 128),
            Self::Clock => pins::clock(bridge, pin, 1),
            Self::Servo => pins::servo(bridge, pin, 2400),
        }
        .unwrap();
    }
}

/// Whether the Nano changes a pin in a servo's period.
fn pulses(rig: &impl Rig, number: u8) -> bool {
    rig.with(|bench, _| bench.port_log = Some(vec![bench.ports()]));
    (0..250).for_each(|_| rig.run_for(Duration::from_micros(100)));
    let log = rig.with(|bench, _| bench.port_log.take()).unwrap();
    let pin = Pin::new(number).unwrap();
    log.iter().any(|ports| ports.high.has(pin) != log[0].high.has(pin))
}

/// Reads a 25LC256, in the run that started the wave and in a later one.
pub fn under_spi<R: Rig>(new: New<R>) {
    let data = Dice(1).bytes(2048);
    let mut chip = Attachment::of("25lc256").model(Duration::ZERO).unwrap();
    chip.memory().unwrap()[..data.len()].copy_from_slice(&data);
    let mut bench = led_sign::testing::sim::Bench::default();
    bench.attach(chip);
    let rig = new(bench);
    let mut bridge = connect(&rig);
    Wave::Pwm.start(&mut bridge, 9);
    let slow = (10..=13).flat_map(|pin| [(Wave::Clock, pin), (Wave::Servo, pin)]);
    for (wave, pin) in [(Wave::Pwm, 11), (Wave::Pwm, 10)].into_iter().chain(slow) {
        for is_later_run in [false, true] {
            wave.start(&mut bridge, pin);
            assert!(pulses(&rig, pin), "{wave:?} on {pin} did not start");
            if is_later_run {
                drop(bridge);
                bridge = connect(&rig);
            }
            let mut eeprom = Eeprom::spi("25lc256".parse().unwrap(), Pin::SS, Eeprom::SPI_KHZ);
            let found = eeprom.read(&mut bridge, 0..2048).unwrap();
            assert!(found == data, "{wave:?} on {pin}");
            assert!(pin == 12 || !pulses(&rig, pin), "{wave:?} on {pin}");
        }
    }
    assert!(pulses(&rig, 9), "a pin that SPI does not use keeps its PWM");
}

pub fn under_i2c_keys_and_sensor<R: Rig>(new: New<R>) {
    let profile = "[keypad]\n[dht22]";
    let rig = new(bench(profile));
    let mut bridge = connect(&rig);

    [18, 19].into_iter().for_each(|pin| Wave::Servo.start(&mut bridge, pin));
    assert_eq!(i2c::scan(&mut bridge, i2c::Speed::STANDARD).unwrap().len(), 2);
    assert!(!pulses(&rig, 18) && !pulses(&rig, 19));

    // This is high nearly all the time, so a row or a start signal would never go low.
    for pin in [3, 6] {
        pins::pwm(&mut bridge, Pin::new(pin).unwrap(), 254).unwrap();
    }
    let wiring = sign::key_wiring(&parse(profile));
    let keys = Op::Keys { wiring: wiring.as_bytes() };
    bridge.run([keys]).unwrap();
    let length = Duration::from_millis(50);
    rig.with(|bench, now| bench.find::<Keypad>().unwrap().press('4', now, length).unwrap());
    rig.run_for(2 * length);
    let KeyEvents { count, events } = bridge.ask(keys).unwrap();
    assert_eq!(events[..count.into()], [4, 4 | KeyEvents::RELEASED]);
    Dht22::new(Pin::new(6).unwrap()).read(&mut bridge).unwrap();
}

/// Each wave on each pin that a kind of display uses.
fn on_display(profile: &str) -> impl Iterator<Item = (Wave, u8)> {
    let pins = parse(profile).pins().into_iter().map(|(_, pin)| pin.number());
    pins.flat_map(|pin| {
        let pwm = PWM_PINS.contains(&pin).then_some((Wave::Pwm, pin));
        pwm.into_iter().chain([(Wave::Clock, pin)])
    })
}

/// Six looks, because a wave spoils only some frames.
fn film(rig: &impl Rig) -> Vec<Vec<Vec<String>>> {
    [70, 7, 7, 7, 7, 7].map(|millis| shown_after(rig, millis)).into()
}

pub fn under_live_text<R: Rig>(new: New<R>) {
    for kind in DISPLAYS {
        let profile = format!("[display]\nkind = '{kind}'");
        let sign = Sign::of(&parse(&profile)).unwrap();
        let show = |wave: Option<(Wave, u8)>| {
            let rig = new(bench(&profile));
            wave.into_iter().for_each(|(wave, pin)| wave.start(&mut connect(&rig), pin));
            live::show_cells(&mut connect(&rig), &sign, &Dice(2).bytes(8), 100, 0, None).unwrap();
            film(&rig)
        };
        let clean = show(None);
        for wave in on_display(&profile) {
            assert_eq!(show(Some(wave)), clean, "{kind}: {wave:?}");
        }
    }
}

/// With no PC to help: the waves come before the show starts, and while it plays.
pub fn under_the_stored_show<R: Rig>(new: New<R>) {
    const MESSAGE: &str = "{effect=static hold=1m} F7";
    for kind in DISPLAYS {
        let profile = format!("[display]\nkind = '{kind}'");
        let clean = new(bench(&profile));
        push(&mut connect(&clean), &profile, MESSAGE).unwrap();
        let (show, expected) = (clean.with_eeprom(|cells| cells.to_vec()), film(&clean));
        for (wave, pin) in on_display(&profile) {
            let rig = new(bench(&profile));
            let mut bridge = connect(&rig);
            wave.start(&mut bridge, pin);
            rig.with_eeprom(|cells| cells.copy_from_slice(&show));
            bridge.control(led_sign_protocol::op::Action::Reload, 0).unwrap();
            rig.run_for(Duration::from_millis(30));
            assert_eq!(film(&rig), expected, "{kind}: {wave:?} on {pin}, before");
            wave.start(&mut bridge, pin);
            sign::player::redraw(&mut bridge).unwrap();
            assert_eq!(film(&rig), expected, "{kind}: {wave:?} on {pin}, during");
        }
    }

    let rig = new(bench(LCD_AND_EEPROM));
    let mut bridge = connect(&rig);
    push(&mut bridge, LCD_AND_EEPROM, MESSAGE).unwrap();
    Wave::Servo.start(&mut bridge, 18);
    rig.run_for(Duration::from_millis(300));
    assert!(!pulses(&rig, 18), "the show's own I2C traffic ends a wave too");
}
