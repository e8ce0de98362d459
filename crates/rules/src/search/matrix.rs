//! A cross table by rows and by columns, for counting the rows that have some columns.

use multiversion::multiversion;

const BLOCK_ROWS: usize = u64::BITS as usize;

/// A column with crosses in one of so many blocks is also stored in full, to be looked up at once.
const SPARSEST_FULL_COLUMN: usize = 8;

/// Rows are scattered if they take so many times the blocks that they need.
const SCATTERED: usize = 4;

/// How many blocks of a sparse column are passed over at once.
const SKIP: usize = 4;

/// Some of 64 consecutive rows, and at least one.
///
/// A set of rows is a list of blocks, ascending. So it costs no more than its rows, and no more than a
/// bit set, whichever is less.
#[derive(Clone, Copy)]
pub(super) struct Block {
    index: u32,
    rows: u64,
}

pub(super) struct Matrix {
    /// Row r has the positions `cells[starts[r]..starts[r + 1]]`, ascending.
    starts: Vec<usize>,
    cells: Vec<u32>,
    columns: Vec<Column>,
}

#[derive(Clone, Default)]
struct Column {
    size: u32,
    blocks: Vec<Block>,
    /// The rows of every block. It is empty if that would take too much room.
    in_full: Vec<u64>,
}

impl Matrix {
    /// Each row lists its positions, ascending and below `width`.
    pub(super) fn new(rows: impl Iterator<Item = impl Iterator<Item = u32>>, width: usize) -> Self {
        let (mut starts, mut cells) = (vec![0], Vec::new());
        let mut columns = vec![Column::default(); width];
        for (row, positions) in rows.enumerate() {
            for position in positions {
                cells.push(position);
                columns[position as usize].push(row);
            }
            starts.push(cells.len());
        }
        let block_count = (starts.len() - 1).div_ceil(BLOCK_ROWS);
        for column in &mut columns {
            if column.blocks.len() * SPARSEST_FULL_COLUMN >= block_count {
                column.in_full = vec![0; block_count];
                column
                    .blocks
                    .iter()
                    .for_each(|block| column.in_full[block.index as usize] = block.rows);
            }
        }
        Self { starts, cells, columns }
    }

    pub(super) fn column(&self, position: u32) -> &[Block] {
        &self.columns[position as usize].blocks
    }

    pub(super) fn column_size(&self, position: u32) -> u32 {
        self.columns[position as usize].size
    }

    pub(super) fn all_rows(&self) -> Vec<Block> {
        let height = self.starts.len() - 1;
        let block = |index: usize| {
            let unused = ((index + 1) * BLOCK_ROWS).saturating_sub(height);
            Block { index: index as u32, rows: u64::MAX >> unused }
        };
        (0..height.div_ceil(BLOCK_ROWS)).map(block).collect()
    }

    /// Whether so many rows would fill far fewer blocks if they lay side by side.
    pub(super) fn is_scattered(extent: &[Block], size: u32) -> bool {
        extent.len() >= SCATTERED * (size as usize).div_ceil(BLOCK_ROWS)
    }

    /// Only these rows and these ascending columns, numbered anew. `tally` is all zeros before and after.
    pub(super) fn copy(
        &self,
        extent: &[Block],
        positions: impl ExactSizeIterator<Item = u32> + Clone,
        tally: &mut Vec<u32>,
    ) -> Self {
        tally.resize(tally.len().max(self.columns.len()), 0);
        // One more than the new position, so that 0 still means that a column is left out.
        positions.clone().zip(1..).for_each(|(position, after)| tally[position as usize] = after);
        let kept = |&position: &u32| tally[position as usize].checked_sub(1);
        let rows = self.rows(extent).map(|row| row.iter().filter_map(kept));
        let copy = Self::new(rows, positions.len());
        positions.for_each(|position| tally[position as usize] = 0);
        copy
    }

    /// The positions in each of these rows.
    pub(super) fn rows<'a>(
        &'a self,
        extent: &'a [Block],
    ) -> impl Iterator<Item = &'a [u32]> + Clone {
        extent.iter().flat_map(move |&Block { index, rows }| {
            let without_lowest = |&rows: &u64| Some(rows & (rows - 1)).filter(|&rest| rest != 0);
            std::iter::successors(Some(rows), without_lowest).map(move |rows| {
                let row = index as usize * BLOCK_ROWS + rows.trailing_zeros() as usize;
                &self.cells[self.starts[row]..self.starts[row + 1]]
            })
        })
    }

    /// Replaces `into` by the rows of `extent` that have the column. `None` stands for all rows.
    pub(super) fn narrow(&self, extent: Option<&[Block]>, position: u32, into: &mut Vec<Block>) {
        let column = &self.columns[position as usize];
        into.clear();
        match extent {
            None => into.extend_from_slice(&column.blocks),
            Some(extent) => {
                // Whether a block is empty cannot be predicted, so it is written either way.
                into.resize(extent.len(), Block { index: 0, rows: 0 });
                let mut kept = 0;
                column.meet(extent, |block| {
                    into[kept] = block;
                    kept += usize::from(block.rows != 0);
                });
                into.truncate(kept);
            }
        }
    }

    /// How many rows of `extent` have the column.
    pub(super) fn count(&self, extent: &[Block], position: u32) -> u32 {
        count(&self.columns[position as usize], extent)
    }

    /// About how many crosses so many rows have.
    pub(super) fn crosses_in(&self, rows: u32) -> usize {
        rows as usize * (self.cells.len() / self.starts.len() + 1)
    }

    /// Replaces `positions` by those below `bound` that `min_support` rows of `extent` have, ascending.
    /// Its cost is that of those rows alone, however wide the matrix is.
    pub(super) fn frequent_below(
        &self,
        extent: &[Block],
        (bound, min_support): (u32, usize),
        tally: &mut Vec<u32>,
        positions: &mut Vec<u32>,
    ) {
        tally.resize(self.columns.len(), 0);
        positions.clear();
        for row in self.rows(extent) {
            for &position in row.iter().take_while(|&&position| position < bound) {
                positions.extend((tally[position as usize] == 0).then_some(position));
                tally[position as usize] += 1;
            }
        }
        positions.retain(|&it| std::mem::take(&mut tally[it as usize]) as usize >= min_support);
        positions.sort_unstable();
    }

    /// Replaces `frequent` by those of the ascending `columns` that `min_support` rows of `extent` have.
    /// Both lists pair a position with its count. `tally` is all zeros before and after.
    pub(super) fn frequent_among(
        &self,
        (extent, size): (&[Block], u32),
        columns: &[(u32, u32)],
        min_support: usize,
        tally: &mut Vec<u32>,
        frequent: &mut Vec<(u32, u32)>,
    ) {
        frequent.clear();
        if columns.len() * extent.len() <= 2 * self.crosses_in(size) {
            return frequent_columns(self, extent, columns, min_support, frequent);
        }
        tally.resize(tally.len().max(self.columns.len()), 0);
        for &position in self.rows(extent).flatten() {
            tally[position as usize] += 1;
            if tally[position as usize] as usize == min_support {
                frequent.push((position, 0));
            }
        }
        frequent.retain_mut(|(position, count)| {
            *count = tally[*position as usize];
            columns.binary_search_by_key(position, |&(position, _)| position).is_ok()
        });
        frequent.sort_unstable();
        self.rows(extent).flatten().for_each(|&position| tally[position as usize] = 0);
    }

    /// Replaces `counts` by the [`count`](Self::count) for each of the ascending `positions`.
    /// `extent` has `size` rows, and `tally` is room to work in.
    pub(super) fn count_each(
        &self,
        (extent, size): (&[Block], u32),
        positions: &[u32],
        tally: &mut Vec<u32>,
        counts: &mut Vec<u32>,
    ) {
        counts.clear();
        let Some(&last) = positions.last() else { return };
        // In sparse data most columns miss the extent, and reading its rows skips those for free.
        if positions.len() * extent.len() <= 2 * self.crosses_in(size) {
            return counts.extend(positions.iter().map(|&position| self.count(extent, position)));
        }
        tally.resize(tally.len().max(last as usize + 1), 0);
        positions.iter().for_each(|&position| tally[position as usize] = 0);
        for row in self.rows(extent) {
            for &position in row.iter().take_while(|&&position| position <= last) {
                // The other positions are never cleared, and may run over.
                tally[position as usize] = tally[position as usize].wrapping_add(1);
            }
        }
        counts.extend(positions.iter().map(|&position| tally[position as usize]));
    }
}

/// The baseline of x86-64 has no instruction that counts bits.
#[multiversion(targets("x86_64+popcnt"))]
fn count(column: &Column, extent: &[Block]) -> u32 {
    let mut count = 0;
    column.meet(extent, |block| count += block.rows.count_ones());
    count
}

#[multiversion(targets("x86_64+popcnt"))]
fn frequent_columns(
    matrix: &Matrix,
    extent: &[Block],
    columns: &[(u32, u32)],
    min_support: usize,
    frequent: &mut Vec<(u32, u32)>,
) {
    // Whether a column is frequent cannot be predicted, so it is written either way.
    frequent.resize(columns.len(), (0, 0));
    let mut kept = 0;
    for &(position, _) in columns {
        let mut count = 0;
        matrix.columns[position as usize].meet(extent, |block| count += block.rows.count_ones());
        frequent[kept] = (position, count);
        kept += usize::from(count as usize >= min_support);
    }
    frequent.truncate(kept);
}

impl Column {
    fn push(&mut self, row: usize) {
        let (index, bit) = ((row / BLOCK_ROWS) as u32, 1 << (row % BLOCK_ROWS));
        match self.blocks.last_mut() {
            Some(block) if block.index == index => block.rows |= bit,
            _ => self.blocks.push(Block { index, rows: bit }),
        }
        self.size += 1;
    }

    /// Visits the intersection with `extent`, in which some blocks may be empty.
    #[inline(always)]
    fn meet(&self, extent: &[Block], mut visit: impl FnMut(Block)) {
        if !self.in_full.is_empty() {
            for &Block { index, rows } in extent {
                visit(Block { index, rows: rows & self.in_full[index as usize] });
            }
            return;
        }
        let mut own = &self.blocks[..];
        for &Block { index, rows } in extent {
            // A short extent meets a long column, so most steps skip several blocks.
            while own.get(SKIP).is_some_and(|block| block.index <= index) {
                own = &own[SKIP..];
            }
            own = &own[own.iter().take(SKIP).filter(|block| block.index < index).count()..];
            if let Some(block) = own.first().filter(|block| block.index == index) {
                visit(Block { index, rows: rows & block.rows });
            }
        }
    }
}
