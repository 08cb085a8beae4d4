package io.netbound.report;

import io.netbound.analysis.Ending;
import io.netbound.analysis.Measure;
import io.netbound.analysis.Method;
import io.netbound.analysis.Question;
import io.netbound.analysis.Status;
import io.netbound.analysis.Verdict;
import io.netbound.model.Link;
import io.netbound.model.Network;
import io.netbound.model.Node;
import java.util.List;

/** What questions, methods and outcomes are called: plain words first, the papers' term second. */
public final class Words {
    private static final int MOST_NAMED = 4;

    private Words() {}

    /** A measure's name in a list of choices. */
    public static String measure(Measure measure) {
        if (measure instanceof Measure.WithinHops) {
            return "Sites stay within a hop limit";
        } else if (measure instanceof Measure.Pairwise) {
            return "Share of pairs connected";
        } else if (measure instanceof Measure.Reach) {
            return "Share of sites reached";
        }
        return measure instanceof Measure.Flow ? "A flow demand is met" : "Sites stay connected";
    }

    /** The papers' term, such as "all-terminal, ATR". */
    public static String term(Question question) {
        Measure measure = question.measure();
        if (measure instanceof Measure.WithinHops) {
            return "diameter-constrained, DCR";
        } else if (measure instanceof Measure.Pairwise) {
            return "average pairwise, APR";
        } else if (measure instanceof Measure.Reach) {
            return "expected nodes connected, MENC";
        } else if (measure instanceof Measure.Flow) {
            return "flow transmission, PFT";
        }
        return switch (question.terminals().size()) {
            case 0 -> "all-terminal, ATR";
            case 2 -> "two-terminal";
            default -> "k-terminal";
        };
    }

    /** The question as a phrase, such as "Chance that Seattle and New York stay connected". */
    public static String question(Network network, Question question) {
        List<String> names =
                question.terminals().stream().map(id -> name(network, id)).toList();
        Measure measure = question.measure();
        if (measure instanceof Measure.Pairwise) {
            return "Share of pairs of sites that stay connected";
        } else if (measure instanceof Measure.Reach) {
            return "Share of sites that " + (names.isEmpty() ? "the source" : names.get(0)) + " reaches";
        } else if (measure instanceof Measure.Flow flow) {
            return "Chance that a flow of " + Figures.number(flow.demand()) + " gets through"
                    + (names.size() == 2 ? " from " + names.get(0) + " to " + names.get(1) : "");
        } else if (names.size() == 1) {
            return "Chance that " + names.get(0) + " is up";
        }
        String within =
                measure instanceof Measure.WithinHops hops ? " within " + Figures.count(hops.maxHops(), "hop") : "";
        if (network.links().stream().noneMatch(Link::directed)) {
            return "Chance that " + list(names) + " stay connected" + within;
        }
        String source = names.isEmpty() ? network.nodes().get(0).name() : names.get(0);
        return "Chance that " + source + " reaches "
                + list(names.stream().skip(1).toList()) + within;
    }

    /** What {@code Result.expected} counts. */
    public static String expected(Measure measure) {
        return measure instanceof Measure.Pairwise ? "Disconnected pairs" : "Sites reached";
    }

    public static String method(Method method) {
        return switch (method) {
            case AUTO -> "Automatic";
            case BDD -> "Exact (BDD)";
            case FACTORING -> "Tightening bounds (factoring)";
            case PATHS_CUTS -> "Path and cut bounds";
            case MONTE_CARLO -> "Sampling (Monte Carlo)";
        };
    }

    /** What {@code steps} counts under this method, in the singular. */
    public static String step(Method method) {
        return switch (method) {
            case FACTORING -> "recursion";
            case MONTE_CARLO -> "sample";
            case AUTO, BDD, PATHS_CUTS -> "step";
        };
    }

    public static String status(Status status) {
        return switch (status) {
            case EXACT -> "exact";
            case BOUNDED -> "guaranteed bounds";
            case ESTIMATED -> "estimate with a 95% interval";
        };
    }

    public static String ending(Ending ending) {
        return switch (ending) {
            case FINISHED -> "finished";
            case GAP_REACHED -> "reached the gap";
            case VERDICT_REACHED -> "settled the threshold";
            case OUT_OF_TIME -> "reached the time limit";
            case OUT_OF_MEMORY -> "ran out of memory";
            case CANCELLED -> "stopped";
        };
    }

    public static String verdict(Verdict verdict) {
        return switch (verdict) {
            case RELIABLE -> "meets the threshold";
            case UNRELIABLE -> "misses the threshold";
            case UNDECIDED -> "not yet decided against the threshold";
        };
    }

    /** The label of the node with this id, or the id when it has none. */
    public static String name(Network network, String id) {
        return network.nodes().stream()
                .filter(node -> node.id().equals(id))
                .findFirst()
                .map(Node::name)
                .orElse(id);
    }

    private static String list(List<String> names) {
        int last = names.size() - 1;
        if (names.size() <= 1) {
            return names.isEmpty() ? "all sites" : names.get(0);
        }
        return names.size() > MOST_NAMED
                ? names.size() + " chosen sites"
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
