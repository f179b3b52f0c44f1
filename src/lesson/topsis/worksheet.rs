//! The table that the class edits, and its form in a link: `min,min,max;42,30,78;48,22,80`.

use crate::lesson::scene::letter;
use crate::scenario::schema::Range;
use crate::text::lesson::topsis as say;
use crate::text::{Text, common};
use std::fmt;
use std::ops::RangeInclusive;
use std::str::FromStr;

#[derive(Clone, Debug, PartialEq)]
pub struct Worksheet {
    pub maximised: [bool; 3],
    /// As many as `Worksheet::ROWS` allows.
    pub rows: Vec<[f64; 3]>,
}

impl Default for Worksheet {
    fn default() -> Self {
        let rows = vec![
            [42.0, 30.0, 78.0],
            [48.0, 22.0, 81.0],
            [55.0, 16.0, 80.0],
            [61.0, 20.0, 96.0],
            [70.0, 14.0, 84.0],
        ];
        Worksheet { maximised: [false, false, true], rows }
    }
}

impl Worksheet {
    pub const TITLES: [Text; 3] = [say::COST, say::TIME, say::FILL_RATE];
    pub const ROWS: RangeInclusive<usize> = 2..=8;

    pub fn name(row: usize) -> Text {
        letter(row)
    }

    /// "B, Cost".
    pub fn cell_name(row: usize, column: usize) -> Text {
        Text::list([letter(row), Worksheet::TITLES[column].clone()])
    }

    pub fn set(&mut self, row: usize, column: usize, typed: &str) -> Result<(), Text> {
        let located = |fault| common::labelled(Worksheet::cell_name(row, column), fault);
        self.rows[row][column] = Range::ANY.parse(typed).map_err(located)?;
        Ok(())
    }
}

impl FromStr for Worksheet {
    type Err = Text;

    fn from_str(link: &str) -> Result<Self, Text> {
        // Some programs escape the separators of a link that passes through them.
        let link = link.to_uppercase().replace("%2C", ",").replace("%3B", ";").to_lowercase();
        let lines: Vec<Vec<&str>> = link.split(';').map(|line| line.split(',').collect()).collect();
        let is_shaped =
            Worksheet::ROWS.contains(&(lines.len() - 1)) && lines.iter().all(|line| line.len() == 3);
        if !is_shaped || !lines[0].iter().all(|way| matches!(*way, "min" | "max")) {
            return Err(say::misshapen(Worksheet::ROWS.start(), Worksheet::ROWS.end()));
        }
        let maximised = [0, 1, 2].map(|column| lines[0][column] == "max");
        let mut worksheet = Worksheet { maximised, rows: vec![[0.0; 3]; lines.len() - 1] };
        for (index, typed) in lines[1..].iter().flatten().enumerate() {
            worksheet.set(index / 3, index % 3, typed)?;
        }
        Ok(worksheet)
    }
}

impl fmt::Display for Worksheet {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.maximised.map(|maximised| if maximised { "max" } else { "min" }).join(","))?;
        self.rows.iter().try_for_each(|[cost, time, fill_rate]| write!(out, ";{cost},{time},{fill_rate}"))
    }
}
