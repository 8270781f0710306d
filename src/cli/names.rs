//! What the names of files say, and the names that outputs get.

use std::path::{Path, PathBuf};

use crate::options::OutputFormat;

const EXTENSIONS: [(&str, OutputFormat); 6] = [
    ("mrc", OutputFormat::Iso2709),
    ("iso", OutputFormat::Iso2709),
    ("marc", OutputFormat::Iso2709),
    ("xml", OutputFormat::MarcXml),
    ("mrk", OutputFormat::Mrk),
    ("rdf", OutputFormat::Rdf),
];

pub fn has_extension(path: &Path, wanted: &str) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(wanted))
}

pub fn format_of(path: &Path) -> Option<OutputFormat> {
    for (extension, format) in EXTENSIONS {
        if has_extension(path, extension) {
            return Some(format);
        }
    }
    None
}

/// The input's name, with the extension of the format being written.
pub fn output_name(input: &Path, to: Option<OutputFormat>) -> PathBuf {
    let unpacked = if has_extension(input, "gz") { input.file_stem() } else { input.file_name() };
    let name = PathBuf::from(unpacked.unwrap_or_default());
    match to {
        Some(format) if !format.is_mak() => name.with_extension(format.extension()),
        _ if format_of(&name).is_some() => name.with_extension("txt"),
        _ => name,
    }
}
