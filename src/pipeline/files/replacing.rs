//! Taking the place of an existing file.

use std::fs::{self, File, Metadata, OpenOptions};
use std::io::{self, ErrorKind};
use std::path::Path;

/// The file at this place, if there is one and it may be replaced.
pub fn replaceable(place: &Path) -> io::Result<Option<Metadata>> {
    let Ok(existing) = fs::metadata(place) else { return Ok(None) };
    if existing.is_dir() {
        return Err(ErrorKind::IsADirectory.into());
    }
    if existing.permissions().readonly() {
        return Err(ErrorKind::PermissionDenied.into());
    }
    // Finds out now, and not after the work, that another program holds the file.
    OpenOptions::new().append(true).open(place)?;
    Ok(Some(existing))
}

/// Only the administrator may give a file away, and some file systems, such as FAT, have no permissions to set.
pub fn inherit(file: &File, replaced: &Metadata) {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        if fchown(file, Some(replaced.uid()), Some(replaced.gid())).is_err() {
            let _ = fchown(file, None, Some(replaced.gid()));
        }
    }
    let _ = file.set_permissions(replaced.permissions());
}
