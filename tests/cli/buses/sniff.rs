use super::arranged;
use crate::support::Sandbox;
use serde_json::{Value, json};

#[test]
fn what_was_sniffed_replays_through_the_console_onto_the_display() {
    let user = arranged(&["attach i2c-master"]);
    let heard = user.ok("i2c sniff --count 4").stdout;
    let lines: Vec<&str> = heard.lines().map(|line| line.split_once(' ').unwrap().1).collect();
    assert_eq!(lines[..2], ["[0xd0+ 0x00+ [0xd1+ 0x21+ 0x03-]", "[0x4e-]"]);

    let other = Sandbox::sim().with_profile("[display]\nkind = 'pm6025'");
    let before = other.ok("sim view --now").stdout;
    let ran = other.run_with_input("console --trace", &heard);
    assert!(ran.code == 0 && ran.stdout.contains("Refused at 0x27"), "{ran:?}");
    assert!(ran.stderr.contains("0x38 write c8 e0 00 60 00 0c 70 03 e5\n"), "{ran:?}");
    assert_ne!(other.ok("sim view --now").stdout, before);
}

#[test]
fn a_replay_keeps_the_pauses() {
    let ran = Sandbox::sim().run_with_input("console --json", "@100.5 u\n@107.5 u");
    let uptime = |line: &str| line.parse::<Value>().unwrap()["uptime_s"].clone();
    assert_eq!(Vec::from_iter(ran.stdout.lines().map(uptime)), [0, 7]);
}

#[test]
fn json_has_a_line_for_each_transaction_with_its_acknowledges_and_time() {
    let heard = arranged(&["attach i2c-master"]).ok("--json i2c sniff --timeout 300ms").stdout;
    let lines: Vec<Value> = heard.lines().map(|line| line.parse().unwrap()).collect();
    assert_eq!(
        lines[0]["messages"],
        json!([
            { "address": 0x68, "read": false, "data": [0], "acks": [true, true] },
            { "address": 0x68, "read": true, "data": [0x21, 3], "acks": [true, true, false] },
        ])
    );
    // The master rests for 4 ms after eleven clocks.
    let gap = lines[2]["time"].as_f64().unwrap() - lines[1]["time"].as_f64().unwrap();
    assert!(lines.len() == 3 && (gap - 0.004_11).abs() < 1e-5, "{heard}");
}

#[test]
fn too_few_transactions_in_time_and_a_bench_with_no_master_are_failures() {
    arranged(&["attach i2c-master"]).fails("i2c sniff -n 5 --timeout 300ms", 1, &["only 3 of 5"]);
    Sandbox::sim().fails("i2c sniff", 4, &["sim attach i2c-master"]);
}
