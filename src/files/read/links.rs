//! What a column is by what the load's other tables hold.

use super::Matches;
use super::columns::Role;
use super::draft::Draft;
use super::grid::Cell;
use super::guesses::{holds_numbers, is_clock, mostly};
use super::headings::TELLING_COLUMNS;
use super::words::{Words, has_word};
use super::{clues, paired, units};
use crate::scenario::schema::{Others, Unit};
use crate::scenario::{Diagnostic, PARAMETERS};
use crate::text::read as say;

pub(super) fn link(drafts: &mut [Draft], matches: &Matches) {
    let find = |table: &str| drafts.iter().position(|draft| draft.spec.name == table);
    let [Some(depots), Some(customers)] = ["depots", "customers"].map(find) else { return };
    let [fleet, settings] = ["vehicles", PARAMETERS].map(find);
    if let Some(Ok([settings, depots])) = settings.map(|at| drafts.get_disjoint_mut([at, depots])) {
        depot_settings(settings, depots);
    }
    let capacity = [fleet, settings]
        .into_iter()
        .flatten()
        .find_map(|at| drafts[at].stated_units(|unit| unit == Unit::Units).pop());
    capacity.and_then(|unit| measure(&mut drafts[customers], &unit, matches));
    let Some(fleet) = fleet else { return };
    let Ok([fleet, depots, customers]) = drafts.get_disjoint_mut([fleet, depots, customers]) else { return };
    home(fleet, depots, matches);
    hours(fleet, depots, matches);
    load(fleet, customers, matches);
    tank(fleet, customers, matches);
}

/// The columns of which nobody is sure: not the user, and not a declared heading.
fn open(draft: &Draft, matches: &Matches) -> Vec<usize> {
    let is_open = |&at: &usize| {
        let role = &draft.roles[at];
        (!role.declared || role.is_guess && role.name == "name")
            && !matches.columns.iter().any(|it| it.table == draft.spec.name && it.heading == role.heading)
    };
    (0..draft.roles.len().min(TELLING_COLUMNS)).filter(is_open).collect()
}

fn adopt(draft: &mut Draft, at: usize, field: &str) {
    draft.recast(at, field);
    draft.roles[at].is_guess = true;
    let read = say::read_by_others(&draft.roles[at].heading, draft.spec.called(field));
    draft.raw.remarks.push(Diagnostic::note(read));
}

/// A column of the fleet that names only depots is where each vehicle is kept. It may give their names for their ids.
fn home(fleet: &mut Draft, depots: &Draft, matches: &Matches) -> Option<()> {
    const MOST_ROWS: usize = 500;
    let (id, name) = (depots.column("id")?, depots.column("name"));
    let depot = |typed: &str| {
        let by =
            |at: usize| depots.raw.lines.iter().take(MOST_ROWS).find(|line| line.get(at).text() == typed);
        by(id).or_else(|| by(name?)).filter(|_| !typed.is_empty())
    };
    if fleet.column("depot").is_none() && depots.raw.lines.len() > 1 {
        let lines = &fleet.raw.lines;
        let names_depots = |&at: &usize| {
            !holds_numbers(lines, at) && lines.iter().all(|line| depot(&line.get(at).text()).is_some())
        };
        adopt(fleet, open(fleet, matches).into_iter().find(names_depots)?, "depot");
    }
    let at = fleet.column("depot")?;
    for line in fleet.raw.lines.iter_mut().take(MOST_ROWS) {
        if let Some(depot) = depot(&line.get(at).text()) {
            line.set(at, depot.get(id).clone());
        }
    }
    Some(())
}

/// Which end of the depots' window a clock time with this label is.
fn end_of_day(label: &str) -> Option<&'static str> {
    const END: &str = "back return* end* finish* until clos* shut* 返回 回场 回库 收车 下班 结束 关门";
    const START: &str = "leav* depart* start* from out open* 发车 出车 出发 上班 开始 开门";
    match () {
        _ if has_word(label, "break lunch rest 休 餐") => None,
        _ if has_word(label, END) => Some("window_end"),
        _ => (has_word(label, START) && !has_word(label, "latest last 最晚 最迟")).then_some("window_start"),
    }
}

/// Settings that speak of the depot: its hours, or only which it is.
fn depot_settings(settings: &mut Draft, depots: &mut Draft) {
    settings.offer_unknown_settings(|label, value| {
        let is_day = !has_word(label, "break lunch rest peak ban* customer 休 餐 高峰 禁 限行 客户 门店");
        let is_hour = || {
            has_word(label, "opening closing")
                && value.text().parse().is_ok_and(|hour: f64| hour <= 24.0 && hour > 0.0)
                && has_word(label, "time hour")
        };
        let ends: Vec<(&str, Cell)> = match paired::halves(&value.text(), true) {
            Some(halves) if is_day && halves.iter().all(is_clock) => {
                paired::WINDOW.into_iter().zip(halves).collect()
            }
            _ => Vec::from_iter(
                end_of_day(label)
                    .filter(|_| is_clock(value) || is_hour())
                    .map(|field| (field, value.clone())),
            ),
        };
        if ends.is_empty() || ends.iter().any(|(field, _)| depots.column(field).is_some()) {
            return matches!(&depots.ids()[..], [(_, only)] if *only == value.text() && !value.is_number());
        }
        ends.iter().for_each(|(field, time)| depots.add_column(field, |_| time.text().into_owned()));
        depots.raw.remarks.push(Diagnostic::note(say::setting_hours(label)));
        true
    });
}

/// A time at which every vehicle leaves, or is back, holds for the depots.
fn hours(fleet: &mut Draft, depots: &mut Draft, matches: &Matches) {
    let is_time = |&at: &usize| mostly(&fleet.raw.lines, at, is_clock);
    let times: Vec<usize> = open(fleet, matches).into_iter().filter(is_time).collect();
    // A night shift is no window of one day.
    if !times.iter().map(|&at| fleet.raw.lines[0].get(at).number(Unit::Clock)).is_sorted() {
        return;
    }
    for at in times {
        let (lines, heading) = (&fleet.raw.lines, &fleet.roles[at].heading);
        if let Some(field) = end_of_day(heading)
            && depots.column(field).is_none()
            && lines.iter().all(|line| line.get(at) == lines[0].get(at))
        {
            depots.add_column(field, |_| lines[0].get(at).text().into_owned());
            depots.raw.remarks.push(Diagnostic::note(say::fleet_hours(heading, depots.spec.called(field))));
            // The depots heed it now, so it needs no warning.
            fleet.roles[at].is_guess = true;
        }
    }
}

/// The measure of an order that fills a vehicle is that of its capacity: kg beside bundles, or goods that no list has.
fn measure(customers: &mut Draft, capacity: &str, matches: &Matches) -> Option<()> {
    let fits = |unit: &str| units::ratio(unit, capacity).is_some();
    let guessed = customers.column("demand");
    let is_unfit = |role: &Role| role.is_guess && !role.stated.is_empty() && !fits(&role.stated);
    if guessed.is_some_and(|at| !is_unfit(&customers.roles[at])) {
        return None;
    }
    let (at, unit) = open(customers, matches).into_iter().find_map(|at| {
        let heading = &customers.roles[at].heading;
        let is_demand = clues::field(heading, "", |field| field == "demand").is_some();
        let own = Some(clues::unit(heading, Unit::Units)).filter(|unit| is_demand && fits(unit));
        let named = || (!units::is_unit(capacity) && has_word(heading, capacity)).then(|| capacity.into());
        Some((at, own.or_else(named)?)).filter(|_| holds_numbers(&customers.raw.lines, at))
    })?;
    match guessed {
        Some(guessed) => {
            let (first, name) = (customers.roles[guessed].heading.clone(), customers.roles[at].name.clone());
            customers.raw.remarks.retain(|remark| remark.column.as_deref() != Some(&name));
            customers.raw.remarks.push(Diagnostic::note(say::other_measure(name, &first)));
            customers.roles[guessed] = Role { heading: first.clone(), ..Role::other(&first, Others::Unused) };
            customers.recast(at, "demand");
        }
        None => adopt(customers, at, "demand"),
    }
    (customers.roles[at].stated, customers.roles[at].is_guess) = (unit, true);
    Some(())
}

/// A tank holds fuel, unless the vehicles have no other capacity and the orders are in its unit.
fn tank(fleet: &mut Draft, customers: &Draft, matches: &Matches) -> Option<()> {
    let goods = &customers.roles[customers.column("demand")?].stated;
    let unit = |at: usize| clues::unit(&fleet.roles[at].heading, Unit::Units);
    let is_tank = |&at: &usize| {
        let heading = &fleet.roles[at].heading;
        has_word(heading, "tank")
            && !has_word(heading, "fuel")
            && units::counts_goods(goods)
            && units::ratio(&unit(at), goods).is_some()
    };
    let at = open(fleet, matches).into_iter().find(is_tank).filter(|_| fleet.column("capacity").is_none())?;
    let unit = unit(at);
    adopt(fleet, at, "capacity");
    fleet.roles[at].stated = unit;
    Some(())
}

/// Goods that no list of units has, such as bouquets, head a column of the customers and one of the fleet.
fn load(fleet: &mut Draft, customers: &mut Draft, matches: &Matches) -> Option<()> {
    let amounts = |draft: &Draft, field: &str| match draft.column(field) {
        Some(at) => vec![at],
        None => {
            let is_amount = |&at: &usize| {
                holds_numbers(&draft.raw.lines, at) && clues::may_be_amount(&draft.roles[at].heading)
            };
            open(draft, matches).into_iter().filter(is_amount).collect()
        }
    };
    let (demands, capacities) = (amounts(customers, "demand"), amounts(fleet, "capacity"));
    let shared_noun = |demand: &Role, capacity: &Role| {
        let is_noun = |word: &String| word.len() > 3 && units::factor(word, Unit::None).is_none();
        let mut words = Words::new(&demand.heading).latin.into_iter().filter(is_noun);
        words.find(|word| has_word(&capacity.heading, word) && !has_word(word, "total number weight"))
    };
    let (demand, capacity, noun) = demands.into_iter().find_map(|demand| {
        let shared =
            |&at: &usize| Some((demand, at, shared_noun(&customers.roles[demand], &fleet.roles[at])?));
        capacities.iter().find_map(shared)
    })?;
    // A noun that is no known unit counts as one only if both sides state it.
    let is_stated =
        [&customers.roles[demand], &fleet.roles[capacity]].iter().any(|role| has_word(&role.stated, &noun));
    for (draft, at, field) in [(customers, demand, "demand"), (fleet, capacity, "capacity")] {
        if !draft.roles[at].declared {
            adopt(draft, at, field);
            let own = clues::unit(&draft.roles[at].heading, Unit::Units);
            draft.roles[at].stated = match () {
                _ if units::is_unit(&own) => own,
                _ if is_stated => noun.clone(),
                _ => String::new(),
            };
        }
    }
    Some(())
}
