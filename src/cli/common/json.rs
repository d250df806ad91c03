//! The objects that `--json` prints.

use serde::Serialize;
use serde_json::{Map, Value};

/// An object whose values are expressions. `serde_json`'s macro spells out the work for each key,
/// which takes long to compile.
macro_rules! json {
    ({}) => {
        serde_json::Value::Object(serde_json::Map::new())
    };
    ({ $($key:tt: $value:expr),+ $(,)? }) => {{
        let mut object = serde_json::Map::new();
        $($crate::cli::common::json::insert(&mut object, $key, &$value);)+
        serde_json::Value::Object(object)
    }};
}
pub(crate) use json;

#[inline(never)]
pub fn insert(object: &mut Map<String, Value>, key: &str, value: &(impl Serialize + ?Sized)) {
    object.insert(key.into(), serde_json::to_value(value).expect("every key is text"));
}
