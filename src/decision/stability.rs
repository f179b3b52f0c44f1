//! How firm the winner is: which plan comes first under which weights.

use super::Decision;
use crate::cells;
use crate::charts::{Align, Axis, Chart, Heading, Ink, Key, Mark, Panel, Shape, Sheet, Swatch};
use crate::sort::StableSort;
use crate::text::{Text, decision as say, format};

/// Steps along a strip.
const STEPS: u32 = 200;
/// Steps along a side of the triangle.
const SIDE: u32 = 28;
/// Winners beyond the recommended plan that get a colour of their own.
const COLOURED: usize = 5;

pub struct Stability {
    pub panel: Panel,
    pub sentence: Text,
}

/// An equal share of all possible weights: its outline on the chart, and the weights at its middle.
type Patch = (Vec<[f64; 2]>, Vec<f64>);

impl Decision {
    /// `None` if there is nothing to choose between.
    pub fn stability(&self) -> Option<Stability> {
        let recommended = self.recommended.filter(|_| self.shown().nth(1).is_some())?;
        let objectives = &self.front.objectives;
        let patches = if objectives.len() == 2 { strip() } else { triangle() };
        let winners: Vec<usize> =
            patches.iter().map(|(_, weights)| self.winner(weights).unwrap_or(recommended)).collect();
        let mut leaders: Vec<(usize, f64)> = (0..self.allowed.len()).map(|plan| (plan, 0.0)).collect();
        winners.iter().for_each(|&plan| leaders[plan].1 += 1.0 / winners.len() as f64);
        leaders.retain(|&(plan, share)| share > 0.0 || plan == recommended);
        leaders
            .stable_sort_by(|a, b| (b.0 == recommended).cmp(&(a.0 == recommended)).then(b.1.total_cmp(&a.1)));
        let ink = |plan: usize| match leaders.iter().position(|leader| leader.0 == plan) {
            Some(0) => Ink::Accent,
            Some(place) if place <= COLOURED => Ink::Series([0, 2, 3, 4, 6][place - 1]),
            _ => Ink::Muted,
        };
        let mut chart = self.frame();
        let patches = patches.into_iter().zip(&winners).map(|((outline, weights), &plan)| {
            let tip = say::wins_at(
                plan + 1,
                Text::join(weights.into_iter().map(format::percent), &Text::of(" / ")),
            );
            let opacity = if ink(plan) == Ink::Muted { 0.15 + 0.1 * (plan % 3) as f64 } else { 1.0 };
            Mark::area(outline, ink(plan)).opacity(opacity).tip(tip).pick(plan)
        });
        chart.marks.splice(..0, patches);
        let key = |&(plan, _): &(usize, f64)| Key::new(Swatch::Block, ink(plan), say::plan(plan + 1));
        chart.legend = leaders.iter().take(COLOURED + 1).map(key).collect();
        chart
            .legend
            .extend(leaders.get(COLOURED + 1).map(|_| Key::new(Swatch::Block, Ink::Faint, say::OTHER_PLANS)));

        let sentence =
            Text::sentences([say::firmness(recommended + 1, format::percent(leaders[0].1)), self.leeway()]);
        let headings = [Heading::new(say::PLAN), Heading::percent(say::SHARE_OF_WEIGHTS)];
        let sheet = Sheet::new(headings, leaders.iter().map(|&(plan, share)| cells![plan + 1, share]));
        Some(Stability { panel: Panel::chart("stability", say::STABILITY, chart, sheet), sentence })
    }

    fn leeway(&self) -> Text {
        let objectives = &self.front.objectives;
        // Of two weights, the first settles the second.
        let free = if objectives.len() == 2 { 1 } else { objectives.len() };
        let range = |index: usize| {
            let is_allowed = |plan: usize| self.allowed[plan];
            let range = self.front.criteria.leeway(self.preferences.method, &self.weights, index, is_allowed);
            let [low, high] = range.map(format::percent);
            (low != high).then(|| say::weight_between(objectives[index].title.lower(), low, high))
        };
        let ranges: Vec<Text> = (0..free).filter_map(range).collect();
        if ranges.is_empty() { say::NO_LEEWAY } else { say::leeway(Text::join(ranges, &say::OR)) }
    }

    fn winner(&self, weights: &[f64]) -> Option<usize> {
        self.front.criteria.winner_among(self.preferences.method, weights, |plan| self.allowed[plan])
    }

    /// The chart without its patches: its names, and a mark at the weights in use.
    fn frame(&self) -> Chart {
        let (objectives, weights) = (&*self.front.objectives, &self.weights);
        let (mut chart, now) = if let [first, _] = objectives {
            let axis = Axis::new(say::weight_on(first.title.lower())).percent().range(0.0, 1.0);
            (Chart::with_axes(axis, Axis::categories([Text::EMPTY])), [weights[0], 0.0])
        } else {
            let mut chart = Chart::blank([-0.2, 1.2], [-0.1, 0.97], true);
            for (objective, corner) in objectives.iter().zip([[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]]) {
                let side = if corner[1] > 0.0 { Align::Above } else { Align::Below };
                chart.marks.push(Mark::note(on_triangle(corner), side, say::all_on(objective.title.lower())));
            }
            (chart, on_triangle([weights[1], weights[2]]))
        };
        chart.marks.push(Mark::dot(now, Shape::Circle, Ink::Text).label(say::WEIGHTS_NOW));
        chart
    }
}

fn strip() -> Vec<Patch> {
    let patch = |step: u32| {
        let [low, middle, high] = [0.0, 0.5, 1.0].map(|part| (f64::from(step) + part) / f64::from(STEPS));
        (vec![[low, -0.4], [high, -0.4], [high, 0.4], [low, 0.4]], vec![middle, 1.0 - middle])
    };
    (0..STEPS).map(patch).collect()
}

fn triangle() -> Vec<Patch> {
    let cells = (0..SIDE).flat_map(|across| (0..SIDE - across).map(move |up| (across, up)));
    let corners = cells.flat_map(|(x, y)| {
        let downward = (x + y + 1 < SIDE).then_some([[x + 1, y], [x + 1, y + 1], [x, y + 1]]);
        [[[x, y], [x + 1, y], [x, y + 1]]].into_iter().chain(downward)
    });
    let patch = |corners: [[u32; 2]; 3]| {
        let corners = corners.map(|corner| corner.map(|step| f64::from(step) / f64::from(SIDE)));
        let [second, third] = [0, 1].map(|axis| corners.iter().map(|corner| corner[axis]).sum::<f64>() / 3.0);
        (corners.map(on_triangle).into(), vec![1.0 - second - third, second, third])
    };
    corners.map(patch).collect()
}

/// Where the second and third weights lie on the triangle.
fn on_triangle([second, third]: [f64; 2]) -> [f64; 2] {
    [second + 0.5 * third, 0.75_f64.sqrt() * third]
}
