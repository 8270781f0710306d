//! Files that appear whole or not at all, and never in the place of one that the run reads.

use std::collections::HashMap;
use std::fs::{self, File, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use same_file::Handle;
use tempfile::TempPath;

use super::threads::lock;
use crate::error::Error;
use crate::lang::Text;

const READ_AND_WRITTEN: Text = Text::new(
    "{} and {} are one file, and the run would write over what it reads; choose another name",
    "{} i {} to ten sam plik, więc program nadpisałby to, co czyta; wybierz inną nazwę",
);
const WRITTEN_TWICE: Text = Text::new(
    "{} and {} are one file, and the run would write it twice; choose another name",
    "{} i {} to ten sam plik, więc program zapisałby go dwa razy; wybierz inną nazwę",
);

/// The temporary files that exist now.
static TEMPORARY: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// Removes every temporary file and ends the process. No file is renamed after this starts.
pub fn abandon_and_exit(code: i32) -> ! {
    let temporary = lock(&TEMPORARY);
    temporary.iter().for_each(|path| drop(fs::remove_file(path)));
    std::process::exit(code)
}

pub fn is_standard_stream(path: &Path) -> bool {
    path == Path::new("-")
}

/// A file being written beside its place.
pub struct Pending {
    pub name: String,
    writer: Box<dyn Write + Send>,
    staged: Option<Staged>,
}

/// A whole file that waits to be renamed. Dropping it removes it.
pub struct Staged {
    name: String,
    temporary: TempPath,
    place: PathBuf,
}

impl Pending {
    pub fn create(path: &Path) -> Result<Self, Error> {
        let name = path.display().to_string();
        let (writer, staged) = Self::open(path, &name).map_err(|cause| Error::writing(&name, &cause))?;
        Ok(Self { name, writer, staged })
    }

    fn open(path: &Path, name: &str) -> io::Result<(Box<dyn Write + Send>, Option<Staged>)> {
        if is_standard_stream(path) {
            return Ok((Box::new(io::stdout()), None));
        }
        let existing = fs::metadata(path).ok();
        match &existing {
            Some(folder) if folder.is_dir() => return Err(io::ErrorKind::IsADirectory.into()),
            // A device or a pipe cannot be renamed over.
            _ if is_device(path, existing.as_ref()) => {
                return Ok((Box::new(OpenOptions::new().write(true).open(path)?), None));
            }
            Some(file) if file.permissions().readonly() => return Err(io::ErrorKind::PermissionDenied.into()),
            // Finds out now, and not after the work, that another program holds the file.
            Some(_) => drop(OpenOptions::new().append(true).open(path)?),
            None => {}
        }
        let place = resolve(path)?;
        let mut registered = lock(&TEMPORARY);
        let created = tempfile::Builder::new()
            .prefix(".bnus-")
            .suffix(".tmp")
            .make_in(place.parent().unwrap_or(&place), |path| File::create_new(path));
        let (file, temporary) = created?.into_parts();
        registered.push(temporary.to_path_buf());
        if let Some(existing) = existing {
            // Some file systems, such as FAT, have no permissions to set.
            let _ = file.set_permissions(existing.permissions());
        }
        Ok((Box::new(file), Some(Staged { name: name.into(), temporary, place })))
    }

    pub fn writer(&mut self) -> &mut (dyn Write + Send) {
        &mut *self.writer
    }

    /// Closes the file, as Windows needs before a rename.
    pub fn close(self) -> Result<Option<Staged>, Error> {
        drop(self.writer);
        if let Some(staged) = self.staged.as_ref().filter(|staged| staged.place.exists()) {
            // A power cut just after the rename must not leave less than there was.
            let synced =
                OpenOptions::new().append(true).open(&staged.temporary).and_then(|file| file.sync_data());
            synced.map_err(|cause| Error::writing(&self.name, &cause))?;
        }
        Ok(self.staged)
    }
}

/// Moves the files to their places, in order.
pub fn commit(files: impl IntoIterator<Item = Staged>) -> Result<(), Error> {
    let mut registered = lock(&TEMPORARY);
    for Staged { name, mut temporary, place } in files {
        fs::rename(&temporary, &place).map_err(|cause| Error::writing(&name, &cause))?;
        temporary.disable_cleanup(true);
        registered.retain(|path| **path != *temporary);
    }
    Ok(())
}

fn is_device(path: &Path, metadata: Option<&fs::Metadata>) -> bool {
    let is_reserved = |name: &str| path.as_os_str().eq_ignore_ascii_case(name);
    metadata.is_some_and(|metadata| !metadata.is_file() && !metadata.is_dir())
        || cfg!(windows) && ["NUL", "CON"].into_iter().any(is_reserved)
}

/// The real place of a file that need not exist yet, behind any links.
fn resolve(path: &Path) -> io::Result<PathBuf> {
    const MOST_LINKS: usize = 40;
    let mut path = std::path::absolute(path)?;
    for _ in 0..MOST_LINKS {
        let Ok(target) = fs::read_link(&path) else { break };
        path = path.parent().unwrap_or(&path).join(target);
    }
    let (Some(folder), Some(name)) = (path.parent(), path.file_name()) else {
        return Err(io::ErrorKind::IsADirectory.into());
    };
    // Some network and virtual drives of Windows have no canonical paths.
    Ok(folder.canonicalize().unwrap_or_else(|_| folder.into()).join(name))
}

#[derive(PartialEq, Eq, Hash)]
enum Identity {
    Existing(Handle),
    Future(PathBuf),
}

/// `None` for a device or a pipe, which many may share.
fn identity(path: &Path, standard: fn() -> io::Result<Handle>) -> Option<Identity> {
    if is_standard_stream(path) {
        return standard()
            .ok()
            .filter(|handle| handle.as_file().metadata().is_ok_and(|file| file.is_file()))
            .map(Identity::Existing);
    }
    match fs::metadata(path) {
        other if is_device(path, other.as_ref().ok()) => None,
        Ok(_) => Handle::from_path(path).ok().map(Identity::Existing),
        Err(_) => {
            let place = resolve(path).ok()?;
            let ignores_case = cfg!(any(windows, target_os = "macos"));
            Some(Identity::Future(if ignores_case {
                place.to_string_lossy().to_lowercase().into()
            } else {
                place
            }))
        }
    }
}

/// Refuses a run that would write a file twice, or one that it reads, under any spelling or link.
pub fn check_distinct(read: &[&Path], written: &[&Path]) -> Result<(), Error> {
    // Keeps hashes and not the handles, for a run may name more files than may be open at once.
    let state = std::hash::RandomState::new();
    let key = |identity: Identity| std::hash::BuildHasher::hash_one(&state, identity);
    let existing = |path: &Path| {
        identity(path, Handle::stdin).filter(|identity| matches!(identity, Identity::Existing(_)))
    };
    let mut known: HashMap<u64, (&Path, Text)> =
        read.iter().filter_map(|&path| Some((key(existing(path)?), (path, READ_AND_WRITTEN)))).collect();
    for &path in written {
        let Some(identity) = identity(path, Handle::stdout) else { continue };
        if let Some((other, fault)) = known.insert(key(identity), (path, WRITTEN_TWICE)) {
            return Err(Error::new(fault, &[&other.display(), &path.display()]));
        }
    }
    Ok(())
}
