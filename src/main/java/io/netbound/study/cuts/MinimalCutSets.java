package io.netbound.study.cuts;

import io.netbound.engine.cuts.CutRanking;
import io.netbound.engine.cuts.Reachability;
import io.netbound.engine.problem.Chances;
import io.netbound.engine.problem.Problem;
import io.netbound.engine.run.Run;
import io.netbound.engine.structure.StructureFunction;
import io.netbound.model.Chance;
import io.netbound.model.Element;
import io.netbound.study.Study;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The likeliest minimal cuts. A cut is a set of events that makes the network fail, or for the pairwise and reach
 * measures lose some of its score. Events that are certain count as having happened, and so are in no cut.
 *
 * @param likeliest likeliest first
 * @param singlePoints every cut of one event, however unlikely, likeliest first
 * @param complete false if the search was stopped: its cuts are minimal and their figures exact, but some that it
 *     missed may be likelier
 * @param alwaysFails whether the score is 0 with nothing down that could be up
 */
public record MinimalCutSets(List<CutSet> likeliest, List<CutSet> singlePoints, boolean complete, boolean alwaysFails) {
    /** The share of the time for the search, where each single point that it finds takes one more score. */
    private static final double SEARCH_SHARE = 0.75;
    /**
     * @param probability that all its events happen
     * @param loss how much of the score they take: 1, unless the measure is pairwise or reach
     */
    public record CutSet(List<Element> elements, double probability, double loss) {}

    static MinimalCutSets find(Study study, int count, Run run) {
        double[] alone = CutRanking.lossByElement(study.problem());
        boolean graded = study.problem().isGraded();
        CutRanking ranking = CutRanking.of(
                study.problem(), count, graded && alone.length == 0 ? run.part(SEARCH_SHARE * run.secondsLeft()) : run);
        // The cuts that were found are scored even if the run has stopped.
        StructureFunction structure = new StructureFunction(study.problem(), Run.unhurried());
        boolean[] state = study.problem().bestState();
        Chance bestScore = structure.score(state);
        ToDoubleFunction<int[]> loss = events -> events.length == 1 && events[0] < alone.length
                ? alone[events[0]]
                : bestScore.up() * Chances.loss(bestScore, structure.scoreWith(state, events, true));
        Function<int[], CutSet> describe = events -> new CutSet(
                study.owners().of(IntStream.of(events)),
                IntStream.of(events)
                        .mapToDouble(event -> study.problem().events()[event].down())
                        .reduce(1, (one, other) -> one * other),
                graded ? loss.applyAsDouble(events) : 1);
        return new MinimalCutSets(
                ranking.likeliest().stream().map(describe).toList(),
                ranking.singlePoints().stream().map(describe).toList(),
                ranking.isComplete(),
                bestScore.up() == 0);
    }

    /** The ids of the nodes that the failure of these elements leaves unreached. */
    public static List<String> lostTo(List<Element> cut, Study study) {
        Problem problem = study.problem();
        int[] lost = Reachability.lostTo(
                cut.stream().mapToInt(study.owners()::eventOf).toArray(), problem);
        return problem.origin()
                .elementsOf(IntStream.of(lost).map(problem::nodeEvent))
                .nodes(study.network());
    }
}
