//! Runs a checked line, and describes what each command did.

use super::{Console, Line, command::Command};
use crate::bridge::bus::i2c::{self, Master, Message, Speed};
use crate::bridge::bus::pins::{self, Analog, State};
use crate::bridge::bus::{Step, hex_words};
use crate::cli::json;
use crate::cli::{common::wiring, i2c::known_parts};
use crate::{Address, Bridge, Error, ErrorKind, Pin, Result};
use led_sign_protocol::{link::Ability, link::HOLD_TIMEOUT_MS, op::PinMode};
use serde_json::Value;
use std::{ops::ControlFlow, time::Duration};

/// Long enough to see an LED change, or a meter move.
const SWEEP_STEP: Duration = Duration::from_millis(250);
/// A board that hears nothing ends a pause of its show.
const HEARTBEAT: Duration = Duration::from_millis(HOLD_TIMEOUT_MS as u64 / 2);

/// Something to tell the user.
#[derive(Debug)]
pub enum Report {
    /// What a command found or did, as JSON and as text.
    Result(Value, String),
    /// What a slow command is doing.
    Progress(String),
    /// What a command is about to disturb.
    Warning(String),
}

impl Console<'_> {
    /// Runs the commands in order, up to the first that fails. Breaks if one of them is `quit`.
    pub fn run(
        &mut self,
        bridge: &mut Bridge,
        line: Line,
        report: &mut dyn FnMut(Report),
    ) -> Result<ControlFlow<()>> {
        self.settings = line.settings;
        let transactions = line.commands.iter().filter(|(_, command)| command.is_i2c_transaction());
        let mut run_all = |bridge: &mut Bridge| {
            for (place, command) in &line.commands {
                if *command == Command::Quit {
                    return Ok(ControlFlow::Break(()));
                }
                self.warn(command, report);
                self.execute(bridge, command, report).map_err(|error| error.at(place))?;
            }
            Ok(ControlFlow::Continue(()))
        };
        // Between the two halves of `w 0 0 r 4`, a playing show would move the chip's pointer.
        if transactions.count() > 1 { bridge.paused(run_all) } else { run_all(bridge) }
    }

    /// Warns once for each pin.
    fn warn(&mut self, command: &Command, report: &mut dyn FnMut(Report)) {
        let mut pins = command.changed_pins();
        pins.retain(|pin| !self.warned.contains(pin));
        if let Some(warning) = wiring::warning(self.profile, &pins) {
            report(Report::Warning(warning));
            self.warned.extend(pins);
        }
    }

    pub(super) fn execute(
        &mut self,
        bridge: &mut Bridge,
        command: &Command,
        report: &mut dyn FnMut(Report),
    ) -> Result<()> {
        let result = match *command {
            Command::Scan(speed) => self.scan(bridge, speed)?,
            Command::SelectIndex(index) => self.select(self.listed(index)?),
            Command::Select(address) => self.select(address),
            Command::Write(speed, ref bytes) => {
                transact(bridge, speed, &[Message::write(self.present_chip()?, bytes.clone())])?
            }
            Command::Read(speed, count) => {
                transact(bridge, speed, &[Message::read(self.present_chip()?, count)])?
            }
            Command::I2c(speed, ref messages) => transact(bridge, speed, messages)
                .map_err(|error| explain_bracket(error, messages))?,
            Command::Refused(speed, ref messages, went_on) => {
                replay_refused(bridge, speed, messages, went_on, report)?
            }
            Command::Spi(device, ref steps) => {
                let read = device.transfer(bridge, steps)?;
                transferred(written(steps), &read, device.select())
            }
            Command::Wait(time) => return wait(bridge, time),
            Command::At(time) => {
                let before = self.last_time.replace(time).unwrap_or(time);
                return wait(bridge, time.saturating_sub(before));
            }

            Command::Set(pin, modes) => set(bridge, pin, modes)?,
            Command::Drive(pin) => {
                let high = matches!(pins::read(bridge, pin)?.mode, PinMode::High | PinMode::PullUp);
                set(bridge, pin, &[PinMode::driven(high)])?
            }
            Command::Analog(pin) => {
                let supply = pins::supply_volts(bridge)?;
                let analog = pins::analog(bridge, pin, supply)?;
                Report::Result(analog.json(), format!("{pin:3} {analog}"))
            }
            Command::Pwm(pin, duty) => {
                pins::pwm(bridge, pin, duty)?;
                let text = format!("{pin:3} PWM {duty}/255");
                Report::Result(json!({ "pin": pin, "duty": duty }), text)
            }
            Command::Servo(pin, pulse_us) => {
                pins::servo(bridge, pin, pulse_us)?;
                let text = format!("{pin:3} servo pulses of {pulse_us} µs");
                Report::Result(json!({ "pin": pin, "pulse_us": pulse_us }), text)
            }
            Command::Clock(pin, period_ms) => {
                pins::clock(bridge, pin, period_ms)?;
                let text = format!("{pin:3} flips every {period_ms} ms");
                Report::Result(json!({ "pin": pin, "flip_ms": period_ms }), text)
            }
            Command::ShowPin(pin) => {
                let state = pins::read(bridge, pin)?;
                Report::Result(state.json(), state.to_string())
            }
            Command::SavePins => said(&self.save_pins(bridge)?),
            Command::LoadPins => said(&self.load_pins(bridge)?),
            Command::ListPins => list_pins(bridge, long_list)?,
            Command::ListPinsBriefly => list_pins(bridge, short_list)?,
            Command::ReleaseAll => {
                pins::set(bridge, Pin::all_digital().map(|pin| (pin, PinMode::Input)))?;
                said("Every pin is an input")
            }
            Command::Sweep => sweep(bridge, report)?,

            Command::Supply => {
                let volts = pins::supply_volts(bridge)?;
                Report::Result(json!({ "volts": volts }), format!("Supply {volts:.2} V, ±10 %"))
            }
            Command::Temperature => temperature(bridge)?,
            Command::FreeRam => free_ram(bridge)?,
            Command::Uptime => {
                let seconds = bridge.status()?.uptime.get();
                Report::Result(json!({ "uptime_s": seconds }), format!("Up for {seconds} s"))
            }
            Command::Restart => bridge.restart().map(|()| said("The board has restarted"))?,
            Command::Say(ref text) => said(text),
            Command::Quit => return Ok(()),
        };
        self.note_waves(command);
        report(result);
        Ok(())
    }

    fn scan(&mut self, bridge: &mut Bridge, speed: Speed) -> Result<Report> {
        self.found = i2c::scan(bridge, speed)?;
        self.selected = self.found.last().copied();
        let entry = |(index, &address)| format!("{index}: {}\n", known_parts::line(address));
        let list: String = self.found.iter().enumerate().map(entry).collect();
        let end = self.selected.map_or("No chip answers".into(), |last| format!("Selected {last}"));
        Ok(Report::Result(known_parts::json(&self.found), list + &end))
    }

    fn select(&mut self, address: Address) -> Report {
        self.selected = Some(address);
        Report::Result(json!({ "selected": address.get() }), format!("Selected {address}"))
    }

    /// The line was checked, so only a scan that found nothing can have left no chip selected.
    fn present_chip(&self) -> Result<Address> {
        self.selected.ok_or_else(|| {
            Error::new(ErrorKind::AddressNack, "the scan found no chip")
                .next("check the power, and that SDA is on A4 and SCL on A5")
        })
    }
}

fn said(text: &str) -> Report {
    Report::Result(json!({ "message": text }), text.into())
}

fn transact(bridge: &mut Bridge, speed: Speed, messages: &[Message]) -> Result<Report> {
    let read = Master { speed, patient: true }.transfer(bridge, messages)?.concat();
    let count = messages.iter().map(|message| written(&message.steps)).sum();
    let address = messages.first().map_or(0, Message::address);
    Ok(transferred(count, &read, format_args!("{address:#04x}")))
}

/// A refusal is not a failure here, as the master that was sniffed met one too.
fn replay_refused(
    bridge: &mut Bridge,
    speed: Speed,
    messages: &[Message],
    went_on: bool,
    report: &mut dyn FnMut(Report),
) -> Result<Report> {
    let address = format!("{:#04x}", messages.first().map_or(0, Message::address));
    match (Master { speed, patient: false }).transfer(bridge, messages) {
        Ok(read) => Ok(transferred(
            messages.iter().map(|it| written(&it.steps)).sum(),
            &read.concat(),
            address,
        )),
        Err(error) if matches!(error.kind(), ErrorKind::AddressNack | ErrorKind::DataNack) => {
            if went_on {
                report(Report::Warning(format!(
                    "the Nano stops at a refusal, so the rest of this transaction with {address} may not have been sent"
                )));
            }
            Ok(said(&format!("Refused at {address}, as it was when sniffed")))
        }
        Err(error) => Err(error),
    }
}

/// A 7-bit address in brackets is the usual reason why nothing answers.
fn explain_bracket(error: Error, messages: &[Message]) -> Error {
    match messages.first().and_then(|first| Address::new(first.header).ok()) {
        Some(meant) if error.kind() == ErrorKind::AddressNack => error.next(format!(
            "brackets take 8-bit addresses, so a chip at {meant} is written {:#04x}; `i` scans",
            meant.get() << 1
        )),
        _ => error,
    }
}

fn written(steps: &[Step]) -> usize {
    let length = |step: &Step| match step {
        Step::Write(bytes) | Step::Exchange(bytes) => bytes.len(),
        _ => 0,
    };
    steps.iter().map(length).sum()
}

fn transferred(written: usize, read: &[u8], chip: impl std::fmt::Display) -> Report {
    let text = match (read, written) {
        ([], 1) => format!("Wrote 1 byte to {chip}"),
        ([], _) => format!("Wrote {written} bytes to {chip}"),
        _ => read.chunks(16).map(hex_words).collect::<Vec<_>>().join("\n"),
    };
    Report::Result(json!({ "written": written, "data": read }), text)
}

/// Timed by the PC, so that the board's clocks and servos run on meanwhile.
fn wait(bridge: &mut Bridge, mut time: Duration) -> Result<()> {
    while time > HEARTBEAT {
        bridge.sleep(HEARTBEAT);
        bridge.status()?;
        time -= HEARTBEAT;
    }
    bridge.sleep(time);
    Ok(())
}

fn set(bridge: &mut Bridge, pin: Pin, modes: &[PinMode]) -> Result<Report> {
    pins::set(bridge, modes.iter().map(|&mode| (pin, mode)))?;
    let state = pins::read(bridge, pin)?;
    Ok(Report::Result(state.json(), state.to_string()))
}

fn list_pins(bridge: &mut Bridge, layout: fn(&[State], &[Analog]) -> String) -> Result<Report> {
    let (states, supply) = (pins::read_all(bridge)?, pins::supply_volts(bridge)?);
    let analog = (0..8)
        .map(|channel| pins::analog(bridge, pins::analog_pin(&channel.to_string())?, supply))
        .collect::<Result<Vec<_>>>()?;
    let json = json!({
        "pins": states.iter().copied().map(State::json).collect::<Vec<_>>(),
        "analog": analog.iter().copied().map(Analog::json).collect::<Vec<_>>(),
    });
    Ok(Report::Result(json, layout(&states, &analog)))
}

fn long_list(states: &[State], analog: &[Analog]) -> String {
    let digital = states.iter().filter(|state| state.pin.analog_channel().is_none());
    let both = analog.iter().map(|reading| {
        let state = states.iter().find(|state| state.pin == reading.pin);
        let state = state.map_or_else(|| format!("{:3} analog", reading.pin), State::to_string);
        format!("{state:13}  {reading}")
    });
    digital.map(State::to_string).chain(both).collect::<Vec<_>>().join("\n")
}

fn short_list(states: &[State], analog: &[Analog]) -> String {
    let brief = |state: &State| {
        let direction = if state.is_output() { '>' } else { '<' };
        format!("{:3} {direction}{}", state.pin, u8::from(state.high))
    };
    let rows = states.chunks(6).map(|row| row.iter().map(brief).collect::<Vec<_>>().join("   "));
    let values: Vec<String> = analog.iter().map(|reading| reading.value.to_string()).collect();
    rows.chain([format!("A0-A7: {}", values.join(" "))]).collect::<Vec<_>>().join("\n")
}

fn sweep(bridge: &mut Bridge, report: &mut dyn FnMut(Report)) -> Result<Report> {
    for State { pin, mode, high } in pins::read_all(bridge)? {
        report(Report::Progress(format!("{pin:3} {}", if high { "low" } else { "high" })));
        pins::set(bridge, [(pin, PinMode::driven(!high))])?;
        bridge.sleep(SWEEP_STEP);
        pins::set(bridge, [(pin, mode)])?;
    }
    Ok(said("Each pin was flipped and put back"))
}

fn temperature(bridge: &mut Bridge) -> Result<Report> {
    // A script has always been able to hold a `t`, whatever the firmware.
    if let Err(error) = bridge.require(Ability::Thermometer) {
        return Ok(said(&format!("No temperature: {error}")));
    }
    let (value, celsius) = pins::thermometer(bridge)?;
    let text = format!(
        "The chip is at about {celsius} °C (it reads {value}); uncalibrated, that can be 10 °C out or more"
    );
    Ok(Report::Result(json!({ "celsius": celsius, "value": value, "message": text }), text))
}

fn free_ram(bridge: &mut Bridge) -> Result<Report> {
    let free = Some(bridge.status()?.free_ram.get()).filter(|&free| free != 0);
    let text = match free {
        Some(free) => format!("{free} of 2048 bytes of RAM are free"),
        None => "The simulated board does not measure its RAM".into(),
    };
    Ok(Report::Result(json!({ "free_ram": free }), text))
}
