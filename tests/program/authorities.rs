//! `--authorities`.

use crate::common::Folder;

const PEOPLE: &str = "001 .. %aa1\n100 pp %1Kos %2Ewa %d1950- %pSzpak Janina %kE. K.\n200 01 %aLas\n\
    001 .. %aa2\n200 01 %aRzeka\n700 pp %1Kos %2Ewa %d1950- %vtł %pSzpak Janina %wWilga Ewa %pSpectator\n700 p0 %1Bór %2Jan\n";

#[test]
fn a_person_gets_one_record_with_every_form_from_the_file() {
    let folder = Folder::with(&[("in.txt", PEOPLE.as_bytes())]);
    let run = folder.bnus("--authorities people.mrk in.txt out.txt");
    let people = folder.text("people.mrk");
    let lines: Vec<&str> = people.trim_end().lines().collect();
    assert_eq!((&lines[0][11..18], &lines[0][23..]), ("nz  a22", "o  4500"));
    assert_eq!(
        lines[2..],
        [
            r"=008  231114nn\azznnaabn\\\\\\\\\\|a\aac\\\\\u",
            r"=100  1\$aKos, Ewa$d(1950- )",
            r"=400  0\$aE. K.",
            r"=400  0\$aSpectator",
            r"=400  1\$aSzpak, Janina",
            r"=400  1\$aWilga, Ewa",
            r"=670  \\$aLas (a1) :$b(E. K. ; Szpak Janina)",
            r"=670  \\$aRzeka (a2) :$b(Spectator ; Wilga Ewa)",
        ]
    );
    assert!(!run.log.contains("unmapped") && run.errors.contains("Authority records: 1 in people.mrk"));
}

#[test]
fn the_extension_chooses_their_format() {
    let folder = Folder::with(&[("in.txt", PEOPLE.as_bytes())]);
    for (name, sign) in [
        ("p.mrc", "\x1faSzpak, Janina"),
        ("p.xml", ">Szpak, Janina</subfield>"),
        ("p.txt", "400 1. %aSzpak, Janina"),
    ] {
        folder.bnus(&format!("--authorities {name} in.txt out.mrc"));
        assert!(folder.text(name).contains(sign), "{name}");
    }
}

#[test]
fn a_form_with_no_name_beside_it_stays_unmapped() {
    let folder = Folder::with(&[("in.txt", b"001 .. %aa\n700 .. %pSzpak\n")]);
    assert!(folder.bnus("--authorities p.mrk in.txt -").log.contains("unmapped 700/p: Szpak"));
}

#[test]
fn a_letter_that_their_file_cannot_hold_is_logged() {
    let folder = Folder::with(&[("in.txt", "001 .. %aa\n100 p0 %1Kos %pСкворец\n".as_bytes())]);
    let log = folder.bnus("--output-encoding cp852 --authorities p.txt in.txt out.txt").log;
    assert!(log.contains("file p.txt\nrecord 1 (bnus") && log.contains("charset 400/a: Скворец"), "{log}");
}

#[test]
fn a_closing_full_stop_makes_no_second_person() {
    let input =
        b"001 .. %aa\n100 p0 %1Kot %2Adam. %d1900-1950. %pLis\n700 p0 %1Kot %2Adam %d1900-1950 %pPies\n";
    let folder = Folder::with(&[("in.txt", input)]);
    assert!(folder.bnus("--authorities p.mrk in.txt -").errors.contains("Authority records: 1 "));
}

#[test]
fn a_person_is_not_appended_twice_and_keeps_every_name() {
    let later = "001 .. %ab9\n100 pp %1Kos %2Ewa %pSowa Ida\n200 01 %aPole\n700 pp %1Gil %2Jan %pWrona\n";
    for arguments in ["p.mrk", "p.xml", "p.mrc", "p.txt", "p.mrc --koha MAIN"] {
        let folder = Folder::with(&[
            ("a.txt", b"001 .. %ab1\n100 pp %1Kos %2Ewa %pPuszczyk Jan\n200 01 %aLas\n"),
            ("b.txt", later.as_bytes()),
        ]);
        let name = arguments.split(' ').next().unwrap();
        let append = |input: &str| folder.bnus(&format!("--append --authorities {arguments} {input} -"));
        append("a.txt");
        let first = folder.read(name);
        assert!(append("a.txt").errors.contains("Authority records: 0 in"));
        assert_eq!(folder.read(name), first, "{arguments}");
        assert!(append("b.txt").errors.contains("Authority records: 1 in"));
        let people = folder.bnus(&format!("--marc21 --to mrk {name} -"));
        let names: Vec<_> = people
            .text()
            .lines()
            .filter(|line| line.starts_with("=100") || line.starts_with("=400"))
            .map(|line| &line[10..])
            .collect();
        assert_eq!(names, ["Kos, Ewa", "Puszczyk, Jan", "Sowa, Ida", "Gil, Jan", "Wrona"], "{arguments}");
    }
}

#[test]
fn position_29_says_whether_there_are_references() {
    for (other_form, code) in [("Sowa Ida", "a"), ("Kos Ewa", "n")] {
        let folder =
            Folder::with(&[("in.txt", format!("001  %ab\n100pp%1Kos %2Ewa %p{other_form}\n").as_bytes())]);
        folder.bnus("--authorities p.mrk in.txt -");
        assert_eq!(&folder.text("p.mrk").split("=008  ").nth(1).unwrap()[29..30], code);
    }
}

#[test]
fn for_koha_the_id_is_in_035_alone() {
    let folder = Folder::with(&[("in.txt", PEOPLE.as_bytes())]);
    folder.bnus("--koha MAIN --authorities p.mrk in.txt out.mrc");
    let people = folder.text("p.mrk");
    assert!(people.contains("=035  \\\\$a(MAIN)bnus") && !people.contains("=001"), "{people}");
}

#[test]
fn the_current_pass_leaves_them_as_they_are() {
    let folder = Folder::with(&[("in.txt", PEOPLE.as_bytes())]);
    folder.bnus("--authorities p.mrc in.txt out.mrc");
    assert_eq!(folder.bnus("--marc21 --profile current --to iso2709 p.mrc -").output, folder.read("p.mrc"));
}
