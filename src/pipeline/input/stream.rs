//! The bytes of an input, as a stream.

use std::io::{self, Read};
use std::sync::Arc;

/// The start of a file by which it is judged.
pub const HEAD: u64 = 256 * 1024;

pub type Bytes<'a> = Box<dyn Read + Send + 'a>;
/// Told the count of bytes that each read of a file gave.
pub type Progress = Arc<dyn Fn(u64) + Send + Sync>;

pub fn read_up_to(bytes: &mut Bytes, most: u64) -> io::Result<Vec<u8>> {
    let mut start = Vec::new();
    bytes.take(most).read_to_end(&mut start)?;
    Ok(start)
}

/// The stream with its `start`, which was read from it, put back.
pub fn put_back<'a>(start: Vec<u8>, rest: Bytes<'a>) -> Bytes<'a> {
    Box::new(io::Cursor::new(start).chain(rest))
}

pub fn counted<'a>(bytes: impl Read + Send + 'a, progress: Option<Progress>) -> Bytes<'a> {
    match progress {
        Some(progress) => Box::new(Counted { bytes, progress }),
        None => Box::new(bytes),
    }
}

struct Counted<R> {
    bytes: R,
    progress: Progress,
}

impl<R: Read> Read for Counted<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.bytes.read(buffer)?;
        (self.progress)(count as u64);
        Ok(count)
    }
}
