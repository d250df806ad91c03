//! The operations that a request lists.
//!
//! An operation is a code, then whichever of these its three high bits call for: one byte (0x20),
//! a 16-bit word (0x40), and a length with that much data (0x80).

/// A pin by its Arduino number, 2 to 19. Where a pin is optional, [`NO_PIN`] is none.
pub type PinNumber = u8;
/// D0 carries the link, so its number is free to mean "no pin".
pub const NO_PIN: PinNumber = 0;

/// How long [`Op::I2cAwait`] and [`Op::SpiAwait`] wait for a memory to finish a write.
pub const AWAIT_MS: u16 = 30;
/// The converter's channel for the internal 1.1 V reference, which reveals the supply voltage.
pub const BANDGAP_CHANNEL: u8 = 14;
/// The channel of the chip's own thermometer, with the bit that measures against that reference.
pub const THERMOMETER_CHANNEL: u8 = 0x88;
/// The pins that have a PWM output.
pub const PWM_PINS: [PinNumber; 6] = [3, 5, 6, 9, 10, 11];
/// How many pins can carry a [`Op::Wave`] at once.
pub const WAVES: usize = 4;

/// Set in the code of an operation that has a one-byte field.
pub const HAS_BYTE: u8 = 0x20;
/// Set in the code of one that has a word.
pub const HAS_WORD: u8 = 0x40;
/// Set in the code of one that has a length, and that much data.
pub const HAS_DATA: u8 = 0x80;

macro_rules! operations {
    ($($(#[$doc:meta])* $code:literal $name:ident
        $(byte($byte:ident))? $(word($word:ident))? $(data($data:ident))?;)+) => {
        /// One step of a request. Its description names the fields.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[allow(missing_docs)]
        pub enum Op<'a> {
            $($(#[$doc])* $name { $($byte: u8,)? $($word: u16,)? $($data: &'a [u8],)? },)+
        }

        byte_enum! {
            /// An [`Op`] without its fields.
            Code { $($(#[$doc])* $name = $code,)+ }
        }

        impl<'a> Op<'a> {
            /// The operation in its general form.
            pub fn to_raw(self) -> Raw<'a> {
                match self {
                    $(Self::$name { $($byte,)? $($word,)? $($data,)? } => Raw {
                        code: $code,
                        byte: 0 $(| $byte)?,
                        word: 0 $(| $word)?,
                        data: None$(.or(Some($data)))?.unwrap_or_default(),
                    },)+
                }
            }

            /// The operation that `raw` stands for.
            pub fn from_raw(raw: Raw<'a>) -> Option<Self> {
                Some(match raw.code {
                    $($code => Self::$name {
                        $($byte: raw.byte,)? $($word: raw.word,)? $($data: raw.data,)?
                    },)+
                    _ => return None,
                })
            }
        }
    };
}

operations! {
    /// Replies with `data`.
    0x80 Echo data(data);
    /// Changes to a [`Rate`](crate::link::Rate) once the reply has left.
    0x21 SetRate byte(rate);
    /// Replies with a [`Status`](crate::report::Status).
    0x02 Status;
    /// Starts the firmware afresh once the reply has left.
    0x03 Restart;
    /// Waits `micros` microseconds.
    0x44 Delay word(micros);

    /// A start or repeated start at `khz`, then `address` with its read bit.
    0x65 I2cStart byte(address) word(khz);
    /// As `I2cStart`, but tries again for [`AWAIT_MS`] while there is no acknowledge.
    0x66 I2cAwait byte(address) word(khz);
    /// A whole transaction that writes nothing or reads one byte. Replies 1 for an acknowledge.
    0x67 I2cProbe byte(address) word(khz);
    /// Writes `data`.
    0x88 I2cWrite data(data);
    /// Replies with `count` bytes. Unless `more` is 1, the last one is not acknowledged.
    0x69 I2cRead byte(more) word(count);
    /// A stop.
    0x0A I2cStop;

    /// Sets the bus to [`SpiSettings`] and pulls `pin` low.
    0x6B SpiSelect byte(pin) word(settings);
    /// Writes `data`.
    0x8C SpiWrite data(data);
    /// Writes `data`, and replies with what came back.
    0x8D SpiTransfer data(data);
    /// Writes `fill` `count` times, and replies with what came back.
    0x6E SpiRead byte(fill) word(count);
    /// Writes the two bytes of `pair` `count` times.
    0xCF SpiFill word(count) data(pair);
    /// Reads until the bits of `mask` are clear, for at most [`AWAIT_MS`].
    0x30 SpiAwait byte(mask);
    /// As `SpiAwait`, until they are as in the low byte of `level`.
    0x70 SpiAwaitLevel byte(mask) word(level);
    /// Raises the select pin and frees the bus.
    0x11 SpiRelease;

    /// Gives `pin` a [`PinMode`], which ends any PWM or wave on it.
    0x72 PinSet byte(pin) word(mode);
    /// Replies with the [`PinMode`] of `pin`, then its level.
    0x33 PinRead byte(pin);
    /// Replies with the 10-bit reading of `channel`, as a word.
    0x34 Analog byte(channel);
    /// Makes `pin` high for `duty` parts in 255.
    0x75 Pwm byte(pin) word(duty);
    /// Every `period_ms`, gives `pin` a high pulse of `pulse_us` (a word), or flips it if that is 0.
    0xF6 Wave byte(pin) word(period_ms) data(pulse_us);

    /// Replies with `count` bytes of the Nano's EEPROM from `address`.
    0x77 EepromRead byte(count) word(address);
    /// Writes those bytes of `data` that differ into the Nano's EEPROM at `address`.
    0xD8 EepromWrite word(address) data(data);
    /// Replies with `count` bytes of the player's RAM from `address`.
    0x79 RamRead byte(count) word(address);
    /// Writes `data` into the player's RAM at `address`.
    0xDA RamWrite word(address) data(data);

    /// Tells the player to take an [`Action`] with `value`.
    0x7B Control byte(action) word(value);
    /// Sets the Nano's own clock to a [`Time`](crate::report::Time).
    0x9C SetTime data(time);
    /// Scans the keys of a [`KeyWiring`](crate::show::KeyWiring) for the PC in the next 3 s, and
    /// replies with the [`KeyEvents`](crate::report::KeyEvents) since the last time.
    0x9D Keys data(wiring);
    /// Reads a DHT22 on `pin` in the next 5 s, and replies with the last
    /// [`Reading`](crate::report::Reading).
    0x3E Sensor byte(pin);

    /// Runs 1-Wire [`Slots`] on `pin` for each byte of `data`, low bit first. Replies with that byte
    /// shifted right by them, each having put the level that it sampled into the top bit.
    0xFF OneWire byte(pin) word(slots) data(data);
    /// Once the reply has left, sends what [happens](crate::sniff) on the I2C lines until any byte
    /// comes from the PC. It must end its request.
    0x1F Sniff;
}

/// Any operation, with 0 or nothing for the fields that its code leaves out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Raw<'a> {
    /// Which operation it is.
    pub code: u8,
    /// Its one-byte field.
    pub byte: u8,
    /// Its 16-bit field.
    pub word: u16,
    /// Its data, at most 255 bytes.
    pub data: &'a [u8],
}

impl Raw<'_> {
    /// The operation's bytes.
    pub fn bytes(self) -> impl Iterator<Item = u8> {
        let [low, high] = self.word.to_le_bytes();
        let length = self.data.len() as u8;
        let fields = [(HAS_BYTE, self.byte), (HAS_WORD, low), (HAS_WORD, high), (HAS_DATA, length)];
        let present = fields.into_iter().filter(move |(flag, _)| self.code & flag != 0);
        [self.code]
            .into_iter()
            .chain(present.map(|(_, byte)| byte))
            .chain(self.data.iter().copied())
    }
}

byte_enum! {
    /// What the Nano does with a pin. Bit 1 is its DDR bit, and bit 0 its PORT bit.
    PinMode {
        /// An input that floats.
        Input = 0,
        /// An input with the pull-up on.
        PullUp = 1,
        /// An output, low.
        Low = 2,
        /// An output, high.
        High = 3,
    }
}

impl PinMode {
    /// An output at this level.
    pub const fn driven(high: bool) -> Self {
        if high { Self::High } else { Self::Low }
    }
}

/// The SPI mode (bits 0-1), low bit first (bit 2), and how often 8 MHz is halved (bits 4-6).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SpiSettings(pub u8);

impl SpiSettings {
    /// The most halvings, which give 125 kHz.
    pub const SLOWEST: u8 = 6;

    /// Packs the three settings.
    pub const fn new(mode: u8, lsb_first: bool, halvings: u8) -> Self {
        Self(mode & 3 | (lsb_first as u8) << 2 | (halvings & 7) << 4)
    }

    /// 0 to 3: bit 1 is the clock's idle level, and bit 0 its phase.
    pub const fn mode(self) -> u8 {
        self.0 & 3
    }

    /// Whether the low bit goes first.
    pub const fn lsb_first(self) -> bool {
        self.0 & 4 != 0
    }

    /// 0 for 8 MHz, up to [`Self::SLOWEST`].
    pub const fn halvings(self) -> u8 {
        let halvings = self.0 >> 4;
        if halvings > Self::SLOWEST { Self::SLOWEST } else { halvings }
    }

    /// The clock in hertz.
    pub const fn hertz(self) -> u32 {
        8_000_000 >> self.halvings()
    }
}

/// What [`Op::OneWire`] does with a byte: how many slots, less one (bits 0-2), and of which kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slots(pub u8);

impl Slots {
    /// One reset, which samples a low level if a device is present.
    pub const RESET: Self = Self(0x08);
    const POWER: u8 = 0x10;

    /// So many bits, 1 to 8. A read is a 1.
    pub const fn bits(count: u8) -> Self {
        Self(count.wrapping_sub(1) & 7)
    }

    /// The same, each ending with the line driven high, to feed a device that has no supply.
    #[must_use]
    pub const fn powered(self) -> Self {
        Self(self.0 | Self::POWER)
    }

    /// 1 to 8.
    pub const fn count(self) -> u8 {
        (self.0 & 7) + 1
    }

    /// Whether they are resets.
    pub const fn are_resets(self) -> bool {
        self.0 & Self::RESET.0 != 0
    }

    /// Whether the line is driven high after each.
    pub const fn are_powered(self) -> bool {
        self.0 & Self::POWER != 0
    }
}

byte_enum! {
    /// What [`Op::Control`] tells the player.
    Action {
        /// Keep off the buses and the player's RAM until `Resume`, a `Hello` or a time-out.
        Pause = 0,
        /// End a pause.
        Resume = 1,
        /// Leave a show in RAM, and start the stored one over.
        Leave = 2,
        /// Forget the variables and overrides, then find, check and play the stored show.
        Reload = 3,
        /// Play message `value` of the stored show, counted from 1, or all of them for 0.
        Play = 4,
        /// Play the show that starts at `value` in the player's RAM.
        Live = 5,
        /// Return from that show to the stored one in `value` seconds; 0 is never.
        Expire = 6,
        /// Play at the speed `value`, written as in a style, or at the show's own for 0.
        Speed = 7,
        /// Play at `value` - 1 percent brightness, or at the show's own for 0.
        Brightness = 8,
        /// Send the next frame now. If `value` is 1, first set the display up as if it were new.
        Redraw = 9,
        /// The time that was just set is UTC. Unless the show has a time zone, local time is ahead
        /// of it by `value` quarters of an hour, which has a sign.
        Offset = 10,
    }
}
