//! The PC's time and the bench's. A wait here is only ever a lower bound, so load cannot matter.

use crate::support::Sandbox;
use std::io::{BufRead, BufReader};
use std::{process::Stdio, time::Duration};

#[test]
fn a_bench_follows_the_pcs_clock_unless_it_is_stepped() {
    let users = [Sandbox::on("sim"), Sandbox::sim()];
    let uptimes = || users.each_ref().map(|user| user.json("info")["uptime_s"].as_u64().unwrap());
    uptimes();
    std::thread::sleep(Duration::from_millis(1100));
    assert!(matches!(uptimes(), [(1..), 0]));
}

#[test]
fn a_timeout_counts_the_benchs_time() {
    // Each poll takes a step of 100 ms, so the same number of polls fit in however slow they are.
    for (profile, command) in [("[keypad]", "keys"), ("[screen]", "screen touch")] {
        let user = Sandbox::sim().with_profile(profile);
        user.ok(&format!("{command} --timeout 2s"));
        assert_eq!(user.json("info")["uptime_s"], 2, "{command}");
    }
}

#[test]
fn a_dashboard_that_was_held_up_reads_its_sensor_afresh() {
    let user = Sandbox::sim().with_profile("[screen]\n[dht22]");
    user.ok("sim set --humidity 65.2");
    user.ok("sim touch 120 120");
    let mut command = user.command("screen dashboard --timeout 100s --count 3");
    let mut dashboard = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    let mut pages = BufReader::new(dashboard.stdout.take().unwrap()).lines().map(Result::unwrap);
    assert_eq!(pages.next().unwrap(), "humidity 65.2 %");

    user.ok("sim set --humidity 30");
    user.wait(10_000);
    user.ok("sim touch 120 290 120 120");
    assert_eq!(pages.collect::<Vec<_>>(), ["menu", "humidity 30.0 %"]);
    assert!(dashboard.wait().unwrap().success());
}
