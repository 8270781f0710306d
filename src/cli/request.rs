//! From arguments and answers to a job.

use std::ffi::OsString;
use std::fs;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use clap::ArgMatches;

use super::dropped::NewFolder;
use super::{own_files, questions, usage};
use crate::error::Error;
use crate::lang::{Lang, Message, Text};
use crate::options::{Copies, Mode, Options, OutputFormat};
use crate::pipeline::files::is_standard_stream;
use crate::pipeline::job::{Job, NewSettings, Output};

const TWO_FILES: Text = Text::new(
    "name one input and at most one output, or use --out-dir for several inputs",
    "podaj jeden plik wejściowy i najwyżej jeden wynikowy albo użyj --out-dir dla wielu plików",
);
const NAMED_INPUTS: Text =
    Text::new("--out-dir needs the names of input files", "--out-dir wymaga nazw plików wejściowych");
const ONLY_RECORDS: Text = Text::new(
    "--{} needs a file name, for only the converted records go to standard output",
    "--{} wymaga nazwy pliku, bo na standardowe wyjście trafiają tylko skonwertowane rekordy",
);
const NO_GZIP: Text =
    Text::new("{}: bnus reads gzip but does not write it", "{}: bnus czyta pliki gzip, ale ich nie zapisuje");
const NOT_MARC: Text = Text::new(
    "authority records are MARC: name the file .mrc, .xml, .mrk or .txt",
    "rekordy wzorcowe są w formacie MARC: nazwij plik .mrc, .xml, .mrk albo .txt",
);
const NEEDS_FOLDER: Text = Text::new(
    "--file-per-record needs the name of a folder as the output",
    "--file-per-record wymaga nazwy folderu jako wyniku",
);

const EXTENSIONS: [(&str, OutputFormat); 6] = [
    ("mrc", OutputFormat::Iso2709),
    ("iso", OutputFormat::Iso2709),
    ("marc", OutputFormat::Iso2709),
    ("xml", OutputFormat::MarcXml),
    ("mrk", OutputFormat::Mrk),
    ("rdf", OutputFormat::Rdf),
];

pub struct Request {
    pub job: Job,
    pub options: Options,
    /// For one file and no output.
    pub folder: Option<NewFolder>,
}

impl Request {
    /// Sets `keeps_window` once it looks as if the program was started with the mouse.
    pub fn new(
        matches: &ArgMatches,
        program: Option<&OsString>,
        lang: Lang,
        keeps_window: &mut bool,
    ) -> Result<Self, Error> {
        let files: Vec<PathBuf> = matches.get_many("files").into_iter().flatten().cloned().collect();
        let out_dir = matches.get_one::<PathBuf>("out-dir");
        let dropped =
            files.first().filter(|file| files.len() == 1 && out_dir.is_none() && !is_standard_stream(file));
        let is_asked = files.is_empty() && out_dir.is_none();
        *keeps_window = is_asked || dropped.is_some();

        let (mut job, named_mode) = (job(matches, dropped.map(PathBuf::as_path))?, mode(matches, program));
        let mut options = options(matches, &job, named_mode.unwrap_or_default(), lang)?;
        if let Some(input) = dropped {
            let folder = NewFolder::plan(input, named_mode.is_some(), &mut job, &mut options)?;
            if !matches.contains_id("log") {
                job.log = folder.within(&job.log);
            }
            return Ok(Self { job, options, folder: Some(folder) });
        }
        let pairs = match (out_dir, &files[..]) {
            (Some(folder), _) => into_folder(&files, folder, &job, options.to)?,
            (None, [input, output]) => vec![(input.clone(), output.clone())],
            (None, []) => {
                let pair = questions::files(&mut job.append)?;
                if !matches.contains_id("copies")
                    && options.mode.reads_marc_bn()
                    && options.koha_library().is_none()
                {
                    options.copies = questions::copies()?;
                }
                vec![pair]
            }
            (None, _) => return Err(mistake(TWO_FILES, &[])),
        };
        let outputs = || pairs.iter().map(|(_, output)| output.as_path());
        if let Some(output) = outputs().find(|output| has_extension(output, "gz")) {
            return Err(mistake(NO_GZIP, &[&output.display()]));
        }
        if outputs().any(is_standard_stream) && job.file_per_record {
            return Err(mistake(NEEDS_FOLDER, &[]));
        }
        if io::stdin().is_terminal() && io::stderr().is_terminal() && !is_asked && !job.append {
            questions::confirm_replacing(outputs(), lang)?;
        }
        // A terminal shows UTF-8, whatever the input was.
        if outputs().any(is_standard_stream) && io::stdout().is_terminal() {
            options.output_encoding.get_or_insert_with(|| "utf-8".into());
        }
        let output = |path: PathBuf| Output { format: options.to.or_else(|| format_of(&path)), path };
        job.conversions = pairs.into_iter().map(|(input, path)| (input, output(path))).collect();
        Ok(Self { job, options, folder: None })
    }
}

fn mistake(text: Text, values: &[&dyn std::fmt::Display]) -> Error {
    usage::with_pointer_to_help(Message::new(text, values))
}

/// The files that flags name. A dropped file has its KONWER and settings beside it.
fn job(matches: &ArgMatches, dropped: Option<&Path>) -> Result<Job, Error> {
    let path = |name: &str| matches.get_one::<PathBuf>(name).cloned();
    let side_files = ["log", "report", "authorities", "write-settings"];
    if let Some(name) =
        side_files.into_iter().find(|name| path(name).is_some_and(|path| is_standard_stream(&path)))
    {
        return Err(mistake(ONLY_RECORDS, &[&name]));
    }
    let mak_layout = matches.get_one::<OutputFormat>("to").copied().filter(|to| to.is_mak());
    let authorities =
        path("authorities").map(|path| Output { format: format_of(&path).or(mak_layout), path });
    if authorities.as_ref().is_some_and(|output| output.format == Some(OutputFormat::Rdf)) {
        return Err(mistake(NOT_MARC, &[]));
    }
    let home = dropped.and_then(Path::parent).unwrap_or(Path::new(""));
    let is_sheet = |report: &PathBuf| has_extension(report, "csv");
    Ok(Job {
        conversions: Vec::new(),
        konwer: path("konwer")
            .or_else(|| own_files::find(home, "KONWER").filter(|_| !matches.get_flag("no-konwer"))),
        settings: path("settings")
            .or_else(|| dropped.and_then(|_| own_files::find(home, own_files::SETTINGS))),
        log: path("log").unwrap_or_else(|| "mak.log".into()),
        report: path("report").filter(|report| !is_sheet(report)),
        sheet: path("report").filter(is_sheet),
        authorities,
        new_settings: path("write-settings")
            .map(|path| NewSettings { path, only_if_there_are_copies: false }),
        append: matches.get_flag("append"),
        file_per_record: matches.get_flag("file-per-record"),
    })
}

fn options(matches: &ArgMatches, job: &Job, mode: Mode, lang: Lang) -> Result<Options, Error> {
    let text = |name: &str| matches.get_one::<String>(name).cloned();
    let copies = matches.get_one::<Copies>("copies").copied();
    let mut settings = job.settings.as_deref().map(own_files::read_settings).transpose()?.unwrap_or_default();
    if copies.is_some() {
        // The flag outranks the file, whose code then only names the agency.
        settings.agency = settings.agency.or(settings.koha.take());
    }
    Ok(Options {
        mode,
        profile: matches.get_one("profile").copied(),
        from: matches.get_one("from").copied(),
        to: matches.get_one("to").copied(),
        encoding: text("encoding"),
        output_encoding: text("output-encoding"),
        wrap: matches.get_one("wrap").copied(),
        copies: copies.unwrap_or_default(),
        konwer: job.konwer.as_deref().map(own_files::read_konwer).transpose()?.unwrap_or_default(),
        konwer_first: matches.get_flag("konwer-first"),
        koha: text("koha"),
        settings,
        survey_copies: job.new_settings.is_some(),
        keep_unmapped: matches.get_flag("keep-unmapped"),
        split_volumes: matches.get_flag("split-volumes"),
        plmet_namespace: text("plmet-namespace"),
        threads: matches.get_one("threads").copied(),
        lang,
    })
}

fn into_folder(
    inputs: &[PathBuf],
    folder: &Path,
    job: &Job,
    to: Option<OutputFormat>,
) -> Result<Vec<(PathBuf, PathBuf)>, Error> {
    if inputs.is_empty() || inputs.iter().any(|input| is_standard_stream(input)) {
        return Err(mistake(NAMED_INPUTS, &[]));
    }
    fs::create_dir_all(folder).map_err(|cause| Error::writing(&folder.display(), &cause))?;
    let name = |input: &Path| {
        if job.file_per_record { output_name(input, to).with_extension("") } else { output_name(input, to) }
    };
    Ok(inputs.iter().map(|input| (input.clone(), folder.join(name(input)))).collect())
}

/// The flags decide, and then the name of the original program under which this one was started.
fn mode(matches: &ArgMatches, program: Option<&OsString>) -> Option<Mode> {
    let started_as = |name: &str| {
        program
            .and_then(|program| Path::new(program).file_stem())
            .is_some_and(|stem| stem.eq_ignore_ascii_case(name))
    };
    let (serial, reverse) = (matches.get_flag("serial"), matches.get_flag("reverse"));
    let flagged = [("marc21", Mode::Marc21), ("unimarc", Mode::Unimarc), ("fides", Mode::Fides)]
        .into_iter()
        .find(|(flag, _)| matches.get_flag(flag));
    match (flagged, reverse || started_as("usbn"), serial || started_as("bnuscz")) {
        (Some((_, mode)), ..) => Some(mode),
        (None, true, true) => Some(Mode::ReverseSerials),
        (None, true, false) => Some(Mode::Reverse),
        (None, false, true) => Some(Mode::Serials),
        (None, false, false) => started_as("bnusf").then_some(Mode::Fides),
    }
}

pub fn has_extension(path: &Path, wanted: &str) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(wanted))
}

fn format_of(path: &Path) -> Option<OutputFormat> {
    EXTENSIONS.iter().find(|(extension, _)| has_extension(path, extension)).map(|&(_, format)| format)
}

/// The input's name, with the extension of the format being written.
pub fn output_name(input: &Path, to: Option<OutputFormat>) -> PathBuf {
    let name = PathBuf::from(
        if has_extension(input, "gz") { input.file_stem() } else { input.file_name() }.unwrap_or_default(),
    );
    match to.filter(|to| !to.is_mak()) {
        Some(format) => name.with_extension(format.extension()),
        None if format_of(&name).is_some() => name.with_extension("txt"),
        None => name,
    }
}
