//! A command that runs beside the test.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, Command, Stdio};

/// It is killed when this is dropped.
pub struct Background(Child);

impl Background {
    pub fn start(mut command: Command) -> Self {
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        Self(command.spawn().unwrap())
    }

    /// Waits for the first line on stdout.
    #[track_caller]
    pub fn first_line(&mut self) -> String {
        let mut line = String::new();
        BufReader::new(self.0.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
        assert!(!line.is_empty(), "it ended: {:?}", self.finish());
        line
    }

    pub fn type_line(&mut self, line: &str) {
        write!(self.0.stdin.as_mut().unwrap(), "{line}\r\n").unwrap();
    }

    pub fn is_running(&mut self) -> bool {
        self.0.try_wait().unwrap().is_none()
    }

    /// Ends its input and waits for it. Returns the exit code and stderr.
    pub fn finish(&mut self) -> (Option<i32>, String) {
        drop(self.0.stdin.take());
        let mut stderr = String::new();
        self.0.stderr.as_mut().unwrap().read_to_string(&mut stderr).unwrap();
        (self.0.wait().unwrap().code(), stderr)
    }
}

impl Drop for Background {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}
