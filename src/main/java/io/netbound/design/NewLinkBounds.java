package io.netbound.design;

import io.netbound.engine.exact.ArithmeticCircuit;
import io.netbound.engine.exact.pernode.ReachEffects;
import io.netbound.engine.graph.BiconnectedBlocks;
import io.netbound.engine.graph.ShortestPathTree;
import io.netbound.engine.measure.Measures;
import io.netbound.engine.problem.Chances;
import io.netbound.engine.problem.FailureCauses;
import io.netbound.engine.problem.Problem;
import io.netbound.engine.run.Halt;
import io.netbound.engine.run.Interruptible;
import io.netbound.engine.run.Run;
import io.netbound.model.Chance;
import io.netbound.model.Link;
import it.unimi.dsi.fastutil.doubles.DoubleHeapPriorityQueue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Upper bounds on the unreliability that each new link would remove if it never failed, its <i>gain</i>.
 *
 * <p>Give one node, the hub, a dead link to every other. The Birnbaum importance of each is its exact gain, and one
 * {@link ArithmeticCircuit} gives them all, on a network that is one node wider. The gains of two links at a hub then
 * bound that of the link between their far ends. docs/methods/design.md has the proofs.
 */
final class NewLinkBounds {
    /** A hub costs about as much as this many analyses, so it must have at least as many links to settle. */
    private static final int WORTH_A_HUB = 8;

    /** The share of the time left that one hub may take. */
    private static final double HUB_SHARE = 0.25;

    /** Importances have nine digits. */
    private static final double ROUNDING = 1e-8;

    /** Stands for -ln 0. The chance of staying up is then exp(-50) = 2e-22. */
    private static final double ALL_BUT_CERTAIN = 50;

    private static final int LINKS_BETWEEN_CHECKS = 1 << 12;

    private final Problem problem;
    private final Link typical;
    private final int[] from;
    private final int[] to;
    private final double[] most;
    private final BitSet exact = new BitSet();

    /** For two terminals: the chance that both are up and yet apart. */
    private double repairable = 1;

    /** The margin added to the last hub's gains. A backward pass gives them only to within 1e-9 of the largest. */
    private double slack;

    /** Those bounds are so close that on a slow network the links are better tried than bounded by further hubs. */
    private boolean usedCutNodes;

    /** @param links alike but for their ends and chances, and at least one */
    NewLinkBounds(Problem problem, NewLinkCandidates.Pairs links) {
        this.problem = problem;
        typical = links.get(0);
        from = links.from;
        to = links.to;
        most = new double[links.size()];
        Arrays.fill(most, 1);
    }

    double mostGain(int link) {
        return most[link] * (1 + ROUNDING);
    }

    /** Whether the bound is the gain itself. */
    boolean isExact(int link) {
        return exact.get(link);
    }

    /** Tries hubs until few links are left that could still make the ranking. It keeps what it has when it halts. */
    void tighten(int wanted, boolean isSlow, Run run) {
        BitSet tried = new BitSet();
        int hub = problem.terminals().length > 0
                ? problem.terminals()[0]
                : problem.busiestOf(IntStream.range(0, problem.nodeCount()));
        for (; hub >= 0; hub = isSlow && usedCutNodes ? -1 : nextHub(wanted, tried)) {
            tried.set(hub);
            // The first hub bounds every pair, so it may take all the time.
            useHub(hub, run.part((tried.cardinality() == 1 ? 1 : HUB_SHARE) * run.secondsLeft()));
        }
    }

    private void useHub(int hub, Run run) {
        boolean twoWay = !problem.hasDirectedLinks() && !typical.directed();
        if (twoWay && problem.picks() == 2) {
            boundByReach(hub, run);
        }
        double[] gains = gains(problem, hub, run);
        for (int link = 0; link < most.length; link++) {
            if (from[link] == hub || (to[link] == hub && !typical.directed())) {
                most[link] = gains[from[link] == hub ? to[link] : from[link]];
                exact.set(link);
            }
        }
        int[] terminals = problem.terminals();
        boolean anyRoot = twoWay && problem.isConnectivity();
        if (anyRoot && terminals.length == 2 && hub == terminals[0]) {
            repairable = gains[terminals[1]] * (1 + ROUNDING);
        }
        if ((isRooted() && hub == terminals[0]) || (anyRoot && problem.terminalFlags()[hub])) {
            bound(gains, 1, 0);
            if (!typical.directed() && problem.picks() == 1 && problem.shocks().isEmpty()) {
                boundBehindCutNodes(gains, run);
                usedCutNodes = true;
            }
        } else if (anyRoot && terminals.length == 2) {
            bound(gains, 1, Math.max(0, repairable - gains[terminals[0]] - gains[terminals[1]]));
        }
    }

    /** For pairwise, from the gains in reach, which cost far less than its own. */
    private void boundByReach(int hub, Run run) {
        double total = Arrays.stream(problem.weight()).sum();
        double factor = total * total / problem.scale();
        Chance standing = new FailureCauses(problem).standing(problem.nodeEvent(hub));
        bound(gains(problem.asking(Measures.reach(), hub), hub, run), factor, standing.down() * factor / 4);
    }

    /**
     * For reach. While a cut node c that both ends lie behind is cut off, the link gains nothing, though each end's own link
     * from the source would gain at least what c's does, if that end is connected to c.
     */
    private void boundBehindCutNodes(double[] gains, Run run) {
        // Paths may take any link, but one that is one-way counts as all but certain to be down.
        ShortestPathTree paths =
                new ShortestPathTree(problem.withLinks(problem.from(), problem.to(), new boolean[problem.linkCount()]));
        int[] reached = paths.search(
                problem.terminals()[0],
                true,
                element -> element < problem.linkCount() && problem.directed()[element]
                        ? ALL_BUT_CERTAIN
                        : Math.min(ALL_BUT_CERTAIN, Chances.hazard(problem.events()[element])));
        int[] cutNode = new int[problem.nodeCount()];
        int[] depth = new int[cutNode.length];
        if (reached.length > 1) {
            for (BiconnectedBlocks.BiconnectedBlock block :
                    BiconnectedBlocks.between(problem.asking(Measures.connectivity(), reached))) {
                IntStream.of(block.terminals()).skip(1).forEach(node -> cutNode[node] = block.terminals()[0]);
            }
        }
        IntStream.of(reached).skip(1).forEach(node -> depth[node] = depth[cutNode[node]] + 1);
        for (int link = exact.nextClearBit(0); link < most.length; link = exact.nextClearBit(link + 1)) {
            if (link % LINKS_BETWEEN_CHECKS == 0) {
                Halt.ifStopped(run);
            }
            int one = from[link];
            int other = to[link];
            while (one != other && depth[one] > 0 && depth[other] > 0) {
                if (depth[one] > depth[other]) {
                    one = cutNode[one];
                } else {
                    other = cutNode[other];
                }
            }
            if (one == other && depth[one] > 0) {
                double connected = Math.exp(paths.distance(one) - paths.distance(from[link]))
                        + Math.exp(paths.distance(one) - paths.distance(to[link]));
                double shared = Math.max(0, gains[one] * (1 - ROUNDING) - 2 * slack) * connected;
                most[link] = Math.min(
                        most[link], Math.max(0, (gains[from[link]] + gains[to[link]]) * (1 + ROUNDING) - shared));
            }
        }
    }

    /** Whether the score rests on paths from the first terminal, so that a link from there is as good as any. */
    private boolean isRooted() {
        return problem.isConnectivity()
                || problem.picks() == 1
                || problem.objective().leastShare().isPresent()
                || (problem.objective().joinsTerminals() && problem.terminals().length == 2)
                || (problem.objective().hopLimit().isPresent() && problem.hasDirectedLinks());
    }

    private void bound(double[] gains, double factor, double rest) {
        for (int link = exact.nextClearBit(0); link < most.length; link = exact.nextClearBit(link + 1)) {
            double ends = gains[to[link]] + (typical.directed() ? 0 : gains[from[link]]);
            most[link] = Math.min(most[link], factor * ends + rest);
        }
    }

    /** The node whose links' bounds stand furthest above the gain that is known to be needed, or -1. */
    private int nextHub(int wanted, BitSet tried) {
        DoubleHeapPriorityQueue best = new DoubleHeapPriorityQueue();
        exact.stream().forEach(link -> {
            best.enqueue(most[link]);
            if (best.size() > wanted) {
                best.dequeueDouble();
            }
        });
        double needed = best.size() < wanted ? 0 : best.firstDouble();
        double[] excess = new double[problem.nodeCount()];
        int[] open = new int[excess.length];
        for (int link = exact.nextClearBit(0); link < most.length; link = exact.nextClearBit(link + 1)) {
            if (most[link] > needed) {
                excess[from[link]] += most[link] - needed;
                open[from[link]]++;
                excess[to[link]] += typical.directed() ? 0 : most[link] - needed;
                open[to[link]] += typical.directed() ? 0 : 1;
            }
        }
        return IntStream.range(0, excess.length)
                .filter(node -> open[node] >= WORTH_A_HUB && !tried.get(node))
                .reduce((one, other) -> excess[other] > excess[one] ? other : one)
                .orElse(-1);
    }

    /** The gain of a link from the hub to each node. */
    private double[] gains(Problem asked, int hub, Run run) {
        Halt.ifStopped(run);
        Problem widened = withDeadLinks(asked, hub);
        Optional<ArithmeticCircuit.Effects> backward = ArithmeticCircuit.isDearerThanBackwardPass(widened, run)
                ? ReachEffects.find(widened, run)
                        .filter(ReachEffects.Losses::isExact)
                        .map(ArithmeticCircuit.Effects::of)
                : Optional.empty();
        List<ArithmeticCircuit.Effect> effects = backward.orElseGet(() -> Interruptible.compute(
                        widened, run, () -> new ArithmeticCircuit(widened, run).effects(widened.events(), run)))
                .ofEvent();
        double largest = effects.stream()
                .mapToDouble(ArithmeticCircuit.Effect::birnbaum)
                .max()
                .orElse(0);
        slack = backward.map(found ->
                        ROUNDING / 5 * Math.min(largest, 100 * found.answer().down()))
                .orElse(0.0);
        return IntStream.range(0, asked.nodeCount())
                .mapToDouble(node -> node == hub
                        ? 0
                        : slack
                                + effects.get(asked.linkCount() + (node < hub ? node : node - 1))
                                        .birnbaum())
                .toArray();
    }

    private Problem withDeadLinks(Problem asked, int hub) {
        int links = asked.linkCount();
        int added = asked.nodeCount() - 1;
        int[] tails = Arrays.copyOf(asked.from(), links + added);
        int[] heads = Arrays.copyOf(asked.to(), links + added);
        boolean[] directed = Arrays.copyOf(asked.directed(), links + added);
        double[] capacity = Arrays.copyOf(asked.capacity(), links + added);
        Chance[] events = Arrays.copyOf(asked.events(), asked.events().length + added);
        System.arraycopy(asked.events(), links, events, links + added, asked.events().length - links);
        for (int at = 0; at < added; at++) {
            tails[links + at] = hub;
            heads[links + at] = at < hub ? at : at + 1;
            directed[links + at] = typical.directed();
            capacity[links + at] = typical.capacity();
            events[links + at] = Chance.FAILED;
        }
        return new Problem(
                asked.objective(),
                asked.terminals(),
                asked.weight(),
                tails,
                heads,
                directed,
                capacity,
                asked.shocks(),
                events,
                // The links of a virtual source stay virtual, so that no work goes into their importance.
                (event, elements) -> {
                    if (event >= links || !asked.isVirtual(event)) {
                        elements.accept(event);
                    }
                });
    }
}
