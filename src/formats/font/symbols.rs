//! Which characters are emoji, and which symbols are drawn alike.

use unicode_properties::UnicodeEmoji;

/// Symbols that one colour and a few dots cannot tell apart. The first of each is the drawn one.
#[rustfmt::skip]
pub(super) const ALIKE: [&str; 42] = [
    "♥❤❣💓💕💖💗💙💚💛💜🖤🧡🤎🩵🩶🩷", "♡🤍", "★⭐🌟✦✪", "☆✩✧",
    "←⬅⇐⇦🡐", "→➡➔➜➝➞⇒⇨⮕🡒", "↑⬆⇑⇧", "↓⬇⇓⇩", "↖⬉", "↗⬈", "↘⬊", "↙⬋", "↔⬌⇔", "↕⬍",
    "▲▴🔺🔼⏶", "▼▾🔻🔽⏷", "◀◂◄⏴", "▶▸►➤⏵", "△▵", "▽▿", "◁◃◅", "▷▹▻",
    "●⚫⬤", "○⚪◯", "■◼◾▪⬛", "◆♦",
    "☺🙂😊", "☹🙁😞😟", "😀😁😃😄😆", "😐😑", "😮😯😲",
    "☀☼🌞", "⛅🌤🌥", "🌧🌦", "⛈🌩", "☂☔", "❄❅❆", "☃⛄", "☾🌙", "✓✔✅☑🗸", "✗✘✕✖❌", "♪🎵",
];

/// Whether `character` is a picture. Digits, `©` and `™` can be emoji too, but have a spelling.
pub(super) fn is_picture(character: char) -> bool {
    // The range takes in the emoji that are newer than the crate's tables.
    character >= '←' && character.is_emoji_char()
        || ('\u{1f300}'..='\u{1faff}').contains(&character)
}

/// Whether `character` only picks a style or a skin tone for the one before it.
pub(super) fn is_modifier(character: char) -> bool {
    matches!(character, '\u{fe00}'..='\u{fe0f}' | '\u{1f3fb}'..='\u{1f3ff}')
}
