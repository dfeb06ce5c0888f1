use crate::Error;

/// What a step may return, for values of type `V`. Only this crate implements it.
///
/// | Type | Meaning |
/// |---|---|
/// | `V` | The step is always allowed. This is the fastest |
/// | `Option<V>` | `None` forbids the step |
/// | `Result<V, E>`, `Result<Option<V>, E>` | An error stops the run, which returns it |
pub trait Outcome<V> {
    /// The error of a run: the step's own if it has one, and otherwise [`Error`].
    type Error: From<Error>;
    /// Whether a step can be forbidden. If not, the inner loop has no need to test for that.
    #[doc(hidden)]
    const CAN_FORBID: bool;

    /// The outcome in the most general of these types.
    #[doc(hidden)]
    fn into_result(self) -> Result<Option<V>, Self::Error>;
}

impl<V> Outcome<V> for V {
    type Error = Error;
    const CAN_FORBID: bool = false;

    #[inline(always)]
    fn into_result(self) -> Result<Option<V>, Error> {
        Ok(Some(self))
    }
}

impl<V> Outcome<V> for Option<V> {
    type Error = Error;
    const CAN_FORBID: bool = true;

    #[inline(always)]
    fn into_result(self) -> Result<Option<V>, Error> {
        Ok(self)
    }
}

impl<V, E: From<Error>> Outcome<V> for Result<V, E> {
    type Error = E;
    const CAN_FORBID: bool = false;

    #[inline(always)]
    fn into_result(self) -> Result<Option<V>, E> {
        self.map(Some)
    }
}

impl<V, E: From<Error>> Outcome<V> for Result<Option<V>, E> {
    type Error = E;
    const CAN_FORBID: bool = true;

    #[inline(always)]
    fn into_result(self) -> Self {
        self
    }
}
