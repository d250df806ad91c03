//! The Nano's pins: levels, the converter, PWM and slow waves.

use crate::{Bridge, Error, ErrorKind, Pin, Result, bridge::link::Batch, bridge::notation};
use led_sign_protocol::op::{BANDGAP_CHANNEL, Op, PinMode, THERMOMETER_CHANNEL, WAVES};
use std::fmt;

/// The PWM pins of the timer that also refreshes a multiplexed display.
pub(crate) const REFRESH_TIMER_PINS: [u8; 2] = [3, 11];
/// The internal reference. One chip's is up to 10 % from another's.
const BANDGAP_VOLTS: f64 = 1.1;
const CONVERTER_STEPS: f64 = 1024.0;
const SERVO_PERIOD_MS: u16 = 20;

/// What the Nano does with a pin, and the level on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct State {
    /// Which pin.
    pub pin: Pin,
    /// What was last set for it.
    pub mode: PinMode,
    /// The level that it reads.
    pub high: bool,
}

impl State {
    /// Whether the Nano drives the pin.
    pub fn is_output(self) -> bool {
        matches!(self.mode, PinMode::Low | PinMode::High)
    }

    fn mode_name(self) -> &'static str {
        match self.mode {
            PinMode::Input => "input",
            PinMode::PullUp => "pull-up",
            PinMode::Low | PinMode::High => "output",
        }
    }

    /// The state for `--json`.
    #[cfg(feature = "cli")]
    pub fn json(self) -> serde_json::Value {
        serde_json::json!({ "pin": self.pin, "mode": self.mode_name(), "level": u8::from(self.high) })
    }
}

impl fmt::Display for State {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:3} {:7} {}", self.pin, self.mode_name(), u8::from(self.high))
    }
}

/// The operation that gives `pin` a mode, and ends any PWM or wave on it.
pub fn setting(pin: Pin, mode: PinMode) -> Op<'static> {
    Op::PinSet { pin: pin.number(), mode: mode as u16 }
}

/// Gives each pin its mode, in order.
pub fn set(bridge: &mut Bridge, modes: impl IntoIterator<Item = (Pin, PinMode)>) -> Result<()> {
    let batch: Batch = modes.into_iter().map(|(pin, mode)| setting(pin, mode)).collect();
    bridge.run(batch).map(drop)
}

/// The state of a pin, which stays as it is.
pub fn read(bridge: &mut Bridge, pin: Pin) -> Result<State> {
    bridge.ask(Op::PinRead { pin: pin.number() }).map(|reply| state(pin, reply))
}

/// The state of every digital pin.
pub fn read_all(bridge: &mut Bridge) -> Result<Vec<State>> {
    let batch: Batch = Pin::all_digital().map(|pin| Op::PinRead { pin: pin.number() }).collect();
    let replies = bridge.run(batch)?;
    Ok(Pin::all_digital().zip(replies.as_chunks().0).map(|(pin, &two)| state(pin, two)).collect())
}

fn state(pin: Pin, [mode, level]: [u8; 2]) -> State {
    State { pin, mode: PinMode::from_byte(mode).unwrap_or(PinMode::Input), high: level != 0 }
}

/// A pin that can be an output, by its name.
pub fn digital_pin(name: &str) -> Result<Pin> {
    name.parse::<Pin>()?.digital()
}

/// A pin that the converter can read, by its name. As in `analogRead`, a bare 0 to 7 is A0 to A7.
pub fn analog_pin(name: &str) -> Result<Pin> {
    let pin: Pin = match name.trim().parse::<u8>() {
        Ok(channel @ 0..=7) => format!("A{channel}").parse()?,
        _ => name.parse()?,
    };
    channel(pin).map(|_| pin)
}

fn channel(pin: Pin) -> Result<u8> {
    pin.analog_channel()
        .ok_or_else(|| Error::input(format!("{pin} has no analog input")).next("use A0 to A7"))
}

/// One conversion.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Analog {
    /// Which pin.
    pub pin: Pin,
    /// 0 to 1023, as a share of the supply voltage.
    pub value: u16,
    /// The voltage, which is as uncertain as [`supply_volts`].
    pub volts: f64,
}

impl Analog {
    /// The conversion for `--json`.
    #[cfg(feature = "cli")]
    pub fn json(self) -> serde_json::Value {
        serde_json::json!({ "pin": self.pin, "value": self.value, "volts": self.volts })
    }
}

impl fmt::Display for Analog {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:4}/1023  {:.2} V", self.value, self.volts)
    }
}

/// Converts the voltage on a pin, given the [`supply_volts`].
pub fn analog(bridge: &mut Bridge, pin: Pin, supply: f64) -> Result<Analog> {
    let value = convert(bridge, channel(pin)?)?;
    Ok(Analog { pin, value, volts: to_hundredths(f64::from(value) * supply / CONVERTER_STEPS) })
}

/// The supply voltage, to within the 10 % of the internal reference.
pub fn supply_volts(bridge: &mut Bridge) -> Result<f64> {
    let reference = convert(bridge, BANDGAP_CHANNEL)?.max(1);
    Ok(to_hundredths(BANDGAP_VOLTS * CONVERTER_STEPS / f64::from(reference)))
}

/// The reading of the chip's own thermometer, and the °C that it means on a typical chip.
pub fn thermometer(bridge: &mut Bridge) -> Result<(u16, f64)> {
    let read = Op::Analog { channel: THERMOMETER_CHANNEL };
    // The capacitor on AREF is slow to fall to 1.1 V. The last conversion lets it rise again.
    let settle = Op::Delay { micros: 25_000 };
    let reply = bridge.run([read, settle, read, Op::Analog { channel: BANDGAP_CHANNEL }])?;
    let value = u16::from_le_bytes([reply[2], reply[3]]);
    // Atmel's datasheet 7810 has 0x10D at -40 °C, 0x160 at 25 °C and 0x1E0 at 125 °C.
    Ok((value, (25.0 + (f64::from(value) - 352.0) / 1.28).round() + 0.0))
}

fn convert(bridge: &mut Bridge, channel: u8) -> Result<u16> {
    bridge.ask(Op::Analog { channel }).map(u16::from_le_bytes)
}

fn to_hundredths(volts: f64) -> f64 {
    (volts * 100.0).round() / 100.0
}

/// A PWM duty, from 0 to 255 or from `0%` to `100%`.
pub fn duty(text: &str) -> Result<u8> {
    let Some(percent) = text.trim().strip_suffix('%') else { return notation::byte(text) };
    match percent.trim().parse::<f64>() {
        Ok(percent @ 0.0..=100.0) => Ok((percent * 255.0 / 100.0).round() as u8),
        _ => Err(Error::input(format!("`{text}` is not a duty")).next("use 0% to 100%")),
    }
}

/// Makes a pin high for `duty` parts in 255. Check it first with `check_pwm`.
pub fn pwm(bridge: &mut Bridge, pin: Pin, duty: u8) -> Result<()> {
    bridge.run([Op::Pwm { pin: pin.number(), duty: duty.into() }]).map(drop)
}

/// Flips a pin every `period_ms`, until it is set to something else.
pub fn clock(bridge: &mut Bridge, pin: Pin, period_ms: u16) -> Result<()> {
    wave(bridge, pin, period_ms, 0)
}

/// Sends a servo its pulse 50 times a second, until the pin is set to something else.
pub fn servo(bridge: &mut Bridge, pin: Pin, pulse_us: u16) -> Result<()> {
    wave(bridge, pin, SERVO_PERIOD_MS, pulse_us)
}

fn wave(bridge: &mut Bridge, pin: Pin, period_ms: u16, pulse_us: u16) -> Result<()> {
    let op = Op::Wave { pin: pin.number(), period_ms, pulse_us: &pulse_us.to_le_bytes() };
    bridge.run([op]).map(drop).map_err(|error| match error.kind() {
        ErrorKind::Other => Error::input(format!("{WAVES} pins already carry a clock or a servo"))
            .next("stop one by making it an input or setting its level"),
        _ => error,
    })
}
