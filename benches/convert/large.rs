//! One huge record of each shape, at two sizes. Four times the size should take about four times as long; a step that
//! compares all with all takes sixteen.

use std::fs;
use std::io;
use std::path::Path;

use crate::timing::{BNUS, seconds};

/// Four times this stays within the limit of subfields in a record.
const SMALLER: usize = 7_000;
const MARC_21: &str = "001 .. %ab\nLDR .. %a00000nam+a2200000+i+4500\n245 00 %aLas.\n";
const MARC_BN: &str = "001 .. %ab\n200 1. %aLas\n";
const UNIMARC: &str = "001 .. %ab\n101 0. %apol\n200 1. %aLas\n";
const FOR_KOHA: &str =
    "--koha MAIN --make-barcodes --authorities out.mrk --report out.html --write-headings out.csv";

/// The arguments, the record's start, and what is repeated, with `#` for its number.
#[rustfmt::skip]
const SHAPES: [(&str, &str, &str); 22] = [
    (FOR_KOHA, MARC_BN, "023 .. %s# %oT. #\n"),
    (FOR_KOHA, MARC_BN, "200 1. %aT# %dP#\n530 .. %dQ#\n"),
    (FOR_KOHA, MARC_BN, "210 .. %aM# %d#\n"),
    (FOR_KOHA, MARC_BN, "225 0. %aSeria # %h#\n"),
    (FOR_KOHA, MARC_BN, "226 .. %aPisma # %fJan Kos#\n"),
    (FOR_KOHA, MARC_BN, "230 .. %x# %ot. #\n"),
    (FOR_KOHA, MARC_BN, "600 .. %sKos# Jan\n701 p0 %1Kos# %2Jan\n"),
    (FOR_KOHA, MARC_BN, "600 .. %sKos Jan %f#\n701 p0 %1Kos %2Jan %d#\n"),
    (FOR_KOHA, MARC_BN, "700 p0 %1Kos# %2Jan %pP#\n"),
    ("--fides --split-volumes", MARC_BN, "224 .. %xT. #\n993 .. %oT. #\n"),
    ("--marc21 --koha MAIN --make-barcodes", MARC_21, "952 .. %aMAIN %p1\n"),
    ("--marc21 --koha MAIN", "001 .. %ab\n245 00 %aLas.\n952 .. %p1\n952 .. %p1", " %pq# %xa=#"),
    ("--marc21 --koha MAIN", MARC_21, "020 .. %a#\n920 .. %a#-\n"),
    ("--marc21 --koha MAIN", MARC_21, "650 .4 %6880-# %aT#\n880 .4 %6650-# %aU#\n"),
    ("--marc21 --write-headings out.csv", MARC_21, "700 1. %aKos, Jan %d#-\n"),
    ("--marc21 --to plmet --profile current", MARC_21, "650 .4 %aT#\n700 1. %aKos#, Jan\n"),
    ("--reverse --to mak", MARC_21, "650 .4 %aT#\n"),
    ("--reverse --to mak", MARC_21, "500 .. %aU#\n246 1. %aT#\n"),
    ("--reverse --to mak", MARC_21, "490 1. %aS#\n830 .0 %aS#\n"),
    ("--unimarc", UNIMARC, "225 2. %aS#\n410 .0 %tS#\n"),
    ("--unimarc", UNIMARC, "701 .1 %aKos# %bJan %4070\n"),
    ("--unimarc", UNIMARC, "606 .. %6a# %7ba %aT#\n606 .. %6a# %7ca %aU#\n"),
];

pub fn show(folder: &Path) -> io::Result<()> {
    println!("One record with {SMALLER} repeats, and with four times as many");
    for (arguments, start, repeated) in SHAPES {
        let smaller = least_time(folder, arguments, &record(start, repeated, SMALLER))?;
        let larger = least_time(folder, arguments, &record(start, repeated, 4 * SMALLER))?;
        let mode = arguments.split(' ').next().unwrap_or_default();
        println!(
            "  {:4.1} times as long, {larger:.2} s: {mode} {}",
            larger / smaller,
            repeated.replace('\n', " ")
        );
    }
    Ok(())
}

fn record(start: &str, repeated: &str, repeats: usize) -> String {
    let mut record = String::from(start);
    for number in 1..=repeats {
        record += &repeated.replace('#', &number.to_string());
    }
    record
}

fn least_time(folder: &Path, arguments: &str, record: &str) -> io::Result<f64> {
    fs::write(folder.join("in.txt"), record)?;
    let mut least = f64::MAX;
    for _ in 0..3 {
        least = least.min(seconds(folder, BNUS, &format!("{arguments} in.txt out.xml"))?);
    }
    Ok(least)
}
