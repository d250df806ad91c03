//! The time, from Timer0: a tick is 4 µs, and it overflows every 1024 µs.

use crate::registers::*;

const FAST_PWM: u8 = 0x03;
pub const CLOCK_BY_64: u8 = 0x03;
const OVERFLOW: u8 = 0x01;
const TICKS_PER_MS: u8 = 250;

/// The milliseconds at the last overflow, and the ticks beyond them.
static MILLIS: Shared<u16> = Shared::new(0);
const SPARE_TICKS: Register = GPIOR0;

pub fn set_up() {
    SPARE_TICKS.write(0);
    TCCR0A.write(FAST_PWM);
    TCCR0B.write(CLOCK_BY_64);
    TIMSK0.write(OVERFLOW);
}

/// TIMER0_OVF. It lets the receiver in at once, and nothing that it interrupts reads the time.
#[unsafe(no_mangle)]
extern "avr-non-blocking-interrupt" fn __vector_16() {
    let mut spare = SPARE_TICKS.read() + 6;
    if spare >= TICKS_PER_MS {
        spare -= TICKS_PER_MS;
        MILLIS.set(MILLIS.get().wrapping_add(1));
    }
    SPARE_TICKS.write(spare);
    MILLIS.set(MILLIS.get().wrapping_add(1));
}

/// Exact to a tick, where counting overflows alone would jump by 2 ms now and then.
#[inline(never)]
pub fn millis() -> u16 {
    let (mut millis, spare, count, overflowed) =
        atomically(|| (MILLIS.get(), SPARE_TICKS.read(), TCNT0.read(), TIFR0.has(OVERFLOW)));
    let mut ticks = u16::from(spare) + u16::from(count);
    // An overflow that came before the count was read, and has not been served.
    if overflowed && count < 0x80 {
        ticks += 256;
    }
    // Not a loop, which the compiler would turn into a slow division.
    if ticks >= TICKS_PER_MS.into() {
        millis = millis.wrapping_add(1);
    }
    if ticks >= 2 * u16::from(TICKS_PER_MS) {
        millis = millis.wrapping_add(1);
    }
    millis
}

#[inline(never)]
pub fn delay_us(micros: u16) {
    if micros < 16 {
        for _ in 0..micros as u8 {
            // SAFETY: twelve cycles of nothing; the loop takes four more.
            unsafe { core::arch::asm!("ldi {0}, 4", "1: dec {0}", "brne 1b", out(reg_upper) _) };
        }
        return;
    }
    // On the timer, so that interrupts do not stretch a servo's pulse.
    let (mut left, mut last) = (micros / 4 + 1, TCNT0.read());
    while left != 0 {
        let now = TCNT0.read();
        (left, last) = (left.saturating_sub(now.wrapping_sub(last).into()), now);
    }
}
