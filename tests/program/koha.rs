//! A whole run for Koha: the balance, and barcodes across batches, inputs and appends.

use crate::common::{Folder, fixture, gzip};

const SETTINGS: &[u8] = b"koha = 'MAIN'\nitems.barcode.from = 'n'\n";

/// Records long enough to fill several batches, in which each barcode comes twice.
fn export(count: usize) -> Vec<u8> {
    let record = |at: usize| {
        format!("001  %ab{at}\n023  %nK{}\n200  %aLas\n311  %a{}\n", at % (count / 2), "x".repeat(300))
    };
    (0..count).map(record).collect::<String>().into_bytes()
}

#[test]
fn the_first_copy_keeps_a_barcode_in_any_number_of_threads() {
    let folder = Folder::with(&[("in.txt", &export(4000)), ("s.toml", SETTINGS)]);
    let [one, four] = [1, 4]
        .map(|threads| folder.bnus(&format!("--threads {threads} --settings s.toml --to mrk in.txt -")));
    assert!(one.output == four.output && one.log == four.log);
    let has_barcode =
        one.text().lines().filter(|line| line.starts_with("=952")).map(|item| item.contains("$pK"));
    assert!(has_barcode.eq((0..4000).map(|at| at < 2000)));
    assert!(
        one.errors.contains("4000 written, 2000 to check\nCopies: 4000 read, 4000 items written"),
        "{}",
        one.errors
    );
}

#[test]
fn a_barcode_of_another_input_or_of_the_file_appended_to_is_taken() {
    let record = b"001  %ab\n023  %nK1\n200  %aLas\n";
    let folder = Folder::with(&[("a.txt", record), ("b.txt", record), ("s.toml", SETTINGS)]);
    folder.bnus("--settings s.toml --to mrk --out-dir done a.txt b.txt");
    assert!(folder.text("done/a.mrk").contains("$pK1") && !folder.text("done/b.mrk").contains("$pK1"));
    assert!(folder.bnus("--settings s.toml --append b.txt done/a.mrk").log.contains("[repeated-barcode]"));
    assert_eq!(["=952", "$pK1"].map(|text| folder.text("done/a.mrk").matches(text).count()), [2, 1]);
}

#[test]
fn an_input_that_is_left_out_takes_no_barcode_and_gives_no_person() {
    let whole = export(4000);
    let with_person = [b"001  %ap\n100pp%1Kos %2Ewa %pSzpak Janina\n200  %aSad\n", &whole[..]].concat();
    let packed = gzip(&with_person);
    let cut = &packed[..packed.len() * 3 / 4];
    let folder = Folder::with(&[("cut.txt.gz", cut), ("whole.txt", &whole), ("s.toml", SETTINGS)]);
    let options = "--settings s.toml --make-barcodes --encoding utf-8 --to mrk --authorities people.mrk";

    let run = folder.bnus(&format!("{options} --out-dir both cut.txt.gz whole.txt"));
    assert!(run.status == 1 && run.log.contains("[repeated-barcode]"), "{}", run.errors);
    assert!(!folder.text("people.mrk").contains("Szpak"));
    folder.bnus(&format!("{options} --out-dir alone whole.txt"));
    assert!(folder.text("both/whole.mrk") == folder.text("alone/whole.mrk"));
}

#[test]
fn the_balance_shows_the_copies_of_a_record_that_is_lost() {
    let input = format!("001  %aa\n023  %s1\n001  %ab\n{}", "023  %s1\n".repeat(4000));
    let folder = Folder::with(&[("in.txt", input.as_bytes())]);
    let run = folder.bnus("--koha MAIN --report r.html in.txt out.mrc");
    assert!(run.status == 1 && run.errors.contains("Copies: 4001 read, 1 items written"), "{}", run.errors);
    assert!(
        folder
            .text("r.html")
            .contains("copies read</dt><dd>4001</dd></div><div><dt>items written</dt><dd>1</dd>")
    );
}

#[test]
fn the_summary_says_what_stands_between_the_result_and_lending() {
    let folder = Folder::with(&[
        ("books.txt", &fixture("books.txt")),
        ("fides.txt", &fixture("fides.txt")),
        ("s.toml", SETTINGS),
    ]);
    assert!(folder.bnus("books.txt out.mrc").errors.contains("The copies are in a local field"));
    assert!(!folder.bnus("books.txt out.txt").errors.contains("opies"));
    assert!(folder.bnus("--koha MAIN books.txt out.txt").errors.contains("Koha cannot import MAK text"));
    assert!(folder.bnus("--koha MAIN fides.txt out.mrc").errors.contains("No copy was found"));
    assert!(
        folder
            .bnus("--settings s.toml books.txt out.mrc")
            .errors
            .contains("the settings name for: barcode\n")
    );
    assert!(folder.bnus("--koha MAIN fides.txt out.mrc").errors.contains("convert again with --fides"));
    assert!(!folder.bnus("--koha MAIN --fides fides.txt out.mrc").errors.contains("--fides"));
}

#[test]
fn the_library_does_the_same() {
    let mut options = bnus::Options::default();
    (options.koha, options.to, options.survey_copies) =
        (Some("MAIN".into()), Some(bnus::OutputFormat::Mrk), true);
    options.konwer = bnus::Konwer::parse(b"*\n890 591 a a").unwrap();
    let (input, mut output) = ("001  %ab\n023  %s7\n890  %aA\n", Vec::new());
    let summary = bnus::convert("in", input.as_bytes(), &mut output, std::io::sink(), &options).unwrap();
    assert_eq!((summary.copies, summary.items, summary.fields_to_add()), (1, 1, vec!["591 a".to_owned()]));
    assert!(summary.settings_to_start_from.unwrap().contains("Subfield s: count 1"));
    assert!(String::from_utf8(output).unwrap().contains("$aMAIN$bMAIN$o7"));
    options.copies = bnus::Copies::Field852;
    assert!(bnus::convert("in", input.as_bytes(), std::io::sink(), std::io::sink(), &options).is_err());
}
