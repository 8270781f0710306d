//! The declaration, the leader, the file and the record, weighed together.

use crate::common::{BNUS, Folder, run};
use crate::samples::*;

const POLISH: [&str; 3] = ["Wędrówki po Żuławach", "Gdańskie źródła", "Świątki łemkowskie"];

fn polish_records(set: &str) -> Vec<u8> {
    POLISH.iter().flat_map(|title| iso_titled(' ', &encode(title, set))).collect()
}

#[test]
fn each_set_is_found_and_can_be_named() {
    for (set, title) in [
        ("iso-6937", "Gęsi znad Wiązownicy i Łyny"),
        ("iso-5426", "Gęsi znad Wiązownicy i Łyny"),
        ("marc-8", "Mañana en la montaña de Logroño"),
        ("cp1252", "Là où naît la rivière"),
        ("cp1251", "Записки старого лесника"),
        ("cp866", "Записки старого лесника"),
        ("koi8-r", "Записки старого лесника"),
    ] {
        let input = iso_titled(' ', &encode(title, set));
        assert_titles(&input, &[title], &[]);
        for option in [String::new(), format!("--encoding {set}")] {
            let run = run(&format!("--marc21 --to mrk {option}"), &input);
            assert!(run.text().contains(title) && run.errors.contains(&format!("set: {set}\n")), "{run:?}");
        }
    }
}

#[test]
fn a_record_whose_bytes_fit_two_sets_says_so() {
    let read = read(&[iso_titled(' ', b"Las"), iso_titled(' ', b"La for\xeat")].concat());
    assert_eq!(read.findings(), ["2 unsure-charset"]);
    assert!(read.log.contains("cp1250, cp1252") && read.log.contains("--encoding"), "{}", read.log);
}

#[test]
fn text_in_a_set_that_is_not_looked_for_is_flagged() {
    for (set, title) in [
        ("windows-1253", "Ιστορία της αρχαίας ποίησης"),
        ("windows-1255", "תולדות היהודים בפולין"),
        ("windows-1256", "تاريخ الأدب العربي"),
    ] {
        assert!(
            read(&iso_titled(' ', &encode(title, set))).findings().contains(&"1 unsure-charset".into()),
            "{set}"
        );
    }
}

#[test]
fn capitals_that_are_utf8_by_chance_are_read_in_their_own_set() {
    for title in ["PÓŁWYSEP", "MĘŻCZYZNA", "RÓŻA", "SOUTĚŽ"] {
        let bytes = encode(title, "cp1250");
        assert!(str::from_utf8(&bytes).is_ok());
        let titles = [&POLISH[..], &[title]].concat();
        assert_titles(&[polish_records("cp1250"), iso_titled(' ', &bytes)].concat(), &titles, &[]);
        assert_titles(&declared("windows-1250", &xml_titled(&bytes, "")), &[title], &[]);
        let late = read(&[polish_records("utf-8"), iso_titled(' ', &bytes)].concat());
        assert!(late.findings().iter().any(|finding| finding.ends_with("-charset")), "{late:?}");
    }
}

#[test]
fn one_bad_byte_leaves_a_record_utf8() {
    for (bytes, title) in [(&b"\xc5\xbbuk i caf\xe9"[..], "Żuk i caf\u{fffd}"), (b"Wi\xc4", "Wi\u{fffd}")] {
        let read = read(&[polish_records("utf-8"), iso_titled('a', bytes)].concat());
        assert_eq!((read.titles()[3], &read.findings()[0][..]), (title, "4 undecodable"));
    }
}

#[test]
fn an_escape_settles_marc_8() {
    let records = [
        polish_records("cp1250"),
        iso_titled(' ', b"\x1b(NtO\x1b(B\xe6\x1b(NI\x1b(B"),
        iso_titled(' ', b"\x1b)N\xec\xc5\xd3 \xc9 \xcc\xd5\xc7"),
    ];
    assert_titles(&records.concat(), &[&POLISH[..], &["Той", "Лес и луг"]].concat(), &[]);
    assert_titles(&records[2], &["Лес и луг"], &[]);
}

#[test]
fn a_record_in_another_set_than_its_file_is_judged_again_however_late() {
    let (filler, late) = (polish_records("cp1250").repeat(25_000), "Różne wędrówki Józefa");
    assert!(filler.len() > 4 << 20);
    let records = [filler, iso_titled(' ', &encode(late, "marc-8")), iso_titled(' ', &encode(late, "cp852"))];
    let read = read(&records.concat());
    assert_eq!(
        (&read.titles()[75_000..], read.findings()),
        (&[late; 2][..], vec!["75002 other-charset".into()])
    );
    assert!(read.log.contains("charset -/-: cp852, cp1250"), "{}", read.log);
}

#[test]
fn two_mak_exports_joined_into_one_file_keep_their_letters() {
    let export = |set| POLISH.iter().flat_map(|title| mak_titled(&encode(title, set))).collect::<Vec<u8>>();
    let read =
        read(&[export("cp852"), export("cp852"), mak_titled(&encode("Błękitna łąka", "mazovia"))].concat());
    assert_eq!(read.titles()[6], "Błękitna łąka");
    assert!(read.findings().contains(&"7 other-charset".into()), "{}", read.log);
}

#[test]
fn an_xml_declaration_is_followed_unless_the_file_contradicts_it() {
    for (name, set, title) in [
        ("IBM850", "cp850", "Ørsted"),
        ("windows-1253", "windows-1253", "Ιστορία της ποίησης"),
        ("ISO-8859-1", "cp1252", "La forêt"),
        ("Windows1250", "cp1250", "Ręce"),
        ("MARC-8", "marc-8", POLISH[0]),
        ("ISO-8859-1", "utf-8", POLISH[0]),
        ("ISO-8859-1", "cp1250", POLISH[2]),
        ("UTF-8", "cp1250", POLISH[2]),
        ("utf-16", "utf-8", POLISH[0]),
    ] {
        assert_titles(&declared(name, &xml_titled(&encode(title, set), "")), &[title], &[]);
    }
}

#[test]
fn an_unknown_declaration_is_refused_by_name_unless_the_set_is_named() {
    let input = declared("EBCDIC-PL", &xml_titled(b"Las", ""));
    let refused = run("--marc21", &input);
    assert!(
        refused.status == 2
            && refused.errors.contains("in.txt: the XML declaration names the character set \"EBCDIC-PL\"")
    );
    assert_eq!(run("--marc21 --encoding cp1250", &input).status, 0);
}

#[test]
fn marc_8_is_the_same_in_mrk_as_in_iso_2709() {
    for (bytes, title) in [
        (&b"Wis&#x0142;a &#x2013; &#x0024;5"[..], "Wisła – {dollar}5"),
        (b"\xa1\xe2od\xe2z \xe2&#x03b1;", "Łódź ά"),
        (b"\x1b(NlES\x1b(B", "Лес"),
    ] {
        assert_titles(&iso_titled(' ', bytes), &[title], &[]);
        assert_titles(&mrk_titled(' ', bytes), &[title], &[]);
    }
    assert_titles(&mrk_titled('a', b"&#x0142;"), &["&#x0142;"], &[]);
}

#[test]
fn text_garbled_before_it_came_is_flagged_and_left() {
    for title in ["Caf©♭ Nowa", "KrakĂłw", "Ð›ÐµÑ\u{81}", "Ge\u{31b}si"] {
        assert_eq!(read(&iso_titled('a', title.as_bytes())).findings(), ["1 misdecoded"], "{title}");
    }
}

#[test]
fn a_missing_temporary_folder_is_named() {
    let folder = Folder::with(&[]);
    let mut command = folder.command(BNUS, "- out.mrc");
    command.envs(["TMPDIR", "TMP"].map(|name| (name, folder.path("gone"))));
    let run = folder.finish(command, "001  %aa\r\n200  %aLas i pole\r\n".repeat(200_000).as_bytes());
    assert!(
        run.status == 2 && run.errors.contains("temporary folder") && run.errors.contains("gone"),
        "{run:?}"
    );
}
