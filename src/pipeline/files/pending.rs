//! A file being written beside its place.

use std::fs::{File, OpenOptions};
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use super::paths;
use super::replacing::{inherit, replaceable};
use super::staged::{Content, Staged, exists_already};
use super::temporary::{registry, temporary_name};
use crate::error::Error;

pub struct Pending {
    pub name: String,
    writer: Box<dyn Write + Send>,
    /// `None` for a stream.
    staged: Option<Staged>,
}

impl Pending {
    pub fn create(path: &Path) -> Result<Self, Error> {
        Self::open(path).map_err(|cause| Error::writing(&path.display(), &cause))
    }

    /// For a flag that never replaces a file.
    pub fn create_new(path: &Path, flag: &'static str) -> Result<Self, Error> {
        if path.symlink_metadata().is_ok() && !paths::is_device(path) && paths::stream_number(path).is_none()
        {
            return Err(exists_already(&path.display().to_string(), flag));
        }
        let mut pending = Self::create(path)?;
        if let Some(staged) = &mut pending.staged {
            staged.only_new_for = Some(flag);
        }
        Ok(pending)
    }

    fn open(path: &Path) -> io::Result<Self> {
        let name = path.display().to_string();
        if let Some(writer) = open_stream(path)? {
            return Ok(Self { name, writer, staged: None });
        }
        let place = paths::resolve(path)?;
        let existing = replaceable(&place)?;
        let mut registry = registry();
        let folder = place.parent().unwrap_or(&place);
        let (file, temporary) = temporary_name().make_in(folder, |path| File::create_new(path))?.into_parts();
        registry.temporary.push(temporary.to_path_buf());
        if let Some(existing) = existing {
            inherit(&file, &existing);
        }
        let staged =
            Staged { name: name.clone(), content: Content::File(temporary), place, only_new_for: None };
        Ok(Self { name, writer: Box::new(file), staged: Some(staged) })
    }

    pub fn is_stream(&self) -> bool {
        self.staged.is_none()
    }

    pub fn writer(&mut self) -> &mut (dyn Write + Send) {
        &mut *self.writer
    }

    /// Closes the file, as Windows needs before a rename.
    pub fn close(self) -> Result<Option<Staged>, Error> {
        drop(self.writer);
        if let Some(Staged { content: Content::File(temporary), place, .. }) = &self.staged
            && place.exists()
        {
            // A power cut just after the rename must not leave less than there was.
            let synced = OpenOptions::new().append(true).open(temporary).and_then(|file| file.sync_data());
            synced.map_err(|cause| Error::writing(&self.name, &cause))?;
        }
        Ok(self.staged)
    }
}

/// An open stream, a device or a pipe is written as it is, and never renamed over.
fn open_stream(path: &Path) -> io::Result<Option<Box<dyn Write + Send>>> {
    if paths::is_spelt_as_folder(path) {
        return Err(ErrorKind::IsADirectory.into());
    }
    let stream: Box<dyn Write + Send> = match paths::stream_number(path) {
        Some(1) => Box::new(io::stdout()),
        Some(2) => Box::new(io::stderr()),
        Some(_) => Box::new(OpenOptions::new().append(true).open(path)?),
        None if paths::is_device(path) => Box::new(OpenOptions::new().write(true).open(path)?),
        None => return Ok(None),
    };
    Ok(Some(stream))
}
