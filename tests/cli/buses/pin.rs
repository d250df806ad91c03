use super::assert_refused;
use crate::support::Sandbox;

#[test]
fn levels_and_conversions_print_as_bare_numbers() {
    let user = Sandbox::sim();
    user.ok("pin write A1 high");
    assert_eq!(user.ok("pin read A1").stdout, "1\n");
    assert_eq!(user.ok("pin analog A1").stdout, "1023\n");
    // One step in the reading of the reference is worth 0.02 V.
    assert!((user.json("pin analog A1")["volts"].as_f64().unwrap() - 5.0).abs() < 0.03);
    assert!(user.ok("pin read").stdout.contains("\nA1  output  1\n"));
}

#[test]
fn a_duty_may_be_a_percentage() {
    assert_eq!(Sandbox::sim().ok("--trace pin pwm D9 20%").stderr, "pin D9 pwm 51\n");
}

#[test]
fn a_pin_that_the_profile_uses_gets_a_warning() {
    let user = Sandbox::sim().with_profile("[dht22]\npin = 'D6'");
    assert!(user.ok("pin write D6 low").stderr.contains("uses D6 as [dht22] pin"));
    assert_eq!(user.ok("pin write D7 low").stderr, "");
}

#[test]
fn a_pin_that_cannot_do_the_job_is_refused() {
    let user = Sandbox::sim().with_profile("[display]\nkind = 'shift-matrix'");
    for (arguments, words) in [
        ("write D1 high", "USB link"),
        ("read D22", "no pin `D22`"),
        ("write A6 high", "analog input only"),
        ("write D2 hihg", "did you mean `high`"),
        ("analog D9", "no analog input"),
        ("pwm D4 1", "D4 has no PWM"),
        ("pwm D3 1", "multiplexed display"),
        ("pwm D9 101%", "0% to 100%"),
    ] {
        assert_refused(&user.run(&format!("--trace pin {arguments}")), words);
    }
}
