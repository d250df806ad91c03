//! What flashrom may send to `serprog`.

use super::seeded;
use led_sign::testing::cli::serprog::server;
use led_sign::testing::sim::{Bench, Machine, SimLine, models::memory::SpiFlash};
use led_sign::{Bridge, Pin};
use proptest::prelude::*;
use proptest::{collection::vec, sample::Index};
use std::io::{self, Read, Write};

const ACK: u8 = 0x06;
const NAK: u8 = 0x15;

/// A client that sends one byte at a time, as a network may deliver them.
struct Client<'a> {
    sends: &'a [u8],
    got: Vec<u8>,
}

impl Read for Client<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        (&mut self.sends).take(1).read(buffer)
    }
}

impl Write for Client<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.got.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

/// The answers, and whether the session ended well.
fn answers(sends: &[u8]) -> (Vec<u8>, bool) {
    let mut connect = || {
        let mut bench = Bench::default();
        bench.attach(Box::new(SpiFlash::new(Pin::SS)));
        Bridge::over(Box::new(SimLine::new(Machine::new(bench))), 0)
    };
    let mut client = Client { sends, got: Vec::new() };
    let ended_well = server::serve(&mut client, Pin::SS, 2_000_000, &mut connect).is_ok();
    (client.got, ended_well)
}

/// A command, and the answer that the protocol asks for from an erased chip.
fn any_exchange() -> impl Strategy<Value = (Vec<u8>, Vec<u8>)> {
    let read = |(address, count): (u8, u8)| {
        let erased = vec![0xFF; count.into()];
        (vec![0x13, 4, 0, 0, count, 0, 0, 0x03, 0, 0, address], [vec![ACK], erased].concat())
    };
    let use_buses = |buses: u8| (vec![0x12, buses], vec![if buses & 8 == 0 { NAK } else { ACK }]);
    prop_oneof![
        Just((vec![0x00], vec![ACK])),
        Just((vec![0x01], vec![ACK, 1, 0])),
        Just((vec![0x10], vec![NAK, ACK])),
        any::<u8>().prop_map(|micros| (vec![0x0E, micros, 0, 0, 0, 0x0F], vec![ACK, ACK])),
        any::<u8>().prop_map(use_buses),
        any::<(u8, u8)>().prop_map(read),
        (0x80..=0xFF_u8).prop_map(|unknown| (vec![unknown], vec![NAK])),
    ]
}

proptest! {
    #![proptest_config(seeded(50))]

    #[test]
    fn each_command_gets_its_answer_wherever_the_stream_ends(
        exchanges in vec(any_exchange(), 1..8),
        end: Index,
    ) {
        let (sends, expected): (Vec<_>, Vec<_>) = exchanges.into_iter().unzip();
        let (all, expected) = (sends.concat(), expected.concat());
        prop_assert_eq!(answers(&all), (expected.clone(), true));
        prop_assert!(expected.starts_with(&answers(&all[..end.index(all.len())]).0));
    }
}
