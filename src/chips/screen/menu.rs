//! A page with one button for each of a list of items.

use super::{Canvas, Page, TextSize, text::showable, theme};
use crate::{Error, Result, formats::font::Substitutions};
use embedded_graphics::{prelude::*, primitives::Rectangle};

/// Any more, and the buttons are too small for a finger.
const MAX_ITEMS: usize = 12;
/// About 7 mm.
const LEAST_HEIGHT: u32 = 40;
const PADDING: Size = Size::new(12, 4);

/// Buttons that fill the screen.
#[derive(Debug)]
pub struct Menu {
    size: Size,
    title: String,
    buttons: Vec<Rectangle>,
    text_size: TextSize,
    labels: Vec<Vec<String>>,
}

impl Menu {
    /// Lays out `items` row by row, in as few columns and as large letters as fit.
    pub fn new(
        size: Size,
        title: &str,
        items: &[String],
        substitutions: &mut Substitutions,
    ) -> Result<Self> {
        if !(1..=MAX_ITEMS).contains(&items.len()) {
            let cause = format!("a menu has 1 to {MAX_ITEMS} items, not {}", items.len());
            return Err(Error::input(cause).next("split it, with an item that leads to the rest"));
        }
        let title = showable(title, substitutions).replace('\n', " ");
        let items: Vec<String> = items.iter().map(|item| showable(item, substitutions)).collect();

        let (body, count) = (theme::body(size, !title.is_empty()), items.len() as u32);
        let most_rows = (body.size.height + theme::GAP) / (LEAST_HEIGHT + theme::GAP);
        let buttons = theme::grid(body, count.div_ceil(most_rows), count);
        let room = buttons[0].size - PADDING;
        let text_size = [TextSize(3), TextSize(2)]
            .into_iter()
            .find(|&size| items.iter().all(|item| fits(item, size, room)))
            .unwrap_or(TextSize(1));
        let labels = items.iter().map(|item| label(item, text_size, room)).collect();
        Ok(Self { size, title, buttons, text_size, labels })
    }
}

/// Whether all of `item` is shown, with no word broken.
fn fits(item: &str, size: TextSize, room: Size) -> bool {
    let cells = room.component_div(size.cell());
    size.wrap(item, room.width).len() <= cells.height as usize
        && item.split_whitespace().all(|word| word.chars().count() <= cells.width as usize)
}

fn label(item: &str, size: TextSize, room: Size) -> Vec<String> {
    let cells = room.component_div(size.cell());
    let mut lines = size.wrap(item, room.width);
    if lines.len() > cells.height as usize {
        let rest = lines.split_off(cells.height as usize - 1).join(" ");
        lines.push(theme::shortened(&rest, cells.width as usize));
    }
    lines
}

impl Page for Menu {
    fn buttons(&self) -> Vec<Rectangle> {
        self.buttons.clone()
    }

    fn draw(&self, held: Option<usize>) -> Canvas {
        let mut canvas = theme::page(self.size, &self.title, theme::BLUE);
        for (index, (&area, lines)) in self.buttons.iter().zip(&self.labels).enumerate() {
            let label = (self.text_size, lines.as_slice());
            theme::button(&mut canvas, area, label, theme::BLUE, held == Some(index));
        }
        canvas
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn buttons_are_on_the_screen_apart_and_large_enough_for_a_finger() {
        for size in [Size::new(240, 320), Size::new(320, 240)] {
            for (count, title) in (1..=MAX_ITEMS).flat_map(|count| [(count, ""), (count, "Title")])
            {
                let items = vec!["a label far too long for any button ".repeat(9); count];
                let menu = Menu::new(size, title, &items, &mut Substitutions::default()).unwrap();
                let screen = Rectangle::new(Point::zero(), size);
                for (index, button) in menu.buttons.iter().enumerate() {
                    assert_eq!(screen.intersection(button), *button);
                    assert!(button.size.width.min(button.size.height) >= LEAST_HEIGHT);
                    let mut others = menu.buttons[..index].iter();
                    assert!(others.all(|other| other.intersection(button).is_zero_sized()));
                    assert!(menu.labels[index].len() as u32 * 10 <= button.size.height);
                }
            }
        }
    }
}
