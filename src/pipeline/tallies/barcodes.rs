//! Noticing a barcode that an earlier copy of the run has.

use std::ops::Range;
use std::path::Path;

use rustc_hash::FxHashSet;

use crate::error::Error;
use crate::options::Options;
use crate::pipeline::earlier;
use crate::record::{Origin, Tag};
use crate::rules::items::barcode;

/// A barcode of a converted batch.
pub struct Barcode {
    /// The written record that has it, and the place of its item there.
    pub piece: usize,
    pub field: usize,
    pub key: u64,
    pub origin: Origin,
    /// In the batch's texts.
    pub value: Range<usize>,
}

/// The 64-bit keys alone, so this grows by some 20 bytes for each barcode.
#[derive(Default)]
pub struct SeenBarcodes(FxHashSet<u64>);

impl SeenBarcodes {
    /// Leaves only the barcodes that were seen before.
    pub fn keep_repeated(&mut self, barcodes: &mut Vec<Barcode>) {
        barcodes.retain(|barcode| !self.0.insert(barcode.key));
    }

    /// The items of a file that is appended to are imported with the new ones.
    pub fn read_earlier(&mut self, path: &Path, tag: Tag, options: &Options) -> Result<(), Error> {
        let keep =
            |record: &_| self.0.extend(barcode::all(record, tag).map(|(.., value)| barcode::key(value, tag)));
        earlier::for_each_record(path, options, keep).map(drop)
    }
}
