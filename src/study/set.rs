//! A comparison on several instances: for each indicator a table with a row for each, and Friedman's mean ranks.

use super::assessment::{Assessment, decimals, p_value, too_few_runs, unequal_budgets};
use super::measures::{Indicator, better};
use super::ranges::first_repeat;
use super::results::Results;
use super::standing::{Standing, settled};
use super::statistics::{Friedman, SIGNIFICANCE, friedman};
use super::{Centre, Design, Finished, Report, Reporting, Study};
use crate::cells;
use crate::charts::{Axis, Cell, Chart, Heading, Panel, Sheet};
use crate::scenario::Diagnostics;
use crate::text::{Text, common, format, study as say};

pub(super) fn check(study: &Study) -> Result<(), Diagnostics> {
    if !matches!(study.design, Design::Compare(_)) {
        return Err(say::SET_ONLY_COMPARED.into());
    }
    if let Some(twice) = first_repeat(&Vec::from_iter(study.set.iter().map(|member| &member.name))) {
        return Err(say::given_twice(twice).into());
    }
    for member in &study.set {
        study.alone(member).check().map_err(|mut faults| {
            faults
                .0
                .iter_mut()
                .for_each(|fault| fault.message = common::labelled(&member.name, &fault.message));
            faults
        })?;
    }
    Ok(())
}

/// The instances that have runs, each assessed on its own scale.
struct Tables<'a> {
    rows: Vec<(&'a str, Assessment)>,
    labels: Vec<Text>,
    centre: Centre,
    /// The arm that the others are tested against.
    against: usize,
}

pub(super) fn report(study: &Study, finished: &[Finished], reporting: Reporting) -> Report {
    let arms = study.arms();
    let against = arms.iter().position(|arm| Some(arm.settings.algorithm) == reporting.against).unwrap_or(0);
    let labels: Vec<Text> = arms.iter().map(|arm| arm.label.clone()).collect();
    let mut tables = Tables { rows: Vec::new(), labels, centre: reporting.centre, against };
    let mut report = Report::default();
    let mut sizes = Sheet::new([say::INSTANCE].iter().chain(&tables.labels).cloned().map(Heading::new), []);
    let mut by_instance = vec![Vec::new(); study.set.len()];
    for job in finished {
        let (instance, index) = study.locate(job.index);
        by_instance[instance].push(Finished { index, result: job.result.clone() });
    }
    report
        .warnings
        .extend((finished.len() < study.runs()).then(|| say::unfinished(finished.len(), study.runs())));
    let mut general = [None, None];
    for (member, finished) in study.set.iter().zip(&by_instance).filter(|(_, finished)| !finished.is_empty())
    {
        let (alone, name) =
            (Study { preset: study.preset.clone(), ..study.alone(member) }, Text::of(&member.name));
        let results = Results::new(&alone, finished);
        let assessment = Assessment::new(&results, reporting);
        report.warnings.extend(results.faults().iter().map(|fault| common::labelled(&name, fault)));
        let [few, unequal] = general;
        general = [
            few.or(too_few_runs(&results)),
            unequal.or(unequal_budgets(&results).map(|fault| common::labelled(&name, fault))),
        ];
        let mut runs =
            assessment.measures.runs(&results, &["algorithm"], &|arm| cells![Text::of(&arms[arm].name)]);
        runs.headings.push(Heading::new(Text::of("instance")));
        runs.rows.iter_mut().for_each(|row| row.push(Cell::from(&name)));
        report.runs.headings = runs.headings;
        report.runs.rows.extend(runs.rows);
        let medians =
            results.groups.iter().map(|group| Centre::Median.of(&group.sizes(), true).map(f64::round).into());
        sizes.rows.push([Cell::from(name)].into_iter().chain(medians).collect());
        tables.rows.push((&member.name, assessment));
    }
    report.warnings.extend(general.into_iter().flatten());
    report.tables = Indicator::ALL.map(|indicator| tables.table(indicator)).into();
    report.tables.push(Panel::table("sizes", say::FRONT_SIZES, sizes));
    report.findings = Indicator::ALL.into_iter().filter_map(|indicator| tables.finding(indicator)).collect();
    let from_size: usize = tables.rows.iter().map(|(_, assessment)| assessment.leads_from_size()).sum();
    report.findings.extend((from_size > 0).then(|| say::leads_from_size(from_size)));
    report.figures = [Indicator::Hypervolume, Indicator::Igd]
        .into_iter()
        .filter_map(|indicator| tables.figure(indicator))
        .collect();
    report.method = vec![
        say::set_marks(reporting.centre.title(), &tables.labels[against]),
        say::TEST_METHOD,
        say::FRIEDMAN_METHOD,
    ];
    if tables.rows.iter().any(|(_, assessment)| assessment.is_cut()) {
        report.method.push(if reporting.equal_size { say::SET_SHOWN_AT_SIZE } else { say::TESTED_AT_SIZE });
    }
    report.method.push(say::SET_SCALES);
    if let Some(preset) = study.preset().filter(|_| !tables.rows.is_empty()) {
        report.claims = preset.judge_set(tables.rows.len(), &|indicator| tables.best_on(indicator, 0));
    }
    report
}

impl Tables<'_> {
    /// Each arm's centre as a value to minimise. An arm with no value comes last.
    fn losses(&self, standing: &Standing) -> Vec<f64> {
        let loss = |sample: &Vec<f64>| {
            let centre = self.centre.of(sample, standing.maximised);
            centre.map_or(f64::INFINITY, |centre| settled(if standing.maximised { -centre } else { centre }))
        };
        standing.samples.iter().map(loss).collect()
    }

    fn is_best(&self, standing: &Standing, arm: usize) -> bool {
        let losses = self.losses(standing);
        losses.iter().all(|&other| losses[arm] <= other) && losses.iter().any(|&other| losses[arm] < other)
    }

    fn standings(&self, indicator: Indicator) -> impl Iterator<Item = &Standing> {
        self.rows.iter().map(move |(_, assessment)| assessment.standing(indicator))
    }

    fn best_on(&self, indicator: Indicator, arm: usize) -> usize {
        self.standings(indicator).filter(|standing| self.is_best(standing, arm)).count()
    }

    fn sign(&self, standing: &Standing, arm: usize) -> Option<char> {
        let sign = if standing.beats(arm, self.against) {
            '+'
        } else if standing.beats(self.against, arm) {
            '−'
        } else {
            '≈'
        };
        (arm != self.against).then_some(sign)
    }

    fn friedman(&self, indicator: Indicator) -> Option<Friedman> {
        friedman(&Vec::from_iter(self.standings(indicator).map(|standing| self.losses(standing))))
    }

    /// "0.8712★ (0.0004) +".
    fn cell(&self, standing: &Standing, arm: usize) -> Option<Text> {
        let largest = self
            .losses(standing)
            .into_iter()
            .filter(|loss| loss.is_finite())
            .fold(0.0, |top, loss| loss.abs().max(top));
        let (sample, shown) = (&standing.samples[arm], |value| format::fixed(value, decimals(largest)));
        let mut cell = shown(self.centre.of(sample, standing.maximised)?);
        cell.extend(self.is_best(standing, arm).then_some('★'));
        cell.extend(self.centre.spread(sample).map(|spread| format!("\u{a0}({})", shown(spread))));
        cell.extend(self.sign(standing, arm).map(|sign| format!("\u{a0}{sign}")));
        Some(Text::of(cell))
    }

    fn table(&self, indicator: Indicator) -> Panel {
        let row = |name: Text, cell: &dyn Fn(usize) -> Option<Text>| -> Vec<Cell> {
            [Cell::from(name)].into_iter().chain((0..self.labels.len()).map(|arm| cell(arm).into())).collect()
        };
        let instances = self.rows.iter().zip(self.standings(indicator));
        let mut rows: Vec<_> = instances
            .map(|((name, _), standing)| row(Text::of(name), &|arm| self.cell(standing, arm)))
            .collect();
        let tally = |arm: usize| {
            let count = |sign| {
                self.standings(indicator).filter(|standing| self.sign(standing, arm) == Some(sign)).count()
            };
            (arm != self.against)
                .then(|| Text::of(['+', '−', '≈'].map(|sign| count(sign).to_string()).join("/")))
        };
        rows.push(row(Text::of("+/−/≈"), &tally));
        rows.extend(
            self.friedman(indicator).map(|test| {
                row(say::MEAN_RANK, &|arm| Some(Text::of(format::fixed(test.mean_ranks[arm], 2))))
            }),
        );
        let headings = [say::INSTANCE].into_iter().chain(self.labels.iter().cloned()).map(Heading::new);
        let key = if indicator == Indicator::Hypervolume { "summary" } else { indicator.name() };
        Panel::table(key, better(indicator.title(), indicator.is_maximised()), Sheet::new(headings, rows))
    }

    fn finding(&self, indicator: Indicator) -> Option<Text> {
        let Friedman { mean_ranks, statistic, p } = self.friedman(indicator)?;
        let leader = (0..mean_ranks.len()).min_by(|&a, &b| mean_ranks[a].total_cmp(&mean_ranks[b]))?;
        let test = say::friedman(format::fixed(statistic, 2), p_value(p));
        let sentence = match p < SIGNIFICANCE {
            true => say::best_mean_rank(
                &self.labels[leader],
                format::fixed(mean_ranks[leader], 2),
                self.best_on(indicator, leader),
                self.rows.len(),
                test,
            ),
            false => say::no_overall_difference(test),
        };
        Some(common::labelled(indicator.short(), sentence))
    }

    fn figure(&self, indicator: Indicator) -> Option<Panel> {
        let ranks = self.labels.iter().zip(self.friedman(indicator)?.mean_ranks);
        let axis = Axis::new(better(say::MEAN_RANK, false)).range(0.0, self.labels.len() as f64 + 0.3);
        let chart = Chart::bars(
            axis,
            ranks.clone().map(|(label, rank)| (label.clone(), rank, Text::of(format::fixed(rank, 2)))),
        );
        let sheet = Sheet::new(
            [say::ALGORITHM, say::MEAN_RANK].map(Heading::new),
            ranks.map(|(label, rank)| cells![label, rank]),
        );
        let key = if indicator == Indicator::Hypervolume { "hv-ranks" } else { "igd-ranks" };
        Some(Panel::chart(key, common::labelled(indicator.short(), say::MEAN_RANK), chart, sheet))
    }
}
