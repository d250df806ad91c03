//! Runs the PC's operations, and keeps the board's own work out of the PC's transactions.

use crate::board::eeprom_update;
use crate::images::{HAS_BENCH, SNIFFS};
use crate::{Board, PLAYS, Receive, i2c, keys::Keys, link::Reply, player::Player};
use crate::{one_wire, request::Request, waves::Waves};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::link::{Fault, Rate};
use led_sign_protocol::op::{AWAIT_MS, Action, Code, PinMode, PinNumber, Slots, SpiSettings};
use led_sign_protocol::report::Reading;
use led_sign_protocol::show::{INTERNAL_SIZE, ram};

state! {
    pub struct Bridge {
        i2c_open: bool,
        spi_open: bool,
        spi_select: PinNumber,
        paused: bool,
        waves: Waves,
        keys: Keys,
        pub is_sniffing: bool,
        pub player: Player,
    }
}

impl Bridge {
    pub fn poll(&mut self, board: &mut impl Board) {
        if HAS_BENCH {
            self.waves.poll(board);
        }
        self.player.keep_time(board);
        if PLAYS && !self.is_held() {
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

    /// Makes what a request has changed outlast a reset, which may follow its reply at once. What a
    /// pause has changed so far is only half done.
    pub fn commit(&mut self) {
        if !self.paused {
            self.player.seal();
        }
    }

    /// Ends whatever a PC left open.
    #[inline(never)]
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
        if HAS_BENCH && core::mem::take(&mut self.spi_open) {
            board.pin_write(self.spi_select, true);
            board.spi_close();
            self.player.lend_spi(board, false);
        }
    }

    /// Runs the next operation of a request. [`Op`](led_sign_protocol::op::Op) names its fields.
    #[inline(never)]
    pub fn execute(
        &mut self,
        board: &mut impl Board,
        request: &mut Request,
        reply: &mut Reply,
    ) -> Result<(), Fault> {
        use Code::*;
        let (byte, word) = request.begin_operation(board)?;
        match Code::from_byte(request.code).ok_or(Fault::Invalid)? {
            Echo => {
                while let Some(byte) = request.data(board) {
                    reply.push(board, byte);
                }
            }
            SetRate => reply.next_rate = Rate::from_byte(byte).ok_or(Fault::Invalid)?,
            Status => self.player.report_status(board, reply),
            Restart => reply.restart = true,
            Delay => board.delay_us(word),

            I2cStart | I2cAwait | I2cProbe => {
                return self.start_i2c(board, request.code, byte, word, reply);
            }
            I2cWrite | I2cRead | I2cStop => {
                return self.continue_i2c(board, request, byte, word, reply);
            }

            SpiSelect | SpiWrite | SpiTransfer | SpiRead | SpiFill | SpiAwait | SpiRelease
            | SpiAwaitLevel | Pwm | Wave | OneWire
                if !HAS_BENCH =>
            {
                return Err(Fault::Invalid);
            }
            SpiSelect => {
                self.release_spi(board);
                self.player.lend_spi(board, true);
                board.pin_set(byte, PinMode::High);
                board.spi_open(SpiSettings(word as u8));
                board.pin_write(byte, false);
                (self.spi_open, self.spi_select) = (true, byte);
            }
            SpiWrite | SpiTransfer | SpiRead | SpiFill | SpiAwait | SpiAwaitLevel | SpiRelease => {
                return self.continue_spi(board, request, byte, word, reply);
            }

            PinSet => {
                let mode = PinMode::from_byte(word as u8).ok_or(Fault::Invalid)?;
                self.waves.set_plain(board, byte, mode);
            }
            PinRead => {
                let (mode, level) = (board.pin_mode(byte), board.pin_read(byte));
                reply.push(board, mode as u8);
                reply.push(board, level.into());
            }
            Analog => {
                let reading = board.analog(byte);
                reply.push_word(board, reading);
            }
            Pwm => {
                self.waves.set_plain(board, byte, PinMode::driven(word >= 255));
                if word < 255 {
                    board.pwm(byte, word as u8);
                }
                self.player.take_pins(board, &mut self.waves);
            }
            Wave => {
                let (low, high) = request.pair(board).ok_or(Fault::Invalid)?;
                self.waves.start(board, byte, word, u16::from_le_bytes([low, high]))?;
                self.player.take_pins(board, &mut self.waves);
            }

            RamRead | RamWrite | Keys | Sensor if !PLAYS => return Err(Fault::Invalid),
            EepromRead | EepromWrite | RamRead | RamWrite => {
                return self.access_memory(board, request, byte, word, reply);
            }

            Control => match Action::from_byte(byte).ok_or(Fault::Invalid)? {
                Action::Pause => self.paused = true,
                Action::Resume => self.paused = false,
                _ if !PLAYS => return Err(Fault::Invalid),
                action => self.player.control(board, action, word),
            },
            SetTime => {
                let clock = &mut self.player.context.clock;
                request.record(board, clock.time.as_mut_bytes())?;
                clock.start_second(board);
            }
            Keys => {
                request.record(board, self.keys.loan.as_mut_bytes())?;
                self.keys.lend(board);
                reply.extend(board, self.keys.events.as_bytes());
                self.keys.events.count = 0;
            }
            Sensor => match self.player.context.sensor.lend(byte) {
                Some(reading) => reply.extend(board, reading.as_bytes()),
                None => (0..Reading::SIZE as u8).for_each(|_| reply.push(board, 0)),
            },

            OneWire => one_wire::exchange(board, request, byte, Slots(word as u8), reply),
            Sniff => {
                // The sniffer keeps its records where the rest of the request would be.
                require(SNIFFS && request.left == 0, Fault::Invalid)?;
                self.free_buses(board);
                self.waves.set_plain(board, i2c::SDA, PinMode::Input);
                self.waves.set_plain(board, i2c::SCL, PinMode::Input);
                self.is_sniffing = true;
            }
        }
        Ok(())
    }

    #[inline(never)]
    fn start_i2c(
        &mut self,
        board: &mut impl Board,
        code: u8,
        address: u8,
        khz: u16,
        reply: &mut Reply,
    ) -> Result<(), Fault> {
        if self.i2c_open {
            require(code == Code::I2cStart as u8, Fault::Invalid)?;
            self.i2c_open = false;
            i2c::restart(board, address, khz)?;
        } else if code == Code::I2cProbe as u8 {
            let found = probe(board, address, khz)?;
            reply.push(board, found.into());
            return Ok(());
        } else {
            i2c::open(board, address, khz, code == Code::I2cAwait as u8)?;
        }
        self.i2c_open = true;
        Ok(())
    }

    #[inline(never)]
    fn continue_i2c(
        &mut self,
        board: &mut impl Board,
        request: &mut Request,
        more: u8,
        mut count: u16,
        reply: &mut Reply,
    ) -> Result<(), Fault> {
        require(core::mem::take(&mut self.i2c_open), Fault::NotOpen)?;
        if request.code == Code::I2cStop as u8 {
            return i2c::stop(board);
        }
        // A write has data and no count, and a read a count and no data.
        while let Some(byte) = request.data(board) {
            i2c::write(board, byte)?;
        }
        let last = if more == 1 { Receive::More } else { Receive::Last };
        board.i2c_request(i2c::wanted(count, last));
        while count != 0 {
            count -= 1;
            let byte = i2c::collect(board, i2c::wanted(count, last))?;
            reply.push(board, byte);
        }
        self.i2c_open = true;
        Ok(())
    }

    #[inline(never)]
    fn continue_spi(
        &mut self,
        board: &mut impl Board,
        request: &mut Request,
        byte: u8,
        count: u16,
        reply: &mut Reply,
    ) -> Result<(), Fault> {
        require(self.spi_open, Fault::NotOpen)?;
        match Code::from_byte(request.code) {
            Some(Code::SpiRead) => spi_read(board, byte, count, reply),
            Some(Code::SpiFill) => {
                let (first, second) = request.pair(board).ok_or(Fault::Invalid)?;
                board.spi_fill(first, second, count);
            }
            Some(Code::SpiAwait | Code::SpiAwaitLevel) => {
                let began = board.millis();
                while (board.spi_exchange(0) ^ count as u8) & byte != 0 {
                    require(board.millis().wrapping_sub(began) <= AWAIT_MS, Fault::Busy)?;
                }
            }
            Some(Code::SpiRelease) => self.release_spi(board),
            _ => spi_write(board, request, reply),
        }
        Ok(())
    }

    /// Reads `count` bytes, or writes the request's data: whichever the operation has.
    #[inline(never)]
    fn access_memory(
        &mut self,
        board: &mut impl Board,
        request: &mut Request,
        count: u8,
        mut address: u16,
        reply: &mut Reply,
    ) -> Result<(), Fault> {
        let ram = self.player.ram();
        let in_ram = request.code == Code::RamRead as u8 || request.code == Code::RamWrite as u8;
        let end = address.wrapping_add((count | request.data_left).into());
        require(
            address <= end && end <= if in_ram { ram::SIZE } else { INTERNAL_SIZE },
            Fault::Invalid,
        )?;
        while address != end {
            match request.data(board) {
                Some(byte) if in_ram => {
                    ram.set(address, byte);
                    ram.touch();
                }
                Some(byte) => eeprom_update(board, address, byte),
                None => {
                    let byte = if in_ram { ram.get(address) } else { board.eeprom_read(address) };
                    reply.push(board, byte);
                }
            }
            address += 1;
        }
        Ok(())
    }
}

#[inline(always)]
fn require(condition: bool, fault: Fault) -> Result<(), Fault> {
    if condition { Ok(()) } else { Err(fault) }
}

/// Each byte is fetched while the one before is on the bus.
#[inline(always)]
fn spi_write(board: &mut impl Board, request: &mut Request, reply: &mut Reply) {
    let mut next = request.data(board);
    while let Some(byte) = next {
        board.spi_start(byte);
        next = request.data(board);
        let answer = board.spi_finish();
        if request.code == Code::SpiTransfer as u8 {
            reply.push(board, answer);
        }
    }
}

/// Each byte is handed on while the next is on the bus.
#[inline(never)]
fn spi_read(board: &mut impl Board, fill: u8, count: u16, reply: &mut Reply) {
    if count != 0 {
        board.spi_start(fill);
    }
    reply.push_from(board, count, |board, left| {
        let answer = board.spi_finish();
        if left != 0 {
            board.spi_start(fill);
        }
        answer
    });
}

fn probe(board: &mut impl Board, address: u8, khz: u16) -> Result<bool, Fault> {
    match i2c::open(board, address, khz, false) {
        Err(Fault::AddressNack) => return Ok(false),
        result => result?,
    }
    // A chip that was asked to send holds the data line until it has sent a byte.
    if address & 1 == 1 {
        board.i2c_request(Receive::Last);
        i2c::collect(board, Receive::Nothing)?;
    }
    board.i2c_close(true);
    Ok(true)
}
