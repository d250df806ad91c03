//! `sensor`, and `sim set`.

use crate::support::Sandbox;
use serde_json::{Value, json};
use std::io::{BufRead, BufReader};

#[test]
fn the_dht22_reports_the_air_of_now_and_not_of_its_last_request() {
    let user = Sandbox::sim();
    user.ok("sim set --temperature 35.1 --humidity 65.2");
    assert_eq!(user.ok("sensor dht22").stdout, "35.1 °C  65.2 %\n");
    user.ok("sim set --temperature -10.1");
    assert_eq!(user.ok("sensor dht22").stdout, "-10.1 °C  65.2 %\n");
    assert_eq!(user.ok("sensor dht22 --unit F").stdout, "13.8 °F  65.2 %\n");
    let reading = user.json("sensor dht22 --unit kelvin");
    let expected =
        json!({ "time": reading["time"], "temperature": 263.05, "unit": "K", "humidity": 65.2 });
    assert_eq!(reading, expected);
}

#[test]
fn a_faulty_dht22_exits_4_with_no_number_even_just_after_a_good_reading() {
    let user = Sandbox::sim().with_profile("[dht22]\npin = 'D4'");
    for (fault, symptom) in [("absent", "does not answer"), ("checksum", "bad checksum")] {
        user.ok("sim set --fault none");
        user.ok("sensor dht22");
        user.ok(&format!("sim set --fault {fault}"));
        assert_eq!(user.fails("sensor dht22", 4, &["D4", symptom]).stdout, "");
    }
}

#[test]
fn a_failed_reading_leaves_its_cells_empty_and_the_series_goes_on() {
    let user = Sandbox::sim();
    user.ok("sim set --fault checksum");
    let ran = user.fails("sensor dht22 --every 2s --count 2 --csv", 4, &["2 of 2", "checksum"]);
    let rows: Vec<_> = ran.stdout.lines().map(|row| row.split_once(',').unwrap().1).collect();
    assert_eq!(rows, ["temperature,unit,humidity", ",,", ",,"]);
}

#[test]
fn a_series_follows_a_change_made_from_another_terminal() {
    let user = Sandbox::sim();
    user.ok("sim set --pressure 1000");
    let mut command = user.command("sensor bmp180 --every 100ms --json");
    let mut series = command.stdout(std::process::Stdio::piped()).spawn().unwrap();
    let mut pressures = BufReader::new(series.stdout.take().unwrap()).lines().map(|line| {
        serde_json::from_str::<Value>(&line.unwrap()).unwrap()["pressure_hpa"].as_f64().unwrap()
    });
    assert_eq!(pressures.next(), Some(1000.0));
    user.ok("sim set --pressure 950");
    assert_eq!(pressures.find(|&hpa| hpa != 1000.0), Some(950.0));
    drop(pressures);
    assert!(series.wait().unwrap().success(), "a closed pipe ends the series quietly");
}

#[test]
fn the_bmp180_gives_the_example_in_its_datasheet() {
    let user = Sandbox::sim();
    user.ok("sim attach bmp180");
    let reading = user.json("sensor bmp180 --oversampling 1");
    // 44330 × (1 - (699.64 / 1013.25)^(1 / 5.255)) is 3016.66.
    let expected = json!({
        "time": reading["time"], "temperature": 15.0, "unit": "C",
        "pressure_hpa": 699.64, "altitude_m": 3016.7, "sea_level_hpa": 1013.25,
    });
    assert_eq!(reading, expected);
    assert_eq!(user.json("sensor bmp180 --oversampling 1 --sea-level 1000")["altitude_m"], 2913.0);
    let known_height = user.json("sensor bmp180 --oversampling 1 --altitude 3016.66");
    assert_eq!(known_height["sea_level_hpa"], 1013.25);
}

#[test]
fn the_bmp180_reads_what_was_set_over_its_whole_range() {
    let user = Sandbox::sim();
    for (celsius, hpa) in [(-40.0, 1100.0), (80.0, 300.0), (-0.1, 1013.25)] {
        user.ok(&format!("sim set --pressure {hpa}"));
        user.ok(&format!("sim set --temperature {celsius}"));
        let reading = user.json("sensor bmp180");
        assert_eq!(reading["temperature"], celsius);
        assert!((reading["pressure_hpa"].as_f64().unwrap() - hpa).abs() < 0.025, "{reading}");
    }
}

#[test]
fn the_error_for_a_missing_chip_names_a_command_that_adds_it() {
    let user = Sandbox::sim();
    for command in [
        "sensor dht22",
        "sensor dht22 --pin D3",
        "sensor bmp180",
        "screen pixel 1 1",
        "screen touch --timeout 0",
    ] {
        let error = user.fails(command, 4, &["simulated bench"]).stderr;
        let advice = error.split('`').nth(1).unwrap().strip_prefix("led-sign ").unwrap();
        user.ok(&advice.replace("X Y", "1 1"));
        user.ok(command);
    }
}

#[test]
fn bad_options_are_refused_with_the_reason() {
    let user = Sandbox::sim().with_profile("[display]\nkind = 'max7219'\n[dht22]");
    user.fails("sensor dht22 --pin D10", 2, &["D10", "[display] cs"]);
    user.fails("sensor dht22 --pin A6", 2, &["analog input only"]);
    user.fails("sensor dht22 --every 1s", 2, &["2 s"]);
    user.fails("sensor dht22 --csv --json", 2, &["exclude"]);
    user.fails("sensor bmp180 --sea-level 101325", 2, &["hPa"]);
    user.fails("sim set --humidity 101", 2, &["0 to 100"]);
    user.fails("screen fill red", 2, &["[screen]"]);
    Sandbox::on("no-such-port").fails("sensor dht22", 2, &["--pin", "[dht22]"]);
}

#[test]
fn following_the_height_starts_at_the_known_altitude_and_adds_a_column() {
    let user = Sandbox::sim();
    user.ok("sim set --pressure 943.21");
    let csv = user.ok("sensor bmp180 --start-altitude 650 --every 1ms --count 1 --csv").stdout;
    let rows: Vec<Vec<&str>> = csv.lines().map(|row| row.split(',').collect()).collect();
    assert_eq!(
        [rows[0][4], rows[1][4], rows[0][6], rows[1][6]],
        ["altitude_m", "650.0", "change_m", "0.0"]
    );
    user.fails("sensor bmp180 --start-altitude 650", 2, &["--every"]);
}
