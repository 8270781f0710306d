//! A serial's years, publishers and frequencies.

use super::current;

#[test]
fn the_description_fills_008() {
    for (fields, coded) in [
        ("210 .. %d1927-1939\n210 .. %aEłk %d1946-", "%bc %c1927 %d9999"),
        ("210 .. %d1927-1939\n207 .. %aR. 1 (1927)-R. 13 (1939) ; R. 14 (1946)-", "%bc %c1927 %d9999"),
        ("210 .. %d1927-1939\n326 .. %aTyg. %b1946-", "%bc %c1927 %d9999"),
        ("210 .. %aEłk %d1946-1950\n210 .. %aPisz %d1927-1939", "%bd %c1927 %d1950"),
        ("207 .. %aNr 1 (1981)-nr 36 (1989)", "%bd %c1981 %d1989"),
        ("210 .. %d1981-[198-]", "%bd %c1981 %d198u"),
        ("326 .. %aKwart.", "%fqr"),
        ("326 .. %a2 razy w mies.", "%fsr"),
        ("326 .. %aNiereg.", "%f+x"),
        ("326 .. %aMiesięcznik (bez lipca)", "%fm!"),
        ("326 .. %aTyg. %b1946-\n326 .. %aMies. %b1927-1939", "%fwr"),
        ("326 .. %aTyg.\n326 .. %aMies.", "%f!!"),
        ("326 .. %aCo pełnię", "%f!!"),
    ] {
        let run = current("--serial", fields);
        assert!(run.text().contains(coded), "{fields}: {}", run.text());
    }
}

crate::cases! {
    an_earlier_frequency_is_321_with_its_dates: "
        $ --serial --profile current
        < 326 .. %aKwart. %b1920-1926
        < 326 .. %aMies. %b1927-1939
        > 310 .. %aMies., %b1927-1939
        > 321 .. %aKwart., %b1920-1926";

    successive_publishers_stay_apart: "
        $ --serial --profile current
        < 210 .. %aEłk %cSowa %d1946-1950
        < 210 .. %eEłk %gDrukarnia
        < 210 .. %aŁęgowo %cKos %d1927-1939
        < 210 .. %aPisz %cGil %d1951-
        > 260 .. %aŁęgowo : %bKos, %c1927-1939.
        > 260 2. %aEłk : %bSowa, %c1946-1950 %e(Ełk : %fDrukarnia).
        > 260 3. %aPisz : %bGil, %c1951-";

    joint_publishers_stay_together: "
        $ --serial --profile current
        < 210 .. %aEłk %cSowa %d1946-
        < 210 .. %aPisz %cGil %d1946-
        > 260 .. %aEłk : %bSowa ; %aPisz : %bGil, %c1946-";

    a_coded_end_against_an_open_date_is_to_check: "
        $ --serial --profile current
        < 008 .. %m1946 %n1950
        < 200 00 %aLas
        < 210 .. %d1946-
        = %bc %c1946 %d9999
        ? review 008/n: 1950";
}
