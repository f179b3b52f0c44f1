//! Cuts a formula into tokens, taking symbols as people type them.

use super::functions::Binary;
use super::{MOST_CHARACTERS, Mistake, Span, mistake};
use crate::problems::formulas::words as say;
use crate::text::Text;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token {
    Number(f64),
    Name(String),
    /// The power in `x²`.
    Superscript(f64),
    Comparison(Binary),
    /// One of `+ - * / ^ ( ) [ ] ,`.
    Symbol(char),
    End,
}

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// The ASCII that a character stands for. One for one, so that places in the text stay true.
fn plain(typed: char) -> char {
    match typed {
        '！'..='～' => char::from((u32::from(typed) - 0xfee0) as u8),
        '×' | '·' | '⋅' | '∗' => '*',
        '÷' | '∕' => '/',
        '−' | '–' | '—' => '-',
        '【' => '[',
        '】' => ']',
        _ => typed,
    }
}

fn superscript(typed: char) -> Option<char> {
    SUPERSCRIPTS.chars().zip('0'..).find(|(raised, _)| *raised == typed).map(|(_, digit)| digit)
}

fn starts_name(typed: char) -> bool {
    typed.is_alphabetic() || typed == '_'
}

fn continues_name(typed: char) -> bool {
    (typed.is_alphanumeric() || typed == '_') && superscript(typed).is_none()
}

/// The name as a formula must write it, if the text is one.
pub(in crate::problems::formulas) fn plain_name(text: &str) -> Option<String> {
    (text.starts_with(|first| starts_name(plain(first))) && text.chars().map(plain).all(continues_name))
        .then(|| text.chars().map(plain).collect())
}

/// The last token is `End`.
pub(super) fn tokens(formula: &str) -> Result<Vec<(Token, Span)>, Mistake> {
    let text: Vec<char> = formula.chars().take(MOST_CHARACTERS + 1).map(plain).collect();
    if text.len() > MOST_CHARACTERS {
        return mistake(&(MOST_CHARACTERS..text.len()), say::too_long(MOST_CHARACTERS));
    }
    let (mut tokens, mut at) = (Vec::new(), 0);
    while at < text.len() {
        if text[at].is_whitespace() {
            at += 1;
            continue;
        }
        let (token, length) =
            token(&text[at..]).map_err(|(length, message)| Mistake { span: at..at + length, message })?;
        tokens.push((token, at..at + length));
        at += length;
    }
    tokens.push((Token::End, at..at));
    Ok(tokens)
}

/// The token that the text starts with, or why there is none, each with its length.
fn token(text: &[char]) -> Result<(Token, usize), (usize, Text)> {
    let run = |from: usize, belongs: fn(char) -> bool| {
        from + text[from..].iter().take_while(|&&next| belongs(next)).count()
    };
    let comparison = |binary, length| Ok((Token::Comparison(binary), length));
    match *text {
        ['*', '*', ..] => Ok((Token::Symbol('^'), 2)),
        ['<', '=', ..] => comparison(Binary::AtMost, 2),
        ['>', '=', ..] => comparison(Binary::AtLeast, 2),
        ['=', '=', ..] => comparison(Binary::Equal, 2),
        ['<', '>', ..] | ['!', '=', ..] => comparison(Binary::Unequal, 2),
        ['≤' | '⩽' | '≦', ..] => comparison(Binary::AtMost, 1),
        ['≥' | '⩾' | '≧', ..] => comparison(Binary::AtLeast, 1),
        ['≠', ..] => comparison(Binary::Unequal, 1),
        ['<', ..] => comparison(Binary::Less, 1),
        ['>', ..] => comparison(Binary::Greater, 1),
        ['=', ..] => comparison(Binary::Equal, 1),
        [symbol @ ('+' | '-' | '*' | '/' | '^' | '(' | ')' | '[' | ']' | ','), ..] => {
            Ok((Token::Symbol(symbol), 1))
        }
        ['√', ..] => Ok((Token::Name("sqrt".into()), 1)),
        ['0'..='9' | '.', ..] => {
            let digits = run(0, |next| next.is_ascii_digit() || next == '.');
            let length = match text[digits..] {
                ['e' | 'E', '0'..='9', ..] => run(digits + 1, |next| next.is_ascii_digit()),
                ['e' | 'E', '+' | '-', '0'..='9', ..] => run(digits + 2, |next| next.is_ascii_digit()),
                _ => digits,
            };
            number(text[..length].iter().copied(), length).map(|value| (Token::Number(value), length))
        }
        [first, ..] if first == '⁻' || superscript(first).is_some() => {
            let length = run(1, |next| superscript(next).is_some());
            let digits = text[..length].iter().map(|&raised| superscript(raised).unwrap_or('-'));
            number(digits, length).map(|value| (Token::Superscript(value), length))
        }
        [first, ..] if starts_name(first) => {
            let length = run(1, continues_name);
            Ok((Token::Name(text[..length].iter().collect()), length))
        }
        [';', ..] => Err((1, say::SEMICOLON)),
        _ => Err((1, say::STRANGE_CHARACTER)),
    }
}

fn number(typed: impl Iterator<Item = char>, length: usize) -> Result<f64, (usize, Text)> {
    let value = typed.collect::<String>().parse().ok();
    value.filter(|value: &f64| value.is_finite()).ok_or((length, say::NOT_A_NUMBER))
}
