//! A library's own files: KONWER, the settings and the sheet of headings.

use std::ffi::OsString;
use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};

use crate::error::{Error, ErrorKind};
use crate::headings::sheet::HeadingSheet;
use crate::holdings::settings::LibrarySettings;
use crate::konwer::Konwer;
use crate::lang::Text;

pub const KONWER: &str = "KONWER";
pub const HEADINGS: &str = "headings.csv";
pub const LOG: &str = "mak.log";
pub const SETTINGS: &str = "bnus.toml";

const LARGEST_KONWER: usize = 1 << 20;
const KONWER_TOO_BIG: Text =
    Text::new("this is too big for a KONWER file", "ten plik jest za duży jak na KONWER");

/// The file with this name in any case. Notepad adds `.txt` and Explorer hides it, so that counts too.
pub fn find(folder: &Path, name: &str) -> Option<PathBuf> {
    let listing = fs::read_dir(Path::new(".").join(folder)).ok()?;
    let mut names: Vec<OsString> = listing.flatten().map(|entry| entry.file_name()).collect();
    names.sort();
    for wanted in [name.to_owned(), format!("{name}.txt")] {
        for found in &names {
            if found.eq_ignore_ascii_case(&wanted) && folder.join(found).is_file() {
                return Some(folder.join(found));
            }
        }
    }
    None
}

pub fn read_konwer(path: &Path) -> Result<Konwer, Error> {
    let bytes = read(path, LARGEST_KONWER)?;
    if bytes.len() > LARGEST_KONWER {
        return Err(Error::new(KONWER_TOO_BIG, &[]).of_kind(ErrorKind::Konwer).in_file(&path.display()));
    }
    Konwer::parse(&bytes).map_err(|error| error.in_file(&path.display()))
}

pub fn read_settings(path: &Path) -> Result<LibrarySettings, Error> {
    let bytes = read(path, LibrarySettings::LARGEST)?;
    LibrarySettings::parse(&bytes).map_err(|error| error.in_file(&path.display()))
}

pub fn read_headings(path: &Path) -> Result<HeadingSheet, Error> {
    let bytes = read(path, HeadingSheet::LARGEST)?;
    HeadingSheet::parse(&bytes).map_err(|error| error.in_file(&path.display()))
}

/// Of a file that is too big, one byte more than `largest`.
fn read(path: &Path, largest: usize) -> Result<Vec<u8>, Error> {
    let file = fs::File::open(path).map_err(|cause| Error::reading(&path.display(), &cause))?;
    let mut start = file.take(largest as u64 + 1);
    let mut bytes = Vec::new();
    start.read_to_end(&mut bytes).map_err(|cause| Error::reading(&path.display(), &cause))?;
    Ok(bytes)
}
