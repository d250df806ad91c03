//! Where in the show's EEPROM the firmware keeps the messages that were changed on the sign.

use crate::chips::eeprom::{Bus, Part};
use crate::sign::Head;
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::crc::Crc;
use led_sign_protocol::show::{Draft, Menus};
use litemap::LiteMap;
use std::ops::Range;

const MOST_MESSAGES: u32 = 99;

/// The journal, the slot of the state, and one for each message. They end the chip's first block.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slots {
    /// The address of the first.
    pub journal: u16,
    /// How far apart they are. A power cut can spoil a whole page, so none shares one.
    pub stride: u16,
    /// The most messages.
    pub capacity: u8,
}

/// What has been changed on the sign.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Edits {
    /// The messages, by their numbers.
    pub drafts: LiteMap<u8, Draft>,
    /// How many messages there are, with the show's own.
    pub count: u8,
    /// The one that repeats after a power cut, or 0.
    pub choice: u8,
}

impl Slots {
    /// Those of a part. They leave at least half of it to the show.
    pub fn of(part: Part) -> Self {
        let (end, stride) = (part.block_size(), part.page.max(Draft::SIZE as u32));
        let count = (end / 2 / stride).clamp(2, MOST_MESSAGES + 2);
        Self {
            journal: end.saturating_sub(count * stride) as u16,
            stride: stride as u16,
            capacity: (count - 2) as u8,
        }
    }

    /// Those of a show, if it has menus.
    pub fn of_show(show: &[u8]) -> Option<Self> {
        let offset = Some(Head::read(show)?.extension.menus.get()).filter(|&offset| offset != 0)?;
        let (menus, _) = Menus::read_prefix(show.get(offset.into()..)?)?;
        let stride = Some(menus.stride.get())
            .filter(|stride| (Draft::SIZE..=256).contains(&usize::from(*stride)))?;
        Some(Self { journal: menus.journal.get(), stride, capacity: menus.capacity })
    }

    /// The part that they were laid out for, as far as its size tells.
    pub fn part(self) -> Option<Part> {
        Part::all().find(|&part| part.bus == Bus::I2c && Self::of(part) == self)
    }

    /// The cells of the first `count`.
    pub fn first(self, count: u32) -> Range<u32> {
        self.journal.into()..u32::from(self.journal) + count * u32::from(self.stride)
    }

    /// The cells of all.
    pub fn cells(self) -> Range<u32> {
        self.first(u32::from(self.capacity) + 2)
    }

    /// What the firmware would make of these cells, beside this show.
    pub fn edits(self, cells: &[u8], show: &[u8]) -> Edits {
        let check = Crc::of(show).value();
        let whole = |slot| {
            Draft::read_prefix(slot)
                .map(|(draft, _)| draft)
                .filter(|draft| draft.check == draft.check_for(check))
        };
        // The journal comes last, and so counts where a power cut has left its slot behind.
        let mut slots = cells.chunks(self.stride.into()).take(usize::from(self.capacity) + 2);
        let journal = slots.next();
        let mut drafts = LiteMap::<u8, Draft>::new();
        for draft in slots.chain(journal).filter_map(whole) {
            drafts.insert(draft.number, draft);
        }
        let stored = Head::read(show).map_or(0, |head| head.header.messages);
        let mut state = drafts.remove(&0).unwrap_or_default();
        let (&mut choice, &mut count) = state.state();
        drafts.retain(|&number, _| number <= count.max(stored));
        Edits { drafts, count: count.max(stored), choice }
    }

    /// The writes that store a choice of message as the firmware would: the journal, then the slot.
    pub fn choice(self, choice: u8, edits: &Edits, show: &[u8]) -> [(u32, Draft); 2] {
        let mut state = Draft::default();
        let (slot, count) = state.state();
        (*slot, *count) = (choice, edits.count);
        state.check = state.check_for(Crc::of(show).value()).into();
        [0, 1].map(|index| (self.first(index).end, state))
    }
}
