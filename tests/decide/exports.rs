use super::printed;
use crate::support::assert_says;
use calamine::{Data, Reader, Xlsx, open_workbook};
use freightfront::problems::examples::Example;
use std::fs;
use tempfile::TempDir;

fn export(input: &[&str]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    printed(&[&["export", "--generations", "3", "--to", folder.path().to_str().unwrap()], input].concat());
    folder
}

fn read(folder: &TempDir, name: &str) -> String {
    fs::read_to_string(folder.path().join(name)).unwrap()
}

#[test]
fn every_problem_exports_its_files() {
    for example in Example::all() {
        let folder = export(&[example.name]);
        let result = read(&folder, "result.json");
        assert_eq!(result, printed(&["solve", example.name, "--generations", "3", "--json"]));
        assert_eq!(read(&folder, "ranking.csv").lines().count(), 1 + result.matches("\"rank\"").count());
        let report = read(&folder, "report.html");
        // The truss has only its front and its variables to draw.
        let pictures = if example.problem == freightfront::Kind::Formulas { 2 } else { 3 };
        let link = report.split("href=\"").nth(1).unwrap().split('"').next().unwrap();
        assert_eq!(printed(&["solve", link, "--json"]), result);
        assert!(
            report.matches("<svg").count() >= pictures
                && !report.contains("NaN")
                && !report.contains("<script")
        );
    }
}

#[test]
fn a_map_is_geojson_with_longitude_first() {
    let map: serde_json::Value =
        serde_json::from_str(&read(&export(&["hubei-relief"]), "flows.geojson")).unwrap();
    let features = map["features"].as_array().unwrap();
    let wuhan = features
        .iter()
        .find(|place| place["properties"]["id"] == "Wuhan" && place["properties"]["kind"] == "City");
    assert_eq!(wuhan.unwrap()["geometry"]["coordinates"], serde_json::json!([114.31, 30.59]));
    assert!(features.iter().any(|feature| feature["geometry"]["type"] == "LineString"));
}

#[test]
fn a_line_that_crosses_the_antimeridian_is_cut_there() {
    let tables =
        [("depots", "id,lon,lat,stock\nSuva,179,-18,9"), ("customers", "id,lon,lat,demand\nLau,-179,-17,9")];
    let scenario = crate::support::scenario(freightfront::Kind::Dispatch, &tables);
    let plan = &crate::support::solve(&scenario, &super::brief()).plans[0].plan;
    let view = freightfront::Instance::build(&scenario).unwrap().view(plan);
    let map = freightfront::export::geojson(view.map().unwrap(), freightfront::Lang::En);
    assert!(map.contains("[[[179.0,-18.0],[180.0,-17.5]],[[-180.0,-17.5],[-179.0,-17.0]"), "{map}");
}

#[test]
fn chinese_csv_starts_with_the_mark_that_excel_needs() {
    let plan = read(&export(&["hubei-relief", "--lang", "zh"]), "plan.csv");
    assert!(plan.starts_with('\u{feff}') && plan.contains("武汉"));
}

#[test]
fn a_chinese_report_names_its_inputs_in_chinese() {
    let report = read(&export(&["hubei-relief", "--lang", "zh"]), "report.html");
    assert!(report.contains("<th>需求量（吨）</th>"));
    assert!(!report.contains("<th>demand</th>") && !report.contains("紧迫度来源</td><td>auto"));
}

#[test]
fn text_stays_text_in_every_export() {
    let odd = ["=1+1", "<b>Huangshi</b> & \"co\""];
    let folder = export(&["hubei-relief", "--with", "tests/inputs/text-stays-text.csv"]);
    for name in ["report.html", "fill-rates.svg"] {
        let markup = read(&folder, name);
        assert!(
            markup.contains("=1+1") && markup.contains("&lt;b&gt;Huangshi&lt;/b&gt; &amp; &quot;co&quot;"),
            "{name}"
        );
        assert!(!markup.contains("<b>"), "{name}");
    }
    let plan = read(&folder, "plan.csv");
    assert!(plan.contains(",'=1+1,") && !plan.contains(",=1+1"));
    assert!(
        odd.iter().all(|id| read(&folder, "flows.geojson").contains(&serde_json::to_string(id).unwrap()))
    );

    let mut book: Xlsx<_> = open_workbook(folder.path().join("plan.xlsx")).unwrap();
    assert!(book.sheet_names().iter().all(|sheet| book.worksheet_formula(sheet).unwrap().is_empty()));
    let cells = book.worksheet_range("Fill rates").unwrap();
    assert!(odd.iter().all(|id| cells.used_cells().any(|(_, _, cell)| *cell == Data::String((*id).into()))));
}

/// Two shops with addresses, and text that must stay text.
fn shops() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    let tables = [
        ("depots", "id,lon,lat,stock,Phone\nDepot,-1.5,53.8,100,0113 000"),
        (
            "customers",
            "id,name,lon,lat,demand,Address,Phone\nA,<i>Ann</i>,-1.55,53.81,10,1 Mill & Co,=1+1\nB,Bob,-1.6,53.82,20,2 High St,007",
        ),
        ("parameters", "name,value\nproblem,dispatch\nmin_fill,1\ntransport_cost,0\ncarbon_tax,0"),
    ];
    tables
        .iter()
        .for_each(|(name, text)| fs::write(folder.path().join(format!("{name}.csv")), text).unwrap());
    export(&[folder.path().to_str().unwrap(), "--only", "cost"])
}

#[test]
fn a_hand_out_lists_the_stops_with_the_users_own_columns() {
    let folder = shops();
    let page = read(&folder, "handouts.html");
    assert_says(
        &page,
        &[
            "<td>&lt;i&gt;Ann&lt;/i&gt; (A)</td>",
            ">1 Mill &amp; Co</td>",
            ">007</td>",
            ">0113 000</td>",
            "<svg",
        ],
    );
    assert!(page.matches("<section").count() == 1 && !page.contains("<i>"));

    let mut book: Xlsx<_> = open_workbook(folder.path().join("plan.xlsx")).unwrap();
    let name = book.sheet_names().into_iter().find(|name| name.starts_with("Route 1")).unwrap();
    let sheet = book.worksheet_range(&name).unwrap();
    assert_eq!(sheet.height(), 1 + 4);
    assert!(
        ["=1+1", "007"]
            .iter()
            .all(|text| sheet.used_cells().any(|(_, _, cell)| *cell == Data::String((*text).into())))
    );
}

#[test]
fn routes_in_degrees_are_gpx() {
    let gpx = read(&shops(), "routes.gpx");
    assert_says(&gpx, &[r#"<rtept lat="53.81" lon="-1.55"><name>"#, "&lt;i&gt;Ann"]);
    assert_eq!((gpx.matches("<rte>").count(), gpx.matches("<rtept").count()), (1, 4));
    assert!(!export(&["hubei-relief"]).path().join("routes.gpx").exists());
}

#[test]
fn the_report_shows_the_loads_of_vehicles_with_no_capacity() {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in [
        ("depots", "id,x,y\nD,0,0"),
        ("customers", "id,x,y,demand\nA,30,0,4\nB,-30,0,9"),
        ("parameters", "name,value\nproblem,routing\nmax_km,70"),
    ] {
        fs::write(folder.path().join(format!("{name}.csv")), text).unwrap();
    }
    assert_says(&read(&export(&[folder.path().to_str().unwrap()]), "report.html"), &["<h3>Loads"]);
}

#[test]
fn the_report_leads_with_the_decision_and_leaves_out_what_says_nothing() {
    let report = read(&export(&["hubei-relief"]), "report.html");
    let places = ["The decision", "Balanced", "Flow map", "Pareto front", "Inputs"]
        .map(|words| report.find(words).unwrap());
    assert!(places.is_sorted() && report.matches("#v1.").count() == 1);
    let one_plan = read(&shops(), "report.html");
    assert!(
        one_plan.contains("Route map")
            && !one_plan.contains("Pareto front")
            && !one_plan.contains("Fill rates")
    );
}
