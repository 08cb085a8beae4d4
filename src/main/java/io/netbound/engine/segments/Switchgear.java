package io.netbound.engine.segments;

import io.netbound.engine.graph.DominatorTree;
import io.netbound.model.Device;
import io.netbound.model.Link;
import io.netbound.model.Network;
import io.netbound.model.Shock;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A network's links, nodes and devices by number. Elements are the links and then the nodes. Link i has the ends 2i, at
 * its source, and 2i + 1. The arrays are shared and never written to.
 *
 * @param nodeAt by end, the element that is its node
 * @param stopsFaultAt by end, the hours after a fault from which it bounds the dead zone: 0 for a tie, infinite for none
 * @param carriesAt by end, the hours after a fault from which supply passes it: {@link #CLOSED} unless it has a tie
 * @param struck by shock, the elements that it strikes
 */
public record Switchgear(
        int elementCount, int[] nodeAt, boolean[] directed, double[] stopsFaultAt, double[] carriesAt, int[][] struck) {

    /** A time by which every device that ever acts has acted. */
    public static final double AFTER_ALL = Double.MAX_VALUE;

    /** Before any fault. */
    public static final double CLOSED = -1;

    public static Switchgear of(Network network) {
        List<Link> links = network.links();
        Map<String, Integer> nodes = new HashMap<>();
        network.nodes().forEach(node -> nodes.put(node.id(), links.size() + nodes.size()));
        Map<String, Integer> linkNumbers = new HashMap<>();
        int[] nodeAt = new int[2 * links.size()];
        boolean[] directed = new boolean[links.size()];
        double[] stopsFaultAt = new double[nodeAt.length];
        double[] carriesAt = new double[nodeAt.length];
        Arrays.fill(stopsFaultAt, Double.POSITIVE_INFINITY);
        Arrays.fill(carriesAt, CLOSED);
        for (int at = 0; at < links.size(); at++) {
            Link link = links.get(at);
            linkNumbers.put(link.id(), at);
            nodeAt[2 * at] = Objects.requireNonNull(nodes.get(link.source()));
            nodeAt[2 * at + 1] = Objects.requireNonNull(nodes.get(link.target()));
            directed[at] = link.directed();
            for (Device device : link.devices()) {
                int end = end(at, device);
                double hours = device.hoursToAct(network);
                stopsFaultAt[end] = Math.min(stopsFaultAt[end], device.normallyOpen() ? 0 : hours);
                carriesAt[end] = Math.max(carriesAt[end], device.normallyOpen() ? hours : CLOSED);
            }
        }
        int[][] struck = new int[network.shocks().size()][];
        Arrays.setAll(struck, at -> {
            Shock shock = network.shocks().get(at);
            return IntStream.concat(
                            shock.links().stream().mapToInt(id -> Objects.requireNonNull(linkNumbers.get(id))),
                            shock.nodes().stream().mapToInt(id -> Objects.requireNonNull(nodes.get(id))))
                    .toArray();
        });
        return new Switchgear(links.size() + nodes.size(), nodeAt, directed, stopsFaultAt, carriesAt, struck);
    }

    public static int end(int link, Device device) {
        return 2 * link + (device.atSource() ? 0 : 1);
    }

    public int linkCount() {
        return directed.length;
    }

    /** The elements where a fault starts. Faults are numbered as the elements are, and the shocks follow. */
    public int[] seatOf(int fault) {
        return fault < elementCount ? new int[] {fault} : struck[fault - elementCount];
    }

    /** With a closed device more at each of these ends, which acts after so many hours. */
    public Switchgear withDevices(int[] ends, double hours) {
        double[] stops = stopsFaultAt.clone();
        for (int end : ends) {
            stops[end] = Math.min(stops[end], hours);
        }
        return new Switchgear(elementCount, nodeAt, directed, stops, carriesAt, struck);
    }

    /** With these elements parted from all others for good. */
    Switchgear without(IntPredicate gone) {
        double[] stops = stopsFaultAt.clone();
        double[] carries = carriesAt.clone();
        for (int end = 0; end < nodeAt.length; end++) {
            if (gone.test(end / 2) || gone.test(nodeAt[end])) {
                stops[end] = 0;
                carries[end] = Double.POSITIVE_INFINITY;
            }
        }
        return new Switchgear(elementCount, nodeAt, directed, stops, carries, struck);
    }

    /** For each element, the ends that it has a part in. */
    DominatorTree.ArcLists endsByElement() {
        DominatorTree.ArcLists ends = new DominatorTree.ArcLists(elementCount, 2 * nodeAt.length);
        for (int end = nodeAt.length - 1; end >= 0; end--) {
            ends.add(end / 2, end);
            ends.add(nodeAt[end], end);
        }
        return ends;
    }

    /** Of an end's link and node, the other. */
    int across(int end, int element) {
        return element == end / 2 ? nodeAt[end] : end / 2;
    }

    /** Whether the link's direction lets supply leave the element by this end. */
    boolean leaves(int end, int element) {
        return !directed[end / 2] || (element == end / 2) == (end % 2 == 1);
    }

    /** 0, and each later time at which a device acts, in order. */
    public double[] times() {
        DoubleStream.Builder times = DoubleStream.builder().add(0);
        double last = 0;
        for (double[] byEnd : List.of(stopsFaultAt, carriesAt)) {
            for (double hours : byEnd) {
                if (hours > 0 && hours != last && Double.isFinite(hours)) {
                    times.add(hours);
                    last = hours;
                }
            }
        }
        return times.build().distinct().sorted().toArray();
    }

    /** The dead zones so long after a fault: for each element, the lowest-numbered element of its zone. */
    public int[] zones(double hours) {
        return joined(hours, true);
    }

    /** The same, but unless {@code oneWayToo} each one-way link stands alone. */
    int[] joined(double hours, boolean oneWayToo) {
        int[] first = new int[elementCount];
        Arrays.setAll(first, element -> element);
        for (int end = 0; end < nodeAt.length; end++) {
            if (stopsFaultAt[end] > hours && (oneWayToo || !directed[end / 2])) {
                int one = root(first, end / 2);
                int other = root(first, nodeAt[end]);
                first[Math.max(one, other)] = Math.min(one, other);
            }
        }
        for (int element = 0; element < elementCount; element++) {
            first[element] = first[first[element]];
        }
        return first;
    }

    private static int root(int[] parent, int element) {
        int at = element;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
