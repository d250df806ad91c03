//! Sensors and the touch screen, with the real image.

mod screen;
mod sensors;

use crate::harness::{Line, Shared};
use crate::{bench_of, nano_on};
use led_sign::Bridge;

/// A board with this profile's chips, in simulated time.
fn connect(profile: &str) -> (Bridge, Shared) {
    let line = Line::new(nano_on(bench_of(profile)));
    let nano = line.nano();
    (Bridge::over(Box::new(line), u32::MAX).unwrap(), nano)
}
