//! Entropy-TOPSIS on a small table, from raw values to ranks.

use super::scene::{
    Emphasis, Exhibit, Group, Look, Phase, Scene, Step, Token, Walk, letter, lines, pick, rounded,
};
use crate::cells;
use crate::charts::{Align, Axis, Cell, Chart, Heading, Ink, Key, Mark, Shape, Sheet, Swatch};
use crate::decision::{Criteria, Method, Ranking};
use crate::text::lesson::topsis as say;
use crate::text::{Text, decision, format};

mod worksheet;

pub use worksheet::Worksheet;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Stage {
    Raw,
    Scale,
    Entropy,
    Weights,
    Distances,
    Closeness,
    Ranks,
}

static STAGES: [(Stage, &str, Text); 7] = [
    (Stage::Raw, "raw", say::RAW),
    (Stage::Scale, "scale", say::SCALE),
    (Stage::Entropy, "entropy", decision::ENTROPY),
    (Stage::Weights, "weights", decision::WEIGHTS),
    (Stage::Distances, "distances", say::DISTANCES),
    (Stage::Closeness, "closeness", decision::CLOSENESS),
    (Stage::Ranks, "ranks", say::RANKS),
];

const CRITERIA: [usize; 3] = [0, 1, 2];

pub struct Topsis {
    worksheet: Worksheet,
    criteria: Criteria,
    ranking: Ranking,
}

fn shown(value: f64) -> f64 {
    rounded(value, 3)
}

fn title(criterion: usize) -> Text {
    Worksheet::TITLES[criterion].clone()
}

fn dot(plan: usize, at: [f64; 2], focus: usize) -> Mark {
    Mark::dot(at, Shape::series(plan), Ink::Series(plan))
        .size(if plan == focus { 7.0 } else { 5.0 })
        .label(letter(plan))
}

impl Topsis {
    pub fn new(worksheet: Worksheet) -> Self {
        let criteria = Criteria::new(&worksheet.rows, &worksheet.maximised);
        Topsis { ranking: criteria.rank_by_entropy(Method::MinMax), criteria, worksheet }
    }

    fn plans(&self) -> std::ops::Range<usize> {
        0..self.worksheet.rows.len()
    }

    /// The worst and the best raw value.
    fn ends(&self, criterion: usize) -> [f64; 2] {
        let values = self.worksheet.rows.iter().map(|row| row[criterion]);
        let [low, high] =
            [values.clone().fold(f64::INFINITY, f64::min), values.fold(f64::NEG_INFINITY, f64::max)];
        if self.worksheet.maximised[criterion] { [low, high] } else { [high, low] }
    }

    fn share(&self, plan: usize, criterion: usize) -> f64 {
        self.criteria.scaled[plan][criterion]
            / self.criteria.scaled.iter().map(|row| row[criterion]).sum::<f64>()
    }

    fn sentence(&self, stage: Stage, plan: usize) -> Text {
        let (Criteria { scaled, entropies, entropy_weights: weights, .. }, ranking) =
            (&self.criteria, &self.ranking);
        let heaviest = CRITERIA.into_iter().max_by(|&a, &b| weights[a].total_cmp(&weights[b])).unwrap_or(0);
        let (name, [to_ideal, to_anti_ideal]) =
            (letter(plan), [ranking.to_ideal[plan], ranking.to_anti_ideal[plan]].map(shown));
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
                let ([worst, best], value) = (self.ends(heaviest), self.worksheet.rows[plan][heaviest]);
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

    /// A line for each criterion. Scaling turns it so that the best is on the right; weighing shortens it.
    fn strips(&self, stage: Stage, focus: usize) -> Chart {
        let mut chart = Chart::blank([-0.1, 1.1], [-0.5, 2.6], false);
        for criterion in CRITERIA {
            let (height, weight) = (2.0 - criterion as f64, self.criteria.entropy_weights[criterion]);
            let is_turned = stage == Stage::Raw && !self.worksheet.maximised[criterion];
            let length = if stage >= Stage::Weights { weight.sqrt() } else { 1.0 };
            let at = |scaled: f64| [if is_turned { 1.0 - scaled } else { scaled * length }, height];
            let heading = if stage >= Stage::Weights {
                say::weighted(title(criterion), shown(weight))
            } else {
                title(criterion)
            };
            let [worst, best] = if stage == Stage::Raw { self.ends(criterion) } else { [0.0, shown(length)] };
            chart.marks.extend([
                Mark::line([at(0.0), at(1.0)], Ink::Muted).arrow(),
                Mark::note([-0.08, height + 0.42], Align::Start, heading),
                Mark::note([at(0.0)[0], height - 0.25], Align::Middle, Text::of(worst)).ink(Ink::Muted),
                Mark::note([at(1.0)[0], height - 0.25], Align::Middle, Text::of(best)).ink(Ink::Muted),
            ]);
            let own = at(self.criteria.scaled[focus][criterion]);
            if stage >= Stage::Distances {
                chart.marks.push(Mark::line([own, at(1.0)], Ink::Accent).size(4.0));
                chart.marks.push(Mark::line([at(0.0), own], Ink::Text).size(2.5).dashed());
            }
            let dots = self.plans().map(|plan| {
                dot(plan, at(self.criteria.scaled[plan][criterion]), focus).pick(pick(plan, criterion))
            });
            chart.marks.extend(dots);
        }
        if stage >= Stage::Distances {
            let name = letter(focus);
            chart.legend = vec![
                Key::new(Swatch::Dashes, Ink::Text, say::from_worst(&name)),
                Key::new(Swatch::Line, Ink::Accent, say::to_best(&name)),
            ];
        }
        chart
    }

    fn beside(&self, stage: Stage, focus: usize) -> Exhibit {
        let (criteria, ranking) = (&self.criteria, &self.ranking);
        let unit = |title: Text| Axis::new(title).range(-0.05, 1.05);
        let (title, chart) = match stage {
            Stage::Raw | Stage::Scale => {
                let value = |plan: usize, criterion: usize| {
                    if stage == Stage::Raw {
                        self.worksheet.rows[plan][criterion]
                    } else {
                        criteria.scaled[plan][criterion]
                    }
                };
                let marks = self
                    .plans()
                    .map(|plan| {
                        dot(plan, [value(plan, 0), value(plan, 1)], focus).pick(pick(plan, stage as usize))
                    })
                    .collect();
                let [across, up] = [0, 1].map(|criterion| {
                    if stage == Stage::Raw {
                        Axis::new(title(criterion))
                    } else {
                        unit(decision::scaled(title(criterion)))
                    }
                });
                (say::TWO_CRITERIA, Chart { marks, ..Chart::with_axes(across, up) })
            }
            Stage::Entropy => {
                let rows = CRITERIA.map(|criterion| {
                    say::with_entropy(title(criterion), shown(criteria.entropies[criterion]))
                });
                let mut chart = Chart::with_axes(
                    Axis::new(say::SHARES).percent().range(0.0, 1.0),
                    Axis::categories(rows),
                );
                for criterion in CRITERIA {
                    let (row, mut start) = (criterion as f64, 0.0);
                    for plan in self.plans() {
                        let end = start + self.share(plan, criterion);
                        chart.marks.push(
                            Mark::bar([start, row - 0.3], [end, row + 0.3], Ink::Series(plan))
                                .label(letter(plan))
                                .pick(plan),
                        );
                        start = end;
                    }
                }
                (say::SHARES, chart)
            }
            Stage::Weights => {
                let bars = CRITERIA.map(|criterion| {
                    (
                        title(criterion),
                        criteria.entropy_weights[criterion],
                        Text::of(shown(criteria.entropy_weights[criterion])),
                    )
                });
                (
                    decision::ENTROPY_WEIGHTS,
                    Chart::bars(Axis::new(decision::ENTROPY_WEIGHT).range(0.0, 1.15), bars),
                )
            }
            Stage::Distances | Stage::Closeness => {
                let mut chart = Chart::with_axes(unit(say::TO_IDEAL), unit(say::TO_ANTI_IDEAL));
                for closeness in [0.25, 0.4, 0.5, 0.6, 0.75].into_iter().filter(|_| stage == Stage::Closeness)
                {
                    let end = [1.0 - closeness, closeness]
                        .map(|part: f64| 0.95 * part / f64::max(closeness, 1.0 - closeness));
                    chart.marks.push(Mark::line([[0.0; 2], end], Ink::Muted).dashed().size(1.0));
                    chart.marks.push(Mark::note(end, Align::Above, Text::of(closeness)).ink(Ink::Muted));
                }
                chart
                    .marks
                    .push(Mark::dot([0.0, 1.0], Shape::Star, Ink::Accent).size(7.0).label(decision::IDEAL));
                chart.marks.push(
                    Mark::dot([1.0, 0.0], Shape::Cross, Ink::Text).size(6.0).label(decision::ANTI_IDEAL),
                );
                chart.marks.extend(self.plans().map(|plan| {
                    dot(plan, [ranking.to_ideal[plan], ranking.to_anti_ideal[plan]], focus)
                        .pick(pick(plan, 2))
                }));
                (say::DISTANCES, chart)
            }
            Stage::Ranks => {
                let bars = ranking.order.iter().map(|&plan| {
                    (letter(plan), ranking.closeness[plan], Text::of(shown(ranking.closeness[plan])))
                });
                (say::RANKS, Chart::bars(Axis::new(decision::CLOSENESS).range(0.0, 1.15), bars))
            }
        };
        Exhibit { title, chart }
    }

    fn sheet(&self, stage: Stage, order: &[usize]) -> Sheet {
        let ranking = &self.ranking;
        let titles = match stage {
            Stage::Distances => vec![Text::of("D⁺"), Text::of("D⁻")],
            Stage::Closeness => vec![Text::of("D⁺"), Text::of("D⁻"), decision::CLOSENESS],
            Stage::Ranks => vec![Text::of("D⁺"), Text::of("D⁻"), decision::CLOSENESS, decision::RANK],
            _ => CRITERIA.map(title).into(),
        };
        let row = |&plan: &usize| {
            let values: Vec<f64> = match stage {
                Stage::Raw => self.worksheet.rows[plan].into(),
                Stage::Scale | Stage::Weights => self.criteria.scaled[plan].clone(),
                Stage::Entropy => CRITERIA.map(|criterion| self.share(plan, criterion)).into(),
                _ => vec![
                    ranking.to_ideal[plan],
                    ranking.to_anti_ideal[plan],
                    ranking.closeness[plan],
                    ranking.ranks[plan] as f64,
                ],
            };
            let mut row = cells![letter(plan)];
            row.extend(values.into_iter().take(titles.len()).map(|value| Cell::from(shown(value))));
            row
        };
        let mut rows: Vec<Vec<Cell>> = order.iter().map(row).collect();
        let totals = [
            (Stage::Entropy, decision::ENTROPY, &self.criteria.entropies),
            (Stage::Weights, decision::ENTROPY_WEIGHT, &self.criteria.entropy_weights),
        ];
        for (_, name, values) in
            totals.into_iter().filter(|(from, ..)| (*from..=Stage::Weights).contains(&stage))
        {
            rows.push(cells![name, shown(values[0]), shown(values[1]), shown(values[2])]);
        }
        Sheet::new([decision::PLAN].into_iter().chain(titles).map(Heading::new), rows)
    }
}

impl Walk for Topsis {
    fn phases(&self) -> Vec<Phase> {
        STAGES.iter().map(|(_, name, title)| Phase { name, title: title.clone(), steps: 1 }).collect()
    }

    fn code(&self) -> Vec<Text> {
        lines(&say::CODE)
    }

    fn scene(&self, step: Step, look: Look) -> Scene {
        let stage = STAGES[step.phase].0;
        let usual = if stage == Stage::Ranks { self.ranking.order[0] } else { 1 };
        let focus = look.pointed.filter(|plan| self.plans().contains(plan)).unwrap_or(usual);
        let order = if stage == Stage::Ranks { self.ranking.order.clone() } else { self.plans().collect() };
        let token = |&who: &usize| {
            let emphasis = if who == focus { Emphasis::Lead } else { Emphasis::Plain };
            Token { who, name: letter(who), ink: Ink::Series(who), emphasis }
        };
        Scene {
            sentence: self.sentence(stage, focus),
            line: step.phase,
            exhibits: [
                Exhibit { title: say::STRIPS, chart: self.strips(stage, focus) },
                self.beside(stage, focus),
            ],
            sheet: self.sheet(stage, &order),
            groups: vec![Group { title: decision::PLAN, tokens: order.iter().map(token).collect() }],
            rows: order,
            focus: Some(focus),
            ..Scene::default()
        }
    }
}
