use super::shield::{Shield, Timeout};
use crate::cli::json;
use crate::{Error, ErrorKind, Result, chips::screen::Finger};
use embedded_graphics::geometry::Point;

/// Print X and Y of each touch, in the picture's coordinates
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  led-sign screen touch --count 1\n  led-sign screen touch | while read x y; do led-sign screen circle $x $y 4 --fill; done"
)]
pub struct Args {
    /// Stop after this many touches, and exit with 1 if the time is up before
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    count: Option<u64>,
    #[command(flatten)]
    timeout: Timeout,
}

impl Args {
    pub fn run(self, shield: &Shield) -> Result<()> {
        let (mut bridge, mut touch) = shield.touch()?;
        let pace = shield.pace(&mut bridge, &self.timeout);
        let (out, mut seen) = (&shield.context.out, 0);
        loop {
            match touch.poll(&mut bridge)? {
                Some(Finger::Down(Point { x, y })) => {
                    seen += 1;
                    out.result(&json!({ "x": x, "y": y }), format!("{x} {y}"))?;
                }
                // Ending sooner would leave the same touch to the next command.
                Some(Finger::Up(_)) if Some(seen) == self.count || out.is_closed() => {
                    return bridge.close();
                }
                _ => {}
            }
            if !pace.rest(&mut bridge)? {
                break;
            }
        }
        bridge.close()?;
        let Some(count) = self.count.filter(|&count| seen < count) else { return Ok(()) };
        Err(Error::new(ErrorKind::Other, format!("timed out after {seen} of {count} touches")))
    }
}
