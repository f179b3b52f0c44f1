//! A file as words, with the line that each stands on.

use super::Fault;
use crate::scenario::schema::Range;
use crate::text::{Text, benchmark as say, common};
use std::str::Split;

#[derive(Clone)]
pub(super) struct Words<'a> {
    lines: Split<'a, char>,
    /// What is left of the current line.
    rest: &'a str,
    line: u32,
}

/// Byte-order marks, DOS end-of-file marks and the colons of CVRPLIB's keywords all count as space.
fn is_gap(letter: char) -> bool {
    letter.is_whitespace() || matches!(letter, '\u{feff}' | '\u{1a}' | ':')
}

impl<'a> Iterator for Words<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        self.rest = self.rest.trim_start_matches(is_gap);
        while self.rest.is_empty() {
            self.rest = self.lines.next()?.trim_start_matches(is_gap);
            self.line = self.line.saturating_add(1);
        }
        let word;
        (word, self.rest) = self.rest.split_at(self.rest.find(is_gap).unwrap_or(self.rest.len()));
        Some(word)
    }
}

impl<'a> Words<'a> {
    pub fn new(text: &'a str) -> Self {
        Words { lines: text.split(if text.contains('\n') { '\n' } else { '\r' }), rest: "", line: 0 }
    }

    pub fn rest_of_line(&mut self) -> &'a str {
        std::mem::take(&mut self.rest).trim_matches(is_gap)
    }

    /// Points at the last word read.
    pub fn fault(&self, message: Text) -> Fault {
        Fault { line: Some(self.line), message }
    }

    /// The next word, which is to give `what`.
    pub fn number(&mut self, what: &Text, range: Range) -> Result<f64, Fault> {
        let word = self.next().ok_or_else(|| self.fault(say::ends_early(what)))?;
        range.parse(excerpt(word)).map_err(|fault| self.fault(common::labelled(what, fault)))
    }

    pub fn how_many(&mut self, what: &Text) -> Result<usize, Fault> {
        // The cap makes the count the same whatever the width of `usize`, and is far above every limit.
        Ok(self.number(what, Range::new(1.0, f64::INFINITY).whole())?.min(1e9) as usize)
    }

    pub fn point(&mut self) -> Result<[f64; 2], Fault> {
        Ok([self.number(&common::X, Range::ANY)?, self.number(&common::Y, Range::ANY)?])
    }
}

/// A word short enough to quote. One that is longer than any number becomes one that is not a number.
pub(super) fn excerpt(word: &str) -> &str {
    if word.len() > 60 { "…" } else { word }
}
