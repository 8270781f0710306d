//! From the flags to a job's side files and the options of its conversion.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use clap::ArgMatches;

use super::names::{format_of, has_extension};
use super::own_files;
use super::usage::mistake;
use crate::error::Error;
use crate::holdings::settings::LibrarySettings;
use crate::konwer::Konwer;
use crate::lang::{Lang, Text};
use crate::options::{Copies, Mode, Options, OutputFormat};
use crate::pipeline::files::is_standard_stream;
use crate::pipeline::job::{Job, NewSettings, Output};

const ONLY_RECORDS: Text = Text::new(
    "--{} needs a file name, for only the converted records go to standard output",
    "--{} wymaga nazwy pliku, bo na standardowe wyjście trafiają tylko skonwertowane rekordy",
);
const NOT_MARC: Text = Text::new(
    "authority records are MARC: name the file .mrc, .xml, .mrk or .txt",
    "rekordy wzorcowe są w formacie MARC: nazwij plik .mrc, .xml, .mrk albo .txt",
);

const SIDE_FILES: [&str; 5] = ["log", "report", "authorities", "write-settings", "write-headings"];

fn path(matches: &ArgMatches, flag: &str) -> Option<PathBuf> {
    matches.get_one::<PathBuf>(flag).cloned()
}

fn text(matches: &ArgMatches, flag: &str) -> Option<String> {
    matches.get_one::<String>(flag).cloned()
}

/// The files that flags name, with no inputs yet. A dropped file has its library's own files beside it.
pub fn job(matches: &ArgMatches, dropped: Option<&Path>) -> Result<Job, Error> {
    for flag in SIDE_FILES {
        if path(matches, flag).is_some_and(|path| is_standard_stream(&path)) {
            return Err(mistake(ONLY_RECORDS, &[&flag]));
        }
    }
    let mut job = Job {
        pairs: Vec::new(),
        konwer: path(matches, "konwer"),
        settings: path(matches, "settings"),
        headings: path(matches, "headings"),
        new_headings: path(matches, "write-headings"),
        log: path(matches, "log").unwrap_or_else(|| own_files::LOG.into()),
        report: None,
        sheet: None,
        authorities: authorities(matches)?,
        new_settings: path(matches, "write-settings")
            .map(|path| NewSettings { path, only_if_there_are_copies: false }),
        append: matches.get_flag("append"),
        file_per_record: matches.get_flag("file-per-record"),
    };
    match path(matches, "report") {
        Some(sheet) if has_extension(&sheet, "csv") => job.sheet = Some(sheet),
        page => job.report = page,
    }
    let home = dropped.and_then(Path::parent).unwrap_or(Path::new(""));
    if job.konwer.is_none() && !matches.get_flag("no-konwer") {
        job.konwer = own_files::find(home, own_files::KONWER);
    }
    if job.settings.is_none() && dropped.is_some() {
        job.settings = own_files::find(home, own_files::SETTINGS);
    }
    Ok(job)
}

fn authorities(matches: &ArgMatches) -> Result<Option<Output>, Error> {
    let Some(path) = path(matches, "authorities") else { return Ok(None) };
    let mak_layout = matches.get_one::<OutputFormat>("to").copied().filter(|to| to.is_mak());
    let format = format_of(&path).or(mak_layout);
    if format == Some(OutputFormat::Rdf) {
        return Err(mistake(NOT_MARC, &[]));
    }
    Ok(Some(Output { path, format }))
}

pub fn options(matches: &ArgMatches, job: &Job, mode: Mode, lang: Lang) -> Result<Options, Error> {
    let copies = matches.get_one::<Copies>("copies").copied();
    let mut settings = match &job.settings {
        Some(path) => own_files::read_settings(path)?,
        None => LibrarySettings::default(),
    };
    if copies.is_some() {
        // The flag outranks the file, whose code then only names the agency.
        settings.agency = settings.agency.or(settings.koha.take());
    }
    let konwer = match &job.konwer {
        Some(path) => own_files::read_konwer(path)?,
        None => Konwer::default(),
    };
    Ok(Options {
        mode,
        profile: matches.get_one("profile").copied(),
        from: matches.get_one("from").copied(),
        to: matches.get_one("to").copied(),
        encoding: text(matches, "encoding"),
        output_encoding: text(matches, "output-encoding"),
        wrap: matches.get_one("wrap").copied(),
        copies: copies.unwrap_or_default(),
        konwer,
        konwer_first: matches.get_flag("konwer-first"),
        koha: text(matches, "koha"),
        settings,
        make_barcodes: matches.get_flag("make-barcodes"),
        survey_copies: job.new_settings.is_some(),
        headings: job.headings.as_deref().map(own_files::read_headings).transpose()?,
        keep_unmapped: matches.get_flag("keep-unmapped"),
        split_volumes: matches.get_flag("split-volumes"),
        plmet_namespace: text(matches, "plmet-namespace"),
        threads: matches.get_one("threads").copied(),
        lang,
    })
}

/// The flags decide, and then the name of the original program under which this one was started.
pub fn mode(matches: &ArgMatches, program: &OsStr) -> Option<Mode> {
    for (flag, mode) in [("marc21", Mode::Marc21), ("unimarc", Mode::Unimarc), ("fides", Mode::Fides)] {
        if matches.get_flag(flag) {
            return Some(mode);
        }
    }
    let name = Path::new(program).file_stem().unwrap_or_default().to_string_lossy().to_lowercase();
    let is_reverse = matches.get_flag("reverse") || name == "usbn";
    let is_serial = matches.get_flag("serial") || name == "bnuscz" || name == "bnusch";
    if is_reverse && is_serial {
        Some(Mode::ReverseSerials)
    } else if is_reverse {
        Some(Mode::Reverse)
    } else if is_serial {
        Some(Mode::Serials)
    } else if name == "bnusf" {
        Some(Mode::Fides)
    } else {
        None
    }
}
