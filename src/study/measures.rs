//! The indicators of every run of a study.

use super::Trial;
use super::results::Results;
use super::standing::Standing;
use super::statistics::mean;
use crate::cells;
use crate::charts::{Cell, Heading, Panel, Sheet};
use crate::engine::Point;
use crate::engine::indicators::{SharedScale, distribution, error_ratio, spacing};
use crate::problems::Kind;
use crate::problems::textbook::Textbook;
use crate::text::{Text, format, study as say};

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

/// A plan further than this from a true front, as a share of its ranges, is an error.
const TOLERANCE: f64 = 0.01;

pub(super) struct Measures {
    pub shared_scale: SharedScale,
    pub true_front: Option<Vec<Point>>,
    /// By arm, run and indicator. A run with no plan has hypervolume 0, and no other indicator.
    pub values: Vec<Vec<[Option<f64>; 5]>>,
}

impl Measures {
    pub fn new(results: &Results) -> Self {
        Measures::of_cut(results, &|front, _| front.into())
    }

    /// Of what `cut` leaves of each run's front, given its seed. The scale is that of the whole fronts.
    pub fn of_cut(results: &Results, cut: &dyn Fn(&[Point], u64) -> Vec<Point>) -> Self {
        let union: Vec<Point> = results.trials().flat_map(|trial| &trial.front).copied().collect();
        let textbook = if let Kind::Textbook(known) = results.problem { Some(known) } else { None };
        let (true_front, distance) =
            (textbook.map(Textbook::true_front), textbook.map(Textbook::distance_to_front));
        let shared_scale = SharedScale::new(&union, true_front.as_deref(), results.objectives.len());
        let measure = |&(seed, trial): &(u64, &Trial)| {
            let front = cut(&trial.front, seed);
            let scaled = shared_scale.scale(&front);
            let errors = match &distance {
                Some(distance) => {
                    mean(&Vec::from_iter(front.iter().map(|point| f64::from(distance(point) > TOLERANCE))))
                }
                None => error_ratio(&scaled, &shared_scale.reference_front),
            };
            [
                Some(shared_scale.hypervolume(&front)),
                (!front.is_empty()).then(|| shared_scale.igd(&front)),
                errors,
                spacing(&scaled),
                distribution(&scaled, shared_scale.objectives),
            ]
        };
        let by_arm = results.groups.iter().map(|group| group.runs.iter().map(measure).collect());
        Measures { values: by_arm.collect(), shared_scale, true_front }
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
        let ends = [self.shared_scale.bounds.low, self.shared_scale.bounds.high];
        let rows = results.objectives.iter().enumerate().map(|(index, objective)| {
            let [best, worst] =
                ends.map(|end| end[index].is_finite().then(|| Text::of(objective.oriented(end[index]))));
            cells![objective.heading(), best, worst]
        });
        Panel::table("normalisation", say::NORMALISATION, Sheet::new(headings, rows))
    }

    pub fn method(&self) -> Text {
        let size = self.shared_scale.reference_front.len();
        if self.true_front.is_some() {
            say::against_true_front(size, format::percent(TOLERANCE))
        } else {
            say::against_union(size)
        }
    }
}

/// As text, which keeps every digit and takes no thousands separator.
pub(super) fn seed_cell(seed: u64) -> Text {
    Text::of(seed.to_string())
}
