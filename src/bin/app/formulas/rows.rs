//! The editor's rows: variables, objectives, constraints and lists of numbers.

use super::draft::{DATA, Draft};
use crate::text::{formulas as say, t, tr};
use freightfront::problems::formulas::Fault;
use freightfront::scenario::Table;
use freightfront::scenario::schema::{Column, TableSpec, Value};
use freightfront::{Kind, Text};
use leptos::prelude::*;

pub fn tables(draft: Draft) -> AnyView {
    let tables = Kind::Formulas.declaration().tables;
    let sections = [
        (&["id", "low", "high", "type", "count"][..], say::ADD_VARIABLE, usize::MAX),
        (&["goal", "id", "formula", "unit"], say::ADD_OBJECTIVE, 3),
        (&["formula"], say::ADD_CONSTRAINT, usize::MAX),
    ];
    let section = |(spec, (columns, add, most))| section(draft, spec, columns, add, most);
    view! { <div class="formula-tables">{tables.iter().zip(sections).map(section).collect_view()}{lists(draft, &tables[3])}</div> }.into_any()
}

fn section(
    draft: Draft,
    spec: &'static TableSpec,
    columns: &'static [&'static str],
    add: Text,
    most: usize,
) -> AnyView {
    let count =
        Memo::new(move |_| draft.scenario.read().table(spec.name).map_or(0, |table| table.rows.len()));
    let columns = move || columns.iter().filter_map(|name| spec.column(name));
    let row = move |row: usize| {
        let faults = Memo::new(move |_| draft.faults_in(spec.name, row));
        let remove = move |_| {
            draft.type_in(spec.name, &|table| _ = table.rows.remove(row));
            draft.finish();
        };
        let formula = move || text_of(draft, spec, row, "formula");
        view! {
            <div class="formula-row">
                {columns().map(|column| cell(draft, spec, row, column, faults)).collect_view()}
                <button class="quiet" aria-label=t(say::remove(&spec.title, row + 1)) on:click=remove>"✕"</button>
                <div class="fault" role="alert">{move || faults.get().into_iter().map(|fault| marked(&formula(), fault)).collect_view()}</div>
            </div>
        }
        .into_any()
    };
    let heading = |column: &Column| view! { <small>{t(column.title.clone())}</small> };
    view! {
        <fieldset class=spec.name>
            <legend>{t(spec.title.clone())}</legend>
            {move || (count.get() > 0 && columns().count() > 1).then(|| view! { <div class="formula-row" aria-hidden="true">{columns().map(heading).collect_view()}</div> })}
            <For each=move || 0..count.get() key=|row| *row children=row />
            <button class="link" disabled={move || count.get() >= most} on:click=move |_| draft.type_in(spec.name, &|table| table.push([""; 0]))>{t(add)}</button>
        </fieldset>
    }
    .into_any()
}

fn text_of(draft: Draft, spec: &TableSpec, row: usize, column: &str) -> String {
    let scenario = draft.scenario.read();
    scenario
        .table(spec.name)
        .and_then(|table| Some(table.cell(table.rows.get(row)?, column)))
        .unwrap_or("")
        .into()
}

fn cell(
    draft: Draft,
    spec: &'static TableSpec,
    row: usize,
    column: &'static Column,
    faults: Memo<Vec<Fault>>,
) -> AnyView {
    let (value, label) = (
        Memo::new(move |_| text_of(draft, spec, row, column.name)),
        t(say::cell(&spec.title, row + 1, &column.title)),
    );
    let write = move |typed: String| draft.type_in(spec.name, &|table| table.set(row, column.name, &typed));
    if let Value::Choice(choices) = column.value {
        let option = move |(at, (name, title)): (usize, &'static (&str, Text))| {
            view! { <option value=*name prop:selected=move || value.get() == *name || (at == 0 && value.read().is_empty())>{t(title.clone())}</option> }
        };
        let choose = move |event| {
            write(event_target_value(&event));
            draft.finish();
        };
        return view! { <select aria-label=label on:change=choose>{choices.iter().enumerate().map(option).collect_view()}</select> }.into_any();
    }
    let is_wrong = move || {
        faults.read().iter().any(|fault| fault.diagnostic.column.as_deref() == Some(column.name)).to_string()
    };
    view! {
        <input autocomplete="off" autocapitalize="off" spellcheck="false" aria-label=label title=t(column.help.clone()) aria-invalid=is_wrong
            prop:value=value on:input=move |event| write(event_target_value(&event)) on:change=move |_| draft.finish() />
    }
    .into_any()
}

/// The message, under the formula with the characters at fault marked.
fn marked(formula: &str, Fault { diagnostic, span }: Fault) -> AnyView {
    let part = |from: usize, to: usize| formula.trim().chars().take(to).skip(from).collect::<String>();
    let place = span.map(|span| {
        view! { <code>{part(0, span.start)}<mark>{part(span.start, span.end)}</mark>{part(span.end, usize::MAX)}</code> }
    });
    view! { <p>{place}" "{tr(&diagnostic.message)}</p> }.into_any()
}

/// Each column of the data table, as a name and a line of numbers.
fn lists(draft: Draft, spec: &'static TableSpec) -> AnyView {
    let data = Memo::new(move |_| draft.scenario.read().table(DATA).cloned().unwrap_or_default());
    let list = move |at: usize| {
        let name = move || data.read().columns.get(at).cloned().unwrap_or_default();
        let numbers = move || {
            Vec::from_iter(data.read().rows.iter().map(|row| row.get(at)).filter(|cell| !cell.is_empty()))
                .join(", ")
        };
        let edit = move |change: &dyn Fn(&mut Table)| {
            draft.type_in(DATA, change);
            draft.finish();
        };
        view! {
            <div class="formula-row">
                <input spellcheck="false" aria-label=t(say::cell(&spec.title, at + 1, say::NAME)) prop:value=name
                    on:change=move |event| edit(&|table| table.columns[at] = event_target_value(&event)) />
                <input aria-label=t(say::cell(&spec.title, at + 1, say::NUMBERS)) prop:value=numbers
                    on:change=move |event| edit(&|table| fill(table, at, &event_target_value(&event))) />
                <button class="quiet" aria-label=t(say::remove(&spec.title, at + 1)) on:click=move |_| edit(&|table| table.remove_column(at))>"✕"</button>
            </div>
        }
        .into_any()
    };
    let add =
        move |_| draft.type_in(DATA, &|table| table.columns.push(format!("list{}", table.columns.len() + 1)));
    view! {
        <fieldset class="lists">
            <legend>{t(spec.title.clone())}</legend>
            <For each=move || 0..data.read().columns.len() key=|at| *at children=list />
            <button class="link" on:click=add>{t(say::ADD_LIST)}</button>
        </fieldset>
    }
    .into_any()
}

fn fill(table: &mut Table, column: usize, typed: &str) {
    let mut numbers = typed.split([',', '，', ';', ' ', '\t']).filter(|number| !number.is_empty());
    while table.rows.len() < numbers.clone().count() {
        table.push([""; 0]);
    }
    for row in &mut table.rows {
        row.cells.resize(row.cells.len().max(column + 1), String::new());
        row.cells[column] = numbers.next().unwrap_or("").into();
    }
}
