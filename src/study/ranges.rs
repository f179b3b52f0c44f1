//! Seeds and swept values, as people type them.

use crate::scenario::limits;
use crate::scenario::schema::Range;
use crate::text::{Text, study as say};

fn items(text: &str) -> impl Iterator<Item = &str> {
    text.split([',', '，', '、']).map(str::trim).filter(|item| !item.is_empty())
}

/// `1-10`, `3,5,8` or both.
pub fn seeds(text: &str) -> Result<Vec<u64>, Text> {
    let mut seeds = Vec::new();
    for item in items(text) {
        let (from, to) = item.split_once(['-', '–']).unwrap_or((item, item));
        let (Ok(from), Ok(to)) = (from.trim().parse::<u64>(), to.trim().parse::<u64>()) else {
            return Err(say::unreadable_seeds(item));
        };
        if from > to {
            return Err(say::empty_range(item));
        }
        seeds.extend((from..=to).take(limits::RUNS + 1));
        check_seeds(&seeds)?;
    }
    check_seeds(&seeds).map(|()| seeds)
}

/// What `seeds` reads back as these.
pub fn seeds_text(seeds: &[u64]) -> String {
    let stretch = |seeds: &[u64]| match seeds {
        [first, .., last] => format!("{first}-{last}"),
        _ => seeds[0].to_string(),
    };
    seeds.chunk_by(|a, b| a.checked_add(1) == Some(*b)).map(stretch).collect::<Vec<_>>().join(",")
}

pub(super) fn check_seeds(seeds: &[u64]) -> Result<(), Text> {
    match seeds.len() {
        0 => Err(say::NO_SEEDS),
        count if count > limits::RUNS => Err(say::too_many_seeds(limits::RUNS)),
        _ => first_repeat(seeds).map_or(Ok(()), |twice| Err(say::given_twice(twice.to_string()))),
    }
}

/// `FROM:TO:STEP`, which includes `TO` if a step lands on it, or a list such as `auto,none`.
pub fn values(text: &str) -> Result<Vec<String>, Text> {
    let parts: Vec<&str> = text.split([':', '：']).map(str::trim).collect();
    let [from, to, step] = match parts[..] {
        [list] => {
            let values: Vec<String> = items(list).map(String::from).collect();
            return if values.is_empty() { Err(say::NO_VALUES) } else { Ok(values) };
        }
        [from, to, step] => [Range::ANY.parse(from)?, Range::ANY.parse(to)?, Range::ANY.parse(step)?],
        _ => return Err(say::unreadable_values(text)),
    };
    if step <= 0.0 || from > to {
        return Err(say::empty_range(text));
    }
    let steps = ((to - from) / step + 1e-9).floor();
    if steps >= limits::SWEPT as f64 {
        return Err(say::too_many_values(limits::SWEPT));
    }
    // Rounding to the decimals that were typed makes 0.1 + 0.2 come out as 0.3.
    let decimals = |value: f64| value.to_string().split_once('.').map_or(0, |(_, tail)| tail.len());
    let decimals = decimals(from).max(decimals(step));
    let value = |index: u32| {
        let raw = from + f64::from(index) * step;
        (format!("{raw:.decimals$}").parse().unwrap_or(raw) + 0.0).to_string()
    };
    Ok((0..=steps as u32).map(value).collect())
}

pub(super) fn first_repeat<T: PartialEq>(items: &[T]) -> Option<&T> {
    items.iter().enumerate().find(|&(index, item)| items[..index].contains(item)).map(|(_, item)| item)
}
