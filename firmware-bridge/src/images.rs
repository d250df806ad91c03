//! The images that are built for the Nano, and what this build of the firmware has.

use led_sign_protocol::{link::Ability, show};

/// One build of the firmware for the Nano.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Image {
    /// What `flash --image` takes and the Welcome gives: at most eight letters.
    pub name: &'static str,
    /// The program, as Intel HEX.
    pub hex: &'static str,
    /// What it is for.
    pub purpose: &'static str,
}

macro_rules! images {
    ($($name:literal $file:literal $features:literal $purpose:literal;)+) => {
        /// Every image. The first is the standard one.
        #[cfg(not(target_arch = "avr"))]
        pub const IMAGES: &[Image] = &[$(
            Image { name: $name, hex: include_str!(concat!("../", $file)), purpose: $purpose },
        )+];
    };
}

// `scripts/build-firmware` reads these rows too: name, file, features of this crate, and purpose.
images! {
    "standard" "nano.hex" "player,panels,zones,bench" "plays shows, and serves every command but `i2c sniff`";
    "menus" "nano-menus.hex" "player,menus" "adds the keypad's menus, and has no SPI, PWM, 1-Wire, zones, TM1638 or PM6025";
    "sniffer" "nano-sniffer.hex" "bench,sniffer" "adds `i2c sniff` to the bench commands, and plays no show";
}

/// Whether this build has the player. Where it has not, the optimiser drops the player's code.
pub const PLAYS: bool = cfg!(feature = "player");

/// Whether it has the I2C sniffer.
pub const SNIFFS: bool = cfg!(feature = "sniffer");

/// The same for the TM1638, the PT6961 and the PM6025.
pub const HAS_PANELS: bool = cfg!(feature = "panels");
/// The same for lines that stay in their zones.
pub const HAS_ZONES: bool = cfg!(feature = "zones");
/// The same for the PC's use of SPI, PWM, waves and 1-Wire.
pub const HAS_BENCH: bool = cfg!(feature = "bench");
/// The same for the keypad's menus.
pub const HAS_MENUS: bool = cfg!(feature = "menus");

/// The additions to the show format that this build plays.
pub const FEATURES: u16 = if HAS_MENUS { show::FEATURES } else { 0 };

/// For the Welcome.
pub const ABILITIES: u16 = Ability::Player.bit_if(PLAYS)
    | Ability::Sniffer.bit_if(SNIFFS)
    | Ability::OneWire.bit_if(HAS_BENCH)
    | Ability::Thermometer.bit_if(HAS_BENCH)
    | Ability::AwaitLevel.bit_if(HAS_BENCH)
    | Ability::Bench.bit_if(HAS_BENCH)
    | Ability::Panels.bit_if(HAS_PANELS)
    | Ability::Zones.bit_if(HAS_ZONES)
    | Ability::Menus.bit_if(HAS_MENUS);

/// For the Welcome. Only the simulator is built with no name from `scripts/build-firmware`.
pub const NAME: [u8; 8] = {
    let name = match option_env!("LED_SIGN_IMAGE") {
        Some(name) => name,
        None => "sim",
    };
    let mut padded = [0; 8];
    padded.split_at_mut(name.len()).0.copy_from_slice(name.as_bytes());
    padded
};
