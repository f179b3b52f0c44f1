//! The kinds of value that options of several commands take.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use freightfront::ranking::Method;
use freightfront::{Algorithm, Kind, Lang};

pub fn problem() -> impl TypedValueParser<Value = Kind> {
    PossibleValuesParser::new(Kind::TABULAR.iter().map(|kind| kind.name())).try_map(Kind::try_from)
}

pub fn algorithm() -> impl TypedValueParser<Value = Algorithm> {
    PossibleValuesParser::new(Algorithm::ALL.iter().map(|algorithm| algorithm.name()))
        .try_map(|name| name.parse::<Algorithm>())
}

pub fn method() -> impl TypedValueParser<Value = Method> {
    let named =
        |name: String| Method::ALL.into_iter().find(|method| method.name() == name).ok_or("no such method");
    PossibleValuesParser::new(Method::ALL.map(Method::name)).try_map(named)
}

pub fn language() -> impl TypedValueParser<Value = Lang> {
    PossibleValuesParser::new(["en", "zh"]).map(|name| if name == "zh" { Lang::Zh } else { Lang::En })
}

pub fn assignment(text: &str) -> Result<(String, String), String> {
    let (name, value) = text.split_once('=').ok_or("write it as NAME=VALUE")?;
    Ok((name.trim().into(), value.trim().into()))
}
