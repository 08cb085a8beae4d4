package io.netbound.engine.factoring;

import io.netbound.engine.core.Bounds;
import java.util.Map;

/** The probability that is settled on each outcome, and the probability that is still open. Together they total 1. */
record Tally(Map<Integer, Double> settled, double open) {
    static final Tally UNKNOWN = new Tally(Map.of(), 1);

    double of(int outcome) {
        return settled.getOrDefault(outcome, 0.0);
    }

    Bounds bounds() {
        return Bounds.of(of(Residual.WORKS), of(Residual.FAILS), open);
    }
}
