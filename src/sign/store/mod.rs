//! An EEPROM as a place for shows, and finding the show that a board plays.

pub mod plan;
pub mod push;

use super::menus::{Edits, Slots};
use super::{Head, Sign, compile::decompile::unreadable, compile::metadata::Metadata};
use crate::chips::eeprom::{Bus, Confirm, Eeprom, Part};
use crate::{Address, Bridge, Error, ErrorKind, Result, bridge::link::Batch};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::crc::Crc;
use led_sign_protocol::show::{FORMAT, Root, Typed};
use std::ops::Range;

/// Where the second root of any part can be.
const STRIDES: [u32; 5] = [16, 32, 64, 128, 256];

/// Where a part's second root is. A power cut can spoil a whole page, so each root has its own.
pub fn root_stride(part: Part) -> u32 {
    part.page.max(Root::SIZE as u32)
}

/// The cells that a show may take, after the roots.
pub fn room(part: Part, has_keypad: bool) -> Range<u32> {
    let end = match part.bus {
        Bus::Internal if has_keypad => Typed::FIRST.into(),
        // The firmware reaches further blocks only on a part with one address byte.
        _ if part.address_bytes == 1 => part.size,
        _ => part.block_size(),
    };
    2 * root_stride(part)..end
}

/// The cells of the show that a root describes.
pub fn extent(root: &Root) -> Range<u32> {
    let start = u32::from(root.start.get());
    start..start + u32::from(root.length.get())
}

/// Whether these are the bytes of the show that a root describes.
pub fn is_intact(root: &Root, show: &[u8]) -> bool {
    Crc::of(show).value() == root.show_check.get()
}

/// A root as it was before it was retired.
pub fn revived(root: Root) -> Root {
    if root.magic == Root::RETIRED { Root { magic: Root::MAGIC, ..root } } else { root }
}

/// The root at `address` of an EEPROM's `cells`, or an invalid one past their end.
fn root_at(cells: &[u8], address: u32) -> Root {
    let rest = cells.get(address as usize..).unwrap_or_default();
    Root::read_prefix(rest).map(|found| found.0).unwrap_or_default()
}

/// An EEPROM, and the two roots in it.
pub struct ShowStore {
    pub eeprom: Eeprom,
    pub stride: u32,
    pub roots: [Root; 2],
    /// Where there are roots from a time when the chip was taken for another part.
    pub strays: Vec<u32>,
}

impl ShowStore {
    pub fn open(bridge: &mut Bridge, mut eeprom: Eeprom, stride: u32) -> Result<Self> {
        let cells = eeprom.read(bridge, 0..stride + Root::SIZE as u32)?;
        let roots = [0, stride].map(|address| root_at(&cells, address));
        Ok(Self { eeprom, stride, roots, strays: Vec::new() })
    }

    /// Opens a chip that is to be written, and checks that it is the part. `in_use` is the stride
    /// that the firmware has been told for it, which holds while a root is in force.
    pub fn open_checked(
        bridge: &mut Bridge,
        mut eeprom: Eeprom,
        in_use: Option<u32>,
    ) -> Result<Self> {
        let part = eeprom.part();
        let head = 0..part.size.min(2 * STRIDES[STRIDES.len() - 1]);
        let cells = eeprom.read_verified(bridge, head, Confirm::UnlessBlank, &mut Vec::new())?;
        let roots_by = |stride| [0, stride].map(|address| root_at(&cells, address));
        let stride = STRIDES
            .into_iter()
            .find(|&stride| Some(stride) == in_use && Root::choose(&roots_by(stride)).is_some())
            .unwrap_or(root_stride(part));
        let roots = roots_by(stride);
        let is_stray = |&address: &u32| {
            let root = root_at(&cells, address);
            // A smaller chip mirrors the two that count.
            root.is_valid() && !roots.contains(&root)
        };
        Ok(Self { strays: STRIDES.into_iter().filter(is_stray).collect(), eeprom, stride, roots })
    }

    pub fn internal(bridge: &mut Bridge) -> Result<Self> {
        Self::open(bridge, Eeprom::internal(), root_stride(Part::INTERNAL))
    }

    /// The root in force.
    pub fn current(&self) -> Option<Root> {
        Root::choose(&self.roots).map(|slot| self.roots[slot])
    }

    pub fn read(&mut self, bridge: &mut Bridge, range: Range<u32>) -> Result<Vec<u8>> {
        self.eeprom.read(bridge, range)
    }
}

/// The stored show of a board.
pub struct StoredShow {
    pub(super) store: ShowStore,
    pub(super) root: Root,
}

impl StoredShow {
    /// Follows the roots as the firmware does. `None` if there is no show.
    pub fn find(bridge: &mut Bridge) -> Result<Option<Self>> {
        let mut store = ShowStore::internal(bridge)?;
        if let Some(pointer) =
            store.current().filter(|root| root.is_understood() && root.device != 0)
        {
            // Reading needs only the way of addressing, which these share with all smaller parts.
            let part = if pointer.address_bytes == 1 { "24c16" } else { "24c512" }.parse()?;
            let eeprom = Eeprom::i2c(
                part,
                Address::new(pointer.device).map_err(|_| unreadable())?,
                pointer.khz.get(),
            );
            store = ShowStore::open(bridge, eeprom, pointer.start.get().into())?;
        }
        let Some(root) = store.current() else { return Ok(None) };
        check_format(&root)?;
        Ok((root.device == 0).then_some(Self { store, root }))
    }

    /// As `find`, but no show is an error.
    pub fn require(bridge: &mut Bridge) -> Result<Self> {
        Self::find(bridge)?.ok_or_else(|| {
            Error::new(ErrorKind::Other, "the sign has no stored show")
                .next("run `led-sign push FILE`")
        })
    }

    /// The whole show, checked.
    pub fn read(&mut self, bridge: &mut Bridge) -> Result<Vec<u8>> {
        let bytes = self.store.read(bridge, extent(&self.root))?;
        if is_intact(&self.root, &bytes) { Ok(bytes) } else { Err(unreadable()) }
    }

    /// The sign that the board's stored show was made for, if it has one that can be read.
    pub fn sign_if_any(bridge: &mut Bridge) -> Result<Option<Sign>> {
        let head_and_metadata = Self::head_and_metadata_if_any(bridge)?;
        Ok(head_and_metadata.map(|(head, metadata)| Sign::of_show(&head, &metadata)))
    }

    pub(super) fn head_and_metadata_if_any(
        bridge: &mut Bridge,
    ) -> Result<Option<(Head, Metadata)>> {
        match Self::find(bridge)
            .and_then(|show| show.map(|mut show| show.head_and_metadata(bridge)).transpose())
        {
            Err(error) if error.kind() != ErrorKind::Link => Ok(None),
            head_and_metadata => head_and_metadata,
        }
    }

    /// How many messages the show has, with those that were written on the sign.
    pub fn messages(&mut self, bridge: &mut Bridge) -> Result<u8> {
        let head = self.head_and_metadata(bridge)?.0;
        if head.extension.menus == 0 {
            return Ok(head.header.messages);
        }
        Ok(self.read_with_edits(bridge)?.1.count)
    }

    /// The whole show, and what has been changed on the sign.
    pub fn read_with_edits(&mut self, bridge: &mut Bridge) -> Result<(Vec<u8>, Edits)> {
        let show = self.read(bridge)?;
        let edits = match Slots::of_show(&show) {
            Some(slots) => slots.edits(&self.store.read(bridge, slots.cells())?, &show),
            None => Edits::default(),
        };
        Ok((show, edits))
    }

    /// The board's show and what has been changed on the sign, if any message has been.
    pub fn edited(bridge: &mut Bridge) -> Result<Option<(Vec<u8>, Edits)>> {
        if Self::head_and_metadata_if_any(bridge)?.is_none_or(|(head, _)| head.extension.menus == 0)
        {
            return Ok(None);
        }
        match Self::require(bridge)?.read_with_edits(bridge) {
            // A damaged show cannot be told, and the push saves all of its chip instead.
            Err(error) if error.kind() == ErrorKind::Other => Ok(None),
            found => Ok(Some(found?).filter(|(_, edits)| !edits.drafts.is_empty())),
        }
    }

    /// The header and the metadata alone, which is much quicker than the whole.
    pub(super) fn head_and_metadata(&mut self, bridge: &mut Bridge) -> Result<(Head, Metadata)> {
        let Range { start, end } = extent(&self.root);
        let bytes = self.store.read(bridge, start..end.min(start + Head::SIZE as u32))?;
        let head = Head::read(&bytes).ok_or_else(unreadable)?;
        let metadata =
            self.store.read(bridge, end.min(start + u32::from(head.header.notes.get()))..end)?;
        Ok((head, Metadata::decode(&metadata).ok_or_else(unreadable)?))
    }
}

fn check_format(root: &Root) -> Result<()> {
    let cause = match root.format {
        _ if root.is_understood() => return Ok(()),
        FORMAT => "the show has features that this tool lacks".into(),
        format => {
            format!("the show is in format {format}, and this tool reads up to format {FORMAT}")
        }
    };
    Err(Error::new(ErrorKind::Other, cause).next("use a newer led-sign"))
}

/// The show in an image or a backup of any EEPROM.
pub fn show_in_image(image: &[u8]) -> Result<&[u8]> {
    // A chip that was once taken for another part can have a stale root at that part's stride. The
    // pair that counts has had a show right after its second root.
    let pairs = STRIDES.map(|stride| (stride, [0, stride].map(|address| root_at(image, address))));
    let is_pair = |(stride, roots): &&(u32, [Root; 2])| {
        roots.map(revived).iter().any(|root| root.is_valid() && extent(root).start == 2 * stride)
    };
    let has_second = |(_, [_, second]): &&(u32, [Root; 2])| second.is_valid();
    let likeliest =
        pairs.iter().filter(is_pair).chain(pairs.iter().filter(has_second)).chain(&pairs);
    let mut in_force = likeliest.filter_map(|(_, roots)| Some(roots[Root::choose(roots)?]));
    let root = in_force.next().ok_or_else(|| {
        Error::input("there is no show in the image")
            .next("for a Televid sign's, add --layout televid")
    })?;
    check_format(&root)?;
    if root.device != 0 {
        return Err(Error::input(format!(
            "the image only says that the show is in the EEPROM at {:#04x}",
            root.device
        ))
        .next("use a backup of that chip"));
    }
    let Range { start, end } = extent(&root);
    let show = image.get(start as usize..end as usize).filter(|show| is_intact(&root, show));
    show.ok_or_else(|| {
        Error::input("the show in the image is damaged or cut short").next("use another backup")
    })
}

/// The text that was stored from the keypad, if there is one.
pub fn typed_text(bridge: &mut Bridge) -> Result<Option<String>> {
    let bytes = bridge.run(Batch::new().eeprom_read(Typed::FIRST, 2 * Typed::SIZE))?;
    let Some([first, second]) = <[Typed; 2]>::read(&bytes) else { return Ok(None) };
    let second_is_newer = second.generation == first.generation.wrapping_add(1);
    let newest = if second_is_newer { [second, first] } else { [first, second] }
        .into_iter()
        .find(Typed::is_valid);
    Ok(newest.map(|typed| String::from_utf8_lossy(typed.characters()).into_owned()))
}
