use super::shield::{Shield, Timeout};
use crate::chips::sensor::{Bmp180, Dht22};
use crate::cli::common::options::{AltitudeArgs, DataPin, UnitArg, i2c_speed};
use crate::cli::{Context, json};
use crate::{Bridge, Error, ErrorKind, Result};
use crate::{chips::screen::dashboard::Dashboard, chips::sensor::bmp180::Oversampling};
use std::time::Duration;

const REFRESH: Duration = Duration::from_secs(1);
/// A DHT22's reading is taken down when this long has brought no new one.
const SHELF_LIFE: Duration = Dht22::PERIOD.saturating_mul(3);

/// Show temperature, humidity, pressure and altitude, each with a page of large figures
#[derive(clap::Args)]
#[command(after_help = "\
It reads a DHT22 and a BMP180, shows dashes for one that is missing, and prints each page it opens.

Example:
  led-sign screen dashboard --pin D6 --sea-level 1021.4 --rotation 90")]
pub struct Args {
    #[command(flatten)]
    pin: DataPin,
    #[command(flatten)]
    scale: UnitArg,
    #[command(flatten)]
    site: AltitudeArgs,
    /// Stop after this many buttons were touched
    #[arg(long, value_name = "N")]
    count: Option<u64>,
    #[command(flatten)]
    timeout: Timeout,
}

impl Args {
    pub fn run(self, shield: &Shield) -> Result<()> {
        let context = shield.context;
        let mut sensors = Sensors {
            context,
            dht22: self.pin.find(context, &shield.pins()?)?.map(Dht22::new),
            bmp180: Bmp180::new(i2c_speed(context)?, Oversampling::Eight),
            dht22_read: None,
            reported: Vec::new(),
        };
        let mut dashboard = Dashboard::new(shield.size(), self.scale.unit, self.site.datum());
        let (mut bridge, mut screen) = shield.touch_screen()?;
        screen.show(&mut bridge, &dashboard)?;
        sensors.update(&mut bridge, &mut dashboard)?;
        screen.show(&mut bridge, &dashboard)?;

        let pace = shield.pace(&mut bridge, &self.timeout);
        let (mut presses, mut updated) = (0, bridge.now());
        while Some(presses) != self.count && pace.rest(&mut bridge)? {
            context.out.require_reader("the dashboard has stopped")?;
            if let Some(button) = screen.poll(&mut bridge, &dashboard)? {
                presses += 1;
                dashboard.press(button);
                screen.show(&mut bridge, &dashboard)?;
                print_page(context, &dashboard)?;
            }
            if bridge.now().abs_diff(updated) >= REFRESH {
                let before = dashboard.clone();
                sensors.update(&mut bridge, &mut dashboard)?;
                if dashboard != before {
                    screen.show(&mut bridge, &dashboard)?;
                }
                updated = bridge.now();
            }
        }
        bridge.close()
    }
}

fn print_page(context: &Context, dashboard: &Dashboard) -> Result<()> {
    let Some(quantity) = dashboard.open else {
        return context.out.result(&json!({ "page": "menu" }), "menu");
    };
    let (page, figure) = (quantity.name().to_lowercase(), dashboard.figure(quantity));
    let value = figure.digits.as_ref().and_then(|digits| digits.parse::<f64>().ok());
    context.out.result(
        &json!({ "page": page, "value": value, "unit": figure.unit.trim_start_matches('°') }),
        format!("{page} {} {}", figure.digits_or_dashes(), figure.unit),
    )
}

struct Sensors<'a> {
    context: &'a Context,
    dht22: Option<Dht22>,
    bmp180: Bmp180,
    /// On the link's clock, which is the one that the sensor runs on.
    dht22_read: Option<Duration>,
    /// Each failure is told once.
    reported: Vec<Error>,
}

impl Sensors<'_> {
    /// No touch is seen while this waits for the DHT22. So it waits only the first time, and when
    /// the reading has grown old because the PC was busy or asleep.
    fn update(&mut self, bridge: &mut Bridge, dashboard: &mut Dashboard) -> Result<()> {
        let air = self.bmp180.read(bridge);
        dashboard.bmp180 = self.or_dashes(air, "--pressure 1013")?;
        let moisture = match (&mut self.dht22, self.dht22_read) {
            (None, _) => Err(Error::input("no pin was given for the DHT22")
                .next("give its pin with --pin, or add [dht22] to the profile")),
            (Some(dht22), last_read) => {
                if let Some(last_read) = last_read
                    && !dht22.watch(bridge)?
                {
                    let is_old = bridge.now().abs_diff(last_read) > SHELF_LIFE;
                    if !(is_old && dht22.was_interrupted()) {
                        dashboard.dht22.take_if(|_| is_old);
                        return Ok(());
                    }
                }
                dht22.read(bridge)
            }
        };
        self.dht22_read = Some(bridge.now());
        dashboard.dht22 = self.or_dashes(moisture, "--humidity 45 --fault none")?;
        Ok(())
    }

    /// Turns a sensor's failure into a warning. On the simulator, `setting` would mend it.
    fn or_dashes<T>(&mut self, reading: Result<T>, setting: &str) -> Result<Option<T>> {
        match reading {
            Err(error) if error.kind() != ErrorKind::Link => {
                if !self.reported.contains(&error) {
                    self.reported.push(error.clone());
                    self.context.out.warn(match self.context.sim_folder() {
                        Some(_) => error.next(format!("run `led-sign sim set {setting}`")),
                        None => error,
                    });
                }
                Ok(None)
            }
            reading => reading.map(Some),
        }
    }
}
