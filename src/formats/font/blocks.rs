//! The block elements, U+2580 to U+259F. They are worked out, since they must fill any cell.

use std::ops::RangeInclusive;

/// All of them.
pub const BLOCKS: RangeInclusive<char> = '▀'..='▟';

/// Their width in the built-in fonts: eight fill four 8 × 8 modules.
pub const WIDTH: u32 = 4;

/// Which of the upper left, upper right, lower left and lower right are lit, from U+2596 on.
const QUADRANTS: [u8; 10] =
    [0b0010, 0b0001, 0b1000, 0b1011, 0b1001, 0b1110, 0b1101, 0b0100, 0b0110, 0b0111];

/// The columns of a block element of at most 32 rows. Bit 0 is the top row.
pub fn columns(block: char, width: u32, height: u32) -> Vec<u32> {
    let column =
        |x| (0..height).map(|y| u32::from(is_lit(block, [x, y], [width, height])) << y).sum();
    (0..width).map(column).collect()
}

/// The same in the size of the built-in fonts.
pub fn glyph(block: char) -> Vec<super::Column> {
    columns(block, WIDTH, 7).into_iter().map(|column| column as super::Column).collect()
}

/// Whether a dot of a block element is lit, in a cell of this width and height.
pub fn is_lit(block: char, [x, y]: [u32; 2], [width, height]: [u32; 2]) -> bool {
    let from_bottom = |eighths: u32| {
        // Seven rows have only seven heights, so the lowest is a dotted row.
        let halves = if height == 7 { (2 * eighths - 2).max(1) } else { halves(eighths, height) };
        is_within(halves, height - 1 - y, x)
    };
    let from_left = |eighths| is_within(halves(eighths, width), x, y);
    let code = u32::from(block);
    match block {
        '▀' => !from_bottom(4),
        '▁'..='█' => from_bottom(code - u32::from('▀')),
        '▉'..='▏' => from_left(u32::from('▐') - code),
        '▐' => !from_left(4),
        '░' => y % 2 == 0 && (x + y / 2) % 2 == 0,
        '▒' => (x + y) % 2 == 0,
        '▓' => y % 2 == 0 || (x + y / 2) % 2 == 0,
        '▔' => y < height.div_ceil(8),
        '▕' => width - 1 - x < width.div_ceil(8),
        '▖'..='▟' => {
            let quadrant = 2 * u8::from(from_bottom(4)) + u8::from(!from_left(4));
            QUADRANTS[(code - u32::from('▖')) as usize] << quadrant & 0b1000 != 0
        }
        _ => false,
    }
}

/// So many eighths of `dots`, in half dots. Eight dots or more need no halves to tell them apart.
fn halves(eighths: u32, dots: u32) -> u32 {
    if dots < 8 { (eighths * dots + 2) / 4 } else { (eighths * dots + 4) / 8 * 2 }
}

/// Whether a bar reaches the dot that is `along` it. A half at its end lights every other dot.
fn is_within(halves: u32, along: u32, across: u32) -> bool {
    2 * along + across % 2 < halves
}
