//! Quartiles, the Wilcoxon rank-sum test, Holm's correction and Friedman's test.

use crate::sort::StableSort;

/// A corrected p-value under this marks a difference.
pub(super) const SIGNIFICANCE: f64 = 0.05;
/// The test is exact if a sample is no larger than this and nothing is tied, as in SciPy's `mannwhitneyu`.
const EXACT_UP_TO: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Quartiles {
    pub least: f64,
    pub lower: f64,
    pub median: f64,
    pub upper: f64,
    pub most: f64,
}

impl Quartiles {
    /// By linear interpolation between the sorted values.
    pub fn of(sample: &[f64]) -> Option<Self> {
        let sorted = sorted(sample.to_vec());
        let last = sorted.len().checked_sub(1)?;
        let at = |share: f64| {
            let place = share * last as f64;
            let (below, above) = (sorted[place.floor() as usize], sorted[place.ceil() as usize]);
            below + (above - below) * place.fract()
        };
        Some(Quartiles { least: at(0.0), lower: at(0.25), median: at(0.5), upper: at(0.75), most: at(1.0) })
    }
}

pub(super) fn sorted(mut sample: Vec<f64>) -> Vec<f64> {
    sample.stable_sort_by(f64::total_cmp);
    sample
}

pub(super) fn median(sample: &[f64]) -> Option<f64> {
    Quartiles::of(sample).map(|quartiles| quartiles.median)
}

pub(super) fn mean(sample: &[f64]) -> Option<f64> {
    (!sample.is_empty()).then(|| sample.iter().sum::<f64>() / sample.len() as f64)
}

pub(super) fn standard_deviation(sample: &[f64]) -> Option<f64> {
    let mean = mean(sample).filter(|_| sample.len() > 1)?;
    Some(
        (sample.iter().map(|value| (value - mean) * (value - mean)).sum::<f64>() / (sample.len() - 1) as f64)
            .sqrt(),
    )
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RankSum {
    /// Vargha and Delaney's A: the chance that a value of the first sample exceeds one of the second, with
    /// ties as halves.
    pub exceeds: f64,
    /// Two-sided.
    pub p: f64,
}

/// The Wilcoxon rank-sum (Mann–Whitney) test. Where it is not exact it takes the normal approximation,
/// corrected for ties and for continuity.
pub fn rank_sum(first: &[f64], second: &[f64]) -> Option<RankSum> {
    let pairs = (first.len() * second.len()) as f64;
    if pairs == 0.0 {
        return None;
    }
    let score = |a: f64, b: f64| f64::from(a > b) + f64::from(a == b) / 2.0;
    let wins: f64 = first.iter().map(|&a| second.iter().map(|&b| score(a, b)).sum::<f64>()).sum();
    let fewer = wins.min(pairs - wins);
    let pooled = sorted([first, second].concat());
    let tied = pooled.chunk_by(|a, b| a == b).map(|tie| tie.len() as f64);
    let ties: f64 = tied.map(|size| size * size * size - size).sum();
    let (small, large) = (first.len().min(second.len()), first.len().max(second.len()));
    let p = if ties == 0.0 && small <= EXACT_UP_TO {
        2.0 * chance_of_at_most(fewer as usize, small, large)
    } else {
        let count = pooled.len() as f64;
        let variance = pairs / 12.0 * (count + 1.0 - ties / (count * (count - 1.0)));
        if variance > 0.0 { libm::erfc((pairs / 2.0 - fewer - 0.5) / (2.0 * variance).sqrt()) } else { 1.0 }
    };
    Some(RankSum { exceeds: wins / pairs, p: p.min(1.0) })
}

/// The share of the orderings of two samples in which one wins at most this many pairs. The counts are the
/// coefficients of the Gaussian binomial, built a factor at a time in whole numbers.
fn chance_of_at_most(wins: usize, small: usize, large: usize) -> f64 {
    let mut orderings = vec![0_i128; small * large + 1];
    orderings[0] = 1;
    for factor in 1..=small {
        for power in (large + factor..orderings.len()).rev() {
            orderings[power] -= orderings[power - large - factor];
        }
        for power in factor..orderings.len() {
            orderings[power] += orderings[power - factor];
        }
    }
    orderings[..=wins].iter().sum::<i128>() as f64 / orderings.iter().sum::<i128>() as f64
}

/// Holm's step-down correction of a family of p-values, in the order given.
pub fn holm(family: &[f64]) -> Vec<f64> {
    let rising = sorted(family.to_vec());
    let corrected = |&p: &f64| {
        let steps = rising.iter().take_while(|&&smaller| smaller <= p).enumerate();
        steps.map(|(step, smaller)| (family.len() - step) as f64 * smaller).fold(0.0, f64::max).min(1.0)
    };
    family.iter().map(corrected).collect()
}

/// The test between two of several samples, corrected for testing every pair of them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Contrast {
    pub pair: [usize; 2],
    pub test: RankSum,
    pub corrected: f64,
}

impl Contrast {
    pub fn all(samples: &[Vec<f64>]) -> Vec<Contrast> {
        let mut contrasts = Vec::new();
        for (first, sample) in samples.iter().enumerate() {
            for (second, other) in samples.iter().enumerate().skip(first + 1) {
                let contrast = |test| Contrast { pair: [first, second], test, corrected: 1.0 };
                contrasts.extend(rank_sum(sample, other).map(contrast));
            }
        }
        let family: Vec<f64> = contrasts.iter().map(|contrast| contrast.test.p).collect();
        contrasts.iter_mut().zip(holm(&family)).for_each(|(contrast, p)| contrast.corrected = p);
        contrasts
    }

    /// The sample with the higher values and then the other, if they differ significantly.
    pub(super) fn order(&self) -> Option<[usize; 2]> {
        let [first, second] = self.pair;
        (self.corrected < SIGNIFICANCE).then_some(if self.test.exceeds > 0.5 {
            self.pair
        } else {
            [second, first]
        })
    }
}

/// The fewest runs of each of these arms with which wholly separate samples count as different.
pub fn runs_needed(arms: usize) -> usize {
    let pairs = (arms * arms.saturating_sub(1) / 2) as f64;
    let is_enough = |&runs: &usize| {
        let values: Vec<f64> = (0..2 * runs).map(|value| value as f64).collect();
        rank_sum(&values[..runs], &values[runs..]).is_some_and(|test| test.p * pairs < SIGNIFICANCE)
    };
    (1..).find(is_enough).unwrap_or(usize::MAX)
}

#[derive(Clone, Debug, PartialEq)]
pub struct Friedman {
    /// Of each treatment; 1 is the least.
    pub mean_ranks: Vec<f64>,
    pub statistic: f64,
    pub p: f64,
}

/// Friedman's test, corrected for ties, by the χ² approximation. Each block has a value for each treatment.
pub fn friedman(blocks: &[Vec<f64>]) -> Option<Friedman> {
    let treatments = blocks.first()?.len();
    let (n, k) = (blocks.len() as f64, treatments as f64);
    let count =
        |block: &[f64], keep: &dyn Fn(f64) -> bool| block.iter().filter(|&&value| keep(value)).count() as f64;
    let (mut mean_ranks, mut ties) = (vec![0.0; treatments], 0.0);
    for block in blocks {
        for (rank, &own) in mean_ranks.iter_mut().zip(block) {
            let equal = count(block, &|value| value == own);
            *rank += count(block, &|value| value < own) + (equal + 1.0) / 2.0;
            ties += equal * equal - 1.0;
        }
    }
    mean_ranks.iter_mut().for_each(|rank| *rank /= n);
    let scatter: f64 = mean_ranks.iter().map(|rank| rank - (k + 1.0) / 2.0).map(|gap| gap * gap).sum();
    let untied = 1.0 - ties / (n * k * (k * k - 1.0));
    let statistic = if untied > 0.0 { 12.0 * n * scatter / (k * (k + 1.0)) / untied } else { 0.0 };
    (treatments > 1).then(|| Friedman {
        mean_ranks,
        statistic,
        p: chi_squared_tail(statistic, treatments - 1),
    })
}

/// Built up from one or two degrees of freedom, two at a time.
fn chi_squared_tail(statistic: f64, freedom: usize) -> f64 {
    let half = statistic / 2.0;
    let first = if freedom % 2 == 1 { libm::erfc(half.sqrt()) } else { libm::exp(-half) };
    let term = |below: usize| {
        let power = below as f64 / 2.0;
        libm::exp(power * libm::log(half) - half - libm::lgamma(power + 1.0))
    };
    (first + (2 - freedom % 2..freedom).step_by(2).map(term).sum::<f64>()).min(1.0)
}
