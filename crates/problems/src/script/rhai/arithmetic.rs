//! Errors where Rhai would give a wrong number. It checks integer `+`, `-`, `*` and `/` itself.

use std::ops::Range;

use rhai::Engine;

use super::checked::{Checked, fail};

/// Replaces Rhai's operators and functions with ones that check their results. Rhai passes over
/// these operators while its fast operators are on.
pub(super) fn make_strict(engine: &mut Engine) {
    integer_operator(engine, "<<", shift_left);
    integer_operator(engine, ">>", shift_right);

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

    engine.register_fn("hypot", hypot);
    engine.register_fn("log", log);
    engine.register_fn("parse_float", parse_float);
    engine.register_fn("to_int", to_int);

    engine.register_iterator::<Stepped>();
    engine.register_fn("range", Stepped::new);
    engine.register_fn("range", |from: i64, to: i64, step: i64| Stepped::new(from..to, step));
}

fn shift_left(a: i64, by: i64) -> Checked<i64> {
    check_shift(by)?;
    let shifted = a << by;
    if shifted >> by != a {
        return fail(format!("Overflow in {a} << {by}"));
    }
    Ok(shifted)
}

fn shift_right(a: i64, by: i64) -> Checked<i64> {
    check_shift(by)?;
    Ok(a >> by)
}

fn check_shift(by: i64) -> Checked<()> {
    if (0..64).contains(&by) {
        Ok(())
    } else {
        fail(format!("A shift by {by} is outside 0 to 63"))
    }
}

fn hypot(a: f64, b: f64) -> Checked<f64> {
    finite(a.hypot(b), || format!("hypot({a:?}, {b:?})"))
}

fn log(a: f64, base: f64) -> Checked<f64> {
    // With a base of 0, `f64::log` would give a finite number.
    let result = if base > 0.0 { a.log(base) } else { f64::NAN };
    finite(result, || format!("log({a:?}, {base:?})"))
}

fn parse_float(text: &str) -> Checked<f64> {
    let result = text.trim().parse().unwrap_or(f64::NAN);
    finite(result, || format!("parse_float({text:?})"))
}

fn to_int(a: f64) -> Checked<i64> {
    if a.abs() < 2f64.powi(63) {
        Ok(a as i64)
    } else {
        fail(format!("{a:?} does not fit in an integer"))
    }
}

/// Passes on a finite result. For any other, the error quotes the `expression` that gave it.
fn finite(result: f64, expression: impl Fn() -> String) -> Checked<f64> {
    if result.is_finite() {
        Ok(result)
    } else {
        fail(format!("{} is not a finite number", expression()))
    }
}

/// Registers an operator such as `<<`, and its assignment `<<=`.
fn integer_operator(engine: &mut Engine, symbol: &str, apply: fn(i64, i64) -> Checked<i64>) {
    engine.register_fn(symbol, apply);
    engine.register_fn(format!("{symbol}="), move |a: &mut i64, b: i64| assign(a, apply(*a, b)));
}

/// Registers an operator such as `+`, and its assignment `+=`, for a float with any number.
fn float_operator(engine: &mut Engine, symbol: &'static str, apply: fn(f64, f64) -> f64) {
    let checked = move |a: f64, b: f64| finite(apply(a, b), || format!("{a:?} {symbol} {b:?}"));
    engine.register_fn(symbol, checked);
    engine.register_fn(symbol, move |a: f64, b: i64| checked(a, b as f64));
    engine.register_fn(symbol, move |a: i64, b: f64| checked(a as f64, b));

    let assignment = format!("{symbol}=");
    engine.register_fn(&assignment, move |a: &mut f64, b: f64| assign(a, checked(*a, b)));
    engine.register_fn(&assignment, move |a: &mut f64, b: i64| assign(a, checked(*a, b as f64)));
}

fn assign<T>(variable: &mut T, result: Checked<T>) -> Checked<()> {
    *variable = result?;
    Ok(())
}

/// Registers a function of one number, which may be a float or an integer.
fn float_function(engine: &mut Engine, name: &'static str, apply: fn(f64) -> f64) {
    let checked = move |a: f64| finite(apply(a), || format!("{name}({a:?})"));
    engine.register_fn(name, checked);
    engine.register_fn(name, move |a: i64| checked(a as f64));
}

/// A range with a step. Rhai's own loses its last number if one more step would overflow.
#[derive(Clone)]
struct Stepped {
    next: i64,
    end: i64,
    step: i64,
}

impl Stepped {
    fn new(range: Range<i64>, step: i64) -> Checked<Self> {
        if step == 0 {
            return fail("A range has a step of 0".into());
        }
        Ok(Self { next: range.start, end: range.end, step })
    }
}

impl Iterator for Stepped {
    type Item = i64;

    fn next(&mut self) -> Option<i64> {
        let current = self.next;
        let has_ended = if self.step > 0 {
            current >= self.end
        } else {
            current <= self.end
        };
        if has_ended {
            return None;
        }
        self.next = current.saturating_add(self.step);
        Some(current)
    }
}
