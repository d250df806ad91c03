use crate::Result;
use crate::bridge::link::{Port, list_ports};
use crate::cli::{Context, json};

/// List the serial ports, and mark those that may be a Nano
#[derive(clap::Args)]
#[command(after_help = "Example:\n  led-sign ports")]
pub struct Ports {}

impl Ports {
    pub fn run(self, context: &Context) -> Result<()> {
        let ports = list_ports();
        let usb_id = |port: &Port| {
            port.usb_id.map(|(vendor, product)| format!("{vendor:04x}:{product:04x}"))
        };
        let entry = |port: &Port| json!({ "port": port.path, "usb_id": usb_id(port), "product": port.product, "likely": port.likely_adapter().is_some() });
        let line = |port: &Port| {
            let likely = port.likely_adapter().map(|adapter| format!("(likely a Nano: {adapter})"));
            let facts: Vec<String> =
                [usb_id(port), port.product.clone(), likely].into_iter().flatten().collect();
            format!("{:16} {}", port.path, facts.join("  ")).trim_end().to_owned()
        };
        let text: Vec<String> = ports.iter().map(line).collect();
        context.out.result(
            &json!({ "ports": ports.iter().map(entry).collect::<Vec<_>>() }),
            text.join("\n"),
        )?;
        if ports.iter().all(|port| port.likely_adapter().is_none()) {
            context.out.note("No port looks like a Nano. `led-sign doctor` can say why; --port sim needs no board.");
        }
        Ok(())
    }
}
