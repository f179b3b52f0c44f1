//! What a run found, and its file.

use super::Settings;
use super::reporting::{merged_front, own_point};
use crate::engine::sorting::non_dominated;
use crate::engine::{Algorithm, Point, Region, Setup, thinning};
use crate::problems::{Evaluation, Instance, Kind, Plan};
use crate::ranking::{Choice, Method};
use crate::scenario::schema::{Objectives, amount};
use crate::text::{Text, run as say};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

const FORMAT: u32 = 1;

/// Each objective by name, in its natural sign.
pub type ObjectiveValues = BTreeMap<String, f64>;

/// A ranked front. It holds no timings, so equal runs give equal bytes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Outcome {
    /// The version of the result file.
    pub format: u32,
    pub problem: Kind,
    /// A file written by hand may leave out everything about the run.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub algorithm: Option<Algorithm>,
    #[serde(default)]
    pub seed: u64,
    /// The plans and moves scored.
    #[serde(default)]
    pub evaluations: u64,
    /// The generations done.
    #[serde(default)]
    pub generations: u32,
    #[doc(hidden)]
    #[serde(default)]
    pub settings: Recorded,
    /// Given when there are no plans.
    #[doc(hidden)]
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub nearest: Option<Nearest>,
    /// The user's own ranking, if it is not the default one.
    #[doc(hidden)]
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub choice: Option<Choice>,
    /// The ranks of a few well-ranked plans that really differ, from rank 1 on.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub shortlist: Vec<usize>,
    /// The scenario's `current_plan`, if it has one.
    #[doc(hidden)]
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub current: Option<Current>,
    /// In rank order.
    pub plans: Vec<RankedPlan>,
}

/// The settings that, with the seed and the generations done, reproduce a run.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Recorded {
    pub population: u32,
    pub crossover: f64,
    pub mutation: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub only: Option<String>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub within: ObjectiveValues,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub searches: Option<u32>,
    /// The generations that each search did, if they differ.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub stops: Vec<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub neighbourhood_moves: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub score_reset: Option<f64>,
    /// The length that `score_reset` was a share of, if the run had another.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub planned_generations: Option<u32>,
}

/// A plan with its place in the default entropy-TOPSIS ranking.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RankedPlan {
    /// 1 for the recommended plan.
    #[serde(default)]
    pub rank: usize,
    /// TOPSIS's closeness to the ideal, from 0 to 1.
    #[serde(default)]
    pub closeness: f64,
    /// By name, in natural sign.
    #[serde(default)]
    pub objectives: ObjectiveValues,
    pub plan: Plan,
}

/// The plan that came nearest to keeping the rules.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Nearest {
    pub broken: Vec<Text>,
    pub plan: Plan,
}

/// The user's own plan, as it was read and judged.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Current {
    pub objectives: ObjectiveValues,
    pub broken: Vec<Text>,
    pub plan: Plan,
}

impl Outcome {
    pub(super) fn new(
        instance: &Instance,
        setup: &Setup,
        generations: u32,
        evaluations: u64,
        plans: Vec<Plan>,
    ) -> Self {
        let (problem, objectives, own) = (instance.problem(), instance.objectives(), instance.current_plan());
        // Whatever the search made of the user's plan, `auto` reports nothing worse.
        let seed = own.filter(|_| own_point(instance, setup).is_some());
        let plans = plans.into_iter().chain(seed.map(|own| own.plan.clone()));
        let judged = plans.map(|plan| (judge(instance, setup, &plan), plan));
        let (sound, unsound): (Vec<_>, Vec<_>) = judged.partition(|(verdict, _)| verdict.broken.is_empty());
        let nearest = unsound.into_iter().next().filter(|_| sound.is_empty());
        let (plans, shortlist) = rank(
            objectives,
            setup.only,
            sound.into_iter().map(|(verdict, plan)| (verdict.objectives, plan)).collect(),
        );
        let has_neighbourhoods = setup.algorithm.has_neighbourhoods();
        Outcome {
            format: FORMAT,
            problem,
            algorithm: Some(setup.algorithm),
            seed: setup.seed,
            evaluations,
            generations,
            settings: Recorded {
                population: setup.population,
                crossover: setup.crossover,
                mutation: setup.mutation,
                only: setup.only.map(|only| instance.objectives()[only].name.to_string()),
                within: limits(objectives, setup)
                    .map(|(at, limit)| (objectives[at].name.to_string(), limit))
                    .collect(),
                searches: None,
                stops: Vec::new(),
                neighbourhood_moves: has_neighbourhoods.then_some(setup.neighbourhood_moves),
                score_reset: has_neighbourhoods.then_some(setup.score_reset),
                planned_generations: (has_neighbourhoods && setup.generations != generations)
                    .then_some(setup.generations),
            },
            nearest: nearest.map(|(verdict, plan)| Nearest { broken: verdict.broken, plan }),
            choice: None,
            shortlist,
            current: own.map(|own| Current {
                objectives: by_name(objectives, &own.evaluation.objectives),
                broken: own.evaluation.broken.clone(),
                plan: own.plan.clone(),
            }),
            plans,
        }
    }

    /// The outcome of a run, from those of all its searches, in their order.
    #[doc(hidden)]
    pub fn merged(instance: &Instance, setup: &Setup, mut parts: Vec<Outcome>) -> Self {
        if parts.len() == 1 {
            return parts.remove(0);
        }
        let objectives = instance.objectives();
        let values: Vec<Vec<f64>> = parts.iter().flat_map(|part| part.values_on(objectives)).collect();
        let points: Vec<Point> = values.iter().map(|values| objectives.point(values)).collect();
        let found: Vec<&RankedPlan> = parts.iter().flat_map(|part| &part.plans).collect();
        let kept = merged_front(instance, setup, &points).into_iter();
        let kept = kept.map(|index| (values[index].clone(), found[index].plan.clone()));
        let (plans, shortlist) = rank(objectives, setup.only, kept.collect());
        let nearest =
            parts.iter().filter_map(|part| part.nearest.as_ref()).min_by_key(|nearest| nearest.broken.len());
        let nearest = nearest.filter(|_| plans.is_empty()).cloned();
        let mut stops: Vec<u32> = parts.iter().map(|part| part.generations).collect();
        let generations = stops.iter().copied().max().unwrap_or(0);
        if stops.iter().all(|&stop| stop == generations) {
            stops.clear();
        }
        let evaluations = parts.iter().map(|part| part.evaluations).sum();
        let longest = parts.iter().position(|part| part.generations == generations).unwrap_or(0);
        let longest = parts.swap_remove(longest);
        let settings = Recorded { searches: Some(setup.searches), stops, ..longest.settings };
        Outcome { seed: setup.seed, evaluations, settings, nearest, shortlist, plans, ..longest }
    }

    /// Reads a result file. It does not check the plans: [`Instance::evaluate`] does.
    pub fn from_json(json: &str) -> Result<Self, Text> {
        #[derive(Deserialize)]
        struct Version {
            format: u32,
        }
        let json = json.trim_start_matches('\u{feff}');
        let unreadable = |fault: serde_json::Error| say::unreadable_result(fault.to_string());
        match serde_json::from_str(json).map_err(unreadable)? {
            Version { format } if format > FORMAT => Err(say::newer_result(format)),
            _ => serde_json::from_str(json).map_err(unreadable),
        }
    }

    /// The result file, with a line for each plan.
    pub fn to_json(&self) -> String {
        let json = serde_json::to_string(self).expect("an outcome holds only text, numbers, lists and maps");
        // Inside a string the quote would be escaped, so this matches only the start of a plan.
        json.replace("{\"rank\":", "\n{\"rank\":") + "\n"
    }

    /// The settings that reproduce this result.
    #[doc(hidden)]
    pub fn settings(&self) -> Settings {
        let recorded = &self.settings;
        let given = recorded.population > 0;
        Settings {
            population: given.then_some(recorded.population),
            generations: given.then_some(recorded.planned_generations.unwrap_or(self.generations)),
            crossover: given.then_some(recorded.crossover),
            mutation: given.then_some(recorded.mutation),
            neighbourhood_moves: recorded.neighbourhood_moves,
            score_reset: recorded.score_reset,
            only: recorded.only.clone(),
            within: recorded.within.clone(),
            searches: recorded.searches,
            stops: recorded.stops.clone(),
            stop_after: given.then_some(self.generations),
            ..Settings::of(self.algorithm.unwrap_or(Algorithm::Auto), self.seed)
        }
    }

    /// Each plan's objectives, in declared order and natural sign.
    #[doc(hidden)]
    pub fn values_on(&self, objectives: &Objectives) -> Vec<Vec<f64>> {
        let value = |entry: &RankedPlan, name: &str| entry.objectives.get(name).copied().unwrap_or(f64::NAN);
        self.plans.iter().map(|entry| objectives.names().map(|name| value(entry, name)).collect()).collect()
    }

    /// Each plan's objectives, minimised.
    #[doc(hidden)]
    pub fn points_on(&self, objectives: &Objectives) -> Vec<Point> {
        self.values_on(objectives).iter().map(|values| objectives.point(values)).collect()
    }
}

/// The limits that the search kept within, in natural sign, each with its objective's index.
fn limits(objectives: &Objectives, setup: &Setup) -> impl Iterator<Item = (usize, f64)> {
    let limits = setup.region.iter().flat_map(|region| region.most).zip(objectives.iter()).enumerate();
    limits
        .filter(|(_, (limit, _))| limit.is_finite())
        .map(|(at, (limit, objective))| (at, objective.oriented(limit) + 0.0))
}

/// The plan's evaluation, in which a limit of the search counts as a rule.
fn judge(instance: &Instance, setup: &Setup, plan: &Plan) -> Evaluation {
    let (objectives, mut verdict) = (instance.objectives(), instance.evaluate(plan));
    for (at, limit) in limits(objectives, setup) {
        let objective = &objectives[at];
        let is_past = |&value: &f64| !Region::admits(objective.oriented(limit), objective.oriented(value));
        if let Some(value) = verdict.objectives.get(at).copied().filter(is_past) {
            let [value, limit] = [value, limit].map(|number| amount(number, &objective.unit));
            verdict.broken.push(say::past_limit(&objective.title, value, limit));
        }
    }
    verdict
}

fn by_name(objectives: &Objectives, values: &[f64]) -> ObjectiveValues {
    objectives.names().map(String::from).zip(values.iter().map(|value| value + 0.0)).collect()
}

/// The front in rank order, or the best plan on `only`, and the shortlist's ranks.
fn rank(
    objectives: &Objectives,
    only: Option<usize>,
    plans: Vec<(Vec<f64>, Plan)>,
) -> (Vec<RankedPlan>, Vec<usize>) {
    // The plain evaluation may differ from the search's in the last digits, so the front is taken again.
    let points: Vec<Point> = plans.iter().map(|(values, _)| objectives.point(values)).collect();
    let front = only
        .map_or_else(|| non_dominated(&points), |only| thinning::best(&points, only).into_iter().collect());
    let (values, plans): (Vec<_>, Vec<_>) = front.into_iter().map(|index| plans[index].clone()).unzip();
    let criteria = objectives.criteria(&values);
    let ranking = criteria.rank_by_entropy(Method::MinMax);
    let entry = |&index: &usize| RankedPlan {
        rank: ranking.ranks[index],
        closeness: ranking.closeness[index],
        objectives: by_name(objectives, &values[index]),
        plan: plans[index].clone(),
    };
    let shortlist = criteria.shortlist(&ranking.order).into_iter().map(|index| ranking.ranks[index]);
    (ranking.order.iter().map(entry).collect(), shortlist.collect())
}
