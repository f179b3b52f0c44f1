//! Comparing words as people type them.

use crate::text::labels::singular;
use crate::text::{Lang, Text};

/// The traditional forms of the characters that headings use, and then the simplified ones.
const FORMS: [[&str; 2]; 2] = [
    [
        "倉個備價儲務區參單噸庫廚廠應戶數時業樞機災營發種稱積紐結經緊編",
        "仓个备价储务区参单吨库厨厂应户数时业枢机灾营发种称积纽结经紧编",
    ],
    [
        "緯續號裝訂計設貨費資購車載輛轉運達遲鄉錢鎮鐘長門開間關離駛體點",
        "纬续号装订计设货费资购车载辆转运达迟乡钱镇钟长门开间关离驶体点",
    ],
];

/// The ASCII twin of a full-width or typographic character, or the simplified form of a Chinese one.
pub(super) fn fold(character: char) -> char {
    match character {
        '！'..='～' => char::from_u32(character as u32 - 0xfee0).unwrap_or(character),
        '−' | '–' | '—' => '-',
        '￥' => '¥',
        '【' => '[',
        '】' => ']',
        '’' | '′' => '\'',
        '″' => '"',
        '一'..='龥' => {
            let simplified = |[from, to]: &[&str; 2]| to[from.find(character)?..].chars().next();
            FORMS.iter().find_map(simplified).unwrap_or(character)
        }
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

/// A heading or a name, cut into words once so that many can be looked for.
pub(super) struct Words {
    /// In lower case. `readyTime`, `ready_time` and `READY TIME` all give "ready" and "time".
    pub latin: Vec<String>,
    whole: String,
}

impl Words {
    pub fn new(text: &str) -> Self {
        const LONGEST: usize = 120;
        let (mut spaced, mut previous) = (String::new(), ' ');
        for character in text.chars().take(LONGEST).map(fold) {
            if !character.is_ascii_alphabetic()
                || previous.is_ascii_lowercase() && character.is_ascii_uppercase()
            {
                spaced.push(' ');
            }
            spaced.extend(character.is_ascii_alphabetic().then(|| character.to_ascii_lowercase()));
            previous = character;
        }
        let whole = text.chars().take(LONGEST).map(fold).collect();
        Words { latin: spaced.split_whitespace().map(String::from).collect(), whole }
    }

    /// Whether any of these, which are separated by spaces, is here. A Latin one must be a whole word or its
    /// plural, or the start of a word if it ends in `*`. Chinese has no spaces, and may stand anywhere.
    pub fn has(&self, wanted: &str) -> bool {
        wanted.split_ascii_whitespace().any(|wanted| match wanted.strip_suffix('*') {
            _ if !wanted.starts_with(|c: char| c.is_ascii_alphabetic()) => self.whole.contains(wanted),
            Some(start) => self.latin.iter().any(|word| word.starts_with(start)),
            None => self.latin.iter().any(|word| word == wanted || singular(word) == wanted),
        })
    }
}

pub(super) fn has_word(text: &str, wanted: &str) -> bool {
    Words::new(text).has(wanted)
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
