//! Texts by key in IndexedDB. Each has a short description, so that a list need not read them all.

use super::log_failure;
use crate::text::shell as say;
use crate::widgets::toast;
use js_sys::{Array, Function, Promise};
use leptos::prelude::window;
use std::cell::{Cell, RefCell};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{IdbDatabase, IdbObjectStore, IdbRequest, IdbTransaction, IdbTransactionMode};

const DESCRIPTIONS: &str = "descriptions";
const TEXTS: &str = "texts";

thread_local! {
    static DATABASE: RefCell<Option<IdbDatabase>> = const { RefCell::new(None) };
    static REPORTED: Cell<bool> = const { Cell::new(false) };
}

pub async fn get(key: &str) -> Option<String> {
    let found = async { answer(store(TEXTS).await?.get(&key.into())?).await };
    reported(found.await)?.as_string()
}

/// The keys that start so, each with its description.
pub async fn list(prefix: &str) -> Vec<(String, String)> {
    let both = async {
        let store = store(DESCRIPTIONS).await?;
        let (keys, descriptions) = (answer(store.get_all_keys()?), answer(store.get_all()?));
        Ok([keys.await?, descriptions.await?].map(|all| Array::from(&all)))
    };
    let [keys, descriptions] = reported(both.await).unwrap_or_default();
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
    reported(change(write).await).is_some()
}

pub async fn delete(key: &str) {
    reported(
        change(|[descriptions, texts]| descriptions.delete(&key.into()).and(texts.delete(&key.into()))).await,
    );
}

/// The first failure is told to the user; the page goes on without storage.
fn reported<T>(result: Result<T, JsValue>) -> Option<T> {
    let fault = match result {
        Ok(value) => return Some(value),
        Err(fault) => fault,
    };
    if !REPORTED.replace(true) {
        let full = super::property(&fault, "name") == "QuotaExceededError";
        toast::warn(if full { say::STORAGE_FULL } else { say::STORAGE_BLOCKED });
    }
    None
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
    let database = IdbDatabase::from(answer(request.into()).await?);
    DATABASE.set(Some(database.clone()));
    Ok(database)
}

/// Listens at once, not when first polled: the request is already under way.
fn answer(request: IdbRequest) -> impl Future<Output = Result<JsValue, JsValue>> {
    let answered = settled(|done, failed| {
        request.set_onsuccess(Some(done));
        request.set_onerror(Some(failed));
    });
    async move { answered.await.and_then(|_| request.result()) }
}

fn settled(listen: impl Fn(&Function, &Function)) -> JsFuture {
    Promise::new(&mut |done, failed| listen(&done, &failed)).into()
}
