//! The GIF and PNG files of a preview.

use crate::support::{Sandbox, preview};
use image::{AnimationDecoder, codecs::gif::GifDecoder};

#[test]
fn a_gif_shows_the_dots_and_delays_of_the_json() {
    let user = Sandbox::sim().with_profile("[display]\nmodules = 2");
    user.write("message.txt", "Hi gy!\n{effect=flash} OK\n{effect=roll-up brightness=1} up");
    user.ok("preview message.txt -o sign.gif");
    let decoder = GifDecoder::new(std::io::Cursor::new(user.read("sign.gif"))).unwrap();
    let seen = |frame: image::Frame| {
        // The middles of the LEDs are 14 pixels apart, inside a margin of 18.
        let red = |x: u32, y: u32| frame.buffer().get_pixel(18 + 14 * x, 18 + 14 * y)[0];
        let row = |y| (0..16).map(|x| if red(x, y) > 128 { '#' } else { '.' }).collect();
        ((0..8).map(row).collect::<Vec<String>>(), u64::from(frame.delay().numer_denom_ms().0))
    };
    let frames: Vec<_> = decoder.into_frames().map(|frame| seen(frame.unwrap())).collect();
    assert_eq!(frames, preview(&user, "message.txt"));
}

#[test]
fn a_png_is_of_the_first_line_and_its_json_of_the_whole_pass() {
    let user = Sandbox::sim();
    user.write("one.txt", "First line");
    user.write("two.txt", "First line\nSecond line");
    user.ok("preview one.txt -o one.png");
    assert_eq!(preview(&user, "two.txt -o two.png"), preview(&user, "two.txt"));
    assert!(user.read("one.png") == user.read("two.png"));
}

#[test]
fn a_still_picture_is_of_the_line_at_rest_whatever_brings_it_in() {
    let user = Sandbox::sim();
    let still = |effect: &str| {
        user.write("message.txt", format!("{{effect={effect}}} Sale"));
        user.ok("preview message.txt").stdout
    };
    for effect in ["sprite", "blinds", "roll-right", "slice"] {
        assert_eq!(still(effect), still("static"), "{effect}");
    }
}
