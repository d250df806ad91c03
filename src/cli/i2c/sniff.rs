use crate::bridge::bus::sniff::{Byte, Ending, Event, Loss, Sniffer, Transaction};
use crate::cli::json;
use crate::cli::{Context, common::counted};
use crate::{Error, ErrorKind, Result, formats::parse};
use led_sign_protocol::link::Ability;
use serde_json::Value;
use std::time::Duration;

const AFTER_HELP: &str = "\
It needs its own firmware: run `led-sign flash --image sniffer`, and later `led-sign flash` for the sign.
Wiring: SDA to A4, SCL to A5, and GND to the other device's ground.

A line has the seconds since the start, then the bytes, each with + if it was acknowledged and - if not.
`led-sign console` replays such lines. The exit code is 1 if anything was missed.

Examples:
  led-sign i2c sniff --timeout 10s > display.txt
  led-sign i2c sniff --json";

/// The slowest link that carries a 100 kHz bus that is never idle.
const ENOUGH_BAUD: u32 = 1_000_000;

/// Listen to another master without driving a line, and print each transaction
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Sniff {
    /// End after this many transactions
    #[arg(long, short = 'n', value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    count: Option<u64>,
    /// End after this long; with --count, that is a failure
    #[arg(long, value_name = "TIME", value_parser = parse::duration)]
    timeout: Option<Duration>,
}

/// What has been printed.
#[derive(Default)]
struct Tally {
    heard: u64,
    gaps: usize,
    first_loss: Option<Loss>,
}

impl Sniff {
    pub fn run(self, context: &Context) -> Result<()> {
        if context.sim_folder().is_some()
            && !context.sim()?.machine().bench().chips().any(|chip| chip.name() == "i2c-master")
        {
            return Err(Error::new(ErrorKind::Chip, "the simulated bench has no other I2C master")
                .next("run `led-sign sim attach i2c-master`"));
        }
        // Giving the board the time could mean a look at the show, over the very bus in question.
        let mut bridge = context.connect_as_found()?;
        bridge.require(Ability::Sniffer)?;
        bridge.link().speed_up()?;
        let baud = bridge.link().baud();
        if baud < ENOUGH_BAUD {
            context.out.warn(format!(
                "the link runs at only {baud} baud, which may be too slow for a busy bus"
            ));
        }
        let (mut sniffer, mut tally) = (Sniffer::start(&mut bridge)?, Tally::default());
        context.out.note("Listening on A4 (SDA) and A5 (SCL). Ctrl-C stops.");
        while !self.has_enough(context, &tally)
            && self.timeout.is_none_or(|end| sniffer.time() < end)
        {
            self.print(context, sniffer.listen()?, &mut tally)?;
        }
        self.print(context, sniffer.stop()?, &mut tally)?;
        bridge.close()?;

        if let Some((_, cause, step)) = tally.first_loss.map(explain) {
            let cause = format!("bytes were lost in {}: {cause}", counted(tally.gaps, "place"));
            return Err(Error::new(ErrorKind::Other, cause).next(step));
        }
        let advice = "check A4, A5 and the shared ground, or wait longer with --timeout";
        match self.count {
            Some(count) if !self.has_enough(context, &tally) => {
                let cause = format!("only {} of {count} transactions came in time", tally.heard);
                return Err(Error::new(ErrorKind::Other, cause).next(advice));
            }
            None if tally.heard == 0 => context.out.note(format!("Nothing was heard; {advice}.")),
            _ => {}
        }
        Ok(())
    }

    fn has_enough(&self, context: &Context, tally: &Tally) -> bool {
        self.count == Some(tally.heard) || context.out.is_closed()
    }

    fn print(&self, context: &Context, events: Vec<Event>, tally: &mut Tally) -> Result<()> {
        for event in events {
            if self.has_enough(context, tally) {
                break;
            }
            match event {
                Event::Transaction(heard) => {
                    tally.heard += u64::from(heard.ending != Ending::Unheard);
                    context.out.result(&json_of(&heard), text_of(&heard))?;
                }
                Event::Lost(time, loss) => {
                    let ((key, cause, step), time) = (explain(loss), time.as_secs_f64());
                    // Ctrl-C leaves no chance to say this at the end.
                    if tally.first_loss.is_none() {
                        context.out.warn(format!("bytes were lost: {cause}; {step}"));
                    }
                    tally.first_loss.get_or_insert(loss);
                    tally.gaps += 1;
                    let text = format!("; @{time:.6} bytes were lost: {cause}");
                    context.out.result(&json!({ "time": time, "lost": key }), text)?;
                }
            }
        }
        Ok(())
    }
}

/// Half a transaction is a comment, so that the console does not replay it.
fn text_of(heard: &Transaction) -> String {
    let line = match heard.ending {
        Ending::Stop => heard.to_string(),
        Ending::Restart => format!("{heard} ; no stop followed"),
        Ending::Unheard => format!("; {heard}"),
    };
    match heard.stray_bits {
        0 => line,
        bits => format!("{line} ; and {}", counted(bits as usize, "stray bit")),
    }
}

fn json_of(heard: &Transaction) -> Value {
    let message = |bytes: &Vec<Byte>| {
        json!({
            "address": bytes[0].value >> 1,
            "read": bytes[0].value & 1 == 1,
            "data": Vec::from_iter(bytes[1..].iter().map(|byte| byte.value)),
            "acks": Vec::from_iter(bytes.iter().map(|byte| byte.is_acknowledged)),
        })
    };
    let end = match heard.ending {
        Ending::Stop => "stop",
        Ending::Restart => "restart",
        Ending::Unheard => "unheard",
    };
    json!({
        "time": heard.time.as_secs_f64(),
        "messages": Vec::from_iter(heard.messages.iter().map(message)),
        "end": end,
        "stray_bits": heard.stray_bits,
    })
}

/// A loss's name in JSON, its cause, and the next step.
fn explain(loss: Loss) -> (&'static str, &'static str, &'static str) {
    match loss {
        Loss::TooFast => (
            "too-fast",
            "the bus is too fast, or noisy",
            "slow its master to 100 kHz, and keep the wires short",
        ),
        Loss::Overflow => (
            "overflow",
            "the link to the PC could not keep up",
            "leave out --baud; `led-sign doctor` shows the rate that the link holds",
        ),
        Loss::Link => (
            "link",
            "part of the board's report did not arrive",
            "send the output to a file, or try --baud 1000000",
        ),
        Loss::NoStart => (
            "no-start",
            "clock pulses came with no start before them",
            "check that SDA is on A4 and SCL on A5, and the shared ground",
        ),
    }
}
