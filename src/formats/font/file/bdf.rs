//! Adobe's Glyph Bitmap Distribution Format, version 2.1.

use super::charset::Charset;
use super::draft::{BASELINE, CANVAS, Draft, Glyph};
use crate::formats::font::{Font, dots};
use crate::{Error, Result, formats::text};

/// A property of our own, since BDF folds the gap into each glyph's advance.
const GAP_PROPERTY: &str = "_LED_SIGN_GAP";

pub(super) fn recognises(source: &str) -> bool {
    statements(source).next().is_some_and(|(_, keyword, _)| keyword == "STARTFONT")
}

pub(super) fn read(source: &str) -> Result<Draft> {
    let mut reader = Reader::default();
    let mut statements = statements(source).peekable();
    while let Some((number, keyword, rest)) = statements.next() {
        match reader.read(&keyword, rest) {
            Ok(()) if keyword == "ENDFONT" => return reader.finish(),
            Ok(()) => {}
            // The file ends in the middle of a line.
            Err(_) if keyword != "ENDFONT" && statements.peek().is_none() => {
                return Err(reader.cut_short());
            }
            Err(error) => return Err(error.at(format_args!("line {number}"))),
        }
    }
    let is_whole = reader.pending.is_none() && reader.count >= reader.stated_count.unwrap_or(1);
    if is_whole { reader.finish() } else { Err(reader.cut_short()) }
}

/// The number, keyword in upper case, and remainder of each line that is not a comment.
fn statements(source: &str) -> impl Iterator<Item = (usize, String, &str)> {
    (1..).zip(source.lines().map(str::trim)).filter_map(|(number, line)| {
        let (keyword, rest) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
        let keyword = keyword.to_ascii_uppercase();
        let is_statement = !keyword.is_empty() && keyword != "COMMENT";
        is_statement.then(|| (number, keyword, rest.trim().trim_matches('"')))
    })
}

fn damaged(cause: impl Into<String>) -> Error {
    Error::input(cause).next("get a fresh copy of the font, or save it again from a font editor")
}

fn numbers<T: std::str::FromStr, const N: usize>(text: &str) -> Result<[T; N]> {
    let found: Vec<T> = text.split_whitespace().take(N).map_while(|n| n.parse().ok()).collect();
    let quoted = || text::excerpt(text);
    found.try_into().map_err(|_| damaged(format!("`{}` needs a valid number", quoted())))
}

/// The row of the canvas that lies just under the dots `height` above the baseline.
fn row_at(height: i32) -> usize {
    (BASELINE - height).clamp(0, CANVAS as i32) as usize
}

/// What a glyph states, or the font for all its glyphs.
#[derive(Clone, Copy, Default)]
struct Metrics {
    /// Width, height, and the offset of the lower left corner from the origin.
    bounds: [i16; 4],
    advance: Option<i16>,
}

/// The glyph between STARTCHAR and ENDCHAR.
#[derive(Default)]
struct Pending {
    character: Option<char>,
    metrics: Metrics,
    /// The next row of the bitmap, once that has begun.
    row: Option<i32>,
    glyph: Glyph,
    /// Whether any dot lay outside the canvas.
    overflows: bool,
}

#[derive(Default)]
struct Reader {
    draft: Draft,
    charset: Charset,
    /// The glyphs so far, and the number that CHARS gave.
    count: usize,
    stated_count: Option<usize>,
    metrics: Metrics,
    pending: Option<Pending>,
}

impl Reader {
    fn finish(self) -> Result<Draft> {
        let Self { mut draft, charset, .. } = self;
        draft.split_off_gap();
        draft.glyphs.retain(|&character, glyph| !glyph.is_missing(character));
        let aliases = draft.glyphs.iter().flat_map(|(&character, glyph)| {
            charset.aliases(character).into_iter().map(|alias| (alias, glyph.clone()))
        });
        for (alias, glyph) in aliases.collect::<Vec<_>>() {
            draft.add(alias, glyph)?;
        }
        Ok(draft)
    }

    fn cut_short(&self) -> Error {
        let of = self.stated_count.map(|stated| format!(" of {stated}")).unwrap_or_default();
        damaged(format!(
            "this BDF font is cut short: it ends before ENDFONT, with {}{of} glyphs",
            self.count
        ))
    }

    fn read(&mut self, keyword: &str, rest: &str) -> Result<()> {
        let Some(mut pending) = self.pending.take() else { return self.read_header(keyword, rest) };
        match keyword {
            "ENDCHAR" => return self.add(pending),
            _ if pending.row.is_some() => pending.draw_row(keyword)?,
            "STARTCHAR" | "ENDFONT" => return Err(damaged("the glyph above has no ENDCHAR")),
            "ENCODING" => {
                let [code] = numbers(rest)?;
                pending.character = self
                    .charset
                    .character(code)
                    .or(pending.character)
                    .or_else(|| self.charset.east_asian(code));
            }
            "DWIDTH" => pending.metrics.advance = Some(numbers::<_, 1>(rest)?[0]),
            "BBX" => pending.metrics.bounds = numbers(rest)?,
            "BITMAP" => pending.row = Some(0),
            _ => {}
        }
        self.pending = Some(pending);
        Ok(())
    }

    fn read_header(&mut self, keyword: &str, rest: &str) -> Result<()> {
        let length = || numbers::<i16, 1>(rest).map(|[length]| i32::from(length));
        let rows = self.draft.rows.get_or_insert(row_at(0)..row_at(0));
        match keyword {
            "FONTBOUNDINGBOX" => {
                self.metrics.bounds = numbers(rest)?;
                let [_, height, _, bottom] = self.metrics.bounds.map(i32::from);
                *rows = row_at(bottom + height)..row_at(bottom);
            }
            "FONT_ASCENT" => rows.start = row_at(length()?),
            "FONT_DESCENT" => rows.end = row_at(-length()?),
            "DWIDTH" => self.metrics.advance = Some(numbers::<_, 1>(rest)?[0]),
            // An X11 font name ends with its character set.
            "FONT" if rest.starts_with('-') => {
                let mut fields = rest.rsplit('-').map(str::to_ascii_lowercase);
                self.charset.encoding = fields.next().unwrap_or_default();
                self.charset.registry = fields.next().unwrap_or_default();
            }
            "CHARSET_REGISTRY" => self.charset.registry = rest.to_ascii_lowercase(),
            "CHARSET_ENCODING" => self.charset.encoding = rest.to_ascii_lowercase(),
            "CHARS" => self.stated_count = numbers(rest).ok().map(|[count]| count),
            GAP_PROPERTY => drop(self.draft.set("gap", rest)?),
            "STARTCHAR" => {
                // A name such as `uni00F1` serves a glyph that has no usable code.
                let code =
                    rest.strip_prefix("uni").and_then(|hex| u32::from_str_radix(hex, 16).ok());
                let character = code.and_then(char::from_u32);
                self.pending =
                    Some(Pending { character, metrics: self.metrics, ..Pending::default() });
            }
            _ => {}
        }
        Ok(())
    }

    fn add(
        &mut self,
        Pending { character, metrics, row, mut glyph, overflows }: Pending,
    ) -> Result<()> {
        let [width, height, ..] = metrics.bounds;
        if width > 0 && row.unwrap_or(0) < height.into() {
            return Err(damaged(format!("the glyph has fewer than the {height} rows of its BBX")));
        }
        self.count += 1;
        let [advance, width, height] =
            [metrics.advance.unwrap_or(width), width, height].map(|size| size.max(0) as usize);
        if overflows || glyph.widen(advance).is_err() {
            glyph = Glyph::beyond_canvas(advance.max(width), height);
        }
        character.map_or(Ok(()), |character| self.draft.add(character, glyph))
    }
}

impl Pending {
    fn draw_row(&mut self, hex: &str) -> Result<()> {
        let [width, height, left, bottom] = self.metrics.bounds.map(i32::from);
        let row = self.row.unwrap_or(0);
        self.row = Some(row + 1);
        // Glyphs cannot overlap here, so one that reaches left of its origin moves right.
        let (left, y) = (left.max(0) as usize, BASELINE - bottom - height + row);
        let not_hex = || damaged(format!("`{}` is not a row of hex digits", text::excerpt(hex)));
        let digits = hex.chars().map(|digit| digit.to_digit(16)).collect::<Option<Vec<u32>>>();
        let bits =
            digits.ok_or_else(not_hex)?.into_iter().flat_map(|n| [8, 4, 2, 1].map(|b| n & b));
        for (x, _) in (left..).zip(bits).take(width.max(0) as usize).filter(|&(_, bit)| bit != 0) {
            self.overflows = self.overflows || self.glyph.light(x, y).is_err();
        }
        Ok(())
    }
}

pub(super) fn write(font: &Font) -> String {
    let Font { height, gap, glyphs, .. } = font;
    let name: String = font.name.chars().filter(char::is_ascii_alphanumeric).collect();
    let widest = glyphs.values().map(Vec::len).max().unwrap_or(0);
    let mut file = format!(
        "STARTFONT 2.1\n\
         FONT -misc-{name}-medium-r-normal--{height}-{height}0-72-72-p-{widest}0-iso10646-1\n\
         SIZE {height} 72 72\nFONTBOUNDINGBOX {widest} {height} 0 0\nSTARTPROPERTIES 5\n\
         FONT_ASCENT {height}\nFONT_DESCENT 0\n\
         CHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\n\
         {GAP_PROPERTY} {gap}\nENDPROPERTIES\nCHARS {}\n",
        glyphs.len()
    );
    for (&character, columns) in glyphs {
        let (code, width) = (u32::from(character), columns.len());
        let advance = width + usize::from(*gap);
        let scalable = advance * 1000 / usize::from(*height);
        file += &format!(
            "STARTCHAR uni{code:04X}\nENCODING {code}\nSWIDTH {scalable} 0\nDWIDTH {advance} 0\n\
             BBX {width} {height} 0 0\nBITMAP\n"
        );
        for row in 0..*height {
            for eight in columns.chunks(8) {
                let bits = dots(eight, row).zip(0..).map(|(lit, x)| u8::from(lit) << (7 - x));
                file += &format!("{:02X}", bits.sum::<u8>());
            }
            file.push('\n');
        }
        file += "ENDCHAR\n";
    }
    file + "ENDFONT\n"
}
