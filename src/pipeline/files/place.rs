//! What a path stands for, however it is spelt.

use std::collections::HashMap;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use same_file::Handle;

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

const MOST_LINKS: usize = 40;

pub fn is_standard_stream(path: &Path) -> bool {
    path == Path::new("-")
}

/// `name/` and `name/.` can only be folders, though [`Path`] reads them as `name`.
pub fn is_spelt_as_folder(path: &Path) -> bool {
    let bytes = path.as_os_str().as_encoded_bytes();
    let last = bytes.rsplit(|&byte| byte.is_ascii() && std::path::is_separator(byte.into())).next();
    matches!(last, Some(b"" | b"." | b".."))
}

/// The path, and each that its links lead to.
fn hops(path: &Path) -> impl Iterator<Item = PathBuf> {
    let follow = |path: &PathBuf| Some(path.parent()?.join(fs::read_link(path).ok()?));
    std::iter::successors(std::path::absolute(path).ok(), follow).take(MOST_LINKS)
}

/// The number of the open stream that `-`, `/dev/stdout` or `/dev/fd/3` names. Behind it may be a file that the
/// shell appends to, which must not be replaced.
pub fn stream_number(path: &Path) -> Option<u32> {
    if is_standard_stream(path) {
        return Some(1);
    }
    hops(path).filter(|_| cfg!(unix)).find_map(|hop| {
        let folder = hop.parent()?.canonicalize().ok()?;
        let is_listing =
            folder.ends_with("fd") && (folder.starts_with("/proc") || folder.starts_with("/dev"));
        hop.file_name()?.to_str()?.parse().ok().filter(|_| is_listing)
    })
}

pub fn is_device(path: &Path) -> bool {
    let is_reserved = |name: &str| path.as_os_str().eq_ignore_ascii_case(name);
    fs::metadata(path).is_ok_and(|metadata| !metadata.is_file() && !metadata.is_dir())
        || cfg!(windows) && ["NUL", "CON"].into_iter().any(is_reserved)
}

/// The real place of a file that need not exist yet, behind any links.
pub fn resolve(path: &Path) -> io::Result<PathBuf> {
    let path = hops(path).last().ok_or(io::ErrorKind::NotFound)?;
    let (Some(folder), Some(name)) = (path.parent(), path.file_name()) else { return path.canonicalize() };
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
        let is_file = |handle: &Handle| handle.as_file().metadata().is_ok_and(|file| file.is_file());
        return standard().ok().filter(is_file).map(Identity::Existing);
    }
    let place = resolve(path).ok().filter(|_| !is_device(path))?;
    Some(match Handle::from_path(&place) {
        Ok(handle) => Identity::Existing(handle),
        Err(_) if cfg!(any(windows, target_os = "macos")) => {
            Identity::Future(place.to_string_lossy().to_lowercase().into())
        }
        Err(_) => Identity::Future(place),
    })
}

/// Refuses a run that would write a file twice, or one that it reads, under any spelling or link.
pub fn check_distinct(read: &[&Path], written: &[&Path]) -> Result<(), Error> {
    // Keeps hashes and not the handles, for a run may name more files than may be open at once.
    let state = std::hash::RandomState::new();
    let key = |identity: Identity| std::hash::BuildHasher::hash_one(&state, identity);
    let existing =
        |path: &Path| identity(path, Handle::stdin).filter(|_| is_standard_stream(path) || path.exists());
    let mut known: HashMap<u64, (&Path, Text)> =
        read.iter().filter_map(|&path| Some((key(existing(path)?), (path, READ_AND_WRITTEN)))).collect();
    for &path in written {
        let Some(identity) = identity(path, Handle::stdout) else { continue };
        let Some((other, fault)) = known.insert(key(identity), (path, WRITTEN_TWICE)) else { continue };
        // A shell may well send two streams to one file.
        let are_two_streams =
            stream_number(path).zip(stream_number(other)).is_some_and(|(one, other)| one != other);
        if fault == READ_AND_WRITTEN || !are_two_streams {
            return Err(Error::new(fault, &[&other.display(), &path.display()]));
        }
    }
    Ok(())
}
