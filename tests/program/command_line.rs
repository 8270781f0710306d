//! Arguments, questions, the summary and the exit status.

use crate::common::{BNUS, Folder, fixture, run};

fn books() -> Folder {
    Folder::with(&[("in.txt", &fixture("books.txt"))])
}

fn count(folder: &Folder, name: &str, text: &str) -> usize {
    String::from_utf8_lossy(&folder.read(name)).matches(text).count()
}

#[test]
fn the_summary_goes_to_standard_error_and_quiet_drops_it() {
    let run = books().bnus("in.txt out.txt");
    assert!(run.output.is_empty());
    for line in
        ["Records: 5 read, 5 written, 2 to check", "Character set: utf-8", " unmapped ", "Log: mak.log"]
    {
        assert!(run.errors.contains(line), "{line} in {}", run.errors);
    }
    assert_eq!(books().bnus("--quiet in.txt out.txt").errors, "");
    assert!(books().bnus("--verbose --threads 3 in.txt out.txt").errors.contains("threads: 3"));
}

#[test]
fn a_log_line_names_the_record_its_line_the_place_and_the_whole_value() {
    let log = books().bnus("in.txt out.txt").log;
    assert!(
        log.starts_with("file in.txt\nrecord 1 (bgnm94000101), line 7: unmapped 100/p: Świerk Hanna\n"),
        "{log}"
    );
    assert!(log.contains("\ntotal 3 unmapped 810/a\n") && log.contains("\n810 ??? a ?\n"));
}

#[test]
fn strict_makes_any_finding_exit_1() {
    assert_eq!(books().bnus("--strict in.txt out.txt").status, 1);
    assert_eq!(run("--strict", b"001  %aa\n002  %sn %pa\n20001%aLas\n").status, 0);
}

#[test]
fn with_no_arguments_it_asks_the_original_questions() {
    let folder = books();
    let first = folder.piping("", b"in.txt\r\n\"out.txt\"\r\n923\r\n");
    assert!(
        first.errors.starts_with("Podaj nazwę zbioru wejściowego: \nPodaj nazwę zbioru wyjściowego: \n"),
        "{}",
        first.errors
    );
    assert_eq!(count(&folder, "out.txt", "\n923 "), 2);
    assert!(
        folder
            .piping("", b"in.txt\nout.txt\nt\n")
            .errors
            .contains("Taki zbiór istnieje, czy dopisywać (N/T)")
    );
    assert_eq!((count(&folder, "out.txt", "\n923 "), count(&folder, "out.txt", "\n960 ")), (2, 2));
    assert_eq!(folder.piping("", b"in.txt\nout.txt\n960\n").status, 2);
    assert_eq!(count(&folder, "out.txt", "LDR"), 10);
    folder.piping("", b"in.txt\nout.txt\nN\n\n");
    assert_eq!(count(&folder, "out.txt", "LDR"), 5);
}

#[test]
fn append_adds_to_every_format_and_to_the_log() {
    for name in ["o.txt", "o.mrc", "o.xml", "o.mrk"] {
        let folder = books();
        let twice = [fixture("books.txt"), b"\n".into(), fixture("books.txt")].concat();
        folder.piping(&format!("--log other.log - whole-{name}"), &twice);
        folder.bnus(&format!("--append in.txt {name}"));
        let log = folder.bnus(&format!("--append in.txt {name}")).log;
        assert_eq!(folder.read(name), folder.read(&format!("whole-{name}")), "{name}");
        assert_eq!(log.matches("file in.txt").count(), 2);
    }
}

#[test]
fn appended_text_takes_the_look_of_the_file_it_joins() {
    let folder = Folder::with(&[("in.txt", &fixture("books.txt")), ("dos.txt", &fixture("books-cp852.txt"))]);
    let once = folder.bnus("dos.txt -").output;
    std::fs::write(folder.path("out.txt"), [once.trim_ascii_end(), b"\x1a"].concat()).unwrap();
    folder.bnus("--append in.txt out.txt");
    assert_eq!(folder.read("out.txt"), once.repeat(2));
    assert!(folder.bnus("--append --output-encoding utf-8 in.txt out.txt").errors.contains("it is in cp852"));
    assert!(folder.bnus("--append --to iso2709 in.txt out.txt").errors.contains("cannot append"));
}

#[test]
fn appended_records_are_readable_in_the_character_set_of_the_file() {
    let record = "001  %ab2\r\n200 1%aŻółta łódź\r\n";
    let old = "001  %ab1\r\n245 0%aSad\r\n";
    let folder = Folder::with(&[
        ("in.txt", &in_utf16(record, u16::to_le_bytes)),
        ("ascii.txt", old.as_bytes()),
        ("wide.txt", &in_utf16(&format!("{old}\x1a"), u16::to_be_bytes)),
        ("cut.txt", in_utf16(old, u16::to_be_bytes).split_last().unwrap().1),
        ("ascii.xml", b"<?xml version='1.0' encoding='us-ascii'?><collection></collection>"),
    ]);
    let named = folder.bnus("--append --output-encoding utf-16 in.txt ascii.txt");
    assert!(named.status == 2 && named.errors.contains("it is in ascii"), "{}", named.errors);
    for name in ["ascii.txt", "wide.txt"] {
        assert_eq!(folder.bnus(&format!("--append in.txt {name}")).status, 0, "{name}");
        let both = folder.bnus(&format!("--marc21 --to mrk {name} -"));
        assert!(both.text().contains("$aSad") && both.text().contains("$aŻółta łódź"), "{}", both.text());
    }
    for name in ["cut.txt", "ascii.xml"] {
        assert!(folder.bnus(&format!("--append in.txt {name}")).errors.contains("cannot append"), "{name}");
    }
}

fn in_utf16(text: &str, bytes_of: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("\u{feff}{text}").encode_utf16().flat_map(bytes_of).collect()
}

#[test]
fn out_dir_converts_many_and_names_the_one_it_leaves_out() {
    let folder = Folder::with(&[
        ("a.txt", &fixture("books.txt")),
        ("b.txt", &fixture("books-cp852.txt")),
        ("c.txt", b"Notatki"),
    ]);
    assert_eq!(folder.bnus("--to iso2709 --out-dir done a.txt b.txt").status, 0);
    assert_eq!(folder.read("done/a.mrc"), folder.read("done/b.mrc"));
    let run = folder.bnus("--out-dir done c.txt a.txt");
    assert!(
        run.status == 1
            && run.errors.contains("left out: c.txt: no record")
            && run.log.contains("error c.txt"),
        "{run:?}"
    );
    assert_eq!(count(&folder, "done/a.txt", "LDR"), 5);
    assert_eq!(folder.bnus("--out-dir . a.txt").status, 2);
    assert_eq!(folder.bnus("--to mrk --out-dir done a.txt done/a.txt").status, 2);
}

#[test]
fn out_dir_leaves_out_an_input_that_fails_midway() {
    let folder = books();
    let whole = folder.bnus("--to iso2709 in.txt -").output;
    std::fs::write(folder.path("whole.mrc"), &whole).unwrap();
    std::fs::write(folder.path("cut.mrc"), &whole[..400]).unwrap();
    let run = folder.bnus("--marc21 --to iso2709 --out-dir done cut.mrc whole.mrc");
    assert!(run.status == 1 && run.errors.contains("5 read, 5 written"), "{run:?}");
    assert!(run.log.contains("damaged -/-") && run.log.contains("\nerror "), "{}", run.log);
    assert_eq!((folder.read("done/whole.mrc"), folder.path("done/cut.mrc").exists()), (whole, false));
}

#[test]
fn append_refuses_another_marc_format_or_namespace() {
    let folder = Folder::with(&[("in.txt", &fixture("books.txt")), ("bn.txt", &fixture("books.txt"))]);
    assert!(folder.bnus("--append in.txt bn.txt").errors.contains("cannot append"));
    let append = |namespace: &str| {
        folder.bnus(&format!("--append --to plmet --plmet-namespace {namespace} in.txt p.xml")).status
    };
    assert_eq!(["urn:a", "urn:a", "urn:b"].map(append), [0, 0, 2]);
}

#[test]
fn a_huge_001_is_cut_in_each_line_of_the_log() {
    let input = format!("001 .. %a{}\n200 1. %aLas\n890 .. %aa\n", "ż".repeat(5000));
    let log = Folder::with(&[("in.txt", input.as_bytes())]).bnus("in.txt out.xml").log;
    assert!(log.contains(&format!("record 1 ({}), line 3", "ż".repeat(100))), "{log}");
}

#[test]
fn the_name_of_an_original_program_sets_the_mode() {
    for (name, input, sign) in [
        ("BNUSCZ.EXE", "serials.txt", "%ds"),
        ("bnusf.exe", "fides.txt", "930 .."),
        ("Usbn.exe", "downloaded.mrk", "%tzw"),
    ] {
        let folder = Folder::with(&[("in.txt", &fixture(input))]);
        // A link beside the program needs no copy, which another test's child could hold open.
        let links = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
        std::fs::hard_link(BNUS, links.path().join(name)).unwrap();
        assert!(
            folder.finish(folder.command(links.path().join(name), "in.txt -"), b"").text().contains(sign),
            "{name}"
        );
    }
}

#[test]
fn the_wrong_mode_is_refused_with_the_right_flag() {
    let unimarc = b"001 .. %a1\n101 0. %acze\n200 1. %aCesta\n".to_vec();
    for (mode, input, advice) in [
        ("", fixture("downloaded.mrk"), "this is MARC 21: use --reverse or --marc21"),
        ("--unimarc", fixture("downloaded.mrk"), "this is MARC 21"),
        ("--reverse", fixture("books.txt"), "this is MARC BN"),
        ("--marc21", fixture("books.txt"), "this is MARC BN"),
        ("--fides", unimarc, "this is UNIMARC: use --unimarc"),
    ] {
        let run = run(mode, &input);
        assert!(
            run.status == 2 && run.output.is_empty() && run.errors.contains(&format!("in.txt: {advice}")),
            "{mode}: {}",
            run.errors
        );
    }
}

#[test]
fn a_mistake_is_named_and_nothing_is_written() {
    for (arguments, message) in [
        ("missing.txt out.txt", "cannot read missing.txt: no such file"),
        (". out.txt", "this is a folder"),
        ("in.txt no/out.txt", "cannot write no/out.txt"),
        ("in.txt a.txt b.txt", "name one input and at most one output"),
        ("--konwer missing in.txt out.txt", "cannot read missing"),
        ("--encoding klingon in.txt out.txt", "unknown character set \"klingon\""),
        ("--output-encoding cp852 in.txt out.mrc", "always UTF-8"),
        ("--output-encoding marc-8 in.txt out.txt", "MAK text cannot be written in marc-8"),
        ("--copies 5 in.txt out.txt", "only: 960, 923"),
        ("--threads 0 in.txt out.txt", "does not take \"0\""),
        ("--seria in.txt out.txt", "did you mean --serial?"),
        ("--serial --fides in.txt out.txt", "cannot be used with"),
        ("--report - in.txt out.txt", "--report needs a file name"),
        ("--unimarc --authorities a.mrc in.txt out.txt", "--authorities needs MARC BN"),
        ("missing.txt", "cannot read missing.txt: no such file"),
        ("--koha MAIN --copies 852 in.txt out.mrc", "cannot be used with"),
        ("--koha MAIN --profile published in.txt out.mrc", "cannot be made with --profile published"),
        ("--koha MAIN in.txt out.rdf", "cannot be made with"),
        ("--koha ABCDEFGHIJK in.txt out.mrc", "Koha cannot hold the code"),
        ("--koha ABCDEFGHIJK in.txt", "Koha cannot hold the code"),
        ("--settings missing in.txt out.mrc", "cannot read missing"),
        ("--file-per-record in.txt -", "needs the name of a folder"),
        ("in.txt out.mrc.gz", "does not write it"),
    ] {
        let folder = books();
        let run = folder.bnus(arguments);
        assert!(run.status == 2 && run.errors.contains(message), "{arguments}: {}", run.errors);
        assert_eq!(folder.names(), ["in.txt"], "{arguments}");
    }
    assert!(
        run("--reverse --to iso2709", &fixture("downloaded.mrk"))
            .errors
            .contains("--reverse writes MAK text")
    );
}

#[test]
fn no_konwer_ignores_the_file_in_the_folder() {
    let folder = Folder::with(&[("in.txt", &fixture("books.txt")), ("KONWER", b"*\n890 590 a\n")]);
    assert!(folder.bnus("in.txt -").errors.contains("KONWER: line 2: an odd number"));
    assert_eq!(folder.bnus("--no-konwer in.txt -").status, 0);
}

#[test]
fn help_the_man_page_and_completions_know_the_same_flags() {
    let help = books().bnus("--help");
    assert!(
        help.text().find("Examples:") < help.text().find("Usage:") && help.text().contains("Proof-reading:")
    );
    let flags: Vec<&str> = help
        .text()
        .split([' ', '\n'])
        .filter(|word| word.starts_with("--"))
        .map(|word| word.trim_end_matches([')', ',']))
        .collect();
    let (man, completions) = (books().bnus("--man"), books().bnus("--completions bash"));
    assert!(flags.len() > 30);
    for flag in flags {
        assert!(man.text().replace('\\', "").contains(flag) && completions.text().contains(flag), "{flag}");
        assert!(include_str!("../../docs/command-line.md").contains(flag), "{flag} is not in the docs");
    }
}
