//! A run of any algorithm on any problem, as a value with `step()`.

mod encoding;
mod genetic;
mod history;
mod outcome;
mod reporting;
mod rivals;
mod search;
mod settings;

pub use history::{History, Snapshot};
pub use outcome::{Current, Nearest, ObjectiveValues, Outcome, RankedPlan, Recorded};
pub use reporting::merged_front;
pub use settings::{SEARCHES, SECONDS, Settings, TUNABLE};

use crate::engine::genes::{Genes, Layout};
use crate::engine::sorting::non_dominated;
use crate::engine::trace::Trace;
use crate::engine::{Algorithm, Point, Population, Score, Setup};
use crate::problems::{Instance, Kind, Listed, Model, Plan, each_kind, each_model};
use crate::scenario::{Diagnostics, limits};
use crate::text::run as say;
use encoding::Encoding;
use genetic::Genetic;
use rivals::Rival;
use search::{Search, side_by_side};
use std::ops::Range;

/// The most plans that `auto` reports.
pub const REPORTED: usize = 200;

/// A search under way. The same instance, settings and number of steps give the same outcome on any platform.
pub struct Run {
    instance: Instance,
    setup: Setup,
    searches: Vec<Search>,
}

/// An algorithm with its problem's types hidden. It is called once a generation, so the indirection is free.
pub(crate) trait Solver: Send {
    fn step(&mut self);

    fn evaluations(&self) -> u64;

    /// The front to report, each point with a handle for `plan`. A `rough` one is only for drawing, and is quick.
    fn front(&self, rough: bool) -> Vec<(usize, Point)>;

    /// The handle of the plan that comes nearest to keeping the rules.
    fn nearest(&self) -> usize;

    fn plan(&mut self, handle: usize) -> Plan;

    /// How many plans the archive holds, and has ever admitted.
    fn archived(&self) -> (usize, u64);

    fn traceable(&mut self) -> Option<&mut dyn Traceable>;
}

/// NSGA-II on gene strings, laid open.
pub trait Traceable {
    fn layout(&self) -> &Layout;

    fn population(&self) -> &Population<Genes>;

    /// Repairs and scores genes outside the search.
    fn score(&mut self, genes: &mut Genes) -> Score;

    fn decode(&mut self, genes: &Genes) -> Plan;

    /// For `Run::step_traced`, which also counts the generation.
    fn trace(&mut self) -> Trace<Genes>;
}

pub type StartRun = fn(&Instance, &Settings, Range<u32>) -> Result<Run, Diagnostics>;

type StartSolver = fn(&Instance, &Setup) -> Result<Box<dyn Solver>, Diagnostics>;

impl Run {
    /// Checks the settings, and makes the first population.
    pub fn new(instance: &Instance, settings: &Settings) -> Result<Run, Diagnostics> {
        Run::some(instance, settings, 0..u32::MAX)
    }

    fn start(
        instance: &Instance,
        settings: &Settings,
        share: Range<u32>,
        start: StartSolver,
    ) -> Result<Run, Diagnostics> {
        let setup = settings.resolve(instance)?;
        let setups = (share.start..share.end.min(setup.searches)).map(|index| setup.of_search(index));
        let searches = side_by_side(setups.collect(), |own| {
            start(instance, &own).map(|solver| Search::new(own, solver))
        });
        Ok(Run {
            instance: instance.clone(),
            setup,
            searches: searches.into_iter().collect::<Result<_, _>>()?,
        })
    }

    /// One generation. Several searches make theirs side by side, on threads. Stepping a finished run carries it
    /// further.
    pub fn step(&mut self) {
        match &mut self.searches[..] {
            [only] => only.step(),
            all if all.iter().all(Search::is_finished) => {
                drop(side_by_side(all.iter_mut().collect(), Search::step))
            }
            _ => self.advance(1),
        }
    }

    /// The generations done.
    pub fn generation(&self) -> u32 {
        self.searches.iter().map(|search| search.generation).max().unwrap_or(0)
    }

    /// The plans and moves scored so far.
    pub fn evaluations(&self) -> u64 {
        self.searches.iter().map(|search| search.solver.evaluations()).sum()
    }

    /// Whether the run has used its generations or evaluations, or has stopped by itself.
    pub fn is_finished(&self) -> bool {
        self.searches.iter().all(Search::is_finished)
    }

    /// Whether `auto`, given no budget, has kept finding the same small front.
    pub fn is_exhausted(&self) -> bool {
        self.searches.iter().all(Search::is_exhausted)
    }

    /// The front so far, ranked. Every plan in it has been through [`Instance::evaluate`].
    pub fn outcome(&mut self) -> Outcome {
        let outcomes = self.outcomes();
        Outcome::merged(&self.instance, &self.setup, outcomes)
    }
}

#[doc(hidden)]
impl Run {
    /// `new`, with only these of the run's searches. There must be one.
    pub fn some(instance: &Instance, settings: &Settings, share: Range<u32>) -> Result<Run, Diagnostics> {
        if settings.algorithm == Algorithm::Auto {
            return Run::auto_for(instance.problem())(instance, settings, share);
        }
        Run::start(instance, settings, share, |instance, setup| {
            on_genes(each_model!(instance, model => Box::new(model.encoding(setup))), setup)
        })
    }

    /// `some` for settings that name `auto`. In a `const` block it links the search of that problem alone, so a worker can
    /// fetch the others later.
    pub const fn auto_for(problem: Kind) -> StartRun {
        each_kind!(problem, M => |instance, settings, share| Run::start(instance, settings, share, auto::<M>))
    }

    /// So many steps, short of those past the end. The searches wait for each other only after the last.
    pub fn advance(&mut self, generations: u32) {
        side_by_side(self.searches.iter_mut().collect(), |search| {
            let until = search.generation.saturating_add(generations);
            while search.generation < until && !search.is_finished() {
                search.step();
            }
        });
    }

    /// That of each search, for `Outcome::merged`.
    pub fn outcomes(&mut self) -> Vec<Outcome> {
        let instance = &self.instance;
        side_by_side(self.searches.iter_mut().collect(), |Search { setup, solver, generation, .. }| {
            let mut handles: Vec<usize> = solver.front(false).into_iter().map(|(handle, _)| handle).collect();
            if handles.is_empty() {
                handles.push(solver.nearest());
            }
            let plans = handles.into_iter().map(|handle| solver.plan(handle)).collect();
            Outcome::new(instance, setup, *generation, solver.evaluations(), plans)
        })
    }

    pub fn setup(&self) -> &Setup {
        &self.setup
    }

    /// As `is_finished`, for a caller with a clock: the library has none.
    pub fn is_over(&self, seconds: f64) -> bool {
        self.is_finished() || self.setup.seconds.is_some_and(|budget| seconds >= budget)
    }

    /// From 0 to 1, by whichever budget is furthest spent.
    pub fn progress(&self, seconds: f64) -> f64 {
        let slowest = self.searches.iter().map(Search::progress).fold(1.0, f64::min);
        slowest.max(self.setup.seconds.map_or(0.0, |budget| seconds / budget)).min(1.0)
    }

    /// The points of the front so far, minimised, each with a handle that `plan` takes until the next step.
    pub fn front(&self) -> Vec<(usize, Point)> {
        self.merged(false)
    }

    /// Some points of the front so far, minimised: quick enough to take every generation.
    pub fn rough_front(&self) -> Vec<Point> {
        self.merged(true).into_iter().map(|(_, point)| point).collect()
    }

    fn merged(&self, rough: bool) -> Vec<(usize, Point)> {
        let count = self.searches.len();
        let fronts = self.searches.iter().enumerate().flat_map(|(index, search)| {
            search.solver.front(rough).into_iter().map(move |(handle, point)| (handle * count + index, point))
        });
        if count == 1 {
            return fronts.collect();
        }
        let (handles, points): (Vec<usize>, Vec<Point>) = fronts.unzip();
        let kept =
            if rough { non_dominated(&points) } else { merged_front(&self.instance, &self.setup, &points) };
        kept.into_iter().map(|index| (handles[index], points[index])).collect()
    }

    pub fn plan(&mut self, handle: usize) -> Plan {
        let count = self.searches.len();
        self.searches[handle % count].solver.plan(handle / count)
    }

    /// Of the first search. `None` for algorithms that are not NSGA-II on gene strings.
    pub fn traceable(&mut self) -> Option<&mut dyn Traceable> {
        self.searches[0].solver.traceable()
    }

    /// The generation that `step` would make in the first search, with a record of it.
    pub fn step_traced(&mut self) -> Option<Trace<Genes>> {
        let trace = self.traceable()?.trace();
        self.searches[0].count_generation();
        Some(trace)
    }
}

fn auto<M: Listed>(instance: &Instance, setup: &Setup) -> Result<Box<dyn Solver>, Diagnostics> {
    let (model, _in_force) = (M::within(&instance.model), instance.labels.enter());
    let own = instance.current_plan().zip(reporting::own_point(instance, setup));
    let own = own.and_then(|(own, point)| Some((own.plan.typed().ok()?, point)));
    Ok(Box::new(Genetic::auto(model.search(setup), setup, model.auto_defaults().archive, own)))
}

fn on_genes(encoding: Box<dyn Encoding>, setup: &Setup) -> Result<Box<dyn Solver>, Diagnostics> {
    let genes = encoding.layout().genes().max(1);
    if setup.population as usize > limits::GENES / genes {
        return Err(say::too_many_genes(setup.population, genes, limits::GENES / genes).into());
    }
    Ok(match rivals::Method::of(setup) {
        Some(method) => Box::new(Genetic::rival(Rival::new(encoding, method, setup), setup)),
        None => Box::new(Genetic::paper(encoding, setup)),
    })
}
