//! Several samples of one quantity, tested against each other.

use super::statistics::{Contrast, mean, median};

pub(super) struct Standing {
    pub samples: Vec<Vec<f64>>,
    pub contrasts: Vec<Contrast>,
    pub maximised: bool,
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

    /// Keeps the difference of each pair in doubt only if the other test of the same arms shows it too.
    pub fn confirm(&mut self, other: &Standing, is_in_doubt: &dyn Fn([usize; 2]) -> bool) {
        for contrast in self.contrasts.iter_mut().filter(|contrast| is_in_doubt(contrast.pair)) {
            let leaning = |contrast: &Contrast| (contrast.pair, contrast.test.exceeds > 0.5);
            let agreeing = other.contrasts.iter().find(|twin| leaning(twin) == leaning(contrast));
            contrast.corrected = agreeing.map_or(1.0, |twin| twin.corrected.max(contrast.corrected));
        }
    }

    pub fn any_difference(&self) -> bool {
        self.contrasts.iter().any(|contrast| contrast.order().is_some())
    }
}

/// To ten significant digits, and 0 if it is only rounding.
pub(super) fn settled(value: f64) -> f64 {
    if value.abs() < 1e-12 { 0.0 } else { format!("{value:.9e}").parse().unwrap_or(value) }
}
