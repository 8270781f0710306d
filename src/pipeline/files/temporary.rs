//! What a run has made and must not leave behind if it fails or is interrupted.

use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

pub(super) struct Registry {
    /// Temporary files and folders.
    pub temporary: Vec<PathBuf>,
    /// Folders made for the results, outermost first.
    new_folders: Vec<PathBuf>,
}

static REGISTRY: Mutex<Registry> = Mutex::new(Registry { temporary: Vec::new(), new_folders: Vec::new() });

/// An interruption waits while this is held.
pub(super) fn registry() -> MutexGuard<'static, Registry> {
    REGISTRY.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Removes every temporary file and ends the process. No file is renamed after this starts.
pub fn abandon_and_exit(code: i32) -> ! {
    let registry = registry();
    for path in &registry.temporary {
        if fs::remove_file(path).is_err() {
            let _ = fs::remove_dir_all(path);
        }
    }
    remove_if_empty(&registry.new_folders);
    std::process::exit(code)
}

pub(super) fn temporary_name() -> tempfile::Builder<'static, 'static> {
    let mut builder = tempfile::Builder::new();
    builder.prefix(".bnus-").suffix(".tmp");
    builder
}

/// The folders that a run has made for its results. Those that it leaves empty are removed again.
#[derive(Default)]
pub struct NewFolders(Vec<PathBuf>);

impl NewFolders {
    /// Fails if the folder exists.
    pub fn create(&mut self, path: &Path) -> io::Result<()> {
        let mut registry = registry();
        fs::create_dir(path)?;
        registry.new_folders.push(path.into());
        self.0.push(path.into());
        Ok(())
    }

    /// Makes whichever of the folder and those above it are missing.
    pub fn create_missing(&mut self, path: &Path) -> io::Result<()> {
        let mut so_far = PathBuf::new();
        for part in path.components() {
            so_far.push(part);
            if so_far.is_dir() {
                continue;
            }
            match self.create(&so_far) {
                // Another run may have made it just now.
                Err(cause) if cause.kind() == ErrorKind::AlreadyExists && so_far.is_dir() => {}
                // The start of a network path is no folder.
                Err(_) if matches!(part, std::path::Component::Prefix(_)) => {}
                other => other?,
            }
        }
        Ok(())
    }
}

impl Drop for NewFolders {
    fn drop(&mut self) {
        remove_if_empty(&self.0);
    }
}

fn remove_if_empty(folders: &[PathBuf]) {
    for folder in folders.iter().rev() {
        let _ = fs::remove_dir(folder);
    }
}
