//! The reader and the writers behind the command line.

use super::assert_says;
use std::fs;
use std::path::Path;
use std::process::Command;

/// Standard output on success, and standard error on status 1.
fn freightfront(folder: &Path, line: &str) -> Result<String, String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_freightfront"));
    let output = command.current_dir(folder).args(line.split(' ')).output().unwrap();
    let [printed, complained] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
    match output.status.code() {
        Some(0) => Ok(printed),
        Some(1) => Err(complained),
        other => panic!("status {other:?}: {complained}"),
    }
}

#[test]
fn converting_through_every_form_keeps_the_result() {
    let scratch = tempfile::tempdir().unwrap();
    let run = |line: &str| freightfront(scratch.path(), line).unwrap();
    for line in ["generate production a.zip --size 6 --seed 4", "convert a.zip b.xlsx", "convert b.xlsx c/d"]
    {
        run(line);
    }
    let solve =
        |input| run(&format!("solve {input} --algorithm nsga2 --population 8 --generations 2 --json"));
    assert_eq!(solve("c/d"), solve("a.zip"));
    run("template metro t.xlsx --lang zh");
    assert_eq!(run("check t.xlsx"), run("check shanghai-metro"));
}

#[test]
fn converting_into_a_folder_does_not_mix_two_scenarios() {
    let scratch = tempfile::tempdir().unwrap();
    freightfront(scratch.path(), "convert hubei-relief out").unwrap();
    assert_says(&freightfront(scratch.path(), "generate relief out").unwrap_err(), &["indicators.csv"]);
}

#[test]
fn an_option_settles_a_number_with_two_readings() {
    let scratch = tempfile::tempdir().unwrap();
    fs::write(scratch.path().join("bids.csv"), "id;price (-)\nA;1,500\nB;900\n").unwrap();
    assert_says(&freightfront(scratch.path(), "rank bids.csv").unwrap_err(), &["row 2", "--decimal"]);
    for (mark, first) in [("point", "B"), ("comma", "A")] {
        let json = freightfront(scratch.path(), &format!("rank bids.csv --json --decimal {mark}")).unwrap();
        let ranked: serde_json::Value = serde_json::from_str(&json).unwrap();
        let best = ranked["rows"].as_array().unwrap().iter().find(|row| row["rank"] == 1).unwrap();
        assert_eq!(best["id"], first);
    }
}

#[test]
fn a_refusal_keeps_its_status_when_nobody_reads_the_errors() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = Command::new(env!("CARGO_BIN_EXE_freightfront"));
    let status = command.args(["check", "no-such-input"]).stderr(writer).status().unwrap();
    assert_eq!(status.code(), Some(1));
}

#[test]
fn a_comparison_takes_a_built_in_scenario_as_another_problem() {
    let scratch = tempfile::tempdir().unwrap();
    let line = "compare shanghai-dispatch --problem routing --algorithms nsga2-rd --seeds 1 --generations 1";
    assert_says(&freightfront(scratch.path(), line).unwrap_err(), &["nsga2-rd"]);
}
