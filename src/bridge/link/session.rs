//! A session with the firmware: the handshake, and requests that run exactly once.

use super::batch::{Pace, Request};
use super::line::{self, Frame, Line};
use super::{Batch, Transport, rate::Speed};
use crate::{Error, Result, bridge::notation};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::link::{self, Ability, Fault, Kind, Outcome, Welcome};
use led_sign_protocol::show::FIRST_FORMAT;
use std::time::Duration;

/// A board that was just reset is deaf for up to 3 s.
const HELLO_DEADLINE: Duration = Duration::from_millis(4500);
/// Added to every time-out: a USB adapter's 16 ms each way, and the longest chore of the player.
pub(super) const SLACK: Duration = Duration::from_millis(70);
/// With no progress for this long, the link is lost. It outlasts a reset, so that one is named.
pub(super) const GIVE_UP: Duration = Duration::from_secs(4);
/// The bytes in a reply besides its data.
pub(super) const REPLY_OVERHEAD: usize = 9;

/// An operation that failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Failure {
    /// Why.
    pub fault: Fault,
    /// Its place in the batch.
    pub index: usize,
}

/// What a batch brought back.
#[derive(Debug, Default)]
pub struct Reply {
    /// The data of every operation that ran.
    pub data: Vec<u8>,
    /// The operation that stopped the batch.
    pub failure: Option<Failure>,
}

/// The PC's end of the link.
pub struct Link {
    pub(super) line: Line,
    pub(super) speed: Speed,
    pub(super) pace: Pace,
    pub(super) token: u8,
    /// The tag of the last repeatable request.
    pub(super) tag: u8,
    sequence: u8,
    welcome: Welcome,
}

impl Link {
    /// Greets the firmware. Bulk transfers will go no faster than `max_baud`.
    pub fn open(mut transport: Box<dyn Transport>, max_baud: u32) -> Result<Self> {
        transport.set_baud(link::Rate::Base.baud())?;
        let mut link = Self {
            line: Line::new(transport),
            speed: Speed::up_to(max_baud),
            pace: Pace::default(),
            token: 0,
            tag: 0,
            sequence: 0,
            welcome: Welcome::default(),
        };
        link.greet()?;
        Ok(link)
    }

    /// What the firmware said of itself.
    pub fn welcome(&self) -> &Welcome {
        &self.welcome
    }

    /// The line underneath, for its name and its clock.
    pub fn transport(&mut self) -> &mut dyn Transport {
        self.line.transport.as_mut()
    }

    /// Starts a new session, as is needed after the firmware restarts.
    pub fn greet(&mut self) -> Result<()> {
        self.forget_rate()?;
        let hello = self.choose_hello();
        let deadline = self.line.now() + HELLO_DEADLINE;
        self.line.first_bytes.clear();
        while self.line.now() < deadline {
            self.line.transport.write(&hello)?;
            let retry = self.line.now() + SLACK;
            while let Some(Frame { kind, token, sequence, payload }) = self.line.receive(retry)? {
                if (kind, token, sequence) == (Kind::Welcome, self.token, self.sequence) {
                    return self.accept(&payload);
                }
            }
        }
        Err(self.no_bridge())
    }

    /// A hello with no byte below 0x80, since every command of a bootloader is ASCII.
    fn choose_hello(&mut self) -> Vec<u8> {
        let mut seed = self.line.now().subsec_micros() as u16;
        loop {
            [self.token, self.sequence] = (seed | 0x8080).to_le_bytes();
            let hello = line::encode(Kind::Hello, self.token, self.sequence, &[]);
            if hello.iter().all(|&byte| byte >= 0x80) {
                return hello;
            }
            seed = seed.wrapping_add(1);
        }
    }

    fn accept(&mut self, payload: &[u8]) -> Result<()> {
        let port = self.line.transport.name();
        // An earlier firmware's Welcome is shorter, and these hold for the fields that it lacks.
        let earlier = Welcome {
            format: FIRST_FORMAT,
            image: *b"standard",
            abilities: (Ability::Player as u16 | Ability::Bench as u16 | Ability::Panels as u16)
                .into(),
            ..Welcome::default()
        };
        let missing = earlier.as_bytes().get(payload.len()..).unwrap_or_default();
        let has_first_fields = payload.len() >= std::mem::offset_of!(Welcome, format);
        let whole = [payload, if has_first_fields { missing } else { &[] }].concat();
        match (payload.strip_prefix(&link::MAGIC), Welcome::read_prefix(&whole)) {
            (Some([link::VERSION, ..]), Some((welcome, _))) => {
                self.welcome = welcome;
                Ok(())
            }
            (Some([version, ..]), _) => Err(Error::link(format!(
                "the firmware on {port} speaks protocol {version}, and this tool speaks {}",
                link::VERSION
            ))
            .next("run `led-sign flash` to install the firmware that matches; the stored show is kept")),
            _ => Err(self.no_bridge()),
        }
    }

    fn no_bridge(&self) -> Error {
        let (port, heard) = (self.line.transport.name(), &self.line.first_bytes);
        // A bootloader, or the line settling, may send a stray byte or two.
        if heard.len() < 4 {
            return Error::link(format!("nothing answers on {port}")).next(
                "check that this is the Nano's port, and run `led-sign flash` if it is a new board",
            );
        }
        let line = str::from_utf8(heard).map(|said| said.trim().lines().next().unwrap_or_default());
        let said = line
            .map(|line| format!(" (it says \"{}\")", notation::excerpt(line)))
            .unwrap_or_default();
        Error::link(format!("the board on {port} runs another sketch{said}"))
            .next("run `led-sign flash` to replace it with the led-sign firmware")
    }

    /// Runs each operation exactly once, and stops at the first that fails. `progress` gets the
    /// number of operations that are done.
    pub fn run(&mut self, batch: &Batch, progress: &mut dyn FnMut(usize)) -> Result<Reply> {
        let kept = link::REPLY_CAPACITY.max(self.welcome.reply_capacity.into());
        let requests = batch.requests(kept, &mut self.pace);
        let traffic = |request: &Request| request.ops.len() + request.reply + 2 * REPLY_OVERHEAD;
        self.prepare_for(requests.iter().map(traffic).sum())?;
        let first = self.sequence;
        let frames: Vec<Vec<u8>> = (requests.iter().enumerate())
            .map(|(index, request)| {
                let kind = if index == 0 { Kind::Run } else { Kind::Follow };
                line::encode(kind, self.token, first.wrapping_add(index as u8), &request.ops)
            })
            .collect();

        let mut reply = Reply::default();
        // The requests before `answered` are done, and those before `sent` are on their way.
        let (mut answered, mut sent, mut ever_sent) = (0, 0, 0);
        let mut last_progress = self.line.now();
        while answered < requests.len() {
            let bytes_from =
                |start: usize, end: usize| frames[start..end].iter().map(Vec::len).sum::<usize>();
            // Only the last reply is kept, so nothing may follow a request whose data has not come.
            while sent < requests.len()
                && (sent == answered
                    || requests[sent - 1].reply == 0
                        && bytes_from(answered, sent + 1) <= link::WINDOW)
            {
                self.line.transport.write(&frames[sent])?;
                sent += 1;
            }
            ever_sent = sent.max(ever_sent);
            let awaited = &requests[answered];
            let deadline = self.deadline(awaited, bytes_from(answered, sent));
            let oldest = self.sequence;
            let offset = |frame: &Frame| usize::from(frame.sequence.wrapping_sub(oldest));
            let wanted =
                |frame: &Frame| frame.kind == Kind::Done && answered + offset(frame) < ever_sent;
            let Some(frame) = self.await_frame(deadline, wanted)? else {
                let work: Duration =
                    requests[answered..ever_sent].iter().map(|request| request.work).sum();
                self.after_timeout(last_progress + work)?;
                sent = answered;
                continue;
            };
            // A later request ran only because all before it succeeded.
            answered += offset(&frame) + 1;
            (sent, last_progress) = (sent.max(answered), self.line.now());
            self.sequence = first.wrapping_add(answered as u8);
            let request = &requests[answered - 1];
            reply.failure = unpack(&frame.payload, request, &mut reply.data)?;
            if reply.failure.is_some() {
                break;
            }
            let next = requests.get(answered).and_then(|next| next.origins.first().copied());
            progress(next.unwrap_or(batch.len()));
        }
        Ok(reply)
    }

    /// When the reply to `request` is overdue, with `queued` bytes yet to cross the line.
    pub(super) fn deadline(&self, request: &Request, queued: usize) -> Duration {
        // Escapes can double a reply.
        let bytes = queued + 2 * request.reply + REPLY_OVERHEAD;
        self.line.now() + self.speed.time_of(bytes) + request.work + SLACK
    }

    /// The next frame of this session that is `wanted`.
    pub(super) fn await_frame(
        &mut self,
        deadline: Duration,
        wanted: impl Fn(&Frame) -> bool,
    ) -> Result<Option<Frame>> {
        while let Some(frame) = self.line.receive(deadline)? {
            if frame.token == self.token && frame.kind == Kind::NoSession {
                return Err(Error::link("the board was reset in the middle of the command")
                    .next("run it again; if this recurs, check the power supply and the cable"));
            }
            if frame.token == self.token && wanted(&frame) {
                self.speed.succeeded(self.line.now());
                return Ok(Some(frame));
            }
        }
        Ok(None)
    }

    pub(super) fn check_patience(&self, since: Duration) -> Result<()> {
        if self.line.now() < since + GIVE_UP {
            return Ok(());
        }
        Err(Error::link(format!("the board on {} stopped answering", self.line.transport.name()))
            .next("check the cable and the power, then run the command again"))
    }

    /// Lets other processes use the port for a while, then starts a new session.
    pub fn share(&mut self, wait: &mut dyn FnMut()) -> Result<()> {
        self.leave_rate()?;
        self.line.transport.share(wait)?;
        self.greet()
    }

    /// Leaves the board at the rate where the next run looks for it.
    pub fn close(&mut self) -> Result<()> {
        // The firmware falls back by itself, so a failure here only costs the next run a moment.
        let _ = self.leave_rate();
        self.line.transport.close()
    }
}

/// Adds a reply's data to `data`, and returns its failure.
pub(super) fn unpack(
    payload: &[u8],
    request: &Request,
    data: &mut Vec<u8>,
) -> Result<Option<Failure>> {
    let nonsense = || {
        Error::link("the firmware's reply does not match the request")
            .next("run `led-sign flash` to install it afresh")
    };
    let (bytes, outcome) = payload.split_at(payload.len().saturating_sub(Outcome::SIZE));
    let outcome = Outcome::read(outcome).ok_or_else(nonsense)?;
    data.extend(bytes);
    if outcome.fault == 0 {
        return if bytes.len() == request.reply { Ok(None) } else { Err(nonsense()) };
    }
    let fault = Fault::from_byte(outcome.fault).ok_or_else(nonsense)?;
    let &index = request.origins.get(usize::from(outcome.completed)).ok_or_else(nonsense)?;
    Ok(Some(Failure { fault, index }))
}
