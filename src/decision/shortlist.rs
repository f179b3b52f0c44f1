//! The shortlist in words: a plain name for each plan, and a line on what it buys and costs.

use super::Decision;
use super::explain::{change, joined};
use crate::cells;
use crate::charts::{Cell, Heading, Sheet};
use crate::engine::{span, thinning};
use crate::problems::CurrentPlan;
use crate::scenario::schema::Objective;
use crate::text::{Text, decision, plans as say};

#[derive(Clone, Debug, PartialEq)]
pub struct Shortlisted {
    pub plan: usize,
    pub name: Text,
    pub trade_off: Text,
}

impl Decision {
    /// The recommended plan first. The others are named for their main gain on it.
    pub fn shortlisted(&self) -> Vec<Shortlisted> {
        let Some((&first, others)) = self.shortlist.split_first() else { return Vec::new() };
        let gain = |plan: usize| self.front.criteria.main_gain(first, plan);
        let other = |&plan: &usize| {
            let (objective, gained) = gain(plan);
            let alike = || others.iter().map(|&other| gain(other)).filter(|&(main, _)| main == objective);
            let [better, better_still, best] = names(&self.front.objectives[objective]);
            let name = match () {
                _ if self.front.criteria.scaled[plan][objective] == 1.0
                    && alike().filter(|&(_, other)| other == gained).count() == 1 =>
                {
                    best
                }
                _ if others
                    .iter()
                    .any(|&other| gain(other).0 == objective && (gain(other).1, other) < (gained, plan)) =>
                {
                    better_still
                }
                _ => better,
            };
            Shortlisted { plan, name, trade_off: self.exchange(first, plan) }
        };
        [self.winner_in_words(first)].into_iter().chain(others.iter().map(other)).collect()
    }

    /// With a last row for the user's own plan.
    pub fn shortlist_sheet(&self, own: Option<&CurrentPlan>) -> Sheet {
        let objectives = self.front.objectives.iter().map(Objective::heading);
        let headings = [say::OPTION, decision::PLAN].into_iter().chain(objectives).chain([say::TRADE_OFF]);
        let row = |name: Text, number: Option<usize>, values: &[f64], note: Text| {
            cells![name, number]
                .into_iter()
                .chain(values.iter().copied().map(Cell::from))
                .chain([note.into()])
                .collect()
        };
        let listed = self.shortlisted().into_iter();
        let listed = listed.map(|Shortlisted { plan, name, trade_off }| {
            row(name, Some(plan + 1), &self.front.values[plan], trade_off)
        });
        let own = own.map(|own| row(say::YOUR_PLAN, None, &own.evaluation.objectives, Text::EMPTY));
        Sheet::new(headings.map(Heading::new), listed.chain(own))
    }

    /// It is measured against the cheapest plan, or if it is that one, against the next on the shortlist.
    fn winner_in_words(&self, plan: usize) -> Shortlisted {
        let objectives = &self.front.objectives;
        let cost = objectives.iter().position(|objective| objective.name == "cost");
        let rival = match (thinning::best(&self.front.points, cost.unwrap_or(0)), self.shortlist.get(1)) {
            (Some(best), _) if best != plan => {
                Some((best, cost.map_or(decision::best_on(&objectives[0].title), |_| decision::CHEAPEST)))
            }
            (_, next) => next.map(|&next| (next, decision::plan(next + 1).lower())),
        };
        let name = match () {
            _ if self.front.points.len() == 1 => say::BEST_FOUND,
            _ if self.preferences.is_default() => say::BALANCED,
            _ => say::YOUR_BEST,
        };
        let trade_off = rival.map_or_else(
            || self.trade(plan),
            |(rival, title)| say::against(title, self.exchange(rival, plan)),
        );
        Shortlisted { plan, name, trade_off }
    }

    /// "4% lower cost, for 12% higher delay."
    fn exchange(&self, from: usize, to: usize) -> Text {
        let (front, mut gains, mut losses) = (&self.front, Vec::new(), Vec::new());
        for (index, objective) in front.objectives.iter().enumerate() {
            let [before, after] = [from, to].map(|plan| front.points[plan][index]);
            if span(before.min(after), before.max(after)) > 0.0 {
                let side = if after < before { &mut gains } else { &mut losses };
                side.push(change(objective, front.values[from][index], front.values[to][index]));
            }
        }
        // Only an audited file, whose plans need not be a front, can lack either side.
        match (gains.is_empty(), losses.is_empty()) {
            (false, false) => say::in_exchange(joined(gains), joined(losses)),
            _ => say::outright(joined([gains, losses].concat())),
        }
    }
}

/// For a plan that is better on this objective, one that is better still, and the best.
pub(super) fn names(objective: &Objective) -> [Text; 3] {
    let title = objective.title.lower();
    match &*objective.name {
        _ if objective.maximised => [say::more(&title), say::more_still(&title), decision::most(&title)],
        "cost" => [say::CHEAPER, say::CHEAPER_STILL, say::CHEAPEST],
        "longest" => [say::SHORTER, say::SHORTER_STILL, say::SHORTEST],
        "vehicles" => [say::FEWER_VEHICLES, say::FEWER_STILL, say::FEWEST_VEHICLES],
        "unserved" => [say::MORE_SERVED, say::MORE_STILL, say::MOST_SERVED],
        _ => [say::less(&title), say::less_still(&title), decision::least(&title)],
    }
}
