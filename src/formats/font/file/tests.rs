use super::*;
use crate::formats::font::{BOX, BUILTIN_NAMES};
use flate2::{Compression, write::GzEncoder};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use proptest::{collection, sample};
use std::io::Write;

const ART: &str = "height 4\nñ    1\n###  #\n...  #\n##.  #\n#.#  #\n";

const BDF: &str = "\
COMMENT before all else
STARTFONT 2.1
FONTBOUNDINGBOX 3 4 0 -1
CHARSET_REGISTRY \"ISO8859\"
CHARSET_ENCODING \"2\"
STARTCHAR space\nENCODING 32\nDWIDTH 3 0\nBBX 0 0 0 0\nBITMAP\nENDCHAR
STARTCHAR odblacute\nENCODING 245\nDWIDTH 4 0\nBBX 2 2 1 0\nBITMAP\nc0\nCOMMENT here\n40\nENDCHAR
STARTCHAR j\nENCODING 106\nDWIDTH 3 0\nBBX 2 2 -1 -1\nBITMAP\n40\n80\nENDCHAR
STARTCHAR spare\nENCODING -1\nDWIDTH 2 0\nBBX 1 1 0 0\nBITMAP\n80\nENDCHAR
ENDFONT
";

fn load(bytes: impl AsRef<[u8]>) -> Result<Font> {
    Font::from_bytes("test", bytes.as_ref())
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

/// One glyph, ten dots wide, with the top left and bottom right ones lit.
fn psf2(height: u32) -> Vec<u8> {
    let header = [0x864a_b572, 0, 32, 1, 1, height * 2, height, 10].map(u32::to_le_bytes);
    let middle = vec![0; (height as usize - 2) * 2];
    let table = b"A\xc3\xb1\xfeB\xcc\x81\xff";
    [header.as_flattened(), &[0x80, 0], &middle, &[0, 0x40], table].concat()
}

#[test]
fn text_art_gives_columns_with_the_top_row_in_bit_0() {
    let font = load(ART).unwrap();
    assert_eq!((font.height, font.gap), (4, 1));
    assert_eq!(font.glyphs[&'ñ'], [0b1101, 0b0101, 0b1001]);
    assert_eq!(font.glyphs[&'1'], [0b1111]);
    assert!(font.has(' ') && font.has(BOX));
}

#[test]
fn the_same_drawing_loads_equal_however_it_was_saved() {
    let unicode_text =
        "\u{feff}ñ\t1\t1\t1\r\n\t\t\t\r\n\t1\t1\t\r\n\t1\t\t1\r\n1\t1\r\n\t1\r\n\t1\r\n\t1";
    let utf16: Vec<u8> = unicode_text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(load(utf16), load(ART));
    for saved in [
        "// mine\r\nU+00F1\r\nXXX\r\n…\r\nXX-\r\nX-X\r\n\r\n'1'\r\n1\r\n1\r\n1\r\n1",
        "Height = 4\n\nn\u{303}\t1\n\n###\t#\n\n...\t#\n\n##.\t#\n\n#.#\t#",
        "ñ,1,1,1\n,0,0,0\n,1,1,0\n,1,0,1\n1,1\n,1\n,1\n,1",
        "\u{feff}sep=;\r\nMy font, v2;;;\r\n;;;\r\n\"ñ\";1;1;1\r\n;;;\r\n;1;1;\r\n;1;;1\r\n;;;\r\n\
         1;1;;\r\n;1;;\r\n;1;;\r\n;1;;\r\n;;;",
        "char,1,2,3\nñ,1,1,1\n\n,1,1\n,1,,1\n1,1\n,1\n,1\n,1",
        ",ñ\n,,1,1,1\n,,0,0,0\n\n,,1,1,0\n,,1,0,1\n,1\n,,1\n,,1\n,,1\n,,1",
        "ñ;x;x;x\nñ;0,0;0.00;0E+00\nñ;TRUE;TRUE;FALSE\nñ; 1 ; 0 ; 1\n1;1\n1;1\n1;1\n1;1",
    ] {
        assert_eq!(load(saved), load(ART), "{saved}");
    }
}

#[test]
fn bdf_follows_its_offsets_advances_and_character_set() {
    let font = load(BDF).unwrap();
    assert_eq!((font.height, font.gap), (4, 1));
    assert_eq!(font.glyphs.keys().collect::<String>(), " jő□");
    assert_eq!(font.glyphs[&' '], [0, 0]);
    assert_eq!(font.glyphs[&'ő'], [0, 0b0010, 0b0110]);
    assert_eq!(font.glyphs[&'j'], [0b1000, 0b0100]);
}

#[test]
fn psf_follows_its_unicode_table_packed_or_not() {
    let font = load(gzip(&psf2(8))).unwrap();
    assert_eq!((font.height, font.gap, font.has('B')), (8, 0, false));
    assert_eq!(font.glyphs[&'ñ'], [1, 0, 0, 0, 0, 0, 0, 0, 0, 0x80]);

    let mut bitmaps = [0; 512];
    bitmaps[2 * 65..][..2].copy_from_slice(&[0xc0, 0x40]);
    let plain = load([&[0x36, 4, 0, 2], &bitmaps[..]].concat()).unwrap();
    assert_eq!((plain.gap, &plain.glyphs[&'A'][..]), (1, &[1, 3, 0, 0, 0, 0, 0][..]));
    let table = [&[0xff; 2 * 65][..], &[0xac, 0x20], &[0xff; 2 * (256 - 65)]].concat();
    let mapped = load([&[0x36, 4, 2, 2], &bitmaps[..], &table].concat()).unwrap();
    assert_eq!(mapped.glyphs[&'€'], plain.glyphs[&'A']);
}

#[test]
fn a_tall_font_loads_and_is_then_refused_with_both_heights() {
    let font = load(psf2(16)).unwrap();
    assert!(load(psf2(17)).unwrap().export(Format::Text).is_err());
    assert_eq!(font.clone().fit(16).unwrap().height, 16);
    assert!(font.fit(7).unwrap_err().cause().ends_with("16 rows high, and the display has 7"));
}

#[test]
fn a_bad_file_gets_its_cause() {
    let files: [(Vec<u8>, &str); 16] = [
        ("".into(), "no glyphs"),
        ("Dear Sir".into(), "line 1: `Dear` is not a glyph's label"),
        ("A\n##\n#".into(), "line 3: `#` is not as wide"),
        ("A B\n## #\n##".into(), "line 3: the number of glyphs is 1"),
        ("height 3\nA\n#\n#".into(), "line 2: these glyphs have 2 rows of 3"),
        ("A A\n# #".into(), "`A` is drawn twice"),
        (format!("A\n{}", "#".repeat(1025)).into(), "far larger than any display"),
        ("A,1,0\n,1,2".into(), "row 2: `2` is not a dot"),
        ("A,\n0,1\n1,1".into(), "row 1: `A` has no dots"),
        ("height,1\nA,1\n,1".into(), "row 2: `A` has 2 rows, not 1"),
        (",1\n".repeat(200_001).into(), "over the limit"),
        (BDF.replace("ENDCHAR\nENDFONT", "").into(), "ends before ENDFONT"),
        (BDF.replace("c0", "zz").into(), "line 17: `ZZ` is not a row of hex"),
        (psf2(8)[..40].into(), "cut short"),
        (gzip(&psf2(8))[..20].into(), "cannot be unpacked"),
        (b"\0\x01\0\0\0\x0c".into(), "TrueType"),
    ];
    for (bytes, cause) in files {
        let error = load(bytes).unwrap_err();
        assert!(error.cause().contains(cause), "{error}");
    }
}

#[test]
fn unpacking_stops_at_the_limit() {
    assert!(load(gzip(&vec![0; MAX_FILE_BYTES + 1])).unwrap_err().cause().contains("limit"));
}

#[test]
fn built_in_fonts_load_back_equal_from_every_format() {
    let folder = tempfile::tempdir().unwrap();
    for (name, extension) in BUILTIN_NAMES.into_iter().zip(["txt", "bdf", "csv", "txt"]) {
        let font = Font::builtin(name).unwrap();
        let path = folder.path().join(name).with_extension(extension);
        files::write(&path, font.export(extension.parse().unwrap()).unwrap().as_bytes()).unwrap();
        assert_eq!(Font::load(&path), Ok(font));
    }
}

#[test]
fn no_exported_cell_can_become_a_formula() {
    let file = Font::builtin("normal").unwrap().export(Format::Csv).unwrap();
    assert!(file.contains("\nU+003D,"));
    assert!(!file.split([',', '\n']).any(|cell| cell.starts_with(['=', '+', '-', '@', '"'])));
}

prop_compose! {
    fn any_font()(height in 1..=16u8)(
        height in Just(height),
        gap in 0..=2u8,
        mut glyphs in collection::btree_map(
            any::<char>().prop_filter("a control", |c| !c.is_control()),
            collection::vec(0..=u16::MAX >> (16 - height), 1..=32)
                .prop_filter("missing, in BDF", |columns| columns.iter().any(|&c| c != 0)),
            0..6,
        ),
    ) -> Font {
        glyphs.extend([(' ', vec![0]), (BOX, vec![1])]);
        Font { name: "test".into(), height, gap, glyphs, ..Font::default() }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn any_font_loads_back_equal(
        font in any_font(),
        format in sample::select(&[Format::Text, Format::Bdf, Format::Csv][..]),
    ) {
        prop_assert_eq!(load(font.export(format).unwrap()), Ok(font));
    }

    #[test]
    fn a_damaged_file_gives_a_usable_font_or_an_error(
        mut bytes in sample::select(vec![ART.into(), BDF.into(), BDF.replace("ISO8859", "JISX0208").replace("245", "9250").into(), psf2(4), b"A,1,0\n,1,1".into()]),
        damage in collection::vec((any::<sample::Index>(), sample::select(&b"\0\n ,-019\xff"[..])), 1..4),
    ) {
        for (index, byte) in damage {
            *index.get_mut(&mut bytes) = byte;
        }
        if let Ok(font) = load(bytes).and_then(|font| font.fit(8)) {
            prop_assert!(font.has(BOX) && font.glyphs.values().all(|g| (1..=32).contains(&g.len())));
        }
    }
}

#[test]
fn a_psf_font_that_ends_in_its_table_is_refused() {
    let whole = psf2(4);
    for lost in 1..=8 {
        let error = load(&whole[..whole.len() - lost]).unwrap_err();
        assert!(error.cause().contains("cut short"), "{lost}: {error}");
    }
}
