package io.netbound.design.saa;

import io.netbound.engine.core.Halt;
import io.netbound.engine.core.Problem;
import io.netbound.engine.core.Run;
import io.netbound.model.Chance;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws Marshall–Olkin scenarios by importance sampling, and merges equal ones. A design's cuts are not known ahead, so
 * it draws in turn from the true chances and from three tilts, under which one, two or three and a half events happen
 * on average. A tilt raises every chance to the same power, so that a shock as rare as two failures stays as rare as
 * two. Each draw is weighted against the whole mixture, which keeps its weight below four.
 */
final class Sampler {
    private static final double[] MEAN_EVENTS = {0, 1, 2, 3.5};

    private final Chance[] events;
    private final int[] uncertain;

    /** For each tilt and each uncertain event, its chance of happening. */
    private final double[][] tilts;

    Sampler(Problem problem) {
        events = problem.events();
        uncertain = IntStream.range(0, events.length)
                .filter(event -> events[event].down() > 0)
                .toArray();
        tilts = DoubleStream.of(MEAN_EVENTS).mapToObj(this::tilt).toArray(double[][]::new);
    }

    List<Scenario> draw(long samples, SplittableRandom random, Run run) {
        long each = (samples + tilts.length - 1) / tilts.length;
        Map<IntArrayList, Integer> counts = new LinkedHashMap<>();
        for (long draw = 0; draw < each * tilts.length; draw++) {
            Halt.ifStopped(run);
            double[] tilt = tilts[(int) (draw % tilts.length)];
            IntArrayList struck = new IntArrayList(4);
            for (int at = 0; at < tilt.length; at++) {
                if (random.nextDouble() < tilt[at]) {
                    struck.add(at);
                }
            }
            counts.merge(struck, 1, Integer::sum);
        }
        double[] ifCalm = Stream.of(tilts)
                .mapToDouble(tilt -> IntStream.range(0, tilt.length)
                        .mapToDouble(at -> logOfCalm(tilt, at))
                        .sum())
                .toArray();
        List<Scenario> scenarios = new ArrayList<>();
        counts.forEach((struck, count) -> {
            Halt.ifStopped(run);
            double mixture = 0;
            for (int tilt = 0; tilt < tilts.length; tilt++) {
                double[] chances = tilts[tilt];
                mixture += Math.exp(ifCalm[tilt]
                        + struck.intStream()
                                .mapToDouble(at -> Math.log(chances[at] / chance(at)) - logOfCalm(chances, at))
                                .sum());
            }
            scenarios.add(
                    new Scenario(struck.intStream().map(at -> uncertain[at]).toArray(), count / (each * mixture)));
        });
        return scenarios;
    }

    /** The logarithm of how much likelier the tilt makes it that the event does not happen. */
    private double logOfCalm(double[] tilt, int at) {
        return tilt[at] == chance(at) ? 0 : Math.log1p(-tilt[at]) - Math.log1p(-chance(at));
    }

    private double[] tilt(double mean) {
        double low = 0;
        double high = 1;
        for (int halving = 0; halving < 30; halving++) {
            double power = (low + high) / 2;
            if (DoubleStream.of(raised(power)).sum() > mean) {
                low = power;
            } else {
                high = power;
            }
        }
        return raised(high);
    }

    private double[] raised(double power) {
        return IntStream.range(0, uncertain.length)
                .mapToDouble(at -> Math.max(chance(at), Math.min(0.5, Math.pow(chance(at), power))))
                .toArray();
    }

    private double chance(int at) {
        return events[uncertain[at]].down();
    }
}
