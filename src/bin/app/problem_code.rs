//! Fetches a problem's code when the problem is first needed. That of the first problem comes with the page.

use crate::text::shell as say;
use crate::widgets::{fetched, toast};
use freightfront::Kind;
use freightfront::problems::Code;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_split_helpers::SplitLoaderError;

macro_rules! parts {
    ($($problem:ident $part:ident $function:ident;)*) => {
        $(
            #[cfg_attr(split, wasm_split_helpers::wasm_split($part, fallible))]
            fn $function() -> Result<Code, SplitLoaderError> {
                Ok(const { Kind::$problem.code() })
            }
        )*

        async fn fetch(problem: Kind) -> Result<(), SplitLoaderError> {
            match problem {
                $(Kind::$problem => problem.install(fetched($function()).await?),)*
                _ => {}
            }
            Ok(())
        }
    };
}

parts! {
    Dispatch dispatch dispatch_code;
    Metro metro metro_code;
    Production production production_code;
    Routing routing routing_code;
    Formulas formulas formulas_code;
}

pub fn install_first() {
    Kind::Relief.install(const { Kind::Relief.code() });
    Kind::TEXTBOOK.install(const { Kind::TEXTBOOK.code() });
}

/// Calls `then` once the problem's code is here: at once if it is, and never if it cannot be fetched.
pub fn when_fetched(problem: Kind, then: impl FnOnce() + 'static) {
    if problem.installed_code().is_some() {
        return then();
    }
    spawn_local(async move {
        match fetch(problem).await {
            Ok(()) => untrack(then),
            Err(_) => toast::warn(say::PART_NOT_LOADED),
        }
    });
}

/// The fetching of the code for the problem on screen.
#[derive(Clone, Copy, Default)]
pub struct Fetcher {
    failed: RwSignal<Option<Kind>>,
    /// Several views wait for one problem. With a fetch each, a failure would be tried again unasked.
    underway: StoredValue<Vec<Kind>>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Fetch {
    Underway,
    Failed,
}

impl Fetcher {
    /// `None` if the code is here. Whatever reads this is told when that changes.
    pub fn awaited(self, problem: Kind) -> Option<Fetch> {
        if problem.installed_code().is_some() {
            return None;
        }
        if self.failed.get() == Some(problem) {
            return Some(Fetch::Failed);
        }
        if !self.underway.read_value().contains(&problem) {
            self.underway.write_value().push(problem);
            spawn_local(async move {
                let has_failed = fetch(problem).await.is_err();
                self.underway.write_value().retain(|&other| other != problem);
                self.failed.set(has_failed.then_some(problem));
            });
        }
        Some(Fetch::Underway)
    }

    pub fn try_again(self) {
        self.failed.set(None);
    }
}
