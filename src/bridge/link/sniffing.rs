//! The frames that the sniffer sends unasked.

use super::{Link, session::SLACK};
use crate::Result;
use led_sign_protocol::{link::Kind, op::Op};

impl Link {
    /// Starts the sniffer, at the fastest rate. Nothing may be sent until it is stopped.
    pub fn start_sniffing(&mut self) -> Result<()> {
        self.prepare_for(0)?;
        self.speed_up()?;
        // If only the reply is lost, the second try stops the sniffer and the third starts it again.
        self.insist(Op::Sniff {})
    }

    /// The number of the next frame that comes whole, and its records.
    pub fn sniffed(&mut self) -> Result<(u16, Vec<u16>)> {
        let began = self.line.now();
        loop {
            let deadline = self.line.now() + SLACK;
            if let Some(frame) = self.await_frame(deadline, |frame| frame.kind == Kind::Sniffed)?
                && let Some((&high, records)) = frame.payload.split_first()
            {
                let words = records.as_chunks().0.iter().map(|&pair| u16::from_le_bytes(pair));
                return Ok((u16::from_le_bytes([frame.sequence, high]), words.collect()));
            }
            self.check_patience(began)?;
        }
    }

    /// Stops it. The first request does that, and is lost.
    pub fn stop_sniffing(&mut self) -> Result<()> {
        self.insist(Op::Echo { data: &[] })
    }
}
