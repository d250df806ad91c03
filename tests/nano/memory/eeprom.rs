use super::noise::noise;
use crate::harness::{Line, Shared};
use crate::support::wrong_part::{Case, Command, cases};
use crate::{bench_of, nano_on, plug_in};
use led_sign::testing::chips::eeprom::{Bus, Eeprom, Job, Part};
use led_sign::testing::formats::memory_image::Image;
use led_sign::testing::sim::{Attachment, Bench, Chip, models::memory::Eeprom24};
use led_sign::{Bridge, Pin};

fn bench_with(name: &str) -> Bench {
    let mut bench = Bench::default();
    bench.attach(Attachment::of(name).model(Default::default()).unwrap());
    bench
}

#[test]
fn random_images_round_trip_through_the_real_image() {
    for name in ["24c02", "24c16", "24lc256", "25lc040", "25lc256"] {
        let line = Line::new(nano_on(bench_with(name)));
        let nano = line.nano();
        let bridge = &mut Bridge::over(Box::new(line), u32::MAX).unwrap();
        let part: Part = name.parse().unwrap();
        let mut eeprom = match part.bus {
            Bus::I2c => Eeprom::i2c(part, Part::USUAL_ADDRESS, 400),
            _ => Eeprom::spi(part, Pin::SS, Eeprom::SPI_KHZ),
        };
        let image = noise(1, part.size as usize);
        let (whole, saved) = (Image::new(0, image.clone()), &mut Vec::new());
        Job::restore(bridge, &mut eeprom, &whole, saved).unwrap().run(bridge, saved).unwrap();
        assert!(nano.lock().bench().chips().next().unwrap().memory().unwrap() == image, "{name}");
    }
}

#[test]
fn the_tool_restores_the_internal_eeprom_over_a_serial_port() {
    let (_board, user) = plug_in(bench_of(""), "");
    user.write("in.bin", noise(2, 100));
    user.ok("eeprom restore --chip internal --offset 924 in.bin");
    assert_eq!(user.ok("eeprom backup --chip internal -").stdout_bytes[924..], noise(2, 100));
}

#[test]
fn a_backup_of_a_24lc256_aimed_at_a_24c02_starts_no_write_cycle() {
    let mut bench = bench_with("24c02");
    bench.find::<Eeprom24>().unwrap().memory().unwrap().copy_from_slice(&noise(3, 256));
    let (board, user) = plug_in(bench, "");
    user.fails("eeprom backup --chip 24lc256 --length 2048 out.bin", 4, &["24c16 or smaller"]);
    assert_eq!(board.with(|nano| nano.bench().find::<Eeprom24>().unwrap().write_cycles()), 0);
}

#[test]
fn a_sample_of_wrong_parts_loses_nothing_on_the_real_image() {
    let commands = [Command::Push, Command::Restore, Command::Erase];
    let on_i2c = commands.into_iter().flat_map(|command| cases(Bus::I2c, command));
    let on_spi = commands[1..].iter().flat_map(|&command| cases(Bus::Spi, command));
    // A prime step, so that the sample has every kind of contents. Large parts only take longer.
    let sample = on_i2c.chain(on_spi).filter(|case| case.named.size <= 8192).step_by(23);
    assert!(sample.map(Case::check::<Shared>).count() > 80);
}
