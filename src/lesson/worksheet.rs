//! The table that a class edits, and its form in a link: `min,min,max;42,30,78;48,22,80`, or sealed if it has names.

use super::Lesson;
use super::scene::{letter, rounded};
use crate::files::read::DecisionTable;
use crate::ranking::{Alternatives, Criterion, Direction, Method};
use crate::scenario::schema::Range;
use crate::share::SharedTable;
use crate::text::lesson::{self as say, topsis};
use crate::text::{Text, common};
use std::fmt;
use std::ops::RangeInclusive;

/// A row or column with an empty name goes by the lesson's own.
#[derive(Clone, Debug, PartialEq)]
pub struct Worksheet {
    is_points: bool,
    table: Alternatives,
}

impl Worksheet {
    /// The lesson's own example.
    pub fn first(lesson: Lesson) -> Self {
        use Direction::{Max, Min};
        let is_points = lesson == Lesson::Points;
        let table = if is_points {
            let points = [[1, 8], [5, 6], [9, 6], [6, 2], [2, 10], [7, 4], [3, 5], [6, 9], [10, 3], [4, 7]];
            unnamed(&[Min, Min], points.map(|row| row.map(f64::from).into()).into())
        } else {
            let plans = [[42, 30, 78], [48, 22, 81], [55, 16, 80], [61, 20, 96], [70, 14, 84]];
            unnamed(&[Min, Min, Max], plans.map(|row| row.map(f64::from).into()).into())
        };
        Worksheet { is_points, table }
    }

    /// Refuses a table of a size that the lesson cannot show.
    pub fn new(lesson: Lesson, table: Alternatives) -> Result<Self, Text> {
        let worksheet = Worksheet { is_points: lesson == Lesson::Points, table };
        let (rows, columns) = (worksheet.row_limits(), 2..=if worksheet.is_points { 3 } else { 12 });
        let (height, width) = (worksheet.table.rows.len(), worksheet.table.columns.len());
        if rows.contains(&height) && columns.contains(&width) {
            return Ok(worksheet);
        }
        Err(say::wrong_size(rows.end(), columns.end(), height, width))
    }

    /// Takes what a class pastes. Points are minimised unless they say otherwise, as textbooks draw them.
    pub fn pasted(
        lesson: Lesson,
        DecisionTable { alternatives: mut table, directed, .. }: DecisionTable,
    ) -> Result<Self, Text> {
        if lesson == Lesson::Points {
            table.weights = None;
            for (column, _) in table.columns.iter_mut().zip(directed).filter(|(_, is_directed)| !is_directed)
            {
                column.direction = Direction::Min;
            }
            // The reader takes a first column of 1, 2, 3 for names, which would leave points with one value each.
            let first: Option<Vec<f64>> = table.ids.iter().map(|id| id.parse().ok()).collect();
            if let Some(first) = first {
                if table.columns.len() == 1 {
                    table.rows.iter_mut().zip(first).for_each(|(row, value)| row.insert(0, value));
                    table.columns.insert(0, Criterion { name: String::new(), direction: Direction::Min });
                }
                table.ids.fill(String::new());
            }
            // A column with no heading goes by its letter, and here letters name the points.
            for column in
                table.columns.iter_mut().filter(|column| matches!(&*column.name, "A" | "B" | "C" | "D"))
            {
                column.name.clear();
            }
        }
        Worksheet::new(lesson, table)
    }

    pub(super) fn from_link(lesson: Lesson, link: &str) -> Result<Self, Text> {
        if SharedTable::is_fragment(link) {
            return Worksheet::new(lesson, SharedTable::from_fragment(link)?.table);
        }
        // Some programs escape the separators of a link that passes through them.
        let link = link.to_uppercase().replace("%2C", ",").replace("%3B", ";").to_lowercase();
        let lines: Vec<Vec<&str>> = link.split(';').map(|line| line.split(',').collect()).collect();
        let direction = |way: &&str| match *way {
            "min" => Some(Direction::Min),
            "max" => Some(Direction::Max),
            _ => None,
        };
        let directions: Option<Vec<Direction>> = lines[0].iter().map(direction).collect();
        let width = lines[0].len();
        let directions =
            directions.filter(|_| lines.iter().all(|line| line.len() == width)).ok_or(say::MISSHAPEN)?;
        let mut worksheet =
            Worksheet::new(lesson, unnamed(&directions, vec![vec![0.0; width]; lines.len() - 1]))?;
        for (index, typed) in lines[1..].iter().flatten().enumerate() {
            worksheet.set(index / width, index % width, typed)?;
        }
        Ok(worksheet)
    }

    pub fn table(&self) -> &Alternatives {
        &self.table
    }

    pub fn row_limits(&self) -> RangeInclusive<usize> {
        2..=if self.is_points { 52 } else { 100 }
    }

    pub fn name(&self, row: usize) -> Text {
        Some(Text::of(&self.table.ids[row])).filter(|name| !name.is_empty()).unwrap_or_else(|| letter(row))
    }

    pub fn title(&self, column: usize) -> Text {
        match self.table.columns[column].name.as_str() {
            "" if self.is_points || self.table.columns.len() != 3 => Text::of(format!("f{}", column + 1)),
            "" => [topsis::COST, topsis::TIME, topsis::FILL_RATE][column].clone(),
            name => Text::of(name),
        }
    }

    /// "B, Cost".
    pub fn cell_name(&self, row: usize, column: usize) -> Text {
        Text::list([self.name(row), self.title(column)])
    }

    pub fn set(&mut self, row: usize, column: usize, typed: &str) -> Result<(), Text> {
        let located = |fault| common::labelled(self.cell_name(row, column), fault);
        self.table.rows[row][column] = Range::ANY.parse(typed).map_err(located)?;
        Ok(())
    }

    /// Moves a row's values in two columns, rounded to about a hundredth of each column's range.
    pub fn drag(&mut self, row: usize, columns: [usize; 2], to: [f64; 2]) {
        for (column, value) in columns.into_iter().zip(to).filter(|(_, value)| value.is_finite()) {
            let reach = self.table.rows.iter().map(|row| (row[column] - value).abs()).fold(1e-9, f64::max);
            self.table.rows[row][column] = rounded(value, (1.5 - libm::log10(reach)).max(0.0) as usize);
        }
    }

    pub fn reverse(&mut self, column: usize) {
        let direction = &mut self.table.columns[column].direction;
        *direction = if *direction == Direction::Min { Direction::Max } else { Direction::Min };
    }

    /// Within the limits. A new point starts at the others' mean, clear of them; a new plan is a copy of the last.
    pub fn resize(&mut self, rows: usize) {
        let (rows, old) = (rows.clamp(2, *self.row_limits().end()), &self.table.rows);
        let mean =
            |column: usize| rounded(old.iter().map(|row| row[column]).sum::<f64>() / old.len() as f64, 1);
        let new = if self.is_points {
            (0..self.table.columns.len()).map(mean).collect()
        } else {
            old[old.len() - 1].clone()
        };
        self.table.rows.resize(rows, new);
        self.table.ids.resize(rows, String::new());
    }
}

fn unnamed(directions: &[Direction], rows: Vec<Vec<f64>>) -> Alternatives {
    let columns = directions.iter().map(|&direction| Criterion { name: String::new(), direction }).collect();
    Alternatives { ids: vec![String::new(); rows.len()], columns, rows, weights: None }
}

impl fmt::Display for Worksheet {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let Alternatives { ids, columns, rows, weights } = &self.table;
        let way = |column: &Criterion| match column.direction {
            Direction::Min if column.name.is_empty() => Some("min"),
            Direction::Max if column.name.is_empty() => Some("max"),
            _ => None,
        };
        let ways: Option<Vec<&str>> = columns.iter().map(way).collect();
        let Some(ways) = ways.filter(|_| weights.is_none() && ids.iter().all(String::is_empty)) else {
            return out.write_str(
                &SharedTable { table: self.table.clone(), method: Method::default() }.to_fragment(),
            );
        };
        out.write_str(&ways.join(","))?;
        rows.iter()
            .try_for_each(|row| write!(out, ";{}", Vec::from_iter(row.iter().map(f64::to_string)).join(",")))
    }
}
