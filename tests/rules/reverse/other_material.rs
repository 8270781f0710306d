//! Discs and files under the leader of a book.

use crate::common::check;

fn record_with(fields: &str, to_check: u8) {
    check(&format!(
        "$ --reverse\n< LDR .. %a00000nam+a2200000+i+4500\n< 245 00 %aLas.\n{fields}\n# {to_check}"
    ));
}

#[test]
fn any_one_sign_of_a_disc_or_a_file_makes_the_record_one_to_check() {
    for sign in [
        "< 008 .. %a970510s1996++++pl++++++o+++++000+0+pol++",
        "< 007 .. %asd+fsngnnmmned",
        "< 256 .. %aDane tekstowe.",
        "< 300 .. %a1 płyta audio (70 min)",
        "< 300 .. %a1 online resource (20 pages)",
        "< 338 .. %aDokument online %bcr",
    ] {
        record_with(&format!("{sign}\n? [not-a-book]"), 1);
    }
}

#[test]
fn a_book_with_a_disc_or_with_a_copy_online_is_a_book() {
    for fields in [
        "< 007 .. %aco+ugu\n< 300 .. %a80 s. ; %c20 cm + %e1 dysk optyczny",
        "< 300 .. %a80 s. + płyta",
        "< 007 .. %acr+ugu\n< 300 .. %a80 s.",
        "< 338 .. %bnc\n< 338 .. %bsd",
    ] {
        record_with(fields, 0);
    }
}
