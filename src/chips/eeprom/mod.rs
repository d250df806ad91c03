//! Serial EEPROMs and the one inside the Nano.

mod addressing;
mod checks;
mod compare;
mod driver;
mod guard;
mod identify;
mod jedec;
mod marking;
mod microwire;
mod one_wire;
mod part;
mod protection;
mod read;
#[cfg(test)]
mod tests;
mod trial;
mod wire;

pub use compare::{Anomaly, Difference};
pub use driver::Eeprom;
pub use guard::{Backup, Job, Plan, Step};
pub use identify::{Identity, identify_i2c, identify_one_wire, identify_spi};
pub use part::{Bus, Organisation, Part};
pub use protection::Status;
pub use read::Confirm;

/// One trip over a chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pass {
    /// The first read.
    Read,
    /// The second, which must agree with it.
    Confirm,
    /// The writes.
    Write,
    /// The read after them.
    Verify,
}

/// Follows the work on a chip.
pub trait Observer {
    /// So many of the `total` bytes of a pass are done.
    fn progress(&mut self, _pass: Pass, _done: usize, _total: usize) {}

    /// Keeps the whole `contents` of a chip that is about to be written. An error stops the job.
    fn save(&mut self, part: Part, contents: &[u8]) -> crate::Result<()>;
}

/// Keeps old contents in memory, and shows no progress.
impl Observer for Vec<Vec<u8>> {
    fn save(&mut self, _: Part, contents: &[u8]) -> crate::Result<()> {
        self.push(contents.to_vec());
        Ok(())
    }
}
