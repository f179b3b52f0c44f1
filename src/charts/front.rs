//! The Pareto front as a scatter, a box that turns, or parallel coordinates.

use super::{Align, Axis, Chart, Ink, Key, Mark, Ramp, Shape, Swatch};
use crate::engine::{Bounds, Point};
use crate::scenario::schema::Objective;
use crate::sort::StableSort;
use crate::text::{Text, charts as say, decision, plans};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Perspective {
    /// These two objectives across and up; a third is the colour.
    Scatter([usize; 2]),
    /// Yaw and pitch, in radians.
    Space([f64; 2]),
    Parallel,
}

impl Perspective {
    /// The yaw and pitch that a box starts at.
    pub const FIRST_ANGLES: [f64; 2] = [0.6, 0.35];

    /// The angles after a drag of so many pixels.
    pub fn turned([yaw, pitch]: [f64; 2], [across, down]: [f64; 2]) -> [f64; 2] {
        [yaw + across / 120.0, (pitch + down / 120.0).clamp(-1.4, 1.4)]
    }

    /// Cost goes across, where there is one.
    pub fn first(objectives: &[Objective]) -> Self {
        let across = objectives.iter().position(|objective| objective.name == "cost").unwrap_or(0);
        Perspective::Scatter([across, usize::from(across == 0)])
    }

    /// As `first`, but an objective on which the plans all agree gives its axis to one on which they differ.
    pub fn suiting(objectives: &[Objective], points: &[Point]) -> Self {
        let bounds = Bounds::of(points);
        let mut order: Vec<usize> = (0..objectives.len()).collect();
        order.stable_sort_by_key(|&index| (bounds.range(index) == 0.0, objectives[index].name != "cost"));
        if objectives.len() > 2 {
            Perspective::Scatter([order[0], order[1]])
        } else {
            Perspective::first(objectives)
        }
    }
}

/// The user's own plan, beside a front.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct OwnPlan {
    pub point: Point,
    pub feasible: bool,
    pub selected: bool,
}

impl OwnPlan {
    /// The `pick` of its mark.
    pub const PICK: usize = usize::MAX;

    fn ink(&self) -> Ink {
        if self.feasible { Ink::Text } else { Ink::Alert }
    }
}

/// A front, and what to point out on it. All points are minimised; a mark's `pick` is its index in `points`.
#[derive(Clone, Copy)]
pub struct FrontChart<'a> {
    pub objectives: &'a [Objective],
    pub points: &'a [Point],
    /// Plans outside the limits are faint. Empty if all are allowed.
    pub allowed: &'a [bool],
    /// The worst acceptable value of each objective, in its natural sign.
    pub limits: &'a [Option<f64>],
    pub recommended: Option<usize>,
    pub selected: Option<usize>,
    /// Ringed and named: plans being compared, or pointed at. They need not be on this front.
    pub noted: &'a [(Point, Text)],
    pub own: Option<OwnPlan>,
    /// Another front, with its name, drawn behind.
    pub behind: Option<(&'a [Point], &'a Text)>,
    /// The front of the run before, drawn faintly.
    pub earlier: &'a [Point],
    /// Draws the ideal and the anti-ideal.
    pub ideals: bool,
    /// The axes cover this too, so that they hold still in a replay.
    pub frame: Option<Bounds>,
}

impl<'a> FrontChart<'a> {
    pub fn new(objectives: &'a [Objective], points: &'a [Point]) -> Self {
        FrontChart {
            objectives,
            points,
            allowed: &[],
            limits: &[],
            recommended: None,
            selected: None,
            noted: &[],
            own: None,
            behind: None,
            earlier: &[],
            ideals: false,
            frame: None,
        }
    }

    pub fn chart(&self, perspective: Perspective) -> Chart {
        let mut chart = match perspective {
            Perspective::Scatter(axes) => self.scatter(axes),
            Perspective::Space(angles) => self.space(angles),
            Perspective::Parallel => self.parallel(),
        };
        let lines = perspective == Perspective::Parallel;
        let swatch = |dot, line| if lines { line } else { dot };
        let keys = [
            self.recommended.map(|_| {
                Key::new(swatch(Swatch::Dot(Shape::Star), Swatch::Line), Ink::Accent, decision::RECOMMENDED)
            }),
            self.selected.map(|_| {
                Key::new(swatch(Swatch::Ring(Shape::Circle), Swatch::Dashes), Ink::Text, say::SELECTED)
            }),
            self.own.map(|own| {
                Key::new(swatch(Swatch::Dot(Shape::Diamond), Swatch::Line), own.ink(), plans::YOUR_PLAN)
            }),
            self.behind.map(|(_, name)| {
                Key::new(swatch(Swatch::Dot(Shape::Diamond), Swatch::Line), Ink::Muted, name.clone())
            }),
            (!self.earlier.is_empty()).then(|| {
                Key::new(swatch(Swatch::Ring(Shape::Circle), Swatch::Line), Ink::Series(1), say::EARLIER_RUN)
            }),
        ];
        chart.legend = keys.into_iter().flatten().collect();
        chart
    }

    fn behind(&self) -> &[Point] {
        self.behind.map_or(&[], |(points, _)| points)
    }

    fn bounds(&self) -> Bounds {
        let corners = self.frame.iter().flat_map(|frame| [&frame.low, &frame.high]);
        Bounds::of(
            self.points
                .iter()
                .chain(self.behind())
                .chain(self.earlier)
                .chain(corners)
                .chain(self.own.iter().map(|own| &own.point))
                .chain(self.noted.iter().map(|(point, _)| point)),
        )
    }

    fn is_allowed(&self, plan: usize) -> bool {
        self.allowed.get(plan).is_none_or(|&allowed| allowed)
    }

    fn tip(&self, name: Text, point: &Point) -> Text {
        let lines = self.objectives.iter().zip(point).map(|(objective, &value)| stated(objective, value));
        Text::join([name].into_iter().chain(lines), &Text::of("\n"))
    }

    /// Adds the dots, with this objective as their colour.
    fn dots(&self, chart: &mut Chart, place: impl Fn(&Point) -> [f64; 2], colour: Option<usize>) {
        let (bounds, marks) = (self.bounds(), &mut chart.marks);
        let colour = colour.filter(|&objective| bounds.range(objective) > 0.0);
        let size = if self.points.len() > 120 { 3.2 } else { 4.2 };
        marks.extend(
            self.behind()
                .iter()
                .map(|point| Mark::dot(place(point), Shape::Diamond, Ink::Muted).size(2.2).opacity(0.55)),
        );
        let faint =
            |point| Mark::dot(place(point), Shape::Circle, Ink::Series(1)).size(3.0).hollow().opacity(0.5);
        marks.extend(self.earlier.iter().map(faint));
        for (plan, point) in self.points.iter().enumerate().rev() {
            let ink = colour.map_or(Ink::Series(0), |objective| Ink::Ramp(bounds.scale(point)[objective]));
            let dot = Mark::dot(place(point), Shape::Circle, ink)
                .size(size)
                .tip(self.tip(decision::plan(plan + 1), point))
                .pick(plan);
            marks.push(if self.is_allowed(plan) { dot } else { dot.ink(Ink::Muted).hollow().opacity(0.35) });
        }
        let at = |plan: Option<usize>| plan.and_then(|plan| self.points.get(plan)).map(&place);
        if self.ideals && !self.points.is_empty() {
            let own = Bounds::of(self.points);
            for (corner, name, gap) in
                [(own.low, decision::IDEAL, "D⁺"), (own.high, decision::ANTI_IDEAL, "D⁻")]
            {
                let path = [place(&corner)].into_iter().chain(at(self.selected));
                marks.push(Mark::line(path, Ink::Muted).dashed().tip(Text::of(gap)));
                marks.push(Mark::dot(place(&corner), Shape::Cross, Ink::Text).size(5.0).label(name));
            }
        }
        for (point, name) in self.noted {
            marks.push(
                Mark::dot(place(point), Shape::Circle, Ink::Muted).size(7.0).hollow().label(name.clone()),
            );
        }
        if let Some(own) = self.own {
            let dot = Mark::dot(place(&own.point), Shape::Diamond, own.ink()).size(6.0).pick(OwnPlan::PICK);
            marks.push(dot.tip(self.tip(plans::YOUR_PLAN, &own.point)));
            marks.extend(
                own.selected
                    .then(|| Mark::dot(place(&own.point), Shape::Circle, Ink::Text).size(10.5).hollow()),
            );
        }
        marks.extend(at(self.recommended).map(|at| Mark::dot(at, Shape::Star, Ink::Accent).size(6.5)));
        marks.extend(at(self.selected).map(|at| Mark::dot(at, Shape::Circle, Ink::Text).size(10.5).hollow()));
        chart.ramp = colour.map(|index| {
            let objective = &self.objectives[index];
            Ramp {
                title: objective.heading(),
                range: [bounds.low[index], bounds.high[index]].map(|end| objective.oriented(end)),
            }
        });
    }

    fn scatter(&self, axes: [usize; 2]) -> Chart {
        let (objectives, bounds) = (self.objectives, self.bounds());
        let place = |point: &Point| axes.map(|index| objectives[index].oriented(point[index]));
        let [x, y] = [(axes[0], ["←", "→"]), (axes[1], ["↓", "↑"])].map(|(index, arrows)| {
            let objective = &objectives[index];
            let axis =
                Axis::new(say::better_towards(objective.heading(), arrows[usize::from(objective.maximised)]));
            let pad = 0.06 * bounds.range(index);
            let [a, b] =
                [bounds.low[index] - pad, bounds.high[index] + pad].map(|end| objective.oriented(end));
            if a.is_finite() { axis.range(a.min(b), a.max(b)) } else { axis }
        });
        let mut chart = Chart::with_axes(x, y);
        for (side, index) in axes.into_iter().enumerate() {
            let Some(&Some(limit)) = self.limits.get(index) else { continue };
            let (mut from, mut to) = ([f64::NEG_INFINITY; 2], [f64::INFINITY; 2]);
            (from[side], to[side]) = (limit, limit);
            chart.marks.push(Mark::line([from, to], Ink::Alert).dashed());
        }
        self.dots(&mut chart, place, (0..objectives.len()).find(|index| !axes.contains(index)));
        chart
    }

    fn space(&self, [yaw, pitch]: [f64; 2]) -> Chart {
        let bounds = self.bounds();
        let (sin, cos) = libm::sincos(yaw);
        let (rise, lean) = libm::sincos(pitch);
        let turn = |unit: Point| {
            let [x, y, z] = unit.map(|part| part - 0.5);
            [x * cos - y * sin, z * lean + (x * sin + y * cos) * rise]
        };
        let mut chart = Chart::blank([-0.95, 0.95], [-0.88, 0.88], true);
        let corner = |bits: usize| -> Point { std::array::from_fn(|axis| (bits >> axis & 1) as f64) };
        for (bits, axis) in
            (0..24).map(|edge| (edge / 3, edge % 3)).filter(|(bits, axis)| bits >> axis & 1 == 0)
        {
            let edge = Mark::line([bits, bits | 1 << axis].map(|end| turn(corner(end))), Ink::Muted);
            chart.marks.push(if bits == 0 { edge.arrow() } else { edge.size(1.0).opacity(0.3) });
        }
        self.dots(&mut chart, |point| turn(bounds.scale(point)), Some(2));
        let mut name = |bits, words| {
            let at = turn(corner(bits));
            chart.marks.push(Mark::note(at, if at[1] < 0.0 { Align::Below } else { Align::Above }, words));
        };
        name(0, say::BEST_CORNER);
        for (index, objective) in self.objectives.iter().enumerate().filter(|_| !self.points.is_empty()) {
            name(1 << index, stated(objective, bounds.high[index]));
        }
        chart
    }

    fn parallel(&self) -> Chart {
        let (objectives, bounds) = (self.objectives, self.bounds());
        let mut chart = Chart::blank([-0.3, objectives.len() as f64 - 0.7], [-0.12, 1.24], false);
        let height = |point: &Point, index: usize| 1.0 - bounds.scale(point)[index];
        let line = |point: &Point, ink| {
            Mark::line((0..objectives.len()).map(|index| [index as f64, height(point, index)]), ink)
        };
        chart.marks.extend(self.behind().iter().map(|point| line(point, Ink::Muted).size(1.0).opacity(0.15)));
        chart
            .marks
            .extend(self.earlier.iter().map(|point| line(point, Ink::Series(1)).size(1.0).opacity(0.15)));
        for (plan, point) in self.points.iter().enumerate().rev() {
            let (ink, opacity) =
                if self.is_allowed(plan) { (Ink::Series(0), 0.3) } else { (Ink::Muted, 0.08) };
            chart.marks.push(
                line(point, ink)
                    .size(1.0)
                    .opacity(opacity)
                    .tip(self.tip(decision::plan(plan + 1), point))
                    .pick(plan),
            );
        }
        let of = |plan: Option<usize>, ink| {
            plan.and_then(|plan| self.points.get(plan)).map(|point| line(point, ink).size(2.5))
        };
        chart.marks.extend(self.noted.iter().map(|(point, _)| line(point, Ink::Muted).size(2.5)));
        chart.marks.extend(self.own.map(|own| {
            line(&own.point, own.ink())
                .size(2.5)
                .tip(self.tip(plans::YOUR_PLAN, &own.point))
                .pick(OwnPlan::PICK)
        }));
        chart.marks.extend(
            of(self.recommended, Ink::Accent)
                .into_iter()
                .chain(of(self.selected, Ink::Text).map(Mark::dashed)),
        );
        for (index, objective) in objectives.iter().enumerate().filter(|_| !self.points.is_empty()) {
            let x = index as f64;
            let amount = |end: &Point| objective.amount(objective.oriented(end[index]));
            chart.marks.extend([
                Mark::line([[x, 0.0], [x, 1.0]], Ink::Muted),
                Mark::note([x, 1.19], Align::Middle, say::better_towards(&objective.title, "↑")),
                Mark::note([x, 1.0], Align::Above, amount(&bounds.low)).ink(Ink::Muted),
                Mark::note([x, 0.0], Align::Below, amount(&bounds.high)).ink(Ink::Muted),
            ]);
            if let Some(&Some(limit)) = self.limits.get(index) {
                let y = height(&[objective.oriented(limit); 3], index).clamp(0.0, 1.0);
                chart.marks.push(Mark::line([[x - 0.06, y], [x + 0.06, y]], Ink::Alert).size(3.0));
            }
        }
        chart
    }

    /// The limits, by objective, that a box dragged between these corners asks for: its worse side on each axis.
    pub fn brushed(&self, perspective: Perspective, corners: [[f64; 2]; 2]) -> Vec<(usize, f64)> {
        let (objectives, bounds) = (self.objectives, self.bounds());
        let ends =
            |side: usize| [corners[0][side].min(corners[1][side]), corners[0][side].max(corners[1][side])];
        match perspective {
            Perspective::Scatter(axes) => (0..2)
                .map(|side| (axes[side], ends(side)[usize::from(!objectives[axes[side]].maximised)]))
                .collect(),
            Perspective::Parallel => {
                let crossed = (0..objectives.len())
                    .filter(|&index| (ends(0)[0] - 0.2..ends(0)[1] + 0.2).contains(&(index as f64)));
                let worst = |index: usize| bounds.high[index] - ends(1)[0] * bounds.range(index);
                crossed.map(|index| (index, objectives[index].oriented(worst(index)))).collect()
            }
            Perspective::Space(_) => Vec::new(),
        }
    }
}

/// "Cost: 291,452 ¥", from a minimised value.
fn stated(objective: &Objective, value: f64) -> Text {
    objective.stated(objective.oriented(value))
}
