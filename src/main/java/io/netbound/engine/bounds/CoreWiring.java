package io.netbound.engine.bounds;

import io.netbound.engine.problem.EventMap;
import io.netbound.engine.problem.Problem;
import io.netbound.engine.reduction.Pruning;
import io.netbound.engine.reduction.Subproblem;
import io.netbound.model.Chance;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A network with the members of its {@link Core} wired to one hub by perfect links, in a form that is narrow. Links to a
 * member that never fails go straight to the hub, so the <i>pieces</i> between the members meet only there. A member that
 * can fail would still tie its pieces together, so each of them gets a copy of it. It takes O(n + m).
 */
final class CoreWiring {
    private static final int NONE = -1;
    private static final int SEVERAL = -2;

    private final Minors minors;
    final Problem problem;
    private final Core core;
    private final int hub;

    /** By node outside the core: the lowest node of its piece. */
    private final int[] pieceOf;

    /** By piece: the member that it hangs on, or {@link #NONE} or {@link #SEVERAL}. */
    private final int[] hangsOn;

    /** For reach, the members where the source enters the core. They bear on every node, so they are not copied. */
    private final BitSet entries = new BitSet();

    CoreWiring(Minors minors, Core core) {
        this.minors = minors;
        this.core = core;
        problem = minors.problem;
        hub = problem.nodeCount();
        pieceOf = new int[hub];
        hangsOn = new int[hub];
        Arrays.fill(pieceOf, NONE);
        Arrays.fill(hangsOn, NONE);
        IntStream.of(problem.terminals()).filter(core::has).forEach(entries::set);
        for (int node = 0; node < hub; node++) {
            if (pieceOf[node] == NONE && !core.has(node)) {
                addPiece(node);
            }
        }
    }

    /**
     * Each node fails at least as often as in the wired network, and for reach just as often. The origin of a copy is its
     * member, and that of the hub and its links is {@link EventMap#VIRTUAL}.
     */
    Subproblem withCopies() {
        return wired(true);
    }

    /** Each node fails at most as often as in the wired network, since the hub takes the place of every copy. */
    Problem withoutCopies() {
        return wired(false).problem();
    }

    private void addPiece(int first) {
        IntSet piece = minors.around(new int[] {first}, hub, node -> !core.has(node));
        boolean hasSource = problem.picks() == 1 && piece.contains(problem.terminals()[0]);
        piece.forEach((int node) -> {
            pieceOf[node] = first;
            for (int link : minors.incidence[node]) {
                int member = problem.otherEnd(link, node);
                if (core.has(member)) {
                    hangsOn[first] = hangsOn[first] == NONE || hangsOn[first] == member ? member : SEVERAL;
                    entries.set(member, hasSource || entries.get(member));
                }
            }
        });
    }

    /** Nodes keep their numbers. The hub comes next, and then the copies. */
    private Subproblem wired(boolean copying) {
        IntArrayList from = new IntArrayList(problem.from());
        IntArrayList to = new IntArrayList(problem.to());
        IntArrayList originals = new IntArrayList();
        Long2IntMap copies = new Long2IntOpenHashMap();
        for (int link = 0; link < problem.linkCount(); link++) {
            IntArrayList inner = core.has(from.getInt(link)) ? from : to;
            int member = inner.getInt(link);
            int other = problem.otherEnd(link, member);
            if (core.has(other)) {
                // A loop, which pruning drops.
                inner.set(link, other);
            } else if (core.has(member) && minors.causes.of(problem.nodeEvent(member)).length == 0) {
                inner.set(link, hub);
            } else if (core.has(member) && hangsOn[pieceOf[other]] == SEVERAL && !entries.get(member)) {
                inner.set(
                        link,
                        !copying
                                ? hub
                                : copies.computeIfAbsent((long) pieceOf[other] * hub + member, (long key) -> {
                                    originals.add(member);
                                    return hub + originals.size();
                                }));
            }
        }
        int nodes = hub + 1 + originals.size();
        IntStream.range(0, nodes)
                .filter(node -> node < hub ? core.has(node) : node > hub)
                .forEach(node -> {
                    from.add(hub);
                    to.add(node);
                });
        Subproblem assembled = assembled(from.toIntArray(), to.toIntArray(), originals);
        return assembled.then(Pruning.of(assembled.problem()));
    }

    /** A copy fails on its own as often as its original does, and is struck by the same shocks. */
    private Subproblem assembled(int[] from, int[] to, IntArrayList originals) {
        int[] origin = Stream.of(
                        IntStream.range(0, problem.linkCount()),
                        IntStream.range(problem.linkCount(), from.length).map(link -> EventMap.VIRTUAL),
                        IntStream.range(problem.linkCount(), problem.shockEvent(0)),
                        IntStream.of(EventMap.VIRTUAL),
                        originals.intStream().map(problem::nodeEvent),
                        IntStream.range(problem.shockEvent(0), problem.events().length))
                .flatMapToInt(events -> events)
                .toArray();
        List<IntArrayList> struck = problem.shocks().stream()
                .map(shock -> new IntArrayList(shock.nodes()))
                .toList();
        for (int copy = 0; copy < originals.size(); copy++) {
            int node = hub + 1 + copy;

            minors.causes
                    .shocksOn(problem.nodeEvent(originals.getInt(copy)))
                    .forEach(shock -> struck.get(shock - problem.shockEvent(0)).add(node));
        }
        Problem wired = new Problem(
                problem.objective(),
                problem.terminals(),
                Arrays.copyOf(problem.weight(), hub + 1 + originals.size()),
                from,
                to,
                Arrays.copyOf(problem.directed(), from.length),
                Arrays.copyOf(problem.capacity(), from.length),
                IntStream.range(0, struck.size())
                        .mapToObj(shock -> new Problem.ShockScope(
                                problem.shocks().get(shock).links(),
                                struck.get(shock).toIntArray()))
                        .toList(),
                IntStream.of(origin)
                        .mapToObj(event -> event == EventMap.VIRTUAL ? Chance.PERFECT : problem.events()[event])
                        .toArray(Chance[]::new),
                problem.origin().renumbered(origin));
        return new Subproblem(wired, origin);
    }
}
