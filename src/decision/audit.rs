//! Holds a saved or edited result against a scenario.

use crate::problems::{Evaluation, Instance};
use crate::run::Outcome;
use crate::scenario::schema::Objectives;
use crate::text::{Text, decision as say, format};

/// How far a stated objective may be from the recomputed one.
const TOLERANCE: f64 = 1e-6;

#[derive(Clone, Debug, PartialEq)]
pub struct Audit {
    objectives: Objectives,
    /// For each plan of the file.
    pub verdicts: Vec<Evaluation>,
    pub findings: Vec<Finding>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    /// The plan's place in the file, from 1.
    pub plan: usize,
    pub fault: Text,
}

impl Finding {
    pub fn text(&self) -> Text {
        say::about_plan(self.plan, &self.fault)
    }
}

impl Audit {
    /// The audited result with its objectives as recomputed, less the plans that could not be read.
    pub fn corrected(&self, mut outcome: Outcome) -> Outcome {
        let names = self.objectives.names().map(String::from);
        for (entry, verdict) in outcome.plans.iter_mut().zip(&self.verdicts) {
            entry.objectives = names.clone().zip(verdict.objectives.iter().copied()).collect();
        }
        outcome.plans.retain(|entry| {
            !entry.objectives.is_empty() && entry.objectives.values().all(|value| value.is_finite())
        });
        outcome
    }

    pub fn summary(&self) -> Text {
        match self.findings.chunk_by(|a, b| a.plan == b.plan).count() {
            0 => say::audit_passed(self.verdicts.len()),
            faulty => say::audit_failed(faulty, self.verdicts.len()),
        }
    }
}

pub fn audit(instance: &Instance, outcome: &Outcome) -> Result<Audit, Text> {
    if outcome.problem != instance.problem() {
        return Err(say::other_problem(outcome.problem.name(), instance.problem().name()));
    }
    if outcome.plans.is_empty() {
        return Err(say::NO_PLANS);
    }
    let mut audit =
        Audit { objectives: instance.objectives().clone(), verdicts: Vec::new(), findings: Vec::new() };
    for (entry, plan) in outcome.plans.iter().zip(1..) {
        let verdict = instance.evaluate(&entry.plan);
        let misstated =
            instance.objectives().names().zip(&verdict.objectives).filter_map(|(name, &value)| {
                let stated = *entry.objectives.get(name)?;
                let gap = (stated - value).abs();
                // Enough decimals to show the difference.
                let shown = |number| format::fixed(number, format::decimals(gap).min(6));
                (gap > TOLERANCE * value.abs().max(1.0))
                    .then(|| say::misstated(name, shown(value), shown(stated)))
            });
        audit
            .findings
            .extend(verdict.broken.iter().cloned().chain(misstated).map(|fault| Finding { plan, fault }));
        audit.verdicts.push(verdict);
    }
    Ok(audit)
}
