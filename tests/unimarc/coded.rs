//! The leader, 008 and identifiers.

use crate::common::check;

#[test]
fn the_leader_is_translated_and_drops_the_hierarchy_code() {
    check(
        r"$ --unimarc
          < LDR .. %a00000 %bo %cb %dm %e2+2200000 %f2 %gn %h+450+
          > LDR .. %a+++++ %bc %ct %dm %e+a22+++++ %f8 %g+ %h+4500",
    );
}

#[test]
fn aacr2_is_coded_in_the_leader() {
    check(
        r"$ --unimarc
          < LDR .. %a00000 %bn %cl %dm %e+a2200000 %f3 %g+ %h+450+
          < 801 .0 %bABA001 %gAACR2
          > LDR .. %a+++++ %bn %cm %dm %eaa22+++++ %f7 %ga %h+4500
          > 040 .. %aABA001",
    );
}

#[test]
fn a_book_has_its_008_from_100_to_106() {
    check(
        r"$ --unimarc
          < 100 .. %a20240115g199 2001e  a1czey50      ba
          < 101 0. %aeng
          < 102 .. %aGB
          < 105 .. %aaon azv 101ab
          < 106 .. %ag
          > 008 .. %a240115 %bm %c199u %d2001 %exxk %fap++ %gd %hb %ibm++ %jf %k1 %l0 %m1 %n+ %o1 %pb %reng %so %td",
    );
}

#[test]
fn a_serial_has_its_008_from_110_and_may_type_hyphens_for_blanks() {
    check(
        r"$ --unimarc
          < LDR .. %a00000 %bn %ca %ds %e++2200000 %f+ %g+ %h+450+
          < 100 .. %a20240115a19939999km-y0rumy0103----ca
          < 110 .. %aahahk--1
          > 008 .. %a240115 %bc %c1993 %d9999 %exx+ %fqr+p %g! %h! %iyo++ %j+ %k1 %l+ %m+ %n+ %oc %p! %r!!! %s+ %td",
    );
}

#[test]
fn other_materials_get_the_fill_character_and_their_book_codes_are_logged() {
    check(
        r"$ --unimarc
          < LDR .. %a00000 %bn %ce %dm %e++2200000 %f+ %g+ %h+450+
          < 100 .. %a20240115d1993----km-h0rumy0103----ba
          < 105 .. %aa
          > 008 .. %a240115 %bs %c1993 %d++++ %exx+ %f!!!! %g! %h! %i!!!! %jo %k! %l! %m! %n! %o! %p! %r!!! %s+ %td
          ? 105/a: a",
    );
}

#[test]
fn the_time_stamp_is_kept_and_a_003_is_logged() {
    check(
        r"$ --unimarc
          < 003 .. %ahttp://example.org/1
          < 005 .. %a20240115101500.0
          > 005 .. %a20240115101500.0
          ! 003
          ? 003/a: http://example.org/1",
    );
}

#[test]
fn an_isbn_loses_its_hyphens_and_an_issn_swaps_y_and_z() {
    check(
        r"$ --unimarc
          < 010 .. %a80-207-0000-5 %bváz. %d120 Kč %z80-1
          < 011 .. %a0137-2378 %f0137-2378 %g1111-1111 %y0208-6336 %z2222-2222
          > 020 .. %a8020700005 %qváz. %c120 Kč %z801
          > 022 .. %a0137-2378 %l0137-2378 %m1111-1111 %z0208-6336 %y2222-2222",
    );
}

#[test]
fn other_numbers_find_their_fields() {
    check(
        r"$ --unimarc
          < 013 .. %aM-56017-138-8 %brel.
          < 020 .. %aCZ %bcnb1 %zcnb2
          < 021 .. %aFR %bDL 96-1
          < 035 .. %a(X)1 %z(X)2
          < 071 21 %aH 100 %bSupraphon
          < 073 .0 %a3428065400165
          > 015 .. %acnb1 %zcnb2
          > 017 .. %aDL 96-1 %bFR
          > 024 2. %aM-56017-138-8 %qrel.
          > 024 3. %a3428065400165
          > 028 22 %aH 100 %bSupraphon
          > 035 .. %a(X)1 %z(X)2
          ? 020/a: CZ",
    );
}

#[test]
fn languages_change_their_subfields_and_what_is_no_code_is_logged() {
    check(
        r"$ --unimarc
          < 101 2. %acze %bger %ceng %dfre %erus %fpol %hita %ispa %jslo %aen
          > 041 1. %acze %kger %heng %bfre %frus %eita %gspa %jslo
          ? 101/f: pol
          ? 101/a: en",
    );
}

#[test]
fn only_several_countries_give_a_044() {
    check(
        r"$ --unimarc
          < 102 .. %aCZ %aSK %aQQ
          > 044 .. %axr %axo %cCZ %cSK
          ? 102/a: QQ",
    );
    check(
        r"$ --unimarc
          < 102 .. %aCZ %aCZ
          ! 044",
    );
}

#[test]
fn areas_and_periods_are_merged_and_areas_padded() {
    check(
        r"$ --unimarc
          < 660 .. %ae-fr
          < 660 .. %an-us---
          < 661 .. %ax4x5
          < 661 .. %aw1w2
          > 043 .. %ae-fr--- %an-us---
          > 045 .. %ax4x5 %aw1w2",
    );
}

#[test]
fn all_agencies_give_one_040() {
    check(
        r"$ --unimarc
          < 100 .. %a20240115d1990    m  y0czey50      ba
          < 801 .2 %bC
          < 801 .0 %aCZ %bA %gAFNOR
          < 801 .1 %bB %gAFNOR
          < 801 .3 %bD
          > 040 .. %aA %bcze %eAFNOR %cB %dC %dD
          ? 801/a: CZ",
    );
}

#[test]
fn a_location_swaps_link_text_and_access_method() {
    check(
        r"$ --unimarc
          < 856 4. %uhttp://example.org %2Text
          < 856 7. %ugopher://example.org %ygopher
          > 856 4. %uhttp://example.org %yText
          > 856 7. %ugopher://example.org %2gopher",
    );
}

#[test]
fn local_fields_are_copied_and_a_cataloguers_note_is_not() {
    check(
        r"$ --unimarc
          < 830 .. %aOvěřit
          < 910 1. %aABA001 %9x
          > 910 1. %aABA001 %9x
          ! 830
          ? 830/a: Ověřit",
    );
}

#[test]
fn konwer_outranks_every_rule_but_the_czech_table() {
    check(
        r"$ --unimarc
          k *
          k 200 590 e a
          k 300 546 a a
          k 700 100 f g
          k 910 852 a a
          < 200 1. %aCesta %eeseje
          < 300 .. %aČesky
          < 700 .1 %aLis %f1950
          < 910 .. %aABA001
          > 100 1. %aLis %g1950
          > 245 10 %aCesta : %beseje
          > 546 .. %aČesky
          > 852 .. %aABA001
          ! 500
          ! 590
          ! 910",
    );
}

#[test]
fn a_code_that_008_lacks_sends_its_whole_value_to_the_log() {
    check(
        r"$ --unimarc
          < 100 .. %a20240115x19901995m  y0czey50      ba
          < 105 .. %an   z   000yy
          ? unmapped 100/a: 20240115x19901995
          ? unmapped 105/a: n   z   000yy",
    );
}

#[test]
fn words_in_a_coded_field_give_no_codes() {
    let run =
        crate::common::run("--unimarc --to mrk", b"001 .. %au\n105 .. %aZawiera ilustracje\n200 1. %aA\n");
    assert!(run.text().contains(r"xx\||||||||||||||\|"), "{}", run.text());
    assert!(run.log.contains("unmapped 105/a: Zawiera ilustracje"));
}

#[test]
fn positions_with_no_place_are_logged_and_flag_no_record() {
    let input = "001 .. %au\nLDR .. %a00000nas2+2200000+++450+\n100 .. %a20240115a19939999km y0frea50      ba\n\
        110 .. %aaha    0a01\n200 1. %aA\n";
    let run = crate::common::run("--unimarc --to mrk --profile published", input.as_bytes());
    for line in [
        "unwritten LDR/-: 00000nas2 2200000   450  (08)\t[unplaced-codes]",
        "unwritten 100/a: 20240115a19939999km y0frea50      ba (17-18, 25)\t[unplaced-codes]",
        "unwritten 110/a: aha    0a01 (08, 10)\t[unplaced-codes]",
    ] {
        assert!(run.log.contains(line), "{line}:\n{}", run.log);
    }
    assert!(run.errors.contains(" 0 to check") && !run.log.contains("unmapped"), "{}", run.errors);
}

#[test]
fn a_date_of_printing_has_no_place_beside_a_single_date() {
    check(
        r"$ --unimarc
          < 100 .. %a20240115k19901992m  y0czey50
          ? unwritten 100/a: 20240115k19901992m  y0czey50 (13-16)",
    );
}
