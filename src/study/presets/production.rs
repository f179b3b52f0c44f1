//! Huang, Du, Guo and Li (2023), sections 4.3 to 4.5.

use super::{Preset, by_arm, holds_if};
use crate::engine::Algorithm;
use crate::problems::Kind;
use crate::study::effects::Effect;
use crate::study::measures::{Indicator, Measures};
use crate::study::results::Results;
use crate::study::statistics::median;
use crate::study::{Claim, Design, Factor, Report, Verdict};
use crate::text::{Text, common, presets as say};

/// The levels that the paper chose, as places in `Factor::defaults`.
const PUBLISHED_LEVELS: [usize; 4] = [2, 2, 0, 0];
/// The share of the best hypervolume that counts as near it.
const NEAR: f64 = 0.9;

/// Of the paper's 27 instances, on how many NSGA-II-AVNS is best.
const BEST_ON: [(Indicator, u32); 4] = [
    (Indicator::ErrorRatio, 26),
    (Indicator::Distribution, 22),
    (Indicator::Igd, 24),
    (Indicator::Hypervolume, 24),
];

pub(super) const ALGORITHMS: Preset = Preset {
    name: "production-algorithms",
    problem: Kind::Production,
    title: &say::PRODUCTION_ALGORITHMS,
    about: &say::PRODUCTION_ALGORITHMS_ABOUT,
    design: || {
        use Algorithm::*;
        Design::Compare(vec![Nsga2Avns, Nsga2, Sade, Hgapso, ModeAvns, MoeadAvns])
    },
    seeds: [10, 10],
    generations: 100,
    generated: None,
    claims: algorithms,
};

pub(super) const PRESETS: &[Preset] = &[
    ALGORITHMS,
    Preset {
        name: "production-tuning",
        title: &say::PRODUCTION_TUNING,
        about: &say::PRODUCTION_TUNING_ABOUT,
        design: || Design::Tune(Factor::defaults(Algorithm::Nsga2Avns)),
        seeds: [4, 10],
        generations: 80,
        claims: tuning,
        ..ALGORITHMS
    },
    Preset {
        name: "production-small",
        title: &say::PRODUCTION_SMALL,
        about: &say::PRODUCTION_SMALL_ABOUT,
        design: || Design::Compare(vec![Algorithm::Nsga2Avns, Algorithm::Auto]),
        seeds: [5, 10],
        generations: 50,
        generated: Some(5),
        claims: small_gap,
        ..ALGORITHMS
    },
];

fn algorithms(results: &Results, _: &mut Report) -> Option<Vec<Claim>> {
    let (measures, labels) = (Measures::new(results), results.labels());
    let claim = |(indicator, instances): (Indicator, u32)| {
        let standing = measures.standing(indicator);
        let rivals = |keep: &dyn Fn(usize) -> bool| -> Vec<&Text> {
            (1..labels.len()).filter(|&rival| keep(rival)).map(|rival| &labels[rival]).collect()
        };
        let beaten = rivals(&|rival| standing.beats(0, rival));
        let ahead = rivals(&|rival| standing.beats(rival, 0));
        let verdict = match beaten.len() {
            _ if !ahead.is_empty() => Verdict::Fails,
            0 => Verdict::Undecided,
            count if count + 1 < labels.len() => Verdict::Partly,
            _ => Verdict::Holds,
        };
        let [beaten, ahead] =
            [beaten, ahead].map(|names| if names.is_empty() { say::NONE } else { Text::list(names) });
        let found = say::standing_found(&labels[standing.leader()?], beaten, ahead);
        Some(Claim { paper: say::best_on(indicator.short(), instances), found, verdict })
    };
    BEST_ON.into_iter().map(claim).collect()
}

/// The paper's table 2. Its claim holds if the algorithm is best on most instances, and in part if on over a third.
pub(super) fn across(instances: usize, best_on: &dyn Fn(Indicator) -> usize) -> Vec<Claim> {
    let claim = |(indicator, published): (Indicator, u32)| {
        let count = best_on(indicator);
        let verdict = match count {
            _ if 2 * count > instances => Verdict::Holds,
            _ if 3 * count > instances => Verdict::Partly,
            _ => Verdict::Fails,
        };
        Claim {
            paper: say::best_on(indicator.short(), published),
            found: crate::text::study::best_on_some(count, instances),
            verdict,
        }
    };
    BEST_ON.map(claim).into()
}

fn tuning(results: &Results, _: &mut Report) -> Option<Vec<Claim>> {
    let factors = Factor::defaults(Algorithm::Nsga2Avns);
    let claim = |(effect, published): (&Effect, usize)| {
        let best = effect.best()?;
        let verdict = match best == published {
            true if (0..4).any(|other| effect.standing.beats(best, other)) => Verdict::Holds,
            false if effect.standing.beats(best, published) => Verdict::Fails,
            _ => Verdict::Undecided,
        };
        let paper =
            common::labelled(effect.factor.title(), say::level_is_best(effect.factor.levels[published]));
        Some(Claim { paper, found: effect.finding()?, verdict })
    };
    Effect::all(&factors, &Measures::new(results), Indicator::Hypervolume)
        .iter()
        .zip(PUBLISHED_LEVELS)
        .map(claim)
        .collect()
}

fn small_gap(results: &Results, _: &mut Report) -> Option<Vec<Claim>> {
    let measures = Measures::new(results);
    let hypervolumes = measures.samples(Indicator::Hypervolume);
    let errors = measures.samples(Indicator::ErrorRatio);
    let (paper, ours) = (median(&hypervolumes[0])?, median(&hypervolumes[1])?);
    let medians = |samples: &[Vec<f64>]| by_arm(results, &|arm| median(&samples[arm]).map(Text::of));
    Some(vec![
        Claim {
            paper: say::NEAR_EXACT,
            found: say::near_found(medians(&hypervolumes)?, crate::text::format::percent(NEAR)),
            verdict: holds_if(paper >= NEAR * ours),
        },
        Claim {
            paper: say::GAP_REMAINS,
            found: say::gap_found(medians(&errors)?),
            verdict: holds_if(paper < ours - 1e-9),
        },
    ])
}
