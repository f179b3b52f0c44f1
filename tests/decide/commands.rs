use super::{freightfront, printed};
use freightfront::Outcome;
use freightfront::problems::examples::Example;
use std::fs;

const BRIEF: [&str; 4] = ["--generations", "3", "--seed", "5"];

fn solve(more: &[&str]) -> String {
    printed(&[&["solve"], more, &BRIEF].concat())
}

#[test]
fn a_link_solves_to_the_same_bytes_as_its_files() {
    for example in Example::all() {
        let scratch = tempfile::tempdir().unwrap();
        let [folder, file] =
            ["own", "own.json"].map(|name| scratch.path().join(name).to_str().unwrap().to_owned());
        printed(&["generate", example.problem.name(), &folder, "--size", "8"]);
        let weights = format!("{}=1", example.problem.generate(8, 1).objectives()[0].name);
        let link = printed(
            &[&["link", &folder, "--plan", "1", "--weights", &weights, "--file", &file], &BRIEF[..]].concat(),
        );
        let direct = solve(&[&folder, "--json"]);
        assert_eq!(printed(&["solve", link.trim(), "--json"]), direct);
        assert_eq!(printed(&["solve", &file, "--json"]), direct);
        assert!(printed(&["check", link.trim()]).starts_with("A valid"));
    }
}

#[test]
fn the_generations_of_a_timed_run_reproduce_it() {
    let timed = printed(&["solve", "shanghai-dispatch", "--seconds", "0.2", "--json"]);
    let done = Outcome::from_json(&timed).unwrap().generations.to_string();
    assert_eq!(printed(&["solve", "shanghai-dispatch", "--generations", &done, "--json"]), timed);
}

#[test]
fn own_weights_go_in_a_field_of_their_own() {
    let [plain, weighted] =
        [&["hubei-relief", "--json"][..], &["hubei-relief", "--json", "--weights", "cost=1"]]
            .map(|args| Outcome::from_json(&solve(args)).unwrap());
    assert_eq!((&plain.plans, &plain.choice), (&weighted.plans, &None));
    let cheapest =
        plain.plans.iter().min_by(|a, b| a.objectives["cost"].total_cmp(&b.objectives["cost"])).unwrap();
    assert_eq!(weighted.choice.unwrap().recommended, Some(cheapest.rank));
}

#[test]
fn the_table_shows_weights_badges_and_the_plan() {
    let table = solve(&["hubei-relief", "--all"]);
    for expected in
        ["Entropy weights", "Recommended", "Least shortage", "Least cost", "Paper's weighted sum", "Wuhan"]
    {
        assert!(table.contains(expected), "no {expected} in {table}");
    }
}

#[test]
fn an_edited_plan_fails_its_audit_by_the_rule_it_breaks() {
    let scratch = tempfile::tempdir().unwrap();
    let path = scratch.path().join("result.json");
    let audit = |json: String| {
        fs::write(&path, json).unwrap();
        freightfront(&["check", "hubei-relief", "--plans", path.to_str().unwrap()])
    };
    let result = solve(&["hubei-relief", "--json"]);
    assert_eq!(audit(result.clone()).0, 0);
    let (status, _, errors) = audit(result.replacen("\"quantity\":", "\"quantity\":999", 1));
    assert!(status == 1 && errors.contains("Plan 1: ") && errors.contains("stock"), "{errors}");
}

#[test]
fn bad_input_exits_1_and_wrong_usage_exits_2() {
    let cases: [(&[&str], i32, &str); 8] = [
        (&["solve", "nowhere"], 1, "built-in name"),
        (&["solve", "https://example.org/#v1.abc"], 1, "cut short"),
        (&["solve", "zdt1", "--population", "1"], 1, "population"),
        (&["solve", "zdt1", "--only", "cost"], 1, "f1, f2"),
        (&["solve", "hubei-relief", "--set", "open_hub=2"], 1, "open_hubs"),
        (&["solve", "zdt1", "--generations", "1", "--limit", "f1=-1"], 1, "limits"),
        (&["solve", "zdt1", "--algorithm", "magic"], 2, "nsga2"),
        (&["solve"], 2, "Usage"),
    ];
    for (args, expected, cause) in cases {
        let (status, out, errors) = freightfront(args);
        assert!(
            status == expected && out.is_empty() && errors.contains(cause),
            "{args:?}: {status} {errors}"
        );
    }
}
