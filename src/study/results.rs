//! Finished runs, sorted into their arms.

use super::design::Arm;
use super::{Design, Finished, Study, Trial};
use crate::engine::Point;
use crate::engine::sorting::non_dominated;
use crate::problems::Kind;
use crate::scenario::schema::Objectives;
use crate::text::{Text, study as say};

pub(super) struct Results<'a> {
    pub study: &'a Study,
    pub problem: Kind,
    pub objectives: Objectives,
    pub groups: Vec<Group<'a>>,
}

/// An arm with its runs, in the order of the study's seeds.
pub(super) struct Group<'a> {
    pub arm: Arm,
    pub runs: Vec<(u64, &'a Trial)>,
    pub failures: Vec<(u64, &'a Text)>,
}

impl<'a> Results<'a> {
    pub fn new(study: &'a Study, finished: &'a [Finished]) -> Self {
        let group = |arm| Group { arm, runs: Vec::new(), failures: Vec::new() };
        let mut groups: Vec<Group> = study.arms().into_iter().map(group).collect();
        let arms = groups.len();
        let mut slots = vec![None; arms * study.seeds.len()];
        for job in finished {
            if let Some(slot) = slots.get_mut(job.index) {
                *slot = Some(&job.result);
            }
        }
        for (index, result) in slots.into_iter().enumerate() {
            let (group, seed) = (&mut groups[index % arms], study.seeds[index / arms]);
            match result {
                Some(Ok(trial)) => group.runs.push((seed, trial)),
                Some(Err(cause)) => group.failures.push((seed, cause)),
                None => {}
            }
        }
        Results { study, problem: study.scenario.problem, objectives: study.scenario.objectives(), groups }
    }

    pub fn trials(&self) -> impl Iterator<Item = &Trial> {
        self.groups.iter().flat_map(Group::trials)
    }

    pub fn labels(&self) -> Vec<Text> {
        self.groups.iter().map(|group| group.arm.label.clone()).collect()
    }

    /// On runs that are missing, that failed, or that found nothing.
    pub fn warnings(&self) -> Vec<Text> {
        let done: usize = self.groups.iter().map(|group| group.runs.len() + group.failures.len()).sum();
        let planned = self.groups.len() * self.study.seeds.len();
        (done < planned).then(|| say::unfinished(done, planned)).into_iter().chain(self.faults()).collect()
    }

    /// On runs that failed, or that found nothing.
    pub fn faults(&self) -> Vec<Text> {
        let mut warnings = Vec::new();
        for Group { arm, runs, failures } in &self.groups {
            let case = match &self.study.design {
                Design::Sweep { name, .. } => Text::of(format!("{name} = {}", arm.name)),
                _ => arm.label.clone(),
            };
            if let Some((_, cause)) = failures.first() {
                let seeds = Text::list(failures.iter().map(|(seed, _)| seed.to_string()));
                warnings.push(say::failed_runs(&case, seeds, cause));
            }
            let empty: Vec<_> = runs.iter().filter(|(_, trial)| trial.front.is_empty()).collect();
            if let Some((_, trial)) = empty.first() {
                warnings.push(say::infeasible_runs(&case, empty.len(), runs.len(), &trial.obstacle));
            }
        }
        warnings
    }
}

impl Group<'_> {
    pub fn trials(&self) -> impl Iterator<Item = &Trial> {
        self.runs.iter().map(|&(_, trial)| trial)
    }

    /// The plans that no plan of any of its runs dominates.
    pub fn pooled_front(&self) -> Vec<Point> {
        let union: Vec<Point> = self.trials().flat_map(|trial| &trial.front).copied().collect();
        non_dominated(&union).into_iter().map(|index| union[index]).collect()
    }

    pub fn evaluations(&self) -> Vec<f64> {
        self.trials().map(|trial| trial.evaluations as f64).collect()
    }

    /// The plans on each run's front.
    pub fn sizes(&self) -> Vec<f64> {
        self.trials().map(|trial| trial.front.len() as f64).collect()
    }

    pub fn seconds(&self) -> Vec<f64> {
        self.trials().filter_map(|trial| trial.seconds).collect()
    }
}

/// The least, minimised, that a front reaches on one objective.
pub(super) fn best(front: &[Point], objective: usize) -> Option<f64> {
    front.iter().map(|point| point[objective]).reduce(f64::min)
}
