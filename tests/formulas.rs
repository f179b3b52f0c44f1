//! Problems typed as formulas: the language, its refusals, and the search.

use crate::support::{self, assert_says};
use freightfront::engine::indicators::igd;
use freightfront::engine::{Point, Rng, dominates};
use freightfront::files::read::{self, File, Options};
use freightfront::files::write;
use freightfront::problems::formulas::{STARTERS, faults};
use freightfront::problems::textbook::Textbook;
use freightfront::share::Shared;
use freightfront::{Algorithm, Evaluation, Instance, Kind, Plan, Scenario, Settings, Table};

/// With `x` and `y`, the list `v` of three, and the data `w`: 10, 20 and 30.
fn problem(objective: &str, constraint: &str) -> Scenario {
    let variables = ("variables", "id,low,high,count\nx,-9,9,\ny,-9,9,\nv,-9,9,3");
    let objectives = ("objectives", "id,formula\nf,0\ng,0");
    let mut scenario =
        support::scenario(Kind::Formulas, &[variables, objectives, ("data", "w,n\n10,3\n20,\n30,")]);
    scenario.table_mut("objectives").unwrap().set(0, "formula", objective);
    let mut constraints = Table::new("constraints", ["formula"]);
    constraints.push([constraint]);
    scenario.put(constraints);
    scenario
}

fn at(scenario: &Scenario, x: &[f64]) -> Evaluation {
    let plan = Plan::from_json(serde_json::json!({ "x": x }).to_string()).unwrap();
    Instance::build(scenario).unwrap().evaluate(&plan)
}

const POINT: [f64; 5] = [3.0, -2.0, 1.0, 2.0, 4.0];

fn value(formula: &str) -> f64 {
    at(&problem(formula, "x <= 9"), &POINT).objectives[0]
}

#[test]
fn formulas_come_to_the_values_worked_out_here() {
    #[rustfmt::skip]
    let cases = [
        ("-2^2", -4.0), ("2^3^2", 512.0), ("2^-1", 0.5), ("-x^2", -9.0), ("8/4/2", 1.0), ("8-4-2", 2.0), ("1+2*x", 7.0),
        ("=x**2", 9.0), ("2×x−1", 5.0), ("x²+y³", 1.0), ("2⁻¹", 0.5), ("（x＋１）÷２", 2.0), ("SQRT(v[3])*Abs(y)", 4.0),
        ("1.5e2+.5", 150.5), ("ln(e)+log10(100)+cos(PI())", 2.0), ("round(2.5)+round(-2.5)+floor(-0.5)+ceil(0.1)", 0.0),
        ("min(x,y,0)+max(x,y)", 1.0), ("if(x<y,1,2)", 2.0), ("if(x≥3,1,sqrt(y))", 1.0), ("sum(i,1,n,w[i]*v[i])", 170.0),
        ("prod(k,1,3,v[k])", 8.0), ("sum(i,2,1,x)+prod(i,2,1,x)", 1.0), ("sum(i,1,3,sum(j,i,3,1))", 6.0),
        ("sum(i,1,3,if(i>1,v[i-1],0))", 3.0), ("w[x]+v[v[2]]", 32.0), ("sum(x,1,2,x)+x", 6.0),
    ];
    for (formula, expected) in cases {
        assert_eq!(value(formula), expected, "{formula}");
    }
}

/// A random formula, its value by Rust's own arithmetic, and how tightly it binds. It has only the brackets
/// that the stated precedence needs.
fn random_formula(rng: &mut Rng, depth: u32, counter: Option<f64>) -> (String, f64, u8) {
    let part = |rng: &mut Rng, binding: u8| {
        let (text, value, own) = random_formula(rng, depth - 1, counter);
        (if own < binding { format!("({text})") } else { text }, value)
    };
    match rng.below(if depth == 0 { 4 } else { 13 }) {
        0 => {
            let number = rng.below(40) as f64 / 8.0;
            (number.to_string(), number, 4)
        }
        1 => counter.map_or(("x".into(), POINT[0], 4), |counter| ("i".into(), counter, 4)),
        2 => ("y".into(), POINT[1], 4),
        3 => {
            let index = counter.map_or(2, |counter| counter as usize);
            (format!("v[{}]", if counter.is_some() { "i" } else { "2" }), POINT[1 + index], 4)
        }
        choice @ 4..=7 => {
            let binding = u8::from(choice > 5);
            let [(left, a), (right, b)] = [part(rng, binding), part(rng, binding + 1)];
            let (sign, value) = [("+", a + b), ("-", a - b), ("*", a * b), ("/", a / b)][choice - 4];
            (format!("{left} {sign} {right}"), value, binding)
        }
        8 => {
            let (text, value) = part(rng, 2);
            (format!("-{text}"), -value, 2)
        }
        9 => {
            let [(base, a), (power, b)] = [part(rng, 4), part(rng, 2)];
            (format!("{base}^{power}"), if a.is_nan() || b.is_nan() { f64::NAN } else { libm::pow(a, b) }, 3)
        }
        10 => {
            let (text, a) = part(rng, 0);
            let (name, value) = *rng.pick(&[
                ("sin", libm::sin(a)),
                ("abs", a.abs()),
                ("sqrt", a.sqrt()),
                ("floor", a.floor()),
            ]);
            (format!("{name}({text})"), value, 4)
        }
        11 => {
            let [(left, a), (right, b), (then, c), (otherwise, d)] = [(); 4].map(|()| part(rng, 0));
            let value = a.partial_cmp(&b).map_or(f64::NAN, |order| if order.is_le() { c } else { d });
            (format!("if({left} <= {right}, {then}, {otherwise})"), value, 4)
        }
        _ => {
            let seed = rng.bits();
            let terms =
                [1.0, 2.0, 3.0].map(|counter| random_formula(&mut Rng::new(seed), depth - 1, Some(counter)));
            (format!("sum(i, 1, 3, {})", terms[0].0), terms.iter().fold(0.0, |sum, term| sum + term.1), 4)
        }
    }
}

#[test]
fn random_formulas_agree_with_an_independent_evaluation() {
    let (mut rng, mut finite) = (Rng::new(18), 0);
    for _ in 0..1_000 {
        let (formula, expected, _) = random_formula(&mut rng, 4, None);
        let verdict = at(&problem(&formula, "x <= 9"), &POINT);
        assert_eq!(verdict.broken.is_empty(), expected.abs() < 1e100, "{formula}");
        if verdict.broken.is_empty() {
            assert!((verdict.objectives[0] - expected).abs() <= 1e-9 * expected.abs(), "{formula}");
            finite += 1;
        }
    }
    assert!(finite > 700);
}

#[test]
fn a_mistake_is_refused_with_its_place_and_a_remedy() {
    let cases = [
        ("1 + 2x", "1 + ▸2x◂", "write *"),
        ("x(y + 1)", "▸x◂(y", "write *"),
        ("log(x)", "▸log◂(x)", "ln for the natural"),
        ("x + zeta", "▸zeta◂", "x, y, v, w, n"),
        ("v2", "▸v2◂", "v[2]"),
        ("sum(i, 1, 4, v[i])", "▸v[i]◂", "comes to 4"),
        ("if(1 > 2, nothing, 0)", "▸nothing◂", "Nothing is called"),
        ("w", "▸w◂", "w[1] to w[3]"),
        ("x[1]", "x▸[◂1", "Only a list"),
        ("(x + 1", "1▸◂", "Put “)”"),
        ("1,5*x", "1▸,◂5", "0.5"),
        ("sum(i, 1, x, i)", "▸sum(i, 1, x,◂", "depend on no variable"),
        ("f = x", "▸f◂", "Nothing is called"),
        ("x % 2", "▸%◂", "character"),
    ];
    for (formula, place, remedy) in cases {
        assert_says(
            &support::refusal(&problem(formula, "x <= 9")),
            &["objectives, row 2, column formula", place, remedy],
        );
    }
    for (constraint, remedy) in
        [("x + y", "needs <="), ("x < y", "only <="), ("0 <= x <= 1", "row of its own")]
    {
        assert_says(
            &support::refusal(&problem("x", constraint)),
            &["constraints, row 2, column formula", remedy],
        );
    }
    assert_eq!(faults(&problem("（x + 重量）", "x <= 9"))[0].span, Some(5..7));
}

#[test]
fn input_past_the_limits_is_refused() {
    let nested = |levels| format!("{}x{}", "(".repeat(levels), ")".repeat(levels));
    assert_eq!((value(&nested(64)), value(&format!("{}x ", "x+".repeat(999)))), (3.0, 3_000.0));
    for (formula, limit) in [
        (nested(65), "64 levels"),
        (format!("{}x", "-".repeat(1_500)), "64 levels"),
        ("x+".repeat(1_000_000), "2,000 characters"),
        ("sum(i, 1, 1e14, x)".into(), "1,000,000 operations"),
        ("sum(i, 1, 9999, sum(j, 1, 9999, sum(k, 1, 0, 1)))".into(), "1,000,000 operations"),
    ] {
        assert_says(&support::refusal(&problem(&formula, "x <= 9")), &[limit]);
    }
    let mut wide = problem("x", "x <= 9");
    wide.table_mut("variables").unwrap().set(2, "count", "999");
    assert_says(&support::refusal(&wide), &["variables, row 4, column count", "1,000 variables"]);
}

#[test]
fn constraints_allow_rounding_and_the_tolerance_and_no_more() {
    let holds = |constraint| at(&problem("x", constraint), &POINT).broken.is_empty();
    assert!(["0.1 + 0.2 <= 0.3", "x ≥ 3", "x = 3.00009", "f + 1 = 4"].into_iter().all(holds));
    assert!(!["x <= 2.999999", "x = 3.00011", "sqrt(y) <= 9"].into_iter().any(holds));
}

#[test]
fn points_with_no_value_are_infeasible_and_the_user_is_told_if_they_are_common() {
    let scenario = problem("sqrt(x)", "y <= 9");
    let instance = Instance::build(&scenario).unwrap();
    assert_says(&instance.remarks()[0].to_string(), &["objectives, row 2", "not a finite number"]);
    let outcome = support::search(&scenario, Algorithm::Auto, 30);
    assert!(outcome.plans[0].objectives["f"] < 0.3);
    assert_eq!(Instance::build(&problem("1/x", "y <= 9")).unwrap().remarks(), []);
}

#[test]
fn each_textbook_problem_as_formulas_agrees_with_the_built_in_one() {
    let mut rng = Rng::new(3);
    for &textbook in Textbook::ALL {
        for _ in 0..20 {
            let x: Vec<f64> = textbook.bounds().iter().map(|&[low, high]| rng.between(low, high)).collect();
            let (verdict, score) = (at(&textbook.as_formulas(), &x), textbook.score(&x));
            assert_eq!(verdict.broken.is_empty(), score.is_feasible(), "{textbook:?}");
            assert_eq!(verdict.objectives.len(), textbook.declaration().objectives.len());
            assert!(
                verdict.objectives.iter().zip(score.point).all(|(a, b)| (a - b).abs() < 1e-10),
                "{textbook:?}"
            );
        }
    }
}

fn front(scenario: &Scenario, algorithm: Algorithm, seed: u64) -> Vec<Point> {
    let mut points =
        support::solve(scenario, &Settings::of(algorithm, seed)).points_on(&scenario.objectives());
    points.sort_by(|a, b| a[0].total_cmp(&b[0]));
    points
}

#[test]
fn zdt1_as_formulas_reaches_an_igd_of_0_007() {
    let truth: Vec<Point> =
        (0..=200).map(|step| f64::from(step) / 200.0).map(|f1| [f1, 1.0 - f1.sqrt(), 0.0]).collect();
    for algorithm in [Algorithm::Nsga2, Algorithm::Auto] {
        assert!(igd(&front(&Textbook::Zdt1.as_formulas(), algorithm, 1), &truth) <= 0.007);
    }
}

fn best_of(mut points: Vec<Point>) -> Vec<Point> {
    let all = points.clone();
    points.retain(|point| !all.iter().any(|other| dominates(other, point)));
    points.sort_by(|a, b| a[0].total_cmp(&b[0]));
    points.dedup();
    points
}

#[test]
fn twelve_item_knapsacks_give_the_fronts_that_enumeration_gives() {
    for (scenario, seed) in
        (1..=8).map(|seed| (Kind::Formulas.generate(12, seed), seed)).chain([((STARTERS[1].scenario)(), 1)])
    {
        let rows = &scenario.table("data").unwrap().rows;
        let total = |taken: u32, column: usize| -> f64 {
            (0..12)
                .filter(|item| taken >> item & 1 == 1)
                .fold(0.0, |sum, item| sum + rows[item].get(column).parse::<f64>().unwrap())
        };
        let fitting = (0..4_096).filter(|&taken| total(taken, 2) <= (total(4_095, 2) / 2.0).ceil());
        let expected = best_of(fitting.map(|taken| [0.0 - total(taken, 0), total(taken, 1), 0.0]).collect());
        assert_eq!(front(&scenario, Algorithm::Auto, seed), expected, "seed {seed}");
    }
}

#[test]
fn integers_and_a_lone_bit_give_the_front_that_enumeration_gives() {
    let scenario = support::scenario(
        Kind::Formulas,
        &[
            ("variables", "id,low,high,type\na,0,3,integer\nb,-20.5,20,integer\nc,,,binary"),
            ("objectives", "id,formula\nf,(b - 7)^2 + 9*a - 4*c\ng,abs(b + 2) + (3 - a)^2 + c"),
        ],
    );
    let all = (0..4 * 41 * 2).map(|code| [code % 4, code / 4 % 41 - 20, code / 164].map(f64::from));
    let points = all.map(|[a, b, c]| {
        [(b - 7.0).powi(2) + 9.0 * a - 4.0 * c, (b + 2.0).abs() + (3.0 - a).powi(2) + c, 0.0]
    });
    assert_eq!(front(&scenario, Algorithm::Auto, 1), best_of(points.collect()));
    assert_says(&at(&scenario, &[1.5, 0.0, 1.0]).broken[0].to_string(), &["a is 1.5", "whole"]);
}

#[test]
fn formulas_come_back_as_the_same_text_from_files_and_links() {
    let awkward = problem("=-x + sum(i, 1, 3, v[i])", "-x ≤ 1/2");
    for scenario in STARTERS.iter().map(|starter| (starter.scenario)()).chain([awkward.clone()]) {
        let solved = |scenario: &Scenario| support::search(scenario, Algorithm::Nsga2, 3).to_json();
        let formulas = |scenario: &Scenario| {
            let table = scenario.table("objectives").unwrap();
            table.rows.iter().map(|row| table.cell(row, "formula").to_owned()).collect::<Vec<_>>()
        };
        let files = [("a.xlsx", write::xlsx(&scenario)), ("a.zip", write::zip(&scenario))];
        let read = files.map(|(name, bytes)| {
            read::read(&[File { name: name.into(), bytes: bytes.unwrap() }], None, &Options::default())
                .unwrap()
                .scenario
        });
        let link = Shared::new(scenario.clone(), Settings::default()).to_fragment();
        for back in read.into_iter().chain([Shared::from_link(&link).unwrap().scenario]) {
            assert_eq!((formulas(&back), solved(&back)), (formulas(&scenario), solved(&scenario)));
        }
    }
    let mut zip = zip::ZipArchive::new(std::io::Cursor::new(write::zip(&awkward).unwrap())).unwrap();
    assert_says(&std::io::read_to_string(zip.by_name("objectives.csv").unwrap()).unwrap(), &["\"'=-x"]);
}
