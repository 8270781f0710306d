//! Where converted records go: one stream, or a file for each.

use std::io::Write;

use super::files::RecordFolder;
use super::target::Target;
use crate::error::Error;

pub struct Destination<'a> {
    pub name: String,
    pub bytes: &'a mut (dyn Write + Send),
}

impl Destination<'_> {
    pub fn write(&mut self, bytes: &[u8]) -> Result<(), Error> {
        self.try_write(bytes).map_err(|cause| Error::writing(&self.name, &cause))
    }

    fn try_write(&mut self, bytes: &[u8]) -> std::io::Result<()> {
        self.bytes.write_all(bytes)?;
        self.bytes.flush()
    }
}

pub enum Outlet<'a> {
    Stream(Destination<'a>),
    /// A stream that has its opening already.
    ContinuedStream(Destination<'a>),
    Folder(&'a mut RecordFolder),
}

pub struct Sink<'a> {
    outlet: Outlet<'a>,
    /// What opens a file. A stream gets it only when a record is there to follow.
    opening: Vec<u8>,
    ending: &'static str,
}

impl<'a> Sink<'a> {
    pub fn new(outlet: Outlet<'a>, target: &Target) -> Self {
        let writer = target.writer();
        let mut opening = Vec::new();
        if !matches!(outlet, Outlet::ContinuedStream(_)) {
            writer.begin(&mut opening);
        }
        Self { outlet, opening, ending: writer.ending() }
    }

    pub fn is_folder(&self) -> bool {
        matches!(self.outlet, Outlet::Folder(_))
    }

    /// Gives a record its file in the folder. Returns the file's name, if that is not the id as it is.
    pub fn write_file(&mut self, id: &str, record: &[u8]) -> Result<Option<String>, Error> {
        let Outlet::Folder(folder) = &mut self.outlet else { return Ok(None) };
        folder.add(id, &[&self.opening, record, self.ending.as_bytes()].concat())
    }

    pub fn write_to_stream(&mut self, records: &[u8]) -> Result<(), Error> {
        let (Outlet::Stream(stream) | Outlet::ContinuedStream(stream)) = &mut self.outlet else {
            return Ok(());
        };
        let opening = std::mem::take(&mut self.opening);
        for bytes in [&opening, records] {
            stream.try_write(bytes).map_err(|cause| Error::writing_output(&stream.name, &cause))?;
        }
        Ok(())
    }

    pub fn finish(mut self) -> Result<(), Error> {
        self.write_to_stream(self.ending.as_bytes())
    }
}
