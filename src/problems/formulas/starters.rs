//! Problems to start from, and the textbook problems as formulas.

use super::declaration::MOST_VARIABLES;
use super::words as say;
use crate::engine::Rng;
use crate::problems::textbook::Textbook;
use crate::problems::{Kind, Scenario};
use crate::scenario::Table;
use crate::text::Text;

pub struct Starter {
    pub title: Text,
    pub scenario: fn() -> Scenario,
}

pub static STARTERS: [Starter; 4] = [
    Starter { title: say::BEAM, scenario: beam },
    Starter { title: say::KNAPSACK, scenario: knapsack },
    Starter { title: say::EXAMPLE, scenario: || Scenario::first(Kind::Formulas) },
    Starter { title: say::BLANK, scenario: || plain("x,0,1,\ny,0,1,", &["x", "1 - x + y"], &[]) },
];

fn scenario(tables: &[(&str, &str)]) -> Scenario {
    let mut scenario = Scenario::new(Kind::Formulas);
    tables.iter().for_each(|(name, text)| scenario.put(Table::from_canonical_csv(name, text)));
    scenario
}

/// A steel cantilever of rectangular section, 1 m long, with 1 kN at its tip.
fn beam() -> Scenario {
    scenario(&[
        ("variables", "id,low,high\nwidth,20,50\nheight,40,100"),
        (
            "objectives",
            "id,formula,goal,unit\nmass,0.00785*width*height,min,kg\ndeflection,2e7/(width*height^3),min,mm",
        ),
    ])
}

const KNAPSACK_OBJECTIVES: &str = "id,formula,goal,unit
value,\"sum(i, 1, items, worth[i]*take[i])\",max,
weight,\"sum(i, 1, items, kg[i]*take[i])\",min,kg";

/// Each item is its worth, its weight and its volume. Half of the whole volume fits.
fn knapsack_of(items: &[[usize; 3]]) -> Scenario {
    let volume: usize = items.iter().map(|[_, _, litres]| litres).sum();
    let mut data = Table::new("data", ["worth", "kg", "litres", "items"]);
    items
        .iter()
        .for_each(|item| data.push(item.map(|number| number.to_string()).into_iter().chain([String::new()])));
    data.set(0, "items", &items.len().to_string());
    let mut scenario = scenario(&[
        ("variables", &format!("id,low,high,type,count\ntake,0,1,binary,{}", items.len())),
        ("objectives", KNAPSACK_OBJECTIVES),
        (
            "constraints",
            &format!("formula\n\"sum(i, 1, items, litres[i]*take[i]) <= {}\"", volume.div_ceil(2)),
        ),
    ]);
    scenario.put(data);
    scenario
}

#[rustfmt::skip]
fn knapsack() -> Scenario {
    knapsack_of(&[
        [60, 9, 14], [35, 4, 6], [80, 15, 11], [22, 2, 9], [47, 8, 4], [95, 19, 20],
        [18, 3, 2], [54, 6, 16], [71, 13, 8], [29, 7, 3], [40, 5, 12], [66, 10, 15],
    ])
}

pub(super) fn random_knapsack(size: usize, rng: &mut Rng) -> Scenario {
    let item = |_| [10 + rng.below(90), 1 + rng.below(20), 1 + rng.below(20)];
    knapsack_of(&(0..size.min(MOST_VARIABLES)).map(item).collect::<Vec<_>>())
}

/// Objectives named f1, f2 and f3, all minimised. `variables` is rows of id, low, high and count.
fn plain(variables: &str, objectives: &[&str], constraints: &[&str]) -> Scenario {
    let mut scenario = scenario(&[("variables", &format!("id,low,high,count\n{variables}"))]);
    let mut table = Table::new("objectives", ["id", "formula", "goal"]);
    ["f1", "f2", "f3"].into_iter().zip(objectives).for_each(|(id, formula)| table.push([id, formula, "min"]));
    scenario.put(table);
    if !constraints.is_empty() {
        let mut table = Table::new("constraints", ["formula"]);
        constraints.iter().for_each(|formula| table.push([*formula]));
        scenario.put(table);
    }
    scenario
}

impl Textbook {
    /// The same problem as formulas, to read or to edit.
    pub fn as_formulas(self) -> Scenario {
        // Each ZDT problem has a function g of all its variables but the first.
        let zdt = |variables, f1, g: &str, f2: &str| {
            plain(variables, &[f1, &f2.replace('g', &format!("({g})"))], &[])
        };
        let linear = |f2| zdt("x,0,1,30", "x[1]", "1 + 9*sum(i, 2, 30, x[i])/29", f2);
        let sphere = |angles: &str| format!("(1 + sum(i, 3, 10, (x[i] - 0.5)^2))*{angles}");
        match self {
            Textbook::Schaffer => plain("x,-10,10,", &["x^2", "(x - 2)^2"], &[]),
            Textbook::MinEx => plain("x1,0.1,1,\nx2,0,5,", &["x1", "(1 + x2)/x1"], &[]),
            Textbook::Zdt1 => linear("g*(1 - sqrt(f1/g))"),
            Textbook::Zdt2 => linear("g*(1 - (f1/g)^2)"),
            Textbook::Zdt3 => linear("g*(1 - sqrt(f1/g)) - f1*sin(10*pi*f1)"),
            Textbook::Zdt4 => zdt(
                "x,0,1,\ny,-5,5,9",
                "x",
                "91 + sum(i, 1, 9, y[i]^2 - 10*cos(4*pi*y[i]))",
                "g*(1 - sqrt(f1/g))",
            ),
            Textbook::Zdt6 => zdt(
                "x,0,1,10",
                "1 - exp(-4*x[1])*sin(6*pi*x[1])^6",
                "1 + 9*(sum(i, 2, 10, x[i])/9)^0.25",
                "g*(1 - (f1/g)^2)",
            ),
            Textbook::Kursawe => plain(
                "x,-5,5,3",
                &[
                    "sum(i, 1, 2, -10*exp(-0.2*sqrt(x[i]^2 + x[i + 1]^2)))",
                    "sum(i, 1, 3, abs(x[i])^0.8 + 5*sin(x[i]^3))",
                ],
                &[],
            ),
            Textbook::Dtlz2 => plain(
                "x,0,1,10",
                &[
                    &sphere("cos(x[1]*pi/2)*cos(x[2]*pi/2)"),
                    &sphere("cos(x[1]*pi/2)*sin(x[2]*pi/2)"),
                    &sphere("sin(x[1]*pi/2)"),
                ],
                &[],
            ),
            Textbook::Bnh => plain(
                "x1,0,5,\nx2,0,3,",
                &["4*x1^2 + 4*x2^2", "(x1 - 5)^2 + (x2 - 5)^2"],
                &["(x1 - 5)^2 + x2^2 <= 25", "(x1 - 8)^2 + (x2 + 3)^2 >= 7.7"],
            ),
            Textbook::Tnk => plain(
                "x1,0,3.141592653589793,\nx2,0,3.141592653589793,",
                &["x1", "x2"],
                &["x1^2 + x2^2 >= 1 + 0.1*cos(16*atan(x1/x2))", "(x1 - 0.5)^2 + (x2 - 0.5)^2 <= 0.5"],
            ),
        }
    }
}
