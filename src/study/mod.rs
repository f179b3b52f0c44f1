//! Studies of many runs. A [`Study`] expands to independent [`Job`]s, and makes a [`Report`] from whichever
//! of them have finished, in any order.

mod assessment;
mod compare;
mod design;
mod effects;
mod files;
mod job;
mod latex;
mod link;
mod measures;
mod plots;
pub mod presets;
pub mod ranges;
mod report;
mod reporting;
mod results;
mod set;
mod standing;
pub mod statistics;
mod sweep;
mod tune;
mod variants;

pub use crate::files::read::Member;
pub(crate) use design::Variant;
pub use design::{Design, variables};
pub use files::{ResultFile, gather};
pub(crate) use job::Choice;
pub use job::{Finished, Job, Trial};
pub use report::{Claim, Report, Verdict};
pub use reporting::{Centre, Reporting};
pub use tune::Factor;

use crate::problems::{Instance, Scenario};
use crate::run::Settings;
use crate::scenario::{Diagnostics, limits};
use crate::text::{Text, common, study as say};
use design::Arm;
use presets::Preset;
use results::Results;
use serde::{Deserialize, Serialize};

/// Each arm of the design, run once with each seed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Study {
    pub scenario: Scenario,
    pub design: Design,
    /// What the arms have in common.
    pub settings: Settings,
    pub seeds: Vec<u64>,
    /// The name of the preset whose claims the report judges.
    pub preset: Option<String>,
    /// The instances of a comparison on several, of which `scenario` is the first. Otherwise empty.
    pub set: Vec<Member>,
}

impl Study {
    /// With seeds 1 to 10.
    pub fn new(scenario: Scenario, design: Design, settings: Settings) -> Self {
        Study { scenario, design, settings, seeds: (1..=10).collect(), preset: None, set: Vec::new() }
    }

    /// The same study on these instances.
    pub fn on(self, set: Vec<Member>) -> Self {
        let scenario = set.first().map_or(self.scenario, |first| first.scenario.clone());
        Study { scenario, set: if set.len() > 1 { set } else { Vec::new() }, ..self }
    }

    /// The study of one instance of a set.
    fn alone(&self, Member { scenario, .. }: &Member) -> Study {
        let Study { design, settings, seeds, .. } = self;
        Study { seeds: seeds.clone(), ..Study::new(scenario.clone(), design.clone(), settings.clone()) }
    }

    /// For a job of a set: its instance, and its index in that instance's own study.
    fn locate(&self, index: usize) -> (usize, usize) {
        let (arms, instances) = (self.arms().len(), self.set.len());
        (index / arms % instances, index / arms / instances * arms + index % arms)
    }

    fn arms(&self) -> Vec<Arm> {
        self.design.arms(self.scenario.problem, &self.settings)
    }

    fn scenario_of(&self, arm: &Arm) -> Scenario {
        let mut scenario = self.scenario.clone();
        arm.parameters.iter().for_each(|(name, value)| scenario.set_parameter(name, value));
        scenario
    }

    pub fn runs(&self) -> usize {
        self.arms().len() * self.seeds.len() * self.set.len().max(1)
    }

    fn preset(&self) -> Option<&'static Preset> {
        Preset::named(self.preset.as_ref()?).ok()
    }

    pub fn title(&self) -> Text {
        let problem = match self.set.len() {
            0 => self.scenario.problem.declaration().title.clone(),
            count => say::instances(count),
        };
        let subject = match (self.preset(), &self.design) {
            (Some(preset), _) => preset.title.clone(),
            (_, Design::Compare(_)) => say::COMPARISON,
            (_, Design::Sweep { name, .. }) => say::sweep_of(
                design::variable(self.scenario.problem, name)
                    .map_or(Text::of(name), |swept| swept.title.clone()),
            ),
            (_, Design::Tune(_)) => say::tuning(self.settings.algorithm.title()),
            (_, Design::Variants { choice, .. }) => choice.title(),
        };
        common::labelled(problem, subject)
    }

    /// The algorithm, the seeds and the budget, in a line.
    pub fn describe(&self) -> Text {
        let arms = self.arms();
        let shared = if let (Design::Compare(_), Some(arm)) = (&self.design, arms.first()) {
            &arm.settings
        } else {
            &self.settings
        };
        let usual = |member: &Member| Design::evaluations(member.scenario.problem);
        let is_one_budget = self.settings.evaluations.is_some()
            || self.set.windows(2).all(|pair| usual(&pair[0]) == usual(&pair[1]));
        let parts = [
            (!matches!(self.design, Design::Compare(_))).then(|| shared.algorithm.title()),
            Some(say::with_seeds(ranges::seeds_text(&self.seeds))),
            shared.evaluations.filter(|_| is_one_budget).map(say::evaluations_a_run),
            (shared.evaluations.is_some() && !is_one_budget).then_some(say::OWN_BUDGETS),
            shared.generations.map(say::generations_a_run),
            shared.seconds.map(say::seconds_a_run),
        ];
        Text::join(parts.into_iter().flatten(), &Text::of(" · "))
    }

    /// Refuses, before anything runs, a study that is too large or that asks for what does not exist.
    pub fn check(&self) -> Result<Instance, Diagnostics> {
        ranges::check_seeds(&self.seeds)?;
        self.design.check(self.scenario.problem, &self.settings)?;
        if let Some(name) = &self.preset {
            Preset::named(name)?.check(self)?;
        }
        if self.runs() > limits::RUNS {
            return Err(say::too_many_runs(self.runs(), limits::RUNS).into());
        }
        if self.settings.evaluations == Some(0) {
            return Err(say::NO_EVALUATIONS.into());
        }
        if !self.set.is_empty() {
            set::check(self)?;
        }
        // Some value of a swept parameter may mend a scenario that cannot be solved as it stands.
        let arms = self.arms();
        let instance = Instance::build(&self.scenario).or_else(|faults| {
            let changed = arms.iter().filter(|arm| !arm.parameters.is_empty());
            changed.map(|arm| Instance::build(&self.scenario_of(arm))).find_map(Result::ok).ok_or(faults)
        })?;
        arms.iter().try_for_each(|arm| arm.settings.resolve(&instance).map(drop))?;
        Ok(instance)
    }

    /// One of `0..runs()`. Jobs go seed by seed, so that a study cut short has every arm about as often.
    pub fn job(&self, index: usize) -> Job {
        if !self.set.is_empty() {
            let (instance, own) = self.locate(index);
            return Job { index, history: false, ..self.alone(&self.set[instance]).job(own) };
        }
        let arms = self.arms();
        let arm = &arms[index % arms.len()];
        Job {
            index,
            scenario: self.scenario_of(arm),
            settings: Settings { seed: self.seeds[index / arms.len()], ..arm.settings.clone() },
            history: matches!(self.design, Design::Compare(_)),
            keep: if let Design::Variants { choice, .. } = self.design { Some(choice) } else { None },
        }
    }

    pub fn report(&self, finished: &[Finished], reporting: Reporting) -> Report {
        if !self.set.is_empty() {
            return Report {
                title: self.title(),
                setup: self.describe(),
                ..set::report(self, finished, reporting)
            };
        }
        let results = Results::new(self, finished);
        let mut report = match &self.design {
            Design::Compare(_) => compare::report(&results, reporting),
            Design::Sweep { name, .. } => sweep::report(&results, name, reporting),
            Design::Tune(factors) => effects::report(&results, factors),
            Design::Variants { choice, .. } => variants::report(&results, *choice),
        };
        (report.title, report.setup) = (self.title(), self.describe());
        report.warnings.splice(0..0, results.warnings());
        if let Some(preset) = self.preset() {
            preset.judge(&results, &mut report);
        }
        report
    }
}
