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
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    cause: String,
    next_step: Option<String>,
}

impl Error {
    /// What sort of thing went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// What happened.
    pub fn cause(&self) -> &str {
        &self.cause
    }

    /// What to do about it.
    pub fn next_step(&self) -> Option<&str> {
        self.next_step.as_deref()
    }

    /// An error of any kind.
    #[doc(hidden)]
    pub fn new(kind: ErrorKind, cause: impl Into<String>) -> Self {
        Self { kind, cause: cause.into(), next_step: None }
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
    pub fn next(mut self, step: impl Into<String>) -> Self {
        self.next_step = Some(step.into());
        self
    }

    /// Puts a place, such as a file name or a line, before the cause.
    #[doc(hidden)]
    #[must_use]
    pub fn at(mut self, place: impl fmt::Display) -> Self {
        self.cause = format!("{place}: {}", self.cause);
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.next_step {
            Some(step) => write!(f, "{}; {step}", self.cause),
            None => f.write_str(&self.cause),
        }
    }
}

impl std::error::Error for Error {}
