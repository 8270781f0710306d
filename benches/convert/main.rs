//! Times bnus beside yaz-marcdump, and shows how time and memory grow: `cargo bench`.
//!
//! `cargo bench -- compare`, `grow` or `large` runs one part. Memory needs GNU time as `/usr/bin/time`. A tool that
//! is missing is left out.

mod inputs;
mod large;
mod timing;

use std::fs;
use std::io;
use std::path::Path;

use timing::{BNUS, measure, median, seconds};

/// Each job's name, with the arguments of bnus and of yaz-marcdump.
const JOBS: [(&str, &str, &str); 7] = [
    ("MAK text to MAK text", "in.txt out.txt", "-i line -o marc in.line"),
    ("MAK text to ISO 2709", "in.txt out.mrc", "-i line -o marc in.line"),
    ("the same with --koha", "--koha MAIN in.txt out.mrc", "-i line -o marc in.line"),
    ("to MARCXML", "--marc21 in.mrc out.xml", "-o marcxml in.mrc"),
    ("from MARCXML", "--marc21 in.xml out.mrc", "-i marcxml -o marc in.xml"),
    ("--reverse", "--reverse in.mrc out.txt", "in.mrc"),
    ("--unimarc", "--unimarc unimarc.mrc out.mrc", "-o marc unimarc.mrc"),
];

/// The first is the plain run, with which the others are compared.
const GROWING: [(&str, &str); 4] = [
    ("plain", "in.txt out.mrc"),
    ("for Koha, with barcodes", "--settings barcodes.toml in.txt out.mrc"),
    ("--headings", "--headings decided.csv in.txt out.mrc"),
    ("--write-headings", "--write-headings out.csv in.txt out.mrc"),
];

fn compare(folder: &Path) -> io::Result<()> {
    const RECORDS: usize = 100_000;
    const PAIRS: usize = 5;
    inputs::write_export(&folder.join("in.txt"), RECORDS)?;
    inputs::write_unimarc(&folder.join("unimarc.mrc"), RECORDS)?;
    seconds(folder, BNUS, "in.txt in.mrc")?;
    seconds(folder, BNUS, "in.txt in.xml")?;
    if seconds(folder, "yaz-marcdump", "in.mrc").is_ok() {
        fs::rename(folder.join("out.stdout"), folder.join("in.line"))?;
    }
    println!("{RECORDS} records; medians of {PAIRS} pairs of runs");
    for (name, own_arguments, peers_arguments) in JOBS {
        let mut times = Vec::new();
        let mut ratios = Vec::new();
        for _ in 0..PAIRS {
            let time = seconds(folder, BNUS, own_arguments)?;
            times.push(time);
            if let Ok(peers_time) = seconds(folder, "yaz-marcdump", peers_arguments) {
                ratios.push(peers_time / time);
            }
        }
        let time = median(times);
        print!("{name}: {time:.2} s, {:.0} records/s", RECORDS as f64 / time);
        if ratios.is_empty() {
            println!("; no yaz-marcdump");
        } else {
            println!("; {:.1} times as fast as yaz-marcdump", median(ratios));
        }
    }
    Ok(())
}

fn grow(folder: &Path) -> io::Result<()> {
    fs::write(folder.join("barcodes.toml"), "koha = 'MAIN'\nitems.barcode.from = 'n'\n")?;
    for records in [100_000, 1_000_000] {
        inputs::write_export(&folder.join("in.txt"), records)?;
        seconds(folder, BNUS, "--write-headings out.csv in.txt out.mrc")?;
        fs::rename(folder.join("out.csv"), folder.join("decided.csv"))?;
        let rows = fs::read_to_string(folder.join("decided.csv"))?.lines().count() - 1;
        println!("{records} records, whose sheet of headings has {rows} rows");
        let mut plain_time = None;
        for (name, arguments) in GROWING {
            let cost = measure(folder, arguments)?;
            let ratio = cost.seconds / *plain_time.get_or_insert(cost.seconds);
            println!("  {name}: {cost}; {ratio:.1} times a plain run");
        }
    }
    Ok(())
}

type Part = fn(&Path) -> io::Result<()>;

fn main() -> io::Result<()> {
    let named: Vec<String> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let parts: [(&str, Part); 3] = [("compare", compare), ("grow", grow), ("large", large::show)];
    for (name, part) in parts {
        if named.is_empty() || named.iter().any(|word| word == name) {
            part(tempfile::tempdir()?.path())?;
        }
    }
    Ok(())
}
