//! Patterns, indicators, copies in other fields, and items that come with the input.

use crate::common::check;

#[test]
fn a_pattern_pads_the_first_number_and_the_first_whole_one_is_used() {
    check(
        r#"
        s koha = "MAIN"
        s [items]
        s barcode = { pattern = "77{n:5}" }
        s inventory_number = { pattern = ["{n}/{a}", "{{{b}}}"] }
        s call_number = { pattern = "{s:3}" }
        s acquired = { pattern = "{d}.{a}" }
        s location = { pattern = "{l}-{f}", values = { "1-ii" = "MAG" } }
        < 023 .. %sP 7/2 %n42 %a1991 %d5.06 %l1 %fII
        < 023 .. %s12345 %b8
        < 023 .. %sbrak
        = %cMAG %d1991-06-05 %i42/1991 %oP 007/2 %p7700042 %x
        = %bMAIN %i{8} %o12345 %x
        = %bMAIN %obrak %x"#,
    );
}

#[test]
fn a_number_with_marks_between_its_thousands_is_padded_as_one() {
    for (typed, padded) in [
        ("KW 2.155", "KW 0002155"),
        ("1.988.978 Chr.", "1988978 Chr."),
        ("1 234", "0001234"),
        ("12 345 b", "0000012 345 b"),
        ("821.162.1", "0000821.162.1"),
        ("7.", "0000007."),
    ] {
        check(&format!(
            "$ --koha MAIN\ns items.call_number.pattern = '{{s:7}}'\n< 023 .. %s{typed}\n= %o{padded} %x"
        ));
    }
}

#[test]
fn every_item_is_counted_wherever_the_leader_stood() {
    let input =
        "001 .. %ab\nLDR .. %a00000nam+a2200000+i+4500\n245 00 %aLas.\n952 .. %aF\n960 .. %s1\n960 .. %s2\n";
    for (items, balance) in [("--koha MAIN", "3 read, 3 items"), ("--copies 852", "2 read, 2 items")] {
        let run = crate::common::run(&format!("--marc21 {items} --to mrk"), input.as_bytes());
        assert!(run.errors.contains(balance), "{}", run.errors);
    }
}

#[test]
fn an_indicator_is_a_source_and_a_blank_one_is_none() {
    check(
        r#"
        s koha = "MAIN"
        s items.not_for_loan = { from = "ind2", values = { a = "1" } }
        s items.collection = { pattern = "K{ind1}", default = "K" }
        < 023 ba %s1
        < 023 .. %s2
        > 952 .. %2z %71 %8Kb %aMAIN %bMAIN %o1 %x023 ba s=1 %yBK
        > 952 .. %2z %8K %aMAIN %bMAIN %o2 %x023 .. s=2 %yBK"#,
    );
}

#[test]
fn the_inventory_number_is_n_before_b_and_a_volume_loses_its_mark() {
    check(
        "
        $ --koha MAIN
        < 023 .. %b4/98 %n310 %o! T. 2
        < 023 .. %b4/98 %o!
        = %hT. 2 %i310 %x
        = %bMAIN %i4/98 %x",
    );
}

#[test]
fn settings_that_name_the_inventory_number_mean_what_they_meant() {
    check(
        r#"
        s koha = "MAIN"
        s items.inventory_number.from = "n b"
        < 023 .. %b4/98 %n310
        = %i310 4/98 %x"#,
    );
}

#[test]
fn a_default_settles_unlisted_values_and_each_is_counted_once() {
    check(
        r#"
        s koha = "MAIN"
        s items.item_type = { from = "x", values = { eo = "REF" }, default = "KS" }
        s items.library = { from = "l", default = "F0" }
        < 023 .. %s1 %xek %lF9
        < 023 .. %s2 %xEK
        < 200 00 %aLas
        = %aF0 %bF0 %eek %o1
        = s=2; x=EK %yKS
        ? got the default: item_type "ek" (2), library "F9" (1)
        # 0"#,
    );
}

#[test]
fn a_field_of_several_copies_is_to_check() {
    check("$ --koha MAIN\n< 023 .. %s1 %n5 %s2 %n6\n< 200 00 %aLas\n? [several-copies]\n# 1");
    check("$ --koha MAIN\n< 023 .. %s1 %kA %kB\n< 200 00 %aLas\n# 0");
}

#[test]
fn field_852_has_defaults_and_the_other_copy_fields_stay() {
    check(
        r#"
        $ --marc21
        s koha = "MAIN"
        s items.field = "852"
        < 245 00 %aLas.
        < 852 .. %aBN %mdup %iLIS %h821 %kP %p07 %3T. 1 %zplama
        < 960 .. %s5
        > 952 .. %2z %aMAIN %bMAIN %hT. 1 %oP 821 LIS dup %p07 %x852 .. a=BN; m=dup; i=LIS; h=821; k=P; p=07; 3=T. 1; z=plama %yBK %zplama
        > 960 .. %s5
        ! 852"#,
    );
}

#[test]
fn any_other_field_has_only_the_columns_that_the_settings_give() {
    for (mode, title, tag) in
        [("--unimarc", "200 1.", "995"), ("--marc21", "245 00", "952"), ("", "200 1.", "998")]
    {
        check(&format!(
            r#"
            $ {mode}
            s koha = "MAIN"
            s items.field = "{tag}"
            s items.barcode.from = "f"
            < {title} %aLas
            < {tag} .. %f02 %s9 %r1
            > 952 .. %2z %aMAIN %bMAIN %p02 %x{tag} .. f=02; s=9; r=1 %yBK
            ! 886
            ! 995
            ! 998"#
        ));
    }
}

#[test]
fn another_systems_960_or_923_stays_and_the_summary_names_the_way_on() {
    check(
        r#"
        $ --marc21 --koha MAIN
        < 245 00 %aLas.
        < 852 .. %p1
        < 923 .. %aTowarzystwo Leśne
        < 960 .. %o1 %s19.99 %vhurt
        < 960 .. %a1.200.300 A %cmag1 %d3000777 %o0
        < 960 .. %n7 %sF/2 %9LOCAL
        ! 952
        = 960 .. %o1 %s19.99
        ? 923/-: %aTowarzystwo Leśne
        ? give no items: 923 (1), 960 (3)
        ? keep copies: 852 (1)
        ? field = "852""#,
    );
}

#[test]
fn a_copy_with_subfields_of_its_own_or_mistyped_ones_is_still_maks() {
    check(
        "
        $ --marc21 --koha MAIN
        < 245 00 %aLas.
        < 960 .. %s12.345 %tKS %zx
        < 960 .. %adawno %cdar %s5
        < 960 .. %xek
        < 960 .. %n12 %adar %cdar
        ! 960
        = %o12.345 %x
        = %o5 %x
        = %eek %x
        = %i12 %x",
    );
}

#[test]
fn settings_that_know_the_layout_skip_that_test() {
    let record = "$ --marc21 --koha MAIN\n< 245 00 %aLas.\n< 960 .. %aA 1 %d30 %o0 %9local\n! 960\n";
    check(&format!("{record}s items.barcode.from = 'd'\n= %p30 %x"));
    check(&format!("{record}s items.field = '960'\n= %bMAIN %x960"));
    check("$ --marc21 --koha MAIN\ns items.field = '960'\n< 245 00 %aLas.\n< 960 .. %s7\n= %o7 %x");
}

#[test]
fn holdings_records_are_named() {
    let input =
        "=LDR  00000nam a2200000 i 4500\n=245  00$aLas.\n\n=LDR  00000nx  a22000001n 4500\n=852  0\\$h1\n";
    let run = crate::common::run("--marc21 --koha MAIN --to mrk", input.as_bytes());
    assert!(run.errors.contains("holdings records (1)"), "{}", run.errors);
}

#[test]
fn an_item_of_the_input_is_mended_where_that_is_plain() {
    check(
        "
        $ --marc21 --koha MAIN
        < 245 00 %aLas.
        < 952 .. %bF2 %g15.5 %p3 111 %r2020-01-02 10:11:12 %v15,50 %w04.03.1990 %y0
        > 952 .. %aF2 %bF2 %g15.5 %p3111 %r2020-01-02 10:11:12 %v15.50 %w1990-03-04 %yBK
        ? 952/v: 15,50
        # 0",
    );
}

#[test]
fn whatever_else_koha_would_spoil_in_it_is_to_check() {
    let long = "x".repeat(33);
    let mut unfit = vec![format!("%t{long}"), format!("%p{long}"), "%f12345678901".into(), "%yA B".into()];
    unfit.extend("gvdqrsw01457l".chars().map(|code| format!("%{code}nic")));
    for subfield in unfit {
        check(&format!("$ --marc21 --koha MAIN\n< 245 00 %aLas.\n< 952 .. %aF2 {subfield}\n# 1"));
    }
    check("$ --marc21 --koha MAIN\n< 245 00 %aLas.\n< 952 .. %oA 1\n= %aMAIN %bMAIN %oA 1 %yBK\n# 1");
}
