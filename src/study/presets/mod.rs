//! The papers' own studies. Each sets what its paper reports beside what the runs find.

mod dispatch;
mod metro;
mod production;
mod relief;

use super::measures::{Indicator, Measures};
use super::results::Results;
use super::standing::Standing;
use super::statistics::median;
use super::{Choice, Claim, Design, Report, Study, Variant, Verdict};
use crate::charts::{Cell, PlanView};
use crate::engine::Algorithm;
use crate::problems::Kind;
use crate::run::Settings;
use crate::text::{Text, presets as say, study};
use serde::{Deserialize, Serialize};

#[derive(Debug)]
pub struct Preset {
    pub name: &'static str,
    pub problem: Kind,
    pub title: &'static Text,
    pub about: &'static Text,
    design: fn() -> Design,
    /// For the quick size and the full one.
    seeds: [u64; 2],
    /// For the quick size; the full one has the paper's.
    generations: u32,
    /// The number of orders of a generated scenario, taken in place of the example.
    generated: Option<usize>,
    /// `None` while too few runs have found a plan. It may add to the report.
    claims: fn(&Results, &mut Report) -> Option<Vec<Claim>>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Size {
    /// Under a minute.
    #[default]
    Quick,
    Full,
}

impl Preset {
    pub fn all() -> impl Iterator<Item = &'static Preset> {
        [relief::PRESETS, dispatch::PRESETS, metro::PRESETS, production::PRESETS].into_iter().flatten()
    }

    pub fn named(name: &str) -> Result<&'static Preset, Text> {
        let known = || Text::join(Preset::all().map(|preset| preset.name), &Text::of(", "));
        Preset::all().find(|preset| preset.name == name).ok_or_else(|| study::unknown_preset(name, known()))
    }

    /// Its scenario may be replaced by any other of the same problem.
    pub fn study(&self, size: Size) -> Study {
        let (paper, design) = (&self.problem.declaration().paper, (self.design)());
        let generations = if size == Size::Quick { self.generations } else { paper.generations };
        let mut settings = Settings::of(paper.algorithm, 1);
        match design {
            Design::Compare(_) if self.generated.is_none() => {
                settings.evaluations = Some(u64::from(paper.population) * u64::from(generations));
            }
            _ => settings.generations = Some(generations),
        }
        let scenario = match (self.generated, self.problem.example()) {
            (None, Some(example)) => example.scenario(),
            (size, _) => self.problem.generate(size.unwrap_or(1), 1),
        };
        let seeds = (1..=self.seeds[size as usize]).collect();
        Study { scenario, design, settings, seeds, preset: Some(self.name.into()), set: Vec::new() }
    }

    pub(super) fn check(&self, study: &Study) -> Result<(), Text> {
        let mut problems =
            study.set.iter().map(|member| member.scenario.problem).chain([study.scenario.problem]);
        if let Some(given) = problems.find(|&given| given != self.problem) {
            return Err(study::preset_needs(self.name, self.problem.name(), given.name()));
        }
        // The claims name the arms by their places.
        if study.design == (self.design)() { Ok(()) } else { Err(study::preset_altered(self.name)) }
    }

    /// `best_on` counts the instances of a set on which the first algorithm is best.
    pub(super) fn judge_set(&self, instances: usize, best_on: &dyn Fn(Indicator) -> usize) -> Vec<Claim> {
        if self.name == production::ALGORITHMS.name {
            production::across(instances, best_on)
        } else {
            Vec::new()
        }
    }

    pub(super) fn judge(&self, results: &Results, report: &mut Report) {
        if self.check(results.study).is_ok() {
            match (self.claims)(results, report) {
                Some(claims) => report.claims = claims,
                None => report.warnings.push(say::TOO_LITTLE),
            }
        }
    }
}

/// Each variant is a label and the parameters that it changes.
fn variants(choice: Choice, variants: &[(Text, &[(&str, &str)])]) -> Design {
    let variant = |(label, changes): &(Text, &[(&str, &str)])| Variant {
        label: label.clone(),
        parameters: changes.iter().map(|&(name, value)| (name.into(), value.into())).collect(),
    };
    Design::Variants { variants: variants.iter().map(variant).collect(), choice }
}

fn versus_plain(algorithm: Algorithm) -> Design {
    Design::Compare(vec![algorithm, Algorithm::Nsga2])
}

fn holds_if(holds: bool) -> Verdict {
    if holds { Verdict::Holds } else { Verdict::Fails }
}

/// The claim that the first of two arms is the better.
fn first_is_better(paper: Text, results: &Results, standing: &Standing, quantity: Text) -> Option<Claim> {
    let (verdict, weight) = match (standing.beats(0, 1), standing.beats(1, 0)) {
        (true, _) => (Verdict::Holds, say::SIGNIFICANT),
        (_, true) => (Verdict::Fails, say::SIGNIFICANT),
        _ => (Verdict::Undecided, say::NOT_SIGNIFICANT),
    };
    let p = super::assessment::p_value(standing.contrasts.first()?.corrected);
    let medians = by_arm(results, &|arm| Some(Text::of(median(&standing.samples[arm])?)))?;
    Some(Claim { paper, found: say::medians(quantity, medians, weight, p), verdict })
}

fn first_is_better_on(
    paper: Text,
    results: &Results,
    measures: &Measures,
    indicator: Indicator,
) -> Option<Claim> {
    first_is_better(paper, results, &measures.standing(indicator), indicator.short())
}

/// "0.02 (INSGA-II), 0.03 (NSGA-II)".
fn by_arm(results: &Results, figure: &dyn Fn(usize) -> Option<Text>) -> Option<Text> {
    let labelled = |(arm, label): (usize, Text)| Some(crate::text::common::titled(figure(arm)?, label));
    Some(Text::list(results.labels().into_iter().enumerate().map(labelled).collect::<Option<Vec<_>>>()?))
}

/// The first column of a plan's table, beside the numbers of another column.
fn column(view: &PlanView, key: &str, heading: &Text) -> Vec<(Text, f64)> {
    let Some(panel) = view.panels.iter().find(|panel| panel.key == key) else { return Vec::new() };
    let at = panel.sheet.headings.iter().position(|found| found.title == *heading);
    let entry = |row: &Vec<Cell>| match (row.first()?, row.get(at?)?) {
        (Cell::Text(name), &Cell::Number(value)) => Some((name.clone(), value)),
        _ => None,
    };
    panel.sheet.rows.iter().filter_map(entry).collect()
}

fn fill_rates(view: &PlanView) -> Vec<(Text, f64)> {
    column(view, "fill-rates", &crate::text::common::FILL_RATE)
}

fn median_fact(views: &[PlanView], title: &Text) -> Option<f64> {
    let facts = views.iter().flat_map(|view| &view.facts).filter(|fact| fact.title == *title);
    median(&facts.map(|fact| fact.value).collect::<Vec<_>>())
}
