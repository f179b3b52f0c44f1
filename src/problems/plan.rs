//! A plan of any problem, and the verdict on it.

use crate::text::{Text, common};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

/// A plan as a result file holds it. Its problem's model gives it meaning.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Plan(Box<RawValue>);

impl Plan {
    /// Takes any JSON; [`Instance::evaluate`](crate::Instance::evaluate) says whether it is a plan.
    pub fn from_json(json: String) -> Result<Self, Text> {
        RawValue::from_string(json).map(Plan).map_err(|fault| common::unreadable_plan(fault.to_string()))
    }

    /// The plan as it stands in a result file.
    pub fn as_json(&self) -> &str {
        self.0.get()
    }

    pub(crate) fn of(typed: &impl Serialize) -> Self {
        Plan(serde_json::value::to_raw_value(typed).expect("plans hold only text, numbers, lists and maps"))
    }

    pub(crate) fn typed<T: DeserializeOwned>(&self) -> Result<T, Text> {
        serde_json::from_str(self.as_json()).map_err(|fault| common::unreadable_plan(fault.to_string()))
    }
}

impl PartialEq for Plan {
    fn eq(&self, other: &Self) -> bool {
        self.as_json() == other.as_json()
    }
}

/// What a plan achieves, and whether it is allowed.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Evaluation {
    /// In declared order and natural sign. Empty if the plan could not be read at all.
    pub objectives: Vec<f64>,
    /// A sentence for each rule that the plan breaks.
    pub broken: Vec<Text>,
}
