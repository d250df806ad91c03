//! Stands in for the Nano's sniffer, which is in assembly. This one is never too slow.

use super::board::SimBoard;
use crate::Pin;
use led_sign_firmware::Board;
use led_sign_protocol::sniff::{EPOCH_BITS, FRAME_RECORDS, NINE_BITS, NO_BITS, Record, TICK_US};
use led_sign_protocol::{frame, link::Kind};
use serde::{Deserialize, Serialize};
use std::{mem, time::Duration};

const EPOCH: Duration = Duration::from_micros((TICK_US as u64) << EPOCH_BITS);

#[derive(Serialize, Deserialize)]
pub struct Sniffer {
    began: Duration,
    epoch: u32,
    bits: u16,
    frames: u16,
}

impl Sniffer {
    pub fn new(now: Duration) -> Self {
        Self { began: now, epoch: 0, bits: NO_BITS, frames: 0 }
    }

    /// Listens to the end of an epoch, and sends what it heard.
    pub fn report_epoch(&mut self, board: &mut SimBoard, token: u8) {
        let mut time = self.began + EPOCH * self.epoch;
        let (end, bench, mut records) = (time + EPOCH, &board.wires.bench, Vec::new());
        let lines = |time| [Pin::SCL, Pin::SDA].map(|pin| bench.levels(time).has(pin));
        let mut before = lines(time);
        while let Some(change) = bench.next_change(time).filter(|&change| change <= end) {
            time = change;
            let stamp = ((time - self.began).as_micros() / u128::from(TICK_US)) as u16;
            let after = lines(time);
            match (mem::replace(&mut before, after), after) {
                ([false, _], [true, data]) => {
                    self.bits = self.bits << 1 | u16::from(data);
                    if self.bits >= NINE_BITS {
                        records.push(Record::Bits(mem::replace(&mut self.bits, NO_BITS)));
                    }
                }
                ([true, was], [true, data]) if was != data => {
                    let bits = mem::replace(&mut self.bits, NO_BITS);
                    records.extend((bits >= NO_BITS << 2).then_some(Record::Bits(bits)));
                    records.push(if data { Record::Stop(stamp) } else { Record::Start(stamp) });
                }
                _ => {}
            }
        }
        self.epoch += 1;
        records.push(Record::Epoch(self.epoch as u16));
        board.spend(end.saturating_sub(board.wires.now));
        for records in records.chunks(usize::from(FRAME_RECORDS) / 2) {
            let mut body = vec![Kind::Sniffed as u8, token];
            body.extend_from_slice(&self.frames.to_le_bytes());
            records
                .iter()
                .for_each(|record| body.extend_from_slice(&record.to_word().to_le_bytes()));
            frame::encode(&body, |byte| board.serial_write(byte));
            self.frames = self.frames.wrapping_add(1);
        }
    }
}
