//! The I/O registers in use, by their data addresses, and variables that interrupts share.

use core::{arch::asm, cell::UnsafeCell};

/// An I/O register.
#[derive(Clone, Copy)]
pub struct Register(u8);

impl Register {
    #[inline(always)]
    pub fn read(self) -> u8 {
        // SAFETY: only this module makes registers, and each lies in the I/O space.
        unsafe { (usize::from(self.0) as *const u8).read_volatile() }
    }

    #[inline(always)]
    pub fn write(self, value: u8) {
        // SAFETY: as for `read`. None of these registers affects memory that Rust knows of.
        unsafe { (usize::from(self.0) as *mut u8).write_volatile(value) }
    }

    #[inline(always)]
    pub fn has(self, bits: u8) -> bool {
        self.read() & bits != 0
    }

    #[inline(always)]
    pub fn set(self, bits: u8, on: bool) {
        self.write(if on { self.read() | bits } else { self.read() & !bits });
    }

    /// The address that `lds` and `sts` take.
    pub const fn address(self) -> u8 {
        self.0
    }

    /// The address that `in` and `out` take.
    pub const fn port(self) -> u8 {
        self.0 - 0x20
    }
}

/// Port B, C or D.
#[derive(Clone, Copy)]
pub struct Port(u8);

impl Port {
    pub const B: Self = Self(0x23);
    pub const C: Self = Self(0x26);
    pub const D: Self = Self(0x29);

    /// PINx. Writing a 1 flips that bit of PORTx, in one instruction that no interrupt can split.
    pub const fn input(self) -> Register {
        Register(self.0)
    }

    pub const fn direction(self) -> Register {
        Register(self.0 + 1)
    }

    pub const fn output(self) -> Register {
        Register(self.0 + 2)
    }

    /// PCMSKn.
    pub const fn change_mask(self) -> Register {
        match self.0 {
            0x23 => PCMSK0,
            0x26 => PCMSK1,
            _ => PCMSK2,
        }
    }
}

macro_rules! registers {
    ($($name:ident = $address:literal),+ $(,)?) => {
        $(pub const $name: Register = Register($address);)+
    };
}

registers! {
    TIFR0 = 0x35, TIFR2 = 0x37, PCIFR = 0x3B, GPIOR0 = 0x3E, GPIOR1 = 0x4A, GPIOR2 = 0x4B,
    EECR = 0x3F, EEDR = 0x40, EEARL = 0x41, EEARH = 0x42,
    TCCR0A = 0x44, TCCR0B = 0x45, TCNT0 = 0x46, OCR0A = 0x47, OCR0B = 0x48,
    SPCR = 0x4C, SPSR = 0x4D, SPDR = 0x4E, MCUSR = 0x54, SPL = 0x5D, SPH = 0x5E, SREG = 0x5F,
    WDTCSR = 0x60, PCICR = 0x68, PCMSK0 = 0x6B, PCMSK1 = 0x6C, PCMSK2 = 0x6D,
    TIMSK0 = 0x6E, TIMSK2 = 0x70,
    ADCL = 0x78, ADCH = 0x79, ADCSRA = 0x7A, ADMUX = 0x7C,
    TCCR1A = 0x80, TCCR1B = 0x81, TCNT1L = 0x84, TCNT1H = 0x85,
    OCR1AL = 0x88, OCR1AH = 0x89, OCR1BL = 0x8A,
    TCCR2A = 0xB0, TCCR2B = 0xB1, TCNT2 = 0xB2, OCR2A = 0xB3, OCR2B = 0xB4,
    TWBR = 0xB8, TWSR = 0xB9, TWDR = 0xBB, TWCR = 0xBC,
    UCSR0A = 0xC0, UCSR0B = 0xC1, UCSR0C = 0xC2, UBRR0L = 0xC4, UBRR0H = 0xC5, UDR0 = 0xC6,
}

/// A variable that an interrupt shares with the main loop. Only a single byte is read or written
/// in one piece; for more, hold the interrupt off.
#[repr(transparent)]
pub struct Shared<T>(UnsafeCell<T>);

// SAFETY: there is one core, and every access is volatile.
unsafe impl<T> Sync for Shared<T> {}

impl<T: Copy> Shared<T> {
    pub const fn new(value: T) -> Self {
        Self(UnsafeCell::new(value))
    }

    #[inline(always)]
    pub fn get(&self) -> T {
        // SAFETY: the cell holds a valid `T`, and no reference to it exists.
        unsafe { self.0.get().read_volatile() }
    }

    #[inline(always)]
    pub fn set(&self, value: T) {
        // SAFETY: as for `get`.
        unsafe { self.0.get().write_volatile(value) }
    }
}

/// Runs a few instructions with interrupts off. At 2 Mbaud the receiver can wait 160 cycles.
#[inline(always)]
pub fn atomically<T>(work: impl FnOnce() -> T) -> T {
    let status = SREG.read();
    // SAFETY: turning interrupts off breaks nothing, and the block keeps `work` after it.
    unsafe { asm!("cli") };
    let result = work();
    // SAFETY: this puts the interrupt flag back as it was.
    unsafe { asm!("out 0x3F, {0}", in(reg) status) };
    result
}
