//! VRPLIB files, in TSPLIB's syntax of keywords and sections, with PyVRP's sections for depots and fleets.

mod fleet;
mod parts;

use super::network::{Metric, Network, Rounding, Site};
use super::words::Words;
use super::{Fault, check_size};
use crate::problems::routing::words as routing;
use crate::scenario::limits;
use crate::scenario::schema::Range;
use crate::text::{Text, benchmark as say, common};
use parts::{Parts, entry_number};
use std::collections::BTreeSet;

/// Each type, with how it rounds an `EUC_2D` distance.
const TYPES: &[(&str, Option<Rounding>)] = &[
    ("CVRP", Some(Rounding::Nearest)),
    ("ACVRP", Some(Rounding::Nearest)),
    ("VRPTW", Some(Rounding::TenthDown)),
    ("CVRPTW", Some(Rounding::TenthDown)),
    ("DCVRP", None),
    ("MDVRP", None),
    ("MDVRPTW", None),
    ("HFVRP", None),
    ("HFVRPTW", None),
    ("SDVRPTW", None),
    ("MTVRP", None),
    ("MTVRPTW", None),
];

#[derive(Clone, Copy, PartialEq)]
enum Weights {
    Euclidean,
    RoundedUp,
    Exact,
    Listed,
}

const WEIGHT_TYPES: &[(&str, Weights)] = &[
    ("EUC_2D", Weights::Euclidean),
    ("CEIL_2D", Weights::RoundedUp),
    ("EXACT_2D", Weights::Exact),
    ("EXPLICIT", Weights::Listed),
];

/// Whether a matrix lists the cell at this row and column.
type Listed = fn(usize, usize) -> bool;

const WEIGHT_FORMATS: &[(&str, Option<Listed>)] = &[
    ("FUNCTION", None),
    ("FULL_MATRIX", Some(|_, _| true)),
    ("LOWER_ROW", Some(|row, column| column < row)),
    ("LOWER_DIAG_ROW", Some(|row, column| column <= row)),
    ("UPPER_ROW", Some(|row, column| column > row)),
    ("UPPER_DIAG_ROW", Some(|row, column| column >= row)),
];

/// Whether a file of any name starts as these do.
pub(super) fn has_header(mut words: Words) -> bool {
    let keywords = std::iter::from_fn(|| Some((words.next()?, words.rest_of_line())));
    keywords.take(8).any(|(keyword, value)| keyword == "TYPE" && value.contains("VRP"))
}

pub(super) fn read(words: Words) -> Result<Network, Fault> {
    let mut parts = Parts::new(words)?;
    let (name, comment) = (parts.text("NAME"), parts.text("COMMENT"));
    let by_type = parts.choice("TYPE", TYPES)?.unwrap_or(Some(Rounding::Nearest));
    let weights = parts.choice("EDGE_WEIGHT_TYPE", WEIGHT_TYPES)?;
    let listed = parts.choice("EDGE_WEIGHT_FORMAT", WEIGHT_FORMATS)?.flatten();
    let size = parts.read("DIMENSION", |words| {
        let size = words.how_many(&Text::of("DIMENSION"))?;
        check_size(size).map(|()| size).map_err(|fault| words.fault(fault))
    })?;
    let size = size.ok_or(say::missing_keyword("DIMENSION"))?;
    let weights = weights.ok_or(say::missing_keyword("EDGE_WEIGHT_TYPE"))?;
    let mut nodes = sites(&mut parts, size, weights == Weights::Listed)?;
    let matrix = parts.read("EDGE_WEIGHT_SECTION", |words| matrix(words, size, listed))?;
    let depots =
        parts.read("DEPOT_SECTION", |words| depots(words, size))?.filter(|depots| !depots.is_empty());
    let depots = depots.unwrap_or_else(|| BTreeSet::from([0]));
    let fleet = fleet::read(&mut parts, &mut nodes, &depots)?;
    parts.finish()?;

    // The CMT and Golden sets say `EUC_2D`, but their published costs, which they give as a comment, are unrounded.
    let has_fractional_cost = comment.parse::<f64>().is_ok_and(|cost| cost.fract() != 0.0);
    let is_unrounded = by_type == Some(Rounding::Nearest)
        && weights == Weights::Euclidean
        && (has_fractional_cost || ["CMT", "Golden"].iter().any(|set| name.starts_with(set)));
    let metric = match (weights, by_type.filter(|_| !is_unrounded)) {
        (Weights::Listed, _) => {
            Metric::Given { size, cells: matrix.ok_or(say::missing_keyword("EDGE_WEIGHT_SECTION"))? }
        }
        (Weights::RoundedUp, _) => Metric::Rounded { scale: 1.0, rounding: Rounding::Up },
        (Weights::Euclidean, Some(rounding)) => Metric::Rounded { scale: 1.0, rounding },
        _ => Metric::Euclidean,
    };
    let (mut depots, customers): (Vec<_>, Vec<_>) =
        nodes.into_iter().partition(|site| depots.contains(&site.node));
    if let Some(depot) = depots.iter().find(|depot| depot.demand > 0.0) {
        return Err(say::depot_with_demand(&depot.id).into());
    }
    depots.iter_mut().for_each(|depot| depot.service = 0.0);
    Ok(Network {
        depots,
        customers,
        fleet,
        metric,
        notes: is_unrounded.then_some(say::UNROUNDED).into_iter().collect(),
    })
}

fn sites(parts: &mut Parts, size: usize, has_matrix: bool) -> Result<Vec<Site>, Fault> {
    let amount = |what: Text| move |words: &mut Words| words.number(&what, Range::AMOUNT);
    let positions = parts.section("NODE_COORD_SECTION", size, Words::point)?;
    // Display data is only for drawing, so it stands in for positions only where they measure nothing.
    let shown = parts.section("DISPLAY_DATA_SECTION", size, Words::point)?.filter(|_| has_matrix);
    let positions = positions.or(shown);
    let demands = parts.section("DEMAND_SECTION", size, amount(common::DEMAND))?;
    let service = parts.read("SERVICE_TIME", amount(routing::SERVICE))?.unwrap_or(0.0);
    let services = parts.section("SERVICE_TIME_SECTION", size, amount(routing::SERVICE))?;
    let windows = parts.section("TIME_WINDOW_SECTION", size, Words::window)?;
    if positions.is_none() && !has_matrix {
        return Err(say::missing_keyword("NODE_COORD_SECTION").into());
    }
    let demands = demands.ok_or(say::missing_keyword("DEMAND_SECTION"))?;
    let site = |node: usize| Site {
        id: (node + 1).to_string(),
        node,
        position: positions.as_ref().map(|all| all[node]),
        demand: demands[node],
        service: services.as_ref().map_or(service, |all| all[node]),
        window: windows.as_ref().map(|all| all[node]),
        ..Site::default()
    };
    Ok((0..size).map(site).collect())
}

fn depots(words: &mut Words, size: usize) -> Result<BTreeSet<usize>, Fault> {
    let mut depots = BTreeSet::new();
    while words.clone().next().is_some_and(|word| word != "-1") {
        depots.insert(entry_number(words, size)?);
    }
    words.next();
    Ok(depots)
}

fn matrix(words: &mut Words, size: usize, listed: Option<Listed>) -> Result<Vec<f64>, Fault> {
    let listed = listed.ok_or_else(|| words.fault(say::missing_keyword("EDGE_WEIGHT_FORMAT")))?;
    // Each pair needs a row of the table, or in a full matrix each way.
    let ways = if listed(0, 1) && listed(1, 0) { 1 } else { 2 };
    if size * (size - 1) / ways > limits::PAIR_ROWS {
        return Err(words.fault(say::too_many_places(size, (ways * limits::PAIR_ROWS).isqrt())));
    }
    let mut matrix = vec![0.0; size * size];
    for (row, column) in (0..size * size).map(|cell| (cell / size, cell % size)) {
        if listed(row, column) {
            let km = words.number(&common::DISTANCE, Range::AMOUNT)?;
            matrix[row * size + column] = km;
            if !listed(column, row) {
                matrix[column * size + row] = km;
            }
        }
    }
    Ok(matrix)
}
