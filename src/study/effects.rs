//! The report of a tuning: each factor's main effect, and its best level.

use super::Report;
use super::design::setting;
use super::measures::{Indicator, Measures, better};
use super::results::{Group, Results};
use super::standing::Standing;
use super::statistics::{mean, median};
use super::tune::{Factor, LEVELS, ROWS, level};
use crate::cells;
use crate::charts::{Axis, Cell, Chart, Heading, Ink, Key, Mark, Panel, Shape, Sheet, Swatch};
use crate::text::{Text, common, study as say};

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
            Axis::new(better(say::MEAN_HV, true)).range(low - margin, high + margin),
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
            setting(&self.factor.name).map_or("effect", |setting| setting.name),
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
