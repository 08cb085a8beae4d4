package io.netbound.design.exact;

import io.netbound.design.search.Catalogue;
import io.netbound.design.search.Search;
import java.util.Arrays;
import java.util.BitSet;

/** The plain bound, for any problem: every undecided link that is affordable is built, and brings none of its shocks. */
final class Optimism implements Relaxation {
    private final Search search;
    private final int[] order;

    Optimism(Search search) {
        this.search = search;
        order = Catalogue.dearestFirst(search.catalogue().costs());
    }

    @Override
    public int[] order() {
        return order;
    }

    @Override
    public double floor(int depth, BitSet design, double left) {
        BitSet possible = (BitSet) design.clone();
        Arrays.stream(order, depth, order.length)
                .filter(candidate -> search.catalogue().cost(candidate) <= left)
                .forEach(possible::set);
        return search.connector().connects(possible) ? search.floor(possible, design) : 1;
    }
}
