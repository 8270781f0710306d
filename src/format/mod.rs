//! File formats. Each has a framer that finds records cheaply, a reader and a writer.

pub mod foreign;
mod head;
pub mod iso2709;
mod leader;
pub mod mak;
pub mod marcxml;
pub mod mrk;
mod names;
pub mod noise;
mod noisy_values;
pub mod plmet;
mod room;
#[cfg(test)]
mod short_cuts;
mod sniff;
mod text;
pub mod vetted;
pub mod xml;

use crate::error::Error;
use crate::findings::Findings;
use crate::findings::reason::Reason;
use crate::record::Record;
pub use sniff::sniff;

/// In bytes. A longer record is logged by its start, and never held whole.
pub const LARGEST_RECORD: usize = 16 << 20;

/// What lies at the start of some bytes.
#[derive(Debug)]
pub enum Cut {
    Record {
        length: usize,
        lines: u64,
    },
    /// Padding or wrapping, with no catalogue text.
    Skip {
        length: usize,
        lines: u64,
    },
    /// Cannot tell without more bytes. Never the answer at the end of the input.
    More,
    /// The input cannot be read on.
    Fail(Error),
}

/// Finds where records end. Its answers must not depend on how many bytes it is shown at a time.
pub trait Framer: Send {
    /// `bytes` is never empty, and starts with whatever the last call was shown and did not cut.
    fn cut(&mut self, bytes: &[u8], at_end: bool) -> Cut;

    /// Where to go on, given bytes from the middle of a record that is too big.
    fn resume(&self, bytes: &[u8]) -> Option<usize>;

    /// Whether the format shows that the input ended too early.
    fn is_cut_short(&self) -> bool {
        false
    }
}

pub trait Reader: Send {
    /// Fills an empty record from one frame, or says why the frame is damaged.
    fn read(
        &mut self,
        frame: &[u8],
        record: &mut Record,
        findings: &mut Findings,
    ) -> Result<(), &'static Reason>;
}

pub trait Writer: Send {
    fn begin(&self, _out: &mut Vec<u8>) {}

    /// Appends one record, or appends nothing and says why.
    fn write(
        &mut self,
        record: &Record,
        out: &mut Vec<u8>,
        findings: &mut Findings,
    ) -> Result<(), &'static Reason>;

    /// What closes the file.
    fn ending(&self) -> &'static str {
        ""
    }
}
