package io.netbound.engine.bounds;

import io.netbound.engine.exact.ExactPasses;
import io.netbound.engine.exact.pernode.NodeFigureSolver;
import io.netbound.engine.problem.Bounds;
import io.netbound.engine.problem.NodeBounds;
import io.netbound.engine.problem.Problem;
import io.netbound.engine.run.BoundRefiner;
import io.netbound.engine.run.Run;
import io.netbound.engine.steps.ElementSet;
import io.netbound.engine.steps.Technique;
import io.netbound.model.Chance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds reach and pairwise, and each node's figure, on a network of any width in which failures are rare. With a {@link
 * Core} wired to one hub the network is narrow, and one pass of the {@link NodeFigureSolver} solves it. The truth lies
 * between that answer and the same plus the chance that the core is apart. Each round asks more of the core's members,
 * so there are fewer of them, and the bounds are closer and the pass wider. docs/methods/auto.md has the proof.
 */
public final class CoreBounds implements BoundRefiner {
    /** In the first round, the members along a node's path may be apart for this share of the mean unreliability. */
    private static final double FIRST_SHARE = 0.1;

    /** About how many members have ties that cross a node's path. */
    private static final int MEMBERS_ON_A_PATH = 30;

    private static final double STEP = 30;
    private static final double LEAST_STEP = 2;
    private static final int MOST_STARTS = 4;

    /** Below this gap no round is made for the sake of nodes whose figures are far smaller than the mean. */
    private static final double SPENT_GAP = 1e-13;

    private static final double FIRST_COST_PER_LINK = 5e4;

    /** What the pass may drop at all nodes together, as a share of what one member may add. */
    private static final double FLOOR = 0.03;

    /** Up to so many roots are tried, until one grows a core with this share of the nodes. */
    private static final int ROOTS = 4;

    private static final double LARGE = 0.05;

    private final Problem problem;
    private @Nullable Minors minors;
    private @Nullable WiringError errors;
    private @Nullable Core solved;

    /**
     * The most that one member could add to {@link Core#apart} in the last solved round, and the factor by which that
     * falls in the next.
     */
    private double most;

    private double step = STEP;
    private double lastSeconds = Double.POSITIVE_INFINITY;
    private double gap = 1;
    private Bounds latest = Bounds.UNKNOWN;
    private boolean gainsFast;
    private int failedStarts;
    private int root = -1;

    public CoreBounds(Problem part) {
        problem = part;
    }

    @Override
    public Technique technique() {
        return Technique.CORE;
    }

    @Override
    public ElementSet window() {
        return problem.userElementsAmong(node -> solved == null || !solved.has(node));
    }

    @Override
    public boolean hasNext() {
        return step >= LEAST_STEP;
    }

    /** While each round takes most of the gap, no other bound should come between them. */
    @Override
    public double secondsToFinish() {
        return gainsFast ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public void refine(Run run) {
        if (minors == null || errors == null) {
            minors = new Minors(problem);
            errors = new WiringError(minors);
            most = STEP
                    * firstMost(
                            problem, run.nodes().map(NodeBounds::lower).orElseGet(() -> StarBounds.ofNodes(problem)));
        }
        boolean gainedFast = gainsFast;
        gainsFast = false;
        double next = most / step;
        Core core = grow(minors, next, run);
        Run own = run.part(1 + 20 * lastSeconds);
        // Dropping states makes a pass far cheaper than predicted, so only the first is chosen by its prediction.
        double mostCost = solved == null ? FIRST_COST_PER_LINK * problem.linkCount() : Double.MAX_VALUE;
        boolean isLarge = core.size() > (solved == null ? LARGE * problem.nodeCount() : 1);

        if (isLarge
                && solve(
                        new CoreWiring(minors, core),
                        errors.byNode(core),
                        FLOOR * next / problem.nodeCount(),
                        mostCost,
                        own,
                        run)) {
            gainsFast = run.bounds().gap() < gap / 3;
            gap = run.bounds().gap();
            lastSeconds = own.seconds();
            most = next;
            solved = core;
            latest = run.bounds();
            step = gap < SPENT_GAP
                            || most < Double.MIN_NORMAL
                            || (ExactPasses.isExactByNode(latest)
                                    && run.nodes().orElseThrow().isExact())
                    ? 0
                    : step;
        } else if (solved == null && ++failedStarts < MOST_STARTS) {
            // Admit members that are apart more often: loose bounds are better than none.
            most *= STEP;
            root = -1;
            gainsFast = true;
        } else {
            step = solved == null ? 0 : Math.sqrt(step);
            // The first step that proves too long is followed by a shorter one at once.
            gainsFast = gainedFast && step > Math.sqrt(STEP) - 1;
        }
        if (!hasNext() && ExactPasses.isExactByNode(latest)) {
            run.offer(Bounds.exact(latest.best()));
        }
    }

    /** The most that a member of a first core may add, given lower bounds on the nodes' figures. */
    static double firstMost(Problem problem, double[] least) {
        return FIRST_SHARE * mean(problem, least) / Math.min(MEMBERS_ON_A_PATH, problem.nodeCount());
    }

    static double mean(Problem problem, double[] byNode) {
        double[] shares = problem.nodeShares();
        return IntStream.range(0, shares.length)
                .mapToDouble(node -> shares[node] * byNode[node])
                .sum();
    }

    /** The first round chooses the root: the source, or else one of the nodes with the most links. */
    private Core grow(Minors whole, double mostAdded, Run run) {
        if (root >= 0) {
            return new Core(whole, root, mostAdded, run);
        }
        List<Core> cores = new ArrayList<>();
        for (int largest = 0, covered = 0; cores.size() < ROOTS && covered <= LARGE * problem.nodeCount(); ) {
            int tried = cores.isEmpty() && problem.picks() == 1
                    ? problem.terminals()[0]
                    : problem.busiestOf(IntStream.range(0, problem.nodeCount())
                            .filter(node -> cores.stream().noneMatch(core -> core.has(node))));
            Core core = new Core(whole, tried, mostAdded, run);
            cores.add(core);
            covered += core.size() > 1 || cores.size() == problem.nodeCount() ? core.size() : 0;
            root = core.size() > largest ? tried : root;
            largest = Math.max(largest, core.size());
        }
        return Collections.max(cores, Comparator.comparingInt(Core::size));
    }

    /** Offers the bounds to the run, and says whether the passes were made within the time of {@code own}. */
    static boolean solve(CoreWiring wiring, double[] error, double floor, double mostCost, Run own, Run run) {
        Problem problem = wiring.problem;
        Problem copied = wiring.withCopies().problem();
        Run upper = pass(copied, floor, mostCost, own);
        boolean isWired = problem.picks() == 1 || copied.nodeCount() == problem.nodeCount() + 1;
        Run lower = isWired || upper.nodes().isEmpty() ? upper : pass(wiring.withoutCopies(), floor, mostCost, own);
        if (lower.nodes().isEmpty()) {
            return false;
        }
        double[] wired = upper.nodes().orElseThrow().upper();
        double[] most = new double[error.length];
        Arrays.setAll(most, node -> Math.min(1, wired[node] + error[node]));
        run.offer(new NodeBounds(Arrays.copyOf(lower.nodes().orElseThrow().lower(), error.length), most));
        double mean = mean(problem, error);
        Chance worst = upper.bounds().worst();
        // A difference of nearly equal numbers has no digits, so it counts as nothing.
        run.offer(new Bounds(
                mean < worst.up() / 2 ? new Chance(worst.up() - mean, worst.down() + mean) : Chance.FAILED,
                lower.bounds().best()));
        return true;
    }

    private static Run pass(Problem wired, double floor, double mostCost, Run run) {
        Run own = run.part(run.secondsLeft());
        NodeFigureSolver.solve(wired, floor, mostCost, own);
        return own;
    }
}
