//! A bench that lives in a folder, and so stays powered from one run of the tool to the next.
//!
//! | File | Holds |
//! |---|---|
//! | `internal.bin`, `PART@PLACE.bin` | each memory, as raw bytes |
//! | `layout.json` | the chips attached and detached by hand |
//! | `running.state` | everything that a power cut would lose |
//! | `stepped` | nothing. While it is there, the bench takes no time from the PC's clock |

use super::{Attachment, Layout, Machine, Ports, SimLine, board::Volatile, machine::LOOK, place};
use crate::bridge::link::{PortLock, Transport};
use crate::{Error, Result, formats::files, formats::firmware::image_check, profile::Profile};
use led_sign_firmware::Firmware;
use serde::{Deserialize, Serialize};
use std::path::{Path, PathBuf};
use std::sync::MutexGuard;
use std::time::{Duration, SystemTime};

const INTERNAL: &str = "internal.bin";
const LAYOUT: &str = "layout.json";
const STATE: &str = "running.state";
const STEPPED: &str = "stepped";

/// Of the time between two runs, this much is played in full. The rest only moves the clocks on.
const PLAYED_IN_FULL: Duration = Duration::from_secs(3);
const LONGEST_LEAP: Duration = Duration::from_secs(30);
/// A bench that was left for longer counts as having been switched off.
const LEFT_ON: Duration = Duration::from_secs(24 * 3600);
/// What passes on a stepped bench between two runs, and each time that a run waits.
const STEP_BETWEEN_RUNS: Duration = Duration::from_millis(10);
const STEP_OF_A_WAIT: Duration = Duration::from_millis(100);

/// The folder of the bench that `port` names, if it is `sim` or `sim:DIR`.
pub fn folder_of(port: &str) -> Option<PathBuf> {
    match port.strip_prefix("sim")? {
        "" | ":" => Some(files::data_folder().join("sim")),
        rest => rest.strip_prefix(':').map(PathBuf::from),
    }
}

/// The first part of the state file, which every version can read.
#[derive(Serialize, Deserialize)]
struct Chips {
    saved_at: SystemTime,
    now: Duration,
    /// By the name of the chip. postcard writes a list of pairs as it does a map.
    states: Vec<(String, Vec<u8>)>,
    /// Which firmware the rest of the file belongs to.
    firmware: u16,
}

/// A simulated bench, and its lock.
pub struct SavedBench {
    line: SimLine,
    folder: PathBuf,
    profile: Profile,
    lock: Option<PortLock>,
    /// The calendar's time and the bench's when it was loaded.
    loaded: (SystemTime, Duration),
    /// What the next load takes for the time away, if the bench is stepped.
    step: Option<Duration>,
}

impl SavedBench {
    /// Waits for its lock, and brings the bench up to the present. A new folder is a new bench.
    pub fn open(folder: &Path, profile: &Profile) -> Result<Self> {
        std::fs::create_dir_all(folder).map_err(|error| {
            Error::link(format!("cannot keep the simulated bench in {}: {error}", folder.display()))
                .next("name a folder that you may write to with --port sim:DIR")
        })?;
        let lock = PortLock::take(&folder.join("lock"), "the simulated bench")?;
        let line = SimLine::new(Machine::new(Default::default()));
        let loaded = (SystemTime::now(), Duration::ZERO);
        let mut bench = Self {
            line,
            folder: folder.to_owned(),
            profile: profile.clone(),
            lock: Some(lock),
            loaded,
            step: folder.join(STEPPED).exists().then_some(STEP_BETWEEN_RUNS),
        };
        bench.load()?;
        Ok(bench)
    }

    /// The board and its chips.
    pub fn machine(&self) -> MutexGuard<'_, Machine> {
        self.line.machine()
    }

    /// Releases the lock, and gives a copy of the bench whose changes are not kept.
    pub fn into_copy(self) -> SimLine {
        self.line
    }

    /// Adds a chip, fresh from power-up but for its memory, and returns its name.
    pub fn attach(&mut self, attachment: Attachment) -> Result<String> {
        let name_of =
            |attachment: &Attachment| attachment.model(Duration::ZERO).map(|model| model.name());
        let (name, mut layout) = (name_of(&attachment)?, self.layout()?);
        let stays = |other: &_| name_of(other).is_ok_and(|other| place(&other) != place(&name));
        layout.attached.retain(stays);
        layout.attached.push(attachment);
        layout.detached.retain(|other| *other != name);
        self.rearrange(&layout, std::slice::from_ref(&name)).map(|()| name)
    }

    /// Takes the chips with these names away. A memory keeps its file.
    pub fn detach(&mut self, names: Vec<String>) -> Result<()> {
        let mut layout = self.layout()?;
        layout.detached.extend(names.clone());
        self.rearrange(&layout, &names)
    }

    fn rearrange(&mut self, layout: &Layout, fresh: &[String]) -> Result<()> {
        self.save(fresh)?;
        let json = serde_json::to_string_pretty(layout).unwrap_or_default();
        files::write(&self.folder.join(LAYOUT), json.as_bytes())?;
        self.load()
    }

    fn layout(&self) -> Result<Layout> {
        let path = self.folder.join(LAYOUT);
        if !path.exists() {
            return Ok(Layout::default());
        }
        let json = crate::formats::text::read_detected(&path, 1 << 20)?.text;
        let invalid =
            |cause| Error::input(cause).at(path.display()).next("correct the file or delete it");
        serde_json::from_str(&json).map_err(|error| invalid(error.to_string()))
    }

    fn load(&mut self) -> Result<()> {
        let file = std::fs::read(self.folder.join(STATE)).unwrap_or_default();
        let saved = postcard::take_from_bytes::<Chips>(&file).ok();
        let wall = SystemTime::now();
        let (then, away) = saved.as_ref().map_or_else(Default::default, |(chips, _)| {
            (chips.now, self.step.or(wall.duration_since(chips.saved_at).ok()).unwrap_or_default())
        });
        let mut machine = Machine::new(self.layout()?.bench(&self.profile, then + away)?);
        machine.board.wires.now = then;

        let running =
            saved.as_ref().filter(|(chips, _)| chips.firmware == image_check() && away < LEFT_ON);
        let running = running
            .and_then(|(_, rest)| postcard::from_bytes::<(Ports, Volatile, Firmware)>(rest).ok());
        // Before the chips get their state, so that they do not take these levels for edges.
        let ports = running.as_ref().map_or_else(Ports::default, |running| running.0);
        machine.bench().set_ports(ports, then);
        self.read_memory(INTERNAL, &mut machine.board.eeprom)?;
        for chip in machine.bench().chips() {
            let name = chip.name();
            let states = saved.as_ref().map_or(&[][..], |(chips, _)| &chips.states);
            if let Some((_, state)) = states.iter().find(|(its, _)| *its == name) {
                chip.restore(state);
            }
            if let Some(memory) = chip.memory() {
                self.read_memory(&format!("{name}.bin"), memory)?;
            }
        }
        if let Some((_, volatile, firmware)) = running {
            (machine.board.volatile, *machine.firmware) = (volatile, firmware);
            catch_up(&mut machine, away);
        } else {
            machine.board.wires.now += away;
            machine.power_cycle();
        }
        self.loaded = (wall, then + away);
        *self.machine() = machine;
        Ok(())
    }

    fn read_memory(&self, name: &str, memory: &mut [u8]) -> Result<()> {
        let path = self.folder.join(name);
        if path.exists() {
            let bytes = files::read(&path, memory.len())?;
            memory[..bytes.len()].copy_from_slice(&bytes);
        }
        Ok(())
    }

    /// Keeps everything, but for the running state of the chips named in `fresh`.
    fn save(&mut self, fresh: &[String]) -> Result<()> {
        let mut machine = self.machine();
        // The bench ran faster than the calendar, or stood while the tool waited for its user.
        let simulated = machine.now().saturating_sub(self.loaded.1);
        let elapsed = self.loaded.0.elapsed().unwrap_or_default();
        let real = if self.step.is_some() { simulated } else { elapsed };
        catch_up(&mut machine, real.saturating_sub(simulated).min(LEFT_ON));

        self.write_memory(INTERNAL, &machine.board.eeprom)?;
        let mut states = Vec::new();
        for chip in machine.bench().chips() {
            let name = chip.name();
            chip.discount(simulated.saturating_sub(real));
            if let Some(memory) = chip.memory() {
                self.write_memory(&format!("{name}.bin"), memory)?;
            }
            if !fresh.contains(&name) {
                states.push((name, chip.save()));
            }
        }
        let saved_at = self.loaded.0 + real;
        let chips = Chips { saved_at, now: machine.now(), states, firmware: image_check() };
        let ports = machine.bench().ports();
        let state =
            postcard::to_stdvec(&(chips, ports, &machine.board.volatile, &*machine.firmware));
        files::write(&self.folder.join(STATE), &state.unwrap_or_default())
    }

    fn write_memory(&self, name: &str, memory: &[u8]) -> Result<()> {
        let path = self.folder.join(name);
        let is_kept = std::fs::read(&path).is_ok_and(|kept| kept == memory);
        if is_kept { Ok(()) } else { files::write(&path, memory) }
    }
}

/// Runs the bench for the time that the tool was away.
fn catch_up(machine: &mut Machine, time: Duration) {
    let end = machine.now() + time;
    machine.board.unwatched = true;
    while let Some(leap) =
        end.checked_sub(machine.now() + PLAYED_IN_FULL).filter(|leap| !leap.is_zero())
    {
        let leap = leap.min(LONGEST_LEAP);
        machine.board.spend(leap);
        // Each turn of the main loop counts at most one second.
        (0..=leap.as_secs()).for_each(|_| machine.poll());
    }
    machine.run_for(end.saturating_sub(machine.now() + LOOK));
    machine.board.unwatched = false;
    machine.run_for(end.saturating_sub(machine.now()));
}

impl Transport for SavedBench {
    fn name(&self) -> String {
        self.line.name()
    }

    fn write(&mut self, bytes: &[u8]) -> Result<()> {
        self.line.write(bytes)
    }

    fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize> {
        self.line.read(buffer, timeout)
    }

    fn set_baud(&mut self, baud: u32) -> Result<()> {
        self.line.set_baud(baud)
    }

    fn now(&self) -> Duration {
        self.line.now()
    }

    fn sleep(&mut self, time: Duration) {
        self.line.sleep(time);
    }

    fn reset_board(&mut self) {
        self.line.reset_board();
    }

    fn share(&mut self, wait: &mut dyn FnMut()) -> Result<()> {
        self.save(&[])?;
        // Without the lock nothing more may be saved, so it is put back only once it is held again.
        let Some(lock) = self.lock.take() else { return Ok(()) };
        lock.share(wait)?;
        self.step = self.step.and(Some(STEP_OF_A_WAIT));
        self.load()?;
        self.lock = Some(lock);
        Ok(())
    }

    fn close(&mut self) -> Result<()> {
        self.lock.take().map_or(Ok(()), |_lock| self.save(&[]))
    }
}
