use super::Chip;
use crate::cli::{Context, json};
use crate::formats::{files, parse};
use crate::{Result, chips::clock::RAM_SIZE, cli::common::counted};
use crate::{cli::common::hex_dump::hex_dump, formats::text::hex};

/// Show or write the 56 bytes of battery-backed RAM in a DS1307
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  led-sign clock ram\n  led-sign clock ram --offset 8 0xCA 0xFE"
)]
pub struct Ram {
    /// The bytes to write; with none, the RAM is shown
    #[arg(value_name = "BYTE", value_parser = parse::byte)]
    bytes: Vec<u8>,
    /// Where to start, from 0 (register 0x08) to 55
    #[arg(long, value_name = "N", default_value_t = 0, value_parser = parse::byte)]
    offset: u8,
    /// How many bytes to show [default: to the end]
    #[arg(long, value_name = "N", value_parser = parse::byte, conflicts_with = "bytes")]
    length: Option<u8>,
    #[command(flatten)]
    chip: Chip,
}

impl Ram {
    pub fn run(self, context: &Context) -> Result<()> {
        let Self { bytes, offset, length, chip } = self;
        let length = match bytes.len() {
            0 => length.unwrap_or(RAM_SIZE.saturating_sub(offset)).into(),
            written => written,
        };
        let (old, saved) = context.with_bridge(|bridge| {
            let rtc = chip.find(context, bridge)?;
            let old = rtc.read_ram(bridge, offset, length)?;
            if bytes.is_empty() || bytes == old {
                return Ok((old, None));
            }
            let whole = rtc.read_ram(bridge, 0, RAM_SIZE.into())?;
            let saved = files::save_old_contents("ds1307", "bin", &whole)?.display().to_string();
            context.out.notice(format!("Saved the old contents of the RAM in {saved}"));
            rtc.write_ram(bridge, offset, &bytes).map(|()| (old, Some(saved)))
        })?;
        if bytes.is_empty() {
            let json = json!({ "offset": offset, "data": old });
            return context.out.result(&json, hex_dump(offset.into(), &old));
        }
        let text =
            format!("Wrote {} at {offset}, in place of {}.", counted(length, "byte"), hex(&old));
        let json = json!({ "offset": offset, "data": bytes, "old": old, "saved": saved });
        context.out.done(&json, text)
    }
}
