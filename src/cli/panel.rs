use crate::Result;
use crate::cli::{Context, json};
use crate::{Error, formats::parse, profile::Panel, render::Glass, sign::panel};

/// Set a PM6025's symbols and blinking, or the LEDs of an LED&KEY board, beside the show
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  led-sign panel --symbols net,battery --blink off\n  led-sign panel --leds 10100000"
)]
#[group(required = true, multiple = true)]
pub struct SetPanel {
    /// The symbols to light: zero, net, balance, battery, v1 to v5, or none
    #[arg(long, value_name = "NAME,...", value_delimiter = ',')]
    symbols: Option<Vec<String>>,
    /// How often the whole glass blinks in a second: 2, 1, 0.5 or off
    #[arg(long, value_name = "RATE")]
    blink: Option<String>,
    /// The eight LEDs from the left, as 1 and 0
    #[arg(long, value_name = "BITS", conflicts_with_all = ["symbols", "blink"])]
    leds: Option<String>,
}

impl SetPanel {
    pub fn run(self, context: &Context) -> Result<()> {
        let symbols = self.symbols.as_deref().map(symbols).transpose()?;
        let leds = self.leds.as_deref().map(leds).transpose()?;
        let blink = self
            .blink
            .map(|rate| {
                parse::choose(
                    "blink rate",
                    rate.to_lowercase().trim_end_matches("hz"),
                    &panel::BLINK_RATES,
                )
            })
            .transpose()?;

        let (mut bridge, sign) = super::common::display::connect(context)?;
        let (needed, what, kind) = if leds.is_some() {
            (Panel::Leds, "LEDs", "tm1638")
        } else {
            (Panel::Glass, "symbols or blinking", "pm6025")
        };
        if sign.kind().panel != Some(needed) {
            return Err(Error::input(format!("this display has no {what}"))
                .next(format!("they need kind = \"{kind}\" in the profile")));
        }
        panel::change(&mut bridge, &sign, |panel| {
            symbols.iter().for_each(|lit| panel.set_symbols(lit));
            leds.iter().for_each(|lit| panel.set_leds(lit));
            Ok(())
        })?;
        if let Some(code) = blink {
            panel::blink(&mut bridge, &sign, code)?;
        }
        bridge.close()?;
        context.out.result(&json!({}), "")
    }
}

fn symbols(names: &[String]) -> Result<Vec<usize>> {
    let table: Vec<_> =
        Glass::SYMBOLS.into_iter().zip((0..).map(Some)).chain([("none", None)]).collect();
    names.iter().filter_map(|name| parse::choose("symbol", name, &table).transpose()).collect()
}

fn leds(bits: &str) -> Result<Vec<bool>> {
    if bits.len() > 8 || bits.contains(|bit| !matches!(bit, '0' | '1')) {
        return Err(Error::input(format!("`{bits}` is not a row of LEDs"))
            .next("write up to eight of 1 and 0, such as 10100000"));
    }
    Ok(bits.chars().map(|bit| bit == '1').collect())
}
