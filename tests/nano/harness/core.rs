//! simavr's core, with its registers rerouted to the models. All use of its raw bindings is here.

use super::peripherals::{self, Peripherals, earlier};
use super::registers::*;
use super::{NEVER, gpio::COMPARE_OUTPUTS, interrupts, ram};
use avr_simulator::ffi::{self, avr_t};
use std::ffi::{CStr, c_int, c_void};
use std::{ptr, slice};

const FLASH_SIZE: usize = 32 * 1024;
/// simavr numbers its callbacks from the first I/O register.
const FIRST_IO: usize = 0x20;
const INTERRUPT_ENTRY_CYCLES: u64 = 4;
const VECTOR_SIZE: u32 = 4;

// In the library, but not in the bindings.
unsafe extern "C" {
    /// Runs instructions until `run_cycle_count` is used up or one enables interrupts.
    fn avr_run_one(avr: *mut avr_t) -> ffi::avr_flashaddr_t;
    fn _avr_push_addr(avr: *mut avr_t, address: ffi::avr_flashaddr_t) -> c_int;
}

/// What simavr's callbacks reach through their parameter.
struct Context {
    avr: *mut avr_t,
    peripherals: Peripherals,
    /// simavr's own handlers for the registers that are only observed.
    chained: Vec<(usize, ffi::avr_io_write_t, *mut c_void)>,
    compare_outputs: Vec<*mut ffi::avr_irq_t>,
}

/// An ATmega328P.
pub struct Core {
    avr: *mut avr_t,
    context: *mut Context,
    /// The core runs no instruction before this cycle.
    pub halted_until: u64,
    /// The lowest stack pointer at the entry of an interrupt. At other moments the pointer may be
    /// half written.
    pub lowest_stack_pointer: usize,
    /// Whether the last instruction enabled interrupts, so that one more must run first.
    just_enabled: bool,
}

// SAFETY: a `Core` alone owns both allocations, and simavr keeps nothing for each thread.
unsafe impl Send for Core {}

impl Core {
    /// A chip with blank flash that starts at `reset_address`. Reset it before it runs.
    pub fn new(peripherals: Peripherals, reset_address: u32) -> Self {
        // SAFETY: simavr allocates the chip, and the context outlives every callback.
        unsafe {
            let avr = ffi::avr_make_mcu_by_name(c"atmega328p".as_ptr());
            assert!(!avr.is_null() && ffi::avr_init(avr) == 0, "simavr has no ATmega328P");
            (*avr).frequency = super::HZ as u32;
            (*avr).reset_pc = reset_address;
            let context = Context { avr, peripherals, chained: vec![], compare_outputs: vec![] };
            let context = Box::into_raw(Box::new(context));
            retire_peripherals(avr);
            reroute_registers(avr, context);
            reroute_signals(avr, context);
            let lowest_stack_pointer = ram::END;
            Self { avr, context, halted_until: 0, lowest_stack_pointer, just_enabled: false }
        }
    }

    pub fn cycle(&self) -> u64 {
        // SAFETY: the chip lives as long as `self`.
        unsafe { (*self.avr).cycle }
    }

    pub fn flash(&mut self) -> &mut [u8] {
        // SAFETY: simavr allocated this much, and does not run during the borrow.
        unsafe { slice::from_raw_parts_mut((*self.avr).flash, FLASH_SIZE) }
    }

    /// The whole data space: registers, then RAM.
    pub fn data(&mut self) -> &mut [u8] {
        // SAFETY: as for `flash`.
        unsafe { slice::from_raw_parts_mut((*self.avr).data, ram::END) }
    }

    pub fn parts(&mut self) -> (&mut Peripherals, &mut Registers) {
        // SAFETY: no callback runs during the borrow.
        unsafe { (&mut (*self.context).peripherals, registers(self.avr)) }
    }

    /// Resets the chip, with `flags` in MCUSR.
    pub fn reset(&mut self, flags: u8) {
        let cycle = self.cycle();
        self.data()[MCUSR] = flags;
        // SAFETY: the chip is valid, and nothing is borrowed.
        unsafe { ffi::avr_reset(self.avr) };
        self.finish_reset(cycle);
    }

    fn finish_reset(&mut self, cycle: u64) {
        // SAFETY: the chip is valid. simavr zeroes its clock at a reset, but time goes on.
        unsafe { (*self.avr).cycle = cycle };
        let (peripherals, registers) = self.parts();
        peripherals.reset(registers, cycle);
    }

    /// Runs to cycle `end`, or with `for_output` only until a byte waits for the PC.
    ///
    /// # Panics
    /// If the program crashes.
    pub fn run(&mut self, end: u64, for_output: bool) {
        let avr = self.avr;
        let mut requested = true;
        // SAFETY: both pointers are valid, and no reference is held while simavr runs.
        unsafe {
            let peripherals = &raw mut (*self.context).peripherals;
            loop {
                let cycle = (*avr).cycle;
                if (*peripherals).due <= cycle {
                    (*peripherals).advance(registers(avr), cycle);
                    if for_output && !(*peripherals).usart.to_pc.is_empty() {
                        return;
                    }
                }
                if next_timer(avr) <= cycle {
                    self.run_timers();
                    requested = true;
                }
                if cycle >= end {
                    return;
                }
                requested |= (*peripherals).stirred;
                (*peripherals).stirred = false;
                let mut stop = earlier(end, earlier((*peripherals).due, next_timer(avr)));
                if cycle < self.halted_until {
                    (*avr).cycle = earlier(stop, self.halted_until);
                    continue;
                }
                if requested && (*avr).sreg[ffi::S_I as usize] != 0 {
                    match interrupts::requested(registers(avr)) {
                        None => requested = false,
                        Some(_) if self.just_enabled => stop = cycle,
                        Some(vector) => {
                            self.enter(vector);
                            continue;
                        }
                    }
                }
                (*avr).interrupt_state = 0;
                (*avr).run_cycle_count = stop - cycle;
                let pc = avr_run_one(avr);
                let running = (*avr).state == ffi::cpu_Running as c_int;
                assert!(running, "the core crashed at {:#06x}, in cycle {cycle}", (*avr).pc);
                (*avr).pc = pc;
                self.just_enabled = (*avr).interrupt_state < 0;
            }
        }
    }

    fn run_timers(&mut self) {
        let cycle = self.cycle();
        // SAFETY: the chip is valid, and nothing is borrowed.
        unsafe { ffi::avr_cycle_timer_process(self.avr) };
        if self.cycle() < cycle {
            self.parts().0.counters.watchdog_resets += 1;
            self.finish_reset(cycle);
        }
    }

    fn enter(&mut self, vector: &interrupts::Vector) {
        // SAFETY: the chip is valid, and nothing is borrowed.
        unsafe {
            _avr_push_addr(self.avr, (*self.avr).pc);
            (*self.avr).sreg[ffi::S_I as usize] = 0;
            (*self.avr).pc = vector.number * VECTOR_SIZE;
            (*self.avr).cycle += INTERRUPT_ENTRY_CYCLES;
        }
        let registers = self.parts().1;
        vector.acknowledge(registers);
        let stack_pointer = usize::from(registers[SPH]) << 8 | usize::from(registers[SPL]);
        self.lowest_stack_pointer = self.lowest_stack_pointer.min(stack_pointer);
    }
}

impl Drop for Core {
    fn drop(&mut self) {
        // SAFETY: both were allocated in `new`, and nothing uses them afterwards.
        unsafe {
            ffi::avr_terminate(self.avr);
            libc::free(self.avr.cast());
            drop(Box::from_raw(self.context));
        }
    }
}

// Everything below is given a chip and a context from `Core::new`, and runs while `Core` holds no
// reference into either.

#[inline(always)]
unsafe fn registers<'a>(avr: *mut avr_t) -> &'a mut Registers {
    unsafe { &mut *((*avr).data as *mut Registers) }
}

#[inline(always)]
unsafe fn next_timer(avr: *mut avr_t) -> u64 {
    let timer = unsafe { (*avr).cycle_timers.timer };
    if timer as usize == 0 { NEVER } else { unsafe { (*timer).when } }
}

/// Keeps simavr's replaced peripherals from acting at a reset or finding each other.
unsafe fn retire_peripherals(avr: *mut avr_t) {
    unsafe {
        let mut next = (*avr).io_port;
        while let Some(module) = next.as_mut() {
            if ![c"timer", c"flash", c"watchdog"].contains(&CStr::from_ptr(module.kind)) {
                (module.reset, module.ioctl) = (None, None);
            }
            next = module.next;
        }
    }
}

unsafe fn reroute_registers(avr: *mut avr_t, context: *mut Context) {
    let (avr, param) = (unsafe { &mut *avr }, context.cast());
    for address in peripherals::WRITTEN.into_iter().chain([ADCL, ADCH]) {
        avr.io[address - FIRST_IO].r.c = None;
        if let Some(bits) = avr.bit_io.get_mut(address - FIRST_IO) {
            bits.c = None;
        }
    }
    for address in peripherals::READ {
        let read = &mut avr.io[address - FIRST_IO].r;
        read.c = Some(on_read);
        read.param = param;
    }
    for address in peripherals::OBSERVED {
        let write = avr.io[address - FIRST_IO].w;
        unsafe { (*context).chained.push((address, write.c, write.param)) };
        let write = &mut avr.io[address - FIRST_IO].w;
        write.c = Some(on_observed_write);
        write.param = param;
    }
    for address in peripherals::WRITTEN {
        let write = &mut avr.io[address - FIRST_IO].w;
        write.c = Some(on_write);
        write.param = param;
    }
    avr.bit_io[PINB - FIRST_IO] = ffi::bit_cb { c: Some(on_strobe::<PINB>), param };
    avr.bit_io[PINC - FIRST_IO] = ffi::bit_cb { c: Some(on_strobe::<PINC>), param };
    avr.bit_io[PIND - FIRST_IO] = ffi::bit_cb { c: Some(on_strobe::<PIND>), param };
    avr.bit_io[PCIFR - FIRST_IO] = ffi::bit_cb { c: Some(on_strobe::<PCIFR>), param };
}

/// Takes the timers' compare outputs away from simavr's ports, and listens for bad opcodes.
unsafe fn reroute_signals(avr: *mut avr_t, context: *mut Context) {
    unsafe {
        for output in 0..COMPARE_OUTPUTS.len() as u8 {
            let timer = u32::from_be_bytes([b't', b'm', b'r', b'0' + output / 2]);
            let index = ffi::TIMER_IRQ_OUT_COMP as c_int + c_int::from(output % 2);
            let signal = ffi::avr_io_getirq(avr, timer, index);
            (*signal).hook = ptr::null_mut();
            ffi::avr_irq_register_notify(signal, Some(on_compare_match), context.cast());
            (*context).compare_outputs.push(signal);
        }
        let bad_opcode = ffi::avr_get_core_irq(avr, ffi::AVR_CORE_BAD_OPCODE as c_int);
        ffi::avr_irq_register_notify(bad_opcode, Some(on_bad_opcode), avr.cast());
    }
}

unsafe extern "C" fn on_read(avr: *mut avr_t, address: u16, context: *mut c_void) -> u8 {
    unsafe {
        let peripherals = &mut (*(context as *mut Context)).peripherals;
        peripherals.read(address as usize, registers(avr), (*avr).cycle)
    }
}

unsafe extern "C" fn on_write(avr: *mut avr_t, address: u16, value: u8, context: *mut c_void) {
    unsafe {
        let peripherals = &mut (*(context as *mut Context)).peripherals;
        let halt = peripherals.write(address as usize, value, registers(avr), (*avr).cycle);
        (*avr).cycle += halt;
        if peripherals.stirred {
            (*avr).run_cycle_count = 0;
        }
    }
}

unsafe extern "C" fn on_observed_write(
    avr: *mut avr_t,
    address: u16,
    value: u8,
    context: *mut c_void,
) {
    unsafe {
        let chained = &(*context.cast::<Context>()).chained;
        if let Some(&(_, Some(handler), param)) =
            chained.iter().find(|(at, ..)| *at == usize::from(address))
        {
            handler(avr, address, value, param);
        }
        on_write(avr, address, value, context);
    }
}

/// `sbi` and `cbi` on a register where writing a one acts: they touch only the bit that they name.
unsafe extern "C" fn on_strobe<const ADDRESS: usize>(
    avr: *mut avr_t,
    bit: u8,
    value: u8,
    context: *mut c_void,
) -> c_int {
    unsafe { on_write(avr, ADDRESS as u16, value << bit, context) };
    1
}

unsafe extern "C" fn on_compare_match(
    signal: *mut ffi::avr_irq_t,
    value: u32,
    context: *mut c_void,
) {
    unsafe {
        let Context { avr, peripherals, compare_outputs, .. } = &mut *context.cast::<Context>();
        if let Some(output) = compare_outputs.iter().position(|&known| known == signal) {
            peripherals.compare_match(output, value & 1 != 0, registers(*avr), (**avr).cycle);
        }
    }
}

unsafe extern "C" fn on_bad_opcode(_: *mut ffi::avr_irq_t, _: u32, avr: *mut c_void) {
    unsafe { (*avr.cast::<avr_t>()).state = ffi::cpu_Crashed as c_int };
}
