pub mod server;

use super::common::wiring;
use crate::cli::{Context, json};
use crate::{Error, ErrorKind, Pin, Result, bridge::bus};
use std::io::ErrorKind::{ConnectionAborted, ConnectionReset};
use std::net::{Ipv4Addr, TcpListener};

const AFTER_HELP: &str = "\
Warning: SPI flash chips run at 3.3 V or less, and the Nano's pins are at 5 V, which destroys them.
Put a level shifter in the select line, D11 and D13, and power the chip from 3.3 V.

Wiring: chip select to --cs, data in to D11, data out to D12, clock to D13, WP and HOLD to 3.3 V.

flashrom for Windows has no TCP, so it cannot connect. Use flashrom on Linux or macOS.

Example:
  led-sign serprog --cs D9 &
  flashrom -p serprog:ip=127.0.0.1:7777 -r backup.bin";

/// Let flashrom reach an SPI flash chip through the board
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Serprog {
    /// The TCP port on 127.0.0.1; 0 takes any free one
    #[arg(long, value_name = "PORT", default_value_t = 7777)]
    listen: u16,
    /// The chip's select pin
    #[arg(long, value_name = "PIN", default_value = "D10")]
    cs: Pin,
    /// The SPI clock, unless flashrom is given `spispeed=`
    #[arg(long, default_value = "2M", value_parser = bus::hertz)]
    speed: u32,
    /// Exit after the first client
    #[arg(long)]
    once: bool,
}

impl Serprog {
    pub fn run(self, context: &Context) -> Result<()> {
        let device = wiring::spi_device(context, self.cs, self.speed)?;
        let (select, hertz) = (device.select(), device.hertz());
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, self.listen)).map_err(|error| {
            Error::input(format!("cannot listen on port {}: {}", self.listen, error.kind()))
                .next("choose another with --listen; 0 takes any free one")
        })?;
        if cfg!(windows) {
            context.out.warn(
                "flashrom for Windows has no TCP, so it cannot connect; use this command and flashrom on Linux or macOS",
            );
        }
        // A missing board is better reported now than as a failure of flashrom.
        context.connect()?.close()?;

        let address = listener.local_addr().map_err(Error::other)?;
        let programmer = format!("serprog:ip={address}");
        let json = json!({ "tcp_port": address.port(), "programmer": programmer });
        context.out.result(&json, format!("flashrom -p {programmer}"))?;
        context.out.note(format!("Waiting for flashrom, with the chip on {select}. Ctrl-C stops."));
        loop {
            let client = match listener.accept() {
                Ok((client, _)) => client,
                Err(error) if matches!(error.kind(), ConnectionAborted | ConnectionReset) => {
                    continue;
                }
                Err(error) => {
                    let cause = format!("cannot take a client on {address}: {error}");
                    return Err(Error::new(ErrorKind::Other, cause).next("start it again"));
                }
            };
            // This only saves time. If the client has gone already, serving it says so.
            let _ = client.set_nodelay(true);
            match server::serve(client, select, hertz, &mut || context.connect()) {
                result if self.once => return result,
                Ok(()) => context.out.note("The client has finished, and the board is free."),
                Err(error) => context.out.failure(&error),
            }
        }
    }
}
