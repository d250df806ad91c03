//! Bytes for a person to read.

use crate::formats::text::hex;

const ROW: usize = 16;

/// Rows of address, bytes and ASCII. A `*` stands for rows that repeat the one above.
pub fn hex_dump(offset: u32, bytes: &[u8]) -> String {
    let rows: Vec<&[u8]> = bytes.chunks(ROW).collect();
    let digits = if offset as usize + bytes.len() > 0x1_0000 { 5 } else { 4 };
    let mut lines: Vec<String> = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        if index > 0 && index + 1 < rows.len() && rows[index - 1] == *row {
            lines.push("*".into());
            continue;
        }
        let letter =
            |&byte: &u8| if byte == b' ' || byte.is_ascii_graphic() { byte.into() } else { '.' };
        let text: String = row.iter().map(letter).collect();
        let address = offset as usize + index * ROW;
        lines.push(format!("{address:0digits$x}  {:47}  |{text}|", hex(row)));
    }
    lines.dedup();
    lines.join("\n")
}
