//! What the page's editor does to tables.

use super::*;
use freightfront::charts::Map;
use freightfront::files::edit::{self, Area, History};
use freightfront::files::read::Notation;
use freightfront::scenario::schema::TableSpec;
use freightfront::{Instance, Kind};

fn spec(name: &str) -> &'static TableSpec {
    Kind::Relief.declaration().table(name).unwrap()
}

#[test]
fn a_paste_is_cleaned_grows_the_table_and_loses_no_cell() {
    let mut table = Table::from_canonical_csv("cities", "id,demand\nA,1\n");
    let shown = ["id", "demand", "min_fill"].map(String::from);
    let cells = read::pasted_cells("2500 kg\t70%\r\n1,5\tmost\tring first\r\n");
    edit::put_cells(&mut table, spec("cities"), &shown, [0, 1], cells, Notation::default());
    assert_eq!(table.columns, ["id", "demand", "min_fill", "(D)"]);
    assert_eq!(
        edit::copied(&table, &Area { rows: 0..9, columns: 0..4 }),
        "A\t2.5\t0.7\t\n\t1.5\tmost\tring first\n"
    );
}

#[test]
fn every_change_can_be_undone_and_redone() {
    let (mut history, mut states) = (History::default(), vec![support::example("hubei-relief")]);
    type Change = fn(&mut Table);
    let changes: [(&str, Change); 5] = [
        ("cities", |table| table.set(3, "demand", "9")),
        ("cities", |table| edit::delete_rows(table, 2..5)),
        ("hubs", |table| edit::insert_row(table, 0)),
        ("cities", |table| table.remove_column(1)),
        ("distances", |table| *table = Table::from_canonical_csv("distances", "from,to,km\nA,B,1\n")),
    ];
    for (name, change) in changes {
        let last = states.last().unwrap();
        let mut table = last.table(name).cloned().unwrap_or_default();
        change(&mut table);
        states.push(history.change(last, table).unwrap());
    }
    assert_eq!(states[2].table("cities").unwrap().rows.len(), 9);
    assert_eq!(history.change(&states[5], states[5].table("cities").unwrap().clone()), None);
    for pair in states.windows(2).rev() {
        assert_eq!(history.undo(&pair[1]).unwrap().0, pair[0]);
    }
    assert!(!history.can_undo());
    for pair in states.windows(2) {
        assert_eq!(history.redo(&pair[0]).unwrap().0, pair[1]);
    }
}

#[test]
fn a_column_matched_by_hand_keeps_its_unit_in_mind() {
    let text = "id,lon,lat,Bedarf (kg),Far (km)\nA,114,30,\"2,500.0\",3\n";
    let scenario = support::scenario(Kind::Relief, &[("cities", text)]);
    let (spare, vacant) = edit::unmatched(&scenario, spec("cities"));
    assert!(spare == [3, 4] && vacant.contains(&"demand".into()));
    let mut table = scenario.table("cities").unwrap().clone();
    assert_says(
        &said(&edit::match_column(&mut table, spec("cities"), 4, "demand", Notation::default())),
        &["cannot be converted"],
    );
    edit::match_column(&mut table, spec("cities"), 3, "demand", Notation::default());
    assert_eq!(table.cell(&table.rows[0], "demand"), "2.5");
}

#[test]
fn the_editor_counts_goods_and_money_as_the_scenario_does() {
    let tables = [("customers", "id,Weight (kg)\nA,120\n"), ("vehicles", "id,capacity,fixed_cost\nVan,,\n")];
    let scenario =
        support::with(support::scenario(Kind::Routing, &tables), &[("unit", "kg"), ("currency", "£")]);
    let notation = Notation::of(&scenario, None);
    let [(mut customers, of_customers), (mut vehicles, of_vehicles)] =
        ["customers", "vehicles"].map(|name| {
            (scenario.table(name).unwrap().clone(), Kind::Routing.declaration().table(name).unwrap())
        });
    assert_eq!(said(&edit::match_column(&mut customers, of_customers, 1, "demand", notation)), "");
    assert_eq!(customers.cell(&customers.rows[0], "demand"), "120");
    let (shown, cells) = (vehicles.columns.clone(), read::pasted_cells("1.5 t\t£90"));
    let remarks = edit::put_cells(&mut vehicles, of_vehicles, &shown, [0, 1], cells, notation);
    assert_eq!(vehicles.rows[0].cells, ["Van", "1500", "90"]);
    assert!(!said(&remarks).contains("exchange"));
}

#[test]
fn swapping_mends_the_swapped_sample_and_puts_it_on_the_map() {
    let mut scenario = samples::sample("refuse-lon-lat-swapped").scenario;
    let (fault, placed) =
        (Instance::build(&scenario).unwrap_err().0.remove(0), Map::of_places(scenario.declared(), None));
    edit::swap_lon_lat(scenario.table_mut("cities").unwrap(), &fault.rows);
    assert_eq!(scenario, support::example("hubei-relief"));
    assert_eq!(
        (placed.nodes.len(), Map::of_places(scenario.declared(), None).nodes.len()),
        (9 + 8, 9 + 8 + 12)
    );
}

#[test]
fn an_error_in_a_matrix_leads_to_its_own_pair() {
    let text = ",Wuhan,Ezhou,Xiaogan\nWuhan,0,5,far\nEzhou,5,0,9\nXiaogan,7,9,0\n";
    let scenario = drop_on("hubei-relief", "distances.csv", text).unwrap().scenario;
    let fault = Instance::build(&scenario).unwrap_err().0.remove(0);
    assert_eq!(edit::rows_of(&fault, scenario.table("distances").unwrap(), spec("distances")), [1]);
}
