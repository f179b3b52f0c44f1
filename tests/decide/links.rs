use super::{brief, support};
use freightfront::engine::Rng;
use freightfront::problems::examples::Example;
use freightfront::ranking::{Method, Preferences};
use freightfront::share::{Message, Shared, Standing, envelope};
use freightfront::{Instance, Kind, Scenario, Settings};

const SITE: &str = "https://someone.github.io/freightfront/#";

fn with_plan(scenario: Scenario) -> Shared {
    let plan = support::solve(&scenario, &brief()).plans.swap_remove(0).plan;
    let preferences = Preferences {
        method: Method::Classic,
        weights: vec![0.25, 0.75],
        blend: 0.4,
        limits: vec![None, Some(7.5)],
    };
    Shared {
        preferences,
        front: Some(u32::MAX),
        selected: Some(plan),
        standing: Some(Standing { rank: 2, plans: 9, weights: vec![0.25, 0.75] }),
        message: Message { title: "<b>周一</b>".into(), note: "Two\nlines".into() },
        ..Shared::new(scenario, Settings { stop_after: Some(2), ..brief() })
    }
}

#[test]
fn links_and_files_give_back_what_was_shared() {
    for example in Example::all() {
        let mut changed = example.scenario();
        for row in 0..changed.tables[0].rows.len() {
            changed.tables[0].set(row, "remark", "=1+1 \"<b>\" 武汉");
        }
        for scenario in [example.scenario(), changed, example.problem.generate(8, 3)] {
            let shared = with_plan(scenario);
            assert_eq!(Shared::from_link(&format!("{SITE}{}", shared.to_fragment())).unwrap(), shared);
            assert_eq!(Shared::from_file(&shared.to_file()).unwrap(), shared);
        }
    }
}

#[test]
fn a_table_taken_from_an_example_stays_out() {
    let mut scenario = support::example("hubei-relief");
    scenario.tables.retain(|table| table.name != "indicators");
    let shared = Shared::new(scenario, brief());
    assert_eq!(Shared::from_link(&shared.to_fragment()).unwrap(), shared);
}

#[test]
fn links_are_short() {
    for example in Example::all() {
        let solved = Settings { stop_after: Some(12_345), ..Settings::default() };
        let bare = Shared { front: Some(u32::MAX), ..Shared::new(example.scenario(), solved) };
        assert!(SITE.len() + bare.to_fragment().len() <= 200, "{}", bare.to_fragment());

        // Formulas have no places, and their generator makes a knapsack of so many items.
        let size = ["cities", "customers", "retailers"]
            .iter()
            .find_map(|name| Some(example.scenario().table(name)?.rows.len()));
        let length =
            SITE.len() + with_plan(example.problem.generate(2 * size.unwrap_or(12), 1)).to_fragment().len();
        assert!(length <= 8_000, "{}: {length}", example.name);
    }
}

#[test]
fn a_cut_or_altered_link_is_refused_or_opens_the_same() {
    let (shared, mut rng) = (with_plan(Kind::Relief.generate(4, 1)), Rng::new(1));
    let fragment = shared.to_fragment();
    let is_safe = |link: &str| Shared::from_link(link).ok().is_none_or(|opened| opened == shared);
    for at in 0..fragment.len() {
        assert!(Shared::from_link(&fragment[..at]).is_err(), "cut at {at}");
        for _ in 0..8 {
            let other = char::from(32 + rng.below(95) as u8);
            assert!(
                is_safe(&format!("{}{other}{}", &fragment[..at], &fragment[at + 1..])),
                "{other} at {at}"
            );
        }
    }
}

#[test]
fn newer_and_oversized_links_say_so() {
    let newer = Shared::new(support::example("zdt1"), brief()).to_fragment().replacen("v1.", "v2.", 1);
    assert!(Shared::from_link(&newer).unwrap_err().to_string().contains("newer"));
    let bomb = envelope::seal("v", &" ".repeat(envelope::UNPACKED));
    assert!(Shared::from_link(&bomb).unwrap_err().to_string().contains("more than 8 MB"));
}

#[test]
fn only_a_long_run_waits_for_a_click() {
    let scenario = support::example("hubei-relief");
    let is_long =
        |settings| Shared::new(scenario.clone(), settings).is_long(&Instance::build(&scenario).unwrap());
    assert!(
        !is_long(Settings::default()) && !is_long(Settings { seconds: Some(5.0), ..Settings::default() })
    );
    assert!(is_long(Settings { stop_after: Some(9_000_000), ..Settings::default() }));
    assert!(is_long(Settings { seconds: Some(600.0), ..Settings::default() }));
    assert!(is_long(Settings { population: Some(10_000), ..Settings::default() }));
}

/// Damage inside a well-sealed link, which the checksum cannot catch. `FREIGHTFRONT_FUZZ_ROUNDS` makes it longer.
#[test]
fn sealed_nonsense_never_panics() {
    let rounds: usize =
        std::env::var("FREIGHTFRONT_FUZZ_ROUNDS").map_or(2_000, |rounds| rounds.parse().unwrap());
    let open =
        |problem: &Kind| envelope::open("v", &with_plan(problem.generate(3, 1)).to_fragment()).unwrap();
    let seeds: Vec<serde_json::Value> = Kind::LOGISTICS.iter().map(open).collect();
    let odd = serde_json::json!([
        null,
        [],
        {},
        "",
        "0",
        "-1",
        "1e308",
        "NaN",
        "id",
        0,
        -1,
        1e308,
        4_294_967_295_u32,
        [[]],
        true
    ]);
    let (mut rng, mut opened) = (Rng::new(2), 0);
    for _ in 0..rounds {
        let mut link = rng.pick(&seeds).clone();
        for _ in 0..=rng.below(3) {
            let other = if rng.chance(0.5) {
                rng.pick(odd.as_array().unwrap()).clone()
            } else {
                part(&mut link, &mut rng).clone()
            };
            *part(&mut link, &mut rng) = other;
        }
        let Ok(shared) = Shared::from_link(&envelope::seal("v", &link)) else { continue };
        let Ok(instance) = Instance::build(&shared.scenario) else { continue };
        shared.is_long(&instance);
        shared.selected.iter().for_each(|plan| drop((instance.evaluate(plan), instance.view(plan))));
        opened += 1;
    }
    assert!(opened > rounds / 20, "only {opened} links got past the reader");
}

fn part<'a>(value: &'a mut serde_json::Value, rng: &mut Rng) -> &'a mut serde_json::Value {
    let count = value.as_array().map(Vec::len).or(value.as_object().map(|map| map.len())).unwrap_or(0);
    if count == 0 || rng.chance(0.05) {
        return value;
    }
    let child = match value {
        serde_json::Value::Object(map) => map.values_mut().nth(rng.below(count)).unwrap(),
        list => &mut list[rng.below(count)],
    };
    part(child, rng)
}

#[test]
fn a_link_keeps_only_so_much_of_a_title_and_a_note() {
    let message = Message { title: "题".repeat(500), note: format!("  {}", "n".repeat(5_000)) };
    let sent = Shared { message, ..Shared::new(Scenario::first(freightfront::Kind::Relief), brief()) };
    let Message { title, note } = Shared::from_link(&sent.to_fragment()).unwrap().message;
    assert_eq!((title, note), ("题".repeat(120), "n".repeat(2_000)));
}
