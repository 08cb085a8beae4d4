package io.netbound.engine.core;

import io.netbound.analysis.Measure;
import io.netbound.model.Chance;
import java.util.Arrays;
import java.util.List;

/**
 * A network and a question with numbers for names. Indexes follow the network's own lists. Its arrays are shared
 * and never written to.
 *
 * <p>All randomness is in {@code events}, which are independent: first one for each link, then one for each node,
 * then one for each shock.
 *
 * @param terminals distinct nodes: all of them for all-terminal, none for pairwise, one for reach, two for flow
 */
public record Problem(
        Measure measure,
        int[] terminals,
        double[] weight,
        int[] from,
        int[] to,
        boolean[] directed,
        double[] capacity,
        List<Strike> shocks,
        Chance[] events) {

    /** A flow within this share of the demand meets it, so that 0.1 + 0.7 carries 0.8. */
    public static final double FLOW_TOLERANCE = 1e-12;

    /** The links and nodes that a shock takes down. */
    public record Strike(int[] links, int[] nodes) {}

    /** Undirected connectivity with no shocks. The events are the links' and then the nodes'. */
    public static Problem plain(int[] from, int[] to, Chance[] events, int[] terminals) {
        int links = from.length;
        return new Problem(
                new Measure.Connectivity(),
                terminals,
                ones(events.length - links),
                from,
                to,
                new boolean[links],
                ones(links),
                List.of(),
                events);
    }

    public int nodeCount() {
        return weight.length;
    }

    public int linkCount() {
        return from.length;
    }

    public int nodeEvent(int node) {
        return linkCount() + node;
    }

    public int shockEvent(int shock) {
        return linkCount() + nodeCount() + shock;
    }

    public Chance linkChance(int link) {
        return events[link];
    }

    public Chance nodeChance(int node) {
        return events[nodeEvent(node)];
    }

    public Chance shockChance(int shock) {
        return events[shockEvent(shock)];
    }

    public int otherEnd(int link, int node) {
        return from[link] == node ? to[link] : from[link];
    }

    /** Whether the link can be used to leave this end of it. */
    public boolean leaves(int link, int node) {
        return !directed[link] || from[link] == node;
    }

    public boolean hasDirectedLinks() {
        for (boolean oneWay : directed) {
            if (oneWay) {
                return true;
            }
        }
        return false;
    }

    public boolean hasFailingNodes() {
        return Arrays.stream(events, linkCount(), linkCount() + nodeCount()).anyMatch(node -> node.down() > 0);
    }

    /** Whether this is undirected connectivity with no shocks. Its nodes may fail. */
    public boolean isPlain() {
        return measure instanceof Measure.Connectivity && shocks.isEmpty() && !hasDirectedLinks();
    }

    public boolean[] terminalFlags() {
        boolean[] flags = new boolean[nodeCount()];
        for (int terminal : terminals) {
            flags[terminal] = true;
        }
        return flags;
    }

    /** For each node, the links that end at it in either direction. Loops are left out. Computed on each call. */
    public int[][] incidence() {
        int[] degree = new int[nodeCount()];
        for (int link = 0; link < linkCount(); link++) {
            if (from[link] != to[link]) {
                degree[from[link]]++;
                degree[to[link]]++;
            }
        }
        int[][] incident = new int[nodeCount()][];
        Arrays.setAll(incident, node -> new int[degree[node]]);
        for (int link = linkCount() - 1; link >= 0; link--) {
            if (from[link] != to[link]) {
                incident[from[link]][--degree[from[link]]] = link;
                incident[to[link]][--degree[to[link]]] = link;
            }
        }
        return incident;
    }

    /** What the score is a share of: the weight of all unordered pairs for pairwise, of all nodes for reach, else 1. */
    public double scale() {
        double nodes = 0;
        double pairs = 0;
        for (double next : weight) {
            pairs += nodes * next;
            nodes += next;
        }
        return measure instanceof Measure.Pairwise ? pairs : measure instanceof Measure.Reach ? nodes : 1;
    }

    public Problem withEvents(Chance[] newEvents) {
        return new Problem(measure, terminals, weight, from, to, directed, capacity, shocks, newEvents);
    }

    public Problem asking(Measure newMeasure, int... newTerminals) {
        return new Problem(newMeasure, newTerminals, weight, from, to, directed, capacity, shocks, events);
    }

    private static double[] ones(int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }
}
