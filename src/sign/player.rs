//! What the player on the board is doing.

use super::timezone;
use crate::profile::{Connection, Kind};
use crate::{Bridge, Error, ErrorKind, Result};
use jiff::{ZonedDateTime, civil::DateTime, tz::Offset};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::link::Ability;
use led_sign_protocol::op::{Action, Op, PinMode};
use led_sign_protocol::report::{Mode, Status, Stored, Time};
use led_sign_protocol::show::{FIRST_FORMAT, Header, flags};
use std::time::Duration;

/// Checking 64 KiB at the slowest bus speed takes less than this.
const CHECK_LIMIT: Duration = Duration::from_secs(30);
/// Setting up the slowest display and drawing the longest line takes less than this.
const FRAME_LIMIT: Duration = Duration::from_secs(2);

/// The status, once the firmware has finished looking for the stored show.
pub fn settled_status(bridge: &mut Bridge) -> Result<Status> {
    let began = bridge.now();
    loop {
        let status = bridge.status()?;
        let searching = status.mode == Mode::Waiting as u8
            && [Stored::Checking as u8, Stored::Ready as u8].contains(&status.stored);
        if !searching || bridge.now() > began + CHECK_LIMIT {
            return Ok(status);
        }
        bridge.sleep(Duration::from_millis(20));
    }
}

/// The EEPROM in which the firmware looks for the show.
pub fn storage_name(status: &Status) -> String {
    match status.device {
        0 => "the Nano's EEPROM".into(),
        address => format!("the EEPROM at {address:#04x}"),
    }
}

/// Why the stored show cannot play, if it cannot.
pub fn problem(status: &Status) -> Option<Error> {
    let storage = storage_name(status);
    let (kind, cause, step) = match Stored::from_byte(status.stored) {
        Some(Stored::Ready) => return None,
        Some(Stored::Absent) => (
            ErrorKind::Other,
            format!("there is no show in {storage}"),
            "none was stored, or a push was cut short: run `led-sign push FILE`",
        ),
        Some(Stored::Unreachable) => (
            ErrorKind::Chip,
            format!("{storage}, which holds the show, does not answer"),
            "check its wiring",
        ),
        Some(Stored::Damaged) => {
            (ErrorKind::Other, format!("the show in {storage} is damaged"), "push it again")
        }
        Some(Stored::Newer) => (
            ErrorKind::Other,
            format!("the show in {storage} is in a newer format"),
            "run `flash` from the led-sign that pushed it, or push it again",
        ),
        Some(Stored::Checking) | None => (
            ErrorKind::Other,
            format!("the show in {storage} has not been checked yet"),
            "run `led-sign play all`",
        ),
    };
    Some(Error::new(kind, cause).next(step))
}

/// The time that the sign would show.
pub fn time_of(status: &Status) -> Option<DateTime> {
    let Time { second, minute, hour, day, month, year } = status.time;
    DateTime::new(
        2000 + i16::from(year),
        month as i8,
        day as i8,
        hour as i8,
        minute as i8,
        second as i8,
        0,
    )
    .ok()
}

/// Sets the clock that the Nano keeps when the show has no clock chip. It knows the years 2000 to 2099.
pub fn set_time(bridge: &mut Bridge, time: DateTime) -> Result<()> {
    bridge.run([Op::SetTime { time: encode(time).as_bytes() }]).map(drop)
}

/// Gives that clock a moment. A show with a time zone shows it in its own, and any other as it is given.
pub fn set_moment(bridge: &mut Bridge, moment: &ZonedDateTime) -> Result<()> {
    let has_offsets = bridge.link().welcome().format > FIRST_FORMAT && bridge.can(Ability::Player);
    let utc = Offset::UTC.to_datetime(moment.timestamp());
    match timezone::quarters(moment.offset())
        .filter(|_| has_offsets && (2000..2100).contains(&utc.year()))
    {
        Some(quarters) => {
            let offset =
                Op::Control { action: Action::Offset as u8, value: i16::from(quarters) as u16 };
            bridge.run([Op::SetTime { time: encode(utc).as_bytes() }, offset]).map(drop)
        }
        None => set_time(bridge, moment.datetime()),
    }
}

fn encode(time: DateTime) -> Time {
    let year = u8::try_from(time.year() - 2000).ok().filter(|&year| year < 100);
    year.map_or_else(Time::default, |year| Time {
        second: time.second() as u8,
        minute: time.minute() as u8,
        hour: time.hour() as u8,
        day: time.day() as u8,
        month: time.month() as u8,
        year,
    })
}

/// Ends any PWM, clock or servo on a display's pins, which the first firmware leaves running.
pub fn free_display(bridge: &mut Bridge, header: &Header) -> Result<()> {
    let (wiring, multiplexed) =
        (header.wiring, Kind::of(header).connection == Connection::Multiplexed);
    // A 74HC595's latch rests low, and a select line high.
    let select = PinMode::driven(!multiplexed);
    let lines = [wiring.pins, wiring.row_pins].into_iter().flat_map(|line| {
        [(line.select, select), (line.clock, PinMode::Low), (line.data, PinMode::Low)]
    });
    let digits = wiring.lines.into_iter().filter(|_| multiplexed && header.rows == 1);
    let dark = PinMode::driven(wiring.flags & flags::LINES_ACTIVE_LOW != 0);
    bridge.end_waves(lines.chain(digits.map(|pin| (pin, dark))))
}

/// Makes the player send its next frame at once, and waits until it has.
pub fn redraw(bridge: &mut Bridge) -> Result<()> {
    bridge.control(Action::Redraw, 0)?;
    await_frame(bridge)
}

/// Waits until a frame has gone out since the last action, unless nothing is playing.
pub fn await_frame(bridge: &mut Bridge) -> Result<()> {
    let began = bridge.now();
    while bridge.now() < began + FRAME_LIMIT {
        let status = bridge.status()?;
        if status.fresh == 1 || status.mode == Mode::Waiting as u8 {
            break;
        }
        bridge.sleep(Duration::from_millis(2));
    }
    Ok(())
}
