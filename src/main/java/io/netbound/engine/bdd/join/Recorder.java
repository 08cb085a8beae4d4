package io.netbound.engine.bdd.join;

import io.netbound.engine.bdd.diagram.Diagram;
import io.netbound.engine.core.Halt;
import io.netbound.engine.core.Run;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** Does joins on states alone, and writes where each pair goes into a diagram. */
final class Recorder {
    private final Rules rules;
    private final Diagram diagram;
    private final Run run;

    /** @param sinks how many rows of the diagram's table come before the states */
    record States(Frontier frontier, long[] keys, int sinks, int table) {
        int rows() {
            return sinks + keys.length;
        }
    }

    Recorder(Rules rules, Diagram diagram, Run run) {
        this.rules = rules;
        this.diagram = diagram;
        this.run = run;
    }

    States statesOf(int link) {
        return new States(rules.frontierOf(link), rules.keysOf(link), 0, diagram.variable(link));
    }

    States join(States one, States other) {
        States large = one.rows() >= other.rows() ? one : other;
        States small = one.rows() >= other.rows() ? other : one;
        if ((long) large.rows() * small.rows() > Math.min(1 << 30, run.options().memoryBytes() / 16)) {
            throw Halt.outOfMemory(run);
        }
        JoinRule rule = rules.between(large.frontier(), small.frontier());
        long[] programs = new long[JoinRule.PROGRAM * small.keys().length];
        for (int b = 0; b < small.keys().length; b++) {
            rule.translate(small.keys()[b], programs, JoinRule.PROGRAM * b);
        }
        Long2IntMap rowOf = new Long2IntOpenHashMap(large.rows(), 0.5f);
        rowOf.defaultReturnValue(Diagram.NOWHERE);
        rowOf.put(Partitions.FAILED, Diagram.FAILS);
        rowOf.put(Partitions.WORKING, Diagram.WORKS);
        LongArrayList keys = new LongArrayList(large.rows());
        int[] targets = new int[large.rows() * small.rows()];
        int pair = 0;
        for (int a = 0; a < large.rows(); a++) {
            for (int b = 0; b < small.rows(); b++) {
                if (pair % (1 << 16) == 0) {
                    Halt.ifStopped(run);
                }
                int target = a < large.sinks() ? a : b;
                if (a >= large.sinks() && b >= small.sinks()) {
                    long key = rule.apply(
                            large.keys()[a - large.sinks()], programs, JoinRule.PROGRAM * (b - small.sinks()));
                    target = rowOf.putIfAbsent(key, rowOf.size());
                    if (target == Diagram.NOWHERE) {
                        target = rowOf.size() - 1;
                        keys.add(key);
                    }
                }
                targets[pair++] = target;
            }
        }
        run.addSteps(pair);
        return new States(
                rule.result(),
                keys.toLongArray(),
                Diagram.SINKS,
                diagram.join(large.table(), small.table(), targets, rowOf.size(), run));
    }
}
