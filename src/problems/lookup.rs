//! Finds what a saved plan names.

use crate::text::{Text, common};
use std::collections::BTreeMap;

/// Each id's place; of equal ones, the last. `collect` would compile a sort for each caller.
pub(super) fn numbered<'a>(ids: &mut dyn Iterator<Item = &'a str>) -> BTreeMap<&'a str, usize> {
    let mut indices = BTreeMap::new();
    indices.extend(ids.zip(0..));
    indices
}

/// The ids of one table.
pub(crate) struct Lookup<'a> {
    table: &'static str,
    indices: BTreeMap<&'a str, usize>,
}

impl<'a> Lookup<'a> {
    pub fn new(table: &'static str, ids: impl IntoIterator<Item = &'a String>) -> Self {
        Lookup { table, indices: numbered(&mut ids.into_iter().map(String::as_str)) }
    }

    /// The id's index. An unknown id is added, once, to the broken rules.
    pub fn find(&self, id: &str, broken: &mut Vec<Text>) -> Option<usize> {
        let found = self.indices.get(id).copied();
        if found.is_none() {
            let fault = common::unknown_id(self.table, id);
            if !broken.contains(&fault) {
                broken.push(fault);
            }
        }
        found
    }
}
