//! The command line: arguments, questions, progress and the exit status.

mod command;
mod console;
mod dropped;
mod flags;
mod lending_questions;
mod names;
mod own_files;
mod progress;
mod questions;
mod request;
mod signals;
mod summary;
mod usage;

use std::ffi::{OsStr, OsString};
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::Result;
use clap::ArgMatches;

use crate::error::Error;
use crate::findings::log::printable;
use crate::lang::{Lang, Text};
use crate::options::Options;
use crate::pipeline::files::is_standard_stream;
use crate::pipeline::job::Job;
use crate::pipeline::{self, Finished};
use console::say;
use dropped::Dropped;
use progress::Bars;

const FAILED: Text = Text::new("bnus: error: {}", "bnus: błąd: {}");

const SUCCESS: u8 = 0;
const WRITTEN_WITH_FAULTS: u8 = 1;
const NOTHING_WRITTEN: u8 = 2;

/// Runs the `bnus` program on this process's arguments and standard streams.
///
/// It installs the process's handlers for Ctrl-C and for `log`, so it is for `main` alone.
pub fn run_command_line() -> ExitCode {
    // The shells of Windows leave `*.txt` to the program.
    let arguments: Vec<OsString> = wild::args_os().collect();
    let lang = language(&arguments);
    let matches = match command::build(lang).try_get_matches_from(&arguments) {
        Ok(matches) => matches,
        Err(refusal) => return exit_status(print_help_or_explain(&refusal), lang).into(),
    };
    if let Some(printed) = print_generated(&matches, lang).transpose() {
        return exit_status(printed, lang).into();
    }
    let program = arguments.first().cloned().unwrap_or_default();
    let status = exit_status(run(&matches, &program, lang), lang);
    let may_be_from_mouse =
        !matches.contains_id("out-dir") && (files(&matches).is_empty() || dropped_file(&matches).is_some());
    if may_be_from_mouse {
        console::keep_open(lang);
    }
    status.into()
}

/// Says why a run failed, if it did.
fn exit_status(outcome: Result<u8>, lang: Lang) -> u8 {
    let failure = match outcome {
        Ok(status) => return status,
        Err(failure) => failure,
    };
    let message = match failure.downcast_ref::<Error>() {
        Some(error) if error.is_closed_output() => return SUCCESS,
        Some(error) => error.message(lang),
        None => format!("{failure:#}"),
    };
    say(&FAILED.fill(lang, &[&message]));
    NOTHING_WRITTEN
}

/// The parser stops for `--help` and `--version` as it does for a mistake.
fn print_help_or_explain(refusal: &clap::Error) -> Result<u8> {
    if refusal.use_stderr() {
        return Err(usage::explain(refusal).into());
    }
    refusal.print().map_err(|cause| Error::writing_output(&"-", &cause))?;
    Ok(SUCCESS)
}

/// Prints the man page or the completions. `None` if neither is asked for.
fn print_generated(matches: &ArgMatches, lang: Lang) -> Result<Option<u8>> {
    let Some(text) = command::generated(matches, lang)? else { return Ok(None) };
    io::stdout().write_all(&text).map_err(|cause| Error::writing_output(&"-", &cause))?;
    Ok(Some(SUCCESS))
}

fn files(matches: &ArgMatches) -> Vec<PathBuf> {
    matches.get_many("files").into_iter().flatten().cloned().collect()
}

/// The one file that is named with no output.
fn dropped_file(matches: &ArgMatches) -> Option<PathBuf> {
    match &files(matches)[..] {
        [only] if !matches.contains_id("out-dir") && !is_standard_stream(only) => Some(only.clone()),
        _ => None,
    }
}

fn run(matches: &ArgMatches, program: &OsStr, lang: Lang) -> Result<u8> {
    start_logger(matches)?;
    signals::handle()?;
    let dropped_file = dropped_file(matches);
    let named_mode = flags::mode(matches, program);
    let mut job = flags::job(matches, dropped_file.as_deref())?;
    let mut options = flags::options(matches, &job, named_mode.unwrap_or_default(), lang)?;
    let is_quiet = matches.get_flag("quiet");

    if let Some(input) = dropped_file {
        let bars = Bars::new(&[&input], is_quiet, lang);
        let mut dropped = Dropped::plan(&input, matches, named_mode, &mut job, &mut options, &bars)?;
        let finished = dropped.run(&mut job, &mut options, &bars)?;
        drop(bars);
        let next_steps = dropped.next_steps(&job, &options, &finished);
        return Ok(conclude(matches, &job, &options, &finished, &next_steps));
    }
    let _new_folders = request::name_files(&files(matches), matches, &mut job, &mut options)?;
    let inputs: Vec<&Path> = job.pairs.iter().map(|pair| pair.input.as_path()).collect();
    let shows_records =
        io::stdout().is_terminal() && job.outputs().any(|output| is_standard_stream(&output.path));
    let bars = Bars::new(&inputs, is_quiet || shows_records, lang);
    let finished = pipeline::run(&job, &mut options, &bars)?;
    drop(bars);
    Ok(conclude(matches, &job, &options, &finished, &[]))
}

fn start_logger(matches: &ArgMatches) -> Result<()> {
    let level = if matches.get_flag("verbose") { log::LevelFilter::Info } else { log::LevelFilter::Warn };
    let mut logger = env_logger::Builder::new();
    logger.filter_level(level).parse_default_env();
    logger.format(|out, line| writeln!(out, "bnus: {}", printable(&line.args().to_string())));
    Ok(logger.try_init()?)
}

/// Prints the summary, and returns the exit status.
fn conclude(
    matches: &ArgMatches,
    job: &Job,
    options: &Options,
    finished: &Finished,
    next_steps: &[String],
) -> u8 {
    let mut lines = summary::faults(finished, options.lang);
    if !matches.get_flag("quiet") {
        lines.extend(summary::lines(job, options, finished));
        lines.extend_from_slice(next_steps);
    }
    for line in lines {
        say(&line);
    }
    let is_incomplete = finished.summary.lost > 0 || !finished.left_out.is_empty();
    let fails_strictly = matches.get_flag("strict") && finished.summary.findings > 0;
    if is_incomplete || fails_strictly { WRITTEN_WITH_FAULTS } else { SUCCESS }
}

/// `--lang` is read ahead of the parser, whose help and errors need it.
fn language(arguments: &[OsString]) -> Lang {
    let mut locale = sys_locale::get_locale().unwrap_or_default();
    let mut words = arguments.iter().map(|word| word.to_string_lossy()).take_while(|word| word != "--");
    while let Some(word) = words.next() {
        if let Some(named) = word.strip_prefix("--lang=") {
            locale = named.into();
        } else if word == "--lang"
            && let Some(named) = words.next()
        {
            locale = named.into();
        }
    }
    let language = locale.split(['-', '_', '.']).next().unwrap_or_default();
    if language.eq_ignore_ascii_case("pl") { Lang::Polish } else { Lang::English }
}
