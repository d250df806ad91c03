//! The alphabets of Europe.

use super::*;
use std::collections::BTreeSet;

/// The small letters that each language adds to `a` to `z`.
const LATIN: &str = "\
    Albanian:çë Azerbaijani:çəğıİöşü Basque:ñü Breton:âêîôûùüñ Catalan:àçéèíïŀóòúü \
    Crimean-Tatar:âçğıİñöşü Croatian:čćđšž Czech:áčďéěíňóřšťúůýž Danish:æøåé Dutch:áéèëíïĳóöúü \
    Esperanto:ĉĝĥĵŝŭ Estonian:šžõäöü Faroese:áðíóúýæø Finnish:åäöšž French:àâæçéèêëîïôœùûüÿ \
    Frisian:âêéôûúäëïöü Friulian:àâçèêìîòôùû Gagauz:äçêıİöşţü Galician:áéíïñóúü German:äöüßẞ \
    Greenlandic:áâãêíîĩĸôúûũæøå Hungarian:áéíóöőúüű Icelandic:áðéíóúýþæö Irish:áéíóúḃċḋḟġṁṗṡṫ \
    Italian:àèéìíîòóùú Karelian:čšžäöʼ Kashubian:ąãéëłńòóôùż Latvian:āčēģīķļņōŗšūž \
    Lithuanian:ąčęėįšųūž Livonian:āäǟḑēīļņōȯȱöȫõȭŗšțūž Luxembourgish:äéë Maltese:àċèġħìòùż \
    Montenegrin:čćđšśžź Norwegian:æøåéèêóòô Occitan:àáçèéíïòóúü Polish:ąćęłńóśźż \
    Portuguese:áàâãçéêíóôõú Romanian:ăâîșțşţ Inari-Sami:áâäåčđŋöšž Northern-Sami:áčđŋšŧž \
    Skolt-Sami:âčʒǯđǧǥǩŋõšžåäʹ Southern-Sami:ïæöåäø Scottish-Gaelic:àèìòù Silesian:ãćłńŏōôõśźż \
    Slovak:áäčďéíĺľňóôŕšťúýž Slovene:čšž Sorbian:čćěłńóŕřšśžź Spanish:áéíñóúü Swedish:åäöé \
    Turkish:âçğıİîöşûü Welsh:âêîôûŵŷàèìòùẁỳáéíóúẃýäëïöüẅÿ";

const RUSSIAN: &str = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя";

/// The small letters that each language adds to the Russian ones.
const CYRILLIC: &str = "\
    Russian: Bashkir:ғҙҡңөҫүһә Belarusian:іўʼ Bulgarian:ѝ Chechen:ӏ Chuvash:ӑӗҫӳ Kalmyk:әһҗңөү \
    Kazakh:әғқңөұүһі Kildin-Sami:ӓһҋјӆӎӊӈҏҍӭӣӯ Komi:іӧ Macedonian:ѓѕјљњќџѐѝ Mari:ӓҥӧӱӹ Moldovan:ӂ \
    Ossetian:ӕ Serbian:ђјљњћџ Tatar:әөүҗңһ Udmurt:ӝӟӥӧӵ Ukrainian:ґєіїʼ";

const GREEK: &str = "αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋΐΰ";

/// Each language, with its letters in both cases.
fn alphabets() -> Vec<(&'static str, BTreeSet<char>)> {
    let scripts = [(LATIN, "abcdefghijklmnopqrstuvwxyz"), (CYRILLIC, RUSSIAN), ("Greek:", GREEK)];
    let capital = |letter: char| letter.to_uppercase().to_string().parse().unwrap_or(letter);
    let mut alphabets = Vec::new();
    for (languages, common) in scripts {
        for (name, own) in languages.split(' ').map(|entry| entry.split_once(':').unwrap()) {
            let letters = common.chars().chain(own.chars());
            alphabets.push((name, letters.flat_map(|letter| [letter, capital(letter)]).collect()));
        }
    }
    alphabets
}

#[test]
fn every_font_has_every_letter_and_no_two_of_one_alphabet_look_alike() {
    let mut faults = Vec::new();
    for (name, widest) in BUILTIN_NAMES.into_iter().zip([5, 6, 6, 8]) {
        let font = Font::builtin(name).unwrap();
        for (language, letters) in alphabets() {
            let mut seen = BTreeMap::new();
            for letter in letters {
                let fault = match font.glyph(letter) {
                    None => Some("is missing".into()),
                    Some(columns) if columns.len() > widest => Some("is too wide".into()),
                    Some(columns) => seen.insert(columns, letter).map(|twin| format!("is {twin}")),
                };
                faults.extend(fault.map(|fault| format!("{language} {letter} {fault} in {name}")));
            }
        }
    }
    assert_eq!(faults, [""; 0]);
}

#[test]
fn a_letter_that_a_fixed_font_lacks_is_named_in_the_warning() {
    let fonts: [fn(char) -> bool; 3] = [
        |c| seven_segment(c).is_some(),
        |c| sixteen_segment(c).is_some(),
        |c| hd44780_rom(c).is_some(),
    ];
    let letters: BTreeSet<char> =
        alphabets().into_iter().flat_map(|(_, letters)| letters).collect();
    for has in fonts {
        for letter in letters.iter().filter(|&&letter| !has(letter)) {
            let (shown, warning) = resolve(&letter.to_string(), has);
            assert!(!shown.is_empty() && warning.unwrap().contains(*letter), "{letter}");
        }
    }
}

#[test]
fn an_accent_that_cannot_be_shown_leaves_its_letter_and_a_warning() {
    let (shown, warning) = resolve("ёж с\u{301}", |c| "ежс zh".contains(c));
    assert_eq!(shown, "еж с");
    assert!(warning.unwrap().ends_with("U+0301 is left out, `ё` becomes `е`"));
}
