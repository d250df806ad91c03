//! Makes files of what a show holds: the text of a message file, and the pictures that it names.

use super::context::Context;
use crate::formats::picture::{Drawing, Room};
use crate::sign::message::{self, Part};
use crate::{Result, formats::files, sign::Contents};
use std::path::{Path, PathBuf};

/// Prints the warnings, writes the pictures into `folder`, and returns the text and their paths.
/// No file is replaced: one that has the same dots serves as it is, and beside any other the
/// picture gets another name.
pub fn write_pictures(
    context: &Context,
    mut contents: Contents,
    folder: &Path,
) -> Result<(String, Vec<String>)> {
    contents.warnings.iter().for_each(|warning| context.out.warn(warning));
    let (mut paths, mut names) = (Vec::new(), Vec::<(String, String)>::new());
    for (stored, drawing) in &contents.pictures {
        // The name comes from an EEPROM, and so may be anything.
        let is_plain = |c: &char| c.is_alphanumeric() || " -_+()".contains(*c);
        let stem: String = stored
            .rsplit_once('.')
            .map_or(&stored[..], |(stem, _)| stem)
            .chars()
            .filter(is_plain)
            .take(60)
            .collect();
        let stem = Some(stem.trim()).filter(|stem| !stem.is_empty()).unwrap_or("picture");
        let will_do = |name: &String| {
            folder.join(name).symlink_metadata().is_err() || has_dots(&folder.join(name), drawing)
        };
        let name = drawing.file_name(stem, &will_do);
        let path = folder.join(&name);
        if !path.exists() {
            files::write(&path, &drawing.file())?;
            context.out.note(format!("Wrote {}.", path.display()));
        }
        paths.push(path.display().to_string());
        names.push((stored.clone(), name));
    }
    for line in contents.script.messages.iter_mut().flat_map(|message| &mut message.lines) {
        let in_parts = line.parts.iter_mut().filter_map(|part| match part {
            Part::Icon(name) | Part::Picture(name) => Some(name),
            _ => None,
        });
        for name in in_parts.chain(&mut line.style.sprite) {
            if let Some((_, new)) = names.iter().find(|(stored, _)| stored == name) {
                name.clone_from(new);
            }
        }
    }
    Ok((message::write(&contents.script), paths))
}

fn has_dots(path: &Path, drawing: &Drawing) -> bool {
    let room = Room { rows: drawing.height, columns: [drawing.width(); 2] };
    path.is_file() && Drawing::read(path, room).is_ok_and(|(found, _)| found == *drawing)
}

/// Saves it all among the copies of what was overwritten, and returns the message file's path.
pub fn save(context: &Context, contents: Contents) -> Result<PathBuf> {
    let folder = files::data_folder().join("saved");
    // If this fails, so do the writes, which say why.
    let _ = files::create_folder(&folder);
    let (text, _) = write_pictures(context, contents, &folder)?;
    files::save_old_contents("messages", "txt", text.as_bytes())
}
