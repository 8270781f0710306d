//! Several works in one 245.

crate::cases! {
    each_work_of_one_author_gets_its_own_200: "
        $ --reverse
        < 245 10 %aLas ; %bBór : szkice ; Gaj / %cJan Kos.
        > 200 01 %aLas
        > 200 01 %aBór %eszkice
        > 200 01 %aGaj
        > 201 .. %fJan Kos";

    works_typed_in_a_are_parted_too_but_not_within_brackets: "
        $ --reverse
        < 245 00 %aLas (Łęgowo ; Testów) ; Bór.
        > 200 00 %aLas (Łęgowo ; Testów)
        > 200 00 %aBór";

    a_work_after_a_subtitle_needs_a_subtitle_of_its_own: "
        $ --reverse
        < 245 10 %aLas : %bpowieść ; Bór : materiały z sesji ; Łęgowo 1990.
        > 200 01 %aLas %epowieść
        > 200 01 %aBór %emateriały z sesji ; Łęgowo 1990";

    or_an_entry_for_a_contained_work: "
        $ --reverse
        < 245 10 %aLas : %bpowieść ; Bór.
        < 740 02 %aBór.
        > 200 01 %aLas %epowieść
        > 200 01 %aBór";

    an_alternative_title_is_no_work: "
        $ --reverse
        < 245 10 %aLas ; %balbo, Drzewa.
        > 200 01 %aLas %ealbo, Drzewa";

    the_works_of_other_authors_are_numbered_with_their_statements: "
        $ --reverse
        < 245 10 %aLas / %cJ. Kos ; [tł. Ida Sas]. Gaj : wiersze / Ewa Lis.
        > 200 01 %aLas %z0
        > 200 07 %aGaj %ewiersze %z1
        > 201 .. %fJ. Kos %g[tł. Ida Sas] %z0
        > 201 .. %fEwa Lis %z1";

    a_statement_stays_whole_where_a_title_could_start_in_two_places: "
        $ --reverse
        < 245 10 %aLas / %cUniwersytet Leśny. Wydział Drzew. Gaj / Ewa Lis.
        > 200 01 %aLas
        > 201 .. %fUniwersytet Leśny. Wydział Drzew. Gaj / Ewa Lis";

    a_statement_typed_in_b_is_no_subtitle: "
        $ --reverse
        < 245 10 %aLas / %bJan Kos.
        > 200 01 %aLas
        > 201 .. %fJan Kos";

    a_related_work_is_a_note_and_no_contents: "
        $ --reverse
        < 700 1. %iNa podstawie: %aKos, Jan. %tLas.
        > 311 .. %aNa podstawie: Kos, Jan. Las
        ! 300";
}
