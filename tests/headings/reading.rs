//! The sheet as spreadsheets save it, and its mistakes.

use bnus::{ErrorKind, HeadingSheet, Lang, Position};

use crate::{base, convert};

#[test]
fn it_is_read_however_it_was_saved() {
    let utf16 =
        |text: &str| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>();
    let ansi = |text: &str| encoding_rs::WINDOWS_1250.encode(text).0.into_owned();
    for bytes in [
        "\u{feff}decision,kind,from,to\r\nyes,body,\"%aKoło, Łódź\",%aKoło Leśne\r\n".into(),
        ansi("Hasła;;\r\n\r\nUwagi;DECYZJA;Rodzaj;z;na\r\n;;;;\r\nok;T ;CIAŁO; %a Koło, Łódź.;%aKoło Leśne"),
        utf16("to\tfrom\tkind\tdecision\r\n%aKoło Leśne\tKoło, Łódź\tbody\ty\r\n"),
        "sep=;\rtak;ciało;%aKoło, Ło\u{301}dz\u{301};%aKoło Leśne\rdecyzja;rodzaj;z;na\r".into(),
    ] {
        let sheet = HeadingSheet::parse(&bytes).unwrap();
        let (output, _) = convert(&base(&["710 2\\$aKoło, Łódź"]), sheet);
        assert!(output.contains("$aKoło Leśne"), "{}", String::from_utf8_lossy(&bytes));
    }
}

#[test]
fn what_it_writes_it_reads_back_in_either_language() {
    let input = base(&[
        "650 \\4$a100%owy; \"sok\"|245 00$a=1+1",
        "650 \\4$a100%owy \"sok\"",
        "650 \\4$a100%owy \"sok\"",
    ]);
    let sheet =
        bnus::survey_headings([("in", input.as_bytes())], &crate::options(HeadingSheet::default())).unwrap();
    for lang in [Lang::English, Lang::Polish] {
        let csv = sheet.to_csv(lang);
        assert!(
            csv.starts_with("\u{feff}".as_bytes()) && String::from_utf8_lossy(&csv).contains("\"'=1+1\"")
        );
        let (output, _) = convert(&input, HeadingSheet::parse(&csv).unwrap());
        assert_eq!(output.matches("$a100%owy \"sok\"").count(), 3);
    }
}

#[test]
fn a_mistake_is_named_by_its_row_in_both_languages() {
    for (row, english, polish) in [
        ("może;person;%aLis;%aSowa", "is no decision", "nie jest decyzją"),
        ("no;place;%aLis;%aSowa", "is no kind", "nie jest rodzajem"),
        ("yes;person;%aGil, Jan;%aGil, J.", "closes a circle", "zamyka pętlę"),
        ("yes;person;%aGil, J.;%aGil, Józef", "by row 3", "według wiersza 3"),
        ("yes;person;%aLis;Sowa", "does not start with %a", "nie zaczyna się od %a"),
        ("yes;person;%aLis;%a %d1950", "does not start with %a", "nie zaczyna się od %a"),
        ("yes;person;%aLis;", "does not start with %a", "nie zaczyna się od %a"),
        ("yes;person;;%aSowa", "is missing", "brakuje hasła"),
        ("yes;person;%aLis;%aSowa %eTł.", "%e is empty or no part", "podpole %e"),
        ("no;person;%aGil, J.;%aGil, Jan", "row 3 says yes", "wiersz 3 mówi tak"),
        ("yes;person;%aLis;%aLis $d(1950- )", "mistyped", "błędnie"),
        ("yes;person;%aLis;%aLis %D(1950- )", "mistyped", "błędnie"),
        ("yes;person;%aLis;%aLis %aEwa", "repeated", "powtórzone"),
        ("yes;person;%aPena;%aPe?a", "lost a letter", "zginęła litera"),
    ] {
        // A title of two lines is one row, and an empty line is one too.
        let text =
            format!("\"Hasła\nwersja 2\"\ndecision;kind;from;to\nyes;person;%aGil, J.;%aGil, Jan\n\n{row}\n");
        let error = HeadingSheet::parse(text.as_bytes()).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::HeadingSheet);
        let Some(Position::Line(number)) = error.position() else { panic!("{row}") };
        assert!(number == 5 || english == "closes a circle" && number == 3, "{error}");
        assert!(error.message(Lang::English).contains(english), "{error}");
        assert!(error.message(Lang::Polish).contains(polish), "{error}");
    }
}

#[test]
fn a_doubtful_date_is_no_lost_letter() {
    assert!(HeadingSheet::parse(b"decision;kind;from;to\nyes;person;%aLis;%aLis %d(?-1950)").is_ok());
}

#[test]
fn a_file_that_is_no_sheet_or_swallows_rows_is_refused() {
    for (text, cause) in [
        ("", "no row has the headers"),
        ("yes;person;%aLis;%aSowa", "no row has the headers"),
        ("decision;kind;from;to\nno;person;%aA;%aB;\"tytuł\nyes;person;%aLis;%aSowa", "not closed"),
    ] {
        let error = HeadingSheet::parse(text.as_bytes()).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
}
