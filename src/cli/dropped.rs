//! One file and no output, which is what dropping a file on the program gives: everything goes to a new folder.

use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use clap::ArgMatches;

use super::names::output_name;
use super::{console, lending_questions, own_files};
use crate::error::Error;
use crate::findings::reason;
use crate::lang::Text;
use crate::options::{Mode, Options, OutputFormat, Profile};
use crate::pipeline::files::NewFolders;
use crate::pipeline::job::{FilePair, Job, NewSettings, Output};
use crate::pipeline::{self, Finished, Watcher};

const NOT_A_FILE: Text = Text::new(
    "{} can be read only once, so name the output too",
    "{} można odczytać tylko raz, więc podaj także plik wynikowy",
);
const RESULT: Text = Text::new("The catalogue to import: {}", "Katalog do zaimportowania: {}");
const ONLY_XML: Text = Text::new(
    "The catalogue to import, as MARCXML, for some records are too long for a .mrc file: {}",
    "Katalog do zaimportowania, w MARCXML, bo niektóre rekordy są za długie na plik .mrc: {}",
);
const FILL_IN: Text = Text::new(
    "For Koha, fill in {} in Notepad, move it beside the export, and drop the export on bnus again.",
    "Jeśli przechodzisz do Kohy, wypełnij w Notatniku plik {}, przenieś go obok eksportu i ponownie upuść eksport na program.",
);
const OPEN_FIRST: Text = Text::new("Open first: {}", "Najpierw otwórz: {}");
const DECIDE: Text = Text::new(
    "To decide on headings, edit {} in Excel, move it beside the export, and drop the export on bnus again.",
    "Aby rozstrzygnąć hasła, wypełnij w Excelu plik {}, przenieś go obok eksportu i ponownie upuść eksport na program.",
);
const KEEP_ANSWERS: Text = Text::new(
    "Your answers stand in {}. To convert again with them, or with more settings, move it beside the export.",
    "Twoje odpowiedzi zapisano w pliku {}. Aby powtórzyć konwersję z nimi lub z dalszymi ustawieniami, przenieś go obok eksportu.",
);

pub struct Dropped {
    /// Whether the two questions were answered for Koha.
    has_answers: bool,
    /// Whether the catalogue had to be written again, as MARCXML.
    is_xml_after_all: bool,
    /// Removed again if the run leaves it empty.
    _folder: NewFolders,
}

impl Dropped {
    /// Asks the questions, makes the folder, and names in it the catalogue and each file that no flag has named.
    pub fn plan(
        input: &Path,
        matches: &ArgMatches,
        named_mode: Option<Mode>,
        job: &mut Job,
        options: &mut Options,
        watcher: &dyn Watcher,
    ) -> Result<Self, Error> {
        if input.exists() && !input.is_file() && !input.is_dir() {
            return Err(Error::in_options(NOT_A_FILE, &[&input.display()]));
        }
        options.mode = named_mode.unwrap_or(pipeline::mode_for(input, options)?);
        if options.mode == Mode::Marc21 {
            options.profile.get_or_insert(Profile::Current);
        }
        let format =
            if options.mode.is_reverse() { options.to } else { options.to.or(Some(OutputFormat::Iso2709)) };
        let written_format = format.unwrap_or(OutputFormat::Mak);

        let joins_headings = pipeline::conflict_with_current(written_format, options).is_none();
        if joins_headings && job.headings.is_none() {
            job.headings = own_files::find(input.parent().unwrap_or(Path::new("")), own_files::HEADINGS);
            options.headings = job.headings.as_deref().map(own_files::read_headings).transpose()?;
        }

        let may_ask = matches.get_flag("ask") || console::closes_with_the_program();
        let may_be_for_koha =
            !matches.contains_id("copies") && pipeline::conflict_with_koha(written_format, options).is_none();
        let mut has_answers = false;
        if may_ask && may_be_for_koha && job.settings.is_none() {
            has_answers = lending_questions::ask(input, options, watcher)?;
        }

        let stem = output_name(input, Some(OutputFormat::Iso2709)).with_extension("");
        let mut new_folders = NewFolders::default();
        let folder = create_folder(&input.with_file_name(&stem), &mut new_folders)?;
        let extension = if job.file_per_record { "" } else { format.map_or("txt", OutputFormat::extension) };
        let output = Output { path: folder.join(&stem).with_added_extension(extension), format };
        if !matches.contains_id("log") {
            job.log = folder.join(own_files::LOG);
        }
        if joins_headings {
            job.new_headings.get_or_insert_with(|| folder.join(own_files::HEADINGS));
        }
        name_side_files(&folder, &output, job, options);
        job.pairs = vec![FilePair { input: input.into(), output }];
        Ok(Self { has_answers, is_xml_after_all: false, _folder: new_folders })
    }

    /// A person with no terminal cannot ask for MARCXML. So if ISO 2709 loses a record, the job is changed and
    /// done again.
    pub fn run(
        &mut self,
        job: &mut Job,
        options: &mut Options,
        watcher: &dyn Watcher,
    ) -> Result<Finished, Error> {
        let finished = pipeline::run(job, options, watcher)?;
        let is_too_long = finished.summary.totals.count_of(&reason::TOO_LONG) > 0;
        if !is_too_long || options.to.is_some() || job.file_per_record || job.append {
            return Ok(finished);
        }
        let output = &mut job.pairs[0].output;
        let incomplete = output.path.clone();
        *output = Output { path: incomplete.with_extension("xml"), format: Some(OutputFormat::MarcXml) };
        // The first run has written the two files that never replace another.
        let headings = job.new_headings.clone().or(job.headings.clone());
        let second_job = Job { new_settings: None, new_headings: None, headings, ..job.clone() };
        let again = pipeline::run(&second_job, options, watcher)?;
        // It must not be imported by mistake.
        let _ = fs::remove_file(incomplete);
        self.is_xml_after_all = true;
        Ok(Finished { new_settings: finished.new_settings, ..again })
    }

    /// The lines that say what to do next.
    pub fn next_steps(&self, job: &Job, options: &Options, finished: &Finished) -> Vec<String> {
        let lang = options.lang;
        let result = if self.is_xml_after_all { ONLY_XML } else { RESULT };
        let mut lines = vec![String::new(), result.fill(lang, &[&job.pairs[0].output.path.display()])];
        if let Some(settings) = &finished.new_settings {
            if self.has_answers {
                lines.push(KEEP_ANSWERS.fill(lang, &[&settings.display()]));
            } else if finished.summary.items == 0 {
                lines.push(FILL_IN.fill(lang, &[&settings.display()]));
            }
        }
        if let Some(sheet) = &job.new_headings
            && finished.summary.headings.rows_undecided + finished.summary.headings.rows_applied > 0
        {
            lines.push(DECIDE.fill(lang, &[&sheet.display()]));
        }
        if let Some(report) = &job.report {
            lines.push(OPEN_FIRST.fill(lang, &[&report.display()]));
        }
        lines
    }
}

/// `NAME-bnus`, or `NAME-bnus-2` if that exists.
fn create_folder(name: &Path, new_folders: &mut NewFolders) -> Result<PathBuf, Error> {
    let mut number = 1;
    loop {
        let mut path = name.as_os_str().to_owned();
        path.push(if number == 1 { "-bnus".into() } else { format!("-bnus-{number}") });
        match new_folders.create(path.as_ref()) {
            Ok(()) => return Ok(path.into()),
            Err(cause) if cause.kind() == ErrorKind::AlreadyExists => number += 1,
            Err(cause) => return Err(Error::writing(&path.display(), &cause)),
        }
    }
}

fn name_side_files(folder: &Path, output: &Output, job: &mut Job, options: &mut Options) {
    job.report.get_or_insert_with(|| folder.join("report.html"));
    job.sheet.get_or_insert_with(|| folder.join("report.csv"));
    if job.authorities.is_none()
        && options.mode.reads_marc_bn()
        && output.format.is_none_or(OutputFormat::is_marc)
    {
        let is_taken = output.path.file_stem().is_some_and(|stem| stem.eq_ignore_ascii_case("authorities"));
        let path = folder.join(if is_taken { "authorities-2.mrc" } else { "authorities.mrc" });
        job.authorities = Some(Output { path, format: Some(OutputFormat::Iso2709) });
    }
    if job.settings.is_none() && job.new_settings.is_none() {
        job.new_settings =
            Some(NewSettings { path: folder.join(own_files::SETTINGS), only_if_there_are_copies: true });
        options.survey_copies = true;
    }
}
