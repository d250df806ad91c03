use crate::cli::{Context, json};
use crate::{Bridge, Pin, Result, sign::StoredShow, sign::player};
use led_sign_protocol::link::Ability;
use led_sign_protocol::op::Op;
use led_sign_protocol::report::{Mode, Status, Stored};

/// Show the firmware's version, the stored show and what is playing
#[derive(clap::Args)]
#[command(after_help = "Example:\n  led-sign info --json")]
pub struct Info {}

impl Info {
    pub fn run(self, context: &Context) -> Result<()> {
        let mut bridge = context.connect()?;
        let (image, no_player) = (bridge.image(), bridge.require(Ability::Player).err());
        let status = if no_player.is_some() {
            bridge.status()
        } else {
            player::settled_status(&mut bridge)
        }?;
        let (port, firmware) = (bridge.link().transport().name(), bridge.firmware_version());
        let welcome = *bridge.link().welcome();
        let light = light(&mut bridge, &status)?;
        bridge.close()?;

        let storage = player::storage_name(&status);
        let show = match Stored::from_byte(status.stored) {
            _ if no_player.is_some() => "unknown",
            Some(Stored::Ready) => "ready",
            Some(Stored::Absent) => "absent",
            Some(Stored::Unreachable) => "unreachable",
            Some(Stored::Damaged) => "damaged",
            Some(Stored::Newer) => "newer",
            Some(Stored::Checking) | None => "checking",
        };
        let show_text = no_player
            .or(player::problem(&status))
            .map_or_else(|| format!("ready, in {storage}"), |problem| problem.to_string());
        let (playing, playing_text) = match Mode::from_byte(status.mode) {
            Some(Mode::Stored) if status.message == 0 => {
                ("typed", "the text from the keypad".into())
            }
            Some(Mode::Stored) => {
                let alone = if status.chosen == 0 { "" } else { ", repeated" };
                ("stored", format!("message {} of {}{alone}", status.message, status.messages))
            }
            Some(Mode::Live) if status.messages > 0 => {
                ("live", "text from the PC; `led-sign play all` returns to the show".into())
            }
            _ => ("nothing", "nothing".into()),
        };
        let time = player::time_of(&status).map(|time| time.to_string());
        let json = json!({
            "port": port,
            "firmware": firmware,
            "image": image,
            "protocol": welcome.protocol,
            "buffer": welcome.request_capacity,
            "uptime_s": status.uptime.get(),
            "time": time,
            "show": show,
            "storage_address": (status.device != 0).then_some(status.device),
            "playing": playing,
            "message": (playing == "stored").then_some(status.message),
            "messages": (playing == "stored").then_some(status.messages),
            "light": light.map(|(_, reading)| reading),
            "passes": status.passes.get(),
        });
        let text = format!(
            "Port      {port}\nFirmware  {firmware}, {image} image (protocol {}, {}-byte requests)\nUptime    {} s\nTime      {}\nShow      {show_text}\nPlaying   {playing_text}",
            welcome.protocol,
            welcome.request_capacity,
            status.uptime.get(),
            time.as_deref()
                .unwrap_or(
                    "not known, so scheduled lines are skipped; `led-sign clock set` sets it"
                )
                .replace('T', " "),
        );
        let light = light.map(|(pin, reading)| {
            format!(
                "\nLight     {} % ({reading} of 1023 on {pin})",
                (100 * u32::from(reading) + 511) / 1023
            )
        });
        context.out.result(&json, text + &light.unwrap_or_default())
    }
}

/// The pin of the stored show's light sensor, and its reading.
fn light(bridge: &mut Bridge, status: &Status) -> Result<Option<(Pin, u16)>> {
    let sign =
        if status.stored == Stored::Ready as u8 { StoredShow::sign_if_any(bridge)? } else { None };
    let pin = sign.and_then(|sign| Pin::new(sign.extension.light.pin).ok());
    let Some((pin, channel)) = pin.zip(pin.and_then(Pin::analog_channel)) else { return Ok(None) };
    Ok(Some((pin, u16::from_le_bytes(bridge.ask(Op::Analog { channel })?))))
}
