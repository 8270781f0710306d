//! What a worker hands over for delivery.

use std::borrow::Cow;
use std::ops::Range;

use super::tallies::barcodes::Barcode;
use crate::findings::reason::{Reason, Reasons};
use crate::report::{Samples, Stock};

/// How one record fared.
#[derive(Default)]
pub struct Outcome {
    pub is_read: bool,
    /// In [`Done::pieces`].
    pub pieces: Range<usize>,
    pub lost: u64,
    /// Why it, or one of its volumes, is lost.
    pub fault: Option<&'static Reason>,
    pub copies: u64,
    pub items: u64,
    pub items_without_barcode: u64,
    /// In [`Done::barcodes`].
    pub barcodes: Range<usize>,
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
    pub barcodes: Vec<Barcode>,
    pub samples: Samples,
    pub stock: Stock,
    /// A piece was written anew, at the end of the output.
    pub is_out_of_order: bool,
}

impl Done {
    pub fn clear_for(&mut self, first: usize) {
        self.first = first;
        self.output.clear();
        self.log.clear();
        self.texts.clear();
        self.outcomes.clear();
        self.pieces.clear();
        self.barcodes.clear();
        self.is_out_of_order = false;
    }

    /// The bytes of all the pieces.
    pub fn records(&self) -> Cow<'_, [u8]> {
        if !self.is_out_of_order {
            return Cow::Borrowed(&self.output);
        }
        let mut records = Vec::with_capacity(self.output.len());
        for piece in &self.pieces {
            records.extend_from_slice(&self.output[piece.bytes.clone()]);
        }
        Cow::Owned(records)
    }

    pub fn add_text(&mut self, text: &str) -> Range<usize> {
        self.texts.push_str(text);
        self.texts.len() - text.len()..self.texts.len()
    }
}
