//! Which table of a problem each grid is.

use super::columns::{self, Role};
use super::grid::{Grid, Line};
use super::headings::{TELLING_COLUMNS, Vocabulary};
use super::layout::RawTable;
use super::words::{folded, has_word, key};
use super::{Matches, clues, guesses, joins, matrix, parameters};
use crate::problems::Kind;
use crate::scenario::schema::{Others, Shape, TableSpec};
use crate::scenario::{CURRENT_PLAN, PARAMETERS};

/// How well a grid suits a table; the fields are in order of weight.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Fit {
    /// The user has said so.
    pub chosen: bool,
    /// The file or sheet has the table's name.
    pub named: bool,
    /// It has the columns that the table needs.
    pub complete: bool,
    /// Its name or title has a word for the table in it.
    pub mentioned: bool,
    /// Two for each column that goes by a declared name, and one for each that is guessed or names the rows.
    pub columns: usize,
    /// Depots are few and customers many, where nothing else tells them apart.
    likely_size: bool,
}

impl Fit {
    /// How strongly the names speak for the table.
    pub fn naming(self) -> usize {
        if self.chosen || self.named { 3 } else { 2 * usize::from(self.mentioned) }
    }
}

pub(super) type Guess = Option<(&'static TableSpec, Fit)>;

/// The table of this problem that each grid suits best.
pub(super) fn tables(grids: &[Grid], problem: Kind, matches: &Matches) -> Vec<Guess> {
    let specs = problem.declaration().all_tables();
    let vocabularies: Vec<Vocabulary> = specs.map(|spec| Vocabulary::new(spec).with(matches)).collect();
    let fits = |grid: &Grid| -> Vec<(&'static TableSpec, Fit)> {
        if let Some(chosen) = matches.sheet(&grid.key()).filter(|chosen| chosen.problem == problem) {
            let spec = chosen.table.as_ref().and_then(|table| problem.declaration().table(table));
            return Vec::from_iter(
                spec.map(|spec| (spec, Fit { chosen: true, complete: true, ..Fit::default() })),
            );
        }
        // Nothing outranks a table's own name, so the others need no survey.
        let is_named = vocabularies.iter().any(|words| words.names(grid));
        let likely = vocabularies.iter().rev().filter(|words| !is_named || words.names(grid));
        let fits = likely.filter_map(|words| Some((words.spec, fit(grid, words, problem)?)));
        fits.filter(|(_, fit)| fit.naming() > 0 || !is_anothers(grid)).collect()
    };
    let fits: Vec<_> = grids.iter().map(fits).collect();
    let mut guesses: Vec<Guess> =
        fits.iter().map(|fits| fits.iter().copied().max_by_key(|&(_, fit)| fit)).collect();
    // Of two nameless lists of places, the shorter may be the depots.
    let is = |guess: &Guess, table: &str| guess.is_some_and(|(spec, _)| spec.name == table);
    let listed: Vec<usize> = (0..grids.len()).filter(|&at| is(&guesses[at], "customers")).collect();
    if let &[first, second] = listed.as_slice()
        && !guesses.iter().any(|guess| is(guess, "depots"))
    {
        let [shorter, longer] = if grids[first].lines.len() < grids[second].lines.len() {
            [first, second]
        } else {
            [second, first]
        };
        let as_depots = fits[shorter].iter().find(|(spec, fit)| spec.name == "depots" && fit.complete);
        let is_wanting = |at: usize| {
            let survey =
                guesses[at].map(|(spec, _)| Survey::new(&grids[at], &Vocabulary::new(spec).with(matches)));
            survey.is_some_and(|survey| survey.is_placed() && survey.has("demand"))
        };
        let naming = guesses[shorter].map_or(0, |(_, fit)| fit.naming());
        if naming == 0 && grids[shorter].lines.len() * 2 <= grids[longer].lines.len()
            || naming < 3 && is_wanting(longer) && !is_wanting(shorter)
        {
            guesses[shorter] = as_depots.copied().or(guesses[shorter]);
        }
    }
    // A title such as "Node 0 is the depot" may head the only list, in which all but the first want something.
    if let Some(at) =
        guesses.iter().position(|guess| is(guess, "depots") && guess.is_some_and(|(_, fit)| fit.naming() < 3))
        && !guesses.iter().any(|guess| is(guess, "customers"))
        && let Some(&(spec, fit)) =
            fits[at].iter().find(|(spec, fit)| spec.name == "customers" && fit.complete)
        && Survey::new(&grids[at], &Vocabulary::new(spec).with(matches)).starts_with_depot()
    {
        guesses[at] = Some((spec, fit));
    }
    // "Hartley's Bakery" may head a list of its customers: the longer list, with the demands, is theirs.
    let depots = || (0..grids.len()).filter(|&at| is(&guesses[at], "depots"));
    let customers = guesses.iter().position(|it| is(it, "customers"));
    let longest = depots().max_by_key(|&at| grids[at].lines.len());
    let other = customers.or_else(|| depots().min_by_key(|&at| grids[at].lines.len()));
    let fit_as = |at: usize, table: &str| {
        fits[at]
            .iter()
            .copied()
            .find(|(spec, fit)| spec.name == table && fit.complete && (fit.naming() < 3 || table == "depots"))
    };
    if let Some((long, short)) = longest.zip(other)
        && grids[long].lines.len() > grids[short].lines.len()
        && let Some((as_customers, as_depots)) = fit_as(long, "customers").zip(fit_as(short, "depots"))
        && let words = Vocabulary::new(as_customers.0).with(matches)
        && [long, short].map(|at| Survey::new(&grids[at], &words).has("demand")) == [true, false]
        && listed.len() <= 1
    {
        (guesses[long], guesses[short]) = (Some(as_customers), Some(as_depots));
    }
    guesses
}

/// Whether the grid has the very name of a table that only some other problem needs.
fn is_anothers(grid: &Grid) -> bool {
    let first = grid.names.first().map_or_else(String::new, |name| key(name));
    let specs = Kind::TABULAR.iter().flat_map(|problem| problem.declaration().tables);
    specs.filter(|spec| spec.required).any(|spec| first == spec.name)
}

pub(super) fn is_parameters(grid: &Grid) -> bool {
    let spec = Kind::Routing.declaration().table(PARAMETERS);
    spec.is_some_and(|spec| fit(grid, &Vocabulary::new(spec), Kind::Routing).is_some())
}

/// Whether the guesses cover every table that the problem needs.
pub(super) fn is_whole(guesses: &[Guess], problem: Kind) -> bool {
    let mut required = problem.declaration().tables.iter().filter(|spec| spec.required);
    required.all(|spec| guesses.iter().flatten().any(|(guess, _)| guess.name == spec.name))
}

/// What a table that can stand alone is about, whatever the problem.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Subject {
    Places,
    /// Customers with no positions.
    Demands,
    Vehicles,
    Pairs,
    Parameters,
}

pub(super) fn subject(grid: &Grid) -> Option<Subject> {
    let problem = Kind::Routing;
    let is = |table: &str, subject| {
        let vocabulary = Vocabulary::new(problem.declaration().table(table)?);
        Some(match subject {
            Subject::Places => Survey::new(grid, &vocabulary).is_placed(),
            _ => fit(grid, &vocabulary, problem)?.complete,
        })
    };
    let subjects = [
        ("customers", Subject::Places),
        ("vehicles", Subject::Vehicles),
        ("distances", Subject::Pairs),
        (PARAMETERS, Subject::Parameters),
        ("customers", Subject::Demands),
    ];
    subjects
        .into_iter()
        .find(|&(table, subject)| is(table, subject) == Some(true))
        .map(|(_, subject)| subject)
}

/// The top of a grid, read as one table.
#[derive(Default)]
pub(super) struct Survey {
    titles: Vec<String>,
    raw: RawTable,
    roles: Vec<Role>,
}

impl Survey {
    pub fn new(grid: &Grid, vocabulary: &Vocabulary) -> Survey {
        let heir = grid.is_extract.then(|| vocabulary.clone().inheriting(grid));
        let vocabulary = heir.as_ref().unwrap_or(vocabulary);
        let mut top = Grid { lines: grid.top().to_vec(), ..Grid::default() };
        top.lines.iter_mut().for_each(|line| line.cells.truncate(TELLING_COLUMNS));
        let Some(header) = vocabulary.header(&top) else { return Survey::default() };
        let titles = top.lines[..header.first].iter().map(|line| line.excerpt()).collect();
        let mut raw = RawTable::new(top, header);
        let roles = columns::roles(&mut raw, vocabulary, &[]);
        Survey { titles, raw, roles }
    }

    pub fn has(&self, field: &str) -> bool {
        self.roles.iter().any(|role| role.declared && role.name == field)
    }

    pub fn is_placed(&self) -> bool {
        (self.has("lon") && self.has("lat")) || (self.has("x") && self.has("y"))
    }

    fn starts_with_depot(&self) -> bool {
        let demand = self.roles.iter().position(|role| role.declared && role.name == "demand");
        let wants = |line: &Line| demand.is_some_and(|at| !line.get(at).is_nothing());
        matches!(&self.raw.lines[..], [first, second, third, ..] if !wants(first) && wants(second) && wants(third))
    }

    fn has_strange_numbers(&self) -> bool {
        (0..self.roles.len())
            .any(|at| !self.roles[at].declared && guesses::holds_numbers(&self.raw.lines, at))
    }

    /// Whether it has positions, whichever table it is read as.
    fn lists_places(&self) -> bool {
        let axis =
            |role: &Role| clues::field(&role.heading, "", |field| ["lon", "lat", "x", "y"].contains(&field));
        self.roles.iter().filter_map(axis).count() >= 2
    }
}

fn fit(grid: &Grid, vocabulary: &Vocabulary, problem: Kind) -> Option<Fit> {
    let (spec, survey) = (vocabulary.spec, Survey::new(grid, vocabulary));
    let nouns = clues::nouns(spec.name);
    let mentions = |text: &String| {
        has_word(text, nouns) || vocabulary.subjects.iter().any(|subject| key(text).contains(subject))
    };
    let named = vocabulary.names(grid);
    // "Depot and customers" and "Van orders" list what is wanted, whatever else their names speak of.
    let takes_no_demand =
        spec.column("demand").is_none() && spec.others == Others::Unused && spec.name != CURRENT_PLAN;
    let is_demand = |role: &Role| !role.declared && has_word(&role.heading, "demand 需求量");
    if !named && takes_no_demand && survey.roles.iter().any(is_demand) {
        return None;
    }
    // "Stores" that hold stock and want nothing are no customers.
    let is_stock = |role: &Role| has_word(&role.heading, "stock inventory 库存 储备量");
    if spec.name == "customers"
        && !survey.has("demand")
        && survey.roles.iter().any(is_stock)
        && !grid.names.iter().any(|name| key(name) == spec.name)
    {
        return None;
    }
    let mentioned = grid.names.iter().chain(&survey.titles).any(mentions);
    let declared = || survey.roles.iter().filter(|role| role.declared);
    let heads_rows =
        declared().any(|role| ["id", "name"].contains(&&*role.name) && has_word(&role.heading, nouns));
    let is_spoken_of = mentioned || heads_rows;
    let required = || spec.columns.iter().filter(|column| column.required && column.name != "id");
    let has_required = required().all(|column| survey.has(column.name));
    let has_id = survey.has("id") || spec.column("id").is_none();
    let settings = if spec.name == PARAMETERS {
        parameters::share_of_settings(grid, problem.declaration())
    } else {
        0.0
    };
    let complete = match spec.others {
        _ if spec.name == PARAMETERS => {
            let names_problem = grid.top().iter().any(|line| parameters::names_problem(&line.get(0).text()));
            let is_headed =
                survey.has("name") && survey.has("value") && (mentioned || survey.roles.len() <= 2);
            // Relief has no use for the size of the fleet, but it still marks a list of settings.
            let of_fleet = || parameters::share_of_settings(grid, Kind::Routing.declaration()) >= 0.5;
            is_headed || names_problem || settings >= 0.5 || (settings > 0.0 && (mentioned || of_fleet()))
        }
        _ if spec.name == CURRENT_PLAN => has_required && !survey.lists_places(),
        Others::Criteria => {
            has_id && (mentioned || survey.roles.iter().any(|role| folded(&role.heading).ends_with("(-)")))
        }
        _ if spec.shape == Shape::Pairs => {
            let is_matrix =
                || matrix::is_bare(grid) || matrix::frame(grid).is_some_and(|frame| frame.is_square);
            let has_times = ["from", "to", "hours"].into_iter().all(|field| survey.has(field));
            let is_of_use = spec.column("hours").is_some() || !joins::holds_times(grid);
            has_required || (has_times && spec.column("km").is_some()) || (is_of_use && is_matrix())
        }
        _ if required().next().is_some() => has_required && (has_id || survey.is_placed()),
        _ if spec.name == "vehicles" => {
            let is_telling = |role: &Role| {
                role.field().is_number() && (is_spoken_of || !role.is_guess || role.name == "cost_per_km")
            };
            declared().any(is_telling) && (is_spoken_of || survey.has("capacity")) && !survey.lists_places()
        }
        _ if spec.shape == Shape::List => {
            has_id && declared().filter(|role| role.field().is_number() && !role.is_guess).count() >= 2
        }
        _ if spec.name == "customers" => survey.is_placed() || (has_id && survey.has("demand")),
        // An id and a position fit every table of places, so anything more speaks against this one.
        _ => survey.is_placed() && (is_spoken_of || !survey.has_strange_numbers()),
    };
    let columns =
        declared().map(|role| if role.is_guess { 1 } else { 2 }).sum::<usize>() + usize::from(heads_rows);
    // Nothing but settings is as telling as the headings "name" and "value".
    let columns = if settings == 1.0 { columns.max(4) } else { columns };
    let likely_size = (spec.name == "depots") == (survey.raw.lines.len() <= 2);
    let fit = Fit { chosen: false, named, complete, mentioned, columns, likely_size };
    (named || complete || (mentioned && declared().count() >= 2)).then_some(fit)
}
