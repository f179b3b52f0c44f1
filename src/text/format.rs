//! Numbers as people read them.

/// With thousands separators and about five significant digits; never a raw float.
pub fn number(value: f64) -> String {
    let size = value.abs();
    if size != 0.0 && !(1e-6..1e15).contains(&size) && size.is_finite() {
        return if size < 1e-10 { "0".into() } else { format!("{value:.2e}") };
    }
    trimmed(fixed(value, decimals(size)))
}

/// The decimals that suit a number of this size.
pub fn decimals(size: f64) -> usize {
    [1e4, 1e2, 1e1, 1.0, 1e-2, 1e-3, 1e-4].iter().position(|&step| size >= step).unwrap_or(7)
}

/// The decimals for a column: those of its largest value, less any that would be zero all the way down.
pub fn column_decimals(values: impl Iterator<Item = f64> + Clone) -> usize {
    let finite = values.filter(|value| value.is_finite());
    let most = decimals(finite.clone().fold(0.0, |top, value| value.abs().max(top)));
    let needed = |value| trimmed(fixed(value, most)).split_once('.').map_or(0, |(_, tail)| tail.len());
    finite.map(needed).max().unwrap_or(0)
}

/// With thousands separators and exactly this many decimals.
pub fn fixed(value: f64, decimals: usize) -> String {
    if value.is_nan() {
        return "–".into();
    }
    let sign = if value < 0.0 { "−" } else { "" };
    if value.is_infinite() {
        return format!("{sign}∞");
    }
    let digits = format!("{:.decimals$}", value.abs());
    let (whole, fraction) = digits.split_at(digits.find('.').unwrap_or(digits.len()));
    let mut shown = String::from(if digits.contains(|c| matches!(c, '1'..='9')) { sign } else { "" });
    for (index, digit) in whole.chars().enumerate() {
        if index > 0 && (whole.len() - index) % 3 == 0 {
            shown.push(',');
        }
        shown.push(digit);
    }
    shown + fraction
}

/// A share of 1 as a percentage, with a decimal where rounding would hide a difference.
pub fn percent(share: f64) -> String {
    let value = share * 100.0;
    let decimals = match value.abs() {
        size if size < 0.1 => 2,
        size if size < 10.0 || (99.5..100.0).contains(&size) => 1,
        _ => 0,
    };
    trimmed(fixed(value, decimals)) + "%"
}

pub fn rounded(value: f64, decimals: usize) -> f64 {
    let scale = libm::exp10(decimals as f64);
    (value * scale).round() / scale
}

/// A difference, with its sign.
pub fn signed(value: f64) -> String {
    let shown = number(value);
    if value > 0.0 && shown != "0" { format!("+{shown}") } else { shown }
}

/// Hours from 0:00 on the first day as "08:05", or on the second as "08:05 +1".
pub fn clock(hours: f64) -> String {
    let minutes = (60.0 * hours).round() as i64;
    let (day, minute) = (minutes.div_euclid(24 * 60), minutes.rem_euclid(24 * 60));
    let time = format!("{:02}:{:02}", minute / 60, minute % 60);
    if day == 0 { time } else { format!("{time} {day:+}") }
}

fn trimmed(shown: String) -> String {
    if shown.contains('.') { shown.trim_end_matches('0').trim_end_matches('.').into() } else { shown }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_get_separators_and_sensible_digits() {
        let cases = [(291451.74, "291,452"), (945.9000001, "945.9"), (82.4784, "82.48"), (-0.5, "−0.5")];
        for (value, shown) in cases {
            assert_eq!(number(value), shown);
        }
        assert_eq!(number(-1e-13), "0");
    }

    #[test]
    fn clock_times_round_to_the_minute_and_count_days() {
        assert_eq!([8.0833, 9.9999, 26.5].map(clock), ["08:05", "10:00", "02:30 +1"]);
    }

    #[test]
    fn nearly_full_is_not_shown_as_full() {
        assert_eq!(
            (percent(0.997), percent(1.0), percent(0.314)),
            ("99.7%".into(), "100%".into(), "31%".into())
        );
    }

    #[test]
    fn a_column_of_whole_numbers_has_no_decimals() {
        assert_eq!(column_decimals([225.0, 50.0].into_iter()), 0);
        assert_eq!(column_decimals([22.5, 50.0].into_iter()), 1);
    }
}
