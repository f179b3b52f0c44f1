//! Which problem the grids of a load pose.

use super::depot::Listing;
use super::grid::{Cell, Grid};
use super::headings::Vocabulary;
use super::recognise::{self, Fit, Guess, Survey};
use super::{DepotRow, Options, parameters};
use crate::problems::Kind;
use crate::scenario::{CURRENT_PLAN, Diagnostic, PARAMETERS};
use crate::sort::StableSort;

pub(super) struct Posed {
    pub problem: Kind,
    /// The files name it themselves, and so are taken at their word.
    pub is_named: bool,
    /// Others that the tables suit as well.
    pub rivals: Vec<Kind>,
    /// For each grid.
    pub guesses: Vec<Guess>,
    /// Where the depots were looked for among the customers.
    pub depot_row: Option<DepotRow>,
}

/// The problem on screen.
#[derive(Clone, Copy)]
pub(super) struct Open {
    pub problem: Kind,
    /// Its tables stay unless the files replace them.
    pub is_kept: bool,
}

/// Depots that are listed among the customers get a grid of their own.
pub(super) fn pose(
    grids: &mut Vec<Grid>,
    open: Option<Open>,
    options: &Options,
) -> Result<Posed, Diagnostic> {
    let settings = grids.iter().filter(|grid| recognise::is_parameters(grid));
    let named = settings.filter_map(|grid| parameters::problem(grid).transpose()).next().transpose();
    let named = if options.problem.is_some() { named.unwrap_or_default() } else { named? };
    let remembered = || grids.iter().find_map(|grid| Some(options.matches.sheet(&grid.key())?.problem));
    let lone = open.filter(|_| options.table.is_some()).map(|open| open.problem);
    let given = options.problem.or(named).or(lone).or_else(remembered);
    let has_depots = |problem| [Kind::Routing, Kind::Dispatch].contains(&problem);
    let depot_row = (lone.is_none() && given.is_none_or(has_depots))
        .then(|| take_out_depots(grids, open, given, options))
        .flatten();
    let (problem, rivals) =
        given.map_or_else(|| likeliest(grids, open, options), |problem| (problem, Vec::new()));
    let guesses = recognise::tables(grids, problem, &options.matches);
    Ok(Posed {
        problem,
        is_named: named.is_some(),
        rivals,
        guesses,
        depot_row: depot_row.filter(|_| has_depots(problem)),
    })
}

fn holding(guesses: &[Guess], table: &str) -> Option<(usize, Fit)> {
    let fits = guesses
        .iter()
        .enumerate()
        .filter_map(|(at, guess)| guess.filter(|(spec, _)| spec.name == table).map(|(_, fit)| (at, fit)));
    fits.max_by_key(|&(_, fit)| fit)
}

fn take_out_depots(
    grids: &mut Vec<Grid>,
    open: Option<Open>,
    given: Option<Kind>,
    options: &Options,
) -> Option<DepotRow> {
    let guesses = recognise::tables(grids, Kind::Routing, &options.matches);
    let (at, fit) = holding(&guesses, "customers").filter(|_| holding(&guesses, "depots").is_none())?;
    // Of two sheets that make one table, the depot is among the positions.
    let lists_places = |&other: &usize| {
        guesses[other].is_some_and(|(spec, _)| {
            spec.name == "customers" && Survey::new(&grids[other], &Vocabulary::new(spec)).is_placed()
        })
    };
    let at = [at].into_iter().chain(0..grids.len()).find(lists_places).unwrap_or(at);
    let claims =
        |problem: Kind| recognise::tables(&grids[at..=at], problem, &options.matches)[0].map(|(_, fit)| fit);
    // A table that replaces one of the user's own, or that is another problem's by name, is left whole.
    let replaces = open
        .filter(|open| open.is_kept && given.is_none_or(|given| given == open.problem))
        .and_then(|open| {
            claims(open.problem).filter(|own| {
                own.named || (open.problem != Kind::Routing && own.complete && own.columns >= fit.columns)
            })
        });
    let is_anothers = || {
        let is_better =
            |other: Fit| other.complete && other.naming() > fit.naming() && other.columns >= fit.columns;
        given.is_none() && claims(Kind::Relief).is_some_and(is_better)
    };
    if options.depot_row.is_none() && (replaces.is_some() || is_anothers()) {
        return None;
    }
    let listing = Listing::new(&grids[at], options)?;
    let rows = listing.depots(options.depot_row);
    let Some(&first) = rows.first() else {
        let distances = holding(&guesses, "distances").filter(|_| options.depot_row.is_none());
        let in_matrix = distances.and_then(|(at, _)| listing.depot_in(&grids[at]));
        let depot =
            in_matrix.or_else(|| options.depot_row.is_none().then(|| listing.depot_in_line(grids))?);
        grids.extend(depot);
        return Some(DepotRow::Absent);
    };
    let depots = listing.take_out(&mut grids[at], &rows);
    grids.insert(at, depots);
    grids.extend(listing.settings(&grids[at].source).filter(|_| holding(&guesses, PARAMETERS).is_none()));
    Some(DepotRow::At(first))
}

/// How much a problem makes of the grids; the fields are in order of weight.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Merit {
    /// They are tables of the user's own scenario by name, or a plan for the one on screen.
    joins: bool,
    whole: bool,
    /// They could replace tables of the user's own scenario.
    replaces: bool,
    naming: usize,
    tables: usize,
    complete: usize,
    columns: usize,
}

fn merit(guesses: &[Guess], problem: Kind, open: Option<Open>) -> Merit {
    let mut best: Vec<(&str, Fit)> = guesses.iter().flatten().map(|(spec, fit)| (spec.name, *fit)).collect();
    best.stable_sort_by(|a, b| b.cmp(a));
    best.dedup_by_key(|(name, _)| *name);
    let open = open.filter(|open| open.problem == problem);
    // Any file may be called "data", so optional tables alone speak only for the problem that is open.
    let is_required = |name| problem.declaration().table(name).is_some_and(|spec| spec.required);
    if open.is_none() && !best.iter().any(|(name, _)| is_required(name)) {
        best.clear();
    }
    let is_kept = open.is_some_and(|open| open.is_kept);
    let is_plan = open.is_some() && matches!(best[..], [(CURRENT_PLAN, _)]);
    let sum = |of: fn(Fit) -> usize| {
        best.iter().filter(|(name, _)| *name != PARAMETERS).map(|&(_, fit)| of(fit)).sum()
    };
    Merit {
        joins: is_plan || (is_kept && guesses.iter().all(|guess| guess.is_some_and(|(_, fit)| fit.named))),
        whole: recognise::is_whole(guesses, problem),
        replaces: is_kept
            && best.iter().any(|(_, fit)| fit.named || fit.complete)
            && !recognise::is_whole(guesses, problem),
        // A name says little of a table that lacks the columns.
        naming: sum(|fit| if fit.complete { fit.naming() } else { fit.naming().min(1) }),
        tables: sum(|_| 1),
        complete: sum(|fit| fit.complete.into()),
        columns: sum(|fit| fit.columns),
    }
}

/// The problem that makes the most of the grids, and those that make as much. On a tie the one that is open
/// stays, and failing that it is the one that most people bring.
fn likeliest(grids: &[Grid], open: Option<Open>, options: &Options) -> (Kind, Vec<Kind>) {
    let judged = |&problem: &Kind| {
        (merit(&recognise::tables(grids, problem, &options.matches), problem, open), problem)
    };
    let merits: Vec<(Merit, Kind)> = Kind::TABULAR.iter().rev().map(judged).collect();
    let is_open = |problem: Kind| open.is_some_and(|open| open.problem == problem);
    let ranked =
        merits.iter().max_by_key(|&&(merit, problem)| (merit, is_open(problem), problem == Kind::Routing));
    let Some(&(best, mut problem)) = ranked else { return (Kind::Routing, Vec::new()) };
    let is_delivery = |problem| best.whole && [Kind::Routing, Kind::Dispatch].contains(&problem);
    if is_delivery(problem) {
        problem = if is_dispatch(grids, options) { Kind::Dispatch } else { Kind::Routing };
    }
    let is_rival = |&&(merit, other): &&(Merit, Kind)| {
        let is_as_good =
            Merit { columns: best.columns, ..merit } == best && (best.whole || merit.columns == best.columns);
        other != problem && is_as_good && !(is_delivery(problem) && is_delivery(other))
    };
    (problem, merits.iter().rev().filter(is_rival).map(|&(_, problem)| problem).collect())
}

/// Customers and depots are dispatch if the depots have stock, and nothing asks for more.
fn is_dispatch(grids: &[Grid], options: &Options) -> bool {
    let [routing, dispatch] =
        [Kind::Routing, Kind::Dispatch].map(|problem| recognise::tables(grids, problem, &options.matches));
    let asks_more = |(grid, guess): (&Grid, &Guess)| {
        guess.is_some_and(|(spec, _)| match spec.name {
            "vehicles" => true,
            "distances" => grid.lines.iter().any(|line| line.filled().any(Cell::is_unlimited)),
            _ => {
                let survey = Survey::new(grid, &Vocabulary::new(spec).with(&options.matches));
                ["window_start", "window_end", "service"].into_iter().any(|field| survey.has(field))
            }
        })
    };
    let has = |table, field| {
        let spec = Kind::Dispatch.declaration().table(table);
        holding(&dispatch, table).zip(spec).is_some_and(|((at, _), spec)| {
            Survey::new(&grids[at], &Vocabulary::new(spec).with(&options.matches)).has(field)
        })
    };
    has("depots", "stock") && has("customers", "demand") && !grids.iter().zip(&routing).any(asks_more)
}
