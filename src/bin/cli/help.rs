//! The part of `--help` that comes from the problems' declarations.

use freightfront::problems::examples::Example;
use freightfront::problems::textbook::Textbook;
use freightfront::scenario::schema::{Column, Parameter, Value, heading};
use freightfront::{Algorithm, Kind, Text};

pub fn built_in_names() -> String {
    let textbooks = Textbook::ALL.iter().map(|textbook| textbook.name());
    Example::all().map(|example| example.name).chain(textbooks).collect::<Vec<_>>().join(", ")
}

pub fn problems() -> String {
    let sections: Vec<String> = Kind::TABULAR.iter().copied().map(problem).collect();
    format!("Built-in names: {}\n\n{}", built_in_names(), sections.join("\n"))
}

fn problem(kind: Kind) -> String {
    let declared = kind.declaration();
    let optional = |name: &str, required| if required { name.to_owned() } else { format!("[{name}]") };
    let mut lines = vec![
        format!("{}: {}", kind.name(), declared.question),
        format!("  Objectives: {}", Text::list(declared.objectives.iter().map(|objective| &*objective.name))),
        format!("  Algorithms: {}", Text::list(Algorithm::all_for(kind).map(Algorithm::name))),
        "  Tables:".into(),
    ];
    for table in declared.tables {
        let columns = table.columns.iter().map(|column: &Column| optional(column.name, column.required));
        lines.push(format!("    {:<15} {}", optional(table.name, table.required), Text::list(columns)));
    }
    lines.push("  Parameters, for --set:".into());
    lines.extend(declared.parameters.iter().map(parameter));
    lines.join("\n") + "\n"
}

fn parameter(declared: &Parameter) -> String {
    let allowed = match declared.value {
        Value::Number(range) => format!(", {}", range.describe()),
        Value::Choice(choices) | Value::Choices(choices) => {
            format!(": {}", Text::list(choices.iter().map(|(name, _)| name)))
        }
        Value::Id | Value::Text => String::new(),
    };
    let setting = format!("{}={}", declared.name, declared.default);
    let title = heading(&declared.title, &declared.unit.label());
    format!("    {setting:<27} {title}{allowed}. {}", declared.help)
}
