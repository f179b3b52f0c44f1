//! What the user asks of a run, and what that comes to on an instance.

use super::Outcome;
use crate::engine::{Algorithm, Crowding, Point, Region, Setup};
use crate::problems::Instance;
use crate::scenario::schema::{Objective, Parameter, Range, Unit};
use crate::scenario::{Diagnostic, Diagnostics, limits};
use crate::text::{Text, common, run as say};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// How to search.
///
/// What is `None` takes the algorithm's default for the instance. Later releases may add fields, so
/// build it with `..Settings::default()`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub algorithm: Algorithm,
    /// The same seed gives the same outcome.
    pub seed: u64,
    /// The plans kept from one generation to the next.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub population: Option<u32>,
    /// The rounds of selection and variation.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub generations: Option<u32>,
    /// The chance that a pair of parents is crossed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub crossover: Option<f64>,
    /// The chance that a child is mutated.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mutation: Option<f64>,
    /// AVNS: the moves tried on each plan of the front, each generation.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub neighbourhood_moves: Option<u32>,
    /// AVNS: the share of the run at which the neighbourhoods' scores return to 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub score_reset: Option<f64>,
    /// The name of the one objective to search for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub only: Option<String>,
    /// The worst acceptable value of some objectives, by name. The whole search goes to the plans within them.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub within: BTreeMap<String, f64>,
    /// Searches to run side by side, from seeds that follow from `seed`. Their fronts are merged. The outcome depends
    /// on this number, and never on the number of cores.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub searches: Option<u32>,
    /// Lifts the default limit on generations. The caller keeps the time, and stops stepping.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seconds: Option<f64>,
    /// Lifts the default limit on generations, and ends the run with the generation that spends this many.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub evaluations: Option<u64>,
    /// Ends the run here, as if it had been stopped, whatever the other budgets say.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stop_after: Option<u32>,
    /// With `stop_after`: where each search was, if they were stopped at different generations.
    #[doc(hidden)]
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub stops: Vec<u32>,
    #[doc(hidden)]
    // A `bool` clones to itself, so this is left out when true.
    #[serde(skip_serializing_if = "Clone::clone")]
    pub elitism: bool,
    #[doc(hidden)]
    #[serde(skip_serializing_if = "is_plain")]
    pub crowding: Crowding,
    /// Ranks by this weighted sum of the objectives, not by domination.
    #[doc(hidden)]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub weighted_sum: Option<Point>,
}

fn is_plain(crowding: &Crowding) -> bool {
    *crowding == Crowding::Sum
}

impl Default for Settings {
    fn default() -> Self {
        Settings {
            algorithm: Algorithm::Auto,
            seed: 1,
            population: None,
            generations: None,
            crossover: None,
            mutation: None,
            neighbourhood_moves: None,
            score_reset: None,
            only: None,
            within: BTreeMap::new(),
            searches: None,
            seconds: None,
            evaluations: None,
            stop_after: None,
            stops: Vec::new(),
            elitism: true,
            crowding: Crowding::Sum,
            weighted_sum: None,
        }
    }
}

const fn setting(name: &'static str, range: Range, title: Text, help: Text) -> Parameter {
    Parameter::number(name, "", range, Unit::None, title, help)
}

/// The numeric settings, for forms and sweeps. Their defaults depend on the instance: see `Setup::get`.
pub static TUNABLE: [Parameter; 6] = [
    setting(
        "population",
        Range::new(4.0, limits::POPULATION as f64).whole(),
        say::POPULATION,
        say::POPULATION_HELP,
    ),
    setting(
        "generations",
        Range::new(0.0, limits::GENERATIONS as f64).whole(),
        say::GENERATIONS,
        say::GENERATIONS_HELP,
    ),
    setting("crossover", Range::SHARE, say::CROSSOVER, say::CROSSOVER_HELP),
    setting("mutation", Range::SHARE, say::MUTATION, say::MUTATION_HELP),
    setting("neighbourhood_moves", Range::new(0.0, 100.0).whole(), say::MOVES, say::MOVES_HELP),
    setting("score_reset", Range::SHARE, say::SCORE_RESET, say::SCORE_RESET_HELP),
];

pub static SECONDS: Parameter =
    setting("seconds", Range::new(0.0, limits::SECONDS).strict(), say::SECONDS, say::SECONDS_HELP);

pub static SEARCHES: Parameter =
    setting("searches", Range::new(1.0, limits::SEARCHES as f64).whole(), say::SEARCHES, say::SEARCHES_HELP);

#[doc(hidden)]
impl Settings {
    /// The settings that end a run where this outcome's did.
    pub fn stopped_as(&self, outcome: &Outcome) -> Self {
        Settings {
            stop_after: Some(outcome.generations),
            stops: outcome.settings.stops.clone(),
            ..self.clone()
        }
    }

    pub fn unstopped(&self) -> Self {
        Settings { stop_after: None, stops: Vec::new(), ..self.clone() }
    }

    pub fn of(algorithm: Algorithm, seed: u64) -> Self {
        Settings { algorithm, seed, ..Settings::default() }
    }

    /// The settings that the algorithm has.
    pub fn tunable(&self) -> &'static [Parameter] {
        if self.algorithm.has_neighbourhoods() { &TUNABLE } else { &TUNABLE[..4] }
    }

    /// A setting, `seconds` or `searches`, by name.
    pub fn get(&self, name: &str) -> Option<f64> {
        match name {
            "population" => self.population.map(f64::from),
            "generations" => self.generations.map(f64::from),
            "crossover" => self.crossover,
            "mutation" => self.mutation,
            "neighbourhood_moves" => self.neighbourhood_moves.map(f64::from),
            "score_reset" => self.score_reset,
            "seconds" => self.seconds,
            "searches" => self.searches.map(f64::from),
            _ => None,
        }
    }

    /// Check the value against the setting's range first: a count drops its fraction here.
    pub fn set(&mut self, name: &str, value: Option<f64>) {
        let count = value.map(|value| value as u32);
        match name {
            "population" => self.population = count,
            "generations" => self.generations = count,
            "crossover" => self.crossover = value,
            "mutation" => self.mutation = value,
            "neighbourhood_moves" => self.neighbourhood_moves = count,
            "score_reset" => self.score_reset = value,
            "seconds" => self.seconds = value,
            "searches" => self.searches = count.filter(|&count| count != 1),
            _ => {}
        }
    }

    pub fn resolve(&self, instance: &Instance) -> Result<Setup, Diagnostics> {
        let (problem, mut faults) = (instance.problem(), self.out_of_range());
        let declaration = problem.declaration();
        if !self.algorithm.solves(problem) {
            let known = Text::list(Algorithm::all_for(problem).map(Algorithm::name));
            faults.push(say::wrong_algorithm(self.algorithm.name(), problem.name(), known));
        }
        let names = instance.objectives().names();
        let only = self.only.as_ref().and_then(|only| names.clone().position(|name| name == only));
        let unknown = self
            .only
            .iter()
            .chain(self.within.keys())
            .filter(|given| names.clone().all(|name| name != *given));
        faults.extend(unknown.map(|unknown| say::unknown_objective(unknown, Text::list(names.clone()))));
        if !faults.is_empty() {
            return Err(Diagnostics(faults.into_iter().map(Diagnostic::error).collect()));
        }
        let auto = (self.algorithm == Algorithm::Auto).then(|| instance.auto_defaults());
        let paper = &declaration.paper;
        // Deb and Jain cross every pair.
        let crossover = if self.algorithm == Algorithm::Nsga3 { 1.0 } else { paper.crossover };
        let generations = self.generations.unwrap_or(auto.map_or(paper.generations, |auto| auto.generations));
        let open_ended = self.generations.is_none() && (self.seconds.is_some() || self.evaluations.is_some());
        let unbudgeted = !open_ended && self.generations.is_none() && self.stop_after.is_none();
        let limits = std::array::from_fn(|axis| {
            let limit = |objective: &Objective| Some(objective.oriented(*self.within.get(&*objective.name)?));
            instance.objectives().get(axis).and_then(limit).unwrap_or(f64::INFINITY)
        });
        let searches = self.searches.unwrap_or(1);
        let stops =
            self.stop_after.iter().flat_map(|&last| self.stops.iter().map(move |&stop| stop.min(last)));
        Ok(Setup {
            algorithm: self.algorithm,
            seed: self.seed,
            population: self.population.unwrap_or(auto.map_or(paper.population, |auto| auto.population)),
            generations,
            last_generation: self.stop_after.unwrap_or(if open_ended {
                limits::GENERATIONS
            } else {
                generations
            }),
            crossover: self.crossover.unwrap_or(auto.map_or(crossover, |auto| auto.crossover)),
            mutation: self.mutation.unwrap_or(auto.map_or(paper.mutation, |auto| auto.mutation)),
            neighbourhood_moves: self.neighbourhood_moves.unwrap_or(2),
            score_reset: self.score_reset.unwrap_or(0.5),
            only,
            region: (!self.within.is_empty()).then_some(Region { most: limits, only }),
            searches,
            stops: stops.collect(),
            seconds: self.seconds.filter(|_| self.stop_after.is_none()),
            evaluations: self.evaluations.filter(|_| self.stop_after.is_none()),
            patience: auto
                .filter(|_| unbudgeted && only.is_none() && searches == 1)
                .map(|auto| auto.patience),
            drops_twins: auto.is_some_and(|auto| auto.drops_twins),
            elitism: self.elitism,
            crowding: self.crowding,
            weighted_sum: self.weighted_sum,
        })
    }

    fn out_of_range(&self) -> Vec<Text> {
        let given = TUNABLE
            .iter()
            .chain([&SECONDS, &SEARCHES])
            .map(|setting| (setting.name, setting, self.get(setting.name)));
        let stop = ("stop_after", &TUNABLE[1], self.stop_after.map(f64::from));
        let fault = |(name, setting, value): (&str, &Parameter, Option<f64>)| {
            Some(common::labelled(name, setting.value.check(&value?.to_string()).err()?))
        };
        let limit = |(name, limit): (&String, &f64)| {
            Some(common::labelled(name, Range::ANY.parse(&limit.to_string()).err()?))
        };
        given.chain([stop]).filter_map(fault).chain(self.within.iter().filter_map(limit)).collect()
    }
}
