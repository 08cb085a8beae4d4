package io.netbound.engine.exact;

import io.netbound.analysis.Ending;
import io.netbound.engine.exact.diagram.Kernel;
import io.netbound.engine.exact.pernode.NodeFigureSolver;
import io.netbound.engine.problem.Bounds;
import io.netbound.engine.problem.Chances;
import io.netbound.engine.problem.NodeBounds;
import io.netbound.engine.problem.Problem;
import io.netbound.engine.reduction.Reduction;
import io.netbound.engine.run.BoundRefiner;
import io.netbound.engine.run.Halt;
import io.netbound.engine.run.Run;
import io.netbound.engine.steps.ElementSet;
import io.netbound.engine.steps.Technique;
import io.netbound.model.Chance;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Drives a kernel toward the exact answer for one reduced part. A cheap part takes one pass. A dear one first takes
 * passes that drop the states less likely than a floor. Both the work and the dropped mass follow the floor by about a
 * power law, so each pass is aimed by the last two: at a few times their work, or straight at bounds that meet.
 */
public final class ExactPasses implements BoundRefiner {
    private static final double COST_PER_SECOND = 1e8;

    /** Steps of the floor, in powers of ten. The first is 1e-4, or 1e-5 for node passes, and the next 2.5 decades lower. */
    private static final double SECOND_DECADES = 2.5;

    private static final double LEAST_DECADES = 0.25;
    private static final double MOST_DECADES = 20;

    /** The power laws are trusted this many times as far as they were seen to hold. */
    private static final double EXTRAPOLATION = 2.5;

    /** A pass aims at 4 times the work of the last, or at up to 20 times if that makes it the final one. */
    private static final double GROWTH = 4;

    private static final double FINAL_GROWTH = 20;

    /** The relative gap at which a pass counts as exact. Node passes settle for 11 digits, two more than are promised. */
    private static final double EXACT_GAP = 1e-15;

    private static final double EXACT_GAP_BY_NODE = 1e-11;

    /** A node pass over this many links costs what an exact pass may unasked, however much it drops. */
    private static final double DIRECT_LINKS = 2e4;

    /** A node pass drops at most about this many times its floor for each link. */
    private static final double DROPS_PER_LINK = 30;

    private static final double TRIAL_SECONDS = 0.2;
    private static final double TRIAL_SECONDS_PER_LINK = 3e-5;

    private final Problem part;
    private final boolean byNode;
    private final KernelChoice kernels;
    private Technique technique;
    private double planningEffort;
    private double firstDecades;
    private double mostDecades = MOST_DECADES;

    /** The least time after which a pass is given up for a smaller one. */
    private double patience;

    private @Nullable Pass last;
    private @Nullable Pass beforeLast;
    private double exactCost = Double.POSITIVE_INFINITY;
    private double spent;
    private double spentWhenExact = Double.POSITIVE_INFINITY;
    private boolean wantsNodes = true;
    private boolean exactWasTried;
    private boolean wasGivenUp;
    private boolean exhausted;

    /** @param smallest the least figure that the dropped mass must be negligible beside */
    private record Pass(double floor, double work, double seconds, Bounds bounds, double dropped, double smallest) {}

    private ExactPasses(Problem part, boolean byNode) {
        this.part = part;
        this.byNode = byNode;
        kernels = new KernelChoice(part, byNode);
        technique = byNode ? Technique.NODE_PASSES : part.isPlain() ? Technique.PACKED_JOINS : Technique.FRONTIER_SWEEP;
        planningEffort = byNode ? 4e5 : 5e6;
        firstDecades = byNode ? 5 : 4;
        patience = byNode ? 1 + 1e-3 * part.linkCount() : 0.2;
    }

    /** The passes of the likeliest kernel, and then those of a rival if it is hard to say which is better. */
    static List<ExactPasses> of(Problem part) {
        // Packed partitions are quicker wherever they apply, but they give no figure for each node.
        if ((part.isPlain() && !part.hasFailingNodes()) || !NodeFigureSolver.appliesTo(part)) {
            return List.of(new ExactPasses(part, false));
        }
        // The frontier sweep knows which nodes can still be entered, which helps it when many links are one-way.
        long oneWay = IntStream.range(0, part.linkCount())
                .filter(link -> part.directed()[link])
                .count();
        return oneWay <= part.linkCount() / 4.0
                ? List.of(new ExactPasses(part, true))
                : List.of(new ExactPasses(part, false), new ExactPasses(part, true));
    }

    /**
     * For pairwise or reach: node passes alone, which end as soon as the mean is exact.
     *
     * @param expected the unreliability of a like problem that was quick to solve, or 0. The first pass is aimed by it
     */
    public static void solveMean(Problem problem, double expected, Run run) {
        ExactPasses passes = new ExactPasses(Reduction.of(problem).parts().get(0), true);
        passes.wantsNodes = false;
        if (expected > 0) {
            passes.firstDecades = Math.log10(DROPS_PER_LINK * problem.linkCount() / (EXACT_GAP_BY_NODE * expected));
            passes.exactWasTried = true;
        }
        while (NodeFigureSolver.appliesTo(passes.part) && passes.hasNext() && !run.shouldStop()) {
            Halt.quietly(() -> passes.refine(run));
        }
    }

    public Problem part() {
        return part;
    }

    /** Whether its first round is cheap enough to come before the other bounds. */
    public boolean goesFirst() {
        return byNode && part.picks() > 0;
    }

    /** The kernel of the latest pass. */
    @Override
    public Technique technique() {
        return technique;
    }

    @Override
    public ElementSet window() {
        return part.userLinks();
    }

    @Override
    public boolean hasNext() {
        return !exhausted;
    }

    /**
     * Solves the part at once if it is cheap: at most a tenth of the cost up to which an exact pass starts with no
     * bounds first.
     */
    void solveIfCheap(Run run) {
        double direct = run.pacing().directCost();
        Optional<Kernel> cheapest = kernels.cheapest(run);
        exactCost = cheapest.map(Kernel::cost).filter(cost -> cost <= direct).orElse(exactCost);
        cheapest.filter(kernel -> kernel.cost() <= direct / 10).ifPresent(kernel -> solveExactly(kernel, run));
    }

    @Override
    public void refine(Run run) {
        // Planning keeps pace with the passes, which may well end long before a better plan would pay.
        boolean mayImprove = true;
        if (last == null || planningEffort <= GROWTH * last.work || wasGivenUp) {
            planningEffort = Math.max(planningEffort, byNode && last != null ? GROWTH * last.work : 0);
            mayImprove = kernels.improve(planningEffort, 0, run);
            planningEffort *= 3;
        }
        Kernel kernel = kernels.versatile(run).orElse(null);
        if (kernel == null) {
            exhausted = !mayImprove;
        } else if (!kernel.canDropStates()) {
            // With no bounds on the way, it pays to plan until the pass is cheap beside the planning.
            boolean hopeless = part.isPlain() && kernel.cost() > 2 * COST_PER_SECOND * run.secondsLeft();
            if (hopeless || !mayImprove || kernel.cost() <= FINAL_GROWTH * planningEffort) {
                exhausted = !kernels.giveUp(kernel);
                if (!hopeless) {
                    solveExactly(kernel, run);
                }
            }
        } else {
            exactCost = kernels.cheapest(run).orElse(kernel).cost();
            if (!exactWasTried && isTimeForExact(run)) {
                exactWasTried = true;
                if (byNode && part.hasDirectedLinks()) {
                    tryExactly(kernel, run);
                } else {
                    solveExactly(kernels.cheapest(run).orElse(kernel), run);
                }
            } else {
                pass(kernel, nextFloor(run), run);
            }
        }
    }

    /**
     * While each node pass cuts the dropped mass tenfold, it gains far faster than any other bound, so the next one
     * goes first.
     */
    @Override
    public double secondsToFinish() {
        if (byNode) {
            boolean leading = last != null
                    && last.dropped < 0.1
                    && (beforeLast == null || 10 * last.dropped < beforeLast.dropped);
            return leading ? 0 : Double.POSITIVE_INFINITY;
        }
        // Before any pass, only a cost that solveIfCheap found affordable is known.
        return exactWasTried || (last != null && workToMeet() < exactCost)
                ? Double.POSITIVE_INFINITY
                : exactCost / COST_PER_SECOND;
    }

    @Override
    public void finish(Run run) {
        if (byNode) {
            refine(run);
        } else {
            exactWasTried = true;
            kernels.cheapest(run).ifPresent(kernel -> solveExactly(kernel, run));
        }
    }

    private boolean isTimeForExact(Run run) {
        double work = last == null ? 0 : last.work;
        if (byNode) {
            // Any pass takes some time for each link. One-way links make many more rows than a plan foresees.
            return exactCost <= run.pacing().directCost() / DIRECT_LINKS * part.linkCount()
                    || (exactCost <= GROWTH * work && !part.hasDirectedLinks());
        }
        // Only the exact pass of another kernel gives each node's figure, so then one pass comes before it.
        boolean hasNodes = part.picks() > 0;
        return (exactCost <= Math.max(run.pacing().directCost(), FINAL_GROWTH * work) || (hasNodes && work > 0))
                && exactCost <= COST_PER_SECOND * run.secondsLeft() / (hasNodes ? 2 : 1);
    }

    /** One-way links can make a pass a hundred times dearer than its plan, so it soon gives way to one that drops states. */
    private void tryExactly(Kernel kernel, Run run) {
        Run brief = run.part(TRIAL_SECONDS + TRIAL_SECONDS_PER_LINK * part.linkCount(), run::offer)
                .sharingNodes();
        Halt.quietly(() -> solveExactly(kernel, brief));
        if (!brief.bounds().isExact() && !run.shouldStop()) {
            pass(kernel, nextFloor(run), run);
        }
    }

    private void solveExactly(Kernel kernel, Run run) {
        technique = kernel.technique();
        if (part.picks() > 0 && !byNode) {
            try {
                kernel.record(run).offerNodeFigures(part, run);
                return;
            } catch (Halt tooLarge) {
                if (!kernel.canDropStates()) {
                    throw tooLarge;
                }
                Halt.ifStopped(run);
            }
        }
        kernel.pass(0, run);
    }

    private void pass(Kernel kernel, double floor, Run run) {
        technique = kernel.technique();
        double seconds = Math.max(patience, last == null ? 0 : 3 * (byNode ? FINAL_GROWTH : GROWTH) * last.seconds);
        // Bounds that meet end the run, so they are held back while the nodes are worked on.
        Run own = run.part(seconds, bounds -> run.offer(byNode && isExact(bounds) ? Bounds.UNKNOWN : bounds));
        Halt.quietly(() -> kernel.pass(floor, own));
        wasGivenUp = own.ending() != Ending.FINISHED;
        if (wasGivenUp) {
            mostDecades = Math.log10((last == null ? 1 : last.floor) / Math.max(floor, Double.MIN_NORMAL)) / 2;
            patience = 2 * seconds;
            exhausted = mostDecades < LEAST_DECADES && (byNode || own.ending() == Ending.OUT_OF_MEMORY);
            settle(run);
            return;
        }
        mostDecades = Math.min(MOST_DECADES, 2 * mostDecades);
        beforeLast = last;
        last = summary(floor, own);
        exhausted = floor == 0;
        spent += last.seconds;
        spentWhenExact = Math.min(spentWhenExact, isExact(last.bounds) ? spent : spentWhenExact);
        own.nodes().ifPresent(run::offer);
        // Once the answer is exact, nodes with far smaller figures get up to three times the time so far.
        if (run.nodes().map(NodeBounds::isExact).orElse(true)
                || !wantsNodes
                || exhausted
                || spent + GROWTH * last.seconds > 4 * spentWhenExact + 0.5
                || 2 * GROWTH * last.seconds > run.secondsLeft()) {
            settle(run);
        }
    }

    private Pass summary(double floor, Run pass) {
        Bounds bounds = pass.bounds();
        double dropped = Chances.drop(bounds.best(), bounds.worst());
        double smallest = Math.min(bounds.best().up(), bounds.best().down());
        NodeBounds nodes = pass.nodes().orElse(null);
        for (int node = 0; nodes != null && isExact(bounds) && node < part.nodeCount(); node++) {
            if (nodes.lower()[node] > 0 && nodes.lower()[node] < smallest && !nodes.isExact(node)) {
                smallest = nodes.lower()[node];
                dropped = nodes.upper()[node] - smallest;
            }
        }
        double work =
                (byNode ? NodeFigureSolver.STEP_COST : 1) * (pass.progress().steps() + 1.0);
        return new Pass(floor, work, pass.seconds(), bounds, Math.max(Double.MIN_NORMAL, dropped), smallest);
    }

    /** Offers the answer as exact, if the last pass came that close. */
    private void settle(Run run) {
        if (last != null && isExact(last.bounds)) {
            run.offer(Bounds.exact(last.bounds.best()));
            exhausted = true;
        }
    }

    private double nextFloor(Run run) {
        if (last == null || beforeLast == null) {
            double decades = Math.min(mostDecades, last != null ? SECOND_DECADES : firstDecades);
            return (last == null ? 1 : last.floor) * Math.pow(10, -Math.max(LEAST_DECADES, decades));
        }
        double decades = Math.log10(beforeLast.floor / last.floor);
        double workSlope = Math.log10(Math.max(1.05, last.work / beforeLast.work)) / decades;
        double growth = workToMeet() / last.work;
        double step = Math.log10(growth > 1 && growth <= FINAL_GROWTH ? growth : GROWTH) / workSlope;
        double inTime = Math.log10(0.9 * run.secondsLeft() / last.seconds) / workSlope;
        // A pass that would leave too little time for a larger one might as well take all that there is.
        step = inTime < step + Math.log10(GROWTH / 2) / workSlope ? inTime : step;
        step = Math.min(step, Math.min(mostDecades, EXTRAPOLATION * decades));
        return last.floor * Math.pow(10, -Math.max(LEAST_DECADES, step));
    }

    /**
     * The predicted work of a pass whose dropped mass is a fifth of the most that counts as exact. 0 until the power
     * laws are fitted.
     */
    private double workToMeet() {
        if (last == null || beforeLast == null || (last.bounds.gap() > 0.5 && last.work < 5e5 && !byNode)) {
            return 0;
        }
        double passes = Math.log(5 * last.dropped / (exactGap() * last.smallest))
                / Math.log(Math.max(1.05, beforeLast.dropped / last.dropped));
        return last.work * Math.pow(Math.max(1.05, last.work / beforeLast.work), passes);
    }

    /** Whether bounds from node passes are close enough to count as the exact answer. */
    public static boolean isExactByNode(Bounds bounds) {
        return isWithin(EXACT_GAP_BY_NODE, bounds);
    }

    private boolean isExact(Bounds bounds) {
        return isWithin(exactGap(), bounds);
    }

    private static boolean isWithin(double gap, Bounds bounds) {
        Chance best = bounds.best();
        return Chances.drop(best, bounds.worst()) <= gap * Math.min(best.up(), best.down());
    }

    private double exactGap() {
        return byNode ? EXACT_GAP_BY_NODE : EXACT_GAP;
    }
}
