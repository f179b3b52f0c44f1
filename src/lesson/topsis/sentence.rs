//! What each stage says, worked through for one plan.

use super::{CRITERIA, Stage, Topsis, shown, title};
use crate::lesson::scene::letter;
use crate::ranking::Criteria;
use crate::text::lesson::topsis as say;
use crate::text::{Text, format};

impl Topsis {
    pub(super) fn sentence(&self, stage: Stage, plan: usize) -> Text {
        let Criteria { scaled, entropies, entropy_weights: weights, .. } = &self.criteria;
        let ranking = &self.ranking;
        let heaviest = CRITERIA.into_iter().max_by(|&a, &b| weights[a].total_cmp(&weights[b])).unwrap_or(0);
        let name = letter(plan);
        let [to_ideal, to_anti_ideal] = [ranking.to_ideal[plan], ranking.to_anti_ideal[plan]].map(shown);
        let each = |term: &dyn Fn(usize) -> String, between: &str| CRITERIA.map(term).join(between);
        match stage {
            Stage::Raw => {
                let best = |criterion: usize| {
                    self.plans().find(|&plan| scaled[plan][criterion] == 1.0).map(letter).unwrap_or_default()
                };
                say::raw(
                    self.plans().len(),
                    Text::list(CRITERIA.map(|criterion| say::best_on(best(criterion), title(criterion)))),
                )
            }
            _ if weights[heaviest] == 0.0 => say::ALL_FLAT,
            Stage::Scale => {
                let [worst, best] = self.ends(heaviest);
                let value = self.worksheet.rows[plan][heaviest];
                say::scaled(
                    title(heaviest),
                    worst,
                    best,
                    name,
                    value,
                    [value, best].map(|end| format::number((end - worst).abs())).join(" / "),
                    shown(scaled[plan][heaviest]),
                )
            }
            Stage::Entropy => say::entropy(
                each(&|criterion| format::number(shown(entropies[criterion])), ", "),
                title(heaviest),
            ),
            Stage::Weights => {
                let total = entropies.iter().map(|entropy| 1.0 - entropy).sum();
                say::weights(
                    title(heaviest),
                    shown(entropies[heaviest]),
                    shown(total),
                    shown(weights[heaviest]),
                )
            }
            Stage::Distances => {
                let term = |criterion: usize| {
                    format!("{}·{}²", shown(weights[criterion]), shown(1.0 - scaled[plan][criterion]))
                };
                say::distances(name, each(&term, " + "), to_ideal, to_anti_ideal)
            }
            Stage::Closeness => say::closeness(name, to_anti_ideal, to_ideal, shown(ranking.closeness[plan])),
            Stage::Ranks => {
                let [first, second] = [ranking.order[0], ranking.order[1]];
                say::ranks(
                    letter(first),
                    shown(ranking.closeness[first]),
                    letter(second),
                    shown(ranking.closeness[second]),
                )
            }
        }
    }
}
