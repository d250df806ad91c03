use super::*;
use encoding_rs::{WINDOWS_1250, WINDOWS_1251, WINDOWS_1252, WINDOWS_1253, WINDOWS_1254};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

#[test]
fn unicode_is_read_in_every_form_with_or_without_a_mark() {
    for text in ["¡Año nuevo!", "Afișare în sală", "Árvíztűrő", "ОТКРЫТО", "A", "5 €\n"]
    {
        for stored in [text.to_owned(), format!("\u{feff}{text}")] {
            let forms: [Vec<u8>; 5] = [
                stored.clone().into_bytes(),
                stored.encode_utf16().flat_map(u16::to_le_bytes).collect(),
                stored.encode_utf16().flat_map(u16::to_be_bytes).collect(),
                stored.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
                stored.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect(),
            ];
            for bytes in forms {
                let decoded = decode(&bytes, None).unwrap();
                assert_eq!((decoded.text.as_str(), decoded.guessed), (text, false));
            }
        }
    }
}

#[test]
fn short_sign_texts_are_read_in_their_code_page() {
    let samples = [
        (WINDOWS_1252, "¡Año nuevo!|Mañana|AÑO|¿Qué tal?|Menú del día|Café|CAFÉ|25°C|5 €|£5|Nº 1"),
        (WINDOWS_1252, "Geöffnet|Süße Grüße|FERMÉ|Crème brûlée|Soldes à 50%|Promoção|PÃO|Caffè"),
        (WINDOWS_1252, "It’s “open” – come in|Œufs frais|½ price|Öppet|Smørrebrød|1ª planta"),
        (WINDOWS_1250, "Árvíztűrő|Afişare în sală|Hétfőtől zárva|Wyprzedaż|Otevřeno|Świeże"),
        (WINDOWS_1251, "Открыто|СКИДКИ 50%|Добро пожаловать в магазин"),
        (WINDOWS_1253, "Ανοιχτά|Καλώς ήρθατε"),
        (WINDOWS_1254, "Hoş geldiniz|Açık"),
    ];
    let mut misread = Vec::new();
    for (page, texts) in samples {
        for text in texts.split('|') {
            let decoded = decode(&page.encode(text).0, None).unwrap();
            assert!(decoded.guessed);
            misread.extend((decoded.text != text).then_some((text, decoded)));
        }
    }
    assert_eq!(misread, []);
}

#[test]
fn a_named_encoding_overrides_the_guess() {
    let decoded = decode(b"A\xf1o", Some(WINDOWS_1250)).unwrap();
    assert_eq!((decoded.text.as_str(), decoded.guessed), ("Ańo", false));
}

#[test]
fn encodings_answer_to_their_usual_spellings() {
    for name in ["cp1252", "CP-1252", "1252", "Windows_1252", "win1252", "latin-1", "ANSI"] {
        assert_eq!(encoding(name), Ok(WINDOWS_1252), "{name}");
    }
    assert_eq!(encoding("utf16").unwrap().name(), "UTF-16LE");
    assert_eq!(encoding("UTF_8"), Ok(UTF_8));
    assert!(encoding("klingon").is_err());
}

#[test]
fn line_ends_and_accents_come_out_in_one_form() {
    let decoded = decode("a\r\nb\rn\u{303}\n\u{feff}d\x1a".as_bytes(), None).unwrap();
    assert_eq!(decoded.text, "a\nb\nñ\nd");
}

#[test]
fn files_that_are_not_text_are_named() {
    let files: [(&[u8], &str); 6] = [
        (b"PK\x03\x04\x14\0", ".docx"),
        (b"{\\rtf1\\ansi OPEN}", ".rtf"),
        (b"%PDF-1.7", "PDF"),
        (b"\x89PNG\r\n", "PNG"),
        (b"\x7fELF\x02\x01\x01\0\0\0\0", "binary"),
        (&[0; 64], "binary"),
    ];
    for (bytes, kind) in files {
        assert!(decode(bytes, None).unwrap_err().cause().contains(kind), "{kind}");
    }
}

#[test]
fn damaged_utf8_is_refused_with_its_line() {
    let error = decode(&["Menú del día\n".as_bytes(), b"caf\xe9"].concat(), None).unwrap_err();
    assert_eq!(error.cause(), "line 2: some bytes are not valid UTF-8");
}

#[test]
fn printable_text_cannot_steer_a_terminal() {
    assert_eq!(printable("é\x1b[2J\u{202e}\u{9b}"), "é<U+001B>[2J<U+202E><U+009B>");
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn any_bytes_give_clean_text_or_an_error(bytes in prop::collection::vec(any::<u8>(), 0..24)) {
        if let Ok(decoded) = decode(&bytes, None) {
            prop_assert!(!decoded.text.contains(['\0', '\r']));
        }
    }
}
