//! One file and no output, which is what dropping a file on the program gives: everything goes to a new folder.

use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use super::own_files;
use super::request::output_name;
use crate::error::Error;
use crate::findings::reason;
use crate::lang::Text;
use crate::options::{Mode, Options, OutputFormat, Profile};
use crate::pipeline::job::{Finished, Job, NewSettings, Output};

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

/// A folder that this run has made. It is removed again if the run leaves it empty.
pub struct NewFolder(PathBuf);

impl NewFolder {
    /// Makes the folder, and names in it the catalogue, and each report or side file that no flag has named.
    pub fn plan(input: &Path, has_mode: bool, job: &mut Job, options: &mut Options) -> Result<Self, Error> {
        if input.exists() && !input.is_file() && !input.is_dir() {
            return Err(Error::new(NOT_A_FILE, &[&input.display()]));
        }
        let by_content = crate::pipeline::mode_for(input, options)?;
        options.mode = if has_mode { options.mode } else { by_content };
        if options.mode == Mode::Marc21 {
            options.profile.get_or_insert(Profile::Current);
        }
        let format = options.to.or((!options.mode.is_reverse()).then_some(OutputFormat::Iso2709));
        let stem = output_name(input, Some(OutputFormat::Iso2709)).with_extension("");
        let folder = Self::create(&input.with_file_name(&stem))?;
        let extension = if job.file_per_record { "" } else { format.map_or("txt", OutputFormat::extension) };
        let path = folder.within(&stem).with_added_extension(extension);

        job.report.get_or_insert_with(|| folder.within("report.html"));
        job.sheet.get_or_insert_with(|| folder.within("report.csv"));
        if options.mode.reads_marc_bn() && format.is_none_or(OutputFormat::is_marc) {
            let name = if stem.as_os_str().eq_ignore_ascii_case("authorities") {
                "authorities-2.mrc"
            } else {
                "authorities.mrc"
            };
            job.authorities.get_or_insert_with(|| Output {
                path: folder.within(name),
                format: Some(OutputFormat::Iso2709),
            });
        }
        if job.settings.is_none() {
            job.new_settings.get_or_insert_with(|| NewSettings {
                path: folder.within(own_files::SETTINGS),
                only_if_there_are_copies: true,
            });
        }
        options.survey_copies = job.new_settings.is_some();
        job.conversions = vec![(input.into(), Output { path, format })];
        Ok(folder)
    }

    pub fn within(&self, name: impl AsRef<Path>) -> PathBuf {
        self.0.join(name)
    }

    /// `NAME-bnus`, or `NAME-bnus-2` if that exists.
    fn create(name: &Path) -> Result<Self, Error> {
        let mut number = 1;
        loop {
            let mut path = name.as_os_str().to_owned();
            path.push(if number == 1 { "-bnus".into() } else { format!("-bnus-{number}") });
            match fs::create_dir(&path) {
                Ok(()) => return Ok(Self(path.into())),
                Err(cause) if cause.kind() == ErrorKind::AlreadyExists => number += 1,
                Err(cause) => return Err(Error::writing(&path.display(), &cause)),
            }
        }
    }

    /// A person with no terminal cannot ask for MARCXML. So if ISO 2709 has lost a record, this returns the job
    /// that writes the catalogue again as XML, with its own log and report.
    fn job_for_long_records(job: &Job, options: &Options, finished: &Finished) -> Option<Job> {
        let is_too_long =
            finished.summary.totals.by_reason().iter().any(|(found, _)| **found == reason::TOO_LONG);
        let (input, Output { path, .. }) = job.conversions.first()?;
        let whole = Output { path: path.with_extension("xml"), format: Some(OutputFormat::MarcXml) };
        (is_too_long && options.to.is_none() && !job.file_per_record && !job.append).then(|| Job {
            conversions: vec![(input.clone(), whole)],
            new_settings: None,
            ..job.clone()
        })
    }

    /// Runs the job, and returns it as it was done in the end, with the lines that say what to do next.
    pub fn run(
        self,
        mut job: Job,
        options: &Options,
        run: impl Fn(&Job) -> Result<Finished, Error>,
    ) -> Result<(Job, Finished, Vec<String>), Error> {
        let (mut finished, mut result) = (run(&job)?, RESULT);
        if let Some(again) = Self::job_for_long_records(&job, options, &finished) {
            finished = Finished { new_settings: finished.new_settings, ..run(&again)? };
            // The incomplete file must not be imported by mistake.
            let _ = fs::remove_file(&job.conversions[0].1.path);
            (job, result) = (again, ONLY_XML);
        }
        let say = |text: Text, path: &Path| text.fill(options.lang, &[&path.display()]);
        let mut lines = vec![String::new(), say(result, &job.conversions[0].1.path)];
        let new_settings = finished.new_settings.iter().filter(|_| finished.summary.items == 0);
        lines.extend(new_settings.map(|settings| say(FILL_IN, settings)));
        lines.extend(job.report.iter().map(|report| say(OPEN_FIRST, report)));
        Ok((job, finished, lines))
    }
}

impl Drop for NewFolder {
    fn drop(&mut self) {
        let _ = fs::remove_dir(&self.0);
    }
}
