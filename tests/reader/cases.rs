//! The commands in `tests/inputs/cases/cases.json`, each with its right outcome. The costs come from enumeration.

use regex::Regex;
use serde::Deserialize;
use serde_json::Value;
use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::process::Command;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Case {
    args: String,
    /// `null` allows 0 or 1.
    #[serde(default = "success")]
    exit: Option<i32>,
    /// Patterns for what it prints.
    #[serde(default)]
    says: Vec<String>,
    #[serde(default)]
    never: Vec<String>,
    /// The most lines of remarks.
    lines: Option<usize>,
    problem: Option<String>,
    /// Of the cheapest plan.
    cost: Option<f64>,
    ranks: Option<BTreeMap<String, u64>>,
    /// A pattern for each file that it writes under OUT.
    #[serde(default)]
    file: BTreeMap<String, String>,
}

fn success() -> Option<i32> {
    Some(0)
}

fn matches(pattern: &str, text: &str) -> bool {
    Regex::new(&format!("(?m){}", pattern.to_lowercase())).unwrap().is_match(&text.to_lowercase())
}

fn check(folder: &Path, name: &str, case: &Case) {
    let scratch = tempfile::tempdir().unwrap();
    let out = scratch.path().join("out");
    let words = case.args.split(' ').map(|word| if word == "OUT" { out.as_os_str() } else { word.as_ref() });
    let done =
        Command::new(env!("CARGO_BIN_EXE_freightfront")).current_dir(folder).args(words).output().unwrap();
    let [printed, remarks] = [done.stdout, done.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    let status = done.status.code().unwrap();
    assert!(case.exit.map_or(status <= 1, |exit| exit == status), "{name}: status {status}\n{remarks}");
    assert!(remarks.lines().count() <= case.lines.unwrap_or(40), "{name}:\n{remarks}");
    let mut said = remarks + if case.args.contains("--json") { "" } else { &printed };
    // A file's name is no remark.
    for path in case.args.split(' ').filter(|word| folder.join(word).is_file()) {
        said = said.replace(path, "").replace(path.rsplit('/').next().unwrap(), "");
    }
    assert!(case.says.iter().all(|pattern| matches(pattern, &said)), "{name}:\n{said}");
    assert!(!case.never.iter().any(|pattern| matches(pattern, &said)), "{name}:\n{said}");
    for (file, pattern) in &case.file {
        assert!(matches(pattern, &fs::read_to_string(out.join(file)).unwrap()), "{name}: {file}");
    }
    let result = || serde_json::from_str::<Value>(&printed).unwrap();
    if let Some(cost) = case.cost {
        let plans = result()["plans"].as_array().unwrap().clone();
        let costs = plans.iter().map(|plan| plan["objectives"]["cost"].as_f64().unwrap());
        let least = costs.fold(f64::INFINITY, f64::min);
        assert_eq!(result()["problem"].as_str(), case.problem.as_deref(), "{name}");
        assert!((least / cost - 1.0).abs() <= 1e-4, "{name}: a cost of {least}");
    }
    if let Some(ranks) = &case.ranks {
        let rank = |row: &Value| (row["id"].as_str().unwrap().to_owned(), row["rank"].as_u64().unwrap());
        assert_eq!(
            result()["rows"].as_array().unwrap().iter().map(rank).collect::<BTreeMap<_, _>>(),
            *ranks,
            "{name}"
        );
    }
}

fn check_group(group: &str, count: usize) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/inputs/cases");
    let mut cases: BTreeMap<String, Case> =
        serde_json::from_slice(&fs::read(folder.join("cases.json")).unwrap()).unwrap();
    cases.retain(|name, _| name.starts_with(group));
    assert_eq!(cases.len(), count);
    cases.iter().for_each(|(name, case)| check(&folder, name, case));
}

#[test]
fn delivery_data_reaches_the_cheapest_plan() {
    check_group("routes/", 17);
}

#[test]
fn wrong_scales_and_near_misses_are_remarked_on() {
    check_group("misreads/", 7);
}

#[test]
fn workbooks_keep_what_their_formats_say() {
    check_group("workbooks/", 8);
}

#[test]
fn decision_tables_rank_as_they_are_meant() {
    check_group("ranking/", 8);
}
