//! What a frame's body holds, and the rules of time and size that both ends keep.

use crate::bytes::U16;

/// The version of the protocol.
pub const VERSION: u8 = 1;
/// The first bytes of a [`Welcome`].
pub const MAGIC: [u8; 2] = *b"LS";

/// The most bytes of operations in one request.
pub const REQUEST_CAPACITY: usize = 96;
/// The most data in a reply that every firmware keeps.
pub const REPLY_CAPACITY: usize = 64;
/// The most that this one keeps. A read that runs exactly once waits for the PC after so many bytes.
pub const LONG_REPLY_CAPACITY: usize = 148;
/// The most bytes, as they are on the line, that may wait for the firmware.
pub const WINDOW: usize = 255;

/// With no good frame for this long, the firmware returns to [`Rate::Base`].
pub const RATE_TIMEOUT_MS: u16 = 250;
/// With no good frame for this long, the firmware drops an open transaction and ends a pause.
pub const HOLD_TIMEOUT_MS: u16 = 2000;

byte_enum! {
    /// What a frame is.
    Kind {
        /// Starts a session with this token. The next request to run has this sequence number.
        Hello = 0x81,
        /// Operations that run exactly once.
        Run = 0x82,
        /// As `Run`, but only if the request before it succeeded, so it may be sent early.
        Follow = 0x83,
        /// Operations that may run any number of times. The reply is not kept, so it may be long.
        Stream = 0x84,
        /// The answer to `Hello`.
        Welcome = 0x91,
        /// The answer to the last `Run` or `Follow` that ran: data, then an [`Outcome`].
        Done = 0x92,
        /// The answer to `Stream`: data, then an [`Outcome`].
        Streamed = 0x94,
        /// What the [sniffer](crate::sniff) has seen, sent unasked.
        Sniffed = 0x95,
        /// The token is not that of the last `Hello`, so the board has been reset.
        NoSession = 0x9F,
    }
}

record! {
    /// The start of every body.
    Head {
        /// A [`Kind`].
        kind: u8,
        /// The session, never 0.
        token: u8,
        /// Counts the requests that run once. For `Stream`, a tag that the reply repeats.
        sequence: u8,
    }
}

record! {
    /// What the firmware says of itself. The first three fields are the same in every version.
    Welcome {
        /// [`MAGIC`].
        magic: [u8; 2],
        /// [`VERSION`].
        protocol: u8,
        /// The firmware's version: major, minor, patch.
        firmware: [u8; 3],
        /// [`REQUEST_CAPACITY`].
        request_capacity: u8,
        /// At least [`REPLY_CAPACITY`].
        reply_capacity: u8,
        /// [`WINDOW`].
        window: U16,
        /// The newest show format that it plays. The first firmware's Welcome ends before this.
        format: u8,
        /// Its [`FEATURES`](crate::show::FEATURES).
        features: U16,
        /// The name of its image, padded with zeros. An earlier Welcome ends before this.
        image: [u8; 8],
        /// The bit of each [`Ability`] that it has.
        abilities: U16,
    }
}

/// Something that only some images, or only newer firmware, can do. Its value is its bit in
/// [`Welcome::abilities`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u16)]
pub enum Ability {
    /// Plays shows, scans keys and reads a DHT22.
    Player = 1 << 0,
    /// Has [`Op::Sniff`](crate::op::Op::Sniff).
    Sniffer = 1 << 1,
    /// Has [`Op::OneWire`](crate::op::Op::OneWire).
    OneWire = 1 << 2,
    /// Converts the [`THERMOMETER_CHANNEL`](crate::op::THERMOMETER_CHANNEL).
    Thermometer = 1 << 3,
    /// Has [`Op::SpiAwaitLevel`](crate::op::Op::SpiAwaitLevel).
    AwaitLevel = 1 << 4,
    /// Has SPI for the PC, PWM and waves.
    Bench = 1 << 5,
    /// Drives a TM1638, a PT6961 and a PM6025.
    Panels = 1 << 6,
    /// Has the keypad's menus.
    Menus = 1 << 7,
    /// Keeps still lines in their zones.
    Zones = 1 << 8,
}

impl Ability {
    /// Its bit if `is_present`, and else 0.
    pub const fn bit_if(self, is_present: bool) -> u16 {
        if is_present { self as u16 } else { 0 }
    }
}

record! {
    /// The end of a reply.
    Outcome {
        /// 0, or a [`Fault`].
        fault: u8,
        /// How many operations succeeded.
        completed: u8,
    }
}

byte_enum! {
    /// Why an operation failed. The rest of its request did not run, and both buses are free.
    Fault {
        /// An unknown operation, one cut short, or a value out of range.
        Invalid = 1,
        /// More data than a kept reply holds.
        TooLong = 2,
        /// No transaction is open. It may have timed out.
        NotOpen = 3,
        /// No chip acknowledged the address.
        AddressNack = 4,
        /// The chip refused a data byte.
        DataNack = 5,
        /// SDA stays low, also after clocking the bus.
        SdaStuck = 6,
        /// SCL stays low.
        SclStuck = 7,
        /// A start or stop came where none belongs, or another master took the bus.
        BusError = 8,
        /// An SPI chip stayed busy.
        Busy = 9,
    }
}

byte_enum! {
    /// A rate of the serial line.
    #[derive(PartialOrd, Ord, bytemuck::Zeroable)]
    Rate {
        /// 115,200 baud, at which every session starts.
        Base = 0,
        /// 250,000 baud.
        K250 = 1,
        /// 500,000 baud.
        K500 = 2,
        /// 1,000,000 baud.
        M1 = 3,
        /// 2,000,000 baud.
        M2 = 4,
    }
}

impl Rate {
    /// The rate in baud.
    pub const fn baud(self) -> u32 {
        match self {
            Self::Base => 115_200,
            _ => 125_000 << self as u8,
        }
    }

    /// The next rate down; the base rate stays.
    #[must_use]
    pub fn slower(self) -> Self {
        Self::from_byte((self as u8).saturating_sub(1)).unwrap_or(Self::Base)
    }
}
