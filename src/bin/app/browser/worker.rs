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

type OnReply = Rc<dyn Fn(Result<JsValue, Text>)>;

/// Dropping it ends the worker.
pub struct Worker {
    worker: Option<web_sys::Worker>,
    /// Messages sent before the worker is ready, which it would lose. `None` from then on.
    waiting: Rc<RefCell<Option<Vec<JsValue>>>>,
    on_reply: OnReply,
    _listener: Closure<dyn Fn(Event)>,
}

impl Worker {
    /// Starts one of the package's programs. `on_reply` gets its replies, or why it failed; it is then of no more use.
    pub fn spawn<R: DeserializeOwned>(program: &str, on_reply: impl Fn(Result<R, Text>) + 'static) -> Self {
        let read = |reply| {
            serde_wasm_bindgen::from_value(reply).map_err(|fault| say::worker_failed(fault.to_string()))
        };
        Worker::spawn_raw(program, Rc::new(move |reply| on_reply(reply.and_then(read))))
    }

    fn spawn_raw(program: &str, on_reply: OnReply) -> Self {
        let worker = start_worker(program).ok();
        let waiting = Rc::new(RefCell::new(Some(Vec::new())));
        let (port, queue, tell) = (worker.clone(), waiting.clone(), on_reply.clone());
        let listener = Closure::<dyn Fn(Event)>::new(move |event: Event| {
            let Some(data) = event.dyn_ref::<MessageEvent>().map(MessageEvent::data) else {
                event.prevent_default();
                let cause = super::property(&event, "message").as_string();
                return tell(Err(cause.map_or(say::PART_NOT_LOADED, say::worker_failed)));
            };
            match data.as_string() {
                None => tell(Ok(js_sys::Array::from(&data).get(0))),
                Some(build) if build == BUILD => {
                    for message in queue.take().into_iter().flatten() {
                        post(port.as_ref(), &message, &tell);
                    }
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
            None => fail_later(&on_reply, say::PART_NOT_LOADED),
        }
        Worker { worker, waiting, on_reply, _listener: listener }
    }

    pub fn send(&self, message: &impl Serialize) {
        let message = serde_wasm_bindgen::to_value(message).expect("messages are plain data");
        match (&mut *self.waiting.borrow_mut(), &self.worker) {
            (Some(queue), _) => queue.push(message),
            (None, worker) => post(worker.as_ref(), &message, &self.on_reply),
        }
    }
}

/// A worker that never started has been reported already.
fn post(worker: Option<&web_sys::Worker>, message: &JsValue, on_reply: &OnReply) {
    if let Some(Err(fault)) = worker.map(|worker| worker.post_message(message)) {
        let cause = super::property(&fault, "message").as_string();
        fail_later(on_reply, cause.map_or(say::PART_NOT_LOADED, say::worker_failed));
    }
}

/// Not at once, since the caller may still hold the worker.
fn fail_later(on_reply: &OnReply, fault: Text) {
    let on_reply = on_reply.clone();
    leptos::task::spawn_local(async move { on_reply(Err(fault)) });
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
