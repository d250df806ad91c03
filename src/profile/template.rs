//! The commented profile that `init` and `setup` write.

use super::keys::{self, Key};
use super::{Cells, Kind, Panel};

/// A profile for this kind of display, with every default spelled out and the other sections
/// as comments.
pub fn template(kind: Kind) -> String {
    let mut text = format!(
        "## What is wired to the Nano. `led-sign test` shows whether [display] is right.\n\
         ## To use a line that starts with a single `#`, remove the `#`.\n\n\
         [display]\n{}",
        display_settings(kind)
    );

    let sections: [(&str, &str, &[Key]); 9] = [
        ("storage", "A memory chip, for shows that outgrow the Nano's own.", keys::STORAGE),
        ("clock", "A clock chip, for {time}, {date} and schedules.", keys::CLOCK),
        ("keypad", "A 4 x 4 keypad, to choose and type messages.", &keys::keypad(kind)),
        ("status_lcd", "A 16 x 2 LCD that shows what the keypad does.", &keys::LCD[..1]),
        ("dht22", "A sensor for {temp} and {humidity}.", &keys::dht22(kind)),
        ("light", "A light sensor, which the brightness then follows.", keys::LIGHT),
        ("heartbeat", "An LED that blinks while the show plays.", keys::HEARTBEAT),
        ("i2c", "The bus on A4 and A5. Long wires may need a slower clock.", keys::I2C),
        ("locale", "How times and dates are written.", keys::LOCALE),
    ];
    let has_keys = kind.panel == Some(Panel::Leds);
    let jobs = has_keys.then_some(("keys", "What the display's own keys do.", keys::JOBS));
    for (name, about, keys) in sections.into_iter().chain(jobs) {
        text += &format!("\n## {about}\n# [{name}]\n");
        text.extend(keys.iter().map(|key| line(key, true)));
    }
    // The example is then right as it stands.
    if let Some(zone) = jiff::tz::TimeZone::system().iana_name() {
        text = text.replace(keys::EXAMPLE_ZONE, &format!("{zone:?}"));
    }
    if matches!((kind.cells)(&Default::default()), Cells::Columns(_)) {
        text += "\n## Parts of the sign for {zone=NAME}, by the numbers that `led-sign test` shows.\n\
                 # [zones]\n# clock = \"1-2\"\n# news = \"3-4\"\n";
    }
    text + "\n## Your own fonts, by name. Paths start from this file's folder.\n\
            # [fonts]\n# shop = \"fonts/shop.bdf\"\n"
}

/// The lines under `[display]` for this kind, with every default spelled out.
pub fn display_settings(kind: Kind) -> String {
    let keys: String = kind.keys().iter().map(|key| line(key, key.optional)).collect();
    format!("kind = \"{kind}\"\n{keys}")
}

fn line(key: &Key, commented: bool) -> String {
    let setting = format!("{}{} = {}", if commented { "# " } else { "" }, key.name, key.value);
    format!("{setting:<25}  # {}\n", key.about)
}
