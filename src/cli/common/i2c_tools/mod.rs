//! What i2cdetect, i2cget, i2cset, i2cdump and i2ctransfer share. Scripts depend on the messages and
//! exit codes of i2c-tools 4.3, so these commands use those in place of led-sign's own.

pub mod argv;
pub mod smbus;
pub mod words;

use super::{buses::I2cSpeed, context::Context, output::to_stderr};
use crate::{Error, Result, formats::text::printable};
use smbus::Adapter;
use std::io::{self, BufRead, Write};
use words::{Bus, Options};

/// What is said first, without `-y`.
pub const WARNING: &str =
    "WARNING! A transfer that a chip does not expect can upset it or change its data.";

/// One of the five commands.
pub struct Tool {
    pub name: &'static str,
    /// The option letters, with `:` after one that takes a value.
    pub options: &'static str,
    /// What follows a mistake in the arguments.
    pub usage: &'static str,
    pub run: fn(&Call) -> Outcome,
}

/// Declares the command that runs a [`Tool`].
macro_rules! tool {
    ($(#[$help:meta])+ $command:ident = $tool:expr) => {
        #[derive(clap::Args)]
        $(#[$help])+
        #[command(after_help = $tool.usage)]
        pub struct $command {
            #[command(flatten)]
            arguments: $crate::cli::common::i2c_tools::Arguments,
        }

        impl $command {
            pub fn run(self, context: &$crate::cli::Context) -> $crate::Result<()> {
                $tool.main(&self.arguments, context)
            }
        }
    };
}
pub(crate) use tool;

#[derive(clap::Args)]
pub struct Arguments {
    /// The tool's own options and operands, as below
    #[arg(value_name = "ARGUMENT")]
    words: Vec<String>,
    #[command(flatten)]
    speed: I2cSpeed,
}

impl Tool {
    /// Runs the command. After a failure it exits by itself, with the code that the tool has for it.
    pub fn main(&self, arguments: &Arguments, context: &Context) -> Result<()> {
        let outcome = Options::parse(&arguments.words, self.options).and_then(|(options, rest)| {
            if !options.has('V') {
                return (self.run)(&Call { options, operands: rest, arguments, context });
            }
            let version = env!("CARGO_PKG_VERSION");
            to_stderr(&format!("{} version 4.3 (led-sign {version})", self.name));
            Ok(())
        });
        let Err(exit) = outcome else { return Ok(()) };
        exit.lines.iter().for_each(|line| to_stderr(&printable(line)));
        if exit.shows_usage {
            to_stderr(self.usage);
        }
        std::process::exit(exit.code)
    }
}

pub type Outcome<T = ()> = Result<T, Exit>;

/// An early end, and what is said on stderr.
#[derive(Debug)]
pub struct Exit {
    code: i32,
    lines: Vec<String>,
    shows_usage: bool,
}

impl Exit {
    pub fn error(cause: impl std::fmt::Display) -> Self {
        Self { code: 1, lines: vec![format!("Error: {cause}")], shows_usage: false }
    }

    /// An error that the usage follows.
    pub fn mistake(cause: impl std::fmt::Display) -> Self {
        Self::error(cause).with_usage()
    }

    /// The usage alone.
    pub fn usage() -> Self {
        Self { code: 1, lines: Vec::new(), shows_usage: true }
    }

    /// The tools count it a success when they are told not to go on.
    pub fn declined(line: &str) -> Self {
        Self { code: 0, lines: vec![line.into()], shows_usage: false }
    }

    pub fn with_usage(self) -> Self {
        Self { shows_usage: true, ..self }
    }

    pub fn with_code(self, code: i32) -> Self {
        Self { code, ..self }
    }

    pub fn with_line(mut self, line: String) -> Self {
        self.lines.push(line);
        self
    }

    pub fn next(self, step: &str) -> Self {
        self.with_line(format!("  next: {step}"))
    }
}

/// A missing board exits with 1, as a missing device file does.
impl From<Error> for Exit {
    fn from(error: Error) -> Self {
        error.next_step().into_iter().fold(Self::error(error.cause()), Self::next)
    }
}

/// One run of a tool.
pub struct Call<'a> {
    pub options: Options<'a>,
    /// The words after the options.
    operands: &'a [String],
    arguments: &'a Arguments,
    pub context: &'a Context,
}

impl Call<'_> {
    pub fn operands(&self) -> Vec<&str> {
        self.operands.iter().map(String::as_str).collect()
    }

    /// Shows the `plan` and asks whether to go on, unless `-y` was given.
    pub fn confirm(&self, plan: &[String], question: Question) -> Outcome {
        if self.options.has('y') {
            return Ok(());
        }
        to_stderr(WARNING);
        plan.iter().for_each(|line| to_stderr(line));
        question.ask()
    }

    /// Connects, does `work`, and lets go of the port.
    pub fn on_bus<T>(&self, work: impl FnOnce(&mut Adapter) -> Outcome<T>) -> Outcome<T> {
        let speed = self.arguments.speed.get(self.context)?;
        self.context.with_bus(|bridge| Ok(work(&mut Adapter::new(bridge, speed))))?
    }

    /// As `on_bus`, for transactions between which a playing show must not use the chip.
    pub fn alone_on_bus<T>(&self, work: impl FnOnce(&mut Adapter) -> Outcome<T>) -> Outcome<T> {
        let speed = self.arguments.speed.get(self.context)?;
        self.context
            .with_bus(|bridge| bridge.paused(|bridge| Ok(work(&mut Adapter::new(bridge, speed)))))?
    }

    /// The bus and the chip, which the tools that have registers take first.
    pub fn target(&self, bus: &str, chip: &str) -> Outcome<(Bus, u8)> {
        let bus = Bus::parse(bus).map_err(Exit::with_usage)?;
        Ok((bus, self.options.address(chip).map_err(Exit::with_usage)?))
    }

    /// Prints a result, which for `text` is all but the last line break.
    pub fn print(&self, json: &serde_json::Value, text: &str) -> Outcome {
        Ok(self.context.out.result(json, text)?)
    }
}

/// How "Continue?" is asked. Only the answer's first letter counts, and no input means no.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Question {
    /// Any line but a no agrees.
    DefaultYes,
    /// Only a yes agrees.
    DefaultNo,
    /// A yes or an empty line agrees, as in i2cdetect.
    YesOrEnter,
}

impl Question {
    /// The default is no if the step `is_risky`.
    pub fn for_risk(is_risky: bool) -> Self {
        if is_risky { Self::DefaultNo } else { Self::DefaultYes }
    }

    fn ask(self) -> Outcome {
        let choices = if self == Self::DefaultNo { "y/N" } else { "Y/n" };
        let _ = write!(io::stderr(), "Continue? [{choices}] ");
        let mut answer = Vec::new();
        let _ = io::stdin().lock().read_until(b'\n', &mut answer);
        match (self, answer.to_ascii_lowercase().as_slice()) {
            (Self::YesOrEnter, [b'y' | b'\n', ..]) | (_, [b'y', .., b'\n']) => Ok(()),
            // Windows ends an empty line in this way.
            (Self::YesOrEnter, b"\r\n") if cfg!(windows) => Ok(()),
            (Self::DefaultYes, line @ [.., b'\n']) if line[0] != b'n' => Ok(()),
            _ => Err(Exit::declined("Aborting on user request.")),
        }
    }
}

/// The line of a plan that tells of packet error checking.
pub fn pec_line(pec: bool) -> Option<String> {
    pec.then(|| "PEC checking enabled.".into())
}

/// The addresses of 24xx EEPROMs, at which the tools take more care.
pub const EEPROMS: std::ops::RangeInclusive<u8> = 0x50..=0x57;
