//! Studies in the browser's storage: `study/ID` holds the link, and `run/ID/JOB` each finished run. The id
//! follows from the study, so any tab that runs the same one adds to the same records.

use crate::browser::storage;
use crate::text::lab as say;
use freightfront::Text;
use freightfront::share::SAFE_LENGTH;
use freightfront::sort::StableSort;
use freightfront::study::{Finished, Study};
use freightfront::wire::BUILD;
use leptos::task::spawn_local;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

const STUDY: &str = "study/";
/// Before an id, in the address of a study whose link would be too long for the address bar.
const LOCAL: &str = "kept/";
pub const MOST_KEPT: usize = 20;

/// A study that has passed its checks.
#[derive(Clone)]
pub struct OpenStudy {
    pub study: Arc<Study>,
    /// What follows `#lab/`.
    pub address: String,
    pub id: String,
}

impl PartialEq for OpenStudy {
    fn eq(&self, other: &Self) -> bool {
        self.address == other.address
    }
}

impl OpenStudy {
    pub fn new(study: Study) -> Self {
        let link = study.to_fragment();
        let id = format!("{:08x}{:x}", crc32fast::hash(link.as_bytes()), link.len());
        let address = if link.len() > SAFE_LENGTH { format!("{LOCAL}{id}") } else { link };
        OpenStudy { study: Arc::new(study), address, id }
    }

    pub async fn at(address: &str) -> Result<Self, Text> {
        let link = match address.strip_prefix(LOCAL) {
            Some(id) => storage::get(&format!("{STUDY}{id}")).await.ok_or(say::NOT_KEPT)?,
            None => address.into(),
        };
        let study = Study::from_link(&link)?;
        study.check().map_err(|faults| Text::sentences(faults.0.iter().take(3).map(|fault| fault.text())))?;
        Ok(OpenStudy { address: address.into(), ..OpenStudy::new(study) })
    }

    pub fn has_address(&self, address: &str) -> bool {
        self.address == address || address.strip_prefix(LOCAL) == Some(&self.id)
    }
}

/// What the list of earlier studies shows.
#[derive(Clone, Serialize, Deserialize)]
pub struct Entry {
    pub id: String,
    pub title: Text,
    pub runs: usize,
    pub time: f64,
}

impl Entry {
    /// Newest first.
    pub async fn list() -> Vec<Entry> {
        let stored = storage::list(STUDY).await;
        let mut entries: Vec<Entry> =
            stored.iter().filter_map(|(_, about)| serde_json::from_str(about).ok()).collect();
        entries.stable_sort_by(|a, b| b.time.total_cmp(&a.time));
        entries
    }

    pub fn href(&self) -> String {
        format!("#lab/{LOCAL}{}", self.id)
    }

    pub async fn forget(&self) {
        for (key, _) in storage::list(&format!("run/{}/", self.id)).await {
            storage::delete(&key).await;
        }
        storage::delete(&format!("{STUDY}{}", self.id)).await;
    }
}

pub async fn remember(OpenStudy { study, id, .. }: &OpenStudy) {
    let entry = Entry { id: id.clone(), title: study.title(), runs: study.runs(), time: js_sys::Date::now() };
    let about = serde_json::to_string(&entry).expect("it holds only text, numbers, lists and maps");
    storage::put(&format!("{STUDY}{id}"), &about, &study.to_fragment()).await;
    for old in Entry::list().await.iter().skip(MOST_KEPT) {
        old.forget().await;
    }
}

pub fn save(open: &OpenStudy, job: &Finished) {
    let (key, json) = (
        format!("run/{}/{}", open.id, job.index),
        serde_json::to_string(job).expect("it holds only text, numbers, lists and maps"),
    );
    spawn_local(async move { _ = storage::put(&key, BUILD, &json).await });
}

/// The study's runs, and the indices of those that another version made.
pub async fn runs(open: &OpenStudy) -> (Vec<Finished>, Vec<usize>) {
    let (mut runs, mut outdated) = (Vec::new(), Vec::new());
    for (key, build) in storage::list(&format!("run/{}/", open.id)).await {
        if let Some(job) =
            storage::get(&key).await.and_then(|json| serde_json::from_str::<Finished>(&json).ok())
        {
            outdated.extend((build != BUILD).then_some(job.index));
            runs.push(job);
        }
    }
    (runs, outdated)
}
