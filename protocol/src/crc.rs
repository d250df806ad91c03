//! CRC-16/IBM-SDLC, the check of HDLC and X.25.
//!
//! The PC uses the `crc` crate. The AVR has no room for its table, and no time to go bit by bit.

/// A CRC under way. It holds the complement of the shift register, so that a new one is zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, bytemuck::Zeroable)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Crc(u16);

impl Crc {
    /// The CRC of any bytes that are followed by their own CRC, low byte first.
    const RESIDUE: u16 = 0x0F47;

    /// The CRC of `bytes`.
    pub fn of(bytes: &[u8]) -> Self {
        let mut crc = Self::default();
        crc.extend(bytes);
        crc
    }

    /// Takes in several bytes.
    #[inline(never)]
    pub fn extend(&mut self, bytes: &[u8]) {
        #[cfg(target_arch = "avr")]
        bytes.iter().for_each(|&byte| self.add(byte));
        #[cfg(not(target_arch = "avr"))]
        {
            static SDLC: crc::Crc<u16> = crc::Crc::<u16>::new(&crc::CRC_16_IBM_SDLC);
            // The crate reflects an initial value, and the register is reflected already.
            let mut digest = SDLC.digest_with_initial((!self.0).reverse_bits());
            digest.update(bytes);
            self.0 = digest.finalize();
        }
    }

    /// Takes in one byte, with no copy of the arithmetic at each call.
    #[inline(never)]
    pub fn add(&mut self, byte: u8) {
        self.push(byte);
    }

    /// Takes in one byte.
    #[inline(always)]
    pub fn push(&mut self, byte: u8) {
        #[cfg(target_arch = "avr")]
        self.push_without_table(byte);
        #[cfg(not(target_arch = "avr"))]
        self.extend(&[byte]);
    }

    #[cfg(any(target_arch = "avr", test))]
    #[inline(always)]
    fn push_without_table(&mut self, byte: u8) {
        // The polynomial has three taps, so eight steps fold into shifts of single bytes.
        let [low, high] = (!self.0).to_le_bytes();
        let mut mixed = low ^ byte;
        mixed ^= mixed << 4;
        self.0 = !u16::from_le_bytes([high ^ (mixed << 3) ^ (mixed >> 4), mixed ^ (mixed >> 5)]);
    }

    /// The CRC of the bytes so far.
    pub const fn value(self) -> u16 {
        self.0
    }

    /// Whether the bytes so far end in the CRC of those before.
    pub const fn is_sealed(self) -> bool {
        self.0 == Self::RESIDUE
    }
}

/// Puts the CRC of a record's other bytes into its last two.
pub fn seal(record: &mut [u8]) {
    if let Some((body, check)) = record.split_last_chunk_mut() {
        *check = Crc::of(body).value().to_le_bytes();
    }
}

#[cfg(test)]
mod tests {
    use super::Crc;

    #[test]
    fn the_avrs_form_equals_the_crates_for_every_state_and_byte() {
        for state in 0..=u16::MAX {
            for byte in 0..=u8::MAX {
                let (mut avr, mut pc) = (Crc(state), Crc(state));
                avr.push_without_table(byte);
                pc.push(byte);
                assert_eq!(avr, pc, "{state:#06x} {byte:#04x}");
            }
        }
    }
}
