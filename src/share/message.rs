//! What a sender says of a plan, and where the plan stood on their front.

use serde::{Deserialize, Serialize};

/// The sender's own words. They are only ever shown as text.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Message {
    #[serde(skip_serializing_if = "String::is_empty")]
    pub title: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub note: String,
}

impl Message {
    /// The most characters that a link keeps.
    pub const TITLE: usize = 120;
    pub const NOTE: usize = 2_000;

    pub fn is_empty(&self) -> bool {
        self.title.is_empty() && self.note.is_empty()
    }

    pub fn trimmed(&self) -> Self {
        let cut = |words: &str, most| words.trim().chars().take(most).collect();
        Message { title: cut(&self.title, Message::TITLE), note: cut(&self.note, Message::NOTE) }
    }
}

/// So that the reader is told why a plan was chosen before their own run has found the front again.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Standing {
    /// From 1, under the sender's priorities.
    pub rank: u32,
    pub plans: u32,
    /// Those applied, in the order of the objectives.
    pub weights: Vec<f64>,
}

impl Standing {
    pub fn of(decision: &crate::decision::Decision, plan: usize) -> Self {
        Standing {
            rank: decision.ranking.ranks[plan] as u32,
            plans: decision.front.points.len() as u32,
            weights: decision.weights.iter().map(|weight| (1e3 * weight).round() / 1e3).collect(),
        }
    }
}
