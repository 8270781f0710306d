//! The stated limits, and large records. The benchmark shows that time grows evenly with their size.

use crate::common::{Folder, run};

#[test]
fn a_record_over_16_mib_costs_that_record_only() {
    let huge = "x".repeat(17 << 20);
    let mrk =
        |id: &str, note: &str| format!("=LDR  00000nam a2200000 i 4500\n=001  {id}\n=245  00$a{note}\n\n");
    let xml = |id: &str, note: &str| {
        format!(
            "<record><controlfield tag='001'>{id}</controlfield>\n<datafield tag='245'><subfield code='a'>{note}</subfield></datafield></record>\n"
        )
    };
    for (mode, input, line) in [
        (
            "",
            format!("001  %aa\n200  %aA\n001  %ab\n311  %a{huge}\n001  %ac\n890  %aC\n"),
            "record 3 (c), line 6: ",
        ),
        ("--marc21", [mrk("a", "A"), mrk("b", &huge), mrk("c", "(C")].concat(), "record 3 (c), line 11: "),
        ("--marc21", [xml("a", "A"), xml("b", &huge), xml("c", "(C")].concat(), "record 3 (c), line 6: "),
    ] {
        let run = run(&format!("{mode} --to mrk"), input.as_bytes());
        assert_eq!((run.status, run.text().matches("=LDR").count()), (1, 2));
        assert!(
            run.log.contains("record 2 (b), line ")
                && run.log.contains("[too-big]")
                && run.log.contains(line),
            "{}",
            run.log
        );
    }
}

#[test]
fn xml_nested_too_deep_is_refused() {
    let run = run("--marc21", "<a>".repeat(100_000).as_bytes());
    assert!(run.status == 2 && run.errors.contains("nested more than 64 deep"), "{}", run.errors);
}

#[test]
fn ten_thousand_fields_or_subfields_are_converted() {
    let many = |pattern: &str| {
        (0..10_000).map(|number| pattern.replace('#', &number.to_string())).collect::<String>()
    };
    let fields = [
        "200  %aT# %z# %qQ#\n",
        "210  %aM# %d#\n",
        "600  %sKos# Jan\n",
        "700  %1Kos# %2Jan %pP#\n",
        "224  %xT. #\n",
        "023  %oT. #\n",
    ]
    .map(many)
    .concat();
    let input =
        format!("001  %aa\n{fields}001  %ab\n100  %1A{}\n230  %x1{}\n", many(" %2B# %7C#"), many(" %oQ#"));
    let folder = Folder::with(&[("in.txt", input.as_bytes()), ("KONWER", b"*\n200 245 q c\n100 100 7 a\n")]);
    let run =
        folder.bnus("--keep-unmapped --split-volumes --authorities a.mrk --report r.html in.txt out.mrk");
    assert_eq!(run.status, 0, "{}", run.errors);
    assert_eq!(folder.text("out.mrk").matches("$aKos9999, Jan").count(), 2);
    assert!(folder.bnus("--reverse out.mrk -").text().contains("%1Kos9999 %2Jan"));
}

#[test]
fn a_record_that_would_multiply_past_the_limits_is_refused_whole() {
    let targets: String = (100..1000).map(|tag| format!("890 {tag} a a\n")).collect();
    for (record, konwer) in [
        (format!("230  {}", "%x1 ".repeat(200_001)), String::new()),
        (format!("890  %a{}", "x".repeat(20_000)), format!("*\n{targets}")),
    ] {
        let input = format!("001  %aa\n{record}\n001  %ab\n200  %aLas\n");
        let run = Folder::with(&[("in.txt", input.as_bytes()), ("KONWER", konwer.as_bytes())])
            .bnus("--to mrk in.txt -");
        assert_eq!((run.status, run.text().matches("=LDR").count()), (1, 1));
        assert!(run.log.contains("[too-complex]") && run.log.len() > record.len());
    }
}

#[test]
fn volumes_that_would_repeat_too_much_stay_in_one_record() {
    let run = run(
        "--split-volumes --to mrk",
        format!("001  %aa\n200  %aLas\n890  {}\n{}", "%a1 ".repeat(600), "224  %xT. 1\n".repeat(700))
            .as_bytes(),
    );
    assert_eq!((run.status, run.text().matches("=LDR").count()), (0, 1));
    assert!(run.log.contains("[too-many-volumes]"));
}

#[test]
fn a_batch_with_a_large_result_is_delivered_in_parts_and_in_order() {
    let record = |id: usize| {
        format!("001  %ab{id}\n200  %aLas\n311  %a{}\n{}", "x".repeat(5000), "224  %xT. 1\n".repeat(200))
    };
    let run = run("--split-volumes --to mrk", (0..12).map(record).collect::<String>().as_bytes());
    let ids: Vec<_> = run.text().lines().filter_map(|line| line.strip_prefix("=001  ")).collect();
    assert!(
        ids.iter().copied().eq((0..2400).map(|at| format!("b{}-{}", at / 200, at % 200 + 1))),
        "{}",
        ids.len()
    );
}
