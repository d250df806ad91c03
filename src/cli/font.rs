use crate::cli::{Context, json};
use crate::formats::font::{self, BUILTIN_NAMES, Font, Format, MAX_HEIGHT, Substitutions, icons};
use crate::render::{Face, Matrix, Picture};
use crate::{Error, Result, formats::files, formats::text, sign};
use serde_json::Value;
use std::path::{Path, PathBuf};

/// List, look at and export fonts
#[derive(clap::Args)]
#[command(after_help = "Example:\n  led-sign font show bold")]
pub struct Fonts {
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    /// List the built-in fonts and those in the profile
    #[command(after_help = "Example:\n  led-sign font list")]
    List,
    /// Draw a font's glyphs, or the built-in icons or sprites
    #[command(
        after_help = "Examples:\n  led-sign font show small 'Año 2026'\n  led-sign font show icons"
    )]
    Show {
        /// `icons`, `sprites`, or a font's name or path; FILE#NAME chooses among the fonts of a C file
        font: String,
        /// Only the glyphs of this text, or the icons with this in their names
        text: Option<String>,
    },
    /// Write a font in a format that can be edited
    #[command(after_help = "Example:\n  led-sign font export normal -o mine.csv")]
    Export {
        /// A font's name or path; FILE#NAME chooses among the fonts of a C file
        font: String,
        /// The file: .txt, .bdf or .csv [default: stdout]
        #[arg(short, long, value_name = "FILE")]
        output: Option<PathBuf>,
        /// Its format: text, bdf or csv [default: by the extension, else text]
        #[arg(long)]
        format: Option<String>,
        /// Replace the file if it exists
        #[arg(long)]
        force: bool,
    },
}

/// The most glyphs that a warning names.
const MAX_LISTED: usize = 20;

/// A font whose glyphs for `sample`, or else most of whose glyphs, fit the tallest display.
fn load(context: &Context, name: &str, sample: Option<&str>) -> Result<Font> {
    let (font, _) = sign::load_font(name, &context.profile()?.fonts, "".as_ref())?;
    let fitted = font.clone().fit(MAX_HEIGHT)?;
    match sample.map(text::normalize) {
        Some(sample) => {
            fitted.check(Substitutions::default().visual(&sample, &|c| font.has(c)).chars())?
        }
        None => fitted.check_whole()?,
    }
    Ok(font)
}

/// As [`load`], with warnings about what is left out.
fn load_and_warn(context: &Context, name: &str, sample: Option<&str>) -> Result<Font> {
    let font = load(context, name, sample)?;
    font.notes.iter().for_each(|note| context.out.warn(note));
    if sample.is_none() && !font.misfits.is_empty() {
        let mut list: Vec<String> =
            font.misfits.keys().take(MAX_LISTED).map(|&c| font::spell_label(c)).collect();
        if font.misfits.len() > MAX_LISTED {
            list.push(format!("and {} more", font.misfits.len() - MAX_LISTED));
        }
        context
            .out
            .warn(format!("these glyphs fit no display, and are left out: {}", list.join(" ")));
    }
    Ok(font)
}

impl Fonts {
    pub fn run(self, context: &Context) -> Result<()> {
        match self.command {
            Command::List => list(context),
            Command::Show { font, text } if is_art(context, &font)? => {
                show_art(context, &font.to_lowercase(), text.as_deref())
            }
            Command::Show { font, text } => {
                let mut font = load_and_warn(context, &font, text.as_deref())?;
                font.add_icons(text.as_deref().unwrap_or_default());
                let mut substitutions = Substitutions::default();
                let text = text
                    .map(|text| substitutions.visual(&text::normalize(&text), &|c| font.has(c)));
                substitutions.warning().inspect(|warning| context.out.warn(warning));
                let wanted =
                    |character: char| text.as_ref().is_none_or(|text| text.contains(character));
                let glyphs = font.glyphs.iter().filter(|(character, _)| wanted(**character));
                let glyphs: Vec<Value> = glyphs.map(|(character, columns)| json!({ "character": character, "rows": rows(columns, font.height) })).collect();
                let json = json!({ "name": font.name, "height": font.height, "gap": font.gap, "glyphs": glyphs });
                Ok(context.out.result(&json, font::sheet(&font, text.as_deref()).trim_end())?)
            }
            Command::Export { font, output, format, force } => {
                let path = output.unwrap_or_else(|| "-".into());
                if !force {
                    files::check_overwrite(&path, |_| false)?;
                }
                let extension = path
                    .extension()
                    .filter(|_| !files::is_stdio(&path))
                    .map(|extension| extension.to_string_lossy().into_owned());
                let format = format.or(extension).map_or(Ok(Format::Text), |name| name.parse())?;
                let font = load_and_warn(context, &font, None)?;
                let said = format!("Wrote {} glyphs to {}.", font.glyphs.len(), path.display());
                context.out.file(
                    &path,
                    font.export(format)?.as_bytes(),
                    json!({ "glyphs": font.glyphs.len() }),
                    said,
                )
            }
        }
    }
}

fn rows(columns: &[font::Column], height: u8) -> Vec<String> {
    Picture::from(Face::Matrix(Matrix {
        height,
        columns: columns.iter().map(|&column| column.into()).collect(),
    }))
    .rows()
}

/// A font of the user's own goes first.
fn is_art(context: &Context, name: &str) -> Result<bool> {
    let lower = name.to_lowercase();
    Ok(["icons", "sprites"].contains(&&*lower)
        && !context.profile()?.fonts.contains_key(&lower)
        && !Path::new(name).is_file())
}

fn show_art(context: &Context, name: &str, filter: Option<&str>) -> Result<()> {
    let all = if name == "icons" { &icons::ICONS } else { &icons::SPRITES };
    let filter = filter.unwrap_or_default().to_lowercase();
    let is_wanted = |art: &&icons::Art| {
        art.name.contains(&filter) || filter.chars().any(|emoji| art.emoji.contains(emoji))
    };
    let wanted: Vec<_> =
        all.iter().filter(is_wanted).map(|art| (art, rows(&art.columns, icons::HEIGHT))).collect();
    if wanted.is_empty() {
        let cause = format!("none of the {name} has `{}` in its name", text::excerpt(&filter));
        return Err(Error::input(cause).next(format!("`led-sign font show {name}` has them all")));
    }
    let entries = wanted
        .iter()
        .map(|(art, rows)| json!({ "name": art.name, "emoji": art.emoji, "rows": rows }));
    let json = json!({ "name": name, "height": icons::HEIGHT, name: entries.collect::<Vec<_>>() });
    let pictures = wanted.into_iter().map(|(art, rows)| [vec![art.name.into()], rows].concat());
    context.out.result(&json, font::side_by_side(pictures.collect()).trim_end())
}

fn list(context: &Context) -> Result<()> {
    let own = &context.profile()?.fonts;
    // The tall fonts come last, so that the others keep the places that scripts know.
    let (short, tall) = BUILTIN_NAMES.split_at(font::SEVEN_ROW_NAMES.len());
    let built_in =
        |names: &'static [&str]| names.iter().copied().filter(|name| !own.contains_key(*name));
    let names = built_in(short).chain(own.keys().map(String::as_str)).chain(built_in(tall));
    let (mut entries, mut lines) = (Vec::new(), Vec::new());
    for name in names {
        let path = own.get(name).map(|path| path.display().to_string());
        match load(context, name, None) {
            Ok(font) => {
                let (height, glyphs) = (font.height, font.glyphs.len());
                lines.push(format!(
                    "{name:10} {height} rows  {glyphs:4} glyphs  {}",
                    path.as_deref().unwrap_or("built in")
                ));
                entries.push(
                    json!({ "name": name, "height": height, "glyphs": glyphs, "path": path }),
                );
            }
            Err(error) => context.out.warn(error.at(format!("font `{name}`"))),
        }
    }
    context.out.result(&json!({ "fonts": entries }), lines.join("\n"))
}
