//! Runs the PC's operations, and keeps the board's own work out of the PC's transactions.

use crate::board::eeprom_update;
use crate::{Board, i2c, keys::Keys, link::Reply, player::Player, waves::Waves};
use led_sign_protocol::link::{Fault, Rate};
use led_sign_protocol::op::{AWAIT_MS, Action, Op, PinMode, PinNumber, Raw, SpiSettings};
use led_sign_protocol::report::Time;
use led_sign_protocol::show::{INTERNAL_SIZE, KeyWiring, ram};
use zerocopy::{FromBytes, IntoBytes};

state! {
    pub struct Bridge {
        i2c_open: bool,
        spi_open: bool,
        spi_select: PinNumber,
        paused: bool,
        waves: Waves,
        keys: Keys,
        pub player: Player,
    }
}

impl Bridge {
    pub fn poll(&mut self, board: &mut impl Board) {
        self.waves.poll(board);
        self.player.keep_time(board);
        if !self.is_held() {
            self.player.poll(board, &mut self.keys, &mut self.waves);
        }
    }

    pub fn idle_ms(&self, now: u16) -> u16 {
        let busy = self.waves.any() || self.keys.is_lent();
        if self.is_held() {
            1
        } else {
            self.player.idle_ms(now).min(if busy { 1 } else { u16::MAX })
        }
    }

    fn is_held(&self) -> bool {
        self.i2c_open || self.spi_open || self.paused
    }

    /// Ends whatever a PC left open.
    pub fn let_go(&mut self, board: &mut impl Board) {
        self.free_buses(board);
        self.paused = false;
    }

    #[inline(never)]
    pub fn free_buses(&mut self, board: &mut impl Board) {
        if core::mem::take(&mut self.i2c_open) {
            i2c::abandon(board);
        }
        self.release_spi(board);
    }

    #[inline(never)]
    fn release_spi(&mut self, board: &mut impl Board) {
        if core::mem::take(&mut self.spi_open) {
            board.pin_write(self.spi_select, true);
            board.spi_close();
            self.player.lend_spi(board, false);
        }
    }

    #[inline(always)]
    pub fn execute(
        &mut self,
        board: &mut impl Board,
        raw: Raw,
        reply: &mut Reply,
    ) -> Result<(), Fault> {
        let op = Op::from_raw(raw).ok_or(Fault::Invalid)?;
        match op {
            Op::Echo { data } => reply.extend(board, data),
            Op::SetRate { rate } => {
                reply.next_rate = Rate::from_byte(rate).ok_or(Fault::Invalid)?
            }
            Op::Status {} => {
                let status = self.player.status(board);
                reply.extend(board, status.as_bytes());
            }
            Op::Restart {} => reply.restart = true,
            Op::Delay { micros } => board.delay_us(micros),

            Op::I2cStart { address, khz } => {
                let start =
                    if core::mem::take(&mut self.i2c_open) { i2c::restart } else { i2c::open };
                start(board, address, khz)?;
                self.i2c_open = true;
            }
            Op::I2cAwait { address, khz } => {
                require(!self.i2c_open, Fault::Invalid)?;
                i2c::open_patiently(board, address, khz)?;
                self.i2c_open = true;
            }
            Op::I2cProbe { address, khz } => {
                require(!self.i2c_open, Fault::Invalid)?;
                let found = probe(board, address, khz)?;
                reply.push(board, found.into());
            }
            Op::I2cWrite { data } => {
                require(core::mem::take(&mut self.i2c_open), Fault::NotOpen)?;
                i2c::write(board, data)?;
                self.i2c_open = true;
            }
            Op::I2cRead { more, count } => {
                require(core::mem::take(&mut self.i2c_open), Fault::NotOpen)?;
                i2c::read(board, count, more == 1, |board, byte| reply.push(board, byte))?;
                self.i2c_open = true;
            }
            Op::I2cStop {} => {
                require(core::mem::take(&mut self.i2c_open), Fault::NotOpen)?;
                board.i2c_close(true);
            }

            Op::SpiSelect { pin, settings } => {
                self.release_spi(board);
                self.player.lend_spi(board, true);
                board.pin_set(pin, PinMode::High);
                board.spi_open(SpiSettings(settings as u8));
                board.pin_write(pin, false);
                (self.spi_open, self.spi_select) = (true, pin);
            }
            Op::SpiWrite { .. }
            | Op::SpiTransfer { .. }
            | Op::SpiRead { .. }
            | Op::SpiFill { .. }
            | Op::SpiAwait { .. }
            | Op::SpiRelease {}
                if !self.spi_open =>
            {
                return Err(Fault::NotOpen);
            }
            Op::SpiWrite { data } => data.iter().for_each(|&byte| _ = board.spi_exchange(byte)),
            Op::SpiTransfer { data } => {
                for &byte in data {
                    let answer = board.spi_exchange(byte);
                    reply.push(board, answer);
                }
            }
            Op::SpiRead { fill, count } => spi_read(board, fill, count, reply),
            Op::SpiFill { count, pair } => board.spi_fill(*record(pair)?, count),
            Op::SpiAwait { mask } => {
                let began = board.millis();
                while board.spi_exchange(0) & mask != 0 {
                    require(board.millis().wrapping_sub(began) <= AWAIT_MS, Fault::Busy)?;
                }
            }
            Op::SpiRelease {} => self.release_spi(board),

            Op::PinSet { pin, mode } => {
                self.waves.set_plain(
                    board,
                    pin,
                    PinMode::from_byte(mode as u8).ok_or(Fault::Invalid)?,
                );
            }
            Op::PinRead { pin } => {
                let state = [board.pin_mode(pin) as u8, board.pin_read(pin).into()];
                reply.extend(board, &state);
            }
            Op::Analog { channel } => {
                let reading = board.analog(channel);
                reply.extend(board, &reading.to_le_bytes());
            }
            Op::Pwm { pin, duty } => {
                self.waves.set_plain(board, pin, PinMode::driven(duty >= 255));
                if duty < 255 {
                    board.pwm(pin, duty as u8);
                }
                self.player.take_pins(board, &mut self.waves);
            }
            Op::Wave { pin, period_ms, pulse_us } => {
                self.waves.start(board, pin, period_ms, u16::from_le_bytes(*record(pulse_us)?))?;
                self.player.take_pins(board, &mut self.waves);
            }

            Op::EepromRead { count, address } => {
                for address in span(address, count.into(), INTERNAL_SIZE)? {
                    let byte = board.eeprom_read(address);
                    reply.push(board, byte);
                }
            }
            Op::EepromWrite { address, data } => {
                for (address, &byte) in span(address, data.len(), INTERNAL_SIZE)?.zip(data) {
                    eeprom_update(board, address, byte);
                }
            }
            Op::RamRead { count, address } => {
                span(address, count.into(), ram::SIZE)?;
                reply.extend(board, self.player.ram().slice(address, count.into()));
            }
            Op::RamWrite { address, data } => {
                for (address, &byte) in span(address, data.len(), ram::SIZE)?.zip(data) {
                    self.player.ram().set(address, byte);
                }
            }

            Op::Control { action, value } => {
                match Action::from_byte(action).ok_or(Fault::Invalid)? {
                    Action::Pause => self.paused = true,
                    Action::Resume => self.paused = false,
                    action => self.player.control(board, action, value),
                }
            }
            Op::SetTime { time } => {
                self.player.context.clock.set(board.millis(), record::<Time>(time)?)
            }
            Op::Keys { wiring } => {
                self.keys.lend(board.millis(), record::<KeyWiring>(wiring)?);
                reply.extend(board, self.keys.events.as_bytes());
                self.keys.events.count = 0;
            }
            Op::Sensor { pin } => {
                reply.extend(board, self.player.context.sensor.lend(pin).as_bytes())
            }
        }
        Ok(())
    }
}

fn require(condition: bool, fault: Fault) -> Result<(), Fault> {
    if condition { Ok(()) } else { Err(fault) }
}

fn record<T: FromBytes + zerocopy::KnownLayout + zerocopy::Immutable>(
    data: &[u8],
) -> Result<&T, Fault> {
    T::ref_from_bytes(data).map_err(|_| Fault::Invalid)
}

/// The addresses from `start`, if they all lie in a memory of `size` bytes.
fn span(start: u16, length: usize, size: u16) -> Result<core::ops::Range<u16>, Fault> {
    let end = start.saturating_add(length as u16);
    require(end <= size, Fault::Invalid).map(|()| start..end)
}

/// Each byte is handed on while the next is on the bus.
#[inline(never)]
fn spi_read(board: &mut impl Board, fill: u8, count: u16, reply: &mut Reply) {
    if count == 0 {
        return;
    }
    board.spi_start(fill);
    for left in (0..count).rev() {
        let answer = board.spi_finish();
        if left > 0 {
            board.spi_start(fill);
        }
        reply.push(board, answer);
    }
}

fn probe(board: &mut impl Board, address: u8, khz: u16) -> Result<bool, Fault> {
    match i2c::open(board, address, khz) {
        Err(Fault::AddressNack) => return Ok(false),
        result => result?,
    }
    // A chip that was asked to send holds the data line until it has sent a byte.
    if address & 1 == 1 {
        i2c::read(board, 1, false, |_, _| {})?;
    }
    board.i2c_close(true);
    Ok(true)
}
