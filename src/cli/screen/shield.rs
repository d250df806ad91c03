//! Finds the screen's two chips, and paces the commands that wait for a finger.

use crate::chips::screen::{self, Panel, Touch, TouchScreen};
use crate::cli::common::options::{RotationArg, expect_on_sim, i2c_speed};
use crate::profile::{Profile, Screen};
use crate::{Bridge, Error, Pin, Result, cli::Context, formats::parse};
use embedded_graphics::geometry::Size;
use std::time::Duration;

pub const ADD_SCREEN: &str = "run `led-sign sim attach ili9341`, or add [screen] to the profile";
const ADD_TOUCH: &str = "run `led-sign sim touch X Y`, or add [screen] to the profile";

/// Well within the quickest tap.
const POLL: Duration = Duration::from_millis(15);
/// Simulated taps wait to be read, and each rest saves the bench to disk.
const SIMULATED_POLL: Duration = Duration::from_millis(100);

pub struct Shield<'a> {
    pub context: &'a Context,
    wiring: Screen,
}

impl<'a> Shield<'a> {
    /// The profile's screen, or with no profile file the shield as it is sold.
    pub fn find(context: &'a Context, rotation: &RotationArg) -> Result<Self> {
        let profile = context.profile()?;
        let wiring = match (profile.screen, &profile.path) {
            (Some(wiring), _) => wiring,
            (None, None) => screen::shield(),
            // Its pins may be wired to something else.
            (None, Some(path)) => {
                return Err(Error::input("the profile has no screen")
                    .at(path.display())
                    .next("add a [screen] section, or choose another profile with --config"));
            }
        };
        Ok(Self { context, wiring: Screen { rotation: rotation.rotation(profile), ..wiring } })
    }

    pub fn size(&self) -> Size {
        screen::size(self.wiring.rotation)
    }

    /// The pins of the screen and of whatever else the profile has, with their roles.
    pub fn pins(&self) -> Result<Vec<(&'static str, Pin)>> {
        let profile = self.context.profile()?;
        let alone = || Profile { display: None, screen: Some(self.wiring), ..profile.clone() };
        Ok(if profile.screen.is_some() { profile.pins() } else { alone().pins() })
    }

    pub fn panel(&self) -> Result<(Bridge, Panel)> {
        expect_on_sim(self.context, "ili9341", Some(self.wiring.cs), ADD_SCREEN)?;
        let mut bridge = self.context.connect()?;
        let panel = Panel::open(&mut bridge, self.wiring)?;
        if panel.is_silent() {
            self.context.out.note(
                "the screen does not answer on D12 (MISO), so drawing is not checked; if it stays \
                 white check its wiring, and if it shows noise run `led-sign screen fill black`",
            );
        }
        Ok((bridge, panel))
    }

    pub fn touch(&self) -> Result<(Bridge, Touch)> {
        expect_on_sim(self.context, "ft6206", None, ADD_TOUCH)?;
        let mut bridge = self.context.connect()?;
        let touch = self.open_touch(&mut bridge)?;
        Ok((bridge, touch))
    }

    pub fn touch_screen(&self) -> Result<(Bridge, TouchScreen)> {
        expect_on_sim(self.context, "ili9341", Some(self.wiring.cs), ADD_SCREEN)?;
        expect_on_sim(self.context, "ft6206", None, ADD_TOUCH)?;
        let (mut bridge, panel) = self.panel()?;
        let touch = self.open_touch(&mut bridge)?;
        Ok((bridge, TouchScreen::new(panel, touch)))
    }

    fn open_touch(&self, bridge: &mut Bridge) -> Result<Touch> {
        Touch::open(bridge, self.wiring.rotation, i2c_speed(self.context)?)
    }

    /// Starts to count down `timeout` on the link's clock.
    pub fn pace(&self, bridge: &mut Bridge, Timeout { timeout }: &Timeout) -> Pace {
        let poll = if self.context.sim_folder().is_some() { SIMULATED_POLL } else { POLL };
        Pace { poll, deadline: timeout.map(|timeout| bridge.now() + timeout) }
    }
}

#[derive(clap::Args)]
pub struct Timeout {
    /// Stop after this long, such as 30s
    #[arg(long, value_name = "TIME", value_parser = parse::duration)]
    timeout: Option<Duration>,
}

pub struct Pace {
    poll: Duration,
    deadline: Option<Duration>,
}

impl Pace {
    /// Leaves the port to others until the next poll. False if the time is up.
    pub fn rest(&self, bridge: &mut Bridge) -> Result<bool> {
        if self.deadline.is_some_and(|deadline| bridge.now() >= deadline) {
            return Ok(false);
        }
        bridge.rest(self.poll).map(|()| true)
    }
}
