package io.netbound.engine.segments;

import io.netbound.engine.graph.DominatorTree;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A guess, in linear time, at what one more device would gain at each link end. It takes the network as the tree that a
 * breadth-first search from the sources finds. A device spares those above it the faults below it, and, if a loop or a
 * tie leaves the part below, spares that part the faults above. It only orders the trials, and is never reported.
 */
final class GainGuess {
    private final double[] byEnd;

    GainGuess(FaultModel model, double hours) {
        Switchgear gear = model.gear();
        int count = gear.elementCount();
        int[] through = new int[count];
        boolean[] hasBackFeed = new boolean[count];
        int[] order = spanningTree(model, through, hasBackFeed);
        int[] zoneOf = gear.zones(Math.max(hours, FaultModel.MOMENTARY_HOURS));
        int[] segmentOf = gear.zones(Switchgear.AFTER_ALL);
        double[] darkEarly =
                model.at(Math.max(hours, FaultModel.MOMENTARY_HOURS)).sumOverDark(model.share());
        double[] darkLate = model.at(Switchgear.AFTER_ALL).sumOverDark(model.share());
        double[] weightBelow = model.share().clone();
        double[] hoursBelow = new double[count];
        double[] rateBelow = Arrays.copyOf(model.perYear(), count);
        double[] hoursOfSegment = new double[count];
        for (int element = 0; element < count; element++) {
            hoursBelow[element] = model.perYear()[element] * Math.max(0, model.repairHours()[element] - hours);
            hoursOfSegment[segmentOf[element]] += hoursBelow[element];
        }
        double[] times = gear.times();
        double switching = Math.max(0, times[times.length - 1] - hours);
        byEnd = new double[gear.nodeAt().length];
        for (int at = order.length - 1; at >= 0; at--) {
            int element = order[at];
            int end = through[element];
            if (end >= 0) {
                double below = Math.min(weightBelow[element], darkLate[element]);
                byEnd[end] = hoursBelow[element] * (darkLate[element] - below)
                        + rateBelow[element] * switching * Math.max(0, darkEarly[element] - darkLate[element])
                        + (hasBackFeed[element]
                                ? (hoursOfSegment[segmentOf[element]] - hoursBelow[element]) * below
                                : 0);
                int parent = gear.across(end, element);
                weightBelow[parent] += weightBelow[element];
                hasBackFeed[parent] |= hasBackFeed[element];
                hoursBelow[parent] += segmentOf[parent] == segmentOf[element] ? hoursBelow[element] : 0;
                rateBelow[parent] += zoneOf[parent] == zoneOf[element] ? rateBelow[element] : 0;
            }
        }
    }

    /** The most promising first. */
    int[] ranked(int[] ends) {
        return IntStream.of(ends)
                .boxed()
                .sorted(Comparator.comparingDouble(end -> -byEnd[end]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Returns the elements as they were reached, and fills in the end through which each was, or -1 for a source. */
    private static int[] spanningTree(FaultModel model, int[] through, boolean[] hasOtherEnd) {
        Switchgear gear = model.gear();
        DominatorTree.ArcLists ends = gear.endsByElement();
        boolean[] reached = new boolean[through.length];
        int[] order = Arrays.copyOf(model.sources(), through.length);
        int count = model.sources().length;
        for (int source : model.sources()) {
            reached[source] = true;
            through[source] = -1;
        }
        for (int at = 0; at < count; at++) {
            int element = order[at];
            for (int arc = ends.first[element]; arc >= 0; arc = ends.next[arc]) {
                int end = ends.head[arc];
                int next = gear.across(end, element);
                if (!reached[next] && gear.carriesAt()[end] == Switchgear.CLOSED && gear.leaves(end, element)) {
                    reached[next] = true;
                    through[next] = end;
                    order[count++] = next;
                } else {
                    hasOtherEnd[element] |= end != through[element];
                }
            }
        }
        return Arrays.copyOf(order, count);
    }
}
