//! One transaction in the Bus Pirate's syntax, such as `[0xA0 0 0 [0xA1 r:4]`.

use super::command::{Bus, Command, Place, Settings};
use super::cursor::Cursor;
use crate::{Error, Result, bridge::bus::Step, bridge::bus::i2c::Message};

/// A transaction whose closing bracket has not come yet.
pub struct Bracket {
    /// Where it was opened.
    pub place: Place,
    body: Body,
    /// If it was sniffed and a chip refused a byte, how many items have followed that.
    after_refusal: Option<usize>,
}

enum Body {
    I2c { messages: Vec<Message>, wants_address: bool },
    Spi { steps: Vec<Step>, shows_writes: bool },
}

impl Bracket {
    /// Takes the `[` or `{` that comes next.
    pub fn open(cursor: &mut Cursor, bus: Bus) -> Self {
        let shows_writes = cursor.take(1) == "{";
        let body = match bus {
            Bus::I2c => Body::I2c { messages: Vec::new(), wants_address: true },
            Bus::Spi => Body::Spi { steps: Vec::new(), shows_writes },
        };
        Self { place: cursor.mark, body, after_refusal: None }
    }

    /// Takes one item other than the closing bracket, and returns how many bytes it moves.
    pub fn read(&mut self, cursor: &mut Cursor) -> Result<usize> {
        let place = cursor.mark;
        self.after_refusal = self.after_refusal.map(|count| count + 1);
        if cursor.accept("[") || cursor.accept("{") {
            return self.restart().map(|()| 0);
        }
        let (steps, size) = if let Some(bytes) = cursor.data()? {
            let size = bytes.len();
            (vec![self.sniffed(cursor, bytes)], size)
        } else if cursor.accept("r") {
            // A number straight after the letter can only be a count, as in MiniPirate's `r4`.
            let counted = cursor.rest().starts_with(|c: char| c.is_ascii_digit());
            let count = if counted { cursor.count() } else { cursor.repeats() }?;
            (vec![Step::Read(count)], count)
        } else if let Some(time) = cursor.wait()? {
            (vec![Step::Wait(time)], 0)
        } else if let Some((pin, modes)) = cursor.pin_setting()? {
            (modes.iter().map(|&mode| Step::Pin(pin, mode)).collect(), 0)
        } else {
            return Err(cursor.missing("a byte, `r`, a wait, a pin's level or `]`"));
        };
        cursor.mark = place;
        steps.into_iter().try_for_each(|step| self.add(step)).map(|()| size)
    }

    /// Takes the `+` or `-` that `i2c sniff` puts after a byte. In a read, such a byte is one that
    /// the chip sent.
    fn sniffed(&mut self, cursor: &mut Cursor, bytes: Vec<u8>) -> Step {
        let Body::I2c { messages, wants_address } = &self.body else { return Step::Write(bytes) };
        let is_refused = cursor.accept("-");
        let is_marked = is_refused || cursor.accept("+");
        if is_marked && !wants_address && messages.last().is_some_and(Message::is_read) {
            return Step::Read(bytes.len());
        }
        if is_refused {
            self.after_refusal.get_or_insert(0);
        }
        Step::Write(bytes)
    }

    fn restart(&mut self) -> Result<()> {
        match &mut self.body {
            Body::I2c { wants_address: true, .. } => Err(no_address()),
            Body::I2c { wants_address, .. } => {
                *wants_address = true;
                Ok(())
            }
            Body::Spi { .. } => Err(Error::input("the SPI chip is selected already")
                .next("release it with `]` first, or change the bus with `i2c`")),
        }
    }

    fn add(&mut self, step: Step) -> Result<()> {
        match (&mut self.body, step) {
            (Body::Spi { steps, shows_writes: true }, Step::Write(bytes)) => {
                steps.push(Step::Exchange(bytes));
            }
            (Body::Spi { steps, .. }, step) => steps.push(step),
            (Body::I2c { messages, wants_address: wants @ true }, step) => {
                let Step::Write(bytes) = step else { return Err(no_address()) };
                let &[header] = bytes.as_slice() else { return Err(no_address()) };
                messages.push(Message { header, steps: Vec::new() });
                *wants = false;
            }
            (Body::I2c { messages, .. }, step) => {
                let message = messages.last_mut().ok_or_else(no_address)?;
                check_direction(message, &step)?;
                // One operation for a run of sniffed bytes leaves no gaps on the bus.
                match (message.steps.last_mut(), step) {
                    (Some(Step::Write(bytes)), Step::Write(more)) => bytes.extend(more),
                    (_, step) => message.steps.push(step),
                }
            }
        }
        Ok(())
    }

    /// The transaction, once its closing bracket has come.
    pub fn close(self, settings: Settings) -> Result<Command> {
        match self.body {
            Body::I2c { wants_address: true, .. } => Err(no_address()),
            Body::I2c { messages, .. } => Ok(match self.after_refusal {
                Some(more) => Command::Refused(settings.speed, messages, more > 0),
                None => Command::I2c(settings.speed, messages),
            }),
            Body::Spi { steps, .. } => Ok(Command::Spi(settings.device, steps)),
        }
    }
}

fn no_address() -> Error {
    Error::input("an I2C start must be followed by an address")
        .next("give its 8-bit form, as in [0xA0, or change the bus with `spi`")
}

fn check_direction(message: &Message, step: &Step) -> Result<()> {
    let (is, wanted) = match (step, message.is_read()) {
        (Step::Read(_), false) => ("write", "read"),
        (Step::Write(_), true) => ("read", "write"),
        _ => return Ok(()),
    };
    let (header, other) = (message.header, message.header ^ 1);
    Err(Error::input(format!("{header:#04x} is a {is} address, and a {wanted} follows it"))
        .next(format!("start again with [{other:#04x}, or change the bus with `spi`")))
}
