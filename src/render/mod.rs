//! What a display shows, and drawings of it: as plain text, for a terminal, and as PNG or GIF.

mod art;
mod encode;
mod layout;
mod lcd;
mod lzw;
mod raster;
mod terminal;
mod timing;

pub use encode::{gif, png};
pub use lcd::Lcd;
pub use terminal::Terminal;

use std::time::Duration;

/// What a person looking at a display sees.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    /// What is lit. Compare this to leave brightness out.
    pub face: Face,
    /// For how much of its turn a lit LED is on, in per cent. An LCD has 100.
    pub brightness: u8,
}

/// What is lit on a display.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Face {
    /// A matrix of LEDs.
    Matrix(Matrix),
    /// Seven-segment digits.
    SevenSegment(SevenSegment),
    /// Sixteen-segment digits, left to right. Bit 0 is segment `a` and bit 15 is `p`:
    ///
    /// ```text
    ///  a   b
    /// c d e f g
    ///  h   i
    /// j k l m n
    ///  o   p
    /// ```
    SixteenSegment(Vec<u16>),
    /// The PM6025.
    Glass(Glass),
    /// A character LCD.
    Lcd(Lcd),
}

/// A matrix of LEDs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix {
    /// The number of rows, up to 32.
    pub height: u8,
    /// Left to right. Bit 0 is the top row.
    pub columns: Vec<u32>,
}

impl Matrix {
    /// A matrix whose LED in column `x` from the left and row `y` from the top is `lit(x, y)`.
    pub fn from_fn(width: usize, height: u8, lit: impl Fn(usize, usize) -> bool) -> Self {
        let column = |x| (0..height).fold(0, |bits, y| bits | u32::from(lit(x, y.into())) << y);
        Self { height, columns: (0..width).map(column).collect() }
    }

    /// Whether an LED is lit. Places off the matrix are not.
    pub fn is_lit(&self, x: usize, y: usize) -> bool {
        y < self.height.into() && self.columns.get(x).is_some_and(|column| column >> y & 1 != 0)
    }
}

/// A row of seven-segment digits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SevenSegment {
    /// Left to right. Bit 0 is segment `a`, bit 6 is `g` and bit 7 is the point.
    pub digits: Vec<u8>,
    /// The LED above each digit of an LED&KEY board; empty on other boards.
    pub leds: Vec<bool>,
}

/// The glass of the PM6025.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Glass {
    /// Rows 1 and 2, left to right, as in `SevenSegment`. A point follows its digit.
    pub digits: [[u8; 13]; 2],
    /// The tail under each of those points, which makes it a comma.
    pub tails: [[bool; 13]; 2],
    /// Row 3, left to right, as in [`Face::SixteenSegment`].
    pub characters: [u16; 14],
    /// The side symbols, in the order of [`Glass::SYMBOLS`].
    pub symbols: [bool; 9],
    /// The time from one blink to the next. The other fields hold the lit half of it.
    pub blink: Option<Duration>,
}

impl Glass {
    /// The names of the side symbols.
    pub const SYMBOLS: [&str; 9] =
        ["zero", "net", "balance", "battery", "v1", "v2", "v3", "v4", "v5"];
}

impl Picture {
    /// Whether nothing is lit.
    pub fn is_blank(&self) -> bool {
        match &self.face {
            Face::Matrix(matrix) => matrix.columns.iter().all(|&column| column == 0),
            Face::SevenSegment(SevenSegment { digits, leds }) => {
                digits.iter().all(|&digit| digit == 0) && !leds.contains(&true)
            }
            Face::SixteenSegment(digits) => digits.iter().all(|&digit| digit == 0),
            Face::Glass(glass) => *glass == Glass { blink: glass.blink, ..Glass::default() },
            Face::Lcd(lcd) => lcd.codes.iter().flatten().all(|&code| lcd.dots(code) == [0; 8]),
        }
    }

    /// Plain lines of equal length: `#` and `.` for a matrix, drawn segments for digits, and the
    /// text of a character LCD.
    pub fn rows(&self) -> Vec<String> {
        let rows = art::plain(&self.face);
        rows.iter().map(|row| row.iter().map(|cell| cell.plain()).collect()).collect()
    }
}

impl From<Face> for Picture {
    /// At full brightness.
    fn from(face: Face) -> Self {
        Self { face, brightness: 100 }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_matrix_is_rows_of_dots_and_hashes() {
        let picture = Picture::from(Face::Matrix(Matrix { height: 3, columns: vec![1, 6, 0, 4] }));
        assert_eq!(picture.rows(), ["#...", ".#..", ".#.#"]);
        assert!(!picture.is_blank());
    }

    #[test]
    fn seven_segment_digits_are_drawn_with_their_points_and_leds() {
        let digits = vec![0x76, 0x3F, 0x38 | 0x80, 0x77];
        let leds = vec![true, false, false, true];
        let picture = Picture::from(Face::SevenSegment(SevenSegment { digits, leds }));
        #[rustfmt::skip]
        assert_eq!(picture.rows(), [
            " *           *  ",
            "     _       _  ",
            "|_| | | |   |_| ",
            "| | |_| |_ .| | ",
        ]);
    }

    #[test]
    fn sixteen_segment_digits_follow_the_lettered_diagram() {
        let segments = |letters: &str| letters.bytes().map(|letter| 1 << (letter - b'a')).sum();
        let picture = Picture::from(Face::SixteenSegment(vec![segments("abcghijm"), 0xFFFF]));
        #[rustfmt::skip]
        assert_eq!(picture.rows(), [
            r" - -   - -  ",
            r"|   | |\|/| ",
            r" - -   - -  ",
            r"|  \  |/|\| ",
            r"       - -  ",
        ]);
    }

    #[test]
    fn a_blinking_glass_with_nothing_on_it_is_blank() {
        let mut glass = Glass { blink: Some(Duration::from_secs(1)), ..Glass::default() };
        assert!(Picture::from(Face::Glass(glass.clone())).is_blank());
        glass.symbols[1] = true;
        let picture = Picture::from(Face::Glass(glass));
        assert!(!picture.is_blank());
        let status = picture.rows().pop().unwrap();
        assert_eq!(status.split_whitespace().collect::<Vec<_>>(), ["net", "blinking"]);
    }
}
