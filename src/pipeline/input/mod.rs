//! Opening an input: unpacking it, and judging its format, character set and cataloguing format.

mod lookahead;
mod unpack;

use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::Path;
use std::sync::Arc;

use super::batches::{Batch, Batches};
use crate::charset::decoding::{Decoding, Tradition};
use crate::charset::detect::{self, Verdict};
use crate::charset::{Charset, UTF8_MARK};
use crate::error::Error;
use crate::findings::Findings;
use crate::format::iso2709::{self, Iso2709Framer, Iso2709Reader};
use crate::format::mak::{Dialect, MakFramer, MakReader};
use crate::format::marcxml::{self, MarcXmlFramer, MarcXmlReader};
use crate::format::mrk::{self, MrkFramer, MrkReader};
use crate::format::vetted::Vetted;
use crate::format::{self, Framer, Reader, foreign, noise};
use crate::konwer::Konwer;
use crate::lang::Text;
use crate::options::{InputFormat, Mode, Options};
use crate::record::Record;
use crate::rules::recognize;
use lookahead::Lookahead;
use unpack::{Unpacked, read_up_to, unpack};

pub const NO_RECORD: Text = Text::new(
    "no record was found; bnus reads MAK text (in MAK, export the data as MARC), ISO 2709, MARCXML and mrk",
    "nie znaleziono żadnego rekordu; bnus czyta tekst z MAK-a (wyeksportuj dane w postaci MARC), ISO 2709, MARCXML i mrk",
);
const UNKNOWN_DECLARATION: Text = Text::new(
    "the XML declaration names the character set \"{}\", which bnus does not know; save the file as UTF-8, or name the right set with --encoding",
    "deklaracja XML podaje nieznany programowi zestaw znaków \"{}\"; zapisz plik w UTF-8 albo podaj właściwy zestaw opcją --encoding",
);

/// The start of a file by which it is judged.
const HEAD: u64 = 256 * 1024;
const RECORDS_JUDGED: usize = 50;

pub type Bytes<'a> = Box<dyn Read + Send + 'a>;
/// Told the count of bytes that each read of a file gave.
pub type Progress = Arc<dyn Fn(u64) + Send + Sync>;

/// The file format, with what its reader needs to know.
pub enum Shape {
    Mak(Dialect, Decoding),
    Iso2709(Decoding),
    MarcXml(Decoding),
    Mrk(Decoding),
}

impl Shape {
    pub fn framer<'a>(&'a self, konwer: &'a Konwer) -> Box<dyn Framer + 'a> {
        match self {
            Self::Mak(dialect, _) => Box::new(MakFramer { dialect, konwer }),
            Self::Iso2709(_) => Box::new(Iso2709Framer),
            Self::MarcXml(_) => Box::new(MarcXmlFramer::default()),
            Self::Mrk(_) => Box::new(MrkFramer),
        }
    }

    pub fn reader<'a>(&'a self, konwer: &'a Konwer, mode: Mode) -> Box<dyn Reader + 'a> {
        self.vetted_reader(konwer, mode, !mode.reads_marc_bn())
    }

    fn vetted_reader<'a>(&'a self, konwer: &'a Konwer, mode: Mode, mends: bool) -> Box<dyn Reader + 'a> {
        fn vetted<'a>(reader: impl Reader + 'a, mends_control_fields: bool) -> Box<dyn Reader + 'a> {
            Box::new(Vetted { reader, mends_control_fields })
        }
        match self {
            // MAK holds even control fields as subfields, and its reader joins them.
            Self::Mak(dialect, decoding) => {
                vetted(MakReader::new(dialect, konwer, decoding.clone(), !mode.reads_marc_bn()), false)
            }
            Self::Iso2709(decoding) => vetted(Iso2709Reader::new(decoding.clone()), mends),
            Self::MarcXml(decoding) => vetted(MarcXmlReader::new(decoding.clone()), mends),
            Self::Mrk(decoding) => vetted(MrkReader::new(decoding.clone()), mends),
        }
    }
}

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
        let fail = |cause| Error::reading(&path.display(), &cause);
        if path.is_dir() {
            return Err(fail(io::ErrorKind::IsADirectory.into()));
        }
        let file = File::open(path).map_err(fail)?;
        Self::open(name, counted(file, progress), Some(path).filter(|path| path.is_file()), options)
    }

    pub fn from_stream(name: String, bytes: Bytes<'a>, options: &Options) -> Result<Self, Error> {
        Self::open(name, bytes, None, options)
    }

    /// `again` is a path that gives the same bytes once more.
    fn open(name: String, bytes: Bytes<'a>, again: Option<&Path>, options: &Options) -> Result<Self, Error> {
        let named = options.encoding.as_deref().map(Charset::named).transpose()?;
        let fail = |cause| Error::reading(&name, &cause);
        let in_file = |error: Error| error.in_file(&name);
        let Unpacked { bytes: mut rest, start, wide } = unpack(bytes, named.as_ref()).map_err(fail)?;
        let head = read_up_to(&mut rest, HEAD).map_err(fail)?;
        let has_utf8_mark = head.starts_with(UTF8_MARK);
        let format = match options.from {
            Some(format) => format,
            None => {
                foreign::refuse_binary(&start).and_then(|()| foreign::refuse_text(&head)).map_err(in_file)?;
                format::sniff(&head)
            }
        };
        let text = noise::stripped(&head);
        let dialect = (format == InputFormat::Mak)
            .then(|| Dialect::of(&text, &options.konwer).ok_or_else(|| in_file(Error::new(NO_RECORD, &[]))))
            .transpose()?;
        let (decoding, charset, rival) = if let Some(known) = wide.map(Charset::Wide).or(named) {
            (Decoding::Named(known.clone()), Some(known), None)
        } else {
            let declared = declared_charset(&text, format).map_err(in_file)?;
            let (tradition, coding) = tradition(&head, format, options.mode);
            let evidence;
            (evidence, rest) = Lookahead { name: &name, head: &head, again, is_unbounded: dialect.is_some() }
                .gather(rest)?;
            let mut file = if evidence.is_empty() {
                declared.map(Verdict::firm)
            } else {
                Some(detect::judge(&evidence, tradition.hints(declared.as_ref(), coding)))
            };
            let rival = file.as_mut().and_then(|file| file.rival.take_if(|_| dialect.is_some()));
            let is_told =
                |charset: &Charset| has_utf8_mark || !evidence.is_empty() || *charset != Charset::Utf8;
            let charset = file.as_ref().map(|file| file.charset.clone()).filter(is_told);
            (Decoding::Judged { file, tradition }, charset, rival)
        };
        let shape = match (dialect, format) {
            (Some(dialect), _) => Shape::Mak(dialect, decoding),
            (None, InputFormat::Iso2709) => Shape::Iso2709(decoding),
            (None, InputFormat::MarcXml) => Shape::MarcXml(decoding),
            (None, _) => Shape::Mrk(decoding),
        };
        Ok(Self {
            name,
            bytes: Box::new(Cursor::new(head.clone()).chain(rest)),
            shape,
            charset,
            rival,
            has_utf8_mark,
            head,
        })
    }

    /// Refuses an input that the mode does not read.
    pub fn check_mode(&self, konwer: &Konwer, mode: Mode) -> Result<(), Error> {
        recognize::check_mode(&self.first_records(konwer, mode), mode)
            .map_err(|error| error.in_file(&self.name))
    }

    /// The records by which the cataloguing format is judged.
    pub fn first_records(&self, konwer: &Konwer, mode: Mode) -> Vec<Record> {
        // Subfields in 001 are a sign of MARC BN, so they are left as they are.
        let mut reader = self.shape.vetted_reader(konwer, mode, false);
        let is_text = !matches!(self.shape, Shape::Iso2709(_));
        let mut batches =
            Batches::new(&self.name, Box::new(&self.head[..]), self.shape.framer(konwer), is_text);
        let (mut batch, mut records) = (Batch::default(), Vec::new());
        while records.len() < RECORDS_JUDGED && batches.fill(&mut batch).unwrap_or(false) {
            let read = batch.frames.iter().filter_map(|frame| {
                let mut record = Record::default();
                reader.read(&batch.bytes[frame.bytes.clone()], &mut record, &mut Findings::default()).ok()?;
                Some(record)
            });
            records.extend(read.take(RECORDS_JUDGED - records.len()));
        }
        // The head may end within its last record.
        if records.len() < RECORDS_JUDGED && self.head.len() as u64 == HEAD {
            records.pop();
        }
        records
    }
}

/// What the file says of itself, by a byte-order mark or an XML declaration.
fn declared_charset(head: &[u8], format: InputFormat) -> Result<Option<Charset>, Error> {
    if head.starts_with(UTF8_MARK) {
        return Ok(Some(Charset::Utf8));
    }
    let Some(label) = marcxml::declared_encoding(head).filter(|_| format == InputFormat::MarcXml) else {
        return Ok(None);
    };
    match Charset::named(&label).map_err(|_| Error::new(UNKNOWN_DECLARATION, &[&label]))? {
        // Neither tells what a byte above ASCII is: the file would not have been read this far in UTF-16.
        Charset::Wide(_) => Ok(None),
        _ if label.to_ascii_lowercase().ends_with("ascii") => Ok(None),
        charset => Ok(Some(charset)),
    }
}

/// With position 09 of the first leader, where that says anything.
fn tradition(head: &[u8], format: InputFormat, mode: Mode) -> (Tradition, Option<u8>) {
    let exchange = if mode == Mode::Unimarc { Tradition::Unimarc } else { Tradition::Marc21 };
    match format {
        InputFormat::Mak => (Tradition::Mak, None),
        InputFormat::Iso2709 => (exchange, iso2709::coding(head)),
        InputFormat::Mrk => (exchange, mrk::coding(head)),
        InputFormat::MarcXml => (exchange, Some(b'a')),
    }
}

pub fn counted<'a>(bytes: impl Read + Send + 'a, progress: Option<Progress>) -> Bytes<'a> {
    match progress {
        Some(progress) => Box::new(Counted(bytes, progress)),
        None => Box::new(bytes),
    }
}

struct Counted<R>(R, Progress);

impl<R: Read> Read for Counted<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer).inspect(|&count| (self.1)(count as u64))
    }
}
