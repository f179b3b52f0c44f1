//! Takes the depots out of a table that lists them among the customers.

use super::clues;
use super::columns::{self, Role};
use super::grid::{Cell, Grid, Line};
use super::headings::{TELLING_COLUMNS, Vocabulary};
use super::layout::RawTable;
use super::numbers::DecimalMark;
use super::words::has_word;
use super::{DepotRow, Options};
use crate::problems::Kind;
use crate::scenario::Diagnostic;
use crate::scenario::schema::Unit;
use crate::text::read as say;

const DEPOT: &str =
    "depot warehouse dc hub base origin start distribution 配送中心 物流中心 分拨 车场 仓 起点";
const KIND: &str = "type kind role category 类型 类别 性质";

/// A table of customers, with its columns known.
pub(super) struct Listing {
    lines: Vec<Line>,
    roles: Vec<Role>,
}

impl Listing {
    pub fn new(grid: &Grid, options: &Options) -> Option<Listing> {
        let vocabulary =
            Vocabulary::new(Kind::Routing.declaration().table("customers")?).with(&options.matches);
        let mut raw = RawTable::new(grid.clone(), vocabulary.header(grid)?);
        let roles = columns::roles(&mut raw, &vocabulary, &[]);
        let numeric: Vec<usize> = (0..roles.len()).filter(|&at| roles[at].field().is_number()).collect();
        raw.take_units_row(&numeric);
        Some(Listing { lines: raw.lines, roles })
    }

    fn column(&self, field: &str) -> Option<usize> {
        self.roles.iter().position(|role| role.name == field)
    }

    /// The rows that are depots: by a column of types, by name, or by coming first with no demand.
    pub fn depots(&self, chosen: Option<DepotRow>) -> Vec<u32> {
        let rows = |is_depot: &dyn Fn(&Line) -> bool| -> Vec<u32> {
            self.lines.iter().filter(|line| is_depot(line)).map(|line| line.number).collect()
        };
        let demand = self.column("demand");
        let orders_nothing = |line: &Line| demand.is_none_or(|at| is_nothing(line.get(at)));
        let says_depot = |line: &Line, at: usize| has_word(&line.get(at).text(), DEPOT);
        let by_type = || {
            let is_type = |&at: &usize| {
                let says_customer = |line: &Line| has_word(&line.get(at).text(), clues::nouns("customers"));
                let kinds = || self.lines.iter().filter(|line| !says_depot(line, at));
                let first = kinds().next().map(|line| line.get(at));
                let is_uniform = kinds().count() > 1
                    && kinds().all(|line| Some(line.get(at)) == first && says_customer(line));
                !self.roles[at].declared && (has_word(&self.roles[at].heading, KIND) || is_uniform)
            };
            let types: Vec<usize> = (0..self.roles.len().min(TELLING_COLUMNS)).filter(is_type).collect();
            rows(&|line| types.iter().any(|&at| says_depot(line, at)))
        };
        let by_name = || {
            let texts = || {
                (0..self.roles.len().min(TELLING_COLUMNS)).filter(|&at| !self.roles[at].field().is_number())
            };
            rows(&|line| orders_nothing(line) && texts().any(|at| says_depot(line, at)))
        };
        let by_place = || {
            let leading = match (demand, self.column("id"), self.lines.first()) {
                (Some(_), ..) => self.lines.iter().take_while(|line| orders_nothing(line)).count(),
                (None, Some(id), Some(first)) => usize::from(first.get(id).text() == "0"),
                _ => 0,
            };
            self.lines[..leading].iter().map(|line| line.number).collect()
        };
        let is_some_of_them = |rows: &Vec<u32>| !rows.is_empty() && rows.len() < self.lines.len();
        match chosen {
            Some(DepotRow::Absent) => None,
            Some(DepotRow::At(number)) => Some(rows(&|line| line.number == number)).filter(is_some_of_them),
            None => {
                let ways: [&dyn Fn() -> Vec<u32>; 3] = [&by_type, &by_name, &by_place];
                ways.into_iter()
                    .map(|way| way())
                    .find(|rows| is_some_of_them(rows) && rows.len() * 2 <= self.lines.len())
            }
        }
        .unwrap_or_default()
    }

    /// Moves these rows of the grid to a grid of their own, under the same headings.
    pub fn take_out(&self, grid: &mut Grid, rows: &[u32]) -> Grid {
        let first = self.lines.first().map_or(0, |line| line.number);
        let above = grid.lines.iter().take_while(|line| line.number < first).cloned().collect::<Vec<_>>();
        let mut depots: Vec<Line> =
            grid.lines.extract_if(.., |line| rows.binary_search(&line.number).is_ok()).collect();
        let dashes = depots.iter_mut().flat_map(|line| &mut line.cells).filter(|cell| is_dash(cell));
        dashes.for_each(|cell| *cell = Cell::new(""));
        grid.names.push("customers".into());
        Grid {
            source: grid.source.clone(),
            names: vec!["depots".into()],
            lines: above.into_iter().chain(depots).collect(),
            remarks: vec![Diagnostic::note(say::DEPOT_AMONG_CUSTOMERS).rows(rows.iter().copied())],
            separator: grid.separator,
            first_column: grid.first_column,
            is_extract: true,
            ..Grid::default()
        }
    }
}

fn is_dash(cell: &Cell) -> bool {
    matches!(&*cell.text(), "-" | "--" | "—" | "——" | "–" | "/" | "\\" | "n/a" | "N/A" | "无")
}

/// Empty, a dash or 0.
pub(super) fn is_nothing(cell: &Cell) -> bool {
    let is_zero = || cell.numeral(Unit::Clock).is_some_and(|number| number.value(DecimalMark::Point) == 0.0);
    cell.is_empty() || is_dash(cell) || is_zero()
}
