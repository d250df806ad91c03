//! `preview --watch`.

use super::LCD;
use crate::support::Sandbox;
use std::io::{BufRead, BufReader};

#[test]
fn each_save_is_played_and_an_error_does_not_end_it() {
    let user = Sandbox::sim().with_profile(LCD);
    user.write("message.txt", "{effect=static} First");
    let (reader, writer) = std::io::pipe().unwrap();
    let mut command = user.command("preview --watch message.txt");
    let mut child = command.stdout(writer.try_clone().unwrap()).stderr(writer).spawn().unwrap();
    drop(command);
    let mut lines = BufReader::new(reader).lines().map(Result::unwrap);
    let mut played =
        || -> String { lines.by_ref().take_while(|line| !line.starts_with("Watching")).collect() };

    let mut seen = vec![played()];
    for text in ["{effect=statik} Second one", "{effect=static} Third"] {
        // As an editor saves: beside the file, and then over it.
        user.write("new.txt", text);
        std::fs::rename(user.path("new.txt"), user.path("message.txt")).unwrap();
        seen.push(played());
    }
    child.kill().unwrap();
    child.wait().unwrap();
    for (seen, words) in seen.iter().zip(["First", "`statik`", "Third"]) {
        assert!(seen.contains(words), "{seen}");
    }
}
