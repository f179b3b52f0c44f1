//! How a load was read, for the user to see and overrule.

use super::{DepotRow, Positions, Reading, TimeUnit};
use crate::problems::Scenario;
use crate::scenario::{Diagnostic, Diagnostics};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Review {
    pub scenario: Scenario,
    /// With an error among them, the scenario is not to be used.
    pub remarks: Vec<Diagnostic>,
    /// Every sheet or file, used or not.
    pub sheets: Vec<SheetReview>,
    pub assumed: Assumed,
    /// The tables suit another problem as well, and nobody has chosen.
    pub is_unsure: bool,
    /// The tables of the current scenario that the files do not replace, and whether each has stayed.
    pub others: Vec<(String, bool)>,
    /// Something was guessed that the user should see before it is solved.
    pub has_guesses: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SheetReview {
    /// The file, or file and sheet.
    pub source: String,
    /// Its name and first row, by which it is known again in another file.
    pub key: String,
    pub rows: usize,
    pub table: Option<String>,
    /// Empty for a sheet that is not used, and for a matrix.
    pub columns: Vec<ColumnReview>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ColumnReview {
    pub heading: String,
    /// Its first value, as typed.
    pub sample: String,
    pub field: Option<String>,
    pub is_guess: bool,
}

/// Each is `None` where the question does not arise.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Assumed {
    pub time_unit: Option<TimeUnit>,
    pub positions: Option<Positions>,
    pub depot_row: Option<DepotRow>,
    /// The parameters that matter most and that the files do not give.
    pub parameters: Vec<String>,
}

impl Review {
    pub fn has_errors(&self) -> bool {
        self.remarks.iter().any(Diagnostic::is_error)
    }

    pub fn into_reading(self) -> Result<Reading, Diagnostics> {
        match self.has_errors() {
            true => Err(Diagnostics(self.remarks)),
            false => Ok(Reading { scenario: self.scenario, remarks: self.remarks }),
        }
    }
}

/// A whole scenario that needed no matching.
impl From<Reading> for Review {
    fn from(Reading { scenario, remarks }: Reading) -> Self {
        let (sheets, assumed, others) = Default::default();
        Review { scenario, remarks, sheets, assumed, is_unsure: false, others, has_guesses: false }
    }
}
