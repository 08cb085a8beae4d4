package io.netbound.engine.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import io.netbound.analysis.Measure;
import io.netbound.analysis.Options;
import io.netbound.engine.exact.pernode.NodeFigureSolver;
import io.netbound.engine.measure.Measures;
import io.netbound.engine.problem.Problem;
import io.netbound.engine.reduction.Pruning;
import io.netbound.engine.run.BoundRefiner;
import io.netbound.engine.run.Run;
import io.netbound.testing.EngineChecks;
import io.netbound.testing.Enumeration;
import io.netbound.testing.RandomProblems;
import io.netbound.testing.Topology;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class CoreBoundsTest {
    /** A member may add so much that the core is often apart, so a bound that forgot it would be crossed. */
    @Property(tries = 300, seed = "1")
    void theWiredNetworkEnclosesEveryNodeForAnyRootAndAnyLeniency(@ForAll long seed) {
        Random random = new Random(seed);
        Problem given = RandomProblems.of(random.nextBoolean() ? new Measure.Reach() : new Measure.Pairwise(), seed);
        int members = assertEncloses(
                Pruning.of(given).problem(),
                Enumeration.ofNodes(given),
                random,
                Math.pow(10, -3 * random.nextDouble()));
        Statistics.label("a core and a rest")
                .collect(members > 1 && members < given.nodeCount())
                .coverage(checker -> checker.check(true).percentage(share -> share > 15));
    }

    @Property(tries = 8, seed = "2")
    void alsoWhereTheCoreHasManyMembersAndPieces(@ForAll long seed) {
        Random random = new Random(seed);
        Problem problem = onStrip(seed, random);
        Run exact = Run.unhurried();
        NodeFigureSolver.solve(problem, 0, Double.MAX_VALUE, exact);
        for (double most = 0.1; most > 1e-14; most /= 1000) {
            assertEncloses(problem, exact.nodes().orElseThrow().lower(), random, most);
        }
    }

    @Property(tries = 20, seed = "3")
    void everyRoundEnclosesTheWholeAndEveryNode(@ForAll long seed) {
        Problem problem = onStrip(seed, new Random(seed));
        Run exact = Run.unhurried();
        NodeFigureSolver.solve(problem, 0, Double.MAX_VALUE, exact);
        BoundRefiner core = new CoreBounds(problem);
        for (int round = 0; round < 4 && core.hasNext(); round++) {
            EngineChecks.runEnclosing(exact.bounds().worst(), Options.defaults(), core::refine)
                    .nodes()
                    .ifPresent(nodes -> EngineChecks.assertEncloses(
                            nodes, exact.nodes().orElseThrow().lower()));
        }
    }

    @Test
    void closesInOnAMeshFarTooWideToSolve() {
        Problem grid = Topology.grid(40).problem(1e-4);
        for (Problem asked :
                List.of(grid.asking(Measures.reach(), 0), grid.asking(Measures.of(new Measure.Pairwise())))) {
            Run run = Run.unhurried();
            BoundRefiner core = new CoreBounds(asked);
            while (core.hasNext() && run.nodes().isEmpty()) {
                core.refine(run);
            }
            assertThat(run.bounds().gap()).isLessThan(asked.picks() == 1 ? 0.1 : 0.7);
        }
    }

    @Test
    void membersFarFromANodesPathAddLittleToItsError() {
        Minors minors = new Minors(Topology.grid(60).problem(1e-3).asking(Measures.reach(), 0));
        Core core = new Core(minors, 0, 1e-5, Run.unhurried());
        assertThat(core.size()).isGreaterThan(3000);
        assertThat(new WiringError(minors).byNode(core)[61]).isLessThan(core.apart() / 10);
    }

    private static Problem onStrip(long seed, Random random) {
        Problem strip = RandomProblems.longAndNarrow(seed);
        return Pruning.of(
                        random.nextBoolean()
                                ? strip.asking(Measures.reach(), random.nextInt(30))
                                : strip.asking(Measures.of(new Measure.Pairwise())))
                .problem();
    }

    /** Gives the size of the core. */
    private static int assertEncloses(Problem problem, double[] truth, Random random, double most) {
        Minors minors = new Minors(problem);
        int root = problem.picks() == 1 && random.nextBoolean()
                ? problem.terminals()[0]
                : random.nextInt(problem.nodeCount());
        Core core = new Core(minors, root, most, Run.unhurried());
        Run run = Run.unhurried();
        assertThat(CoreBounds.solve(
                        new CoreWiring(minors, core),
                        new WiringError(minors).byNode(core),
                        0,
                        Double.MAX_VALUE,
                        run,
                        run))
                .isTrue();
        EngineChecks.assertEncloses(run.nodes().orElseThrow(), truth);
        return core.size();
    }
}
