//! The `screen` commands that draw.

use super::{ROTATIONS, glass, with_screen};
use image::{ImageFormat, Rgb, RgbImage, Rgba, RgbaImage, imageops};
use std::io::Cursor;

const BLACK: Rgb<u8> = Rgb([0, 0, 0]);
const WHITE: Rgb<u8> = Rgb([255, 255, 255]);
const RED: Rgb<u8> = Rgb([255, 0, 0]);
const LIME: Rgb<u8> = Rgb([0, 255, 0]);
const BLUE: Rgb<u8> = Rgb([0, 0, 255]);

const SHAPES: &str = "
    pixel 0 0 --colour red
    pixel -1 5
    line 2 0 6 4 --colour #00ff00
    line 1 6 -9 6
    rect 8 0 4 4 --colour 0x001F
    rect 13 -2 2 4 --fill
    circle 19 3 3
    circle 27 3 3 --fill --colour red
    triangle 32 0 32 5 37 5
    triangle 39 0 39 5 44 5 --fill --colour lime
";
const SHAPES_DRAWN: [&str; 7] = [
    "r.g.....bbbb.ww...www.....rrr...w......g.....",
    "...g....b..b.ww..w...w...rrrrr..ww.....gg....",
    "....g...b..b....w.....w.rrrrrrr.w.w....ggg...",
    ".....g..bbbb....w.....w.rrrrrrr.w..w...gggg..",
    "......g.........w.....w.rrrrrrr.w...w..ggggg.",
    ".................w...w...rrrrr..wwwwww.gggggg",
    "ww................www.....rrr................",
];

#[track_caller]
fn assert_same(found: &RgbImage, expected: &RgbImage) {
    assert_eq!(found.dimensions(), expected.dimensions());
    let wrong = found.enumerate_pixels().find(|&(x, y, pixel)| *pixel != expected[(x, y)]);
    assert_eq!(wrong, None, "the first wrong pixel");
}

fn encoded(image: impl Into<image::DynamicImage>, format: ImageFormat) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    image.into().write_to(&mut file, format).unwrap();
    file.into_inner()
}

#[test]
fn each_shape_leaves_its_pixels_and_no_others_in_every_rotation() {
    for rotation in ROTATIONS {
        let user = with_screen();
        user.write("shapes.txt", SHAPES);
        user.ok(&format!("screen draw shapes.txt --rotation {rotation}"));
        let (width, height) = if rotation % 180 == 0 { (240, 320) } else { (320, 240) };
        let mut expected = RgbImage::from_fn(width, height, |x, y| {
            match SHAPES_DRAWN.get(y as usize).and_then(|row| row.as_bytes().get(x as usize)) {
                Some(b'r') => RED,
                Some(b'g') => LIME,
                Some(b'b') => BLUE,
                Some(b'w') => WHITE,
                _ => BLACK,
            }
        });
        (0..rotation / 90).for_each(|_| expected = imageops::rotate90(&expected));
        assert_same(&glass(&user), &expected);
    }
}

#[test]
fn successive_commands_add_to_the_picture_in_any_rotation() {
    let user = with_screen();
    user.ok("screen fill blue");
    user.ok("screen pixel 0 0 --colour red");
    user.ok("screen --rotation 90 rect 0 0 3 1 --colour lime");
    assert!(user.ok("screen circle 120 160 100000").stderr.contains("nothing was drawn"));
    user.ok("screen triangle -100000 -9 100000 -9 0 -100000 --fill");
    user.ok("screen rect 238 318 100000 100000 --fill");
    let expected = RgbImage::from_fn(240, 320, |x, y| match (x, y) {
        (0, 0) => RED,
        (239, 0..3) => LIME,
        (238.., 318..) => WHITE,
        _ => BLUE,
    });
    assert_same(&glass(&user), &expected);
}

#[test]
fn text_fills_the_cells_of_its_size_and_wraps_at_the_edge() {
    let user = with_screen();
    let mut script = String::from("text 190 250 'año ș 中' --background blue\n");
    let mut cells = vec![(190, 250, 50, 20), (190, 270, 50, 20)];
    for (size, width) in (1..).zip([6, 10, 15, 20, 25, 30]) {
        let top = 5 * size * (size - 1);
        script += &format!("text 0 {top} Ж€ --size {size} --background blue\n");
        cells.push((0, top, 2 * width, 10 * size));
    }
    let ran = user.run_with_input("screen draw -", script);
    assert!(ran.stderr.contains("`中` becomes `Zhong`\n"), "{}", ran.stderr);
    assert_eq!(ran.stderr.matches("becomes").count(), 1, "{}", ran.stderr);

    let mut glass = glass(&user);
    for (x, y, width, height) in cells {
        let cell = imageops::crop_imm(&glass, x, y, width, height).to_image();
        assert!(cell.pixels().all(|pixel| pixel[2] == 255), "the background at {x} {y}");
        assert!(cell.pixels().any(|&pixel| pixel == WHITE), "the letters at {x} {y}");
        imageops::replace(&mut glass, &RgbImage::new(width, height), x.into(), y.into());
    }
    assert_same(&glass, &RgbImage::new(240, 320));
}

#[test]
fn an_image_is_scaled_to_fit_and_its_transparent_parts_keep_the_picture() {
    let user = with_screen();
    let wide = RgbImage::from_fn(960, 160, |x, _| if x < 480 { RED } else { BLUE });
    user.write("wide.jpg", encoded(wide, ImageFormat::Jpeg));
    let tall = RgbaImage::from_fn(2, 32, |_, y| Rgba([0, 255, 0, if y < 4 { 255 } else { 0 }]));
    user.write("tall.dat", encoded(tall, ImageFormat::Png));
    user.ok("screen image wide.jpg");
    user.ok("screen image tall.dat");

    let glass = glass(&user);
    let expected = [
        [((0, 139), BLACK), ((0, 140), RED), ((239, 179), BLUE), ((239, 180), BLACK)],
        [((109, 0), BLACK), ((110, 0), LIME), ((129, 35), LIME), ((130, 35), BLACK)],
        [((120, 45), BLACK), ((112, 160), RED), ((128, 160), BLUE), ((120, 319), BLACK)],
    ];
    for (point, colour) in expected.into_iter().flatten() {
        assert_eq!(glass[point], colour, "{point:?}");
    }
}

#[test]
fn bad_input_is_refused_before_anything_is_drawn() {
    let user = with_screen();
    let noise = RgbImage::from_fn(64, 64, |x, y| Rgb([(x * y) as u8, (x * 37) as u8, y as u8]));
    for (name, format) in [("cut.png", ImageFormat::Png), ("cut.jpg", ImageFormat::Jpeg)] {
        let file = encoded(noise.clone(), format);
        user.write(name, &file[..file.len() * 3 / 4]);
        user.fails(&format!("screen image {name}"), 2, &[name, "cannot be read"]);
    }
    user.write("huge.png", encoded(image::GrayImage::new(20_001, 1), ImageFormat::Png));
    user.fails("screen image huge.png", 2, &["too large", "20001"]);
    user.fails("screen image led-sign.toml", 2, &["no PNG or JPEG"]);
    user.fails("screen fill oragne", 2, &["`orange`"]);
    user.fails("screen text 0 0 big --size 7", 2, &["1 to 6"]);
    user.fails("screen fill red --rotation 45", 2, &["0, 90, 180, 270"]);
    for (line, cause) in [
        ("circel 1 2 3", "`circle`"),
        ("pixel 1 2 --colour blu", "`blue`"),
        ("rect 1 2 3", "<HEIGHT>"),
        ("text 0 0 'open", "does not end"),
        ("image missing.png", "cannot read"),
    ] {
        user.write("script.txt", format!("fill red # a comment\n\n{line}\n"));
        user.fails("screen draw script.txt", 2, &["script.txt: line 3", cause]);
    }
    // A controller that was never set up leaves the glass white.
    assert_same(&glass(&user), &RgbImage::from_pixel(240, 320, WHITE));
}
