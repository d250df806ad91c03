use crate::cli::{Context, json};
use crate::{Result, bridge::link::PortHold};

const AFTER_HELP: &str = "\
Other commands use the port as usual meanwhile. `led-sign doctor` tells whether your board needs this;
on macOS it does. It cannot work on Windows, where a port has one owner.

Example:
  led-sign hold &
  led-sign pin write D13 high";

/// Keep the port open until stopped, so that no other command resets the board
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Hold {}

impl Hold {
    pub fn run(self, context: &Context) -> Result<()> {
        let port = context.port()?;
        let hold = context.sim_folder().is_none().then(|| PortHold::open(&port)).transpose()?;
        // That open may have reset the board. Wait until it answers, and give it the time.
        context.connect()?.close()?;
        let text = format!("Holding {port} open. Ctrl-C stops.");
        context.out.done(&json!({ "port": port }), text)?;
        let Some(hold) = hold else {
            // Nothing resets a simulated board, but a script still expects a process to stop.
            loop {
                std::thread::park();
            }
        };
        Err(hold.until_lost())
    }
}
