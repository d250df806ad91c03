//! Chip models. Each follows its datasheet and sees only wires and time.

pub mod memory;
pub mod peripherals;
pub mod sign;
