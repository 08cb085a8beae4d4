package io.netbound.engine.graph;

import io.netbound.engine.core.Problem;
import io.netbound.model.Chance;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/** Which events take down which elements. An element is a link or a node, numbered as its own event is. */
public final class Causes {
    private final Problem problem;
    private final int[][] byElement;
    private final int[][] byShock;

    public Causes(Problem problem) {
        this.problem = problem;
        byElement = problem.causes();
        IntArrayList[] struck = new IntArrayList[problem.shocks().size()];
        Arrays.setAll(struck, shock -> new IntArrayList());
        for (int element = 0; element < byElement.length; element++) {
            int count = 0;
            for (int event : byElement[element]) {
                if (event != element) {
                    struck[event - byElement.length].add(element);
                }
                if (problem.events()[event].down() > 0) {
                    byElement[element][count++] = event;
                }
            }
            byElement[element] = Arrays.copyOf(byElement[element], count);
        }
        byShock = Arrays.stream(struck).map(IntArrayList::toIntArray).toArray(int[][]::new);
    }

    public int elementCount() {
        return byElement.length;
    }

    /** The element's own event and the shocks on it, less those that never happen. A link's ends are not counted. */
    public int[] of(int element) {
        return byElement[element];
    }

    /** The events that must all stay up for these elements to be up. */
    public BitSet of(BitSet elements) {
        BitSet events = new BitSet();
        for (int element = elements.nextSetBit(0); element >= 0; element = elements.nextSetBit(element + 1)) {
            for (int event : byElement[element]) {
                events.set(event);
            }
        }
        return events;
    }

    /** The elements that the event takes down. */
    public int[] victims(int event) {
        return event < byElement.length ? new int[] {event} : byShock[event - byElement.length];
    }

    /** The chance that none of the events happens. */
    public Chance allUp(int[] events) {
        Chance all = Chance.PERFECT;
        for (int event : events) {
            all = all.and(problem.events()[event]);
        }
        return all;
    }
}
