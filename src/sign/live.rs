//! Shows that play from the Nano's RAM, and so wear nothing.

use super::head::{Buffers, floor};
use super::{Cells, Destination, Head, Resources, Show, Sign, StoredShow, variables};
use crate::{Bridge, Error, Result, bridge::link::Batch, render::Lcd, sign::message::Script};
use led_sign_protocol::op::{Action, Op};
use led_sign_protocol::show::{FORMAT, Header, Style, ram};
use led_sign_protocol::{link::Ability, report::Mode, report::Status};
use std::time::Duration;

/// The longest time after which the firmware can return to the stored show.
pub const LONGEST: Duration = Duration::from_secs(u16::MAX as u64);

/// The bytes of RAM that a live show with this header may take.
pub fn room(bridge: &mut Bridge, header: &Header) -> Result<usize> {
    // The table of variables must stay zeros while they are not set, so it is spared even then.
    let table_end = ram::VARIABLE_TABLE + 2 * super::compile::MAX_VARIABLES as u16;
    Ok(floor(header).saturating_sub(variables::end(bridge)?.max(table_end)).into())
}

/// Plays a show now, and returns to the stored one after `time`, rounded up to a second.
pub fn play(bridge: &mut Bridge, show: &Show, time: Option<Duration>) -> Result<()> {
    start(bridge, &show.header, &show.bytes, &[], time)
}

/// Shows these cells until something else is played. `brightness` is in percent, and `row` is the
/// address of an LCD's row.
pub fn show_cells(
    bridge: &mut Bridge,
    sign: &Sign,
    cells: &[u8],
    brightness: u8,
    row: u8,
    time: Option<Duration>,
) -> Result<()> {
    if sign.needs_format_2() && bridge.link().welcome().format < FORMAT {
        return Err(Error::input("the board's firmware is too old for the sign in the profile")
            .next("run `led-sign flash`"));
    }
    if sign.kind().panel.is_some() {
        bridge.require(Ability::Panels)?;
    }
    let mut head = bare(sign);
    head.header.style = Style { brightness, row, ..sign.header.style };
    let mut strip = cells.to_vec();
    strip.resize(sign.width(), 0);
    start(bridge, &head.header, &head.bytes(), &strip, time)
}

/// The head of a show that has only a strip.
pub(super) fn bare(sign: &Sign) -> Head {
    let mut head = sign.head();
    head.place(Buffers::default());
    head.header.length = head.shortest_length();
    head
}

/// The bytes of the live show that is playing, and whatever follows them.
pub fn playing(bridge: &mut Bridge, status: &Status, most: usize) -> Result<Vec<u8>> {
    let start = status.live_start.get();
    bridge.run(Batch::new().ram_read(start, most.min(ram::SIZE.saturating_sub(start).into())))
}

/// Compiles a live show for the board. On an LCD it keeps the characters that the playing show has defined, if
/// there is room, since other rows may still show them.
pub fn compile(
    bridge: &mut Bridge,
    script: &Script,
    sign: &Sign,
    resources: Resources,
) -> Result<Show> {
    let compile = |bridge: &mut Bridge, sign: &Sign| -> Result<Show> {
        let show = super::compile(script, sign, resources, Destination::Live)?;
        Ok(show.for_board(bridge, usize::MAX)?.into_owned())
    };
    let afresh = compile(bridge, sign)?;
    if sign.cells != Cells::Characters {
        return Ok(afresh);
    }
    let sign = Sign { redefined: redefined(bridge)?, ..sign.clone() };
    let keeping = compile(bridge, &sign)?;
    Ok(if keeping.warnings == afresh.warnings { keeping } else { afresh })
}

/// The characters that the playing show has given an LCD.
fn redefined(bridge: &mut Bridge) -> Result<Vec<char>> {
    let status = bridge.status()?;
    match Mode::from_byte(status.mode) {
        Some(Mode::Stored) => Ok(StoredShow::head_and_metadata_if_any(bridge)?
            .map(|(_, metadata)| metadata.redefined)
            .unwrap_or_default()),
        Some(Mode::Live) => {
            let show = playing(bridge, &status, usize::MAX)?;
            let offset = Head::read(&show).map_or(0, |head| head.header.characters.get());
            let table =
                show.get(offset.into()..).filter(|_| offset != 0).and_then(<[u8]>::split_first);
            let patterns =
                table.and_then(|(&length, rest)| rest.get(..length.into())).unwrap_or_default();
            Ok(patterns.as_chunks().0.iter().map_while(|&dots| Lcd::recognise(dots)).collect())
        }
        _ => Ok(Vec::new()),
    }
}

fn start(
    bridge: &mut Bridge,
    header: &Header,
    show: &[u8],
    strip: &[u8],
    time: Option<Duration>,
) -> Result<()> {
    let room = room(bridge, header)?;
    if show.len() > room {
        let step = "shorten it or the values of variables, or store it with `led-sign push`";
        let is_old = bridge.link().welcome().format < FORMAT;
        return Err(Error::input(format!(
            "the text takes {} bytes of the Nano's RAM, and {room} are free",
            show.len()
        ))
        .next(if is_old {
            format!("{step}; or run `led-sign flash`, as newer firmware holds more")
        } else {
            step.into()
        }));
    }
    let address = floor(header) - show.len() as u16;
    let seconds = time.map_or(0, |time| time.min(LONGEST).as_secs_f64().ceil().max(1.0) as u16);
    let control = |action: Action, value| Op::Control { action: action as u8, value };
    super::player::free_display(bridge, header)?;
    bridge.run([
        control(Action::Pause, 0),
        // If the tool dies half way, the stored show resumes, and not a half-written one.
        control(Action::Leave, 0),
        Op::RamWrite { address, data: show },
        Op::RamWrite { address: header.strip.get(), data: strip },
        control(Action::Live, address),
        control(Action::Expire, seconds),
        control(Action::Resume, 0),
    ])?;
    super::player::await_frame(bridge)
}
