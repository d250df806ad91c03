//! The lines of a script. Those from a pipe are handed on as they come, so that another program
//! can hold a conversation with the console.

use crate::formats::{files, text};
use crate::{Error, Result};
use std::io::{self, BufRead, BufReader, Read, Stdin};
use std::{collections::VecDeque, path::Path};

/// For a file, and for one line from a pipe.
const SIZE_LIMIT: usize = 16 << 20;

pub struct Script {
    ready: VecDeque<String>,
    pipe: Option<BufReader<Stdin>>,
}

impl Script {
    pub fn open(path: &Path) -> Result<Self> {
        if files::is_stdio(path) {
            return Ok(Self { ready: VecDeque::new(), pipe: Some(BufReader::new(io::stdin())) });
        }
        let ready = lines(&files::read(path, SIZE_LIMIT)?);
        Ok(Self { ready: ready.map_err(|error| error.at(path.display()))?, pipe: None })
    }

    /// Whether the next line has yet to arrive.
    pub fn may_wait(&self) -> bool {
        self.ready.is_empty()
            && self.pipe.as_ref().is_some_and(|pipe| !pipe.buffer().contains(&b'\n'))
    }

    pub fn next_line(&mut self) -> Result<Option<String>> {
        if let Some(pipe) = self.pipe.as_mut().filter(|_| self.ready.is_empty()) {
            let bytes = next_piece(pipe).map_err(|error| {
                Error::input(format!("cannot read the script: {error}"))
                    .next("check what is piped in")
            })?;
            self.ready = lines(&bytes)?;
        }
        Ok(self.ready.pop_front())
    }
}

/// One line, or everything if it is UTF-16, which cannot be cut at a byte.
fn next_piece(pipe: &mut impl BufRead) -> io::Result<Vec<u8>> {
    let (mut pipe, mut bytes) = (pipe.take(SIZE_LIMIT as u64), Vec::new());
    pipe.read_until(b'\n', &mut bytes)?;
    if bytes.contains(&0) || bytes.starts_with(&[0xFF, 0xFE]) {
        pipe.read_to_end(&mut bytes)?;
    }
    if pipe.limit() == 0 {
        return Err(io::Error::other("a line is longer than 16 MiB"));
    }
    Ok(bytes)
}

fn lines(bytes: &[u8]) -> Result<VecDeque<String>> {
    // A script is ASCII, so the advice to name an encoding would be of no use.
    let decoded = text::decode(bytes, None).map_err(|error| error.next("save it as UTF-8 text"))?;
    Ok(decoded.text.lines().map(String::from).collect())
}
