//! What each stage says, worked through for one plan.

use super::{Stage, Topsis, shown};
use crate::decision::RankedTable;
use crate::ranking::{Criteria, Method};
use crate::text::lesson::topsis as say;
use crate::text::{Text, format};

/// Criteria beyond these are left out of a list or a sum.
const LISTED: usize = 4;

impl Topsis {
    pub(super) fn sentence(&self, stage: Stage, plan: usize) -> Text {
        let RankedTable { criteria, ranking, weights, table, .. } = &self.ranked;
        let Criteria { scaled, entropies, entropy_weights, .. } = criteria;
        let heaviest =
            self.criteria().max_by(|&a, &b| entropy_weights[a].total_cmp(&entropy_weights[b])).unwrap_or(0);
        let (name, title) = (self.worksheet.name(plan), self.title(heaviest));
        let [to_ideal, to_anti_ideal] = [ranking.to_ideal[plan], ranking.to_anti_ideal[plan]].map(shown);
        let each = |term: &dyn Fn(usize) -> String, between: &str| {
            let more = (self.criteria().len() > LISTED).then(|| "…".into());
            Vec::from_iter(self.criteria().take(LISTED).map(term).chain(more)).join(between)
        };
        match stage {
            Stage::Raw => {
                let best = |criterion: usize| {
                    let plan = self.plans().find(|&plan| scaled[plan][criterion] == 1.0).unwrap_or(0);
                    say::best_on(self.worksheet.name(plan), self.title(criterion))
                };
                say::raw(
                    self.plans().len(),
                    self.criteria().len(),
                    Text::list(self.criteria().take(LISTED).map(best)),
                )
            }
            _ if entropy_weights[heaviest] == 0.0 => say::ALL_FLAT,
            Stage::Scale => {
                let ([worst, best], value) = (self.ends(&self.scores, heaviest), self.scores[plan][heaviest]);
                let fraction = [value, best].map(|end| format::number((end - worst).abs())).join(" / ");
                say::scaled(title, worst, best, name, value, fraction, shown(scaled[plan][heaviest]))
            }
            Stage::Entropy => {
                say::entropy(each(&|criterion| format::number(shown(entropies[criterion])), ", "), title)
            }
            Stage::Weights => {
                let total = entropies.iter().map(|entropy| 1.0 - entropy).sum();
                let weighing = match table.weights {
                    Some(_) => {
                        say::own_weights(title, shown(entropy_weights[heaviest]), shown(weights[heaviest]))
                    }
                    None => say::weights(
                        title,
                        shown(entropies[heaviest]),
                        shown(total),
                        shown(weights[heaviest]),
                    ),
                };
                Text::sentences(
                    [weighing].into_iter().chain((!self.is_classic()).then_some(say::LINES_SHRINK)),
                )
            }
            Stage::Normalise => {
                let norm = self.scores.iter().map(|row| row[heaviest]).fold(0.0, libm::hypot);
                let result = shown(self.ranked.normalised()[plan][heaviest]);
                say::normalised(
                    name,
                    title,
                    shown(weights[heaviest]),
                    self.scores[plan][heaviest],
                    norm,
                    result,
                )
            }
            Stage::Distances => {
                let lengths = criteria.lengths(self.ranked.method, weights);
                let term = |criterion: usize| match (1.0 - scaled[plan][criterion], self.is_classic()) {
                    (gap, true) => format!("{}²", shown(lengths[criterion] * gap)),
                    (gap, false) => format!("{}·{}²", shown(weights[criterion]), shown(gap)),
                };
                say::distances(name, each(&term, " + "), to_ideal, to_anti_ideal)
            }
            Stage::Closeness => say::closeness(name, to_anti_ideal, to_ideal, shown(ranking.closeness[plan])),
            Stage::Ranks => {
                let [first, second] = [0, 1].map(|place| ranking.order[place]);
                let [highest, next] = [first, second].map(|plan| shown(ranking.closeness[plan]));
                let ranks =
                    say::ranks(self.worksheet.name(first), highest, self.worksheet.name(second), next);
                Text::sentences([ranks, self.other_variant()])
            }
        }
    }

    /// Each criterion's share of the squared distance from the anti-ideal to the ideal.
    pub(super) fn influence(&self, method: Method) -> Vec<f64> {
        let lengths = self.ranked.criteria.lengths(method, &self.ranked.weights);
        let total = lengths.iter().map(|length| length * length).sum::<f64>().max(f64::MIN_POSITIVE);
        lengths.iter().map(|length| length * length / total).collect()
    }

    fn other_variant(&self) -> Text {
        let (method, variant) =
            if self.is_classic() { (Method::MinMax, say::MIN_MAX) } else { (Method::Classic, say::CLASSIC) };
        let other = self.ranked.table.rank(method).1;
        if other.ranks[self.ranked.ranking.order[0]] == 1 {
            return say::variants_agree(variant);
        }
        let [min_max, classic] = [Method::MinMax, Method::Classic].map(|method| self.influence(method));
        let loss = |criterion: usize| min_max[criterion] - classic[criterion];
        let most = self.criteria().max_by(|&a, &b| loss(a).total_cmp(&loss(b))).unwrap_or(0);
        let [before, after] = [min_max[most], classic[most]].map(format::percent);
        say::variants_differ(variant, self.worksheet.name(other.order[0]), self.title(most), after, before)
    }
}
