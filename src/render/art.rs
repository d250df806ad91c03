//! Faces as grids of characters.

use super::{Face, Glass, Matrix, SevenSegment};

/// One place in a grid.
#[derive(Clone, Copy, Debug)]
pub struct Cell {
    /// What the element looks like, whether or not it is lit.
    pub shape: char,
    /// What stands for it when it is dark and there is no colour to say so.
    pub dark: char,
    /// Whether it is lit.
    pub lit: bool,
}

impl Cell {
    /// A place with no element.
    pub const GAP: Self = Self::new(' ', false);

    /// An element that cannot be seen when it is dark.
    pub const fn new(shape: char, lit: bool) -> Self {
        Self { shape, dark: ' ', lit }
    }

    /// The character where there is no colour.
    pub const fn plain(self) -> char {
        if self.lit { self.shape } else { self.dark }
    }
}

/// Lines of cells.
pub type Grid = Vec<Vec<Cell>>;

/// The lines of one digit: the segment in each place (`a` is bit 0), and how it is drawn.
pub type Stencil = [(&'static str, &'static str)];

#[rustfmt::skip]
const SEVEN: &Stencil = &[
    (" a  ", " _  "),
    ("fgb ", "|_| "),
    ("edch", "|_|."),
];

#[rustfmt::skip]
const SIXTEEN: &Stencil = &[
    (" a b  ", r" - -  "),
    ("cdefg ", r"|\|/| "),
    (" h i  ", r" - -  "),
    ("jklmn ", r"|/|\| "),
    (" o p  ", r" - -  "),
];

/// The face in plain characters.
pub fn plain(face: &Face) -> Grid {
    match face {
        Face::Matrix(matrix) => dots(matrix, |lit| [Cell { shape: '#', dark: '.', lit }]),
        Face::SevenSegment(digits) => seven_segment(digits, SEVEN, '*'),
        Face::SixteenSegment(digits) => segments(digits, SIXTEEN),
        Face::Glass(glass) => self::glass(glass, SIXTEEN),
        Face::Lcd(lcd) => {
            let cell = |&code: &u8| Cell::new(lcd.character(code), true);
            lcd.codes.iter().map(|row| row.iter().map(cell).collect()).collect()
        }
    }
}

/// A matrix with `N` cells for each LED.
pub fn dots<const N: usize>(matrix: &Matrix, led: impl Fn(bool) -> [Cell; N]) -> Grid {
    let row = |y| (0..matrix.columns.len()).flat_map(|x| led(matrix.is_lit(x, y))).collect();
    (0..matrix.height.into()).map(row).collect()
}

/// Digits side by side.
pub fn segments<T: Copy + Into<u16>>(digits: &[T], stencil: &Stencil) -> Grid {
    let line = |&(letters, shapes): &(&'static str, &'static str)| {
        let cells = |&digit: &T| {
            letters.bytes().zip(shapes.chars()).map(move |(letter, shape)| {
                Cell::new(shape, letter != b' ' && digit.into() >> (letter - b'a') & 1 != 0)
            })
        };
        digits.iter().flat_map(cells).collect()
    };
    stencil.iter().map(line).collect()
}

/// Digits under their LEDs, if they have any.
pub fn seven_segment(face: &SevenSegment, stencil: &Stencil, led: char) -> Grid {
    let mut grid = segments(&face.digits, stencil);
    if !face.leds.is_empty() {
        let pitch = stencil[0].0.len();
        let above = |&lit: &bool| {
            (0..pitch).map(move |x| if x == 1 { Cell::new(led, lit) } else { Cell::GAP })
        };
        grid.insert(0, face.leds.iter().flat_map(above).collect());
    }
    grid
}

/// The three rows, flush right, above a line of symbols.
pub fn glass(glass: &Glass, characters: &Stencil) -> Grid {
    let mut grid = Grid::new();
    for (digits, tails) in glass.digits.iter().zip(&glass.tails) {
        let mut row = segments(digits, SEVEN);
        let points = row[2].iter_mut().filter(|cell| cell.shape == '.');
        for (point, _) in points.zip(tails).filter(|(_, tail)| **tail) {
            *point = Cell::new(',', true);
        }
        grid.extend(row);
    }
    grid.extend(segments(&glass.characters, characters));

    let mut words = Vec::new();
    let mut spell = |word: &str, lit| {
        words.extend(word.chars().map(|letter| Cell::new(letter, lit)));
        words.push(Cell::GAP);
    };
    Glass::SYMBOLS.iter().zip(&glass.symbols).for_each(|(word, &lit)| spell(word, lit));
    spell("blinking", glass.blink.is_some());
    grid.push(words);

    let width = grid.iter().map(Vec::len).max().unwrap_or(0);
    grid.into_iter().map(|row| [vec![Cell::GAP; width - row.len()], row].concat()).collect()
}
