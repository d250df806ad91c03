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
use std::{io, process::ExitCode};

fn main() -> ExitCode {
    let cli = cli::Cli::parse();
    let context = context::Context::new(cli.global);
    let Err(error) = cli.command.run(&context) else { return ExitCode::SUCCESS };
    if error
        .downcast_ref::<io::Error>()
        .is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
    {
        return ExitCode::SUCCESS;
    }
    context.out.error(&error);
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
