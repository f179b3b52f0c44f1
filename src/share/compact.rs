//! A shared scenario in few bytes: defaults left out, an example by its name, tables by columns.

use super::{Message, Shared, Standing};
use crate::problems::{Kind, Plan, Scenario};
use crate::ranking::Preferences;
use crate::run::Settings;
use crate::scenario::{Table, limits};
use crate::text::{Text, share as say};
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub(super) struct Compact {
    /// A built-in scenario to start from, or a problem to start empty.
    base: String,
    /// Tables that are new or differ from the base's.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    tables: Vec<Columns>,
    /// Tables of the base that are gone.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    without: Vec<String>,
    run: Settings,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    preferences: Option<Preferences>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    front: Option<u32>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    selected: Option<Plan>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    standing: Option<Standing>,
    #[serde(default, skip_serializing_if = "Message::is_empty")]
    message: Message,
}

/// A table's name, then each column with its heading first. Like cells lie together, and so deflate well.
#[derive(PartialEq, Serialize, Deserialize)]
struct Columns(String, Vec<Vec<String>>);

impl Columns {
    fn of(table: &Table) -> Self {
        let column = |(index, heading): (usize, &String)| {
            [heading.as_str()]
                .into_iter()
                .chain(table.rows.iter().map(|row| row.get(index)))
                .map(String::from)
                .collect()
        };
        Columns(table.name.clone(), table.columns.iter().enumerate().map(column).collect())
    }

    fn table(self) -> Result<Table, Text> {
        let length = self.1.first().map_or(1, Vec::len);
        if !(1..=limits::PAIR_ROWS + 1).contains(&length)
            || self.1.iter().any(|column| column.len() != length)
        {
            return Err(say::BROKEN_LINK);
        }
        let mut columns: Vec<_> = self.1.into_iter().map(Vec::into_iter).collect();
        let mut table = Table::new(&self.0, columns.iter_mut().filter_map(Iterator::next));
        (1..length).for_each(|_| table.push(columns.iter_mut().filter_map(Iterator::next)));
        Ok(table)
    }
}

impl Compact {
    pub fn of(shared: &Shared) -> Self {
        let scenario = &shared.scenario;
        let changes = |base: &Scenario| -> Vec<Columns> {
            let changed = |own: &Columns| base.table(&own.0).is_none_or(|theirs| Columns::of(theirs) != *own);
            scenario.tables.iter().map(Columns::of).filter(changed).collect()
        };
        let example = scenario.problem.example().map(|example| (example.name, example.scenario()));
        let (name, base) = example
            .filter(|(_, base)| changes(base).len() < scenario.tables.len())
            .unwrap_or_else(|| (scenario.problem.name(), Scenario::new(scenario.problem)));
        Compact {
            base: name.into(),
            tables: changes(&base),
            without: base
                .tables
                .into_iter()
                .map(|table| table.name)
                .filter(|name| scenario.table(name).is_none())
                .collect(),
            run: shared.settings.clone(),
            preferences: Some(shared.preferences.clone()).filter(|preferences| !preferences.is_default()),
            front: shared.front,
            selected: shared.selected.clone(),
            standing: shared.standing.clone(),
            message: shared.message.trimmed(),
        }
    }

    pub fn expand(self) -> Result<Shared, Text> {
        const MOST_TABLES: usize = 100;
        let base = Scenario::built_in(&self.base).or_else(|| Kind::from_name(&self.base).map(Scenario::new));
        let mut scenario =
            base.ok_or_else(|| say::unknown_base(self.base.chars().take(40).collect::<String>()))?;
        if self.tables.len() > MOST_TABLES {
            return Err(say::BROKEN_LINK);
        }
        scenario.tables.retain(|table| !self.without.contains(&table.name));
        for columns in self.tables {
            scenario.put(columns.table()?);
        }
        let preferences = self.preferences.unwrap_or_default();
        Ok(Shared {
            scenario,
            settings: self.run,
            preferences,
            front: self.front,
            selected: self.selected,
            standing: self.standing,
            message: self.message.trimmed(),
        })
    }
}
