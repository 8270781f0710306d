//! What the way back, UNIMARC and PLMET can find.

reasons! {
    from super::cataloguing::END;

    NOT_A_BOOK Review ToCheck "not-a-book"
        "MARC BN describes books and serials, and this is another kind of material"
        "MARC BN opisuje książki i czasopisma, a to jest inny rodzaj dokumentu"
        => "See whether the description says what the item is, and whether it belongs in this base."
        "Sprawdź, czy z opisu wynika, co to za dokument, i czy jego miejsce jest w tej bazie.";
}
