//! Errors where Rhai would give a wrong number. It checks integer `+`, `-`, `*` and `/` itself.

use std::ops::Range;

use rhai::{Engine, EvalAltResult, Position};

pub(super) type Checked<T> = Result<T, Box<EvalAltResult>>;

/// The operators among these apply only while fast operators are off.
pub(super) fn make_strict(engine: &mut Engine) {
    integer_operator(engine, "<<", |a, by| {
        let shifted = a << shift(by)?;
        if shifted >> by == a {
            Ok(shifted)
        } else {
            fail(format!("Overflow in {a} << {by}"))
        }
    });
    integer_operator(engine, ">>", |a, by| Ok(a >> shift(by)?));
    float_operator(engine, "+", |a, b| a + b);
    float_operator(engine, "-", |a, b| a - b);
    float_operator(engine, "*", |a, b| a * b);
    float_operator(engine, "/", |a, b| a / b);
    float_operator(engine, "%", |a, b| a % b);
    float_operator(engine, "**", f64::powf);
    float_function(engine, "sqrt", f64::sqrt);
    float_function(engine, "exp", f64::exp);
    float_function(engine, "ln", f64::ln);
    float_function(engine, "log", f64::log10);
    float_function(engine, "asin", f64::asin);
    float_function(engine, "acos", f64::acos);
    float_function(engine, "sinh", f64::sinh);
    float_function(engine, "cosh", f64::cosh);
    float_function(engine, "asinh", f64::asinh);
    float_function(engine, "acosh", f64::acosh);
    float_function(engine, "atanh", f64::atanh);
    float_function(engine, "to_degrees", f64::to_degrees);
    engine.register_fn("hypot", |a: f64, b: f64| {
        finite(a.hypot(b), || format!("hypot({a:?}, {b:?})"))
    });
    // A base of 0 would give a finite number.
    let log = |a: f64, base: f64| if base > 0.0 { a.log(base) } else { f64::NAN };
    engine.register_fn("log", move |a: f64, base: f64| {
        finite(log(a, base), || format!("log({a:?}, {base:?})"))
    });
    engine.register_fn("parse_float", |text: &str| {
        finite(text.trim().parse().unwrap_or(f64::NAN), || format!("parse_float({text:?})"))
    });
    engine.register_iterator::<Stepped>();
    engine.register_fn("range", |from: i64, to: i64, step: i64| Stepped::new(from..to, step));
    engine.register_fn("range", Stepped::new);
    engine.register_fn("to_int", |a: f64| match a.abs() < 2f64.powi(63) {
        true => Ok(a as i64),
        false => fail(format!("{a:?} does not fit in an integer")),
    });
}

pub(super) fn fail<T>(cause: String) -> Checked<T> {
    Err(EvalAltResult::ErrorArithmetic(cause, Position::NONE).into())
}

fn shift(by: i64) -> Checked<i64> {
    if (0..64).contains(&by) {
        Ok(by)
    } else {
        fail(format!("A shift by {by} is outside 0 to 63"))
    }
}

fn finite(result: f64, expression: impl Fn() -> String) -> Checked<f64> {
    if result.is_finite() {
        Ok(result)
    } else {
        fail(format!("{} is not a finite number", expression()))
    }
}

fn integer_operator(engine: &mut Engine, symbol: &str, apply: fn(i64, i64) -> Checked<i64>) {
    engine.register_fn(symbol, apply);
    engine
        .register_fn(format!("{symbol}="), move |a: &mut i64, b: i64| apply(*a, b).map(|c| *a = c));
}

fn float_operator(engine: &mut Engine, symbol: &'static str, apply: fn(f64, f64) -> f64) {
    let apply = move |a: f64, b: f64| finite(apply(a, b), || format!("{a:?} {symbol} {b:?}"));
    let assign = move |a: &mut f64, b: f64| apply(*a, b).map(|c| *a = c);
    engine.register_fn(symbol, apply);
    engine.register_fn(symbol, move |a: f64, b: i64| apply(a, b as f64));
    engine.register_fn(symbol, move |a: i64, b: f64| apply(a as f64, b));
    engine.register_fn(format!("{symbol}="), assign);
    engine.register_fn(format!("{symbol}="), move |a: &mut f64, b: i64| assign(a, b as f64));
}

fn float_function(engine: &mut Engine, name: &'static str, apply: fn(f64) -> f64) {
    let apply = move |a: f64| finite(apply(a), || format!("{name}({a:?})"));
    engine.register_fn(name, apply);
    engine.register_fn(name, move |a: i64| apply(a as f64));
}

/// Rhai's own `range` loses its last number if one more step would overflow.
#[derive(Clone)]
struct Stepped(Range<i64>, i64);

impl Stepped {
    fn new(range: Range<i64>, step: i64) -> Checked<Self> {
        if step == 0 {
            fail("A range has a step of 0".into())
        } else {
            Ok(Self(range, step))
        }
    }
}

impl Iterator for Stepped {
    type Item = i64;

    fn next(&mut self) -> Option<i64> {
        let Self(Range { start, end }, step) = self;
        let goes_on = if *step > 0 { start < end } else { start > end };
        goes_on.then(|| std::mem::replace(start, start.saturating_add(*step)))
    }
}
