//! From arguments and answers to a job.

use std::ffi::OsString;
use std::fs;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use clap::ArgMatches;

use super::{questions, usage};
use crate::error::Error;
use crate::konwer::Konwer;
use crate::lang::{Lang, Message, Text};
use crate::options::{Copies, Mode, Options, OutputFormat};
use crate::pipeline::files::is_standard_stream;
use crate::pipeline::job::{Job, Output};

const TWO_FILES: Text = Text::new(
    "name one input and one output, or use --out-dir for several inputs",
    "podaj jeden plik wejściowy i jeden wynikowy albo użyj --out-dir dla wielu plików",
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
const KONWER_TOO_BIG: Text =
    Text::new("this is too big for a KONWER file", "ten plik jest za duży jak na KONWER");

const EXTENSIONS: [(&str, OutputFormat); 7] = [
    ("mrc", OutputFormat::Iso2709),
    ("iso", OutputFormat::Iso2709),
    ("marc", OutputFormat::Iso2709),
    ("xml", OutputFormat::MarcXml),
    ("mrk", OutputFormat::Mrk),
    ("rdf", OutputFormat::Rdf),
    ("xml", OutputFormat::Plmet),
];

pub struct Request {
    pub job: Job,
    pub options: Options,
}

impl Request {
    /// Sets `asked` once it starts the original program's questions.
    pub fn new(
        matches: &ArgMatches,
        program: Option<&OsString>,
        lang: Lang,
        asked: &mut bool,
    ) -> Result<Self, Error> {
        let path = |name: &str| matches.get_one::<PathBuf>(name).cloned();
        let text = |name: &str| matches.get_one::<String>(name).cloned();
        let mistake =
            |text, values: &[&dyn std::fmt::Display]| usage::with_pointer_to_help(Message::new(text, values));
        if let Some(name) = ["log", "report", "authorities"]
            .into_iter()
            .find(|name| path(name).is_some_and(|path| is_standard_stream(&path)))
        {
            return Err(mistake(ONLY_RECORDS, &[&name]));
        }
        let (mode, to) = (mode(matches, program), matches.get_one::<OutputFormat>("to").copied());
        let (mut append, mut copies) =
            (matches.get_flag("append"), matches.get_one::<Copies>("copies").copied());
        let files: Vec<PathBuf> = matches.get_many("files").into_iter().flatten().cloned().collect();
        let is_at_terminal = io::stdin().is_terminal() && io::stderr().is_terminal();
        let pairs: Vec<(PathBuf, PathBuf)> = match (path("out-dir"), &files[..]) {
            (Some(_), _) if files.is_empty() || files.iter().any(|file| is_standard_stream(file)) => {
                return Err(mistake(NAMED_INPUTS, &[]));
            }
            (Some(folder), _) => {
                fs::create_dir_all(&folder).map_err(|cause| Error::writing(&folder.display(), &cause))?;
                files.iter().map(|input| (input.clone(), folder.join(output_name(input, to)))).collect()
            }
            (None, [input, output]) => vec![(input.clone(), output.clone())],
            // One name is what dropping a file on the program gives.
            (None, [] | [_]) if files.is_empty() || is_at_terminal => {
                *asked = true;
                let pair = questions::files(files.first(), &mut append)?;
                if copies.is_none() && mode.reads_marc_bn() {
                    copies = Some(questions::copies()?);
                }
                vec![pair]
            }
            (None, _) => return Err(mistake(TWO_FILES, &[])),
        };
        if let Some((_, output)) = pairs.iter().find(|(_, output)| has_extension(output, "gz")) {
            return Err(mistake(NO_GZIP, &[&output.display()]));
        }
        if is_at_terminal && !*asked && !append {
            questions::confirm_replacing(pairs.iter().map(|(_, output)| output.as_path()), lang)?;
        }
        let authorities = path("authorities")
            .map(|path| Output { format: format_of(&path).or(to.filter(|to| to.is_mak())), path });
        if authorities.as_ref().is_some_and(|output| output.format == Some(OutputFormat::Rdf)) {
            return Err(mistake(NOT_MARC, &[]));
        }
        let konwer = path("konwer").or_else(|| (!matches.get_flag("no-konwer")).then(find_konwer).flatten());
        // A terminal shows UTF-8, whatever the input was.
        let is_shown =
            pairs.iter().any(|(_, output)| is_standard_stream(output)) && io::stdout().is_terminal();
        let options = Options {
            mode,
            profile: matches.get_one("profile").copied(),
            from: matches.get_one("from").copied(),
            to,
            encoding: text("encoding"),
            output_encoding: text("output-encoding").or_else(|| is_shown.then(|| "utf-8".into())),
            wrap: matches.get_one("wrap").copied(),
            copies: copies.unwrap_or_default(),
            konwer: konwer.as_deref().map(read_konwer).transpose()?.unwrap_or_default(),
            keep_unmapped: matches.get_flag("keep-unmapped"),
            split_volumes: matches.get_flag("split-volumes"),
            plmet_namespace: text("plmet-namespace"),
            threads: matches.get_one("threads").copied(),
            lang,
        };
        let conversions = pairs
            .into_iter()
            .map(|(input, path)| (input, Output { format: to.or_else(|| format_of(&path)), path }))
            .collect();
        let log = path("log").unwrap_or_else(|| "mak.log".into());
        Ok(Self {
            job: Job { conversions, konwer, log, report: path("report"), authorities, append },
            options,
        })
    }
}

/// The flags decide, and then the name of the original program under which this one was started.
fn mode(matches: &ArgMatches, program: Option<&OsString>) -> Mode {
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
        (Some((_, mode)), ..) => mode,
        (None, true, true) => Mode::ReverseSerials,
        (None, true, false) => Mode::Reverse,
        (None, false, true) => Mode::Serials,
        (None, false, false) if started_as("bnusf") => Mode::Fides,
        (None, false, false) => Mode::Books,
    }
}

fn has_extension(path: &Path, wanted: &str) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(wanted))
}

fn format_of(path: &Path) -> Option<OutputFormat> {
    EXTENSIONS.iter().find(|(extension, _)| has_extension(path, extension)).map(|&(_, format)| format)
}

/// The input's name, with the extension of the format being written.
fn output_name(input: &Path, to: Option<OutputFormat>) -> PathBuf {
    let name = PathBuf::from(
        if has_extension(input, "gz") { input.file_stem() } else { input.file_name() }.unwrap_or_default(),
    );
    match EXTENSIONS.iter().find(|&&(_, format)| Some(format) == to) {
        Some((extension, _)) => name.with_extension(extension),
        None if format_of(&name).is_some() => name.with_extension("txt"),
        None => name,
    }
}

/// `KONWER` in the current folder, in any case. Notepad adds `.txt` and Explorer hides it, so that counts too.
fn find_konwer() -> Option<PathBuf> {
    let mut names: Vec<OsString> = fs::read_dir(".").ok()?.flatten().map(|entry| entry.file_name()).collect();
    names.sort();
    let named = |wanted: &str| {
        names
            .iter()
            .map(PathBuf::from)
            .find(|name| name.as_os_str().eq_ignore_ascii_case(wanted) && name.is_file())
    };
    named("KONWER").or_else(|| named("KONWER.txt"))
}

fn read_konwer(path: &Path) -> Result<Konwer, Error> {
    use io::Read;
    const LARGEST: usize = 1 << 20;
    let mut bytes = Vec::new();
    let read = fs::File::open(path).and_then(|file| file.take(LARGEST as u64 + 1).read_to_end(&mut bytes));
    let size = read.map_err(|cause| Error::reading(&path.display(), &cause))?;
    let parsed = if size > LARGEST { Err(Error::new(KONWER_TOO_BIG, &[])) } else { Konwer::parse(&bytes) };
    parsed.map_err(|error| error.in_file(&path.display()))
}
