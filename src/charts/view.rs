//! How a plan is shown. The page, the report and the exports all read this.

use super::{Axis, Chart, Heading, Map, Sheet, Subject};
use crate::cells;
use crate::scenario::schema::{amount, heading};
use crate::text::{Text, common, format};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct PlanView {
    /// Headline figures other than the objectives. Every plan of a problem has the same ones, in one order.
    pub facts: Vec<Fact>,
    /// What a reader should know of this plan, in sentences.
    pub notes: Vec<Text>,
    /// The first is the plan at a glance, and its sheet is the plan in full.
    pub panels: Vec<Panel>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Fact {
    pub title: Text,
    pub value: f64,
    pub unit: Text,
}

impl Fact {
    pub(crate) fn new(title: Text, value: f64, unit: Text) -> Self {
        Fact { title, value, unit: Text::of(unit) }
    }

    pub fn amount(&self) -> Text {
        amount(self.value, &self.unit)
    }
}

/// A picture, and a table that says the same.
#[derive(Clone, Debug, PartialEq)]
pub struct Panel {
    /// Names its files, and keeps it open as the selection moves.
    pub key: &'static str,
    pub title: Text,
    pub picture: Option<Picture>,
    pub sheet: Sheet,
    /// What each row of the sheet is about, if they are about routes or stops.
    pub subjects: Vec<Subject>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Picture {
    Map(Map),
    Chart(Chart),
}

impl Picture {
    pub fn chart(&self) -> Chart {
        match self {
            Picture::Map(map) => map.chart(),
            Picture::Chart(chart) => chart.clone(),
        }
    }
}

impl Panel {
    pub fn map(key: &'static str, title: Text, map: Map, sheet: Sheet) -> Self {
        Panel { key, title, picture: Some(Picture::Map(map)), sheet, subjects: Vec::new() }
    }

    pub fn chart(key: &'static str, title: Text, chart: Chart, sheet: Sheet) -> Self {
        Panel { key, title, picture: Some(Picture::Chart(chart)), sheet, subjects: Vec::new() }
    }

    pub fn table(key: &'static str, title: Text, sheet: Sheet) -> Self {
        Panel { key, title, picture: None, sheet, subjects: Vec::new() }
    }

    pub(crate) fn with_rows_about(self, subjects: impl IntoIterator<Item = Subject>) -> Self {
        Panel { subjects: subjects.into_iter().collect(), ..self }
    }

    pub(crate) fn cost_parts(parts: &[(Text, f64)]) -> Self {
        let total: f64 = parts.iter().map(|(_, cost)| cost).sum();
        let axis = Axis::new(heading(&common::COST, &common::UNIT_MONEY));
        let decimals = format::column_decimals(parts.iter().map(|&(_, cost)| cost));
        let bar =
            |(name, cost): &(Text, f64)| (name.clone(), *cost, Text::of(format::fixed(*cost, decimals)));
        let chart = Chart::bars(axis, parts.iter().map(bar));
        let headings = [
            Heading::new(common::PART),
            Heading::unit(common::COST, common::UNIT_MONEY),
            Heading::percent(common::SHARE),
        ];
        let rows = parts.iter().map(|(name, cost)| cells![name, *cost, cost / total]);
        Panel::chart("cost-parts", common::COST_PARTS, chart, Sheet::new(headings, rows))
    }
}

impl PlanView {
    /// The first map among the panels.
    pub fn map(&self) -> Option<&Map> {
        self.panels.iter().find_map(|panel| match &panel.picture {
            Some(Picture::Map(map)) => Some(map),
            _ => None,
        })
    }
}
