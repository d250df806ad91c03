//! The `led-sign` command.

fn main() -> std::process::ExitCode {
    led_sign::main()
}
