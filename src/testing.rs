//! What `tests/` and `benches/` use of the private modules. It may change in any release.

pub mod bridge {
    pub mod bus {
        pub use crate::bridge::bus::{Step, hertz};
        pub mod i2c {
            pub use crate::bridge::bus::i2c::{Master, Message, Speed, scan};
        }
        pub mod one_wire {
            pub use crate::bridge::bus::one_wire::{Line, Rom};
        }
        pub mod pins {
            pub use crate::bridge::bus::pins::{clock, pwm, servo, thermometer};
        }
        pub mod sniff {
            pub use crate::bridge::bus::sniff::{Ending, Event, Loss, Sniffer, Transaction};
        }
        pub mod spi {
            pub use crate::bridge::bus::spi::Device;
        }
    }
    pub mod flash {
        pub use crate::bridge::flash::{Bootloader, CAPACITY, Progress, program};
    }
    pub mod link {
        pub use crate::bridge::link::{Batch, Stream, Transport};
    }
}
pub mod chips {
    pub mod clock {
        pub use crate::chips::clock::{Rtc, State, parse_time};
    }
    pub mod eeprom {
        pub use crate::chips::eeprom::{Bus, Eeprom, Job, Part};
        pub use crate::chips::eeprom::{Confirm, Organisation, identify_i2c, identify_spi};
    }
    pub mod screen {
        pub use crate::chips::screen::{Canvas, Panel, colour, shield, size};
    }
    pub mod sensor {
        pub use crate::chips::sensor::{Bmp180, Dht22, Ds18b20, Pressure, Temperature};
        pub mod bmp180 {
            pub use crate::chips::sensor::bmp180::{Air, Oversampling};
        }
    }
}
pub mod cli {
    pub mod i2c {
        pub mod i2ctransfer {
            pub use crate::cli::i2c::i2ctransfer::parse;
        }
    }
    pub mod serprog {
        pub mod server {
            pub use crate::cli::serprog::server::serve;
        }
    }
}
pub mod formats {
    pub mod firmware {
        pub use crate::formats::firmware::{HEX, IMAGES, bytes, image, named};
    }
    pub mod font {
        pub use crate::formats::font::{BUILTIN_NAMES, Font};
    }
    pub mod memory_image {
        pub use crate::formats::memory_image::{Format, Image};
    }
    pub mod parse {
        pub use crate::formats::parse::{byte, duration, number};
    }
    pub mod picture {
        pub use crate::formats::picture::Bitmap;
    }
    pub mod text {
        pub use crate::formats::text::is_invisible;
    }
}
pub mod profile {
    pub use crate::profile::{Clock, Profile, Rotation, Wiring};
}
pub mod render {
    pub use crate::render::{Face, Glass};
}
pub mod sign {
    pub use crate::sign::{
        Contents, Destination, PushReport, Resources, Show, Sign, StoredShow, compile, decompile,
        image, key_wiring, preview, push, show_in_image, typed_text,
    };
    pub mod kept {
        pub use crate::sign::kept::choose;
    }
    pub mod live {
        pub use crate::sign::live::show_cells;
    }
    pub mod message {
        pub use crate::sign::message::{
            Align, Brightness, Days, Defaults, Effect, Line, Message, Part, Script, Speed, Style,
            parse, parse_with, write,
        };
    }
    pub mod player {
        pub use crate::sign::player::{problem, redraw, set_time, settled_status, time_of};
    }
    pub mod variables {
        pub use crate::sign::variables::{keep, set};
    }
}
pub mod sim {
    pub use crate::sim::{
        Attachment, Bench, Chip, I2cEvent, Layout, Machine, Pins, Ports, SavedBench, SimLine,
        SpiEvent, SpiSlave,
    };
    pub mod models {
        pub mod memory {
            pub use crate::sim::models::memory::{
                Datasheet, Ds1307, Ds3231, Eeprom24, Eeprom25, HalfAddress, SpiFlash,
            };
            pub use crate::sim::models::memory::{Eeprom93, OneWireEeprom};
        }
        pub mod peripherals {
            pub use crate::sim::models::peripherals::{Bmp180, Dht22, Dht22Fault, Ft6206, Ili9341};
            pub use crate::sim::models::peripherals::{Ds18b20, I2cMaster, I2cTiming, Traffic};
        }
        pub mod sign {
            pub use crate::sim::models::sign::{
                Hd44780, Keypad, Max7219, Pm6025, ShiftDisplay, ThreeWire,
            };
        }
    }
}
