//! The code that a first run does not need, and that is fetched when a request does.

use freightfront::lesson::{Address, Recording};
use freightfront::problems::Code;
use freightfront::run::StartRun;
use freightfront::{Algorithm, Kind, Run, wire};
use wasm_split_helpers::SplitLoaderError;

// Splitting makes the functions below asynchronous. This lets them be awaited either way.
#[cfg(split)]
pub use std::convert::identity as fetched;
#[cfg(not(split))]
pub use std::future::ready as fetched;

/// A problem's model and its `auto`.
type Solver = (Code, StartRun);

const fn solver(problem: Kind) -> Solver {
    (problem.code().without_views(), Run::auto_for(problem))
}

macro_rules! parts {
    ($($problem:ident $part:ident $function:ident;)*) => {
        $(
            #[cfg_attr(split, wasm_split_helpers::wasm_split($part, fallible))]
            fn $function() -> Result<Solver, SplitLoaderError> {
                Ok(const { solver(Kind::$problem) })
            }
        )*

        async fn solver_of(problem: Kind) -> Result<Solver, SplitLoaderError> {
            match problem {
                $(Kind::$problem => fetched($function()).await,)*
                Kind::Relief => Ok(const { solver(Kind::Relief) }),
                _ => fetched(textbook_solver()).await,
            }
        }

        fn install_all() {
            $(Kind::$problem.install(const { solver(Kind::$problem).0 });)*
            Kind::Relief.install(const { solver(Kind::Relief).0 });
            Kind::TEXTBOOK.install(const { solver(Kind::TEXTBOOK).0 });
        }
    };
}

parts! {
    Dispatch dispatch dispatch_solver;
    Metro metro metro_solver;
    Production production production_solver;
    Routing routing routing_solver;
    Formulas formulas formulas_solver;
}

#[cfg_attr(split, wasm_split_helpers::wasm_split(formulas, fallible))]
fn textbook_solver() -> Result<Solver, SplitLoaderError> {
    Ok(const { solver(Kind::TEXTBOOK) })
}

/// Installs the problem's code too.
pub async fn start_run_of(problem: Kind, algorithm: Algorithm) -> Result<StartRun, SplitLoaderError> {
    let (code, auto) = solver_of(problem).await?;
    problem.install(code);
    if algorithm == Algorithm::Auto { Ok(auto) } else { fetched(any_algorithm()).await }
}

#[cfg_attr(split, wasm_split_helpers::wasm_split(rest, fallible))]
fn any_algorithm() -> Result<StartRun, SplitLoaderError> {
    Ok(Run::some)
}

#[cfg_attr(split, wasm_split_helpers::wasm_split(rest, fallible))]
pub fn record_lesson(address: String) -> Result<(), SplitLoaderError> {
    install_all();
    wire::post(&Recording::of(&Address::read(&address).0));
    Ok(())
}

#[cfg_attr(split, wasm_split_helpers::wasm_split(rest, fallible))]
pub fn study(job: String) -> Result<(), SplitLoaderError> {
    install_all();
    crate::study::run(&job);
    Ok(())
}
