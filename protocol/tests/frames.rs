//! Frames, against the CRC's catalogue entry and under damage.

use led_sign_protocol::crc::Crc;
use led_sign_protocol::frame::{self, Decoder, Received};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

fn encoded(body: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::new();
    frame::encode(body, |byte| bytes.push(byte));
    bytes
}

fn decoded(bytes: &[u8]) -> Vec<Vec<u8>> {
    let (mut decoder, mut buffer) = (Decoder::default(), [0; 128]);
    let take = |&byte| match decoder.push(byte, &mut buffer) {
        Received::Frame(length) => Some(buffer[..length].to_vec()),
        _ => None,
    };
    bytes.iter().filter_map(take).collect()
}

/// Mostly the bytes that framing treats specially.
fn awkward_bytes(most: usize) -> impl Strategy<Value = Vec<u8>> {
    prop::collection::vec(
        prop_oneof![any::<u8>(), prop::sample::select(&[0x00, 0xC0, 0xDB, 0xDC, 0xDD, 0xFF])],
        3..most,
    )
}

#[test]
fn the_crc_has_the_catalogue_check_value() {
    assert_eq!(Crc::of(b"123456789").value(), 0x906E);
}

#[test]
fn a_frame_too_long_for_the_buffer_is_dropped_and_the_next_is_found() {
    assert_eq!(decoded(&[encoded(&[7; 127]), encoded(&[7; 126])].concat()), [[7; 126]]);
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, cases: 1000, ..Config::default() })]

    #[test]
    fn the_crc_equals_that_of_the_crc_crate(bytes in awkward_bytes(300)) {
        prop_assert_eq!(Crc::of(&bytes).value(), crc::Crc::<u16>::new(&crc::CRC_16_IBM_SDLC).checksum(&bytes));
    }

    #[test]
    fn a_frame_is_found_after_any_noise(noise in awkward_bytes(200), body in awkward_bytes(120)) {
        prop_assert_eq!(decoded(&[noise, encoded(&body)].concat()).pop(), Some(body));
    }

    #[test]
    fn one_lost_doubled_or_flipped_byte_never_gives_another_body(body in awkward_bytes(60), place: prop::sample::Index, bit in 0..8_u8) {
        let bytes = encoded(&body);
        let place = place.index(bytes.len());
        let (mut lost, mut doubled, mut flipped) = (bytes.clone(), bytes.clone(), bytes.clone());
        lost.remove(place);
        doubled.insert(place, bytes[place]);
        flipped[place] ^= 1_u8 << bit;
        for damaged in [lost, doubled, flipped] {
            // A body shorter than the head is ignored by both ends.
            let found = decoded(&[damaged, vec![frame::END]].concat());
            prop_assert!(found.iter().all(|found| *found == body || found.len() < 3), "{found:x?}");
        }
    }
}
