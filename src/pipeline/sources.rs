//! The inputs of a job, which may have to be read more than once.

use std::io;
use std::path::Path;

use super::files::is_standard_stream;
use super::input::{Input, Progress, counted};
use crate::error::Error;
use crate::options::Options;

/// One reading of all the inputs.
#[derive(Clone, Copy)]
pub enum Pass {
    Copies,
    Conversion,
}

/// Whoever shows how far a run has come.
pub trait Watcher {
    /// Returns what is to be told of the bytes that this pass reads, if anything is.
    fn begin(&self, pass: Pass) -> Option<Progress>;
    /// Clears the screen of the last pass, for a question.
    fn pause(&self);
}

pub struct Source<'a> {
    path: &'a Path,
}

impl<'a> Source<'a> {
    pub fn new(path: &'a Path) -> Self {
        Self { path }
    }

    pub fn can_be_read_again(&self) -> bool {
        !is_standard_stream(self.path) && self.path.is_file()
    }

    pub fn open(&self, options: &Options, progress: Option<Progress>) -> Result<Input<'static>, Error> {
        if is_standard_stream(self.path) {
            return Input::from_stream("-".into(), counted(io::stdin(), progress), options);
        }
        Input::from_file(self.path, options, progress)
    }
}
