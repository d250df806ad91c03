//! Another master's traffic, and what the sniffer should make of it.

use super::cable::Dice;
use led_sign::Bridge;
use led_sign::testing::bridge::bus::sniff::{Ending, Event, Sniffer, Transaction};
use led_sign::testing::sim::Bench;
use led_sign::testing::sim::models::peripherals::{I2cMaster, I2cTiming, Traffic};
use std::time::Duration;

/// Each start's bytes, with their acknowledges.
pub type Messages = Vec<Vec<(u8, bool)>>;

/// Transactions of up to three messages and `longest` bytes each, a tenth of them refused.
pub fn random_transactions(dice: &mut Dice, count: usize, longest: u64) -> Vec<Messages> {
    let mut some = |most: u64| 1 + dice.below(most);
    let mut transaction = |_| {
        let messages = (0..some(3))
            .map(|_| Vec::from_iter((0..some(longest)).map(|_| (some(256) as u8, some(10) > 1))));
        messages.collect()
    };
    (0..count).map(&mut transaction).collect()
}

/// Those with no pause between them. A slave stretches the clock after a byte for as long as
/// `stretch` says.
pub fn master(
    sent: &[Messages],
    timing: I2cTiming,
    mut stretch: impl FnMut() -> Duration,
) -> I2cMaster {
    let mut traffic = Vec::new();
    for messages in sent {
        for bytes in messages {
            traffic.push(Traffic::Start);
            traffic.extend(
                bytes
                    .iter()
                    .flat_map(|&(byte, ack)| [Traffic::Byte(byte, ack), Traffic::Wait(stretch())]),
            );
        }
        traffic.push(Traffic::Stop);
    }
    I2cMaster::new(&traffic, timing)
}

/// Puts `master` on the bench, for one round that starts a millisecond from `now`.
pub fn join(bench: &mut Bench, now: Duration, mut master: I2cMaster) {
    (master.begins, master.rounds) = (now + Duration::from_millis(1), 1);
    bench.retain(|chip| chip.name() != "i2c-master");
    bench.attach(Box::new(master));
}

/// Starts the sniffer, lets a master `begin`, and listens until its `round` is over.
pub fn listen_for(bridge: &mut Bridge, round: Duration, begin: impl FnOnce()) -> Vec<Event> {
    let mut sniffer = Sniffer::start(bridge).unwrap();
    let end = round + Duration::from_millis(30);
    begin();
    let mut events = Vec::new();
    while sniffer.time() < end {
        events.extend(sniffer.listen().unwrap());
    }
    events.extend(sniffer.stop().unwrap());
    events
}

pub fn messages(heard: &Transaction) -> Messages {
    let bytes = heard.messages.iter();
    bytes.map(|bytes| bytes.iter().map(|it| (it.value, it.is_acknowledged)).collect()).collect()
}

/// Whether `events` are just what was `sent`.
pub fn is_whole(events: &[Event], sent: &[Messages]) -> bool {
    let is_same = |(event, sent): (&Event, &Messages)| matches!(event, Event::Transaction(it) if (it.ending, it.stray_bits) == (Ending::Stop, 0) && messages(it) == *sent);
    events.len() == sent.len() && events.iter().zip(sent).all(is_same)
}

/// Every message that was heard was sent, in that order, and every one that was not has a loss in
/// its place. Returns how many were heard.
#[track_caller]
pub fn assert_honest(events: &[Event], sent: &[Messages]) -> usize {
    let (sent, mut count) = (sent.concat(), 0);
    // How far into `sent` the events so far can have come.
    let mut places = vec![0];
    for event in events {
        let Event::Transaction(heard) = event else {
            places = (places[0]..=sent.len()).collect();
            continue;
        };
        for (index, bytes) in messages(heard).iter().enumerate() {
            let may_be_cut = heard.ending == Ending::Unheard && index + 1 == heard.messages.len();
            let fits = |sent: &Vec<_>| sent == bytes || may_be_cut && sent.starts_with(bytes);
            places.retain(|&place| sent.get(place).is_some_and(fits));
            places.iter_mut().for_each(|place| *place += 1);
            assert!(!places.is_empty(), "invented, or after a silent gap: {heard}");
            count += 1;
        }
    }
    assert!(places.contains(&sent.len()), "the end was missed in silence");
    count
}
