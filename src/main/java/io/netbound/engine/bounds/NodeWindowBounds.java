package io.netbound.engine.bounds;

import io.netbound.engine.exact.pernode.NodeFigureSolver;
import io.netbound.engine.graph.ShortestPathTree;
import io.netbound.engine.measure.Measures;
import io.netbound.engine.problem.Chances;
import io.netbound.engine.problem.NodeBounds;
import io.netbound.engine.problem.Problem;
import io.netbound.engine.run.BoundRefiner;
import io.netbound.engine.run.Run;
import io.netbound.engine.run.Workers;
import io.netbound.engine.steps.ElementSet;
import io.netbound.engine.steps.Technique;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds each node's figure for reach and pairwise on a network too wide to solve, a group of nodes at a time. A node is
 * reached at least as often as inside a window: its group, a margin, and a band along a route to the root. It is
 * reached at most as often as when all beyond the margin is contracted. One {@link NodeFigureSolver} pass on each minor
 * serves the whole group. Each round widens the windows of the groups that hold the most gap, so a window grows until
 * its own two bounds meet. docs/methods/auto.md has the proof for pairwise.
 */
public final class NodeWindowBounds implements BoundRefiner {
    /** The most nodes that each link of margin adds to a window, for each node that it starts with. */
    private static final int MARGIN_PER_NODE = 2;

    /** A dropped state may add this share to the mean figure, and less at each later level. */
    private static final double FIRST_FLOOR = 1e-4;

    private static final double FLOOR_PER_LEVEL = 0.1;
    private static final int LAST_LEVEL = 12;

    /** A round takes on the groups that hold this share of the gap. */
    private static final double ROUND_SHARE = 0.9;

    private final Problem problem;
    private @Nullable Windows windows;

    public NodeWindowBounds(Problem part) {
        problem = part;
    }

    /** With one-way links a pair needs a way to the root and another back, which is left to the other bounds. */
    public static boolean appliesTo(Problem part, Run run) {
        return part.nodeCount() > run.pacing().groupSize()
                && (part.picks() == 1 || (part.picks() == 2 && !part.hasDirectedLinks()));
    }

    @Override
    public Technique technique() {
        return Technique.WINDOWS;
    }

    @Override
    public ElementSet window() {
        return problem.userLinks();
    }

    @Override
    public boolean hasNext() {
        return windows == null || !windows.exhausted;
    }

    @Override
    public void refine(Run run) {
        if (windows == null) {
            windows = new Windows(run.pacing().groupSize());
        }
        Workers.forEach(
                windows.neediest(run.nodes().orElse(new NodeBounds(windows.least, windows.most))), run, windows::widen);
        NodeBounds found =
                problem.picks() == 1 ? new NodeBounds(windows.least.clone(), windows.most.clone()) : windows.ofPairs();
        run.offer(found);
        run.offer(run.nodes().orElse(found).mean(problem.nodeShares()));
    }

    private final class Windows {
        final Minors minors = new Minors(problem);
        final double firstFloor = FIRST_FLOOR * StarBounds.of(problem).best().down();
        final int groupSize;
        final int root;
        final NodeGroups split;
        final ShortestPathTree paths = new ShortestPathTree(problem);

        /** A source with many links, such as a virtual one, and the nodes that never part from it. No window grows past them. */
        final BitSet sources = new BitSet();

        /**
         * By node: a lower bound on the chance that it is not reached, or for pairwise that it cannot leave its window.
         */
        final double[] least = new double[problem.nodeCount()];

        /** By node: an upper bound on the chance that the root does not reach it. */
        final double[] most = NodeBounds.unknown(problem.nodeCount()).upper();

        /** By group: the nodes that were not contracted, and how often its windows have grown. */
        final IntSet[] kept;

        final int[] level;
        boolean exhausted;

        Windows(int groupSize) {
            this.groupSize = groupSize;
            root = minors.root(groupSize);
            split = new NodeGroups(minors, root, groupSize);
            paths.search(root, true, element -> 1 + Chances.hazard(minors.causes.standing(element)));
            level = new int[split.groups.size()];
            kept = new IntSet[level.length];
            Arrays.fill(kept, IntSet.of());
            most[root] = minors.causes.standing(problem.nodeEvent(root)).down();
            if (problem.picks() == 1 && most[root] == 0 && minors.incidence[root].length > groupSize) {
                sources.set(root);
                for (int link : minors.incidence[root]) {
                    int node = problem.otherEnd(link, root);
                    if (problem.leaves(link, root)
                            && minors.causes.of(link).length + minors.causes.of(problem.nodeEvent(node)).length == 0) {
                        sources.set(node);
                        most[node] = 0;
                    }
                }
            }
        }

        /** The groups that hold most of the gap. Nodes with no weight count too, as a tenth of an average one. */
        List<Integer> neediest(NodeBounds known) {
            double[] shares = problem.nodeShares();
            double[] gap = new double[level.length];
            Arrays.setAll(
                    gap,
                    group -> level[group] > LAST_LEVEL
                            ? 0
                            : IntStream.of(split.groups.get(group))
                                    .mapToDouble(node -> (shares[node] + 0.1 / shares.length)
                                            * (known.upper()[node] - known.lower()[node]))
                                    .sum());
            int[] order = IntStream.range(0, gap.length)
                    .filter(group -> gap[group] > 0)
                    .toArray();
            IntArrays.stableSort(order, (one, other) -> Double.compare(gap[other], gap[one]));
            List<Integer> chosen = new ArrayList<>();
            for (double wanted = ROUND_SHARE * DoubleStream.of(gap).sum();
                    wanted > 0 && chosen.size() < order.length; ) {
                wanted -= gap[order[chosen.size()]];
                chosen.add(order[chosen.size()]);
            }
            exhausted = chosen.isEmpty();
            return chosen;
        }

        void widen(int group, Run run) {
            int margin = 1 + level[group];
            double floor = firstFloor * Math.pow(FLOOR_PER_LEVEL, level[group]++);
            int[] members = split.groups.get(group);
            IntArrayList seeds = new IntArrayList(members);
            for (int node = members[0]; node != root && Double.isFinite(paths.distance(node)); ) {
                node = problem.otherEnd(paths.lastLink(node), node);
                seeds.add(node);
            }
            seeds.add(root);
            int source = sources.isEmpty() ? root : ~0;
            IntSet band = widened(seeds.intStream(), margin);
            solve(band, node -> sources.get(node) ? 0 : Minors.DELETED, source, floor, run)
                    .ifPresent(found -> forEachIn(
                            band, group, (node, place) -> most[node] = Math.min(most[node], found.upper()[place])));
            boolean hasSource = problem.picks() == 1;
            IntSet near = widened(
                    IntStream.concat(IntStream.of(members), hasSource ? IntStream.of(root) : IntStream.empty()),
                    margin);
            solve(near, node -> 0, hasSource ? source : ~0, floor, run).ifPresent(found -> {
                kept[group] = near;
                forEachIn(near, group, (node, place) -> least[node] = Math.min(1, found.lower()[place]));
            });
        }

        private IntSet widened(IntStream nodes, int margin) {
            int[] seeds = nodes.filter(node -> !sources.get(node)).toArray();
            return minors.within(
                    seeds,
                    margin,
                    (long) MARGIN_PER_NODE * margin * Math.max(groupSize, seeds.length),
                    node -> !sources.get(node));
        }

        /** @param fate of a node outside the window: deleted, or merged into the hub, which is the minor's first node */
        private Optional<NodeBounds> solve(IntSet window, IntUnaryOperator fate, int source, double floor, Run run) {
            Problem minor = minors.of(window, link -> true, 1, fate, Measures.reach(), source);
            Run own = run.part(run.secondsLeft());
            NodeFigureSolver.solve(
                    minor.withWeights(NodeBounds.unknown(minor.nodeCount()).upper()), floor, Double.MAX_VALUE, own);
            return own.nodes();
        }

        /** Hands over each node of the group that is in the window, with its number in the minor. */
        private void forEachIn(IntSet window, int group, BiConsumer<Integer, Integer> action) {
            int[] nodes = window.toIntArray();
            for (int place = 0; place < nodes.length; place++) {
                if (split.groupOf[nodes[place]] == group) {
                    action.accept(nodes[place], 1 + place);
                }
            }
        }

        /**
         * A trapped node is apart from all outside its window. Nodes whose windows share no event are trapped
         * independently, and either one parts them.
         */
        NodeBounds ofPairs() {
            double[] weight = problem.weight();
            double all = DoubleStream.of(weight).sum();
            double[] trappedWeight = split.groups.stream()
                    .mapToDouble(group -> IntStream.of(group)
                            .mapToDouble(node -> weight[node] * least[node])
                            .sum())
                    .toArray();
            List<int[]> events = Stream.of(kept).map(this::eventsAround).toList();
            Map<Integer, IntArrayList> groupsWith = new HashMap<>();
            for (int group = 0; group < kept.length; group++) {
                for (int event : events.get(group)) {
                    groupsWith
                            .computeIfAbsent(event, first -> new IntArrayList())
                            .add(group);
                }
            }
            double[] lower = new double[least.length];
            for (int group = 0; group < kept.length; group++) {
                IntSet window = kept[group];
                double outside = Math.max(
                        0,
                        all * (1 - 1e-12)
                                - window.intStream()
                                        .mapToDouble(node -> weight[node])
                                        .sum());
                BitSet overlapping = new BitSet();
                IntStream.of(events.get(group))
                        .forEach(event -> Objects.requireNonNull(groupsWith.get(event))
                                .forEach((int other) -> overlapping.set(other)));
                double far = 0;
                for (int other = 0; other < kept.length && !window.isEmpty(); other++) {
                    far += overlapping.get(other) ? 0 : trappedWeight[other];
                }
                for (int node : split.groups.get(group)) {
                    lower[node] = (least[node] * outside + Math.max(0, 1 - least[node] - 1e-15) * far) / all;
                }
            }
            return new NodeBounds(lower, TreeBounds.throughRoot(weight, most));
        }

        private int[] eventsAround(IntSet window) {
            IntSet events = new IntOpenHashSet();
            window.forEach((int node) -> {
                events.add(problem.nodeEvent(node));
                minors.causes.shocksOn(problem.nodeEvent(node)).forEach(events::add);
                for (int link : minors.incidence[node]) {
                    IntStream.of(minors.causes.of(link)).forEach(events::add);
                }
            });
            return events.toIntArray();
        }
    }
}
