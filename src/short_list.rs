//! Sorting for lists of a few items. The standard sort compiles to kilobytes for each use.

/// `items` in the order of their keys, and equal ones as they came. The time grows with the square.
pub fn sorted_by_key<T, K: Ord>(
    items: impl IntoIterator<Item = T>,
    key: impl Fn(&T) -> K,
) -> Vec<T> {
    let mut sorted: Vec<T> = Vec::new();
    for item in items {
        let its_key = key(&item);
        sorted.insert(sorted.partition_point(|other| key(other) <= its_key), item);
    }
    sorted
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn equal_keys_keep_their_order() {
        let sorted = sorted_by_key(["ccc", "b", "", "dd", "a", "cc"], |word| word.len());
        assert_eq!(sorted, ["", "b", "a", "dd", "cc", "ccc"]);
    }
}
