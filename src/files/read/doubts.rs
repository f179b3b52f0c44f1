//! What a load's problem would ignore, or needs and lacks.

use super::columns::Role;
use super::draft::Draft;
use super::grid::{Cell, Line};
use super::guesses::{holds_numbers, is_clock, mostly};
use super::headings::Vocabulary;
use super::layout::RawTable;
use super::problem::Posed;
use super::words::has_word;
use super::{DepotRow, clues, columns, units};
use crate::problems::{Kind, Scenario};
use crate::scenario::schema::{Shape, Unit};
use crate::scenario::{Diagnostic, Fix, PARAMETERS, schema};
use crate::text::{Text, read as say};

/// Warns of columns that look as if they mattered, and that the plan will not heed.
pub(super) fn ignored(drafts: &[Draft], problem: Kind) -> Vec<Diagnostic> {
    let customers = || drafts.iter().filter(|draft| draft.spec.name == "customers");
    let unused = |draft: &Draft, at: usize| !draft.roles[at].declared;
    let warning = |draft: &Draft| match problem {
        Kind::Dispatch => {
            let mut raw = RawTable { headings: draft.raw.headings.clone(), ..Default::default() };
            raw.lines = draft.raw.lines.iter().take(30).cloned().collect();
            let routing = Vocabulary::new(Kind::Routing.declaration().table("customers")?);
            let roles = columns::roles(&mut raw, &routing, &[]);
            let times =
                roles.iter().filter(|role| ["window_start", "window_end", "service"].contains(&&*role.name));
            let headings: Vec<&String> = times.map(|role| &role.heading).collect();
            (!headings.is_empty()).then(|| say::windows_ignored(Text::list(headings)))
        }
        Kind::Routing if customers().all(|draft| draft.column("demand").is_none()) => {
            let numeric =
                (0..draft.roles.len()).filter(|&at| unused(draft, at) && holds_numbers(&draft.raw.lines, at));
            let headings: Vec<&String> = numeric.map(|at| &draft.roles[at].heading).collect();
            (!headings.is_empty()).then(|| say::no_demand(Text::list(headings)))
        }
        Kind::Routing => {
            let is_pickup = |&at: &usize| {
                unused(draft, at)
                    && holds_numbers(&draft.raw.lines, at)
                    && has_word(&draft.roles[at].heading, "pickup pick collect* 取货 回收 退货")
            };
            (0..draft.roles.len()).find(is_pickup).map(|at| say::pickups_ignored(&draft.roles[at].heading))
        }
        _ => None,
    };
    customers().filter_map(warning).map(|message| Diagnostic::warning(message).table("customers")).collect()
}

/// Warns of what a person would see at a glance: times, costs and limits that no field takes, rows marked as
/// out of use, and distances that may be miles.
pub(super) fn overlooked(drafts: &[Draft], problem: Kind) -> Vec<Diagnostic> {
    const OUT_OF_USE: &str = "cancel* inactive suspended repair* workshop vor sorn unavailable \
        维修 停用 停运 报废 取消 暂停 停业";
    const STATUS: &str = "status state availab* 状态 状况";
    let in_miles =
        |role: &Role| has_word(&role.heading, "mile mileage mph") || has_word(&role.stated, "mi mile mph");
    let has_miles = drafts.iter().flat_map(|draft| &draft.roles).any(in_miles);
    let mut found = Vec::new();
    for Draft { spec, raw, roles, .. } in drafts {
        for (at, role) in roles.iter().enumerate() {
            let is_time = |cell: &Cell| {
                cell.numeral(Unit::Clock).is_some_and(|time| {
                    units::factor(&time.unit, Unit::Hours).is_some_and(|hours| hours <= 1.0)
                })
            };
            let is_off = |line: &&Line| has_word(&line.get(at).text(), OUT_OF_USE);
            let warning = if role.is_guess && role.name == "capacity" {
                has_word(&role.heading, clues::GROSS).then(|| Diagnostic::warning(say::GROSS_WEIGHT))
            } else if role.declared {
                let is_bare = spec.shape == Shape::Pairs
                    && role.unit == Some(Unit::Km)
                    && role.stated.is_empty()
                    && (raw.is_matrix || !has_word(&role.heading, "km"))
                    && raw.lines.first().is_some_and(|line| line.get(at).text().parse::<f64>().is_ok());
                (is_bare && (has_miles || raw.captions.iter().any(|caption| has_word(caption, "mileage"))))
                    .then(|| Diagnostic::warning(say::MAY_BE_MILES))
            } else if has_word(&role.heading, STATUS) {
                let rows: Vec<u32> =
                    raw.lines.iter().filter(is_off).map(|line| line.number).take(100).collect();
                (!rows.is_empty()).then(|| Diagnostic::warning(say::OUT_OF_USE).rows(rows))
            } else {
                let is_about = |words| has_word(&role.heading, words) && holds_numbers(&raw.lines, at);
                match (problem, spec.name) {
                    (Kind::Routing, "customers") => (mostly(&raw.lines, at, is_time)
                        || is_about("minute mins 分钟 小时"))
                    .then_some(say::TIMES_UNUSED),
                    (_, PARAMETERS) => {
                        (at > 0 && holds_numbers(&raw.lines, at)).then_some(say::FIGURES_UNUSED)
                    }
                    (Kind::Routing, "depots") => {
                        mostly(&raw.lines, at, is_clock).then_some(say::TIMES_UNUSED)
                    }
                    (Kind::Routing, "vehicles") if mostly(&raw.lines, at, is_time) => {
                        (!role.is_guess).then_some(say::SHIFTS_UNUSED)
                    }
                    (Kind::Routing, "vehicles") => (is_about(clues::COST)
                        || is_about("max* limit per 每 最 限"))
                    .then_some(say::FIGURES_UNUSED),
                    (Kind::Relief, "hubs") => (is_about(clues::COST)
                        || is_about("capacity throughput limit max* 能力 容量 上限"))
                    .then_some(say::FIGURES_UNUSED),
                    _ => None,
                }
                .map(Diagnostic::warning)
            };
            found.extend(warning.map(|warning| warning.table(spec.name).column(&role.name)));
        }
    }
    found
}

/// Asks which problem is meant, where the tables do not say. It is an error if the likeliest lacks a table, so
/// that the user is not sent to find the tables of a wrong guess.
pub(super) fn lacking(scenario: &Scenario, posed: &Posed) -> Option<Diagnostic> {
    let called = |problem: &Kind| schema::called(problem.name(), &problem.declaration().title);
    let tables = posed.problem.declaration().tables.iter();
    let missing: Vec<_> =
        tables.filter(|spec| spec.required && scenario.table(spec.name).is_none()).collect();
    let has_no_depot = posed.problem == Kind::Routing && posed.depot_row == Some(DepotRow::Absent);
    let (problem, rivals) = (called(&posed.problem), Text::list(posed.rivals.iter().map(called)));
    let doubt = match missing[..] {
        [only] if only.name == "depots" && has_no_depot => Diagnostic::error(say::NO_DEPOT),
        _ if posed.rivals.is_empty() => return None,
        [] => Diagnostic::warning(say::suits_others(problem, rivals)),
        _ => Diagnostic::error(say::which_problem(problem, rivals)),
    };
    Some(if posed.rivals.is_empty() { doubt } else { doubt.fix(Fix::ChooseProblem) })
}
