//! What a path stands for, however it is spelt.

use std::collections::HashMap;
use std::fs;
use std::hash::{BuildHasher, RandomState};
use std::io;
use std::path::{Path, PathBuf};

use same_file::Handle;

use crate::error::{Error, LinkLoop};
use crate::lang::Text;

const READ_AND_WRITTEN: Text = Text::new(
    "{} and {} are one file, and the run would write over what it reads; choose another name",
    "{} i {} to ten sam plik, więc program nadpisałby to, co czyta; wybierz inną nazwę",
);
const WRITTEN_TWICE: Text = Text::new(
    "{} and {} are one file, and the run would write it twice; choose another name",
    "{} i {} to ten sam plik, więc program zapisałby go dwa razy; wybierz inną nazwę",
);

/// As on Linux. A longer chain is a loop.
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
fn hops(path: &Path) -> io::Result<Vec<PathBuf>> {
    let mut hops = Vec::new();
    let mut hop = std::path::absolute(path)?;
    while let (Some(folder), Ok(target)) = (hop.parent(), fs::read_link(&hop)) {
        if hops.len() == MOST_LINKS {
            return Err(io::Error::other(LinkLoop));
        }
        let next = folder.join(target);
        hops.push(hop);
        hop = next;
    }
    hops.push(hop);
    Ok(hops)
}

/// The number of the open stream that `-`, `/dev/stdout` or `/dev/fd/3` names. Behind it may be a file that the
/// shell appends to, which must not be replaced.
pub fn stream_number(path: &Path) -> Option<u32> {
    if is_standard_stream(path) {
        return Some(1);
    }
    if !cfg!(unix) {
        return None;
    }
    hops(path).ok()?.iter().find_map(|hop| descriptor(hop))
}

fn descriptor(path: &Path) -> Option<u32> {
    let folder = path.parent()?.canonicalize().ok()?;
    let lists_descriptors =
        folder.ends_with("fd") && (folder.starts_with("/proc") || folder.starts_with("/dev"));
    if !lists_descriptors {
        return None;
    }
    path.file_name()?.to_str()?.parse().ok()
}

pub fn is_device(path: &Path) -> bool {
    if cfg!(windows) && ["NUL", "CON"].into_iter().any(|name| path.as_os_str().eq_ignore_ascii_case(name)) {
        return true;
    }
    fs::metadata(path).is_ok_and(|metadata| !metadata.is_file() && !metadata.is_dir())
}

/// Whether nobody sees what is written here until the run has ended.
pub fn can_be_written_again(path: &Path) -> bool {
    let is_nowhere =
        path == Path::new("/dev/null") || cfg!(windows) && path.as_os_str().eq_ignore_ascii_case("NUL");
    is_nowhere || stream_number(path).is_none() && !is_device(path)
}

/// The real place of a file that need not exist yet, behind any links.
pub fn resolve(path: &Path) -> io::Result<PathBuf> {
    let path = hops(path)?.pop().unwrap_or_default();
    let (Some(folder), Some(name)) = (path.parent(), path.file_name()) else { return path.canonicalize() };
    // Some network and virtual drives of Windows have no canonical paths.
    Ok(folder.canonicalize().unwrap_or_else(|_| folder.into()).join(name))
}

#[derive(PartialEq, Eq, Hash)]
enum Identity {
    Existing(Handle),
    Future(PathBuf),
}

/// `standard` is the stream that `-` stands for. `None` for a device or a pipe, which many may share.
fn identity(path: &Path, standard: fn() -> io::Result<Handle>) -> Option<Identity> {
    if is_standard_stream(path) {
        let handle = standard().ok()?;
        let is_file = handle.as_file().metadata().ok()?.is_file();
        return is_file.then_some(Identity::Existing(handle));
    }
    if is_device(path) {
        return None;
    }
    let place = resolve(path).ok()?;
    let ignores_case = cfg!(any(windows, target_os = "macos"));
    Some(match Handle::from_path(&place) {
        Ok(handle) => Identity::Existing(handle),
        Err(_) if ignores_case => Identity::Future(place.to_string_lossy().to_lowercase().into()),
        Err(_) => Identity::Future(place),
    })
}

/// Refuses a run that would write a file twice, or one that it reads, under any spelling or link.
pub fn check_distinct(read: &[&Path], written: &[&Path]) -> Result<(), Error> {
    // Keeps hashes and not the handles, for a run may name more files than may be open at once.
    let state = RandomState::new();
    let mut being_read = HashMap::new();
    for &path in read {
        if (is_standard_stream(path) || path.exists())
            && let Some(identity) = identity(path, Handle::stdin)
        {
            being_read.insert(state.hash_one(identity), path);
        }
    }
    let mut being_written = HashMap::new();
    for &path in written {
        let Some(identity) = identity(path, Handle::stdout) else { continue };
        let key = state.hash_one(identity);
        if let Some(other) = being_read.get(&key) {
            return Err(Error::in_options(READ_AND_WRITTEN, &[&other.display(), &path.display()]));
        }
        if let Some(other) = being_written.insert(key, path)
            && !are_two_streams(path, other)
        {
            return Err(Error::in_options(WRITTEN_TWICE, &[&other.display(), &path.display()]));
        }
    }
    Ok(())
}

/// A shell may well send two streams to one file.
fn are_two_streams(one: &Path, other: &Path) -> bool {
    match (stream_number(one), stream_number(other)) {
        (Some(one), Some(other)) => one != other,
        _ => false,
    }
}
