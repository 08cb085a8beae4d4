package io.netbound.engine.exact.pernode;

import io.netbound.engine.measure.Measures;
import io.netbound.engine.problem.Problem;
import io.netbound.engine.reduction.Pruning;
import io.netbound.engine.reduction.Subproblem;
import io.netbound.engine.run.Halt;
import io.netbound.engine.run.Run;
import io.netbound.model.Chance;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The effect of every event on reach, or on two terminals, where a circuit would be too large. With the links turned
 * around, every node is a source and the root is the one target. An {@link InwardPass} and a {@link BackwardPass} then
 * give all effects, at about the cost of the answer. The floor falls until what is dropped can move no Birnbaum importance
 * by 1e-9 of the largest, or by 1e-7 of the unreliability. See docs/methods/bdd.md.
 */
public final class ReachEffects {
    private static final double TOLERANCE = 1e-9;

    /** A difference below this share of the loss has fewer than three digits that are not rounding. */
    private static final double NOISE = 1e-13;

    /** Stands in for a chance of 0, so that the outcome has rows. It moves no figure that a double can show. */
    private static final double ALMOST_NEVER = 1e-40;

    /**
     * An outcome's priority is never below this share of the median outcome's chance, so that very rare events keep
     * their rows.
     */
    private static final double RARE = 0.1;

    private static final double FIRST_FLOOR = 1e-5;
    private static final double MOST_DECADES = 5;

    /** A pass is expected to take at least this many times as long as the last. */
    private static final double GROWTH = 3;

    /** A pass drops nothing if that is predicted to take at most this many times the pairs of the last. */
    private static final double FINAL_GROWTH = 20;

    /** The effort on a better tree after each pass. A first tree may be thousands of times dearer than an annealed one. */
    private static final double PLANNING_PER_PAIR = 40;

    private static final double FIRST_PLANNING_PER_LINK = 3500;

    private final Problem problem;
    private final int[] origin;
    private final int eventCount;
    private final double leastChance;
    private @Nullable Losses last;

    /**
     * The unreliability, and by event what it is if the event stays up and if it happens.
     *
     * @param dropped the most by which the first is too low
     * @param shortfall the same for each of the others
     */
    public record Losses(double overall, double[] ifUp, double[] ifDown, double dropped, double shortfall) {
        public boolean isExact() {
            return isExact(0, 0);
        }

        /** Whether figures that may be too low by so much more are still exact. */
        public boolean isExact(double moreDropped, double moreShortfall) {
            return dropped + moreDropped <= TOLERANCE * overall
                    && shortfall + moreShortfall <= TOLERANCE * Math.min(largestBirnbaum(), 100 * overall);
        }

        /** Near an unreliability of 1, rounding swamps the differences. Near 0, ALMOST_NEVER would show in the figures. */
        boolean hasDigits() {
            return overall < 0.99 && overall > 1e-25;
        }

        public double birnbaum(int event) {
            return ifDown[event] - ifUp[event];
        }

        public double largestBirnbaum() {
            return IntStream.range(0, ifUp.length)
                    .mapToDouble(this::birnbaum)
                    .max()
                    .orElse(0);
        }

        /** How many times too much was dropped for the figures to be exact. */
        double excess() {
            return Math.max(dropped / overall, shortfall / Math.min(largestBirnbaum(), 100 * overall)) / TOLERANCE;
        }
    }

    private ReachEffects(Problem asked) {
        Chance[] events = asked.events();
        int[] variables = IntStream.range(0, events.length)
                .filter(event -> isVariable(asked, event))
                .toArray();
        double[] rarer = IntStream.of(variables)
                .mapToDouble(event -> Math.min(events[event].up(), events[event].down()))
                .filter(chance -> chance > 0)
                .sorted()
                .toArray();
        double typical = rarer.length == 0 ? 1 : rarer[rarer.length / 2];
        leastChance = rarer.length == variables.length && rarer.length > 0 && rarer[0] >= RARE * typical
                ? rarer[0]
                : RARE * Math.min(typical, 1.0 / (1 + variables.length));
        double[] weight = asked.picks() == 1 ? asked.nodeShares() : new double[asked.nodeCount()];
        if (asked.picks() == 0) {
            weight[asked.terminals()[1]] = 1;
        }
        Subproblem pruned = Pruning.of(withEveryOutcome(asked)
                .withWeights(weight)
                .asking(Measures.reach(), asked.terminals()[0])
                .reversed());
        problem = pruned.problem();
        origin = pruned.origin();
        eventCount = events.length;
    }

    /** The same problem in which each event that needs an importance may go either way. */
    public static Problem withEveryOutcome(Problem asked) {
        Chance[] events = asked.events().clone();
        for (int event = 0; event < events.length; event++) {
            if (isVariable(asked, event)) {
                events[event] = new Chance(
                        Math.max(ALMOST_NEVER, events[event].up()), Math.max(ALMOST_NEVER, events[event].down()));
            }
        }
        return asked.withEvents(events);
    }

    public static boolean appliesTo(Problem asked) {
        return asked.picks() == 1 || (asked.isConnectivity() && asked.terminals().length == 2);
    }

    /** From the last pass that the run has room for, which need not be exact. Empty if the network is too wide for any. */
    public static Optional<Losses> find(Problem asked, Run run) {
        ReachEffects search = new ReachEffects(asked);
        Halt.quietly(() -> search.plan(run).ifPresent(plan -> search.lowerFloor(plan, run)));
        return Optional.ofNullable(search.last).filter(Losses::hasDigits);
    }

    /** The same from one pass with this floor. It throws {@link Halt} if time or memory runs out. */
    public static Optional<Losses> find(Problem asked, double floor, Run run) {
        ReachEffects search = new ReachEffects(asked);
        return search.plan(run)
                .filter(plan -> Double.isFinite(plan.pairs()))
                .map(plan -> search.pass(plan, floor, run))
                .filter(Losses::hasDigits);
    }

    private Optional<TreePlan> plan(Run run) {
        return NodeFigureSolver.appliesTo(problem)
                ? TreePlan.of(problem, problem.terminals()[0], run)
                : Optional.empty();
    }

    /**
     * Whether the event needs an importance. Nodes that never fail do not, nor do the perfect links of a virtual
     * source.
     */
    private static boolean isVariable(Problem problem, int event) {
        boolean isNode = event >= problem.linkCount() && event < problem.shockEvent(0);
        return problem.events()[event].down() > 0 || !(isNode || problem.isVirtual(event));
    }

    /** The dropped mass follows the floor by about a power law, so the last two passes aim the next. */
    private void lowerFloor(TreePlan first, Run run) {
        TreePlan plan = first;
        double floor = FIRST_FLOOR * leastChance;
        double decades = 2;
        double droppedBefore = 0;
        // The first pass is the smallest by far, so if it is slow there is no hope for the last.
        double patience = run.secondsLeft() / 3;
        for (double pairs = 0; Double.isFinite(plan.pairs()); patience = run.secondsLeft()) {
            double affordable = FINAL_GROWTH * pairs + run.pacing().directCost() / 1e5 * problem.linkCount();
            // One-way links make many more rows than a plan foresees.
            floor = plan.pairs() <= affordable && !problem.hasDirectedLinks() ? 0 : floor;
            Run own = run.part(patience);
            Losses losses = pass(plan, floor, own);
            last = losses;
            if (losses.isExact() || GROWTH * own.seconds() > run.secondsLeft()) {
                return;
            }
            double slope = droppedBefore > 0 ? Math.max(0.3, Math.log10(droppedBefore / losses.dropped) / decades) : 0;
            double needed = slope > 0 ? Math.log10(3 * losses.excess()) / slope : decades;
            pairs = own.progress().steps();
            double least = droppedBefore == 0 ? FIRST_PLANNING_PER_LINK * problem.linkCount() : 0;
            plan = plan.improved(Math.max(PLANNING_PER_PAIR * pairs, least), run);
            decades = needed <= MOST_DECADES ? needed : Math.min(MOST_DECADES - 1, needed - 3);
            floor *= Math.pow(10, -decades);
            droppedBefore = losses.dropped;
        }
    }

    private Losses pass(TreePlan plan, double floor, Run run) {
        Decomposition tree = plan.decomposition();
        InwardPass inward = new InwardPass(
                problem,
                plan.causes(),
                tree,
                problem.weight(),
                new boolean[problem.nodeCount()],
                floor,
                leastChance,
                run);
        BackwardPass pass = new BackwardPass(tree, inward, run);
        double loss = pass.lossIn(problem.nodeEvent(0), (table, row) -> true);
        Losses losses = new Losses(
                loss, new double[eventCount], new double[eventCount], inward.dropped(), inward.dropped() / leastChance);
        Arrays.fill(losses.ifUp, loss);
        Arrays.fill(losses.ifDown, loss);
        for (int event = 0; event < problem.events().length; event++) {
            Chance chance = problem.events()[event];

            double ifUp = loss;
            double ifDown = loss;
            if (chance.down() > 0 && event < problem.linkCount()) {
                double anyway = pass.lossIn(event, (table, row) -> table.failed[row] != 0);
                ifUp = anyway
                        + pass.lossIn(event, (table, row) -> table.failed[row] == 0 && !table.isApart(row))
                                / chance.up();
                ifDown = anyway
                        + pass.lossIn(event, (table, row) -> table.failed[row] == 0 && table.isApart(row))
                                / chance.down();
            } else if (chance.down() > 0) {
                int leaf = plan.causes().victims(event)[0];
                long bit = tree.bitOf(event);
                ifUp = pass.lossIn(leaf, (table, row) -> (table.failed[row] & bit) == 0) / chance.up();
                ifDown = pass.lossIn(leaf, (table, row) -> (table.failed[row] & bit) != 0) / chance.down();
            }
            if (ifDown - ifUp > NOISE * ifDown) {
                // A loss this small comes only from ALMOST_NEVER, and is truly 0.
                losses.ifUp[origin[event]] = ifUp > 1e-34 ? ifUp : 0;
                losses.ifDown[origin[event]] = Math.min(1, ifDown);
            }
        }
        return losses;
    }
}
