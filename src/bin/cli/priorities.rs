//! The options that rank a front by the user's own priorities.

use crate::failure::Failure;
use crate::parsers::{assignment, method};
use freightfront::Text;
use freightfront::ranking::{Method, Preferences};
use freightfront::scenario::schema::{Objectives, Range};
use freightfront::text::run::unknown_objective;

#[derive(clap::Args)]
#[command(next_help_heading = "Priorities")]
pub struct Priorities {
    /// Your own weights, in place of the entropy weights; an objective left out gets 0
    #[arg(long, value_name = "OBJECTIVE=W,…", value_delimiter = ',', value_parser = |text: &str| numbered(text, Range::AMOUNT))]
    weights: Vec<(String, f64)>,
    /// How much your weights count against the entropy weights, from 0 to 1 [default: 1]
    #[arg(long, value_name = "P", requires = "weights", value_parser = |text: &str| Range::SHARE.parse(text))]
    blend: Option<f64>,
    /// [default: min-max]
    #[arg(long, value_name = "M", value_parser = method())]
    method: Option<Method>,
    /// The worst acceptable value of an objective; may be repeated
    #[arg(long, value_name = "OBJECTIVE=VALUE", value_parser = |text: &str| numbered(text, Range::ANY))]
    limit: Vec<(String, f64)>,
}

pub fn numbered(text: &str, range: Range) -> Result<(String, f64), String> {
    let (name, value) = assignment(text)?;
    Ok((name, range.parse(&value).map_err(|fault| fault.to_string())?))
}

impl Priorities {
    pub fn are_given(&self) -> bool {
        !self.weights.is_empty() || self.method.is_some() || !self.limit.is_empty()
    }

    /// The given options, and `base` for the rest.
    pub fn over(&self, mut base: Preferences, objectives: &Objectives) -> Result<Preferences, Failure> {
        let names = objectives.names();
        let index = |name: &str| {
            names
                .clone()
                .position(|known| known == name)
                .ok_or_else(|| unknown_objective(name, Text::list(names.clone())))
        };
        if !self.weights.is_empty() {
            (base.weights, base.blend) = (vec![0.0; names.len()], self.blend.unwrap_or(1.0));
            for (name, weight) in &self.weights {
                base.weights[index(name)?] = *weight;
            }
            if base.weights.iter().all(|&weight| weight == 0.0) {
                return Err(String::from("--weights: give at least one objective a weight above 0.").into());
            }
        }
        for (name, limit) in &self.limit {
            base.set_limit(index(name)?, Some(*limit));
        }
        Ok(Preferences { method: self.method.unwrap_or(base.method), ..base })
    }
}
