package io.netbound.engine.graph;

import io.netbound.model.Chance;

/** A {@link Chance} made of terms. */
public record Odds(Term up, Term down) {

    /** Up and down in proportion to two masses. */
    static Odds inRatio(Term works, Term fails) {
        Term total = works.plus(fails);
        return new Odds(works.over(total), fails.over(total));
    }

    Odds and(Odds other) {
        return new Odds(up.times(other.up), down.plus(up.times(other.down)));
    }

    /** Rounding can leave a difference that should be zero just below it. */
    Chance chance() {
        return new Chance(up.value(), Math.max(0, down.value()));
    }
}
