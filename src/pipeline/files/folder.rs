//! A folder with one file for each record. The files wait in a temporary folder until the run has succeeded.

use std::collections::HashMap;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use super::names::Names;
use super::paths;
use super::replacing::{inherit, replaceable};
use super::staged::{Content, NEW, OLD, Staged};
use super::temporary::{registry, temporary_name};
use crate::error::Error;

pub struct RecordFolder {
    name: String,
    place: PathBuf,
    temporary: TempDir,
    extension: &'static str,
    names: Names,
    /// What the folder holds, by its name in capitals.
    existing: HashMap<String, Existing>,
}

enum Existing {
    /// A file of this very name is that record's from an earlier run.
    Replaceable(String),
    Kept,
}

impl RecordFolder {
    /// `others` are the run's other files, which may stand in the folder. `keeps_all` lets nothing be replaced.
    pub fn create(
        path: &Path,
        extension: &'static str,
        others: &[&Path],
        keeps_all: bool,
    ) -> Result<Self, Error> {
        Self::open(path, extension, others, keeps_all)
            .map_err(|cause| Error::writing(&path.display(), &cause))
    }

    fn open(path: &Path, extension: &'static str, others: &[&Path], keeps_all: bool) -> io::Result<Self> {
        let place = paths::resolve(path)?;
        let existing = list_existing(&place, keeps_all)?;
        let names = reserve_names(&place, others);
        let temporary = create_temporary(&place)?;
        Ok(Self { name: path.display().to_string(), place, temporary, extension, names, existing })
    }

    /// Returns the file's name, if that is not the id as it is.
    pub fn add(&mut self, id: &str, bytes: &[u8]) -> Result<Option<String>, Error> {
        let name = self.names.give(id, self.extension, |name| may_be_written(name, &self.existing));
        if let Err(cause) = self.write(&name, bytes) {
            return Err(Error::writing(&Path::new(&self.name).join(&name).display(), &cause));
        }
        if name == format!("{id}.{}", self.extension) { Ok(None) } else { Ok(Some(name)) }
    }

    fn write(&self, name: &str, bytes: &[u8]) -> io::Result<()> {
        let replaced = if self.existing.is_empty() { None } else { replaceable(&self.place.join(name))? };
        let mut file = File::create_new(self.temporary.path().join(NEW).join(name))?;
        if let Some(replaced) = replaced {
            inherit(&file, &replaced);
        }
        file.write_all(bytes)
    }

    pub fn close(self) -> Staged {
        Staged {
            name: self.name,
            content: Content::Records(self.temporary),
            place: self.place,
            only_new_for: None,
        }
    }
}

fn list_existing(place: &Path, keeps_all: bool) -> io::Result<HashMap<String, Existing>> {
    let mut existing = HashMap::new();
    if !place.exists() {
        return Ok(existing);
    }
    for entry in fs::read_dir(place)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if entry.file_type()?.is_file() && !keeps_all {
            existing.insert(name.to_uppercase(), Existing::Replaceable(name));
        } else {
            existing.insert(name.to_uppercase(), Existing::Kept);
        }
    }
    Ok(existing)
}

fn may_be_written(name: &str, existing: &HashMap<String, Existing>) -> bool {
    match existing.get(&name.to_uppercase()) {
        Some(Existing::Replaceable(old)) => old == name,
        Some(Existing::Kept) => false,
        None => true,
    }
}

/// No record gets the name of a file that the run reads or writes in this folder, or of a link to one.
fn reserve_names(place: &Path, others: &[&Path]) -> Names {
    let mut names = Names::default();
    for other in others {
        for spelling in [std::path::absolute(other), paths::resolve(other)].into_iter().flatten() {
            let folder = spelling.parent().and_then(|folder| paths::resolve(folder).ok());
            if folder.as_deref() == Some(place) {
                names.reserve(&spelling.file_name().unwrap_or_default().to_string_lossy());
            }
        }
    }
    names
}

/// Within the place if that exists, and else beside it.
fn create_temporary(place: &Path) -> io::Result<TempDir> {
    let parent = if place.exists() { place } else { place.parent().unwrap_or(place) };
    let mut registry = registry();
    let temporary = temporary_name().tempdir_in(parent)?;
    registry.temporary.push(temporary.path().into());
    fs::create_dir(temporary.path().join(NEW))?;
    fs::create_dir(temporary.path().join(OLD))?;
    Ok(temporary)
}
