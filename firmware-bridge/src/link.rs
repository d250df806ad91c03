//! The firmware's end of the link: sessions, and requests that run exactly once.

use crate::tables::{self, table};
use crate::{Board, bridge::Bridge, request::Request, timer::Timer};
use led_sign_protocol::frame::{self, Decoder, Encoder, Received};
use led_sign_protocol::link::{
    self, Fault, HOLD_TIMEOUT_MS, Head, Kind, LONG_REPLY_CAPACITY, Outcome, RATE_TIMEOUT_MS, Rate,
    Welcome,
};

const FRAME_SIZE: usize = Head::SIZE + link::REQUEST_CAPACITY + frame::CHECK_SIZE;

state! {
    pub struct Link {
        decoder: Decoder,
        /// The place in the serial ring that the decoder has reached.
        decoded: u8,
        /// Until a frame is whole, this stays at its start.
        request: Request,
        reply: Reply,
        /// 0 until the first hello.
        token: u8,
        /// The sequence number of the next request to run.
        expected: u8,
        #[cfg_attr(feature = "serde", serde(with = "crate::raw_bytes"))]
        last_outcome: Outcome,
        rate: Rate,
        last_frame: Timer,
    }

    /// Where operations put their results: on the line at once, or aside for a reply that is kept.
    pub struct Reply {
        #[cfg_attr(feature = "serde", serde(skip))]
        encoder: Encoder,
        keeping: bool,
        /// One more than the capacity means that data was lost.
        length: u8,
        #[cfg_attr(feature = "serde", serde(with = "crate::raw_bytes"))]
        kept: [u8; LONG_REPLY_CAPACITY],
        /// The rate to use once the reply has left.
        pub next_rate: Rate,
        /// Whether to start afresh then.
        pub restart: bool,
    }
}

impl Reply {
    #[inline(never)]
    pub fn push(&mut self, board: &mut impl Board, byte: u8) {
        if self.keeping {
            self.keep(byte);
        } else {
            self.encoder.push(byte, |byte| board.serial_write(byte));
        }
    }

    /// Pushes `count` bytes from `source`, which is told how many follow each. Unlike `push`, this
    /// keeps up with the fastest line, as the CRC stays in registers.
    #[inline(always)]
    pub fn push_from<B: Board>(
        &mut self,
        board: &mut B,
        mut count: u16,
        mut source: impl FnMut(&mut B, u16) -> u8,
    ) {
        let mut encoder = core::mem::take(&mut self.encoder);
        while count != 0 {
            count -= 1;
            let byte = source(board, count);
            if self.keeping {
                self.keep(byte);
            } else {
                encoder.push(byte, |byte| board.serial_write(byte));
            }
        }
        self.encoder = encoder;
    }

    #[inline(never)]
    fn keep(&mut self, byte: u8) {
        if let Some(slot) = self.kept.get_mut(usize::from(self.length)) {
            *slot = byte;
            self.length += 1;
        } else {
            self.length = LONG_REPLY_CAPACITY as u8 + 1;
        }
    }

    #[inline(never)]
    pub fn extend(&mut self, board: &mut impl Board, bytes: &[u8]) {
        for &byte in bytes {
            self.push(board, byte);
        }
    }

    #[inline(never)]
    pub fn push_word(&mut self, board: &mut impl Board, word: u16) {
        self.push(board, word as u8);
        self.push(board, (word >> 8) as u8);
    }

    fn overflowed(&self) -> bool {
        self.keeping && usize::from(self.length) > LONG_REPLY_CAPACITY
    }

    /// Starts a frame with its [`Head`].
    #[inline(never)]
    fn begin(&mut self, board: &mut impl Board, kind: Kind, token: u8, sequence: u8) {
        self.keeping = false;
        self.encoder = Encoder::begin(|byte| board.serial_write(byte));
        self.push(board, kind as u8);
        self.push(board, token);
        self.push(board, sequence);
    }

    #[inline(never)]
    fn push_outcome(&mut self, board: &mut impl Board, fault: u8, completed: u8) {
        self.push(board, fault);
        self.push(board, completed);
    }

    fn end(&mut self, board: &mut impl Board) {
        self.push_word(board, u16::from_le_bytes(self.encoder.check()));
        board.serial_write(frame::END);
    }
}

impl Link {
    pub fn poll(&mut self, board: &mut impl Board, bridge: &mut Bridge) {
        // Only what has come so far, so that a flood of noise cannot stop the show.
        let head = board.serial_head();
        while self.decoded != head {
            let byte = board.serial_byte(self.decoded);
            self.decoded = self.decoded.wrapping_add(1);
            if let Received::Frame(length) = self.decoder.push_with(byte, FRAME_SIZE, |_, _| {}) {
                self.request.left = length as i8;
                self.serve(board, bridge);
                self.last_frame.restart(board);
                self.free_ring(board);
                break;
            } else if byte == frame::END || self.decoder.exceeds(FRAME_SIZE) {
                self.free_ring(board);
            }
        }
        // A PC that has gone must leave neither a rate that the next one cannot find, nor a held bus.
        let silence = self.last_frame.elapsed(board);
        if silence > RATE_TIMEOUT_MS {
            self.reply.next_rate = Rate::Base;
        }
        if silence > HOLD_TIMEOUT_MS {
            bridge.let_go(board);
        }
        if self.rate != self.reply.next_rate || self.reply.restart {
            self.rate = self.reply.next_rate;
            board.serial_rate(self.rate);
        }
        if self.reply.restart {
            bridge.player.stop_refresh(board);
            bridge.player.ram().break_seal();
            board.restart();
        }
    }

    /// Lends the line to [`Board::sniff`]. That counts as traffic, so the rate stays.
    pub fn sniff(&mut self, board: &mut impl Board) -> bool {
        let goes_on = board.sniff(self.token);
        self.last_frame.restart(board);
        goes_on
    }

    fn free_ring(&mut self, board: &mut impl Board) {
        self.request.place = self.decoded;
        board.serial_free(self.decoded);
    }

    #[inline(never)]
    fn serve(&mut self, board: &mut impl Board, bridge: &mut Bridge) {
        let Self { request, reply, .. } = self;
        let (kind, token, sequence) =
            (request.take(board), request.take(board), request.take(board));
        if request.left < 0 {
            return;
        }
        match Kind::from_byte(kind) {
            Some(Kind::Hello) => {
                bridge.let_go(board);
                (self.token, self.expected) = (token, sequence);
                (reply.length, self.last_outcome) = (0, Outcome::default());
                reply.begin(board, Kind::Welcome, token, sequence);
                for index in 0..Welcome::SIZE as u8 {
                    let byte = tables::get(board, table!(welcome), index);
                    reply.push(board, byte);
                }
            }
            Some(Kind::Run | Kind::Follow | Kind::Stream) if token != self.token || token == 0 => {
                reply.begin(board, Kind::NoSession, token, sequence);
            }
            Some(Kind::Stream) => {
                reply.begin(board, Kind::Streamed, token, sequence);
                let (fault, completed) = run(board, bridge, request, reply);
                reply.push_outcome(board, fault, completed);
            }
            Some(Kind::Run | Kind::Follow) => {
                let Outcome { fault, completed } = &mut self.last_outcome;
                if sequence == self.expected && (kind == Kind::Run as u8 || *fault == 0) {
                    (reply.keeping, reply.length) = (true, 0);
                    (*fault, *completed) = run(board, bridge, request, reply);
                    self.expected = sequence.wrapping_add(1);
                }
                bridge.commit();
                // Whether or not this request ran, the answer says how far the board has come.
                reply.begin(board, Kind::Done, token, self.expected.wrapping_sub(1));
                for index in 0..reply.length.min(LONG_REPLY_CAPACITY as u8) {
                    reply.push(board, reply.kept[usize::from(index)]);
                }
                reply.push_outcome(board, *fault, *completed);
            }
            _ => return,
        }
        reply.end(board);
    }
}

/// Returns the fields of the [`Outcome`].
#[inline(never)]
fn run(
    board: &mut impl Board,
    bridge: &mut Bridge,
    request: &mut Request,
    reply: &mut Reply,
) -> (u8, u8) {
    let mut completed = 0_u8;
    while request.left != 0 {
        let result = bridge.execute(board, request, reply);
        if let Err(fault) = if reply.overflowed() { Err(Fault::TooLong) } else { result } {
            bridge.free_buses(board);
            return (fault as u8, completed);
        }
        completed = completed.wrapping_add(1);
    }
    (0, completed)
}
