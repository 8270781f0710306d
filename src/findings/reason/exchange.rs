//! What the way back, UNIMARC and PLMET can find.

reasons! {
    from super::cataloguing::END;

    NOT_A_BOOK Review ToCheck "not-a-book"
        "MARC BN describes books and serials, and this is an article or another kind of material"
        "MARC BN opisuje książki i czasopisma, a to jest artykuł albo inny rodzaj dokumentu"
        => "See whether the description says what kind of document this is, and whether it belongs in this base."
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
    LOST_IMPRINT Review ToCheck "lost-imprint"
        "This imprint, or a part of it, is not in the result"
        "Tego adresu wydawniczego albo jego części nie ma w wyniku"
        => "Convert with --profile current, which knows field 214, or type the imprint into 260."
        "Konwertuj z opcją --profile current, która zna pole 214, albo wpisz adres wydawniczy w pole 260.";
    LOST_MAIN_ENTRY Review ToCheck "lost-main-entry"
        "This main entry is not in the result"
        "Tego hasła głównego nie ma w wyniku"
        => "Type the heading into 1XX. If the source has only an authority number, export it again with the names."
        "Wpisz hasło w pole 1XX. Jeśli źródło ma tylko numer rekordu wzorcowego, wyeksportuj je ponownie z nazwami.";
    CODED_DATE Review Settled "coded-date"
        "An impossible date of entry, or a second year beside a single date, was left out of 008"
        "W polu 008 pominięto niemożliwą datę wprowadzenia albo drugi rok przy dacie pojedynczej"
        => "Nothing, unless the year in 008 is wrong. The day of the conversion stands for the date of entry."
        "Nic nie trzeba robić, chyba że rok w polu 008 jest błędny. Datę wprowadzenia zastąpił dzień konwersji.";
    NOT_REPEATED Review Settled "not-repeated"
        "This name has over 1,000 bytes, so it was not repeated before authority numbers or titles"
        "Ta nazwa ma ponad 1000 bajtów, więc nie powtórzono jej przed numerami rekordów wzorcowych ani tytułami"
        => "See whether other text has run into the name."
        "Sprawdź, czy do nazwy nie dostał się inny tekst.";
}
