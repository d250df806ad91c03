//! Every key of a profile, with its default and its meaning. The parser and `init` share these.

use super::Kind;

/// One key of a section.
#[derive(Clone, Copy, Debug)]
pub struct Key {
    /// The name, in lower case.
    pub name: &'static str,
    /// As TOML: the default or, for an optional key, an example.
    pub value: &'static str,
    /// Whether leaving the key out means something other than `value`.
    pub optional: bool,
    /// The comment beside the key in a new profile.
    pub about: &'static str,
}

/// A key with a default.
pub const fn key(name: &'static str, value: &'static str, about: &'static str) -> Key {
    Key { name, value, optional: false, about }
}

/// A key with an example.
pub const fn optional(name: &'static str, value: &'static str, about: &'static str) -> Key {
    Key { name, value, optional: true, about }
}

/// The names of the sections.
pub const SECTIONS: [&str; 15] = [
    "display",
    "zones",
    "storage",
    "i2c",
    "clock",
    "locale",
    "keypad",
    "status_lcd",
    "menus",
    "keys",
    "dht22",
    "light",
    "heartbeat",
    "screen",
    "fonts",
];

/// How a character LCD is connected.
pub const LCD: &[Key] = &[
    key("address", "0x27", r#"of the I2C backpack, or 0x3f; with none, use bus = "parallel""#),
    optional("bus", r#""parallel""#, "for an LCD on six plain pins, with RW to ground"),
    optional("rs", r#""D8""#, "RS, on that bus"),
    optional("enable", r#""D9""#, "E"),
    optional("data", r#"["D4", "D5", "D6", "D7"]"#, "its D4 to D7"),
];

/// The keys that every kind of display has.
pub const EVERY_DISPLAY: &[Key] = &[
    optional("brightness", "2", "1 to 5, for messages that set none"),
    optional("speed", "3", "1 (slow) to 5, for messages that set none"),
];

/// The keys of `[storage]`.
pub const STORAGE: &[Key] = &[
    optional("chip", r#""24lc256""#, "a 24xx EEPROM, or internal for the Nano's own 1 KiB"),
    key("address", "0x50", "0x50 to 0x57, as set by its pins A0 to A2"),
];

/// The keys of `[i2c]`.
pub const I2C: &[Key] =
    &[optional("speed", "100", "in kHz; without it, the fastest that every chip here follows")];

/// The keys of `[clock]`.
pub const CLOCK: &[Key] = &[key("chip", r#""ds1307""#, "or ds3231, or none")];

/// The value of `timezone` where the PC does not know its own.
pub const EXAMPLE_ZONE: &str = r#""Europe/Madrid""#;

/// The keys of `[locale]`.
pub const LOCALE: &[Key] = &[
    optional("timezone", EXAMPLE_ZONE, "or \"local\"; the sign then follows daylight saving"),
    key("time_format", r#""%H:%M""#, "for {time}"),
    key("date_format", r#""%Y-%m-%d""#, "for {date}"),
    key(
        "months",
        r#"["January", "February", "March", "April", "May", "June", "July", "August", "September", "October", "November", "December"]"#,
        "for %B",
    ),
    optional(
        "short_months",
        r#"["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"]"#,
        "for %b",
    ),
    key(
        "days",
        r#"["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"]"#,
        "for %A",
    ),
    optional("short_days", r#"["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"]"#, "for %a"),
    key("am_pm", r#"["AM", "PM"]"#, "for %p"),
];

/// The keys of `[keypad]`, whose rows default to pins that this kind of display leaves free.
pub fn keypad(beside: Kind) -> [Key; 5] {
    [
        key("rows", beside.free_pins.keypad_rows, "top to bottom"),
        key("columns", r#"["A0", "A1", "A2", "A3"]"#, "left to right"),
        optional("feedback", beside.free_pins.feedback, "an LED or buzzer that marks each press"),
        key("beep", "false", "true for a beep on that pin at power-up"),
        key(
            "menus",
            "false",
            "true to write messages on the sign; needs [status_lcd] and [storage]",
        ),
    ]
}

/// The keys of `[keys]`, in the order of the firmware's jobs.
pub const JOBS: &[Key] = &[
    optional("next", r#""K0""#, "as `led-sign keys` names it"),
    optional("previous", r#""K8""#, "the message before"),
    optional("all", r#""K16""#, "every message in turn"),
    optional("brighter", r#""K24""#, "one level up"),
    optional("dimmer", r#""K4""#, "one level down"),
    optional("faster", r#""K12""#, "one level up"),
    optional("slower", r#""K20""#, "one level down"),
];

/// The keys of `[light]`.
pub const LIGHT: &[Key] = &[
    key("pin", r#""A6""#, "a light-dependent resistor to 5 V, and 10 kΩ to ground"),
    key("min", "1", "the brightness in the dark: 1 to 5, or a percentage in quotes"),
    key("max", "3", "in daylight; above 3, a chain needs its own supply"),
];

/// The keys of `[heartbeat]`.
pub const HEARTBEAT: &[Key] = &[key("pin", r#""D8""#, "an LED and its resistor, to ground")];

/// The keys of `[dht22]`, whose pin defaults to one that this kind of display leaves free.
pub fn dht22(beside: Kind) -> [Key; 1] {
    [key("pin", beside.free_pins.dht22, "its data line")]
}

/// The keys of `[screen]`.
pub const SCREEN: &[Key] = &[
    key("cs", r#""D10""#, "CS"),
    key("dc", r#""D9""#, "D/C"),
    key("rotation", "0", "0, 90, 180 or 270 degrees clockwise"),
];
