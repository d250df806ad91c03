//! Sends someone who gives `i2c` the arguments of i2c-tools to the command that takes them.

use crate::{Address, Error, Result, cli::common::buses::split};

const OPTIONS: [&str; 8] = ["-y", "-f", "-a", "-r", "-m", "-v", "-l", "-F"];

/// Refuses the `words` of an `i2c` command that has the options, the bus number or a mode of
/// i2c-tools. Any other error would mislead: the mode `b` is not a byte that lacks its `0x`.
pub fn check(words: &[String]) -> Result<()> {
    let words: Vec<&str> = split(words).collect();
    let mut names = words.iter().enumerate().filter(|(_, word)| **word != "-q");
    let (Some((_, &"i2c")), Some((place, &command))) = (names.next(), names.next()) else {
        return Ok(());
    };
    let tool = match command {
        "scan" | "detect" => "i2cdetect".into(),
        "get" | "set" | "dump" | "transfer" => format!("i2c{command}"),
        _ => return Ok(()),
    };
    // `-q` is i2cdetect's too, and else led-sign's own.
    let kept = |word: &&str| *word != "-q" || tool == "i2cdetect";
    let arguments: Vec<&str> = words[place + 1..].iter().copied().filter(kept).collect();
    let (mut operands, mut rest) = (Vec::new(), arguments.iter().enumerate());
    let mut first_operand = arguments.len();
    while let Some((place, &word)) = rest.next() {
        match word {
            "-n" | "--count" | "-m" => _ = rest.next(),
            "-r" if command == "dump" => _ = rest.next(),
            _ if word.starts_with('-') => {}
            _ => {
                first_operand = first_operand.min(place);
                operands.push(word);
            }
        }
    }

    let option = arguments.iter().find(|word| OPTIONS.contains(word));
    let has_bus = starts_with_bus(command, &operands);
    let (word, what) = match (option, mode(command, &operands)) {
        (Some(option), _) => (*option, "an option"),
        _ if has_bus => (operands[0], "a bus number"),
        (_, Some(mode)) => (mode, "a mode"),
        _ => return Ok(()),
    };
    let error =
        Error::input(format!("`{word}` is {what} of {tool}, which `i2c {command}` does not take"));
    // The tools have none of these, so the same line would not do the same.
    let is_ours = |word: &&str| word.starts_with("--") || word.starts_with("-n");
    if arguments.iter().any(is_ours) {
        return Err(error.next(format!("leave it out, or see `led-sign {tool} --help`")));
    }
    let mut line = arguments.clone();
    if !has_bus && !line.contains(&"-l") {
        line.insert(first_operand, if option.is_some() { "1" } else { "-y 1" });
    }
    Err(error.next(format!("run `led-sign {tool} {}`", line.join(" "))))
}

fn starts_with_bus(command: &str, operands: &[&str]) -> bool {
    let Some(number) = operands.first().and_then(|first| first.parse::<u32>().ok()) else {
        return false;
    };
    let chip = operands.get(1).filter(|chip| chip.parse::<Address>().is_ok());
    // No address is below 8. A higher number may be one, unless an operand is left over.
    let is_bus = |most: usize| {
        chip.is_some_and(|chip| number < 8 || operands.len() > most && chip.starts_with("0x"))
    };
    match command {
        "get" => is_bus(2),
        "set" => is_bus(usize::MAX),
        "dump" => is_bus(1),
        _ => true,
    }
}

/// The mode among operands that have no bus number.
fn mode<'a>(command: &str, operands: &[&'a str]) -> Option<&'a str> {
    let word = match command {
        "get" => operands.get(2),
        "set" => operands.get(2..)?.last(),
        "dump" => operands.get(1),
        _ => None,
    }?;
    let letter = word.strip_suffix('p').unwrap_or(word);
    ["b", "w", "W", "c", "s", "i"].contains(&letter).then_some(word)
}
