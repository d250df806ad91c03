mod board;
mod chips;
mod finding;
#[cfg(unix)]
mod host;
mod reset;

use crate::{Result, cli::Context, profile::Profile};
use finding::{Finding, Findings};

const AFTER_HELP: &str = "\
It sends no data to any chip. Warnings leave the exit code at 0; otherwise it is the highest code of
any failure.

Example:
  led-sign doctor";

/// Check the port, the board and each chip in the profile, and say what to do about any fault
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Doctor {}

impl Doctor {
    pub fn run(self, context: &Context) -> Result<()> {
        let mut findings = Findings::default();
        let profile = check_profile(context, &mut findings);
        if check_port(context, &mut findings, profile.is_some())
            && let Err(error) = check_board(context, profile, &mut findings)
        {
            findings.add("board", Finding::Failed(error));
        }
        let printed = context.out.result(&findings.json(), &findings);
        findings.verdict().and(printed)
    }
}

fn check_profile<'a>(context: &'a Context, findings: &mut Findings) -> Option<&'a Profile> {
    let profile = context.profile();
    let finding = match profile.as_ref().map(|profile| &profile.path) {
        Ok(Some(path)) => Finding::Fine(path.display().to_string()),
        Ok(None) => Finding::Fine("none, so the defaults hold; `led-sign init` writes one".into()),
        Err(error) => Finding::Failed(error.clone()),
    };
    findings.add("profile", finding);
    profile.ok()
}

/// Whether it is worth opening the port.
fn check_port(context: &Context, findings: &mut Findings, has_profile: bool) -> bool {
    if let Some(folder) = context.sim_folder() {
        findings.add("port", Finding::Fine(format!("the simulated bench in {}", folder.display())));
        if !has_profile {
            findings.add("board", Finding::Skipped("the bench is built from the profile".into()));
        }
        return has_profile;
    }
    let port = context.port().and_then(existing);
    let finding = port.as_deref().map(describe_port).map_err(Clone::clone);
    findings.add("port", finding.map_or_else(Finding::Failed, Finding::Fine));
    #[cfg(unix)]
    if !host::check(port.as_deref().ok(), findings) {
        return false;
    }
    port.is_ok()
}

fn existing(port: String) -> Result<String> {
    if cfg!(unix) && !std::path::Path::new(&port).exists() {
        return Err(crate::Error::link(format!("there is no port {port}"))
            .next("plug the board in with a data cable; `led-sign ports` lists the ports"));
    }
    Ok(port)
}

fn describe_port(path: &str) -> String {
    let port = crate::bridge::link::list_ports().into_iter().find(|port| port.is_named(path));
    let adapter = port.and_then(|port| port.likely_adapter());
    adapter.map_or_else(|| path.into(), |adapter| format!("{path} ({adapter})"))
}

/// Fails only if the link does; whatever else is wrong becomes a finding.
fn check_board(
    context: &Context,
    profile: Option<&Profile>,
    findings: &mut Findings,
) -> Result<()> {
    let uptime = context.with_bridge(|bridge| {
        findings.add("firmware", board::firmware(bridge));
        findings.add("link", board::link(bridge)?);
        findings.add("supply", board::supply(bridge)?);
        // The search for the show uses the I2C bus, which the next checks take away.
        let show = board::show(bridge)?;
        chips::check(bridge, profile, findings)?;
        findings.add("show", show);
        if context.sim_folder().is_some() { Ok(None) } else { reset::suspect(bridge) }
    })?;
    findings.add("reset", reset::confirm(context, uptime)?);
    Ok(())
}
