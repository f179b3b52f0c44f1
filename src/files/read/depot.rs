//! Takes the depots out of a table that lists them among the customers.

use super::clues;
use super::columns::{self, Role};
use super::grid::{Cell, Grid, Line};
use super::headings::{TELLING_COLUMNS, Vocabulary};
use super::layout::RawTable;
use super::words::has_word;
use super::{ColumnMatch, DepotRow, Options, matrix, paired, parameters};
use crate::problems::Kind;
use crate::scenario::{Diagnostic, PARAMETERS, Severity};
use crate::text::read as say;
use std::collections::BTreeSet;

const DEPOT: &str =
    "depot warehouse dc hub base origin start distribution 配送中心 物流中心 分拨 车场 仓 起点 出发";
const FLEET: &str = "capacity payload speed vehicle van truck 载重 容量 速度 车";
const KIND: &str = "type kind role category 类型 类别 性质";

/// A table of customers, with its columns known.
pub(super) struct Listing {
    lines: Vec<Line>,
    roles: Vec<Role>,
    /// The remark on a total row, which may no longer add up once the depots are taken out.
    total: Option<Diagnostic>,
}

impl Listing {
    pub fn new(grid: &Grid, options: &Options) -> Option<Listing> {
        let vocabulary =
            Vocabulary::new(Kind::Routing.declaration().table("customers")?).with(&options.matches);
        let mut raw = RawTable::new(grid.clone(), vocabulary.header(grid)?);
        let roles = columns::roles(&mut raw, &vocabulary, &[]);
        let numeric: Vec<usize> = (0..roles.len()).filter(|&at| roles[at].field().is_number()).collect();
        raw.take_units_row(&numeric);
        let rows = raw.lines.len();
        raw.skip_totals(&[]);
        let total = raw.remarks.iter().rfind(|remark| remark.severity == Severity::Note);
        let total = total.filter(|_| raw.lines.len() < rows).cloned();
        Some(Listing { lines: raw.lines, roles, total })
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
        let orders_nothing = |line: &Line| demand.is_none_or(|at| line.get(at).is_nothing());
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

    /// A table of the one place that a matrix has beside the customers.
    pub fn depot_in(&self, distances: &Grid) -> Option<Grid> {
        let frame = matrix::frame(distances).filter(|frame| frame.is_square)?;
        let naming = ["id", "name", "name_zh"].into_iter().filter_map(|field| self.column(field));
        let known: BTreeSet<_> =
            naming.flat_map(|at| self.lines.iter().map(move |line| line.get(at).text())).collect();
        let mut others = frame.labels().filter(|label| !known.contains(label.as_str()));
        let depot = others.next().filter(|_| others.next().is_none())?;
        let line = |(number, text)| Line { number, cells: vec![Cell::new(text)] };
        Some(Grid {
            source: distances.source.clone(),
            names: vec!["depots".into()],
            lines: [(1, "id"), (2, depot.as_str())].map(line).into(),
            remarks: vec![Diagnostic::note(say::depot_in_matrix(depot))],
            ..Grid::default()
        })
    }

    /// Moves a line such as "Start from | 51.45, -2.59", which stands outside any list, to a table of depots.
    pub fn depot_in_line(&self, grids: &mut [Grid]) -> Option<Grid> {
        self.column("lat")?;
        let is_depot = |line: &Line| {
            let texts: Vec<_> = line.filled().take(5).map(Cell::text).collect();
            let parts = texts.iter().skip(1).flat_map(|text| text.split([',', '，', ';']));
            let is_degrees =
                |part: &str| part.contains('.') && part.trim().parse().is_ok_and(|it: f64| it.abs() <= 180.0);
            parts.map(is_degrees).eq([true, true])
                && (has_word(&texts[0], DEPOT) || has_word(&texts[0], paired::POSITION))
                && !self
                    .lines
                    .iter()
                    .any(|own| own.number == line.number && own.filled().any(|cell| cell.text() == texts[0]))
        };
        grids.iter_mut().find_map(|grid| {
            let at = grid.top().iter().position(is_depot)?;
            let line = grid.lines.remove(at);
            let headings = Line { number: 0, cells: ["id", "GPS", ""].map(Cell::new).into() };
            Some(Grid {
                source: grid.source.clone(),
                names: vec!["depots".into()],
                remarks: vec![Diagnostic::note(say::depot_in_line(line.excerpt())).rows([line.number])],
                lines: vec![headings, Line { number: line.number, cells: line.filled().cloned().collect() }],
                ..Grid::default()
            })
        })
    }

    /// The one value of a column such as "Vehicle capacity", which is the fleet's and no place's.
    fn setting(&self, at: usize) -> Option<&Cell> {
        let role = Some(&self.roles[at]).filter(|role| !role.declared && has_word(&role.heading, FLEET))?;
        let declaration = Kind::Routing.declaration();
        parameters::recognise(&role.heading, declaration)
            .or_else(|| parameters::guess(&role.heading, declaration))?;
        let mut values = self.lines.iter().map(|line| line.get(at)).filter(|cell| !cell.is_nothing());
        values.next().filter(|&first| first.is_number() && values.all(|other| other == first))
    }

    /// A table of parameters, from the columns that hold one.
    pub fn settings(&self, source: &str) -> Option<Grid> {
        let line = |at: usize| {
            let cells = vec![Cell::new(&self.roles[at].heading), self.setting(at)?.clone()];
            Some(Line { number: self.lines.first()?.number, cells })
        };
        let lines: Vec<Line> = (0..self.roles.len().min(TELLING_COLUMNS)).filter_map(line).collect();
        (!lines.is_empty()).then(|| Grid {
            source: source.into(),
            names: vec![PARAMETERS.into()],
            lines,
            ..Grid::default()
        })
    }

    /// Moves these rows of the grid to a grid of their own, under the same headings.
    pub fn take_out(&self, grid: &mut Grid, rows: &[u32]) -> Grid {
        let first = self.lines.first().map_or(0, |line| line.number);
        let above = grid.lines.iter().take_while(|line| line.number < first).cloned().collect::<Vec<_>>();
        let mut depots: Vec<Line> =
            grid.lines.extract_if(.., |line| rows.binary_search(&line.number).is_ok()).collect();
        let dashes = depots.iter_mut().flat_map(|line| &mut line.cells).filter(|cell| cell.is_dash());
        dashes.for_each(|cell| *cell = Cell::new(""));
        grid.names.push("customers".into());
        if let Some(total) = &self.total {
            grid.lines.retain(|line| !total.rows.contains(&line.number));
            grid.remarks.push(total.clone());
        }
        let inherited = |(at, role): (usize, &Role)| {
            let is_shared =
                ["id", "name", "lon", "lat", "x", "y", "window_start", "window_end"].contains(&&*role.name);
            let field = (role.declared && is_shared).then(|| role.name.clone());
            (field.is_some() || self.setting(at).is_some()).then(|| ColumnMatch {
                table: "depots".into(),
                heading: role.heading.clone(),
                field,
            })
        };
        Grid {
            source: grid.source.clone(),
            names: vec!["depots".into()],
            lines: above.into_iter().chain(depots).collect(),
            remarks: vec![Diagnostic::note(say::DEPOT_AMONG_CUSTOMERS).rows(rows.iter().copied())],
            separator: grid.separator,
            first_column: grid.first_column,
            is_extract: true,
            inherited: self.roles.iter().enumerate().filter_map(inherited).collect(),
            ..Grid::default()
        }
    }
}
