//! Texts by key in IndexedDB. Each has a short description, so that a list need not read them all.

use super::{log_failure, property};
use crate::text::shell as say;
use crate::widgets::toast;
use js_sys::{Array, Function, Promise};
use leptos::prelude::{set_timeout, window};
use std::cell::{Cell, RefCell};
use std::time::Duration;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{IdbDatabase, IdbObjectStore, IdbRequest, IdbTransaction, IdbTransactionMode};

const DESCRIPTIONS: &str = "descriptions";
const TEXTS: &str = "texts";
/// Some browsers never answer an open.
const PATIENCE: Duration = Duration::from_secs(5);
const TIMED_OUT: &str = "timed out";

thread_local! {
    static DATABASE: RefCell<Option<IdbDatabase>> = const { RefCell::new(None) };
    static REPORTED: Cell<bool> = const { Cell::new(false) };
}

pub async fn get(key: &str) -> Option<String> {
    attempt(async || answer(store(TEXTS).await?.get(&key.into())?).await).await?.as_string()
}

/// The keys that start so, each with its description.
pub async fn list(prefix: &str) -> Vec<(String, String)> {
    let both = async || {
        let store = store(DESCRIPTIONS).await?;
        let (keys, descriptions) = (answer(store.get_all_keys()?), answer(store.get_all()?));
        Ok([keys.await?, descriptions.await?].map(|all| Array::from(&all)))
    };
    let [keys, descriptions] = attempt(both).await.unwrap_or_default();
    let entries = keys
        .iter()
        .zip(descriptions.iter())
        .filter_map(|(key, about)| key.as_string().zip(about.as_string()));
    entries.filter(|(key, _)| key.starts_with(prefix)).collect()
}

/// Says whether it was stored.
pub async fn put(key: &str, description: &str, text: &str) -> bool {
    let write = |[descriptions, texts]: [IdbObjectStore; 2]| {
        descriptions.put_with_key(&description.into(), &key.into())?;
        texts.put_with_key(&text.into(), &key.into())
    };
    attempt(async || change(write).await).await.is_some()
}

pub async fn delete(key: &str) {
    let erase = |[descriptions, texts]: [IdbObjectStore; 2]| {
        descriptions.delete(&key.into()).and(texts.delete(&key.into()))
    };
    attempt(async || change(erase).await).await;
}

/// Whether anything asked of the storage has gone unanswered, so that a record may be there unseen.
pub fn has_failed() -> bool {
    REPORTED.get()
}

/// Asks the browser not to clear the storage when the disk fills. Some ask the user, so this follows a click.
pub fn ask_to_persist() {
    let manager = property(&window().navigator(), "storage");
    if let Ok(persist) = property(&manager, "persist").dyn_into::<Function>() {
        log_failure("ask for persistent storage", persist.call0(&manager));
    }
}

/// A browser may drop the connection without a word, so a failure is tried once more on a new one. The first that
/// lasts is told to the user, and the page goes on without storage.
async fn attempt<T>(task: impl AsyncFn() -> Result<T, JsValue>) -> Option<T> {
    let mut result = task().await;
    if result.is_err()
        && let Some(lost) = DATABASE.take()
    {
        lost.close();
        result = task().await;
    }
    if let Err(fault) = &result
        && !REPORTED.replace(true)
    {
        toast::warn(match property(fault, "name").as_string().as_deref() {
            Some("QuotaExceededError") => say::STORAGE_FULL,
            Some("VersionError") => say::STORAGE_NEWER,
            _ if *fault == TIMED_OUT => say::STORAGE_SILENT,
            _ => say::STORAGE_BLOCKED,
        });
    }
    result.ok()
}

async fn transaction(mode: IdbTransactionMode) -> Result<IdbTransaction, JsValue> {
    let database = match DATABASE.with_borrow(Clone::clone) {
        Some(database) => database,
        None => open().await?,
    };
    database.transaction_with_str_sequence_and_mode(&Array::of2(&DESCRIPTIONS.into(), &TEXTS.into()), mode)
}

async fn store(name: &str) -> Result<IdbObjectStore, JsValue> {
    transaction(IdbTransactionMode::Readonly).await?.object_store(name)
}

/// A full disk shows only when the transaction ends, so that is what is waited for.
async fn change(
    write: impl FnOnce([IdbObjectStore; 2]) -> Result<IdbRequest, JsValue>,
) -> Result<JsValue, JsValue> {
    let transaction = transaction(IdbTransactionMode::Readwrite).await?;
    write([transaction.object_store(DESCRIPTIONS)?, transaction.object_store(TEXTS)?])?;
    let ended = settled(|done, failed| {
        transaction.set_oncomplete(Some(done));
        transaction.set_onabort(Some(failed));
    });
    ended.await.map_err(|_| transaction.error().into())
}

async fn open() -> Result<IdbDatabase, JsValue> {
    let request = window().indexed_db()?.ok_or(JsValue::NULL)?.open_with_u32("freightfront", 1)?;
    let opening = request.clone();
    let create = Closure::once_into_js(move || {
        if let Ok(database) = opening.result().map(IdbDatabase::from) {
            [DESCRIPTIONS, TEXTS]
                .into_iter()
                .for_each(|name| log_failure("create a store", database.create_object_store(name)));
        }
    });
    request.set_onupgradeneeded(Some(create.unchecked_ref()));
    let opened = settled(|done, failed| {
        let (opening, done, failed) = (request.clone(), done.clone(), failed.clone());
        // One that answers too late for this caller still serves the next.
        let adopt = Closure::once_into_js(move || {
            opening.result().into_iter().for_each(|database| keep_open(database.into()));
            log_failure("open the storage", done.call0(&JsValue::NULL));
        });
        request.set_onsuccess(Some(adopt.unchecked_ref()));
        request.set_onerror(Some(&failed));
        set_timeout(
            move || log_failure("give up on the storage", failed.call1(&JsValue::NULL, &TIMED_OUT.into())),
            PATIENCE,
        );
    });
    opened.await.map_err(|fault| if fault == TIMED_OUT { fault } else { cause(&request) })?;
    request.result().map(IdbDatabase::from)
}

/// Until the browser closes it, or another tab needs it closed to upgrade or delete the database.
fn keep_open(database: IdbDatabase) {
    let held = database.clone();
    let let_go = Closure::<dyn Fn()>::new(move || {
        held.close();
        DATABASE.with_borrow_mut(|open| open.take_if(|open| *open == held));
    });
    let let_go = let_go.into_js_value();
    database.set_onversionchange(Some(let_go.unchecked_ref()));
    database.set_onclose(Some(let_go.unchecked_ref()));
    DATABASE.set(Some(database));
}

fn cause(request: &IdbRequest) -> JsValue {
    request.error().ok().flatten().into()
}

/// Listens at once, not when first polled: the request is already under way.
fn answer(request: IdbRequest) -> impl Future<Output = Result<JsValue, JsValue>> {
    let answered = settled(|done, failed| {
        request.set_onsuccess(Some(done));
        request.set_onerror(Some(failed));
    });
    async move { answered.await.map_err(|_| cause(&request)).and_then(|_| request.result()) }
}

fn settled(listen: impl Fn(&Function, &Function)) -> JsFuture {
    Promise::new(&mut |done, failed| listen(&done, &failed)).into()
}
