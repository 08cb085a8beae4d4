package io.netbound.design.search;

import io.netbound.engine.core.Problem;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The baseline: keeps adding whatever removes the most unreliability for its cost. */
public final class Greedy {
    private Greedy() {}

    /** Builds on a design that connects. */
    public static void run(Search search, BitSet start) {
        for (Rated current = search.rate(start); current != null; ) {
            current = bestAddition(search, current);
        }
    }

    private static @Nullable Rated bestAddition(Search search, Rated current) {
        Rated best = null;
        double bestYield = 0;
        for (BitSet design : additions(search, current.design())) {
            if (search.fits(design)) {
                Rated next = search.rate(design);
                double gain = (current.risk() - next.risk()) / Math.max(0, next.cost() - current.cost());
                if (next.beats(current) && gain > bestYield) {
                    best = next;
                    bestYield = gain;
                }
            }
        }
        return best;
    }

    /** Single links, and detours, since a link of a new route is worth nothing until the route is whole. */
    private static Set<BitSet> additions(Search search, BitSet design) {
        Catalogue catalogue = search.catalogue();
        Problem whole = catalogue.whole();
        Set<BitSet> additions = new LinkedHashSet<>();
        catalogue.all().stream()
                .filter(candidate -> !design.get(candidate))
                .forEach(candidate -> additions.add(Catalogue.flipped(design, candidate)));
        BitSet weakSpots = search.connector().support(design);
        int[] route =
                weakSpots.stream().filter(event -> event < whole.linkCount()).toArray();
        weakSpots.set(whole.shockEvent(0), whole.events().length);
        double[] prices = catalogue.costs();
        additions.add(search.connector().mend(design, route, prices));
        weakSpots.stream()
                .filter(event -> whole.events()[event].down() > 0 && catalogue.exists(event, design))
                .forEach(event -> additions.add(search.connector().mend(design, new int[] {event}, prices)));
        return additions;
    }
}
