//! Frames over a transport.

use super::Transport;
use crate::Result;
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::frame::{self, Decoder, Received};
use led_sign_protocol::link::{Head, Kind};
use std::{collections::VecDeque, time::Duration};

/// Longer than any reply that this client asks for.
const MAX_FRAME: usize = 2048;
/// How much of what is not a frame is kept, to describe a foreign sketch.
const NOISE_SAMPLE: usize = 200;

/// A frame from the board.
pub(super) struct Frame {
    pub kind: Kind,
    pub token: u8,
    pub sequence: u8,
    pub payload: Vec<u8>,
}

pub(super) struct Line {
    pub transport: Box<dyn Transport>,
    /// The first bytes that ever came.
    pub first_bytes: Vec<u8>,
    decoder: Decoder,
    buffer: Vec<u8>,
    frames: VecDeque<Frame>,
}

/// A frame's bytes as they go on the line.
pub(super) fn encode(kind: Kind, token: u8, sequence: u8, payload: &[u8]) -> Vec<u8> {
    let body = [Head { kind: kind as u8, token, sequence }.as_bytes(), payload].concat();
    let mut bytes = Vec::new();
    frame::encode(&body, |byte| bytes.push(byte));
    bytes
}

impl Line {
    pub fn new(transport: Box<dyn Transport>) -> Self {
        let (decoder, frames) = Default::default();
        Self { transport, first_bytes: Vec::new(), decoder, buffer: vec![0; MAX_FRAME], frames }
    }

    pub fn now(&self) -> Duration {
        self.transport.now()
    }

    /// The next good frame, unless the clock reaches `deadline` first.
    pub fn receive(&mut self, deadline: Duration) -> Result<Option<Frame>> {
        let mut chunk = [0; 1024];
        while self.frames.is_empty() {
            let left = deadline.saturating_sub(self.now());
            let count = self.transport.read(&mut chunk, left)?;
            let room = NOISE_SAMPLE - self.first_bytes.len();
            self.first_bytes.extend(&chunk[..count.min(room)]);
            chunk[..count].iter().for_each(|&byte| self.take(byte));
            if left.is_zero() {
                break;
            }
        }
        Ok(self.frames.pop_front())
    }

    fn take(&mut self, byte: u8) {
        if let Received::Frame(length) = self.decoder.push(byte, &mut self.buffer)
            && let Some((Head { kind, token, sequence }, payload)) =
                Head::read_prefix(&self.buffer[..length])
            && let Some(kind) = Kind::from_byte(kind)
        {
            self.frames.push_back(Frame { kind, token, sequence, payload: payload.to_vec() });
        }
    }
}
