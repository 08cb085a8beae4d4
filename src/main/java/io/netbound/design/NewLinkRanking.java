package io.netbound.design;

import io.netbound.analysis.Method;
import io.netbound.analysis.Options;
import io.netbound.analysis.Progress;
import io.netbound.analysis.Question;
import io.netbound.analysis.Result;
import io.netbound.analysis.Status;
import io.netbound.design.search.EvaluatedDesign;
import io.netbound.engine.auto.Analyzer;
import io.netbound.engine.measure.ProblemCompiler;
import io.netbound.engine.run.CallbackWatcher;
import io.netbound.engine.run.Halt;
import io.netbound.engine.run.Run;
import io.netbound.geography.Hazards;
import io.netbound.model.Link;
import io.netbound.model.Network;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The single new links that help most. The network is taken as drawn, and each pair of nodes with no link is tried or
 * ruled out by {@link NewLinkBounds}. Where those do not apply, it takes O(nodes²) analyses.
 *
 * @param before the answer with no new link
 * @param after the answer with the best new link, or with none if none helps
 * @param ranked the links that help, best first, each as a design of its own
 * @param tried how many of the {@code pairs} there was time for
 * @param ruledOut how many more are proven not to be among the ranked
 * @param proven whether every pair was ruled out, or evaluated exactly
 * @param assumptions null for twins, which take all from their links
 */
public record NewLinkRanking(
        Result before,
        Result after,
        List<Design> ranked,
        int tried,
        int ruledOut,
        long pairs,
        boolean proven,
        @Nullable NewLinkModel assumptions) {
    static final int MOST_RANKED = 50;

    /** What it takes to go through the pairs once the trials have stopped. There may be millions. */
    private static final double SECONDS_A_PAIR = 2e-7;

    /** Unreliabilities that agree to this many digits are equal but for rounding. */
    static final MathContext TIE = new MathContext(12);

    /** @param budget the most that the link may cost, which may be infinite */
    public static NewLinkRanking find(
            Network network, Question question, double budget, Options options, BooleanSupplier cancelled) {
        return find(network, question, budget, null, options, cancelled);
    }

    static NewLinkRanking find(
            Network network,
            Question question,
            double budget,
            @Nullable Double pricePerKm,
            Options options,
            BooleanSupplier cancelled) {
        Run run = new Run(options.withMethod(Method.AUTO).withGap(0), cancelled);
        Result before = Analyzer.analyze(
                network,
                question.withThreshold(null),
                run.options().withTimeLimit(options.timeLimit().dividedBy(4)),
                new CallbackWatcher(ignored -> {}, cancelled));
        NewLinkCandidates candidates = new NewLinkCandidates(network, question, pricePerKm);
        NewLinkCandidates.Pairs links = candidates.within(new DesignGoal.MostReliable(budget).budget(), run);
        NewLinkTrials trials = new NewLinkTrials(
                network,
                question,
                before,
                MOST_RANKED,
                run.part(Math.max(run.secondsLeft() / 2, run.secondsLeft() - SECONDS_A_PAIR * links.size())));
        Halt.quietly(() -> trials.run(links, candidates.mostReliability()));
        // If time ran out, the links whose places are already certain make a shorter ranking, and all others are out of
        // it.
        List<Design> certain = links.size() == candidates.count() ? trials.certain() : List.of();
        return certain.isEmpty()
                ? of(
                        network,
                        question,
                        before,
                        trials.tried(),
                        trials.ruledOut(),
                        candidates.count(),
                        candidates.model(),
                        run)
                : of(
                        network,
                        question,
                        before,
                        certain,
                        links.size() - certain.size(),
                        candidates.count(),
                        candidates.model(),
                        run);
    }

    /** Ranks the links that were tried, which may be fewer than all. */
    static NewLinkRanking of(
            Network network,
            Question question,
            Result before,
            List<Design> tried,
            int ruledOut,
            long count,
            @Nullable NewLinkModel model,
            Run run) {
        boolean complete = tried.size() + ruledOut == count;
        double risk = before.unreliability().upper();
        // The order of trying depends on the seed, so ties are broken by cost and then by name.
        List<Design> ranked = tried.stream()
                .filter(design -> design.risk() < risk * (1 - EvaluatedDesign.TIE))
                .sorted(Comparator.<Design, BigDecimal>comparing(design -> new BigDecimal(design.risk(), TIE))
                        .thenComparingDouble(Design::cost)
                        .thenComparing(design -> design.links().get(0).id()))
                .limit(MOST_RANKED)
                .toList();
        Design best = ranked.isEmpty()
                ? new Design(
                        List.of(),
                        0,
                        new Progress(
                                run.seconds(),
                                tried.size(),
                                before.status(),
                                before.reliability(),
                                before.unreliability()))
                : ranked.get(0);
        Result after =
                best.result(ProblemCompiler.compile(network, question), question, run, complete, before.warnings());
        boolean proven =
                complete && tried.stream().allMatch(design -> design.answer().status() == Status.EXACT);
        return new NewLinkRanking(before, after, ranked, tried.size(), ruledOut, count, proven, model);
    }

    /** The network with these links too, which hazards strike like any other. */
    public static Network added(Network network, List<Link> links) {
        return Hazards.follow(
                network,
                network.withLinks(
                        Stream.concat(network.links().stream(), links.stream()).toList()));
    }

    /** The best link, or none if none helps. */
    public List<Link> best() {
        return ranked.isEmpty() ? List.of() : ranked.get(0).links();
    }

    /** The share of the unreliability that the link removes. */
    public double gain(Design link) {
        return Math.max(
                0,
                1
                        - link.answer().unreliability().estimate()
                                / before.unreliability().estimate());
    }
}
