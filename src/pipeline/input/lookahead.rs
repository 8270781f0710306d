//! Reading ahead until a file's character set can be judged.
//!
//! A file is opened a second time for this. What is read of a pipe is kept, and put back in front of the rest.

use std::fs::File;
use std::io::{self, Read, Seek, Write};
use std::path::Path;

use super::stream::{Bytes, HEAD, read_up_to};
use super::unpack::unpack;
use crate::charset::UTF8_MARK;
use crate::charset::evidence::Evidence;
use crate::error::Error;
use crate::lang::Text;
use crate::options::InputFormat;

const NO_TEMPORARY_FILE: Text = Text::new(
    "cannot keep the start of {} in the temporary folder {}, which is missing, full or read-only; set TMPDIR (on Windows, TMP) to another, or name the character set with --encoding",
    "nie można przechować początku {} w folderze tymczasowym {}, bo nie istnieje, jest pełny albo tylko do odczytu; wskaż inny w TMPDIR (w Windows: TMP) albo podaj zestaw znaków opcją --encoding",
);

/// How far past the first byte outside ASCII the search for more goes on. This much of a stream is held in memory.
const SPAN: u64 = 4 << 20;

pub struct Lookahead<'a> {
    pub name: &'a str,
    pub head: &'a [u8],
    pub format: InputFormat,
    /// A path that gives the same bytes once more.
    pub again: Option<&'a Path>,
}

impl Lookahead<'_> {
    /// `rest` follows the head, and is left unspent.
    pub fn gather(&self, rest: &mut Bytes) -> Result<Evidence, Error> {
        if let Some(path) = self.again {
            let mut second = open_past_head(path).map_err(|cause| self.unread(&cause))?;
            return self.search(&mut second, &mut io::sink());
        }
        let mut spool = tempfile::spooled_tempfile(SPAN as usize);
        let evidence = self.search(rest, &mut spool)?;
        spool.rewind().map_err(|_| self.unkept())?;
        let unread = std::mem::replace(rest, Box::new(io::empty()));
        *rest = Box::new(spool.chain(unread));
        Ok(evidence)
    }

    /// Whatever is read from `bytes` is copied to `spent`.
    fn search(&self, bytes: &mut dyn Read, spent: &mut dyn Write) -> Result<Evidence, Error> {
        let mut chunk = self.head.strip_prefix(UTF8_MARK).unwrap_or(self.head).to_vec();
        let mut evidence = Evidence::default();
        let mut searched = 0;
        loop {
            let whole = length_of_whole_fields(&chunk);
            evidence.gather(&chunk[..whole]);
            chunk.drain(..whole);
            // MAK text is answered in its own set, so that must be found however late it shows.
            if !evidence.words.is_empty() || self.format != InputFormat::Mak {
                searched += HEAD;
            }
            if evidence.is_enough() || searched >= SPAN {
                return Ok(evidence);
            }
            let carried = chunk.len();
            let count = bytes.take(HEAD).read_to_end(&mut chunk).map_err(|cause| self.unread(&cause))?;
            if count == 0 {
                evidence.gather(&chunk);
                return Ok(evidence);
            }
            spent.write_all(&chunk[carried..]).map_err(|_| self.unkept())?;
        }
    }

    fn unread(&self, cause: &io::Error) -> Error {
        Error::reading(&self.name, cause)
    }

    fn unkept(&self) -> Error {
        Error::new(NO_TEMPORARY_FILE, &[&self.name, &std::env::temp_dir().display()])
    }
}

fn open_past_head(path: &Path) -> io::Result<Bytes<'static>> {
    let mut bytes = unpack(Box::new(File::open(path)?), None)?.bytes;
    read_up_to(&mut bytes, HEAD)?;
    Ok(bytes)
}

/// Neither a word nor a field of MARC-8 must be judged by its half.
fn length_of_whole_fields(chunk: &[u8]) -> usize {
    let field_end = memchr::memrchr3(b'\n', b'\r', 0x1e, chunk);
    match field_end.or_else(|| memchr::memrchr(b' ', chunk)) {
        Some(end) => end + 1,
        None => chunk.len(),
    }
}
