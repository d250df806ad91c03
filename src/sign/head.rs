//! The start of a show: its header, and as much of the extension as it needs.

use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::show::{
    Area, Extension, Header, MAX_BANDS, MAX_WIDTH, Resting, Typed, Workspace, glass, ram,
};

use crate::profile::Kind;

/// A show's header with its extension.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Head {
    /// The fields of format 1.
    pub header: Header,
    /// Those of format 2.
    pub extension: Extension,
}

/// The bytes of RAM that a show's lines need.
#[derive(Clone, Copy, Debug, Default)]
pub struct Buffers {
    /// For the widest still line.
    pub canvas: usize,
    /// For a bit for each of its columns.
    pub marks: usize,
    /// For the widest line with fields that rests in a zone.
    pub resting_canvas: usize,
    /// Whether there is text from the keypad.
    pub has_typed: bool,
}

impl Head {
    /// The most bytes that it has.
    pub const SIZE: usize = Header::SIZE + Extension::SIZE;

    /// The head that `show` starts with. It may lack its show's CRC, so it is checked to be safe to
    /// lay a show out from.
    pub fn read(show: &[u8]) -> Option<Self> {
        let (header, rest) = Header::read_prefix(show)?;
        let length = usize::from(header.length).checked_sub(Header::SIZE)?.min(Extension::SIZE);
        let mut extension = Extension::default();
        extension.as_mut_bytes()[..length].copy_from_slice(rest.get(..length)?);
        let (width, stack) = (header.width.get(), extension.stack);
        let is_plausible = (1..=MAX_WIDTH).contains(&width)
            && (1..=2).contains(&header.unit)
            && (1..=8).contains(&header.rows)
            && (stack.bands == 0
                || stack.bands <= MAX_BANDS
                    && u16::from(stack.bands) * u16::from(stack.pitch) == width);
        is_plausible.then_some(Self { header, extension })
    }

    /// The length that leaves out only zeros.
    pub fn shortest_length(&self) -> u8 {
        (Header::SIZE
            + self
                .extension
                .as_bytes()
                .iter()
                .rposition(|&byte| byte != 0)
                .map_or(0, |last| last + 1)) as u8
    }

    /// As many bytes as the header's length says.
    pub fn bytes(&self) -> Vec<u8> {
        [self.header.as_bytes(), self.extension.as_bytes()].concat()[..self.header.length.into()]
            .to_vec()
    }

    /// The columns and the bands of a part of the sign. On digits, a column is a byte.
    pub fn size_of(&self, area: Area) -> (usize, u8) {
        match (area.width, self.extension.stack) {
            (1.., _) => (area.width.into(), area.bands.clamp(1, MAX_BANDS)),
            (0, stack) if stack.bands != 0 => (stack.pitch.into(), stack.bands),
            _ => (self.header.width.get().into(), 1),
        }
    }

    /// Stacks the buffers down from the top of the RAM. Returns how many bytes that leaves, which is
    /// below zero if they do not fit.
    pub fn place(&mut self, buffers: Buffers) -> isize {
        let Self { header, extension } = self;
        let mut top = match Kind::of(header).panel {
            Some(_) => ram::PANEL,
            None if extension.menus != 0 => Workspace::START,
            None => ram::SIZE,
        } as isize;
        let mut take = |size: usize| {
            top -= size as isize;
            (top as u16).into()
        };
        let glass_rows = if extension.glass != 0 { 2 * glass::ROW_BYTES } else { 0 };
        header.strip = take(usize::from(header.width.get()) + usize::from(glass_rows));
        if extension.zones != 0 {
            extension.resting = take(usize::from(extension.zones) * Resting::SIZE);
            take(ram::SPARE_CANVAS.into());
            extension.resting_canvas = take(buffers.resting_canvas);
        }
        header.canvas = take(buffers.canvas);
        header.marks = take(buffers.marks);
        if buffers.has_typed {
            header.typed = take(Typed::SIZE);
        }
        top
    }
}

/// Where a show's buffers end, going down. Variables and a live show may use what lies below.
pub fn floor(header: &Header) -> u16 {
    let lowest = Some(header.typed.get()).filter(|&typed| typed != 0).unwrap_or(header.marks.get());
    // A change of wiring may clear the panel's RAM, and a reload clears only what is below it.
    lowest.min(ram::PANEL)
}
