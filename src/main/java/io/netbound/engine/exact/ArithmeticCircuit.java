package io.netbound.engine.exact;

import io.netbound.engine.exact.diagram.Diagram;
import io.netbound.engine.exact.diagram.DoubleDouble;
import io.netbound.engine.exact.pernode.ReachEffects;
import io.netbound.engine.problem.Bounds;
import io.netbound.engine.problem.Problem;
import io.netbound.engine.reduction.Reduction;
import io.netbound.engine.reduction.SymbolicChance;
import io.netbound.engine.reduction.TapedValue;
import io.netbound.engine.run.Halt;
import io.netbound.engine.run.Run;
import io.netbound.model.Chance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A problem compiled once, through the reductions, into arithmetic on the chances of its events. It then answers for
 * any other chances with no search, and gives every event's effect from one forward and one backward pass.
 *
 * <p>Every link and shock is a variable, and so is each node that could fail when it was compiled. The methods throw
 * {@link Halt} when the run stops or memory falls short.
 */
public final class ArithmeticCircuit {
    /** While compiling, an event that fails less often is given this chance, so that it is not pruned as perfect. */
    private static final Chance RARELY_DOWN = Chance.ofUnreliability(1e-9);

    /**
     * The polygon-to-chain reductions divide by the chance p that a chain of links works. The terms of a derivative
     * are then of size 1 / p and cancel, so importance loses digits when p is below this.
     */
    private static final double SMALL_DIVISOR = 1e-4;

    /** While compiling, an event that works less often than that is given this chance, which no reduction divides by. */
    private static final Chance NEARLY_DEAD = new Chance(1e-40, 1);

    /** Below this, the product of two masses that is then divided may have underflowed. */
    private static final double UNDERFLOWING_DIVISOR = 1e-150;

    /** A difference below this share of the sums that it came from is rounding. */
    private static final double NOISE = 1e-28;

    /** A difference below this share of its sums has fewer than nine digits that are not rounding. */
    private static final double FEW_DIGITS = 1e-18;

    /** With more links, planning a circuit takes longer than doing without. Packed joins plan 4 times as many. */
    private static final int MOST_CHEAP_LINKS = 500;

    private final Problem problem;
    private final Reduction reduction;
    private final List<Diagram> diagrams = new ArrayList<>();

    /**
     * What one event does to the answer.
     *
     * @param birnbaum the unreliability when the event is down, less that when it is up
     */
    public record Effect(double birnbaum, double unreliabilityIfUp, double unreliabilityIfDown) {}

    /** The answer, and the effect of each event by its number. */
    public record Effects(Chance answer, List<Effect> ofEvent) {
        public static Effects of(ReachEffects.Losses losses) {
            return new Effects(
                    Chance.ofUnreliability(losses.overall()),
                    IntStream.range(0, losses.ifUp().length)
                            .mapToObj(event ->
                                    new Effect(losses.birnbaum(event), losses.ifUp()[event], losses.ifDown()[event]))
                            .toList());
        }
    }

    /** The problem's chances choose the reductions, so {@link #effects} is quickest for those chances. */
    public ArithmeticCircuit(Problem problem, Run run) {
        this.problem = problem.withEvents(standIns(problem, problem.events()));
        reduction = Reduction.taped(this.problem);
        for (Problem part : reduction.parts()) {
            KernelChoice plan = new KernelChoice(part, false);
            for (double effort = 1e7; effort <= 1e8; effort *= 3) {
                plan.improve(effort, 0, run);
            }
            diagrams.add(plan.versatile(run)
                    .filter(solver -> solver.cost() < 100.0 * run.options().memoryBytes())
                    .orElseThrow(() -> Halt.outOfMemory(run))
                    .record(run));
        }
    }

    /** Whether {@link ReachEffects} applies, and a circuit is not cheap. A cheap one is better: its 32 digits show smaller effects. */
    public static boolean isDearerThanBackwardPass(Problem problem, Run run) {
        boolean reduces = problem.isPlain() && !problem.hasFailingNodes();
        return !reduces && ReachEffects.appliesTo(problem) && !isCheap(problem, run);
    }

    private static boolean isCheap(Problem problem, Run run) {
        // Planning has its own run, so that a plan too large for the memory does not make the user's run warn of a
        // shortage.
        Run planning = new Run(run.options(), run::shouldStop);
        boolean packs = !problem.hasFailingNodes()
                && !problem.hasDirectedLinks()
                && problem.shocks().isEmpty();
        return problem.linkCount() <= (packs ? 4 : 1) * MOST_CHEAP_LINKS
                && Reduction.taped(problem.withEvents(standIns(problem, problem.events()))).parts().stream()
                        .allMatch(part -> {
                            KernelChoice plan = new KernelChoice(part, false);
                            plan.improve(1e7, run.pacing().directCost(), planning);
                            return plan.versatile(planning)
                                    .filter(kernel ->
                                            kernel.cost() <= 2 * run.pacing().directCost())
                                    .isPresent();
                        });
    }

    /** The answer for other chances of the same events. */
    public Chance evaluate(Chance[] events, Run run) {
        // Raising a chance of working from 0 to 1e-40 avoids 0 / 0, and shows only in a reliability about as small.
        Forward forward = new Forward(events, NEARLY_DEAD.up(), run);
        boolean raiseShows =
                forward.up.value() < NOISE && Arrays.stream(events).anyMatch(event -> event.up() < NEARLY_DEAD.up());
        if (forward.smallestDivisor >= UNDERFLOWING_DIVISOR && !raiseShows) {
            return forward.answer();
        }
        // Reductions that are chosen for these very chances need no such help.
        Bounds bounds = SinglePass.solve(problem.withEvents(events), 0, Double.POSITIVE_INFINITY, run);
        if (!bounds.isExact()) {
            throw new Halt();
        }
        return bounds.worst();
    }

    /** A node that could not fail when this was compiled is given no effect. */
    public Effects effects(Chance[] events, Run run) {
        Forward forward = new Forward(events, 0, run);
        if (forward.smallestDivisor < SMALL_DIVISOR && !Arrays.equals(standIns(problem, events), problem.events())) {
            return new ArithmeticCircuit(problem.withEvents(standIns(problem, events)), run).effects(events, run);
        }
        boolean viaFailure = forward.down.value() <= forward.up.value();
        DoubleDouble[] slopes = forward.backward(viaFailure);
        List<Effect> effects = new ArrayList<>();
        for (int event = 0; event < events.length; event++) {
            DoubleDouble byUp = slopes[2 * event];
            DoubleDouble byDown = slopes[2 * event + 1];
            DoubleDouble birnbaum = isSoundNode(problem, event)
                    ? DoubleDouble.ZERO
                    : viaFailure ? byDown.minus(byUp) : byUp.minus(byDown);
            birnbaum = birnbaum.value() > NOISE * Math.abs(byUp.value()) ? birnbaum : DoubleDouble.ZERO;
            double ifUp = forward.down
                    .minus(birnbaum.times(forward.terms[2 * event + 1]))
                    .value();
            double ifDown =
                    forward.down.plus(birnbaum.times(forward.terms[2 * event])).value();
            if (ifUp < FEW_DIGITS * forward.down.value()) {
                // This event is in nearly every failed state, so a subtraction would lose Q(up). Few events can be, so
                // each gets an evaluation.
                Chance[] spared = events.clone();
                spared[event] = Chance.PERFECT;
                ifUp = evaluate(spared, run).down();
            }
            effects.add(new Effect(Math.min(1, birnbaum.value()), Math.min(1, ifUp), Math.min(1, ifDown)));
        }
        return new Effects(forward.answer(), effects);
    }

    /** The chances to compile with: none is certain, but for the nodes that never fail in {@code problem}. */
    private static Chance[] standIns(Problem problem, Chance[] events) {
        Chance[] standIns = events.clone();
        for (int event = 0; event < events.length; event++) {
            if (isSoundNode(problem, event)) {
                standIns[event] = Chance.PERFECT;
            } else if (events[event].up() < SMALL_DIVISOR) {
                standIns[event] = NEARLY_DEAD;
            } else if (events[event].down() < RARELY_DOWN.down()) {
                standIns[event] = RARELY_DOWN;
            }
        }
        return standIns;
    }

    private static boolean isSoundNode(Problem problem, int event) {
        return event >= problem.nodeEvent(0) && event < problem.shockEvent(0) && problem.events()[event].down() == 0;
    }

    /** The values of all terms and diagrams for one set of chances. */
    private final class Forward {
        private final List<TapedValue.TapeLine> lines = reduction.lines();
        private final int firstLine = 2 * problem.events().length + 2;
        private final DoubleDouble[] terms = new DoubleDouble[firstLine + lines.size()];
        private final List<Diagram.Evaluation> parts = new ArrayList<>();

        /** The chance that the factor and all parts before each one work. */
        private final List<DoubleDouble> upBefore = new ArrayList<>();

        private DoubleDouble up;
        private DoubleDouble down;
        private double smallestDivisor = 1;

        /** @param leastUp no event's chance of working is taken as lower than this */
        Forward(Chance[] events, double leastUp, Run run) {
            for (int event = 0; event < events.length; event++) {
                // The larger chance is the exact complement of the smaller, or their rounding would swamp a difference.
                boolean rarelyFails = events[event].down() <= events[event].up();
                DoubleDouble smaller =
                        DoubleDouble.of(rarelyFails ? events[event].down() : Math.max(leastUp, events[event].up()));
                terms[2 * event + (rarelyFails ? 1 : 0)] = smaller;
                terms[2 * event + (rarelyFails ? 0 : 1)] = DoubleDouble.ONE.minus(smaller);
            }
            terms[firstLine - 2] = DoubleDouble.ONE;
            terms[firstLine - 1] = DoubleDouble.ZERO;
            for (int i = 0; i < lines.size(); i++) {
                terms[firstLine + i] = valueOf(lines.get(i));
            }
            up = terms[reduction.tapedFactor().up().number()];
            down = terms[reduction.tapedFactor().down().number()];
            for (int i = 0; i < diagrams.size(); i++) {
                Reduction.ReducedPart part = reduction.tapedParts().get(i);
                DoubleDouble[] inputs = Diagram.inputsOf(part.problem());
                for (int input = 0; input < 2 * part.events().length; input++) {
                    inputs[input] = terms[termOf(part, input)];
                }
                parts.add(diagrams.get(i).evaluate(inputs, run));
                upBefore.add(up);
                down = down.plus(up.times(parts.get(i).sink(Diagram.FAILS)));
                up = up.times(parts.get(i).sink(Diagram.WORKS));
            }
        }

        Chance answer() {
            return new Chance(Math.max(0, up.value()), Math.max(0, down.value()));
        }

        /**
         * The derivatives, by each term, of the smaller of reliability and unreliability, since that one holds the
         * digits.
         */
        DoubleDouble[] backward(boolean ofFailure) {
            DoubleDouble[] slopes = new DoubleDouble[terms.length];
            Arrays.fill(slopes, DoubleDouble.ZERO);
            DoubleDouble onDown = ofFailure ? DoubleDouble.ONE : DoubleDouble.ZERO;
            DoubleDouble onUp = DoubleDouble.ONE.minus(onDown);
            for (int i = parts.size() - 1; i >= 0; i--) {
                Reduction.ReducedPart part = reduction.tapedParts().get(i);
                DoubleDouble[] byInput =
                        parts.get(i).derivatives(onUp.times(upBefore.get(i)), onDown.times(upBefore.get(i)));
                for (int input = 0; input < 2 * part.events().length; input++) {
                    add(slopes, termOf(part, input), byInput[input]);
                }
                onUp = onUp.times(parts.get(i).sink(Diagram.WORKS))
                        .plus(onDown.times(parts.get(i).sink(Diagram.FAILS)));
            }
            add(slopes, reduction.tapedFactor().up().number(), onUp);
            add(slopes, reduction.tapedFactor().down().number(), onDown);
            for (int i = lines.size() - 1; i >= 0; i--) {
                passBack(lines.get(i), terms[firstLine + i], slopes[firstLine + i], slopes);
            }
            return slopes;
        }

        private DoubleDouble valueOf(TapedValue.TapeLine line) {
            DoubleDouble left = terms[line.left()];
            DoubleDouble right = terms[line.right()];
            if (line.operation() == TapedValue.Operation.OVER && right.value() < smallestDivisor) {
                smallestDivisor = right.value();
            }
            return switch (line.operation()) {
                case PLUS -> left.plus(right);
                case MINUS -> left.minus(right);
                case TIMES -> left.times(right);
                case OVER -> left.over(right);
            };
        }

        private void passBack(TapedValue.TapeLine line, DoubleDouble value, DoubleDouble slope, DoubleDouble[] slopes) {
            DoubleDouble toLeft = switch (line.operation()) {
                case PLUS, MINUS -> slope;
                case TIMES -> slope.times(terms[line.right()]);
                case OVER -> slope.over(terms[line.right()]);
            };
            DoubleDouble toRight = switch (line.operation()) {
                case PLUS -> slope;
                case MINUS -> DoubleDouble.ZERO.minus(slope);
                case TIMES -> slope.times(terms[line.left()]);
                case OVER -> DoubleDouble.ZERO.minus(toLeft.times(value));
            };
            add(slopes, line.left(), toLeft);
            add(slopes, line.right(), toRight);
        }

        private static int termOf(Reduction.ReducedPart part, int input) {
            SymbolicChance chance = part.events()[input / 2];
            return (input % 2 == 0 ? chance.up() : chance.down()).number();
        }

        private static void add(DoubleDouble[] sums, int at, DoubleDouble amount) {
            sums[at] = sums[at].plus(amount);
        }
    }
}
