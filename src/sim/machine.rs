//! The firmware running on the simulated board.

use super::Bench;
use super::board::{Sent, SimBoard};
use crate::{Result, bridge::link::Transport, render::Picture};
use bytemuck::Zeroable;
use led_sign_firmware::{Board, Firmware};
use led_sign_protocol::{frame::END, link::Rate};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

/// What one turn of the firmware's main loop costs.
const POLL_TIME: Duration = Duration::from_micros(10);
/// In this time a multiplexed display lights each line twice, which shows its brightness too.
pub(super) const LOOK: Duration = Duration::from_millis(19);

/// What a display showed, and for how long.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    /// What the chip models latched.
    pub picture: Picture,
    /// Until the next frame.
    pub time: Duration,
}

/// A Nano with the firmware in it, on a bench. Time passes only while it is run.
pub struct Machine {
    /// The hardware.
    pub board: SimBoard,
    pub(super) firmware: Box<Firmware>,
}

impl Machine {
    /// A new board with an erased EEPROM, whose power has just come on.
    pub fn new(bench: Bench) -> Self {
        Self { board: SimBoard::new(bench, Duration::ZERO), firmware: Box::new(Firmware::zeroed()) }
    }

    /// The time on the bench.
    pub fn now(&self) -> Duration {
        self.board.wires.now
    }

    /// The chips.
    pub fn bench(&mut self) -> &mut Bench {
        &mut self.board.wires.bench
    }

    /// What each display shows.
    pub fn pictures(&self) -> impl Iterator<Item = Picture> {
        self.board.wires.bench.pictures(self.now())
    }

    /// Resets the Nano alone.
    pub fn reset(&mut self) {
        self.board.reset();
        *self.firmware = Firmware::zeroed();
    }

    /// Cuts the power to the whole bench, and brings it back.
    pub fn power_cycle(&mut self) {
        let now = self.now();
        self.bench().power_cycle(now);
        self.board.from_pc.clear();
        self.board.failing_write = None;
        self.reset();
    }

    /// Lets time pass.
    pub fn run_for(&mut self, time: Duration) {
        let end = self.now() + time;
        while self.now() < end {
            self.step(end);
        }
    }

    /// One turn of the main loop, after skipping the time up to `end` in which it would do nothing.
    pub(super) fn step(&mut self, end: Duration) {
        let now = self.now();
        let mut idle = self.firmware.idle_ms(self.board.millis());
        if !self.board.is_at_base_rate() {
            idle = idle.min(1);
        }
        if self.board.has_frame() {
            idle = 0;
        }
        let mut wake = end.min(now + Duration::from_millis(idle.into()));
        let from_pc = &self.board.from_pc;
        if let Some(sent) = from_pc.iter().skip(1).find(|sent| sent.byte == END).or(from_pc.back())
        {
            wake = wake.min(sent.at);
        }
        self.board.spend(wake.saturating_sub(now).max(POLL_TIME));
        self.poll();
    }

    pub(super) fn poll(&mut self) {
        self.firmware.poll(&mut self.board);
        if self.board.wants_restart {
            self.reset();
        }
    }

    /// Plays the show from its start to the end of one pass, joining frames that look the same.
    /// With no show, there is one frame of whatever the display holds.
    pub fn one_pass(&mut self) -> impl Iterator<Item = Frame> {
        self.firmware.rewind();
        let mut frames = Pass { machine: self, any: false, over: false }.peekable();
        std::iter::from_fn(move || {
            let mut frame = frames.next()?;
            while let Some(same) = frames.next_if(|next| next.picture == frame.picture) {
                frame.time += same.time;
            }
            Some(frame)
        })
    }
}

/// Each frame that the player sends in one pass.
struct Pass<'a> {
    machine: &'a mut Machine,
    any: bool,
    over: bool,
}

impl Iterator for Pass<'_> {
    type Item = Frame;

    fn next(&mut self) -> Option<Frame> {
        let machine = &mut *self.machine;
        let before = machine.firmware.progress().frames;
        let time = loop {
            let progress = machine.firmware.progress();
            if progress.frames != before {
                break progress.frame_ms;
            }
            // A pass with no line in it still sends one blank frame.
            if self.over || progress.passes != 0 && self.any {
                return None;
            }
            if !progress.active {
                self.over = true;
                break 0;
            }
            machine.board.unwatched = true;
            machine.step(Duration::MAX);
            machine.board.unwatched = false;
        };
        if machine.board.is_scanning() {
            // An eye takes longer to lose a picture than to see one.
            machine.board.spend(if machine.board.is_dark() { 2 * LOOK } else { LOOK });
        }
        self.any = true;
        let picture = machine.pictures().next()?;
        Some(Frame { picture, time: Duration::from_millis(time.into()) })
    }
}

/// The serial line to a [`Machine`], which runs while this reads or sleeps. Clones share the machine.
#[derive(Clone)]
pub struct SimLine {
    machine: Arc<Mutex<Machine>>,
    baud: u32,
}

impl SimLine {
    /// A line to `machine`.
    pub fn new(machine: Machine) -> Self {
        Self { machine: Arc::new(Mutex::new(machine)), baud: Rate::Base.baud() }
    }

    /// The machine. Let go of it before the line is used again.
    pub fn machine(&self) -> MutexGuard<'_, Machine> {
        self.machine.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Transport for SimLine {
    fn name(&self) -> String {
        "sim".into()
    }

    fn write(&mut self, bytes: &[u8]) -> Result<()> {
        let board = &mut self.machine().board;
        bytes
            .iter()
            .for_each(|&byte| Sent::queue(&mut board.from_pc, board.wires.now, self.baud, byte));
        Ok(())
    }

    fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize> {
        let mut machine = self.machine();
        let deadline = machine.now() + timeout;
        while machine.board.to_pc.is_empty() && machine.now() < deadline {
            machine.step(deadline);
        }
        let board = &mut machine.board;
        let count = board.to_pc.len().min(buffer.len());
        let mut arrival = board.wires.now;
        for (slot, sent) in buffer.iter_mut().zip(board.to_pc.drain(..count)) {
            (*slot, arrival) = (sent.heard_at(self.baud), sent.at);
        }
        board.spend(arrival.saturating_sub(board.wires.now));
        Ok(count)
    }

    fn set_baud(&mut self, baud: u32) -> Result<()> {
        self.baud = baud;
        Ok(())
    }

    fn now(&self) -> Duration {
        self.machine().now()
    }

    fn sleep(&mut self, time: Duration) {
        self.machine().run_for(time);
    }

    fn reset_board(&mut self) {
        self.machine().reset();
    }
}
