//! The byte examples in the docs.

use led_sign::testing::bridge::link::Transport;
use std::time::Duration;

/// The lines of the code block that is marked `tag`.
pub fn block<'a>(page: &'a str, tag: &str) -> impl Iterator<Item = &'a str> {
    page.split(&format!("```{tag}\n")).nth(1).unwrap().lines().take_while(|line| *line != "```")
}

/// The bytes on a line, up to its comment.
pub fn bytes(line: &str) -> Vec<u8> {
    line.split('#')
        .next()
        .unwrap()
        .split_whitespace()
        .map(|byte| u8::from_str_radix(byte, 16).unwrap())
        .collect()
}

/// Holds the conversation in docs/protocol.md with a board that has a 24LC256 at 0x50. The
/// simulator's Welcome is the standard image's only up to its features and name.
pub fn converse(line: &mut dyn Transport) {
    line.sleep(Duration::from_millis(10));
    let mut replies = 0;
    for text in block(include_str!("../../docs/protocol.md"), "wire") {
        if let Some(request) = text.strip_prefix('>') {
            line.write(&bytes(request)).unwrap();
        } else if let Some(expected) = text.strip_prefix('<') {
            let (mut reply, mut buffer) = (Vec::<u8>::new(), [0; 64]);
            while let count @ 1.. = line.read(&mut buffer, Duration::from_millis(40)).unwrap() {
                reply.extend(&buffer[..count]);
            }
            let mut expected = bytes(expected);
            if let Some(name) = reply.windows(4).position(|name| name == b"sim\0") {
                assert_eq!(line.name(), "sim");
                let features = name - size_of::<u16>();
                expected.truncate(features);
                reply.truncate(features);
            }
            assert_eq!(reply, expected, "{text}");
            replies += 1;
        }
    }
    assert!(replies >= 8);
}
