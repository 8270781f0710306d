//! Running the built program in a folder of its own.

// Each test file uses its own part of this.
#![allow(dead_code)]

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub const BNUS: &str = env!("CARGO_BIN_EXE_bnus");

pub fn fixture(name: &str) -> Vec<u8> {
    fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures").join(name)).unwrap()
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(bytes).unwrap();
    packer.finish().unwrap()
}

pub struct Folder(tempfile::TempDir);

#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub output: Vec<u8>,
    pub errors: String,
    pub log: String,
}

impl Run {
    pub fn text(&self) -> &str {
        str::from_utf8(&self.output).unwrap()
    }
}

impl Folder {
    pub fn with(files: &[(&str, &[u8])]) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        for (name, bytes) in files {
            fs::write(folder.path(name), bytes).unwrap();
        }
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub fn text(&self, name: &str) -> String {
        String::from_utf8(self.read(name)).unwrap()
    }

    pub fn names(&self) -> Vec<String> {
        let entries = fs::read_dir(self.0.path()).unwrap();
        let mut names: Vec<_> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// In English, on 14 November 2023, with every stream piped.
    pub fn command(&self, program: impl AsRef<Path>, arguments: &str) -> Command {
        let mut command = Command::new(program.as_ref());
        command.args(["--lang", "en"]).args(arguments.split_whitespace()).current_dir(self.0.path());
        command.env("SOURCE_DATE_EPOCH", "1700000000").env_remove("RUST_LOG");
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn bnus(&self, arguments: &str) -> Run {
        self.piping(arguments, b"")
    }

    pub fn piping(&self, arguments: &str, input: &[u8]) -> Run {
        self.finish(self.command(BNUS, arguments), input)
    }

    pub fn finish(&self, mut command: Command, input: &[u8]) -> Run {
        let mut child = command.spawn().unwrap();
        let mut pipe = child.stdin.take().unwrap();
        let done = std::thread::scope(|scope| {
            // The program may refuse before it reads everything.
            scope.spawn(move || pipe.write_all(input).ok());
            child.wait_with_output().unwrap()
        });
        let log = fs::read_to_string(self.path("mak.log")).unwrap_or_default();
        Run {
            status: done.status.code().unwrap(),
            output: done.stdout,
            errors: String::from_utf8(done.stderr).unwrap(),
            log,
        }
    }
}

/// Converts a file with these bytes to standard output.
pub fn run(arguments: &str, input: &[u8]) -> Run {
    Folder::with(&[("in.txt", input)]).bnus(&format!("{arguments} in.txt -"))
}

/// Runs a case. It writes MAK text, so the profile is `published` unless the arguments say otherwise.
/// A case is written with one sign at the start of each line:
///
/// | | |
/// |---|---|
/// | `$` | arguments |
/// | `k` | a line of KONWER |
/// | `s` | a line of the settings |
/// | `<` | a line of input; a 001 is supplied if there is none |
/// | `>` | a field of the result; for each tag named, exactly these in this order |
/// | `!` | a tag that the result lacks |
/// | `?` | text that the log holds |
/// | `#` | the number of records to check |
/// | `=` | text that the result holds |
/// | `~` | text that no line about a record holds |
#[track_caller]
pub fn check(text: &str) {
    let case = Case::read(text);
    let run = case.run();
    assert_eq!(run.status, 0, "{}", run.errors);

    let fields = case.lines('>');
    for tag in fields.iter().chain(&case.lines('!')).map(|line| tag_of(line)) {
        let wanted: Vec<&str> = fields.iter().copied().filter(|line| tag_of(line) == tag).collect();
        let written: Vec<&str> = run.text().lines().filter(|line| tag_of(line) == tag).collect();
        assert_eq!(written, wanted, "in:\n{}", run.text());
    }
    for count in case.lines('#') {
        assert!(run.errors.contains(&format!(", {count} to check")), "{}{}", run.errors, run.log);
    }
    for text in case.lines('=') {
        assert!(run.text().contains(text), "the result lacks {text:?}:\n{}", run.text());
    }
    for text in case.lines('?') {
        assert!(run.log.contains(text), "the log lacks {text:?}:\n{}", run.log);
    }
    for text in case.lines('~') {
        let is_logged = run.log.lines().any(|line| line.starts_with("record") && line.contains(text));
        assert!(!is_logged, "the log holds {text:?}:\n{}", run.log);
    }
}

fn tag_of(line: &str) -> &str {
    line.split(' ').next().unwrap()
}

/// The lines of a case, each with its sign.
struct Case<'a>(Vec<&'a str>);

impl<'a> Case<'a> {
    const GIVEN: [char; 4] = ['$', 'k', 's', '<'];
    const EXPECTED: [char; 6] = ['>', '!', '?', '#', '=', '~'];

    #[track_caller]
    fn read(text: &'a str) -> Self {
        let lines: Vec<&str> = text.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
        for line in &lines {
            assert!(line.starts_with(Self::GIVEN) || line.starts_with(Self::EXPECTED), "no sign: {line}");
        }
        assert!(lines.iter().any(|line| line.starts_with(Self::EXPECTED)), "the case expects nothing");
        Self(lines)
    }

    /// Those with this sign, without it.
    fn lines(&self, sign: char) -> Vec<&'a str> {
        let signed = self.0.iter().filter_map(|line| line.strip_prefix(sign));
        signed.map(|line| line.strip_prefix(' ').unwrap_or(line)).collect()
    }

    fn run(&self) -> Run {
        let mut input = self.lines('<');
        if !input.iter().any(|line| line.starts_with("001")) {
            input.insert(0, "001 .. %atest");
        }
        let settings = self.lines('s').join("\n");
        let folder = Folder::with(&[
            ("in.txt", (input.join("\n") + "\n").as_bytes()),
            ("KONWER", self.lines('k').join("\n").as_bytes()),
            ("s.toml", settings.as_bytes()),
        ]);
        let mut arguments = self.lines('$').join(" ");
        if !settings.is_empty() {
            arguments += " --settings s.toml";
        }
        folder.bnus(&format!("{arguments} --to mak-spaced --output-encoding utf-8 in.txt -"))
    }
}
