//! One file and no output.

use std::fs;

use crate::common::{Folder, fixture};

fn listing(folder: &Folder, name: &str) -> Vec<String> {
    let entries = fs::read_dir(folder.path(name)).unwrap();
    let mut names: Vec<_> = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

fn with_export() -> Folder {
    let folder = Folder::with(&[("KONWER", b"this one is not beside the export")]);
    fs::create_dir(folder.path("Książki")).unwrap();
    fs::write(folder.path("Książki/BAZA.1.TXT"), fixture("books-cp852.txt")).unwrap();
    folder
}

#[test]
fn everything_goes_to_a_new_folder_beside_the_export() {
    let folder = with_export();
    let run = folder.bnus("Książki/BAZA.1.TXT");
    assert_eq!((run.status, folder.names().len()), (0, 2), "{}", run.errors);
    assert_eq!(
        listing(&folder, "Książki/BAZA.1-bnus"),
        [
            "BAZA.1.mrc",
            "authorities.mrc",
            "bnus.toml",
            "headings.csv",
            "mak.log",
            "report.csv",
            "report.html"
        ]
    );
    let last = run.errors.lines().last().unwrap();
    assert!(last.starts_with("Open first: ") && last.ends_with("report.html"), "{last}");
}

#[test]
fn a_second_run_replaces_nothing_and_reads_the_files_beside_the_export() {
    let folder = with_export();
    folder.bnus("Książki/BAZA.1.TXT");
    let (first, settings) =
        (folder.read("Książki/BAZA.1-bnus/BAZA.1.mrc"), folder.text("Książki/BAZA.1-bnus/bnus.toml"));
    fs::write(folder.path("Książki/Bnus.toml.txt"), settings.replace("# koha =", "koha =")).unwrap();
    fs::write(folder.path("Książki/konwer"), "*\n890 591 a a\n").unwrap();
    assert!(folder.bnus("--to mrk Książki/BAZA.1.TXT").errors.contains("Copies: 2 read, 2 items written"));
    assert_eq!(folder.read("Książki/BAZA.1-bnus/BAZA.1.mrc"), first);
    assert!(folder.text("Książki/BAZA.1-bnus-2/BAZA.1.mrk").contains("=591"));
    assert!(!folder.path("Książki/BAZA.1-bnus-2/bnus.toml").exists());
}

#[test]
fn the_mode_comes_from_the_content() {
    for name in ["downloaded.mrk", "unimarc.txt"] {
        let folder = Folder::with(&[("x.dat", &fixture(name))]);
        assert_eq!(folder.bnus("x.dat").status, 0);
        assert_eq!(
            listing(&folder, "x-bnus"),
            ["headings.csv", "mak.log", "report.csv", "report.html", "x.mrc"]
        );
        let result = folder.bnus("--marc21 --to mrk x-bnus/x.mrc -");
        assert_eq!(result.text().matches("=245").count(), result.text().matches("=LDR").count());
    }
}

#[test]
fn a_run_that_fails_leaves_no_folder() {
    let folder = Folder::with(&[("a.txt", b"no record"), ("b.mrk", &fixture("downloaded.mrk"))]);
    assert_eq!([folder.bnus("a.txt").status, folder.bnus("--fides b.mrk").status], [2, 2]);
    assert_eq!(folder.names(), ["a.txt", "b.mrk"]);
}

#[test]
fn a_record_too_long_for_iso_2709_brings_the_whole_catalogue_as_xml() {
    let input = format!("001  %aa\n200  %aLas\n001  %ab\n200  %aPole\n311  %a{}\n", "x".repeat(10_000));
    let folder = Folder::with(&[("x.txt", input.as_bytes())]);
    let run = folder.bnus("x.txt");
    assert!(
        run.status == 0 && run.errors.contains("2 written") && run.errors.contains("as MARCXML"),
        "{}",
        run.errors
    );
    assert!(!folder.path("x-bnus/x.mrc").exists() && !folder.text("x-bnus/mak.log").contains("too-long"));
    assert_eq!(folder.text("x-bnus/x.xml").matches("</record>").count(), 2);
}

#[test]
fn an_output_named_like_a_sheet_is_called_mak_text() {
    let folder = Folder::with(&[("in.txt", &fixture("books.txt"))]);
    assert!(folder.bnus("in.txt out.XLSX").errors.contains("out.XLSX holds MAK text"));
    assert!(!folder.bnus("in.txt out.txt").errors.contains("holds MAK text"));
}
