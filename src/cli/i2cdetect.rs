use super::common::i2c_tools::words::{Bus, integer, span, within};
use super::common::i2c_tools::{Call, Exit, Outcome, Question, Tool, tool};
use super::i2c::tables::grid;
use crate::{bridge::bus::i2c::is_probed_by_reading, cli::json};
use std::ops::RangeInclusive;

const USAGE: &str = "\
Usage: i2cdetect [-y] [-a] [-q|-r] I2CBUS [FIRST LAST]
       i2cdetect -F I2CBUS | -l | -V
  -y      do not ask first
  -a      include the reserved addresses, below 0x08 and above 0x77
  -q, -r  probe every address with an empty write, or with a read
  -F, -l  list what the bus can do, or the bus itself
  I2CBUS  any number: the Nano has one bus

Example:
  led-sign i2cdetect -y 1";

/// What `-F` asks about. All are made of plain I2C messages, so the Nano can do them all.
const FUNCTIONS: [&str; 15] = [
    "I2C",
    "SMBus Quick Command",
    "SMBus Send Byte",
    "SMBus Receive Byte",
    "SMBus Write Byte",
    "SMBus Read Byte",
    "SMBus Write Word",
    "SMBus Read Word",
    "SMBus Process Call",
    "SMBus Block Write",
    "SMBus Block Read",
    "SMBus Block Process Call",
    "SMBus PEC",
    "I2C Block Write",
    "I2C Block Read",
];

tool! {
    /// Scan the I2C bus, with i2c-tools' arguments and output
    I2cdetect = Tool { name: "i2cdetect", options: "yaqrFlV", usage: USAGE, run }
}

fn run(call: &Call) -> Outcome {
    let has = |letter| call.options.has(letter);
    if ['q', 'r', 'F'].into_iter().filter(|&mode| has(mode)).count() > 1 {
        return Err(Exit::error("Different modes specified!"));
    }
    if has('l') {
        return list(call);
    }
    let operands = call.operands();
    let (bus, limits) =
        operands.split_first().ok_or_else(|| Exit::mistake("No i2c-bus specified!"))?;
    let bus = Bus::parse(bus).map_err(Exit::with_usage)?;
    let range = match *limits {
        [] if has('F') => return functions(call, bus),
        [] => call.options.addresses(),
        [first, last] if !has('F') => {
            let all = call.options.addresses();
            let first = limit("FIRST", first, all.clone())?;
            first..=limit("LAST", last, first..=*all.end())?
        }
        _ => return Err(Exit::usage()),
    };

    let (method, reads): (_, fn(u8) -> bool) = match (has('q'), has('r')) {
        (true, _) => (" using quick write commands", |_| false),
        (_, true) => (" using receive byte commands", |_| true),
        _ => ("", is_probed_by_reading),
    };
    let plan = [
        format!("I will probe file {bus}{method}."),
        format!("I will probe address range {:#04x}-{:#04x}.", range.start(), range.end()),
    ];
    call.confirm(&plan, Question::YesOrEnter)?;

    let headers: Vec<u8> = range.clone().map(|at| at << 1 | u8::from(reads(at))).collect();
    let answers = call.on_bus(|adapter| Ok(adapter.probe(&headers)?.unwrap_or_default()))?;
    let found: Vec<u8> =
        range.clone().zip(answers).filter_map(|(address, ack)| ack.then_some(address)).collect();
    let devices: Vec<_> = found.iter().map(|address| json!({ "address": address })).collect();
    call.print(&json!({ "devices": devices }), &grid(range, &found))
}

fn limit(name: &str, word: &str, range: RangeInclusive<u8>) -> Outcome<u8> {
    // The spelling is the tool's.
    integer(word).ok_or_else(|| Exit::mistake(format!("{name} argment not a number!")))?;
    within(word, range.clone())
        .ok_or_else(|| Exit::mistake(format!("{name} argument out of range {}!", span(range))))
}

/// With no board there is no bus, and the list is empty.
fn list(call: &Call) -> Outcome {
    let out = &call.context.out;
    let is_present = call.on_bus(|_| Ok(())).is_ok();
    if out.json {
        let bus = is_present.then(|| json!({ "number": Bus::LISTED, "name": Bus::NAME }));
        return call.print(&json!({ "buses": bus.as_slice() }), "");
    }
    let line = format!("i2c-{}\t{:10}\t{:32}\tI2C adapter\n", Bus::LISTED, "i2c", Bus::NAME);
    Ok(out.bytes(if is_present { line.as_bytes() } else { &[] })?)
}

fn functions(call: &Call, bus: Bus) -> Outcome {
    call.on_bus(|_| Ok(()))?;
    let lines = FUNCTIONS.map(|function| format!("\n{function:32} yes")).concat();
    let text = format!("Functionalities implemented by {bus}:{lines}");
    call.print(&json!({ "functions": FUNCTIONS }), &text)
}
