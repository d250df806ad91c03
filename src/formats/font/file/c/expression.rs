//! Works out C's constant integer expressions.

use super::tokens::Token;

const MAX_DEPTH: usize = 32;

/// The binary operators, from the loosest to the tightest.
const LEVELS: [&[&str]; 10] = [
    &["||"],
    &["&&"],
    &["|"],
    &["^"],
    &["&"],
    &["==", "!="],
    &["<", ">", "<=", ">="],
    &["<<", ">>"],
    &["+", "-"],
    &["*", "/", "%"],
];

const TYPES: [&str; 9] =
    ["uint8_t", "int8_t", "uint16_t", "byte", "char", "int", "unsigned", "signed", "const"];

/// The value of `tokens`, if they are one whole expression.
pub(super) fn evaluate(mut tokens: &[Token]) -> Option<i64> {
    binary(&mut tokens, 0, 0).filter(|_| tokens.is_empty())
}

fn binary(rest: &mut &[Token], loosest: usize, depth: usize) -> Option<i64> {
    let mut left = operand(rest, depth)?;
    while let Some(operator) = rest.first().map(|token| token.text)
        && let Some(level) = LEVELS.iter().position(|level| level.contains(&operator))
        && level >= loosest
    {
        rest.split_off_first();
        left = apply(operator, left, binary(rest, level + 1, depth)?)?;
    }
    Some(left)
}

fn apply(operator: &str, left: i64, right: i64) -> Option<i64> {
    Some(match operator {
        "||" => (left != 0 || right != 0).into(),
        "&&" => (left != 0 && right != 0).into(),
        "|" => left | right,
        "^" => left ^ right,
        "&" => left & right,
        "==" => (left == right).into(),
        "!=" => (left != right).into(),
        "<" => (left < right).into(),
        ">" => (left > right).into(),
        "<=" => (left <= right).into(),
        ">=" => (left >= right).into(),
        "<<" => left.checked_shl(right.try_into().ok()?)?,
        ">>" => left.checked_shr(right.try_into().ok()?)?,
        "+" => left.checked_add(right)?,
        "-" => left.checked_sub(right)?,
        "*" => left.checked_mul(right)?,
        "/" => left.checked_div(right)?,
        _ => left.checked_rem(right)?,
    })
}

fn operand(rest: &mut &[Token], depth: usize) -> Option<i64> {
    let depth = Some(depth + 1).filter(|&depth| depth < MAX_DEPTH)?;
    match rest.split_off_first()?.text {
        "+" => operand(rest, depth),
        "-" => operand(rest, depth)?.checked_neg(),
        "~" => Some(!operand(rest, depth)?),
        "!" => Some((operand(rest, depth)? == 0).into()),
        "(" => {
            let cast = rest.iter().take_while(|token| TYPES.contains(&token.text)).count();
            *rest = &rest[cast..];
            let inside = if cast == 0 { Some(binary(rest, 0, depth)?) } else { None };
            rest.split_off_first().filter(|token| token.text == ")")?;
            inside.or_else(|| operand(rest, depth))
        }
        text => literal(text),
    }
}

/// A number in any of C's bases, Arduino's `B0101`, a character, or a truth value.
pub(super) fn literal(text: &str) -> Option<i64> {
    if let Some(quoted) = text.strip_prefix('\'') {
        return character(quoted.strip_suffix('\'')?);
    }
    let (digits, radix) = match text.as_bytes() {
        b"true" | b"false" => return Some((text == "true").into()),
        [b'0', b'x' | b'X', ..] => (&text[2..], 16),
        [b'0', b'b' | b'B', ..] => (&text[2..], 2),
        [b'B', ..] => (&text[1..], 2),
        [b'0', ..] => (text, 8),
        _ => (text, 10),
    };
    i64::from_str_radix(digits.trim_end_matches(['u', 'U', 'l', 'L']), radix).ok()
}

fn character(inside: &str) -> Option<i64> {
    let code = |text: &str| text.parse::<char>().ok().map(|c| u32::from(c).into());
    let Some(escape) = inside.strip_prefix('\\') else { return code(inside) };
    match escape {
        "\\" | "'" | "\"" | "?" => code(escape),
        "a" | "b" | "t" | "n" | "v" | "f" | "r" => Some(7 + "abtnvfr".find(escape)? as i64),
        _ => match escape.strip_prefix('x') {
            Some(hex) => i64::from_str_radix(hex, 16).ok(),
            None => i64::from_str_radix(escape, 8).ok(),
        },
    }
}
