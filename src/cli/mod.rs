//! The command line: arguments, questions, progress and the exit status.

mod command;
mod dropped;
mod own_files;
mod progress;
mod questions;
mod request;
mod signals;
mod summary;
mod usage;

use std::ffi::OsString;
use std::io::{self, Write};
use std::process::ExitCode;

use anyhow::Result;
use clap::ArgMatches;

use crate::error::Error;
use crate::findings::log::printable;
use crate::lang::{Lang, Text};
use crate::pipeline::job::Job;
use request::Request;

const FAILED: Text = Text::new("bnus: error: {}", "bnus: błąd: {}");

const SOME_RECORDS_FAILED: u8 = 1;
const NOTHING_WRITTEN: u8 = 2;

/// Runs the `bnus` program on this process's arguments and standard streams.
///
/// It installs the process's handlers for Ctrl-C and for `log`, so it is for `main` alone.
pub fn run_command_line() -> ExitCode {
    // The shells of Windows leave `*.txt` to the program.
    let arguments: Vec<OsString> = wild::args_os().collect();
    let lang = language(&arguments);
    let mut keeps_window = false;
    let status = match command::build(lang).try_get_matches_from(&arguments) {
        Ok(matches) => run(&matches, &arguments, lang, &mut keeps_window),
        Err(help) if !help.use_stderr() => {
            help.print().map(|()| 0).map_err(|cause| Error::writing_output(&"-", &cause).into())
        }
        Err(mistake) => Err(usage::explain(&mistake).into()),
    };
    let status = status.unwrap_or_else(|failure| match failure.downcast_ref::<Error>() {
        Some(error) if error.is_closed_output() => 0,
        known => {
            say(&FAILED
                .fill(lang, &[&known.map_or_else(|| format!("{failure:#}"), |error| error.message(lang))]));
            NOTHING_WRITTEN
        }
    });
    if keeps_window {
        questions::keep_window_open(lang);
    }
    status.into()
}

fn run(matches: &ArgMatches, arguments: &[OsString], lang: Lang, keeps_window: &mut bool) -> Result<u8> {
    if let Some(text) = command::generated(matches, lang)? {
        io::stdout().write_all(&text).map_err(|cause| Error::writing_output(&"-", &cause))?;
        return Ok(0);
    }
    let level = if matches.get_flag("verbose") { log::LevelFilter::Info } else { log::LevelFilter::Warn };
    let mut logger = env_logger::Builder::new();
    logger.filter_level(level).parse_default_env();
    logger.format(|out, line| writeln!(out, "bnus: {}", printable(&line.args().to_string()))).try_init()?;
    signals::handle()?;

    let Request { job, options, folder } = Request::new(matches, arguments.first(), lang, keeps_window)?;
    let is_quiet = matches.get_flag("quiet");
    let run = |job: &Job| progress::showing(job, is_quiet, |progress| job.run(&options, progress));
    let (job, finished, next_steps) = match folder {
        Some(folder) => folder.run(job, &options, run)?,
        None => run(&job).map(|finished| (job, finished, Vec::new()))?,
    };
    summary::faults(&finished, lang).iter().for_each(|line| say(line));
    if !is_quiet {
        summary::lines(&job, &options, &finished).iter().chain(&next_steps).for_each(|line| say(line));
    }
    let is_incomplete = finished.summary.lost > 0 || !finished.left_out.is_empty();
    Ok(if is_incomplete || matches.get_flag("strict") && finished.summary.findings > 0 {
        SOME_RECORDS_FAILED
    } else {
        0
    })
}

/// `--lang` is read ahead of the parser, whose help and errors need it.
fn language(arguments: &[OsString]) -> Lang {
    let words: Vec<_> =
        arguments.iter().map(|word| word.to_string_lossy()).take_while(|word| word != "--").collect();
    let named = words.iter().enumerate().rev().find_map(|(at, word)| match word.strip_prefix("--lang")? {
        "" => words.get(at + 1).map(|value| value.to_string()),
        rest => rest.strip_prefix('=').map(str::to_owned),
    });
    let is_polish = named.or_else(sys_locale::get_locale).is_some_and(|locale| {
        locale.split(['-', '_', '.']).next().is_some_and(|language| language.eq_ignore_ascii_case("pl"))
    });
    if is_polish { Lang::Polish } else { Lang::English }
}

/// A line on standard error. If that is closed there is nobody to tell.
fn say(line: &str) {
    let _ = writeln!(io::stderr(), "{}", printable(line));
}
