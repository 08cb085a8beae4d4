package io.netbound.design.search;

import io.netbound.engine.auto.Engines;
import io.netbound.engine.exact.ExactPasses;
import io.netbound.engine.exact.SinglePass;
import io.netbound.engine.problem.Bounds;
import io.netbound.engine.problem.Problem;
import io.netbound.engine.run.Halt;
import io.netbound.engine.run.Interruptible;
import io.netbound.engine.run.Run;
import io.netbound.engine.structure.StructureFunction;
import io.netbound.model.Chance;

/**
 * The reliability of one design's network: exact by one pass of {@code bdd}, or else bounds from {@code auto}.
 */
public final class DesignEvaluator {
    /** A problem that one pass would take longer over than about half a second gets bounds instead. */
    private static final double MOST_COST = 5e7;

    /** The share of the time limit that such bounds may take. */
    private static final double TIME_SHARE = 0.01;

    private static final double LEAST_SECONDS = 0.1;

    /** With more links, pairwise and reach are quicker by passes that drop states than by one that does not. */
    private static final int MOST_LINKS_OF_A_MEAN = 500;

    private DesignEvaluator() {}

    /** Throws {@link Halt} if the run stops first. */
    public static Bounds of(Problem problem, Run run) {
        return within(problem, TIME_SHARE * (run.seconds() + run.secondsLeft()), 0, run);
    }

    /**
     * @param seconds for a problem that one pass cannot solve
     * @param expected the unreliability of a like problem that was quick to solve, or 0
     */
    public static Bounds within(Problem problem, double seconds, double expected, Run run) {
        Halt.ifStopped(run);
        boolean byNodePasses = problem.picks() > 0 && problem.linkCount() > MOST_LINKS_OF_A_MEAN;
        Bounds bounds = byNodePasses
                ? Bounds.UNKNOWN
                : Interruptible.compute(problem, run, () -> SinglePass.solve(problem, 0, MOST_COST, run));
        if (!bounds.isExact()) {
            Halt.ifStopped(run);
            Run own = run.part(Math.max(LEAST_SECONDS, seconds));
            if (byNodePasses) {
                ExactPasses.solveMean(problem, expected, own.part(own.secondsLeft() / 2, own::offer));
            }
            if (!own.shouldStop()) {
                Engines.solve(problem, own);
            }
            bounds = bounds.tightenedBy("bdd", own.bounds(), "auto");
        }
        return bounds;
    }

    /** The same where the shocks are scenarios: at most one happens, and nothing else fails. It takes one score a row. */
    static Bounds ofScenarios(Problem problem, Run run) {
        Halt.ifStopped(run);
        StructureFunction structure = new StructureFunction(problem, run);
        boolean[] down = new boolean[problem.events().length];
        Chance nominal = structure.score(down);
        double lost = 0;
        for (int event = problem.shockEvent(0); event < down.length; event++) {
            down[event] = true;
            lost += problem.events()[event].down() * (structure.score(down).down() - nominal.down());
            down[event] = false;
        }
        return Bounds.exact(new Chance(Math.max(0, nominal.up() - lost), nominal.down() + lost));
    }
}
