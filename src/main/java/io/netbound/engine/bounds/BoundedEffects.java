package io.netbound.engine.bounds;

import io.netbound.analysis.Interval;
import io.netbound.engine.exact.pernode.ReachEffects;
import io.netbound.engine.problem.EventMap;
import io.netbound.engine.problem.Problem;
import io.netbound.engine.reduction.Subproblem;
import io.netbound.engine.run.Halt;
import io.netbound.engine.run.Run;
import io.netbound.model.Chance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The effect of every event on reach or on two terminals, each within guaranteed limits. They are the {@link
 * ReachEffects} of the network itself, if it is narrow enough. Reach on a wider one takes them from the network with a
 * {@link Core} wired to a hub, in rounds of one pass that ask ever more of the core. docs/methods/auto.md has the proof.
 *
 * @param ranges by event, what holds its true Birnbaum importance
 * @param gap the share by which the unreliability behind these figures may be too low
 */
public record BoundedEffects(ReachEffects.Losses losses, List<Interval> ranges, double gap, boolean isExact) {
    private static final double STEP = 1000;
    private static final double LEAST_STEP = 10;
    private static final int MOST_STARTS = 3;

    /** The share of the time for the network itself, where a core may follow. */
    private static final double DIRECT_SHARE = 0.5;

    /** The floor of a pass, as a share of what one member may add, over the number of links. */
    private static final double FLOOR = 0.1;

    /** A core with less than this share of the nodes leaves the network about as wide as it was. */
    private static final double LEAST_SHARE = 0.02;

    /** With a wider gap than this, samples give better figures. */
    private static final double MOST_GAP = 0.02;

    /** The best that the run has time for. Empty if that is of no use. */
    public static Optional<BoundedEffects> find(Problem asked, Run run) {
        boolean isReach = asked.picks() == 1;
        Optional<BoundedEffects> direct = ReachEffects.find(
                        asked, run.part((isReach ? DIRECT_SHARE : 1) * run.secondsLeft()))
                .map(losses -> within(losses, 0, event -> 0, event -> 0));
        boolean isDone = !isReach
                || run.shouldStop()
                || direct.filter(BoundedEffects::isExact).isPresent();
        return Stream.concat(direct.stream(), isDone ? Stream.empty() : throughCores(asked, run).stream())
                .filter(found -> found.gap <= MOST_GAP)
                .min(Comparator.comparingDouble(BoundedEffects::widest));
    }

    static Optional<BoundedEffects> throughCores(Problem asked, Run run) {
        Minors minors = new Minors(ReachEffects.withEveryOutcome(asked));
        WiringError errors = new WiringError(minors);
        double most = CoreBounds.firstMost(asked, StarBounds.ofNodes(asked));
        Optional<BoundedEffects> best = Optional.empty();
        for (int start = 0; start < MOST_STARTS && best.isEmpty(); start++) {
            most *= start == 0 ? 1 : Math.sqrt(STEP);
            best = round(minors, errors, most, run.part(run.secondsLeft()));
        }
        for (double step = STEP;
                step >= LEAST_STEP && best.filter(found -> !found.isExact).isPresent(); ) {
            // A round that is too wide must leave time for a milder one.
            Optional<BoundedEffects> next = round(minors, errors, most / step, run.part(run.secondsLeft() * 2 / 3));
            if (next.isPresent()) {
                best = next;
                most /= step;
            }
            step = most < Double.MIN_NORMAL ? 0 : next.isPresent() ? step : Math.sqrt(step);
        }
        return best;
    }

    /** Empty if the wired network is still too wide. */
    static Optional<BoundedEffects> through(Core core, Minors minors, WiringError errors, double floor, Run run) {
        Chance[] events = minors.problem.events();
        Subproblem wired = new CoreWiring(minors, core).withCopies();
        return ReachEffects.find(wired.problem(), floor, run).map(found -> {
            ReachEffects.Losses losses = inWhole(found, wired.origin(), events.length);
            double error = CoreBounds.mean(minors.problem, errors.byNode(core));
            IntToDoubleFunction ifUp =
                    event -> events[event].down() == 0 ? 0 : Math.min(core.apart(), error / events[event].up());
            IntToDoubleFunction ifDown = event -> events[event].down() == 0
                    ? 0
                    : Math.min(core.apart() + core.apartThrough(event), error / events[event].down());
            return within(losses, error, ifUp, ifDown);
        });
    }

    private double widest() {
        return ranges.stream()
                .mapToDouble(range -> range.upper() - range.lower())
                .max()
                .orElse(0);
    }

    private static Optional<BoundedEffects> round(Minors minors, WiringError errors, double most, Run run) {
        Problem problem = minors.problem;
        try {
            Halt.ifStopped(run);
            Core core = new Core(minors, problem.terminals()[0], most, run);
            return core.size() < LEAST_SHARE * problem.nodeCount()
                    ? Optional.empty()
                    : through(core, minors, errors, FLOOR * most / problem.linkCount(), run);
        } catch (Halt tooSlow) {
            return Optional.empty();
        }
    }

    /** The error and the two functions say by how much more the unreliability may be too low: as it is, with an event up, and with it down. */
    private static BoundedEffects within(
            ReachEffects.Losses losses, double error, IntToDoubleFunction ifUp, IntToDoubleFunction ifDown) {
        List<Interval> ranges = new ArrayList<>();
        double worst = 0;
        for (int event = 0; event < losses.ifUp().length; event++) {
            double birnbaum = losses.birnbaum(event);
            double below = ifUp.applyAsDouble(event);
            double above = ifDown.applyAsDouble(event);
            worst = Math.max(worst, Math.max(below, above));
            ranges.add(new Interval(
                    Math.max(0, birnbaum - losses.shortfall() - below),
                    Math.min(1, birnbaum + losses.shortfall() + above),
                    birnbaum));
        }
        return new BoundedEffects(
                losses, ranges, (losses.dropped() + error) / losses.overall(), losses.isExact(error, worst));
    }

    /** No node's figure rests on two copies of one member, so the effects of its copies add up, and so do their shortfalls. */
    private static ReachEffects.Losses inWhole(ReachEffects.Losses wired, int[] origin, int events) {
        double overall = wired.overall();
        double[] ifUp = new double[events];
        double[] ifDown = new double[events];
        int[] copies = new int[events];
        Arrays.fill(ifUp, overall);
        Arrays.fill(ifDown, overall);
        for (int copy = 0; copy < origin.length; copy++) {
            int event = origin[copy];
            if (event != EventMap.VIRTUAL) {
                // In this order a lone copy's figure is taken as it is, however small beside the overall loss.
                ifUp[event] = Math.max(0, wired.ifUp()[copy] - (overall - ifUp[event]));
                ifDown[event] = Math.min(1, wired.ifDown()[copy] + (ifDown[event] - overall));
                copies[event]++;
            }
        }
        return new ReachEffects.Losses(
                overall,
                ifUp,
                ifDown,
                wired.dropped(),
                wired.shortfall() * IntStream.of(copies).max().orElse(1));
    }
}
