//! What a study varies.

use super::job::Choice;
use super::ranges::first_repeat;
use super::tune::{self, Factor};
use crate::engine::Algorithm;
use crate::problems::Kind;
use crate::run::{Settings, TUNABLE};
use crate::scenario::schema::Parameter;
use crate::scenario::{check_parameter, limits};
use crate::sort::StableSort;
use crate::text::{Text, common, study as say};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Design {
    /// Unless the settings give a budget, each gets as many evaluations as the paper's run has children.
    Compare(Vec<Algorithm>),
    /// A model parameter or an algorithm setting, with its values as typed.
    Sweep { name: String, values: Vec<String> },
    /// An L16 orthogonal design.
    Tune(Vec<Factor>),
    /// Forms of the model, each judged by one plan chosen from its front.
    Variants { variants: Vec<Variant>, choice: Choice },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Variant {
    pub label: Text,
    pub parameters: Vec<(String, String)>,
}

/// One of the things that a study sets side by side.
pub(super) struct Arm {
    /// For scripts.
    pub name: String,
    pub label: Text,
    pub parameters: Vec<(String, String)>,
    pub settings: Settings,
}

/// All that can be swept: the model's parameters, then the algorithm's settings.
pub fn variables(problem: Kind, settings: &Settings) -> impl Iterator<Item = &'static Parameter> + use<> {
    problem.declaration().parameters.iter().chain(settings.tunable())
}

pub(super) fn setting(name: &str) -> Option<&'static Parameter> {
    TUNABLE.iter().find(|setting| setting.name == name)
}

pub(super) fn variable(problem: Kind, name: &str) -> Option<&'static Parameter> {
    setting(name).or(problem.declaration().parameter(name))
}

impl Design {
    pub(super) fn arms(&self, problem: Kind, shared: &Settings) -> Vec<Arm> {
        let arm =
            |name: &str, label, parameters, settings| Arm { name: name.into(), label, parameters, settings };
        match self {
            Design::Compare(algorithms) => {
                let budgeted = shared.generations.is_some() || shared.seconds.is_some();
                let evaluations = shared.evaluations.or((!budgeted).then(|| Design::evaluations(problem)));
                let of = |&algorithm: &Algorithm| {
                    let settings = Settings { algorithm, evaluations, ..shared.clone() };
                    arm(algorithm.name(), algorithm.title(), Vec::new(), settings)
                };
                algorithms.iter().map(of).collect()
            }
            Design::Sweep { name, values } => {
                let of = |value: &String| {
                    let (mut parameters, mut settings) = (Vec::new(), shared.clone());
                    match setting(name) {
                        Some(_) => settings.set(name, value.parse().ok()),
                        None => parameters.push((name.clone(), value.clone())),
                    }
                    arm(value, Text::of(value), parameters, settings)
                };
                values.iter().map(of).collect()
            }
            Design::Tune(factors) => {
                let of = |row: usize| {
                    let number = (row + 1).to_string();
                    arm(&number, say::design_row(&number), Vec::new(), tune::settings(factors, row, shared))
                };
                (0..tune::ROWS).map(of).collect()
            }
            Design::Variants { variants, .. } => {
                let of = |Variant { label, parameters }: &Variant| {
                    arm(&label.to_string(), label.clone(), parameters.clone(), shared.clone())
                };
                variants.iter().map(of).collect()
            }
        }
    }

    /// With the factors in the settings' own order and their levels rising, which is how `gather` finds them.
    pub fn tune(mut factors: Vec<Factor>) -> Design {
        factors.stable_sort_by_key(|factor| TUNABLE.iter().position(|setting| setting.name == factor.name));
        factors.iter_mut().for_each(|factor| factor.levels.stable_sort_by(f64::total_cmp));
        Design::Tune(factors)
    }

    /// The algorithms of a comparison that names none.
    pub fn contenders(problem: Kind) -> Vec<Algorithm> {
        let mut algorithms = vec![Algorithm::Auto, problem.declaration().paper.algorithm, Algorithm::Nsga2];
        algorithms.dedup();
        algorithms
    }

    /// The budget of a comparison that is given none.
    pub fn evaluations(problem: Kind) -> u64 {
        let paper = &problem.declaration().paper;
        u64::from(paper.population) * u64::from(paper.generations)
    }

    pub(super) fn check(&self, problem: Kind, shared: &Settings) -> Result<(), Text> {
        match self {
            Design::Compare(algorithms) if algorithms.is_empty() => Err(say::NO_ALGORITHMS),
            Design::Compare(algorithms) => {
                first_repeat(algorithms).map_or(Ok(()), |twice| Err(say::given_twice(twice.name())))
            }
            Design::Sweep { name, values } => check_values(problem, shared, name, values),
            Design::Tune(factors) => tune::check(factors, shared),
            Design::Variants { variants, .. } if variants.is_empty() => Err(say::NO_VALUES),
            Design::Variants { variants, .. } => {
                let mut changes = variants.iter().flat_map(|variant| &variant.parameters);
                changes.try_for_each(|(name, value)| check_parameter(problem.declaration(), name, value))
            }
        }
    }
}

fn check_values(problem: Kind, shared: &Settings, name: &str, values: &[String]) -> Result<(), Text> {
    let Some(variable) = variables(problem, shared).find(|variable| variable.name == name) else {
        let known = variables(problem, shared).map(|variable| variable.name);
        return Err(say::unknown_variable(name, Text::join(known, &Text::of(", "))));
    };
    if values.is_empty() {
        return Err(say::NO_VALUES);
    }
    if values.len() > limits::SWEPT {
        return Err(say::too_many_values(limits::SWEPT));
    }
    if let Some(twice) = first_repeat(values) {
        return Err(say::given_twice(twice));
    }
    if name == "generations" && (shared.evaluations.is_some() || shared.seconds.is_some()) {
        return Err(say::TWO_BUDGETS);
    }
    values
        .iter()
        .try_for_each(|value| variable.value.check(value))
        .map_err(|fault| common::labelled(name, fault))
}
