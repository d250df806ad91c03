//! Writes a message file as a person would.

use super::{Field, Line, Message, Part, Script, parse::SEPARATOR, style::KEYS, style::Key, tag};

/// The message file that [`parse`](super::parse()) turns into `script`, line numbers apart.
pub fn write(script: &Script) -> String {
    let messages: Vec<String> = script.messages.iter().map(write_message).collect();
    messages.join(&format!("{SEPARATOR}\n"))
}

fn write_message(message: &Message) -> String {
    let styles: Vec<Vec<String>> = message.lines.iter().map(pairs).collect();
    let shared: Vec<String> = match styles.as_slice() {
        [first, rest @ ..] if !rest.is_empty() => {
            let is_shared = |pair: &&String| rest.iter().all(|other| other.contains(pair));
            first.iter().filter(is_shared).cloned().collect()
        }
        _ => Vec::new(),
    };
    let mut file = String::new();
    if !shared.is_empty() {
        file += &format!("{{{}}}\n", shared.join(" "));
    }
    for (line, mut own) in message.lines.iter().zip(styles) {
        let content = spell(&line.parts);
        own.retain(|pair| !shared.contains(pair));
        if own.is_empty() && content == SEPARATOR {
            // After any tag, three dashes are text.
            own.push(tag::spell_pair("every", &line.style.every.to_string()));
        }
        if !own.is_empty() {
            file += &format!("{{{}}} ", own.join(" "));
        }
        file += &content;
        file.push('\n');
    }
    file
}

/// The pairs that set a line's style apart from the default.
fn pairs(line: &Line) -> Vec<String> {
    let spell = |key: &Key| Some(tag::spell_pair(key.name, &(key.get)(&line.style)?));
    KEYS.iter().filter_map(spell).collect()
}

/// The parts of a line, as a file has them.
pub fn spell(mut parts: &[Part]) -> String {
    let mut line = String::new();
    while let Some(part) = parts.split_off_first() {
        line += &match part {
            Part::Text(text) => text.replace('{', "{{").replace('}', "}}"),
            Part::Variable(name) => format!("{{${name}}}"),
            Part::Field(field) => write_field(*field, &mut parts),
            Part::Font(name) => write_tag(("font", name)),
            Part::Icon(name) => write_tag(("icon", name)),
            Part::Picture(name) => write_tag(("picture", name)),
            Part::Countdown(countdown) => write_tag(countdown.spelling()),
        };
    }
    line
}

fn write_tag((key, value): (&str, impl AsRef<str>)) -> String {
    format!("{{{}}}", tag::spell_pair(key, value.as_ref()))
}

/// Writes a field, and takes from `rest` the clock fields that belong in the same tag.
fn write_field(field: Field, rest: &mut &[Part]) -> String {
    let (name, format) = field.spelling();
    let mut format = format.to_owned();
    let belongs = |next: &Field| (next.is_time() || next.is_date()) && next.spelling().0 == name;
    let is_separator = |text: &str| text.chars().all(|c| " :/.,-".contains(c));
    loop {
        let (separator, next, after) = match *rest {
            [Part::Field(next), after @ ..] if belongs(next) => ("", next, after),
            [Part::Text(text), Part::Field(next), after @ ..]
                if belongs(next) && is_separator(text) =>
            {
                (text.as_str(), next, after)
            }
            _ => break,
        };
        format.extend([separator, next.spelling().1]);
        *rest = after;
    }
    if format.is_empty() { format!("{{{name}}}") } else { format!("{{{name}:{format}}}") }
}
