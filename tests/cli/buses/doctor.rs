use super::arranged;
use crate::support::Sandbox;
use serde_json::Value;

const PROFILE: &str = "[storage]\nchip = '24lc256'\n[clock]\nchip = 'ds1307'\n";

/// The finding of one check, as `status: detail; next`, from a run that must exit with `code`.
#[track_caller]
fn finding(user: &Sandbox, code: i32, check: &str) -> String {
    let report: Value = user.fails("--json doctor", code, &[]).stdout.parse().unwrap();
    let found = report["findings"].as_array().unwrap().iter().find(|one| one["check"] == check);
    let text = |key: &str| found.expect(check)[key].as_str().unwrap_or_default();
    format!("{}: {}; {}", text("status"), text("detail"), text("next"))
}

#[test]
fn a_sound_bench_passes_and_no_chip_is_sent_data() {
    let user = Sandbox::sim().with_profile(PROFILE);
    assert!(finding(&user, 0, "link").starts_with("ok: 2000000 baud"));
    assert!(finding(&user, 0, "clock").starts_with("ok: answers at 0x68"));
    let trace = user.ok("--trace doctor").stderr;
    let mut transactions = trace.lines().filter(|line| line.starts_with("i2c"));
    assert!(transactions.all(|line| line.ends_with("ACK")), "{trace}");
    assert_eq!(user.json("pin read A4")["mode"], "input");
}

#[test]
fn an_eeprom_at_another_address_is_pointed_out() {
    let user = arranged(&["attach 24c32 --address 0x57", "detach 0x50"]).with_profile(PROFILE);
    assert!(finding(&user, 4, "storage").starts_with("failed: no answer at 0x50; 0x57 answered"));
}

#[test]
fn a_chip_that_is_too_slow_for_the_profile_is_named() {
    let user = Sandbox::sim().with_profile(&format!("{PROFILE}[i2c]\nspeed = 400"));
    assert!(finding(&user, 4, "clock").contains("not at the profile's 400 kHz"));
}

#[test]
fn a_line_that_had_to_be_freed_is_a_warning() {
    let user = arranged(&["attach stuck-sda --clocks 5"]);
    assert!(finding(&user, 0, "i2c").starts_with("warning: SDA (A4) was held low"));
}

#[test]
fn a_bad_profile_and_a_missing_board_are_both_reported() {
    let user = Sandbox::sim().with_profile("[display]\nkidn = 'max7219'");
    assert!(finding(&user, 2, "profile").contains("kidn"));
    let report = user.fails("--port ./unplugged doctor", 3, &["profile, port"]).stdout;
    assert!(report.contains("kidn") && report.contains("./unplugged"), "{report}");
}
