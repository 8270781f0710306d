//! One conversion of a job's inputs, into files that wait beside their places.

use std::io;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use super::files::{Pending, RecordFolder, Staged};
use super::input::{Input, Progress};
use super::input_files::InputFile;
use super::job::{Job, Output};
use super::ledger::{Ledger, SheetFile};
use super::session::Session;
use super::sink::{Destination, Outlet};
use super::tallies::summary::Summary;
use super::target::{self, Target};
use super::{append, authorities};
use crate::error::{Error, ErrorKind};
use crate::options::{Options, OutputFormat};
use crate::report::{AppliedSheet, Balance, Import, Report, Sheet};
use crate::rules::bn::authority::People;
use crate::rules::items::ItemPlan;

#[derive(Default)]
pub struct Finished {
    pub summary: Summary,
    /// Each converted input's character set, or `None` for plain ASCII.
    pub charsets: Vec<Option<String>>,
    /// Why inputs were left out, where there were several.
    pub left_out: Vec<Error>,
    pub is_utf8_by_default: bool,
    pub new_settings: Option<PathBuf>,
}

/// Dropping it removes its files.
pub struct Attempt<'a> {
    job: &'a Job,
    options: &'a Options,
    input_files: &'a [InputFile<'a>],
    /// The keys of the input's barcodes that an earlier item was given as a made one.
    pub barcodes_to_avoid: FxHashSet<u64>,
    pub finished: Finished,
    pub outputs: Vec<Staged>,
    pub side_files: Vec<Staged>,
}

/// The files beside the outputs. They are opened first, to find out before the work that they can be written.
struct SideFiles {
    new_settings: Option<Pending>,
    log: Pending,
    report: Option<Pending>,
    sheet: Option<Pending>,
    authorities: Option<Pending>,
}

impl SideFiles {
    fn create(job: &Job) -> Result<Self, Error> {
        let mut new_settings = None;
        if let Some(new) = &job.new_settings {
            new_settings = Some(Pending::create_new(&new.path, "--write-settings")?);
        }
        Ok(Self {
            new_settings,
            log: Pending::create(&job.log)?,
            report: job.report.as_deref().map(Pending::create).transpose()?,
            sheet: job.sheet.as_deref().map(Pending::create).transpose()?,
            authorities: job.authorities.as_ref().map(|output| Pending::create(&output.path)).transpose()?,
        })
    }

    fn close(self) -> Result<Vec<Staged>, Error> {
        let files = [self.new_settings, self.authorities, Some(self.log), self.report, self.sheet];
        let mut staged = Vec::new();
        for file in files.into_iter().flatten() {
            staged.extend(file.close()?);
        }
        Ok(staged)
    }
}

impl<'a> Attempt<'a> {
    pub fn new(job: &'a Job, options: &'a Options, input_files: &'a [InputFile<'a>]) -> Self {
        Self {
            job,
            options,
            input_files,
            barcodes_to_avoid: FxHashSet::default(),
            finished: Finished::default(),
            outputs: Vec::new(),
            side_files: Vec::new(),
        }
    }

    pub fn write_all(&mut self, progress: Option<Progress>) -> Result<(), Error> {
        let job = self.job;
        let mut side = SideFiles::create(job)?;
        if self.continues(&side.log, &job.log) {
            append::copy_log(&job.log, side.log.writer())?;
        }
        let mut ledger = Ledger::new(self.options, destination(&mut side.log));
        ledger.barcodes.avoid(std::mem::take(&mut self.barcodes_to_avoid));
        if side.report.is_some() {
            ledger.report = Some(Report::default());
        }
        if let Some(file) = &mut side.sheet {
            ledger.findings_sheet =
                Some(SheetFile { sheet: Sheet::new(self.options.lang), file: destination(file) });
        }
        if side.authorities.is_some() {
            ledger.people = Some(People::new(self.options.headings.clone().unwrap_or_default()));
        }
        let mut session = Session::new(self.options, ledger);
        self.write_records(&mut session, side.authorities.as_mut(), progress)?;
        session.finish()?;

        let Ledger { summary, report, barcodes, .. } = session.ledger;
        self.barcodes_to_avoid = barcodes.made_too_early;
        self.finished.summary = summary;
        if let (Some(file), Some(report)) = (&mut side.report, report) {
            destination(file).write(&report.render(&self.balance(), self.options.lang))?;
        }
        self.write_settings(&mut side.new_settings)?;
        self.side_files = side.close()?;
        Ok(())
    }

    /// Each input's records, and then the authority records of them all.
    fn write_records(
        &mut self,
        session: &mut Session,
        authorities: Option<&mut Pending>,
        progress: Option<Progress>,
    ) -> Result<(), Error> {
        let mut authorities_target = None;
        for (input_file, pair) in self.input_files.iter().zip(&self.job.pairs) {
            let input = match self.open_checked(input_file, &pair.output, progress.clone()) {
                Ok(input) => input,
                Err(error) => {
                    self.leave_out(error, session);
                    continue;
                }
            };
            if authorities_target.is_none()
                && let Some(file) = &authorities
                && let Some(output) = &self.job.authorities
            {
                authorities_target = Some(self.target_for_authorities(file, output, &input)?);
            }
            self.convert(input, &pair.output, session)?;
        }
        if self.finished.charsets.is_empty() && !self.finished.left_out.is_empty() {
            return Err(self.finished.left_out.swap_remove(0));
        }
        if let Some(file) = authorities
            && let Some(target) = authorities_target
            && let Some(output) = &self.job.authorities
        {
            let appended_to = self.continues(file, &output.path).then_some(output.path.as_path());
            authorities::write(session, target, destination(file), appended_to)?;
        }
        Ok(())
    }

    fn open_checked(
        &self,
        input_file: &InputFile,
        output: &Output,
        progress: Option<Progress>,
    ) -> Result<Input<'static>, Error> {
        let input = input_file.open(self.options, progress)?;
        target::check_input(&input, output.format, self.options)?;
        Ok(input)
    }

    fn leave_out(&mut self, error: Error, session: &mut Session) {
        session.ledger.note("error", &error.message(self.options.lang));
        self.finished.left_out.push(error);
    }

    /// An input that cannot be read to its end is left out. Any other error ends the run.
    fn convert(&mut self, input: Input, output: &Output, session: &mut Session) -> Result<(), Error> {
        let mut target = Target::new(output.format, &input, self.options)?;
        let charset = input.charset.as_ref().map(|charset| charset.name());
        let converted = if self.job.file_per_record {
            let others = [self.job.files_read(), self.job.files_written()].concat();
            let mut folder =
                RecordFolder::create(&output.path, target.format.extension(), &others, self.job.append)?;
            session.convert(input, &target, Outlet::Folder(&mut folder)).map(|()| Some(folder.close()))
        } else {
            let mut file = Pending::create(&output.path)?;
            let outlet = if self.continues(&file, &output.path) {
                self.copy_earlier_records(&output.path, &mut target, &mut file, session)?;
                Outlet::ContinuedStream(destination(&mut file))
            } else {
                Outlet::Stream(destination(&mut file))
            };
            session.convert(input, &target, outlet).and_then(|()| file.close())
        };
        match converted {
            Ok(staged) => {
                self.outputs.extend(staged);
                self.finished.is_utf8_by_default |= target.is_utf8_by_default;
                self.finished.charsets.push(charset);
            }
            Err(error) if error.kind() == ErrorKind::Writing => return Err(error),
            Err(error) => self.leave_out(error, session),
        }
        Ok(())
    }

    /// Whether the file is to start with what its place holds now.
    fn continues(&self, file: &Pending, path: &Path) -> bool {
        self.job.append && !file.is_stream() && append::has_content(path)
    }

    fn copy_earlier_records(
        &self,
        path: &Path,
        target: &mut Target,
        file: &mut Pending,
        session: &mut Session,
    ) -> Result<(), Error> {
        append::copy_records(path, target, self.options, file.writer())?;
        if let Some(plan) = ItemPlan::new(target.mode, self.options) {
            session.ledger.barcodes.read_earlier(path, &plan, self.options)?;
        }
        Ok(())
    }

    /// Finds out now, and not after the work, whether the people can be appended.
    fn target_for_authorities(
        &self,
        file: &Pending,
        output: &Output,
        input: &Input,
    ) -> Result<Target, Error> {
        let mut options = self.options.clone();
        if !output.format.is_none_or(OutputFormat::is_mak) {
            options.output_encoding = None;
        }
        let mut target = Target::new(output.format, input, &options)?;
        if self.continues(file, &output.path) {
            append::copy_records(&output.path, &mut target, &options, &mut io::sink())?;
        }
        Ok(target)
    }

    fn balance(&self) -> Balance<'_> {
        let summary = &self.finished.summary;
        let mut koha = None;
        if self.options.koha_library().is_some() {
            koha = Some(Import {
                stock: &summary.stock,
                records: summary.written,
                authority_records: summary.authority_records,
                fields_to_add: summary.fields_to_add(),
            });
        }
        let mut headings = None;
        if let Some(sheet) = &self.options.headings
            && let Some(path) = self.job.new_headings.as_ref().or(self.job.headings.as_ref())
        {
            headings = Some(AppliedSheet {
                name: path.display().to_string(),
                sheet,
                is_applied: &summary.headings.is_applied,
                fields_changed: summary.headings.fields_changed,
            });
        }
        Balance {
            files: self.job.pairs.iter().map(|pair| pair.input.display().to_string()).collect(),
            read: summary.read,
            written: summary.written,
            lost: summary.lost,
            flagged: summary.flagged,
            copies: summary.copies,
            items: summary.items,
            items_without_barcode: summary.items_without_barcode,
            barcodes_made: summary.barcodes_made,
            totals: &summary.totals,
            notes: summary.notes(self.options),
            koha,
            headings,
        }
    }

    /// Writes the settings to start from, or drops their file if it is not wanted after all.
    fn write_settings(&mut self, pending: &mut Option<Pending>) -> Result<(), Error> {
        let (Some(file), Some(new)) = (pending.as_mut(), &self.job.new_settings) else { return Ok(()) };
        let summary = &self.finished.summary;
        if new.only_if_there_are_copies && !summary.may_have_copies() {
            *pending = None;
            return Ok(());
        }
        // The mark and the line ends are for older Notepads.
        let text = summary.settings_to_start_from.as_deref().unwrap_or_default().replace('\n', "\r\n");
        destination(file).write(format!("\u{feff}{text}").as_bytes())?;
        self.finished.new_settings = Some(new.path.clone());
        Ok(())
    }
}

fn destination(file: &mut Pending) -> Destination<'_> {
    Destination { name: file.name.clone(), bytes: file.writer() }
}
