package io.netbound.analysis;

/** A figure with its range. All three are equal when it is exact; between bounds, the estimate is ABT. */
public record Interval(double lower, double upper, double estimate) {

    /** (upper - lower) / upper. Of unreliability, this is the gap. */
    public double gap() {
        return upper > 0 ? (upper - lower) / upper : 0;
    }
}
