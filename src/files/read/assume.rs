//! What the tables of a load leave unsaid: the units of goods, money, times and positions, and the fleet.

use super::columns::Role;
use super::draft::Draft;
use super::grid::Cell;
use super::guesses::holds_numbers;
use super::notes::Clause;
use super::review::Assumed;
use super::words::{excerpt, has_word};
use super::{Options, Positions, TimeUnit, clues, units};
use crate::problems::{Kind, Scenario};
use crate::scenario::schema::{Shape, Unit, called};
use crate::scenario::{Diagnostic, PARAMETERS, look_like_degrees};
use crate::text::{Text, read as say};

/// The drafts of one load, beside the tables that stay from before.
pub(super) struct Assuming<'a> {
    pub drafts: &'a mut [Draft],
    pub kept: &'a Scenario,
    pub clauses: &'a [Clause],
    pub options: &'a Options,
    /// Routing, in files that do not name their problem.
    pub may_guess: bool,
    pub remarks: &'a mut Vec<Diagnostic>,
}

/// What follows for the scenario as a whole.
#[derive(Default)]
pub(super) struct Assumptions {
    pub shown: Assumed,
    pub parameters: Vec<(&'static str, String)>,
    pub has_guesses: bool,
}

impl Assumptions {
    fn sets(&self, parameter: &str) -> bool {
        self.parameters.iter().any(|(name, _)| *name == parameter)
    }
}

impl Assuming<'_> {
    pub fn settle(mut self) -> Assumptions {
        let mut made = Assumptions::default();
        let labels = [("unit", self.goods()), ("currency", self.currency())];
        made.parameters.extend(labels.into_iter().filter_map(|(name, label)| Some((name, label?))));
        let noted = self.remarks.len();
        made.shown.positions = self.positions();
        self.padded_clocks();
        made.shown.time_unit = self.times();
        if [Kind::Routing, Kind::Relief].contains(&self.kept.problem) && self.is_fresh() {
            self.sentences(&mut made);
        }
        if self.kept.problem == Kind::Routing {
            self.fleet(&mut made);
        }
        made.has_guesses = self.remarks.len() > noted;
        made
    }

    /// A parameter that the files give, or that stays from before.
    fn given(&self, parameter: &str) -> Option<String> {
        match self.drafts.iter().find(|draft| draft.spec.name == PARAMETERS) {
            Some(draft) => draft.setting(parameter),
            None => self.kept.parameter(parameter).map(String::from),
        }
    }

    fn chosen(&self, parameter: &str) -> Option<String> {
        self.options.parameters.iter().rfind(|(name, _)| name == parameter).map(|(_, value)| value.clone())
    }

    /// No table stays from before, whose units the new ones would have to follow.
    fn is_fresh(&self) -> bool {
        self.kept.tables.iter().all(|table| table.name == PARAMETERS)
    }

    /// The unit of each column or parameter of this kind that states one, with demands first.
    fn stated(&self, is_wanted: fn(Unit) -> bool) -> Vec<String> {
        let (demands, rest): (Vec<&Draft>, Vec<&Draft>) =
            self.drafts.iter().partition(|draft| draft.column("demand").is_some());
        demands.into_iter().chain(rest).flat_map(|draft| draft.stated_units(is_wanted)).collect()
    }

    fn goods(&self) -> Option<String> {
        self.chosen("unit").or_else(|| self.given("unit")).or_else(|| {
            let stated = self.stated(|unit| matches!(unit, Unit::Units | Unit::Tonnes));
            let first = stated
                .iter()
                .find(|unit| units::factor(unit, Unit::None).is_none())
                .filter(|_| self.is_fresh())?;
            // Relief's own prices are by the tonne, so any weight is converted to that.
            let is_converted =
                self.kept.problem == Kind::Relief && units::factor(first, Unit::Tonnes).is_some();
            let is_a_noun = !units::is_unit(first)
                && first.chars().all(char::is_alphabetic)
                && stated.iter().filter(|other| units::ratio(other, first).is_some()).count() > 1;
            let label = first.to_lowercase().replace("m3", "m³").replace("cbms", "m³");
            (!is_converted && (units::counts_goods(first) || is_a_noun)).then_some(label)
        })
    }

    fn currency(&self) -> Option<String> {
        self.chosen("currency").or_else(|| self.given("currency")).or_else(|| {
            let stated = self.stated(|unit| matches!(unit, Unit::Money | Unit::Rate(_)));
            let mut currencies = stated.iter().filter_map(|unit| units::currency(unit));
            currencies.find(|&currency| currency != "¥").filter(|_| self.is_fresh()).map(String::from)
        })
    }

    fn positions(&mut self) -> Option<Positions> {
        let flat = |draft: &Draft| {
            let axes = draft.column("x").zip(draft.column("y")).map(<[usize; 2]>::from);
            axes.filter(|_| draft.spec.shape == Shape::Places && draft.column("lon").is_none())
        };
        let axes: Vec<(usize, [usize; 2])> =
            self.drafts.iter().enumerate().filter_map(|(at, draft)| Some((at, flat(draft)?))).collect();
        let points = axes.iter().flat_map(|&(at, [x, y])| {
            self.drafts[at].raw.lines.iter().filter_map(move |line| {
                Some([line.get(x).number(Unit::Degrees)?, line.get(y).number(Unit::Degrees)?])
            })
        });
        let points: Vec<[f64; 2]> = points.collect();
        let is_stated =
            axes.iter().any(|&(at, [x, _])| units::concerns(&self.drafts[at].roles[x].stated, Unit::Km));
        let stays_flat = self.kept.tables.iter().any(|table| table.column("x").is_some());
        let is_guessed = self.may_guess && !is_stated && !stays_flat && look_like_degrees(&points);
        let positions =
            self.options.positions.unwrap_or(if is_guessed { Positions::Degrees } else { Positions::Km });
        if positions == Positions::Degrees && !axes.is_empty() {
            let is_turned =
                points.iter().any(|[_, y]| y.abs() > 90.0) && points.iter().all(|[x, _]| x.abs() <= 90.0);
            let fields = if is_turned { ["lat", "lon"] } else { ["lon", "lat"] };
            for &(at, columns) in &axes {
                columns
                    .into_iter()
                    .zip(fields)
                    .for_each(|(column, field)| self.drafts[at].recast(column, field));
            }
            let said = if is_turned { say::DEGREES_TURNED } else { say::DEGREES };
            self.remarks.extend(self.options.positions.is_none().then(|| Diagnostic::note(said)));
        }
        (!axes.is_empty()).then_some(positions)
    }

    /// Nobody pads a number of minutes, and a real day has only 1,440. So one 0830, or one 1730 among places on the
    /// globe, makes clock times of all that are like it.
    fn padded_clocks(&mut self) {
        let is_clock = |role: &Role| {
            role.unit == Some(Unit::Clock) && ["", "h", "hrs", "hours"].contains(&&*role.stated)
        };
        let is_padded = |text: &str| text.len() == 4 && text.starts_with('0') && text.parse::<u16>().is_ok();
        let has_padded = self.drafts.iter().any(|draft| {
            let mut columns = (0..draft.roles.len()).filter(|&at| is_clock(&draft.roles[at]));
            columns.any(|at| draft.raw.lines.iter().any(|line| is_padded(&line.get(at).text())))
        });
        let times = || self.drafts.iter().flat_map(|draft| draft.plain_numbers(is_clock));
        let is_on_globe = self.drafts.iter().any(|draft| draft.column("lon").is_some());
        let is_telling = has_padded || is_on_globe && times().any(|time| time > 1_440.0);
        let is_time = |time: f64| (time == 0.0 || (100.0..=2400.0).contains(&time)) && time % 100.0 < 60.0;
        if !(self.may_guess && self.options.time_unit.is_none() && is_telling && times().all(is_time)) {
            return;
        }
        for Draft { raw, roles, .. } in self.drafts.iter_mut() {
            let cells = raw.lines.iter_mut().flat_map(|line| line.cells.iter_mut().zip(&*roles));
            for (cell, _) in cells.filter(|(_, role)| is_clock(role)) {
                if let Ok(time) = cell.text().parse::<u16>() {
                    *cell = Cell::Text(format!("{}:{:02}", time / 100, time % 100));
                }
            }
        }
        self.remarks.push(Diagnostic::note(say::PADDED_CLOCKS));
    }

    fn times(&mut self) -> Option<TimeUnit> {
        /// No stop or leg of a day's deliveries takes this many hours.
        const LONGEST_SERVICE: f64 = 4.0;
        // The heading of a matrix's values is the reader's own.
        let is_matrix = self.drafts.iter().any(|draft| draft.raw.is_matrix);
        let names_hours =
            |role: &Role| has_word(&role.heading, "hour 小时") && !(is_matrix && role.name == "hours");
        let is_plain = |role: &Role| {
            let is_time = matches!(role.unit, Some(Unit::Clock | Unit::Hours));
            is_time && role.stated.is_empty() && (role.unit == Some(Unit::Clock) || !names_hours(role))
        };
        let plain = |is_wanted: fn(&Role) -> bool| -> Vec<f64> {
            self.drafts
                .iter()
                .flat_map(|draft| draft.plain_numbers(|role| is_plain(role) && is_wanted(role)))
                .collect()
        };
        let windows = plain(|role| role.unit == Some(Unit::Clock));
        let legs = plain(|role| role.name == "hours").into_iter().fold(0.0, f64::max);
        let (services, any) = (plain(|role| role.name == "service"), plain(|_| true));
        let latest = windows.iter().copied().fold(0.0, f64::max);
        let longest = services.iter().copied().fold(0.0, f64::max);
        if any.iter().all(|&time| time == 0.0) {
            return None;
        }
        let (unit, said) = match self.options.time_unit {
            Some(unit) => (unit, None),
            None if !self.may_guess => (TimeUnit::Hours, None),
            None if latest > 24.0 => (TimeUnit::Minutes, Some(say::in_minutes(latest))),
            None if longest.max(legs) > LONGEST_SERVICE => {
                (TimeUnit::Minutes, Some(say::durations_in_minutes(longest.max(legs))))
            }
            None => (TimeUnit::Hours, Some(say::IN_HOURS)),
        };
        self.remarks.extend(said.map(Diagnostic::note));
        let is_military = |&time: &f64| {
            time == 0.0
                || ((400.0..=2400.0).contains(&time) && [0.0, 15.0, 30.0, 45.0].contains(&(time % 100.0)))
        };
        if self.may_guess && latest > 1_000.0 && windows.iter().all(is_military) {
            self.remarks.push(Diagnostic::warning(say::clock_without_colon(latest.to_string())));
        }
        // Windows of 8 to 17 stay hours beside stops of 10 minutes, and so does a shift of 8.
        let all = self.options.time_unit.is_some() || latest > 24.0;
        for draft in self.drafts.iter_mut().filter(|_| unit == TimeUnit::Minutes) {
            let is_shift =
                draft.plain_numbers(|role| role.name == "max_hours").iter().all(|&hours| hours <= 24.0);
            let is_long = |field: &str, most: f64, role: &Role| role.name == field && most > LONGEST_SERVICE;
            let follows = |role: &Role| {
                is_long("service", longest, role)
                    || is_long("hours", legs, role)
                    || (all && !(role.name == "max_hours" && is_shift))
            };
            draft
                .roles
                .iter_mut()
                .filter(|role| is_plain(role) && follows(role))
                .for_each(|role| role.stated = "min".into());
        }
        (self.may_guess || self.options.time_unit.is_some() || !windows.is_empty()).then_some(unit)
    }

    /// A setting in a title or a note holds unless a table gives it.
    fn sentences(&mut self, made: &mut Assumptions) {
        let goods = self.goods().unwrap_or_default();
        for clause in self.clauses {
            let settings = clause.settings(self.kept.problem.declaration(), &goods);
            let mut said = Vec::new();
            if settings.is_empty() && clause.bears_on_plan() {
                said.push(Diagnostic::warning(say::sentence_unused(excerpt(&clause.text))));
            }
            for (parameter, value) in settings {
                let field = parameter.name.trim_start_matches("vehicle_");
                let is_listed = |draft: &Draft| match draft.spec.name {
                    "vehicles" => field == "count" || draft.column(field).is_some(),
                    _ => field == "service" && draft.column(field).is_some(),
                };
                if !self.drafts.iter().any(is_listed)
                    && self.given(parameter.name).is_none()
                    && !made.sets(parameter.name)
                {
                    made.parameters.push((parameter.name, value.to_string()));
                    made.shown.parameters.push(parameter.name.into());
                    let called = called(parameter.name, &parameter.title);
                    said.push(Diagnostic::note(say::read_sentence(excerpt(&clause.text), called)));
                }
            }
            self.remarks.extend(said.into_iter().map(|said| said.table(&clause.source).rows([clause.row])));
        }
    }

    fn fleet(&mut self, made: &mut Assumptions) {
        let has = |table: &str, field: &str| {
            let is_kept = self.kept.table(table).is_some_and(|kept| kept.column(field).is_some());
            is_kept
                || self.drafts.iter().any(|draft| draft.spec.name == table && draft.column(field).is_some())
        };
        let lacks = |field: &str, parameter: &str| {
            !has("vehicles", field) && self.given(parameter).is_none() && !made.sets(parameter)
        };
        let [lacks_capacity, lacks_speed] = [lacks("capacity", "vehicle_capacity"), lacks("speed", "speed")];
        if !self.may_guess {
            return;
        }
        let (mut said, mut unread) = (Vec::<Text>::new(), None);
        if self.is_fresh() && has("customers", "demand") && lacks_capacity {
            made.shown.parameters.push("vehicle_capacity".into());
            if self.chosen("vehicle_capacity").is_none() {
                unread = self.drafts.iter().find_map(unread_capacity);
                said.extend(unread.is_none().then_some(say::NO_CAPACITY));
            }
        }
        if self.is_fresh() && lacks_speed && !has("distances", "hours") {
            made.shown.parameters.push("speed".into());
            let has_minutes = self
                .drafts
                .iter()
                .flat_map(|draft| &draft.roles)
                .any(|role| role.unit == Some(Unit::Clock) && role.stated == "min");
            let is_abstract = made.shown.time_unit == Some(TimeUnit::Minutes)
                && has_minutes
                && made.shown.positions == Some(Positions::Km);
            if is_abstract && self.chosen("speed").is_none() {
                made.parameters.push(("speed", "60".into()));
                said.push(say::KM_A_MINUTE);
            } else if has("customers", "window_end") && self.chosen("speed").is_none() {
                said.extend(
                    self.kept
                        .problem
                        .declaration()
                        .parameter("speed")
                        .map(|speed| say::usual_speed(speed.default)),
                );
            }
        }
        let is_counted = self.given("vehicle_count").or(self.chosen("vehicle_count")).is_some();
        let uncounted = |draft: &&mut Draft| {
            draft.spec.name == "vehicles" && draft.column("count").is_none() && !is_counted
        };
        if let Some(fleet) = self.drafts.iter_mut().find(uncounted) {
            let lists_kinds = fleet
                .column("id")
                .is_some_and(|id| has_word(&fleet.roles[id].heading, "type kind class 型 类"));
            if !lists_kinds {
                fleet.add_column("count", |_| "1".into());
            }
            said.push(if lists_kinds { say::ANY_NUMBER_OF_EACH } else { say::ONE_OF_EACH });
        }
        self.remarks.extend(unread.map(|text| Diagnostic::warning(say::capacity_unread(text))));
        self.remarks.extend(said.into_iter().map(Diagnostic::note));
    }
}

/// A column of the fleet, or a title or note, that may give the capacity.
fn unread_capacity(Draft { spec, raw, roles, .. }: &Draft) -> Option<String> {
    let is_amount = |&at: &usize| {
        !roles[at].declared && holds_numbers(&raw.lines, at) && clues::may_be_amount(&roles[at].heading)
    };
    let column = (0..roles.len()).filter(|_| spec.name == "vehicles").find(is_amount);
    let tells = |caption: &&String| {
        caption.contains(char::is_numeric)
            && has_word(caption, "capacity payload carry carries hold take 载 可装 能装 容量")
    };
    column.map(|at| &roles[at].heading).or_else(|| raw.captions.iter().find(tells)).map(|text| excerpt(text))
}
