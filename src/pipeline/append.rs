//! `--append`: copying an existing output up to the place where new records go.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::Path;

use super::input::{Input, Shape};
use super::target::Target;
use crate::charset::Charset;
use crate::error::Error;
use crate::format::iso2709::RECORD_END;
use crate::format::marcxml;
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
    let mut file = File::open(path).map_err(|cause| Error::reading(&name, &cause))?;
    let ends = Ends::of(&mut file).map_err(|cause| Error::reading(&name, &cause))?;
    let Some(existing) = open_existing(path, &ends, target, options) else {
        return Err(Error::in_options(OTHER_FORMAT, &[&name]));
    };
    if target.format.is_mak() {
        adopt_charset(&existing, target, options)?;
    }
    let Some(joint) = find_joint(&existing, &ends, target) else {
        return Err(Error::in_options(OTHER_FORMAT, &[&name]));
    };
    file.rewind().map_err(|cause| Error::reading(&name, &cause))?;
    let dropped = (ends.tail.len() - joint.kept_of_tail) as u64;
    io::copy(&mut file.take(ends.length - dropped), out).map_err(|cause| Error::writing(&name, &cause))?;
    out.write_all(&joint.added).map_err(|cause| Error::writing(&name, &cause))
}

/// A file's length, its first bytes and its last.
struct Ends {
    length: u64,
    start: Vec<u8>,
    tail: Vec<u8>,
}

impl Ends {
    fn of(file: &mut File) -> io::Result<Self> {
        const END: u64 = 4096;
        let mut ends = Self { length: file.metadata()?.len(), start: Vec::new(), tail: Vec::new() };
        Read::by_ref(file).take(END).read_to_end(&mut ends.start)?;
        file.seek(SeekFrom::Start(ends.length.saturating_sub(END)))?;
        file.read_to_end(&mut ends.tail)?;
        Ok(ends)
    }
}

/// `None` unless the file holds records of the kind that the run writes.
fn open_existing(path: &Path, ends: &Ends, target: &Target, options: &Options) -> Option<Input<'static>> {
    const GZIP: &[u8] = b"\x1f\x8b";
    if ends.start.starts_with(GZIP) {
        return None;
    }
    if target.format == OutputFormat::Plmet && options.plmet_namespace.is_some() {
        let mut opening = Vec::new();
        target.writer().begin(&mut opening);
        if !ends.start.starts_with(opening.trim_ascii_end()) {
            return None;
        }
    }
    let own = Options { konwer: options.konwer.clone(), ..Options::default() };
    let existing = Input::from_file(path, &own, None).ok()?;
    let mode_that_reads_it = if target.mode.is_reverse() { Mode::Books } else { Mode::Marc21 };
    existing.check_mode(&own.konwer, mode_that_reads_it).ok()?;
    if target.format.is_mak() && !matches!(existing.shape, Shape::Mak(..)) {
        return None;
    }
    Some(existing)
}

/// New MAK text is written in the character set of the old.
fn adopt_charset(existing: &Input, target: &mut Target, options: &Options) -> Result<(), Error> {
    let Some(charset) = &existing.charset else { return follow_ascii(&existing.name, target, options) };
    let wanted = &target.style.charset;
    // A few letters may fit several code pages, and then the user knows best.
    let are_both_pages = matches!((charset, wanted), (Charset::Page(_), Charset::Page(_)));
    if charset == wanted || are_both_pages && existing.rival.as_ref() == Some(wanted) {
        return Ok(());
    }
    if !charset.suits_mak() {
        return Err(Error::in_options(OTHER_FORMAT, &[&existing.name]));
    }
    if options.output_encoding.is_some() {
        return Err(Error::in_options(OTHER_CHARSET, &[&existing.name, &charset.name()]));
    }
    target.style.charset = charset.clone();
    target.is_utf8_by_default = false;
    Ok(())
}

/// Plain ASCII is valid in every set of MAK text but UTF-16.
fn follow_ascii(name: &str, target: &mut Target, options: &Options) -> Result<(), Error> {
    if !matches!(target.style.charset, Charset::Wide(_)) {
        return Ok(());
    }
    if options.output_encoding.is_some() {
        return Err(Error::in_options(OTHER_CHARSET, &[&name, &"ascii"]));
    }
    target.style.charset = Charset::Utf8;
    target.is_utf8_by_default = true;
    Ok(())
}

/// Where the old records end, and what goes between them and the new.
struct Joint {
    kept_of_tail: usize,
    added: Vec<u8>,
}

/// `None` if the file is not a whole one of the target's format. MAK text takes the layout of the old.
fn find_joint(existing: &Input, ends: &Ends, target: &mut Target) -> Option<Joint> {
    let tail = &ends.tail;
    let takes_utf8 =
        matches!(existing.charset, None | Some(Charset::Utf8)) && !declares_ascii(&existing.head);
    match (&existing.shape, target.format) {
        (Shape::Mak(dialect, _), OutputFormat::Mak | OutputFormat::MakSpaced) => {
            target.style.layout = dialect.layout;
            target.style.line_end = dialect.line_end;
            let mut line_end = dialect.line_end.as_bytes().to_vec();
            target.style.widen(&mut line_end, 0);
            let mut kept = without_trailing(b"\x1a", tail);
            // Half a character of UTF-16 would shift all that follows. A file that ends in one is cut short.
            let kept_of_file = ends.length - (tail.len() - kept.len()) as u64;
            if matches!(target.style.charset, Charset::Wide(_)) && kept_of_file % 2 == 1 {
                kept = tail.get(..kept.len() + 1)?;
            }
            let added = if kept.ends_with(&line_end) { Vec::new() } else { line_end };
            Some(Joint { kept_of_tail: kept.len(), added })
        }
        (Shape::Iso2709(_), OutputFormat::Iso2709) => {
            let kept = without_trailing(b"\r\n\0\x1a ", tail);
            kept.ends_with(&[RECORD_END]).then_some(Joint { kept_of_tail: kept.len(), added: Vec::new() })
        }
        (Shape::Mrk(_), OutputFormat::Mrk) if takes_utf8 => {
            let kept = without_trailing(b"\r\n\x1a", tail);
            Some(Joint { kept_of_tail: kept.len(), added: b"\r\n\r\n".to_vec() })
        }
        (Shape::MarcXml(_), OutputFormat::MarcXml | OutputFormat::Plmet | OutputFormat::Rdf)
            if takes_utf8 =>
        {
            let ending = target.writer().ending().trim_end();
            let kept = without_trailing(b"\r\n\t\x1a ", tail).strip_suffix(ending.as_bytes())?;
            Some(Joint { kept_of_tail: kept.len(), added: Vec::new() })
        }
        _ => None,
    }
}

fn declares_ascii(head: &[u8]) -> bool {
    marcxml::declared_encoding(head).is_some_and(|label| marcxml::means_ascii(&label))
}

fn without_trailing<'a>(junk: &[u8], bytes: &'a [u8]) -> &'a [u8] {
    let count = bytes.iter().rev().take_while(|byte| junk.contains(byte)).count();
    &bytes[..bytes.len() - count]
}

/// Copies an existing log.
pub fn copy_log(path: &Path, out: &mut dyn Write) -> Result<(), Error> {
    let name = path.display();
    let file = File::open(path).map_err(|cause| Error::reading(&name, &cause))?;
    io::copy(&mut file.chain(&b"\n"[..]), out).map_err(|cause| Error::writing(&name, &cause))?;
    Ok(())
}
