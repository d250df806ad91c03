//! The profile, `led-sign.toml`: what is wired to which pin of the Nano.

mod display;
mod keys;
mod locale;
mod menus;
mod parts;
mod section;
mod template;
#[cfg(test)]
mod tests;
mod uses;
mod zones;

pub use crate::chips::{
    clock::Clock,
    screen::{Rotation, Screen},
};
pub use display::{
    Cells, Common, Connection, Controller, Display, Hd44780, Kind, LcdBus, Level, Max7219,
    Max7219Digits, Panel, Pm6025, RowLayout, Serial, Shift16Seg, ShiftMatrix, ThreeWire, Wiring,
    pin_number,
};
pub use locale::{Locale, timezone};
pub use menus::MenuWords;
pub use parts::{KeyJobs, Keypad, Light, Storage};
pub use template::{display_settings, template};
pub use zones::{WHOLE_SIGN, Zone};

use crate::{Error, Pin, Result, formats::text};
use litemap::LiteMap;
use section::Document;
use std::path::{Path, PathBuf};

/// The name under which a profile is found without `--config`.
pub const FILE_NAME: &str = "led-sign.toml";

/// Hundreds of times the size of a real profile.
const SIZE_LIMIT: usize = 1 << 20;

/// A checked description of the hardware: no pin and no address has two uses.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Profile {
    /// The file that this came from, if any.
    pub path: Option<PathBuf>,
    /// The sign. Only a profile with a `[screen]` and no `[display]` has none.
    pub display: Option<Display>,
    /// The brightness, 1 to 5, of messages that set none.
    pub brightness: Option<u8>,
    /// The speed, 1 to 5, of messages that set none.
    pub speed: Option<u8>,
    /// The parts that the sign is divided into.
    pub zones: Vec<Zone>,
    /// Where the show is kept.
    pub storage: Storage,
    /// The I2C clock in kHz, if the file sets it. [`Profile::i2c_khz`] is the one to use.
    pub i2c_speed: Option<u32>,
    /// The clock chip.
    pub clock: Option<Clock>,
    /// How times and dates are written.
    pub locale: Locale,
    /// The 4 × 4 keypad.
    pub keypad: Option<Keypad>,
    /// What the keypad's menus say, if the file changes that.
    pub menu_words: Option<MenuWords>,
    /// What the keys of a TM1638 or PT6961 do.
    pub key_jobs: KeyJobs,
    /// The 16 × 2 status LCD.
    pub status_lcd: Option<LcdBus>,
    /// The light sensor.
    pub light: Option<Light>,
    /// The pin of an LED that blinks while the show plays.
    pub heartbeat: Option<Pin>,
    /// The data pin of the DHT22.
    pub dht22: Option<Pin>,
    /// The touch screen.
    pub screen: Option<Screen>,
    /// Font files by their names in lower case.
    pub fonts: LiteMap<String, PathBuf>,
}

impl Default for Profile {
    /// Four FC-16 modules selected by D10, and the show in the Nano's own EEPROM.
    fn default() -> Self {
        Self::parse("", Path::new("")).expect("the defaults are valid")
    }
}

impl Profile {
    /// Reads `explicit`, else [`FILE_NAME`] in the current folder, else the one at
    /// [`Profile::user_path`]. With none of them it gives the defaults.
    pub fn load(explicit: Option<&Path>) -> Result<Self> {
        let usual = || [Some(FILE_NAME.into()), Self::user_path()].into_iter().flatten();
        let found = explicit.map(Path::to_owned).or_else(|| usual().find(|path| path.exists()));
        let Some(path) = found else { return Ok(Self::default()) };
        let text = text::read_detected(&path, SIZE_LIMIT)?.text;
        let folder = path.parent().unwrap_or(Path::new(""));
        let profile = Self::parse(&text, folder).map_err(|error| error.at(path.display()))?;
        Ok(Self { path: Some(path), ..profile })
    }

    /// Where a profile that holds for every folder is looked for.
    pub fn user_path() -> Option<PathBuf> {
        dirs::config_dir().map(|folder| folder.join("led-sign").join(FILE_NAME))
    }

    /// Reads the text of a profile. Font paths in it are relative to `folder`.
    pub fn parse(text: &str, folder: &Path) -> Result<Self> {
        // Errors quote the file, which must not be able to steer the terminal.
        Self::read(text, folder).map_err(|error| {
            let printable = Error::input(text::printable(error.cause()));
            error.next_step().into_iter().fold(printable, Error::next)
        })
    }

    fn read(text: &str, folder: &Path) -> Result<Self> {
        let mut document = Document::parse(text)?;
        let screen = document.read("screen", keys::SCREEN, parts::screen)?;

        // The default sign would clash with the screen on D10.
        let section = document.take("display").or_else(|| screen.is_none().then(Default::default));
        let (mut display, mut brightness, mut speed) = (None, None, None);
        if let Some(mut section) = section {
            display = Some(display::read(&mut section)?);
            brightness = section.optional("brightness", section::within(1..=5))?;
            speed = section.optional("speed", section::within(1..=5))?;
        }
        let kind = display.as_ref().map(|display| display.kind()).unwrap_or_default();

        let profile = Self {
            path: None,
            zones: zones::read(&document.take("zones").unwrap_or_default(), display.as_ref())?,
            key_jobs: document
                .read("keys", keys::JOBS, |jobs| parts::key_jobs(jobs, display.as_ref()))?
                .unwrap_or_default(),
            display,
            brightness,
            speed,
            storage: document.read("storage", keys::STORAGE, Storage::read)?.unwrap_or_default(),
            i2c_speed: document.read("i2c", keys::I2C, parts::i2c_speed)?.flatten(),
            clock: document.read("clock", keys::CLOCK, parts::clock)?.flatten(),
            locale: document.read("locale", keys::LOCALE, Locale::read)?.unwrap_or_default(),
            keypad: document.read("keypad", &keys::keypad(kind), Keypad::read)?,
            menu_words: document.take("menus").map(MenuWords::read).transpose()?,
            status_lcd: document.read("status_lcd", keys::LCD, LcdBus::read)?,
            light: document.read("light", keys::LIGHT, Light::read)?,
            heartbeat: document.read("heartbeat", keys::HEARTBEAT, |led| led.pin("pin"))?,
            dht22: document.read("dht22", &keys::dht22(kind), |dht22| dht22.pin("pin"))?,
            screen,
            fonts: document.take("fonts").unwrap_or_default().paths(folder)?,
        };
        profile.check_clashes()?;
        profile.check_menus()?;
        Ok(profile)
    }

    /// The sign, or an error for a command that needs one.
    pub fn sign(&self) -> Result<&Display> {
        self.display.as_ref().ok_or_else(|| {
            Error::input("the profile has a [screen] but no [display]")
                .next("add a [display] section, or choose another profile with --config")
        })
    }

    /// How the Nano drives the sign, if there is one.
    pub fn connection(&self) -> Option<Connection> {
        self.display.as_ref().map(|display| display.kind().connection)
    }

    /// The I2C clock: as set, else the fastest that every chip in the profile follows.
    pub fn i2c_khz(&self) -> u32 {
        let slow = self.clock == Some(Clock::Ds1307)
            || self.status_lcd.and_then(LcdBus::address).is_some()
            || self.display.as_ref().is_some_and(|display| display.address().is_some());
        self.i2c_speed.unwrap_or(if slow { 100 } else { 400 })
    }
}
