//! Which table each grid is, and which problem the tables pose.

use super::grid::Grid;
use super::headings::{TELLING_COLUMNS, Vocabulary};
use super::words::{folded, key};
use super::{columns, matrix, parameters};
use crate::problems::Kind;
use crate::scenario::PARAMETERS;
use crate::scenario::schema::{Others, PARAMETERS_TABLE, Shape, TableSpec};
use crate::sort::StableSort;

/// How well a grid suits a table; the fields are in order of weight.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Fit {
    /// The file or sheet has the table's name.
    pub named: bool,
    /// It has the columns that the table needs.
    complete: bool,
    /// Its name or title has the table's name in it.
    mentioned: bool,
    columns: usize,
}

pub(super) type Guess = Option<(&'static TableSpec, Fit)>;

/// The table of this problem that each grid suits best.
pub(super) fn tables(grids: &[Grid], problem: Kind) -> Vec<Guess> {
    let specs = problem.declaration().all_tables();
    let vocabularies: Vec<Vocabulary> = specs.map(Vocabulary::new).collect();
    let best = |grid| {
        let fits = vocabularies.iter().rev().filter_map(|words| Some((words.spec, fit(grid, words)?)));
        fits.max_by_key(|&(_, fit)| fit)
    };
    grids.iter().map(best).collect()
}

pub(super) fn is_parameters(grid: &Grid) -> bool {
    fit(grid, &Vocabulary::new(&PARAMETERS_TABLE)).is_some()
}

/// Whether the guesses cover every table that the problem needs.
pub(super) fn is_whole(guesses: &[Guess], problem: Kind) -> bool {
    let mut required = problem.declaration().tables.iter().filter(|spec| spec.required);
    required.all(|spec| guesses.iter().flatten().any(|(guess, _)| guess.name == spec.name))
}

/// The problem that makes the most of the grids. On a tie, the one that is open stays.
pub(super) fn problem(grids: &[Grid], current: Option<Kind>) -> Option<Kind> {
    let merit = |problem: Kind| {
        let guesses = tables(grids, problem);
        let fits = || guesses.iter().flatten();
        let mut distinct: Vec<&str> = fits().map(|(spec, _)| spec.name).collect();
        distinct.stable_sort();
        distinct.dedup();
        let is_current = Some(problem) == current;
        let count = |has: fn(&Fit) -> bool| fits().filter(|(_, fit)| has(fit)).count();
        let columns: usize = fits().map(|(_, fit)| fit.columns).sum();
        let merit = (
            is_whole(&guesses, problem),
            count(|fit| fit.named),
            distinct.len(),
            count(|fit| fit.complete),
            is_current,
            columns,
        );
        (is_current || distinct.iter().any(|name| *name != PARAMETERS)).then_some((merit, problem))
    };
    Kind::TABULAR
        .iter()
        .rev()
        .copied()
        .filter_map(merit)
        .max_by_key(|(merit, _)| *merit)
        .map(|(_, problem)| problem)
}

fn fit(grid: &Grid, vocabulary: &Vocabulary) -> Option<Fit> {
    let spec = vocabulary.spec;
    let header = vocabulary.header(grid);
    let headings = header.as_ref().map_or(&[][..], |header| &header.headings);
    let titles =
        grid.lines.iter().take(header.as_ref().map_or(0, |header| header.first)).map(|line| line.excerpt());
    let mentions = |text: String| vocabulary.subjects.iter().any(|subject| key(&text).contains(subject));
    let named = grid.names.iter().any(|name| vocabulary.subjects.contains(&key(name)));
    let mentioned = grid.names.iter().cloned().chain(titles).any(mentions);
    let pairs =
        headings.iter().take(TELLING_COLUMNS).filter_map(|heading| columns::paired(heading, vocabulary));
    let matched = vocabulary.matches(headings).into_iter().map(|found| found.column.name);
    let found: Vec<&str> = matched.chain(pairs.flat_map(|(names, ..)| names)).collect();
    let has = |name: &str| found.contains(&name);
    let has_id = has("id")
        || has("name")
        || has("name_zh")
        || headings.first().is_some_and(|first| columns::is_index(first));
    let required = || spec.columns.iter().filter(|column| column.required && column.name != "id");
    let is_placed = (has("lon") && has("lat")) || (has("x") && has("y"));
    let first_row = header.as_ref().and_then(|header| grid.lines.get(header.below));
    let is_strange_number = |(column, heading): (usize, &String)| {
        let is_known = columns::is_index(heading) || vocabulary.recognise(heading).is_some();
        first_row.is_some_and(|line| line.get(column).is_number()) && !is_known
    };
    let is_matrix =
        spec.shape == Shape::Pairs && matrix::frame(grid).is_some_and(|frame| frame.is_square || mentioned);
    let complete = match spec.others {
        _ if spec.name == PARAMETERS => {
            let names_problem = grid.top().iter().any(|line| parameters::names_problem(&line.get(0).text()));
            (has("name") && has("value") && (mentioned || headings.len() <= 2)) || names_problem
        }
        Others::Criteria => {
            has_id && (mentioned || headings.iter().any(|heading| folded(heading).ends_with("(-)")))
        }
        // An id and a position fit every table of places, so anything more speaks against this one.
        _ if required().next().is_none() => {
            has_id && is_placed && !headings.iter().enumerate().take(TELLING_COLUMNS).any(is_strange_number)
        }
        _ => {
            is_matrix
                || (required().all(|column| has(column.name)) && (has_id || spec.column("id").is_none()))
        }
    };
    (named || complete || (mentioned && found.len() >= 2)).then_some(Fit {
        named,
        complete,
        mentioned,
        columns: found.len(),
    })
}
