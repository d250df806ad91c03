//! The DS1307 and DS3231 clocks, after Maxim's datasheets.

mod chip;
mod driver;
mod registers;
mod square_wave;
mod typed;

pub use chip::Clock;
pub use driver::{RAM_SIZE, Rtc};
pub use registers::{Reading, State, check_time};
pub use square_wave::SquareWave;
pub use typed::{parse_moment, parse_time};
