//! A file, or a stretch of it, as words with the line that each stands on.

use super::Fault;
use crate::problems::routing::words as routing;
use crate::scenario::schema::Range;
use crate::text::{Text, benchmark as say, common};

#[derive(Clone)]
pub(super) struct Words<'a> {
    rest: &'a str,
    line: u32,
    line_end: char,
}

/// Byte-order marks, DOS end-of-file marks and the colons of VRPLIB's keywords all count as space.
fn is_gap(letter: char) -> bool {
    letter.is_whitespace() || matches!(letter, '\u{feff}' | '\u{1a}' | ':')
}

impl<'a> Iterator for Words<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        self.skip_gap();
        let word;
        (word, self.rest) = self.rest.split_at(self.rest.find(is_gap).unwrap_or(self.rest.len()));
        Some(word).filter(|word| !word.is_empty())
    }
}

impl<'a> Words<'a> {
    pub fn new(text: &'a str) -> Self {
        Words { rest: text, line: 1, line_end: if text.contains('\n') { '\n' } else { '\r' } }
    }

    /// Past the last word, the line stays that word's.
    fn skip_gap(&mut self) {
        let start = self.rest.find(|letter| !is_gap(letter));
        let lines = self.rest[..start.unwrap_or(0)].matches(self.line_end).count();
        self.line = self.line.saturating_add(lines as u32);
        self.rest = &self.rest[start.unwrap_or(self.rest.len())..];
    }

    /// Splits off the rest of the current line.
    pub fn take_line(&mut self) -> Words<'a> {
        let line;
        (line, self.rest) = self.rest.split_at(self.rest.find(self.line_end).unwrap_or(self.rest.len()));
        Words { rest: line, ..*self }
    }

    /// Splits off the line of the next word, from that word on.
    pub fn next_line(&mut self) -> Option<Words<'a>> {
        self.skip_gap();
        (!self.rest.is_empty()).then(|| self.take_line())
    }

    /// Splits off all that comes before the first such word.
    pub fn until(&mut self, is_end: fn(&str) -> bool) -> Words<'a> {
        let (start, mut ahead) = (self.clone(), self.clone());
        while ahead.next().is_some_and(|word| !is_end(word)) {
            self.clone_from(&ahead);
        }
        Words { rest: &start.rest[..start.rest.len() - self.rest.len()], ..start }
    }

    pub fn rest_of_line(&mut self) -> &'a str {
        self.take_line().rest.trim_matches(is_gap)
    }

    /// Refuses a word that is left on a line.
    pub fn end(&mut self) -> Result<(), Fault> {
        self.next().map_or(Ok(()), |extra| Err(self.fault(say::line_goes_on(excerpt(extra)))))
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

    pub fn window(&mut self) -> Result<[f64; 2], Fault> {
        let start = self.number(&routing::WINDOW_START, Range::AMOUNT)?;
        Ok([start, self.number(&routing::WINDOW_END, Range::new(start, f64::INFINITY))?])
    }
}

/// A word short enough to quote. One that is longer than any number becomes one that is not a number.
pub(super) fn excerpt(word: &str) -> &str {
    if word.len() > 60 { "…" } else { word }
}
