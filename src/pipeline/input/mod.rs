//! Opening an input: unpacking it, and judging its format, character set and cataloguing format.

mod judging;
mod lookahead;
mod shape;
mod stream;
mod unpack;

use std::fs::File;
use std::io;
use std::path::Path;

use crate::charset::{Charset, UTF8_MARK};
use crate::error::{Error, ErrorKind};
use crate::format::mak::Dialect;
use crate::format::{self, foreign, noise};
use crate::konwer::Konwer;
use crate::lang::Text;
use crate::options::{InputFormat, Mode, Options};
use crate::record::Record;
use crate::rules::recognize;
use judging::FileCharset;
use lookahead::Lookahead;
pub use shape::Shape;
pub use stream::{Bytes, Progress, counted};
use stream::{HEAD, put_back, read_up_to};
use unpack::{Unpacked, unpack};

pub const NO_RECORD: Text = Text::new(
    "no record was found; bnus reads MAK text (in MAK, export the data as MARC), ISO 2709, MARCXML and mrk",
    "nie znaleziono żadnego rekordu; bnus czyta tekst z MAK-a (wyeksportuj dane w postaci MARC), ISO 2709, MARCXML i mrk",
);

const RECORDS_JUDGED: usize = 50;

pub struct Input<'a> {
    pub name: String,
    /// From the start, unpacked, and in an ASCII-compatible character set.
    pub bytes: Bytes<'a>,
    pub shape: Shape,
    /// As the file has it. `None` if it is plain ASCII as far as it was judged.
    pub charset: Option<Charset>,
    /// Another set that fits MAK text as well. In the other formats, each record in doubt says so itself.
    pub rival: Option<Charset>,
    pub has_utf8_mark: bool,
    pub head: Vec<u8>,
}

impl<'a> Input<'a> {
    pub fn from_file(path: &Path, options: &Options, progress: Option<Progress>) -> Result<Self, Error> {
        let name = path.display().to_string();
        if path.is_dir() {
            return Err(Error::reading(&name, &io::ErrorKind::IsADirectory.into()));
        }
        let file = File::open(path).map_err(|cause| Error::reading(&name, &cause))?;
        let again = if path.is_file() { Some(path) } else { None };
        Self::open(name, counted(file, progress), again, options)
    }

    pub fn from_stream(name: String, bytes: Bytes<'a>, options: &Options) -> Result<Self, Error> {
        Self::open(name, bytes, None, options)
    }

    /// `again` is a path that gives the same bytes once more.
    fn open(name: String, bytes: Bytes<'a>, again: Option<&Path>, options: &Options) -> Result<Self, Error> {
        let named = options.encoding.as_deref().map(Charset::named).transpose();
        let named = named.map_err(|error| error.of_kind(ErrorKind::Options))?;
        let Unpacked { bytes: mut rest, start, wide } =
            unpack(bytes, named.as_ref()).map_err(|cause| Error::reading(&name, &cause))?;
        let head = read_up_to(&mut rest, HEAD).map_err(|cause| Error::reading(&name, &cause))?;
        let format = file_format(&start, &head, options).map_err(|error| error.in_file(&name))?;

        // A file that holds no MAK text is refused before all of it is searched for a letter.
        let dialect = mak_dialect(&head, format, &options.konwer).map_err(|error| error.in_file(&name))?;
        let FileCharset { decoding, charset, rival } = match wide.map(Charset::Wide).or(named) {
            Some(known) => FileCharset::known(known),
            None => {
                let lookahead = Lookahead { name: &name, head: &head, format, again };
                FileCharset::judge(&lookahead, &mut rest, options.mode)?
            }
        };
        let shape = match (dialect, format) {
            (Some(dialect), _) => Shape::Mak(dialect, decoding),
            (None, InputFormat::Iso2709) => Shape::Iso2709(decoding),
            (None, InputFormat::MarcXml) => Shape::MarcXml(decoding),
            (None, _) => Shape::Mrk(decoding),
        };
        let has_utf8_mark = head.starts_with(UTF8_MARK);
        Ok(Self { name, bytes: put_back(head.clone(), rest), shape, charset, rival, has_utf8_mark, head })
    }

    /// Refuses an input that the mode does not read.
    pub fn check_mode(&self, konwer: &Konwer, mode: Mode) -> Result<(), Error> {
        recognize::check_mode(&self.first_records(konwer, mode), mode)
            .map_err(|error| error.in_file(&self.name))
    }

    /// The records by which the cataloguing format is judged.
    pub fn first_records(&self, konwer: &Konwer, mode: Mode) -> Vec<Record> {
        let mut records = self.shape.records_in(&self.head, RECORDS_JUDGED, konwer, mode);
        // The head may end within its last record.
        if records.len() < RECORDS_JUDGED && self.head.len() as u64 == HEAD {
            records.pop();
        }
        records
    }
}

/// `start` is in the file's own character set, and `head` in one that is ASCII-compatible.
fn file_format(start: &[u8], head: &[u8], options: &Options) -> Result<InputFormat, Error> {
    if let Some(named) = options.from {
        return Ok(named);
    }
    foreign::refuse_binary(start)?;
    foreign::refuse_text(head)?;
    Ok(format::sniff(head))
}

/// `None` for the other formats.
fn mak_dialect(head: &[u8], format: InputFormat, konwer: &Konwer) -> Result<Option<Dialect>, Error> {
    if format != InputFormat::Mak {
        return Ok(None);
    }
    match Dialect::of(&noise::stripped(head), konwer) {
        None => Err(Error::new(NO_RECORD, &[])),
        dialect => Ok(dialect),
    }
}
