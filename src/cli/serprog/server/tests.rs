use super::*;
use crate::sim::{Bench, Chip, Machine, SimLine, models::memory::SpiFlash};
use std::io;

struct Client<'a> {
    sends: &'a [u8],
    got: Vec<u8>,
}

impl Read for Client<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.sends.read(buffer)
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

fn contents() -> Vec<u8> {
    (0..2000_u32).map(|index| (index % 251) as u8).collect()
}

/// The answers to `sends`, and whether the board was taken for them.
fn talk(sends: &[u8]) -> (Vec<u8>, bool) {
    let (mut client, mut connected) = (Client { sends, got: Vec::new() }, false);
    let mut connect = || {
        connected = true;
        let (mut bench, mut chip) = (Bench::default(), SpiFlash::new(Pin::SS));
        chip.memory().unwrap()[..2000].copy_from_slice(&contents());
        bench.attach(Box::new(chip));
        Bridge::over(Box::new(SimLine::new(Machine::new(bench))), u32::MAX)
    };
    serve(&mut client, Pin::SS, 2_000_000, &mut connect).unwrap();
    (client.got, connected)
}

#[test]
fn the_greeting_follows_the_protocol_and_needs_no_board() {
    assert_eq!(talk(&[0x00, 0x10, 0x01, 0x05]), (vec![ACK, NAK, ACK, ACK, 1, 0, ACK, 8], false));
    assert_eq!(
        talk(&[0x02]).0,
        [&[ACK, 0b1011_1111, 0b1100_1001, 0b1_1111][..], &[0; 29]].concat()
    );
}

#[test]
fn what_cannot_be_done_gets_a_nak() {
    for command in [&[0xFE][..], &[0x12, 0x01], &[0x14, 0, 0, 0, 0], &[0x0E, 0, 0, 0, 0xFF]] {
        assert_eq!(talk(command).0, [NAK], "{command:02x?}");
    }
}

#[test]
fn the_clock_is_rounded_down_but_not_below_the_slowest() {
    for (asked, given) in [(3_000_000_u32, 2_000_000_u32), (50_000_000, 8_000_000), (1, 125_000)] {
        let (got, _) = talk(&[&[0x14], &asked.to_le_bytes()[..]].concat());
        assert_eq!(got[1..], given.to_le_bytes());
    }
}

#[test]
fn a_read_gives_the_same_bytes_before_and_after_the_chip_is_known() {
    let read = [0x13, 4, 0, 0, 0xDC, 0x05, 0, 0x03, 0, 0, 100];
    let (got, _) = talk(&[&read[..], &[0x13, 1, 0, 0, 3, 0, 0, 0x9F], &read].concat());
    let data = [&[ACK], &contents()[100..1600]].concat();
    assert_eq!(got, [&data[..], &[ACK, 0xEF, 0x30, 0x11], &data].concat());
}

#[test]
fn neither_half_a_command_nor_a_web_request_reaches_the_chip() {
    let web_request = b"POST / HTTP/1.1\r\n\r\n\x13\x01\0\0\0\0\0\x06";
    for sends in [&[0x13, 4, 0, 0, 0, 0, 0, 0xC7][..], web_request] {
        let mut client = Client { sends, got: Vec::new() };
        let served = serve(&mut client, Pin::SS, 1, &mut || panic!("the board was taken"));
        assert_eq!((served.unwrap_err().kind(), client.got), (ErrorKind::Other, vec![]));
    }
}

#[test]
fn an_answer_that_cannot_be_sent_is_a_failure() {
    // This holds one command, and has no room for the answer.
    let client = io::Cursor::new([0x00]);
    let served = serve(client, Pin::SS, 1, &mut || panic!("the board was taken"));
    assert!(served.unwrap_err().cause().contains("left before it was done"));
}
