use super::common::{sign_clock, source};
use crate::cli::{Context, json};
use crate::formats::{parse, text};
use crate::profile::{Panel, Profile};
use crate::sign::message::{Line, Message, Script, Style};
use crate::sign::{self, Resources, Sign, live, panel, player};
use crate::{Bridge, Error, Result, formats::text::lines::LineReader};
use led_sign_protocol::report::Mode;
use std::io::{self, IsTerminal};
use std::time::Duration;

const STDIN_HOLD: Duration = Duration::from_millis(500);
const POLL: Duration = Duration::from_millis(100);

/// Show text now, from the Nano's RAM; the stored show is kept
///
/// TEXT may have the tags of a message file. With `-`, each line of stdin is shown in turn, as plain
/// text, and the last one stays.
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  led-sign show '{effect=flash} Next please' --for 10s\n  tail -f log | led-sign show - --style 'font=small speed=5'\n  led-sign show --row 2 -3,21"
)]
pub struct Show {
    /// The text, or `-` for the lines of stdin
    #[arg(allow_hyphen_values = true)]
    text: String,
    /// More words of the text
    #[arg(hide = true)]
    words: Vec<String>,
    /// Return to the stored show after this long, such as 10s or 5m
    #[arg(long = "for", value_name = "TIME")]
    time: Option<String>,
    /// The keys of a tag, for every line
    #[arg(long, value_name = "KEY=VALUE...")]
    style: Option<String>,
    /// The row of an LCD. A PM6025 shows the text there still and flush right
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u8).range(1..=4))]
    row: Option<u8>,
    /// The encoding of stdin [default: detected]
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
}

struct LiveText<'a> {
    context: &'a Context,
    bridge: Bridge,
    sign: Sign,
    time: Option<Duration>,
    /// The row of a PM6025 that is written directly.
    glass_row: Option<u8>,
}

impl Show {
    pub fn run(mut self, context: &Context) -> Result<()> {
        self.words.drain(..).for_each(|word| self.text += &format!(" {word}"));
        let profile = context.profile()?;
        let time = self.time.as_deref().map(parse::duration).transpose()?;
        if time.is_some_and(|time| time > live::LONGEST) {
            return Err(Error::input("--for is more than 18 hours")
                .next("leave it out, and end the text with `led-sign play all`"));
        }
        // The text may start with a hyphen, so a mistyped option would end up on the sign.
        if self.text.strip_prefix("--").is_some_and(|rest| rest.starts_with(char::is_alphabetic))
            && !std::env::args_os().any(|word| word == "--")
        {
            return Err(Error::input(format!("unknown option `{}`", self.text))
                .next("see `led-sign show --help`; to show such text, put `--` before it"));
        }
        let tag = self.style.as_ref().map(|style| format!("{{{style}}}\n")).unwrap_or_default();
        let style = self.checked_style(&tag, profile)?;
        let encoding = self.encoding.as_deref().map(text::encoding).transpose()?;

        let (bridge, sign) = super::common::display::connect(context)?;
        let glass_row = self.row.filter(|_| sign.kind().panel == Some(Panel::Glass));
        let rows = if glass_row.is_some() { 3 } else { sign.row_addresses().len() };
        if self.row.is_some_and(|row| usize::from(row) > rows) {
            return Err(Error::input(format!(
                "--row is past the display's last row, which is {rows}"
            ))
            .next("check the profile's [display]"));
        }
        if time.is_some() && glass_row.is_some_and(|row| row < 3) {
            return Err(Error::input(
                "--for does not work on rows 1 and 2, which are not part of the show",
            )
            .next("clear the row later with an empty text"));
        }
        let mut live_text = LiveText { context, bridge, sign, time, glass_row };
        if self.text == "-" {
            live_text.follow_stdin(&style, encoding)?;
        } else if let Some(row) = glass_row {
            live_text.write_glass(row, &self.text)?;
        } else {
            let mut script =
                source::parse(&format!("{tag}{}", text::normalize(&self.text)), profile)?;
            let lines = script.messages.iter_mut().flat_map(|message| &mut message.lines);
            lines.for_each(|line| (line.number, line.style.row) = (0, line.style.row.or(self.row)));
            let show = live_text.compile(&script)?;
            live_text.play(&show)?;
        }
        live_text.bridge.close()?;
        if context.sim_folder().is_some() && io::stderr().is_terminal() {
            context.out.note("`led-sign sim view` shows the simulated sign.");
        }
        context.out.result(&json!({}), "")
    }

    fn checked_style(&self, tag: &str, profile: &Profile) -> Result<Style> {
        let script =
            source::parse(&format!("{tag}x"), profile).map_err(|error| error.at("--style"))?;
        match &script.messages.iter().flat_map(|message| &message.lines).collect::<Vec<_>>()[..] {
            [line] => Ok(Style { row: line.style.row.or(self.row), ..line.style.clone() }),
            _ => Err(Error::input("--style needs KEY=VALUE pairs")
                .next("write it as --style 'effect=static font=bold'")),
        }
    }
}

impl LiveText<'_> {
    fn compile(&mut self, script: &Script) -> Result<sign::Show> {
        let resources = Resources { profile: self.context.profile()?, folder: "".as_ref() };
        live::compile(&mut self.bridge, script, &self.sign, resources)
    }

    fn play(&mut self, show: &sign::Show) -> Result<()> {
        show.warnings.iter().for_each(|warning| self.context.out.warn(warning));
        if show.needs_time
            && self.sign.header.clock == 0
            && player::time_of(&self.bridge.status()?).is_none()
        {
            player::set_moment(&mut self.bridge, &jiff::ZonedDateTime::now())?;
        }
        live::play(&mut self.bridge, show, self.time)?;
        if show.needs_time && self.sign.timezone.is_some() {
            sign_clock::check(&mut self.bridge, &self.sign)?
                .iter()
                .for_each(|warning| self.context.out.warn(warning));
        }
        Ok(())
    }

    fn write_glass(&mut self, row: u8, text: &str) -> Result<()> {
        let (bridge, sign, text) = (&mut self.bridge, &self.sign, text::normalize(text));
        let warning = if row == 3 {
            let (cells, warning) = panel::right_aligned(sign, &text)?;
            live::show_cells(bridge, sign, &cells, sign.header.style.brightness, 0, self.time)?;
            warning
        } else {
            panel::change(bridge, sign, |panel| panel.set_digits(row, &text))?
        };
        warning.iter().for_each(|warning| self.context.out.warn(warning));
        Ok(())
    }

    fn follow_stdin(
        &mut self,
        style: &Style,
        encoding: Option<&'static text::Encoding>,
    ) -> Result<()> {
        // A still line stays until the next comes, so a long hold would only make a feed fall behind.
        let style = &Style { hold: style.hold.or(Some(STDIN_HOLD)), ..style.clone() };
        let (mut reader, mut shown_any) = (LineReader::new(io::stdin().lock(), encoding), false);
        loop {
            let mut next = Ok(None);
            self.bridge.share(|| next = reader.next_lines())?;
            let Some(lines) = next? else { return Ok(()) };
            for line in lines.lines() {
                match self.glass_row {
                    Some(row) => match self.write_glass(row, line) {
                        Err(error) if error.kind() == crate::ErrorKind::Input => {
                            self.context.out.warn(error)
                        }
                        result => result?,
                    },
                    None => self.show_in_turn(line, style, &mut shown_any)?,
                }
            }
        }
    }

    /// Shows a line once the one before it has been seen whole, in parts if RAM is short.
    fn show_in_turn(&mut self, text: &str, style: &Style, shown_any: &mut bool) -> Result<()> {
        let line = Line::literal(text, style.clone());
        if line.parts.is_empty() {
            return Ok(());
        }
        let show = self.compile(&Script { messages: vec![Message { lines: vec![line] }] })?;
        let text = text.trim();
        if show.bytes.len() > live::room(&mut self.bridge, &show.header)?
            && text.chars().nth(1).is_some()
        {
            let middle = text
                .ceil_char_boundary(text.len() / 2)
                .min(text.floor_char_boundary(text.len() - 1));
            let (first, second) = text.split_at(
                text[..middle].rfind(' ').filter(|&space| space > middle / 2).unwrap_or(middle),
            );
            self.show_in_turn(first, style, shown_any)?;
            return self.show_in_turn(second, style, shown_any);
        }
        while std::mem::replace(shown_any, true) && self.is_on_first_pass()? {
            self.bridge.rest(POLL)?;
        }
        self.play(&show)
    }

    fn is_on_first_pass(&mut self) -> Result<bool> {
        let status = self.bridge.status()?;
        Ok(status.mode == Mode::Live as u8 && status.passes.get() == 0)
    }
}
