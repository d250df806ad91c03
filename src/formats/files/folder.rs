//! Makes the names in a folder outlast a power cut, which syncing a file does not.

use std::{io, path::Path};

/// The folder that holds `path`.
pub(super) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Makes a folder and any that are missing above it, so that they outlast a power cut.
pub fn create_folder(folder: &Path) -> io::Result<()> {
    std::fs::create_dir_all(folder)?;
    // Those that exist may be just as new, and made by something that did not sync them.
    std::path::absolute(folder)?.ancestors().skip(1).try_for_each(sync)
}

/// Puts a folder's names on the disk.
#[cfg(unix)]
pub(super) fn sync(folder: &Path) -> io::Result<()> {
    #[cfg(test)]
    tests::SYNCED.with_borrow_mut(|synced| synced.push(folder.to_owned()));
    // Some folders cannot be opened or synced at all, so only a fault of the disk counts.
    std::fs::File::open(folder).and_then(|folder| folder.sync_all()).or_else(|error| {
        match error.raw_os_error() {
            Some(libc::EIO | libc::ENOSPC | libc::EDQUOT) => Err(error),
            _ => Ok(()),
        }
    })
}

/// Windows documents no way to sync a folder.
#[cfg(not(unix))]
pub(super) fn sync(_folder: &Path) -> io::Result<()> {
    Ok(())
}

#[cfg(all(test, unix))]
mod tests {
    use crate::formats::{files::copies::save_in, files::write};
    use std::{cell::RefCell, path::PathBuf};

    thread_local!(pub static SYNCED: RefCell<Vec<PathBuf>> = RefCell::default());

    #[test]
    fn the_folder_of_a_new_or_replaced_file_is_synced() {
        let root = tempfile::tempdir().unwrap();
        let folder = root.path().canonicalize().unwrap();
        for contents in [b"old", b"new"] {
            write(&folder.join("show.bin"), contents).unwrap();
            assert_eq!(SYNCED.take(), [folder.as_path()]);
        }
    }

    #[test]
    fn every_folder_that_leads_to_a_copy_is_synced() {
        let root = tempfile::tempdir().unwrap();
        let copy = save_in(&root.path().join("data/saved"), "24c02", "bin", b"old").unwrap();
        let synced = SYNCED.take();
        assert!(copy.ancestors().skip(1).all(|folder| synced.contains(&folder.into())));
    }
}
