//! The docs say what the product does.

use crate::support::{Sandbox, specs};
use led_sign::testing::sim::{Layout, Machine, SimLine};
use led_sign_protocol::op::{Op, Raw};

#[test]
fn the_protocols_example_is_what_the_firmware_says() {
    let bench = Layout::default().bench(&Default::default(), Default::default()).unwrap();
    specs::converse(&mut SimLine::new(Machine::new(bench)));
}

#[test]
fn the_protocol_lists_every_operation_under_its_code() {
    let page = include_str!("../../docs/protocol.md");
    for code in 0..=u8::MAX {
        if let Some(op) = Op::from_raw(Raw { code, byte: 0, word: 0, data: &[] }) {
            let name = format!("{op:?}").split(' ').next().unwrap().to_owned();
            assert!(page.contains(&format!("| `{code:02X}` | {name} |")), "{name}");
        }
    }
}

#[test]
fn the_show_formats_example_is_what_build_writes() {
    let user = Sandbox::sim().with_profile("[display]\nmodules = 1");
    let built = user.run_with_input("build - -o -", "{effect=static} I").stdout_bytes;
    let example = specs::block(include_str!("../../docs/show-format.md"), "image");
    assert_eq!(built, example.flat_map(specs::bytes).collect::<Vec<_>>());
}

#[test]
fn the_manuals_message_file_pushes_with_no_warning() {
    let user = Sandbox::sim().with_profile(include_str!("../../examples/profiles/full-sign.toml"));
    let message: Vec<&str> = specs::block(include_str!("../../docs/messages.md"), "text").collect();
    user.write("message.txt", message.join("\n"));
    let pushed = user.json("push message.txt");
    assert_eq!((&pushed["messages"], &pushed["warnings"]), (&2.into(), &serde_json::json!([])));
}
