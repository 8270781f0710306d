//! MARC 21 as an old migration or another system left it.

use crate::common::{Run, run};

const LEADER: &str = "00000nam a2200000 i 4500";
const FIXED_DATA: &str = "190305s2019    pl            000 1 pol d";

fn convert(arguments: &str, leader: &str, fixed_data: &str, fields: &str) -> Run {
    run(
        arguments,
        format!("=LDR  {leader}\n=001  m\n=008  {fixed_data}\n=245  00$aLas.\n{fields}").as_bytes(),
    )
}

fn current(leader: &str, fixed_data: &str, fields: &str) -> Run {
    convert("--marc21 --profile current --to mrk", leader, fixed_data, fields)
}

fn field(run: &Run, tag: &str) -> String {
    let start = format!("={tag}  ");
    run.text().lines().find_map(|line| line.strip_prefix(&start)).unwrap().replace('\\', " ")
}

fn with(start: usize, codes: &str) -> String {
    format!("{}{codes}{}", &FIXED_DATA[..start], &FIXED_DATA[start + codes.len()..])
}

#[test]
fn the_signs_of_an_old_migration_are_blanks_and_fill() {
    for (typed, restored) in [
        ("061204s2004++++pl+!!!!!+!!!!+00!+!!pol++", "061204s2004    pl ||||| |||| 00| ||pol  "),
        ("061204s2004----pl------------000-1-pol--", "061204s2004    pl            000 1 pol  "),
        ("061204q19--198-pl------------000-1-pol--", "061204q19uu198upl            000 1 pol  "),
    ] {
        let run = current("-----nam-a22+++++!i-4500", typed, "");
        assert_eq!(field(&run, "008"), restored);
        assert_eq!((&field(&run, "LDR")[5..10], &field(&run, "LDR")[17..]), ("nam a", " i 4500"));
        assert!(run.errors.contains(" 0 to check"), "{}", run.log);
        assert!(convert("--reverse", LEADER, typed, "").text().contains("%bpol"));
    }
}

#[test]
fn a_films_unknown_running_time_keeps_its_hyphens() {
    let run = current("00000ngm a2200000 i 4500", &with(18, "---"), "");
    assert_eq!(&field(&run, "008")[18..21], "---");
}

#[test]
fn countries_in_capitals_are_those_of_the_2006_rules() {
    for (typed, today, back) in [
        ("AU+", "at ", "aus"),
        ("AT ", "au ", "aut"),
        ("ES+", "sp ", "esp"),
        ("GB+", "xxk", "gbr"),
        ("MKD", "xn ", "mkd"),
    ] {
        let run = current(LEADER, &with(15, typed), "");
        assert_eq!(&field(&run, "008")[15..18], today);
        assert!(run.log.contains("[upper-case]") && run.errors.contains(" 0 to check"), "{}", run.log);
        assert!(convert("--reverse", LEADER, &with(15, typed), "").text().contains(&format!("%b{back}")));
    }
    assert!(current(LEADER, &with(15, "EG "), "").errors.contains(" 1 to check"));
    assert!(current(LEADER, &with(15, "NYU"), "").errors.contains(" 0 to check"));
}

#[test]
fn other_codes_in_capitals_are_put_in_lower_case_and_logged() {
    let run = current(
        "00000NAM a2200000 I 4500",
        &with(35, "POL"),
        "=041  0\\$aPOL\n=500  \\\\$AUwaga.\n=999  \\\\$Ax\n",
    );
    assert_eq!(&field(&run, "LDR")[5..8], "nam");
    assert_eq!(field(&run, "008"), FIXED_DATA);
    assert_eq!(
        [field(&run, "041"), field(&run, "500"), field(&run, "999")],
        ["0 $apol", "  $aUwaga.", "  $Ax"]
    );
    assert_eq!(run.log.matches("[upper-case]").count(), 4, "{}", run.log);
    assert!(run.errors.contains(" 0 to check"));
}

#[test]
fn an_impossible_leader_or_date_is_logged() {
    for (leader, fixed_data, fields, reason) in [
        ("00000nam a2200000xi 4500", with(0, ""), "", "[fixed-field]"),
        ("00000nam a2200000 iz4500", with(0, ""), "", "[fixed-field]"),
        (LEADER, with(0, "191305"), "", "[impossible-date]"),
        (LEADER, with(0, "190230"), "", "[impossible-date]"),
        (LEADER, with(0, ""), "=005  20191305000000.0\n", "[impossible-date]"),
        (LEADER, with(7, "2919"), "", "[impossible-year]"),
        (LEADER, with(7, "brak"), "", "[impossible-year]"),
        (LEADER, with(6, "m20191999"), "", "[impossible-year]"),
    ] {
        let run = current(leader, &fixed_data, fields);
        assert!(run.log.contains(reason), "{leader} {fixed_data}: {}", run.log);
    }
    assert!(!current(LEADER, FIXED_DATA, "=005  20200229101500.0\n").log.contains("record 1"));
}

#[test]
fn notes_and_subjects_keep_their_order() {
    let fields = "=700  1\\$aKos\n=651  \\4$aPolska\n=588  \\\\$aA.\n=650  \\4$aSmoki\n=500  \\\\$aB.\n=600  04$aKrak\n";
    for arguments in ["--profile current", "--koha MAIN"] {
        let run = convert(&format!("--marc21 --to mrk {arguments}"), LEADER, FIXED_DATA, fields);
        let tags: Vec<&str> = run.text().lines().filter_map(|line| line.get(1..4)).collect();
        assert!(tags.join(" ").contains("245 588 500 651 650 600 700"), "{tags:?}");
    }
}

#[test]
fn a_space_before_an_isbn_is_ordinary() {
    let run = current(LEADER, FIXED_DATA, "=020  \\\\$a 9788390000015\n");
    assert_eq!(field(&run, "020"), "  $a9788390000015");
    assert!(run.errors.contains(" 0 to check"));
}

#[test]
fn text_with_a_blank_code_joins_the_subfield_before_it() {
    let xml = "<record><leader>00000nam a2200000 i 4500</leader><datafield tag='245' ind1='0' ind2='0'>\
        <subfield code='a'>Las</subfield><subfield code='b'>i pole</subfield></datafield></record>";
    let mut bytes = run("--marc21 --to iso2709", xml.as_bytes()).output;
    let code = bytes.windows(2).position(|pair| pair == b"\x1fb").unwrap() + 1;
    bytes[code] = b' ';
    let run = run("--marc21 --profile current --to mrk", &bytes);
    assert_eq!(field(&run, "245"), "00$aLas i pole.");
    assert!(run.log.contains("[blank-code]"), "{}", run.log);
}

#[test]
fn a_name_that_another_library_left_uninverted_stays() {
    let run = current(LEADER, FIXED_DATA, "=600  14$aLi Taibai\n=600  14$aGil Jan\n");
    assert!(run.text().contains("$aLi Taibai") && run.text().contains("$aGil, Jan"), "{}", run.text());
}

#[test]
fn a_record_past_a_limit_is_left_as_it_is_and_flagged() {
    let languages = format!("=041  0\\$a{}\n", "xxx".repeat(10_001));
    let namesakes: String = (0..33).map(|year| format!("=700  1\\$aGil, Jan$d({})\n", 1900 + year)).collect();
    for fields in [languages, namesakes + "=600  19$aGil Jan\n"] {
        let run = current(LEADER, FIXED_DATA, &fields);
        assert_eq!(run.log.matches("[over-limit]").count(), 1);
        assert!(!run.log.contains("[unknown-language]") && !run.text().contains("$axxx$a"));
    }
}
