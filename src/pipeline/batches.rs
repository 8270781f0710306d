//! The one serial step of reading: cutting the input into batches of framed records.
//!
//! The format's `Framer` is shown the bytes read so far, and cuts records off their start. What it leaves is carried
//! into the next batch, and shown again with more. A record that has not ended after `LARGEST_RECORD` is skipped.

use std::borrow::Cow;
use std::io::{ErrorKind, Read};
use std::ops::Range;

use crate::error::Error;
use crate::findings::log::Position;
use crate::findings::reason::{self, Reason};
use crate::format::{Cut, Framer, LARGEST_RECORD, noise};
use crate::scan::count_line_ends;

/// Large enough for the system calls of a batch to cost little.
const BATCH: usize = 256 * 1024;
/// A framer may need to see this far past a record's end.
const SLACK: usize = 128 * 1024;
/// How much of a record that is too big goes to the log.
const SHOWN: usize = 200;

pub struct Frame {
    pub bytes: Range<usize>,
    pub number: u64,
    pub position: Position,
    /// Set if framing already shows that the record cannot be read.
    pub fault: Option<&'static Reason>,
}

#[derive(Default)]
pub struct Batch {
    pub bytes: Vec<u8>,
    pub frames: Vec<Frame>,
}

pub struct Batches<'a> {
    name: &'a str,
    input: Box<dyn Read + Send + 'a>,
    framer: Box<dyn Framer + 'a>,
    /// A text is framed without its noise, and its positions are lines.
    is_text: bool,
    /// Read but not yet framed.
    carried: Vec<u8>,
    /// The last batch was full before all that had been read was framed.
    has_backlog: bool,
    at_end: bool,
    is_finished: bool,
    records: u64,
    line: u64,
    byte: u64,
}

impl<'a> Batches<'a> {
    pub fn new(
        name: &'a str,
        input: Box<dyn Read + Send + 'a>,
        framer: Box<dyn Framer + 'a>,
        is_text: bool,
    ) -> Self {
        Self {
            name,
            input,
            framer,
            is_text,
            carried: Vec::new(),
            has_backlog: false,
            at_end: false,
            is_finished: false,
            records: 0,
            line: 1,
            byte: 0,
        }
    }

    /// Returns false when the input is spent. Batches do not depend on how the bytes arrive.
    pub fn fill(&mut self, batch: &mut Batch) -> Result<bool, Error> {
        batch.frames.clear();
        if batch.bytes.capacity() > 8 * BATCH {
            batch.bytes = Vec::new();
        }
        while batch.frames.is_empty() && !self.is_finished {
            let start = self.carried.len();
            self.read(&mut batch.bytes, start, self.bytes_wanted())?;
            batch.bytes[..start].copy_from_slice(&self.carried);
            let framed = self.frame(batch)?;
            self.carried.clear();
            if framed == 0 && batch.bytes.len() >= LARGEST_RECORD + SLACK {
                self.add_frame(&mut batch.frames, 0..SHOWN, Some(&reason::TOO_BIG));
                self.skip_record(&batch.bytes)?;
                continue;
            }
            self.carried.extend_from_slice(&batch.bytes[framed..]);
            self.is_finished = self.at_end && !self.has_backlog;
            if self.is_finished && self.framer.is_cut_short() && self.records > 0 {
                self.add_frame(&mut batch.frames, 0..0, Some(&reason::CUT_SHORT));
            }
        }
        Ok(!batch.frames.is_empty())
    }

    /// Doubling what is carried keeps the framing of a long record linear.
    fn bytes_wanted(&self) -> usize {
        if self.has_backlog {
            return 0;
        }
        let carried = self.carried.len();
        let room = LARGEST_RECORD + SLACK - carried.min(LARGEST_RECORD);
        BATCH.max(carried).min(room)
    }

    /// Reads over what `into` holds from `start` on, which spares clearing it, and cuts off the rest.
    fn read(&mut self, into: &mut Vec<u8>, start: usize, wanted: usize) -> Result<(), Error> {
        let mut end = start;
        into.reserve_exact((start + wanted).saturating_sub(into.len()));
        into.resize(start + wanted, 0);
        while end < into.len() && !self.at_end {
            match self.input.read(&mut into[end..]) {
                Ok(0) => self.at_end = true,
                Ok(count) => end += count,
                Err(cause) if cause.kind() == ErrorKind::Interrupted => {}
                Err(cause) => return Err(Error::reading(&self.name, &cause)),
            }
        }
        into.truncate(end);
        Ok(())
    }

    /// Returns how many bytes it framed.
    fn frame(&mut self, Batch { bytes, frames }: &mut Batch) -> Result<usize, Error> {
        // A text format is framed as if it had no noise, but its reader gets that too, to log it.
        let text = if self.is_text { noise::stripped(bytes) } else { Cow::from(&bytes[..]) };
        let has_lost_noise = text.len() < bytes.len();
        let mut offsets =
            if has_lost_noise { noise::Offsets::new(bytes) } else { noise::Offsets::unchanged() };
        // How much is framed, of the text and of the bytes.
        let mut at = 0;
        let mut start = 0;
        self.has_backlog = false;
        while at < text.len() && !self.has_backlog {
            let (length, lines, is_record) = match self.framer.cut(&text[at..], self.at_end) {
                Cut::Record { length, lines } => (length, lines, true),
                Cut::Skip { length, lines } => (length, lines, false),
                Cut::More => break,
                Cut::Fail(error) => return Err(error.in_file(&self.name).at(self.position())),
            };
            at += length;
            let end = if at == text.len() && self.at_end { bytes.len() } else { offsets.original(at) };
            if is_record && end - start <= LARGEST_RECORD {
                self.add_frame(frames, start..end, None);
            } else if is_record {
                self.add_frame(frames, start..start + SHOWN, Some(&reason::TOO_BIG));
            }
            self.byte += (end - start) as u64;
            self.line += lines;
            start = end;
            // What was read in the wake of a long record may be millions of short ones.
            self.has_backlog = end > 2 * BATCH && at < text.len() && !frames.is_empty();
        }
        Ok(start)
    }

    fn add_frame(&mut self, frames: &mut Vec<Frame>, bytes: Range<usize>, fault: Option<&'static Reason>) {
        self.records += 1;
        frames.push(Frame { bytes, number: self.records, position: self.position(), fault });
    }

    fn position(&self) -> Position {
        if self.is_text { Position::Line(self.line) } else { Position::Byte(self.byte) }
    }

    /// Drops the record that `start` begins, a window at a time, and carries what follows it.
    fn skip_record(&mut self, start: &[u8]) -> Result<(), Error> {
        /// Enough for the start of the next record not to fall between two windows.
        const OVERLAP: usize = 64;
        let passed = self.pass(start, LARGEST_RECORD - OVERLAP);
        let mut window = start[passed..].to_vec();
        loop {
            let next_record = self.framer.resume(&window);
            if next_record.is_some() || self.at_end {
                let passed = self.pass(&window, next_record.unwrap_or(window.len()));
                self.carried = window.split_off(passed);
                return Ok(());
            }
            let passed = self.pass(&window, window.len().saturating_sub(OVERLAP));
            window.drain(..passed);
            let kept = window.len();
            self.read(&mut window, kept, BATCH)?;
        }
    }

    /// Counts about `length` bytes as passed, never parting a CRLF, and returns how many.
    fn pass(&mut self, bytes: &[u8], length: usize) -> usize {
        let ends_within_crlf = length > 0 && bytes[length - 1..].starts_with(b"\r\n");
        let length = if ends_within_crlf { length + 1 } else { length };
        self.byte += length as u64;
        self.line += count_line_ends(&bytes[..length]);
        length
    }
}
