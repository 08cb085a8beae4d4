package io.netbound.design;

import io.netbound.analysis.Question;
import io.netbound.analysis.Result;
import io.netbound.analysis.Status;
import io.netbound.design.search.DesignEvaluator;
import io.netbound.design.search.EvaluatedDesign;
import io.netbound.engine.measure.ProblemCompiler;
import io.netbound.engine.problem.Bounds;
import io.netbound.engine.problem.Problem;
import io.netbound.engine.run.Halt;
import io.netbound.engine.run.Run;
import io.netbound.engine.run.Workers;
import io.netbound.model.Link;
import io.netbound.model.Network;
import it.unimi.dsi.fastutil.floats.FloatArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Analyses the network with one new link after another, the most promising first, and skips those that cannot rank. */
final class NewLinkTrials {
    /** The share of the time left for finding bounds. */
    private static final double BOUNDS_SHARE = 0.75;

    /** A link is ruled out only by more than this share, so that it cannot tie with one that ranks. */
    private static final double CLEAR_OF_TIES = 1e-10;

    /**
     * The share of the time limit for analysing one link. It is large where bounds rank the links, since few are then
     * tried.
     */
    private static final double BOUNDED_SHARE = 0.4;

    private static final double UNRANKED_SHARE = 0.01;

    /** If the network as it is was solved within this time, each trial goes straight for its exact answer. */
    private static final double QUICK_SECONDS = 3;

    private final Network network;
    private final Question question;
    private final Result before;
    private final int wanted;
    private final Run run;
    private final List<Design> tried = new ArrayList<>();

    /** The unreliabilities of the links that now make the ranking, worst first. */
    private final PriorityQueue<Double> ranking = new PriorityQueue<>(Comparator.reverseOrder());

    private int ruledOut;
    private boolean finished;

    /** No link that was not tried leaves less unreliability than this. */
    private double bestOpen = Double.POSITIVE_INFINITY;

    /** @param wanted how many links rank */
    NewLinkTrials(Network network, Question question, Result before, int wanted, Run run) {
        this.network = network;
        this.question = question;
        this.before = before;
        this.wanted = wanted;
        this.run = run;
    }

    List<Design> tried() {
        return tried;
    }

    /** The exact links that beat every link that is not exact or not tried. Empty if nothing was left undone. */
    List<Design> certain() {
        double[] inexact = tried.stream()
                .map(Design::answer)
                .filter(answer -> answer.status() != Status.EXACT)
                .mapToDouble(answer -> answer.unreliability().lower())
                .toArray();
        double rival = DoubleStream.of(inexact).reduce(bestOpen, Math::min);
        return finished && inexact.length == 0
                ? List.of()
                : tried.stream()
                        .filter(design -> design.risk() < rival * (1 - EvaluatedDesign.TIE))
                        .toList();
    }

    int ruledOut() {
        return ruledOut;
    }

    /**
     * Throws {@link Halt} when time is up.
     *
     * @param links in the order to try where bounds do not tell them apart
     * @param reliability no link works more often
     */
    void run(NewLinkCandidates.Pairs links, double reliability) {
        if (links.size() <= wanted) {
            bestOpen = 0;
            analyse(links, IntArrayList.toList(IntStream.range(0, links.size())), link -> UNRANKED_SHARE, new BitSet());
            return;
        }
        NewLinkBounds bounds = new NewLinkBounds(ProblemCompiler.compile(network, question), links);
        // Where a whole ranking may take too long, the links that are likeliest to be the best go first.
        boolean isSlow = before.seconds() * wanted > run.secondsLeft();
        Halt.quietly(() -> bounds.tighten(wanted, isSlow, run.part(BOUNDS_SHARE * run.secondsLeft())));
        float[] rank = new float[links.size()];
        IntStream.range(0, rank.length).forEach(link -> rank[link] = (float) -bounds.mostGain(link));
        int[] order = IntStream.range(0, rank.length).toArray();
        FloatArrays.radixSortIndirect(order, rank, true);
        // Links that are known to be good come first, in case the bounds of the others are too loose to go by.
        int[] known = IntStream.of(order)
                .filter(bounds::isExact)
                .limit(isSlow ? 1 : wanted)
                .toArray();
        IntToDoubleFunction share = link -> bounds.mostGain(link) < 1 ? BOUNDED_SHARE : UNRANKED_SHARE;
        BitSet open = new BitSet();
        open.set(0, links.size());
        try {
            IntArrayList batch = new IntArrayList();
            for (int link :
                    IntStream.concat(IntStream.of(known), IntStream.of(order)).toArray()) {
                if (open.get(link) && !batch.contains(link) && mayRank(reliability * bounds.mostGain(link))) {
                    batch.add(link);
                }
                if (batch.size() == run.options().threads()) {
                    analyse(links, batch, share, open);
                }
            }
            analyse(links, batch, share, open);
            finished = true;
        } finally {
            ruledOut = (int) open.stream()
                    .filter(link -> !mayRank(reliability * bounds.mostGain(link)))
                    .count();
            bestOpen = open.stream()
                    .mapToDouble(link -> before.unreliability().lower() - reliability * bounds.mostGain(link))
                    .min()
                    .orElse(bestOpen);
        }
    }

    private boolean mayRank(double gain) {
        double least = before.unreliability().lower() - gain;
        return least < before.unreliability().upper() * (1 - EvaluatedDesign.TIE)
                && (ranking.size() < wanted || least <= ranking.element() * (1 + CLEAR_OF_TIES));
    }

    /** Analyses the batch on all cores, and empties it. The results are taken in its order, whichever core is first. */
    private void analyse(List<Link> links, IntArrayList batch, IntToDoubleFunction timeShare, BitSet open) {
        Map<Integer, Bounds> found = new ConcurrentHashMap<>();
        double limit = run.seconds() + run.secondsLeft();
        double expected = before.status() == Status.EXACT && before.seconds() < QUICK_SECONDS
                ? before.unreliability().estimate()
                : 0;
        Workers.forEach(
                batch,
                run,
                (link, own) -> Halt.quietly(() -> {
                    Problem problem =
                            ProblemCompiler.compile(NewLinkRanking.added(network, List.of(links.get(link))), question);
                    Bounds bounds =
                            DesignEvaluator.within(problem, timeShare.applyAsDouble(link) * limit, expected, own);
                    // An analysis that the time limit cut short says less than the link's bound does.
                    if (bounds.isExact() || tried.isEmpty() || !own.shouldStop()) {
                        found.put(link, bounds);
                    }
                }));
        for (int link : batch) {
            if (found.containsKey(link)) {
                add(links.get(link), found.get(link));
                open.clear(link);
            }
        }
        if (found.size() < batch.size()) {
            throw new Halt();
        }
        batch.clear();
    }

    private void add(Link link, Bounds bounds) {
        tried.add(new Design(
                List.of(link), Objects.requireNonNull(link.cost()), bounds.progress(run.seconds(), tried.size() + 1)));
        ranking.add(bounds.worst().down());
        if (ranking.size() > wanted) {
            ranking.remove();
        }
    }
}
