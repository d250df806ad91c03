//! Someone who runs `led-sign setup`, and knows of the sign only what can be seen on it.

use super::Sandbox;
use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

/// The rows of a matrix, as `#` and `.`.
pub type Rows = Vec<String>;

/// Runs a command, and gives each question to `answer` with the last picture that was printed.
/// Returns the exit code and all of stderr.
pub fn converse(
    user: &Sandbox,
    arguments: &str,
    mut answer: impl FnMut(&str, &Rows) -> String,
) -> (i32, String) {
    let mut command = user.command(arguments);
    let mut child = command.stdin(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let (mut said, mut picture, mut questions) = (String::new(), Rows::new(), 0);
    for line in BufReader::new(child.stderr.take().unwrap()).lines().map(Result::unwrap) {
        said += &format!("{line}\n");
        if line == "The simulated sign shows:" {
            picture.clear();
        } else if !line.is_empty() && line.chars().all(|dot| "#.".contains(dot)) {
            picture.push(line);
        } else if line.ends_with(')') && !line.starts_with("warning") {
            questions += 1;
            assert!(questions < 40, "the questions do not end:\n{said}");
            writeln!(stdin, "{}", answer(&line, &picture)).unwrap();
        }
    }
    (child.wait().unwrap().code().unwrap(), said)
}

/// The true answer to a question about the picture. To any other it is yes, or else Enter.
pub fn look(question: &str, sign: &Rows) -> String {
    let numbers = || modules(sign).iter().map(number).collect::<Option<Vec<u32>>>();
    let seen = if question.contains("Which way") {
        let ways: Vec<_> = modules(sign).iter().map(arrow).collect();
        ways[0].filter(|_| ways.iter().all(|way| *way == ways[0])).map(Into::into)
    } else if question.contains("highest") {
        numbers().map(|numbers| numbers.iter().max().unwrap().to_string())
    } else if question.contains("which end") {
        numbers().map(|numbers| if numbers[0] == 1 { "left" } else { "right" }.into())
    } else if question.contains("Does it read") {
        Some(if reads(sign, question.split('"').nth(1).unwrap()) { "yes" } else { "no" }.into())
    } else {
        Some(if question.contains("(yes") { "yes" } else { "" }.into())
    };
    seen.unwrap_or("none".into())
}

fn columns(rows: &[String], range: std::ops::Range<usize>) -> Rows {
    rows.iter().map(|row| row[range.clone()].to_owned()).collect()
}

fn modules(sign: &Rows) -> Vec<Rows> {
    (0..sign[0].len()).step_by(8).map(|left| columns(sign, left..left + 8)).collect()
}

fn transposed(rows: &[String]) -> Rows {
    (0..rows[0].len()).map(|x| columns(rows, x..x + 1).concat()).collect()
}

/// The shapes between dark columns, each without its dark rows.
fn shapes(rows: &[String]) -> Vec<Rows> {
    let columns = transposed(rows);
    let shapes = columns.split(|column| !column.contains('#')).filter(|shape| !shape.is_empty());
    shapes
        .map(|shape| transposed(shape).into_iter().filter(|row| row.contains('#')).collect())
        .collect()
}

/// An arrow widens from its tip to its barbs, and then has a thin shaft.
fn arrow(module: &Rows) -> Option<&'static str> {
    [(module.clone(), "up", "down"), (transposed(module), "left", "right")].into_iter().find_map(
        |(lines, forward, backward)| {
            let widths = lines.iter().map(|line| line.matches('#').count());
            match widths.filter(|&width| width > 0).collect::<Vec<_>>()[..] {
                [2, 4, 6, 2, 2, 2] => Some(forward),
                [2, 2, 2, 6, 4, 2] => Some(backward),
                _ => None,
            }
        },
    )
}

fn number(module: &Rows) -> Option<u32> {
    let digits = [
        "### .#. ### ### #.# ### ### ### ### ###",
        "#.# ##. ..# ..# #.# #.. #.. ..# #.# #.#",
        "#.# .#. ### ### ### ### ### ..# ### ###",
        "#.# .#. #.. ..# ..# ..# #.# ..# #.# ..#",
        "### ### ### ### ..# ### ### ..# ### ###",
    ];
    let digits = shapes(&digits.map(|row| row.replace(' ', ".")));
    let value = |shape: &Rows| digits.iter().position(|digit| digit == shape);
    shapes(module).iter().try_fold(0, |number, shape| Some(10 * number + value(shape)? as u32))
}

/// Whether the sign has this text and nothing else: letters of the normal font, and tall brackets.
fn reads(sign: &Rows, text: &str) -> bool {
    let font = led_sign::testing::formats::font::Font::builtin("normal").unwrap();
    let glyph = |character| match character {
        '[' => &[0xFF, 0x81],
        ']' => &[0x81, 0xFF],
        letter => font.glyph(letter).unwrap(),
    };
    let dots = text.chars().map(glyph).collect::<Vec<&[u16]>>().join(&0);
    let row = |y: u8| dots.iter().map(|column| ['.', '#'][usize::from(column >> y & 1)]).collect();
    shapes(sign) == shapes(&(0..8).map(row).collect::<Rows>())
}
