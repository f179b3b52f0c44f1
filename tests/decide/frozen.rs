//! Samples of each released format. They never change: a new version adds samples of its own.

use freightfront::decision::audit;
use freightfront::problems::examples::Example;
use freightfront::ranking::Method;
use freightfront::share::{Kept, Shared};
use freightfront::{Algorithm, Instance, Outcome};

/// All four samples are of the Hubei example with three open hubs.
fn assert_whole(shared: &Shared) {
    assert_eq!(shared.scenario.parameter("open_hubs"), Some("3"));
    let cities = shared.scenario.table("cities").unwrap();
    assert_eq!((cities.rows.len(), cities.cell(&cities.rows[0], "name_zh")), (12, "武汉"));
    let settings = &shared.settings;
    assert_eq!((settings.algorithm, settings.seed, settings.population), (Algorithm::Nsga2, 7, Some(4)));
    let preferences = &shared.preferences;
    assert_eq!(
        (preferences.method, &preferences.weights[..], preferences.blend),
        (Method::Classic, &[1.0, 1.0, 2.0][..], 0.5)
    );
    assert_eq!(preferences.limits, [None, None, Some(900_000.0)]);
    let verdict = Instance::build(&shared.scenario).unwrap().evaluate(shared.selected.as_ref().unwrap());
    assert_eq!((verdict.broken.len(), verdict.objectives.len()), (0, 3));
}

fn link() -> Shared {
    Shared::from_link(include_str!("../frozen/link-1.txt")).unwrap()
}

#[test]
fn a_version_1_link_opens_whole() {
    assert_whole(&link());
    assert_eq!(link().settings.stop_after, Some(2));
}

#[test]
fn a_version_1_scenario_file_holds_the_same_as_its_link() {
    assert_eq!(Shared::from_file(include_str!("../frozen/scenario-1.json")).unwrap(), link());
}

#[test]
fn a_version_1_result_opens_and_passes_its_audit() {
    let json = include_str!("../frozen/result-1.json");
    let outcome = Outcome::from_json(json).unwrap();
    assert_eq!(outcome.to_json(), json);
    assert_eq!(audit(&Instance::build(&link().scenario).unwrap(), &outcome).unwrap().findings, []);
}

#[test]
fn version_1_storage_opens_whole() {
    let kept = Kept::from_json(include_str!("../frozen/storage-1.json")).unwrap();
    assert_whole(&kept.work);
    assert_eq!(kept.solved.unwrap().outcome.generations, 2);
}

#[test]
fn newer_formats_are_refused_by_name() {
    let newer = |sample: &str| sample.replacen("\":1,", "\":2,", 1);
    let faults = [
        Shared::from_file(&newer(include_str!("../frozen/scenario-1.json"))).unwrap_err(),
        Outcome::from_json(&newer(include_str!("../frozen/result-1.json"))).unwrap_err(),
        Kept::from_json(&newer(include_str!("../frozen/storage-1.json"))).unwrap_err(),
    ];
    assert!(faults.iter().all(|fault| fault.to_string().contains("newer")), "{faults:?}");
}

/// Links name an example and carry only the changes, so a revised example must take a new name.
#[test]
fn the_examples_that_links_name_are_unchanged() {
    let checksum = |mut scenario: freightfront::Scenario| {
        scenario.tables.sort_by(|a, b| a.name.cmp(&b.name));
        let rows = scenario
            .tables
            .iter()
            .flat_map(|table| [&table.columns].into_iter().chain(table.rows.iter().map(|row| &row.cells)));
        crc32fast::hash(rows.map(|cells| cells.join(",") + "\n").collect::<String>().as_bytes())
    };
    let found: Vec<_> =
        Example::all().take(4).map(|example| (example.name, checksum(example.scenario()))).collect();
    assert_eq!(
        found,
        [
            ("hubei-relief", 1_983_946_248),
            ("shanghai-dispatch", 2_462_504_125),
            ("shanghai-metro", 3_231_019_485),
            ("factory-production", 3_402_244_102)
        ]
    );
}
