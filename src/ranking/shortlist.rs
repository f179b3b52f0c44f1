//! A few well-ranked alternatives that really differ.

use super::Criteria;

/// Any two on the shortlist differ by this share of some criterion's range. The margin outlasts rounding.
const APART: f64 = 0.15 + 1e-9;
const FEWEST: usize = 3;
const MOST: usize = 5;
/// How many may have the same criterion as their main gain, so that each can be named for it.
const PER_CRITERION: usize = 2;

impl Criteria {
    /// `order` lists the alternatives to choose from, best first; so does the result. After the winner comes the
    /// best that gains clearly on each criterion, and then the best of the rest.
    pub fn shortlist(&self, order: &[usize]) -> Vec<usize> {
        let Some(&winner) = order.first() else { return Vec::new() };
        let differ = |a: usize, b: usize| {
            self.scaled[a].iter().zip(&self.scaled[b]).any(|(a, b)| (a - b).abs() >= APART)
        };
        let is_new = |chosen: &[usize], next: usize| {
            chosen.len() < MOST && chosen.iter().all(|&kept| differ(kept, next))
        };
        let mut chosen = vec![winner];
        for criterion in 0..self.entropies.len() {
            let gains = |&next: &usize| matches!(self.main_gain(winner, next), (main, gain) if main == criterion && gain >= APART);
            chosen.extend(order.iter().copied().find(|next| gains(next) && is_new(&chosen, *next)));
        }
        for &next in order {
            let alike = chosen[1..]
                .iter()
                .filter(|&&kept| self.main_gain(winner, kept).0 == self.main_gain(winner, next).0);
            if alike.count() < PER_CRITERION && is_new(&chosen, next) {
                chosen.push(next);
            }
        }
        if chosen.len() < FEWEST {
            // A choice in the middle may have crowded out one on either side of it.
            let rest: Vec<usize> = order.iter().copied().filter(|&next| differ(winner, next)).collect();
            let pair =
                rest.iter().find_map(|&a| Some(vec![winner, a, *rest.iter().find(|&&b| differ(a, b))?]));
            chosen = pair.unwrap_or(chosen);
        }
        order.iter().copied().filter(|alternative| chosen.contains(alternative)).collect()
    }

    /// The criterion on which `to` betters `from` most, and by what share of its range.
    pub fn main_gain(&self, from: usize, to: usize) -> (usize, f64) {
        let gains = self.scaled[to].iter().zip(&self.scaled[from]).map(|(to, from)| to - from).enumerate();
        gains.fold((0, f64::NEG_INFINITY), |best, next| if next.1 > best.1 { next } else { best })
    }
}
