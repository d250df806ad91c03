mod interpreter;
mod script;

use super::common::buses::I2cSpeed;
use crate::cli::console::interpreter::{Line, Report};
use crate::{Bridge, Error, Result, cli::Context, formats::files};
use rustyline::{DefaultEditor, error::ReadlineError};
use script::Script;
use std::io::{self, IsTerminal};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

const EXAMPLES: &str = "\
Examples:
  led-sign console
  echo '[0xA0 0 0 [0xA1 r:16]' | led-sign console";

/// Probe buses and pins from a prompt or a script, with MiniPirate's and Bus Pirate's commands
#[derive(clap::Args)]
#[command(after_help = format!("{}\n{EXAMPLES}", interpreter::HELP))]
pub struct Console {
    /// A file of commands, run up to the first failure [default: stdin, or a prompt on a terminal]
    script: Option<PathBuf>,
    #[command(flatten)]
    speed: I2cSpeed,
}

impl Console {
    pub fn run(self, context: &Context) -> Result<()> {
        let console = interpreter::Console::new(context.profile()?, self.speed.get(context)?);
        let is_endless = self.script.as_deref().is_none_or(files::is_stdio);
        let mut session = Session { context, console, bridge: None, is_endless };
        match self.script {
            None if io::stdin().is_terminal() => session.converse(),
            path => {
                let path = path.as_deref().unwrap_or(Path::new("-"));
                session
                    .follow(Script::open(path)?)
                    .map_err(|error| error.at(files::input_name(path)))
            }
        }
    }
}

/// A console, which has the port only while it has work: other commands run while it waits.
struct Session<'a> {
    context: &'a Context,
    console: interpreter::Console<'a>,
    bridge: Option<Bridge>,
    /// Whether the commands come from stdin, which may never end. A file is run to its end.
    is_endless: bool,
}

impl Session<'_> {
    fn follow(&mut self, mut script: Script) -> Result<()> {
        for number in 1.. {
            if script.may_wait() {
                self.let_go()?;
            }
            let Some(text) = script.next_line()? else { break };
            if self.take(Some(number), &text, None)?.is_break() {
                break;
            }
        }
        self.console.end_input()?;
        self.let_go()
    }

    fn converse(&mut self) -> Result<()> {
        let out = &self.context.out;
        let port = self.context.with_bridge(|bridge| Ok(bridge.link().transport().name()))?;
        out.note(format!("Connected to {port}. `h` lists the commands, and Ctrl-D leaves."));
        let (mut editor, history) = (DefaultEditor::new().map_err(Error::other)?, history_file());
        // The console works as well without a history, and the first run has none.
        let _ = editor.load_history(&history);
        loop {
            let text = match editor.readline(self.console.prompt().as_str()) {
                Ok(text) => text,
                Err(ReadlineError::Interrupted) => {
                    let _ = self.console.end_input();
                    continue;
                }
                Err(ReadlineError::Eof) => return self.console.end_input(),
                Err(error) => return Err(Error::other(error)),
            };
            if editor.add_history_entry(&text).is_ok_and(|is_new| is_new) {
                let _ = editor.append_history(&history);
            }
            match self.take_typed(&text, &mut editor) {
                Ok(ControlFlow::Continue(())) => {}
                Ok(ControlFlow::Break(())) => return Ok(()),
                Err(error) => out.failure(&error),
            }
        }
    }

    /// Takes what was entered at the prompt, which is several lines if it was pasted.
    fn take_typed(&mut self, text: &str, editor: &mut DefaultEditor) -> Result<ControlFlow<()>> {
        let pasted = text.contains('\n');
        let mut flow = Ok(ControlFlow::Continue(()));
        for (text, number) in text.lines().zip(1..) {
            flow = self.take(pasted.then_some(number), text, Some(editor));
            if !matches!(flow, Ok(ControlFlow::Continue(()))) {
                break;
            }
        }
        self.let_go()?;
        flow
    }

    /// Takes one line. With an `editor`, there is someone to ask.
    fn take(
        &mut self,
        number: Option<usize>,
        text: &str,
        editor: Option<&mut DefaultEditor>,
    ) -> Result<ControlFlow<()>> {
        match self.console.read(number, text)? {
            Some(line) if !line.is_empty() => {
                if self.is_endless {
                    let place =
                        number.map_or("this line".into(), |number| format!("line {number}"));
                    self.context
                        .out
                        .require_reader(format!("{place} and the rest were not run"))?;
                }
                if let Some(editor) = editor.filter(|_| line.may_mean_power()) {
                    self.confirm_write(editor)?;
                }
                self.run(line)
            }
            _ => Ok(ControlFlow::Continue(())),
        }
    }

    fn confirm_write(&mut self, editor: &mut DefaultEditor) -> Result<()> {
        self.let_go()?;
        self.context.out.warn(interpreter::NO_POWER);
        let answer = editor.readline("Write these bytes to the chip? [y/N] ").unwrap_or_default();
        if matches!(answer.trim().to_ascii_lowercase().as_str(), "y" | "yes") {
            return Ok(());
        }
        Err(Error::input("the line was not run").next("a small `w` writes without asking"))
    }

    fn run(&mut self, line: Line) -> Result<ControlFlow<()>> {
        let bridge = self.bridge.take().map_or_else(|| self.context.connect(), Ok)?;
        let (out, mut printed) = (&self.context.out, Ok(()));
        let flow =
            self.console.run(self.bridge.insert(bridge), line, &mut |report| match report {
                Report::Result(json, text) if printed.is_ok() => printed = out.result(&json, text),
                Report::Result(..) => {}
                Report::Progress(text) => out.note(text),
                Report::Warning(text) => out.warn(text),
            })?;
        printed.map(|()| flow)
    }

    fn let_go(&mut self) -> crate::Result<()> {
        self.bridge.take().map_or(Ok(()), Bridge::close)
    }
}

fn history_file() -> PathBuf {
    let folder = files::data_folder();
    let _ = std::fs::create_dir_all(&folder);
    folder.join("console-history")
}
