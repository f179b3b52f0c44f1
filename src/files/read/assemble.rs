//! Puts the grids of one load together as a scenario.

use super::assume::Assuming;
use super::draft::Draft;
use super::grid::Grid;
use super::headings::Vocabulary;
use super::problem::{self, Open, Posed};
use super::recognise::{self, Subject};
use super::review::{Review, SheetReview};
use super::values::Hints;
use super::words::is_one_of;
use super::{Options, Reading, blocks, doubts, joins, links, matrix, notes, parameters, published, turned};
use crate::problems::{Kind, Scenario};
use crate::scenario::schema::{Others, Shape, TableSpec};
use crate::scenario::{CURRENT_PLAN, Diagnostic, Diagnostics, PROBLEM, check};
use crate::sort::StableSort;
use crate::text::{Lang, Text, export, read as say};

/// The sheet of instructions, as the template has.
const HELP_SHEETS: &str = "help readme instructions 说明 填写说明";

/// Fails only where no choice of the user's could help.
pub(super) fn review(
    grids: Vec<Grid>,
    mut remarks: Vec<Diagnostic>,
    current: Option<&Scenario>,
    options: &Options,
) -> Result<Review, Diagnostics> {
    if let Some(published) = published::scenario(&grids) {
        remarks.push(Diagnostic::note(say::READ_AS_DATA_SET));
        return Ok(Reading { scenario: published?, remarks }.into());
    }
    let clauses = notes::clauses(&grids);
    let mut grids = tables_in(grids, options)?;
    let current = current.filter(|current| Kind::TABULAR.contains(&current.problem));
    let is_kept = options.keep.as_ref().is_none_or(|keep| !keep.is_empty());
    let open = current.map(|current| Open { problem: current.problem, is_kept });
    let posed = problem::pose(&mut grids, open, options)?;
    let (mut scenario, others) = what_stays(current, &posed, options);
    let sheet = |grid: &Grid| SheetReview {
        source: grid.source.clone(),
        key: grid.key(),
        rows: grid.lines.len().saturating_sub(1),
        table: None,
        columns: Vec::new(),
    };
    let mut sheets: Vec<SheetReview> = grids.iter().map(sheet).collect();
    if posed.guesses.iter().all(Option::is_none) {
        remarks.insert(0, nothing_recognised(&grids, open));
        let is_unsure = options.problem.is_none();
        return Ok(Review { sheets, is_unsure, others, ..Reading { scenario, remarks }.into() });
    }
    let chosen = choose(grids, &posed, options, &mut remarks);
    let is_guessed =
        |part: &Part| posed.guesses[part.sheet].is_some_and(|(_, fit)| !fit.named && !fit.chosen);
    let is_plan = chosen.iter().all(|part| part.spec.name == CURRENT_PLAN);
    let has_guessed_tables = chosen.iter().any(is_guessed) && !is_plan;
    let may_guess = posed.problem == Kind::Routing && !posed.is_named;
    let mut drafts = drafts(chosen, &scenario, options, may_guess, &mut sheets, &mut remarks);
    let has_guessed_columns = drafts.iter().flat_map(|draft| &draft.roles).any(|role| role.is_guess);
    remarks.extend(doubts::ignored(&drafts, posed.problem));
    if !posed.is_named {
        remarks.extend(doubts::overlooked(&drafts, posed.problem));
    }
    let clauses = if posed.is_named { &[] } else { &clauses[..] };
    let mut made =
        Assuming { drafts: &mut drafts, kept: &scenario, clauses, options, may_guess, remarks: &mut remarks }
            .settle();
    made.shown.depot_row = posed.depot_row;

    let label =
        |wanted| made.parameters.iter().find(|(name, _)| *name == wanted).map_or("", |(_, value)| value);
    let hints = Hints {
        chosen: options.decimal,
        goods: label("unit"),
        currency: label("currency"),
        ..Hints::default()
    };
    let mut tables = Vec::new();
    for draft in drafts {
        let spec = draft.spec;
        let (table, found) = draft.finish(hints);
        remarks.extend(found.into_iter().map(|remark| remark.table(spec.name)));
        tables.extend((spec.required || !table.rows.is_empty()).then_some(table));
    }
    joins::put_together(tables, &mut scenario, &mut remarks);
    scenario.set_parameter(PROBLEM, posed.problem.name());
    let chosen = options.parameters.iter().map(|(name, value)| (name.as_str(), value));
    for (name, value) in made.parameters.iter().map(|(name, value)| (*name, value)).chain(chosen) {
        if posed.problem.declaration().parameter(name).is_some() {
            scenario.set_parameter(name, value);
        }
    }

    let lacking = doubts::lacking(&scenario, &posed);
    let is_mixed =
        others.iter().any(|(_, stays)| *stays) && recognise::is_whole(&posed.guesses, posed.problem);
    let has_guesses = has_guessed_tables
        || has_guessed_columns
        || made.has_guesses
        || is_mixed
        || posed.depot_row.is_some();
    match lacking {
        Some(cause) if cause.is_error() => remarks.insert(0, cause),
        doubt if remarks.iter().any(Diagnostic::is_error) => {
            remarks.extend(further_faults(&scenario, &remarks).into_iter().chain(doubt))
        }
        doubt => remarks.extend(doubt),
    }
    if remarks.iter().any(Diagnostic::is_error) {
        remarks.stable_sort_by_key(|remark| remark.severity);
    }
    let is_unsure = !posed.rivals.is_empty();
    Ok(Review { scenario, remarks, sheets, assumed: made.shown, is_unsure, others, has_guesses })
}

fn tables_in(mut grids: Vec<Grid>, options: &Options) -> Result<Vec<Grid>, Diagnostic> {
    let has_settings = |grid: &Grid| parameters::share_of_settings(grid, Kind::Routing.declaration()) >= 0.5;
    grids.retain(|grid| {
        !grid.names.first().is_some_and(|name| is_one_of(name, HELP_SHEETS)) || has_settings(grid)
    });
    // Of a workbook of results, only the plan can be read back.
    let has_sheet = |title: Text| {
        grids.iter().any(|grid| {
            grid.names
                .first()
                .is_some_and(|name| [Lang::En, Lang::Zh].iter().any(|&lang| name == title.get(lang)))
        })
    };
    if has_sheet(Text::of(CURRENT_PLAN)) && has_sheet(export::RANKING) {
        grids.retain(|grid| grid.names.first().is_some_and(|name| name == CURRENT_PLAN));
    }
    match (grids.as_mut_slice(), &options.table) {
        ([only], _) if only.lines.is_empty() => Err(Diagnostic::error(say::EMPTY_FILE).table(&only.source)),
        ([only], Some(name)) => {
            only.names = vec![name.clone()];
            Ok(grids)
        }
        _ => Ok(grids
            .into_iter()
            .flat_map(blocks::split)
            .flat_map(turned::depot_apart)
            .map(turned::upright)
            .collect()),
    }
}

/// The current scenario without the tables that go, and each table that could stay with whether it does.
fn what_stays(
    current: Option<&Scenario>,
    posed: &Posed,
    options: &Options,
) -> (Scenario, Vec<(String, bool)>) {
    let mut scenario = Scenario::new(posed.problem);
    let Some(current) = current.filter(|current| current.problem == posed.problem) else {
        return (scenario, Vec::new());
    };
    let brought = || posed.guesses.iter().flatten().map(|(spec, _)| spec.name);
    let others = || current.tables.iter().filter(|table| brought().all(|name| name != table.name));
    let is_places =
        |name| posed.problem.declaration().table(name).is_some_and(|spec| spec.shape == Shape::Places);
    let leaves_places = options.keep.is_none() && others().any(|table| is_places(&table.name));
    if recognise::is_whole(&posed.guesses, posed.problem)
        && !leaves_places
        && options.keep.as_ref().is_none_or(Vec::is_empty)
    {
        return (scenario, Vec::new());
    }
    // A plan means nothing without the data on screen.
    let is_plan = brought().next().is_some() && brought().all(|name| name == CURRENT_PLAN);
    let stays = |name: &String| is_plan || options.keep.as_ref().is_none_or(|keep| keep.contains(name));
    others().filter(|table| stays(&table.name)).for_each(|table| scenario.put(table.clone()));
    (scenario, others().map(|table| (table.name.clone(), stays(&table.name))).collect())
}

/// A grid that is read as a table, or as a part of one.
struct Part {
    /// Its index among all the grids.
    sheet: usize,
    grid: Grid,
    spec: &'static TableSpec,
}

/// The grids that are used, with a remark on each that is left out.
fn choose(grids: Vec<Grid>, posed: &Posed, options: &Options, remarks: &mut Vec<Diagnostic>) -> Vec<Part> {
    let guesses = &posed.guesses;
    let skipped = |grid: &Grid, usual: Text| {
        let is_fleet = posed.problem == Kind::Relief && recognise::subject(grid) == Some(Subject::Vehicles);
        Diagnostic::warning(if is_fleet { say::RELIEF_HAS_NO_FLEET } else { usual })
    };
    let remark_on = |(index, grid): (usize, &Grid)| {
        let Some((spec, fit)) = guesses[index] else {
            let is_chosen = options.matches.sheet(&grid.key()).is_some_and(|chosen| chosen.table.is_none());
            return Some(match (is_chosen, grid.lines.len()) {
                (true, _) => Diagnostic::note(say::LEFT_OUT),
                (false, 2..) => skipped(grid, say::UNKNOWN_TABLE),
                (false, _) => Diagnostic::note(say::UNKNOWN_TABLE),
            });
        };
        let rivals = guesses.iter().enumerate().filter(|&(other, _)| other != index);
        let rivals = rivals.filter_map(|(other, guess)| {
            guess.filter(|(rival, _)| rival.name == spec.name).map(|(_, fit)| (fit, other))
        });
        let rivals =
            rivals.filter(|&(_, other)| !joins::are_halves(spec, [grid, &grids[other]], &options.matches));
        match rivals.max()? {
            (better, other) if better > fit => {
                Some(skipped(grid, say::outranked(spec.label(), &grids[other].source)))
            }
            (equal, other) if equal == fit && other > index => {
                Some(Diagnostic::error(say::same_table(spec.label(), &grids[other].source)))
            }
            _ => None,
        }
    };
    let refusals: Vec<Option<Diagnostic>> = grids.iter().enumerate().map(remark_on).collect();
    let mut chosen = Vec::new();
    for (sheet, (grid, refusal)) in grids.into_iter().zip(refusals).enumerate() {
        match (refusal, guesses[sheet]) {
            (None, Some((spec, fit))) => {
                let is_news = !fit.named && !fit.chosen;
                remarks.extend(
                    is_news.then(|| Diagnostic::note(say::read_as(spec.label())).table(&grid.source)),
                );
                chosen.push(Part { sheet, grid, spec });
            }
            (refusal, _) => remarks.extend(refusal.map(|remark| remark.table(&grid.source))),
        }
    }
    chosen
}

/// Matches each part's columns, and enters them in its sheet's review.
fn drafts(
    mut parts: Vec<Part>,
    kept: &Scenario,
    options: &Options,
    may_guess: bool,
    sheets: &mut [SheetReview],
    remarks: &mut Vec<Diagnostic>,
) -> Vec<Draft> {
    // A table with a column for each product needs the products first, and a matrix needs the places.
    parts.stable_sort_by_key(|part| {
        (part.spec.shape == Shape::Pairs, matches!(part.spec.others, Others::PerId(_)))
    });
    let is_one_list = parts.iter().any(|part| part.grid.is_extract);
    let (declaration, mut drafts) = (kept.problem.declaration(), Vec::<Draft>::new());
    let mut drafted = Vec::new();
    for Part { sheet, mut grid, spec } in parts {
        let ids = |table: &str| match drafts.iter().find(|draft| draft.spec.name == table) {
            Some(draft) => draft.ids(),
            None => {
                kept.table(table).into_iter().flat_map(|table| table.ids()).map(|id| (0, id.into())).collect()
            }
        };
        let labelled = (spec.shape == Shape::Pairs).then(|| {
            let tables = declaration.tables.iter().filter(|spec| spec.shape == Shape::Places);
            let mut places: Vec<(u32, String)> = tables.flat_map(|spec| ids(spec.name)).collect();
            places.stable_sort_by_key(|(line, _)| is_one_list.then_some(*line));
            matrix::label(&mut grid, &places.into_iter().map(|(_, id)| id).collect::<Vec<_>>())
        });
        let columns = if let Others::PerId(owner) = spec.others { ids(owner) } else { Vec::new() };
        let columns: Vec<String> = columns.into_iter().map(|(_, id)| id).take(200).collect();
        let vocabulary = Vocabulary::new(spec).with(&options.matches).inheriting(&grid);
        sheets[sheet].table = Some(spec.name.into());
        match labelled.transpose().and_then(|_| Draft::new(grid, &vocabulary, declaration, &columns)) {
            Ok(draft) => {
                drafted.push(sheet);
                sheets[sheet].rows =
                    if draft.raw.is_matrix { sheets[sheet].rows } else { draft.raw.lines.len() };
                drafts.push(draft);
            }
            Err(fault) => remarks.push(Diagnostic::error(fault).table(spec.name)),
        }
    }
    if may_guess {
        links::link(&mut drafts, &options.matches);
    }
    drafted.into_iter().zip(&drafts).for_each(|(sheet, draft)| sheets[sheet].columns = draft.review());
    drafts
}

fn nothing_recognised(grids: &[Grid], open: Option<Open>) -> Diagnostic {
    let problems = Kind::TABULAR.iter().filter(|problem| open.is_none_or(|open| open.problem == **problem));
    let tables = problems.map(|problem| {
        let specs = problem.declaration().tables.iter();
        Text::list(specs.filter(|spec| spec.required || open.is_some()).map(TableSpec::label))
    });
    let fault = Diagnostic::error(say::no_tables(Text::join(tables, &Text::new("; ", "；"))));
    match grids {
        [only] => fault.table(&only.source),
        _ => fault,
    }
}

/// The errors that the checks would find next, so that all can be mended at once.
fn further_faults(scenario: &Scenario, remarks: &[Diagnostic]) -> Vec<Diagnostic> {
    let follows = |later: &Diagnostic| {
        let causes = |fault: &Diagnostic| {
            let same_rows = fault.rows.is_empty()
                || later.rows.is_empty()
                || later.rows.iter().any(|row| fault.rows.contains(row));
            fault.is_error()
                && fault.table == later.table
                && same_rows
                && (fault.column.is_none() || fault.column == later.column)
        };
        remarks.iter().any(causes)
    };
    let is_news = |later: &Diagnostic| later.is_error() && !follows(later);
    check::check(scenario.declared()).into_iter().filter(is_news).collect()
}
