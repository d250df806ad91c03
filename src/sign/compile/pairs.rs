//! Byte-pair encoding: spare codes stand for the commonest pairs of codes in a show's text.

use led_sign_protocol::show::code::{FIRST_GLYPH, PAIR_DEPTH};

/// The most glyphs that one code stands for, which bounds what a damaged show unpacks to.
const LONGEST_RUN: usize = 64;
/// A pair costs two bytes, and saves one each time that it is used.
const FEWEST_USES: u32 = 3;

/// A piece of text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    /// The code of a glyph or a pair.
    Code(u8),
    /// A byte that is part of something longer, and so of no pair.
    Byte(u8),
    /// The offset of the table of names in this face, for this field.
    Names(u16, u8),
    /// The offset of this face.
    Font(u16),
}

/// The pairs, in the order of their codes from `FF` down.
#[derive(Default)]
pub struct Pairs(Vec<Pair>);

struct Pair {
    halves: [u8; 2],
    /// The codes of the glyphs that it stands for.
    run: Vec<u8>,
    /// The most codes that wait in the firmware while it is taken apart.
    depth: usize,
}

impl Pairs {
    /// Makes up to `spare` pairs, and puts them in `texts`.
    pub fn pack(texts: &mut [&mut Vec<Token>], spare: usize) -> Self {
        let (mut pairs, mut uses) = (Self::default(), vec![0; 1 << 16]);
        while pairs.0.len() < spare
            && let Some(pair) =
                pairs.commonest(texts, &mut uses).and_then(|halves| pairs.join(halves))
        {
            let code = Token::Code(!(pairs.0.len() as u8));
            for text in &mut *texts {
                text.dedup_by(|second, first| {
                    let is_pair = [*first, *second] == pair.halves.map(Token::Code);
                    if is_pair {
                        *first = code;
                    }
                    is_pair
                });
            }
            pairs.0.push(pair);
        }
        pairs
    }

    /// The pairs of a show. `None` if one is not made of glyphs and the pairs before it.
    pub fn decode(bytes: &[u8]) -> Option<Self> {
        let mut pairs = Self::default();
        let first_pair = 256 - bytes.len() / 2;
        for &halves in bytes.as_chunks().0 {
            let is_known = |&code: &u8| {
                pairs.get(code).is_some() || code >= FIRST_GLYPH && usize::from(code) < first_pair
            };
            let pair = pairs.join(halves).filter(|_| halves.iter().all(is_known))?;
            pairs.0.push(pair);
        }
        Some(pairs)
    }

    pub fn encode(&self) -> Vec<u8> {
        self.0.iter().flat_map(|pair| pair.halves).collect()
    }

    /// The codes of the glyphs that `code` stands for, if it is a pair's.
    pub fn run(&self, code: u8) -> Option<&[u8]> {
        self.get(code).map(|pair| &pair.run[..])
    }

    fn get(&self, code: u8) -> Option<&Pair> {
        self.0.get(usize::from(!code))
    }

    /// The depth of a pair of these, unless it would be too deep or too long.
    fn measure(&self, halves: [u8; 2]) -> Option<usize> {
        let [(first_length, first_depth), (second_length, second_depth)] =
            halves.map(|code| self.get(code).map_or((1, 1), |pair| (pair.run.len(), pair.depth)));
        // The second half waits while the first is taken apart.
        let depth = (1 + first_depth).max(second_depth);
        (depth <= PAIR_DEPTH && first_length + second_length <= LONGEST_RUN).then_some(depth)
    }

    fn join(&self, halves: [u8; 2]) -> Option<Pair> {
        let depth = self.measure(halves)?;
        let run =
            halves.iter().flat_map(|code| self.run(*code).unwrap_or(std::slice::from_ref(code)));
        Some(Pair { halves, run: run.copied().collect(), depth })
    }

    /// The two codes that follow each other most often. `uses` is scratch space, and is left as zeros.
    fn commonest(&self, texts: &[&mut Vec<Token>], uses: &mut [u32]) -> Option<[u8; 2]> {
        let mut seen = Vec::new();
        for text in texts {
            let mut before = None;
            for tokens in text.windows(2) {
                let halves = match *tokens {
                    [Token::Code(first), Token::Code(second)] => Some([first, second]),
                    _ => None,
                };
                // In `aaa` the two pairs overlap, and only one can be used.
                before = halves.filter(|_| halves != before);
                if let Some(key) = before.map(u16::from_be_bytes) {
                    uses[usize::from(key)] += 1;
                    if uses[usize::from(key)] == 1 {
                        seen.push(key);
                    }
                }
            }
        }
        let counted = seen
            .into_iter()
            .map(|key| (std::mem::take(&mut uses[usize::from(key)]), key.to_be_bytes()));
        let usable =
            counted.filter(|&(uses, halves)| uses >= FEWEST_USES && self.measure(halves).is_some());
        usable.max().map(|(_, halves)| halves)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn codes(text: &str) -> Vec<Token> {
        text.bytes().map(Token::Code).collect()
    }

    #[test]
    fn a_pair_may_hold_pairs_but_no_part_of_a_field() {
        let field = [Token::Byte(b'a'), Token::Byte(b'b')];
        let mut text = [codes("abcabcabcab"), field.to_vec()].concat();
        let pairs = Pairs::pack(&mut [&mut text], 100);
        assert_eq!(pairs.encode(), [b'a', b'b', 0xFF, b'c']);
        assert_eq!(text, [&[0xFE, 0xFE, 0xFE, 0xFF].map(Token::Code)[..], &field].concat());
        assert_eq!(Pairs::decode(&pairs.encode()).unwrap().run(0xFE), Some(&b"abc"[..]));
    }

    #[test]
    fn pairs_that_stand_for_each_other_or_for_a_field_are_refused() {
        for table in [&[0xFF, b'a'][..], &[0xFE, b'a', 0xFF, b'b'], &[0x02, b'a']] {
            assert!(Pairs::decode(table).is_none(), "{table:x?}");
        }
    }
}
