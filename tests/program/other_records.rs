//! Records that the mode does not convert: authorities, holdings, and those of another cataloguing format.

use crate::common::run;

const BOOK: &str = "=LDR  00000nam a2200000 i 4500\n=001  b1\n=245  00$aLas.\n\n";
const PERSON: &str = "=LDR  00000nz  a2200000n  4500\n=001  a1\n=100  1\\$aKos, Ewa\n\n";
const HOLDINGS: &str = "=LDR  00000nx  a2200000n  4500\n=001  h1\n=852  \\\\$aMAIN\n\n";

#[test]
fn a_file_of_them_is_refused_by_name() {
    for arguments in ["", "--reverse", "--unimarc", "--marc21 --to rdf", "--marc21 --to plmet"] {
        for (file, name) in [(PERSON, "this is an authority file"), (HOLDINGS, "holdings")] {
            let run = run(arguments, file.as_bytes());
            assert!(run.status == 2 && run.errors.contains(name), "{arguments}: {}", run.errors);
        }
    }
}

#[test]
fn one_among_others_is_logged_whole_and_not_written() {
    let (books, stray) = ("001 .. %ab1\n200 01 %aLas\n", "001 .. %ab2\n245 10 %aKos, Ewa\n");
    for (arguments, file, reason) in [
        ("--reverse", [BOOK, PERSON].concat(), "[not-bibliographic]"),
        ("--marc21 --to rdf", [PERSON, BOOK].concat(), "[not-bibliographic]"),
        ("", [books, stray].concat(), "[other-format]"),
    ] {
        let run = run(arguments, file.as_bytes());
        assert!(run.status == 1 && run.text().contains("Las") && !run.text().contains("Kos"), "{arguments}");
        assert!(
            run.log.contains("Kos, Ewa")
                && run.log.contains(reason)
                && run.errors.contains("NOT CONVERTED: 1"),
            "{}",
            run.log
        );
    }
}

#[test]
fn a_change_of_file_format_writes_every_record() {
    for arguments in ["--marc21 --to mrk", "--marc21 --koha MAIN --to mrk"] {
        let run = run(arguments, [PERSON, BOOK, HOLDINGS].concat().as_bytes());
        assert_eq!((run.status, run.text().matches("=LDR").count()), (0, 3));
        assert!(run.text().matches("=942").count() <= 1);
        assert_eq!(run.text().contains("(MAIN)a1"), arguments.contains("koha"));
    }
}
