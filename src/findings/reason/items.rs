//! What making items, joining headings, and making a record for Koha can find.

reasons! {
    from super::exchange::END;

    ITEM_VALUE Review Settled "item-value"
        "This date, price or text does not fit its place in the item, and stands only in the item's note"
        "Ta data, cena lub tekst nie pasuje do swojego miejsca w egzemplarzu i jest tylko w jego uwadze"
        => "Nothing, unless many copies have it: then name the right subfield in the settings."
        "Nic nie trzeba robić, chyba że dotyczy to wielu egzemplarzy: wtedy wskaż właściwe podpole w ustawieniach.";
    UNKNOWN_ITEM_CODE Review ToCheck "item-code"
        "The settings have no library or item type for this value, so the item got the default"
        "W ustawieniach nie ma biblioteki ani typu egzemplarza dla tej wartości, więc użyto wartości domyślnej"
        => "Add the value to the settings and convert again, or correct the item."
        "Dopisz tę wartość w ustawieniach i powtórz konwersję albo popraw egzemplarz.";
    LONG_BARCODE Review ToCheck "long-barcode"
        "Koha holds 20 characters of a barcode, so this one is left out"
        "Kod kreskowy w Kosze może mieć najwyżej 20 znaków, więc go pominięto"
        => "Scan the label of the copy into its item."
        "Zeskanuj kod z naklejki do rekordu egzemplarza.";
    SECOND_BARCODE Review ToCheck "second-barcode"
        "The copy has a further barcode, and its item got the first"
        "Egzemplarz ma więcej niż jeden kod kreskowy i otrzymał pierwszy z nich"
        => "See whether these are two copies, and if so add an item."
        "Sprawdź, czy to nie dwa egzemplarze, a jeśli tak, dodaj drugi.";
    REPEATED_BARCODE Review ToCheck "repeated-barcode"
        "An earlier copy has this barcode, so it is left out here"
        "Ten kod kreskowy nadano już innemu egzemplarzowi, więc tutaj go pominięto"
        => "See which copy bears the label, and give the other a new one."
        "Sprawdź, który egzemplarz ma tę naklejkę, a drugiemu nadaj nowy kod.";
    UNFIT_ITEM Review ToCheck "unfit-item"
        "This item, from the input or KONWER, has no library, a repeated subfield or a value that Koha cannot hold"
        "Ten egzemplarz, z pliku wejściowego lub z reguł KONWER, nie ma biblioteki, ma powtórzone podpole albo wartość, której Koha nie przyjmie"
        => "Correct the field before the import, or Koha may drop the item; columns are better filled in the settings than in KONWER."
        "Popraw pole przed importem, bo Koha może pominąć egzemplarz; kolumny lepiej wypełniać w ustawieniach niż w pliku KONWER.";
    ITEM_MENDED Structure Settled "item-mended"
        "This value of an item from the input or KONWER was missing, or not in the form that Koha needs, and is mended"
        "Tej wartości w egzemplarzu z pliku wejściowego lub z reguł KONWER brakowało albo miała inną postać, niż wymaga Koha, więc ją poprawiono"
        => "Nothing: a missing library or item type is that of the item or its record."
        "Nic nie trzeba robić: brakującą bibliotekę lub typ wzięto z egzemplarza albo z jego rekordu.";
    UNFIT_RECORD_TYPE Review ToCheck "record-type"
        "Koha cannot hold this as the record's item type, so the record got the type that its leader suggests"
        "Koha nie przyjmie tego jako typu dokumentu, więc rekord otrzymał typ wynikający z jego etykiety"
        => "See whether that type is right. A code has 1 to 10 characters and no spaces."
        "Sprawdź, czy ten typ jest właściwy. Kod ma od 1 do 10 znaków i nie zawiera spacji.";
    SEVERAL_COPIES Review ToCheck "several-copies"
        "This field seems to hold several copies, and gave one item"
        "To pole opisuje zapewne kilka egzemplarzy, a powstał z niego jeden"
        => "Give each copy a field of its own in MAK, or add the other items afterwards."
        "Wpisz w MAK-u każdy egzemplarz w osobnym polu albo dodaj pozostałe egzemplarze po imporcie.";
    NOT_A_COPY Review Settled "not-a-copy"
        "This field does not look like a copy from MAK, so it stays as it is and gives no item"
        "To pole nie wygląda na egzemplarz z MAK-a, więc pozostaje bez zmian i nie tworzy egzemplarza"
        => "If such fields are copies, give field and their columns in the settings."
        "Jeśli takie pola to egzemplarze, podaj w ustawieniach klucz field i ich kolumny.";
    HEADING_CHANGED Review Settled "heading-changed"
        "The sheet of headings changed this heading"
        "To hasło zmieniono według arkusza haseł"
        => "Nothing. To undo a change, write no in its row of the sheet and convert again."
        "Nic nie trzeba robić. Aby cofnąć zmianę, wpisz nie w jej wierszu arkusza i powtórz konwersję.";
    AUTHORITY_LINK Structure Settled "subfield-9"
        "Koha keeps subfield 9 for its own links, so this value went to 886"
        "Koha przeznacza podpole 9 na własne powiązania, więc ta wartość trafiła do pola 886"
        => "Nothing: Koha links the heading anew."
        "Nic nie trzeba robić: Koha sama powiąże hasło.";
}
