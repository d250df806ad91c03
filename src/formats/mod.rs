//! What people save and type: text in any encoding, memory images, fonts and pictures.

pub mod files;
pub mod firmware;
pub mod font;
pub mod memory_image;
pub mod parse;
pub mod picture;
pub mod text;
