//! The individuals lined up in groups, and their gene strings.

use crate::text::{learn as say, t, tr};
use freightfront::Text;
use freightfront::lesson::{Emphasis, Gene, GeneTable, Group, Source, Token};
use leptos::prelude::*;

pub fn groups(groups: Vec<Group>, pin: Callback<usize>) -> AnyView {
    let token = |Token { who, name, ink, emphasis }| {
        view! {
            <button style:--ink=ink.css() class:faint={emphasis == Emphasis::Faint} class:lead={emphasis == Emphasis::Lead}
                on:click=move |_| pin.run(who)>
                {tr(&name)}
            </button>
        }
    };
    let group = |Group { title, tokens }| {
        view! { <li><small>{tr(&title)}</small><span>{tokens.into_iter().map(token).collect_view()}</span></li> }
    };
    view! { <ul class="line-up" aria-label=t(say::LINE_UP)>{groups.into_iter().map(group).collect_view()}</ul> }.into_any()
}

pub fn genes(GeneTable { strings, rows }: GeneTable) -> Option<AnyView> {
    let is_used =
        |source: &Source| rows.iter().flat_map(|(_, genes)| genes).any(|gene| gene.source == *source);
    let sources = [Source::First, Source::Second, Source::Blended, Source::Mutated, Source::Repaired]
        .into_iter()
        .filter(is_used);
    let key = |source: Source| view! { <small class=source.name() style:--ink=source.ink().css()>{tr(&source.title())}</small> };
    let title = |(title, genes): &(Text, Vec<usize>)| view! { <th scope="colgroup" colspan=genes.len().to_string()>{tr(title)}</th> };
    let number = |number: &usize| view! { <th scope="col">{number.to_string()}</th> };
    let gene = |Gene { value, source }: &Gene| {
        view! { <td class=source.name() style:--ink=source.ink().css() title=tr(&source.title())>{value.clone()}</td> }
    };
    let row = |(name, genes): &(Text, Vec<Gene>)| view! { <tr><th scope="row">{tr(name)}</th>{genes.iter().map(gene).collect_view()}</tr> };
    let table = view! {
        <div class="genes" tabindex="0" role="group" aria-label=t(say::GENES)>
            <table>
                <thead>
                    <tr><td rowspan="2"></td>{strings.iter().map(title).collect_view()}</tr>
                    <tr>{strings.iter().flat_map(|(_, numbers)| numbers).map(number).collect_view()}</tr>
                </thead>
                <tbody>{rows.iter().map(row).collect_view()}</tbody>
            </table>
            <p>{sources.map(key).collect_view()}</p>
        </div>
    };
    (!rows.is_empty()).then(|| table.into_any())
}
