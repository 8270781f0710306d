//! The inputs of a job, which may have to be read more than once.

use std::fs::File;
use std::io::{self, Read, Seek, Write};
use std::path::Path;

use super::files::is_standard_stream;
use super::input::{Input, Progress, counted};
use crate::error::Error;
use crate::options::Options;

/// One reading of all the inputs.
#[derive(Clone, Copy)]
pub enum Pass {
    Copies,
    Headings,
    Conversion,
}

/// Whoever shows how far a run has come.
pub trait Watcher {
    /// Returns what is to be told of the bytes that this pass reads, if anything is.
    fn begin(&self, pass: Pass) -> Option<Progress>;
    /// Clears the screen of the last pass, for a question.
    fn pause(&self);
}

pub struct InputFile<'a> {
    path: &'a Path,
    /// What a stream gave, in a temporary file that has no name and goes when it is closed.
    kept: Option<File>,
}

impl<'a> InputFile<'a> {
    pub fn new(path: &'a Path) -> Self {
        Self { path, kept: None }
    }

    fn is_stream(&self) -> bool {
        is_standard_stream(self.path) || self.path.exists() && !self.path.is_file() && !self.path.is_dir()
    }

    pub fn can_be_read_again(&self) -> bool {
        self.kept.is_some() || !self.is_stream()
    }

    /// Reads a stream to its end now, so that it can be opened any number of times.
    pub fn keep(&mut self) -> Result<(), Error> {
        if self.can_be_read_again() {
            return Ok(());
        }
        let name = self.path.display();
        let mut stream: Box<dyn Read> = if is_standard_stream(self.path) {
            Box::new(io::stdin())
        } else {
            Box::new(File::open(self.path).map_err(|cause| Error::reading(&name, &cause))?)
        };
        let folder = std::env::temp_dir();
        let mut kept = tempfile::tempfile().map_err(|cause| Error::writing(&folder.display(), &cause))?;
        // `io::copy` would not tell a failed read from a full temporary folder.
        let mut buffer = vec![0; 256 * 1024];
        loop {
            let count = match stream.read(&mut buffer) {
                Ok(0) => break,
                Ok(count) => count,
                Err(cause) if cause.kind() == io::ErrorKind::Interrupted => continue,
                Err(cause) => return Err(Error::reading(&name, &cause)),
            };
            kept.write_all(&buffer[..count]).map_err(|cause| Error::writing(&folder.display(), &cause))?;
        }
        self.kept = Some(kept);
        Ok(())
    }

    pub fn open(&self, options: &Options, progress: Option<Progress>) -> Result<Input<'static>, Error> {
        let name = self.path.display().to_string();
        if let Some(kept) = &self.kept {
            let file = from_the_start(kept).map_err(|cause| Error::reading(&name, &cause))?;
            return Input::from_stream(name, counted(file, progress), options);
        }
        if is_standard_stream(self.path) {
            return Input::from_stream(name, counted(io::stdin(), progress), options);
        }
        Input::from_file(self.path, options, progress)
    }
}

fn from_the_start(file: &File) -> io::Result<File> {
    let mut file = file.try_clone()?;
    file.rewind()?;
    Ok(file)
}
