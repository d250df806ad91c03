//! Finding the Nano, flashing it, and holding it while the user looks at its sign.

use super::dialogue::Dialogue;
use crate::bridge::link::{self, Port, Serial};
use crate::cli::common::output::{has_colour, to_stderr};
use crate::cli::{Context, flash};
use crate::render::{Face, Matrix, Picture, Terminal};
use crate::short_list::sorted_by_key;
use crate::sign::{Sign, live, player};
use crate::{Bridge, Error, ErrorKind, Result, sim::SavedBench};
use led_sign_protocol::{op::Action, show::Style};
use std::io::{self, IsTerminal};
use std::{path::Path, time::Duration};

/// After this long the stored show returns, even if this process was killed.
const PATTERN_TIME: Duration = Duration::from_secs(15 * 60);

pub struct Board<'a> {
    context: &'a Context,
    port: String,
    bridge: Option<Bridge>,
    /// What `led-sign brightness` had set before the first pattern.
    brightness: Option<u8>,
}

impl<'a> Board<'a> {
    /// Connects, after flashing the board if it needs that and the user agrees.
    pub fn find(context: &'a Context, user: &mut Dialogue) -> Result<Self> {
        let port = context.port().or_else(|error| ask_port(user, error))?;
        let mut board = Self { context, port, bridge: None, brightness: None };
        if context.sim_folder().is_none() {
            user.say(format!("Looking for the led-sign firmware on {}...", board.port));
            // A port that cannot be opened cannot be flashed either.
            match context.connect_over(Box::new(Serial::open(&board.port)?)) {
                Ok(bridge) => board.bridge = Some(bridge),
                Err(error) => board.offer_flash(user, error)?,
            }
        }
        let version = board.bridge()?.firmware_version();
        user.say(format!("Firmware {version} answers on {}.", board.port));
        Ok(board)
    }

    fn offer_flash(&self, user: &mut Dialogue, silence: Error) -> Result<()> {
        user.say(format!("The board needs the firmware: {}.", silence.cause()));
        if !user.confirm("Flash it now? That replaces the sketch on the board.", None)? {
            return Err(silence);
        }
        flash::install(self.context, &self.port).map(drop)
    }

    /// The connection, which is made again if it was closed.
    pub fn bridge(&mut self) -> Result<&mut Bridge> {
        let bridge = match (self.bridge.take(), self.context.sim_folder()) {
            (Some(bridge), _) => bridge,
            (None, Some(folder)) => {
                self.context.connect_over(Box::new(open_bench(self.context, &folder)?))?
            }
            (None, None) => self.context.connect_over(Box::new(Serial::open(&self.port)?))?,
        };
        Ok(self.bridge.insert(bridge))
    }

    /// Lets go of the port, so that the board may be unplugged.
    pub fn close(&mut self) -> Result<()> {
        self.bridge.take().map_or(Ok(()), Bridge::close)
    }

    /// Does `work` after a wait for the user, who may have reset the board or plugged it in again.
    fn after_wait<T>(&mut self, work: impl Fn(&mut Bridge) -> Result<T>) -> Result<T> {
        if self.context.sim_folder().is_some() {
            // The bench stood still meanwhile, and must not count that time against what follows.
            self.close()?;
        }
        match work(self.bridge()?) {
            Err(error) if error.kind() == ErrorKind::Link => {
                self.bridge = None;
                work(self.bridge()?)
            }
            result => result,
        }
    }

    /// Shows these columns at the lowest brightness, and draws the sign if it is a simulated one.
    pub fn show(&mut self, sign: &Sign, columns: &[u8]) -> Result<()> {
        if self.brightness.is_none() {
            self.brightness = Some(self.after_wait(Bridge::status)?.brightness);
        }
        self.after_wait(|bridge| {
            // An override could make a long chain overload USB.
            bridge.control(Action::Brightness, 0)?;
            live::show_cells(bridge, sign, columns, Style::BRIGHTNESS[0], 0, Some(PATTERN_TIME))
        })?;
        let Some(folder) = self.context.sim_folder() else { return Ok(()) };
        self.bridge()?.sleep(Duration::from_millis(20));
        self.close()?;
        let picture = open_bench(self.context, &folder)?.machine().pictures().next();
        picture.iter().for_each(draw);
        Ok(())
    }

    /// Ends the patterns. With `keep`, the last one stays unless there is a stored show to play.
    pub fn restore(&mut self, sign: &Sign, keep: bool) -> Result<()> {
        let Some(brightness) = self.brightness.take() else { return Ok(()) };
        self.after_wait(|bridge| {
            if !keep {
                live::show_cells(bridge, sign, &[], Style::BRIGHTNESS[0], 0, Some(PATTERN_TIME))?;
            }
            if !keep || player::problem(&bridge.status()?).is_none() {
                bridge.control(Action::Leave, 0)?;
            }
            bridge.control(Action::Brightness, brightness.into())?;
            player::settled_status(bridge)?;
            player::await_frame(bridge)
        })
    }
}

/// A profile that is yet to be written, or is faulty, leaves the bench with the default sign.
fn open_bench(context: &Context, folder: &Path) -> Result<SavedBench> {
    SavedBench::open(folder, &context.profile().cloned().unwrap_or_default())
}

/// Asks which port it is, when no single one is likely. With none to offer it gives `not_found`.
fn ask_port(user: &mut Dialogue, not_found: Error) -> Result<String> {
    let ports = candidates(link::list_ports());
    if ports.is_empty() {
        return Err(not_found);
    }
    let about = |port: &'_ Port| port.product.clone().or(port.likely_adapter().map(Into::into));
    let about: Vec<String> = ports.iter().map(|port| about(port).unwrap_or_default()).collect();
    let choices: Vec<_> =
        ports.iter().zip(&about).map(|(port, about)| (&*port.path, &**about)).collect();
    Ok(ports[user.pick("Which port is the Nano on?", &choices, None)?].path.clone())
}

/// The USB ports, the likely ones first. A clone may have an adapter that is not known.
fn candidates(mut ports: Vec<Port>) -> Vec<Port> {
    ports.retain(|port| port.usb_id.is_some());
    sorted_by_key(ports, |port| port.likely_adapter().is_none())
}

fn draw(picture: &Picture) {
    to_stderr("\nThe simulated sign shows:");
    if !io::stderr().is_terminal() {
        return to_stderr(&picture.rows().join("\n"));
    }
    let columns = terminal_size::terminal_size().map_or(80, |(width, _)| width.0.into());
    let terminal = Terminal { colour: has_colour(&io::stderr()), columns };
    let Face::Matrix(Matrix { height, columns: dots }) = &picture.face else {
        return to_stderr(&picture.terminal(terminal).join("\n"));
    };
    // The questions are about both ends, so a long sign is folded and never cut off.
    let modules = dots.len().div_ceil(8);
    let pieces = modules.div_ceil((columns / 8).max(1));
    for (index, piece) in dots.chunks(8 * modules.div_ceil(pieces.max(1)).max(1)).enumerate() {
        if index > 0 {
            to_stderr("and further right:");
        }
        let face = Face::Matrix(Matrix { height: *height, columns: piece.to_vec() });
        to_stderr(&Picture { face, ..*picture }.terminal(terminal).join("\n"));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn usb_ports_are_offered_with_the_likely_ones_first() {
        let (unknown, ch340, ftdi) = ((0x1234, 1), (0x1A86, 0x7523), (0x0403, 0x6001));
        let ports =
            [("COM1", None), ("COM3", Some(unknown)), ("COM4", Some(ch340)), ("COM5", Some(ftdi))];
        let ports = ports.map(|(path, usb_id)| Port { path: path.into(), usb_id, product: None });
        let offered: Vec<_> = candidates(ports.into()).into_iter().map(|port| port.path).collect();
        assert_eq!(offered, ["COM4", "COM5", "COM3"]);
    }
}
