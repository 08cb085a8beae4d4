package io.netbound.engine.segments;

import io.netbound.engine.graph.DominatorTree;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One moment in the course of a fault.
 *
 * @param hours since the fault
 * @param dead the elements of the dead zone
 * @param dark the elements that had supply and now have none
 * @param opened the link ends whose devices open now, to bound the dead zone
 * @param closed the link ends whose ties close now, to feed what was dark
 */
public record FaultStage(double hours, BitSet dead, BitSet dark, List<Integer> opened, List<Integer> closed) {

    /** The moment of the fault, and each later one before its repair at which the dead zone or the darkness shrinks. */
    public static List<FaultStage> course(FaultModel model, int fault) {
        Switchgear gear = model.gear();
        List<FaultStage> stages = new ArrayList<>();
        BitSet acted = new BitSet();
        for (double hours : gear.times()) {
            if (hours > 0 && model.perYear()[fault] > 0 && hours >= model.repairHours()[fault]) {
                break;
            }
            int[] zoneOf = gear.zones(hours);
            BitSet zones = new BitSet();
            IntStream.of(gear.seatOf(fault)).forEach(element -> zones.set(zoneOf[element]));
            Blackouts now = model.at(hours);
            BitSet dead = new BitSet();
            BitSet dark = new BitSet();
            for (int element = 0; element < zoneOf.length; element++) {
                dead.set(element, zones.get(zoneOf[element]));
                dark.set(element, model.supplied().get(element) && now.darkens(fault, element));
            }
            FaultStage last = stages.isEmpty() ? null : stages.get(stages.size() - 1);
            if (last == null || !last.dead.equals(dead) || !last.dark.equals(dark)) {
                List<Integer> opened = IntStream.range(0, gear.nodeAt().length)
                        .filter(end -> gear.carriesAt()[end] == Switchgear.CLOSED
                                && dead.get(end / 2) != dead.get(gear.nodeAt()[end])
                                && !acted.get(end))
                        .boxed()
                        .toList();
                opened.forEach(acted::set);
                stages.add(new FaultStage(hours, dead, dark, opened, tiesToClose(model, hours, dead, dark, acted)));
            }
        }
        return stages;
    }

    /**
     * Supply spreads from the sources through what is closed, and a tie is closed only where it leads to something that
     * is to be fed and is not yet. It marks those ties in {@code acted}.
     */
    private static List<Integer> tiesToClose(FaultModel model, double hours, BitSet dead, BitSet dark, BitSet acted) {
        Switchgear gear = model.gear();
        DominatorTree.ArcLists ends = gear.endsByElement();
        int[] through = new int[gear.elementCount()];
        BitSet fed = new BitSet();
        List<Integer> order = new ArrayList<>();
        List<int[]> ties = new ArrayList<>();
        IntStream.of(model.sources()).filter(source -> !dead.get(source)).forEach(source -> {
            through[source] = -1;
            fed.set(source);
            order.add(source);
        });
        for (int at = 0, tried = 0; at < order.size() || tried < ties.size(); ) {
            List<int[]> steps = new ArrayList<>();
            if (at == order.size()) {
                steps.add(ties.get(tried++));
            } else {
                int element = order.get(at++);
                for (int arc = ends.first[element]; arc >= 0; arc = ends.next[arc]) {
                    int end = ends.head[arc];
                    if (gear.carriesAt()[end] <= hours && gear.leaves(end, element)) {
                        (gear.carriesAt()[end] == Switchgear.CLOSED || acted.get(end) ? steps : ties)
                                .add(new int[] {end, gear.across(end, element)});
                    }
                }
            }
            for (int[] step : steps) {
                if (!fed.get(step[1]) && !dead.get(step[1])) {
                    through[step[1]] = step[0];
                    fed.set(step[1]);
                    order.add(step[1]);
                }
            }
        }
        BitSet needed = new BitSet();
        List<Integer> closed = new ArrayList<>();
        for (int at = order.size() - 1; at >= 0; at--) {
            int element = order.get(at);
            int end = through[element];
            boolean restored = element >= gear.linkCount() && model.supplied().get(element) && !dark.get(element);
            if (end >= 0 && (restored || needed.get(element))) {
                needed.set(gear.across(end, element));
                if (gear.carriesAt()[end] != Switchgear.CLOSED && !acted.get(end)) {
                    acted.set(end);
                    closed.add(0, end);
                }
            }
        }
        return closed;
    }
}
