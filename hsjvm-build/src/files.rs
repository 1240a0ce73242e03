//! Walking folders, and writing files so that nobody sees half of one.

use crate::error::{Error, Result};
use std::hash::{BuildHasher, RandomState};
use std::path::{Path, PathBuf};
use std::{fs, io};
use walkdir::WalkDir;

/// The files below `folder`, sorted, each with its path from there in `/` form. Symbolic links
/// are followed. Hidden files, and editors' lock and backup files, are left out.
pub fn below(folder: &Path) -> Result<Vec<(String, PathBuf)>> {
    let folder = if folder.as_os_str().is_empty() { Path::new(".") } else { folder };
    fs::read_dir(folder).map_err(Error::io("read the folder", folder))?;
    let walk = WalkDir::new(folder).follow_links(true).sort_by_file_name().into_iter();
    let mut files = Vec::new();
    for entry in walk.filter_entry(|entry| entry.depth() == 0 || !is_clutter(entry.path())) {
        match entry {
            Ok(entry) if entry.file_type().is_file() => {
                let parts = entry.path().iter().skip(entry.path().iter().count() - entry.depth());
                let parts: Vec<_> = parts.map(|part| part.to_string_lossy()).collect();
                files.push((parts.join("/"), entry.into_path()));
            }
            Ok(_) => {}
            Err(error) => refuse_unless_harmless(error, folder)?,
        }
    }
    Ok(files)
}

fn is_clutter(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().as_encoded_bytes();
    matches!(name, [b'.', ..] | [b'#', .., b'#'] | [.., b'~'])
}

/// A link that leads nowhere is harmless, and so is a file that an editor has just removed.
fn refuse_unless_harmless(error: walkdir::Error, folder: &Path) -> Result<()> {
    let path = error.path().unwrap_or(folder).to_owned();
    let ancestor = error.loop_ancestor().map(|ancestor| ancestor.display().to_string());
    match error.into_io_error() {
        _ if path != folder && is_clutter(&path) => Ok(()),
        Some(source) if source.kind() == io::ErrorKind::NotFound => Ok(()),
        Some(source) => Err(Error::Io { action: "read", path, source }),
        None => Err(Error::Sources(format!(
            "the symbolic link `{}` makes a loop: it leads back to `{}`",
            path.display(),
            ancestor.unwrap_or_default(),
        ))),
    }
}

/// The ending of a file that is still being written.
pub const UNFINISHED: &str = ".unfinished";

/// Writes beside `path` and then renames. Creates the folder if need be.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> io::Result<()> {
    if is_special(path) {
        return fs::write(path, bytes);
    }
    fs::create_dir_all(path.parent().unwrap_or(path))?;
    let mut draft = path.as_os_str().to_owned();
    // A process id would not do: containers that share a cache often have the same one.
    draft.push(format!(".{:016x}{UNFINISHED}", RandomState::new().hash_one(path)));
    let written = fs::write(&draft, bytes).and_then(|()| fs::rename(&draft, path));
    if written.is_err() {
        let _ = fs::remove_file(&draft);
    }
    written
}

/// Removes the result of an earlier build, which must not outlive a failed one.
pub fn remove_stale(path: &Path) -> Result<()> {
    if path.extension().is_some_and(|ending| ending == "hs" || ending == "lhs") {
        return Err(Error::Setting(format!("`{}` names a source file, not a jar", path.display())));
    }
    if path.is_file() { fs::remove_file(path).map_err(Error::io("replace", path)) } else { Ok(()) }
}

/// Whether `path` is a device, a pipe or a folder, none of which a rename may replace.
fn is_special(path: &Path) -> bool {
    fs::metadata(path).is_ok_and(|metadata| !metadata.is_file())
}
