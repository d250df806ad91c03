//! Arithmetic that takes the AVR a dozen instructions, and so is better called than repeated.

#[inline(never)]
pub fn product(first: u8, second: u8) -> u16 {
    u16::from(first) * u16::from(second)
}

/// It wraps.
#[inline(never)]
pub fn times(word: u16, factor: u8) -> u16 {
    word.wrapping_mul(factor.into())
}

#[inline(never)]
pub fn remainder(dividend: u16, divisor: u16) -> u16 {
    dividend.checked_rem(divisor).unwrap_or(0)
}

#[inline(never)]
pub fn word(low: u8, high: u8) -> u16 {
    u16::from_le_bytes([low, high])
}
