//! Runs the commands that the manual shows in `console` blocks, and compares what they print.

use std::fs;
use std::path::Path;

#[test]
fn the_commands_in_the_manual_print_what_it_shows() {
    // trycmd runs a page's commands in the folder `PAGE.in`, so each page gets one with the fixtures.
    let (root, scratch) = (Path::new(env!("CARGO_MANIFEST_DIR")), tempfile::tempdir().unwrap());
    let entries = |folder: &str| fs::read_dir(root.join(folder)).unwrap().map(|entry| entry.unwrap().path());
    let cases = trycmd::TestCases::new();
    cases.register_bin("bnus", Path::new(env!("CARGO_BIN_EXE_bnus")));
    cases.env("SOURCE_DATE_EPOCH", "1700000000");
    let mut commands = 0;
    for page in entries("docs")
        .chain(entries(""))
        .filter(|path| path.extension().is_some_and(|extension| extension == "md"))
    {
        let (text, copy) =
            (fs::read_to_string(&page).unwrap(), scratch.path().join(page.file_name().unwrap()));
        commands += text.matches("\n$ bnus ").count();
        // The program may speak the language of the system, which no variable sets on Windows.
        let flag = if page.ends_with("README.pl.md") { "\n$ bnus --lang pl " } else { "\n$ bnus --lang en " };
        fs::write(&copy, text.replace("\n$ bnus ", flag)).unwrap();
        let folder = copy.with_extension("in");
        fs::create_dir_all(folder.join("fixtures")).unwrap();
        for fixture in entries("fixtures") {
            fs::copy(&fixture, folder.join("fixtures").join(fixture.file_name().unwrap())).unwrap();
        }
        fs::copy(root.join("KONWER.example"), folder.join("KONWER.example")).unwrap();
        cases.case(copy);
    }
    assert!(commands > 10, "only {commands} commands were found");
    cases.run();
}

#[test]
fn every_link_in_the_manual_leads_to_a_file() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let pages = fs::read_dir(root.join("docs"))
        .unwrap()
        .chain(fs::read_dir(root).unwrap())
        .map(|entry| entry.unwrap().path());
    for page in pages.filter(|path| path.extension().is_some_and(|extension| extension == "md")) {
        for link in fs::read_to_string(&page)
            .unwrap()
            .split("](")
            .skip(1)
            .filter_map(|rest| rest.split([')', '#']).next())
        {
            assert!(
                link.contains("://") || page.with_file_name(link).exists() || link.is_empty(),
                "{}: {link}",
                page.display()
            );
        }
    }
}
