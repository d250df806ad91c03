//! From what is printed on a chip to its part: a maker's letters, a family, a series and a density,
//! and then a package, which does not matter.

use super::{Bus, Organisation, Part};
use crate::{Error, Result, formats::text::excerpt};
use std::str::FromStr;

/// How the markings start of old chips whose page is smaller than their part's, and that page.
const SMALL_PAGES: [(&str, u32); 9] = [
    ("24c01a", 2),
    ("24c02a", 2),
    ("x24c01a", 4),
    ("x24c02", 4),
    ("24c04a", 8),
    ("st24c04", 8),
    ("st24w04", 8),
    ("st25c04", 8),
    ("st25w04", 8),
];

/// How the markings start of chips that are not named by the usual rule, and their part.
const IRREGULAR: [(&str, &str); 26] = [
    ("ds2431", "ds2431"),
    ("ds2433", "ds2433"),
    ("ds24b33", "ds2433"),
    ("fm24v01", "mb85rc128"),
    ("fm24v02", "mb85rc256"),
    ("fm24v05", "mb85rc512"),
    ("fm24v10", "mb85rc1m"),
    ("fm24vn02", "mb85rc256"),
    ("fm24vn05", "mb85rc512"),
    ("fm24vn10", "mb85rc1m"),
    ("fm24cl04", "mb85rc04"),
    ("fm24cl16", "mb85rc16"),
    ("fm24cl64", "mb85rc64"),
    ("cy15b004j", "mb85rc04"),
    ("cy15e004j", "mb85rc04"),
    ("cy15b016j", "mb85rc16"),
    ("cy15e016j", "mb85rc16"),
    ("cy15b064j", "mb85rc64"),
    ("cy15e064j", "mb85rc64"),
    ("cy15b128j", "mb85rc128"),
    ("cy15b256j", "mb85rc256"),
    ("pcf8582", "24c02"),
    ("br24g1m", "24cm01"),
    ("br24t1m", "24cm01"),
    ("br25g1m", "25m01"),
    ("fm24cl32", "24c32"),
];

/// Prefixes that have digits of their own, and come with densities such as `002`.
const RENESAS: [&str; 2] = ["r1ex", "hn58x"];

const I2C_SERIES: [&str; 16] =
    ["", "c", "lc", "aa", "fc", "cs", "wc", "vl", "a", "g", "l", "s", "t", "w", "x", "xx"];
/// Serial flash is called 25 too, so only these may pass.
const SPI_SERIES: [&str; 6] = ["", "c", "lc", "aa", "cs", "xx"];

/// The 93CS and 93S parts have protection registers, and pins for those.
const MICROWIRE_SERIES: [&str; 9] = ["", "c", "lc", "aa", "a", "g", "h", "l", "xx"];

/// `at24lc256b` is `at`, `24`, `lc`, `256` and `b`.
#[derive(Clone, Copy, Default)]
struct Marking<'a> {
    maker: &'a str,
    family: &'a str,
    series: &'a str,
    density: &'a str,
    suffix: &'a str,
}

impl<'a> Marking<'a> {
    fn split(name: &'a str) -> Option<Self> {
        let prefix = RENESAS.into_iter().find(|prefix| name.starts_with(prefix));
        let start = prefix.map(str::len).or(name.find(|c: char| c.is_ascii_digit()))?;
        let (maker, rest) = name.split_at(start);
        let (family, rest) = rest.split_at_checked(2)?;
        let digits = rest.find(|c: char| c.is_ascii_digit())?;
        let end = digits + rest[digits..].bytes().take_while(u8::is_ascii_digit).count();
        let (series, density) =
            rest[..end].split_at(digits - usize::from(rest[..digits].ends_with('m')));
        Some(Self {
            maker: maker.trim_end_matches('-'),
            family,
            series,
            density,
            suffix: &rest[end..],
        })
    }

    /// The bus, whether it is an FRAM, and the density as the table of parts spells it.
    fn key(self) -> Option<(Bus, bool, &'a str)> {
        let Self { maker, family, series, density, .. } = self;
        let (bus, is_fram) = match (maker, family, series) {
            ("ds" | "nrf", ..) => return None,
            // ST's old 25 series is a 24xx for lower voltages.
            ("st", "25", "c" | "w") => (Bus::I2c, false),
            ("mb", "85", "rc") => (Bus::I2c, true),
            (_, "24", _) if I2C_SERIES.contains(&series) => (Bus::I2c, false),
            // The EEPROMs of memory modules.
            (_, "34", "c" | "lc" | "aa" | "e" | "vl") if density == "02" => (Bus::I2c, false),
            (_, "25" | "95", _) if SPI_SERIES.contains(&series) => (Bus::Spi, false),
            (_, "93", _) if MICROWIRE_SERIES.contains(&series) => (Bus::Microwire, false),
            // Rohm's and Seiko's series have letters that mean flash elsewhere.
            ("br", "25", "a" | "g" | "h" | "l" | "s") | ("s", "25", "a") => (Bus::Spi, false),
            _ => return None,
        };
        let is_padded = RENESAS.contains(&maker) && density.len() == 3;
        let density = density.strip_prefix('0').filter(|_| is_padded).unwrap_or(density);
        // With no series, 2516 and 2532 are parallel EPROMs.
        let is_short =
            bus == Bus::Spi && (!series.is_empty() || density == "02" || RENESAS.contains(&maker));
        let density = match (bus, density) {
            (Bus::I2c, "014") => "01",
            (Bus::I2c, "024" | "025") => "02",
            (Bus::I2c, "1024") => "m01",
            (_, "01") if is_short => "010",
            (_, "02") if is_short => "020",
            (_, "04") if is_short => "040",
            (_, "08") if is_short => "080",
            (_, "16") if is_short => "160",
            (_, "32") if is_short => "320",
            (_, "64") if is_short => "640",
            _ => density,
        };
        Some((bus, is_fram, density))
    }

    /// Only Microchip's letters tell: other makers count revisions with the same ones.
    fn organisation(self) -> Option<Organisation> {
        match (self.maker, self.family, self.suffix.chars().next()) {
            ("", "93", Some('a')) => Some(Organisation::Bytes),
            ("", "93", Some('b')) => Some(Organisation::Words),
            _ => None,
        }
    }

    /// What to do with a chip that is known to be of another kind.
    fn other_kind(self) -> Option<&'static str> {
        let is_flash =
            self.series.starts_with(['b', 'd', 'f', 'l', 'p', 'q', 's', 't', 'u', 'v', 'w', 'x']);
        Some(match (self.maker, self.family, self.series) {
            ("ds", "24" | "25" | "28", _) => {
                "of the 1-Wire chips, the DS2431 and DS2433 are known; `led-sign onewire transfer` reaches any"
            }
            ("mb", "85", "rs") | ("fm", "25", "cl" | "l" | "v" | "w") => {
                "that is an SPI FRAM; name the 25xx of its size from `led-sign eeprom list`, and \
                 check that it takes 5 V"
            }
            ("st", "25", _) | ("at", "25", "p") => return None,
            (_, "25", _) if is_flash && self.series != "lc" => FLASH,
            (_, "26" | "45", _) | ("mx", "25", _) => FLASH,
            (_, "27" | "28" | "29" | "39" | "49", _) | ("tms", "25", _) => {
                "that is a parallel memory, which needs more pins than a Nano has"
            }
            (_, "93", _) => "of the Microwire EEPROMs, the plain 93C46 to 93C86 are known",
            (_, "23", _) => "that is an SRAM or a mask ROM, not an EEPROM",
            _ => return None,
        })
    }

    /// The part whose density this is with two digits swapped. Any other may have another size.
    fn mistyped(self) -> Option<Part> {
        let (bus, is_fram, typed) = self.key()?;
        let is_swapped = |density: &str| {
            (1..typed.len()).any(|at| {
                let mut digits = typed.as_bytes().to_vec();
                digits.swap(at - 1, at);
                digits == density.as_bytes()
            })
        };
        Part::all().find(|part| {
            key_of(part.name)
                .is_some_and(|key| (key.0, key.1) == (bus, is_fram) && is_swapped(key.2))
        })
    }
}

const FLASH: &str = "that is a flash chip for 3.3 V or less, which the Nano's 5 V destroys; with a \
                     level shifter, use `led-sign serprog` with flashrom";

fn key_of(name: &str) -> Option<(Bus, bool, &str)> {
    Marking::split(name)?.key()
}

/// A part that is addressed as a show's storage or a 25xx is, for a profile or `setup`.
impl FromStr for Part {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match Self::from_marking(text)? {
            part if part.takes_whole_pages() => Err(Error::input(format!(
                "a {part} is a {} part, which cannot hold the show",
                part.bus.name()
            ))
            .next("use a 24xx part such as 24lc256")),
            part => Ok(part),
        }
    }
}

impl Part {
    /// Any part, by what is printed on it.
    pub fn from_marking(text: &str) -> Result<Self> {
        let typed = text.trim().to_ascii_lowercase().replace(['‐', '‑', '–', '−'], "-");
        // A space may follow the maker's letters, or come before the package.
        let name = match typed.split_once(' ') {
            Some((maker, rest)) if !maker.contains(char::is_numeric) => [maker, rest].concat(),
            _ => typed,
        };
        if name.strip_prefix("x24c01").is_some_and(|rest| !rest.starts_with('a')) {
            return Err(Error::input("an X24C01 has no I2C address, and is not supported")
                .next("if the chip is marked X24C01A, name that"));
        }
        let irregular = IRREGULAR.into_iter().find(|(start, _)| name.starts_with(start));
        let regular = irregular.map_or(name.as_str(), |(_, part)| part);
        let key = key_of(regular);
        let matches =
            |part: &Self| part.name == regular || key.is_some() && key_of(part.name) == key;
        let marking = Marking::split(&name).unwrap_or_default();
        if let Some(part) = Self::all().find(matches) {
            let part = marking.organisation().map_or(part, |fixed| part.organised(fixed));
            let old = SMALL_PAGES.into_iter().find(|(start, _)| name.starts_with(start));
            return Ok(Self { page: old.map_or(part.page, |(_, page)| page), ..part });
        }
        let guess = marking.mistyped().map(|part| format!("did you mean `{part}`? "));
        let list = guess.unwrap_or_default() + "`led-sign eeprom list` shows every part";
        Err(Error::input(format!("unknown EEPROM `{}`", excerpt(text)))
            .next(marking.other_kind().map_or(list, String::from)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn other_makers_markings_have_the_bus_and_size_of_their_datasheets() {
        for (markings, bus, kbit) in [
            ("S-24C01CI-J8T1U 24VL014 X24C01AP", Bus::I2c, 1),
            (
                "AT34C02D 34AA02-I/SN M34E02-F PCF8582C-2 NM24C02N FT24C02A-USR R1EX24002A",
                Bus::I2c,
                2,
            ),
            (
                "ST25C04 ST25W04 S-24C04 S‑24C04BDP MB85RC04V FM24CL04B-G FM24C04B CY15E004J-SXE",
                Bus::I2c,
                4,
            ),
            ("BR24T16FJ-WE2 MB85RC16PNF-G FM24CL16B-GTR HT24LC16 IS24C16A", Bus::I2c, 16),
            ("MB85RC64TA FM24CL64B R1EX24064ASAS0A CAV24C64WE-GT3 BR24S64", Bus::I2c, 64),
            ("FM24V01A-G MB85RC128A HN58X24128FPI CY15B128J", Bus::I2c, 128),
            ("MB85RC256V MB85RC256VPNF-G-JNERE1 FM24V02A FM24W256-G S-24C256CI", Bus::I2c, 256),
            ("24LC515 24FC515-I/SM 24AA515T MB85RC512T FM24V05", Bus::I2c, 512),
            ("MB85RC1MT FM24V10-G FM24VN10 BR24G1M-3A CAT24M01WI S-24CM01C", Bus::I2c, 1024),
            ("CAT25C01 S-25C010A BR25L010-W", Bus::Spi, 1),
            ("CAT25C04P X25040 NM25C040", Bus::Spi, 4),
            ("CAT25C16 S-25A160B BR25H160F-2C", Bus::Spi, 16),
            (
                "R1EX25064A HN58X2564 CAT25C64 CAT25C64VI-GT3 CAT25640 BR25S640 IS25C64A",
                Bus::Spi,
                64,
            ),
            ("CAT25M01 25AA1024-I/SM", Bus::Spi, 1024),
        ] {
            for marking in markings.split(' ') {
                let part: Part = marking.parse().unwrap();
                assert_eq!((part.bus, part.size), (bus, kbit * 128), "{marking}");
            }
        }
        for marking in ["AT 24C256", "24LC256 I/P", " 24lc256\n", "24C256 1"] {
            assert_eq!(marking.parse::<Part>().unwrap().name, "24lc256", "{marking}");
        }
    }

    #[test]
    fn only_microchips_a_and_b_fix_a_93xxs_organisation() {
        let markings = ["93LC46A", "93AA86B-I/P", "93C66C", "AT93C46A", "S-93C56B", "93c76"];
        let bits =
            markings.map(|it| Part::from_marking(it).unwrap().organisation.map(|it| it as u8));
        assert_eq!(bits, [Some(8), Some(16), None, None, None, None]);
        assert!("93c46".parse::<Part>().unwrap_err().cause().contains("cannot hold the show"));
    }

    #[test]
    fn a_24lc515_is_two_banks_and_no_24lc512() {
        let part: Part = "24LC515".parse().unwrap();
        let place = |offset| {
            (part.i2c_address(Part::USUAL_ADDRESS, offset).get(), part.offset_bytes(offset))
        };
        assert_eq!([place(0x7FFF), place(0x8001)], [(0x50, vec![0x7F, 0xFF]), (0x54, vec![0, 1])]);
    }

    #[test]
    fn no_part_of_another_kind_or_size_is_suggested() {
        for (markings, advice) in [
            ("28C256 AT28C64B-15PU 27C512 SST39SF010A AM29F040 TMS2532", "parallel"),
            (
                "PM25LV512 MX25L6406E W25Q128JV M25P16 AT45DB161D S25FL128S SST26VF016B A25L010",
                "3.3 V",
            ),
            ("93CS46 M93S56 93C06 93C57", "Microwire"),
            ("DS2432 DS2401 DS2502", "1-Wire"),
            ("MB85RS64V FM25V02", "SPI FRAM"),
            ("23LC512", "SRAM"),
            ("X24C01 X24C01P", "no I2C address"),
            (
                "24C00 24LC21 24LC2048 24LC513 25LC2048 25CSM04 ST24E16 24LC nRF24L01 2532",
                "eeprom list",
            ),
        ] {
            for marking in markings.split(' ') {
                let said = marking.parse::<Part>().unwrap_err().to_string();
                assert!(said.contains(advice) && !said.contains("did you mean"), "{said}");
            }
        }
    }
}
