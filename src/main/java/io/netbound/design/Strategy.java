package io.netbound.design;

import io.netbound.design.exact.BranchAndBound;
import io.netbound.design.exact.LeastBudget;
import io.netbound.design.exact.Neighbourhoods;
import io.netbound.design.saa.Saa;
import io.netbound.design.search.Genetic;
import io.netbound.design.search.Greedy;
import io.netbound.design.search.LocalSearch;
import io.netbound.design.search.Rated;
import io.netbound.design.search.Search;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Takes a method through a goal, and shares out the time. */
final class Strategy {
    /** Up to this many candidates a proof is likely, and auto gives it most of the time. */
    private static final int PROVABLE = 40;

    private static final int CURVE_BUDGETS = 12;

    private final Search search;
    private final DesignMethod method;
    private final LocalSearch local;
    private final BitSet start;
    private @Nullable BranchAndBound prover;
    private boolean finished = true;

    /** Finds and rates a first design, so that there is always one to return. */
    Strategy(Search search, DesignMethod method) {
        this.search = search;
        this.method = method;
        local = new LocalSearch(search);
        start = LeastBudget.start(search);
        search.rate(start);
    }

    /** Whether the method ended of itself. */
    boolean finished() {
        return finished;
    }

    Optimality pursue(Goal goal) {
        if (goal instanceof Goal.Curve) {
            return curve();
        }
        Optimality optimality = solve();
        // A floor under a budget that fell on the way says nothing of the cheapest design.
        return search.meetsTarget() && optimality.kind() != Optimality.Kind.PROVEN ? Optimality.UNKNOWN : optimality;
    }

    private Optimality solve() {
        Optimality[] found = {Optimality.UNKNOWN};
        step(
                0.97,
                () -> found[0] = switch (method) {
                    case AUTO -> auto();
                    case EXACT -> exact();
                    case SAA -> saa();
                    case GENETIC -> genetic();
                    case GREEDY -> greedy(1);
                });
        search.within(1, local::trim);
        return found[0];
    }

    private Optimality auto() {
        greedy(1);
        Neighbourhoods neighbourhoods = new Neighbourhoods(search);
        boolean provable = search.catalogue().size() <= PROVABLE;
        search.within(provable ? 0.05 : 0.4, provable ? local::descend : neighbourhoods::run);
        search.within(provable ? 0.5 : 0.1, this::prover);
        Optimality optimality = prove(provable ? 0.6 : prover().isTight() ? 0.1 : 0.01);
        if (optimality.kind() != Optimality.Kind.PROVEN) {
            step(0.5, local::anneal);
            step(0.8, neighbourhoods::run);
            step(1, local::descend);
        }
        return optimality;
    }

    private Optimality exact() {
        greedy(0.3);
        search.within(0.05, local::descend);
        Optimality optimality = prove(1);
        finished &= optimality.kind() == Optimality.Kind.PROVEN;
        return optimality;
    }

    private Optimality saa() {
        greedy(0.3);
        Saa saa = new Saa(search);
        finished &= saa.run();
        if (saa.floor() == 0) {
            return Optimality.UNKNOWN;
        }
        return new Optimality(
                search.catalogue().isExclusive() ? Optimality.Kind.BOUNDED : Optimality.Kind.STATISTICAL, saa.floor());
    }

    private Optimality genetic() {
        finished &= new Genetic(search, true).run();
        return Optimality.UNKNOWN;
    }

    private Optimality greedy(double share) {
        step(share, () -> Greedy.run(search, start));
        return Optimality.UNKNOWN;
    }

    private Optimality prove(double share) {
        double floor = prover().run(share);
        if (Double.isInfinite(floor)) {
            finished = true;
            return new Optimality(Optimality.Kind.PROVEN, 0);
        }
        return floor > 0 ? new Optimality(Optimality.Kind.BOUNDED, floor) : Optimality.UNKNOWN;
    }

    /** Solves a spread of budgets. If each was proven, it walks down the curve and proves every point. */
    private Optimality curve() {
        double limit = search.budget();
        double least = search.catalogue().cost(start);
        boolean[] proven = {true};
        for (int left = CURVE_BUDGETS; left > 0 && !search.run().shouldStop(); left--) {
            search.setBudget(
                    left == CURVE_BUDGETS
                            ? limit
                            : least + (limit - least) * Math.pow((double) left / CURVE_BUDGETS, 2));
            step(1.0 / left, () -> proven[0] &= solve().kind() == Optimality.Kind.PROVEN);
        }
        search.setBudget(limit);
        for (Rated point = search.leader(); proven[0] && point != null; point = search.leader()) {
            search.setBudget(Search.below(point.cost()));
            proven[0] = prove(1).kind() == Optimality.Kind.PROVEN;
            finished = proven[0];
        }
        search.setBudget(limit);
        return proven[0] && finished ? new Optimality(Optimality.Kind.PROVEN, 0) : Optimality.UNKNOWN;
    }

    private BranchAndBound prover() {
        if (prover == null) {
            prover = new BranchAndBound(search);
        }
        return prover;
    }

    private void step(double share, Runnable work) {
        boolean ended = search.within(share, work);
        finished &= ended;
    }
}
