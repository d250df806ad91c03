use crate::harness::Shared;
use crate::support::memories::{Unknown, unknown_chips};

#[test]
fn every_unknown_chip_is_identified_rightly_or_not_at_all_and_never_written() {
    let cases = unknown_chips(0).into_iter();
    assert!(cases.map(Unknown::check::<Shared>).filter(|&has_size| has_size).count() > 60);
}
