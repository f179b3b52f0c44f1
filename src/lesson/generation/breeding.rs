//! From parents to children: tournaments, crossover and mutation.

use super::content::{CHILD, Content, Entry, NEUTRAL, Style, front_style, key, names};
use super::genes::{GeneRow, Locus, Source, changes};
use super::plot::Plot;
use super::ranking::{box_key, crowding_working, shown_crowding};
use super::{Generation, Individual};
use crate::charts::{Ink, Key, Mark, Shape, Swatch};
use crate::engine::genes::Alleles;
use crate::engine::trace::{Reason, Tournament};
use crate::lesson::scene::{Emphasis, Token};
use crate::sort::StableSort;
use crate::text::Text;
use crate::text::lesson::generation as say;
use std::ops::Range;

/// In the colours of `Source::First` and `Source::Second`.
const MATES: [Style; 2] = [(Source::First.ink(), Shape::Circle), (Source::Second.ink(), Shape::Square)];

impl Generation {
    fn tournaments(&self) -> impl Iterator<Item = Tournament> {
        self.record.matings.iter().flat_map(|mating| mating.tournaments)
    }

    /// The winners of the first so many tournaments, with some of them brought forward.
    fn mating_pool(&self, held: usize, leads: Range<usize>) -> Vec<Token> {
        let token = |(index, Tournament { winner, .. }): (usize, Tournament)| {
            let entry = Entry::new(
                &self.record.pool[winner],
                front_style(self.record.parent(winner).rank),
                say::MATING_POOL,
            );
            entry.with(if leads.contains(&index) { Emphasis::Lead } else { Emphasis::Plain }).token()
        };
        self.tournaments().take(held).enumerate().map(token).collect()
    }

    pub(super) fn tournament(&self, index: usize, plot: &Plot) -> Content<'_> {
        let record = &self.record;
        let Tournament { winner, loser, reason } = record.matings[index / 2].tournaments[index % 2];
        let [won, lost] = [winner, loser].map(|at| &record.pool[at]);
        let [better, worse] = [winner, loser].map(|at| record.parent(at));
        let mut content = Content { entries: self.ranked_parents(), focus: Some(won), ..Content::default() };
        for entry in &mut content.entries {
            entry.emphasis =
                if entry.who == won || entry.who == lost { Emphasis::Lead } else { Emphasis::Faint };
        }
        content.backdrop = plot.front_lines(&content.entries);
        content.legend = vec![Key::new(Swatch::Ring(Shape::Circle), Ink::Accent, say::WINNER)];
        let (name, other, front) = (won.name(), lost.name(), better.rank + 1);
        let verdict = match reason {
            _ if winner == loser => say::drawn_twice(&name),
            Reason::Rank => say::wins_by_rank(&name, front, &other, worse.rank + 1),
            Reason::Crowding => {
                content.backdrop.extend(
                    [winner, loser]
                        .into_iter()
                        .filter(|&at| record.parent(at).crowding.is_finite())
                        .flat_map(|at| {
                            crowding_working(&record.earlier, record.kept[at], &record.pool[at], plot).1
                        }),
                );
                content.legend.push(box_key());
                say::wins_by_crowding(front, &name, shown_crowding(better), &other, shown_crowding(worse))
            }
            Reason::Draw => say::wins_by_draw(front, shown_crowding(better), &name),
        };
        // In the order of their letters, so that the winner is not always named first.
        let [first, second] = if won.letter < lost.letter { [name, other] } else { [other, name] };
        content.sentences =
            vec![say::tournament(index + 1, self.tournaments().count(), first, second), verdict];
        content
            .backdrop
            .push(Mark::dot(plot.place(&won.score.point), Shape::Circle, Ink::Accent).size(13.0).hollow());
        content.gene_rows = [won, lost].map(|who| GeneRow::plain(who.name(), &who.genes)).into();
        content.mating_pool = self.mating_pool(index + 1, index..index + 1);
        content
    }

    /// A pair's children, counted from the first child. The last pair of an odd population has only one.
    fn children_of(&self, pair: usize) -> Range<usize> {
        2 * pair..(2 * pair + 2).min(self.record.size())
    }

    fn child_entry<'a>(&self, who: &'a Individual, child: usize, pair: usize) -> Entry<'a> {
        Entry::new(who, CHILD, say::CHILDREN).with(if child / 2 == pair {
            Emphasis::Lead
        } else {
            Emphasis::Faint
        })
    }

    fn idle_parents(&self) -> Vec<Entry<'_>> {
        let idle = |entry| Entry { style: NEUTRAL, emphasis: Emphasis::Faint, group: Text::EMPTY, ..entry };
        self.ranked_parents().into_iter().map(idle).collect()
    }

    pub(super) fn crossover(&self, pair: usize) -> Content<'_> {
        let (record, mating) = (&self.record, &self.record.matings[pair]);
        let mates = mating.tournaments.map(|tournament| &record.pool[tournament.winner]);
        let children: Vec<&Individual> = record.crossed[self.children_of(pair)].iter().collect();
        let mut content =
            Content { entries: self.idle_parents(), focus: Some(children[0]), ..Content::default() };
        for entry in &mut content.entries {
            if let Some(side) = mates.iter().position(|mate| *mate == entry.who) {
                (entry.style, entry.emphasis) = (MATES[side], Emphasis::Lead);
            }
        }
        let born = record.crossed[..self.children_of(pair).end].iter().enumerate();
        content.entries.extend(born.map(|(child, who)| self.child_entry(who, child, pair)));
        let [first, second] = mates.map(Individual::name);
        content.legend =
            vec![key(MATES[0], first.clone()), key(MATES[1], second.clone()), key(CHILD, say::CHILDREN)];
        content.gene_rows = vec![
            GeneRow::all(first.clone(), &mates[0].genes, Source::First),
            GeneRow::all(second.clone(), &mates[1].genes, Source::Second),
        ];
        for (side, child) in children.iter().enumerate() {
            content.arrows.extend(
                mates
                    .iter()
                    .enumerate()
                    .filter(|(mate, _)| mating.crossed || *mate == side)
                    .map(|(_, mate)| [*mate, *child]),
            );
            let mut origins = vec![(&mates[0].genes, Source::First), (&mates[1].genes, Source::Second)];
            origins.rotate_left(side);
            content.gene_rows.push(GeneRow {
                name: child.name(),
                genes: &child.genes,
                origins,
                otherwise: Source::Blended,
            });
        }
        let changed = changes(&record.strings, &mates[0].genes, &children[0].genes);
        // Pairs take turns to explain each string's operator, an order's first.
        let mut examples = changed.clone();
        examples.dedup_by_key(|gene| gene.string);
        examples.stable_sort_by_key(|gene| !matches!(record.strings[gene.string].alleles, Alleles::Order(_)));
        content.sentences = match (mating.crossed, examples.get(pair % examples.len().max(1))) {
            (false, _) => vec![say::not_crossed(first, second, names(&children))],
            (true, None) => vec![say::crossed_to_no_effect(first, second, names(&children))],
            (true, Some(gene)) => {
                let example = say::crossed_gene(
                    gene.name(&record.strings),
                    gene.value(&record.strings, &mates[0].genes),
                    gene.value(&record.strings, &mates[1].genes),
                    gene.value(&record.strings, &mating.after_crossover[0]),
                    gene.value(&record.strings, &mating.after_crossover[1]),
                );
                let [operator, example] = match record.strings[gene.string].alleles {
                    Alleles::Real(_) => [say::REAL_CROSSOVER, example],
                    Alleles::Order(_) => {
                        [say::ORDER_CROSSOVER, self.mended(&changed, mates, children[0]).unwrap_or(example)]
                    }
                    Alleles::Bit(_) | Alleles::Choice(_) => [say::SEGMENT_CROSSOVER, example],
                };
                vec![say::crossed(first, second, names(&children)), operator, example]
            }
        };
        content.mating_pool = self.mating_pool(usize::MAX, 2 * pair..2 * pair + 2);
        for (index, token) in content.mating_pool.iter_mut().enumerate() {
            (token.ink, _) = if index / 2 == pair { MATES[index % 2] } else { NEUTRAL };
        }
        content
    }

    /// A gene of an order that came from neither parent, because PMX mended it.
    fn mended(&self, changed: &[Locus], mates: [&Individual; 2], child: &Individual) -> Option<Text> {
        let strings = &self.record.strings;
        let mut orders =
            changed.iter().filter(|gene| matches!(strings[gene.string].alleles, Alleles::Order(_)));
        orders.find_map(|gene| {
            let [own, other, now] = [mates[0], mates[1], child].map(|who| gene.value(strings, &who.genes));
            (now != other).then(|| say::mended(child.name(), gene.name(strings), own, now))
        })
    }

    pub(super) fn mutation(&self, pair: usize) -> Content<'_> {
        let (record, mating) = (&self.record, &self.record.matings[pair]);
        let children = &record.pool[record.size()..];
        let mut content =
            Content { entries: self.idle_parents(), focus: Some(&children[2 * pair]), ..Content::default() };
        let now = |child: usize| if child / 2 <= pair { &children[child] } else { &record.crossed[child] };
        content.entries.extend((0..children.len()).map(|child| self.child_entry(now(child), child, pair)));
        content.legend = vec![
            key(CHILD, say::CHILDREN),
            Key::new(Swatch::Ring(Shape::Diamond), Ink::Muted, say::BEFORE_MUTATION),
        ];
        let has_reals = record.strings.iter().any(|string| matches!(string.alleles, Alleles::Real(_)));
        match (pair, self.run.as_ref().map_or(1.0, |run| run.mutation)) {
            (0, 1.0) => content.sentences.push(say::MUTATION_ALWAYS),
            (0, chance) => content.sentences.push(say::mutation_rule(chance)),
            (1, _) if has_reals => content.sentences.push(say::POLYNOMIAL_MUTATION),
            _ => {}
        }
        for child in self.children_of(pair) {
            let before = &record.crossed[child];
            let mutant = &mating.after_mutation[child % 2];
            let after = &children[child];
            let (name, changed) = (after.name(), changes(&record.strings, &before.genes, mutant));
            content.sentences.push(match changed.first() {
                None if mating.mutated[child % 2] => say::no_gene_drawn(&name),
                None => say::not_mutated(&name),
                Some(gene) => {
                    let [from, to] = [&before.genes, mutant].map(|genes| gene.value(&record.strings, genes));
                    match changed.len() {
                        1 => say::one_gene_mutated(&name, gene.name(&record.strings), from, to),
                        count => say::genes_mutated(&name, count, gene.name(&record.strings), from, to),
                    }
                }
            });
            let origins = vec![(&before.genes, Source::Plain), (mutant, Source::Mutated)];
            content.gene_rows.push(GeneRow::plain(say::before(&name), &before.genes));
            content.gene_rows.push(GeneRow {
                name: say::after(&name),
                genes: &after.genes,
                origins,
                otherwise: Source::Repaired,
            });
            if after.genes != *mutant {
                content.sentences.push(say::repaired(&name));
            }
            content.before.push(before);
            content.arrows.push([before, after]);
        }
        content
    }
}
