//! Why a command ends with status 1.

use crate::terminal;
use freightfront::{Diagnostic, Diagnostics, Text};
use std::io;
use std::path::Path;
use std::process::ExitCode;

pub struct Failure(Diagnostics);

pub type CommandResult = Result<(), Failure>;

impl Failure {
    /// For `map_err` on reading or writing this path.
    pub fn at(path: &Path) -> impl Fn(io::Error) -> Failure {
        move |fault| format!("{}: {fault}", path.display()).into()
    }

    pub fn report(self) -> ExitCode {
        terminal::remark(&self.0.0);
        ExitCode::FAILURE
    }
}

impl From<Diagnostics> for Failure {
    fn from(found: Diagnostics) -> Self {
        Failure(found)
    }
}

impl From<Diagnostic> for Failure {
    fn from(found: Diagnostic) -> Self {
        Failure(found.into())
    }
}

impl From<Text> for Failure {
    fn from(message: Text) -> Self {
        Failure(message.into())
    }
}

impl From<String> for Failure {
    fn from(message: String) -> Self {
        Text::of(message).into()
    }
}
