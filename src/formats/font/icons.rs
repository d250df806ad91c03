//! The icons and sprites that come with the tool. All have eight rows.

use super::Column;
use std::sync::LazyLock;

/// The rows of an icon or a sprite.
pub const HEIGHT: u8 = 8;

/// An icon, or one pose of a sprite.
#[derive(Debug)]
pub struct Art {
    /// What a message file calls it.
    pub name: &'static str,
    /// The characters that show it.
    pub emoji: &'static str,
    /// From the left.
    pub columns: Vec<Column>,
}

/// Every icon, by subject.
pub static ICONS: LazyLock<Vec<Art>> = LazyLock::new(|| read(include_str!("builtin/icons.txt")));
/// The poses of each sprite in turn. They face right.
pub static SPRITES: LazyLock<Vec<Art>> =
    LazyLock::new(|| read(include_str!("builtin/sprites.txt")));

/// Those of these that have a name, in any letter case and with any separator.
pub fn named<'a>(all: &'a [Art], name: &str) -> Vec<&'a Art> {
    let name = name.replace(['_', ' '], "-");
    all.iter().filter(|art| art.name.eq_ignore_ascii_case(&name)).collect()
}

/// The icon that a character shows.
pub fn of_emoji(character: char) -> Option<&'static Art> {
    // Most text has none, and then the drawings are never read.
    (character >= '\u{2100}').then(|| ICONS.iter().find(|icon| icon.emoji.contains(character)))?
}

/// Each block is a line of labels such as `cup=☕`, and the drawings side by side under it.
fn read(source: &'static str) -> Vec<Art> {
    let is_drawing =
        |line: &&str| !["//", "height ", "gap "].iter().any(|start| line.starts_with(start));
    let lines: Vec<&str> =
        source.lines().filter(|line| !line.trim().is_empty()).filter(is_drawing).collect();
    let mut all = Vec::new();
    for block in lines.chunks(1 + usize::from(HEIGHT)) {
        for (index, label) in block[0].split_whitespace().enumerate() {
            let (name, emoji) = label.split_once('=').unwrap_or((label, ""));
            let mut columns = Vec::new();
            for (y, row) in
                block[1..].iter().filter_map(|line| line.split_whitespace().nth(index)).enumerate()
            {
                columns.resize(row.len(), 0);
                columns
                    .iter_mut()
                    .zip(row.bytes())
                    .for_each(|(column, dot)| *column |= Column::from(dot == b'#') << y);
            }
            all.push(Art { name, emoji, columns });
        }
    }
    all
}

/// Drawings of eight rows on a display of `rows`: in the middle, at twice their size if `is_large`, or
/// without the top or bottom rows that they need least.
pub fn fit(poses: &[&Art], rows: u8, is_large: bool) -> Vec<Vec<u32>> {
    let (is_large, all) =
        (is_large && rows >= 2 * HEIGHT, poses.iter().flat_map(|pose| &pose.columns));
    let kept = |top: &u8| {
        all.clone()
            .map(|column| (column >> top & !(Column::MAX << rows.min(HEIGHT))).count_ones())
            .sum::<u32>()
    };
    let top = (0..=HEIGHT.saturating_sub(rows)).rev().max_by_key(kept).unwrap_or(0);
    let margin = rows.saturating_sub(if is_large { 2 * HEIGHT } else { HEIGHT }) / 2;
    let place = |column: Column| u32::from(column) >> top << margin & u32::MAX >> (32 - rows);
    let columns =
        |pose: &&Art| if is_large { enlarge(&pose.columns) } else { pose.columns.clone() };
    poses.iter().map(|pose| columns(pose).into_iter().map(place).collect()).collect()
}

/// Doubles a drawing of eight rows. Where two dots touch at a corner the gap is filled, so that slopes
/// stay lines.
pub(super) fn enlarge(columns: &[Column]) -> Vec<Column> {
    let is_lit = |x: isize, y: isize| {
        let column = usize::try_from(x).ok().and_then(|x| columns.get(x));
        (0..8).contains(&y) && column.is_some_and(|column| column >> y & 1 == 1)
    };
    let dot = |x: isize, y: isize| {
        let (across, down) = (x / 2 + 2 * (x % 2) - 1, y / 2 + 2 * (y % 2) - 1);
        is_lit(x / 2, y / 2)
            || is_lit(across, y / 2) && is_lit(x / 2, down) && !is_lit(across, down)
    };
    (0..2 * columns.len() as isize)
        .map(|x| (0..16).map(|y| Column::from(dot(x, y)) << y).sum::<Column>())
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::BTreeSet;

    #[test]
    fn no_two_icons_share_a_name_an_emoji_or_their_dots() {
        let distinct =
            |key: fn(&Art) -> String| ICONS.iter().map(key).collect::<BTreeSet<_>>().len();
        assert!(ICONS.len() >= 64);
        assert_eq!(
            [distinct(|icon| icon.name.into()), distinct(|icon| format!("{:?}", icon.columns))],
            [ICONS.len(); 2]
        );
        for icon in ICONS.iter() {
            assert!(
                icon.emoji.chars().all(|emoji| of_emoji(emoji).unwrap().name == icon.name),
                "{}",
                icon.name
            );
            assert!(icon.columns[0] != 0 && icon.columns.last() != Some(&0), "{}", icon.name);
        }
    }

    #[test]
    fn every_sprite_moves_and_keeps_its_width() {
        let sprites: Vec<_> = SPRITES.chunk_by(|pose, next| pose.name == next.name).collect();
        assert!(sprites.len() >= 8);
        for poses in sprites {
            assert!(poses.len() >= 2 && poses[0].columns != poses[1].columns, "{}", poses[0].name);
            assert!(poses.iter().all(|pose| pose.columns.len() == poses[0].columns.len()));
        }
    }

    #[test]
    fn a_slope_is_enlarged_to_a_slope_and_a_corner_to_a_corner() {
        assert_eq!(enlarge(&[0b01, 0b10]), [0b0011, 0b0111, 0b1110, 0b1100]);
        assert_eq!(enlarge(&[0b11, 0b10]), [0b1111, 0b1111, 0b1100, 0b1100]);
    }

    #[test]
    fn seven_rows_lose_the_emptier_end() {
        let fitted =
            |column| fit(&[&Art { name: "", emoji: "", columns: vec![column] }], 7, false)[0][0];
        assert_eq!([fitted(0x7F), fitted(0xFE), fitted(0x3C)], [0x7F, 0x7F, 0x3C]);
    }
}
