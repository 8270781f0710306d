//! One thread's work on a batch: reading its records, converting them, and encoding the results.

use super::batches::{Batch, Frame};
use super::done::Done;
use super::encoder::Encoder;
use crate::charset;
use crate::findings::log::RecordLabel;
use crate::findings::reason;
use crate::findings::totals::Totals;
use crate::format::Reader;
use crate::options::Mode;
use crate::rules::{self, Conversion, Recipe, Rules};

/// The rules take this many records at a time. More would not fit a core's data cache.
const GROUP: usize = 8;
/// A batch whose results pass this size is delivered in parts, and buffers that grew past it are given back.
const LARGEST_KEPT: usize = 4 << 20;
/// In bytes. Only a long record makes a batch larger.
const LARGEST_USUAL_BATCH: usize = 512 * 1024;

pub struct Worker<'a> {
    pub batch: Batch,
    pub done: Done,
    pub totals: Totals,
    pub rules: Rules<'a>,
    reader: Box<dyn Reader + 'a>,
    /// A survey has none.
    encoder: Option<Encoder>,
    group: Vec<Conversion>,
    /// The first frame of the batch that is not converted yet.
    next: usize,
}

impl<'a> Worker<'a> {
    pub fn new(reader: Box<dyn Reader + 'a>, recipe: &'a Recipe, encoder: Option<Encoder>) -> Self {
        Self {
            batch: Batch::default(),
            done: Done::default(),
            totals: Totals::default(),
            rules: Rules::new(recipe),
            reader,
            encoder,
            group: Vec::new(),
            next: 0,
        }
    }

    pub fn convert_batch(&mut self) {
        self.next = 0;
        self.convert_part();
    }

    /// Goes on with a batch of which a part was delivered. Returns false if that was the last.
    pub fn convert_more(&mut self) -> bool {
        if self.next < self.batch.frames.len() {
            self.convert_part();
            return true;
        }
        if self.is_large() {
            self.done = Done::default();
        }
        false
    }

    fn is_large(&self) -> bool {
        self.done.output.len() + self.done.log.len() > LARGEST_KEPT
    }

    /// Converts frames until the batch is spent or its results are large.
    fn convert_part(&mut self) {
        self.done.clear_for(self.next);
        // Records that may be huge, or become so, go one at a time.
        let is_usual = self.batch.bytes.len() < LARGEST_USUAL_BATCH && !self.rules.recipe.may_multiply();
        let size = if is_usual { GROUP } else { 1 };
        let mut group = std::mem::take(&mut self.group);
        group.resize_with(size, Conversion::default);
        while self.next < self.batch.frames.len() && !self.is_large() {
            let count = size.min(self.batch.frames.len() - self.next);
            self.convert(self.next, &mut group[..count]);
            if let Some(encoder) = &mut self.encoder {
                let plan = self.rules.recipe.setup.items.as_ref();
                for (frame, conversion) in self.batch.frames[self.next..].iter().zip(&mut group[..count]) {
                    encoder.encode(frame, conversion, plan, &mut self.done, &mut self.totals);
                }
            }
            self.next += count;
        }
        if is_usual && !self.is_large() {
            self.group = group;
        }
    }

    /// Converts the frames from number `first` on. One that cannot be read is left with no source.
    fn convert(&mut self, first: usize, group: &mut [Conversion]) {
        let mode = self.rules.recipe.setup.options.mode;
        for (frame, conversion) in self.batch.frames[first..].iter().zip(&mut *group) {
            read(&mut *self.reader, frame, &self.batch.bytes[frame.bytes.clone()], mode, conversion);
        }
        self.rules.convert(group);
    }

    /// The label of the record with this outcome.
    pub fn label(&self, index: usize) -> RecordLabel<'_> {
        let frame = &self.batch.frames[self.done.first + index];
        let id = &self.done.texts[self.done.outcomes[index].id.clone()];
        RecordLabel { number: frame.number, id, position: frame.position }
    }

    /// Delivery needs few records whole, so it has those converted again, and the rest cost nothing to keep.
    pub fn convert_again(&mut self, index: usize) -> Conversion {
        let gathered = std::mem::take(&mut self.rules.gathered);
        let mut conversion = Conversion::default();
        self.convert(self.done.first + index, std::slice::from_mut(&mut conversion));
        self.rules.gathered = gathered;
        conversion
    }

    /// Puts these results in the place of the record's written ones. Returns false if one no longer fits the format.
    pub fn encode_again(&mut self, index: usize, conversion: &mut Conversion) -> bool {
        match &mut self.encoder {
            Some(encoder) => encoder.encode_again(index, conversion, &mut self.done),
            None => false,
        }
    }

    /// Adds what the writer finds to a record that was converted again.
    pub fn add_findings_of_writer(&mut self, conversion: &mut Conversion) {
        if let Some(encoder) = &mut self.encoder {
            encoder.try_out(conversion);
        }
    }
}

fn read(reader: &mut dyn Reader, frame: &Frame, bytes: &[u8], mode: Mode, conversion: &mut Conversion) {
    conversion.clear();
    let Conversion { source, id, findings, .. } = conversion;
    let outcome = reader.read(bytes, source, findings);
    let mut fault = frame.fault.or(outcome.err());
    if fault.is_none() && source.is_empty() {
        fault = Some(&reason::NO_FIELDS);
    }
    let Some(fault) = fault else {
        charset::normalize(source);
        return rules::identify(source, frame.number, mode, id, findings);
    };
    // Even the start of a record that is too big may tell its 001. In this mode none is invented.
    rules::identify(source, frame.number, Mode::Marc21, id, findings);
    conversion.clear();
    conversion.findings.on_record(fault, &charset::show_bytes(bytes));
    conversion.refusal = Some(fault);
}
