//! Files that appear whole or not at all, and never in the place of one that the run reads.

mod folder;
mod names;
mod place;

use std::fs::{self, File, Metadata, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use tempfile::{TempDir, TempPath};

use super::threads::lock;
use crate::error::Error;
use crate::lang::Text;
pub use folder::RecordFolder;
pub use place::{check_distinct, is_standard_stream};

const EXISTS: Text = Text::new(
    "{} exists, and --write-settings never replaces a file; choose another name",
    "plik {} istnieje, a opcja --write-settings nigdy nie zastępuje pliku; wybierz inną nazwę",
);

/// The temporary files and folders that exist now.
static TEMPORARY: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// Removes every temporary file and ends the process. No file is renamed after this starts.
pub fn abandon_and_exit(code: i32) -> ! {
    let temporary = lock(&TEMPORARY);
    temporary.iter().for_each(|path| drop(fs::remove_file(path).or_else(|_| fs::remove_dir_all(path))));
    std::process::exit(code)
}

fn temporary_name() -> tempfile::Builder<'static, 'static> {
    let mut builder = tempfile::Builder::new();
    builder.prefix(".bnus-").suffix(".tmp");
    builder
}

/// A file being written beside its place.
pub struct Pending {
    pub name: String,
    writer: Box<dyn Write + Send>,
    staged: Option<Staged>,
}

/// A whole file or folder that waits to be moved to its place. Dropping it removes it.
pub struct Staged {
    name: String,
    content: Content,
    place: PathBuf,
}

enum Content {
    File(TempPath),
    /// A file that must not replace another.
    NewFile(TempPath),
    Records(TempDir),
}

impl Pending {
    pub fn create(path: &Path) -> Result<Self, Error> {
        Self::open(path, Content::File)
    }

    pub fn create_new(path: &Path) -> Result<Self, Error> {
        if path.symlink_metadata().is_ok() && !place::is_device(path) && place::stream_number(path).is_none()
        {
            return Err(Error::new(EXISTS, &[&path.display()]));
        }
        Self::open(path, Content::NewFile)
    }

    fn open(path: &Path, content: fn(TempPath) -> Content) -> Result<Self, Error> {
        let name = path.display().to_string();
        let fail = |cause| Error::writing(&path.display(), &cause);
        if let Some(writer) = open_stream(path).map_err(fail)? {
            return Ok(Self { name, writer, staged: None });
        }
        let (file, temporary, place) = open_beside(path).map_err(fail)?;
        let staged = Staged { name: name.clone(), content: content(temporary), place };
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
    Ok(Some(match place::stream_number(path) {
        _ if place::is_spelt_as_folder(path) => return Err(io::ErrorKind::IsADirectory.into()),
        Some(1) => Box::new(io::stdout()),
        Some(2) => Box::new(io::stderr()),
        Some(_) => Box::new(OpenOptions::new().append(true).open(path)?),
        None if place::is_device(path) => Box::new(OpenOptions::new().write(true).open(path)?),
        None => return Ok(None),
    }))
}

fn open_beside(path: &Path) -> io::Result<(File, TempPath, PathBuf)> {
    let place = place::resolve(path)?;
    let existing = replaceable(&place)?;
    let mut registered = lock(&TEMPORARY);
    let created = temporary_name().make_in(place.parent().unwrap_or(&place), |path| File::create_new(path));
    let (file, temporary) = created?.into_parts();
    registered.push(temporary.to_path_buf());
    existing.inspect(|existing| inherit(&file, existing));
    Ok((file, temporary, place))
}

/// The file at this place, if there is one and it may be replaced.
fn replaceable(place: &Path) -> io::Result<Option<Metadata>> {
    match fs::metadata(place).ok() {
        Some(folder) if folder.is_dir() => Err(io::ErrorKind::IsADirectory.into()),
        Some(file) if file.permissions().readonly() => Err(io::ErrorKind::PermissionDenied.into()),
        // Finds out now, and not after the work, that another program holds the file.
        Some(file) => OpenOptions::new().append(true).open(place).map(|_| Some(file)),
        None => Ok(None),
    }
}

/// Only the administrator may give a file away, and some file systems, such as FAT, have no permissions to set.
fn inherit(file: &File, replaced: &Metadata) {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        let _ = fchown(file, Some(replaced.uid()), Some(replaced.gid()))
            .or_else(|_| fchown(file, None, Some(replaced.gid())));
    }
    let _ = file.set_permissions(replaced.permissions());
}

/// Moves the files to their places, in order.
pub fn commit(files: impl IntoIterator<Item = Staged>) -> Result<(), Error> {
    let mut registered = lock(&TEMPORARY);
    for Staged { name, content, place } in files {
        let temporary = match &content {
            Content::File(file) | Content::NewFile(file) => file.to_path_buf(),
            Content::Records(folder) => folder.path().into(),
        };
        let moved = match content {
            Content::NewFile(_) if place.exists() => return Err(Error::new(EXISTS, &[&name])),
            Content::File(mut file) | Content::NewFile(mut file) => {
                fs::rename(&file, &place).map(|()| file.disable_cleanup(true))
            }
            Content::Records(folder) => folder::move_in(folder, &place),
        };
        moved.map_err(|cause| Error::writing(&name, &cause))?;
        registered.retain(|path| *path != temporary);
    }
    Ok(())
}
