//! A file cut at its keywords, so that they can be read in any order.

use crate::files::benchmark::Fault;
use crate::files::benchmark::words::{Words, excerpt};
use crate::scenario::schema::Range;
use crate::text::{Text, benchmark as say};

/// Far more than the keywords that can be read.
const MOST_KEYWORDS: usize = 200;

/// The keywords not yet read, each with the words that belong to it.
pub(super) struct Parts<'a>(Vec<(&'a str, Words<'a>)>);

/// The number of a node or a vehicle, from 0.
pub(super) fn entry_number(words: &mut Words, count: usize) -> Result<usize, Fault> {
    Ok(words.number(&say::NODE_NUMBER, Range::new(1.0, count as f64).whole())? as usize - 1)
}

fn is_keyword(word: &str) -> bool {
    word.len() > 2 && word.bytes().all(|letter| letter.is_ascii_uppercase() || letter == b'_')
}

impl<'a> Parts<'a> {
    pub fn new(mut words: Words<'a>) -> Result<Self, Fault> {
        let mut parts: Vec<(&str, Words)> = Vec::new();
        while let Some(keyword) = words.next().filter(|&word| word != "EOF") {
            let is_repeated = parts.iter().any(|(seen, _)| *seen == keyword);
            if keyword.parse::<f64>().is_ok() {
                return Err(words.fault(say::stray_number(excerpt(keyword))));
            } else if is_repeated && keyword != "COMMENT" {
                return Err(words.fault(say::repeated_keyword(excerpt(keyword))));
            } else if parts.len() == MOST_KEYWORDS {
                return Err(words.fault(say::unknown_keyword(excerpt(keyword))));
            }
            let own = if keyword.ends_with("_SECTION") { words.until(is_keyword) } else { words.take_line() };
            parts.extend((!is_repeated).then_some((keyword, own)));
        }
        Ok(Parts(parts))
    }

    /// `None` if the file lacks the keyword. `read` must take all that belongs to it.
    pub fn read<T>(
        &mut self,
        keyword: &str,
        read: impl FnOnce(&mut Words<'a>) -> Result<T, Fault>,
    ) -> Result<Option<T>, Fault> {
        let Some(index) = self.0.iter().position(|(known, _)| *known == keyword) else { return Ok(None) };
        let (_, mut words) = self.0.remove(index);
        let value = read(&mut words)?;
        match words.next() {
            Some(extra) => Err(words.fault(say::stray_number(excerpt(extra)))),
            None => Ok(Some(value)),
        }
    }

    /// The rest of the keyword's line; empty if the file lacks it.
    pub fn text(&mut self, keyword: &str) -> &'a str {
        let index = self.0.iter().position(|(known, _)| *known == keyword);
        index.map_or("", |index| self.0.remove(index).1.rest_of_line())
    }

    /// The option that the keyword's line names.
    pub fn choice<T: Copy>(&mut self, keyword: &str, options: &[(&str, T)]) -> Result<Option<T>, Fault> {
        self.read(keyword, |words| {
            let given = words.rest_of_line();
            let found = options.iter().find(|(name, _)| *name == given).map(|(_, option)| *option);
            let known = || Text::list(options.iter().map(|(name, _)| name));
            found.ok_or_else(|| words.fault(say::unsupported(keyword, excerpt(given), known())))
        })
    }

    /// A section with one numbered entry for each node or vehicle, in any order.
    pub fn section<T>(
        &mut self,
        keyword: &str,
        count: usize,
        entry: impl Fn(&mut Words<'a>) -> Result<T, Fault>,
    ) -> Result<Option<Vec<T>>, Fault> {
        self.read(keyword, |words| {
            let mut entries: Vec<Option<T>> = (0..count).map(|_| None).collect();
            for _ in 0..count {
                let number = entry_number(words, count)?;
                if entries[number].is_some() {
                    return Err(words.fault(say::repeated_node(number + 1)));
                }
                entries[number] = Some(entry(words)?);
            }
            Ok(entries.into_iter().flatten().collect())
        })
    }

    /// The first keyword left that starts and ends so.
    pub fn find(&self, start: &str, end: &str) -> Option<&'a str> {
        self.0
            .iter()
            .map(|(keyword, _)| *keyword)
            .find(|keyword| keyword.starts_with(start) && keyword.ends_with(end))
    }

    /// Refuses a keyword that is left, since it may state a rule.
    pub fn finish(self) -> Result<(), Fault> {
        let unknown =
            self.0.iter().find(|(keyword, _)| !["NODE_COORD_TYPE", "DISPLAY_DATA_TYPE"].contains(keyword));
        unknown.map_or(Ok(()), |(keyword, words)| Err(words.fault(say::unknown_keyword(excerpt(keyword)))))
    }
}
