//! The `led-sign` command.

mod bench;
mod board;
mod cli;
mod context;
mod input;
mod memory;
mod output;
mod progress;
mod sign;
mod viewer;

use clap::Parser;
use led_sign::ErrorKind;
use output::Output;
use std::process::ExitCode;

fn main() -> ExitCode {
    let outcome = match cli::Cli::try_parse() {
        Ok(cli) => cli.command.run(&context::Context::new(cli.global)),
        Err(usage) if usage.use_stderr() => usage.exit(),
        // Left to itself, clap exits with 0 even if the help could not be written.
        Err(help) => Output::default().printed(help.print()).map_err(Into::into),
    };
    let Err(error) = outcome else { return ExitCode::SUCCESS };
    Output::default().error(&error);
    ExitCode::from(
        error.downcast_ref::<led_sign::Error>().map_or(1, |error| exit_code(error.kind())),
    )
}

fn exit_code(kind: ErrorKind) -> u8 {
    match kind {
        ErrorKind::Input => 2,
        ErrorKind::Link => 3,
        ErrorKind::AddressNack | ErrorKind::DataNack | ErrorKind::Bus | ErrorKind::Chip => 4,
        _ => 1,
    }
}
