package io.netbound.engine.bdd.join;

import java.util.Arrays;
import java.util.List;

/**
 * One thread's share of a join. It works through its shards of the larger table a round at a time, and sorts the
 * resulting states into one bin for each shard of the result.
 */
final class Emitter {
    /** Keeps the bins from starting on the same cache lines. */
    private static final int PADDING = 8;

    private final List<Shard> sources;
    private final Operand operand;
    private final double floor;
    private final long multiplier;
    private final int shardBits;
    private final long[] bins;
    private final int stride;
    private final int[] filled;
    private int source;
    private int row;
    private int column;

    double works;
    double fails;
    double dropped;
    long pairs;

    Emitter(List<Shard> sources, Operand operand, double floor, long multiplier, int shardBits, long[] bins) {
        this.sources = sources;
        this.operand = operand;
        this.floor = floor;
        this.multiplier = multiplier;
        this.shardBits = shardBits;
        this.bins = bins;
        stride = (bins.length >> shardBits) - PADDING;
        filled = new int[1 << shardBits];
    }

    boolean isDone() {
        return source == sources.size();
    }

    /** Goes on until a bin is full or a round's work is done. */
    void fillBins() {
        Arrays.fill(filled, 0);
        long enough = pairs + bins.length;
        while (!isDone() && pairs < enough) {
            Shard shard = sources.get(source);
            if (row == shard.size()) {
                shard.release();
                source++;
                row = 0;
            } else if (!emit(shard.rows(), Math.min(shard.size(), row + 1 + 1024 / operand.tail().length))) {
                return;
            }
        }
    }

    void emptyBin(int bin, Shard into) {
        into.addAll(bins, bin * stride, bin * stride + filled[bin]);
    }

    /** Works up to row {@code end}, unless a bin fills first. Short calls keep the sums accurate and compile soon. */
    private boolean emit(long[] rows, int end) {
        JoinRule rule = operand.rule();
        long[] programs = operand.programs();
        double[] masses = operand.mass();
        double worked = 0;
        double failed = 0;
        double skipped = 0;
        int a = row;
        int b = column;
        int count = 0;
        boolean room = true;
        while (room && a < end) {
            long key = rows[2 * a];
            double mass = Double.longBitsToDouble(rows[2 * a + 1]);
            for (; room && b < masses.length && mass * masses[b] > floor; b++, count++) {
                long next = rule.apply(key, programs, JoinRule.PROGRAM * b);
                if (next == Partitions.FAILED) {
                    failed += mass * masses[b];
                } else if (next == Partitions.WORKING) {
                    worked += mass * masses[b];
                } else {
                    room = put(next, mass * masses[b]);
                }
            }
            if (room) {
                skipped += mass * operand.tail()[b];
                a++;
                b = 0;
            }
        }
        row = a;
        column = b;
        works += worked;
        fails += failed;
        dropped += skipped;
        pairs += count;
        return room;
    }

    private boolean put(long key, double mass) {
        int bin = (int) (Shard.hash(key, multiplier) >>> 1 >>> (63 - shardBits));
        int at = bin * stride + filled[bin];
        bins[at] = key;
        bins[at + 1] = Double.doubleToRawLongBits(mass);
        filled[bin] += 2;
        return filled[bin] < stride;
    }
}
