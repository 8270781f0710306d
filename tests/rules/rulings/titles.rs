//! Titles, volumes and series.

use crate::common::run;

fn title(fields: &str) -> (String, bool) {
    let run = run("--profile current --to mak-spaced", format!("001 .. %ab\n{fields}\n").as_bytes());
    let title = run.text().lines().find_map(|line| line.strip_prefix("245 ")).unwrap();
    (title.into(), run.errors.contains(" 1 to check"))
}

#[test]
fn a_volume_is_cut_out_of_brackets_and_with_no_keyword() {
    for (statement, result) in [
        ("Jan Gil [pseud. T. 1-2]", "%n[T. 1-2] / %cJan Gil [pseud.]."),
        ("Jan Gil [pseud. T.] : 3", "%n[T.] 3 / %cJan Gil [pseud.]."),
        ("Jan Gil. [Cz. 1 : Zima]", "%n[Cz. 1], %p[Zima] / %cJan Gil."),
        ("Jan Gil. (Cz. 2) : Lato", "%n(Cz. 2), %pLato / %cJan Gil."),
        ("Jan Gil. 2 : Zima", "%n2, %pZima / %cJan Gil."),
        ("Jan Gil. Kl. 7", "%nKl. 7 / %cJan Gil."),
        ("Jan Gil. Tom 2 : Lato", "%nTom 2, %pLato / %cJan Gil."),
        ("[Jan Gil %gil. Ida Sas. T. 2]", "%n[T. 2] / %c[Jan Gil ; il. Ida Sas]."),
        ("Jan Gil T. 1-2", "%nT. 1-2 / %cJan Gil."),
    ] {
        assert_eq!(
            title(&format!("200 00 %aLas\n201 .. %f{statement}")),
            (format!("00 %aLas. {result}"), false)
        );
    }
}

#[test]
fn other_numbers_are_no_volumes_and_an_unpaired_bracket_is_to_check() {
    for text in ["Kazanie z dn. 2", "Noc 5. 10", "Sierpień. 80", "Ustawa, art. 5 : komentarz"] {
        assert_eq!(title(&format!("200 00 %a{text}")), (format!("00 %a{text}."), false));
    }
    assert!(title("200 00 %aLas\n201 .. %fJan Gil. Cz. 1] : Zima").1);
}

#[test]
fn a_non_filing_count_skips_only_an_article() {
    for (count, text, kept) in [
        (4, "The forest", 4),
        (2, "L'arbre", 2),
        (4, "THE FOREST", 4),
        (4, "... i las", 4),
        (4, "12 [Dwanaście] lasów", 0),
        (5, "PTL [Polskie Towarzystwo Leśne]", 0),
        (2, "I Zjazd", 0),
        (3, "Lasy", 0),
        (0, "The forest", 4),
    ] {
        assert!(title(&format!("200 {count}0 %a{text}")).0.starts_with(&format!("0{kept} ")), "{text}");
    }
}

crate::cases! {
    later_titles_open_b_and_get_entries: "
        $ --profile current
        < 200 01 %aLas %z0
        < 200 41 %aThe field %epoemat %z1
        < 200 01 %aBór %z2
        < 201 .. %fEwa Kos
        > 245 00 %aLas ; %bThe field : poemat ; Bór / %cEwa Kos.
        > 740 42 %aThe field
        > 740 02 %aBór";

    the_work_of_another_author_follows_a_full_stop: "
        $ --profile current
        < 200 00 %aLas %eszkice %z0
        < 200 08 %aPole %z1
        < 201 .. %fJan Gil %z1
        > 245 00 %aLas : %bszkice. Pole / %cJan Gil.";

    a_conjunction_joins_two_titles_itself: "
        $ --profile current
        < 200 01 %aLas oraz %z0
        < 200 07 %aPole %z1
        > 245 00 %aLas oraz Pole.";

    a_variant_title_loses_its_counted_article: "
        $ --profile current
        < 200 00 %aLas %dThe forest
        < 426 2. %aL'été
        < 531 4k %a12 [Dwanaście] lasów
        < 500 30 %aLe bois %sBois
        > 246 31 %aForest
        > 246 1. %iTyt. oryg.: %aÉté
        > 246 14 %a12 [Dwanaście] lasów
        > 740 32 %aLe bois
        > 740 02 %aBois";

    a_split_volume_has_one_statement_of_responsibility_and_a_doubtful_extent: "
        $ --profile current --split-volumes
        < 200 00 %aDzieła
        < 201 .. %fEwa Kos
        < 215 .. %a2 t. (90 ; 80 s.)
        < 224 .. %xT. 1 %aWiersze %foprac. Jan Gil
        < 224 .. %xT. 2
        > 245 00 %aDzieła. %nT. 1, %pWiersze / %cEwa Kos ; oprac. Jan Gil.
        > 245 00 %aDzieła. %nT. 2 / %cEwa Kos.
        ? [set-extent]
        # 1";

    a_subtitle_stays_with_its_own_title: "
        $ --profile current
        < 200 00 %aLas %eszkice %dForest %rsketches
        < 201 .. %fEwa Kos
        < 201 .. %fJan Gil
        > 245 00 %aLas : %bszkice = Forest = sketches / %cEwa Kos ; Jan Gil.";

    a_split_volume_takes_its_own_isbn_and_copies: "
        $ --profile current --split-volumes
        < 023 .. %s2 %oT. II
        < 023 .. %s4 %oT. 4
        < 200 00 %aDzieła
        < 224 .. %xT. 1
        < 224 .. %xT. 2
        < 230 .. %x83-900000-1-6 %ot. 2
        > 020 .. %a8390000016 %qt. 2
        > 960 .. %oT. 4 %s4
        > 960 .. %oT. II %s2
        ? 023/o: T. 4
        # 1";

    a_number_stays_with_its_series: "
        $ --profile current
        < 225 0. %aTeka %x0137-2378 %ht. 8 %cListy %iz. 2
        < 225 0. %aSkrzynia %iz. 1
        > 490 1. %aTeka, %x0137-2378 ; %vt. 8. %aListy ; %vz. 2
        > 490 1. %aSkrzynia ; %vz. 1
        > 830 .0 %aTeka ; %vt. 8
        > 830 .0 %aTeka. %pListy ; %vz. 2
        > 830 .0 %aSkrzynia ; %vz. 1";

    an_entry_has_no_supplied_words_that_the_statement_keeps: "
        $ --profile current
        < 225 0. %aPrace PTL [Polskiego Towarzystwa Leśnego] %h[t. 3]
        < 225 0. %aZeszyty Leś[ne]
        < 225 0. %aSzkice Polne [i. e. Leśne]
        < 225 1. %a[Półka PTL [Polskiego Towarzystwa] Łęgowo]
        < 830 .0 %a[Teka] PTL [Polskiego Towarzystwa] %v2
        > 830 .0 %aPrace PTL ; %vt. 3
        > 830 .0 %aZeszyty Leśne
        > 830 .0 %aSzkice Leśne
        > 830 .0 %aPółka PTL Łęgowo
        > 830 .0 %aTeka PTL Polskiego Towarzystwa ; %v2
        = PTL [Polskiego Towarzystwa Leśnego] ; %v[t. 3]";
}
