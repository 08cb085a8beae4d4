package io.netbound.study.services;

import static org.assertj.core.api.Assertions.assertThat;

import io.netbound.analysis.Measure;
import io.netbound.engine.measure.Measures;
import io.netbound.engine.problem.Problem;
import io.netbound.engine.run.Run;
import io.netbound.testing.Enumeration;
import io.netbound.testing.RandomProblems;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class AnyPathSolverTest {
    @Property(tries = 100, seed = "1")
    void theBoundThroughARootHoldsForEveryPair(@ForAll long seed) {
        Problem given = RandomProblems.of(new Measure.Pairwise(), seed);
        Problem problem = given.withLinks(given.from(), given.to(), new boolean[given.linkCount()]);
        List<AnyPathSolver.ServiceEnds> pairs = IntStream.range(1, problem.nodeCount())
                .mapToObj(node -> new AnyPathSolver.ServiceEnds(node - 1, node))
                .toList();
        AnyPathSolver solver = new AnyPathSolver(problem, Run.unhurried());
        solver.boundThroughRoot(pairs, Run.unhurried());
        for (AnyPathSolver.ServiceEnds pair : pairs) {
            double truth = Enumeration.solve(problem.asking(Measures.connectivity(), pair.source(), pair.target()))
                    .down();
            double most = solver.answer(pair).unreliability().upper();
            Statistics.label("bounded").collect(most < 1);
            assertThat(most).isGreaterThanOrEqualTo(truth * (1 - 1e-9));
        }
        Statistics.label("bounded").coverage(checker -> checker.check(true).percentage(share -> share > 10));
    }
}
