//! The command line. Each command is in the file or folder of its name; it parses, calls and prints.

/// Declares `Command` in the order of `--help`, and a `run` that passes on to the one chosen.
macro_rules! dispatch {
    ($($name:ident($args:ty),)*) => {
        #[derive(clap::Subcommand)]
        enum Command {
            $($name($args),)*
        }

        impl Command {
            fn run(self, context: &Context) -> Result<()> {
                match self {
                    $(Self::$name(command) => command.run(context),)*
                }
            }
        }
    };
}

/// Declares nested commands with their parent, or those of the top level.
macro_rules! commands {
    ($(#[$help:meta])+ $parent:ident { $($commands:tt)* }) => {
        dispatch!($($commands)*);

        #[derive(clap::Args)]
        $(#[$help])+
        pub struct $parent {
            #[command(subcommand)]
            command: Command,
        }

        impl $parent {
            pub fn run(self, context: &Context) -> Result<()> {
                self.command.run(context)
            }
        }
    };
    ($($name:ident($args:ty),)*) => {
        dispatch!($($name($args),)*);

        impl Command {
            /// The arguments of the one with this name.
            fn definition(name: &str) -> Option<clap::Command> {
                let bare = clap::Command::new(&*name.to_owned().leak());
                $(if name.eq_ignore_ascii_case(stringify!($name)) {
                    return Some(<$args as clap::Args>::augment_args(bare));
                })*
                None
            }
        }
    };
}

mod brightness;
mod build;
mod clear;
mod clock;
mod common;
mod completions;
mod console;
mod doctor;
mod eeprom;
mod flash;
mod font;
mod hold;
pub mod i2c;
mod i2cdetect;
mod i2cdump;
mod i2cget;
mod i2cset;
mod i2ctransfer;
mod info;
mod init;
mod keys;
mod man;
mod onewire;
mod panel;
mod pin;
mod play;
mod ports;
mod preview;
mod pull;
mod push;
mod screen;
mod sensor;
pub mod serprog;
mod set;
mod setup;
mod show;
mod sim;
mod speed;
mod spi;
mod test;

use crate::{ErrorKind, Result};
use clap::{Args, FromArgMatches, Parser};
use common::{context::Context, i2c_tools::argv, json::json, output::Output};
use led_sign_protocol::link::Ability;
use std::{ffi::OsString, path::PathBuf, process::ExitCode};

const AFTER_HELP: &str = "\
Examples:
  led-sign --port sim push message.txt    try it with no board
  led-sign setup                          go from a bare Nano to a readable sign
  led-sign push message.txt               store a message on the sign

Exit codes:
  0 done    1 contents differ, or another failure    2 bad usage or input
  3 no bridge, port busy or link lost    4 a chip did not answer, or the bus is stuck";

/// Drive LED signs, EEPROMs, clocks and any SPI or I2C chip through an Arduino Nano
#[derive(Parser)]
#[command(name = "led-sign", version, after_help = AFTER_HELP, max_term_width = 100)]
struct Cli {
    #[command(flatten)]
    global: Global,
    #[command(subcommand)]
    command: Command,
}

#[derive(Args)]
#[command(next_help_heading = "Global options")]
pub struct Global {
    /// The serial port, or `sim` or `sim:DIR` for a simulated bench [default: the one likely board]
    #[arg(long, global = true, env = "LED_SIGN_PORT", hide_env_values = true)]
    pub port: Option<String>,
    /// The profile [default: led-sign.toml here, else in the configuration folder]
    #[arg(
        long,
        global = true,
        value_name = "FILE",
        env = "LED_SIGN_CONFIG",
        hide_env_values = true
    )]
    pub config: Option<PathBuf>,
    /// The fastest serial rate to try
    #[arg(long, global = true, value_name = "N", default_value_t = 2_000_000,
          value_parser = baud)]
    pub baud: u32,
    /// Print results as JSON
    #[arg(long, global = true)]
    pub json: bool,
    /// Print each bus transaction on stderr
    #[arg(long, global = true)]
    pub trace: bool,
    /// Print only results, warnings and errors
    #[arg(long, short, global = true)]
    pub quiet: bool,
}

commands! {
    Setup(setup::Setup),
    Push(push::Push),
    Preview(preview::Preview),
    Pull(pull::Pull),
    Show(show::Show),
    Set(set::Set),
    Play(play::Play),
    Brightness(brightness::SetBrightness),
    Speed(speed::SetSpeed),
    Clear(clear::Clear),
    Panel(panel::SetPanel),
    Test(test::Test),
    Build(build::Build),
    Font(font::Fonts),
    Keys(keys::Keys),
    Clock(clock::Clock),
    Eeprom(eeprom::Eeprom),
    Serprog(serprog::Serprog),
    I2c(i2c::I2c),
    Spi(spi::Spi),
    Onewire(onewire::Onewire),
    Pin(pin::Pins),
    Console(console::Console),
    Doctor(doctor::Doctor),
    I2cdetect(i2cdetect::I2cdetect),
    I2cget(i2cget::I2cget),
    I2cset(i2cset::I2cset),
    I2cdump(i2cdump::I2cdump),
    I2ctransfer(i2ctransfer::I2ctransfer),
    Sensor(sensor::Sensor),
    Screen(screen::Screen),
    Init(init::Init),
    Ports(ports::Ports),
    Info(info::Info),
    Hold(hold::Hold),
    Flash(flash::Flash),
    Sim(sim::Sim),
    Completions(completions::Completions),
    Man(man::Man),
}

impl Command {
    /// What the command needs of the board, whatever its arguments are.
    fn need(&self) -> Option<Ability> {
        use Command::*;
        match self {
            Setup(_) | Push(_) | Show(_) | Set(_) | Play(_) | Brightness(_) | Speed(_)
            | Clear(_) | Panel(_) | Test(_) | Keys(_) => Some(Ability::Player),
            _ => None,
        }
    }
}

/// Runs the command line.
pub fn main() -> ExitCode {
    let line = argv::arrange(std::env::args_os().collect());
    let words = argv::command_words(&line);
    let checked = i2c::redirect::check(&words);
    let quick = words
        .iter()
        .find(|word| !word.starts_with('-'))
        .and_then(|name| parse_quickly(&line, name));
    let outcome =
        checked.and_then(|()| match quick.map_or_else(|| Cli::try_parse_from(&line), Ok) {
            Ok(Cli { global, command }) => {
                let context = Context::new(global, command.need());
                command.run(&context)
            }
            Err(usage) if usage.use_stderr() => usage.exit(),
            // Left to itself, clap exits with 0 even if the help could not be written.
            Err(help) => Output::default().printed(help.print()),
        });
    let Err(error) = outcome else { return ExitCode::SUCCESS };
    Output::default().failure(&error);
    ExitCode::from(exit_code(error.kind()))
}

/// Parses a line with only the command that it names set up, which is quicker. `None` if that is
/// not enough: help and errors may speak of all commands.
fn parse_quickly(line: &[OsString], name: &str) -> Option<Cli> {
    let root = Global::augment_args(clap::Command::new("led-sign"));
    let matches = root.subcommand(Command::definition(name)?).try_get_matches_from(line).ok()?;
    Cli::from_arg_matches(&matches).ok()
}

fn exit_code(kind: ErrorKind) -> u8 {
    match kind {
        ErrorKind::Input => 2,
        ErrorKind::Link => 3,
        ErrorKind::AddressNack | ErrorKind::DataNack | ErrorKind::Bus | ErrorKind::Chip => 4,
        _ => 1,
    }
}

fn baud(text: &str) -> Result<u32, &'static str> {
    text.parse()
        .ok()
        .filter(|&baud| baud >= 115_200)
        .ok_or("use a number of at least 115200, at which the link opens")
}
