//! What the checks found, and the exit code that follows from it.

use crate::cli::json;
use crate::{Error, ErrorKind, Result};
use serde_json::Value;
use std::fmt;

#[derive(Debug, PartialEq, Eq)]
pub enum Finding {
    Fine(String),
    /// Why this could not be checked.
    Skipped(String),
    /// What may give trouble, and what to do about it.
    Warning(String, String),
    Failed(Error),
}

impl Finding {
    pub fn warning(cause: impl Into<String>, step: impl Into<String>) -> Self {
        Self::Warning(cause.into(), step.into())
    }

    /// The status, the detail and the next step.
    fn parts(&self) -> (&'static str, &str, Option<&str>) {
        match self {
            Self::Fine(detail) => ("ok", detail, None),
            Self::Skipped(reason) => ("skipped", reason, None),
            Self::Warning(cause, step) => ("warning", cause, Some(step)),
            Self::Failed(error) => ("failed", error.cause(), error.next_step()),
        }
    }
}

/// Findings by the name of their check.
#[derive(Default)]
pub struct Findings(Vec<(&'static str, Finding)>);

impl Findings {
    pub fn add(&mut self, check: &'static str, finding: Finding) {
        self.0.push((check, finding));
    }

    pub fn json(&self) -> Value {
        let entry = |(check, finding): &(&str, Finding)| {
            let (status, detail, next) = finding.parts();
            json!({ "check": check, "status": status, "detail": detail, "next": next })
        };
        json!({ "findings": self.0.iter().map(entry).collect::<Vec<_>>() })
    }

    /// The failure with the highest exit code, if there is one.
    pub fn verdict(&self) -> Result<()> {
        let failures = self.0.iter().filter_map(|(check, finding)| match finding {
            Finding::Failed(error) => Some((*check, error.kind())),
            _ => None,
        });
        let (checks, kinds): (Vec<&str>, Vec<ErrorKind>) = failures.unzip();
        let worst = kinds.into_iter().max_by_key(|&kind| crate::cli::exit_code(kind));
        let Some(kind) = worst else { return Ok(()) };
        Err(Error::new(kind, format!("failed checks: {}", checks.join(", "))))
    }
}

impl fmt::Display for Findings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, (check, finding)) in self.0.iter().enumerate() {
            let (status, detail, next) = finding.parts();
            write!(f, "{}{status:8} {check:12} {detail}", if index == 0 { "" } else { "\n" })?;
            if let Some(step) = next {
                write!(f, "\n{:21} next: {step}", "")?;
            }
        }
        Ok(())
    }
}
