//! What `restore` and `erase` share: save, write what differs, read back.

use super::target::{Target, span, visit};
use crate::chips::eeprom::{Anomaly, Difference, Job, Part};
use crate::cli::common::progress::Progress;
use crate::cli::{Context, json};
use crate::{ErrorKind, Result, cli::common::counted, formats::memory_image::Image};
use std::ops::Range;

/// Puts `image` into the chip, or with `dry_run` lists what that would change.
pub fn apply(context: &Context, target: &Target, image: &Image, dry_run: bool) -> Result<()> {
    let (mut eeprom, mut progress) = (target.eeprom(context)?, Progress::new(&context.out));
    let named = eeprom.part();
    let (old, new, cycles, is_larger) = visit(context, &mut eeprom, |bridge, eeprom| {
        let mut job = Job::restore(bridge, eeprom, image, &mut progress)?;
        let (old, new) = (job.contents().0.to_vec(), job.contents().1.to_vec());
        let is_larger = {
            // Searching a blank chip takes seconds, which is worth it only where no write would follow.
            let has_data = old.iter().any(|&cell| cell != old[0]);
            (has_data || old == new) && job.eeprom().clone().is_larger(bridge, &old)?
        };
        match if dry_run { Ok(0) } else { job.run(bridge, &mut progress) } {
            Err(error) if error.kind() == ErrorKind::Link => Err(error.next(
                "the chip may be partly written; reconnect, and run the same command to finish the job",
            )),
            cycles => Ok((old, new, cycles?, is_larger)),
        }
    })?;
    let saved = progress.finish().pop();
    if saved.is_some() && target.swap {
        context.out.notice("That file has its words swapped too, so restore it with --swap.");
    }

    let part = eeprom.part();
    if is_larger {
        context.out.warn(Anomaly::Larger(part));
    }
    warn_of_page(context, named, part);
    let writes = part.writes(0, &new, &old);
    let changed = Difference::between(0, &new, &old).map_or(0, |difference| difference.count);
    let changes = join_pages(&writes, part.page);
    let json = json!({
        "chip": part,
        "bytes": image.len(),
        "changed": changed,
        "write_cycles": writes.len(),
        "changes": changes.iter().map(|it| json!({ "offset": it.start, "length": it.len() })).collect::<Vec<_>>(),
        "saved": saved,
        "dry_run": dry_run,
    });
    if image.len() < old.len() {
        context.out.note(format!(
            "Only {} of {}, within {}, {} affected; the rest is left unchanged.",
            image.len(),
            counted(old.len(), "byte"),
            span(&(image.start()..image.end() as u32)),
            if image.len() == 1 { "is" } else { "are" },
        ));
    }
    let cycles = counted(if dry_run { writes.len() } else { cycles }, "write cycle");
    let work = format!("{} of {eeprom} in {cycles}", counted(changed, "byte"));
    match (dry_run, changed) {
        (true, _) => {
            let list: String = changes.iter().map(|range| span(range) + "\n").collect();
            context.out.result(&json, format!("{list}Would change {work}. Nothing was written."))
        }
        (false, 0) => {
            context.out.done(&json, format!("Nothing to write: {eeprom} holds that already."))
        }
        (false, _) => context.out.done(&json, format!("Changed {work}, and verified the chip.")),
    }
}

fn warn_of_page(context: &Context, named: Part, found: Part) {
    if found.page < named.page {
        context.out.warn(format!(
            "the chip takes only {} at a time, not {}; --page {} saves finding that out again",
            counted(found.page as usize, "byte"),
            named.page,
            found.page
        ));
    }
}

/// Makes one range of the writes to neighbouring pages.
fn join_pages(writes: &[Range<u32>], page: u32) -> Vec<Range<u32>> {
    let runs = writes.chunk_by(|one, next| one.start / page + 1 == next.start / page);
    runs.filter_map(|run| Some(run.first()?.start..run.last()?.end)).collect()
}
