package io.netbound.engine.bounds;

import io.netbound.engine.core.Problem;
import java.util.Arrays;

/** Easier problems that work whenever a harder one does. */
final class Relaxations {
    private Relaxations() {}

    /** Connectivity of the same terminals, with every link two-way, no hop limit or demand, and no shocks. */
    static Problem plain(Problem problem) {
        return Problem.plain(
                problem.from(),
                problem.to(),
                Arrays.copyOf(problem.events(), problem.shockEvent(0)),
                problem.terminals());
    }
}
