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
}
