//! Studies: their jobs, what they refuse, and what their reports say.

use crate::support::{self, example};
use freightfront::charts::{Cell, Heading, Panel, Sheet};
use freightfront::engine::Point;
use freightfront::study::presets::{Preset, Size};
use freightfront::study::{Design, Factor, Finished, Report, Reporting, Study, Trial, Verdict, ranges};
use freightfront::{Algorithm, Lang, Settings, Text, cells};
use std::collections::BTreeSet;

fn study(input: &str, design: Design, seeds: u64) -> Study {
    let settings =
        Settings { population: Some(20), generations: Some(10), ..Settings::of(Algorithm::Nsga2, 1) };
    Study { seeds: (1..=seeds).collect(), ..Study::new(example(input), design, settings) }
}

fn two_algorithms(seeds: u64) -> Study {
    study("hubei-relief", Design::Compare(vec![Algorithm::Insga2, Algorithm::Nsga2]), seeds)
}

fn sweep(name: &str, values: &str) -> Design {
    Design::Sweep { name: name.into(), values: ranges::values(values).unwrap() }
}

fn run(study: &Study) -> Vec<Finished> {
    study.check().unwrap();
    (0..study.runs()).map(|index| study.job(index).run(&|| 0.0, &mut |_| ())).collect()
}

/// Results made up from each job's settings.
fn invent(study: &Study, front: impl Fn(&Settings) -> Vec<Point>) -> Vec<Finished> {
    let trial =
        |index| Trial { evaluations: 100, front: front(&study.job(index).settings), ..Trial::default() };
    (0..study.runs()).map(|index| Finished { index, result: Ok(trial(index)) }).collect()
}

trait WholeReport {
    fn whole_report(&self, finished: &[Finished]) -> Report;
}

impl WholeReport for Study {
    fn whole_report(&self, finished: &[Finished]) -> Report {
        self.report(finished, Reporting::default())
    }
}

fn said(texts: &[Text]) -> String {
    Text::sentences(texts).to_string()
}

#[test]
fn ranges_are_read_as_typed() {
    assert_eq!(ranges::seeds("1-3, 7").unwrap(), [1, 2, 3, 7]);
    assert_eq!(ranges::seeds_text(&[1, 2, 3, 7]), "1-3,7");
    assert_eq!(ranges::values("0.1:0.4:0.1").unwrap(), ["0.1", "0.2", "0.3", "0.4"]);
    assert_eq!(ranges::values("300:420:50").unwrap(), ["300", "350", "400"]);
    assert_eq!(ranges::values("auto, none").unwrap(), ["auto", "none"]);
    for seeds in ["", "5-1", "1,1", "-3", "1.5", "0-18446744073709551615"] {
        assert!(ranges::seeds(seeds).is_err(), "{seeds}");
    }
    for values in ["", "5:1:1", "1:5:0", "1:5:-1", "1:5", "0:1:1e-300", "0:inf:1", "a:b:c"] {
        assert!(ranges::values(values).is_err(), "{values}");
    }
}

#[test]
fn what_cannot_run_is_refused_with_its_cause() {
    let refusals = [
        (Design::Compare(vec![]), 1, "at least one algorithm"),
        (Design::Compare(vec![Algorithm::Nsga2; 2]), 1, "given twice"),
        (Design::Compare(vec![Algorithm::Nsga2Gs]), 1, "does not solve relief"),
        (sweep("open_hub", "1,2"), 1, "open_hubs"),
        (sweep("score_reset", "0.5"), 1, "no “score_reset”"),
        (sweep("min_fill", "0.5,1.5"), 1, "1.5"),
        (sweep("population", "10.5"), 1, "whole number"),
        (sweep("deadline", "1:100:1"), 21, "2,100 runs"),
        (Design::Tune(Factor::defaults(Algorithm::Nsga2Avns)), 1, "no “neighbourhood_moves”"),
    ];
    for (design, seeds, cause) in refusals {
        let refusal = study("hubei-relief", design, seeds).check().unwrap_err().to_string();
        assert!(refusal.contains(cause), "{refusal}");
    }
}

#[test]
fn a_report_does_not_depend_on_the_order_of_results_or_on_their_being_stored() {
    let study = two_algorithms(3);
    let finished = run(&study);
    let mut stored: Vec<Finished> = serde_json::from_str(&serde_json::to_string(&finished).unwrap()).unwrap();
    stored.reverse();
    assert_eq!(study.whole_report(&stored), study.whole_report(&finished));
}

#[test]
fn a_link_holds_the_whole_study_and_a_cut_one_is_refused() {
    let mut own = study("hubei-relief", sweep("deadline", "6:24:6"), 3);
    own.scenario.set_parameter("open_hubs", "2");
    own.seeds.push(u64::MAX);
    for study in Preset::all().map(|preset| preset.study(Size::Quick)).chain([own]) {
        let link = format!("https://example.org/#lab/{}", study.to_fragment());
        assert_eq!(Study::from_link(&link).as_ref(), Ok(&study));
        assert!(Study::from_link(&link[..link.len() - 3]).is_err());
    }
}

#[test]
fn a_run_that_a_browser_has_kept_still_reads() {
    let kept = r#"{"index":1,"result":{"Ok":{"evaluations":40,"seconds":0.5,"front":[[1.0,2.0,3.0]],"obstacle":{"en":"","zh":""},
        "history":[{"evaluations":20,"seconds":0.1,"front":[[2.0,2.0,3.0]]}],"plan":null}}}"#;
    let report = two_algorithms(1).whole_report(&[serde_json::from_str(kept).unwrap()]);
    assert_eq!(report.runs.shown(Lang::En)[0][..3], ["nsga2", "1", "40"]);
}

#[test]
fn a_comparison_gives_each_algorithm_the_same_evaluations() {
    let mut study = two_algorithms(1);
    study.settings.generations = None;
    assert!((0..2).all(|index| study.job(index).settings.evaluations == Some(100 * 2_000)));
    study.settings.evaluations = Some(500);
    for job in run(&study) {
        assert!((500..520).contains(&job.result.unwrap().evaluations));
    }
}

#[test]
fn a_run_that_stops_spending_its_evaluations_ends() {
    let mut study = study("zdt1", Design::Compare(vec![Algorithm::Nsga2]), 1);
    study.settings =
        Settings { generations: None, crossover: Some(0.0), mutation: Some(0.0), ..study.settings };
    assert_eq!(run(&study)[0].result.as_ref().unwrap().evaluations, 20);
}

#[test]
fn a_difference_is_marked_only_where_the_test_shows_one() {
    let study = two_algorithms(6);
    let findings = |handicap: f64| {
        let front = |run: &Settings| {
            vec![[run.seed as f64 + if run.algorithm == Algorithm::Nsga2 { handicap } else { 0.0 }; 3]]
        };
        study.whole_report(&invent(&study, front)).findings[0].to_string()
    };
    assert!(findings(10.0).contains("INSGA-II has the best median"));
    assert!(findings(10.0).contains("significantly better than NSGA-II"));
    assert!(findings(-10.0).contains("significantly better than INSGA-II"));
    assert_eq!(findings(0.5), "HV, IGD, ER: no two algorithms differ significantly.");
}

#[test]
fn failed_and_missing_runs_are_reported_and_the_others_kept() {
    let study = two_algorithms(3);
    let mut finished = run(&study);
    finished.pop();
    finished[2].result = Err(Text::of("Out of memory."));
    let report = study.whole_report(&finished);
    let warnings = said(&report.warnings);
    for expected in
        ["5 of 6 runs", "INSGA-II: failed, and left out, with seeds 2. Out of memory.", "Too few seeds"]
    {
        assert!(warnings.contains(expected), "{warnings}");
    }
    assert_eq!(report.runs.rows.len(), 4);
}

#[test]
fn a_sweep_shows_a_value_with_no_plan_and_goes_on() {
    // There are only 8 hubs to open.
    let mut study = study("hubei-relief", sweep("open_hubs", "99,0,3"), 2);
    study.scenario.set_parameter("open_hubs", "99");
    let report = study.whole_report(&run(&study));
    let rows = report.tables[0].sheet.shown(Lang::En);
    let statuses: Vec<[&str; 2]> = rows.iter().map(|row| [row[0].as_str(), row[1].as_str()]).collect();
    assert_eq!(statuses, [["0", "2 of 2"], ["3", "2 of 2"], ["99", "no feasible plan"]]);
    assert!(said(&report.warnings).starts_with("open_hubs = 99: no feasible plan in 2 of 2 runs."));
}

#[test]
fn a_sweeps_best_is_the_best_of_plain_runs() {
    let study = study("hubei-relief", sweep("deadline", "12"), 2);
    let mut scenario = example("hubei-relief");
    scenario.set_parameter("deadline", "12");
    let plans =
        [1, 2].map(|seed| support::solve(&scenario, &Settings { seed, ..study.settings.clone() }).plans);
    let least = plans.concat().iter().map(|plan| plan.objectives["delay"]).fold(f64::INFINITY, f64::min);
    assert_eq!(study.whole_report(&run(&study)).tables[0].sheet.rows[0][4], Cell::Number(least));
}

#[test]
fn any_two_factors_of_the_l16_meet_once_at_every_pair_of_levels() {
    let mut factors = Factor::defaults(Algorithm::Nsga2Avns);
    factors.push(Factor::parse("population", "10:40:10").unwrap());
    let study = study("factory-production", Design::Tune(factors.clone()), 1);
    for (index, first) in factors.iter().enumerate() {
        for second in &factors[..index] {
            let levels = |row| {
                [first, second].map(|factor| study.job(row).settings.get(&factor.name).map(f64::to_bits))
            };
            assert_eq!((0..16).map(levels).collect::<BTreeSet<_>>().len(), 16);
        }
    }
}

#[test]
fn tuning_finds_planted_levels_once_every_setting_has_run() {
    let study = study("zdt1", Design::Tune(Factor::defaults(Algorithm::Nsga2)), 2);
    let miss = |run: &Settings| (run.crossover.unwrap() - 0.6).abs() + (run.mutation.unwrap() - 0.4).abs();
    let finished = invent(&study, |run| vec![[miss(run), miss(run), 0.0]]);
    let tuned = study.whole_report(&finished).tuned.unwrap();
    assert_eq!((tuned.crossover, tuned.mutation), (Some(0.6), Some(0.4)));
    assert_eq!(study.whole_report(&finished[..15]).tuned, None);
}

#[test]
fn every_preset_judges_its_claims_and_waits_for_runs_to_do_so() {
    for preset in Preset::all() {
        preset.study(Size::Full).check().unwrap();
        let mut study = preset.study(Size::Quick);
        assert!(study.whole_report(&[]).claims.is_empty(), "{}", preset.name);
        study.seeds.truncate(1);
        study.settings =
            Settings { population: Some(40), generations: Some(15), evaluations: None, ..study.settings };
        let report = study.whole_report(&run(&study));
        assert!(!report.claims.is_empty(), "{}: {}", preset.name, said(&report.warnings));
        let keys: BTreeSet<&str> = report.panels().iter().map(|panel| panel.key).collect();
        assert_eq!(keys.len(), report.panels().len(), "{} would save two files under one name", preset.name);
    }
}

#[test]
fn a_claim_follows_the_runs_whether_or_not_they_agree_with_the_paper() {
    let study = Preset::named("relief-algorithms").unwrap().study(Size::Quick);
    let verdict = |even: Algorithm| {
        let front = |run: &Settings| {
            let middle = if run.algorithm == even { 0.49 } else { 0.1 } + run.seed as f64 / 1e3;
            vec![[0.0, 1.0, 0.0], [middle, 1.0 - middle, 0.0], [1.0, 0.0, 0.0]]
        };
        study.whole_report(&invent(&study, front)).claims[0].verdict
    };
    let verdicts = [Algorithm::Insga2, Algorithm::Nsga2, Algorithm::Auto].map(verdict);
    assert_eq!(verdicts, [Verdict::Holds, Verdict::Fails, Verdict::Undecided]);
}

#[test]
fn latex_keeps_a_users_words_as_text() {
    let sheet = Sheet::new(
        ["a_b", "n"].map(|name| Heading::new(Text::of(name))),
        [cells![Text::of("\\input{x} 5% & $"), -1.5]],
    );
    let table = Report::default().latex(&[Panel::table("key", Text::of("#1"), sheet)], Lang::En);
    for expected in
        [r"\#1}\label{tab:key}", "{lr}", r"a\_b & n \\", r"\textbackslash{}input\{x\} 5\% \& \$ & $-$1.5 \\"]
    {
        assert!(table.contains(expected), "{table}");
    }
}
