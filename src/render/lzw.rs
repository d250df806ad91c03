//! The compression of a GIF frame, after appendix F of the GIF89a specification.
//!
//! Most pixels of an animation are transparent. This coder leaps over their runs, where the `gif`
//! crate's looks up each pixel, which takes several times as long as all the rest of a preview.

/// The bits of a pixel.
const DEPTH: u8 = 5;
/// The number of colours that a pixel can have.
const COLOURS: u8 = 1 << DEPTH;
/// The last colour, whose runs are quick to compress.
pub const TRANSPARENT: u8 = COLOURS - 1;

const CLEAR: u16 = COLOURS as u16;
const END: u16 = CLEAR + 1;
/// The number of codes, which have at most 12 bits.
const CODES: usize = 1 << 12;

/// Compresses frames. It keeps the memory of its dictionary from one to the next.
pub struct Compressor {
    /// For each colour, the code of each string with that pixel added; 0 if it has none yet.
    longer: Vec<[u16; CODES]>,
}

impl Default for Compressor {
    fn default() -> Self {
        Self { longer: vec![[0; CODES]; COLOURS.into()] }
    }
}

impl Compressor {
    /// Compresses pixels up to [`TRANSPARENT`]. The first byte is the "minimum code size".
    pub fn compress(&mut self, mut pixels: &[u8]) -> Vec<u8> {
        let mut packer = Packer { bytes: vec![DEPTH], pending: 0, pending_bits: 0 };
        let mut newest = END;
        while !pixels.is_empty() {
            packer.put(CLEAR, newest);
            newest = self.fill_dictionary(&mut pixels, &mut packer);
        }
        packer.put(END, newest);
        packer.finish()
    }

    /// Takes pixels until they or the codes run out, and returns the newest code.
    fn fill_dictionary(&mut self, pixels: &mut &[u8], packer: &mut Packer) -> u16 {
        let longer = self.longer.as_mut_slice();
        longer.as_flattened_mut().fill(0);
        // The codes of 1, 2, 3 and more transparent pixels.
        let mut runs = vec![u16::from(TRANSPARENT)];
        let (mut rest, mut newest) = (*pixels, END);
        while !rest.is_empty() && usize::from(newest) < CODES - 1 {
            let (mut string, mut length) = match transparent_run(rest, runs.len()) {
                0 => (rest[0].into(), 1),
                length => (runs[length - 1], length),
            };
            while let Some(&pixel) = rest.get(length) {
                let known = &mut longer[usize::from(pixel)][usize::from(string)];
                if *known == 0 {
                    *known = newest + 1;
                    if pixel == TRANSPARENT && runs.last() == Some(&string) {
                        runs.push(*known);
                    }
                    break;
                }
                (string, length) = (*known, length + 1);
            }
            packer.put(string, newest);
            // A decoder makes room for one more string after every code, even the last.
            (rest, newest) = (&rest[length..], newest + 1);
        }
        *pixels = rest;
        newest
    }
}

/// How many transparent pixels come first, up to `most`.
fn transparent_run(pixels: &[u8], most: usize) -> usize {
    let mut length = 0;
    while let Some(&sixteen) = pixels[length..].first_chunk().filter(|_| length < most) {
        let others = u128::from_le_bytes(sixteen) ^ u128::from_le_bytes([TRANSPARENT; 16]);
        if others != 0 {
            return most.min(length + others.trailing_zeros() as usize / 8);
        }
        length += 16;
    }
    // This may fall short at the end of a frame, where the table finds the rest.
    most.min(length)
}

/// Packs codes into bytes, low bit first.
struct Packer {
    bytes: Vec<u8>,
    pending: u32,
    pending_bits: u32,
}

impl Packer {
    /// A code is as wide as the `newest` one in the dictionary.
    fn put(&mut self, code: u16, newest: u16) {
        self.pending |= u32::from(code) << self.pending_bits;
        self.pending_bits += newest.ilog2() + 1;
        while self.pending_bits >= 8 {
            self.bytes.push(self.pending as u8);
            self.pending >>= 8;
            self.pending_bits -= 8;
        }
    }

    fn finish(mut self) -> Vec<u8> {
        if self.pending_bits > 0 {
            self.bytes.push(self.pending as u8);
        }
        self.bytes
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// What the `gif` crate reads from a file with these pixels, up to the end code.
    fn decoded(pixels: &[u8]) -> Vec<u8> {
        let width = pixels.len() as u16;
        let buffer = Compressor::default().compress(pixels).into();
        let mut encoder = gif::Encoder::new(Vec::new(), width, 1, &[0; 96]).unwrap();
        let frame = gif::Frame { width, height: 1, buffer, ..gif::Frame::default() };
        encoder.write_lzw_pre_encoded_frame(&frame).unwrap();
        let file = encoder.into_inner().unwrap();
        let mut options = gif::DecodeOptions::new();
        options.check_lzw_end_code(true);
        let mut decoder = options.read_info(file.as_slice()).unwrap();
        decoder.next_frame_info().unwrap();
        // With room to spare, it must be the end code that stops the decoder.
        let mut read = vec![0; pixels.len() + 1];
        assert!(!decoder.fill_buffer(&mut read).unwrap());
        read.pop();
        read
    }

    fn noise() -> Vec<u8> {
        let next = |seed: &u32| Some(seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223));
        let seeds = std::iter::successors(Some(1), next).take(20_000);
        seeds.map(|seed| (seed >> (32 - DEPTH)) as u8).collect()
    }

    #[test]
    fn another_decoder_reads_it_wherever_it_ends() {
        let noise = noise();
        // The codes grow wider three times in the first range, and run out in the second.
        for length in (1..300).chain(7000..7500).chain([noise.len()]) {
            assert!(decoded(&noise[..length]) == noise[..length], "{length} pixels");
        }
    }

    #[test]
    fn runs_between_other_pixels_keep_their_lengths_when_the_codes_run_out() {
        let noise = noise();
        let run = |&[length, colour]: &[u8; 2]| {
            std::iter::repeat_n(TRANSPARENT, usize::from(length) % 20).chain([colour])
        };
        let pixels: Vec<u8> = noise.as_chunks().0.iter().flat_map(run).take(65_535).collect();
        assert!(Compressor::default().compress(&pixels).len() > CODES * 12 / 8);
        assert!(decoded(&pixels) == pixels);
    }

    #[test]
    fn a_run_takes_ever_longer_strings() {
        // Strings of 1 to 20 pixels, a clear code and an end code, at 6 bits each.
        let run = [TRANSPARENT; 20 * 21 / 2];
        assert_eq!(Compressor::default().compress(&run).len(), 1 + (22 * 6_usize).div_ceil(8));
        assert_eq!(decoded(&run), run);
    }
}
