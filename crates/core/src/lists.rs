//! Many short lists of indices in two allocations.

use std::ops::Range;

use serde::{Deserialize, Serialize};

/// Lists numbered from 0, stored end to end.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Lists {
    starts: Vec<u32>,
    items: Vec<u32>,
}

impl Default for Lists {
    fn default() -> Self {
        Self { starts: vec![0], items: Vec::new() }
    }
}

impl Lists {
    pub fn push(&mut self, list: impl IntoIterator<Item = u32>) {
        self.items.extend(list);
        self.starts.push(self.items.len() as u32);
    }

    /// Sorts `(list, item)` pairs into `count` lists, keeping their order within each.
    pub fn grouping(count: usize, pairs: impl Iterator<Item = (u32, u32)> + Clone) -> Self {
        let mut starts = vec![0; count + 1];
        // A `for` loop over nested iterators is markedly slower than `for_each`, and this is hot.
        pairs.clone().for_each(|(list, _)| starts[list as usize + 1] += 1);
        for list in 0..count {
            starts[list + 1] += starts[list];
        }
        let mut next = starts.clone();
        let mut items = vec![0; starts[count] as usize];
        pairs.for_each(|(list, item)| {
            items[next[list as usize] as usize] = item;
            next[list as usize] += 1;
        });
        Self { starts, items }
    }

    #[inline]
    pub fn count(&self) -> u32 {
        self.starts.len() as u32 - 1
    }

    /// Every item, list after list.
    #[inline]
    pub fn items(&self) -> &[u32] {
        &self.items
    }

    /// Where `list` lies in [`Self::items`].
    #[inline]
    pub fn span(&self, list: u32) -> Range<usize> {
        self.starts[list as usize] as usize..self.starts[list as usize + 1] as usize
    }

    #[inline]
    pub fn get(&self, list: u32) -> &[u32] {
        &self.items[self.span(list)]
    }

    /// The list that holds position `index` of [`Self::items`].
    pub fn owner(&self, index: usize) -> u32 {
        self.starts.partition_point(|&start| start as usize <= index) as u32 - 1
    }

    /// Each item with the number of its list, as `(list, item)`.
    pub fn pairs(&self) -> impl Iterator<Item = (u32, u32)> + Clone {
        (0..self.count()).flat_map(|list| self.get(list).iter().map(move |&item| (list, item)))
    }

    /// For each of `count` items, the lists that hold it, in rising order.
    pub fn transposed(&self, count: usize) -> Self {
        Self::grouping(count, self.pairs().map(|(list, item)| (item, list)))
    }
}
