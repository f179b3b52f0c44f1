//! Studies on the command line.

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

fn freightfront(folder: &Path, line: &str) -> Output {
    Command::new(env!("CARGO_BIN_EXE_freightfront"))
        .current_dir(folder)
        .args(line.split(' '))
        .output()
        .unwrap()
}

fn printed(folder: &Path, line: &str) -> String {
    let output = freightfront(folder, line);
    assert!(output.status.success(), "{line}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// Saves a result for each of two seeds, as `runs/NAME-SEED.json`.
fn save_runs(folder: &Path, name: &str, options: &str) {
    for seed in [1, 2] {
        let path = folder.join(format!("runs/{name}-{seed}.json"));
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, printed(folder, &format!("solve {options} --seed {seed} --json"))).unwrap();
    }
}

#[test]
fn files_are_tabulated_on_the_objectives_that_they_were_solved_for() {
    let scratch = tempfile::tempdir().unwrap();
    let here = scratch.path();
    let budget =
        "chengdu-deliveries --set objectives=cost;lateness;vehicles --population 20 --evaluations 400";
    for algorithm in ["nsga2", "spea2"] {
        save_runs(here, algorithm, &format!("{budget} --algorithm {algorithm}"));
    }
    let compared = printed(here, &format!("compare {budget} --algorithms nsga2,spea2 --seeds 1-2 --csv"));
    assert_eq!(printed(here, "tabulate runs --csv"), compared);

    let refusal = || String::from_utf8(freightfront(here, "tabulate runs").stderr).unwrap();
    save_runs(here, "other", "chengdu-deliveries --generations 1");
    assert!(refusal().contains("different problems"));
    save_runs(here, "other", "two-bar-truss --generations 1");
    assert!(refusal().contains("which objectives are maximised"));
}

#[test]
fn a_comparison_is_the_same_on_one_worker_on_many_and_from_files() {
    let scratch = tempfile::tempdir().unwrap();
    let (here, budget) = (scratch.path(), "hubei-relief --population 20 --evaluations 600");
    let compare = format!("compare {budget} --algorithms nsga2,insga2 --seeds 1-2 --csv");
    let alone = printed(here, &format!("{compare} --workers 1"));
    assert!(alone.starts_with("algorithm,seed,evaluations,hv,igd,er,spacing,dm\nnsga2,1,6"), "{alone}");
    assert_eq!(alone.lines().count(), 5);
    assert_eq!(printed(here, &format!("{compare} --workers 3")), alone);

    for algorithm in ["nsga2", "insga2"] {
        save_runs(here, algorithm, &format!("{budget} --algorithm {algorithm}"));
    }
    fs::write(here.join("runs/killed.json"), "").unwrap();
    let tabulated = freightfront(here, "tabulate runs --csv");
    assert_eq!(String::from_utf8_lossy(&tabulated.stdout), alone);
    assert!(String::from_utf8_lossy(&tabulated.stderr).contains("killed.json is left out"));
}

#[test]
fn a_sweep_is_the_same_from_folders_named_for_its_values() {
    let scratch = tempfile::tempdir().unwrap();
    let (here, budget) = (scratch.path(), "hubei-relief --algorithm nsga2 --population 20 --generations 10");
    for deadline in [6, 12] {
        save_runs(here, &format!("deadline={deadline}/run"), &format!("{budget} --set deadline={deadline}"));
    }
    let swept = printed(here, &format!("sweep {budget} --vary deadline=6:12:6 --seeds 1-2"));
    // The second line gives the budget, which result files do not record.
    let tabulated = printed(here, "tabulate runs --out saved");
    assert!(tabulated.lines().skip(2).eq(swept.lines().skip(2)), "{tabulated}");
    for (file, start) in [
        ("study.xlsx", "PK"),
        ("fronts.svg", "<svg"),
        ("tables.tex", "% Compile"),
        ("runs.csv", "deadline,seed"),
    ] {
        assert!(fs::read(here.join("saved").join(file)).unwrap().starts_with(start.as_bytes()), "{file}");
    }
}

#[test]
fn a_tuning_is_the_same_from_files() {
    let scratch = tempfile::tempdir().unwrap();
    let (here, budget) = (scratch.path(), "zdt1 --algorithm nsga2 --population 8 --generations 5");
    for crossover in 5..=8 {
        for mutation in 1..=4 {
            let options = format!("{budget} --crossover 0.{crossover} --mutation 0.{mutation}");
            save_runs(here, &format!("{crossover}{mutation}"), &options);
        }
    }
    assert_eq!(
        printed(here, "tabulate runs --csv"),
        printed(here, &format!("tune {budget} --seeds 1-2 --csv"))
    );
}

#[test]
fn results_of_different_studies_are_not_pooled() {
    for (other, cause) in [("zdt2", "different problems"), ("zdt1", "same settings and seed")] {
        let scratch = tempfile::tempdir().unwrap();
        save_runs(scratch.path(), "first", "zdt1 --algorithm nsga2 --generations 1");
        save_runs(scratch.path(), "second", &format!("{other} --algorithm nsga2 --generations 1"));
        let refused = freightfront(scratch.path(), "tabulate runs");
        assert_eq!(refused.status.code(), Some(1));
        assert!(String::from_utf8_lossy(&refused.stderr).contains(cause));
    }
}

#[test]
fn a_refused_study_prints_no_result() {
    let refusals = [
        ("compare zdt1 --algorithms nsga4", 2),
        ("compare zdt1 --seeds 9-1", 2),
        ("sweep hubei-relief --vary deadline=9:1:1", 2),
        ("sweep hubei-relief --vary dedline=1:9:1", 1),
        ("tune zdt1 --seeds 1-500", 1),
        ("preset metro-capacity hubei-relief", 1),
        ("compare zdt1 zdt1", 1),
        ("compare zdt1 zdt2 --algorithms nsga2,spea2 --against moead", 1),
        ("tabulate .", 1),
    ];
    let scratch = tempfile::tempdir().unwrap();
    for (line, status) in refusals {
        let output = freightfront(scratch.path(), line);
        assert_eq!((output.status.code(), output.stdout.len()), (Some(status), 0), "{line}");
    }
}
