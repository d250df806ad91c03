//! The `[menus]` section: the words of the keypad's menus, and the letters on its keys.

use super::keys::{Key, key};
use super::{Profile, Storage, section::Section};
use crate::{Error, Result};
use led_sign_protocol::show::Family;
use litemap::LiteMap;

/// What a row of the status LCD holds.
const COLUMNS: usize = 16;
/// The smallest EEPROM with room for the fonts and some messages.
const SMALLEST_CHIP: u32 = 16 << 10;

/// Each default is what the LCD says. A list must keep its length.
pub const KEYS: &[Key] = &[
    key("menu", r#"["Menu", "Play", "Write", "Set clock", "Test keys", "Test display"]"#, ""),
    key("play", r#"["Play message", "All"]"#, ""),
    key("write", r#""Write message""#, ""),
    key(
        "message",
        r#"["Message", "Text", "Font", "Speed", "Brightness", "Insert", "Insert every"]"#,
        "",
    ),
    key("from_pc", r#"["Made on the PC", "C replaces it"]"#, ""),
    key("line", r#""Line""#, ""),
    key("effect", r#"["Effect", "Too wide"]"#, ""),
    key(
        "effects",
        r#"["Scroll", "Scroll, hold", "Scroll, flash", "Static", "Flash", "Open middle", "Wipe up", "Wipe down", "Open sides", "Roll up", "Roll down", "Spell", "Unfold"]"#,
        "",
    ),
    key("fonts", r#"["Normal", "Bold", "Small", "Wide"]"#, ""),
    key("inserts", r#"["Nothing", "Time", "Date", "Time and date"]"#, ""),
    key("clock", r#"["Year 20..", "Month", "Day", "Hour", "Minute"]"#, ""),
    key("key_test", r#""Keys: D D ends""#, ""),
    key("display_test", r#"["Test display", "D ends"]"#, ""),
    key("failed", r#"["Not stored", "Check WP, wires"]"#, ""),
    key(
        "letters",
        r#"[" 0", ".,:;!?'-+*/=()%&$#@1", "ABCabc2", "DEFdef3", "GHIghi4", "JKLjkl5", "MNÑOmnño6", "PQRSpqrs7", "TUVtuv8", "WXYZwxyz9"]"#,
        "",
    ),
];

/// The words of the menus, by key.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MenuWords(LiteMap<&'static str, Vec<String>>);

impl MenuWords {
    pub(super) fn read(mut section: Section) -> Result<Self> {
        let mut usual = Section::default();
        usual.complete("menus", KEYS)?;
        section.complete("menus", KEYS)?;
        let mut words = LiteMap::new();
        for Key { name, .. } in KEYS {
            let most = if *name == "letters" { 2 * COLUMNS } else { COLUMNS };
            let text = |text: &str| match text.chars().count() {
                0 => Err(Error::input("a text is empty").next("write one, or remove the key")),
                length if length > most => {
                    Err(Error::input(format!("`{text}` has {length} characters"))
                        .next(format!("shorten it to {most}")))
                }
                _ => Ok(text.to_owned()),
            };
            let count = usual.list(name, 1..=COLUMNS, text)?.len();
            words.insert(*name, section.list(name, count..=count, text)?);
        }
        Ok(Self(words))
    }

    /// The words of one of [`KEYS`].
    pub fn get(&self, key: &'static str) -> &[String] {
        &self.0[&key]
    }
}

impl Profile {
    /// Whether messages can be written on the sign.
    pub fn has_menus(&self) -> bool {
        self.keypad.is_some_and(|keypad| keypad.has_menus)
    }

    /// What the keypad's menus say.
    pub fn menu_words(&self) -> Result<MenuWords> {
        self.menu_words.clone().map_or_else(|| MenuWords::read(Section::default()), Ok)
    }

    pub(super) fn check_menus(&self) -> Result<()> {
        let family = self.display.as_ref().map(|display| display.kind().family);
        let (lack, step) = match self.storage {
            _ if !self.has_menus() => return Ok(()),
            _ if self.status_lcd.is_none() => ("a [status_lcd] to be shown on", "add that section"),
            _ if matches!(family, Some(Family::Tm1638 | Family::Pm6025)) => (
                "another display: their firmware has no room for a TM1638, PT6961 or PM6025",
                "change `kind`",
            ),
            Storage::Eeprom { part, .. } if part.size >= SMALLEST_CHIP => return Ok(()),
            _ => (
                "a 24xx of at least 16 KiB for their messages",
                r#"put chip = "24lc256" under [storage]"#,
            ),
        };
        Err(Error::input(format!("the keypad's menus need {lack}"))
            .next(format!("{step}, or remove `menus`")))
    }
}
