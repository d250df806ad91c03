use super::{Context, common::progress::Progress};
use crate::cli::json;
use crate::sign::{self, kept, player};
use crate::{Bridge, Error, Result};
use led_sign_protocol::op::Action;
use led_sign_protocol::report::{Mode, Status};

/// Repeat one stored message, or play them all
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  led-sign play 3\n  led-sign play all")]
pub struct Play {
    /// A message's number from 1, next, prev or all
    #[arg(value_name = "N|next|prev|all")]
    which: String,
    /// Also store the choice, so that it outlasts a power cut
    #[arg(long)]
    keep: bool,
}

enum Choice {
    All,
    Number(u32),
    Next,
    Previous,
}

impl Play {
    pub fn run(self, context: &Context) -> Result<()> {
        let choice = match self.which.parse() {
            Ok(number) => Choice::Number(number),
            Err(_) => match self.which.to_lowercase().as_str() {
                "all" => Choice::All,
                "next" => Choice::Next,
                "prev" | "previous" => Choice::Previous,
                _ => {
                    return Err(Error::input(format!("`{}` is not a message number", self.which))
                        .next("use a number, next, prev or all"));
                }
            },
        };
        let (chosen, count, writes) = context.with_bridge(|bridge| {
            let was = bridge.status()?;
            let Status { message, messages: count, .. } =
                if was.mode == Mode::Stored as u8 { was } else { stored(bridge, was)? };
            let chosen = match choice {
                Choice::All => 0,
                Choice::Next => message % count.max(1) + 1,
                Choice::Previous => {
                    if message > 1 {
                        message - 1
                    } else {
                        count
                    }
                }
                Choice::Number(number) => u8::try_from(number)
                    .ok()
                    .filter(|number| (1..=count).contains(number))
                    .ok_or_else(|| {
                        Error::input(format!("the show has no message {number}")).next(
                            if count == 1 {
                                "it has one message".into()
                            } else {
                                format!("use 1 to {count}")
                            },
                        )
                    })?,
            };
            let writes = if self.keep {
                kept::choose(bridge, chosen, &mut Progress::new(&context.out))?
            } else {
                0
            };
            bridge.control(Action::Play, chosen.into())?;
            player::settled_status(bridge)?;
            player::await_frame(bridge)?;
            Ok((chosen, count, writes))
        })?;
        context
            .out
            .result(&json!({ "message": (chosen != 0).then_some(chosen), "messages": count, "writes": writes }), "")
    }
}

/// The state of the stored show while something else plays, or why there is none.
fn stored(bridge: &mut Bridge, status: Status) -> Result<Status> {
    if status.mode == Mode::Waiting as u8 {
        let status = player::settled_status(bridge)?;
        return player::problem(&status).map_or(Ok(status), Err);
    }
    let messages = sign::StoredShow::require(bridge)?.messages(bridge)?;
    Ok(Status { messages, message: status.chosen, ..status })
}
