//! Icons, pictures and sprites. An icon or a picture is a font of its own, and a sprite is part of a motion.

use super::plan::{Item, Line, NamedTypeface, Table};
use super::text::{Items, set_items};
use super::typeface::{Shape, Typeface, column_bytes};
use super::{Planner, animation};
use crate::formats::font::{self, icons, icons::Art};
use crate::formats::picture::{Drawing, Frame, Room};
use crate::formats::{parse, text};
use crate::sign::message::{self, Effect, Part, Style};
use crate::{Error, Result, profile::Cells};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::show::{Area, Motion};
use std::{path::Path, rc::Rc};

/// The figure of a line that names none.
pub const USUAL_SPRITE: &str = "walker";
/// The most columns of a picture that scrolls.
const WIDEST: usize = 4096;
const MAX_POSES: usize = 32;

/// What the name of a font starts with, if it is not a font.
pub mod mark {
    pub const ICON: char = '\u{1}';
    pub const PICTURE: char = '\u{2}';
}

/// The files that have been read, each at one size.
#[derive(Default)]
pub struct Library(Vec<Entry>);

struct Entry {
    path: String,
    room: (u8, [usize; 2]),
    /// What the show calls it: a file's name that no other has.
    name: String,
    drawing: Rc<Drawing>,
}

impl Library {
    /// A part with the name that the show has for its file.
    pub fn as_stored(&self, part: &Part, cells: Cells) -> Part {
        let is_it = |entry: &&Entry| {
            matches!(part, Part::Icon(path) if *path == entry.path)
                && (cells, entry.room.1) == (Cells::Columns(entry.room.0), ICON_COLUMNS)
        };
        self.0
            .iter()
            .find(is_it)
            .map_or_else(|| part.clone(), |entry| Part::Icon(entry.name.clone()))
    }

    fn free_name(&self, path: &str, drawing: &Drawing) -> String {
        let file = path.rsplit(['/', '\\']).next().unwrap_or(path);
        let stem = file.rsplit_once('.').map_or(file, |(stem, _)| stem);
        let is_free = |name: &String| {
            self.0
                .iter()
                .all(|entry| !entry.name.eq_ignore_ascii_case(name) || *entry.drawing == *drawing)
        };
        drawing.file_name(stem, &is_free)
    }
}

/// An icon is one glyph, and a sprite is no wider.
const ICON_COLUMNS: [usize; 2] = [font::MAX_WIDTH; 2];

/// Whether a name is that of a file, and not a built-in one.
pub fn is_path(name: &str) -> bool {
    name.contains(['.', '/', '\\'])
}

fn built_in<'a>(what: &str, all: &'a [Art], name: &str) -> Result<Vec<&'a Art>> {
    Some(icons::named(all, name)).filter(|found| !found.is_empty()).ok_or_else(|| {
        let guess = parse::nearest(name, all.iter().map(|art| art.name)).unwrap_or_default();
        Error::input(format!("unknown {what} `{}`", text::excerpt(name)))
            .next(format!("did you mean `{guess}`? `led-sign font show {what}s` has them all, and a PNG or GIF will do too"))
    })
}

impl Planner<'_> {
    /// A file's name in the show, and its dots.
    fn load(&mut self, path: &str, rows: u8, columns: [usize; 2]) -> Result<(String, Rc<Drawing>)> {
        if let Some(entry) =
            self.pictures.0.iter().find(|entry| entry.path == path && entry.room == (rows, columns))
        {
            return Ok((entry.name.clone(), entry.drawing.clone()));
        }
        // `-` would be stdin.
        let file = if path == "-" { Path::new("./-") } else { Path::new(path) };
        let (drawing, scaled) =
            Drawing::read(&self.resources.folder.join(file), Room { rows, columns })?;
        let shown = text::excerpt(path);
        if let Some([width, height]) = scaled {
            let most = columns[usize::from(drawing.frames.len() > 1)];
            self.warn(format!("{shown} has {width} × {height} pixels, and is scaled down; it is sharpest within {most} × {rows}"));
        }
        if drawing.frames.iter().flat_map(|frame| &frame.columns).all(|&column| column == 0) {
            self.warn(format!(
                "nothing of {shown} is lit; draw it with thicker lines, or more contrast"
            ));
        }
        let (name, drawing) = (self.pictures.free_name(path, &drawing), Rc::new(drawing));
        self.pictures.0.push(Entry {
            path: path.into(),
            room: (rows, columns),
            name: name.clone(),
            drawing: drawing.clone(),
        });
        Ok((name, drawing))
    }

    /// Adds the glyphs of a face that is these columns.
    fn add_columns(
        &mut self,
        name: String,
        shape: Shape,
        drawing: &Drawing,
        gap: u8,
        items: &mut Items,
    ) -> Result<usize> {
        let (face, glyphs) = Typeface::picture(&drawing.frames[0].columns, drawing.height, gap);
        let is_same = |other: &NamedTypeface| {
            other.name == name && other.shape == shape && other.face.is_picture_like(&face)
        };
        let face = match self.plan.faces.iter().position(is_same) {
            Some(known) => known,
            None => self.add_face(NamedTypeface { name, shape, face, locator: String::new() })?,
        };
        items.extend(glyphs.into_iter().map(|glyph| (face, Item::Glyph(glyph))));
        Ok(face)
    }

    /// Adds an icon among the letters of a face.
    pub(super) fn add_icon(&mut self, name: &str, face: usize, items: &mut Items) -> Result<()> {
        let (shape, is_large) =
            (self.plan.faces[face].shape, self.plan.faces[face].face.is_large());
        let icon = (!is_path(name)).then(|| built_in("icon", &icons::ICONS, name)).transpose()?;
        let Cells::Columns(rows) = shape.cells.unwrap_or(self.sign.cells) else {
            // An LCD can draw some emoji. The warning of the others names what stands in for them.
            let emoji = icon.and_then(|icon| icon[0].emoji.chars().next());
            if emoji.is_none() {
                self.warn("only a matrix can show this icon, so it becomes a box");
            }
            self.add_text(&emoji.unwrap_or(font::BOX).to_string(), face, items);
            return Ok(());
        };
        let (name, drawing) = match icon {
            Some(icon) => (
                icon[0].name.into(),
                Drawing::still(rows, icons::fit(&icon, rows, is_large).concat()),
            ),
            None => {
                let (name, drawing) = self.load(name, rows, ICON_COLUMNS)?;
                (name, Drawing::still(rows, drawing.frames[0].columns.clone()))
            }
        };
        self.add_columns(format!("{}{name}", mark::ICON), shape, &drawing, 1, items).map(drop)
    }

    fn picture(&mut self, path: &str, area: Area) -> Result<(String, Rc<Drawing>)> {
        let Cells::Columns(rows) = self.sign.cells_of(area) else {
            return Err(Error::input("only a matrix can show a picture")
                .next("remove the line, or check `kind` in the profile"));
        };
        self.load(path, rows, [WIDEST, self.sign.head().size_of(area).0])
    }

    /// A picture that names no effect is still if it fits.
    pub(super) fn usual_picture_effect(
        &mut self,
        line: &message::Line,
        area: Area,
    ) -> Result<Effect> {
        let [Part::Picture(path)] = &line.parts[..] else { return Ok(Effect::SCROLL) };
        let fits = self.picture(path, area)?.1.width() <= self.sign.head().size_of(area).0;
        Ok(if fits { Effect::STATIC } else { Effect::SCROLL })
    }

    /// Makes a line a picture.
    pub(super) fn add_picture(
        &mut self,
        path: &str,
        wanted: &Style,
        area: Area,
        shape: Shape,
        line: &mut Line,
    ) -> Result<()> {
        let ((name, drawing), mut items) = (self.picture(path, area)?, Items::new());
        line.face =
            self.add_columns(format!("{}{name}", mark::PICTURE), shape, &drawing, 0, &mut items)?;
        set_items(line, items, shape);
        if drawing.frames.len() > 1 && line.effect == Effect::SCROLL.code {
            self.warn("an animation stands at its first frame while it scrolls");
        } else if drawing.frames.len() > 1 {
            let hold = wanted.hold.unwrap_or(super::style::hold_of(&self.sign.header.style));
            line.style.style.hold = animation::rounds(&drawing, hold).into();
            line.animation = Some(Table {
                part: "animations",
                bytes: animation::encode(&drawing),
                sprite: None,
            });
        }
        Ok(())
    }

    /// The table of an effect's motion, with the poses of any sprite. That of an exit faces left.
    pub(super) fn motion(
        &mut self,
        bytes: Option<Vec<u8>>,
        effect: Effect,
        style: &Style,
        cells: Cells,
        is_exit: bool,
    ) -> Result<Option<Table>> {
        let Some(mut table) = bytes.map(|bytes| Table { part: "effects", bytes, sprite: None })
        else {
            return Ok(None);
        };
        let (Effect::SPRITE, Cells::Columns(rows)) = (effect, cells) else {
            return Ok(Some(table));
        };
        let wanted = style.sprite.as_deref().unwrap_or(USUAL_SPRITE);
        let (name, poses) = if is_path(wanted) {
            let (name, drawing) = self.load(wanted, rows, ICON_COLUMNS)?;
            (name, drawing.frames.iter().map(|Frame { columns, .. }| columns.clone()).collect())
        } else {
            let poses = built_in("sprite", &icons::SPRITES, wanted)?;
            (poses[0].name.into(), icons::fit(&poses, rows, true))
        };
        if poses.len() > MAX_POSES {
            let cause = format!("the sprite has {} frames", poses.len());
            return Err(Error::input(cause)
                .next(format!("keep at most {MAX_POSES}, or show it with {{picture=…}}")));
        }
        if let Some(motion) = Motion::mut_prefix(&mut table.bytes) {
            (motion.sprite_width, motion.poses) = (poses[0].len() as u8, poses.len() as u8);
        }
        for mut pose in poses {
            if is_exit {
                pose.reverse();
            }
            table.bytes.extend(column_bytes(&pose, rows.div_ceil(8).into()));
        }
        Ok(Some(Table { part: "sprites", sprite: Some(name), ..table }))
    }
}
