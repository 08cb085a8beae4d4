package io.netbound.model;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * The probability that something works and the probability that it fails. Both are carried, because a double
 * cannot recover 1e-18 from its complement. For a shock, {@code down} is the probability that it strikes.
 */
public record Chance(double up, double down) implements FailureLaw {
    /** Never fails. */
    public static final Chance PERFECT = new Chance(1, 0);

    /** Never works. */
    public static final Chance FAILED = new Chance(0, 1);

    private static final double SUM_TOLERANCE = 1e-6;

    /** Takes two probabilities that sum to 1 but for rounding. */
    public Chance {
        if (!(up >= 0 && down >= 0 && Math.abs(up + down - 1) <= SUM_TOLERANCE)) {
            throw new InputException(up + " and " + down + " are not a probability and its complement");
        }
        up = Math.min(up, 1) + 0.0;
        down = Math.min(down, 1) + 0.0;
    }

    /** The complement is taken in decimal, so 0.999999 fails with probability exactly 1e-6. */
    public static Chance ofReliability(double reliability) {
        if (!Double.isFinite(reliability)) {
            throw notAProbability(reliability);
        }
        return ofReliability(BigDecimal.valueOf(reliability));
    }

    /** Keeps nines beyond a double's sixteen digits. */
    public static Chance ofReliability(BigDecimal reliability) {
        if (reliability.signum() < 0 || reliability.compareTo(BigDecimal.ONE) > 0) {
            throw notAProbability(reliability);
        }
        return new Chance(
                reliability.doubleValue(),
                BigDecimal.ONE.subtract(reliability, MathContext.DECIMAL128).doubleValue());
    }

    public static Chance ofUnreliability(double unreliability) {
        return ofReliability(unreliability).opposite();
    }

    public static Chance ofUnreliability(BigDecimal unreliability) {
        return ofReliability(unreliability).opposite();
    }

    /** Works when this and an independent other both work: a series. */
    public Chance and(Chance other) {
        return new Chance(up * other.up, down + up * other.down);
    }

    /** Works when this or an independent other works: a parallel pair. */
    public Chance or(Chance other) {
        return new Chance(up + down * other.up, down * other.down);
    }

    private Chance opposite() {
        return new Chance(down, up);
    }

    private static InputException notAProbability(Number value) {
        return new InputException("a probability must be between 0 and 1, not " + value);
    }
}
