package io.netbound.io.draft;

import io.netbound.model.Link;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Collects a file's links, and settles what only the whole list shows: direction, opposite listings and ids. */
final class LinkList {
    private final Draft draft;
    private final List<Link> links = new ArrayList<>();
    private final BitSet named = new BitSet();
    private final BitSet statedTwoWay = new BitSet();
    private final BitSet dropped = new BitSet();
    private boolean directedByDefault;

    private record Ends(String source, String target) {
        // The generated methods would cost every start-up the linking of method handles.
        @Override
        public boolean equals(Object other) {
            return other instanceof Ends ends && source.equals(ends.source) && target.equals(ends.target);
        }

        @Override
        public int hashCode() {
            return source.hashCode() * 0x9E3779B1 + target.hashCode();
        }
    }

    LinkList(Draft draft) {
        this.draft = draft;
    }

    /**
     * @param hasOwnId whether the id is the file's, and not made from the ends
     * @param stated whether the row says outright if the link is directed
     */
    void add(Link link, boolean hasOwnId, boolean stated) {
        named.set(links.size(), hasOwnId);
        statedTwoWay.set(links.size(), stated && !link.directed());
        directedByDefault |= link.directed() && !stated;
        Boolean directed = draft.options().directed();
        links.add(directed == null ? link : link.withDirected(directed));
    }

    List<Link> finish() {
        if (directedByDefault && draft.options().directed() == null) {
            draft.warn("The file marks links as directed, so they carry one way only. If they carry both ways, give"
                    + " --undirected.");
        }
        Boolean merge = draft.options().mergeOpposites();
        if (merge != null ? merge : !draft.trustsOppositeLinks()) {
            settleOpposites(merge != null);
        }
        return withUniqueIds();
    }

    /** A file that lists every link there and back means each once. A few such pairs may well be parallel links. */
    private void settleOpposites(boolean told) {
        Map<Ends, Deque<Integer>> unmatched = new HashMap<>();
        BitSet seconds = new BitSet();
        int candidates = 0;
        boolean alike = true;
        for (int at = 0; at < links.size(); at++) {
            Link link = links.get(at);
            if (link.directed() || link.source().equals(link.target()) || (statedTwoWay.get(at) && !told)) {
                continue;
            }
            candidates++;
            Deque<Integer> opposite = unmatched.get(new Ends(link.target(), link.source()));
            if (opposite == null || opposite.isEmpty()) {
                unmatched
                        .computeIfAbsent(new Ends(link.source(), link.target()), ends -> new ArrayDeque<>(1))
                        .add(at);
            } else {
                alike &= Objects.equals(links.get(opposite.remove()).failure(), link.failure());
                seconds.set(at);
            }
        }
        int pairs = seconds.cardinality();
        if (told) {
            dropped.or(seconds);
            if (!alike) {
                draft.warn("Where the two listings of a link differ in their failure figures, the first was used.");
            }
        } else if (pairs > 1 && 2 * pairs == candidates && alike) {
            dropped.or(seconds);
            draft.warn("Every link is listed in both directions, and each pair was read as one two-way link. For two"
                    + " parallel links give --opposite-links keep, and for two one-way links --directed.");
        } else if (pairs > 0) {
            Link example = links.get(seconds.nextSetBit(0));
            draft.warn((pairs == 1 ? "One link is" : pairs + " links are") + " listed again in the opposite direction"
                    + " (such as " + example.source() + " to " + example.target() + "), and counted as two parallel"
                    + " links. If each pair is one link, give --opposite-links merge.");
        }
    }

    /** No link keeps a repeated id, so that a shock that names it is refused rather than struck in part. */
    private List<Link> withUniqueIds() {
        Set<String> taken = new HashSet<>();
        Set<String> repeated = new LinkedHashSet<>();
        named.andNot(dropped);
        named.stream().mapToObj(at -> links.get(at).id()).forEach(id -> {
            if (!taken.add(id)) {
                repeated.add(id);
            }
        });
        Oddities.warnOfSome(draft, List.copyOf(repeated), "Links that share an id were named after their ends instead");
        Map<String, Integer> copies = new HashMap<>();
        List<Link> unique = new ArrayList<>(links.size());
        for (int at = dropped.nextClearBit(0); at < links.size(); at = dropped.nextClearBit(at + 1)) {
            Link link = links.get(at);
            if (!named.get(at) || repeated.contains(link.id())) {
                String ends = named.get(at) ? link.source() + "-" + link.target() : link.id();
                String id = ends;
                while (!taken.add(id)) {
                    id = ends + "#" + (1 + copies.merge(ends, 1, Integer::sum));
                }
                link = id.equals(link.id()) ? link : link.withId(id);
            }
            unique.add(link);
        }
        return unique;
    }
}
