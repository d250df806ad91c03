//! Decides which characters the codes above 127 stand for. A C array does not say.
//!
//! The evidence is in the comments, such as `// 200 - 'Ж'`, and in the glyphs themselves: in the
//! right code page `é` looks like the font's own `e`, and Cyrillic `Н` like its `H`.

use super::{Entry, tokens::Comments};
use crate::formats::font::{file::charset, fit};
use crate::formats::text::{self, Encoding};
use encoding_rs as pages;
use unicode_normalization::UnicodeNormalization;

/// The IBM PC's characters, which `encoding_rs` lacks: codes 1 to 31, and 128 to 255.
const PC_LOW: &str = "☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";
const PC_HIGH: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»\
    ░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{a0}";

/// Cyrillic and Greek letters, and the Latin ones that they look like.
const LOOK_ALIKES: [&str; 2] =
    ["АВЕКМНОРСТХаеорсухΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "ABEKMHOPCTXaeopcyxABEZHIKMNOPTYXo"];

/// A score that chance does not reach: three letters that look right.
const CONVINCING: i32 = 6;
/// So many codes above 127 are a degree sign and the like, and no alphabet.
const FEW_SIGNS: usize = 8;

/// A meaning for each code of one byte.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Page {
    /// Latin-1, and `€` at 128. Libraries put signs of their own at 129 to 159.
    Western,
    /// Code page 437.
    Pc,
    Standard(&'static Encoding),
}

impl Page {
    pub(super) fn named(name: &str) -> Option<Self> {
        if ["437", "cp437", "ibm437"].iter().any(|pc| pc.eq_ignore_ascii_case(name)) {
            return Some(Self::Pc);
        }
        let encoding = text::encoding(name).ok()?;
        // A font for Shift JIS has the katakana, which take one byte.
        (encoding.is_single_byte() || encoding == pages::SHIFT_JIS)
            .then_some(Self::Standard(encoding))
    }

    fn character(self, code: u32) -> Option<char> {
        match (self, u8::try_from(code).ok()?) {
            (Self::Pc, byte @ 1..32) => PC_LOW.chars().nth(usize::from(byte) - 1),
            (_, byte @ ..128) => Some(byte.into()),
            (Self::Pc, byte) => PC_HIGH.chars().nth(usize::from(byte) - 128),
            (Self::Western, 128) => Some('€'),
            (Self::Western, byte) => Some(byte.into()),
            (Self::Standard(encoding), byte) => charset::decode(encoding, &[byte]),
        }
    }
}

/// The character of each entry, where it can be told, and a note if that is in doubt.
/// `comments_are_sure` is false if the encoding of the file itself was a guess.
pub(super) fn characters(
    entries: &[Entry],
    named: Option<Page>,
    comments: &Comments,
    comments_are_sure: bool,
) -> (Vec<Option<char>>, Option<String>) {
    if named.is_none() && entries.iter().any(|entry| entry.code > 255 && entry.glyph.ink() != 0) {
        return (entries.iter().map(|entry| char::from_u32(entry.code)).collect(), None);
    }
    let mut labels = labels(entries, comments);
    let (by_shape, score) = likeliest(entries, &[]);
    let is_sure = score >= CONVINCING;
    if named.is_some() || (is_sure && !comments_are_sure) {
        labels.fill(None);
    } else if is_sure && by_shape != Some(Page::Western) {
        // An editor that took the file for Latin-1 has saved `А` as `À`.
        for (label, entry) in labels.iter_mut().zip(entries) {
            label.take_if(|label| u32::from(*label) == entry.code);
        }
    }
    let (page, score) =
        if named.is_some() { (named, CONVINCING) } else { likeliest(entries, &labels) };
    let unlabelled = entries.iter().zip(&labels).filter(|(_, label)| label.is_none());
    let high = unlabelled.filter(|(entry, _)| entry.code > 127 && entry.glyph.ink() != 0).count();
    let doubt = (page.is_some() && score < CONVINCING && high > FEW_SIGNS).then(|| {
        "the font's codes above 127 are taken as Latin-1; \
         name any other code page after the path, as in `font.h#cp1251`"
            .into()
    });
    // Adafruit's table lacked code 176 for years, and its copies still do.
    let lacks_176 = page == Some(Page::Pc) && entries.len() == 255 && entries[0].code == 0;
    let character = |(entry, label): (&Entry, Option<char>)| {
        let code = entry.code + u32::from(lacks_176 && entry.code >= 176);
        let plain = || char::from_u32(code).filter(|c| c.is_ascii() || code > 255);
        label.or_else(|| page?.character(code)).or_else(plain)
    };
    (entries.iter().zip(labels).map(character).collect(), doubt)
}

/// Many bare tables go from ASCII straight on to the letters that end a code page. If the shapes
/// say that this one does, moves those entries up so that the last is 255.
pub(super) fn close_up_to_255(entries: &mut [Entry]) {
    let Some(last @ 128..255) = entries.last().map(|entry| entry.code) else { return };
    let skipped = 255 - last;
    // A table may also leave out code 127.
    let first = if matches!(127 + skipped, 0xa0 | 0xc0) { 127 } else { 128 };
    let start = entries.partition_point(|entry| entry.code < first);
    let before = likeliest(entries, &[]).1;
    entries[start..].iter_mut().for_each(|entry| entry.code += skipped);
    if likeliest(entries, &[]).1 < CONVINCING.max(before + 1) {
        entries[start..].iter_mut().for_each(|entry| entry.code -= skipped);
    }
}

/// For each entry outside printable ASCII that has a line to itself, what its comment names.
fn labels(entries: &[Entry], comments: &Comments) -> Vec<Option<char>> {
    let label = |line: &[Entry]| {
        let [Entry { code: ..32 | 127.., line, .. }] = line else { return None };
        let words = comments.get(line)?.split(|c: char| c.is_ascii() && !c.is_ascii_alphabetic());
        let mut alone = words.filter_map(|word| word.parse::<char>().ok());
        alone.find(|&c| !c.is_ascii() && !c.is_control() && !"\u{a0}\u{fffd}–—".contains(c))
    };
    let lines = entries.chunk_by(|a, b| a.line == b.line);
    lines.flat_map(|line| std::iter::repeat_n(label(line), line.len())).collect()
}

/// The page that suits the entries best, unless they speak against every one, and its score.
fn likeliest(entries: &[Entry], labels: &[Option<char>]) -> (Option<Page>, i32) {
    let others = [
        pages::WINDOWS_1250,
        pages::WINDOWS_1251,
        pages::WINDOWS_1253,
        pages::WINDOWS_1254,
        pages::WINDOWS_1257,
        pages::ISO_8859_2,
        pages::ISO_8859_5,
        pages::IBM866,
        pages::KOI8_R,
    ];
    let score = |page: Page| -> i32 {
        let high = entries.iter().enumerate().filter(|(_, e)| e.code > 127 && e.glyph.ink() != 0);
        let verdicts = high.filter_map(|(index, entry)| {
            let character = page.character(entry.code)?;
            let by_label = labels.get(index).copied().flatten().map(|label| label == character);
            by_label.or_else(|| looks_like(entry, character, entries))
        });
        verdicts.map(|is_right| if is_right { 2 } else { -1 }).sum()
    };
    let western = score(Page::Western);
    let rivals = [Page::Pc].into_iter().chain(others.map(Page::Standard));
    match rivals.map(|page| (page, score(page))).rev().max_by_key(|&(_, score)| score) {
        Some((page, best)) if best >= CONVINCING && best > western + 3 => (Some(page), best),
        _ => ((western > -3).then_some(Page::Western), western),
    }
}

/// Whether an entry looks like `character`, if the font has a plain letter to judge that by.
fn looks_like(entry: &Entry, character: char, entries: &[Entry]) -> Option<bool> {
    let twin = LOOK_ALIKES[0].chars().zip(LOOK_ALIKES[1].chars()).find(|pair| pair.0 == character);
    // Capitals are squeezed to make room for an accent, and `i` loses its dot.
    let base = || character.nfd().next().filter(|&c| c.is_ascii_lowercase() && c != 'i');
    let letter = twin.map(|pair| pair.1).or_else(base)?;
    let plain = &entries.iter().take(128).find(|other| other.code == u32::from(letter))?.glyph;
    let rows = Some(plain.ink()).filter(|&rows| rows != 0)?;
    let body = |columns: &[u64]| -> Vec<u64> {
        columns.iter().map(|column| column & rows).filter(|&column| column != 0).collect()
    };
    let (drawn, plain) = (body(&entry.glyph.columns), body(&plain.columns));
    let different: u32 = drawn.iter().zip(&plain).map(|(a, b)| (a ^ b).count_ones()).sum();
    let is_as_tall = fit::span(fit::ink(&drawn)) == fit::span(rows);
    Some(is_as_tall && drawn.len() == plain.len() && different <= 3)
}
