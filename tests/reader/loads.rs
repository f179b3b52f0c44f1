//! What a load replaces, and what workbooks and archives hold.

use super::*;
use freightfront::Kind;
use freightfront::files::write;
use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Workbook};

#[test]
fn one_file_replaces_just_its_own_table() {
    let reading = drop_on("shanghai-metro", "customers.csv", "id,lon,lat,demand\nA,121.4,31.2,5\n").unwrap();
    let mut expected = support::example("shanghai-metro");
    expected.put(Table::from_canonical_csv("customers", "id,lon,lat,demand\nA,121.4,31.2,5\n"));
    assert_eq!(reading.scenario, expected);
}

#[test]
fn a_whole_scenario_replaces_everything_and_needs_no_parameters() {
    for current in examples() {
        for example in examples() {
            let mut files = write::folder(&example);
            files.retain(|file| !["parameters.csv", "indicators.csv"].contains(&file.name.as_str()));
            let scenario = read::read(&files, Some(&current), &Options::default()).unwrap().scenario;
            assert_eq!(scenario.problem, example.problem);
            assert_eq!(scenario.tables.len(), files.len() + 1);
            assert_eq!(scenario.table("parameters").unwrap().rows.len(), 1);
        }
    }
}

#[test]
fn a_file_under_unknown_headings_is_asked_about() {
    let files = [file("data.csv", "Ort,Bedarf\nA,5\n")];
    let current = support::example("hubei-relief");
    let refusal = read::read(&files, Some(&current), &Options::default()).unwrap_err();
    assert_says(&refusal.to_string(), &["data.csv: No table was recognised"]);
    let options = Options { table: Some("cities".into()), ..Options::default() };
    assert_eq!(column(&read::read(&files, Some(&current), &options).unwrap(), "cities", "Bedarf"), ["5"]);
}

#[test]
fn two_files_for_one_table_are_never_chosen_between_in_silence() {
    let text = "id,lon,lat,demand,urgency\nA,114,30,5,1\n";
    let both = |first, second| {
        read::read(
            &[file(first, text), file(second, text)],
            Some(&support::example("hubei-relief")),
            &Options::default(),
        )
    };
    assert_says(&both("a.csv", "b.csv").unwrap_err().to_string(), &["a.csv", "b.csv", "cities"]);
    assert_says(&said(&both("cities.csv", "cities old.csv").unwrap().remarks), &["cities old.csv: Skipped"]);
}

#[test]
fn a_zip_may_have_an_inner_folder_and_system_files() {
    let example = support::example("hubei-relief");
    let inner =
        write::folder(&example).into_iter().map(|it| File { name: format!("我的 plan/{}", it.name), ..it });
    let litter = ["__MACOSX/plan/._cities.csv", "plan/.DS_Store", "plan/~$cities.xlsx", "plan/map.png"];
    let zip = write::archive(inner.chain(litter.map(|name| file(name, [0, 5, 22, 7])))).unwrap();
    let reading = open(&[file("plan.zip", zip)]).unwrap();
    assert_eq!(reading.scenario, example);
    assert_eq!(said(&reading.remarks), "map.png: Skipped: not a table.\n");
}

#[test]
fn a_workbook_gives_cached_values_times_and_merged_cells() {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet().set_name("零售商").unwrap();
    sheet.write_row(2, 1, ["id", "window_start", "window_end", "water", "Juice (件)", "Tea"]).unwrap();
    let (clock, date) = (Format::new().set_num_format("h:mm"), Format::new().set_num_format("yyyy-mm-dd"));
    sheet.write(3, 1, 7).unwrap().write(4, 1, "007").unwrap();
    sheet.write_with_format(3, 2, ExcelDateTime::from_hms(8, 30, 0).unwrap(), &clock).unwrap();
    sheet.write_with_format(4, 2, ExcelDateTime::from_ymd(2024, 3, 1).unwrap(), &date).unwrap();
    sheet.merge_range(3, 3, 4, 3, "12", &Format::new()).unwrap();
    sheet.write(3, 4, Formula::new("=2*617").set_result("1234")).unwrap().write(4, 4, 1.234).unwrap();
    sheet.write(3, 5, Formula::new("=1/0").set_result("#DIV/0!")).unwrap().write(4, 5, " 12 ").unwrap();
    book.add_worksheet().set_name("products").unwrap().set_hidden(true).write(0, 0, "old").unwrap();

    let reading = drop_on("factory-production", "orders.xlsx", book.save_to_buffer().unwrap()).unwrap();
    let cells = ["id", "window_start", "window_end", "Water", "Juice"]
        .map(|name| column(&reading, "retailers", name));
    assert_eq!(
        cells,
        [["7", "007"], ["8.5", "2024-03-01"], ["12", "12"], ["1234", "1.234"], ["#DIV/0!", "12"]]
    );
    assert_says(
        &said(&reading.remarks),
        &["[products]: Skipped: the sheet is hidden", "row 5: A cell merged"],
    );
    assert_says(&support::refusal(&reading.scenario), &["row 4, column Juice", "row 5, column window_start"]);
}

#[test]
fn what_is_no_table_is_refused_with_a_remedy() {
    let workbook = write::xlsx(&support::example("hubei-relief")).unwrap();
    for (name, bytes, cause) in [
        ("cities.xlsx", &workbook[..workbook.len() / 2], "damaged"),
        ("cities.xls", b"<html><table></table></html>", "the format HTML"),
        ("cities.csv", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01", "the format PNG"),
        ("cities.csv", b"\0\0\0\x01\x02\x03", "not a kind of file"),
        ("stops.txt", br#"{"type": "FeatureCollection"}"#, "the format GeoJSON"),
        ("cities.csv", b"", "empty"),
        ("parameters.csv", b"name,value\nproblem,releif\n", "no problem “releif”"),
    ] {
        assert_says(&drop_on("hubei-relief", name, bytes).unwrap_err().to_string(), &[cause]);
    }
}

#[test]
fn a_benchmark_file_is_a_whole_scenario() {
    let text = "DIMENSION: 2\nCAPACITY: 9\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n\
                DEMAND_SECTION\n1 0\n2 4\nDEPOT_SECTION\n1\n-1\n";
    let reading = drop_on("hubei-relief", "tiny.vrp", text).unwrap();
    assert_eq!((reading.scenario.problem, column(&reading, "distances", "km")), (Kind::Dispatch, vec!["5"]));
    assert_says(&open(&[file("a.vrp", text), file("b.vrp", text)]).unwrap_err().to_string(), &["by itself"]);
}

#[test]
#[ignore = "needs FREIGHTFRONT_SHARED"]
fn the_published_production_instance_gives_its_folders_results() {
    let root = support::shared("reference/production");
    let load = |name| file(name, std::fs::read(root.join("3-4-20.as-published").join(name)).unwrap());
    let files = ["other.xlsx", "retailsneed.xlsx", "traveltime.xlsx"].map(load);
    let (published, folder) =
        (open(&files).unwrap().scenario, support::folder(Kind::Production, &root.join("3-4-20")));
    assert_same(&published, &folder, "as published");
    assert_eq!(result(&published), result(&folder));
    assert_says(&open(&files[1..]).unwrap_err().to_string(), &["three workbooks"]);
}

#[test]
fn the_published_layout_keeps_a_way_back_that_differs() {
    let other = file("other.csv", "0.1,2,0.01,30,900,50\n,,,20,600,40\n");
    let needs = file("retailsneed.csv", "100,8,9\n200,10,12\n");
    let times = |last| file("traveltime.csv", format!("1,2,3,4,5,6\n0,0,0,7,8,9\n{last}"));
    let reading = open(&[other.clone(), needs.clone(), times("7,8,10,0,0,0")]).unwrap();
    assert_eq!(column(&reading, "travel_times", "hours_high"), ["3", "6", "9", "10"]);
    assert_eq!(
        [column(&reading, "vehicles", "capacity"), column(&reading, "retailers", "P1")],
        [["30", "20"], ["100", "200"]]
    );
    assert_says(
        &open(&[other, needs, times("")]).unwrap_err().to_string(),
        &["traveltime.csv", "3 rows of 6"],
    );
}
