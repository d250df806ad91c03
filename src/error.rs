//! The one error type: a kind for programs, a cause and a next step for people.

use std::fmt;

/// The result of anything in this crate that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// What sort of thing went wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A bad argument or input file. Nothing was changed.
    Input,
    /// There is no bridge, its port is busy, or the link was lost.
    Link,
    /// No chip acknowledged an I2C address.
    AddressNack,
    /// An I2C chip refused a data byte.
    DataNack,
    /// An I2C line is held low, or the bus misbehaved.
    Bus,
    /// A chip is absent or gave an answer that cannot be right.
    Chip,
    /// A memory does not hold what it should.
    Mismatch,
    /// Any other failure.
    Other,
}

/// A failure, with its cause and, where there is one, the next step to take.
#[derive(Clone, PartialEq, Eq)]
pub struct Error(Box<Details>);

/// Boxed, so that the many results that pass an error on stay small.
#[derive(Clone, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    cause: String,
    next_step: Option<String>,
}

impl Error {
    /// What sort of thing went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// What happened.
    pub fn cause(&self) -> &str {
        &self.0.cause
    }

    /// What to do about it.
    pub fn next_step(&self) -> Option<&str> {
        self.0.next_step.as_deref()
    }

    /// An error of any kind.
    #[doc(hidden)]
    #[cold]
    #[inline(never)]
    pub fn new(kind: ErrorKind, cause: impl Into<String>) -> Self {
        Self(Box::new(Details { kind, cause: cause.into(), next_step: None }))
    }

    /// An error of kind [`ErrorKind::Input`].
    #[doc(hidden)]
    pub fn input(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Input, cause)
    }

    /// An error of kind [`ErrorKind::Link`].
    #[doc(hidden)]
    pub fn link(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Link, cause)
    }

    /// An error of kind [`ErrorKind::Other`], for a failure that the user can do nothing about.
    pub(crate) fn other(cause: impl fmt::Display) -> Self {
        Self::new(ErrorKind::Other, cause.to_string())
    }

    /// Sets the next step.
    #[doc(hidden)]
    #[must_use]
    #[cold]
    #[inline(never)]
    pub fn next(mut self, step: impl Into<String>) -> Self {
        self.0.next_step = Some(step.into());
        self
    }

    /// Puts a place, such as a file name or a line, before the cause.
    #[doc(hidden)]
    #[must_use]
    #[cold]
    #[inline(never)]
    pub fn at(mut self, place: impl fmt::Display) -> Self {
        self.0.cause = format!("{place}: {}", self.0.cause);
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0.next_step {
            Some(step) => write!(f, "{}; {step}", self.0.cause),
            None => f.write_str(&self.0.cause),
        }
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Details { kind, cause, next_step } = &*self.0;
        (f.debug_struct("Error").field("kind", kind).field("cause", cause))
            .field("next_step", next_step)
            .finish()
    }
}

impl std::error::Error for Error {}
