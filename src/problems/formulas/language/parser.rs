//! Tokens to a tree, by recursive descent. Every name is resolved here, even in a branch that never runs.

use super::functions::{Binary, Unary};
use super::tokens::{Token, tokens};
use super::{MOST_LEVELS, Mistake, Span, mistake};
use crate::problems::formulas::words as say;
use crate::text::Text;
use std::f64::consts::{E, PI};
use std::ops::Range;

/// What a name stands for.
#[derive(Clone, Debug)]
pub(in crate::problems::formulas) enum Binding {
    /// A place among the values that a program runs on.
    Value(usize),
    Values(Range<usize>),
    /// A column of data, as places among the compiler's.
    Data(Range<usize>),
}

/// The user's names. The first of two equal ones holds.
pub(in crate::problems::formulas) type Scope = [(String, Binding)];

#[derive(Clone, Debug)]
pub(in crate::problems::formulas) enum Expression {
    Number(f64),
    Value(usize),
    /// The counter of the sum or product that is so many from the outermost.
    Counter(usize),
    Element {
        list: Range<usize>,
        is_data: bool,
        index: Box<Expression>,
        span: Span,
    },
    Unary(Unary, Box<Expression>),
    /// Applied from left to right. A list, so that a long sum makes no deep tree.
    Chain(Box<Expression>, Vec<(Binary, Expression)>),
    /// The condition, and the two outcomes.
    If(Box<[Expression; 3]>),
    /// The counter's first and last value, and the term.
    Series(Binary, Box<[Expression; 3]>, Span),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::problems::formulas) enum Relation {
    AtMost,
    AtLeast,
    Equal,
}

type Parsed = Result<Expression, Mistake>;

pub(in crate::problems::formulas) fn objective(formula: &str, scope: &Scope) -> Parsed {
    let mut parser = Parser::new(formula, scope)?;
    let expression = parser.terms()?;
    parser.close(&Token::End, say::COMPARISON_IN_OBJECTIVE)?;
    Ok(expression)
}

pub(in crate::problems::formulas) fn constraint(
    formula: &str,
    scope: &Scope,
) -> Result<([Expression; 2], Relation), Mistake> {
    let mut parser = Parser::new(formula, scope)?;
    let left = parser.terms()?;
    let relation = match parser.peek() {
        Token::Comparison(Binary::AtMost) => Relation::AtMost,
        Token::Comparison(Binary::AtLeast) => Relation::AtLeast,
        Token::Comparison(Binary::Equal) => Relation::Equal,
        Token::Comparison(_) => return parser.refuse(say::STRICT_COMPARISON),
        Token::End => return parser.refuse(say::NO_COMPARISON),
        _ => return parser.unexpected(&Token::End),
    };
    parser.at += 1;
    let right = parser.terms()?;
    parser.close(&Token::End, say::TWO_COMPARISONS)?;
    Ok(([left, right], relation))
}

struct Parser<'a> {
    tokens: Vec<(Token, Span)>,
    at: usize,
    scope: &'a Scope,
    counters: Vec<String>,
    level: usize,
}

impl<'a> Parser<'a> {
    fn new(formula: &str, scope: &'a Scope) -> Result<Self, Mistake> {
        let mut parser = Parser { tokens: tokens(formula)?, at: 0, scope, counters: Vec::new(), level: 0 };
        // A spreadsheet's formulas start so.
        parser.accept(&Token::Comparison(Binary::Equal));
        Ok(parser)
    }

    fn peek(&self) -> &Token {
        &self.tokens[self.at].0
    }

    fn accept(&mut self, token: &Token) -> bool {
        let found = self.peek() == token;
        self.at += usize::from(found && *token != Token::End);
        found
    }

    fn refuse<T>(&self, message: Text) -> Result<T, Mistake> {
        mistake(&self.tokens[self.at].1, message)
    }

    /// From this token to the last one taken.
    fn since(&self, first: usize) -> Span {
        self.tokens[first].1.start..self.tokens[self.at - 1].1.end
    }

    /// Takes the token that must follow a whole expression.
    fn close(&mut self, wanted: &Token, if_comparison: Text) -> Result<(), Mistake> {
        if matches!(self.peek(), Token::Comparison(_)) {
            return self.refuse(if_comparison);
        }
        if self.accept(wanted) { Ok(()) } else { self.unexpected(wanted) }
    }

    fn unexpected<T>(&self, wanted: &Token) -> Result<T, Mistake> {
        match (self.peek(), wanted) {
            (Token::Number(_) | Token::Name(_) | Token::Symbol('('), _) => {
                mistake(&(self.tokens[self.at - 1].1.start..self.tokens[self.at].1.end), say::NO_OPERATOR)
            }
            (Token::Symbol('['), _) => self.refuse(say::NOT_A_LIST),
            (Token::Symbol(','), Token::End) => self.refuse(say::STRAY_COMMA),
            (_, Token::Symbol(symbol)) => self.refuse(say::missing(symbol.to_string())),
            _ => self.refuse(say::NEVER_OPENED),
        }
    }

    fn nested(&mut self, parse: impl FnOnce(&mut Self) -> Parsed) -> Parsed {
        if self.level == MOST_LEVELS {
            return self.refuse(say::too_deep(MOST_LEVELS));
        }
        self.level += 1;
        let parsed = parse(self);
        self.level -= 1;
        parsed
    }

    fn chain(&mut self, operators: [(char, Binary); 2], operand: fn(&mut Self) -> Parsed) -> Parsed {
        let (first, mut rest) = (operand(self)?, Vec::new());
        while let Some((_, binary)) =
            operators.iter().find(|(symbol, _)| self.accept(&Token::Symbol(*symbol)))
        {
            rest.push((*binary, operand(self)?));
        }
        Ok(if rest.is_empty() { first } else { Expression::Chain(first.into(), rest) })
    }

    fn terms(&mut self) -> Parsed {
        self.chain([('+', Binary::Add), ('-', Binary::Subtract)], Self::factors)
    }

    fn factors(&mut self) -> Parsed {
        self.chain([('*', Binary::Multiply), ('/', Binary::Divide)], Self::signed)
    }

    fn signed(&mut self) -> Parsed {
        if self.accept(&Token::Symbol('-')) {
            Ok(Expression::Unary(Unary::Negate, self.nested(Self::signed)?.into()))
        } else if self.accept(&Token::Symbol('+')) {
            self.nested(Self::signed)
        } else {
            self.power()
        }
    }

    fn power(&mut self) -> Parsed {
        let raised =
            |base: Expression, exponent| Expression::Chain(base.into(), vec![(Binary::Power, exponent)]);
        let mut base = self.operand()?;
        if let Token::Superscript(exponent) = *self.peek() {
            self.at += 1;
            base = raised(base, Expression::Number(exponent));
        }
        if self.accept(&Token::Symbol('^')) { Ok(raised(base, self.nested(Self::signed)?)) } else { Ok(base) }
    }

    /// An expression, and the symbol that ends it.
    fn up_to(&mut self, symbol: char) -> Parsed {
        let inner = self.nested(Self::terms)?;
        self.close(&Token::Symbol(symbol), say::STRAY_COMPARISON)?;
        Ok(inner)
    }

    fn operand(&mut self) -> Parsed {
        let token = self.peek().clone();
        match token {
            Token::Number(value) => {
                self.at += 1;
                Ok(Expression::Number(value))
            }
            Token::Name(name) => {
                self.at += 1;
                if self.accept(&Token::Symbol('(')) { self.call(&name) } else { self.named(&name) }
            }
            _ if self.accept(&Token::Symbol('(')) => self.up_to(')'),
            Token::End => self.refuse(say::UNFINISHED),
            _ => self.refuse(say::NO_OPERAND),
        }
    }

    fn binding(&self, name: &str) -> Option<&'a Binding> {
        self.scope.iter().find(|(known, _)| known == name).map(|(_, binding)| binding)
    }

    fn named(&mut self, name: &str) -> Parsed {
        let first = self.at - 1;
        if let Some(depth) = self.counters.iter().rposition(|counter| counter == name) {
            return Ok(Expression::Counter(depth));
        }
        let (list, is_data) = match self.binding(name) {
            Some(Binding::Value(place)) => return Ok(Expression::Value(*place)),
            Some(Binding::Values(list)) => (list.clone(), false),
            Some(Binding::Data(list)) => (list.clone(), true),
            None if name == "π" || name.eq_ignore_ascii_case("pi") => return Ok(Expression::Number(PI)),
            None if name == "e" => return Ok(Expression::Number(E)),
            None => return mistake(&self.since(first), self.unknown(name)),
        };
        let index = match list.len() {
            _ if self.accept(&Token::Symbol('[')) => self.up_to(']')?,
            1 => Expression::Number(1.0),
            length => return mistake(&self.since(first), say::needs_index(name, length)),
        };
        Ok(Expression::Element { list, is_data, index: index.into(), span: self.since(first) })
    }

    fn unknown(&self, name: &str) -> Text {
        let stem = name.trim_end_matches(|last: char| last.is_ascii_digit());
        let (list, number) = (stem.trim_end_matches('_'), &name[stem.len()..]);
        if !number.is_empty() && matches!(self.binding(list), Some(Binding::Values(_) | Binding::Data(_))) {
            return say::did_you_mean(name, format!("{list}[{number}]"));
        }
        if is_function(&name.to_lowercase()) {
            return say::needs_brackets(name);
        }
        let known = self.scope.iter().map(|(known, _)| known).chain(&self.counters);
        let likeness =
            |known: &str| strsim::normalized_damerau_levenshtein(&known.to_lowercase(), &name.to_lowercase());
        match known.clone().max_by(|a, b| likeness(a).total_cmp(&likeness(b))) {
            Some(meant) if likeness(meant) >= 0.6 => say::did_you_mean(name, meant),
            _ => say::unknown_name(name, Text::list(known)),
        }
    }

    /// What follows a function's opening bracket.
    fn call(&mut self, typed: &str) -> Parsed {
        let (first, name) = (self.at - 2, typed.to_lowercase());
        if let Some((_, unary)) = Unary::NAMED.iter().find(|(known, _)| *known == name) {
            let argument = self.nested(Self::terms)?;
            if *self.peek() == Token::Symbol(',') {
                return self.refuse(say::one_argument(&name));
            }
            self.close(&Token::Symbol(')'), say::STRAY_COMPARISON)?;
            return Ok(Expression::Unary(*unary, argument.into()));
        }
        let refusal = match (name.as_str(), self.binding(typed)) {
            ("min", _) => return self.extreme(Binary::Min),
            ("max", _) => return self.extreme(Binary::Max),
            ("sum", _) => return self.series(Binary::Add, &name),
            ("prod", _) => return self.series(Binary::Multiply, &name),
            ("if", _) => return self.choice(),
            ("pi", _) if self.accept(&Token::Symbol(')')) => return Ok(Expression::Number(PI)),
            ("log", _) => say::WHICH_LOG,
            (_, Some(Binding::Values(list) | Binding::Data(list))) if list.len() > 1 => {
                say::needs_index(typed, list.len())
            }
            (_, Some(_)) => say::NO_OPERATOR,
            _ if self.counters.iter().any(|counter| counter == typed) => say::NO_OPERATOR,
            _ => {
                let known = Unary::NAMED.map(|(known, _)| known).into_iter().chain(OTHER_FUNCTIONS);
                say::unknown_function(typed, Text::join(known, &Text::of(", ")))
            }
        };
        mistake(&self.tokens[first].1, refusal)
    }

    fn extreme(&mut self, binary: Binary) -> Parsed {
        let (first, mut rest) = (self.nested(Self::terms)?, Vec::new());
        while self.accept(&Token::Symbol(',')) {
            rest.push((binary, self.nested(Self::terms)?));
        }
        self.close(&Token::Symbol(')'), say::STRAY_COMPARISON)?;
        Ok(Expression::Chain(first.into(), rest))
    }

    fn choice(&mut self) -> Parsed {
        let left = self.nested(Self::terms)?;
        let Token::Comparison(comparison) = *self.peek() else { return self.refuse(say::IF_FORM) };
        self.at += 1;
        let condition = Expression::Chain(left.into(), vec![(comparison, self.up_to(',')?)]);
        Ok(Expression::If([condition, self.up_to(',')?, self.up_to(')')?].into()))
    }

    fn series(&mut self, binary: Binary, name: &str) -> Parsed {
        let first = self.at - 2;
        let [(Token::Name(counter), _), (Token::Symbol(','), _), ..] = &self.tokens[self.at..] else {
            return self.refuse(say::series_form(name));
        };
        let counter = counter.clone();
        self.at += 2;
        let [from, to] = [self.up_to(',')?, self.up_to(',')?];
        let span = self.since(first);
        self.counters.push(counter);
        let term = self.up_to(')')?;
        self.counters.pop();
        Ok(Expression::Series(binary, [from, to, term].into(), span))
    }
}

const OTHER_FUNCTIONS: [&str; 5] = ["min", "max", "if", "sum", "prod"];

fn is_function(name: &str) -> bool {
    OTHER_FUNCTIONS.contains(&name) || Unary::NAMED.iter().any(|(known, _)| *known == name)
}
