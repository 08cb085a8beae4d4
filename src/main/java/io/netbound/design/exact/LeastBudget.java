package io.netbound.design.exact;

import io.netbound.analysis.Measure;
import io.netbound.design.search.Catalogue;
import io.netbound.design.search.Connector;
import io.netbound.design.search.Search;
import io.netbound.engine.core.Halt;
import io.netbound.engine.core.Run;
import io.netbound.io.Numbers;
import io.netbound.model.InputException;
import java.util.BitSet;

/**
 * The cheapest design that works while nothing fails. That is a shortest path, a spanning tree or, in general, a
 * problem as hard as Steiner's, which is solved by branching on a cut and bounded by dual ascent.
 */
public final class LeastBudget {
    private final Catalogue catalogue;
    private final Connector connector;
    private final Run run;
    private BitSet cheapest;

    private LeastBudget(Search search) {
        catalogue = search.catalogue();
        connector = search.connector();
        run = search.run();
        cheapest = connector.connect(new BitSet(), catalogue.costs());
    }

    /** A design that connects and fits the budget. If there is none, the exception gives the least budget that has. */
    public static BitSet start(Search search) {
        Catalogue catalogue = search.catalogue();
        if (!search.connector().connects(catalogue.all())) {
            throw new InputException("no design can " + duty(catalogue) + ": not even one with every candidate link");
        }
        LeastBudget least = new LeastBudget(search);
        boolean proven = search.connector().connectsAtLeastCost();
        if (!proven && !search.fits(least.cheapest)) {
            proven = search.within(1, () -> least.branch(new BitSet(), new BitSet(), search.budget()));
        }
        if (!search.fits(least.cheapest)) {
            String cost = Numbers.text(catalogue.cost(least.cheapest));
            String budget = "a budget of " + Numbers.text(search.budget());
            throw new InputException(
                    proven
                            ? budget + " cannot " + duty(catalogue) + ". The least budget that can is " + cost
                            : "no way was found in the time allowed for " + budget + " to " + duty(catalogue)
                                    + ". The least budget known to be enough is " + cost);
        }
        return least.cheapest;
    }

    private static String duty(Catalogue catalogue) {
        Measure measure = catalogue.whole().measure();
        return measure instanceof Measure.Flow
                ? "carry the demand"
                : "connect the terminals" + (measure instanceof Measure.WithinHops ? " within the hop limit" : "");
    }

    private void branch(BitSet built, BitSet barred, double enough) {
        Halt.ifStopped(run);
        int[] absent = barred.stream().map(catalogue::link).toArray();
        double[] slack = catalogue.costs();
        double floor = catalogue.cost(built);
        BitSet paid = (BitSet) built.clone();
        BitSet narrowest = null;
        while (connector.loss(paid, absent) > 0) {
            BitSet cut = connector.cut(paid, absent, Catalogue.cheapestFirst(slack));
            double rise = cut.stream()
                    .mapToDouble(candidate -> slack[candidate])
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
            floor += rise;
            if (floor > Search.below(catalogue.cost(cheapest))) {
                return;
            }
            cut.stream().forEach(candidate -> {
                slack[candidate] -= rise;
                paid.set(candidate, slack[candidate] <= 0);
            });
            narrowest = narrowest == null || cut.cardinality() < narrowest.cardinality() ? cut : narrowest;
        }
        if (narrowest == null) {
            cheapest = floor < catalogue.cost(cheapest) ? built : cheapest;
            return;
        }
        BitSet tried = (BitSet) barred.clone();
        for (int candidate : Catalogue.cheapestFirst(slack)) {
            if (narrowest.get(candidate) && catalogue.cost(cheapest) > enough) {
                branch(Catalogue.flipped(built, candidate), tried, enough);
                tried.set(candidate);
            }
        }
    }
}
