//! CVRPLIB's capacitated vehicle routing files, in TSPLIB's syntax of keywords and sections.

use super::words::{Words, excerpt};
use super::{Fault, Metric, Network, Site, check_size};
use crate::scenario::limits;
use crate::scenario::schema::Range;
use crate::text::{Text, benchmark as say, common};
use std::collections::BTreeSet;

/// Whether a file of any name starts as these do.
pub(super) fn has_header(mut words: Words) -> bool {
    let keywords = std::iter::from_fn(|| Some((words.next()?, words.rest_of_line())));
    keywords.take(8).any(|line| line == ("TYPE", "CVRP"))
}

/// Whether a matrix lists the cell at this row and column.
type Listed = fn(usize, usize) -> bool;

const TYPES: &[(&str, ())] = &[("CVRP", ()), ("ACVRP", ())];
/// How distances between positions are made whole; `None` if the file lists them.
type Rounding = Option<fn(f64) -> f64>;
const WEIGHT_TYPES: &[(&str, Rounding)] =
    &[("EUC_2D", Some(libm::round)), ("CEIL_2D", Some(libm::ceil)), ("EXPLICIT", None)];
const WEIGHT_FORMATS: &[(&str, Option<Listed>)] = &[
    ("FUNCTION", None),
    ("FULL_MATRIX", Some(|_, _| true)),
    ("LOWER_ROW", Some(|row, column| column < row)),
    ("LOWER_DIAG_ROW", Some(|row, column| column <= row)),
    ("UPPER_ROW", Some(|row, column| column > row)),
    ("UPPER_DIAG_ROW", Some(|row, column| column >= row)),
];

#[derive(Default)]
struct File {
    nodes: Vec<Site>,
    depots: BTreeSet<usize>,
    capacity: f64,
    rounding: Rounding,
    listed: Option<Listed>,
    matrix: Vec<f64>,
}

pub(super) fn read(mut words: Words) -> Result<Network, Fault> {
    let (mut file, mut seen) = (File::default(), BTreeSet::new());
    while let Some(keyword) = words.next().filter(|&word| word != "EOF") {
        if !seen.insert(keyword) && keyword != "COMMENT" {
            return Err(words.fault(say::repeated_keyword(keyword)));
        }
        if keyword.ends_with("_SECTION") && file.nodes.is_empty() {
            return Err(words.fault(say::missing_keyword("DIMENSION")));
        }
        file.take(keyword, &mut words)?;
    }
    let distances = if file.rounding.is_some() { "NODE_COORD_SECTION" } else { "EDGE_WEIGHT_SECTION" };
    let needed = ["DIMENSION", "CAPACITY", "EDGE_WEIGHT_TYPE", distances, "DEMAND_SECTION"];
    match needed.into_iter().find(|keyword| !seen.contains(keyword)) {
        Some(missing) => Err(say::missing_keyword(missing)),
        None => file.network(),
    }
    .map_err(|message| Fault { line: None, message })
}

impl File {
    fn take(&mut self, keyword: &str, words: &mut Words) -> Result<(), Fault> {
        match keyword {
            // The number of vehicles is the least that will do, not a limit.
            "NAME" | "COMMENT" | "VEHICLES" | "NODE_COORD_TYPE" | "DISPLAY_DATA_TYPE" => {
                words.rest_of_line();
            }
            "TYPE" => choice(keyword, TYPES, words)?,
            "EDGE_WEIGHT_TYPE" => self.rounding = choice(keyword, WEIGHT_TYPES, words)?,
            "EDGE_WEIGHT_FORMAT" => self.listed = choice(keyword, WEIGHT_FORMATS, words)?,
            "CAPACITY" => self.capacity = words.number(&Text::of(keyword), Range::POSITIVE)?,
            "DIMENSION" => {
                let size = words.how_many(&Text::of(keyword))?;
                check_size(size, true).map_err(|fault| words.fault(fault))?;
                let site = |node: usize| Site { id: (node + 1).to_string(), node, ..Site::default() };
                self.nodes = (0..size).map(site).collect();
            }
            "NODE_COORD_SECTION" | "DISPLAY_DATA_SECTION" => {
                self.each_node(words, |site, words| words.point().map(|at| site.position = Some(at)))?;
            }
            "DEMAND_SECTION" => self.each_node(words, |site, words| {
                words.number(&common::DEMAND, Range::AMOUNT).map(|demand| site.amount = demand)
            })?,
            "DEPOT_SECTION" => {
                while words.clone().next().is_some_and(|word| word != "-1" && word != "EOF") {
                    self.depots.insert(self.node(words)?);
                }
                if words.clone().next() == Some("-1") {
                    words.next();
                }
            }
            "EDGE_WEIGHT_SECTION" => self.read_matrix(words)?,
            _ if keyword.parse::<f64>().is_ok() => {
                return Err(words.fault(say::stray_number(excerpt(keyword))));
            }
            _ => return Err(words.fault(say::unknown_keyword(excerpt(keyword)))),
        }
        Ok(())
    }

    fn node(&self, words: &mut Words) -> Result<usize, Fault> {
        Ok(words.number(&say::NODE_NUMBER, Range::new(1.0, self.nodes.len() as f64).whole())? as usize - 1)
    }

    /// Reads a section that has one entry for each node, in any order.
    fn each_node(
        &mut self,
        words: &mut Words,
        entry: impl Fn(&mut Site, &mut Words) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        let mut seen = BTreeSet::new();
        for _ in 0..self.nodes.len() {
            let node = self.node(words)?;
            if !seen.insert(node) {
                return Err(words.fault(say::repeated_node(&self.nodes[node].id)));
            }
            entry(&mut self.nodes[node], words)?;
        }
        Ok(())
    }

    fn read_matrix(&mut self, words: &mut Words) -> Result<(), Fault> {
        let listed = self.listed.ok_or_else(|| words.fault(say::missing_keyword("EDGE_WEIGHT_FORMAT")))?;
        let size = self.nodes.len();
        // Each way may then need a row of its own.
        if listed(0, 1) && listed(1, 0) && size * size > limits::PAIR_ROWS + size {
            return Err(words.fault(say::too_many_places(size, limits::PAIR_ROWS.isqrt())));
        }
        self.matrix = vec![0.0; size * size];
        for (row, column) in (0..size * size).map(|cell| (cell / size, cell % size)) {
            if listed(row, column) {
                let km = words.number(&common::DISTANCE, Range::AMOUNT)?;
                self.matrix[row * size + column] = km;
                if !listed(column, row) {
                    self.matrix[column * size + row] = km;
                }
            }
        }
        Ok(())
    }

    fn network(mut self) -> Result<Network, Text> {
        if self.depots.is_empty() {
            self.depots.insert(0);
        }
        let metric = match self.rounding {
            Some(round) => Metric::Rounded { scale: 1.0, round },
            None => Metric::Given { size: self.nodes.len(), cells: self.matrix },
        };
        let (mut depots, customers): (Vec<_>, Vec<_>) =
            self.nodes.into_iter().partition(|site| self.depots.contains(&site.node));
        if let Some(depot) = depots.iter().find(|depot| depot.amount > 0.0) {
            return Err(say::depot_with_demand(&depot.id));
        }
        let total = customers.iter().map(|customer| customer.amount).sum();
        depots.iter_mut().for_each(|depot| depot.amount = total);
        Ok(Network { depots, customers, capacity: self.capacity, vehicle_cost: 0.0, metric })
    }
}

/// The option that the rest of the line names.
fn choice<T: Copy>(keyword: &str, options: &[(&str, T)], words: &mut Words) -> Result<T, Fault> {
    let given = words.rest_of_line();
    let found = options.iter().find(|(name, _)| *name == given).map(|(_, option)| *option);
    let known = || Text::list(options.iter().map(|(name, _)| name));
    found.ok_or_else(|| words.fault(say::unsupported(keyword, excerpt(given), known())))
}
