use super::shield::{Shield, Timeout};
use crate::cli::json;
use crate::{Error, ErrorKind, Result, chips::screen::Menu, formats::font::Substitutions};

/// Show a button for each item, and print the one that is touched
#[derive(clap::Args)]
#[command(after_help = "\
It exits with 1 if the time is up before a button is touched.

Example:
  choice=$(led-sign screen menu --title 'Drink?' Tea Coffee 'Hot milk')")]
pub struct Args {
    /// Up to 12 labels
    #[arg(required = true, value_name = "ITEM", allow_negative_numbers = true)]
    items: Vec<String>,
    /// A line above the buttons
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,
    #[command(flatten)]
    timeout: Timeout,
}

impl Args {
    pub fn run(self, shield: &Shield) -> Result<()> {
        let out = &shield.context.out;
        let mut substitutions = Substitutions::default();
        let title = self.title.unwrap_or_default();
        let menu = Menu::new(shield.size(), &title, &self.items, &mut substitutions)?;
        substitutions.warning().into_iter().for_each(|warning| out.warn(warning));

        let (mut bridge, mut screen) = shield.touch_screen()?;
        screen.show(&mut bridge, &menu)?;
        let pace = shield.pace(&mut bridge, &self.timeout);
        let picked = loop {
            let picked = screen.poll(&mut bridge, &menu)?;
            if picked.is_some() || !pace.rest(&mut bridge)? {
                break picked;
            }
        };
        bridge.close()?;
        let index =
            picked.ok_or_else(|| Error::new(ErrorKind::Other, "no button was touched in time"))?;
        let item = &self.items[index];
        out.result(&json!({ "item": item, "number": index + 1 }), item)
    }
}
