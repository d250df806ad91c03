//! An interface for mipidsi that lists operations for the bridge, so that a whole picture crosses
//! the link without a round trip.

use crate::{bridge::bus::pins, bridge::link::Batch, chips::screen::Screen};
use embedded_hal::delay::DelayNs;
use led_sign_protocol::op::{Op, PinMode, SpiSettings};
use mipidsi::interface::{Interface, InterfaceKind};
use std::{cell::RefCell, convert::Infallible, iter, rc::Rc};

/// Mode 0 at 8 MHz. The controller takes writes at up to 10.
const WRITING: SpiSettings = SpiSettings::new(0, false, 0);
/// From this many pixels on, a count is shorter than the pixels.
const SHORTEST_RUN: usize = 5;
const COLUMN_ADDRESS: u8 = 0x2A;
const PAGE_ADDRESS: u8 = 0x2B;

#[derive(Debug)]
enum Step {
    Command(u8, Vec<u8>),
    Pixels(Vec<u8>),
    Run([u8; 2], usize),
    Wait { micros: u32 },
}

/// What is to be sent. Clones share it, since mipidsi owns its interface and takes its delay apart.
#[derive(Clone, Debug, Default)]
pub struct Queue(Rc<RefCell<Vec<Step>>>);

impl Queue {
    /// Forgets what was queued.
    pub fn clear(&self) {
        self.0.take();
    }

    /// Empties the queue into one SPI transaction.
    pub fn take(&self, wiring: Screen) -> Batch {
        let dc = |mode| pins::setting(wiring.dc, mode);
        let mut batch =
            Batch::from([Op::SpiSelect { pin: wiring.cs.number(), settings: WRITING.0.into() }]);
        let (mut columns, mut pages) = (Vec::new(), Vec::new());
        for step in self.0.take() {
            match step {
                Step::Command(COLUMN_ADDRESS, range) if range == columns => {}
                Step::Command(PAGE_ADDRESS, range) if range == pages => {}
                Step::Command(code, data) => {
                    batch.push(dc(PinMode::Low)).push(Op::SpiWrite { data: &[code] });
                    batch.push(dc(PinMode::High));
                    if !data.is_empty() {
                        batch.push(Op::SpiWrite { data: &data });
                    }
                    match code {
                        COLUMN_ADDRESS => columns = data,
                        PAGE_ADDRESS => pages = data,
                        _ => {}
                    }
                }
                Step::Pixels(data) => _ = batch.push(Op::SpiWrite { data: &data }),
                Step::Run(pair, count) => {
                    words(count)
                        .for_each(|count| _ = batch.push(Op::SpiFill { count, pair: &pair }));
                }
                Step::Wait { micros } => {
                    words(micros as usize).for_each(|micros| _ = batch.push(Op::Delay { micros }));
                }
            }
        }
        batch.push(Op::SpiRelease {}).into()
    }

    fn add_pixels(&self, pixel: &[u8], count: usize) {
        let mut steps = self.0.borrow_mut();
        match (pixel.try_into(), steps.last_mut()) {
            (Ok(pair), _) if count >= SHORTEST_RUN => steps.push(Step::Run(pair, count)),
            (_, Some(Step::Pixels(data))) => data.extend(pixel.repeat(count)),
            _ => steps.push(Step::Pixels(pixel.repeat(count))),
        }
    }
}

/// Sixteen-bit numbers that add up to `total`.
fn words(total: usize) -> impl Iterator<Item = u16> {
    let most = usize::from(u16::MAX);
    iter::repeat_n(u16::MAX, total / most).chain([(total % most) as u16]).filter(|&word| word > 0)
}

impl Interface for Queue {
    type Word = u8;
    type Error = Infallible;

    const KIND: InterfaceKind = InterfaceKind::Serial4Line;

    fn send_command(&mut self, command: u8, args: &[u8]) -> Result<(), Infallible> {
        self.0.borrow_mut().push(Step::Command(command, args.to_vec()));
        Ok(())
    }

    fn send_pixels<const N: usize>(
        &mut self,
        pixels: impl IntoIterator<Item = [u8; N]>,
    ) -> Result<(), Infallible> {
        let pixels: Vec<[u8; N]> = pixels.into_iter().collect();
        pixels.chunk_by(PartialEq::eq).for_each(|run| self.add_pixels(&run[0], run.len()));
        Ok(())
    }

    fn send_repeated_pixel<const N: usize>(
        &mut self,
        pixel: [u8; N],
        count: u32,
    ) -> Result<(), Infallible> {
        self.add_pixels(&pixel, count as usize);
        Ok(())
    }
}

impl DelayNs for Queue {
    fn delay_ns(&mut self, nanos: u32) {
        self.0.borrow_mut().push(Step::Wait { micros: nanos.div_ceil(1000) });
    }
}
