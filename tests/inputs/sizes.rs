//! Records at the limits of reading.

use crate::samples::*;

#[test]
fn a_record_of_too_many_parts_or_faults_costs_only_itself() {
    for (line, count) in [("\n=500", 200_001), ("$a", 500_001), ("$ż", 10_001)] {
        let records =
            [mrk_titled('a', b"A"), mrk_titled('a', line.repeat(count).as_bytes()), mrk_titled('a', b"C")];
        assert_titles(&records.concat(), &["A", "C"], &["2 too-many"]);
    }
}

#[test]
fn short_records_after_a_long_one_keep_their_order_and_their_lines() {
    let short = (0..15_000).flat_map(|number| mrk_titled('a', number.to_string().as_bytes()));
    let input =
        [mrk_titled('a', &vec![b'x'; 1_100_000]), short.collect(), mrk_titled('a', b"\0end")].concat();
    let read = read(&input);
    assert!(read.titles()[1..15_001].iter().enumerate().all(|(number, title)| *title == number.to_string()));
    assert!(read.log.contains("record 15002 (), line 45005: structure"), "{}", read.log);
}
