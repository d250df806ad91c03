//! Reading input within a limit, and writing files whole or not at all. `-` is stdin.

mod copies;
mod folder;

pub use copies::{is_first_time, is_result, save_old_contents};
pub use folder::create_folder;

use crate::{Error, ErrorKind, Result};
use folder::folder_of;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use tempfile::NamedTempFile;

/// Whether `path` is `-`, which stands for stdin or stdout.
pub fn is_stdio(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// How to name an input in a message.
pub fn input_name(path: &Path) -> String {
    if is_stdio(path) { "stdin".into() } else { path.display().to_string() }
}

/// Reads a file or stdin, and refuses one of more than `limit` bytes without reading the rest.
pub fn read(path: &Path, limit: usize) -> Result<Vec<u8>> {
    let name = input_name(path);
    let unreadable = |error: io::Error| {
        Error::input(format!("cannot read {name}: {error}"))
            .next("check the path and its permissions")
    };
    let source: Box<dyn Read> = if is_stdio(path) {
        Box::new(io::stdin())
    } else {
        Box::new(File::open(path).map_err(unreadable)?)
    };
    let mut bytes = Vec::new();
    source.take(limit as u64 + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    if bytes.len() > limit {
        return Err(Error::input(format!("{name} is larger than the limit of {limit} bytes"))
            .next("check that it is the right file"));
    }
    Ok(bytes)
}

/// Unpacks gzip data, and refuses it if that makes more than `limit` bytes.
pub fn gunzip(packed: &[u8], limit: usize) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let mut unpacked = flate2::read::MultiGzDecoder::new(packed).take(limit as u64 + 1);
    let cause = match unpacked.read_to_end(&mut bytes) {
        Ok(size) if size <= limit => return Ok(bytes),
        Ok(_) => format!("it unpacks to more than the limit of {limit} bytes"),
        Err(error) => format!("the gzip data cannot be unpacked: {error}"),
    };
    Err(Error::input(cause).next("check that it is the right file, and whole"))
}

/// An output file that is known to be writable, and appears only when it is complete.
#[derive(Debug)]
pub struct Output {
    path: PathBuf,
}

impl Output {
    /// Checks that `path` can be written, before any work is done for it.
    pub fn new(path: &Path) -> Result<Self> {
        // Through a link, the file that it points to is the one to replace.
        let output = Self { path: fs::canonicalize(path).unwrap_or_else(|_| path.to_owned()) };
        let checked = match fs::metadata(&output.path) {
            Ok(found) if found.is_dir() => Err(io::ErrorKind::IsADirectory.into()),
            Ok(found) if !found.is_file() => Ok(()),
            Ok(found) if found.permissions().readonly() => {
                Err(io::ErrorKind::PermissionDenied.into())
            }
            _ => output.draft().map(drop),
        };
        checked.map_err(|error| output.unwritable(ErrorKind::Input, &error))?;
        Ok(output)
    }

    /// Writes the file, replacing any that is there.
    pub fn write(self, bytes: &[u8]) -> Result<()> {
        self.replace(bytes).map_err(|error| self.unwritable(ErrorKind::Other, &error))
    }

    fn replace(&self, bytes: &[u8]) -> io::Result<()> {
        let existing = fs::metadata(&self.path).ok();
        if existing.as_ref().is_some_and(|found| !found.is_file()) {
            // A device or a pipe must stay what it is.
            return fs::write(&self.path, bytes);
        }
        let mut draft = self.draft()?;
        draft.write_all(bytes)?;
        if let Some(found) = existing {
            draft.as_file().set_permissions(found.permissions())?;
        }
        draft.as_file().sync_all()?;
        draft.persist(&self.path)?;
        folder::sync(folder_of(&self.path))
    }

    fn draft(&self) -> io::Result<NamedTempFile> {
        // Opened by hand, so that the file gets the user's usual permissions.
        tempfile::Builder::new()
            .prefix(".led-sign-")
            .make_in(folder_of(&self.path), |path| File::create_new(path))
    }

    fn unwritable(&self, kind: ErrorKind, error: &io::Error) -> Error {
        let why = match error.kind() {
            io::ErrorKind::NotFound => "its folder does not exist".into(),
            other => other.to_string(),
        };
        let step = match error.kind() {
            io::ErrorKind::StorageFull => "make room on that disk, or choose another",
            io::ErrorKind::BrokenPipe => "check the program that reads from it",
            _ => "choose a file in a folder that exists and that you may write to",
        };
        Error::new(kind, format!("cannot write {}: {why}", self.path.display())).next(step)
    }
}

/// Refuses to replace a file that has contents, unless `is_replaceable` takes them for an earlier
/// result of the same command. That command has a `--force`.
pub fn check_overwrite(path: &Path, is_replaceable: impl FnOnce(&[u8]) -> bool) -> Result<()> {
    const LARGEST_RESULT: usize = 1 << 20;
    let has_contents = fs::metadata(path).is_ok_and(|found| found.is_file() && found.len() > 0);
    if is_stdio(path)
        || !has_contents
        || read(path, LARGEST_RESULT).is_ok_and(|bytes| is_replaceable(&bytes))
    {
        return Ok(());
    }
    Err(Error::input(format!("{} exists", path.display()))
        .next("choose another name, or replace it with --force"))
}

/// Writes a file whole or not at all.
pub fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    Output::new(path)?.write(bytes)
}

/// The folder for what the tool keeps: `LED_SIGN_DATA`, else `led-sign` in the user's data folder.
pub fn data_folder() -> PathBuf {
    std::env::var_os("LED_SIGN_DATA").filter(|folder| !folder.is_empty()).map_or_else(
        || dirs::data_local_dir().unwrap_or_else(std::env::temp_dir).join("led-sign"),
        PathBuf::from,
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_output_that_is_never_written_leaves_nothing_behind() {
        let folder = tempfile::tempdir().unwrap();
        drop(Output::new(&folder.path().join("backup.bin")).unwrap());
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
    }

    #[test]
    fn an_unwritable_path_is_bad_input() {
        let folder = tempfile::tempdir().unwrap();
        for path in [folder.path().join("missing/backup.bin"), folder.path().to_owned()] {
            assert_eq!(Output::new(&path).unwrap_err().kind(), ErrorKind::Input);
        }
    }

    #[test]
    fn a_file_over_the_limit_is_refused() {
        let file = NamedTempFile::new().unwrap();
        write(file.path(), b"12345").unwrap();
        assert_eq!(read(file.path(), 5).unwrap(), b"12345");
        assert!(read(file.path(), 4).unwrap_err().cause().contains("limit of 4 bytes"));
    }
}
