//! What making items, and a record for Koha, can find.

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
        "Koha holds 20 characters of a barcode, so the item has none"
        "Kod kreskowy w Kosze może mieć najwyżej 20 znaków, więc go pominięto"
        => "Scan the label of the copy into its item."
        "Zeskanuj kod z naklejki do rekordu egzemplarza.";
    SECOND_BARCODE Review ToCheck "second-barcode"
        "The copy has a further barcode, and its item got the first"
        "Egzemplarz ma więcej niż jeden kod kreskowy i otrzymał pierwszy z nich"
        => "See whether these are two copies, and if so add an item."
        "Sprawdź, czy to nie dwa egzemplarze, a jeśli tak, dodaj drugi.";
    REPEATED_BARCODE Review ToCheck "repeated-barcode"
        "An earlier copy has this barcode, so the item has none"
        "Ten kod kreskowy nadano już innemu egzemplarzowi, więc tutaj go pominięto"
        => "See which copy bears the label, and give the other a new one."
        "Sprawdź, który egzemplarz ma tę naklejkę, a drugiemu nadaj nowy kod.";
    UNFIT_ITEM Review ToCheck "unfit-item"
        "This item, from the input or KONWER, has no library, a repeated subfield or a value that Koha cannot hold"
        "Ten egzemplarz, z pliku wejściowego lub z reguł KONWER, nie ma biblioteki, ma powtórzone podpole albo wartość, której Koha nie przyjmie"
        => "Correct the field before the import, or Koha may drop the item; columns are better filled in the settings than in KONWER."
        "Popraw pole przed importem, bo Koha może pominąć egzemplarz; kolumny lepiej wypełniać w ustawieniach niż w pliku KONWER.";
    AUTHORITY_LINK Structure Settled "subfield-9"
        "Koha keeps subfield 9 for its own links, so this value went to 886"
        "Koha przeznacza podpole 9 na własne powiązania, więc ta wartość trafiła do pola 886"
        => "Nothing: Koha links the heading anew."
        "Nic nie trzeba robić: Koha sama powiąże hasło.";
}
