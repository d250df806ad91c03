use super::{Cli, Context};
use crate::cli::json;
use crate::{Error, Result, formats::files};
use clap::CommandFactory;
use std::path::PathBuf;

/// Write a man page for every command
#[derive(clap::Args)]
#[command(after_help = "Example:\n  led-sign man ~/.local/share/man/man1")]
pub struct Man {
    /// The folder for the pages
    folder: PathBuf,
}

impl Man {
    pub fn run(self, context: &Context) -> Result<()> {
        let folder = self.folder.display().to_string();
        files::create_folder(&self.folder).map_err(|error| {
            Error::input(format!("cannot write to {folder}: {error}"))
                .next("choose a folder that you may write to")
        })?;
        let mut root = Cli::command().disable_help_subcommand(true);
        root.build();
        let (mut commands, mut saved) = (vec![&root], Vec::new());
        while let Some(command) = commands.pop() {
            commands.extend(command.get_subcommands().filter(|command| !command.is_hide_set()));
            let (page, mut text) = (clap_mangen::Man::new(command.clone()), Vec::new());
            page.render(&mut text).map_err(Error::other)?;
            let path = self.folder.join(page.get_filename());
            saved.extend(context.out.replace(&path, &text, false)?);
        }
        let json = json!({ "path": folder, "saved": saved });
        context.out.done(&json, format!("Wrote the man pages to {folder}."))
    }
}
