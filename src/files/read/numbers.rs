//! Numbers as people write them: separators, signs, units, clock times and angles.

use super::units;
use super::words::folded;
use crate::scenario::schema::Unit;
use serde::{Deserialize, Serialize};

/// What separates a number's whole part from its fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum DecimalMark {
    /// `1,234` is over a thousand.
    Point,
    /// `1,234` is a little over one.
    Comma,
}

/// A cell's value under each decimal mark. At least one is there.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Numeral {
    pub point: Option<f64>,
    pub comma: Option<f64>,
    /// As written beside the digits.
    pub unit: String,
    pub is_clock: bool,
}

impl Numeral {
    pub fn exact(value: f64) -> Self {
        Numeral { point: Some(value), comma: Some(value), ..Numeral::default() }
    }

    /// The column's unit decides whether a clock time or an angle makes sense.
    pub fn parse(cell: &str, unit: Unit) -> Option<Self> {
        const LONGEST: usize = 400;
        if matches!(cell, "半小时" | "半个小时") {
            return Some(Numeral { unit: "h".into(), ..Numeral::exact(0.5) });
        }
        if unit == Unit::Clock
            && ["noon", "midday", "中午"].iter().any(|noon| cell.eq_ignore_ascii_case(noon))
        {
            return clock("12:00");
        }
        if cell.len() > LONGEST || !cell.contains(char::is_numeric) {
            return None;
        }
        if let Some(plain) = Numeral::plain(cell) {
            return Some(plain);
        }
        let text = folded(cell);
        // Spreadsheets keep a number as text by writing '12 or ="12".
        let quoted = text.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
        let text = quoted.unwrap_or(&text).trim_start_matches('\'').trim();
        let special = match unit {
            Unit::Clock | Unit::Hours => clock(text),
            // 5:30 could be minutes and seconds.
            Unit::Minutes if text.matches(':').count() == 2 => clock(text),
            Unit::Degrees => angle(text).map(Numeral::exact),
            _ => None,
        };
        let mut numeral = special.or_else(|| decorated(text))?;
        if unit == Unit::Degrees && numeral.is_ambiguous() {
            // No angle runs into the thousands.
            let smaller = numeral.point.map(f64::abs) < numeral.comma.map(f64::abs);
            *(if smaller { &mut numeral.comma } else { &mut numeral.point }) = None;
        }
        Some(numeral)
    }

    /// The common case, without allocating: a number that has no second reading.
    fn plain(cell: &str) -> Option<Self> {
        let value = cell.parse::<f64>().ok().filter(|value| value.is_finite())?;
        match cell.split_once('.') {
            None => Some(Numeral::exact(value)),
            Some((_, fraction)) if fraction.len() == 3 => None,
            Some(_) => Some(Numeral { point: Some(value), ..Numeral::default() }),
        }
    }

    pub fn is_ambiguous(&self) -> bool {
        self.point.zip(self.comma).is_some_and(|(point, comma)| point != comma)
    }

    /// The mark that this cell proves.
    pub fn mark(&self) -> Option<DecimalMark> {
        match (self.point, self.comma) {
            (Some(_), None) => Some(DecimalMark::Point),
            (None, Some(_)) => Some(DecimalMark::Comma),
            _ => None,
        }
    }

    pub fn value(&self, preferred: DecimalMark) -> f64 {
        match preferred {
            DecimalMark::Point => self.point.or(self.comma),
            DecimalMark::Comma => self.comma.or(self.point),
        }
        .unwrap_or_default()
    }
}

/// A product without the noise of binary arithmetic: 75.89% is 0.7589.
pub(super) fn scaled(value: f64, factor: f64) -> f64 {
    if factor == 1.0 { value } else { format!("{:.14e}", value * factor).parse().unwrap_or(value * factor) }
}

/// Digits with a sign, a currency before them, and an exponent, multiple or unit after them.
fn decorated(text: &str) -> Option<Numeral> {
    let (prefix, rest) = text.split_at(text.find(|c: char| c.is_ascii_digit() || c == '.' || c == ',')?);
    let end = rest.find(|c: char| !c.is_ascii_digit() && !".,' ".contains(c)).unwrap_or(rest.len());
    let (digits, rest) = rest.split_at(end);
    let (exponent, suffix) = rest.split_at(exponent_length(rest));
    let currency = prefix.replacen(['-', '+'], "", 1);
    let currency = currency.trim();
    let multiple = [("万", 1e4), ("亿", 1e8)].into_iter().find(|(word, _)| suffix.starts_with(word));
    let (word, multiple) = multiple.unwrap_or(("", 1.0));
    let unit = format!("{currency}{}", suffix[word.len()..].trim());
    let sound_prefix = currency.is_empty() || (units::is_money(currency) && !currency.contains(['-', '(']));
    if !sound_prefix || suffix.ends_with('-') || !(unit.is_empty() || units::is_unit(&unit)) {
        return None;
    }
    let sign = if prefix.contains('-') { "-" } else { "" };
    let [point, comma] = ['.', ','].map(|mark| {
        let value = format!("{sign}{}{exponent}", ungrouped(digits.trim_end(), mark)?).parse().ok()?;
        Some(scaled(value, multiple)).filter(|value| value.is_finite())
    });
    // Nobody groups the thousands of a mantissa, and these currencies' countries write a decimal point.
    let is_pointed = point.is_some() && unit.starts_with(['¥', '元', '$', '£']);
    let comma = comma.filter(|_| comma == point || !is_pointed);
    let (point, comma) = match (exponent.is_empty(), digits.contains(',')) {
        (false, true) => (None, comma),
        (false, false) if digits.contains('.') => (point, None),
        _ => (point, comma),
    };
    point.or(comma).map(|_| Numeral { point, comma, unit, is_clock: false })
}

fn exponent_length(text: &str) -> usize {
    let Some(signed) = text.strip_prefix(['e', 'E']) else { return 0 };
    let digits = signed.strip_prefix(['+', '-']).unwrap_or(signed);
    let rest = digits.trim_start_matches(|c: char| c.is_ascii_digit());
    if rest.len() == digits.len() { 0 } else { text.len() - rest.len() }
}

/// The digits with a decimal point and no grouping, if they are well formed under this decimal mark.
fn ungrouped(digits: &str, mark: char) -> Option<String> {
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let (whole, fraction) = digits.split_once(mark).unwrap_or((digits, ""));
    if !is_digits(fraction) || digits.ends_with(',') || (whole.is_empty() && fraction.is_empty()) {
        return None;
    }
    let Some(separator) = whole.chars().find(|c| !c.is_ascii_digit()) else {
        return Some(format!("0{whole}.{fraction}"));
    };
    let groups: Vec<&str> = whole.split(separator).collect();
    let [first, middle @ .., last] = groups.as_slice() else { return None };
    // In threes, or in twos above the first thousand as in India.
    let even =
        |size: usize| (1..=size).contains(&first.len()) && middle.iter().all(|group| group.len() == size);
    let sound = (even(3) || even(2)) && last.len() == 3 && !first.starts_with('0');
    (sound && groups.iter().all(|group| is_digits(group))).then(|| format!("{}.{fraction}", groups.concat()))
}

/// Whole units, sixtieths and their sixtieths. Only the last part may have a fraction.
fn sexagesimal<'a>(parts: impl Iterator<Item = &'a str>) -> Option<f64> {
    let (mut total, mut per_unit, mut ended) = (0.0, 1.0, false);
    for part in parts.map(str::trim) {
        let plain = part.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
        let value: f64 = part.parse().ok().filter(|_| plain && !ended && per_unit <= 3600.0)?;
        if per_unit > 1.0 && value >= 60.0 {
            return None;
        }
        (total, per_unit, ended) = (total + value * (3600.0 / per_unit), per_unit * 60.0, part.contains('.'));
    }
    Some(scaled(total, 1.0 / 3600.0)).filter(|value| value.is_finite())
}

/// "8:30", "31:00:00", "2:15 PM", "9.30am", "06h30" or "8点30分", as hours.
fn clock(text: &str) -> Option<Numeral> {
    let text = text.to_lowercase().replace("点半", ":30");
    let text = text.replace("早上", "早").replace("晚上", "晚").replace('早', "上午").replace('晚', "下午");
    let is_french = text.len() <= 5
        && text
            .split_once('h')
            .is_some_and(|(_, minutes)| minutes.len() == 2 && minutes.parse::<u8>().is_ok());
    let text = if is_french { text.replace('h', ":") } else { text };
    let half = |latin, chinese| text.strip_suffix(latin).or_else(|| text.strip_prefix(chinese));
    let (morning, afternoon) = (half("am", "上午"), half("pm", "下午"));
    let time = morning.or(afternoon).unwrap_or(&text).trim();
    let twelve_hour = morning.or(afternoon).is_some();
    if !twelve_hour && !time.contains([':', '点', '时']) {
        return None;
    }
    // Before am or pm, two digits after a point are minutes.
    let has_minutes =
        twelve_hour && !time.contains(':') && time.split_once('.').is_some_and(|(_, end)| end.len() == 2);
    let is_mark = |c| [':', '点', '时'].contains(&c) || (has_minutes && c == '.');
    let hours = sexagesimal(time.trim_end_matches(['点', '时', '分']).split(is_mark))?;
    let hours = match (twelve_hour, afternoon.is_some(), hours >= 12.0) {
        (true, _, _) if hours >= 13.0 => return None,
        (true, true, false) => hours + 12.0,
        (true, false, true) => hours - 12.0,
        _ => hours,
    };
    Some(Numeral { unit: "h".into(), is_clock: true, ..Numeral::exact(hours) })
}

/// "30°35'24\"N" or "W 73.99", as degrees.
fn angle(text: &str) -> Option<f64> {
    const MARKS: [char; 7] = ['°', 'º', '\'', '"', '度', '分', '秒'];
    let side = |letters: [char; 2]| text.strip_suffix(letters).or_else(|| text.strip_prefix(letters));
    let negative = side(['S', 'W']).or_else(|| text.strip_prefix('-'));
    let lettered = side(['N', 'E']).or(side(['S', 'W']));
    let body = negative.or(lettered).unwrap_or(text).trim().trim_end_matches(MARKS);
    if lettered.is_none() && !body.contains(MARKS) {
        return None;
    }
    sexagesimal(body.split(MARKS)).map(|degrees| if negative.is_some() { -degrees } else { degrees })
}
