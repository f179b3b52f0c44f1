//! Which arms' fronts really differ. A larger front scores better for its size alone, so a difference counts only if
//! it also shows at equal size.

use super::Reporting;
use super::measures::{Indicator, Measures};
use super::results::{Group, Results};
use super::standing::Standing;
use super::statistics::{Quartiles, median, runs_needed};
use crate::cells;
use crate::charts::{Cell, Heading, Panel, Sheet};
use crate::engine::sorting::non_dominated;
use crate::engine::{Point, Rng, thinning};
use crate::text::{Text, common, format, study as say};
use std::cell::LazyCell;

/// Medians further apart than this ratio are not equal, as budgets or as sizes.
const EQUAL: f64 = 1.1;
/// No front is cut below this: finding more than a handful of plans is a merit.
const SMALLEST_CUT: f64 = 10.0;

pub(super) struct Assessment {
    /// Those that are shown.
    pub measures: Measures,
    pub standings: Vec<(Indicator, Standing)>,
    /// The least median size of a front, if sizes differ.
    cut: Option<usize>,
    is_shown_cut: bool,
    /// Differences between the whole fronts that do not hold at equal size: the indicator, the winner and the loser.
    from_size: Vec<(Indicator, [usize; 2])>,
}

impl Assessment {
    pub fn new(results: &Results, Reporting { equal_size, .. }: Reporting) -> Self {
        let measures = Measures::new(results);
        let standings = Vec::from(Indicator::ALL.map(|indicator| (indicator, measures.standing(indicator))));
        let mut assessment =
            Assessment { measures, standings, cut: None, is_shown_cut: false, from_size: Vec::new() };
        let sizes: Vec<f64> = results
            .groups
            .iter()
            .map(|group| median(&group.sizes()).unwrap_or(0.0).max(SMALLEST_CUT).ceil())
            .collect();
        let has_runs = |&(arm, _): &(usize, &f64)| !results.groups[arm].runs.is_empty();
        let spread =
            Quartiles::of(&Vec::from_iter(sizes.iter().enumerate().filter(has_runs).map(|(_, &size)| size)));
        // A preset repeats its paper's own test.
        let is_wanted = equal_size || results.study.preset.is_none();
        let Some(Quartiles { least, .. }) =
            spread.filter(|spread| is_wanted && spread.most > EQUAL * spread.least)
        else {
            return assessment;
        };
        for (loser, &size) in sizes.iter().enumerate() {
            assessment.retest(results, loser, size as usize, &|winner| sizes[winner] > EQUAL * size);
        }
        (assessment.cut, assessment.is_shown_cut) = (Some(least as usize), equal_size);
        if equal_size {
            assessment.measures = best_cut(results, least as usize);
            for (indicator, standing) in &mut assessment.standings {
                let whole = std::mem::replace(standing, assessment.measures.standing(*indicator));
                standing.confirm(&whole, &|_| true);
            }
        }
        assessment
    }

    /// Tests again, at the loser's size, each lead that a larger front has over it. No one cut is fair: the best
    /// favours the larger front, and a random one wrongs it. A lead must hold under both.
    fn retest(&mut self, results: &Results, loser: usize, size: usize, is_larger: &dyn Fn(usize) -> bool) {
        let random = |front: &[Point], seed| {
            let mut front = front.to_vec();
            Rng::new(seed).shuffle(&mut front);
            front.truncate(size);
            front
        };
        let cuts = LazyCell::new(|| [best_cut(results, size), Measures::of_cut(results, &random)]);
        // The error ratio is a share, so size does not raise it.
        for (indicator, standing) in
            self.standings.iter_mut().filter(|(indicator, _)| *indicator != Indicator::ErrorRatio)
        {
            let winners: Vec<usize> = (0..results.groups.len())
                .filter(|&arm| is_larger(arm) && standing.beats(arm, loser))
                .collect();
            if !winners.is_empty() {
                let is_lead =
                    |pair: [usize; 2]| pair.contains(&loser) && pair.iter().any(|arm| winners.contains(arm));
                cuts.iter().for_each(|cut| standing.confirm(&cut.standing(*indicator), &is_lead));
                let lost = winners.iter().filter(|&&winner| !standing.beats(winner, loser));
                self.from_size.extend(lost.map(|&winner| (*indicator, [winner, loser])));
            }
        }
    }

    pub fn leads_from_size(&self) -> usize {
        self.from_size.len()
    }

    pub fn standing(&self, indicator: Indicator) -> &Standing {
        &self.standings[indicator as usize].1
    }

    /// Leaves only these indicators in the findings and the tables.
    pub fn keep_first(&mut self, count: usize) {
        self.standings.truncate(count);
        self.from_size.retain(|(indicator, _)| (*indicator as usize) < count);
    }

    /// `level` is what to say of indicators that show no difference.
    pub fn findings(&self, results: &Results, labels: &[Text], level: Text) -> Vec<Text> {
        let tested = self.standings.iter().filter(|(_, standing)| !standing.contrasts.is_empty());
        let (apart, alike): (Vec<_>, Vec<_>) = tested.partition(|(_, standing)| standing.any_difference());
        let names = Text::list(alike.iter().map(|(indicator, _)| indicator.short()));
        let mut findings: Vec<Text> = apart
            .iter()
            .filter_map(|(indicator, standing)| difference(*indicator, standing, labels))
            .collect();
        findings.extend((!alike.is_empty()).then(|| common::labelled(names, level)));
        let size = |arm: usize| median(&results.groups[arm].sizes()).unwrap_or(0.0).round();
        for (at, &(_, pair @ [winner, loser])) in self.from_size.iter().enumerate() {
            let is_first = self.from_size[..at].iter().all(|(_, other)| *other != pair);
            if is_first {
                let indicators = self
                    .from_size
                    .iter()
                    .filter(|(_, other)| *other == pair)
                    .map(|(indicator, _)| indicator.short());
                findings.push(say::from_size(
                    Text::list(indicators),
                    &labels[winner],
                    size(winner),
                    &labels[loser],
                    size(loser),
                ));
            }
        }
        findings
    }

    pub fn is_cut(&self) -> bool {
        self.cut.is_some()
    }

    pub fn method(&self) -> Vec<Text> {
        let cut = self
            .cut
            .map(|size| if self.is_shown_cut { say::shown_at_size(size) } else { say::TESTED_AT_SIZE });
        [say::MARKS, say::TEST_METHOD].into_iter().chain(cut).chain([self.measures.method()]).collect()
    }

    /// `subject` heads the column of the arms.
    pub fn summary(&self, results: &Results, subject: Text) -> Panel {
        let timed = results.trials().any(|trial| trial.seconds.is_some());
        let mut headings = vec![subject, say::RUNS];
        headings.extend(self.standings.iter().map(|(indicator, _)| indicator.short()));
        headings.extend(
            [say::EVALUATIONS].into_iter().chain(timed.then_some(say::SECONDS)).chain([say::FRONT_SIZE]),
        );
        let row = |(arm, group): (usize, &Group)| {
            let mut row = cells![&group.arm.label, group.runs.len()];
            row.extend(self.standings.iter().map(|(_, standing)| Cell::from(marked(standing, arm))));
            row.push(median(&group.evaluations()).map(f64::round).into());
            row.extend(timed.then(|| median(&group.seconds()).into()));
            row.push(median(&group.sizes()).map(f64::round).into());
            row
        };
        let sheet =
            Sheet::new(headings.into_iter().map(Heading::new), results.groups.iter().enumerate().map(row));
        Panel::table("summary", say::SUMMARY, sheet)
    }

    pub fn tests(&self, labels: &[Text]) -> Option<Panel> {
        let standings = &self.standings;
        let headings =
            [say::INDICATOR, say::FIRST, say::SECOND, say::FIRST_WINS, say::P, say::CORRECTED_P, say::BETTER];
        let mut sheet = Sheet::new(headings.map(Heading::new), []);
        sheet.headings[3].percent = true;
        for (indicator, standing) in standings {
            for contrast in &standing.contrasts {
                let [first, second] = contrast.pair.map(|arm| &labels[arm]);
                let exceeds = contrast.test.exceeds;
                let wins = if indicator.is_maximised() { exceeds } else { 1.0 - exceeds };
                let better =
                    standing.order(contrast).map_or(say::NEITHER, |[winner, _]| labels[winner].clone());
                let [p, corrected] = [contrast.test.p, contrast.corrected].map(p_value);
                sheet.rows.push(cells![indicator.short(), first, second, wins, p, corrected, better]);
            }
        }
        (labels.len() > 1).then(|| Panel::table("tests", say::TESTS, sheet))
    }
}

/// Of the plans of each front that lose least of it.
fn best_cut(results: &Results, size: usize) -> Measures {
    Measures::of_cut(results, &|front, _| {
        if front.len() <= size {
            return front.into();
        }
        let sorted: Vec<Point> = non_dominated(front).into_iter().map(|index| front[index]).collect();
        thinning::spread(&sorted, results.objectives.len(), size)
            .into_iter()
            .map(|index| sorted[index])
            .collect()
    })
}

pub(super) fn too_few_runs(results: &Results) -> Option<Text> {
    let (arms, runs) = (results.groups.len(), results.groups.iter().map(|group| group.runs.len()).max()?);
    let needed = runs_needed(arms);
    (arms > 1 && runs < needed).then(|| say::too_few_runs(runs, needed))
}

pub(super) fn unequal_budgets(results: &Results) -> Option<Text> {
    let spent = Quartiles::of(
        &results.groups.iter().filter_map(|group| median(&group.evaluations())).collect::<Vec<_>>(),
    )?;
    let settings = &results.study.settings;
    let remedy = match (settings.seconds, settings.generations) {
        (Some(_), _) => return Some(say::TIMED),
        (None, None) if results.groups[0].arm.settings.evaluations.is_some() => say::BUDGET_OVERSHOT,
        _ => say::BUDGET_IN_EVALUATIONS,
    };
    (spent.most > EQUAL * spent.least)
        .then(|| say::unequal_budgets(spent.least.round(), spent.most.round(), remedy))
}

fn difference(indicator: Indicator, standing: &Standing, labels: &[Text]) -> Option<Text> {
    let leader = standing.leader()?;
    let rivals = (0..labels.len()).filter(|&arm| arm != leader && !standing.samples[arm].is_empty());
    let (beaten, level): (Vec<usize>, Vec<usize>) = rivals.partition(|&arm| standing.beats(leader, arm));
    let names =
        |arms: Vec<usize>| (!arms.is_empty()).then(|| Text::list(arms.iter().map(|&arm| &labels[arm])));
    let sentences = [
        Some(say::best_median(&labels[leader], median(&standing.samples[leader])?)),
        names(beaten).map(say::better_than),
        names(level).map(say::level_with),
    ];
    Some(common::labelled(indicator.short(), Text::sentences(sentences.into_iter().flatten())))
}

/// "0.912† [0.905, 0.920]": the median, how the sample stands to the best, and the quartiles.
pub(super) fn marked(standing: &Standing, arm: usize) -> Option<Text> {
    let Quartiles { lower, median: middle, upper, .. } = Quartiles::of(&standing.samples[arm])?;
    let medians = standing.samples.iter().filter_map(|sample| median(sample));
    let largest = medians.fold(0.0, |top, value| value.abs().max(top));
    let decimals = decimals(largest);
    let leaders = standing.leaders();
    let mark = match standing.leader() {
        Some(leader) if standing.beats(leader, arm) => "†",
        _ if leaders.contains(&arm) && leaders.len() < standing.samples.len() => "★",
        _ => "",
    };
    let [middle, lower, upper] = [middle, lower, upper].map(|value| format::fixed(value, decimals));
    Some(Text::of(format!("{middle}{mark} [{lower},\u{a0}{upper}]")))
}

/// For indicators of which this is the largest.
pub(super) fn decimals(largest: f64) -> usize {
    if (1e-9..1.0).contains(&largest) {
        format::decimals(largest).max(4)
    } else {
        format::decimals(largest.max(1.0))
    }
}

pub(super) fn p_value(p: f64) -> Text {
    Text::of(if p < 1e-4 { format!("{p:.1e}") } else { format::fixed(p, 4) })
}
