//! Materials other than print.

use crate::common::run;

/// Leader/06-07 and the control fields 006 to 008, with `_` for a blank. Of 008 only 18-34.
#[track_caller]
fn gives(kind: &str, fields: &[&str], wanted: &[&str]) {
    let input = format!("001 .. %at1\nLDR .. %a00000n{kind}++2200000+++450+\n{}\n", fields.join("\n"));
    let run = run("--unimarc --profile current --to mrk", input.as_bytes());
    let shown = |line: &str| match line.split_once("  ")? {
        ("=LDR", leader) => Some(leader[6..8].to_owned()),
        ("=008", data) => Some(format!("008 {}", &data[18..35])),
        (tag @ ("=006" | "=007"), codes) => Some(format!("{} {codes}", &tag[1..])),
        _ => None,
    };
    let written: Vec<_> = run.text().lines().filter_map(shown).map(|line| line.replace('\\', "_")).collect();
    assert_eq!(written, wanted, "{}", run.log);
}

#[test]
fn an_online_serial_is_text_with_a_006_and_a_007() {
    gives(
        "ls",
        &["110 .. %aaka----0---", "135 .. %adr", "856 4. %uhttp://example.org/"],
        &["as", "006 m____|o__d_|______", "007 cr_|||||||||||", "008 ar_p|o____|0___||"],
    );
}

#[test]
fn an_electronic_text_is_a_book_and_a_program_stays_a_computer_file() {
    gives(
        "lm",
        &["135 .. %ado"],
        &["am", "006 m____|q__d_|______", "007 co_|||||||||||", "008 |||||q||||||||_||"],
    );
    gives("lm", &["135 .. %abo"], &["mm", "007 co_|||||||||||", "008 |||||q||b||||||||"]);
}

#[test]
fn a_disc_that_comes_with_a_book_gives_007_alone() {
    gives("am", &["135 .. %ado"], &["am", "007 co_|||||||||||", "008 ||||||||||||||_||"]);
}

#[test]
fn a_video_has_its_carrier_in_007_and_its_running_time_in_008() {
    gives("gm", &["115 .. %ac095baiz-b-----bk"], &["gm", "007 vd_cvaiz|", "008 095||||||||||||vl"]);
}

#[test]
fn a_sound_disc_has_its_speed_and_size_in_007() {
    gives("jm", &["126 .. %aagbxhxx-------e"], &["jm", "007 sd_fsngnn|||f|", "008 |||||||||||||||||"]);
}

#[test]
fn a_picture_has_its_kind_colour_and_support() {
    gives("km", &["116 .. %ahiyb"], &["km", "007 ki_bo_", "008 nnn||||||||||||in"]);
}

#[test]
fn a_map_takes_its_007_from_three_fields() {
    gives(
        "em",
        &["120 .. %abyaa---bd", "121 .. %aa--aa", "124 .. %bd"],
        &["em", "007 aj_ca|||", "008 a___bd|a|||||0|||"],
    );
}

#[test]
fn a_score_has_a_007_though_no_field_codes_it() {
    gives("cm", &["125 .. %aay", "128 .. %asn"], &["cm", "007 qu", "008 sna_|||||||||||||"]);
}

#[test]
fn a_microfiche_is_the_form_of_the_book() {
    gives("am", &["130 .. %aebmb024a"], &["am", "007 he_bmb024b|||", "008 |||||b||||||||_||"]);
}

cases! {
    a_scale_and_coordinates_give_034: "
        < 123 1. %aa %b50000 %de0160000 %ee0170000 %fn0520000 %gn0510000
        > 034 1. %aa %b50000 %dE0160000 %eE0170000 %fN0520000 %gN0510000";

    an_incipit_and_the_instruments_have_their_fields: "
        < 036 .. %a01 %b01 %c01 %mG-2 %p'4C
        < 128 .. %bsa01
        > 031 .. %a01 %b01 %c01 %gG-2 %p'4C
        > 048 .. %asa01";

    a_file_keeps_the_codes_of_its_quality: "
        < LDR .. %a00000nlm++2200000+++450+
        < 135 .. %acrcn 024apabp
        > 007 .. %acr cn|024apabp";

    a_file_with_a_size_is_not_online_for_having_an_address: "
        < LDR .. %a00000nlm++2200000+++450+
        < 215 .. %a1 disque %d12 cm
        < 856 4. %uhttp://example.org
        = 007 .. %acu";
}
