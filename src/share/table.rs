//! A decision table in a link.

use super::envelope;
use crate::ranking::{Alternatives, Method};
use crate::text::{Text, share as say};
use serde::{Deserialize, Serialize};

const TAG: &str = "t";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SharedTable {
    pub table: Alternatives,
    #[serde(default)]
    pub method: Method,
}

impl SharedTable {
    pub fn to_fragment(&self) -> String {
        envelope::seal(TAG, self)
    }

    /// Whether the text claims to be one, sound or not.
    pub fn is_fragment(text: &str) -> bool {
        text.starts_with(TAG)
    }

    pub fn from_fragment(fragment: &str) -> Result<Self, Text> {
        Some(envelope::open::<Self>(TAG, fragment)?)
            .filter(|shared| shared.table.is_sound())
            .ok_or(say::BROKEN_LINK)
    }
}
