//! What a worker hands over for delivery.

use std::ops::Range;

use super::tallies::barcodes::Barcode;
use crate::findings::reason::{Reason, Reasons};
use crate::report::Samples;

/// How one record fared.
pub struct Outcome {
    pub is_read: bool,
    /// In [`Done::pieces`].
    pub pieces: Range<usize>,
    pub lost: u64,
    /// Why it, or one of its volumes, is lost.
    pub fault: Option<&'static Reason>,
    pub copies: u64,
    pub items: u64,
    pub reasons: Reasons,
    /// In [`Done::texts`].
    pub id: Range<usize>,
    /// If the record came with an id.
    pub id_hash: Option<u64>,
    /// Where its lines start in [`Done::log`].
    pub log_start: usize,
}

/// One written record.
pub struct Piece {
    /// In [`Done::output`].
    pub bytes: Range<usize>,
    /// In [`Done::texts`].
    pub id: Range<usize>,
    /// Which of its source's results it is.
    pub volume: usize,
}

/// The converted frames of a batch, from number `first` on.
#[derive(Default)]
pub struct Done {
    pub first: usize,
    pub output: Vec<u8>,
    pub log: Vec<u8>,
    pub texts: String,
    pub outcomes: Vec<Outcome>,
    pub pieces: Vec<Piece>,
    /// In the order of their pieces. Delivery leaves only the repeated ones.
    pub barcodes: Vec<Barcode>,
    pub samples: Samples,
}

impl Done {
    pub fn barcodes_of(&self, pieces: Range<usize>) -> &[Barcode] {
        let start_of = |piece: usize| self.barcodes.partition_point(|barcode| barcode.piece < piece);
        &self.barcodes[start_of(pieces.start)..start_of(pieces.end)]
    }

    pub fn add_text(&mut self, text: &str) -> Range<usize> {
        self.texts.push_str(text);
        self.texts.len() - text.len()..self.texts.len()
    }
}
