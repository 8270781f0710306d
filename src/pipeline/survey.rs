//! Reading an input for what it holds, before anything is written.

use std::path::Path;

use super::sources::{Pass, Source, Watcher};
use super::target::{self, Target};
use super::{clock, threads};
use crate::error::Error;
use crate::options::{Options, OutputFormat};
use crate::report::CopySurvey;
use crate::rules::{Gathers, Recipe, Setup};

pub fn copies(path: &Path, options: &Options, watcher: &dyn Watcher) -> Result<CopySurvey, Error> {
    let format = Some(OutputFormat::Iso2709);
    let input = Source::new(path).open(options, watcher.begin(Pass::Copies))?;
    target::check_input(&input, format, options)?;
    let target = Target::new(format, &input, options)?;
    let gathers = Gathers { copies: true, ..Gathers::default() };
    let recipe = Recipe::for_survey_of_copies(Setup::new(
        options,
        target.rule_options(options, clock::now()),
        gathers,
    ));
    let mut survey = CopySurvey::default();
    threads::run(input, options, &recipe, || None, &mut |worker| {
        survey.absorb(&mut worker.rules.gathered);
        Ok(())
    })?;
    Ok(survey)
}
