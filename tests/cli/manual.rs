//! The shell examples of the README and docs/ work as they are written, on `--port sim`.
//!
//! The `sh` and `console` blocks of a page run in order in one folder. A `console` block is a
//! transcript, whose output must match. A line `<!-- given: COMMANDS -->` sets up what the text
//! around an example says that the reader has.

use crate::support::Sandbox;
use std::path::Path;
use std::process::Stdio;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// How the lines start that cannot run here, and what tries them instead.
const TRIED_ELSEWHERE: [(&str, &str); 9] = [
    ("cargo install", "scripts/check-release"),
    ("cargo bench", "the benchmark is built by .ci/run"),
    ("cargo test", "scripts/test"),
    ("scripts/", ".ci/run"),
    ("LED_SIGN_PORT=sim cargo run --example", "scripts/check-release"),
    ("led-sign flash ", "tests/nano, through both bootloaders"),
    ("led-sign setup ", "setup.rs, which answers its questions"),
    ("led-sign serprog ", "tests/nano, with flashrom"),
    ("flashrom ", "tests/nano"),
];

/// Commands, and their output if the page gives it.
type Example = (String, Option<String>);

fn examples(page: &str) -> Vec<Example> {
    let (mut lines, mut examples) = (page.lines(), Vec::new());
    while let Some(line) = lines.next() {
        if let Some(commands) = line.strip_prefix("<!-- given: ") {
            examples.push((commands.trim_end_matches("-->").into(), None));
        } else if line.starts_with("```") {
            let block = lines.by_ref().take_while(|line| *line != "```");
            let runs_here =
                |line: &&str| !TRIED_ELSEWHERE.iter().any(|(start, _)| line.starts_with(start));
            let block: Vec<&str> = block.filter(runs_here).collect();
            match line {
                "```sh" => examples.push((block.join("\n"), None)),
                "```console" => {
                    let commands = block.iter().filter_map(|line| line.strip_prefix("$ "));
                    let output = block.iter().filter(|line| !line.starts_with("$ "));
                    let output = output.map(|line| format!("{line}\n")).collect();
                    examples.push((commands.collect::<Vec<_>>().join("\n"), Some(output)));
                }
                _ => {}
            }
        }
    }
    examples
}

/// Returns how many examples the page has.
fn run_page(path: &Path) -> usize {
    let user = Sandbox::sim();
    std::os::unix::fs::symlink(Path::new(ROOT).join("examples"), user.path("examples")).unwrap();
    let folder = Path::new(env!("CARGO_BIN_EXE_led-sign")).parent().unwrap();
    let search_path = format!("{}:{}", folder.display(), std::env::var("PATH").unwrap());
    let examples = examples(&std::fs::read_to_string(path).unwrap());
    for (commands, expected) in &examples {
        let script = commands.replace("cargo run --release --", "led-sign");
        let mut shell = user.program("bash");
        shell.args(["-e", "-o", "pipefail", "-c", &script]).env("PATH", &search_path);
        let ran = shell.stdin(Stdio::null()).output().unwrap();
        let said = String::from_utf8_lossy(&ran.stderr);
        assert!(ran.status.success(), "{}:\n{commands}\n{said}", path.display());
        if let Some(expected) = expected {
            assert_eq!(String::from_utf8_lossy(&ran.stdout), *expected, "{}", path.display());
        }
    }
    examples.len()
}

#[test]
fn the_examples_of_the_readme_work() {
    assert!(run_page(&Path::new(ROOT).join("README.md")) >= 4);
}

#[test]
fn the_examples_of_the_manual_work() {
    let files = std::fs::read_dir(Path::new(ROOT).join("docs")).unwrap();
    let paths = files.map(|file| file.unwrap().path());
    let pages = paths.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    assert!(pages.map(|page| run_page(&page)).sum::<usize>() >= 18);
}
