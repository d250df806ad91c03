//! Finds the fastest rate that the adapter holds, and steps down when errors mount.

use super::{Batch, Link, line::Frame, session::REPLY_OVERHEAD};
use crate::Result;
use led_sign_protocol::link::{Kind, RATE_TIMEOUT_MS, Rate};
use led_sign_protocol::op::Op;
use std::time::Duration;

/// Less traffic than this is over before a change of rate would pay.
const BULK_BYTES: usize = 2000;
/// What a time-out adds to the trouble; a good reply takes 1 away.
const TIMEOUT_TROUBLE: u32 = 3;
const TOO_MUCH_TROUBLE: u32 = 12;
const TEST_FRAMES: usize = 3;
const FALLBACK: Duration = Duration::from_millis(RATE_TIMEOUT_MS as u64);
/// For both ends to finish changing their rate.
const SETTLE: Duration = Duration::from_millis(2);

pub(super) struct Speed {
    rate: Rate,
    ceiling: Rate,
    /// The ceiling has carried test traffic.
    proven: bool,
    trouble: u32,
    /// The bytes since the link was last idle.
    traffic: usize,
    last_reply: Duration,
}

impl Speed {
    pub fn up_to(baud: u32) -> Self {
        let mut ceiling = Rate::M2;
        while ceiling != Rate::Base && ceiling.baud() > baud {
            ceiling = ceiling.slower();
        }
        let last_reply = Duration::ZERO;
        Self { rate: Rate::Base, ceiling, proven: false, trouble: 0, traffic: 0, last_reply }
    }

    pub fn time_of(&self, bytes: usize) -> Duration {
        Duration::from_secs(10) * bytes as u32 / self.rate.baud()
    }

    pub fn succeeded(&mut self, now: Duration) {
        (self.trouble, self.last_reply) = (self.trouble.saturating_sub(1), now);
    }
}

impl Link {
    /// The rate in use.
    pub fn baud(&self) -> u32 {
        self.speed.rate.baud()
    }

    /// Changes to the fastest rate that carries test traffic.
    pub fn speed_up(&mut self) -> Result<()> {
        while self.speed.rate < self.speed.ceiling {
            let rate = self.speed.ceiling;
            self.insist(Op::SetRate { rate: rate as u8 })?;
            if self.set_rate(rate).is_ok() && (self.speed.proven || self.carries_test_traffic()?) {
                self.speed.proven = true;
            } else {
                self.step_down()?;
            }
        }
        Ok(())
    }

    /// Picks the rate for a job of about this many bytes.
    pub(super) fn prepare_for(&mut self, bytes: usize) -> Result<()> {
        let idle = self.line.now().saturating_sub(self.speed.last_reply);
        if idle > FALLBACK * 3 / 5 {
            if self.speed.rate != Rate::Base {
                // The firmware has fallen back or soon will; wait until that is certain.
                self.line.transport.sleep((FALLBACK * 6 / 5).saturating_sub(idle));
            }
            self.forget_rate()?;
        }
        self.speed.traffic += bytes;
        if self.speed.traffic > BULK_BYTES { self.speed_up() } else { Ok(()) }
    }

    /// Gives up if nothing has worked since `last_progress`, or else tries a slower rate if it is time.
    pub(super) fn after_timeout(&mut self, last_progress: Duration) -> Result<()> {
        self.check_patience(last_progress)?;
        self.speed.trouble += TIMEOUT_TROUBLE;
        if self.speed.rate != Rate::Base && self.speed.trouble >= TOO_MUCH_TROUBLE {
            self.step_down()?;
            self.speed_up()?;
        }
        Ok(())
    }

    fn step_down(&mut self) -> Result<()> {
        (self.speed.ceiling, self.speed.proven) = (self.speed.ceiling.slower(), false);
        self.leave_rate()
    }

    /// Returns both ends to the base rate. If the firmware does not hear, it follows by time-out.
    pub(super) fn leave_rate(&mut self) -> Result<()> {
        if self.speed.rate != Rate::Base {
            self.try_repeatable(&[Op::SetRate { rate: Rate::Base as u8 }].into(), 1)?;
        }
        self.forget_rate()
    }

    /// Returns this end to the base rate.
    pub(super) fn forget_rate(&mut self) -> Result<()> {
        self.speed.traffic = 0;
        if self.speed.rate == Rate::Base { Ok(()) } else { self.set_rate(Rate::Base) }
    }

    fn set_rate(&mut self, rate: Rate) -> Result<()> {
        self.line.transport.set_baud(rate.baud())?;
        (self.speed.rate, self.speed.trouble) = (rate, 0);
        self.line.transport.sleep(SETTLE);
        Ok(())
    }

    /// Sends a repeatable operation until it is answered.
    pub(super) fn insist(&mut self, op: Op) -> Result<()> {
        let began = self.line.now();
        while self.try_repeatable(&[op].into(), 1)? == 0 {
            self.check_patience(began)?;
        }
        Ok(())
    }

    /// One lost frame is forgiven, since noise would strike at any rate.
    fn carries_test_traffic(&mut self) -> Result<bool> {
        // Long runs of one level, and the fastest alternation, are where a wrong rate shows.
        let data: Vec<u8> = [0x00, 0xFF, 0x55, 0xAA, 0x0F, 0xF0, 0x01, 0x80].repeat(8);
        Ok(self.try_repeatable(&[Op::Echo { data: &data }].into(), TEST_FRAMES)? + 1 >= TEST_FRAMES)
    }

    /// Sends a repeatable request `copies` times back to back, and counts the replies.
    fn try_repeatable(&mut self, batch: &Batch, copies: usize) -> Result<usize> {
        let request = batch.whole(&mut self.pace);
        let (tag, frame) = self.tagged(&request);
        self.line.transport.write(&frame.repeat(copies))?;
        let deadline =
            self.deadline(&request, copies * (frame.len() + request.reply + REPLY_OVERHEAD));
        let wanted = |frame: &Frame| frame.kind == Kind::Streamed && frame.sequence == tag;
        for replies in 0..copies {
            if self.await_frame(deadline, wanted)?.is_none() {
                return Ok(replies);
            }
        }
        Ok(copies)
    }
}
