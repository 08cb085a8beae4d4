package io.netbound.engine.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.netbound.analysis.Interval;
import io.netbound.analysis.Measure;
import io.netbound.engine.exact.pernode.ReachEffects;
import io.netbound.engine.measure.Measures;
import io.netbound.engine.problem.Problem;
import io.netbound.engine.run.Run;
import io.netbound.model.Chance;
import io.netbound.testing.Enumeration;
import io.netbound.testing.RandomProblems;
import io.netbound.testing.Topology;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class BoundedEffectsTest {
    /** The core may be often apart and the floor high, so a range that forgot either would miss. */
    @Property(tries = 250, seed = "1")
    void everyRangeHoldsTheImportanceForAnyCoreAndAnyFloor(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = RandomProblems.of(new Measure.Reach(), seed);
        Minors minors = new Minors(ReachEffects.withEveryOutcome(problem));
        Core core = new Core(minors, problem.terminals()[0], Math.pow(10, -3 * random.nextDouble()), Run.unhurried());
        double floor = random.nextBoolean() ? 0 : Math.pow(10, -2 - 6 * random.nextDouble());
        Optional<BoundedEffects> found =
                BoundedEffects.through(core, minors, new WiringError(minors), floor, Run.unhurried());
        Statistics.label("from a core")
                .collect(found.isPresent() && core.size() > 1)
                .coverage(checker -> checker.check(true).percentage(share -> share > 25));
        found.ifPresent(effects -> {
            for (int event = 0; event < problem.events().length; event++) {
                if (minors.problem.events()[event].down() > 0) {
                    Interval range = effects.ranges().get(event);
                    assertThat(birnbaum(problem, event)).isBetween(range.lower() - 1e-12, range.upper() + 1e-12);
                }
            }
        });
    }

    /** A strip is narrow enough for the truth, and long enough for members that fail to be copied. */
    @Property(tries = 12, seed = "2")
    void theRoundsEndAtTheFiguresOfTheNetworkItself(@ForAll long seed) {
        Problem problem = RandomProblems.longAndNarrow(seed).asking(Measures.reach(), new Random(seed).nextInt(30));
        Optional<ReachEffects.Losses> solved = ReachEffects.find(problem, 0, Run.unhurried());
        Assume.that(solved.isPresent());
        ReachEffects.Losses truth = solved.orElseThrow();
        Minors minors = new Minors(ReachEffects.withEveryOutcome(problem));
        WiringError errors = new WiringError(minors);
        for (double most = 0.1; most > 1e-32; most /= 1e5) {
            Core core = new Core(minors, problem.terminals()[0], most, Run.unhurried());
            // A core of all nodes leaves no loss, and so no figures.
            BoundedEffects found = BoundedEffects.through(core, minors, errors, 0, Run.unhurried())
                    .orElse(null);
            assertThat(most > 1e-30 || found.isExact()).isTrue();
            for (int event = 0; found != null && event < problem.events().length; event++) {
                Interval range = found.ranges().get(event);
                assertThat(truth.birnbaum(event)).isBetween(range.lower() - 1e-13, range.upper() + 1e-13);
                if (found.isExact()) {
                    assertThat(range.estimate())
                            .isCloseTo(truth.birnbaum(event), within(2e-9 * truth.largestBirnbaum()));
                }
            }
        }
    }

    @Test
    void aMeshFarTooWideToSolveHasCloseRanges() {
        Problem grid = Topology.grid(40).problem(1e-4).asking(Measures.reach(), 820);
        BoundedEffects found =
                BoundedEffects.throughCores(grid, Run.unhurried()).orElseThrow();
        // A corner is lost when its other link is down too.
        Interval atCorner = found.ranges().get(grid.incidence()[0][0]);
        assertThat(atCorner.estimate()).isCloseTo(1e-4 / 1600, within(1e-10));
        assertThat(atCorner.upper()).isLessThan(1.01 * atCorner.lower());
    }

    private static double birnbaum(Problem problem, int event) {
        Chance[] events = problem.events().clone();
        events[event] = Chance.FAILED;
        double ifDown = Enumeration.solve(problem.withEvents(events)).down();
        events[event] = Chance.PERFECT;
        return ifDown - Enumeration.solve(problem.withEvents(events)).down();
    }
}
