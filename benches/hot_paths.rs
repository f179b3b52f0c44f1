//! The engine's inner loops, and some generations of each algorithm on each example.

use criterion::{BatchSize, BenchmarkId, Criterion, criterion_group, criterion_main};
use freightfront::engine::crowding::Crowder;
use freightfront::engine::genes::{Alleles, Layout};
use freightfront::engine::sorting::Sorter;
use freightfront::engine::{Archive, Crowding, Point, Rng, Score};
use freightfront::problems::examples::Example;
use freightfront::{Algorithm, Instance, Run, Scenario, Settings, Text};
use std::hint::black_box;

/// Points up to `depth` behind a flat front, as a population is late in a run.
fn cloud(count: usize, objectives: usize, depth: f64) -> Vec<Point> {
    let mut rng = Rng::new(1);
    let point = |_| {
        let (a, b, behind) = (rng.unit(), rng.unit(), depth * rng.unit());
        if objectives == 2 { [a, 1.0 - a + behind, 0.0] } else { [a, b, 2.0 - a - b + behind] }
    };
    (0..count).map(point).collect()
}

fn survival(criterion: &mut Criterion) {
    for (objectives, count) in [(2, 200), (2, 2_000), (3, 200), (3, 2_000)] {
        let id = |name| BenchmarkId::new(name, format!("{count} points, {objectives} objectives"));
        let (pool, front) = (cloud(count, objectives, 0.1), cloud(count, objectives, 0.0));
        let (mut sorter, mut crowder) = (Sorter::default(), Crowder::default());
        criterion.bench_with_input(id("sort"), &pool, |bencher, pool| {
            bencher.iter(|| sorter.sort(pool.iter().copied().map(Score::feasible).zip(0..), objectives));
        });
        criterion.bench_with_input(id("crowding"), &front, |bencher, front| {
            bencher.iter(|| crowder.measure(front.iter().copied(), objectives, Crowding::Sum)[0]);
        });
        criterion.bench_with_input(id("archive"), &pool, |bencher, pool| {
            bencher.iter(|| {
                let mut archive = Archive::new(objectives, 1_000);
                pool.iter().filter(|&&point| archive.offer(&(), point)).count()
            });
        });
    }
}

fn variation(criterion: &mut Criterion) {
    let strings = [
        ("30 reals", Alleles::Real(vec![[0.0, 1.0]; 30])),
        ("100 bits", Alleles::Bit(100)),
        ("an order of 100", Alleles::Order(100)),
    ];
    for (name, alleles) in strings {
        let (mut layout, mut rng) = (Layout::new([(Text::EMPTY, alleles)]), Rng::new(1));
        let parents = [layout.random(&mut rng), layout.random(&mut rng)];
        let [mut first, mut second] = parents.clone();
        criterion.bench_function(&format!("mate/{name}"), |bencher| {
            bencher.iter(|| {
                first.clone_from(&parents[0]);
                second.clone_from(&parents[1]);
                layout.cross(&mut first, &mut second, &mut rng);
                layout.mutate(black_box(&mut first), &mut rng);
                layout.mutate(black_box(&mut second), &mut rng);
            });
        });
    }
}

fn runs(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("run");
    group.sample_size(10);
    let mut time = |name: &str, settings: Settings, generations: u32| {
        let instance = Instance::build(&Scenario::built_in(name).unwrap()).unwrap();
        let start = || Run::new(&instance, &settings).unwrap();
        let (algorithm, population) = (settings.algorithm.name(), start().setup().population);
        group.bench_function(format!("{name}/{algorithm}/{population} × {generations}"), |bencher| {
            bencher.iter_batched_ref(
                start,
                |run| (0..generations).for_each(|_| run.step()),
                BatchSize::LargeInput,
            );
        });
    };
    for population in [100, 1_000] {
        time("zdt1", Settings { population: Some(population), ..Settings::of(Algorithm::Nsga2, 1) }, 250);
    }
    for example in Example::all() {
        Algorithm::all_for(example.problem)
            .for_each(|algorithm| time(example.name, Settings::of(algorithm, 1), 10));
    }
    group.finish();
}

criterion_group!(benches, survival, variation, runs);
criterion_main!(benches);
