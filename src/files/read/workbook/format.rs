//! What a number format adds to a number's meaning: a percent sign, a unit, or the zeros of an id.

use crate::files::read::grid::{Cell, Formatted};
use crate::files::read::numbers::scaled;
use crate::files::read::units;

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct NumberFormat {
    before: String,
    after: String,
    /// It shows a hundred times the value.
    percent: bool,
    /// A whole number is padded with zeros to this many digits.
    digits: usize,
}

impl NumberFormat {
    /// A format that workbooks give by its number alone. Their currency formats name no currency.
    pub fn built_in(number: u32) -> Option<Self> {
        matches!(number, 9 | 10).then(|| NumberFormat { percent: true, ..NumberFormat::default() })
    }

    /// An Excel format code, such as `0.0" kg"`. `None` if it only changes how the number looks.
    pub fn parse(code: &str) -> Option<Self> {
        const LONGEST: usize = 255;
        let code = code
            .chars()
            .take(LONGEST)
            .collect::<String>()
            .replace("General", "#")
            .replace("GENERAL", "#")
            .replace("G/通用格式", "#");
        let (mut format, mut pattern, mut rest) = (NumberFormat::default(), String::new(), code.chars());
        while let Some(character) = rest.next().filter(|&character| character != ';') {
            let literal: String = match character {
                '"' => rest.by_ref().take_while(|&c| c != '"').collect(),
                '\\' | '!' => rest.next().into_iter().collect(),
                '_' | '*' => rest.next().map(|_| String::new())?,
                '[' => {
                    let inner: String = rest.by_ref().take_while(|&c| c != ']').collect();
                    inner
                        .strip_prefix('$')
                        .and_then(|currency| currency.split('-').next())
                        .unwrap_or("")
                        .into()
                }
                '%' => {
                    format.percent = true;
                    continue;
                }
                // Words among the digits, as in 0"."0000"万", belong to another scale than the value's.
                '0' | '#' | '?' if !format.after.trim().is_empty() => return None,
                '0' | '#' | '?' | '.' | ',' => {
                    pattern.push(character);
                    continue;
                }
                other => other.into(),
            };
            *(if pattern.is_empty() { &mut format.before } else { &mut format.after }) += &literal;
        }
        if pattern.len() > 1 && pattern.chars().all(|c| c == '0') {
            format.digits = pattern.len();
        }
        // A comma after the digits shows thousands, and the unit is theirs.
        (!pattern.is_empty() && !pattern.ends_with(','))
            .then_some(format)
            .filter(NumberFormat::says_something)
    }

    /// From a value and the text that a spreadsheet showed for it.
    pub fn infer(value: f64, shown: &str, percent: bool) -> Option<Self> {
        let (start, end) =
            (shown.find(|c: char| c.is_ascii_digit())?, shown.rfind(|c: char| c.is_ascii_digit())? + 1);
        let figures = &shown[start..end];
        let whole_digits = format!("{:.0}", value.abs().trunc()).len();
        let is_scaled = figures.bytes().filter(u8::is_ascii_digit).count() < whole_digits;
        let is_padded = figures.len() > 1
            && figures.starts_with('0')
            && figures.bytes().all(|byte| byte.is_ascii_digit());
        let format = NumberFormat {
            before: shown[..start].replace(['-', '−', '('], ""),
            after: shown[end..].replace(if percent { &['%', ')'][..] } else { &[')'] }, ""),
            percent,
            digits: if is_padded { figures.len() } else { 0 },
        };
        Some(format).filter(|format| !is_scaled && format.says_something())
    }

    fn says_something(&self) -> bool {
        self.percent || self.digits > 0 || !self.before.trim().is_empty() || !self.after.trim().is_empty()
    }

    pub fn apply(&self, value: f64) -> Cell {
        let (value, sign) = if self.percent { (scaled(value, 100.0), "%") } else { (value, "") };
        let written = format!("{}{sign}{}", self.before.trim(), self.after.trim());
        let digits = if value.fract() == 0.0 { self.digits } else { 0 };
        Cell::Formatted(Box::new(Formatted {
            value,
            shown: format!("{}{value:0digits$}{sign}{}", self.before, self.after).trim().into(),
            unit: [written.as_str(), sign].into_iter().find(|unit| units::is_unit(unit)).unwrap_or("").into(),
        }))
    }
}
