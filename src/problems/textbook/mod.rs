//! Test problems from the literature, whose true fronts are known.

mod encoding;
mod front;
mod functions;
pub mod words;

use super::{AutoDefaults, Evaluation, Model, SLACK};
use crate::cells;
use crate::charts::{Axis, Chart, Heading, Panel, PlanView, Sheet};
use crate::engine::{Algorithm, Setup};
use crate::scenario::schema::{Declaration, Objective, Paper};
use crate::text::{Text, common};
use encoding::Encoding;
use serde::{Deserialize, Serialize};
use std::sync::Arc;
use words as say;

pub(super) const TWO: &[Objective] =
    &[Objective::min("f1", say::F1, Text::EMPTY), Objective::min("f2", say::F2, Text::EMPTY)];
const THREE: &[Objective] = &[
    Objective::min("f1", say::F1, Text::EMPTY),
    Objective::min("f2", say::F2, Text::EMPTY),
    Objective::min("f3", say::F3, Text::EMPTY),
];
pub(super) const PAPER: Paper = Paper {
    algorithm: Algorithm::Nsga2,
    population: 100,
    generations: 250,
    crossover: 0.9,
    mutation: 1.0,
    rivals: &[],
    weights: None,
};

pub(super) const AUTO: AutoDefaults = AutoDefaults {
    population: PAPER.population,
    generations: 1_000,
    crossover: PAPER.crossover,
    mutation: PAPER.mutation,
    patience: 200,
    archive: 4_000,
    drops_twins: false,
};

macro_rules! textbooks {
    ($($variant:ident $name:literal $title:literal $question:ident $objectives:ident;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Textbook { $($variant),* }

        impl Textbook {
            pub const ALL: &[Textbook] = &[$(Textbook::$variant),*];

            pub fn name(self) -> &'static str {
                [$($name),*][self as usize]
            }

            pub fn declaration(self) -> &'static Declaration {
                static DECLARATIONS: &[Declaration] = &[$(Declaration {
                    title: Text::new($title, $title),
                    question: say::$question,
                    tables: &[],
                    parameters: &[],
                    objectives: $objectives,
                    paper: PAPER,
                }),*];
                &DECLARATIONS[self as usize]
            }
        }
    };
}

textbooks! {
    Schaffer "schaffer" "Schaffer" SCHAFFER TWO;
    Zdt1 "zdt1" "ZDT1" ZDT1 TWO;
    Zdt2 "zdt2" "ZDT2" ZDT2 TWO;
    Zdt3 "zdt3" "ZDT3" ZDT3 TWO;
    Zdt4 "zdt4" "ZDT4" ZDT4 TWO;
    Zdt6 "zdt6" "ZDT6" ZDT6 TWO;
    Kursawe "kursawe" "Kursawe" KURSAWE TWO;
    Dtlz2 "dtlz2" "DTLZ2" DTLZ2 THREE;
    Bnh "bnh" "BNH" BNH TWO;
    Tnk "tnk" "TNK" TNK TWO;
    MinEx "min-ex" "Min-Ex" MIN_EX TWO;
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Variables {
    pub x: Vec<f64>,
}

impl Model for Textbook {
    type Plan = Variables;
    type Encoding = Encoding;
    type Search = Encoding;

    fn evaluate(&self, Variables { x }: &Variables) -> Evaluation {
        let bounds = self.bounds();
        if x.len() != bounds.len() {
            return Evaluation {
                objectives: Vec::new(),
                broken: vec![say::wrong_length(x.len(), bounds.len())],
            };
        }
        let outside = x
            .iter()
            .zip(bounds)
            .zip(1_u32..)
            .filter(|((value, [low, high]), _)| !(low..=high).contains(value));
        let mut broken: Vec<Text> = outside
            .map(|((value, [low, high]), index)| say::out_of_bounds(format!("x{index}"), value, low, high))
            .collect();
        let score = self.score(x);
        if score.violation > SLACK {
            broken.push(say::breaks_constraints(score.violation));
        }
        Evaluation { objectives: score.point[..self.declaration().objectives.len()].to_vec(), broken }
    }

    fn view(&self, Variables { x }: &Variables) -> PlanView {
        let named = x
            .iter()
            .zip(self.bounds())
            .zip(1..)
            .map(|((&value, range), index)| (Text::of(format!("x{index}")), value, range));
        PlanView { panels: vec![variables_panel(named.collect())], ..PlanView::default() }
    }

    fn encoding(self: &Arc<Self>, _: &Setup) -> Encoding {
        Encoding::new(**self)
    }

    /// Nothing is known of these problems on purpose, so `auto` adds only its archive.
    fn search(self: &Arc<Self>, setup: &Setup) -> Encoding {
        self.encoding(setup)
    }

    fn auto_defaults(&self) -> AutoDefaults {
        AUTO
    }
}

/// Each variable's name, value and bounds.
pub(super) fn variables_panel(variables: Vec<(Text, f64, [f64; 2])>) -> Panel {
    let bars = variables.iter().map(|(name, value, [low, high])| {
        (name.clone(), if high > low { (value - low) / (high - low) } else { 0.0 }, Text::of(value))
    });
    let chart = Chart::bars(Axis::new(say::PLACE_IN_RANGE).percent().range(0.0, 1.0), bars);
    let headings = [say::VARIABLE, common::VALUE, say::LOWEST, say::HIGHEST].map(Heading::new);
    let rows = variables.into_iter().map(|(name, value, [low, high])| cells![name, value, low, high]);
    Panel::chart("variables", say::VARIABLES, chart, Sheet::new(headings, rows))
}
