//! Moving the finished files of a run to their places: all of them, or none.

use std::ffi::OsString;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use tempfile::{NamedTempFile, TempDir, TempPath};

use super::temporary::{registry, temporary_name};
use crate::error::{Error, ErrorKind};
use crate::lang::Text;

const EXISTS: Text = Text::new(
    "{} exists, and {} never replaces a file; choose another name",
    "plik {} istnieje, a opcja {} nigdy nie zastępuje pliku; wybierz inną nazwę",
);

/// Within the temporary folder of records: the new files, and those that they replace until all are in place.
pub(super) const NEW: &str = "new";
pub(super) const OLD: &str = "old";

/// A whole file or folder that waits to be moved to its place. Dropping it removes it.
pub struct Staged {
    pub(super) name: String,
    pub(super) content: Content,
    pub(super) place: PathBuf,
    /// The flag that named it, if that never replaces a file.
    pub(super) only_new_for: Option<&'static str>,
}

pub(super) enum Content {
    File(TempPath),
    Records(TempDir),
}

pub(super) fn exists_already(name: &str, flag: &str) -> Error {
    Error::new(EXISTS, &[&name, &flag]).of_kind(ErrorKind::Writing)
}

/// How to take back a file that is in its place.
enum Undo {
    Remove(PathBuf),
    /// From a second link to the file that it replaced.
    Restore(PathBuf, TempPath),
}

/// Moves the files to their places, in order. If one cannot be moved, those before it are taken back.
pub fn commit(files: impl IntoIterator<Item = Staged>) -> Result<(), Error> {
    let mut registry = registry();
    let mut moved = Vec::new();
    for file in files {
        let temporary = match &file.content {
            Content::File(temporary) => temporary.to_path_buf(),
            Content::Records(folder) => folder.path().into(),
        };
        match move_to_place(file) {
            Ok(undo) => moved.extend(undo),
            Err(error) => {
                take_back(moved);
                return Err(error);
            }
        }
        registry.temporary.retain(|path| *path != temporary);
    }
    Ok(())
}

fn move_to_place(Staged { name, content, place, only_new_for }: Staged) -> Result<Option<Undo>, Error> {
    if let Some(flag) = only_new_for
        && place.exists()
    {
        return Err(exists_already(&name, flag));
    }
    match content {
        Content::File(mut temporary) => {
            let undo = prepare_undo(&place);
            fs::rename(&temporary, &place).map_err(|cause| Error::writing(&name, &cause))?;
            temporary.disable_cleanup(true);
            Ok(undo)
        }
        Content::Records(folder) => {
            move_records(folder, &place).map_err(|cause| Error::writing(&name, &cause))?;
            Ok(None)
        }
    }
}

/// `None` where the file system has no hard links, as FAT has not.
fn prepare_undo(place: &Path) -> Option<Undo> {
    if !place.exists() {
        return Some(Undo::Remove(place.into()));
    }
    let link: NamedTempFile<()> =
        temporary_name().make_in(place.parent()?, |link| fs::hard_link(place, link)).ok()?;
    Some(Undo::Restore(place.into(), link.into_temp_path()))
}

fn take_back(moved: Vec<Undo>) {
    for undo in moved {
        let _ = match undo {
            Undo::Remove(place) => fs::remove_file(place),
            Undo::Restore(place, old) => fs::rename(&old, place),
        };
    }
}

/// Moves every record's file to the place, or none.
fn move_records(mut temporary: TempDir, place: &Path) -> io::Result<()> {
    let new = temporary.path().join(NEW);
    let old = temporary.path().join(OLD);
    if !place.exists() {
        return fs::rename(new, place);
    }
    let mut names = Vec::new();
    for entry in fs::read_dir(&new)? {
        names.push(entry?.file_name());
    }
    let Err(cause) = swap_files(&names, &new, place, &old) else { return Ok(()) };
    for name in &names {
        if !new.join(name).exists() {
            let _ = fs::remove_file(place.join(name));
        }
        // An old file that cannot go back must not be removed with the temporary folder.
        if old.join(name).exists() && fs::rename(old.join(name), place.join(name)).is_err() {
            temporary.disable_cleanup(true);
        }
    }
    Err(cause)
}

/// Moves each file from `new` to the place, and any that it replaces to `old`.
fn swap_files(names: &[OsString], new: &Path, place: &Path, old: &Path) -> io::Result<()> {
    for name in names {
        if place.join(name).exists() {
            fs::rename(place.join(name), old.join(name))?;
        }
        fs::rename(new.join(name), place.join(name))?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pipeline::files::Pending;

    #[test]
    fn a_file_that_cannot_be_moved_takes_the_earlier_ones_back() {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("mak.log"), "old").unwrap();
        let mut staged = Vec::new();
        for name in ["mak.log", "report.html", "out.mrc"] {
            let mut file = Pending::create(&folder.path().join(name)).unwrap();
            file.writer().write_all(b"new").unwrap();
            staged.extend(file.close().unwrap());
        }
        fs::create_dir(folder.path().join("out.mrc")).unwrap();

        assert_eq!(commit(staged).unwrap_err().kind(), ErrorKind::Writing);
        assert_eq!(fs::read(folder.path().join("mak.log")).unwrap(), b"old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
    }
}
