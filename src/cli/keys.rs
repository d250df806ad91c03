use crate::cli::{Context, json};
use crate::{Error, ErrorKind, Result, formats::parse, sign};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::op::Op;
use led_sign_protocol::report::KeyEvents;
use std::time::Duration;

/// The Nano keeps the presses in between.
const POLL: Duration = Duration::from_millis(40);

/// Print presses and releases of the keypad, or of a TM1638's or PT6961's keys
///
/// A keypad's key is named by its legend, and a chip's as K and a number. While this runs, the keys
/// do not steer the show.
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  led-sign keys --json\n  choice=$(led-sign keys --count 1)")]
pub struct Keys {
    /// Print only the keys that are pressed, and end after this many
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    count: Option<u32>,
    /// End after this long; with --count, that is a failure
    #[arg(long, value_name = "TIME")]
    timeout: Option<String>,
}

impl Keys {
    pub fn run(self, context: &Context) -> Result<()> {
        let timeout = self.timeout.as_deref().map(parse::duration).transpose()?;
        let wiring = sign::key_wiring(context.profile()?);
        if wiring == Default::default() {
            return Err(Error::input("the profile has no keys")
                .next("add a [keypad], or a tm1638 or pt6961 display"));
        }
        let mut bridge = context.connect()?;
        let (began, mut presses) = (bridge.now(), 0);
        let mut found: KeyEvents = bridge.ask(Op::Keys { wiring: wiring.as_bytes() })?;
        context.out.note("Waiting for keys.");
        loop {
            for &event in found.events.iter().take(found.count.into()) {
                let (key, pressed) =
                    (name(event & !KeyEvents::RELEASED), event & KeyEvents::RELEASED == 0);
                let verb = if pressed { "press" } else { "release" };
                let json = json!({ "key": key, "event": verb });
                if self.count.is_none() {
                    context.out.result(&json, format!("{key} {verb}"))?;
                } else if pressed {
                    context.out.result(&json, key)?;
                    presses += 1;
                }
                if self.count == Some(presses) || context.out.is_closed() {
                    return bridge.close();
                }
            }
            if timeout.is_some_and(|timeout| bridge.now() >= began + timeout) {
                bridge.close()?;
                let late = Error::new(ErrorKind::Other, "no key was pressed in time")
                    .next("wait longer with --timeout");
                return if self.count.is_some() { Err(late) } else { Ok(()) };
            }
            bridge.rest(POLL)?;
            found = bridge.ask(Op::Keys { wiring: wiring.as_bytes() })?;
        }
    }
}

fn name(key: u8) -> String {
    match KeyEvents::KEYPAD.get(usize::from(key)) {
        Some(&legend) => char::from(legend).into(),
        None => format!("K{}", key - KeyEvents::FIRST_CHIP_KEY),
    }
}
