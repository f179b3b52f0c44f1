//! Each city's urgency and floor: as given, derived from indicators, or all alike.

use super::words as say;
use crate::problems::lookup::numbered;
use crate::ranking::{Criteria, Method};
use crate::scenario::input::{Input, REPORTED_FAULTS, Record};
use crate::scenario::schema::Range;
use crate::scenario::{Diagnostic, Severity};
use crate::sort::StableSort;
use crate::text::Text;

/// The floors of the three classes, most urgent first.
const CLASS_FLOORS: [f64; 3] = [0.7, 0.6, 0.5];

pub(super) struct Urgency {
    pub weight: f64,
    pub derived: Option<f64>,
    pub min_fill: f64,
}

pub(super) fn of_cities(input: &mut Input, cities: &[Record]) -> Option<Vec<Urgency>> {
    let (source, indicators) = (input.text("urgency_source"), input.records("indicators"));
    let blank: Vec<u32> =
        cities.iter().filter(|city| city.optional("urgency").is_none()).map(Record::line).collect();
    let in_use = source == "indicators" || (source == "auto" && !blank.is_empty() && !indicators.is_empty());
    if source == "auto" && (1..cities.len()).contains(&blank.len()) {
        let message = if in_use { say::PARTIAL_URGENCY_DERIVED } else { say::PARTIAL_URGENCY_ONE };
        input.report(Diagnostic::warning(message).table("cities").rows(blank).column("urgency"));
    }
    let derived = match derive(input, &indicators, cities) {
        Ok(derived) => Some(derived),
        Err(_) if !in_use && indicators.is_empty() => None,
        Err(faults) => {
            let severity = if in_use { Severity::Error } else { Severity::Warning };
            faults
                .into_iter()
                .take(REPORTED_FAULTS)
                .for_each(|fault| input.report(Diagnostic { severity, ..fault }));
            None
        }
    };
    let classes = if in_use { Some(natural_classes(derived.as_ref()?)) } else { None };
    let urgency = |(index, city): (usize, &Record)| {
        let derived = derived.as_ref().map(|derived| derived[index]);
        let floor = classes.as_ref().map_or(input.number("min_fill"), |classes| CLASS_FLOORS[classes[index]]);
        if source == "none" {
            return Urgency { weight: 1.0, derived, min_fill: floor };
        }
        let weight = if in_use { derived } else { city.optional("urgency") };
        Urgency {
            weight: weight.unwrap_or(1.0),
            derived,
            min_fill: city.optional("min_fill").unwrap_or(floor),
        }
    };
    Some(cities.iter().enumerate().map(urgency).collect())
}

/// Classic entropy-TOPSIS closeness of each city's indicators.
fn derive(input: &Input, indicators: &[Record], cities: &[Record]) -> Result<Vec<f64>, Vec<Diagnostic>> {
    let columns = input.scenario().table("indicators").into_iter().flat_map(|table| {
        table.columns.iter().enumerate().filter(|&(index, _)| table.has_numbers(index)).map(|(_, name)| name)
    });
    let names: Vec<&String> =
        columns.filter(|name| !["id", "name", "name_zh"].contains(&name.as_str())).collect();
    if indicators.is_empty() || names.is_empty() {
        return Err(vec![Diagnostic::error(say::NO_INDICATORS).table("indicators")]);
    }
    let [by_id, known] = [indicators, cities].map(|rows| numbered(&mut rows.iter().map(Record::id)));
    let mut faults = Vec::new();
    let mut unmatched = |rows: Vec<&Record>, message: fn(Text) -> Text| {
        if let Some(first) = rows.first() {
            let fault = first.error("id", message(Text::list(rows.iter().map(|row| row.id()))));
            faults.push(fault.rows(rows.iter().map(|row| row.line())));
        }
    };
    unmatched(cities.iter().filter(|city| !by_id.contains_key(city.id())).collect(), say::no_indicator_row);
    unmatched(
        indicators.iter().filter(|row| !known.contains_key(row.id())).collect(),
        say::stray_indicator_row,
    );
    let mut value = |row: &Record, name: &str| {
        Range::ANY.parse_filled(row.text(name)).unwrap_or_else(|message| {
            faults.push(row.error(name, message));
            0.0
        })
    };
    let rows = cities.iter().filter_map(|city| Some(&indicators[*by_id.get(city.id())?]));
    let rows: Vec<Vec<f64>> = rows.map(|row| names.iter().map(|name| value(row, name)).collect()).collect();
    if !faults.is_empty() {
        return Err(faults);
    }
    let raises: Vec<bool> = names.iter().map(|name| !name.ends_with("(-)")).collect();
    Ok(Criteria::new(&rows, &raises).rank_by_entropy(Method::Classic).closeness)
}

/// Jenks's natural breaks into at most three classes, 0 for the highest values. Equal values share a class.
fn natural_classes(values: &[f64]) -> Vec<usize> {
    let mut falling = values.to_vec();
    falling.stable_sort_by(|a, b| b.total_cmp(a));
    let mut sums = vec![0.0];
    falling.iter().for_each(|value| sums.push(sums[sums.len() - 1] + value));
    // The total sum of squares is fixed, so the least scatter within classes is the most of this.
    let explained =
        |from: usize, to: usize| (sums[to] - sums[from]) * (sums[to] - sums[from]) / (to - from) as f64;
    let mut cuts: Vec<usize> = (1..falling.len()).filter(|&at| falling[at] < falling[at - 1]).collect();
    if cuts.len() > 2 {
        let pairs =
            cuts.iter().enumerate().flat_map(|(index, &a)| cuts[index + 1..].iter().map(move |&b| [a, b]));
        let scored =
            pairs.map(|[a, b]| (explained(0, a) + explained(a, b) + explained(b, falling.len()), [a, b]));
        let best = scored.reduce(|best, next| if next.0 > best.0 { next } else { best });
        cuts = best.into_iter().flat_map(|(_, pair)| pair).collect();
    }
    values.iter().map(|&value| cuts.iter().filter(|&&cut| value <= falling[cut]).count()).collect()
}

#[cfg(test)]
mod tests {
    use super::natural_classes;

    #[test]
    fn breaks_fall_in_the_wide_gaps() {
        assert_eq!(natural_classes(&[0.1, 0.9, 0.5, 0.12, 0.52, 0.11]), [2, 0, 1, 2, 1, 2]);
    }

    #[test]
    fn fewer_distinct_values_give_fewer_classes() {
        assert_eq!(natural_classes(&[1.0, 1.0]), [0, 0]);
        assert_eq!(natural_classes(&[0.2, 1.0, 0.2]), [1, 0, 1]);
    }
}
