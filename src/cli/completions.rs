use super::{Cli, Context};
use crate::Result;
use clap::CommandFactory;

/// Print the completion script for a shell
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  led-sign completions bash > ~/.local/share/bash-completion/completions/led-sign"
)]
pub struct Completions {
    /// The shell
    shell: clap_complete::Shell,
}

impl Completions {
    pub fn run(self, context: &Context) -> Result<()> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Cli::command(), "led-sign", &mut script);
        context.out.bytes(&script)
    }
}
