//! A run over files: every output is written beside its place, and all are renamed at the end.

use std::io;
use std::path::{Path, PathBuf};

use super::append;
use super::files::{self, Pending, is_standard_stream};
use super::input::{Input, Progress, counted};
use super::session::{Destination, Session, Summary};
use super::target::{self, Target};
use crate::error::Error;
use crate::options::{Options, OutputFormat};

/// A file to write. With no format, it is MAK text in the input's layout.
pub struct Output {
    pub path: PathBuf,
    pub format: Option<OutputFormat>,
}

pub struct Job {
    pub conversions: Vec<(PathBuf, Output)>,
    pub konwer: Option<PathBuf>,
    pub log: PathBuf,
    pub report: Option<PathBuf>,
    pub authorities: Option<Output>,
    pub append: bool,
}

pub struct Finished {
    pub summary: Summary,
    /// Each converted input's character set, or `None` for plain ASCII.
    pub charsets: Vec<Option<String>>,
    /// Why inputs were left out, where there were several.
    pub left_out: Vec<Error>,
    pub is_utf8_by_default: bool,
    pub authority_records: u64,
}

impl Job {
    pub fn run(&self, options: &Options, progress: Option<&Progress>) -> Result<Finished, Error> {
        self.check(options)?;
        let mut log = Pending::create(&self.log)?;
        if self.append && append::has_content(&self.log) {
            append::copy_log(&self.log, log.writer())?;
        }
        let mut report = self.report.as_deref().map(Pending::create).transpose()?;
        let mut session =
            Session::new(options, destination(&mut log), report.is_some(), self.authorities.is_some());
        let (mut staged, mut charsets, mut left_out) = (Vec::new(), Vec::new(), Vec::new());
        let (mut is_utf8_by_default, mut authorities) = (false, None);
        for (path, output) in &self.conversions {
            let opened = open(path, options, progress.cloned());
            let input = match opened
                .and_then(|input| input.check_mode(&options.konwer, options.mode).map(|()| input))
            {
                Ok(input) => input,
                Err(error) => {
                    session.note_failure(&error);
                    left_out.push(error);
                    continue;
                }
            };
            if let Some(output) = self.authorities.as_ref().filter(|_| authorities.is_none()) {
                let options = Options {
                    output_encoding: options
                        .output_encoding
                        .clone()
                        .filter(|_| output.format.is_none_or(OutputFormat::is_mak)),
                    ..options.clone()
                };
                authorities = Some(self.start(output, &input, &options)?);
            }
            let mut started = self.start(output, &input, options)?;
            let charset = input.charset.as_ref().map(|charset| charset.name());
            match session.convert(input, &started.target, destination(&mut started.file), started.continues) {
                Ok(()) => {
                    is_utf8_by_default |= started.target.is_utf8_by_default;
                    charsets.push(charset);
                    staged.extend(started.file.close()?);
                }
                Err(error) if error.is_in_writing() => return Err(error),
                Err(error) => {
                    session.note_failure(&error);
                    left_out.push(error);
                }
            }
        }
        if charsets.is_empty() && !left_out.is_empty() {
            return Err(left_out.swap_remove(0));
        }
        let (mut side_files, mut authority_records) = (Vec::new(), 0);
        if let Some((Started { mut file, target, continues }, Output { path, .. })) =
            authorities.zip(self.authorities.as_ref())
        {
            let earlier = continues.then(|| std::fs::read(path)).transpose();
            let earlier = earlier.map_err(|cause| Error::reading(&path.display(), &cause))?;
            authority_records = session.write_authorities(&target, destination(&mut file), earlier)?;
            side_files.extend(file.close()?);
        }
        let results = session.finish()?;
        side_files.extend(log.close()?);
        if let Some((mut file, report)) = report.take().zip(results.report) {
            let Summary { read, written, lost, flagged, totals, .. } = &results.summary;
            let names: Vec<String> =
                self.conversions.iter().map(|(path, _)| path.display().to_string()).collect();
            destination(&mut file).write(&report.render(
                &names,
                [*read, *written, *lost, *flagged],
                totals,
                options.lang,
            ))?;
            side_files.extend(file.close()?);
        }
        // The outputs go last, so that none stands without its log.
        files::commit(side_files.into_iter().chain(staged))?;
        Ok(Finished { summary: results.summary, charsets, left_out, is_utf8_by_default, authority_records })
    }

    fn check(&self, options: &Options) -> Result<(), Error> {
        if self.authorities.is_some() {
            target::require_marc_bn("--authorities", options.mode)?;
        }
        let read: Vec<&Path> =
            self.conversions.iter().map(|(input, _)| input.as_path()).chain(self.konwer.as_deref()).collect();
        let outputs = self.conversions.iter().map(|(_, output)| output).chain(&self.authorities);
        let written: Vec<&Path> = outputs
            .map(|output| output.path.as_path())
            .chain([self.log.as_path()])
            .chain(self.report.as_deref())
            .collect();
        files::check_distinct(&read, &written)
    }

    fn start(&self, output: &Output, input: &Input, options: &Options) -> Result<Started, Error> {
        let mut target = Target::new(output.format, input, options)?;
        let mut file = Pending::create(&output.path)?;
        let continues = self.append && append::has_content(&output.path);
        if continues {
            append::copy_records(&output.path, &mut target, options, file.writer())?;
        }
        Ok(Started { file, target, continues })
    }
}

struct Started {
    file: Pending,
    target: Target,
    /// The file holds earlier records, and so its opening.
    continues: bool,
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
