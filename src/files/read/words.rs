//! Comparing words as people type them.

use crate::text::{Lang, Text};

/// The ASCII twin of a full-width or typographic character.
pub(super) fn fold(character: char) -> char {
    match character {
        '！'..='～' => char::from_u32(character as u32 - 0xfee0).unwrap_or(character),
        '−' | '–' | '—' => '-',
        '￥' => '¥',
        '【' => '[',
        '】' => ']',
        '’' | '′' => '\'',
        '″' => '"',
        _ if character.is_whitespace() => ' ',
        _ => character,
    }
}

pub(super) fn folded(text: &str) -> String {
    text.chars().map(fold).collect()
}

/// What is left of a name without its case, spaces and punctuation. Signs that are units stay.
pub(super) fn key(text: &str) -> String {
    let counts = |character: &char| character.is_alphanumeric() || "%‰¥$€£".contains(*character);
    text.chars().map(fold).filter(counts).flat_map(char::to_lowercase).collect()
}

/// The keys of everything that a declared table, column or choice is called.
pub(super) fn keys(name: &str, title: &Text, aliases: &[&str]) -> Vec<String> {
    [name, title.get(Lang::En), title.get(Lang::Zh)].iter().chain(aliases).map(|word| key(word)).collect()
}

/// Whether the text is one of these keys, which are separated by spaces.
pub(super) fn is_one_of(text: &str, keys: &str) -> bool {
    const LONGEST: usize = 60;
    text.len() <= LONGEST && {
        let wanted = key(text);
        keys.split(' ').any(|known| known == wanted)
    }
}

/// Without the spaces and invisible marks that exports leave around a value.
pub(super) fn trim(text: &str) -> &str {
    text.trim_matches(|c: char| {
        c.is_whitespace() || c.is_control() || matches!(c, '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{feff}')
    })
}

/// Short enough to quote in a message.
pub(super) fn excerpt(text: &str) -> String {
    const SHOWN: usize = 40;
    text.char_indices().nth(SHOWN).map_or_else(|| text.into(), |(end, _)| format!("{}…", &text[..end]))
}
