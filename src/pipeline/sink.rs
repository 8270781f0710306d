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
        self.bytes.write_all(bytes).and_then(|()| self.bytes.flush())
    }
}

pub enum Place<'a> {
    /// With whether it has its opening already.
    Stream(Destination<'a>, bool),
    Folder(&'a mut RecordFolder),
}

pub struct Sink<'a> {
    place: Place<'a>,
    /// What opens a file. A stream gets it only when a record is there to follow.
    opening: Vec<u8>,
    ending: &'static str,
}

impl<'a> Sink<'a> {
    pub fn new(place: Place<'a>, target: &Target) -> Self {
        let (writer, mut opening) = (target.writer(), Vec::new());
        if !matches!(place, Place::Stream(_, true)) {
            writer.begin(&mut opening);
        }
        Self { place, opening, ending: writer.ending() }
    }

    pub fn takes_single_records(&self) -> bool {
        matches!(self.place, Place::Folder(_))
    }

    /// Returns the file's name, if that is not the id as it is.
    pub fn write_record(&mut self, id: &str, bytes: &[u8]) -> Result<Option<String>, Error> {
        match &mut self.place {
            Place::Folder(folder) => folder.add(id, &[&self.opening, bytes, self.ending.as_bytes()].concat()),
            Place::Stream(..) => self.write_records(bytes).map(|()| None),
        }
    }

    pub fn write_records(&mut self, bytes: &[u8]) -> Result<(), Error> {
        let Place::Stream(stream, _) = &mut self.place else { return Ok(()) };
        let written =
            stream.try_write(&std::mem::take(&mut self.opening)).and_then(|()| stream.try_write(bytes));
        written.map_err(|cause| Error::writing_output(&stream.name, &cause))
    }

    pub fn finish(mut self) -> Result<(), Error> {
        self.write_records(self.ending.as_bytes())
    }
}
