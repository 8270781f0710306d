//! `--append`: copying an existing output up to the place where new records go.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::Path;

use super::input::{Input, Shape};
use super::target::Target;
use crate::charset::Charset;
use crate::error::Error;
use crate::format::iso2709::RECORD_END;
use crate::lang::Text;
use crate::options::{Mode, Options, OutputFormat};

const OTHER_FORMAT: Text = Text::new(
    "cannot append to {}: it is not a whole file of the format being written; choose another output, or the right --to",
    "nie można dopisać do {}: to nie jest cały plik w zapisywanym formacie; wybierz inny plik albo właściwe --to",
);
const OTHER_CHARSET: Text = Text::new(
    "cannot append to {}: it is in {}; leave out --output-encoding, or choose another output",
    "nie można dopisać do {}: ten plik jest w {}; pomiń --output-encoding albo wybierz inny plik",
);

/// Whether the path holds anything to keep.
pub fn has_content(path: &Path) -> bool {
    !super::files::is_standard_stream(path)
        && path.metadata().is_ok_and(|file| file.is_file() && file.len() > 0)
}

/// Copies the file without its ending, and makes the target's MAK text look like the file's.
pub fn copy_records(
    path: &Path,
    target: &mut Target,
    options: &Options,
    out: &mut dyn Write,
) -> Result<(), Error> {
    let name = path.display();
    let refusal = || Error::new(OTHER_FORMAT, &[&name]);
    let (reading, writing) = (|cause| Error::reading(&name, &cause), |cause| Error::writing(&name, &cause));
    let mut file = File::open(path).map_err(reading)?;
    let (length, start, tail) = ends_of(&mut file).map_err(reading)?;
    let own = Options { konwer: options.konwer.clone(), ..Options::default() };
    let existing = Input::from_file(path, &own, None).ok().filter(|_| !start.starts_with(b"\x1f\x8b"));
    // The mode that would read what this run writes.
    let reader = if target.mode.is_reverse() { Mode::Books } else { Mode::Marc21 };
    let existing = existing.filter(|existing| existing.check_mode(&own.konwer, reader).is_ok());
    let mut opening = Vec::new();
    target.writer().begin(&mut opening);
    if target.format == OutputFormat::Plmet
        && options.plmet_namespace.is_some()
        && !start.starts_with(opening.trim_ascii_end())
    {
        return Err(refusal());
    }
    let trimmed = |junk: &[u8]| tail.len() - tail.iter().rev().take_while(|byte| junk.contains(byte)).count();

    let (kept, joint) = match (existing.map(|existing| (existing.shape, existing.charset)), target.format) {
        (Some((Shape::Mak(dialect, _), charset)), OutputFormat::Mak | OutputFormat::MakSpaced) => {
            if let Some(charset) = charset.filter(|charset| *charset != target.style.charset) {
                // A few letters may fit several code pages, and then the user knows best.
                let is_open =
                    matches!((&charset, &target.style.charset), (Charset::Page(_), Charset::Page(_)))
                        && Input::from_file(path, &own, None)
                            .is_ok_and(|existing| existing.rival.as_ref() == Some(&target.style.charset));
                match &options.output_encoding {
                    _ if is_open => {}
                    _ if !charset.suits_mak() => return Err(refusal()),
                    Some(_) => return Err(Error::new(OTHER_CHARSET, &[&name, &charset.name()])),
                    None => (target.style.charset, target.is_utf8_by_default) = (charset, false),
                }
            }
            (target.style.layout, target.style.line_end) = (dialect.layout, dialect.line_end);
            let mut line_end = dialect.line_end.as_bytes().to_vec();
            target.style.widen(&mut line_end, 0);
            let kept = trimmed(b"\x1a");
            (kept, if tail[..kept].ends_with(&line_end) { Vec::new() } else { line_end })
        }
        (Some((Shape::Iso2709(_), _)), OutputFormat::Iso2709)
            if tail[..trimmed(b"\r\n\0\x1a ")].ends_with(&[RECORD_END]) =>
        {
            (trimmed(b"\r\n\0\x1a "), Vec::new())
        }
        (Some((Shape::Mrk(_), None | Some(Charset::Utf8))), OutputFormat::Mrk) => {
            (trimmed(b"\r\n\x1a"), b"\r\n\r\n".to_vec())
        }
        (
            Some((Shape::MarcXml(_), None | Some(Charset::Utf8))),
            OutputFormat::MarcXml | OutputFormat::Plmet | OutputFormat::Rdf,
        ) => {
            let ending = target.writer().ending().trim_end();
            (
                tail[..trimmed(b"\r\n\t\x1a ")].strip_suffix(ending.as_bytes()).ok_or_else(refusal)?.len(),
                Vec::new(),
            )
        }
        _ => return Err(refusal()),
    };
    file.rewind().map_err(reading)?;
    io::copy(&mut file.take(length - (tail.len() - kept) as u64), out)
        .and_then(|_| out.write_all(&joint))
        .map_err(writing)
}

/// The file's length, its first bytes and its last.
fn ends_of(file: &mut File) -> io::Result<(u64, Vec<u8>, Vec<u8>)> {
    const END: u64 = 4096;
    let (length, mut start, mut tail) = (file.metadata()?.len(), Vec::new(), Vec::new());
    Read::by_ref(file).take(END).read_to_end(&mut start)?;
    file.seek(SeekFrom::Start(length.saturating_sub(END)))?;
    file.read_to_end(&mut tail)?;
    Ok((length, start, tail))
}

/// Copies an existing log.
pub fn copy_log(path: &Path, out: &mut dyn Write) -> Result<(), Error> {
    let mut file = File::open(path).map_err(|cause| Error::reading(&path.display(), &cause))?;
    io::copy(&mut file, out)
        .and_then(|_| out.write_all(b"\n"))
        .map_err(|cause| Error::writing(&path.display(), &cause))
}
