//! Reading inputs for what they hold, before anything is written.

use std::io::Read;
use std::path::Path;

use super::input::Input;
use super::input_files::{InputFile, Pass, Watcher};
use super::job::Job;
use super::target::{self, Target};
use super::{clock, threads};
use crate::error::{Error, ErrorKind};
use crate::headings::sheet::HeadingSheet;
use crate::headings::survey::{self, Census};
use crate::options::{Options, OutputFormat};
use crate::report::CopySurvey;
use crate::rules::{Gathers, Recipe, Setup};

pub fn copies(path: &Path, options: &Options, watcher: &dyn Watcher) -> Result<CopySurvey, Error> {
    let input = InputFile::new(path).open(options, watcher.begin(Pass::Copies))?;
    let gathers = Gathers { copies: true, ..Gathers::default() };
    let recipe = Recipe::for_survey_of_copies(setup(&input, Some(OutputFormat::Iso2709), options, gathers)?);
    let mut survey = CopySurvey::default();
    threads::run(input, options, &recipe, || None, &mut |worker| {
        survey.absorb(&mut worker.rules.gathered);
        Ok(())
    })?;
    Ok(survey)
}

/// Surveys the headings of whole inputs, each with its name, and proposes one form of each.
///
/// The result has the rows of [`Options::headings`] and what is new. Put it there to [`convert`](crate::convert)
/// the inputs with its sure rows. Memory follows the number of different headings.
///
/// ```
/// let export = "001  %ab1\n100p0%1Gil %2Jan %d1900-\n200 1%aSad\n\
///               001  %ab2\n100p0%1Gil %2Jan %d1900-1980\n200 1%aBór\n";
/// let mut options = bnus::Options::default();
/// let sheet = bnus::survey_headings([("export", export.as_bytes())], &options)?;
///
/// let csv = String::from_utf8_lossy(&sheet.to_csv(bnus::Lang::English)).into_owned();
/// assert!(csv.contains(r#""yes","person","%aGil, Jan %d(1900- )","%aGil, Jan %d(1900-1980)""#));
///
/// options.headings = Some(sheet);
/// let summary = bnus::convert("export", export.as_bytes(), std::io::sink(), std::io::sink(), &options)?;
/// assert_eq!(summary.headings.fields_changed, 1);
/// # Ok::<(), bnus::Error>(())
/// ```
///
/// # Errors
///
/// If an input cannot be read or is in another cataloguing format than the mode reads, or if the options do not
/// give MARC 21 in the `current` profile.
pub fn survey_headings<'a, R: Read + Send>(
    inputs: impl IntoIterator<Item = (&'a str, R)>,
    options: &Options,
) -> Result<HeadingSheet, Error> {
    let old = options.headings.clone().unwrap_or_default();
    let options = Options { headings: Some(old.clone()), ..options.clone() };
    let mut census = Census::default();
    for (name, bytes) in inputs {
        let input = Input::from_stream(name.into(), Box::new(bytes), &options)?;
        count_headings(input, options.to, &options, &mut census)?;
    }
    survey::propose(census, &old)
}

/// An input counts as far as it can be read: the conversion that follows meets the same fault, and names it.
pub(super) fn headings_of_job(
    job: &Job,
    input_files: &[InputFile],
    options: &Options,
    watcher: &dyn Watcher,
) -> Result<HeadingSheet, Error> {
    let progress = watcher.begin(Pass::Headings);
    let mut census = Census::default();
    for (input_file, pair) in input_files.iter().zip(&job.pairs) {
        let Ok(input) = input_file.open(options, progress.clone()) else { continue };
        if let Err(error) = count_headings(input, pair.output.format, options, &mut census)
            && error.kind() == ErrorKind::Options
        {
            return Err(error);
        }
    }
    survey::propose(census, &options.headings.clone().unwrap_or_default())
}

fn count_headings(
    input: Input,
    format: Option<OutputFormat>,
    options: &Options,
    census: &mut Census,
) -> Result<(), Error> {
    let gathers = Gathers { people: true, headings: true, ..Gathers::default() };
    // The steps for items must run too: a field that the settings name as the copies gives no heading.
    let recipe = Recipe::new(setup(&input, format, options, gathers)?);
    threads::run(input, options, &recipe, || None, &mut |worker| {
        census.absorb(&mut worker.rules.gathered.headings);
        // Nobody reads it, and it would grow with the input.
        worker.rules.gathered.copy_tally = Default::default();
        Ok(())
    })
}

fn setup<'a>(
    input: &Input,
    format: Option<OutputFormat>,
    options: &'a Options,
    gathers: Gathers,
) -> Result<Setup<'a>, Error> {
    target::check_input(input, format, options)?;
    let target = Target::new(format, input, options)?;
    Ok(Setup::new(options, target.rule_options(options, clock::now()), gathers))
}
