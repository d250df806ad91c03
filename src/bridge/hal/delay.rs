use super::Board;
use embedded_hal::delay::DelayNs;
use std::time::Duration;

/// The longest that a delay keeps other threads from the bridge.
const SLICE: Duration = Duration::from_millis(1);

/// Waits on the board's time: the PC's for a real board, and simulated time on a simulated bench.
#[derive(Clone, Debug)]
pub struct Delay(Board);

impl Board {
    /// A delay for the drivers of this board's chips.
    pub fn delay(&self) -> Delay {
        Delay(self.clone())
    }
}

impl DelayNs for Delay {
    fn delay_ns(&mut self, nanos: u32) {
        let end = self.0.bridge().now() + Duration::from_nanos(nanos.into());
        loop {
            let mut bridge = self.0.bridge();
            let left = end.saturating_sub(bridge.now());
            if left.is_zero() {
                return;
            }
            bridge.sleep(left.min(SLICE));
            drop(bridge);
            // A mutex is not fair, so a thread that waits for it needs this gap.
            std::thread::sleep(Duration::from_micros(1));
        }
    }
}
