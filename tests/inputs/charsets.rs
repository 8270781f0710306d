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
        ("cp1255", "תולדות היהודים בפולין"),
        ("cp1257", "Žemaičių dainos ir jų kūrėjai"),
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
    assert!(["cp1250", "cp1252", "--encoding"].iter().all(|word| read.log.contains(word)), "{}", read.log);
}

#[test]
fn text_in_a_set_that_is_not_looked_for_is_flagged() {
    for (set, title) in
        [("windows-1253", "Ιστορία της αρχαίας ποίησης"), ("windows-1256", "تاريخ الأدب العربي")]
    {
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
    let read = read(
        &[export("cp852"), export("cp852"), mak_titled(&encode("Błękitna łąka nad Wisłą", "mazovia"))]
            .concat(),
    );
    assert_eq!(read.titles()[6], "Błękitna łąka nad Wisłą");
    assert!(read.findings().contains(&"7 other-charset".into()), "{}", read.log);
}

#[test]
fn one_or_two_words_do_not_take_a_record_out_of_its_file_s_set() {
    let read =
        read(&[polish_records("cp1250"), iso_titled(' ', &encode("Żółw i wąż", "iso-8859-2"))].concat());
    assert_eq!(read.titles()[3], "Żółw i w±ż");
    assert!(read.findings().contains(&"4 unsure-charset".into()), "{}", read.log);
}

#[test]
fn a_declaration_stands_if_the_bytes_decode_in_it() {
    for (name, set, title) in [
        ("IBM850", "cp850", "Ørsted"),
        ("windows-1253", "windows-1253", "Ιστορία της ποίησης"),
        ("ISO-8859-1", "cp1252", "La forêt"),
        ("Windows1250", "cp1250", "Ręce"),
        ("MARC-8", "marc-8", POLISH[0]),
        ("windows-1250", "cp1250", "PAMÄŤ"),
        ("windows-1250", "cp1250", "PÓŁNOC, RÓŻA I KSIĘŻYC"),
        ("UTF-8", "utf-8", "TNFα"),
    ] {
        assert_titles(&declared(name, &xml_titled(&encode(title, set), "")), &[title], &[]);
    }
}

#[test]
fn a_declaration_that_stands_is_doubted_if_another_set_reads_far_better() {
    let input = declared("ISO-8859-1", &xml_titled(&encode("Ręce, gęsi i pamięć", "cp1250"), ""));
    assert_titles(&input, &["Rêce, gêsi i pamiêæ"], &["1 unsure-charset"]);
}

#[test]
fn a_declaration_is_set_aside_and_logged_if_the_bytes_cannot_be_in_it() {
    let title = "Świątki spod Gorlic, Łosia i Żmigrodu";
    for (name, set) in [
        ("UTF-8", "cp1250"),
        ("ISO-8859-2", "cp1250"),
        ("ISO-8859-1", "utf-8"),
        ("utf-16", "utf-8"),
        ("US-ASCII", "utf-8"),
    ] {
        let read =
            read(&declared(name, &[xml_titled(b"Las", ""), xml_titled(&encode(title, set), "")].concat()));
        assert_eq!(read.titles(), ["Las", title]);
        assert_eq!(read.findings(), ["2 wrong-declaration"]);
        assert!(read.log.contains(&format!("{set}, {name}")), "{}", read.log);
    }
}

#[test]
fn a_pair_of_non_sort_marks_decodes_in_an_iso_set_and_one_alone_does_not() {
    let input = declared("ISO-8859-2", &xml_titled(b"\x98The \x9c\xa3\xf3d\xbc", ""));
    assert_titles(&input, &["{U+0098}The {U+009C}Łódź"], &[]);
    let run = run("--marc21 --encoding iso-8859-2", &iso_titled(' ', &encode("Wieś", "cp1250")));
    assert!(run.log.contains("[undecodable]"), "{run:?}");
}

#[test]
fn settings_are_weighed_like_any_file() {
    for (set, shelf) in [
        ("cp1250", "PÓŁKA"),
        ("cp1250", "RÓŻNE"),
        ("cp1250", "KSIĘŻA"),
        ("utf-8", "PÓŁKA"),
        ("utf-8", "Č"),
        ("utf-8", "Ω"),
        ("utf-8", "书"),
        ("utf-8", "№"),
    ] {
        let settings = encode(&format!("koha = 'MAIN'\nitems.location = {{ default = '{shelf}' }}"), set);
        let folder = Folder::with(&[("in.txt", b"001  %ab\n023  %s1\n20000%aLas\n"), ("s.toml", &settings)]);
        let run = folder.bnus("--settings s.toml --to mrk in.txt -");
        assert!(run.text().contains(&format!("$c{shelf}$")), "{shelf} in {set}: {run:?}");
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
