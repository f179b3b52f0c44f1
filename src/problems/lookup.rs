//! Finds what a saved plan names.

use crate::text::{Text, common};
use std::collections::BTreeMap;

/// The ids of one table.
pub(crate) struct Lookup<'a> {
    table: &'static str,
    indices: BTreeMap<&'a str, usize>,
}

impl<'a> Lookup<'a> {
    pub fn new(table: &'static str, ids: impl IntoIterator<Item = &'a String>) -> Self {
        Lookup { table, indices: ids.into_iter().map(String::as_str).zip(0..).collect() }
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
