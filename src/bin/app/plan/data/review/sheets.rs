//! Which table each sheet is, and which field each of its columns.

use crate::plan::data::load::Loader;
use crate::text::editor::NOT_USED;
use crate::text::review as say;
use crate::widgets::Choose;
use freightfront::Text;
use freightfront::files::read::{ColumnMatch, Review, SheetMatch, SheetReview};
use freightfront::scenario::schema::{PARAMETERS_TABLE, TableSpec};
use leptos::prelude::*;
use std::sync::Arc;

/// Columns that are shown for one sheet.
const SHOWN: usize = 60;

/// Each list is made again only when its own choices change, so that it keeps the focus.
#[component]
pub fn Sheets(loader: Loader, review: Signal<Arc<Review>>) -> impl IntoView {
    let listed = Memo::new(move |_| {
        let review = review.read();
        (review.scenario.problem, review.sheets.iter().map(|sheet| sheet.key.clone()).collect::<Vec<_>>())
    });
    let section = move |index: usize| {
        let (problem, first) =
            untrack(|| (review.read().scenario.problem, review.read().sheets[index].clone()));
        let label = Text::of(&first.source);
        let sheet = Memo::new(move |_| review.read().sheets.get(index).unwrap_or(&first).clone());
        let specs = move || problem.declaration().tables.iter().chain([&PARAMETERS_TABLE]);
        let options: Vec<Text> =
            [NOT_USED].into_iter().chain(specs().map(|spec| spec.title.clone())).collect();
        let place =
            Memo::new(move |_| specs().position(|spec| sheet.read().table.as_deref() == Some(spec.name)));
        let choose = move |chosen: usize| {
            let table = chosen.checked_sub(1).and_then(|at| specs().nth(at)).map(|spec| spec.name.into());
            loader.revise(|options| {
                options.problem = Some(problem);
                options.matches.set_sheet(SheetMatch { key: sheet.get().key, problem, table });
            });
        };
        let headings = Memo::new(move |_| {
            sheet.read().columns.iter().take(SHOWN).map(|it| it.heading.clone()).collect::<Vec<_>>()
        });
        let columns = move || {
            let spec = specs().nth(place.get()?)?;
            Some(
                headings
                    .get()
                    .into_iter()
                    .enumerate()
                    .map(|(at, heading)| column(loader, spec, sheet, at, heading))
                    .collect_view(),
            )
        };
        view! {
            <section>
                <div class="source">
                    <Choose label options on_choose=choose current=Signal::derive(move || place.get().map_or(0, |at| at + 1))
                        help=Signal::derive(move || say::rows(sheet.read().rows)) />
                </div>
                <div class="columns">{columns}</div>
            </section>
        }
    };
    move || (0..listed.read().1.len()).map(section).collect_view()
}

fn column(
    loader: Loader,
    spec: &'static TableSpec,
    sheet: Memo<SheetReview>,
    at: usize,
    heading: String,
) -> AnyView {
    let own = Memo::new(move |_| sheet.read().columns.get(at).cloned());
    let field = move || own.get()?.field;
    // A product's or an indicator's column goes by its own heading.
    let undeclared = untrack(field).filter(|field| spec.column(field).is_none());
    let titles = spec.columns.iter().map(|column| column.title.clone());
    let options: Vec<Text> = [undeclared.map_or(NOT_USED, Text::of)].into_iter().chain(titles).collect();
    let current = Signal::derive(move || {
        spec.columns.iter().position(|column| field().as_deref() == Some(column.name)).map_or(0, |at| at + 1)
    });
    let label = Text::of(&heading);
    let choose = move |chosen: usize| {
        let field = chosen.checked_sub(1).map(|at| String::from(spec.columns[at].name));
        let matched = |heading, field| ColumnMatch { table: spec.name.into(), heading, field };
        let former = sheet.get().columns.into_iter().filter(|other| field.is_some() && other.field == field);
        loader.revise(|options| {
            former.for_each(|other| options.matches.set_column(matched(other.heading, None)));
            options.matches.set_column(matched(heading.clone(), field.clone()));
        });
    };
    let is_guess = move || own.get().is_some_and(|own| own.is_guess);
    let help =
        Signal::derive(move || match own.get().map(|own| own.sample).filter(|sample| !sample.is_empty()) {
            Some(sample) if is_guess() => say::guessed(sample),
            Some(sample) => say::sample(sample),
            None => Text::EMPTY,
        });
    view! { <div class:guess=is_guess><Choose label options current on_choose=choose help /></div> }
        .into_any()
}
