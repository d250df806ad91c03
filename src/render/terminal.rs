//! Pictures for a terminal.

use super::art::{self, Cell, Grid, Stencil};
use super::{Face, Matrix, Picture};

/// What a terminal can show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Terminal {
    /// Whether to use ANSI colours.
    pub colour: bool,
    /// Its width. A wide display is drawn smaller and at last cut off, so that no line wraps.
    pub columns: usize,
}

#[rustfmt::skip]
const SEVEN: &Stencil = &[
    (" aaa  ", " ━━━  "),
    ("f   b ", "┃   ┃ "),
    (" ggg  ", " ━━━  "),
    ("e   c ", "┃   ┃ "),
    (" ddd h", " ━━━ •"),
];

#[rustfmt::skip]
const SIXTEEN: &Stencil = &[
    (" a b   ", " ━ ━   "),
    ("cdefg  ", "┃╲┃╱┃  "),
    (" h i   ", " ━ ━   "),
    ("jklmn  ", "┃╱┃╲┃  "),
    (" o p   ", " ━ ━   "),
];

/// Each side is a thin stroke at the outer edge of its place, so neighbours need no gap.
#[rustfmt::skip]
const SIXTEEN_NARROW: &Stencil = &[
    (" a b ", " ─ ─ "),
    ("cdefg", "▕╲│╱▏"),
    (" h i ", " ─ ─ "),
    ("jklmn", "▕╱│╲▏"),
    (" o p ", " ─ ─ "),
];

/// Numbers in the 256-colour palette.
struct Colours {
    lit: u8,
    dark: u8,
    ground: u8,
}

impl Colours {
    fn of(picture: &Picture) -> Self {
        match &picture.face {
            Face::Lcd(lcd) if lcd.backlight => Self { lit: 16, dark: 148, ground: 148 },
            Face::Lcd(_) => Self { lit: 16, dark: 65, ground: 65 },
            Face::Glass(_) => Self { lit: 16, dark: 250, ground: 251 },
            _ if picture.brightness <= 15 => Self { lit: 124, dark: 235, ground: 16 },
            _ if picture.brightness <= 45 => Self { lit: 160, dark: 235, ground: 16 },
            _ => Self { lit: 196, dark: 235, ground: 16 },
        }
    }

    fn paint(&self, cells: &[Cell]) -> String {
        let mut line = format!("\x1b[48;5;{}m", self.ground);
        let mut pen = None;
        for cell in cells {
            let colour = if cell.lit { self.lit } else { self.dark };
            if cell.shape != ' ' && pen.replace(colour) != Some(colour) {
                line += &format!("\x1b[38;5;{colour}m");
            }
            line.push(cell.shape);
        }
        line + "\x1b[0m"
    }
}

impl Picture {
    /// Lines to print. Their number and width depend on the display, never on what it shows.
    pub fn terminal(&self, terminal: Terminal) -> Vec<String> {
        let colours = Colours::of(self);
        let line = |cells: &Vec<Cell>| {
            let cells = &cells[..cells.len().min(terminal.columns)];
            let plain = cells.iter().map(|cell| cell.plain());
            if terminal.colour { colours.paint(cells) } else { plain.collect() }
        };
        largest_that_fits(&self.face, terminal.columns).iter().map(line).collect()
    }
}

fn largest_that_fits(face: &Face, columns: usize) -> Grid {
    let fits = |grid: &Grid| grid.iter().all(|row| row.len() <= columns);
    let fitting = |grid: Grid| Some(grid).filter(fits);
    match face {
        Face::Matrix(matrix) => {
            fitting(art::dots(matrix, |lit| [Cell { shape: '●', dark: '·', lit }, Cell::GAP]))
                .or_else(|| fitting(half_blocks(matrix)))
                .unwrap_or_else(|| braille(matrix))
        }
        Face::SevenSegment(digits) => {
            fitting(art::seven_segment(digits, SEVEN, '●')).unwrap_or_else(|| art::plain(face))
        }
        Face::SixteenSegment(digits) => art::segments(digits, SIXTEEN),
        Face::Glass(glass) => {
            fitting(art::glass(glass, SIXTEEN)).unwrap_or_else(|| art::glass(glass, SIXTEEN_NARROW))
        }
        Face::Lcd(_) => framed(art::plain(face)),
    }
}

/// One character for each block of LEDs. `shape` gets bit n set if the LED at `places[n]` is lit.
fn packed(matrix: &Matrix, places: &[(usize, usize)], shape: impl Fn(u8) -> char) -> Grid {
    let (across, down) = places.last().map_or((1, 1), |&(x, y)| (x + 1, y + 1));
    let cell = |left: usize, top: usize| {
        let lit = places.iter().rev().map(|(x, y)| matrix.is_lit(left + x, top + y));
        let bits = lit.fold(0, |bits, lit| bits << 1 | u8::from(lit));
        Cell::new(shape(bits), bits != 0)
    };
    let row = |top| (0..matrix.columns.len()).step_by(across).map(|left| cell(left, top)).collect();
    (0..matrix.height.into()).step_by(down).map(row).collect()
}

fn half_blocks(matrix: &Matrix) -> Grid {
    packed(matrix, &[(0, 0), (0, 1)], |bits| [' ', '▀', '▄', '█'][usize::from(bits)])
}

fn braille(matrix: &Matrix) -> Grid {
    let dots = [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)];
    packed(matrix, &dots, |bits| char::from_u32(0x2800 + u32::from(bits)).unwrap_or(' '))
}

fn framed(grid: Grid) -> Grid {
    let edge = |shape| vec![Cell::new(shape, true)];
    let rule = edge('─').repeat(grid.first().map_or(0, Vec::len));
    let mut framed = vec![[edge('┌'), rule.clone(), edge('┐')].concat()];
    framed.extend(grid.into_iter().map(|row| [edge('│'), row, edge('│')].concat()));
    framed.push([edge('└'), rule, edge('┘')].concat());
    framed
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::render::Glass;

    fn diagonal() -> Picture {
        Face::Matrix(Matrix::from_fn(4, 4, |x, y| x == y)).into()
    }

    #[test]
    fn a_matrix_shrinks_to_fit_the_terminal() {
        let lines = |columns| diagonal().terminal(Terminal { colour: false, columns });
        assert_eq!(lines(8), ["● · · · ", "· ● · · ", "· · ● · ", "· · · ● "]);
        assert_eq!(lines(7), ["▀▄  ", "  ▀▄"]);
        assert_eq!(lines(3), ["⠑⢄"]);
        assert_eq!(lines(1), ["⠑"]);
    }

    #[test]
    fn colour_ends_with_each_line_and_shows_brightness() {
        let terminal = Terminal { colour: true, columns: 80 };
        let lines = diagonal().terminal(terminal);
        assert!(lines.iter().all(|line| line.ends_with("\x1b[0m")));
        assert_ne!(lines, Picture { brightness: 3, ..diagonal() }.terminal(terminal));
    }

    #[test]
    fn the_whole_glass_fits_80_columns_and_keeps_its_size() {
        let size = |glass| {
            let terminal = Terminal { colour: false, columns: 80 };
            let lines = Picture::from(Face::Glass(glass)).terminal(terminal);
            lines.iter().map(|line| line.chars().count()).collect::<Vec<_>>()
        };
        let full = Glass { characters: [0xFFFF; 14], symbols: [true; 9], ..Glass::default() };
        assert_eq!(size(full.clone()), size(Glass::default()));
        assert!(size(full).iter().all(|&width| width < 80));
    }
}
