//! How a still line is uncovered: a table that one routine of the firmware plays.

use super::Effect;

record! {
    /// An edge crosses the line along `axis`, one place in each step. All zeros shows the line at once.
    Motion {
        /// An [`Axis`].
        axis: u8,
        /// An [`Origin`].
        origin: u8,
        /// The [`region`]s that are dark.
        hides: u8,
        /// The ways in which the line [`slide`]s: by one dot for each step that the axis has left.
        slides: u8,
        /// On a matrix, a step lasts this many times as long as one of scrolling.
        pace: u8,
        /// How many stencils follow this record, one for each step from the first. A stencil is
        /// [`STENCIL_COLUMNS`] pairs of bytes: the dots to keep, and the dots to light.
        stencils: u8,
        /// The columns of a sprite that goes before the edge. Its poses follow in place of stencils.
        sprite_width: u8,
        /// How many poses it has. Each lasts for two steps.
        poses: u8,
    }
}

/// A stencil is repeated across the strip after this many columns.
pub const STENCIL_COLUMNS: u8 = 8;

byte_enum! {
    /// The places that the edge passes.
    Axis {
        /// None: there is no edge.
        None = 0,
        /// The rows, from the top.
        Rows = 1,
        /// The cells of the strip, from the left.
        Strip = 2,
        /// The cells of the line.
        Line = 3,
        /// The letters of the line.
        Letters = 4,
        /// The columns of each letter, all letters at once.
        WithinLetters = 5,
    }
}

byte_enum! {
    /// Where on its axis the edge starts.
    Origin {
        /// At the top or the left.
        Start = 0,
        /// At the bottom or the right.
        End = 1,
        /// At both of those.
        Ends = 2,
        /// At the middle place, or the middle two.
        Middle = 3,
        /// At the middle place, or the first of the middle two.
        FirstMiddle = 4,
    }
}

/// The bits of [`Motion::hides`].
pub mod region {
    /// The places that the edge has yet to reach.
    pub const AHEAD: u8 = 0x01;
    /// The place where it is.
    pub const EDGE: u8 = 0x02;
    /// The places that it has passed.
    pub const BEHIND: u8 = 0x04;
    /// The edge is a lit bar.
    pub const CURSOR: u8 = 0x08;
}

/// The bits of [`Motion::slides`].
pub mod slide {
    /// In from the right.
    pub const LEFT: u8 = 0x01;
    /// In from the left.
    pub const RIGHT: u8 = 0x02;
    /// In from below.
    pub const UP: u8 = 0x04;
    /// In from above.
    pub const DOWN: u8 = 0x08;
    /// Every second column goes down for up, and up for down.
    pub const BY_TURNS: u8 = 0x10;
    /// Only the edge moves: it flies in from the right, in four steps for each place.
    pub const FLYING: u8 = 0x20;
    /// Out of the dark: the brightness rises by eighths.
    pub const FADING: u8 = 0x40;
}

impl Motion {
    /// The first of the effects that [`Motion::RESIDENT`] describes.
    pub const FIRST_RESIDENT: Effect = Effect::OpenMiddle;

    /// The motions of format 1, which a show names by their [`Effect`] alone.
    pub const RESIDENT: [Self; 8] = [
        Self::wipe(Axis::Rows, Origin::FirstMiddle, 2),
        Self::wipe(Axis::Rows, Origin::End, 2),
        Self::wipe(Axis::Rows, Origin::Start, 2),
        Self::wipe(Axis::Strip, Origin::Middle, 1),
        Self::wipe(Axis::Rows, Origin::Start, 2).sliding(slide::UP),
        Self::wipe(Axis::Rows, Origin::End, 2).sliding(slide::DOWN),
        Self::wipe(Axis::Letters, Origin::Start, 4),
        Self::wipe(Axis::WithinLetters, Origin::Start, 2).sliding(slide::LEFT),
    ];

    /// Shows what the edge has reached.
    pub const fn wipe(axis: Axis, origin: Origin, pace: u8) -> Self {
        let (axis, origin) = (axis as u8, origin as u8);
        Self {
            axis,
            origin,
            hides: region::AHEAD,
            slides: 0,
            pace,
            stencils: 0,
            sprite_width: 0,
            poses: 0,
        }
    }

    /// The same, while the line slides.
    #[must_use]
    pub const fn sliding(self, slides: u8) -> Self {
        Self { slides, ..self }
    }
}
