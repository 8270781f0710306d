//! Reading ahead until a file's character set can be judged.

use std::fs::File;
use std::io::{self, Read, Seek, Write};
use std::path::Path;

use super::unpack::{read_up_to, unpack};
use super::{Bytes, HEAD};
use crate::charset::UTF8_MARK;
use crate::charset::evidence::Evidence;
use crate::error::Error;
use crate::lang::Text;

const NO_TEMPORARY_FILE: Text = Text::new(
    "cannot keep the start of {} in the temporary folder {}, which is missing, full or read-only; set TMPDIR (on Windows, TMP) to another, or name the character set with --encoding",
    "nie można przechować początku {} w folderze tymczasowym {}, bo nie istnieje, jest pełny albo tylko do odczytu; wskaż inny w TMPDIR (w Windows: TMP) albo podaj zestaw znaków opcją --encoding",
);

/// How far past the first byte outside ASCII the search for more goes on. This much of a stream is held in memory.
const SPAN: u64 = 4 << 20;

pub struct Lookahead<'a> {
    pub name: &'a str,
    pub head: &'a [u8],
    /// A path that gives the same bytes once more.
    pub again: Option<&'a Path>,
    /// MAK text is answered in its own set, so that must be found however late it shows.
    pub is_unbounded: bool,
}

impl Lookahead<'_> {
    /// `rest` follows the head, and is returned unspent.
    pub fn gather<'a>(&self, mut rest: Bytes<'a>) -> Result<(Evidence, Bytes<'a>), Error> {
        let unread = |cause| Error::reading(&self.name, &cause);
        if let Some(path) = self.again {
            let second = File::open(path).and_then(|file| unpack(Box::new(file), None));
            let mut second = second.map_err(unread)?.bytes;
            read_up_to(&mut second, HEAD).map_err(unread)?;
            return Ok((self.search(&mut second, &mut io::sink())?, rest));
        }
        let mut spool = tempfile::spooled_tempfile(SPAN as usize);
        let evidence = self.search(&mut rest, &mut spool)?;
        spool.rewind().map_err(|_| self.unkept())?;
        Ok((evidence, Box::new(spool.chain(rest))))
    }

    fn search(&self, bytes: &mut dyn Read, spent: &mut dyn Write) -> Result<Evidence, Error> {
        let mut chunk = self.head.strip_prefix(UTF8_MARK).unwrap_or(self.head).to_vec();
        let (mut evidence, mut searched) = (Evidence::default(), 0);
        loop {
            // Neither a word nor a field of MARC-8 must be judged by its half.
            let end = memchr::memrchr3(b'\n', b'\r', 0x1e, &chunk).or_else(|| memchr::memrchr(b' ', &chunk));
            let whole = end.map_or(chunk.len(), |end| end + 1);
            evidence.gather(&chunk[..whole]);
            chunk.drain(..whole);
            searched += if evidence.is_empty() && self.is_unbounded { 0 } else { HEAD };
            if evidence.is_enough() || searched >= SPAN {
                return Ok(evidence);
            }
            let carried = chunk.len();
            if bytes.take(HEAD).read_to_end(&mut chunk).map_err(|cause| Error::reading(&self.name, &cause))?
                == 0
            {
                evidence.gather(&chunk);
                return Ok(evidence);
            }
            spent.write_all(&chunk[carried..]).map_err(|_| self.unkept())?;
        }
    }

    fn unkept(&self) -> Error {
        Error::new(NO_TEMPORARY_FILE, &[&self.name, &std::env::temp_dir().display()])
    }
}
