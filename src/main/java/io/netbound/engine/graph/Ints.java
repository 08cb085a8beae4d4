package io.netbound.engine.graph;

import java.util.Arrays;

/** Sets of small numbers as arrays. IntStream.distinct would box them. */
public final class Ints {
    private Ints() {}

    /** The distinct values in ascending order. */
    public static int[] sortedSet(int[] values) {
        int[] sorted = values.clone();
        Arrays.sort(sorted);
        int size = 0;
        for (int value : sorted) {
            if (size == 0 || sorted[size - 1] != value) {
                sorted[size++] = value;
            }
        }
        return Arrays.copyOf(sorted, size);
    }

    /** For an order of 0 to n - 1, the place of each number in it. */
    public static int[] places(int[] order) {
        int[] place = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            place[order[i]] = i;
        }
        return place;
    }
}
