//! Reads the messages that the keypad's menus can change.

use super::{Reader, can_be_written, take_counted};
use crate::sign::menus::{Edits, Written};
use crate::sign::message::Message;
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::show::{Draft, Menus, code, instruction};

impl Reader<'_> {
    /// Puts in the drafts among the show's programs, and those from the sign. Drops empty messages.
    pub(super) fn add_drafts(
        &mut self,
        programs: &[&[u8]],
        edits: &Edits,
        messages: &mut Vec<Message>,
    ) -> Option<()> {
        let (menus, _) = Menus::read_prefix(self.at(self.head.extension.menus.get())?)?;
        let mut insert = |index: usize| {
            Some(self.message(self.at(menus.inserts[0][index].get())?)?.lines.pop()?.parts)
        };
        let (clock, blank) = ([insert(0)?, insert(1)?], Written::blank(&self.sign));
        let glyphs = &self.font(menus.fonts[0].get())?.glyphs;
        let letter = |code: u8| {
            Some((*glyphs.get(usize::from(code.checked_sub(code::FIRST_GLYPH)?))?)?.character)
        };

        let stored =
            (1..).zip(programs).filter_map(|(number, program)| Some((number, draft_in(program)?)));
        for (number, draft) in
            stored.chain(edits.drafts.iter().map(|(&number, &draft)| (usize::from(number), draft)))
        {
            let message =
                Written::from_draft(&draft, letter)?.message(&blank, &clock, &self.sign)?;
            message.lines.iter().all(can_be_written).then_some(())?;
            messages.resize(messages.len().max(number), Message::default());
            messages[number - 1] = message;
        }
        messages.retain(|message| !message.lines.is_empty());
        Some(())
    }
}

fn draft_in(program: &[u8]) -> Option<Draft> {
    let bytes = take_counted(&mut program.strip_prefix(&[instruction::DRAFT])?)?;
    let mut draft = Draft { text: [[Draft::SPACE; _]; _], ..Draft::default() };
    draft.as_mut_bytes().get_mut(..bytes.len())?.copy_from_slice(bytes);
    Some(draft)
}
