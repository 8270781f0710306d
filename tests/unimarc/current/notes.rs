//! Notes and addresses.

cases! {
    repeated_notes_stay_apart: "
        < 300 .. %aTitre de couverture %aTiré à part
        > 500 .. %aTitre de couverture.
        > 500 .. %aTiré à part.";

    a_note_that_names_an_index_is_a_citation: "
        < 321 0. %aIndex des forêts
        > 510 0. %aIndex des forêts.";

    a_note_on_an_address_joins_that_address: "
        < 856 4. %uhttp://example.org/
        < 856 4. %zAccès libre
        > 856 4. %uhttp://example.org/ %zAccès libre";

    contents_in_parts_keep_each_page_with_its_title: "
        < 327 11 %bLas %p3 %cBór %zJan Kos %p5
        < 359 2. %pP. 1 %bGaj %pP. 9 %bSad
        > 505 0. %aLas, 3 -- Bór Jan Kos, 5.
        > 505 2. %aP. 1 Gaj -- P. 9 Sad.";

    a_reproduction_that_can_be_had_is_another_form: "
        < 325 1. %aMicrofilm
        > 530 .. %aMicrofilm.
        ! 533";

    funding_and_terms_have_their_notes: "
        < 338 .1 %bFonds %d123 %fProjet
        < 371 0. %aSur place
        < 371 1. %aCC BY
        > 506 .. %aSur place.
        > 540 .. %aCC BY
        = 536 .. %aFonds, Projet %f123";
}
