//! A front, with what it was made from.

use super::Loaded;
use freightfront::decision::Front;
use freightfront::{Outcome, Plan, Settings};
use std::sync::Arc;

#[derive(Clone)]
pub struct Results {
    pub loaded: Loaded,
    pub settings: Settings,
    pub front: Arc<Front>,
    pub plans: Plans,
}

#[derive(Clone)]
pub enum Plans {
    /// While a run is under way, only the plan in focus is sent.
    Live(Option<Plan>),
    All(Arc<Outcome>),
}

impl Results {
    pub fn complete(loaded: Loaded, settings: Settings, outcome: Outcome) -> Self {
        Results {
            front: Arc::new(Front::new(&loaded.instance, &outcome)),
            loaded,
            settings,
            plans: Plans::All(Arc::new(outcome)),
        }
    }

    pub fn outcome(&self) -> Option<&Arc<Outcome>> {
        if let Plans::All(outcome) = &self.plans { Some(outcome) } else { None }
    }

    pub fn plan(&self, index: usize) -> Option<&Plan> {
        match &self.plans {
            Plans::Live(focus) => focus.as_ref(),
            Plans::All(outcome) => outcome.plans.get(index).map(|entry| &entry.plan),
        }
    }
}
