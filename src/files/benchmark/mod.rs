//! Published benchmark files, as dispatch or routing scenarios whose `cost` is the benchmark's.

mod cordeau;
mod network;
mod prins;
mod scenarios;
mod solomon;
mod vrplib;
mod words;

use crate::problems::{Kind, Scenario};
use crate::scenario::{Diagnostic, Diagnostics, limits};
use crate::text::{Text, benchmark as say};
use network::Network;
use words::Words;

/// Whether the file is meant as a benchmark, sound or not.
pub fn recognises(file_name: &str, text: &str) -> bool {
    parser(file_name, text).is_some()
}

/// As `read_as`, for the problem that suits the file and without the remarks.
pub fn read(file_name: &str, text: &str) -> Result<Scenario, Diagnostics> {
    read_as(file_name, text, None).map(|(scenario, _)| scenario)
}

/// The scenario, with remarks on how it was read. Unless `problem` says otherwise, it is dispatch if dispatch would
/// ignore nothing in the file, and routing if not.
pub fn read_as(
    file_name: &str,
    text: &str,
    problem: Option<Kind>,
) -> Result<(Scenario, Vec<Diagnostic>), Diagnostics> {
    let locate = |fault: Fault| Diagnostic::error(fault.message).table(file_name).rows(fault.line);
    let parse = parser(file_name, text).ok_or_else(|| locate(say::NOT_A_BENCHMARK.into()))?;
    let network = parse(Words::new(text)).map_err(locate)?;
    let (scenario, remarks) = network.scenario(problem).map_err(|message| locate(message.into()))?;
    Ok((scenario, remarks.into_iter().map(|remark| remark.table(file_name)).collect()))
}

type Parser = fn(Words) -> Result<Network, Fault>;

fn parser(file_name: &str, text: &str) -> Option<Parser> {
    let has_extension =
        |wanted| file_name.rsplit_once('.').is_some_and(|(_, it)| it.eq_ignore_ascii_case(wanted));
    let words = || Words::new(text);
    // Other programs write tables as `.dat` too, but those start with a heading.
    let is_numeric = words().next().is_some_and(|word| word.parse::<f64>().is_ok());
    match () {
        _ if solomon::has_header(words()) => Some(solomon::read),
        _ if has_extension("vrp") || vrplib::has_header(words()) => Some(vrplib::read),
        _ if cordeau::has_header(words()) => Some(cordeau::read),
        _ if has_extension("dat") && is_numeric => Some(prins::read),
        _ => None,
    }
}

struct Fault {
    line: Option<u32>,
    message: Text,
}

impl From<Text> for Fault {
    fn from(message: Text) -> Self {
        Fault { line: None, message }
    }
}

/// Refuses more places than a scenario can hold.
fn check_size(places: usize) -> Result<(), Text> {
    if places > limits::PLACES { Err(say::too_many_places(places, limits::PLACES)) } else { Ok(()) }
}
