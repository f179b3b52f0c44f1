//! Which lesson is open, where in it the class is, and what the engine recorded for it.

use crate::browser::matches_media;
use crate::browser::worker::Worker;
use crate::route;
use freightfront::Instance;
use freightfront::lesson::{
    Address, ContrastRuns, Generation, Lesson, Matching, Move, Recording, Replay, Setting, Topsis, Walk,
};
use freightfront::wire::Request;
use freightfront::{Diagnostic, Diagnostics, Text};
use leptos::prelude::*;
use std::sync::Arc;

#[derive(Clone)]
pub enum Content {
    Walk(Arc<dyn Walk>),
    Replay(Arc<Replay>),
    Contrast(Arc<ContrastRuns>),
}

#[derive(Clone, Copy)]
pub struct LessonState {
    /// What has been asked for.
    pub address: RwSignal<Address>,
    /// What `content` is shown at. It trails `address` while the engine works.
    pub shown: RwSignal<Address>,
    pub content: RwSignal<Option<Content>>,
    /// Of a replay or a contrast; `None` at the end.
    pub snapshot: RwSignal<Option<usize>>,
    pub is_waiting: RwSignal<bool>,
    /// The parts of the link that were left out.
    pub misread: RwSignal<Vec<Text>>,
    pub failure: RwSignal<Vec<Diagnostic>>,
    pub retry: Trigger,
}

pub fn fragment(address: &Address) -> String {
    format!("learn/{address}")
}

impl LessonState {
    pub fn new(within: Memo<String>) -> Self {
        let (first, _) = Address::read(&within.read_untracked());
        let state = LessonState {
            address: RwSignal::new(first.clone()),
            shown: RwSignal::new(first),
            content: RwSignal::new(None),
            snapshot: RwSignal::new(None),
            is_waiting: RwSignal::new(true),
            misread: RwSignal::new(Vec::new()),
            failure: RwSignal::new(Vec::new()),
            retry: Trigger::new(),
        };
        Effect::new(move || {
            let (address, faults) = Address::read(&within.read());
            state.misread.set(faults);
            if address != state.address.get_untracked() {
                state.set(address);
            }
        });
        let (start, worker) =
            (Memo::new(move |_| state.address.read().start()), StoredValue::new_local(None));
        Effect::new(move || {
            state.retry.track();
            let start = start.get();
            untrack(|| state.prepare(&start, worker));
        });
        state
    }

    /// The worker is kept only while it is idle and sound, so a reply always answers the latest request.
    fn prepare(self, start: &Address, worker: StoredValue<Option<Worker>, LocalStorage>) {
        if self.is_waiting.get() || !self.failure.read().is_empty() {
            worker.set_value(None);
        }
        self.failure.set(Vec::new());
        if !start.lesson.searches() {
            return self.on_recording(Ok(None));
        }
        if start.lesson != self.shown.read().lesson {
            self.content.set(None);
        }
        self.is_waiting.set(true);
        let on_reply = move |reply: Result<Result<Recording, Diagnostics>, Text>| {
            self.on_recording(reply.unwrap_or_else(|fault| Err(fault.into())).map(Some));
        };
        worker
            .write_value()
            .get_or_insert_with(|| Worker::spawn("worker", on_reply))
            .send(&Request::Lesson(start.to_string()));
    }

    fn on_recording(self, recording: Result<Option<Recording>, Diagnostics>) {
        let Some(address) = self.address.try_get_untracked() else { return };
        let content = recording.and_then(|recording| content(&address, recording));
        self.failure.set(content.as_ref().err().map_or_else(Vec::new, |faults| faults.0.clone()));
        self.content.set(content.ok());
        self.show(address);
        self.is_waiting.set(false);
    }

    fn show(self, address: Address) {
        // A run plays from its start, unless the link names a moment or the viewer wants no motion.
        let still = address.index == 0 && !LessonState::plays(&address);
        self.snapshot.set((!still).then_some(address.index));
        self.shown.set(address);
    }

    pub fn plays(address: &Address) -> bool {
        address.index == 0 && !matches_media("(prefers-reduced-motion: reduce)")
    }

    fn set(self, address: Address) {
        if address.start() == self.shown.read_untracked().start() {
            self.show(address.clone());
        }
        self.address.set(address);
    }

    /// Another lesson, which the browser's Back button returns from.
    pub fn open(self, address: Address) {
        route::go(&fragment(&address));
        self.set(address);
    }

    /// Another step or setting, which takes no place in the browser's history.
    pub fn go(self, address: Address) {
        route::replace(&fragment(&address));
        self.set(address);
    }

    /// Changes a setting, unless the change is refused.
    pub fn edit(self, change: &dyn Fn(&mut Address) -> Result<(), Text>) -> Result<(), Text> {
        let mut address = self.address.get_untracked();
        change(&mut address)?;
        address.index = 0;
        self.go(address);
        Ok(())
    }

    /// The address of what is on screen, down to the moment of a replay.
    pub fn place(self) -> Address {
        let mut address = self.address.get_untracked();
        if matches!(address.lesson, Lesson::Replay | Lesson::Contrast(_)) {
            address.index = self.snapshot.get_untracked().unwrap_or(0);
        }
        address
    }

    pub fn advance(self, way: Move) {
        let address = self.address.get_untracked();
        match self.content.get_untracked().filter(|_| !self.is_waiting.get_untracked()) {
            Some(Content::Walk(walk)) => {
                address.moved(&walk.phases(), way).into_iter().for_each(|next| self.go(next))
            }
            Some(Content::Contrast(contrasted)) => {
                contrasted.moved(&address, way).into_iter().for_each(|next| self.go(next))
            }
            Some(Content::Replay(replay)) => {
                self.snapshot.update(|snapshot| *snapshot = replay.moved(*snapshot, way))
            }
            None => {}
        }
    }
}

fn content(address: &Address, recording: Option<Recording>) -> Result<Content, Diagnostics> {
    Ok(match (address.lesson, recording) {
        (_, Some(Recording::Generation(record))) => {
            Content::Walk(Arc::new(Generation::new(address, *record)?))
        }
        (Lesson::Contrast(contrast), Some(Recording::Runs(runs))) => {
            Content::Contrast(Arc::new(ContrastRuns::new(contrast, address, runs)))
        }
        (_, Some(Recording::Runs(runs))) => {
            Content::Replay(Arc::new(Replay::new(&Instance::build(&address.scenario())?, runs.concat())))
        }
        (Lesson::Matching, None) => Content::Walk(Arc::new(Matching::new(address.get(Setting::Capacity))?)),
        (Lesson::Points, None) => Content::Walk(Arc::new(Generation::of_points(address))),
        (_, None) => Content::Walk(Arc::new(Topsis::new(address))),
    })
}
