//! Tuning by Taguchi's L16 orthogonal array: 16 settings in which any two factors meet once at every
//! pair of levels.

use super::Report;
use super::design::knob;
use super::measures::{Indicator, Measures, Standing};
use super::ranges::first_repeat;
use super::results::{Group, Results};
use super::statistics::{mean, median};
use crate::cells;
use crate::charts::{Axis, Cell, Chart, Heading, Ink, Key, Mark, Panel, Shape, Sheet, Swatch};
use crate::run::{Algorithm, Settings};
use crate::text::{Text, common, study as say};
use serde::{Deserialize, Serialize};

pub(super) const ROWS: usize = 16;
const LEVELS: usize = 4;
const COLUMNS: usize = 5;

/// An algorithm setting and its four levels.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Factor {
    pub name: String,
    pub levels: [f64; LEVELS],
}

impl Factor {
    /// The production paper's factors, or those of them that the algorithm has.
    pub fn defaults(algorithm: Algorithm) -> Vec<Factor> {
        let published = [
            ("crossover", [0.5, 0.6, 0.7, 0.8]),
            ("mutation", [0.1, 0.2, 0.3, 0.4]),
            ("neighbourhood_moves", [2.0, 4.0, 6.0, 8.0]),
            ("score_reset", [0.5, 0.6, 0.7, 0.8]),
        ];
        let knobs = Settings::of(algorithm, 1).knobs();
        let held = published.into_iter().filter(|(name, _)| knobs.iter().any(|knob| knob.name == *name));
        held.map(|(name, levels)| Factor { name: name.into(), levels }).collect()
    }

    /// From four levels, typed as a sweep's values are.
    pub fn parse(name: &str, levels: &str) -> Result<Factor, Text> {
        let numbers: Option<Vec<f64>> =
            super::ranges::values(levels)?.iter().map(|level| level.parse().ok()).collect();
        let levels =
            numbers.and_then(|numbers| numbers.try_into().ok()).ok_or_else(|| say::four_levels(name))?;
        Ok(Factor { name: name.into(), levels })
    }

    pub fn title(&self) -> Text {
        knob(&self.name).map_or(Text::of(&self.name), |knob| knob.title.clone())
    }
}

/// The array's entry. Its columns are a, b, a + b, 2a + b and 3a + b in the field of four elements.
fn level(row: usize, column: usize) -> usize {
    const TIMES: [[usize; LEVELS]; LEVELS] = [[0, 0, 0, 0], [0, 1, 2, 3], [0, 2, 3, 1], [0, 3, 1, 2]];
    let (a, b) = (row / LEVELS, row % LEVELS);
    if column == 0 { a } else { TIMES[(column - 1) % LEVELS][a] ^ b }
}

pub(super) fn settings(factors: &[Factor], row: usize, shared: &Settings) -> Settings {
    let mut settings = shared.clone();
    for (column, factor) in factors.iter().enumerate() {
        settings.set(&factor.name, Some(factor.levels[level(row, column)]));
    }
    settings
}

pub(super) fn check(factors: &[Factor], shared: &Settings) -> Result<(), Text> {
    if !(2..=COLUMNS).contains(&factors.len()) {
        return Err(say::factor_count(COLUMNS));
    }
    if let Some(twice) = first_repeat(&factors.iter().map(|factor| &factor.name).collect::<Vec<_>>()) {
        return Err(say::given_twice(twice));
    }
    for Factor { name, levels } in factors {
        let Some(knob) = shared.knobs().iter().find(|knob| knob.name == name) else {
            return Err(say::unknown_variable(name, Text::list(shared.knobs().iter().map(|knob| knob.name))));
        };
        if first_repeat(levels).is_some() {
            return Err(say::four_levels(name));
        }
        let checked = levels.iter().try_for_each(|level| knob.value.check(&level.to_string()));
        checked.map_err(|fault| common::labelled(name, fault))?;
    }
    Ok(())
}

/// One factor's runs, pooled by level.
pub(super) struct Effect<'a> {
    pub factor: &'a Factor,
    pub standing: Standing,
    means: Vec<Option<f64>>,
}

impl<'a> Effect<'a> {
    pub fn all(factors: &'a [Factor], measures: &Measures, indicator: Indicator) -> Vec<Self> {
        let by_row = measures.samples(indicator);
        let effect = |(column, factor)| {
            let rows = |wanted| (0..ROWS).filter(move |&row| level(row, column) == wanted);
            let pooled = |wanted| rows(wanted).flat_map(|row| &by_row[row]).copied().collect();
            // A mean of row means stays balanced when some rows have more runs than others.
            let balanced =
                |wanted| mean(&rows(wanted).map(|row| mean(&by_row[row])).collect::<Option<Vec<f64>>>()?);
            let standing = Standing::new((0..LEVELS).map(pooled).collect(), indicator.is_maximised());
            Effect { factor, standing, means: (0..LEVELS).map(balanced).collect() }
        };
        factors.iter().enumerate().map(effect).collect()
    }

    /// The level with the highest mean, once every row has run.
    pub fn best(&self) -> Option<usize> {
        let means: Vec<f64> = self.means.iter().copied().collect::<Option<_>>()?;
        (0..LEVELS).reduce(|best, next| if means[next] > means[best] { next } else { best })
    }

    pub fn finding(&self) -> Option<Text> {
        let (best, levels) = (self.best()?, &self.factor.levels);
        let beaten: Vec<f64> = (0..LEVELS)
            .filter(|&other| self.standing.beats(best, other))
            .map(|other| levels[other])
            .collect();
        let weight =
            if beaten.is_empty() { say::MAY_BE_CHANCE } else { say::better_than(Text::list(beaten)) };
        Some(Text::sentences([say::best_level(self.factor.title(), levels[best]), weight]))
    }

    fn panel(&self, [low, high]: [f64; 2]) -> Panel {
        let (title, levels) = (self.factor.title(), self.factor.levels.map(Text::of));
        let margin = (0.15 * (high - low)).max(1e-6);
        let mut chart = Chart::with_axes(
            Axis { title: title.clone(), ..Axis::categories(levels.clone()) },
            Axis::new(super::measures::better(say::MEAN_HV, true)).range(low - margin, high + margin),
        );
        let points = self.means.iter().enumerate().filter_map(|(level, mean)| Some([level as f64, (*mean)?]));
        chart.marks.push(Mark::line(points.clone(), Ink::Series(0)).size(2.0));
        for point in points {
            let dot = match self.best() {
                Some(best) if best as f64 == point[0] => Mark::dot(point, Shape::Star, Ink::Accent).size(7.0),
                _ => Mark::dot(point, Shape::Circle, Ink::Series(0)),
            };
            chart.marks.push(dot.tip(common::labelled(say::MEAN_HV, point[1])));
        }
        chart.legend.push(Key::new(Swatch::Dot(Shape::Star), Ink::Accent, say::BEST));
        let rows = self.factor.levels.iter().zip(&self.means).map(|(&level, &mean)| cells![level, mean]);
        let sheet = Sheet::new([title.clone(), say::MEAN_HV].map(Heading::new), rows);
        Panel::chart(
            knob(&self.factor.name).map_or("effect", |knob| knob.name),
            say::main_effect(title),
            chart,
            sheet,
        )
    }
}

pub(super) fn report(results: &Results, factors: &[Factor]) -> Report {
    let (measures, shared) = (Measures::new(results), &results.study.settings);
    let effects = Effect::all(factors, &measures, Indicator::Hypervolume);
    let means = || effects.iter().flat_map(|effect| effect.means.iter().flatten().copied());
    // One scale for every plot, so that the steepest is the factor that matters most.
    let scale = [means().reduce(f64::min), means().reduce(f64::max)].map(Option::unwrap_or_default);
    let tuned = effects.iter().try_fold(shared.clone(), |mut settings, effect| {
        settings.set(&effect.factor.name, Some(effect.factor.levels[effect.best()?]));
        Some(settings)
    });
    let levels_of = |row: usize| -> Vec<Cell> {
        factors.iter().enumerate().map(|(column, factor)| factor.levels[level(row, column)].into()).collect()
    };
    let names: Vec<&str> = factors.iter().map(|factor| factor.name.as_str()).collect();
    Report {
        findings: effects.iter().filter_map(Effect::finding).collect(),
        tables: vec![
            effects_table(factors, &measures),
            design_table(results, factors, &measures, &levels_of),
            measures.normalisation(results),
        ],
        figures: effects.iter().map(|effect| effect.panel(scale)).collect(),
        method: vec![say::TUNE_METHOD, say::TEST_METHOD, measures.method()],
        runs: measures.runs(results, &names, &levels_of),
        tuned,
        ..Report::default()
    }
}

fn effects_table(factors: &[Factor], measures: &Measures) -> Panel {
    let effects = Indicator::ALL.map(|indicator| Effect::all(factors, measures, indicator));
    let headings = [say::FACTOR, say::LEVEL].into_iter().chain(Indicator::ALL.map(Indicator::short));
    let mut sheet = Sheet::new(headings.map(Heading::new), []);
    for (column, factor) in factors.iter().enumerate() {
        for (level, value) in factor.levels.iter().enumerate() {
            let mark = if effects[0][column].best() == Some(level) { " ★" } else { "" };
            let mut row = cells![factor.title(), Text::of(format!("{value}{mark}"))];
            row.extend(effects.iter().map(|effects| Cell::from(effects[column].means[level])));
            sheet.rows.push(row);
        }
    }
    Panel::table("summary", say::MAIN_EFFECTS, sheet)
}

fn design_table(
    results: &Results,
    factors: &[Factor],
    measures: &Measures,
    levels_of: &dyn Fn(usize) -> Vec<Cell>,
) -> Panel {
    let headings = factors.iter().map(Factor::title).chain([say::RUNS, say::MEAN_HV, say::EVALUATIONS]);
    let hypervolumes = measures.samples(Indicator::Hypervolume);
    let row = |(row, group): (usize, &Group)| {
        let evaluations = median(&group.evaluations()).map(f64::round);
        [levels_of(row), cells![group.runs.len(), mean(&hypervolumes[row]), evaluations]].concat()
    };
    let sheet = Sheet::new(headings.map(Heading::new), results.groups.iter().enumerate().map(row));
    Panel::table("design", say::DESIGN, sheet)
}
