//! Times bnus beside yaz-marcdump, and shows how time and memory grow: `cargo bench`.
//!
//! Memory needs GNU time as `/usr/bin/time`. A tool that is missing is left out.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

const BNUS: &str = env!("CARGO_BIN_EXE_bnus");
const RUNS: usize = 5;

/// A CP852 export of the fixture's records in a seeded order, each with its own id and barcodes, and with lines left out and
/// repeated so that the processor cannot learn the pattern.
fn write_export(path: &Path, records: usize) -> io::Result<()> {
    let mut models: Vec<Vec<Vec<u8>>> = Vec::new();
    for line in include_bytes!("../fixtures/books-cp852.txt").split_inclusive(|&byte| byte == b'\n') {
        match models.last_mut() {
            Some(fields) if line.starts_with(b" ") => {
                fields.last_mut().into_iter().for_each(|field| field.extend(line))
            }
            Some(fields) if !line.starts_with(b"001") => fields.push(line.into()),
            _ => models.push(Vec::new()),
        }
    }
    let mut state: u64 = 2006;
    let mut below = |limit: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 33) as usize % limit
    };
    let mut out = BufWriter::new(File::create(path)?);
    for number in 0..records {
        write!(out, "001  %abgnm %r{} %n{number:07}\r\n", 80 + below(20))?;
        for field in &models[below(models.len())] {
            let times = match &field[..3] {
                b"023" | b"600" | b"700" => below(4),
                b"002" | b"008" | b"200" | b"210" => 1,
                _ => usize::from(below(8) > 0),
            };
            for copy in 0..times {
                match field.strip_suffix(b"\r\n").filter(|_| field.starts_with(b"023")) {
                    Some(start) => {
                        out.write_all(&[start, format!(" %n{number:07}{copy}\r\n").as_bytes()].concat())?
                    }
                    None => out.write_all(field)?,
                }
            }
        }
    }
    out.flush()
}

/// The seconds that a command takes, with standard output in `stdout`, or `None` if it cannot be run.
fn seconds(folder: &Path, command: &[&str], stdout: &str) -> Option<f64> {
    ["out.mrc", "out.xml", "out.txt", "mak.log", stdout]
        .iter()
        .for_each(|old| drop(fs::remove_file(folder.join(old))));
    let (output, start) = (File::create(folder.join(stdout)).ok()?, Instant::now());
    let status = Command::new(command[0])
        .args(&command[1..])
        .current_dir(folder)
        .stdout(output)
        .stderr(Stdio::null())
        .status()
        .ok()?;
    assert!(status.success(), "{command:?} failed");
    Some(start.elapsed().as_secs_f64())
}

fn median(mut values: Vec<f64>) -> Option<f64> {
    values.sort_by(f64::total_cmp);
    values.get(values.len() / 2).copied()
}

/// Each job's name, with the arguments of bnus and of yaz-marcdump.
const JOBS: [(&str, &str, &str); 6] = [
    ("MAK text to ISO 2709", "in.txt out.mrc", "-i line -o marc in.line"),
    ("the same with --koha", "--koha MAIN in.txt out.mrc", "-i line -o marc in.line"),
    ("to MARCXML", "--marc21 in.mrc out.xml", "-o marcxml in.mrc"),
    ("from MARCXML", "--marc21 in.xml out.mrc", "-i marcxml -o marc in.xml"),
    ("--reverse", "--reverse in.mrc out.txt", "in.mrc"),
    ("--unimarc", "--unimarc unimarc.mrc out.mrc", "-o marc unimarc.mrc"),
];

fn command<'a>(program: &'a str, arguments: &'a str) -> Vec<&'a str> {
    [program].into_iter().chain(arguments.split(' ')).collect()
}

/// The UNIMARC fixture in ISO 2709, which no mode of bnus writes, with an id of its own for each record.
fn write_unimarc(path: &Path, records: usize) -> io::Result<()> {
    let text = format!("\n{}", include_str!("../fixtures/unimarc.txt"));
    let (models, mut out) = (text.split("\n001 ").skip(1), BufWriter::new(File::create(path)?));
    for (number, model) in models.cycle().take(records).enumerate() {
        let (mut directory, mut data) = (String::new(), String::new());
        let fields =
            model.lines().skip(1).filter(|line| line.starts_with(|digit: char| digit.is_ascii_digit()));
        let fields =
            fields.map(|line| (&line[..3], line[4..6].replace('.', " ") + &line[6..].replace(" %", "\x1f")));
        for (tag, field) in
            [("001", format!("u{number}"))].into_iter().chain(fields.filter(|field| field.0 >= "010"))
        {
            directory += &format!("{tag}{:04}{:05}", field.len() + 1, data.len());
            data.extend([field.as_str(), "\x1e"]);
        }
        let base = 24 + directory.len() + 1;
        write!(out, "{:05}nam  22{base:05}   450 {directory}\x1e{data}\x1d", base + data.len() + 1)?;
    }
    out.flush()
}

fn compare(folder: &Path) -> io::Result<()> {
    const RECORDS: usize = 100_000;
    write_export(&folder.join("in.txt"), RECORDS)?;
    write_unimarc(&folder.join("unimarc.mrc"), RECORDS)?;
    seconds(folder, &[BNUS, "in.txt", "in.mrc"], "stdout");
    seconds(folder, &[BNUS, "in.txt", "in.xml"], "stdout");
    seconds(folder, &["yaz-marcdump", "in.mrc"], "in.line");
    println!("{RECORDS} records; medians of {RUNS} runs, taken in turn");
    for (name, ours, peer) in JOBS {
        let commands = [command(BNUS, ours), command("yaz-marcdump", peer)];
        let runs: Vec<_> = (0..RUNS)
            .map(|_| commands.each_ref().map(|command| seconds(folder, command, "stdout")))
            .collect();
        let [ours, peer] = [0, 1].map(|side| median(runs.iter().filter_map(|run| run[side]).collect()));
        let ours = ours.ok_or(io::ErrorKind::NotFound)?;
        let beside = peer.map_or("no yaz-marcdump".into(), |peer| {
            format!("yaz-marcdump {peer:.2} s, {:.1} times as long", peer / ours)
        });
        println!("{name}: {ours:.2} s, {:.0} records/s; {beside}", RECORDS as f64 / ours);
    }
    Ok(())
}

fn grow(folder: &Path) -> io::Result<()> {
    fs::write(folder.join("barcodes.toml"), "koha = 'MAIN'\nitems.barcode.from = 'n'\n")?;
    for records in [10_000, 100_000, 1_000_000] {
        write_export(&folder.join("in.txt"), records)?;
        for (name, arguments) in
            [("", "in.txt out.mrc"), (" for Koha, with barcodes", "--settings barcodes.toml in.txt out.mrc")]
        {
            let plain = command(BNUS, arguments);
            let measured = [&["/usr/bin/time", "-f", "%M", "-o", "peak"], &plain[..]].concat();
            let runs = (0..3).filter_map(|_| {
                seconds(folder, &measured, "stdout").or_else(|| seconds(folder, &plain, "stdout"))
            });
            let time = median(runs.collect()).ok_or(io::ErrorKind::NotFound)?;
            let peak =
                fs::read_to_string(folder.join("peak")).ok().and_then(|kib| kib.trim().parse::<f64>().ok());
            let peak = peak.map_or("memory not measured".into(), |kib| format!("{:.1} MiB", kib / 1024.0));
            println!("{records:>9} records{name}: {time:.2} s, {peak}");
        }
    }
    Ok(())
}

fn main() -> io::Result<()> {
    let folder = tempfile::tempdir()?;
    compare(folder.path()).and_then(|()| grow(folder.path()))
}
