//! Whatever is written reads back the same.

use super::*;
use freightfront::files::write;
use freightfront::{Instance, Kind, Lang};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::fs;
use std::process::Command;

fn forms(scenario: &Scenario) -> [(&'static str, Vec<File>); 3] {
    [
        ("as a folder", write::folder(scenario)),
        ("as a zip", vec![file("a.zip", write::zip(scenario).unwrap())]),
        ("as a workbook", vec![file("a.xlsx", write::xlsx(scenario).unwrap())]),
    ]
}

#[test]
fn examples_and_generated_scenarios_come_back_with_identical_results() {
    for scenario in examples().chain(Kind::LOGISTICS.iter().map(|kind| kind.generate(15, 7))) {
        for (how, files) in forms(&scenario) {
            let reading = open(&files).unwrap();
            assert_eq!(said(&reading.remarks), "", "{how}");
            assert_same(&reading.scenario, &scenario, how);
            assert_eq!(result(&reading.scenario), result(&scenario), "{how}");
        }
    }
}

#[test]
fn a_template_opens_as_its_example_in_either_language() {
    for example in examples() {
        for lang in [Lang::En, Lang::Zh] {
            let reading = open(&[file("a.xlsx", write::template(example.problem, lang).unwrap())]).unwrap();
            assert_eq!(reading.remarks, []);
            assert_eq!(result(&reading.scenario), result(&example));
            assert_eq!(
                Instance::build(&reading.scenario).unwrap().remarks(),
                Instance::build(&example).unwrap().remarks()
            );
        }
    }
}

#[test]
fn an_xls_and_an_ods_that_libreoffice_saved_read_as_their_example() {
    let saved: [(&str, &[u8]); 2] = [
        ("relief.xls", include_bytes!("../inputs/hubei-relief.xls")),
        ("relief.ods", include_bytes!("../inputs/hubei-relief.ods")),
    ];
    for (name, bytes) in saved {
        let reading = open(&[file(name, bytes)]).unwrap();
        assert_eq!(said(&reading.remarks), "", "{name}");
        assert_same(&reading.scenario, &support::example("hubei-relief"), name);
    }
}

#[test]
#[ignore = "needs LibreOffice"]
fn libreoffice_can_open_and_save_a_workbook_in_any_format() {
    let scratch = tempfile::tempdir().unwrap();
    let mut written = Vec::new();
    for example in examples() {
        let template = write::template(example.problem, Lang::Zh);
        for (form, bytes) in [("plain", write::xlsx(&example)), ("template", template)] {
            let stem = format!("{}-{form}", example.problem.name());
            fs::write(scratch.path().join(format!("{stem}.xlsx")), bytes.unwrap()).unwrap();
            written.push((stem, result(&example)));
        }
    }
    for format in ["xlsx", "xls", "ods"] {
        let mut office = Command::new("soffice");
        office
            .current_dir(&scratch)
            .arg(format!("-env:UserInstallation=file://{}/profile", scratch.path().display()));
        office.args(["--headless", "--convert-to", format, "--outdir", "saved"]);
        office
            .args(written.iter().map(|(stem, _)| format!("{stem}.xlsx")))
            .output()
            .expect("soffice is installed");
        for (stem, expected) in &written {
            let name = format!("{stem}.{format}");
            let reading = open(&[file(&name, fs::read(scratch.path().join("saved").join(&name)).unwrap())]);
            assert_eq!(&result(&reading.unwrap().scenario), expected, "{name}");
        }
    }
}

/// Text with all that troubles CSV and spreadsheets, and no space at its ends, which the reader trims.
fn awkward_text() -> impl Strategy<Value = String> {
    let piece = prop::sample::select(
        &[
            "a", "武", "é", "0", "1", ".", ",", ";", "\t", "\n", "\"", "'", "=", "+", "-", "@", " ", "<",
            "&", "%", "_x0041_",
        ][..],
    );
    prop::collection::vec(piece, 1..6)
        .prop_map(|pieces| pieces.concat().trim().to_owned())
        .prop_filter("empty", |it| !it.is_empty())
}

fn awkward_number() -> impl Strategy<Value = f64> {
    prop_oneof![(-99_999..99_999).prop_map(|it| f64::from(it) / 1000.0), -1e12..1e12, -1e-6..1e-6]
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 150, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_cells_come_back_as_written(
        rows in prop::collection::vec((awkward_text(), awkward_text(), awkward_number(), awkward_number()), 1..8),
    ) {
        let mut table = Table::new("cities", ["id", "x", "y", "demand", "Notes"]);
        for (id, note, x, demand) in rows {
            table.push([id, x.to_string(), "0".into(), demand.to_string(), note]);
        }
        let mut scenario = Scenario::new(Kind::Relief);
        scenario.put(table);
        for (how, files) in forms(&scenario) {
            prop_assert_eq!(open(&files).map(|reading| reading.scenario), Ok(scenario.clone()), "{}", how);
        }
    }

    #[test]
    fn a_grouped_number_is_read_right_or_asked_about(
        whole in 0_u64..5_000_000,
        fraction in "[0-9]{0,4}",
        style in prop::sample::select(&[(",", "."), (".", ","), ("\u{a0}", ","), ("'", "."), ("", ",")][..]),
    ) {
        let groups: Vec<String> = whole.to_string().as_bytes().rchunks(3).rev().map(|it| String::from_utf8_lossy(it).into()).collect();
        let typed = groups.join(style.0) + if fraction.is_empty() { "" } else { style.1 } + &fraction;
        match cities(&format!("id;x;y;demand\nA;1;2;{typed}\n")) {
            Ok(reading) => prop_assert_eq!(column(&reading, "cities", "demand")[0].parse::<f64>(), format!("{whole}.{fraction}").parse()),
            Err(refusal) => prop_assert!(refusal.to_string().contains("decimal mark") && typed.len() <= 7),
        }
    }
}
