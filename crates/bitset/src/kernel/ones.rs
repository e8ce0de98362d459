/// The positions of the set bits of some words, ascending.
#[derive(Clone)]
pub struct Ones<'a> {
    current: u64,
    offset: usize,
    rest: &'a [u64],
}

impl<'a> Ones<'a> {
    /// Starts at the lowest bit of the first word.
    #[inline(always)]
    pub fn new(words: &'a [u64]) -> Self {
        let (&current, rest) = words.split_first().unwrap_or((&0, &[]));
        Self { current, offset: 0, rest }
    }
}

impl Iterator for Ones<'_> {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        while self.current == 0 {
            (self.current, self.rest) = self.rest.split_first().map(|(&w, rest)| (w, rest))?;
            self.offset += 64;
        }
        let bit = self.current.trailing_zeros() as usize;
        self.current &= self.current - 1;
        Some(self.offset + bit)
    }
}
