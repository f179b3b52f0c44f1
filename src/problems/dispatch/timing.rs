//! Travel times under congestion, and what they are worth to a waiting customer.

use super::{DECLARATION, words as say};
use crate::problems::Scenario;
use crate::scenario::PARAMETERS;
use crate::scenario::input::Input;
use crate::text::Text;

/// The km/h at which traffic runs, by the paper's equation 2.
pub(super) fn effective_speed(speed: f64, congestion: f64) -> f64 {
    1.5 * speed / (1.0 + libm::pow(congestion, 1.88 + 7.0 * congestion * congestion * congestion))
}

/// The effective speed in words, for a scenario that may not have been checked.
pub(crate) fn traffic_note(scenario: &Scenario) -> Option<Text> {
    let number = |name| {
        let declared = DECLARATION.parameter(name)?;
        let typed = scenario.parameter(name).unwrap_or(declared.default);
        declared.value.check(typed).ok().and(typed.parse().ok())
    };
    Some(say::traffic_runs_at(effective_speed(number("speed")?, number("congestion")?)))
}

/// Which times are valued.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Basis {
    /// Each customer's time from the depot.
    Arrival,
    /// Each route's mean leg, the return included.
    Leg,
}

/// Prospect theory's value function, about the time that customers expect.
pub(super) struct Prospect {
    pub basis: Basis,
    pub expected_hours: f64,
    gain_exponent: f64,
    loss_exponent: f64,
    loss_aversion: f64,
}

impl Prospect {
    pub fn new(input: &mut Input) -> Self {
        let names = ["expected_minutes_low", "expected_minutes", "expected_minutes_high"];
        let [low, mode, high] = names.map(|name| input.number(name));
        if low > mode || mode > high {
            let fault = input.parameter_error(names[1], say::expected_out_of_order(low, mode, high));
            let rows = input.records(PARAMETERS).into_iter();
            input.report(
                fault.rows(rows.filter(|row| names.contains(&row.text("name"))).map(|row| row.line())),
            );
        }
        Prospect {
            basis: if input.text("time_basis") == "leg" { Basis::Leg } else { Basis::Arrival },
            expected_hours: (0.15 * low + 0.7 * mode + 0.15 * high) / 60.0,
            gain_exponent: input.number("gain_exponent"),
            loss_exponent: input.number("loss_exponent"),
            loss_aversion: input.number("loss_aversion"),
        }
    }

    pub fn value(&self, hours: f64) -> f64 {
        if hours <= self.expected_hours {
            libm::pow(self.expected_hours - hours, self.gain_exponent)
        } else {
            -self.loss_aversion * libm::pow(hours - self.expected_hours, self.loss_exponent)
        }
    }
}
