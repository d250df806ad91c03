//! What the tool says of a board that is not running this firmware.

use led_sign::testing::bridge::link::Transport;
use led_sign::{Bridge, Error, ErrorKind, Result};
use led_sign_protocol::frame;
use std::time::Duration;

/// A board that answers whatever it is sent with `reply(sent)`.
struct Sketch<F> {
    reply: F,
    pending: Vec<u8>,
    now: Duration,
}

impl<F: FnMut(&[u8]) -> Vec<u8> + Send> Transport for Sketch<F> {
    fn name(&self) -> String {
        "COM7".into()
    }

    fn write(&mut self, bytes: &[u8]) -> Result<()> {
        self.pending.extend((self.reply)(bytes));
        Ok(())
    }

    fn read(&mut self, mut buffer: &mut [u8], timeout: Duration) -> Result<usize> {
        self.now += if self.pending.is_empty() { timeout } else { Duration::from_millis(1) };
        Ok(std::io::Write::write(&mut buffer, &std::mem::take(&mut self.pending)).unwrap())
    }

    fn set_baud(&mut self, _baud: u32) -> Result<()> {
        Ok(())
    }

    fn now(&self) -> Duration {
        self.now
    }

    fn sleep(&mut self, time: Duration) {
        self.now += time;
    }

    fn reset_board(&mut self) {}
}

fn refusal(reply: impl FnMut(&[u8]) -> Vec<u8> + Send + 'static) -> Error {
    let error =
        Bridge::over(Box::new(Sketch { reply, pending: Vec::new(), now: Duration::ZERO }), 0)
            .unwrap_err();
    assert!(
        error.kind() == ErrorKind::Link && error.next_step().unwrap().contains("led-sign flash")
    );
    error
}

#[test]
fn a_silent_port_is_named_and_hears_nothing_that_a_bootloader_would_obey() {
    let error = refusal(|hello| {
        assert!(!hello.iter().any(u8::is_ascii), "{hello:x?}");
        Vec::new()
    });
    assert_eq!(error.cause(), "nothing answers on COM7");
}

#[test]
fn a_foreign_sketch_is_named_and_quoted_harmlessly() {
    let error = refusal(|_| b"\x1b[2Jtemp=21.5\r\n".to_vec());
    assert!(
        error.cause().contains("another sketch")
            && error.cause().contains("temp=21.5")
            && !error.cause().contains('\x1b')
    );
    assert!(refusal(<[u8]>::to_vec).cause().contains("another sketch"));
}

#[test]
fn another_protocol_version_is_named() {
    let error = refusal(|hello| {
        let mut welcome = Vec::new();
        frame::encode(&[0x91, hello[2], hello[3], b'L', b'S', 9], |byte| welcome.push(byte));
        welcome
    });
    assert_eq!(error.cause(), "the firmware on COM7 speaks protocol 9, and this tool speaks 1");
}
