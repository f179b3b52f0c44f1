//! A decision in sentences and tables.

use super::Decision;
use crate::cells;
use crate::charts::{Cell, FrontChart, Heading, Sheet};
use crate::engine::{span, thinning};
use crate::scenario::schema::Objective;
use crate::text::{Text, common, decision as say, format, plans};

impl Decision {
    /// What a plan gives and takes, against the cheapest; for the cheapest itself, against the recommended.
    pub fn trade(&self, plan: usize) -> Text {
        let (front, objectives) = (&self.front, &self.front.objectives);
        let cost = objectives.iter().position(|objective| objective.name == "cost");
        let anchor = cost.unwrap_or(0);
        let Some(best) = thinning::best(&front.points, anchor).filter(|_| front.points.len() > 1) else {
            return say::ONLY_PLAN;
        };
        let second = || self.ranking.order.iter().copied().find(|&other| other != plan).unwrap_or(plan);
        let other = if plan == best {
            self.recommended.filter(|&first| first != plan).unwrap_or_else(second)
        } else {
            best
        };
        let order = [anchor].into_iter().chain((0..objectives.len()).filter(|&index| index != anchor));
        let changes = joined(
            order
                .map(|index| {
                    change(&objectives[index], front.values[other][index], front.values[plan][index])
                })
                .collect(),
        );
        let rival = if cost.is_some() { say::CHEAPEST } else { say::best_on(&objectives[anchor].title) };
        if plan == best {
            say::is_best(plan + 1, rival, other + 1, changes)
        } else {
            say::against(rival, plan + 1, changes)
        }
    }

    /// "cost 37%, satisfaction 63%".
    pub fn listed_weights(&self) -> Text {
        if self.front.criteria.entropy_weights.iter().all(|&weight| weight == 0.0) {
            return say::NO_WEIGHTS;
        }
        let weights = self.front.objectives.iter().zip(&self.weights);
        Text::list(
            weights
                .map(|(objective, &weight)| say::weight_of(objective.title.lower(), format::percent(weight))),
        )
    }

    /// "Entropy weights: cost 37%, satisfaction 63%".
    pub fn weighting(&self) -> Text {
        common::labelled(
            if self.weights == self.front.criteria.entropy_weights {
                say::ENTROPY_WEIGHTS
            } else {
                say::WEIGHTS
            },
            self.listed_weights(),
        )
    }

    /// "Cost at most (¥): 300,000", for each limit.
    pub fn limits(&self) -> Vec<Text> {
        let limits = self.front.objectives.iter().zip(&self.preferences.limits);
        limits
            .filter_map(|(objective, limit)| {
                Some(common::labelled(objective.limit_title(), Text::of((*limit)?)))
            })
            .collect()
    }

    /// The front with its limits and its recommended plan.
    pub fn front_chart(&self) -> FrontChart<'_> {
        FrontChart {
            allowed: &self.allowed,
            limits: &self.preferences.limits,
            recommended: self.recommended,
            ..FrontChart::new(&self.front.objectives, &self.front.points)
        }
    }

    /// A row for each plan within the limits, best first.
    pub fn sheet(&self) -> Sheet {
        self.sheet_with(say::CLOSENESS)
    }

    /// With a plainer heading for closeness.
    pub fn sheet_with(&self, closeness: Text) -> Sheet {
        let objectives = self.front.objectives.iter().map(|objective| objective.heading());
        let headings = [say::RANK, say::PLAN, closeness].into_iter().chain(objectives).chain([say::NOTES]);
        let row = |plan: usize| {
            let mut row = cells![self.ranking.ranks[plan], plan + 1, self.ranking.closeness[plan]];
            row.extend(self.front.values[plan].iter().map(|&value| Cell::from(value)));
            row.push(Text::list(self.badges_of(plan)).into());
            row
        };
        Sheet::new(headings.map(Heading::new), self.shown().map(row))
    }

    /// How the weights came about.
    pub fn weights_sheet(&self) -> Sheet {
        let criteria = &self.front.criteria;
        let headings = [say::OBJECTIVE, say::ENTROPY, say::ENTROPY_WEIGHT, say::WEIGHT_USED];
        let row = |(index, objective): (usize, &Objective)| {
            cells![
                &objective.title,
                criteria.entropies[index],
                criteria.entropy_weights[index],
                self.weights[index]
            ]
        };
        Sheet::new(headings.map(Heading::new), self.front.objectives.iter().enumerate().map(row))
    }

    /// Each plan's way from scaled values to rank.
    pub fn working_sheet(&self) -> Sheet {
        let ranking = &self.ranking;
        let scaled = self.front.objectives.iter().map(|objective| say::scaled(&objective.title));
        let headings = [say::PLAN].into_iter().chain(scaled).chain([
            Text::of("D⁺"),
            Text::of("D⁻"),
            say::CLOSENESS,
            say::RANK,
        ]);
        let row = |&plan: &usize| {
            let mut row = cells![plan + 1];
            row.extend(self.front.criteria.scaled[plan].iter().map(|&value| Cell::from(value)));
            row.extend(cells![
                ranking.to_ideal[plan],
                ranking.to_anti_ideal[plan],
                ranking.closeness[plan],
                ranking.ranks[plan]
            ]);
            row
        };
        Sheet::new(headings.map(Heading::new), ranking.order.iter().map(row))
    }
}

/// "a, b and c".
pub(super) fn joined(mut parts: Vec<Text>) -> Text {
    match parts.pop() {
        Some(last) if parts.is_empty() => last,
        Some(last) => say::and(Text::list(parts), last),
        None => Text::EMPTY,
    }
}

/// The change as a share of where it starts. A share would mislead for a score with no unit, and from a base near zero.
pub(super) fn share_of_change(objective: &Objective, from: f64, to: f64) -> Option<Text> {
    let gap = (to - from).abs();
    (!objective.unit.is_empty() && from > 0.0 && to >= 0.0 && gap < 3.0 * from)
        .then(|| Text::of(format::percent(gap / from)))
}

/// With no more decimals than the values themselves are shown with, unless that leaves nothing.
pub(super) fn difference(objective: &Objective, from: f64, to: f64) -> Text {
    let gap = (to - from).abs();
    let rounded = format::rounded(gap, format::decimals(from.abs().max(to.abs())));
    objective.amount(if rounded > 0.0 { rounded } else { gap })
}

/// "31% lower shortage".
pub(super) fn change(objective: &Objective, from: f64, to: f64) -> Text {
    let (title, gap) = (objective.title.lower(), span(from.min(to), from.max(to)));
    let by = share_of_change(objective, from, to).unwrap_or_else(|| difference(objective, from, to));
    match (&*objective.name, to > from) {
        _ if gap == 0.0 => say::same(title),
        ("longest", true) => plans::longer_days(by),
        ("longest", false) => plans::shorter_days(by),
        ("vehicles", true) if gap == 1.0 => plans::ONE_MORE,
        ("vehicles", false) if gap == 1.0 => plans::ONE_FEWER,
        ("vehicles", true) => plans::more_vehicles(by),
        ("vehicles", false) => plans::fewer_vehicles(by),
        ("unserved", true) => plans::more_unserved(by),
        ("unserved", false) => plans::fewer_unserved(by),
        (_, true) => say::higher(title, by),
        (_, false) => say::lower(title, by),
    }
}
