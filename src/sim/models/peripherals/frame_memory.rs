//! The ILI9341's memory of pixels.

use super::glass::{HEIGHT, WIDTH};
use serde::{Deserialize, Serialize};
use std::iter;

const CELLS: usize = (WIDTH * HEIGHT) as usize;

/// Colours, each with how often it repeats. A bench is saved at every poll, so it must be small.
type Runs = Vec<(Option<u16>, usize)>;

/// RGB565 cells, which hold noise until they are written.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(from = "Runs", into = "Runs")]
pub(super) struct FrameMemory(Vec<Option<u16>>);

impl FrameMemory {
    pub fn undefined() -> Self {
        Self(vec![None; CELLS])
    }

    pub fn get(&self, column: u32, page: u32) -> u16 {
        let index = page * WIDTH + column;
        self.0[index as usize].unwrap_or((index.wrapping_mul(0x9E37_79B9) >> 16) as u16)
    }

    pub fn set(&mut self, column: u32, page: u32, colour: u16) {
        self.0[(page * WIDTH + column) as usize] = Some(colour);
    }
}

impl From<FrameMemory> for Runs {
    fn from(memory: FrameMemory) -> Self {
        memory.0.chunk_by(PartialEq::eq).map(|run| (run[0], run.len())).collect()
    }
}

impl From<Runs> for FrameMemory {
    fn from(runs: Runs) -> Self {
        let cells = runs.into_iter().flat_map(|(cell, count)| iter::repeat_n(cell, count));
        Self(cells.chain(iter::repeat(None)).take(CELLS).collect())
    }
}
