//! The messages between the page and its workers. Results and plans travel as JSON text, which keeps their bytes.

use crate::charts::Sheet;
use crate::engine::Point;
use crate::files::read::{DecisionTable, Member, Options, Reading, Review};
use crate::problems::{Kind, Scenario};
use crate::run::{Settings, Snapshot};
use crate::scenario::{Diagnostic, Diagnostics};
use crate::text::{Lang, Text};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

/// Names the build. A worker's first message is its own, so that a page can refuse a stale one.
pub const BUILD: &str = match option_env!("FREIGHTFRONT_BUILD") {
    Some(build) => build,
    None => "development",
};

/// To the solver. It has one run at a time, and `Start` replaces it.
#[derive(Debug, Serialize, Deserialize)]
pub enum Request {
    /// The reports carry the id. The settings are JSON: a seed may not fit a JavaScript number.
    Start {
        run_id: u32,
        scenario: Scenario,
        settings: String,
        /// Which of the run's searches this worker makes.
        searches: Range<u32>,
    },
    Pause,
    Resume,
    Stop,
    /// Asks for the next report of a search, with the plan nearest this point or else the first in rank.
    /// None comes unasked, so a slow page never has a queue of them.
    Focus(Option<Point>),
    /// Records the lesson at this address. The reply is a `Result<Recording, Diagnostics>`.
    Lesson(String),
    /// A study's `Job`, as JSON. The answers are `JobUpdate`s.
    Job(String),
}

#[derive(Debug, Serialize, Deserialize)]
pub enum JobUpdate {
    /// Of the job, from 0 to 1.
    Progress(f64),
    /// A study's `Finished`, as JSON.
    Done(String),
}

impl Request {
    pub fn start(run_id: u32, scenario: Scenario, settings: &Settings, searches: Range<u32>) -> Self {
        Request::Start {
            run_id,
            scenario,
            searches,
            settings: serde_json::to_string(settings).expect("it holds only text, numbers, lists and maps"),
        }
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Report {
    pub run_id: u32,
    pub progress: Progress,
    /// Those taken since the last report.
    #[serde(with = "packed")]
    pub snapshots: Vec<Snapshot>,
    pub update: RunUpdate,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    pub generation: u32,
    /// From 0 to 1.
    pub share: f64,
    /// Spent searching.
    pub seconds: f64,
}

#[derive(Debug, Serialize, Deserialize)]
pub enum RunUpdate {
    /// The front, and the plan in focus with its point.
    Searching {
        points: Vec<Point>,
        focus: Option<(Point, String)>,
    },
    /// A result for each of the worker's searches.
    Paused(Vec<FullResult>),
    Ended(Vec<FullResult>, Ending),
    Refused(Diagnostics),
}

/// The result file, and each plan's badge.
#[derive(Debug, Serialize, Deserialize)]
pub struct FullResult {
    pub result: String,
    pub merits: Vec<Option<Text>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ending {
    Finished,
    /// `auto` kept finding the same front.
    Exhausted,
    Stopped,
}

/// To the worker that handles files.
#[derive(Serialize, Deserialize)]
pub enum FileTask {
    Read {
        files: Vec<(String, Bytes)>,
        current: Scenario,
        options: Options,
    },
    /// As `Read`, with all that was matched and assumed.
    Review {
        files: Vec<(String, Bytes)>,
        current: Scenario,
        options: Options,
    },
    /// A size and a seed. The answer is a reading.
    Generate(Kind, u32, u32),
    DecisionTable(String, Bytes, Options),
    /// A name for them, if they are one instance.
    Instances(String, Vec<(String, Bytes)>),
    Archive(Vec<(String, Bytes)>),
    Xlsx(Scenario),
    Zip(Scenario),
    Template(Kind, Lang),
    Workbook(Vec<(Text, Sheet)>, Lang),
}

#[derive(Serialize, Deserialize)]
pub enum FileReply {
    Read(Result<Reading, Diagnostics>),
    Review(Result<Review, Diagnostics>),
    DecisionTable(Result<DecisionTable, Diagnostics>),
    Instances(Result<(Vec<Member>, Vec<Diagnostic>), Diagnostics>),
    Written(Result<Bytes, Text>),
}

/// Crosses as one array, not number by number.
#[derive(Clone, Serialize, Deserialize)]
pub struct Bytes(#[serde(with = "serde_wasm_bindgen::preserve")] pub js_sys::Uint8Array);

/// A snapshot's points cross as one array too: one by one, they would take a fifth of a short run.
mod packed {
    use crate::run::Snapshot;
    use js_sys::Float64Array;
    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    #[derive(Serialize, Deserialize)]
    struct Packed(u32, #[serde(with = "serde_wasm_bindgen::preserve")] Float64Array);

    pub fn serialize<S: Serializer>(snapshots: &[Snapshot], to: S) -> Result<S::Ok, S::Error> {
        let pack = |snapshot: &Snapshot| Packed(snapshot.generation, snapshot.points.as_flattened().into());
        to.collect_seq(snapshots.iter().map(pack))
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<Snapshot>, D::Error> {
        let unpack = |Packed(generation, values)| Snapshot {
            generation,
            points: values.to_vec().as_chunks().0.to_vec(),
        };
        Ok(Vec::deserialize(from)?.into_iter().map(unpack).collect())
    }
}

/// Runs a worker: says that it is ready, and hands it each message.
pub fn serve<T: DeserializeOwned + 'static>(handle: impl FnMut(T) + 'static) {
    // The page hears of a panic as it does of a worker that failed to load.
    std::panic::set_hook(Box::new(|panic| send(&format!("failed: {panic}").into())));
    let handle = Rc::new(RefCell::new(handle));
    let listener = Closure::<dyn Fn(MessageEvent)>::new(move |event: MessageEvent| {
        let message = serde_wasm_bindgen::from_value(event.data()).expect("the page is of the same build");
        handle.borrow_mut()(message);
    });
    scope().set_onmessage(Some(listener.into_js_value().unchecked_ref()));
    send(&BUILD.into());
}

/// From a worker to the page. A bare string would be taken for a greeting or a failure.
pub fn post(message: &impl Serialize) {
    let message = serde_wasm_bindgen::to_value(message).expect("messages are plain data");
    send(&js_sys::Array::of1(&message));
}

/// A worker's code could not be fetched. `public/start-worker.js` says the same.
pub const NOT_LOADED: &str = "not loaded";

pub fn post_not_loaded() {
    send(&NOT_LOADED.into());
}

/// A message that cannot be sent becomes an error event, which the page shows.
fn send(message: &JsValue) {
    if let Err(fault) = scope().post_message(message) {
        report_error(&fault);
    }
}

pub fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

#[wasm_bindgen]
extern "C" {
    /// Raises an error event. An exception would be lost inside a future.
    #[wasm_bindgen(js_name = reportError)]
    fn report_error(fault: &JsValue);
}
