//! A contrast's two runs, judged and drawn.

use super::{Contrast, LOW_CROSSOVER, Measure, SMALL_POPULATION, WEIGHT_STEPS};
use crate::cells;
use crate::charts::{Axis, Chart, Form, Heading, Ink, Key, Mark, Panel, Shape, Sheet};
use crate::engine::Point;
use crate::engine::indicators::SharedScale;
use crate::lesson::{Address, Lesson, Move, Setting, replay};
use crate::problems::Kind;
use crate::run::Snapshot;
use crate::scenario::schema::Objectives;
use crate::text::lesson::contrast as say;
use crate::text::{Text, charts, run};

/// Values closer than this, relative to the larger, are level.
const LEVEL: f64 = 0.1;
/// The phase after the prediction, as links write it.
const RESULT: &str = "result";

/// A contrast that has been run.
pub struct ContrastRuns {
    pub contrast: Contrast,
    address: Address,
    objectives: Objectives,
    runs: Vec<Vec<Snapshot>>,
    true_front: Vec<Vec<Point>>,
    /// For each side, the measure at each snapshot.
    measures: [Vec<f64>; 2],
}

impl ContrastRuns {
    /// The runs must have been recorded for this address.
    pub fn new(contrast: Contrast, address: &Address, runs: Vec<Vec<Snapshot>>) -> Self {
        let objectives = address.scenario().objectives();
        let true_front = replay::true_front(address.problem());
        let known = true_front.concat();
        let last: Vec<Point> =
            runs.iter().filter_map(|run| run.last()).flat_map(|last| last.points.clone()).collect();
        let shared_scale =
            SharedScale::new(&last, Some(&known[..]).filter(|known| !known.is_empty()), objectives.len());
        let measures = [0, 1].map(|side| {
            (0..runs[side].len()).map(|at| contrast.measure().of(&runs[side][..=at], &shared_scale)).collect()
        });
        ContrastRuns { contrast, address: address.clone(), objectives, runs, true_front, measures }
    }

    pub fn generations(&self) -> Vec<u32> {
        self.runs[0].iter().map(|snapshot| snapshot.generation).collect()
    }

    /// Whether the address is past the prediction.
    pub fn is_revealed(address: &Address) -> bool {
        address.phase == RESULT
    }

    /// From the prediction to the result, and on to the next contrast.
    pub fn moved(&self, address: &Address, way: Move) -> Option<Address> {
        let is_onward = matches!(way, Move::Next | Move::NextPhase);
        if is_onward == ContrastRuns::is_revealed(address) {
            let next = (self.contrast as usize).checked_add_signed(if is_onward { 1 } else { -1 })?;
            return Some(Address::of(Lesson::Contrast(*Contrast::ALL.get(next)?)));
        }
        let mut address = address.start();
        address.phase.extend(is_onward.then_some(RESULT));
        Some(address)
    }

    pub fn question(&self) -> Text {
        let [_, question, _] = self.contrast.words();
        Text::sentences([
            say::both_run(
                &self.address.problem().declaration().title,
                self.address.get(Setting::Generations),
            ),
            question,
        ])
    }

    pub fn titles(&self) -> [Text; 2] {
        let (winner, loser) = match self.contrast {
            Contrast::Elitism => (say::WITH_ELITISM, say::WITHOUT_ELITISM),
            Contrast::Crowding => (say::WITH_CROWDING, say::WITHOUT_CROWDING),
            Contrast::Mutation => (say::WITH_MUTATION, say::WITHOUT_MUTATION),
            Contrast::Population => {
                (say::population(self.address.get(Setting::Population)), say::population(SMALL_POPULATION))
            }
            Contrast::Crossover => {
                (say::crossover(self.address.get(Setting::Crossover)), say::crossover(LOW_CROSSOVER))
            }
            Contrast::WeightedSums => (run::NSGA2, say::weighted_sums(WEIGHT_STEPS + 1)),
            Contrast::Insga2 | Contrast::Nsga3 | Contrast::Spea2 | Contrast::Moead => {
                (self.contrast.title(), run::NSGA2)
            }
        };
        self.contrast.sides(winner, loser)
    }

    /// Each side's last front.
    pub fn fronts(&self) -> [&[Point]; 2] {
        [0, 1].map(|side| self.runs[side].last().map_or(&[][..], |last| &last.points))
    }

    fn results(&self) -> [f64; 2] {
        self.measures.each_ref().map(|measures| measures.last().copied().unwrap_or(f64::NAN))
    }

    /// The side that did better; `None` if they are level.
    pub fn winner(&self) -> Option<usize> {
        let [left, right] = self.results();
        let larger = usize::from(right > left);
        let is_clear = left.min(right) < (1.0 - LEVEL) * left.max(right);
        is_clear.then_some(if self.contrast.measure() == Measure::InTheMiddle { larger } else { 1 - larger })
    }

    /// What happened, in numbers. The reason is given only where the runs bear it out.
    pub fn verdict(&self) -> Text {
        let [left, right] = self.results();
        let titles = self.titles();
        let [.., reason] = self.contrast.words();
        let figures = say::figures(self.contrast.measure().title(), left, &titles[0], right, &titles[1]);
        let is_expected = self.winner() == Some(self.contrast.expected());
        let is_convex = matches!(self.address.problem(), Kind::Textbook(textbook) if textbook.is_convex());
        let comment = match (is_expected, self.address.is_ready_made()) {
            _ if self.contrast == Contrast::WeightedSums && is_convex => say::WEIGHTED_CONVEX,
            (true, true) => reason,
            (false, true) => say::UNUSUAL,
            (_, false) => say::OWN_SETTINGS,
        };
        Text::sentences([self.winner().map_or(say::LEVEL, |side| say::wins(&titles[side])), figures, comment])
    }

    /// With three objectives, `angles` turns the box.
    pub fn chart(&self, side: usize, at: usize, angles: [f64; 2]) -> Chart {
        let frame = replay::frame(&[&self.runs[0], &self.runs[1]], at, &self.true_front);
        let points = &self.runs[side][at].points;
        let mut chart = replay::front_chart(&self.objectives, &self.true_front, points, frame, angles);
        for mark in chart.marks.iter_mut().filter(|mark| mark.ink == Ink::Series(0)) {
            if let Form::Dot(_, shape) = &mut mark.form {
                (mark.ink, *shape) = (Ink::Series(side), Shape::series(side));
            }
        }
        chart
    }

    /// The measure by generation for both sides, as far as this snapshot.
    pub fn curve(&self, at: usize) -> Panel {
        let (measure, generations, titles) = (self.contrast.measure(), self.generations(), self.titles());
        let highest = self
            .measures
            .iter()
            .flatten()
            .filter(|value| value.is_finite())
            .fold(1e-9, |top, &value| value.max(top));
        let across =
            Axis::new(charts::GENERATION).whole().range(0.0, 1.03 * self.address.get(Setting::Generations));
        let arrow = if measure == Measure::InTheMiddle { "↑" } else { "↓" };
        let up =
            Axis::new(charts::better_towards(measure.title(), arrow)).range(-0.04 * highest, 1.05 * highest);
        let mut chart = Chart::with_axes(across, up);
        for (side, (measures, title)) in self.measures.iter().zip(&titles).enumerate() {
            let points = generations
                .iter()
                .zip(&measures[..=at])
                .map(|(&generation, &value)| [f64::from(generation), value]);
            let (path, ink): (Vec<[f64; 2]>, _) =
                (points.filter(|[_, value]| value.is_finite()).collect(), Ink::Series(side));
            chart.marks.extend(
                path.last().map(|&now| Mark::dot(now, Shape::series(side), ink).label(Text::of(now[1]))),
            );
            chart.marks.push(Mark::line(path, ink).size(2.0));
            chart.legend.push(Key::series(side, title.clone()));
        }
        let rows =
            (0..=at).map(|at| cells![f64::from(generations[at]), self.measures[0][at], self.measures[1][at]]);
        let headings = [charts::GENERATION].into_iter().chain(titles).map(Heading::new);
        Panel::chart("contrast", measure.title(), chart, Sheet::new(headings, rows))
    }
}
