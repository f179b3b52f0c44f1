//! The indicators of every run of a study, and how its arms stand on each.

use super::indicators::{Yardstick, distribution, error_ratio, spacing};
use super::results::Results;
use super::statistics::{Contrast, mean, median};
use crate::cells;
use crate::charts::{Cell, Heading, Panel, Sheet};
use crate::engine::Point;
use crate::problems::Kind;
use crate::text::{Text, study as say};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Indicator {
    Hypervolume,
    Igd,
    ErrorRatio,
    Spacing,
    Distribution,
}

impl Indicator {
    pub const ALL: [Indicator; 5] =
        [Self::Hypervolume, Self::Igd, Self::ErrorRatio, Self::Spacing, Self::Distribution];

    pub fn name(self) -> &'static str {
        ["hv", "igd", "er", "spacing", "dm"][self as usize]
    }

    pub fn short(self) -> Text {
        Text::of(["HV", "IGD", "ER", "Spacing", "DM"][self as usize])
    }

    pub fn title(self) -> Text {
        [say::HYPERVOLUME, say::IGD, say::ERROR_RATIO, say::SPACING, say::DISTRIBUTION][self as usize].clone()
    }

    pub fn is_maximised(self) -> bool {
        self == Indicator::Hypervolume
    }

    pub fn axis_title(self) -> Text {
        better(self.short(), self.is_maximised())
    }
}

pub(super) fn better(title: Text, maximised: bool) -> Text {
    if maximised { say::higher_is_better(title) } else { say::lower_is_better(title) }
}

pub(super) struct Measures {
    pub yardstick: Yardstick,
    pub true_front: Option<Vec<Point>>,
    /// By arm, run and indicator. A run with no plan has hypervolume 0, and no other indicator.
    pub values: Vec<Vec<[Option<f64>; 5]>>,
}

impl Measures {
    pub fn new(results: &Results) -> Self {
        let union: Vec<Point> = results.trials().flat_map(|trial| &trial.front).copied().collect();
        let true_front =
            if let Kind::Textbook(known) = results.problem { Some(known.true_front()) } else { None };
        let yardstick = Yardstick::new(&union, true_front.as_deref(), results.objectives().len());
        let measure = |front: &[Point]| {
            let scaled = yardstick.scale(front);
            [
                Some(yardstick.hypervolume(front)),
                (!front.is_empty()).then(|| yardstick.igd(front)),
                error_ratio(&scaled, &yardstick.reference_front),
                spacing(&scaled),
                distribution(&scaled, yardstick.objectives),
            ]
        };
        let by_arm =
            results.groups.iter().map(|group| group.trials().map(|trial| measure(&trial.front)).collect());
        Measures { values: by_arm.collect(), yardstick, true_front }
    }

    /// Each arm's values.
    pub fn samples(&self, indicator: Indicator) -> Vec<Vec<f64>> {
        let sample =
            |runs: &Vec<[Option<f64>; 5]>| runs.iter().filter_map(|run| run[indicator as usize]).collect();
        self.values.iter().map(sample).collect()
    }

    pub fn standing(&self, indicator: Indicator) -> Standing {
        Standing::new(self.samples(indicator), indicator.is_maximised())
    }

    /// A row for each run, for scripts. `lead` gives an arm's cells under `leading`.
    pub fn runs(&self, results: &Results, leading: &[&str], lead: &dyn Fn(usize) -> Vec<Cell>) -> Sheet {
        let names =
            leading.iter().copied().chain(["seed", "evaluations"]).chain(Indicator::ALL.map(Indicator::name));
        let mut rows = Vec::new();
        for (arm, (group, values)) in results.groups.iter().zip(&self.values).enumerate() {
            for ((seed, trial), values) in group.runs.iter().zip(values) {
                let run = cells![seed_cell(*seed), trial.evaluations as f64];
                rows.push([lead(arm), run, values.map(Cell::from).to_vec()].concat());
            }
        }
        Sheet::new(names.map(|name| Heading::new(Text::of(name))), rows)
    }

    /// The values that the indicators take as 0 and 1.
    pub fn normalisation(&self, results: &Results) -> Panel {
        let headings = [say::OBJECTIVE, say::SCALED_TO_0, say::SCALED_TO_1].map(Heading::new);
        let ends = [self.yardstick.bounds.low, self.yardstick.bounds.high];
        let rows = results.objectives().iter().enumerate().map(|(index, objective)| {
            let [best, worst] =
                ends.map(|end| end[index].is_finite().then(|| Text::of(objective.oriented(end[index]))));
            cells![objective.heading(), best, worst]
        });
        Panel::table("normalisation", say::NORMALISATION, Sheet::new(headings, rows))
    }

    pub fn method(&self) -> Text {
        let size = self.yardstick.reference_front.len();
        if self.true_front.is_some() { say::against_true_front(size) } else { say::against_union(size) }
    }
}

/// As text, which keeps every digit and takes no thousands separator.
pub(super) fn seed_cell(seed: u64) -> Text {
    Text::of(seed.to_string())
}

/// Several samples of one quantity, tested against each other.
pub(super) struct Standing {
    pub samples: Vec<Vec<f64>>,
    pub contrasts: Vec<Contrast>,
    maximised: bool,
}

impl Standing {
    pub fn new(samples: Vec<Vec<f64>>, maximised: bool) -> Self {
        // Runs that find the same front by different sums must tie, not differ in the last digit.
        let rounded = |sample: &Vec<f64>| sample.iter().map(|&value| settled(value)).collect();
        let contrasts = Contrast::all(&samples.iter().map(rounded).collect::<Vec<_>>());
        Standing { samples, contrasts, maximised }
    }

    /// The samples with the best median.
    pub fn leaders(&self) -> Vec<usize> {
        let medians: Vec<Option<f64>> =
            self.samples.iter().map(|sample| self.merit(median(sample))).collect();
        let top = medians.iter().flatten().copied().reduce(f64::max);
        (0..medians.len()).filter(|&index| top.is_some() && medians[index] == top).collect()
    }

    /// Of the leaders, the first with the best mean.
    pub fn leader(&self) -> Option<usize> {
        let merit = |index: usize| self.merit(mean(&self.samples[index]));
        self.leaders().into_iter().reduce(|best, next| if merit(next) > merit(best) { next } else { best })
    }

    fn merit(&self, value: Option<f64>) -> Option<f64> {
        value.map(|value| settled(if self.maximised { value } else { -value }))
    }

    /// The significantly better sample of a contrast, and then the other.
    pub fn order(&self, contrast: &Contrast) -> Option<[usize; 2]> {
        contrast.order().map(|[higher, lower]| if self.maximised { [higher, lower] } else { [lower, higher] })
    }

    pub fn beats(&self, winner: usize, loser: usize) -> bool {
        self.contrasts.iter().any(|contrast| self.order(contrast) == Some([winner, loser]))
    }

    pub fn any_difference(&self) -> bool {
        self.contrasts.iter().any(|contrast| contrast.order().is_some())
    }
}

/// To ten significant digits, and 0 if it is only rounding.
fn settled(value: f64) -> f64 {
    if value.abs() < 1e-12 { 0.0 } else { format!("{value:.9e}").parse().unwrap_or(value) }
}
