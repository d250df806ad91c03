//! The character sets that BDF fonts are coded in.

use crate::formats::text::{self, Encoding};
use encoding_rs::{BIG5, EUC_JP, EUC_KR, GBK, SHIFT_JIS};
use unicode_normalization::UnicodeNormalization;

/// JIS signs for which Windows and other systems chose different code points.
const JIS_TWINS: [(char, char); 4] = [('～', '〜'), ('－', '−'), ('∥', '‖'), ('―', '—')];

/// An X11 character set, in lower case: `iso8859` and `2`, or `jisx0208.1983` and `0`.
#[derive(Default)]
pub(super) struct Charset {
    pub(super) registry: String,
    pub(super) encoding: String,
}

impl Charset {
    /// What `code` means in Unicode or a set of one byte. Of an unknown set, ASCII is trusted.
    pub(super) fn character(&self, code: i64) -> Option<char> {
        let as_unicode = char::from_u32(code.try_into().ok()?)?;
        let is_unicode = matches!(self.registry.as_str(), "" | "iso10646" | "unicode");
        if is_unicode || as_unicode.is_ascii() {
            return Some(as_unicode);
        }
        let page = text::encoding(&format!("{}-{}", self.registry, self.encoding))
            .or_else(|_| text::encoding(&self.encoding))
            .ok()?;
        decode(page, &[u8::try_from(code).ok()?])
    }

    /// What `code` means in a Japanese, Chinese or Korean set.
    pub(super) fn east_asian(&self, code: i64) -> Option<char> {
        let [high, low] = u16::try_from(code).ok()?.to_be_bytes();
        // Fonts number rows and cells from 0x21 or from 0xA1, and EUC from 0xA1.
        let euc = [high | 0x80, low | 0x80];
        match self.family()? {
            "jisx0201" if high == 0 => decode(SHIFT_JIS, &[low]),
            "jisx0208" | "jisc6226" => decode(EUC_JP, &euc),
            // Beyond these rows, JIS X 0213 and the decoder's vendor extensions differ.
            "jisx0213" if self.encoding == "1" && euc[0] <= 0xf4 => decode(EUC_JP, &euc),
            "jisx0212" => decode(EUC_JP, &[0x8f, euc[0], euc[1]]),
            "gb2312" => decode(GBK, &euc),
            "gbk" => decode(GBK, &[high, low]),
            "ksc5601" | "ksx1001" => decode(EUC_KR, &euc),
            "big5" => decode(BIG5, &[high, low]),
            _ => None,
        }
    }

    /// Other characters that people type for `character`, in an East Asian set. JIS X 0208 has
    /// Latin letters only in full width, and JIS X 0201 has katakana only in half width.
    pub(super) fn aliases(&self, character: char) -> Vec<char> {
        match (self.family(), character) {
            (Some("jisx0201"), '\\') => vec!['¥'],
            (Some("jisx0201"), '~') => vec!['‾'],
            (None, _) => Vec::new(),
            _ => {
                let has_other_width = ('！'..='￦').contains(&character) && character != '￣';
                let twins = JIS_TWINS.iter().filter(|pair| pair.0 == character).map(|pair| pair.1);
                character.nfkc().filter(|_| has_other_width).chain(twins).collect()
            }
        }
    }

    /// The registry without its year, if it is an East Asian one.
    fn family(&self) -> Option<&str> {
        let family = self.registry.split(['.', '-']).next()?;
        ["jis", "gb", "ks", "big5"].iter().any(|start| family.starts_with(start)).then_some(family)
    }
}

/// The one character that `bytes` stand for.
pub(super) fn decode(encoding: &'static Encoding, bytes: &[u8]) -> Option<char> {
    encoding.decode_without_bom_handling_and_without_replacement(bytes)?.parse().ok()
}
