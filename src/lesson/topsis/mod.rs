//! Entropy-TOPSIS on a small table, from raw values to ranks.

mod pictures;
mod sentence;
mod worksheet;

pub use worksheet::Worksheet;

use super::scene::{Emphasis, Exhibit, Group, Look, Phase, Scene, Step, Token, Walk, letter, lines, rounded};
use crate::cells;
use crate::charts::{Cell, Heading, Ink, Sheet};
use crate::ranking::{Criteria, Method, Ranking};
use crate::text::lesson::topsis as say;
use crate::text::{Text, decision};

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
