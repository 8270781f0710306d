//! A run over files: every output is written beside its place, and all are renamed at the end.

use std::io;
use std::path::{Path, PathBuf};

use super::files::{self, Pending, RecordFolder, Staged, is_standard_stream};
use super::input::{Input, Progress, counted};
use super::session::{self, Session};
use super::sink::{Destination, Place};
use super::tallies::summary::Summary;
use super::target::{self, Target};
use super::{append, authorities};
use crate::error::Error;
use crate::options::{Options, OutputFormat};
use crate::report::{Balance, Report, Sheet};
use crate::rules::bn::authority::People;

/// A file to write. With no format, it is MAK text in the input's layout.
#[derive(Clone)]
pub struct Output {
    pub path: PathBuf,
    pub format: Option<OutputFormat>,
}

#[derive(Clone)]
pub struct Job {
    pub conversions: Vec<(PathBuf, Output)>,
    pub konwer: Option<PathBuf>,
    pub settings: Option<PathBuf>,
    pub log: PathBuf,
    pub report: Option<PathBuf>,
    pub sheet: Option<PathBuf>,
    pub authorities: Option<Output>,
    pub new_settings: Option<NewSettings>,
    pub append: bool,
    /// Each output is a folder with a file for each record.
    pub file_per_record: bool,
}

/// A settings file to start from. It never replaces a file.
#[derive(Clone)]
pub struct NewSettings {
    pub path: PathBuf,
    pub only_if_there_are_copies: bool,
}

#[derive(Default)]
pub struct Finished {
    pub summary: Summary,
    /// Each converted input's character set, or `None` for plain ASCII.
    pub charsets: Vec<Option<String>>,
    /// Why inputs were left out, where there were several.
    pub left_out: Vec<Error>,
    pub is_utf8_by_default: bool,
    pub authority_records: u64,
    pub new_settings: Option<PathBuf>,
}

impl Job {
    pub fn run(&self, options: &Options, progress: Option<&Progress>) -> Result<Finished, Error> {
        if self.authorities.is_some() {
            target::require_marc_bn("--authorities", options.mode)?;
        }
        files::check_distinct(&self.read(), &self.written())?;
        let create = |path: &Option<PathBuf>| path.as_deref().map(Pending::create).transpose();
        let new_settings =
            self.new_settings.as_ref().map(|new| Pending::create_new(&new.path)).transpose()?;
        let mut log = Pending::create(&self.log)?;
        let (mut report, mut sheet) = (create(&self.report)?, create(&self.sheet)?);
        let mut people = self.authorities.as_ref().map(|output| Pending::create(&output.path)).transpose()?;
        if self.continues(&log, &self.log) {
            append::copy_log(&self.log, log.writer())?;
        }
        let mut session = Session::new(options, destination(&mut log));
        session.report = report.is_some().then(Report::default);
        session.sheet = sheet.as_mut().map(|file| (Sheet::new(options.lang), destination(file)));
        session.people = people.is_some().then(People::default);

        let (mut finished, mut outputs, mut people_target) = (Finished::default(), Vec::new(), None);
        for (path, output) in &self.conversions {
            let checked = open(path, options, progress.cloned())
                .and_then(|input| target::check_input(&input, output.format, options).map(|()| input));
            let converted = match checked {
                Ok(input) => {
                    if let Some(file) = people.as_ref().filter(|_| people_target.is_none()) {
                        people_target = self.target_for_people(file, &input, options)?;
                    }
                    self.convert(input, output, &mut session, &mut finished)?
                }
                Err(error) => Err(error),
            };
            match converted {
                Ok(staged) => outputs.extend(staged),
                Err(error) => {
                    session.note_failure(&error);
                    finished.left_out.push(error);
                }
            }
        }
        if finished.charsets.is_empty() && !finished.left_out.is_empty() {
            return Err(finished.left_out.swap_remove(0));
        }
        if let (Some(file), Some(target), Some(Output { path, .. })) =
            (&mut people, people_target, &self.authorities)
        {
            let earlier = self.continues(file, path).then_some(path.as_path());
            finished.authority_records =
                authorities::write(&mut session, target, destination(file), earlier)?;
        }
        let page;
        (finished.summary, page) = session.finish()?;
        if let Some((file, page)) = report.as_mut().zip(page) {
            destination(file).write(&page.render(&self.balance(&finished.summary, options), options.lang))?;
        }
        let new_settings = self.write_settings(new_settings, &mut finished)?;
        let side_files =
            [new_settings, people, Some(log), report, sheet].into_iter().flatten().map(Pending::close);
        let side_files: Vec<Option<Staged>> = side_files.collect::<Result<_, _>>()?;
        // The outputs go last, so that none stands without its log.
        files::commit(side_files.into_iter().flatten().chain(outputs))?;
        Ok(finished)
    }

    fn read(&self) -> Vec<&Path> {
        let inputs = self.conversions.iter().map(|(input, _)| input);
        inputs.chain(&self.konwer).chain(&self.settings).map(PathBuf::as_path).collect()
    }

    fn written(&self) -> Vec<&Path> {
        let outputs = self.conversions.iter().map(|(_, output)| output).chain(&self.authorities);
        let others = [&self.log].into_iter().chain(&self.report).chain(&self.sheet);
        let new_settings = self.new_settings.iter().map(|new| &new.path);
        outputs.map(|output| &output.path).chain(others).chain(new_settings).map(PathBuf::as_path).collect()
    }

    /// Whether the file is to start with what its place holds now.
    fn continues(&self, file: &Pending, path: &Path) -> bool {
        self.append && !file.is_stream() && append::has_content(path)
    }

    /// The outer error ends the run, and the inner one costs this input alone.
    fn convert(
        &self,
        input: Input,
        output: &Output,
        session: &mut Session,
        finished: &mut Finished,
    ) -> Result<Result<Option<Staged>, Error>, Error> {
        let options = session.options;
        let (mut target, charset) = (
            Target::new(output.format, &input, options)?,
            input.charset.as_ref().map(|charset| charset.name()),
        );
        let staged = if self.file_per_record {
            let others = [self.read(), self.written()].concat();
            let mut folder =
                RecordFolder::create(&output.path, target.format.extension(), &others, self.append)?;
            session.convert(input, &target, Place::Folder(&mut folder)).map(|()| Some(folder.close()))
        } else {
            let mut file = Pending::create(&output.path)?;
            let continues = self.continues(&file, &output.path);
            if continues {
                append::copy_records(&output.path, &mut target, options, file.writer())?;
                if let Some(plan) = session::item_plan(options) {
                    session.barcodes.read_earlier(&output.path, plan.tag, options)?;
                }
            }
            session
                .convert(input, &target, Place::Stream(destination(&mut file), continues))
                .and_then(|()| file.close())
        };
        match staged {
            Err(error) if error.is_in_writing() => return Err(error),
            Err(_) => {}
            Ok(_) => {
                finished.is_utf8_by_default |= target.is_utf8_by_default;
                finished.charsets.push(charset);
            }
        }
        Ok(staged)
    }

    /// Finds out now, and not after the work, whether the people can be appended.
    fn target_for_people(
        &self,
        file: &Pending,
        input: &Input,
        options: &Options,
    ) -> Result<Option<Target>, Error> {
        let Some(Output { path, format }) = &self.authorities else { return Ok(None) };
        let output_encoding =
            options.output_encoding.clone().filter(|_| format.is_none_or(OutputFormat::is_mak));
        let options = Options { output_encoding, ..options.clone() };
        let mut target = Target::new(*format, input, &options)?;
        if self.continues(file, path) {
            append::copy_records(path, &mut target, &options, &mut io::sink())?;
        }
        Ok(Some(target))
    }

    fn write_settings(
        &self,
        file: Option<Pending>,
        finished: &mut Finished,
    ) -> Result<Option<Pending>, Error> {
        let is_wanted = |new: &&NewSettings| finished.summary.copies > 0 || !new.only_if_there_are_copies;
        let Some((mut file, new)) = file.zip(self.new_settings.as_ref().filter(is_wanted)) else {
            return Ok(None);
        };
        // The mark and the line ends are for older Notepads.
        let text =
            finished.summary.settings_to_start_from.as_deref().unwrap_or_default().replace('\n', "\r\n");
        destination(&mut file).write(format!("\u{feff}{text}").as_bytes())?;
        finished.new_settings = Some(new.path.clone());
        Ok(Some(file))
    }

    fn balance<'a>(&self, summary: &'a Summary, options: &Options) -> Balance<'a> {
        let Summary { read, written, lost, flagged, copies, items, ref totals, .. } = *summary;
        let files = self.conversions.iter().map(|(path, _)| path.display().to_string()).collect();
        let notes = summary.notes(options);
        Balance { files, read, written, lost, flagged, copies, items, totals, notes }
    }
}

fn destination(file: &mut Pending) -> Destination<'_> {
    Destination { name: file.name.clone(), bytes: file.writer() }
}

fn open(path: &Path, options: &Options, progress: Option<Progress>) -> Result<Input<'static>, Error> {
    if is_standard_stream(path) {
        Input::from_stream("-".into(), counted(io::stdin(), progress), options)
    } else {
        Input::from_file(path, options, progress)
    }
}
