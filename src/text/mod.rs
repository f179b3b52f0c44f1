//! Text in English and Simplified Chinese, and the catalogue that holds it.
//!
//! A [`Text`] carries both languages, so a message made in a worker, or kept from an earlier run,
//! follows the language switch without being made again.

pub mod benchmark;
pub mod charts;
pub mod check;
pub mod common;
pub mod decision;
pub mod export;
pub mod format;
pub(crate) mod labels;
pub mod lesson;
pub mod plans;
pub mod presets;
pub mod read;
pub mod run;
pub mod share;
pub mod study;
pub mod table;
pub mod write;

pub use labels::Labels;

use serde::{Deserialize, Serialize};
use std::borrow::Cow;
use std::fmt;

/// English, or Simplified Chinese.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Lang {
    #[default]
    En,
    Zh,
}

/// The same words in both languages. It displays as the English.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Text {
    en: Cow<'static, str>,
    zh: Cow<'static, str>,
}

impl Text {
    pub const EMPTY: Text = Text::new("", "");

    pub const fn new(en: &'static str, zh: &'static str) -> Self {
        Text { en: Cow::Borrowed(en), zh: Cow::Borrowed(zh) }
    }

    /// A user's words, an id or a number: the same in both languages.
    pub fn of(value: impl Say) -> Self {
        Text::each(|lang| value.say(lang).into_owned())
    }

    pub fn each(make: impl Fn(Lang) -> String) -> Self {
        Text { en: make(Lang::En).into(), zh: make(Lang::Zh).into() }
    }

    pub fn get(&self, lang: Lang) -> &str {
        match lang {
            Lang::En => &self.en,
            Lang::Zh => &self.zh,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.en.is_empty()
    }

    /// A title as it stands inside a sentence.
    pub fn lower(&self) -> Self {
        let (first, rest) = self.en.split_at_checked(1).unwrap_or(("", &self.en));
        Text { en: (first.to_lowercase() + rest).into(), zh: self.zh.clone() }
    }

    /// "a, b, c", cut after a dozen so that a message stays readable.
    pub fn list<T: Say>(items: impl IntoIterator<Item = T>) -> Self {
        const SHOWN: usize = 12;
        let items: Vec<T> = items.into_iter().collect();
        let shown = Text::join(items.iter().take(SHOWN), &Text::new(", ", "、"));
        if items.len() > SHOWN { common::and_more(shown, items.len() - SHOWN) } else { shown }
    }

    pub fn sentences<T: Say>(items: impl IntoIterator<Item = T>) -> Self {
        Text::join(items, &Text::new(" ", ""))
    }

    pub fn join<T: Say>(items: impl IntoIterator<Item = T>, between: &Text) -> Self {
        let items: Vec<T> = items.into_iter().collect();
        Text::each(|lang| items.iter().map(|item| item.say(lang)).collect::<Vec<_>>().join(between.get(lang)))
    }

    /// Fills `{name}` slots in one pass, so that braces in a user's words stay as typed.
    #[doc(hidden)]
    pub fn fill(&self, slots: &[(&str, &dyn Say)]) -> Self {
        Text::each(|lang| {
            let mut filled = String::new();
            for (index, piece) in self.get(lang).split(['{', '}']).enumerate() {
                match slots.iter().find(|(name, _)| index % 2 == 1 && *name == piece) {
                    Some((_, value)) => filled.push_str(&value.say(lang)),
                    None if index > 0 => filled.push_str(&labels::after_slot(piece, lang)),
                    None => filled.push_str(piece),
                }
            }
            filled
        })
    }
}

impl fmt::Display for Text {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.pad(&self.en)
    }
}

impl std::error::Error for Text {}

/// A value that can stand in a sentence. Numbers get separators and sensible digits.
pub trait Say {
    fn say(&self, lang: Lang) -> Cow<'_, str>;
}

impl Say for Text {
    fn say(&self, lang: Lang) -> Cow<'_, str> {
        labels::relabelled(self, lang)
    }
}

impl Say for str {
    fn say(&self, _: Lang) -> Cow<'_, str> {
        self.into()
    }
}

impl Say for String {
    fn say(&self, _: Lang) -> Cow<'_, str> {
        self.into()
    }
}

impl<T: Say + ?Sized> Say for &T {
    fn say(&self, lang: Lang) -> Cow<'_, str> {
        (**self).say(lang)
    }
}

macro_rules! say_as_number {
    ($($number:ty),*) => {$(
        impl Say for $number {
            fn say(&self, _: Lang) -> Cow<'_, str> {
                format::number(*self as f64).into()
            }
        }
    )*};
}
say_as_number!(f64, u32, u64, usize);

/// Declares catalogue entries: `NAME = "English", "中文";` or `name(slot) = "… {slot}", "… {slot}";`.
///
/// An entry that lacks a language, or a translation that drops or misspells a slot, does not compile.
#[doc(hidden)]
#[macro_export]
macro_rules! catalogue {
    ($($name:ident $(($($slot:ident),+))? = $en:literal, $zh:literal;)*) => {
        $($crate::catalogue!(@entry $name $(($($slot),+))? $en $zh);)*
    };
    (@entry $name:ident $en:literal $zh:literal) => {
        pub const $name: $crate::text::Text = $crate::text::Text::new($en, $zh);
    };
    (@entry $name:ident ($($slot:ident),+) $en:literal $zh:literal) => {
        pub fn $name($($slot: impl $crate::text::Say),+) -> $crate::text::Text {
            let _slots_match = || (format!($en, $($slot = 0),+), format!($zh, $($slot = 0),+));
            $crate::text::Text::new($en, $zh).fill(&[$((stringify!($slot), &$slot)),+])
        }
    };
}

#[cfg(test)]
mod tests {
    use super::*;

    catalogue! {
        ships(who, tonnes) = "{who} ships {tonnes} t", "{tonnes} 吨由{who}发出";
    }

    #[test]
    fn slots_are_filled_in_each_languages_order() {
        let text = ships(Text::new("Wuhan", "武汉"), 1234.5);
        assert_eq!(text.get(Lang::En), "Wuhan ships 1,234.5 t");
        assert_eq!(text.get(Lang::Zh), "1,234.5 吨由武汉发出");
    }

    #[test]
    fn braces_in_a_users_words_stay_as_typed() {
        assert_eq!(ships("{tonnes}", 2_u32).to_string(), "{tonnes} ships 2 t");
    }
}
