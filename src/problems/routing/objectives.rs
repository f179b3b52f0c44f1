//! The five things that a plan can be judged on, and which of them a scenario chooses.

use super::words as say;
use crate::scenario::Tables;
use crate::scenario::schema::{Objective, listed};
use crate::text::{Text, common};

/// The parameter that chooses them.
pub(super) const PARAMETER: &str = "objectives";
pub(super) const CHOICES: &[(&str, Text)] = &[
    ("cost", common::COST),
    ("longest", say::LONGEST),
    ("vehicles", say::VEHICLES),
    ("lateness", say::LATENESS),
    ("unserved", say::UNSERVED),
];

/// In the order of `CHOICES`. All are minimised.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Goal {
    Cost,
    Longest,
    Vehicles,
    Lateness,
    Unserved,
}

impl Goal {
    const ALL: [Goal; 5] = [Goal::Cost, Goal::Longest, Goal::Vehicles, Goal::Lateness, Goal::Unserved];

    pub const fn name(self) -> &'static str {
        CHOICES[self as usize].0
    }

    pub const fn objective(self) -> Objective {
        match self {
            Goal::Cost => Objective::min(self.name(), common::COST, common::UNIT_MONEY),
            Goal::Longest => Objective::min(self.name(), say::LONGEST, common::UNIT_HOURS),
            Goal::Vehicles => Objective::min(self.name(), say::VEHICLES, Text::EMPTY),
            Goal::Lateness => Objective::min(self.name(), say::LATENESS, common::UNIT_HOURS),
            Goal::Unserved => Objective::min(self.name(), say::UNSERVED, Text::EMPTY),
        }
    }

    /// Cost, then the others as they are listed. `None` unless the list is cost and one or two others.
    pub fn parse(list: &str) -> Option<Vec<Goal>> {
        let named = listed(list).map(|name| Goal::ALL.into_iter().find(|goal| goal.name() == name));
        let mut goals: Vec<Goal> = named.collect::<Option<_>>()?;
        let cost = goals.iter().position(|&goal| goal == Goal::Cost)?;
        goals[..=cost].rotate_right(1);
        let distinct = (1..goals.len()).all(|at| !goals[..at].contains(&goals[at]));
        (distinct && (2..=3).contains(&goals.len())).then_some(goals)
    }

    /// The scenario's choice, or the default if that is at fault.
    pub fn chosen(tables: Tables) -> Vec<Goal> {
        tables.parameter(PARAMETER).and_then(Goal::parse).unwrap_or_else(|| vec![Goal::Cost, Goal::Longest])
    }

    /// The parameter's value with this goal added. Of three, it replaces one that lifts no rule if it can.
    pub fn added_to(self, goals: &[Goal]) -> String {
        let mut goals: Vec<Goal> = goals.iter().copied().filter(|&goal| goal != self).collect();
        if goals.len() == 3 {
            let plain = goals.iter().rposition(|goal| matches!(goal, Goal::Longest | Goal::Vehicles));
            goals.remove(plain.unwrap_or(2));
        }
        goals.iter().chain([&self]).map(|goal| goal.name()).collect::<Vec<_>>().join(";")
    }
}

/// A plan's value on every goal, chosen or not.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Values {
    pub cost: f64,
    pub longest: f64,
    pub vehicles: f64,
    pub lateness: f64,
    pub unserved: f64,
}

impl std::ops::Index<Goal> for Values {
    type Output = f64;

    #[inline]
    fn index(&self, goal: Goal) -> &f64 {
        [&self.cost, &self.longest, &self.vehicles, &self.lateness, &self.unserved][goal as usize]
    }
}

impl std::ops::IndexMut<Goal> for Values {
    fn index_mut(&mut self, goal: Goal) -> &mut f64 {
        match goal {
            Goal::Cost => &mut self.cost,
            Goal::Longest => &mut self.longest,
            Goal::Vehicles => &mut self.vehicles,
            Goal::Lateness => &mut self.lateness,
            Goal::Unserved => &mut self.unserved,
        }
    }
}
