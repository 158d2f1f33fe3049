use oit_core::bits::bits_of;
use oit_core::families::{Adder, Distinct, Except, Family, Nae, Range, Sat, Threshold};
use oit_core::{ClauseKind, bits, dictionary, truth_table};

#[track_caller]
fn check(kind: impl Into<ClauseKind>, arity: u32) -> u32 {
    let kind = kind.into();
    let gadget = kind.gadget(arity);
    assert_eq!(gadget.ones().len() as u64, kind.count_ones(arity));
    for values in bits::assignments(arity as usize) {
        assert_eq!(gadget.test(&values).is_ok(), kind.accepts(&values), "{kind:?} on {values:?}");
    }
    gadget.ones().len() as u32
}

#[test]
fn every_range_up_to_eight_literals() {
    for arity in 1..=8 {
        assert_eq!(check(ClauseKind::SAT, arity), 4 * arity - 3);
        assert_eq!(check(ClauseKind::NAE, arity), (6 * arity).saturating_sub(8));
        for least in 0..=arity + 1 {
            for most in 0..=arity + 1 {
                check(Range { least, most }, arity);
            }
        }
    }
}

#[test]
fn every_two_false_clause_up_to_eight_literals() {
    for arity in 1..=8 {
        // Past five literals, the first row only varies the negations that shorter ones cover.
        let firsts = if arity <= 5 { (0..1 << arity).collect() } else { vec![0, 0b101101] };
        for first in firsts {
            for second in 0..1 << arity {
                let rows = [first, second].map(|row| bits_of(row, arity as usize));
                let differing = (first ^ second).count_ones();
                let ones = check(Except(rows), arity);
                assert!(differing % arity == 0 || ones == 4 * arity + 2 * differing - 5);
            }
        }
    }
}

#[test]
fn every_threshold_and_distinct_clause_up_to_eight_literals() {
    for arity in 1..=8 {
        for bound in 0..1 << arity {
            let ones = check(Threshold(bits_of(bound, arity as usize)), arity);
            assert_eq!(ones + bound as u32 % 2, 5 * arity - 4 + 2 * bound.count_ones());
        }
    }
    for arity in [2, 4, 6, 8] {
        assert_eq!(check(Distinct, arity), 7 * arity - 8);
    }
}

#[test]
fn the_families_are_the_papers_matrices() {
    let rows = |kind: &dyn Family, arity| kind.gadget(arity).to_rows();
    assert_eq!(rows(&Sat, 3), [5, 16, 8, 36, 2, 33]);
    assert_eq!(rows(&Nae, 3), [5, 16, 9, 36, 2, 40]);
    assert_eq!(rows(&Range { least: 1, most: 1 }, 3), [5, 16, 8, 32, 2, 32]);
    let two_false = Except([bits_of(0, 4), bits_of(3, 4)]);
    assert_eq!(rows(&two_false, 4), [21, 64, 32, 144, 136, 6, 130, 9]);
    assert_eq!(rows(&Threshold(bits_of(5, 3)), 3), [3, 16, 56, 48, 14, 13]);
    assert_eq!(rows(&Distinct, 4), [52, 56, 33, 18, 11, 7, 192, 192]);
}

#[test]
fn every_truth_table_has_its_gadget() {
    for arity in 1..=4 {
        for number in 0..1u64 << (1 << arity) {
            assert_eq!(dictionary::gadget(arity, number as u16).truth_table(), number);
        }
    }
    assert_eq!(check(Adder, 5), 16);
}

#[test]
fn the_dictionary_has_the_known_totals() {
    assert_eq!([1, 2, 3, 4].map(|arity| truth_table::classes(arity).len()), [3, 6, 22, 402]);
    let total = |arity| -> usize {
        let gadgets = dictionary::ENTRIES.iter().map(|entry| &entry.gadget);
        gadgets.filter(|gadget| gadget.arity() == arity).map(|gadget| gadget.ones().len()).sum()
    };
    assert_eq!([total(3), total(4)], [151, 5300]);
}
