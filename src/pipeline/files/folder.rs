//! A folder with one file for each record. The files wait in a temporary folder until the run has succeeded.

use std::collections::HashMap;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use super::names::Names;
use super::{Content, Staged, TEMPORARY, inherit, place, replaceable, temporary_name};
use crate::error::Error;
use crate::pipeline::threads::lock;

/// Within the temporary folder: the new files, and those that they replace until all are in place.
const NEW: &str = "new";
const OLD: &str = "old";

pub struct RecordFolder {
    name: String,
    place: PathBuf,
    temporary: TempDir,
    extension: &'static str,
    names: Names,
    /// What the folder holds, by its name in capitals. A file of the very same name is that record's from an
    /// earlier run, and is replaced unless it is `None`.
    existing: HashMap<String, Option<String>>,
}

impl RecordFolder {
    /// `others` are the run's other files, which may stand in the folder. `keeps_all` lets nothing be replaced.
    pub fn create(
        path: &Path,
        extension: &'static str,
        others: &[&Path],
        keeps_all: bool,
    ) -> Result<Self, Error> {
        let name = path.display().to_string();
        let create = || {
            let place = place::resolve(path)?;
            let (mut names, mut existing) = (Names::default(), HashMap::new());
            let spellings =
                others.iter().flat_map(|other| [std::path::absolute(other).ok(), place::resolve(other).ok()]);
            for other in spellings.flatten().filter(|other| {
                other.parent().and_then(|folder| place::resolve(folder).ok()).as_ref() == Some(&place)
            }) {
                names.reserve(&other.file_name().unwrap_or_default().to_string_lossy());
            }
            if place.exists() {
                for entry in fs::read_dir(&place)? {
                    let entry = entry?;
                    let (name, is_file) =
                        (entry.file_name().to_string_lossy().into_owned(), entry.file_type()?.is_file());
                    existing.insert(name.to_uppercase(), (is_file && !keeps_all).then_some(name));
                }
            }
            let mut registered = lock(&TEMPORARY);
            let temporary =
                temporary_name().tempdir_in(place.parent().filter(|_| !place.exists()).unwrap_or(&place))?;
            registered.push(temporary.path().into());
            [NEW, OLD].iter().try_for_each(|part| fs::create_dir(temporary.path().join(part)))?;
            Ok(Self { name: name.clone(), place, temporary, extension, names, existing })
        };
        create().map_err(|cause| Error::writing(&name, &cause))
    }

    /// Returns the file's name, if that is not the id as it is.
    pub fn add(&mut self, id: &str, bytes: &[u8]) -> Result<Option<String>, Error> {
        let is_usable = |name: &str| {
            self.existing.get(&name.to_uppercase()).is_none_or(|old| old.as_deref() == Some(name))
        };
        let name = self.names.give(id, self.extension, is_usable);
        let write = || {
            let replaced =
                if self.existing.is_empty() { None } else { replaceable(&self.place.join(&name))? };
            let mut file = File::create_new(self.temporary.path().join(NEW).join(&name))?;
            replaced.inspect(|replaced| inherit(&file, replaced));
            file.write_all(bytes)
        };
        write().map_err(|cause| Error::writing(&Path::new(&self.name).join(&name).display(), &cause))?;
        Ok((name.len() != id.len() + 1 + self.extension.len() || !name.starts_with(id)).then_some(name))
    }

    pub fn close(self) -> Staged {
        Staged { name: self.name, content: Content::Records(self.temporary), place: self.place }
    }
}

/// Moves every file to the place, or none.
pub(super) fn move_in(mut temporary: TempDir, place: &Path) -> io::Result<()> {
    let (new, old) = (temporary.path().join(NEW), temporary.path().join(OLD));
    if !place.exists() {
        return fs::rename(new, place);
    }
    let names: Vec<_> = fs::read_dir(&new)?.map(|entry| Ok(entry?.file_name())).collect::<io::Result<_>>()?;
    let moved = names.iter().try_for_each(|name| {
        if place.join(name).exists() {
            fs::rename(place.join(name), old.join(name))?;
        }
        fs::rename(new.join(name), place.join(name))
    });
    if moved.is_err() {
        for name in &names {
            if !new.join(name).exists() {
                let _ = fs::remove_file(place.join(name));
            }
            // An old file that cannot go back must not be removed with the temporary folder.
            if old.join(name).exists() && fs::rename(old.join(name), place.join(name)).is_err() {
                temporary.disable_cleanup(true);
            }
        }
    }
    moved
}
