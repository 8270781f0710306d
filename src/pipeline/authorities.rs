//! Writing the people of a run as authority records.

use std::collections::HashMap;
use std::path::Path;

use super::session::Session;
use super::sink::Destination;
use super::target::Target;
use super::{append, earlier};
use crate::error::Error;
use crate::findings::Findings;
use crate::findings::log::{self, Heading, Position};
use crate::lang::Text;
use crate::record::Record;
use crate::rules::bn::authority;
use crate::rules::koha;

const CANNOT_MERGE: Text = Text::new(
    "cannot add new names to the people in {}, for not all of it could be read; choose another file",
    "nie można dopisać nowych nazw do osób w pliku {}, bo nie dało się odczytać go w całości; wybierz inny plik",
);

/// Returns how many people are new to the file. `earlier` is the file appended to, in which a person keeps one
/// record. The log shows the findings as it would those of an input, for it does not hold their values otherwise.
pub fn write(
    session: &mut Session,
    mut target: Target,
    mut output: Destination,
    earlier: Option<&Path>,
) -> Result<u64, Error> {
    let (options, people) = (session.options, session.people.take().unwrap_or_default());
    let mut new: Vec<Record> = people.records(session.now.date()).collect();
    if let Some(agency) = options.koha_library().and(options.agency()) {
        new.iter_mut().for_each(|record| koha::make_authority_ready(record, agency));
    }
    let (mut kept, mut is_continued) = (Vec::new(), false);
    if let Some(path) = earlier {
        let is_whole = earlier::for_each_record(path, options, |record| kept.push(record.clone()))?;
        is_continued = !merge(&mut kept, &mut new);
        if is_continued {
            kept.clear();
            append::copy_records(path, &mut target, options, output.bytes)?;
        } else if !is_whole {
            return Err(Error::new(CANNOT_MERGE, &[&output.name]));
        }
    }
    let (mut writer, mut bytes, mut lines, mut written) = (target.writer(), Vec::new(), Vec::new(), 0);
    if !is_continued {
        writer.begin(&mut bytes);
    }
    for (number, record) in (1..).zip(kept.iter().chain(&new)) {
        let (mut findings, position) = (Findings::default(), Position::Byte(bytes.len() as u64));
        match writer.write(record, &mut bytes, &mut findings) {
            Ok(()) => written += u64::from(number > kept.len() as u64),
            Err(fault) => {
                findings.on_record(fault, &record.to_string());
                session.summary.lost += 1;
            }
        }
        let heading = Heading { number, id: authority::id_of(record).unwrap_or_default(), position };
        log::write_findings(&mut lines, heading, &findings, options.lang);
        findings.tally(&mut session.summary.totals);
    }
    if !lines.is_empty() {
        log::write_line(&mut session.lines, "file", &output.name);
        session.lines.append(&mut lines);
    }
    bytes.extend_from_slice(writer.ending().as_bytes());
    output.write(&bytes).map(|()| written)
}

/// Takes the people whom `earlier` has out of `new`. Returns whether that changed an earlier record.
fn merge(earlier: &mut [Record], new: &mut Vec<Record>) -> bool {
    let ids = earlier
        .iter()
        .enumerate()
        .rev()
        .filter_map(|(at, record)| Some((authority::id_of(record)?.to_owned(), at)));
    let (places, mut is_changed) = (ids.collect::<HashMap<_, _>>(), false);
    new.retain(|record| {
        let place = authority::id_of(record).and_then(|id| places.get(id));
        is_changed |= place.is_some_and(|&at| authority::merge(&mut earlier[at], record));
        place.is_none()
    });
    is_changed
}
