//! Whether the winner stays first under other weights and the other methods.

use super::{BARS, RankedTable};
use crate::cells;
use crate::charts::{Axis, Chart, Heading, Ink, Key, Mark, Panel, Shape, Sheet, Swatch};
use crate::engine::Rng;
use crate::ranking::{Method, Ranking};
use crate::sort::StableSort;
use crate::text::{Text, decision, format, table as say};

/// Sets of weights drawn.
const DRAWS: usize = 1_000;
/// The weights of a table with more cells are not varied, since the page would stall.
const MOST_CELLS: usize = 20_000;
const MOST_CRITERIA: usize = 40;

#[derive(Clone, Debug, PartialEq)]
pub struct Robustness {
    pub sentence: Text,
    pub panels: Vec<Panel>,
}

impl RankedTable {
    pub fn robustness(&self) -> Robustness {
        let (rows, criteria) = (self.table.rows.len(), self.weights.len());
        let mut parts = vec![self.by_method()];
        let is_large = rows * criteria > MOST_CELLS || criteria > MOST_CRITERIA;
        if !is_large && rows > 1 && criteria > 1 {
            parts.splice(..0, [self.by_one_weight(), self.by_any_weights()]);
        }
        let (mut sentences, panels): (Vec<Text>, Vec<Panel>) = parts.into_iter().unzip();
        sentences.extend(is_large.then(|| say::too_large_to_vary(MOST_CELLS, MOST_CRITERIA)));
        Robustness { sentence: Text::sentences(sentences), panels }
    }

    fn by_one_weight(&self) -> (Text, Panel) {
        let ranges: Vec<[f64; 2]> = (0..self.weights.len())
            .map(|criterion| self.criteria.leeway(self.method, &self.weights, criterion, |_| true))
            .collect();
        let winner = self.name(self.ranking.order[0]);
        let axis = Axis::new(say::WEIGHT).percent().range(0.0, 1.0);
        let mut chart = Chart::with_axes(axis, Axis::categories(self.titles()));
        for ((&[low, high], &now), row) in ranges.iter().zip(&self.weights).zip((0..).map(f64::from)) {
            chart.marks.push(Mark::bar([low, row - 0.3], [high, row + 0.3], Ink::Series(4)));
            chart.marks.push(Mark::dot([now, row], Shape::Diamond, Ink::Text));
        }
        chart.legend = vec![
            Key::new(Swatch::Block, Ink::Series(4), say::stays_first(&winner)),
            Key::new(Swatch::Dot(Shape::Diamond), Ink::Text, decision::WEIGHTS_NOW),
        ];
        // An end at 0 or 1 is no change of winner.
        let nearest_change = |at: usize| {
            let ends = ranges[at].into_iter().filter(|&end| 0.0 < end && end < 1.0);
            ends.map(|end| (end - self.weights[at]).abs()).fold(f64::INFINITY, f64::min)
        };
        let tightest = (0..ranges.len()).min_by(|&a, &b| nearest_change(a).total_cmp(&nearest_change(b)));
        let sentence = match tightest.filter(|&at| nearest_change(at).is_finite()) {
            Some(at) => {
                let [low, high] = ranges[at].map(format::percent);
                say::most_sensitive(&self.table.columns[at].name, &winner, low, high)
            }
            None => say::insensitive(&winner),
        };
        let headings = [say::WEIGHT, say::LOWEST, say::HIGHEST].map(Heading::percent);
        let rows = self
            .titles()
            .enumerate()
            .map(|(at, name)| cells![name, self.weights[at], ranges[at][0], ranges[at][1]]);
        let sheet = Sheet::new([Heading::new(decision::CRITERION)].into_iter().chain(headings), rows);
        (sentence, Panel::chart("weight-ranges", say::WEIGHT_RANGES, chart, sheet))
    }

    fn by_any_weights(&self) -> (Text, Panel) {
        let (mut wins, mut rng) = (vec![0_usize; self.table.rows.len()], Rng::new(1));
        for _ in 0..DRAWS {
            // Exponential draws over their sum are even on the simplex, and no method's winner depends on that sum.
            let weights: Vec<f64> = self.weights.iter().map(|_| -libm::log(1.0 - rng.unit())).collect();
            self.criteria.winner(self.method, &weights).into_iter().for_each(|winner| wins[winner] += 1);
        }
        let share = |row: usize| wins[row] as f64 / DRAWS as f64;
        let mut winners: Vec<usize> =
            self.ranking.order.iter().copied().filter(|&row| wins[row] > 0).collect();
        winners.stable_sort_by(|&a, &b| wins[b].cmp(&wins[a]));
        let bar = |&row: &usize| (self.name(row), share(row), Text::of(format::percent(share(row))));
        let axis = Axis::new(decision::SHARE_OF_WEIGHTS).percent().range(0.0, 1.15 * share(winners[0]));
        let chart = Chart::bars(axis, winners.iter().take(BARS).map(bar));
        let headings = [Heading::new(decision::ALTERNATIVE), Heading::percent(decision::SHARE_OF_WEIGHTS)];
        let sheet = Sheet::new(headings, winners.iter().map(|&row| cells![self.name(row), share(row)]));
        let first = self.ranking.order[0];
        let sentence = say::wins(DRAWS, self.name(first), format::percent(share(first)));
        (sentence, Panel::chart("winners", say::WINNERS, chart, sheet))
    }

    fn by_method(&self) -> (Text, Panel) {
        let rankings: [Ranking; 3] = Method::ALL.map(|method| self.table.rank(method).1);
        let first = self.ranking.order[0];
        let dissent: Vec<Text> = (Method::ALL.into_iter().zip(&rankings))
            .filter(|(_, ranking)| ranking.ranks[first] > 1)
            .map(|(method, ranking)| say::prefers(method.title(), self.name(ranking.order[0])))
            .collect();
        let sentence = if dissent.is_empty() { say::METHODS_AGREE } else { Text::sentences(dissent) };
        let row = |&row: &usize| {
            let [first, second, third] = rankings.each_ref().map(|ranking| ranking.ranks[row]);
            cells![self.name(row), first, second, third]
        };
        let headings = [decision::ALTERNATIVE].into_iter().chain(Method::ALL.map(Method::title));
        let sheet = Sheet::new(headings.map(Heading::new), self.ranking.order.iter().map(row));
        (sentence, Panel::table("methods", say::BY_METHOD, sheet))
    }
}
