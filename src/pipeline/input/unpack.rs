//! Taking gzip and a wide character set off a stream.

use std::io::{self, BufRead, BufReader, Read};

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;
use flate2::bufread::GzDecoder;

use super::stream::{Bytes, put_back, read_up_to};
use crate::charset::{Charset, utf16};
use crate::format::marcxml;

const GZIP: &[u8] = b"\x1f\x8b\x08";
const PADDING: &[u8] = b"\0\x1a\r\n ";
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
            let first = GzDecoder::new(BufReader::new(put_back(start, bytes)));
            bytes = Box::new(Members { current: Some(first) });
            start = read_up_to(&mut bytes, START)?;
        }
    }
    let wide = wide_set(&start, named);
    bytes = put_back(start.clone(), bytes);
    if wide.is_some() {
        bytes = Box::new(DecodeReaderBytesBuilder::new().encoding(wide).build(bytes));
    }
    Ok(Unpacked { bytes, start, wide })
}

fn wide_set(start: &[u8], named: Option<&Charset>) -> Option<&'static Encoding> {
    match named {
        // The name `utf-16` leaves the order of the bytes open.
        Some(&Charset::Wide(encoding)) if encoding == UTF_16LE => utf16::detect(start).or(Some(encoding)),
        Some(&Charset::Wide(encoding)) => Some(encoding),
        Some(_) => None,
        None => utf16::detect(start).or_else(|| declared_wide_set(start)),
    }
}

fn declared_wide_set(start: &[u8]) -> Option<&'static Encoding> {
    match Charset::named(&marcxml::declared_encoding(start)?) {
        // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
        Ok(Charset::Wide(encoding)) if encoding != UTF_16LE && encoding != UTF_16BE => Some(encoding),
        _ => None,
    }
}

/// The members of a gzip file in a row, without the padding that tapes and transfers leave after one.
struct Members<R> {
    /// `None` after the last.
    current: Option<GzDecoder<R>>,
}

impl<R: BufRead> Read for Members<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = &mut self.current {
            let count = member.read(buffer)?;
            if count > 0 || buffer.is_empty() {
                return Ok(count);
            }
            let has_more = skip_padding(member.get_mut())?;
            self.current = match self.current.take() {
                Some(spent) if has_more => Some(GzDecoder::new(spent.into_inner())),
                _ => None,
            };
        }
        Ok(0)
    }
}

/// Returns whether anything follows it.
fn skip_padding(bytes: &mut impl BufRead) -> io::Result<bool> {
    loop {
        let ahead = bytes.fill_buf()?;
        match ahead.iter().take_while(|byte| PADDING.contains(byte)).count() {
            0 => return Ok(!ahead.is_empty()),
            padding => bytes.consume(padding),
        }
    }
}
