//! Copies of what is about to be overwritten.

use super::folder::{create_folder, folder_of, sync};
use super::{Output, data_folder};
use crate::{Error, Result};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::{ffi::OsStr, fs};
use tempfile::NamedTempFile;

/// Saves contents that are about to be overwritten under a new name, and returns the path.
pub fn save_old_contents(label: &str, extension: &str, bytes: &[u8]) -> Result<PathBuf> {
    let folder = data_folder().join("saved");
    save_in(&folder, label, extension, bytes).map_err(|error| {
        Error::input(format!("cannot save the old contents in {}: {error}", folder.display()))
            .next("nothing was changed; set LED_SIGN_DATA to a folder that you may write to")
    })
}

pub(super) fn save_in(
    folder: &Path,
    label: &str,
    extension: &str,
    bytes: &[u8],
) -> io::Result<PathBuf> {
    create_folder(folder)?;
    let stamp = jiff::ZonedDateTime::now().strftime("%Y%m%d-%H%M%S").to_string();
    let mut draft = NamedTempFile::new_in(folder)?;
    draft.write_all(bytes)?;
    draft.as_file().sync_all()?;
    let mut serial = 1;
    loop {
        let path = folder.join(format!("{label}-{stamp}-{serial}.{extension}"));
        match draft.persist_noclobber(&path) {
            Ok(_) => return sync(folder).map(|()| path),
            Err(taken) if taken.error.kind() == io::ErrorKind::AlreadyExists => draft = taken.file,
            Err(failed) => return Err(failed.error),
        }
        serial += 1;
    }
}

impl Output {
    /// Saves a copy of the file that `new` will replace, and returns the copy's path. There is none
    /// if nothing would be lost: the file is empty, the same as `new`, or an earlier result.
    pub fn save_copy(&self, new: &[u8]) -> Result<Option<PathBuf>> {
        let path = &self.path;
        if !path.is_file() {
            return Ok(None);
        }
        let old = fs::read(path).map_err(|error| {
            Error::input(format!("cannot read {} to save a copy of it: {error}", path.display()))
                .next("choose another name, or move that file away")
        })?;
        if old.is_empty() || old == new || is_result(path, &old) {
            return Ok(None);
        }
        // Cut short, so that the copy's longer name is still allowed.
        let part = |part: Option<&OsStr>| {
            let part = part.unwrap_or("old".as_ref()).to_string_lossy();
            part[..part.floor_char_boundary(100)].to_owned()
        };
        let (label, extension) = (part(path.file_stem()), part(path.extension()));
        // A script may run with no home, and the file's own folder is known to be writable.
        save_old_contents(&label, &extension, &old)
            .or_else(|error| save_in(folder_of(path), &label, &extension, &old).or(Err(error)))
            .map(Some)
    }

    /// Writes a file that can be made again, and so needs no copy for as long as it is unchanged.
    pub fn write_result(self, bytes: &[u8]) -> Result<()> {
        let path = self.path.clone();
        self.write(bytes)?;
        if let Some(receipt) = receipt(&path) {
            // A missing receipt only costs a needless copy.
            let _ = fs::create_dir_all(folder_of(&receipt))
                .and_then(|()| fs::write(&receipt, digest(bytes)));
        }
        Ok(())
    }
}

/// Whether `contents` are what [`Output::write_result`] last wrote to `path`. Their form could not
/// tell: a backup may look just like a build.
pub fn is_result(path: &Path, contents: &[u8]) -> bool {
    let noted = receipt(path).and_then(|receipt| fs::read_to_string(receipt).ok());
    noted.is_some_and(|noted| noted == digest(contents))
}

/// Whether this is the first time that the tool asks about `subject`. If it cannot remember, every time is.
pub fn is_first_time(subject: impl Hash) -> bool {
    let note = data_folder().join("said").join(digest(subject));
    let is_new = !note.exists();
    let _ = fs::create_dir_all(folder_of(&note)).and_then(|()| fs::write(&note, ""));
    is_new
}

/// The file that holds the digest of the last result at `path`.
fn receipt(path: &Path) -> Option<PathBuf> {
    let path = fs::canonicalize(path).ok().filter(|path| path.is_file())?;
    Some(data_folder().join("written").join(digest(path)))
}

fn digest(value: impl Hash) -> String {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    format!("{:016x}", hasher.finish())
}
