mod screenshot;
mod set;
mod touch;

use super::common::options::places;
use crate::cli::{Context, json};
use crate::sim::models::sign::{Keypad, ThreeWire};
use crate::sim::{Attachment, SavedBench};
use crate::{Address, bridge::link::Transport, cli::common::viewer, formats::parse};
use crate::{Error, Pin, Result};
use std::{path::PathBuf, time::Duration};

/// Between two presses, long enough for the contacts to settle.
const KEY_GAP: Duration = Duration::from_millis(60);

/// Look at and change the simulated bench of `--port sim`
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  led-sign sim view\n  led-sign sim attach 24c02 --address 0x51\n  led-sign --port sim:/tmp/bench sim list"
)]
pub struct Sim {
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    /// Play one pass of what the simulated sign shows
    #[command(after_help = "Examples:\n  led-sign sim view\n  led-sign sim view --now -o sign.png")]
    View {
        /// Show every display as it is at this moment instead
        #[arg(long)]
        now: bool,
        /// Write a .gif or a .png
        #[arg(short, long, value_name = "FILE")]
        output: Option<PathBuf>,
    },
    /// List the chips on the bench
    #[command(after_help = "Example:\n  led-sign sim list")]
    List,
    /// Add a chip, in place of any memory or clock that is at its address or pin
    #[command(
        after_help = "Examples:\n  led-sign sim attach 25lc256 --pin D9\n  led-sign sim attach stuck-sda --clocks 5"
    )]
    Attach {
        /// An EEPROM from `eeprom list`, ds1307, ds3231, pm6025, w25x10, a sensor, i2c-master, stuck-sda or stuck-scl
        part: String,
        /// Its I2C address
        #[arg(long)]
        address: Option<Address>,
        /// Its select or data pin
        #[arg(long)]
        pin: Option<Pin>,
        /// Make an EEPROM ignore writes
        #[arg(long)]
        write_protect: bool,
        /// Let stuck-sda go after this many clocks
        #[arg(long, value_name = "N")]
        clocks: Option<u32>,
        /// Tie a 25xx's WP pin low
        #[arg(long)]
        wp_low: bool,
        /// A 93xx's organisation [default: its marking's, else 16]
        #[arg(long, value_name = "8|16")]
        org: Option<crate::chips::eeprom::Organisation>,
        /// A 1-Wire device's serial number; several with different ones can share a pin [default: 1]
        #[arg(long, value_name = "N", value_parser = parse::number)]
        serial: Option<u32>,
        /// Power a DS18B20 from the data line
        #[arg(long)]
        parasite: bool,
    },
    /// Take a chip away; a memory's file is kept
    #[command(after_help = "Example:\n  led-sign sim detach 0x68")]
    Detach {
        /// Its part, its address or pin, or both as `sim list` prints them
        chip: String,
    },
    /// Press keys, one after another
    #[command(after_help = "Example:\n  led-sign sim press A 4:1.6s A C")]
    Press {
        /// A keypad's legend, or K and a display chip's key number; `:TIME` holds it down
        #[arg(required = true, value_name = "KEY[:TIME]")]
        keys: Vec<String>,
    },
    /// Cut the power to the whole bench, and bring it back
    #[command(after_help = "Example:\n  led-sign sim power-cycle")]
    PowerCycle,
    Set(set::Args),
    Touch(touch::Args),
    Screenshot(screenshot::Args),
}

impl Sim {
    pub fn run(self, context: &Context) -> Result<()> {
        let mut bench = context.sim()?;

        match self.command {
            Command::View { now, output } => return view(context, bench, now, output),
            Command::Set(command) => return command.run(context, bench),
            Command::Touch(command) => return command.run(context, bench),
            Command::Screenshot(command) => return command.run(context, &bench),
            Command::List => {
                let chips = chips(&bench);
                return context.out.result(&json!({ "chips": chips }), chips.join("\n"));
            }
            Command::Attach {
                part,
                address,
                pin,
                write_protect,
                clocks,
                wp_low,
                org,
                serial,
                parasite,
            } => {
                let (address, part) = (address.map(Address::get), Attachment::of(&part));
                let part = Attachment { wp_low, org, serial, parasite, ..part };
                bench.attach(Attachment { address, pin, write_protect, clocks, ..part })?;
            }
            Command::Detach { chip } => detach(&mut bench, &chip)?,
            Command::Press { keys } => press(&bench, &keys)?,
            Command::PowerCycle => bench.machine().power_cycle(),
        }
        bench.close()?;
        context.out.result(&json!({ "chips": chips(&bench) }), "")
    }
}

fn chips(bench: &SavedBench) -> Vec<String> {
    bench.machine().bench().chips().map(|chip| chip.name()).collect()
}

fn view(context: &Context, bench: SavedBench, now: bool, output: Option<PathBuf>) -> Result<()> {
    let viewer = viewer::Viewer::new(output)?;
    let line = bench.into_copy();
    let mut machine = line.machine();
    if machine.pictures().next().is_none() {
        let error = Error::input("the simulated bench has no sign");
        return Err(error.next("add a [display] to the profile"));
    }
    if now {
        return viewer.show_still(context, &machine.pictures().collect::<Vec<_>>());
    }
    viewer.show(context, machine.one_pass(), &[])
}

fn detach(bench: &mut SavedBench, wanted: &str) -> Result<()> {
    let present = chips(bench);
    let is_wanted = |name: &&String| {
        name.split('@').chain([name.as_str()]).any(|word| word.eq_ignore_ascii_case(wanted))
    };
    let names: Vec<String> = present.iter().filter(is_wanted).cloned().collect();
    if names.is_empty() {
        return Err(Error::input(format!("the bench has no `{wanted}`"))
            .next(format!("it has {}", present.join(", "))));
    }
    bench.detach(names)
}

fn press(bench: &SavedBench, keys: &[String]) -> Result<()> {
    let mut machine = bench.machine();
    for word in keys {
        let (key, time) = word.split_once(':').unwrap_or((word, "100ms"));
        let (time, now) = (parse::duration(time)?.min(Duration::from_secs(60)), machine.now());
        let missing = |what: &str| {
            Error::input(format!("`{key}` needs {what}, and the profile has none"))
                .next("add it to the profile")
        };
        let key = key.to_uppercase();
        let bench = machine.bench();
        if let Ok(legend) = key.parse() {
            bench
                .find::<Keypad>()
                .ok_or_else(|| missing("a [keypad]"))?
                .press(legend, now, time)?;
        } else if let Some(Ok(number)) = key.strip_prefix('K').map(str::parse) {
            let chip = bench.find::<ThreeWire>().ok_or_else(|| missing("a TM1638 or PT6961"))?;
            chip.press(number, now, time)?;
        } else {
            return Err(Error::input(format!("unknown key `{key}`"))
                .next("name one key at a time, such as A, 5 or K2"));
        }
        machine.run_for(time + KEY_GAP);
    }
    Ok(())
}

/// Attaches a part unless the bench has one.
fn provide(context: &Context, bench: &mut SavedBench, part: &str, pin: Option<Pin>) -> Result<()> {
    if !places(bench, part).is_empty() {
        return Ok(());
    }
    let name = bench.attach(Attachment { pin, ..Attachment::of(part) })?;
    context.out.note(format!("attached {name}"));
    Ok(())
}
