use super::common::{buses::warn_if_in_use, reset};
use crate::bridge::bus::pins::{self, State};
use crate::cli::{Context, json};
use crate::{Pin, Result, cli::common::wiring, formats::parse};
use led_sign_protocol::op::PinMode;

const EXAMPLES: &str = "\
Pins are D2 to D13 and A0 to A7; A6 and A7 are analog inputs only.

Examples:
  led-sign pin write D13 high
  led-sign pin pull-up D2 && led-sign pin read D2";

/// Read or set a pin; it keeps its state until the board restarts
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Pins {
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    /// Print a pin's level as 0 or 1, and leave its mode as it is
    #[command(after_help = "Example:\n  led-sign pin read D2")]
    Read {
        /// The pin [default: list them all]
        #[arg(value_parser = pins::digital_pin)]
        pin: Option<Pin>,
    },
    /// Drive a pin high or low
    #[command(after_help = "Example:\n  led-sign pin write D13 high")]
    Write {
        #[command(flatten)]
        target: Target,
        /// high, low, 1 or 0
        #[arg(value_parser = level)]
        level: PinMode,
    },
    /// Make a pin an input with the pull-up on
    #[command(alias = "pullup", after_help = "Example:\n  led-sign pin pull-up D2")]
    PullUp(Target),
    /// Make a pin an input that floats, and end any PWM on it
    #[command(after_help = "Example:\n  led-sign pin release D13")]
    Release(Target),
    /// Print the voltage on a pin as 0 to 1023
    #[command(after_help = "Example:\n  led-sign pin analog A0")]
    Analog {
        /// A0 to A7
        #[arg(value_parser = pins::analog_pin)]
        pin: Pin,
    },
    /// Put PWM on D3, D5, D6, D9, D10 or D11
    #[command(after_help = "Example:\n  led-sign pin pwm D9 25%")]
    Pwm {
        #[command(flatten)]
        target: Target,
        /// The share of the time that it is high: 0 to 255, or 0% to 100%
        #[arg(value_parser = pins::duty)]
        duty: u8,
    },
}

#[derive(clap::Args)]
struct Target {
    /// The pin, such as D9, 9 or A2
    #[arg(value_parser = pins::digital_pin)]
    pin: Pin,
}

fn level(text: &str) -> Result<PinMode> {
    let levels =
        [("high", true), ("low", false), ("on", true), ("off", false), ("1", true), ("0", false)];
    parse::choose("level", text, &levels).map(PinMode::driven)
}

impl Pins {
    pub fn run(self, context: &Context) -> Result<()> {
        let out = &context.out;
        match self.command {
            Command::Read { pin: Some(pin) } => {
                let state = context.with_bus(|bridge| pins::read(bridge, pin))?;
                out.result(&state.json(), u8::from(state.high))?;
            }
            Command::Read { pin: None } => {
                let states = context.with_bus(pins::read_all)?;
                let json: Vec<_> = states.iter().copied().map(State::json).collect();
                let lines: Vec<_> = states.iter().map(State::to_string).collect();
                out.result(&json!({ "pins": json }), lines.join("\n"))?;
            }
            Command::Write { target, level } => target.set(context, level)?,
            Command::PullUp(target) => target.set(context, PinMode::PullUp)?,
            Command::Release(target) => target.set(context, PinMode::Input)?,
            Command::Analog { pin } => {
                let analog = context.with_bus(|bridge| {
                    let supply = pins::supply_volts(bridge)?;
                    pins::analog(bridge, pin, supply)
                })?;
                out.result(&analog.json(), analog.value)?;
            }
            Command::Pwm { target: Target { pin }, duty } => {
                wiring::check_pwm(context.profile()?, pin)?;
                warn_if_in_use(context, &[pin])?;
                context.with_bus(|bridge| pins::pwm(bridge, pin, duty))?;
                out.result(&json!({ "pin": pin, "duty": duty }), "")?;
            }
        }
        if context.resets_at_open() {
            out.warn(format!(
                "opening the port resets the board, so each command releases every pin; {}",
                reset::REMEDY
            ));
        }
        Ok(())
    }
}

impl Target {
    fn set(self, context: &Context, mode: PinMode) -> Result<()> {
        let pin = self.pin;
        warn_if_in_use(context, &[pin])?;
        let state = context.with_bus(|bridge| {
            pins::set(bridge, [(pin, mode)])?;
            pins::read(bridge, pin)
        })?;
        if state.is_output() && state.mode != PinMode::driven(state.high) {
            context.out.warn(format!("something holds {pin} at the other level; look for a short"));
        }
        context.out.result(&state.json(), "")
    }
}
