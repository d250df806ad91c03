//! One reading, or a series of them, as text, CSV or JSON.

use crate::{Bridge, Error, ErrorKind, Result, cli::Context, formats::parse};
use serde_json::{Map, Value};
use std::time::{Duration, Instant};

/// Long enough for a process that waits for the port to take it.
const LEAST_REST: Duration = Duration::from_millis(10);

/// A sensor, as a series sees it.
pub trait Source {
    /// The JSON keys and CSV columns, after `time`.
    fn keys(&self) -> &'static [&'static str];

    /// How many rows there are each time: `read` is called once for each sensor on a line.
    fn rows(&mut self, _bridge: &mut Bridge) -> Result<usize> {
        Ok(1)
    }

    /// A value for each key, and the same as a line of text.
    fn read(&mut self, bridge: &mut Bridge) -> Result<(Vec<Value>, String)>;

    /// Leaves the port to others until the next reading is `due`.
    fn wait(&mut self, bridge: &mut Bridge, due: Instant) -> Result<()> {
        bridge.rest(due.saturating_duration_since(Instant::now()).max(LEAST_REST))
    }
}

#[derive(clap::Args)]
pub struct Series {
    /// Read again and again, at an interval such as 10s or 5m
    #[arg(long, value_name = "TIME", value_parser = parse::duration)]
    pub every: Option<Duration>,
    /// Stop after this many readings
    #[arg(long, value_name = "N", requires = "every", value_parser = clap::value_parser!(u64).range(1..))]
    count: Option<u64>,
    /// Print CSV with a header
    #[arg(long)]
    csv: bool,
}

impl Series {
    pub fn run<S: Source>(&self, context: &Context, mut source: S) -> Result<()> {
        if self.csv && context.out.json {
            return Err(Error::input("--csv and --json exclude each other").next("choose one"));
        }
        let mut bridge = context.connect()?;
        let count = self.every.map_or(1, |_| self.count.unwrap_or(u64::MAX));
        let rows = source.rows(&mut bridge)?;
        let (mut due, mut taken, mut readings, mut failures) = (None, 0, 0_u64, 0);
        while taken < count && !context.out.is_closed() {
            if let Some(due) = due {
                source.wait(&mut bridge, due)?;
            }
            for _ in 0..rows {
                let is_only = self.every.is_none() && rows == 1;
                let reading = match source.read(&mut bridge) {
                    Err(error) if is_only || error.kind() == ErrorKind::Link => return Err(error),
                    reading => reading,
                };
                failures += u64::from(reading.is_err());
                self.print(context, source.keys(), reading, readings == 0)?;
                readings += 1;
            }
            taken += 1;
            // A series keeps the PC's time, with which its rows are stamped.
            // Readings that were missed, as when the PC slept, are not made up for.
            let (now, every) = (Instant::now(), self.every.unwrap_or_default());
            due = due.map(|due| due + every).filter(|&next| next > now).or(Some(now + every));
        }
        bridge.close()?;
        if failures > 0 {
            let cause = format!("{failures} of {readings} readings failed");
            return Err(Error::new(ErrorKind::Chip, cause));
        }
        Ok(())
    }

    fn print(
        &self,
        context: &Context,
        keys: &[&str],
        reading: Result<(Vec<Value>, String)>,
        is_first: bool,
    ) -> Result<()> {
        let time = jiff::ZonedDateTime::now().strftime("%Y-%m-%dT%H:%M:%S%:z").to_string();
        let (values, text) = reading.unwrap_or_else(|error| {
            context.out.failure(&error.at(&time));
            (vec![Value::Null; keys.len()], "--".into())
        });
        let mut row = Map::from_iter([("time".into(), time.as_str().into())]);
        row.extend(keys.iter().map(|&key| key.into()).zip(values));
        if self.csv {
            let mut csv = csv::Writer::from_writer(Vec::new());
            if is_first {
                csv.write_record(row.keys()).map_err(Error::other)?;
            }
            csv.write_record(row.values().map(|value| match value {
                Value::Null => String::new(),
                Value::String(text) => text.clone(),
                number => number.to_string(),
            }))
            .map_err(Error::other)?;
            return context.out.bytes(&csv.into_inner().map_err(Error::other)?);
        }
        let text = if self.every.is_some() { format!("{time}  {text}") } else { text };
        context.out.result(&row.into(), text)
    }
}
