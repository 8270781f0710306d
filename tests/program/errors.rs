//! What a caller of the library learns from an error besides its words.

use std::io::{self, Read, Write};

use bnus::{ErrorKind, Konwer, Mode, Options, Position};

const BOOK: &[u8] = b"001  %ab\n200  %aLas\n";

struct Broken;

impl Read for Broken {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        Err(io::ErrorKind::PermissionDenied.into())
    }
}

impl Write for Broken {
    fn write(&mut self, _: &[u8]) -> io::Result<usize> {
        Err(io::ErrorKind::StorageFull.into())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn failure(input: impl Read + Send, change: fn(&mut Options)) -> (ErrorKind, Option<Position>) {
    let mut options = Options::default();
    change(&mut options);
    let error = bnus::convert("in", input, io::sink(), io::sink(), &options).unwrap_err();
    (error.kind(), error.position())
}

#[test]
fn each_cause_has_its_kind() {
    assert_eq!(failure(Broken, |_| {}), (ErrorKind::Reading, None));
    assert_eq!(failure(&b"no record"[..], |_| {}), (ErrorKind::Input, None));
    assert_eq!(failure(BOOK, |options| options.mode = Mode::Marc21), (ErrorKind::WrongMode, None));
    assert_eq!(failure(BOOK, |options| options.koha = Some("A B".into())), (ErrorKind::Options, None));
    assert_eq!(failure(BOOK, |options| options.encoding = Some("x".into())), (ErrorKind::Options, None));
    assert_eq!(
        failure(BOOK, |options| options.output_encoding = Some("x".into())),
        (ErrorKind::Options, None)
    );
    let error = bnus::convert("in", BOOK, Broken, io::sink(), &Options::default()).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Writing);
}

#[test]
fn a_fault_at_one_place_has_its_position() {
    let error = Konwer::parse(b"*\n890 590 a a\n890 590").unwrap_err();
    assert_eq!((error.kind(), error.position()), (ErrorKind::Konwer, Some(Position::Line(3))));
    let damaged = b"<collection>\n<record><leader/><b></record></collection>";
    let found = failure(&damaged[..], |options| options.mode = Mode::Marc21);
    assert_eq!(found, (ErrorKind::Input, Some(Position::Line(2))));
}
