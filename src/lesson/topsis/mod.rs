//! Entropy-TOPSIS on a table, from raw values to ranks, in its min-max or its classic variant.

mod pictures;
mod sentence;

use super::scene::{Aside, Emphasis, Exhibit, Group, Look, Phase, Scene, Step, Token, Walk, lines, rounded};
use super::{Address, Worksheet};
use crate::cells;
use crate::charts::{Cell, Heading, Ink, Sheet};
use crate::decision::RankedTable;
use crate::ranking::{Direction, Method};
use crate::text::lesson::topsis as say;
use crate::text::{Text, decision};
use std::ops::Range;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Stage {
    Raw,
    Scale,
    Entropy,
    Weights,
    /// Only in the classic variant.
    Normalise,
    Distances,
    Closeness,
    Ranks,
}

static STAGES: [(Stage, &str, Text); 8] = [
    (Stage::Raw, "raw", say::RAW),
    (Stage::Scale, "scale", say::SCALE),
    (Stage::Entropy, "entropy", decision::ENTROPY),
    (Stage::Weights, "weights", decision::WEIGHTS),
    (Stage::Normalise, "normalise", say::NORMALISE),
    (Stage::Distances, "distances", say::DISTANCES),
    (Stage::Closeness, "closeness", decision::CLOSENESS),
    (Stage::Ranks, "ranks", say::RANKS),
];

pub struct Topsis {
    worksheet: Worksheet,
    ranked: RankedTable,
    /// The raw values, but for a criterion with a best value, whose nearness stands in for them.
    scores: Vec<Vec<f64>>,
}

fn shown(value: f64) -> f64 {
    rounded(value, 3)
}

impl Topsis {
    pub fn new(address: &Address) -> Self {
        let worksheet = address.worksheet();
        let ranked = RankedTable::new(worksheet.table().clone(), address.method());
        Topsis { scores: ranked.table.scores(), ranked, worksheet }
    }

    fn is_classic(&self) -> bool {
        self.ranked.method == Method::Classic
    }

    fn stages(&self) -> Vec<&'static (Stage, &'static str, Text)> {
        STAGES.iter().filter(|(stage, ..)| *stage != Stage::Normalise || self.is_classic()).collect()
    }

    fn plans(&self) -> Range<usize> {
        0..self.scores.len()
    }

    fn criteria(&self) -> Range<usize> {
        0..self.ranked.weights.len()
    }

    fn title(&self, criterion: usize) -> Text {
        match self.ranked.table.columns[criterion].direction {
            Direction::Within(..) => say::nearness(self.worksheet.title(criterion)),
            _ => self.worksheet.title(criterion),
        }
    }

    fn is_minimised(&self, criterion: usize) -> bool {
        self.ranked.table.columns[criterion].direction == Direction::Min
    }

    /// The worst and the best of a column.
    fn ends(&self, rows: &[Vec<f64>], criterion: usize) -> [f64; 2] {
        let values = rows.iter().map(|row| row[criterion]);
        let [low, high] =
            [values.clone().fold(f64::INFINITY, f64::min), values.fold(f64::NEG_INFINITY, f64::max)];
        if self.is_minimised(criterion) { [high, low] } else { [low, high] }
    }

    fn share(&self, plan: usize, criterion: usize) -> f64 {
        let scaled = &self.ranked.criteria.scaled;
        scaled[plan][criterion] / scaled.iter().map(|row| row[criterion]).sum::<f64>()
    }

    fn sheet(&self, stage: Stage, order: &[usize]) -> Sheet {
        let RankedTable { ranking, criteria, weights, .. } = &self.ranked;
        let titles = match stage {
            Stage::Distances => vec![Text::of("D⁺"), Text::of("D⁻")],
            Stage::Closeness => vec![Text::of("D⁺"), Text::of("D⁻"), decision::CLOSENESS],
            Stage::Ranks => vec![Text::of("D⁺"), Text::of("D⁻"), decision::CLOSENESS, decision::RANK],
            _ => self.criteria().map(|criterion| self.title(criterion)).collect(),
        };
        let line = |name: Text, values: &[f64]| {
            let mut row = cells![name];
            let cell = |&value: &f64| Cell::from(if stage == Stage::Raw { value } else { shown(value) });
            row.extend(values.iter().take(titles.len()).map(cell));
            row
        };
        let normalised = self.ranked.normalised();
        let row = |&plan: &usize| {
            let values: Vec<f64> = match stage {
                Stage::Raw => self.scores[plan].clone(),
                Stage::Scale | Stage::Weights => criteria.scaled[plan].clone(),
                Stage::Entropy => self.criteria().map(|criterion| self.share(plan, criterion)).collect(),
                Stage::Normalise => normalised[plan].clone(),
                _ => vec![
                    ranking.to_ideal[plan],
                    ranking.to_anti_ideal[plan],
                    ranking.closeness[plan],
                    ranking.ranks[plan] as f64,
                ],
            };
            line(self.worksheet.name(plan), &values)
        };
        let mut rows: Vec<Vec<Cell>> = order.iter().map(row).collect();
        if matches!(stage, Stage::Entropy | Stage::Weights) {
            rows.push(line(decision::ENTROPY, &criteria.entropies));
        }
        if stage == Stage::Weights {
            rows.push(line(self.ranked.weight_title(), weights));
        }
        Sheet::new([decision::PLAN].into_iter().chain(titles).map(Heading::new), rows)
    }
}

impl Walk for Topsis {
    fn phases(&self) -> Vec<Phase> {
        self.stages()
            .into_iter()
            .map(|(_, name, title)| Phase { name, title: title.clone(), steps: 1 })
            .collect()
    }

    fn code(&self) -> Vec<Text> {
        let distances = if self.is_classic() { say::CLASSIC_CODE } else { say::MIN_MAX_CODE };
        lines(&say::code(distances))
    }

    fn scene(&self, step: Step, look: Look) -> Scene {
        let (stage, ranking) = (self.stages()[step.phase].0, &self.ranked.ranking);
        let usual = if stage == Stage::Ranks { ranking.order[0] } else { 1 };
        let focus = look.pointed.filter(|plan| self.plans().contains(plan)).unwrap_or(usual);
        let order = if stage == Stage::Ranks { ranking.order.clone() } else { self.plans().collect() };
        let token = |&who: &usize| {
            let emphasis = if who == focus { Emphasis::Lead } else { Emphasis::Plain };
            Token { who, name: self.worksheet.name(who), ink: Ink::Series(who), emphasis }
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
            lead: usize::from(matches!(stage, Stage::Entropy | Stage::Closeness | Stage::Ranks)),
            aside: Aside::Numbers,
            ..Scene::default()
        }
    }
}
