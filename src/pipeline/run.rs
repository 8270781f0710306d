//! Running a job: the survey of its headings if one is asked for, the conversion, and moving the files to their places.

use super::attempt::{Attempt, Finished};
use super::files::{self, Pending, Staged};
use super::input_files::{InputFile, Pass, Watcher};
use super::job::Job;
use super::{survey, target};
use crate::error::Error;
use crate::options::Options;

/// After a survey, the options hold its sheet.
pub fn run(job: &Job, options: &mut Options, watcher: &dyn Watcher) -> Result<Finished, Error> {
    if job.authorities.is_some() {
        target::require_marc_bn("--authorities", options.mode)?;
    }
    files::check_distinct(&job.files_read(), &job.files_written())?;
    let mut input_files: Vec<InputFile> = job.pairs.iter().map(|pair| InputFile::new(&pair.input)).collect();
    let new_headings = write_headings(job, &mut input_files, options, watcher)?;

    let mut attempt = Attempt::new(job, options, &input_files);
    attempt.write_all(watcher.begin(Pass::Conversion))?;
    // A barcode on a book outranks a made one. So in the rare run that made one too early, the next attempt avoids it.
    if !attempt.barcodes_to_avoid.is_empty() && can_repeat(job, &input_files) {
        let barcodes_to_avoid = attempt.barcodes_to_avoid;
        attempt = Attempt::new(job, options, &input_files);
        attempt.barcodes_to_avoid = barcodes_to_avoid;
        attempt.write_all(watcher.begin(Pass::Conversion))?;
    }
    // The outputs go last, so that none stands without its log.
    files::commit(new_headings.into_iter().chain(attempt.side_files).chain(attempt.outputs))?;
    Ok(attempt.finished)
}

fn write_headings(
    job: &Job,
    input_files: &mut [InputFile],
    options: &mut Options,
    watcher: &dyn Watcher,
) -> Result<Option<Staged>, Error> {
    let Some(path) = &job.new_headings else { return Ok(None) };
    let mut file = Pending::create_new(path, "--write-headings")?;
    for input_file in input_files.iter_mut() {
        input_file.keep()?;
    }
    options.headings.get_or_insert_default();
    let sheet = survey::headings_of_job(job, input_files, options, watcher)?;
    let written = file.writer().write_all(&sheet.to_csv(options.lang));
    written.map_err(|cause| Error::writing(&file.name, &cause))?;
    options.headings = Some(sheet);
    file.close()
}

fn can_repeat(job: &Job, input_files: &[InputFile]) -> bool {
    input_files.iter().all(InputFile::can_be_read_again)
        && job.files_written().into_iter().all(files::can_be_written_again)
}
