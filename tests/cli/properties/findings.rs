//! Single inputs that the properties or a fuzzer turned up.

use super::{profiles, shows::compile};
use crate::support::Sandbox;
use led_sign::testing::sign::message::{self, Defaults};
use led_sign::testing::{profile::Profile, sign};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::show::Header;

fn bytes_of(source: &str, profile: &Profile) -> Vec<u8> {
    compile(&message::parse(source).unwrap(), profile).bytes
}

#[test]
fn a_full_stop_after_a_field_shares_its_digit_however_it_was_typed() {
    for profile in profiles() {
        assert_eq!(bytes_of("{time}\u{200b}.", &profile), bytes_of("{time}.", &profile));
    }
}

#[test]
fn a_blank_line_and_outer_spaces_survive_a_pull() {
    let source = "{effect=flash} \u{200b}\n\u{200b} A \u{200b}\n";
    let pulled = sign::decompile(&bytes_of(source, &Profile::default())).unwrap();
    assert_eq!(message::write(&pulled), source);
}

#[test]
fn a_show_with_a_style_that_no_file_can_give_is_damaged() {
    let mut bytes = bytes_of("A", &Profile::default());
    Header::mut_prefix(&mut bytes).unwrap().style.from = 2000.into();
    assert!(sign::decompile(&bytes).unwrap_err().cause().contains("damaged"));
}

#[test]
fn a_show_whose_messages_share_their_bytes_is_damaged() {
    let mut bytes = bytes_of("A\n---\nB", &Profile::default());
    let table = usize::from(Header::read_prefix(&bytes).unwrap().0.length);
    bytes.copy_within(table..table + 2, table + 2);
    assert!(sign::decompile(&bytes).unwrap_err().cause().contains("damaged"));
}

#[test]
fn a_long_time_format_cannot_be_copied_until_memory_runs_out() {
    let defaults = Defaults { time_format: "%T".repeat(2000), ..Defaults::default() };
    let error = message::parse_with(&"{time}".repeat(5000), &defaults).unwrap_err();
    assert!(error.cause().contains("more times and dates"), "{error}");
}

#[test]
fn a_font_path_with_both_kinds_of_quote_is_written_back_or_refused() {
    let script = message::parse(r#"{font=kids' 2"} A"#).unwrap();
    assert_eq!(message::parse(&message::write(&script)), Ok(script));
    let error = message::parse(r#"{font=kids' 2" high} A"#).unwrap_err();
    assert!(error.cause().contains("quotes of both kinds"), "{error}");
}

#[test]
fn the_encoding_flag_is_advised_only_where_it_would_help() {
    let user = Sandbox::sim();
    let mixed = ["# Menú del día\n".as_bytes(), b"caf\xe9"].concat();
    user.write("mixed.txt", &mixed);
    user.write("marked.txt", ["\u{feff}".as_bytes(), &mixed].concat());
    for (command, helps) in [
        ("preview mixed.txt", true),
        ("screen draw mixed.txt", true),
        ("preview marked.txt", false),
        ("--config mixed.txt info", false),
        ("font show mixed.txt", false),
        ("console mixed.txt", false),
    ] {
        let ran = user.fails(command, 2, &["line 2", "not valid UTF-8"]);
        assert_eq!(ran.stderr.contains("--encoding"), helps, "{command}: {}", ran.stderr);
    }
}
