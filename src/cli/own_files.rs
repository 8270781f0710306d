//! A library's own files: KONWER and the settings.

use std::ffi::OsString;
use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};

use crate::error::Error;
use crate::holdings::settings::LibrarySettings;
use crate::konwer::Konwer;
use crate::lang::Text;

pub const SETTINGS: &str = "bnus.toml";

const LARGEST_KONWER: usize = 1 << 20;
const KONWER_TOO_BIG: Text =
    Text::new("this is too big for a KONWER file", "ten plik jest za duży jak na KONWER");

/// The file with this name in any case. Notepad adds `.txt` and Explorer hides it, so that counts too.
pub fn find(folder: &Path, name: &str) -> Option<PathBuf> {
    let listing = fs::read_dir(Path::new(".").join(folder)).ok()?;
    let mut names: Vec<OsString> = listing.flatten().map(|entry| entry.file_name()).collect();
    names.sort();
    let named = |wanted: &str| {
        names
            .iter()
            .filter(|name| name.eq_ignore_ascii_case(wanted))
            .map(|name| folder.join(name))
            .find(|path| path.is_file())
    };
    named(name).or_else(|| named(&format!("{name}.txt")))
}

pub fn read_konwer(path: &Path) -> Result<Konwer, Error> {
    read(path, LARGEST_KONWER, |bytes| {
        if bytes.len() > LARGEST_KONWER { Err(Error::new(KONWER_TOO_BIG, &[])) } else { Konwer::parse(bytes) }
    })
}

pub fn read_settings(path: &Path) -> Result<LibrarySettings, Error> {
    read(path, LibrarySettings::LARGEST, LibrarySettings::parse)
}

/// `parse` gets one byte more than `largest` of a file that is too big.
fn read<T>(path: &Path, largest: usize, parse: impl Fn(&[u8]) -> Result<T, Error>) -> Result<T, Error> {
    let mut bytes = Vec::new();
    let read = fs::File::open(path).and_then(|file| file.take(largest as u64 + 1).read_to_end(&mut bytes));
    read.map_err(|cause| Error::reading(&path.display(), &cause))?;
    parse(&bytes).map_err(|error| error.in_file(&path.display()))
}
