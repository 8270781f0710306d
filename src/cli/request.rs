//! A run whose inputs and outputs are named, by arguments or by answers.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use clap::ArgMatches;

use super::names::{format_of, has_extension, output_name};
use super::questions;
use super::usage::mistake;
use crate::error::Error;
use crate::lang::Text;
use crate::options::Options;
use crate::pipeline::files::{NewFolders, is_standard_stream};
use crate::pipeline::job::{FilePair, Job, Output};

const TWO_FILES: Text = Text::new(
    "name one input and at most one output, or use --out-dir for several inputs",
    "podaj jeden plik wejściowy i najwyżej jeden wynikowy albo użyj --out-dir dla wielu plików",
);
const NAMED_INPUTS: Text =
    Text::new("--out-dir needs the names of input files", "--out-dir wymaga nazw plików wejściowych");
const NO_GZIP: Text =
    Text::new("{}: bnus reads gzip but does not write it", "{}: bnus czyta pliki gzip, ale ich nie zapisuje");
const NEEDS_FOLDER: Text = Text::new(
    "--file-per-record needs the name of a folder as the output",
    "--file-per-record wymaga nazwy folderu jako wyniku",
);
const ONLY_FOR_ONE_FILE: Text = Text::new(
    "--ask is for one input with no output; here, give --koha and --settings",
    "--ask dotyczy jednego pliku podanego bez wyniku; tutaj podaj --koha i --settings",
);

/// Gives the job its inputs and outputs. Returns the folders that it made for them.
pub fn name_files(
    files: &[PathBuf],
    matches: &ArgMatches,
    job: &mut Job,
    options: &mut Options,
) -> Result<NewFolders, Error> {
    if matches.get_flag("ask") {
        return Err(mistake(ONLY_FOR_ONE_FILE, &[]));
    }
    let out_dir = matches.get_one::<PathBuf>("out-dir");
    match (out_dir, files) {
        (Some(folder), _) => add_into_folder(files, folder, job, options)?,
        (None, [input, output]) => add_pair(input.clone(), output.clone(), job, options),
        (None, []) => add_by_questions(matches, job, options)?,
        (None, _) => return Err(mistake(TWO_FILES, &[])),
    }
    let outputs: Vec<&Path> = job.pairs.iter().map(|pair| pair.output.path.as_path()).collect();
    if let Some(output) = outputs.iter().find(|output| has_extension(output, "gz")) {
        return Err(mistake(NO_GZIP, &[&output.display()]));
    }
    let prints_records = outputs.iter().any(|output| is_standard_stream(output));
    if prints_records && job.file_per_record {
        return Err(mistake(NEEDS_FOLDER, &[]));
    }
    let has_a_person = io::stdin().is_terminal() && io::stderr().is_terminal();
    if has_a_person && !files.is_empty() && !job.append {
        questions::confirm_replacing(&outputs, options.lang)?;
    }
    // A terminal shows UTF-8, whatever the input was.
    if prints_records && io::stdout().is_terminal() {
        options.output_encoding.get_or_insert_with(|| "utf-8".into());
    }
    let mut new_folders = NewFolders::default();
    if let Some(folder) = out_dir {
        new_folders.create_missing(folder).map_err(|cause| Error::writing(&folder.display(), &cause))?;
    }
    Ok(new_folders)
}

fn add_pair(input: PathBuf, output: PathBuf, job: &mut Job, options: &Options) {
    let format = options.to.or(format_of(&output));
    job.pairs.push(FilePair { input, output: Output { path: output, format } });
}

fn add_into_folder(inputs: &[PathBuf], folder: &Path, job: &mut Job, options: &Options) -> Result<(), Error> {
    if inputs.is_empty() || inputs.iter().any(|input| is_standard_stream(input)) {
        return Err(mistake(NAMED_INPUTS, &[]));
    }
    for input in inputs {
        let mut name = output_name(input, options.to);
        if job.file_per_record {
            name.set_extension("");
        }
        add_pair(input.clone(), folder.join(name), job, options);
    }
    Ok(())
}

fn add_by_questions(matches: &ArgMatches, job: &mut Job, options: &mut Options) -> Result<(), Error> {
    let input = questions::input()?;
    let output = questions::output()?;
    if output.is_file() && !job.append {
        job.append = questions::appends()?;
    }
    if !matches.contains_id("copies") && options.mode.reads_marc_bn() && options.koha_library().is_none() {
        options.copies = questions::copies()?;
    }
    add_pair(input, output, job, options);
    Ok(())
}
