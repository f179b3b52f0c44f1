//! Titles, totals, headings and matrices.

use super::encodings::saved;
use super::*;
use freightfront::Lang;
use freightfront::scenario::schema::{TableSpec, heading};

/// Writes each of an example's tables another way, and reads them all back.
fn reads_the_same(how: &str, rewrite: impl Fn(&Table, &TableSpec) -> (String, String)) {
    for example in examples() {
        let written = |table: &Table| {
            let (name, text) = rewrite(table, example.problem.declaration().table(&table.name).unwrap());
            file(&format!("{name}.csv"), text)
        };
        let files: Vec<File> = example.tables.iter().map(written).collect();
        let reading = open(&files).unwrap_or_else(|fault| panic!("{how}: {fault}"));
        assert_same(&reading.scenario, &example, how);
        assert_eq!(result(&reading.scenario), result(&example), "{how}");
    }
}

fn plain(table: &Table) -> String {
    saved(table, ',', false, "\n")
}

#[test]
fn titles_margins_and_footnotes_are_skipped() {
    reads_the_same("with a title and margins", |table, _| {
        let body: String = plain(table).lines().map(|line| format!(",{line},\n,,\n")).collect();
        (table.name.clone(), format!("Plan for March\nExported,2024-03-01\n\n{body}Source: our own survey\n"))
    });
}

#[test]
fn columns_may_come_in_any_order_and_case_after_an_index() {
    reads_the_same("reversed", |table, _| {
        let names =
            table.columns.iter().rev().map(|name| format!(" {} ", name.to_uppercase().replace('_', " ")));
        let keeps_case =
            |(name, own): (String, &String)| if table.name == "indicators" { own.clone() } else { name };
        let names = names.zip(table.columns.iter().rev()).map(keeps_case);
        let mut turned = Table::new("", [String::new()].into_iter().chain(names));
        for (index, row) in table.rows.iter().enumerate() {
            turned.push([index.to_string()].into_iter().chain(row.cells.iter().rev().cloned()));
        }
        (table.name.to_uppercase(), plain(&turned))
    });
}

#[test]
fn names_may_be_the_titles_in_either_language_with_units() {
    for lang in [Lang::En, Lang::Zh] {
        reads_the_same("under titles", |table, spec| {
            let title = |name: &String| match spec.column(name) {
                Some(column) => heading(&column.title, &column.unit.label()).get(lang).to_owned(),
                None => name.clone(),
            };
            let columns = table.columns.iter().map(title).collect();
            (spec.title.get(lang).into(), plain(&Table { columns, ..table.clone() }))
        });
    }
}

#[test]
fn tables_are_known_by_their_columns_alone() {
    reads_the_same("unnamed", |table, _| {
        (format!("export {}", table.rows.len() + table.columns.len()), plain(table))
    });
}

#[test]
fn a_total_row_is_skipped_even_when_it_sums_every_column() {
    reads_the_same("with totals", |table, _| {
        let sum =
            |column| table.rows.iter().map(|row| row.get(column).parse::<f64>().ok()).sum::<Option<f64>>();
        let sums =
            (1..table.columns.len()).map(|column| sum(column).map_or(String::new(), |sum| sum.to_string()));
        let mut totalled = table.clone();
        if table.name != "parameters" && table.columns.len() > 1 {
            totalled.push(["合计".into()].into_iter().chain(sums));
        }
        (table.name.clone(), plain(&totalled))
    });
}

#[test]
fn a_rule_a_worded_total_and_a_signature_are_no_places() {
    let reading =
        cities("id,lon (°E),lat (°N),demand\n,-,-,-\nA,114,30,5\nTotal (1 city),,,5\n制表人：甲,,,\n")
            .unwrap();
    assert_eq!(column(&reading, "cities", "id"), ["A"]);
}

#[test]
fn a_place_that_is_called_total_is_kept() {
    let reading = cities("id,x,y,demand\nShell,1,2,30\nBP,5,1,20\nTotal,2,7,40\n").unwrap();
    assert_eq!(column(&reading, "cities", "id"), ["Shell", "BP", "Total"]);
    assert_says(&said(&reading.remarks), &["row 4", "read as data"]);
}

#[test]
fn a_name_stands_in_for_a_missing_id_and_ids_stay_text() {
    for (text, id, name) in [
        ("序号,城市,经度,纬度,需求量\n1,武汉,114,30,5\n", "武汉", ""),
        ("City code,City,lng,lat,need\n007,Wuhan,114,30,5\n", "007", "Wuhan"),
        ("Name,lng,lat,need\n1e3,114,30,5\n", "1e3", ""),
    ] {
        let reading = cities(text).unwrap();
        assert_eq!([column(&reading, "cities", "id"), column(&reading, "cities", "name")], [[id], [name]]);
    }
}

#[test]
fn a_header_may_take_two_rows() {
    let text = "id,Position,,Demand,,\n,lon,lat,low,mode,high\nA,121,31,1,2,3\n";
    let reading = drop_on("shanghai-dispatch", "customers.csv", text).unwrap();
    let cells = ["id", "lat", "demand_low", "demand", "demand_high"]
        .map(|name| column(&reading, "customers", name)[0]);
    assert_eq!(cells, ["A", "31", "1", "2", "3"]);
}

#[test]
fn a_misspelt_or_missing_heading_is_pointed_out() {
    let reading = cities("id,x,y,demand,urgncy\nA,1,2,3,0.5\n").unwrap();
    assert_says(&said(&reading.remarks), &["column urgncy", "did you mean “urgency”"]);
    assert_says(
        &cities("A,114.3,30.5,3\nB,115.1,30.2,3\n").unwrap_err().to_string(),
        &["no row of headings"],
    );
}

#[test]
fn a_matrix_reads_as_its_pairs() {
    let pairs = |example, name: &str, table, text: &str| {
        let reading = drop_on(example, name, text).unwrap();
        let rows = &reading.scenario.table(table).unwrap().rows;
        rows.iter().map(|row| row.cells.join(" ")).collect::<Vec<_>>()
    };
    let distances = |name, text| pairs("hubei-relief", name, "distances", text);
    assert_eq!(distances("Book1.csv", ",A,B,C\nA,0,5,7\nB,6,0,\nC,-,,0\n"), ["A B 5", "A C 7", "B A 6"]);
    assert_eq!(distances("distances.csv", "from/to (m),1,2\n1,0,500\n2,,0\n"), ["1 2 0.5"]);
    assert_eq!(distances("距离矩阵.csv", "单位：米\n起点,C,D\nA,1500,2500\n"), ["A C 1.5", "A D 2.5"]);
    assert_eq!(distances("distances.csv", "A,B\nA,0,5\nB,6,0\n"), ["A B 5", "B A 6"]);
    assert_eq!(distances("distances.csv", "#,Place,A,B\n1,A,0,5\n2,B,6,0\n"), ["A B 5", "B A 6"]);
    let times = |text| pairs("factory-production", "travel_times.csv", "travel_times", text);
    assert_eq!(
        times("min,Plant,R1\nPlant,0,90\nR1,60/90/120,0\n"),
        ["Plant R1 1.5 1.5 1.5", "R1 Plant 1 1.5 2"]
    );
    assert_eq!(times("from,to,minutes\nPlant,R1,90\n"), ["Plant R1 1.5 1.5 1.5"]);
}

#[test]
fn a_column_of_notes_is_no_indicator_and_no_product() {
    for (example, name) in [("hubei-relief", "indicators"), ("factory-production", "retailers")] {
        let mut scenario = support::example(example);
        scenario.set_parameter("urgency_source", "indicators");
        let mut noted = scenario.table(name).unwrap().clone();
        noted.set(1, "Notes", "ring first");
        noted.rows.iter_mut().for_each(|row| row.cells.resize(noted.columns.len(), String::new()));
        let reading =
            read::read(&[file(&format!("{name}.csv"), plain(&noted))], Some(&scenario), &Options::default());
        assert_eq!(result(&reading.unwrap().scenario), result(&scenario));
    }
}
