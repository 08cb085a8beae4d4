package io.netbound.engine.graph;

import io.netbound.model.Chance;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the few events that matter among many, by testing them in groups. */
public final class Suspects {
    private Suspects() {}

    /**
     * The events that no test clears, in their order. A group that is not cleared is halved, and the earlier half is
     * tested first.
     */
    public static int[] among(int[] events, Predicate<int[]> clears) {
        if (events.length == 0 || clears.test(events)) {
            return new int[0];
        } else if (events.length == 1) {
            return events;
        }
        int[] earlier = among(Arrays.copyOf(events, events.length / 2), clears);
        int[] later = among(Arrays.copyOfRange(events, events.length / 2, events.length), clears);
        return IntStream.concat(IntStream.of(earlier), IntStream.of(later)).toArray();
    }

    /** The score if these events were set so. The state is left as it was, where all of them were the other way. */
    public static Chance scoreWith(Scorer scorer, boolean[] state, int[] events, boolean happened) {
        set(state, events, happened);
        try {
            return scorer.score(state);
        } finally {
            set(state, events, !happened);
        }
    }

    public static void set(boolean[] state, int[] events, boolean happened) {
        for (int event : events) {
            state[event] = happened;
        }
    }
}
