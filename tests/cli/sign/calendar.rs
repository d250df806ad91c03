//! Time zones, dates, countdowns and the agenda.

use super::{LCD, rows_now, sign_with};
use crate::support::calendar::{assert_follows, last_sunday, next_year};
use crate::support::faults::{over, parse};
use crate::support::{Sandbox, preview};
use led_sign::testing::sim::{Layout, Machine, SimLine};
use serde_json::json;

const MADRID: &str = "[display]\nkind = 'hd44780'\n[locale]\ntimezone = 'Europe/Madrid'\n";

/// The texts of one pass of still lines on an LCD.
fn texts_at(profile: &str, message: &str, time: &str) -> Vec<String> {
    let user = Sandbox::sim().with_profile(profile);
    user.write("message.txt", format!("{{effect=static hold=100ms}}\n{message}"));
    let frames = preview(&user, &format!("message.txt --at '{time}'"));
    frames
        .iter()
        .map(|(rows, _)| rows[0].trim().into())
        .filter(|text: &String| !text.is_empty())
        .collect()
}

/// Runs a command on a PC in this time zone, and returns its stderr.
fn run_in(user: &Sandbox, zone: &str, arguments: &str) -> String {
    let output = user.command(arguments).env("TZ", zone).output().unwrap();
    let stderr = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.success(), "{stderr}");
    stderr
}

#[test]
fn every_zone_of_the_database_is_followed_for_20_years() {
    let bench = Layout::default().bench(&parse(LCD), Default::default()).unwrap();
    let mut bridge = over(SimLine::new(Machine::new(bench))).unwrap();
    let names: Vec<String> = jiff::tz::db().available().map(|name| name.to_string()).collect();
    let changes: usize = names.iter().map(|name| assert_follows(&mut bridge, name)).sum();
    assert!(names.len() > 400 && changes > 4000, "{} zones, {changes} changes", names.len());
}

#[test]
fn the_chip_keeps_utc_and_every_command_agrees_on_the_local_time() {
    let user = sign_with(&format!("{MADRID}[clock]"), "{effect=static} {time}");
    let summer = format!("{}-07-01T14:05", next_year());
    // The PC's own zone makes no difference.
    run_in(&user, "America/Denver", &format!("clock set {summer}"));
    assert_eq!(user.json("i2c get 0x68 2")["data"], json!([0x12]));
    assert!(user.json("clock get")["time"].as_str().unwrap().starts_with(&summer));
    user.wait(1200);
    assert_eq!(rows_now(&user)[0].trim(), "14:05");
    assert_eq!(texts_at(MADRID, "{time}", &summer), ["14:05"]);
    assert_eq!(texts_at(MADRID, "{time}", "2031-01-01T23:30Z"), ["00:30"]);
}

#[test]
fn a_chip_that_still_holds_local_time_is_reported() {
    let user = sign_with(&format!("{LCD}\n[clock]"), "{time}");
    run_in(&user, "Europe/Madrid", "clock set");
    user.write("led-sign.toml", format!("{MADRID}[clock]"));
    let push = || run_in(&user, "Europe/Madrid", "push message.txt");
    assert!(push().contains("holds local time"));
    run_in(&user, "Europe/Madrid", "clock set");
    assert!(!push().contains("holds local time"));
}

#[test]
fn push_advises_a_time_zone_once_where_it_matters() {
    let user = sign_with(LCD, "Hello");
    let advises = |zone| run_in(&user, zone, "push message.txt").contains("daylight saving");
    assert!(!advises("Australia/Sydney"));
    user.write("message.txt", "{time}");
    assert_eq!(
        ["Asia/Tokyo", "Australia/Sydney", "Australia/Sydney"].map(advises),
        [false, true, false]
    );

    user.write("led-sign.toml", "[locale]\ntimezone = 'Europe/Madird'");
    user.fails("push message.txt", 2, &["Europe/Madrid"]);
}

#[test]
fn dates_include_both_ends_and_combine_with_days_and_hours() {
    let message = "{dates=2028-03-01} One\n{dates=2028-02-28..2028-03-14} Range\n\
        {dates=12-24..01-06,02-29} Yearly\n{dates=03-01..03-31 days=fri from=22:00 to=2:00} Late";
    for (time, due) in [
        ("2028-02-27 23:59", &[][..]),
        ("2028-02-28 00:00", &["Range"]),
        ("2028-02-29 12:00", &["Range", "Yearly"]),
        ("2028-03-01 23:59", &["One", "Range"]),
        ("2028-03-14 23:59", &["Range"]),
        ("2028-03-15 00:00", &[]),
        // 31 March is a Friday, and its night ends in April.
        ("2028-03-31 21:59", &[]),
        ("2028-04-01 01:59", &["Late"]),
        ("2028-04-07 23:00", &[]),
        ("2029-03-01 12:00", &[]),
        ("2040-12-24 00:00", &["Yearly"]),
        ("2041-01-06 23:59", &["Yearly"]),
        ("2041-01-07 00:00", &[]),
    ] {
        assert_eq!(texts_at(LCD, message, time), due, "{time}");
    }
}

#[test]
fn an_ambiguous_date_is_refused_and_a_past_one_gets_a_warning() {
    let user = Sandbox::sim();
    for (tag, words) in [
        ("dates=03/04", "ambiguous"),
        ("days-until=03.04.2027", "ambiguous"),
        ("dates=2027-02-29", "not in the calendar"),
        ("dates=24-12", "month before its day"),
        ("dates=2027-03-14..2027-03-01", "before"),
    ] {
        user.write("message.txt", format!("{{{tag}}} Sale"));
        user.fails("push message.txt", 2, &["line 1", words]);
    }
    user.write("message.txt", "{dates=2020-01-01..2020-02-01} Sale\nOpen");
    assert!(user.ok("push message.txt").stderr.contains("past"));
}

#[test]
fn countdowns_are_right_across_a_leap_day_a_new_year_and_a_clock_change() {
    let [spring, autumn] = [3, 10].map(last_sunday);
    let before = |sunday: jiff::civil::Date| format!("{} 12:00", sunday.yesterday().unwrap());
    let noon_on = |sunday| format!("{{time-until={sunday} 12:00}}");
    for (field, time, shown) in [
        ("{days-until=03-01}", "2028-02-27 23:59", "3"),
        ("{days-until=03-01}", "2029-02-27 00:00", "2"),
        ("{days-until=02-29}", "2029-03-01 00:00", "1095"),
        ("{days-until=01-06}", "2027-12-31 23:59", "6"),
        ("{days-until=12-25}", "2027-12-25 23:59", "0"),
        ("{days-until=12-25}", "2027-12-26 00:00", "365"),
        ("{days-until=2027-01-01}", "2028-01-01 00:00", "0"),
        ("{days-since=12-31}", "2028-03-01 00:00", "61"),
        ("{days-since=2000-01-01}", "2099-12-31 00:00", "36524"),
        ("{days-since=2030-01-01}", "2028-01-01 00:00", "0"),
        ("{time-until=18:00}", "2028-01-01 08:58:30", "9:01:30"),
        ("{time-until=18:00}", "2028-01-01 18:00:01", "0:00:00"),
        ("{time-until=2028-03-01 00:00}", "2028-02-28 00:00", "48:00:00"),
        ("{time-until=01-01 00:00}", "2027-12-31 23:59:50", "0:00:10"),
        (&noon_on(spring), &before(spring), "23:00:00"),
        (&noon_on(autumn), &before(autumn), "25:00:00"),
        (&format!("{{days-until={spring}}}"), &before(spring), "1"),
    ] {
        assert_eq!(texts_at(MADRID, field, time), [shown], "{field} at {time}");
    }
}

#[test]
fn fahrenheit_follows_the_sensor() {
    let user = sign_with(&format!("{LCD}\n[dht22]"), "{effect=static} {temp:F} {temp:F0}");
    for (celsius, shown) in
        [("37", "98.6 99"), ("-40", "-40.0 -40"), ("-17.8", "0.0 0"), ("80", "176.0 176")]
    {
        user.ok(&format!("sim set --temperature={celsius}"));
        user.wait(7000);
        assert_eq!(rows_now(&user)[0].trim(), shown);
    }
}

#[test]
fn a_once_line_is_in_the_first_pass_only() {
    let user = Sandbox::sim().with_profile(LCD);
    user.write("message.txt", "{effect=static hold=1s}\n{once=yes} Hello\nOne\nTwo");
    assert_eq!(preview(&user, "message.txt")[0].0[0].trim(), "Hello");
    user.ok("push -q message.txt");
    let mut seen = Vec::new();
    for _ in 0..9 {
        user.wait(800);
        seen.push(rows_now(&user)[0].trim().to_owned());
    }
    seen.dedup();
    assert_eq!(seen[..6], ["Hello", "One", "Two", "One", "Two", "One"]);
}

#[test]
fn the_agenda_lists_what_is_due_and_marks_the_dark_hours() {
    let user = Sandbox::sim().with_profile(MADRID);
    user.write(
        "message.txt",
        "{days=sun from=1:30 to=2:30} Night\n{days=sun from=2:00 to=9:00} Early",
    );
    let agenda = |sunday| {
        let agenda = user.json(&format!("preview message.txt --agenda 10h --at {sunday}"));
        let period = |period: &serde_json::Value| {
            let [from, to] = ["from", "to"].map(|key| &period[key].as_str().unwrap()[11..16]);
            assert_eq!(period["dark"], period["lines"] == json!([]));
            format!("{from}-{to} {}", period["lines"])
        };
        agenda["periods"].as_array().unwrap().iter().map(period).collect::<Vec<_>>().join(", ")
    };
    assert_eq!(
        agenda(last_sunday(3)),
        "00:00-01:30 [], 01:30-02:00 [1], 03:00-09:00 [2], 09:00-11:00 []"
    );
    assert_eq!(
        agenda(last_sunday(10)),
        "00:00-01:30 [], 01:30-02:00 [1], 02:00-02:30 [1,2], 02:30-03:00 [2], 02:00-02:30 [1,2], 02:30-09:00 [2]"
    );
    assert!(user.ok("preview message.txt --agenda 7d").stdout.contains("DARK"));
}

#[test]
fn info_gives_the_light_that_the_bench_was_given_and_the_sign_follows_it() {
    let user = sign_with("[light]\nmin = 1\nmax = 5", "{effect=static} A");
    // A MAX7219's duty at its lowest and highest intensity is 1/32 and 31/32.
    for (percent, reading, duty) in [(100, 1023, 96), (0, 0, 3)] {
        user.ok(&format!("sim set --light {percent}"));
        user.wait(40_000);
        assert_eq!(user.json("info")["light"], reading);
        assert_eq!(user.json("sim view --now")["displays"][0]["brightness"], duty);
    }
}
