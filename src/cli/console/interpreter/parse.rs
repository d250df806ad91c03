//! Turns text into commands, without touching the board.

use super::command::{Bus, Command, Place, Settings};
use super::{HELP, Line, NO_POWER, bracket::Bracket, cursor::Cursor};
use crate::bridge::bus::{self, Step, pins};
use crate::{Error, Result, formats::parse, formats::text::excerpt};
use led_sign_protocol::op::PinMode;
use std::time::Duration;

/// The most bytes that one line may move, so that a few repeats cannot fill the PC's memory.
const MOST_BYTES: usize = 1 << 20;
/// The pulses for 0 and 180 degrees, as Arduino's Servo library has them.
const SERVO_US: std::ops::RangeInclusive<u32> = 544..=2400;
const SLOWEST_CLOCK_MS: u32 = 30_000;

const ERASE: &str = "`led-sign eeprom erase --chip internal` saves the EEPROM, then erases it.";
/// The modes that MiniPirate takes after `m` and does nothing for, and what does their job here.
const EMPTY_MODES: [(&str, &str); 4] = [
    ("l", "`led-sign show` writes on an LCD"),
    ("m", "the firmware gives no access to its own RAM"),
    ("e", "`led-sign eeprom dump --chip internal` shows the Nano's EEPROM"),
    ("f", "`led-sign flash` writes the Nano's flash, and `led-sign serprog` reaches a flash chip"),
];

/// Collects the commands of one line, or of several while a bracket is open.
pub struct Parser {
    settings: Settings,
    commands: Vec<(Place, Command)>,
    bracket: Option<Bracket>,
    bytes: usize,
    power: Option<Place>,
}

impl Parser {
    pub fn new(settings: Settings) -> Self {
        Self { settings, commands: Vec::new(), bracket: None, bytes: 0, power: None }
    }

    pub fn open_bracket(&self) -> Option<Place> {
        self.bracket.as_ref().map(|bracket| bracket.place)
    }

    pub fn finish(self) -> Line {
        Line { commands: self.commands, settings: self.settings, power: self.power }
    }

    pub fn read(&mut self, number: Option<usize>, text: &str) -> Result<()> {
        let mut cursor = Cursor::new(number, text);
        while let Some(first) = cursor.peek() {
            self.item(first, &mut cursor).map_err(|error| error.at(cursor.mark))?;
        }
        Ok(())
    }

    fn item(&mut self, first: char, cursor: &mut Cursor) -> Result<()> {
        let place = cursor.mark;
        match (self.bracket.take(), first) {
            (Some(bracket), ']' | '}') => {
                cursor.take(1);
                self.commands.push((bracket.place, bracket.close(self.settings)?));
            }
            (Some(mut bracket), _) => {
                self.count_bytes(bracket.read(cursor)?)?;
                self.bracket = Some(bracket);
            }
            (None, '[' | '{') => self.bracket = Some(Bracket::open(cursor, self.settings.bus)),
            (None, _) => {
                let command = self.command(first, cursor)?;
                self.commands.push((place, command));
            }
        }
        Ok(())
    }

    fn count_bytes(&mut self, count: usize) -> Result<()> {
        self.bytes += count;
        if self.bytes > MOST_BYTES {
            return Err(Error::input("this line moves more than 1 MiB")
                .next("split it, or use `led-sign spi transfer`"));
        }
        Ok(())
    }

    fn command(&mut self, first: char, cursor: &mut Cursor) -> Result<Command> {
        if let Some(command) = self.word(cursor)? {
            return Ok(command);
        }
        if let Some((pin, modes)) = cursor.pin_setting()? {
            return Ok(Command::Set(pin, modes));
        }
        if let Some(time) = cursor.wait()? {
            return Ok(Command::Wait(time));
        }
        if first.is_ascii_digit() {
            return self.selection(cursor, usize::MAX);
        }
        let word = cursor.ahead(char::is_alphabetic);
        let symbol = cursor.take(first.len_utf8());
        Ok(match first.to_ascii_lowercase() {
            'i' => self.scan(),
            'm' if cursor.accept("i") => self.scan(),
            'm' if cursor.accept("s") => self.use_spi(cursor)?,
            '(' if cursor.accept("1)") => self.scan(),
            // No address is below 8.
            '#' => self.selection(cursor, 7)?,
            'w' if first == 'W' && is_power_setting(cursor.rest()) => self.power(cursor)?,
            'w' => self.write(cursor)?,
            'r' => self.read_bytes(cursor)?,
            '>' => Command::Drive(cursor.digital_pin()?),
            'a' => Command::Analog(pins::analog_pin(cursor.pin_name()?)?),
            'g' => Command::Pwm(cursor.digital_pin()?, parse::byte(&cursor.digits("a duty")?)?),
            's' => Command::Servo(cursor.digital_pin()?, servo_pulse(cursor.number("an angle")?)?),
            'c' => clock(cursor)?,
            'p' => Command::ListPins,
            'q' => Command::ListPinsBriefly,
            'z' => Command::ReleaseAll,
            '$' => Command::Sweep,
            'v' => Command::Supply,
            'f' => Command::FreeRam,
            'u' => Command::Uptime,
            '*' => Command::Restart,
            'h' | '?' => help(),
            'x' => Command::SavePins,
            'y' => Command::LoadPins,
            '.' => Command::ShowPin(cursor.digital_pin()?),
            '@' => Command::At(seconds(cursor)?),
            'e' => Command::Say(ERASE.into()),
            't' => Command::Temperature,
            'm' => self.mode(cursor)?,
            ']' | '}' => return Err(Error::input("no bracket is open").next("begin with `[`")),
            _ => return Err(unknown(if word.is_empty() { symbol } else { word })),
        })
    }

    /// A command that is spelled out. Any other run of three letters or more is a mistake: taken
    /// letter by letter, `fuzz` would release every pin.
    fn word(&mut self, cursor: &mut Cursor) -> Result<Option<Command>> {
        if cursor.accept("i2c") {
            return self.use_i2c(cursor).map(Some);
        }
        let word = cursor.ahead(char::is_alphabetic);
        if word.chars().count() < 3 || word.chars().all(|c| matches!(c, 'd' | 'D')) {
            return Ok(None);
        }
        cursor.take(word.len());
        Ok(Some(match word.to_ascii_lowercase().as_str() {
            "spi" => self.use_spi(cursor)?,
            "scan" => self.scan(),
            "mode" => self.mode(cursor)?,
            "pullup" => Command::Set(cursor.digital_pin()?, &[PinMode::PullUp]),
            "help" => help(),
            "quit" | "exit" => Command::Quit,
            _ => return Err(unknown(word)),
        }))
    }

    fn scan(&mut self) -> Command {
        self.settings.bus = Bus::I2c;
        Command::Scan(self.settings.speed)
    }

    /// A decimal number up to `last_index` is a place in the scan's list; any other is an address.
    fn selection(&mut self, cursor: &mut Cursor, last_index: usize) -> Result<Command> {
        let digits = cursor.digits("an address")?;
        self.settings.bus = Bus::I2c;
        Ok(match digits.parse() {
            Ok(index) if index <= last_index => Command::SelectIndex(index),
            _ => Command::Select(digits.parse()?),
        })
    }

    fn write(&mut self, cursor: &mut Cursor) -> Result<Command> {
        let mut bytes = Vec::new();
        while let Some(more) = cursor.data()? {
            self.count_bytes(more.len())?;
            bytes.extend(more);
        }
        match self.settings.bus {
            _ if bytes.is_empty() => Err(cursor.missing("a byte to write")),
            Bus::I2c => Ok(Command::Write(self.settings.speed, bytes)),
            Bus::Spi => Ok(Command::Spi(self.settings.device, vec![Step::Write(bytes)])),
        }
    }

    /// What the Bus Pirate would take for its power command. It is a write all the same.
    fn power(&mut self, cursor: &mut Cursor) -> Result<Command> {
        let place = cursor.mark;
        self.power = Some(place);
        let write = self.write(cursor).ok().filter(|_| !cursor.rest().starts_with('.'));
        write.ok_or_else(|| {
            cursor.mark = place;
            Error::input(NO_POWER).next("leave it out, or give the bytes, as in w 0 0x41")
        })
    }

    /// The Bus Pirate's `m`. Alone it stops a script, whose next lines would answer a menu.
    fn mode(&mut self, cursor: &mut Cursor) -> Result<Command> {
        let place = cursor.mark;
        if let Some((letter, step)) = EMPTY_MODES.into_iter().find(|mode| cursor.accept(mode.0)) {
            let cause = format!("`m{letter}` is a mode that MiniPirate names but never got");
            return Err(Error::input(cause).next(step));
        }
        cursor.peek();
        if cursor.accept("i2c") {
            return self.use_i2c(cursor);
        }
        if cursor.accept("spi") {
            return self.use_spi(cursor);
        }
        cursor.mark = place;
        Err(Error::input("`m` opens the Bus Pirate's menu of modes, and this console has none")
            .next("`i2c` and `spi` choose the bus, as in `i2c 400k` or `spi cs=D9 mode=0`"))
    }

    fn read_bytes(&mut self, cursor: &mut Cursor) -> Result<Command> {
        let count = if cursor.at_number() { cursor.count() } else { cursor.repeats() }?;
        self.count_bytes(count)?;
        Ok(match self.settings.bus {
            Bus::I2c => Command::Read(self.settings.speed, count),
            Bus::Spi => Command::Spi(self.settings.device, vec![Step::Read(count)]),
        })
    }

    fn use_i2c(&mut self, cursor: &mut Cursor) -> Result<Command> {
        if cursor.at_number() || cursor.accept("speed=") {
            self.settings.speed = value(cursor).parse()?;
        }
        self.settings.bus = Bus::I2c;
        Ok(Command::Say(format!("I2C: {}", self.settings.speed)))
    }

    fn use_spi(&mut self, cursor: &mut Cursor) -> Result<Command> {
        let mut device = self.settings.device;
        while cursor.peek().is_some() {
            device = if cursor.accept("cs=") {
                device.with_select(cursor.digital_pin()?)?
            } else if cursor.accept("mode=") {
                device.with_mode(cursor.number("a mode")?)?
            } else if cursor.accept("speed=") {
                device.with_speed(bus::hertz(value(cursor))?)?
            } else if cursor.accept("lsb") {
                device.with_lsb_first(true)
            } else if cursor.accept("msb") {
                device.with_lsb_first(false)
            } else {
                break;
            };
        }
        self.settings = Settings { bus: Bus::Spi, device, ..self.settings };
        Ok(Command::Say(format!("SPI: {device}")))
    }
}

fn value<'a>(cursor: &mut Cursor<'a>) -> &'a str {
    cursor.take_while(|c| c.is_alphanumeric() || c == '.')
}

/// Whether what follows a `W` is nothing, or volts and perhaps milliamps, as on a Bus Pirate.
fn is_power_setting(text: &str) -> bool {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit() || " \t.,".contains(c));
    let numbers = text[..text.len() - rest.len()].split([' ', '\t', ',']);
    match numbers.filter(|number| !number.is_empty()).collect::<Vec<_>>()[..] {
        [] => rest.is_empty() || rest.starts_with(['p', 'P', ';', '[']),
        [volts] | [volts, _] => {
            let is_decimal = !rest.starts_with(['x', 'X', 'b', 'B', 'h', 'H', ':']);
            is_decimal && volts.parse().is_ok_and(|volts: f32| (0.8..=5.0).contains(&volts))
        }
        _ => false,
    }
}

/// The time after an `@`.
fn seconds(cursor: &mut Cursor) -> Result<Duration> {
    let digits = cursor.ahead(|c| c.is_ascii_digit() || c == '.');
    let time = digits.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    let time = time.ok_or_else(|| cursor.missing("the seconds, as in @1.25"))?;
    cursor.take(digits.len());
    Ok(time)
}

fn help() -> Command {
    Command::Say(HELP.trim_end().into())
}

fn unknown(word: &str) -> Error {
    Error::input(format!("unknown command `{}`", excerpt(word))).next("`h` lists the commands")
}

/// As in Arduino's Servo library, a number too large for an angle is the pulse itself.
fn servo_pulse(value: u32) -> Result<u16> {
    let (shortest, longest) = (*SERVO_US.start(), *SERVO_US.end());
    match value {
        0..=180 => Ok((shortest + value * (longest - shortest) / 180) as u16),
        _ if SERVO_US.contains(&value) => Ok(value as u16),
        _ => Err(Error::input(format!("{value} is not a servo's position"))
            .next(format!("use 0 to 180 degrees, or {shortest} to {longest} µs"))),
    }
}

fn clock(cursor: &mut Cursor) -> Result<Command> {
    let pin = cursor.digital_pin()?;
    match if cursor.at_number() { cursor.number("a time")? } else { 0 } {
        0 => Ok(Command::Set(pin, &[PinMode::Low])),
        period @ 1..=SLOWEST_CLOCK_MS => Ok(Command::Clock(pin, period as u16)),
        period => Err(Error::input(format!("{period} ms is too slow for a clock"))
            .next(format!("use 1 to {SLOWEST_CLOCK_MS}"))),
    }
}
