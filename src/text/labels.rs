//! What a scenario calls its goods and its money.
//!
//! The catalogue counts goods in `t` or `units`, and money in `¥`. While a scenario's labels are in force, those
//! give way to its own words: in a unit such as "¥/t·km", and straight after a slot, as in "{load} units".
//! Only the catalogue's words change, never a user's.

use super::{Lang, Text};
use std::borrow::Cow;
use std::cell::RefCell;

/// Labels that have a word in each language.
const TRANSLATED: [[&str; 2]; 12] = [
    ["t", "吨"],
    ["kg", "千克"],
    ["kg", "公斤"],
    ["m³", "立方米"],
    ["litres", "升"],
    ["units", "件"],
    ["boxes", "箱"],
    ["pallets", "托盘"],
    ["bags", "袋"],
    ["¥", "元"],
    ["$", "美元"],
    ["€", "欧元"],
];

thread_local! {
    static IN_FORCE: RefCell<Labels> = RefCell::default();
}

/// The default leaves the catalogue's words as they are.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Labels {
    goods: Option<Text>,
    money: Option<Text>,
}

#[must_use]
pub struct InForce {
    before: Labels,
}

impl Drop for InForce {
    fn drop(&mut self) {
        IN_FORCE.set(std::mem::take(&mut self.before));
    }
}

impl Labels {
    pub fn new(goods: Option<&str>, money: Option<&str>) -> Self {
        let translated = |label: &str| match TRANSLATED.iter().find(|pair| pair.contains(&label)) {
            Some(&[english, chinese]) => Text::new(english, chinese),
            None => Text::of(label),
        };
        Labels { goods: goods.map(translated), money: money.map(translated) }
    }

    /// Puts these labels in force on this thread, until what it returns is dropped.
    pub fn enter(&self) -> InForce {
        InForce { before: IN_FORCE.replace(self.clone()) }
    }

    /// A unit of the catalogue in the scenario's words: "¥/t·km" may become "£/box·km".
    pub fn unit(&self, unit: &Text) -> Text {
        let _in_force = self.enter();
        Text::of(unit)
    }

    fn word(&self, word: &str, lang: Lang, is_divisor: bool) -> Option<String> {
        match word {
            "¥" | "元" => Some(self.money.as_ref()?.get(lang).into()),
            "t" | "unit" | "units" | "吨" | "件" => {
                let goods = self.goods.as_ref()?.get(lang);
                Some(if is_divisor { singular(goods) } else { goods }.into())
            }
            _ => None,
        }
    }
}

/// "box" of "boxes", and "crate" of "crates".
pub(crate) fn singular(noun: &str) -> &str {
    let hisses = |stem: &&str| ["x", "ch", "sh", "ss"].iter().any(|end| stem.ends_with(end));
    let plain = || noun.strip_suffix('s').filter(|stem| stem.len() > 1 && !stem.ends_with('s'));
    noun.strip_suffix("es").filter(hisses).or_else(plain).unwrap_or(noun)
}

/// A run of Latin letters, or else one character.
fn first_word(text: &str) -> &str {
    let latin = text.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(text.len());
    &text[..latin.max(text.chars().next().map_or(0, char::len_utf8))]
}

/// The text, relabelled if it is a unit of the catalogue. Titles and sentences have capitals, and units have none.
pub(super) fn relabelled(text: &Text, lang: Lang) -> Cow<'_, str> {
    const LONGEST_UNIT: usize = 24;
    let is_unit = || {
        let Cow::Borrowed(english) = text.en else { return false };
        english.len() <= LONGEST_UNIT
            && !english.contains(char::is_uppercase)
            && english.split([' ', '/', '·']).any(|word| ["¥", "t", "unit", "units"].contains(&word))
    };
    IN_FORCE.with_borrow(|labels| {
        let mut rest = text.get(lang);
        if *labels == Labels::default() || !is_unit() {
            return rest.into();
        }
        let mut unit = String::new();
        while !rest.is_empty() {
            let word = first_word(rest);
            unit += labels.word(word, lang, unit.contains('/')).as_deref().unwrap_or(word);
            rest = &rest[word.len()..];
        }
        unit.into()
    })
}

/// The part of a catalogue entry that follows a slot, with its opening unit relabelled.
pub(super) fn after_slot(piece: &str, lang: Lang) -> Cow<'_, str> {
    let Some(rest) = piece.strip_prefix(' ') else { return piece.into() };
    let word = first_word(rest);
    match IN_FORCE.with_borrow(|labels| labels.word(word, lang, false)) {
        Some(label) => format!(" {label}{}", &rest[word.len()..]).into(),
        None => piece.into(),
    }
}
