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
    "Some records are too long for a .mrc file. Import this one, which has them all: {}",
    "Niektóre rekordy są za długie na plik .mrc. Zaimportuj ten plik, który zawiera wszystkie: {}",
);
const FILL_IN: Text = Text::new(
    "For Koha, fill in {} in Notepad, move it beside the export, and drop the export on bnus again.",
    "Jeśli przechodzisz do Kohy, wypełnij w Notatniku plik {}, przenieś go obok eksportu i ponownie upuść eksport na program.",
);
const OPEN_FIRST: Text = Text::new("Open first: {}", "Najpierw otwórz: {}");

/// A folder that this run has made. It is removed again if the run leaves it empty.
pub struct NewFolder(PathBuf);

impl NewFolder {
    /// Makes the folder, and names in it every file that no flag has named.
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
        let within = |name: &str| folder.0.join(name);
        let extension = if job.file_per_record { "" } else { format.map_or("txt", OutputFormat::extension) };
        let path = folder.0.join(&stem).with_added_extension(extension);

        job.log.get_or_insert_with(|| within("mak.log"));
        job.report.get_or_insert_with(|| within("report.html"));
        job.sheet.get_or_insert_with(|| within("report.csv"));
        if options.mode.reads_marc_bn() && format.is_none_or(OutputFormat::is_marc) {
            let name = if stem.as_os_str().eq_ignore_ascii_case("authorities") {
                "authorities-2.mrc"
            } else {
                "authorities.mrc"
            };
            job.authorities
                .get_or_insert_with(|| Output { path: within(name), format: Some(OutputFormat::Iso2709) });
        }
        if job.settings.is_none() {
            job.new_settings.get_or_insert_with(|| NewSettings {
                path: within(own_files::SETTINGS),
                only_if_there_are_copies: true,
            });
        }
        options.survey_copies = job.new_settings.is_some();
        job.conversions = vec![(input.into(), Output { path, format })];
        Ok(folder)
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

    /// Returns the lines that say what to do next. A person with no terminal cannot ask for MARCXML, so it is
    /// written too where ISO 2709 has lost a record.
    pub fn finish(self, job: &Job, options: &Options, finished: &Finished) -> Result<Vec<String>, Error> {
        let say = |text: Text, path: &Path| text.fill(options.lang, &[&path.display()]);
        let (input, Output { path, .. }) = &job.conversions[0];
        let is_too_long =
            finished.summary.totals.by_reason().iter().any(|(found, _)| **found == reason::TOO_LONG);
        let mut lines = vec![String::new(), say(RESULT, path)];
        if is_too_long && !job.file_per_record {
            let whole = Output { path: path.with_extension("xml"), format: Some(OutputFormat::MarcXml) };
            lines[1] = say(ONLY_XML, &whole.path);
            Job { conversions: vec![(input.clone(), whole)], ..Job::default() }.run(options, None)?;
        }
        let new_settings = finished.new_settings.iter().filter(|_| finished.summary.items == 0);
        lines.extend(new_settings.map(|settings| say(FILL_IN, settings)));
        lines.extend(job.report.iter().map(|report| say(OPEN_FIRST, report)));
        Ok(lines)
    }
}

impl Drop for NewFolder {
    fn drop(&mut self) {
        let _ = fs::remove_dir(&self.0);
    }
}
