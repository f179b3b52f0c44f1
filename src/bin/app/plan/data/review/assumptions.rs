//! What the reader assumed, and the tables on screen that could stay, each to be changed in place.

use crate::plan::data::load::Loader;
use crate::plan::settings::{default_of, field};
use crate::text::{editor, review as say, shell, t};
use crate::widgets::{Choose, ChooseSeveral};
use freightfront::files::read::{DecimalMark, DepotRow, Options, Positions, Review, TimeUnit};
use freightfront::scenario::Fix;
use freightfront::sort::StableSort;
use freightfront::text::read::HIDDEN_ROWS_READ;
use freightfront::{Table, Text};
use leptos::prelude::*;
use std::sync::Arc;

/// Rows among which the depot can be chosen.
const LISTED: usize = 500;

/// A list of `choices`, shown while `value` is `Some`.
fn question<T: Copy + PartialEq + Send + Sync + 'static>(
    loader: Loader,
    label: Text,
    choices: Signal<Vec<(T, Text)>>,
    value: Memo<Option<T>>,
    answer: fn(&mut Options, T),
) -> AnyView {
    let arises = Memo::new(move |_| value.get().is_some());
    let list = move || {
        let options =
            Signal::derive(move || choices.get().into_iter().map(|(_, title)| title).collect::<Vec<_>>());
        let current = Signal::derive(move || {
            choices.read().iter().position(|(it, _)| Some(*it) == value.get()).unwrap_or(0)
        });
        let choose = move |at: usize| loader.revise(|options| answer(options, choices.read()[at].0));
        arises.get().then(|| view! { <Choose label=label.clone() options current on_choose=choose /> })
    };
    list.into_any()
}

#[component]
pub fn Assumptions(loader: Loader, review: Signal<Arc<Review>>) -> impl IntoView {
    let times = Memo::new(move |_| review.read().assumed.time_unit);
    let positions = Memo::new(move |_| review.read().assumed.positions);
    let depot = Memo::new(move |_| review.read().assumed.depot_row);
    let decimal = Memo::new(move |_| {
        let is_asked = review.read().remarks.iter().any(|remark| remark.fix == Some(Fix::ChooseDecimalMark));
        Some(loader.options.read().decimal).filter(|chosen| is_asked || chosen.is_some())
    });
    let hidden = Memo::new(move |_| {
        let are_read = review.read().remarks.iter().any(|remark| remark.message == HIDDEN_ROWS_READ);
        Some(loader.options.read().skip_hidden).filter(|&are_skipped| are_read || are_skipped)
    });
    let parameters = Memo::new(move |_| review.read().assumed.parameters.clone());
    let rows = Signal::derive(move || {
        let review = review.get();
        let tables = ["depots", "customers"].into_iter().filter_map(|name| review.scenario.table(name));
        let named = |table: &Table| -> Vec<(u32, String)> {
            let name = |row| {
                Some(table.cell(row, "name")).filter(|name| !name.is_empty()).unwrap_or(table.cell(row, "id"))
            };
            table.rows.iter().take(LISTED).map(|row| (row.line, name(row).into())).collect()
        };
        let mut rows: Vec<(u32, String)> = tables.flat_map(named).collect();
        rows.stable_sort();
        let rows =
            rows.into_iter().map(|(line, name)| (DepotRow::At(line), say::row(line.to_string(), name)));
        [(DepotRow::Absent, say::NO_DEPOT)].into_iter().chain(rows).collect()
    });
    let parameter = move |name: String| {
        let declared = untrack(|| review.read().scenario.problem).declaration().parameter(&name)?;
        let value = Signal::derive(move || {
            review.read().scenario.parameter(declared.name).unwrap_or_default().into()
        });
        let set = move |value: &str| {
            loader.revise(|options| {
                options.parameters.retain(|(name, _)| name != declared.name);
                options.parameters.extend((!value.is_empty()).then(|| (declared.name.into(), value.into())));
            });
        };
        let _in_force = untrack(|| review.read().scenario.declared().labels()).enter();
        Some(field(declared, value, default_of(declared), set))
    };
    let is_empty = move || {
        let open = [
            times.get().is_some(),
            positions.get().is_some(),
            depot.get().is_some(),
            decimal.get().is_some(),
            hidden.get().is_some(),
        ];
        !open.contains(&true) && parameters.read().is_empty()
    };
    let marks = vec![
        (None, shell::CHOOSE),
        (Some(DecimalMark::Point), editor::DECIMAL_POINT),
        (Some(DecimalMark::Comma), editor::DECIMAL_COMMA),
    ];
    let questions = [
        question(loader, say::DEPOT, rows, depot, |options, row| options.depot_row = Some(row)),
        question(
            loader,
            say::TIMES,
            vec![(TimeUnit::Hours, say::HOURS), (TimeUnit::Minutes, say::MINUTES)].into(),
            times,
            |options, unit| options.time_unit = Some(unit),
        ),
        question(
            loader,
            say::POSITIONS,
            vec![(Positions::Km, say::KM), (Positions::Degrees, say::DEGREES)].into(),
            positions,
            |options, unit| options.positions = Some(unit),
        ),
        question(loader, say::DECIMAL, marks.into(), decimal, |options, mark| options.decimal = mark),
        question(
            loader,
            say::HIDDEN,
            vec![(false, say::READ), (true, say::LEFT_OUT)].into(),
            hidden,
            |options, skip| options.skip_hidden = skip,
        ),
    ];
    view! {
        <section hidden=is_empty>
            <h3>{t(say::ASSUMED)}</h3>
            <div class="assumptions">
                {Vec::from(questions)}
                {move || parameters.get().into_iter().map(parameter).collect_view()}
            </div>
        </section>
    }
}

/// The tables on screen that the files do not replace. An example's stay only if they are ticked.
#[component]
pub fn Others(loader: Loader, review: Signal<Arc<Review>>) -> impl IntoView {
    let names =
        Memo::new(move |_| review.read().others.iter().map(|(name, _)| name.clone()).collect::<Vec<_>>());
    let keep = move |kept: Vec<String>| {
        let problem = review.read().scenario.problem;
        loader.revise(|options| (options.problem, options.keep) = (Some(problem), Some(kept)));
    };
    let is_kept =
        move |name: &String| loader.options.read().keep.as_ref().is_none_or(|keep| keep.contains(name));
    move || {
        let (names, declaration) = (StoredValue::new(names.get()), loader.project.problem.declaration());
        let title =
            |name: &String| declaration.table(name).map_or_else(|| Text::of(name), |spec| spec.title.clone());
        let options: Vec<Text> = names.read_value().iter().map(title).collect();
        let ticked = Signal::derive(move || names.read_value().iter().map(is_kept).collect::<Vec<_>>());
        let toggle = move |toggled: usize| {
            let kept = names
                .get_value()
                .into_iter()
                .enumerate()
                .filter(|(at, name)| is_kept(name) != (*at == toggled));
            keep(kept.map(|(_, name)| name).collect());
        };
        (!options.is_empty()).then(|| view! {
            <section class="keep">
                <ChooseSeveral label=say::KEEP options ticked on_toggle=toggle help=say::KEEP_HELP />
                <button disabled=move || !ticked.read().contains(&false) on:click=move |_| keep(names.get_value())>{t(say::KEEP_ALL)}</button>
            </section>
        })
    }
}
