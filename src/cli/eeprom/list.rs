use crate::Result;
use crate::chips::eeprom::{Bus, Part};
use crate::cli::{Context, json};

/// List the parts that --chip takes
#[derive(clap::Args)]
#[command(after_help = "Example:\n  led-sign eeprom list")]
pub struct List {}

impl List {
    pub fn run(self, context: &Context) -> Result<()> {
        let mut text = String::from("Part      Bus        Bytes  Page  Address bytes");
        let mut parts = Vec::new();
        for Part { name, bus, size, page, address_bytes, .. } in Part::all() {
            // A 93xx counts its address in bits, and its organisation sets how many.
            let address_bytes = (bus != Bus::Microwire).then_some(address_bytes);
            let (bus, width) = (bus.name(), address_bytes.map_or("-".into(), |it| it.to_string()));
            text += &format!("\n{name:9} {bus:9} {size:6} {page:5} {width:>14}");
            parts.push(json!({
                "name": name, "bus": bus, "size": size, "page": page, "address_bytes": address_bytes,
            }));
        }
        context.out.result(&json!({ "parts": parts }), text)?;
        context
            .out
            .note("--chip also takes other makers' markings, such as AT24C256, FM24V02 or M95640.");
        Ok(())
    }
}
