//! What a study may and may not conclude: front sizes, true fronts, noise, and sets of instances.

use crate::support::{assert_says, example, shared};
use freightfront::charts::{Cell, PrintSize};
use freightfront::engine::{Point, Rng};
use freightfront::files::read::{self, File, Options};
use freightfront::files::write;
use freightfront::study::presets::{Preset, Size};
use freightfront::study::{Centre, Design, Finished, Job, Member, Report, Reporting, Study, Trial, Verdict};
use freightfront::{Algorithm, Kind, Lang, Settings, Text};

const EQUAL: Reporting = Reporting { equal_size: true, centre: Centre::Median, against: None };

fn comparison(name: &str, algorithms: &[Algorithm]) -> Study {
    Study::new(example(name), Design::Compare(algorithms.into()), Settings::default())
}

fn invented(study: &Study, reporting: Reporting, front: impl Fn(&Job) -> Vec<Point>) -> Report {
    let trial = |index| Trial { evaluations: 100, front: front(&study.job(index)), ..Trial::default() };
    let finished: Vec<Finished> =
        (0..study.runs()).map(|index| Finished { index, result: Ok(trial(index)) }).collect();
    study.report(&finished, reporting)
}

fn said(texts: &[Text]) -> String {
    Text::sentences(texts).to_string()
}

/// Points above ZDT1's front, each moved along it by up to `disorder` of the gap between two.
fn near_zdt1(size: u32, disorder: f64, above: f64, seed: u64) -> Vec<Point> {
    let mut rng = Rng::new(seed);
    let place =
        |at| ((f64::from(at) + 0.5 + disorder * rng.between(-0.5, 0.5)) / f64::from(size)).rem_euclid(1.0);
    (0..size).map(place).map(|root: f64| [root * root, 1.0 - root + above, 0.0]).collect()
}

#[test]
fn one_algorithm_at_two_front_sizes_is_not_called_different() {
    let study = comparison("zdt1", &[Algorithm::Auto, Algorithm::Nsga2]);
    for disorder in [0.1, 1.0, 1_000.0] {
        for reporting in [EQUAL, Reporting::default()] {
            let size = |job: &Job| if job.settings.algorithm == Algorithm::Auto { 200 } else { 100 };
            let report =
                invented(&study, reporting, |job| near_zdt1(size(job), disorder, 0.0, job.index as u64));
            let findings = said(&report.findings);
            assert!(!findings.contains("significantly better"), "{disorder}: {findings}");
            assert_says(&findings, &["HV, IGD", "it reports 200 plans to 100"]);
            let sizes = report.tables[0].sheet.rows.iter().map(|row| row.last().unwrap().clone());
            assert_eq!(Vec::from_iter(sizes), [Cell::Number(200.0), Cell::Number(100.0)]);
        }
    }
}

#[test]
fn a_front_that_is_nearer_is_called_better_whichever_is_larger() {
    let study = comparison("zdt1", &[Algorithm::Auto, Algorithm::Nsga2]);
    for sizes in [[200, 100], [100, 200]] {
        let front =
            |job: &Job| near_zdt1(sizes[job.index % 2], 1.0, [0.0, 0.03][job.index % 2], job.index as u64);
        assert_says(
            &invented(&study, EQUAL, front).findings[0].to_string(),
            &["HV: Auto has", "better than NSGA-II"],
        );
    }
}

#[test]
fn a_known_front_sets_the_scale_and_the_error_ratio() {
    let study = Study { seeds: vec![1], ..comparison("zdt1", &[Algorithm::Nsga2]) };
    // Two on the front between its samples, one within the tolerance, and one well off it.
    let on = |f1: f64, above: f64| [f1, 1.0 - f1.sqrt() + above, 0.0];
    let front = [on(0.123_456, 0.0), on(0.7, 0.0), on(0.4, 0.005), on(0.9, 0.05)];
    assert_eq!(invented(&study, Reporting::default(), |_| front.into()).runs.rows[0][5], Cell::Number(0.25));
    // The front spans 0 to 1 on both, so the point (¼, ½) dominates 0.85 × 0.6.
    let Cell::Number(volume) =
        invented(&study, Reporting::default(), |_| vec![on(0.25, 0.0)]).runs.rows[0][3]
    else {
        panic!()
    };
    assert!((volume - 0.51).abs() < 1e-12, "{volume}");
}

#[test]
fn a_sweep_of_a_setting_leads_with_tested_indicators() {
    let design = Design::Sweep { name: "crossover".into(), values: vec!["0.1".into(), "0.9".into()] };
    let study = Study::new(example("zdt1"), design, Settings::of(Algorithm::Nsga2, 1));
    let trial = |index: usize| {
        let front = near_zdt1(50, 1.0, [0.1, 0.0][index % 2], index as u64);
        Finished {
            index,
            result: Ok(Trial { evaluations: [100, 200][index % 2], front, ..Trial::default() }),
        }
    };
    let report = study.report(&Vec::from_iter((0..20).map(trial)), Reporting::default());
    assert_eq!(report.findings.len(), 2);
    assert_says(
        &said(&report.findings),
        &["HV: Crossover 0.9 has the best", "IGD: Crossover 0.9", "better than Crossover 0.1"],
    );
    assert_says(&said(&report.warnings), &["evaluations run from 100 to 200"]);
    let columns = Text::join(report.runs.headings.iter().map(|heading| &heading.title), &Text::of(","));
    assert_eq!(
        columns.to_string(),
        "crossover,seed,evaluations,status,plans,best_f1,best_f2,recommended_f1,recommended_f2,hv,igd"
    );
}

#[test]
fn a_sweep_of_a_parameter_reports_no_noise() {
    let design = Design::Sweep { name: "deadline".into(), values: vec!["6".into(), "12".into()] };
    let study = Study::new(example("hubei-relief"), design, Settings::default());
    let front = |job: &Job| {
        let (arm, chance) = ((job.index % 2) as f64, Rng::new(job.index as u64).unit());
        vec![[arm * 2.36e-9, 100.0 + chance, 5.0 + arm], [1.0, 101.0, 5.0 + arm]]
    };
    let findings = invented(&study, Reporting::default(), front).findings;
    assert_says(&findings[0].to_string(), &["stays at 0"]);
    assert_says(&findings[1].to_string(), &["no more than it does from one seed to another"]);
    assert_says(&findings[2].to_string(), &["rises, from 5"]);
}

fn on_set(study: Study, names: &[&str]) -> Study {
    study.on(names.iter().map(|&name| Member { name: name.into(), scenario: example(name) }).collect())
}

/// One plan, which the first algorithm puts nearest on ZDT1 and ZDT4. The third is the same as the first.
fn three_on_three(reporting: Reporting) -> Report {
    let study = comparison("zdt1", &[Algorithm::Nsga2, Algorithm::Spea2, Algorithm::Moead]);
    invented(&on_set(study, &["zdt1", "zdt2", "zdt4"]), reporting, |job| {
        let is_behind =
            (job.settings.algorithm == Algorithm::Spea2) != (job.scenario.problem.name() == "zdt2");
        vec![[0.1, if is_behind { 0.9 } else { 0.7 } + job.settings.seed as f64 / 100.0, 0.0]]
    })
}

#[test]
fn a_set_has_a_row_for_each_instance_with_marks_and_mean_ranks() {
    // The volume is 1 × (1.1 − f2): 0.39 down to 0.30 over the seeds, or 0.2 less.
    let report = three_on_three(Reporting { centre: Centre::Mean, ..Reporting::default() });
    let rows: Vec<String> = report.tables[0]
        .sheet
        .shown(Lang::En)
        .iter()
        .map(|row| row.join("|").replace('\u{a0}', " "))
        .collect();
    assert_eq!(rows[0], "zdt1|0.3450★ (0.0303)|0.1450 (0.0303) −|0.3450★ (0.0303) ≈");
    assert_eq!(rows[1], "zdt2|0.1450 (0.0303)|0.3450★ (0.0303) +|0.1450 (0.0303) ≈");
    assert_eq!(rows[3..], ["+/−/≈||1/2/0|0/0/3", "Mean rank|1.83|2.33|1.83"]);
    assert_eq!((report.runs.rows.len(), report.runs.headings[8].title.to_string()), (90, "instance".into()));
    let against = three_on_three(Reporting { against: Some(Algorithm::Spea2), ..Reporting::default() });
    assert_eq!(against.tables[0].sheet.shown(Lang::En)[3][1..], ["2/1/0", "", "2/1/0"]);
}

#[test]
fn a_sets_link_holds_every_instance_and_how_it_is_reported() {
    let study = on_set(comparison("zdt1", &[Algorithm::Nsga2]), &["zdt1", "hubei-relief", "dtlz2"]);
    let reporting = Reporting { equal_size: false, centre: Centre::Mean, against: Some(Algorithm::Nsga2) };
    let link = format!("https://example.org/#lab/{}{}", study.to_fragment(), reporting.to_query(&study));
    assert_eq!(
        (Study::from_link(&link), Reporting::from_link(&link, &study)),
        (Ok(study.clone()), reporting)
    );
    assert!(Study::from_link(link.rsplit_once('/').unwrap().0).is_err());
}

#[test]
fn a_study_link_of_the_first_release_still_opens_under_the_same_name() {
    let link = include_str!("frozen/study-link-1.txt").trim();
    let study = Study::from_link(link).unwrap();
    assert_eq!(study.design, Design::Compare(vec![Algorithm::Insga2, Algorithm::Nsga2]));
    // The browser keeps a study's runs under a hash of its link.
    assert_eq!(study.to_fragment(), link);
}

#[test]
fn the_production_preset_counts_a_sets_instances_as_its_paper_does() {
    let member = |seed: u64| Member { name: seed.to_string(), scenario: Kind::Production.generate(5, seed) };
    let study =
        Preset::named("production-algorithms").unwrap().study(Size::Quick).on((1..=3).map(member).collect());
    study.check().unwrap();
    let front = |job: &Job| {
        vec![[if job.index % 6 == usize::from((job.index / 6).is_multiple_of(3)) { 1.0 } else { 2.0 }; 3]]
    };
    let claim = invented(&study, Reporting::usual(&study), front).claims.pop().unwrap();
    assert_eq!(
        (claim.found.to_string(), claim.verdict),
        ("It is best on 2 of 3 instances.".into(), Verdict::Holds)
    );
}

fn names_in(files: Vec<File>) -> Vec<String> {
    let zip = [File { name: "set.zip".into(), bytes: write::archive(files).unwrap() }];
    read::instances("set", &zip, &Options::default())
        .unwrap()
        .0
        .into_iter()
        .map(|member| member.name)
        .collect()
}

#[test]
fn a_zip_of_folders_or_of_workbooks_is_a_set_and_one_folder_is_not() {
    let scenario = |size| Kind::Dispatch.generate(size, 1);
    let folder = |size: usize| {
        write::folder(&scenario(size))
            .into_iter()
            .map(move |file| File { name: format!("all/n{size}/{}", file.name), ..file })
    };
    assert_eq!(names_in([20, 5, 8].into_iter().flat_map(folder).collect()), ["n5", "n8", "n20"]);
    assert_eq!(names_in(folder(5).collect()), ["set"]);
    let workbook =
        |size| File { name: format!("w{size}.xlsx"), bytes: write::xlsx(&scenario(size)).unwrap() };
    assert_eq!(names_in([6, 4].map(workbook).into()), ["w4", "w6"]);
}

#[test]
#[ignore = "needs FREIGHTFRONT_SHARED"]
fn a_zip_laid_out_as_the_production_papers_is_a_set_and_solve_says_so() {
    let file = |(folder, name): (u32, &str)| File {
        name: format!("Fuzzy-IPDS/3-4-{folder}/{name}.xlsx"),
        bytes: std::fs::read(shared(&format!("reference/production/3-4-20.as-published/{name}.xlsx")))
            .unwrap(),
    };
    let files: Vec<File> = (1..=27)
        .flat_map(|folder| ["other", "retailsneed", "traveltime"].map(|name| (folder, name)))
        .map(file)
        .collect();
    assert_eq!(names_in(files.clone()).len(), 27);
    let zip = [File { name: "set.zip".into(), bytes: write::archive(files).unwrap() }];
    assert_says(
        &read::read(&zip, None, &Options::default()).unwrap_err().to_string(),
        &["holds 27 instances", "Lab"],
    );
}

#[test]
fn exports_are_whole_documents_and_figures_of_the_size_asked_for() {
    let report = three_on_three(Reporting::default());
    let [english, chinese] = [Lang::En, Lang::Zh].map(|lang| report.latex(&report.tables, lang));
    assert_says(
        &english,
        &[
            "pdflatex",
            r"\documentclass[a4paper]{article}",
            r"\label{tab:igd}",
            r"\textbf{0.3450",
            "significantly worse",
        ],
    );
    assert_says(&chinese, &["xelatex", "{ctexart}", "显著更差"]);
    assert!(english.chars().all(|letter| letter <= 'ÿ'));
    let files = report.files(Lang::En, PrintSize { sides: [85.0, 60.0], font: 8.0 });
    let figure = files.iter().find(|file| file.name == "hv-ranks.svg").unwrap();
    assert_says(&String::from_utf8_lossy(&figure.bytes), &[r#"width="85.0mm" height="60.0mm""#]);
}
