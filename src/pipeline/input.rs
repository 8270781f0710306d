//! Opening an input: unpacking it, and judging its format, character set and cataloguing format.

use std::fs::File;
use std::io::{self, Cursor, Read, Seek, Write};
use std::path::Path;
use std::sync::Arc;

use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::charset::detect::{self, Evidence};
use crate::charset::{Charset, UTF8_MARK};
use crate::error::Error;
use crate::findings::Findings;
use crate::format::iso2709::{Iso2709Framer, Iso2709Reader, RECORD_END};
use crate::format::mak::{Dialect, MakFramer, MakReader};
use crate::format::marcxml::{self, MarcXmlFramer, MarcXmlReader};
use crate::format::mrk::{MrkFramer, MrkReader};
use crate::format::{self, Cut, Decoding, Framer, Reader};
use crate::konwer::Konwer;
use crate::lang::Text;
use crate::options::{InputFormat, Mode, Options};
use crate::record::Record;
use crate::rules::recognize;

pub const NO_RECORD: Text = Text::new(
    "no record was found; bnus reads MAK text (in MAK, export the data as MARC), ISO 2709, MARCXML and mrk",
    "nie znaleziono żadnego rekordu; bnus czyta tekst z MAK-a (wyeksportuj dane w postaci MARC), ISO 2709, MARCXML i mrk",
);

/// The start of a file by which it is judged.
const HEAD: u64 = 256 * 1024;
/// How far past the first non-ASCII byte the search for more goes on.
const EVIDENCE_SPAN: u64 = 8 << 20;
const RECORDS_JUDGED: usize = 50;

pub type Bytes<'a> = Box<dyn Read + Send + 'a>;
/// Told the count of bytes that each read of a file gave.
pub type Progress = Arc<dyn Fn(u64) + Send + Sync>;

/// The file format, with what its reader needs to know.
pub enum Shape {
    Mak(Dialect, Charset),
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
        match self {
            Self::Mak(dialect, charset) => {
                Box::new(MakReader::new(dialect, konwer, charset.clone(), !mode.reads_marc_bn()))
            }
            Self::Iso2709(decoding) => Box::new(Iso2709Reader::new(decoding.clone())),
            Self::MarcXml(decoding) => Box::new(MarcXmlReader::new(decoding.clone())),
            Self::Mrk(decoding) => Box::new(MrkReader::new(decoding.clone())),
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
    /// Another set that fits as well.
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
        let (mut rest, wide) = unpack(bytes, named.as_ref()).map_err(fail)?;
        let head = read_up_to(&mut rest, HEAD).map_err(fail)?;
        let has_utf8_mark = head.starts_with(UTF8_MARK);
        let known = wide.or(named).or(has_utf8_mark.then_some(Charset::Utf8));
        let format = options.from.unwrap_or_else(|| format::sniff(&head));
        let (mut charset, mut rival) = (known.clone(), None);
        let shape = if format == InputFormat::Mak {
            let dialect = Dialect::of(&head, &options.konwer)
                .ok_or_else(|| Error::new(NO_RECORD, &[]).in_file(&name))?;
            if known.is_none() {
                let evidence;
                (evidence, rest) = gather_evidence(&head, rest, again).map_err(fail)?;
                let verdict = (!evidence.is_empty()).then(|| evidence.verdict(&[]));
                (charset, rival) =
                    verdict.map_or((None, None), |verdict| (Some(verdict.charset), verdict.rival));
            }
            Shape::Mak(dialect, charset.clone().unwrap_or(Charset::Utf8))
        } else {
            let decoding = known.map_or_else(|| judge_exchange(&head, format, options.mode), Decoding::Named);
            charset = match &decoding {
                Decoding::Named(charset) | Decoding::Utf8Or(charset) => Some(charset.clone()),
                Decoding::Utf8OrGuess(_) => (!head.is_ascii()).then_some(Charset::Utf8),
            };
            match format {
                InputFormat::Iso2709 => Shape::Iso2709(decoding),
                InputFormat::MarcXml => Shape::MarcXml(decoding),
                _ => Shape::Mrk(decoding),
            }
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
        let (mut framer, mut reader) = (self.shape.framer(konwer), self.shape.reader(konwer, mode));
        let (mut rest, mut records) = (self.head.as_slice(), Vec::new());
        while !rest.is_empty() && records.len() < RECORDS_JUDGED {
            let length = match framer.cut(rest, (self.head.len() as u64) < HEAD) {
                Cut::Record { length, .. } => {
                    let mut record = Record::default();
                    if reader.read(&rest[..length], &mut record, &mut Findings::default()).is_ok() {
                        records.push(record);
                    }
                    length
                }
                Cut::Skip { length, .. } => length,
                Cut::More | Cut::Fail(_) => break,
            };
            rest = &rest[length..];
        }
        records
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

fn read_up_to(bytes: &mut Bytes, most: u64) -> io::Result<Vec<u8>> {
    let mut start = Vec::new();
    bytes.take(most).read_to_end(&mut start)?;
    Ok(start)
}

/// Takes off gzip, and turns a wide character set into UTF-8. Returns that set, if it was one.
fn unpack<'a>(mut bytes: Bytes<'a>, named: Option<&Charset>) -> io::Result<(Bytes<'a>, Option<Charset>)> {
    const PEEK: u64 = 512;
    let mut start = read_up_to(&mut bytes, PEEK)?;
    if start.starts_with(b"\x1f\x8b\x08") {
        bytes = Box::new(flate2::read::MultiGzDecoder::new(Cursor::new(start).chain(bytes)));
        start = read_up_to(&mut bytes, PEEK)?;
    }
    let wide = match named {
        Some(&Charset::Wide(encoding)) if encoding == encoding_rs::UTF_16LE => {
            detect::utf16(&start).or(Some(encoding))
        }
        Some(&Charset::Wide(encoding)) => Some(encoding),
        Some(_) => None,
        None => detect::utf16(&start).or_else(|| {
            let is_ours = |encoding| {
                matches!(Charset::of(encoding), Charset::Wide(_)) && encoding.output_encoding() == encoding
            };
            marcxml::declared_encoding(&start).filter(|&encoding| is_ours(encoding))
        }),
    };
    bytes = Box::new(Cursor::new(start).chain(bytes));
    if wide.is_some() {
        bytes = Box::new(DecodeReaderBytesBuilder::new().encoding(wide).build(bytes));
    }
    Ok((bytes, wide.map(Charset::Wide)))
}

/// Reads ahead until the character set can be judged, and returns the bytes after `head` unspent.
fn gather_evidence<'a>(
    head: &[u8],
    mut rest: Bytes<'a>,
    again: Option<&Path>,
) -> io::Result<(Evidence, Bytes<'a>)> {
    let search = |bytes: &mut dyn Read, spent: &mut dyn Write| {
        let (mut evidence, mut chunk, mut since_first) = (Evidence::default(), head.to_vec(), 0);
        loop {
            // A word must not be judged by its half.
            let whole = chunk.iter().rposition(|&byte| byte <= b' ').map_or(chunk.len(), |space| space + 1);
            evidence.gather(&chunk[..whole]);
            chunk.drain(..whole);
            since_first += if evidence.is_empty() { 0 } else { HEAD };
            if evidence.is_enough() || since_first > EVIDENCE_SPAN {
                return io::Result::Ok(evidence);
            }
            let carried = chunk.len();
            if bytes.take(HEAD).read_to_end(&mut chunk)? == 0 {
                evidence.gather(&chunk);
                return Ok(evidence);
            }
            spent.write_all(&chunk[carried..])?;
        }
    };
    if let Some(path) = again {
        let (mut second, _) = unpack(Box::new(File::open(path)?), None)?;
        read_up_to(&mut second, HEAD)?;
        return Ok((search(&mut second, &mut io::sink())?, rest));
    }
    let mut spool = tempfile::spooled_tempfile(4 << 20);
    let evidence = search(&mut rest, &mut spool)?;
    spool.rewind()?;
    Ok((evidence, Box::new(spool.chain(rest))))
}

/// Judges the set of the records that are not UTF-8, if the head has any.
fn judge_exchange(head: &[u8], format: InputFormat, mode: Mode) -> Decoding {
    let usual = match format {
        InputFormat::MarcXml => Vec::from_iter(marcxml::declared_encoding(head).map(Charset::of)),
        _ if mode == Mode::Unimarc => vec![Charset::Iso5426, Charset::Marc8],
        _ => vec![Charset::Marc8, Charset::Iso5426],
    };
    if let [declared @ Charset::Page(_)] = &usual[..] {
        return Decoding::Utf8Or(declared.clone());
    }
    let mut evidence = Evidence::default();
    let is_not_utf8 = |piece: &&[u8]| str::from_utf8(piece).is_err_and(|fault| fault.error_len().is_some());
    head.split(|&byte| byte == RECORD_END || byte == b'\n')
        .filter(is_not_utf8)
        .for_each(|piece| evidence.gather(piece));
    match (!evidence.is_empty()).then(|| evidence.verdict(&usual).charset) {
        Some(charset) if charset != Charset::Utf8 && !Evidence::of(head).is_mostly_utf8() => {
            Decoding::Utf8Or(charset)
        }
        _ => Decoding::Utf8OrGuess(usual),
    }
}
