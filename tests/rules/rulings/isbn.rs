//! Whose an ISBN is, and other numbers.

use super::fields;

#[test]
fn a_number_is_cancelled_only_if_it_is_foreign_and_the_words_say_so() {
    for (country, isbn, result) in [
        ("pol", "0-306-40615-2 %oWlk. Bryt.", "%z0306406152 %qWlk. Bryt."),
        ("pol", "978-0-306-40615-7 (USA)", "%z9780306406157 %qUSA"),
        ("pol", "0-306-40615-2 %opopr. ; wyd. oryg.", "%z0306406152 %qpopr. ; wyd. oryg."),
        ("fra", "0-306-40615-2 %ooryg.", "%z0306406152 %qoryg."),
        ("pol", "83-900000-1-6 %oWłochy", "%a8390000016 %qWłochy"),
        ("pol", "978-83-900000-1-5 %ooryg.", "%a9788390000015 %qoryg."),
        ("pol", "0-306-40615-2 %ot. 3 Włochy", "%a0306406152 %qt. 3 Włochy ?"),
        ("pol", "0-306-40615-2 %bopr. oryg.", "%a0306406152 %qopr. oryg. ?"),
        ("pol", "0-306-40615-2", "%a0306406152 ?"),
        ("usa", "0-306-40615-2 %oUSA", "%a0306406152 %qUSA"),
    ] {
        assert_eq!(
            fields(&format!("008 .. %b{country}\n230 .. %x{isbn}"), &["020"]),
            format!("020 .. {result}")
        );
    }
}

crate::cases! {
    each_number_has_its_own_price_and_is_judged_by_itself: "
        $ --profile current
        < 230 .. %x0-306-40615-2 %oUSA %c5 USD %x83-900000-1-6 %czł 20
        > 020 .. %z0306406152 %qUSA %c5 USD
        > 020 .. %a8390000016 %czł 20
        > 920 .. %z0-306-40615-2 (USA)
        > 920 .. %a83-900000-1-6";

    the_isbn_of_a_set_follows_the_books_own_and_stands_once: "
        $ --profile current
        < 226 0. %aPisma %xISBN 83-900000-1-6 %ht. 3
        < 227 0. %aDzieje %x83-900000-1-6
        < 228 0. %aPrace %yISBN 83-900000-2-4
        < 230 .. %x83-900000-2-4
        > 020 .. %a8390000024
        > 020 .. %a8390000016 %qcałość
        > 490 1. %aPisma ; %vt. 3
        > 490 1. %aDzieje
        > 490 1. %aPrace
        ~ unmapped";

    one_isbn_in_010_and_230_is_one_020: "
        $ --fides --profile current
        < 010 .. %a83-900000-1-6 %bopr.
        < 010 .. %a83-900000-2-4
        < 230 .. %x8390000016 %ot. 1 %bopr. %czł 20
        > 020 .. %a8390000016 %qopr. %qt. 1 %czł 20
        > 020 .. %a8390000024
        > 920 .. %a83-900000-1-6 (opr.) (t. 1)
        > 920 .. %a83-900000-2-4";

    a_bibliography_number_has_one_pb: "
        $ --profile current
        < 020 .. %aPB 1/97 %aPB2/97 %a3/97
        > 015 .. %aPB 1/97 %aPB 2/97 %aPB 3/97";

    words_in_the_place_of_a_number_are_to_check: "
        $ --profile current
        < 200 00 %aLas %z1a
        < 700 p0 %1Kos %2Ewa %ntł
        ? review 700/n: tł
        ~ review 200/z
        # 1";

    konwer_may_give_those_words_a_place: "
        $ --profile current
        k *
        k 205 500 n a
        < 200 00 %aLas
        < 205 .. %aWyd. 2 %ndodruk
        # 0";
}

#[test]
fn a_lone_bracket_in_the_date_gets_its_pair() {
    for (imprint, result) in [
        ("%aEłk %d1998]", "%aEłk, %c[1998]."),
        ("%a[Ełk] %d[1998 %eEłk", "%a[Ełk], %c[1998] %e(Ełk)."),
        ("%a[Ełk %d1998]", "%a[Ełk, %c1998]."),
        ("%aEłk %d[1998 %eEłk]", "%aEłk, %c[1998 %e(Ełk])."),
        ("%a[Ełk %d[1998]", "%a[Ełk, %c[1998]. ?"),
        ("%aEłk %d1997 i.e. 1998]", "%aEłk, %c1997 i.e. 1998]. ?"),
        ("%aEłk %d1998]\n205 .. %a[Wyd. 2", "%aEłk, %c1998]."),
    ] {
        assert_eq!(fields(&format!("210 .. {imprint}"), &["260"]), format!("260 .. {result}"));
    }
}
