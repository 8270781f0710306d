//! The files of a run.

use std::path::{Path, PathBuf};

use crate::options::OutputFormat;

/// A file to write. With no format, it is MAK text in the input's layout.
#[derive(Clone)]
pub struct Output {
    pub path: PathBuf,
    pub format: Option<OutputFormat>,
}

#[derive(Clone)]
pub struct FilePair {
    pub input: PathBuf,
    pub output: Output,
}

#[derive(Clone)]
pub struct Job {
    pub pairs: Vec<FilePair>,
    pub konwer: Option<PathBuf>,
    pub settings: Option<PathBuf>,
    /// The sheet of headings to obey.
    pub headings: Option<PathBuf>,
    /// The sheet to write after a survey. It never replaces a file.
    pub new_headings: Option<PathBuf>,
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

impl Job {
    pub(super) fn files_read(&self) -> Vec<&Path> {
        let mut files: Vec<&Path> = Vec::new();
        for pair in &self.pairs {
            files.push(&pair.input);
        }
        files.extend(self.konwer.as_deref());
        files.extend(self.settings.as_deref());
        files.extend(self.headings.as_deref());
        files
    }

    pub(super) fn files_written(&self) -> Vec<&Path> {
        let mut files: Vec<&Path> = Vec::new();
        for output in self.outputs() {
            files.push(&output.path);
        }
        files.push(&self.log);
        files.extend(self.report.as_deref());
        files.extend(self.sheet.as_deref());
        files.extend(self.new_headings.as_deref());
        if let Some(new) = &self.new_settings {
            files.push(&new.path);
        }
        files
    }

    /// The files of records.
    pub fn outputs(&self) -> impl Iterator<Item = &Output> {
        self.pairs.iter().map(|pair| &pair.output).chain(&self.authorities)
    }
}
