//! Gene strings one above another, with where each gene came from.

use crate::charts::Ink;
use crate::engine::genes::{Alleles, GeneString, Genes};
use crate::text::lesson::generation as say;
use crate::text::{Text, format};

/// The most genes shown side by side.
const COLUMNS: usize = 30;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct GeneTable {
    /// Each string's title, and the numbers of those of its genes that are shown.
    pub strings: Vec<(Text, Vec<usize>)>,
    /// Each individual's name and genes.
    pub rows: Vec<(Text, Vec<Gene>)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Gene {
    pub value: String,
    pub source: Source,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Plain,
    First,
    Second,
    Blended,
    Mutated,
    Repaired,
}

impl Source {
    pub const fn ink(self) -> Ink {
        match self {
            Source::Plain => Ink::Paper,
            Source::First => Ink::Series(0),
            Source::Second => Ink::Series(1),
            Source::Blended => Ink::Series(2),
            Source::Mutated => Ink::Alert,
            Source::Repaired => Ink::Series(3),
        }
    }

    pub fn name(self) -> &'static str {
        ["plain", "first", "second", "blended", "mutated", "repaired"][self as usize]
    }

    pub fn title(self) -> Text {
        match self {
            Source::Plain => Text::EMPTY,
            Source::First => say::FROM_FIRST,
            Source::Second => say::FROM_SECOND,
            Source::Blended => say::BLENDED,
            Source::Mutated => say::MUTATED,
            Source::Repaired => say::REPAIRED,
        }
    }
}

/// One individual's genes. Each has the source of the first origin that it equals.
pub(super) struct GeneRow<'a> {
    pub name: Text,
    pub genes: &'a Genes,
    pub origins: Vec<(&'a Genes, Source)>,
    pub otherwise: Source,
}

impl<'a> GeneRow<'a> {
    pub fn all(name: Text, genes: &'a Genes, source: Source) -> Self {
        GeneRow { name, genes, origins: Vec::new(), otherwise: source }
    }

    pub fn plain(name: Text, genes: &'a Genes) -> Self {
        GeneRow::all(name, genes, Source::Plain)
    }
}

/// Where a gene lies.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Locus {
    pub string: usize,
    place: usize,
}

impl Locus {
    fn along(strings: &[GeneString], string: usize) -> impl Iterator<Item = Locus> + use<> {
        (0..strings[string].span.len()).map(move |place| Locus { string, place })
    }

    fn read(self, strings: &[GeneString], genes: &Genes) -> f64 {
        let GeneString { alleles, span, .. } = &strings[self.string];
        let at = span.start + self.place;
        if matches!(alleles, Alleles::Real(_)) { genes.reals[at] } else { f64::from(genes.choices[at]) }
    }

    /// Options and places in an order count from 1.
    pub fn value(self, strings: &[GeneString], genes: &Genes) -> String {
        let value = self.read(strings, genes);
        match &strings[self.string].alleles {
            Alleles::Real(bounds) => {
                let range = bounds[self.place][1] - bounds[self.place][0];
                format::fixed(value, if range > 20.0 { 1 } else { format::decimals(range).max(3) })
            }
            Alleles::Bit(_) => format::fixed(value, 0),
            Alleles::Choice(_) | Alleles::Order(_) => format::fixed(value + 1.0, 0),
        }
    }

    pub fn name(self, strings: &[GeneString]) -> Text {
        match strings {
            [_] => say::gene(self.place + 1),
            _ => say::gene_of(self.place + 1, &strings[self.string].title),
        }
    }
}

pub(super) fn changes(strings: &[GeneString], before: &Genes, after: &Genes) -> Vec<Locus> {
    let loci = (0..strings.len()).flat_map(|string| Locus::along(strings, string));
    loci.filter(|locus| locus.read(strings, before) != locus.read(strings, after)).collect()
}

impl GeneTable {
    pub(super) fn new(strings: &[GeneString], gene_rows: &[GeneRow]) -> Self {
        let mut table = GeneTable {
            strings: Vec::new(),
            rows: gene_rows.iter().map(|gene_row| (gene_row.name.clone(), Vec::new())).collect(),
        };
        for (index, string) in strings.iter().enumerate().filter(|(_, string)| !string.span.is_empty()) {
            let shown = shown(strings, index, gene_rows);
            let title = match string.span.len() {
                all if all > shown.len() => say::some_genes(&string.title, shown.len(), all),
                _ => string.title.clone(),
            };
            table.strings.push((title, shown.iter().map(|locus| locus.place + 1).collect()));
            for (gene_row, (_, row)) in gene_rows.iter().zip(&mut table.rows) {
                row.extend(shown.iter().map(|locus| {
                    let own = locus.read(strings, gene_row.genes);
                    let origin = gene_row.origins.iter().find(|(genes, _)| locus.read(strings, genes) == own);
                    Gene {
                        value: locus.value(strings, gene_row.genes),
                        source: origin.map_or(gene_row.otherwise, |origin| origin.1),
                    }
                }));
            }
        }
        table
    }
}

/// All of a short string. Of a long one, genes that changed and some that did not.
fn shown(strings: &[GeneString], string: usize, gene_rows: &[GeneRow]) -> Vec<Locus> {
    let quota = COLUMNS / strings.len();
    let has_changed = |locus: &Locus| {
        let differs = |gene_row: &GeneRow| {
            gene_row
                .origins
                .first()
                .is_some_and(|(own, _)| locus.read(strings, own) != locus.read(strings, gene_row.genes))
        };
        gene_rows.iter().any(differs)
    };
    let changed: Vec<Locus> = Locus::along(strings, string).filter(has_changed).take(2 * quota / 3).collect();
    let others: Vec<Locus> = Locus::along(strings, string)
        .filter(|locus| !changed.contains(locus))
        .take(quota - changed.len())
        .collect();
    Locus::along(strings, string).filter(|locus| changed.contains(locus) || others.contains(locus)).collect()
}
