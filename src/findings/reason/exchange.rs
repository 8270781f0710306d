//! What the way back, UNIMARC and PLMET can find.

reasons! {
    from super::cataloguing::END;

    NOT_A_BOOK Review ToCheck "not-a-book"
        "MARC BN describes books and serials, and this is an article or another kind of material"
        "MARC BN opisuje książki i czasopisma, a to jest artykuł albo inny rodzaj dokumentu"
        => "See whether the description says what the item is, and whether it belongs in this base."
        "Sprawdź, czy z opisu wynika, co to za dokument, i czy jego miejsce jest w tej bazie.";
    UNPLACED_CODES Unwritten Settled "unplaced-codes"
        "MARC 21 has no place for the codes at the positions in brackets"
        "W MARC 21 nie ma miejsca na kody z pozycji podanych w nawiasie"
        => "Nothing, unless you search by these codes: then give the subfield a local field in KONWER."
        "Nic nie trzeba robić, chyba że wyszukujesz według tych kodów: wtedy w pliku KONWER skieruj podpole do pola lokalnego.";
    TYPED_CODE Review ToCheck "typed-code"
        "A subfield code seems to have been typed as text"
        "Kod podpola wpisano zapewne jako zwykły tekst"
        => "Take the $ and its letter out, and put what follows in its own subfield."
        "Usuń znak $ z literą, a dalszy tekst przenieś do osobnego podpola.";
}
