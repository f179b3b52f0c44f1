//! A user's own decision table, ranked: its sentences, charts and sheets.

mod robustness;

pub use robustness::Robustness;

use crate::cells;
use crate::charts::{Axis, Cell, Chart, Heading, Panel, Sheet};
use crate::ranking::{Alternatives, Criteria, Direction, Method, Ranking};
use crate::text::{Text, decision, format, table as say};
use serde::Serialize;
use std::collections::BTreeMap;

/// Bars beyond these are left to the table.
const BARS: usize = 15;

#[derive(Clone, Debug, PartialEq)]
pub struct RankedTable {
    pub table: Alternatives,
    pub method: Method,
    /// Those in use. They sum to 1.
    pub weights: Vec<f64>,
    pub ranking: Ranking,
    pub criteria: Criteria,
}

#[derive(Serialize)]
struct File<'a> {
    weights: BTreeMap<&'a str, f64>,
    directions: BTreeMap<&'a str, Direction>,
    rows: Vec<FileRow<'a>>,
}

#[derive(Serialize)]
struct FileRow<'a> {
    id: &'a str,
    closeness: f64,
    rank: usize,
}

impl RankedTable {
    /// The table must be sound.
    pub fn new(table: Alternatives, method: Method) -> Self {
        let (weights, ranking) = table.rank(method);
        RankedTable { criteria: table.criteria(), table, method, weights, ranking }
    }

    /// What `rank --json` prints.
    pub fn json(&self) -> String {
        let (mut weights, mut directions) = (BTreeMap::new(), BTreeMap::new());
        for (column, &weight) in self.table.columns.iter().zip(&self.weights) {
            weights.insert(column.name.as_str(), weight);
            directions.insert(column.name.as_str(), column.direction);
        }
        let row = |index: usize| FileRow {
            id: &self.table.ids[index],
            closeness: self.ranking.closeness[index],
            rank: self.ranking.ranks[index],
        };
        let file = File { weights, directions, rows: (0..self.table.ids.len()).map(row).collect() };
        serde_json::to_string_pretty(&file).expect("it holds only text, numbers, lists and maps") + "\n"
    }

    fn name(&self, alternative: usize) -> Text {
        Text::of(&self.table.ids[alternative])
    }

    fn titles(&self) -> impl Iterator<Item = Text> {
        self.table.columns.iter().map(|column| Text::of(&column.name))
    }

    fn score_title(&self) -> Text {
        if self.method == Method::WeightedSum { decision::WEIGHTED_SUM } else { decision::CLOSENESS }
    }

    /// Who comes first, and why.
    pub fn verdict(&self) -> Text {
        let Ranking { order, ranks, closeness, .. } = &self.ranking;
        let leaders: Vec<usize> = order.iter().copied().take_while(|&row| ranks[row] == 1).collect();
        let score = |row: usize| format::fixed(closeness[row], 3);
        let [first] = leaders[..] else {
            return say::tied(Text::list(leaders.iter().map(|&row| self.name(row))));
        };
        let Some(&second) = order.get(1) else { return say::ALONE };
        let gain = |criterion: usize| {
            let [own, other] = [first, second].map(|row| self.criteria.scaled[row][criterion]);
            self.weights[criterion] * (own - other)
        };
        let decisive = (0..self.weights.len()).max_by(|&a, &b| gain(a).total_cmp(&gain(b))).unwrap_or(0);
        let [own, other] = [first, second].map(|row| self.table.rows[row][decisive]);
        Text::sentences([
            say::first(self.name(first), score(first), self.name(second), score(second)),
            say::decided_by(&self.table.columns[decisive].name, own, other),
        ])
    }

    pub fn ranks(&self) -> Panel {
        let Ranking { order, ranks, closeness, .. } = &self.ranking;
        let bar = |&row: &usize| (self.name(row), closeness[row], Text::of(format::fixed(closeness[row], 3)));
        let chart =
            Chart::bars(Axis::new(self.score_title()).range(0.0, 1.1), order.iter().take(BARS).map(bar));
        let rows = order.iter().map(|&row| cells![ranks[row], self.name(row), closeness[row]]);
        let headings = [decision::RANK, decision::ALTERNATIVE, self.score_title()].map(Heading::new);
        Panel::chart("ranking", say::RANKING, chart, Sheet::new(headings, rows))
    }

    pub(crate) fn weight_title(&self) -> Text {
        if self.table.weights.is_some() { decision::OWN_WEIGHT } else { decision::ENTROPY_WEIGHT }
    }

    pub fn weighting(&self) -> Panel {
        let title = self.weight_title();
        let bars = self
            .titles()
            .zip(&self.weights)
            .map(|(name, &weight)| (name, weight, Text::of(format::percent(weight))));
        let longest = self.weights.iter().copied().fold(0.01, f64::max);
        let chart = Chart::bars(Axis::new(title.clone()).percent().range(0.0, 1.2 * longest), bars);
        let rows = self.table.columns.iter().enumerate().map(|(at, column)| {
            cells![
                Text::of(&column.name),
                column.direction.describe(),
                self.criteria.entropies[at],
                self.weights[at]
            ]
        });
        let mut headings =
            [decision::CRITERION, decision::DIRECTION, decision::ENTROPY, title].map(Heading::new);
        headings[2..].iter_mut().for_each(|heading| heading.decimals = Some(3));
        Panel::chart("weights", decision::WEIGHTS, chart, Sheet::new(headings, rows))
    }

    /// Each step from the raw values to the ranks, with its formula.
    pub fn working(&self) -> Vec<(Panel, Text)> {
        let step = |key, title, titles: Vec<Text>, rows: &[Vec<f64>]| {
            let row = |(index, values): (usize, &Vec<f64>)| {
                [Cell::from(self.name(index))]
                    .into_iter()
                    .chain(values.iter().map(|&value| value.into()))
                    .collect()
            };
            let headings = [decision::ALTERNATIVE].into_iter().chain(titles).map(Heading::new);
            Panel::table(key, title, Sheet::new(headings, rows.iter().enumerate().map(row)))
        };
        let matrix = |key, title, rows: &[Vec<f64>]| step(key, title, self.titles().collect(), rows);
        let has_targets =
            self.table.columns.iter().any(|column| matches!(column.direction, Direction::Within(..)));
        let mut steps = vec![(matrix("values", say::VALUES, &self.table.rows), say::VALUES_HOW)];
        steps.extend(
            has_targets.then(|| (matrix("nearness", say::NEARNESS, &self.table.scores()), say::NEARNESS_HOW)),
        );
        steps.push((matrix("scaled", say::SCALED, &self.criteria.scaled), say::SCALED_HOW));
        let how = match self.method {
            Method::MinMax => say::MIN_MAX_HOW,
            Method::WeightedSum => say::WEIGHTED_SUM_HOW,
            Method::Classic => {
                steps.push((matrix("weighted", say::WEIGHTED, &self.normalised()), say::WEIGHTED_HOW));
                say::CLASSIC_HOW
            }
        };
        let Ranking { to_ideal, to_anti_ideal, closeness, ranks, .. } = &self.ranking;
        let row = |at: usize| vec![to_ideal[at], to_anti_ideal[at], closeness[at], ranks[at] as f64];
        let titles = vec![Text::of("D⁺"), Text::of("D⁻"), self.score_title(), decision::RANK];
        steps.push((
            step("distances", say::DISTANCES, titles, &Vec::from_iter((0..ranks.len()).map(row))),
            how,
        ));
        steps
    }

    /// The classic method's matrix: each column over its Euclidean norm, times its weight.
    pub(crate) fn normalised(&self) -> Vec<Vec<f64>> {
        let mut rows = self.table.scores();
        for (at, weight) in self.weights.iter().enumerate() {
            let norm = rows.iter().map(|row| row[at]).fold(0.0, libm::hypot).max(f64::MIN_POSITIVE);
            rows.iter_mut().for_each(|row| row[at] = weight * (row[at] / norm));
        }
        rows
    }

    /// For a workbook.
    pub fn sheets(&self) -> Vec<(Text, Sheet)> {
        let working = self.working().into_iter().map(|(panel, _)| panel);
        let panels =
            [self.ranks(), self.weighting()].into_iter().chain(working).chain(self.robustness().panels);
        panels.map(|panel| (panel.title, panel.sheet)).collect()
    }
}
