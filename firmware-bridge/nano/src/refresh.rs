//! Calls the scanner from Timer2, whose tick is then 8 µs.

use crate::{board::Nano, pins::PHASE_CORRECT, registers::*};
use led_sign_firmware::{PLAYS, Scanner};

const CLEAR_ON_MATCH: u8 = 0x02;
const CLOCK_BY_64: u8 = 0x04;
const CLOCK_BY_128: u8 = 0x05;
const MATCH_A: u8 = 0x02;

// SAFETY: `Scanner` derives `Zeroable`.
static mut SCANNER: Scanner = unsafe { core::mem::zeroed() };

pub fn is_running() -> bool {
    TCCR2B.read() == CLOCK_BY_128
}

/// Starts the refresh, or gives the timer back to PWM.
#[inline(never)]
pub fn run(running: bool) {
    TIMSK2.write(0);
    TCCR2A.write(if running { CLEAR_ON_MATCH } else { PHASE_CORRECT });
    TCCR2B.write(if running { CLOCK_BY_128 } else { CLOCK_BY_64 });
    if running {
        call_back_in(2);
    }
}

#[inline(always)]
pub fn change(change: impl FnOnce(&mut Scanner)) {
    let enabled = TIMSK2.read();
    TIMSK2.write(0);
    // SAFETY: the only other user is the interrupt, which is held off between the two barriers.
    unsafe {
        core::arch::asm!("");
        change(&mut *core::ptr::addr_of_mut!(SCANNER));
        core::arch::asm!("");
    }
    TIMSK2.write(enabled);
}

#[inline(always)]
fn call_back_in(ticks: u8) {
    OCR2A.write(ticks);
    TCNT2.write(0);
    TIFR2.write(MATCH_A);
    TIMSK2.write(MATCH_A);
}

/// TIMER2_COMPA. It takes 100 µs or more, so it lets other interrupts in, but not itself.
#[unsafe(no_mangle)]
extern "avr-non-blocking-interrupt" fn __vector_7() {
    // An image with no player then has no scanner in its RAM.
    if !PLAYS {
        return;
    }
    TIMSK2.write(0);
    // SAFETY: the main loop touches the scanner only while this interrupt is masked.
    let ticks = unsafe { &mut *core::ptr::addr_of_mut!(SCANNER) }.advance(&mut Nano);
    call_back_in(ticks);
}
