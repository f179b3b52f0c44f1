//! The page's end of a worker.

use crate::text::shell as say;
use freightfront::Text;
use freightfront::wire::{BUILD, NOT_LOADED};
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{Event, MessageEvent};

#[wasm_bindgen]
extern "C" {
    /// In `public/boot.js`, which knows the site's version.
    #[wasm_bindgen(catch, js_namespace = freightfront, js_name = startWorker)]
    fn start_worker(program: &str) -> Result<web_sys::Worker, JsValue>;
}

/// Dropping it ends the worker.
pub struct Worker {
    worker: Option<web_sys::Worker>,
    /// Messages sent before the worker is ready, which it would lose. `None` from then on.
    waiting: Rc<RefCell<Option<Vec<JsValue>>>>,
    _listener: Closure<dyn Fn(Event)>,
}

impl Worker {
    /// Starts one of the package's programs. `hear` gets its replies, or why it failed; it is then of no more use.
    pub fn spawn<R: DeserializeOwned>(program: &str, hear: impl Fn(Result<R, Text>) + 'static) -> Self {
        let read = |reply| {
            serde_wasm_bindgen::from_value(reply).map_err(|fault| say::worker_failed(fault.to_string()))
        };
        Worker::spawn_raw(program, Rc::new(move |reply| hear(reply.and_then(read))))
    }

    fn spawn_raw(program: &str, hear: Rc<dyn Fn(Result<JsValue, Text>)>) -> Self {
        let worker = start_worker(program).ok();
        let waiting = Rc::new(RefCell::new(Some(Vec::new())));
        let (port, queue, tell) = (worker.clone(), waiting.clone(), hear.clone());
        let listener = Closure::<dyn Fn(Event)>::new(move |event: Event| {
            let Some(data) = event.dyn_ref::<MessageEvent>().map(MessageEvent::data) else {
                event.prevent_default();
                let cause = super::property(&event, "message").as_string();
                return tell(Err(cause.map_or(say::PART_NOT_LOADED, say::worker_failed)));
            };
            match data.as_string() {
                None => tell(Ok(js_sys::Array::from(&data).get(0))),
                Some(build) if build == BUILD => {
                    let messages = queue.take().unwrap_or_default();
                    messages
                        .iter()
                        .for_each(|message| drop(port.as_ref().map(|port| port.post_message(message))));
                }
                Some(said) => tell(Err(match said.strip_prefix("failed: ") {
                    Some(cause) => say::worker_failed(cause),
                    None if said == NOT_LOADED => say::PART_NOT_LOADED,
                    None => say::WORKER_STALE,
                })),
            }
        });
        match &worker {
            Some(worker) => {
                worker.set_onmessage(Some(listener.as_ref().unchecked_ref()));
                worker.set_onerror(Some(listener.as_ref().unchecked_ref()));
            }
            None => leptos::task::spawn_local(async move { hear(Err(say::PART_NOT_LOADED)) }),
        }
        Worker { worker, waiting, _listener: listener }
    }

    pub fn send(&self, message: &impl Serialize) {
        let message = serde_wasm_bindgen::to_value(message).expect("messages are plain data");
        match (&mut *self.waiting.borrow_mut(), &self.worker) {
            (Some(queue), _) => queue.push(message),
            (None, worker) => drop(worker.as_ref().map(|worker| worker.post_message(&message))),
        }
    }
}

impl Drop for Worker {
    fn drop(&mut self) {
        if let Some(worker) = &self.worker {
            worker.set_onmessage(None);
            worker.set_onerror(None);
            worker.terminate();
        }
    }
}
