//! Shows the work on a memory, and saves its old contents to a file.

use super::output::Output;
use crate::chips::eeprom::{Observer, Part, Pass};
use crate::{Result, formats::files};
use indicatif::ProgressBar;

pub struct Progress<'a> {
    out: &'a Output,
    /// The bar of the pass that is under way.
    bar: Option<(Pass, ProgressBar)>,
    saved: Vec<String>,
}

impl<'a> Progress<'a> {
    pub fn new(out: &'a Output) -> Self {
        Self { out, bar: None, saved: Vec::new() }
    }

    /// Takes the bar away, and returns the paths of the files that were saved.
    pub fn finish(self) -> Vec<String> {
        self.saved
    }
}

impl Observer for Progress<'_> {
    fn progress(&mut self, pass: Pass, done: usize, total: usize) {
        let label = match pass {
            Pass::Read => "Reading",
            Pass::Confirm => "Checking",
            Pass::Write => "Writing",
            Pass::Verify => "Verifying",
        };
        self.bar.take_if(|(current, _)| *current != pass || done == total);
        if done < total {
            let (_, bar) = self.bar.get_or_insert_with(|| (pass, self.out.bar(label, total)));
            bar.set_length(total as u64);
            bar.set_position(done as u64);
        }
    }

    fn save(&mut self, part: Part, contents: &[u8]) -> Result<()> {
        self.bar = None;
        let path = files::save_old_contents(part.name, "bin", contents)?.display().to_string();
        self.out.notice(format!("Saved the old contents of the EEPROM ({part}) in {path}"));
        self.saved.push(path);
        Ok(())
    }
}
