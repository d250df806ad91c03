//! Sorts a command line before clap sees it, which would take i2cdetect's `-q` for `--quiet`.

use std::{ffi::OsString, path::Path};

const TOOLS: [&str; 5] = ["i2cdetect", "i2cget", "i2cset", "i2cdump", "i2ctransfer"];
/// led-sign's options that may stand around a command's name. The tools have no long options.
const SWITCHES: [&str; 4] = ["--json", "--trace", "--quiet", "--help"];
const WITH_VALUE: [&str; 4] = ["--port", "--config", "--baud", "--speed"];

/// The command line, with the tool's name put in if the program was called by it, and with a tool's
/// own arguments after `--`.
pub fn arrange(mut line: Vec<OsString>) -> Vec<OsString> {
    if let Some(tool) = line.first().and_then(|program| called_as(program.as_ref())) {
        line.splice(..1, ["led-sign".into(), tool.into()]);
    }
    let own = own_words(&line);
    let command = own.iter().position(|&place| line[place] != "-q");
    let Some(command) = command.filter(|&at| TOOLS.iter().any(|tool| line[own[at]] == *tool))
    else {
        return line;
    };
    let (tools, ours): (Vec<_>, Vec<_>) =
        line.into_iter().enumerate().partition(|(place, _)| own[command + 1..].contains(place));
    ours.into_iter().chain([(0, "--".into())]).chain(tools).map(|(_, word)| word).collect()
}

/// The command's name and its arguments, without led-sign's long options.
pub fn command_words(line: &[OsString]) -> Vec<String> {
    own_words(line).into_iter().map(|place| line[place].to_string_lossy().into()).collect()
}

fn own_words(line: &[OsString]) -> Vec<usize> {
    let (mut words, mut own) = (line.iter().enumerate().skip(1), Vec::new());
    while let Some((place, word)) = words.next() {
        let word = word.to_string_lossy();
        let name = word.split('=').next().unwrap_or_default();
        if WITH_VALUE.contains(&&*word) {
            words.next();
        } else if !WITH_VALUE.contains(&name) && !SWITCHES.contains(&name) {
            own.push(place);
        }
    }
    own
}

fn called_as(program: &Path) -> Option<&'static str> {
    let name = program.file_name()?.to_str()?.to_ascii_lowercase();
    TOOLS.into_iter().find(|tool| name.strip_suffix(".exe").unwrap_or(&name) == *tool)
}

#[cfg(test)]
mod tests {
    use super::*;
    use clap::CommandFactory;

    #[test]
    fn a_tool_s_arguments_go_last_and_other_lines_stay_as_they_are() {
        for (line, expected) in [
            ("bin/I2CGET.EXE -y 1 8", "led-sign i2cget -- -y 1 8"),
            (
                "x -q i2cdetect -q --port=sim 1 --baud 9",
                "x -q i2cdetect --port=sim --baud 9 -- -q 1",
            ),
            ("x --port i2cget info", "x --port i2cget info"),
            ("x show i2cget -q", "x show i2cget -q"),
            ("i2cget.old info", "i2cget.old info"),
        ] {
            let arranged = arrange(line.split(' ').map(OsString::from).collect());
            assert_eq!(arranged, expected.split(' ').collect::<Vec<_>>());
        }
    }

    #[test]
    fn every_global_option_is_known_here() {
        for option in crate::cli::Cli::command().get_arguments() {
            let known = if option.get_action().takes_values() { WITH_VALUE } else { SWITCHES };
            let name = format!("--{}", option.get_long().unwrap());
            assert!(known.contains(&name.as_str()), "{name}");
        }
    }
}
