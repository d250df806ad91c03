//! Reads that may be repeated, and so can keep the line full with no reply being kept.

use super::{Batch, Failure, Link, batch::Request, line, session::unpack};
use crate::Result;
use led_sign_protocol::link::{Kind, WINDOW};
use std::{collections::VecDeque, ops::Range};

const LONGEST_CHUNK: u32 = 512;
const SHORTEST_CHUNK: u32 = 16;

/// A read of a memory, in chunks.
#[derive(Clone)]
pub struct Stream<'a> {
    /// The addresses to read.
    pub range: Range<u32>,
    /// No chunk crosses a multiple of this.
    pub boundary: u32,
    /// Lists the operations for the chunk at an offset with a length, which fit in one request.
    pub read: &'a dyn Fn(u32, usize) -> Batch,
    /// Whether each chunk is a whole transaction, and so can be asked for again if it is lost. If
    /// not, the data ends where the first was lost.
    pub retry: bool,
}

struct Asked {
    range: Range<u32>,
    tag: u8,
    request: Request,
    frame_size: usize,
}

impl Link {
    /// Carries out a read. `progress` gets the number of bytes that have come. A failure comes with
    /// the batch that it is about.
    pub fn stream(
        &mut self,
        Stream { range, boundary, read, retry }: Stream,
        progress: &mut dyn FnMut(usize),
    ) -> Result<Result<Vec<u8>, (Batch, Failure)>> {
        self.prepare_for(range.len())?;
        let mut data = vec![0; range.len()];
        let mut wanted: VecDeque<_> =
            Some(range.clone()).filter(|all| !all.is_empty()).into_iter().collect();
        let mut asked = VecDeque::<Asked>::new();
        let (mut chunk, mut received, mut last_progress) = (LONGEST_CHUNK, 0, self.line.now());
        // Until a reply comes there is one request at a time. So an absent chip is asked only once,
        // and a silent board cannot make the tags wrap around to one that it has yet to answer.
        let mut flowing = !retry;
        loop {
            while let Some(next) = wanted.front_mut().filter(|_| flowing || asked.is_empty()) {
                let room = chunk.min(boundary - next.start % boundary);
                let piece = next.start..next.end.min(next.start.saturating_add(room));
                let request = read(piece.start, piece.len()).whole(&mut self.pace);
                let queued: usize = asked.iter().map(|asked| asked.frame_size).sum();
                if queued > 0 && queued + 2 * request.ops.len() + 12 > WINDOW {
                    break;
                }
                next.start = piece.end;
                wanted.pop_front_if(|rest| rest.start == rest.end);
                let (tag, frame) = self.tagged(&request);
                self.line.transport.write(&frame)?;
                asked.push_back(Asked { range: piece, tag, request, frame_size: frame.len() });
            }
            let Some(oldest) = asked.front() else { return Ok(Ok(data)) };
            // If the oldest reply was lost, the one after it still comes in time.
            let deadline =
                self.deadline(&oldest.request, WINDOW + oldest.request.reply) + oldest.request.work;
            let place = |tag: u8| asked.iter().position(|asked| asked.tag == tag);
            let frame = self.await_frame(deadline, |frame| {
                frame.kind == Kind::Streamed && place(frame.sequence).is_some()
            })?;

            // Replies come in order, so all that were asked for before this one are lost.
            let lost =
                frame.as_ref().and_then(|frame| place(frame.sequence)).unwrap_or(asked.len());
            if lost > 0 && !retry {
                data.truncate(received);
                return Ok(Ok(data));
            }
            asked.drain(..lost).rev().for_each(|lost| wanted.push_front(lost.range));
            chunk =
                if lost > 0 { chunk / 2 } else { chunk + 8 }.clamp(SHORTEST_CHUNK, LONGEST_CHUNK);
            flowing = frame.is_some();
            let (Some(frame), Some(answered)) = (frame, asked.pop_front()) else {
                self.after_timeout(last_progress)?;
                continue;
            };
            let mut bytes = Vec::new();
            if let Some(failure) = unpack(&frame.payload, &answered.request, &mut bytes)? {
                return Ok(Err((read(answered.range.start, answered.range.len()), failure)));
            }
            let start = (answered.range.start - range.start) as usize;
            data[start..start + bytes.len()].copy_from_slice(&bytes);
            received += bytes.len();
            last_progress = self.line.now();
            progress(received);
        }
    }

    /// A new tag, and the frame that asks for `request` under it.
    pub(super) fn tagged(&mut self, request: &Request) -> (u8, Vec<u8>) {
        self.tag = self.tag.wrapping_add(1);
        (self.tag, line::encode(Kind::Stream, self.token, self.tag, &request.ops))
    }
}
