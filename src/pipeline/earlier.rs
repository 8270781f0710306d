//! Reading back the records of a MARC 21 file that is appended to.

use std::path::Path;

use super::batches::{Batch, Batches};
use super::input::Input;
use crate::error::Error;
use crate::findings::Findings;
use crate::options::{Mode, Options};
use crate::record::Record;

/// Returns whether the records were the whole file, read with no doubt.
pub fn for_each_record(path: &Path, options: &Options, mut each: impl FnMut(&Record)) -> Result<bool, Error> {
    let own = Options { konwer: options.konwer.clone(), mode: Mode::Marc21, ..Options::default() };
    let Input { name, bytes, shape, rival, .. } = Input::from_file(path, &own, None)?;
    let mut batches = Batches::new(&name, bytes, shape.framer(&own.konwer), false);
    let mut reader = shape.reader(&own.konwer, own.mode);
    let mut batch = Batch::default();
    let mut record = Record::default();
    let mut findings = Findings::default();
    let mut is_whole = rival.is_none();
    while batches.fill(&mut batch)? {
        for frame in &batch.frames {
            record.clear();
            findings.clear();
            let is_read = reader.read(&batch.bytes[frame.bytes.clone()], &mut record, &mut findings).is_ok();
            is_whole &= is_read && frame.fault.is_none() && findings.len() == 0;
            if is_read {
                each(&record);
            }
        }
    }
    Ok(is_whole)
}
