//! The characters of displays that have no dots to draw with.

use super::BOX;

/// Characters and their lit segments. `a` is the top, `b` to `f` follow clockwise, `g` is the
/// middle and `h` the point.
const SEVEN: &str = "\
    0abcdef 1bc 2abdeg 3abcdg 4bcfg 5acdfg 6acdefg 7abc 8abcdefg 9abcdfg \
    Aabcefg Bcdefg Cadef Dbcdeg Eadefg Faefg Gacdef Hbcefg Ief Jbcde Kacefg Ldef Mace \
    Nabcef Oabcdef Pabefg Qabcfg Rabef Sacdfg Tdefg Ubcdef Vbcdef Wbdf Xbcefg Ybcdfg Zabdeg \
    aabcdeg bcdefg cdeg dbcdeg eabdefg faefg gabcdfg hcefg ie jcd kacefg lef maceg \
    nceg ocdeg pabefg qabcfg reg sacdfg tdefg ucde vcde wbdf xbcefg ybcdfg zabdeg \
    !bh \"bf #bcdefg $acdfgh %begh &acdeg 'f (adef )abcd *abfg +efg ,h -g .h /beg \
    :ad ;acd <afg =dg >abg ?abegh @abcdeg [adef \\cfg ]abcd ^abf _d `b {bcg |ef }efg ~a \
    °abfg □adg";

/// Characters and their lit segments:
///
/// ```text
///  a   b
/// c d e f g
///  h   i
/// j k l m n
///  o   p
/// ```
const SIXTEEN: &str = "\
    0abcfgjknop 1fgn 2abghijop 3abginop 4cghin 5abchinop 6abchijnop 7abgn 8abcghijnop \
    9abcghinop Aabcghijn Babegilnop Cabcjop Dabeglnop Eabchijop Fabchj Gabcijnop Hcghijn \
    Iabelop Jgjnop Kcfhjm Lcjop Mcdfgjn Ncdgjmn Oabcgjnop Pabcghij Qabcgjmnop Rabcghijm \
    Sabdinop Tabel Ucgjnop Vcfjk Wcgjlnop Xdfkm Ydfl Zabfkop \
    ahjlop bchjlo chjo dgilnp ehjko fbehil gacehlo hchjl il jejlo keflm lelp mhijln \
    nhjl ohjlo pacehj qacehl rhj sachlo tchjo ujlo vjk wjkmn xdfkm yeginp zhko \
    !eo \"ce #eghilnop $abcehilnop %acefhiklnp &adehjmop 'e (fm )dk *defhiklm +ehil ,k -hi \
    .o /fk :ho ;ek <fm =hiop >dk ?abgil @abegijopc [belp \\dm ]aelo ^km _op `d {behlp |el \
    }aeilo ~cdf °aceh □abcdfgjkmnop";

/// The segments of a seven-segment digit: bit 0 is `a`, bit 6 is `g` and bit 7 is the point.
pub fn seven_segment(character: char) -> Option<u8> {
    segments(SEVEN, character).map(|bits| bits as u8)
}

/// The segments of a sixteen-segment character: bit 0 is `a` and bit 15 is `p`, lettered in reading
/// order from the left half of the top bar to the right half of the bottom one.
pub fn sixteen_segment(character: char) -> Option<u16> {
    segments(SIXTEEN, character)
}

fn segments(table: &str, character: char) -> Option<u16> {
    let lit = match character {
        ' ' => "",
        _ => table.split(' ').find_map(|entry| entry.strip_prefix(character))?,
    };
    Some(lit.bytes().map(|segment| 1 << (segment - b'a')).sum())
}

/// The code of a character in the HD44780's usual ROM, A00.
pub fn hd44780_rom(character: char) -> Option<u8> {
    Some(match character {
        // The ROM has `¥` and `→` where ASCII has `\` and `~`.
        ' '..='[' | ']'..='}' => character as u8,
        '¥' => 0x5c,
        '→' => 0x7e,
        '←' => 0x7f,
        '｡'..='ﾟ' => (u32::from(character) - u32::from('｡')) as u8 + 0xa1,
        '·' => 0xa5,
        BOX => 0xdb,
        '°' => 0xdf,
        'α' => 0xe0,
        'ä' => 0xe1,
        'β' | 'ß' => 0xe2,
        'ε' => 0xe3,
        'µ' | 'μ' => 0xe4,
        'σ' => 0xe5,
        'ρ' => 0xe6,
        '√' => 0xe8,
        '¢' => 0xec,
        'ñ' => 0xee,
        'ö' => 0xef,
        'θ' => 0xf2,
        '∞' => 0xf3,
        'Ω' => 0xf4,
        'ü' => 0xf5,
        'Σ' => 0xf6,
        'π' => 0xf7,
        '÷' => 0xfd,
        '█' => 0xff,
        _ => return None,
    })
}
