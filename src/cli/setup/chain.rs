//! The questions that settle a chain of MAX7219 matrices: four about pictures, and a fifth that checks
//! the result. Those about several rows come in between, and the pictures are then read in the first row.
//!
//! Until its length is known the chain is driven as the longest there can be, so every real module
//! gets its own picture and the rest fall off the far end. The arrows are the same on all modules,
//! so they can be read whatever the order. The numbers come once the wiring is known, so they are upright.

use super::dialogue::{Dialogue, is_short_for, unfit};
use super::{board::Board, draft::Draft, patterns};
use crate::profile::{Display, Wiring};
use crate::{Error, ErrorKind, Result, cli::common::counted, sign::Sign};

const MOST_MODULES: u8 = 32;

#[derive(Clone, Copy, PartialEq)]
enum Direction {
    Up,
    Down,
    Left,
    Right,
}

impl Direction {
    fn is_vertical(self) -> bool {
        matches!(self, Self::Up | Self::Down)
    }
}

/// The keys of `[display]` that the questions settle.
#[derive(Clone, Copy)]
struct Chain {
    modules: u8,
    wiring: &'static str,
    first_module: &'static str,
    rows: u8,
    first_row: &'static str,
    layout: &'static str,
}

impl Chain {
    /// What is driven while nothing is known. Its pictures start at the module nearest the Nano.
    const LONGEST: Self = Self {
        modules: MOST_MODULES,
        wiring: "fc16",
        first_module: "left",
        rows: 1,
        first_row: "bottom",
        layout: "zigzag",
    };

    fn put_in(self, draft: &Draft) -> Result<Draft> {
        let mut settings = vec![
            ("rows", "1".into()),
            ("modules", self.modules.to_string()),
            ("wiring", format!("{:?}", self.wiring)),
            ("first_module", format!("{:?}", self.first_module)),
        ];
        if self.rows > 1 {
            settings.extend([
                ("rows", self.rows.to_string()),
                ("first_row", format!("{:?}", self.first_row)),
                ("layout", format!("{:?}", self.layout)),
            ]);
        }
        draft.with("display", &settings)
    }

    fn sign(self, draft: &Draft) -> Result<Sign> {
        Sign::of(self.put_in(draft)?.profile())
    }
}

/// Asks until the sign is readable, and puts the answers in the draft.
pub fn settle<'a>(board: &mut Board<'a>, user: &mut Dialogue<'a>, draft: &mut Draft) -> Result<()> {
    user.say("Now look at the sign, held the way up that it will hang.");
    let longest = Chain::LONGEST.sign(draft)?;
    let stack = ask_rows(user)?;
    let mut questions = Questions { board, user, draft, stack };
    let found = questions.until_readable();
    let restored = board.restore(&longest, found.is_ok());
    let chain = found?;
    restored?;
    *draft = chain.put_in(draft)?;
    let Chain { modules, wiring, first_module, rows, layout, .. } = chain;
    let rows = if rows > 1 { format!(" in {rows} {layout} rows") } else { String::new() };
    let modules = counted(modules.into(), "module") + &rows;
    user.say(format!("The sign has {modules}, wired as {wiring} and fed from the {first_module}."));
    Ok(())
}

/// The chain so far: how many rows it has, and which comes first.
fn ask_rows(user: &mut Dialogue) -> Result<Chain> {
    let rows = user.word(
        "How many rows of modules has it?",
        &[("1", 1), ("2", 2), ("3", 3), ("4", 4)],
        Some("1"),
    )?;
    let mut chain = Chain { rows, ..Chain::LONGEST };
    if rows > 1 {
        let ends = [("bottom", "bottom"), ("top", "top")];
        chain.first_row = user.word("Which row is wired to the Nano?", &ends, None)?;
        user.say(format!("Until the last question, look only at the {} row.", chain.first_row));
    }
    Ok(chain)
}

struct Questions<'a, 'b> {
    board: &'a mut Board<'b>,
    user: &'a mut Dialogue<'b>,
    draft: &'a Draft,
    stack: Chain,
}

impl Questions<'_, '_> {
    fn until_readable(&mut self) -> Result<Chain> {
        loop {
            let Some(first) =
                self.arrows("1 of 5. Which way do the arrows point?", patterns::ARROW_UP)?
            else {
                self.check_wires()?;
                continue;
            };
            match self.after_first_arrows(first)? {
                Some(chain) => return Ok(chain),
                None => self
                    .user
                    .say("One of the answers must be off, so here is the first picture again."),
            }
        }
    }

    /// `None` if the sign does not show what the answers so far should give.
    fn after_first_arrows(&mut self, first: Direction) -> Result<Option<Chain>> {
        let second = self.arrows("2 of 5. Which way do they point now?", patterns::ARROW_RIGHT)?;
        let Some(wiring) = second.and_then(|second| wiring(first, second)) else { return Ok(None) };
        let Chain { rows, first_row, .. } = self.stack;
        let is_snake = rows > 1
            && !self.user.confirm("Do the arrows in the next row point the same way?", None)?;
        let Some(row) = self.count_and_order(wiring)? else { return Ok(None) };
        let chain = Chain {
            modules: row.modules * rows,
            rows,
            first_row,
            layout: if is_snake { "snake" } else { "zigzag" },
            ..row
        };

        let (text, columns) = patterns::greeting(row.modules);
        self.board.show(&chain.sign(self.draft)?, &columns.repeat(rows.into()))?;
        let subject = if rows > 1 { "every row" } else { "it" };
        let question =
            format!("5 of 5. Does {subject} read \"{text}\", with nothing missing or extra?");
        Ok(self.user.confirm(&question, None)?.then_some(chain))
    }

    fn arrows(&mut self, question: &str, arrow: [u8; 8]) -> Result<Option<Direction>> {
        self.board.show(&Chain::LONGEST.sign(self.draft)?, &arrow.repeat(MOST_MODULES.into()))?;
        let answers = [
            ("up", Some(Direction::Up)),
            ("down", Some(Direction::Down)),
            ("left", Some(Direction::Left)),
            ("right", Some(Direction::Right)),
            ("none", None),
        ];
        self.user.word(question, &answers, None)
    }

    fn count_and_order(&mut self, wiring: &'static str) -> Result<Option<Chain>> {
        let chain = Chain { wiring, ..Chain::LONGEST };
        let numbers: Vec<u8> = (1..=MOST_MODULES).flat_map(patterns::number).collect();
        self.board.show(&chain.sign(self.draft)?, &numbers)?;
        let most = MOST_MODULES / self.stack.rows;
        let range = format!("1 to {most}");
        let question =
            format!("3 of 5. Each module has a number. Which is the highest? ({range}, none)");
        let highest = self.user.ask(&question, |answer| match answer.parse() {
            Ok(number) if (1..=most).contains(&number) => Ok(Some(number)),
            _ if is_short_for(answer, "none") => Ok(None),
            _ => Err(unfit(
                answer,
                format!("type {range}, or none if they are mirrored or unreadable"),
            )),
        })?;
        let first_module = match highest {
            None => None,
            // A lone module in its row has no order.
            Some(1) => Some("right"),
            Some(_) => {
                let ends = [("left", Some("left")), ("right", Some("right")), ("none", None)];
                self.user.word("4 of 5. At which end is number 1?", &ends, None)?
            }
        };
        Ok(highest.zip(first_module).map(|(modules, first_module)| Chain {
            modules,
            first_module,
            ..chain
        }))
    }

    /// For a sign that shows no arrows. It fails unless the user wants to try again.
    fn check_wires(&mut self) -> Result<()> {
        self.board.close()?;
        let Display::Max7219(display) = self.draft.profile().sign()? else { return Ok(()) };
        let pins = display.serial;
        self.user.say(format!(
            "Every module should show one arrow. Unplug the USB cable, and check:\n\
             - Dark, all lit or random dots: DIN goes to {}, CS to {}, CLK to {},\n  \
               VCC to 5 V and GND to GND, all at the end marked DIN and not DOUT.\n\
             - Only some modules work: look at the joint after the last good one.\n\
             - It flickers or fades: give it its own 5 V supply, and join the grounds.\n\
             - The arrows of a row differ: turn the odd modules, since all must be wired alike.",
            pins.data, pins.latch, pins.clock
        ));
        if self.user.confirm("Is it plugged in and ready to try again?", Some(true))? {
            return Ok(());
        }
        Err(Error::new(ErrorKind::Chip, "the sign shows no arrows, so no profile was written")
            .next(
                "if it is on other pins, run `led-sign init`, set them there, and run setup again",
            ))
    }
}

/// The wiring on which an FC-16's up and right arrows point these ways. The first points at
/// register 1 and the second at bit 0, so they must be at right angles.
fn wiring(first: Direction, second: Direction) -> Option<&'static str> {
    let is_reversed = |direction| matches!(direction, Direction::Down | Direction::Left);
    let seen = Wiring {
        digits_are_rows: first.is_vertical(),
        reverse_digits: is_reversed(first),
        reverse_bits: is_reversed(second),
    };
    let named = Wiring::NAMES.iter().find(|&&(_, wiring)| wiring == seen);
    named.map(|&(name, _)| name).filter(|_| first.is_vertical() != second.is_vertical())
}
