//! Which subject to decide next: the one most active in recent conflicts (VSIDS), from a binary heap.

const ABSENT: u32 = u32::MAX;
const LARGEST: f64 = 1e100;

pub struct Order {
    activity: Vec<f64>,
    increment: f64,
    heap: Vec<u32>,
    places: Vec<u32>,
}

impl Order {
    pub fn new(subjects: u32) -> Self {
        Self {
            activity: vec![0.0; subjects as usize],
            increment: 1.0,
            heap: (0..subjects).collect(),
            places: (0..subjects).collect(),
        }
    }

    #[inline]
    pub fn bump(&mut self, subject: u32) {
        self.activity[subject as usize] += self.increment;
        if self.places[subject as usize] != ABSENT {
            self.rise(subject, self.places[subject as usize] as usize);
        }
    }

    /// Makes all earlier bumps count for less.
    pub fn decay(&mut self, factor: f64) {
        self.increment /= factor;
        if self.increment > LARGEST {
            self.increment /= LARGEST;
            for activity in &mut self.activity {
                *activity /= LARGEST;
            }
        }
    }

    #[inline]
    pub fn insert(&mut self, subject: u32) {
        if self.places[subject as usize] == ABSENT {
            self.heap.push(subject);
            self.rise(subject, self.heap.len() - 1);
        }
    }

    pub fn first(&self) -> Option<u32> {
        self.heap.first().copied()
    }

    pub fn is_before(&self, subject: u32, other: u32) -> bool {
        self.activity[subject as usize] > self.activity[other as usize]
    }

    pub fn remove_first(&mut self) {
        let first = self.heap.swap_remove(0);
        self.places[first as usize] = ABSENT;
        let Some(&subject) = self.heap.first() else { return };
        let mut place = 0;
        while let Some(&left) = self.heap.get(2 * place + 1) {
            let takes_right =
                self.heap.get(2 * place + 2).is_some_and(|&right| self.is_before(right, left));
            let child = 2 * place + 1 + usize::from(takes_right);
            if !self.is_before(self.heap[child], subject) {
                break;
            }
            self.put(self.heap[child], place);
            place = child;
        }
        self.put(subject, place);
    }

    #[inline]
    fn rise(&mut self, subject: u32, mut place: usize) {
        while place > 0 && self.is_before(subject, self.heap[(place - 1) / 2]) {
            self.put(self.heap[(place - 1) / 2], place);
            place = (place - 1) / 2;
        }
        self.put(subject, place);
    }

    #[inline]
    fn put(&mut self, subject: u32, place: usize) {
        self.heap[place] = subject;
        self.places[subject as usize] = place as u32;
    }
}
