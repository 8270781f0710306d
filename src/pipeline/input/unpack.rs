//! Taking gzip and a wide character set off a stream.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use encoding_rs::{Encoding, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;
use flate2::bufread::GzDecoder;

use super::Bytes;
use crate::charset::{Charset, detect};
use crate::format::marcxml;

const GZIP: &[u8] = b"\x1f\x8b\x08";
/// A web server may pack a packed file again.
const MOST_LAYERS: usize = 3;
/// Enough to know a file by.
const START: u64 = 4096;

pub struct Unpacked<'a> {
    /// In an ASCII-compatible character set.
    pub bytes: Bytes<'a>,
    /// The first bytes, in the set that the file has.
    pub start: Vec<u8>,
    /// The set from which the bytes are being turned into UTF-8.
    pub wide: Option<&'static Encoding>,
}

pub fn unpack<'a>(mut bytes: Bytes<'a>, named: Option<&Charset>) -> io::Result<Unpacked<'a>> {
    let mut start = read_up_to(&mut bytes, START)?;
    for _ in 0..MOST_LAYERS {
        if start.starts_with(GZIP) {
            bytes = Box::new(Members(Some(GzDecoder::new(BufReader::new(Cursor::new(start).chain(bytes))))));
            start = read_up_to(&mut bytes, START)?;
        }
    }
    let wide = match named {
        Some(&Charset::Wide(encoding)) if encoding == UTF_16LE => detect::utf16(&start).or(Some(encoding)),
        Some(&Charset::Wide(encoding)) => Some(encoding),
        Some(_) => None,
        None => {
            detect::utf16(&start).or_else(|| match Charset::named(&marcxml::declared_encoding(&start)?) {
                // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
                Ok(Charset::Wide(encoding)) => {
                    Some(encoding).filter(|_| encoding.output_encoding() == encoding)
                }
                _ => None,
            })
        }
    };
    bytes = Box::new(Cursor::new(start.clone()).chain(bytes));
    if wide.is_some() {
        bytes = Box::new(DecodeReaderBytesBuilder::new().encoding(wide).build(bytes));
    }
    Ok(Unpacked { bytes, start, wide })
}

pub fn read_up_to(bytes: &mut Bytes, most: u64) -> io::Result<Vec<u8>> {
    let mut start = Vec::new();
    bytes.take(most).read_to_end(&mut start)?;
    Ok(start)
}

/// The members of a gzip file in a row, without the padding that tapes and transfers leave after one.
struct Members<R>(Option<GzDecoder<R>>);

impl<R: BufRead> Read for Members<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = &mut self.0 {
            let count = member.read(buffer)?;
            if count > 0 || buffer.is_empty() {
                return Ok(count);
            }
            let has_more = skip_padding(member.get_mut())?;
            self.0 = self.0.take().filter(|_| has_more).map(|spent| GzDecoder::new(spent.into_inner()));
        }
        Ok(0)
    }
}

/// Returns whether anything follows it.
fn skip_padding(bytes: &mut impl BufRead) -> io::Result<bool> {
    loop {
        let ahead = bytes.fill_buf()?;
        match ahead.iter().take_while(|byte| b"\0\x1a\r\n ".contains(byte)).count() {
            0 => return Ok(!ahead.is_empty()),
            padding => bytes.consume(padding),
        }
    }
}
