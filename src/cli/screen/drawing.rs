//! What the commands that draw have in common.

use super::{circle, fill, image, line, pixel, rect, shield::Shield, text, triangle};
use crate::chips::screen::{Canvas, MAX_COORDINATE, Shape, colour};
use crate::cli::json;
use crate::{Result, formats::font::Substitutions};
use clap::builder::RangedI64ValueParser;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use std::path::PathBuf;

#[derive(clap::Subcommand)]
pub enum Drawing {
    Fill(fill::Args),
    Pixel(pixel::Args),
    Line(line::Args),
    Rect(rect::Args),
    Circle(circle::Args),
    Triangle(triangle::Args),
    Text(text::Args),
    Image(image::Args),
}

impl Drawing {
    pub fn paint(self, sheet: &mut Sheet) -> Result<()> {
        match self {
            Self::Fill(drawing) => drawing.paint(sheet),
            Self::Pixel(drawing) => drawing.paint(sheet),
            Self::Line(drawing) => drawing.paint(sheet),
            Self::Rect(drawing) => drawing.paint(sheet),
            Self::Circle(drawing) => drawing.paint(sheet),
            Self::Triangle(drawing) => drawing.paint(sheet),
            Self::Text(drawing) => drawing.paint(sheet),
            Self::Image(drawing) => drawing.paint(sheet)?,
        }
        Ok(())
    }
}

/// Gathers the drawings, so that the screen gets none of them if one is refused.
pub struct Sheet {
    pub canvas: Canvas,
    pub substitutions: Substitutions,
    /// Where the paths of images start.
    pub folder: PathBuf,
}

impl Sheet {
    pub fn new(size: Size) -> Self {
        let (substitutions, folder) = Default::default();
        Self { canvas: Canvas::new(size), substitutions, folder }
    }

    pub fn send(self, shield: &Shield) -> Result<()> {
        let (out, Size { width, height }) = (&shield.context.out, shield.size());
        self.substitutions.warning().into_iter().for_each(|warning| out.warn(warning));
        if self.canvas.is_blank() {
            out.note(format!("nothing was drawn within the {width} × {height} picture"));
        }
        let (mut bridge, mut panel) = shield.panel()?;
        panel.show(&mut bridge, self.canvas)?;
        bridge.close()?;
        out.result(&json!({ "width": width, "height": height }), "")
    }
}

#[derive(clap::Args)]
pub struct Ink {
    /// A CSS name, #rrggbb, or RGB565 such as 0xF800
    #[arg(long, short, visible_alias = "color", default_value = "white", value_parser = colour)]
    pub colour: Rgb565,
}

#[derive(clap::Args)]
pub struct Style {
    #[command(flatten)]
    ink: Ink,
    /// Colour the inside too
    #[arg(long, short, alias = "filled")]
    fill: bool,
}

impl Style {
    pub fn paint(&self, shape: Shape, sheet: &mut Sheet) {
        shape.draw(&mut sheet.canvas, self.ink.colour, self.fill);
    }
}

pub fn coordinate() -> RangedI64ValueParser<i32> {
    RangedI64ValueParser::new().range(i64::from(-MAX_COORDINATE)..=MAX_COORDINATE.into())
}

pub fn length() -> RangedI64ValueParser<u32> {
    RangedI64ValueParser::new().range(0..=i64::from(MAX_COORDINATE))
}

#[derive(clap::Args)]
pub struct Place {
    /// Pixels from the left
    #[arg(value_parser = coordinate())]
    x: i32,
    /// Pixels from the top
    #[arg(value_parser = coordinate())]
    y: i32,
}

impl Place {
    pub fn point(&self) -> Point {
        Point::new(self.x, self.y)
    }
}
