//! What decoding and encoding text can find.

reasons! {
    from super::reading::END;

    UNDECODABLE Charset ToCheck "undecodable"
        "These bytes are not text in the file's character set; name the right one with --encoding"
        "Te bajty nie są tekstem w zestawie znaków pliku; podaj właściwy opcją --encoding"
        => "Type the damaged letters again; if many records have them, convert again with the right --encoding."
        "Wpisz uszkodzone litery ponownie; jeśli dotyczy to wielu rekordów, powtórz konwersję z właściwą opcją --encoding.";
    UNSURE_CHARSET Charset ToCheck "unsure-charset"
        "The character set is in doubt between these two, and the first was used; if letters are wrong, name the right one with --encoding"
        "Nie da się rozstrzygnąć między tymi zestawami znaków i użyto pierwszego; jeśli litery są błędne, podaj właściwy opcją --encoding"
        => "Read the accented letters; if they are wrong, convert again with the other set in --encoding."
        "Przejrzyj litery ze znakami diakrytycznymi; jeśli są błędne, powtórz konwersję z drugim zestawem w opcji --encoding.";
    UNKNOWN_ESCAPE Charset ToCheck "unknown-escape"
        "A tilde escape with no known letter stays as typed"
        "Zapis z tyldą bez znanej litery pozostał bez zmian"
        => "Replace the tilde and its code with the letter that was meant."
        "Zastąp tyldę i jej kod właściwą literą.";
    LIKE_ESCAPE Charset ToCheck "like-escape"
        "MAK will read a tilde in this text as an accent"
        "MAK odczyta tyldę w tym tekście jako znak diakrytyczny"
        => "Look at the value in MAK, and take the tilde out if it spoils a letter."
        "Obejrzyj wartość w MAK-u i usuń tyldę, jeśli psuje literę.";
    REPLACED Charset ToCheck "replaced"
        "The output cannot hold a character of this value, so the nearest was written"
        "Wynik nie mieści znaku z tej wartości, więc zapisano najbliższy"
        => "See whether the value can still be read and found, and reword it if not."
        "Sprawdź, czy wartość nadal da się odczytać i wyszukać, a jeśli nie, zapisz ją inaczej.";
    MISDECODED Review ToCheck "misdecoded"
        "The text looks decoded in a wrong character set"
        "Tekst wygląda na odczytany w złym zestawie znaków"
        => "Type the garbled letters again; if many records have them, convert again with the right --encoding."
        "Wpisz zniekształcone litery ponownie; jeśli dotyczy to wielu rekordów, powtórz konwersję z właściwą opcją --encoding.";
    OTHER_CHARSET Charset Settled "other-charset"
        "The record was read in the first character set, though the file is in the second"
        "Rekord odczytano w pierwszym zestawie znaków, choć plik jest w drugim"
        => "Nothing, unless the accented letters are wrong: then type them again."
        "Nic nie trzeba robić, chyba że litery ze znakami diakrytycznymi są błędne: wtedy wpisz je ponownie.";
    WRONG_DECLARATION Charset Settled "wrong-declaration"
        "The record was read in the first character set, as its bytes are not in the second, which the file declares"
        "Rekord odczytano w pierwszym zestawie znaków, bo jego bajty nie są zapisane w drugim, który plik deklaruje"
        => "Nothing, unless the accented letters are wrong: then convert again with the right --encoding."
        "Nic nie trzeba robić, chyba że litery ze znakami diakrytycznymi są błędne: wtedy powtórz konwersję z właściwą opcją --encoding.";
}
