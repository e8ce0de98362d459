//! Ways to cut a result down to a budget. Budgets count items, never time, so pages are repeatable.

use triadica_dyadic::{AttributeSet, Context, Progress};

/// The least support from `floor` up that leaves at most `most` concepts.
pub(super) fn iceberg_support(
    context: &Context,
    floor: usize,
    most: usize,
    progress: &Progress,
) -> usize {
    least_support(floor, context.object_count(), |support| {
        has_at_most(context.search().min_support(support).intents_watched(progress), most, progress)
    })
}

/// The least support from `floor` up that `fits`. Any support above `object_count` is taken to fit.
pub(super) fn least_support(
    floor: usize,
    object_count: usize,
    fits: impl Fn(usize) -> bool,
) -> usize {
    if fits(floor) {
        return floor;
    }
    let (mut too_low, mut enough) = (floor, object_count + 1);
    while too_low + 1 < enough {
        let middle = too_low.midpoint(enough);
        if fits(middle) { enough = middle } else { too_low = middle }
    }
    enough
}

/// As [`least_support`], but it may be an eighth too high, and so spares most of the trials that fail.
/// Those cost the most, above all at a low support, so it comes down from above.
pub(super) fn low_support(
    floor: usize,
    object_count: usize,
    fits: impl Fn(usize) -> bool,
) -> usize {
    let mut enough = (object_count + 1).max(floor);
    let mut too_low = loop {
        let lower = (enough / 2).max(floor);
        match lower < enough && fits(lower) {
            true => enough = lower,
            false => break lower,
        }
    };
    while too_low + 1 + too_low / 8 < enough {
        let middle = too_low.midpoint(enough);
        if fits(middle) { enough = middle } else { too_low = middle }
    }
    enough
}

/// The attributes that are in no intent with this support.
pub(super) fn rare_attributes(context: &Context, support: usize) -> AttributeSet {
    let sizes = context.column_sizes();
    context.attributes().filter(|attribute| sizes[attribute.index()] < support).collect()
}

/// Looks at no more items than it must. The answer means nothing once `progress` is stopped.
pub(super) fn has_at_most(items: impl Iterator, most: usize, progress: &Progress) -> bool {
    let seen = items.take(most + 1).take_while(|_| !progress.is_stopped()).count();
    progress.advance(seen as u64);
    seen <= most
}

/// The greatest share such that `total` suffices when no claim gets more than that share.
pub(super) fn fair_share(claims: impl Iterator<Item = usize>, mut total: usize) -> usize {
    let mut claims: Vec<usize> = claims.collect();
    claims.sort_unstable();
    for (served, &claim) in claims.iter().enumerate() {
        let share = total / (claims.len() - served);
        if claim > share {
            return share;
        }
        total -= claim;
    }
    usize::MAX
}

/// How many of the first items fit into `total`.
pub(super) fn fitting(costs: impl Iterator<Item = usize>, total: usize) -> usize {
    let remainders = costs.scan(total, |left, cost| {
        *left = left.checked_sub(cost)?;
        Some(*left)
    });
    remainders.count()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn least_support_is_the_first_that_fits() {
        for (floor, first) in (0..12).flat_map(|floor| (0..12).map(move |first| (floor, first))) {
            assert_eq!(least_support(floor, 10, |support| support >= first), first.max(floor));
        }
    }

    #[test]
    fn low_support_fits_and_is_near_the_least() {
        for (floor, first) in (0..110).flat_map(|floor| (0..102).map(move |first| (floor, first))) {
            let (found, least) = (low_support(floor, 100, |it| it >= first), first.max(floor));
            assert!((least..=least + least / 8).contains(&found), "{floor}, {first}: {found}");
        }
    }

    #[test]
    fn small_claims_leave_their_share_to_large_ones() {
        assert_eq!(fair_share([50, 2, 90, 8].into_iter(), 70), 30);
        assert_eq!(fair_share([50, 20].into_iter(), 70), usize::MAX);
    }

    #[test]
    fn fitting_stops_at_the_first_item_that_is_too_large() {
        assert_eq!(fitting([3, 4, 9, 1].into_iter(), 8), 2);
    }
}
