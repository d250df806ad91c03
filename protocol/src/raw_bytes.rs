//! For `#[serde(with = "raw_bytes")]`: saves a record or a long array as its bytes.

use crate::bytes::Bytes;
use serde::{Deserialize, Deserializer, Serializer, de::Error};

/// Writes the value's bytes.
pub fn serialize<T: Bytes, S: Serializer>(value: &T, to: S) -> Result<S::Ok, S::Error> {
    to.serialize_bytes(value.as_bytes())
}

/// Reads them back.
pub fn deserialize<'de, T: Bytes, D: Deserializer<'de>>(from: D) -> Result<T, D::Error> {
    T::read(<&[u8]>::deserialize(from)?).ok_or_else(|| Error::custom("wrong length"))
}
