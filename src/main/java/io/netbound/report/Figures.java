package io.netbound.report;

import io.netbound.analysis.Interval;
import io.netbound.analysis.Status;
import io.netbound.model.Chance;
import io.netbound.model.FailureLaw;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/**
 * Numbers as people read them. A reliability is written from its unreliability, so that its nines are right however
 * many there are, and bounds are rounded outward, so that what is shown still holds.
 */
public final class Figures {
    /** The significant digits of unreliability that are shown unless more are asked for. */
    public static final int DIGITS = 4;

    /** All the digits that an exact answer vouches for. */
    public static final int EXACT_DIGITS = 9;

    /** The digits of a typed number that a double keeps. */
    public static final int TYPED_DIGITS = 15;

    private static final double FEWEST_SPELLED_OUT = 1e-21;

    private Figures() {}

    /** 0.97848, or 0.999999999999999998. Past twenty nines, 1 - 2e-30. */
    public static String reliability(Chance chance) {
        return reliability(chance, DIGITS);
    }

    public static String reliability(Chance chance, int digits) {
        return share(chance.up(), chance.down(), digits, RoundingMode.HALF_EVEN, false);
    }

    /** One figure when exact, else "lower to upper". */
    public static String reliability(Status status, Interval reliability, Interval unreliability) {
        return shares(status, reliability, unreliability, false);
    }

    /** 97.848 %. */
    public static String percent(Chance chance) {
        return share(chance.up(), chance.down(), DIGITS, RoundingMode.HALF_EVEN, true) + " %";
    }

    /** A percentage that the user gave, with all its digits, so that no answer seems to miss its own value. */
    public static String threshold(Chance chance) {
        return share(chance.up(), chance.down(), TYPED_DIGITS, RoundingMode.HALF_EVEN, true) + " %";
    }

    /** One percentage when exact, else "lower to upper %". */
    public static String percent(Status status, Interval reliability, Interval unreliability) {
        return shares(status, reliability, unreliability, true) + " %";
    }

    /** A plain share, such as a gap, to two digits: 0.35 %. */
    public static String percent(double share) {
        return number(100 * share, 2) + " %";
    }

    /** 0.02152, and in scientific form below a hundredth: 1.3e-5. */
    public static String unreliability(double value) {
        return unreliability(value, DIGITS);
    }

    public static String unreliability(double value, int digits) {
        return write(round(value, digits, RoundingMode.HALF_EVEN), -2);
    }

    /** One figure when exact, else "lower to upper". */
    public static String unreliability(Status status, Interval value) {
        return range(status, value, -2);
    }

    /** An interval's estimate, with enough digits to lie within the limits as they are shown. */
    public static String estimate(Interval unreliability) {
        return unreliability(unreliability.estimate(), Math.max(DIGITS, digitsToTellApart(unreliability)));
    }

    /** Any other figure, such as a cost or an expected count, to four digits or its whole part. */
    public static String number(double value) {
        return number(value, DIGITS);
    }

    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "∞" : "-∞";
        }
        double size = Math.abs(value);
        int whole = size >= 1 && size < 1e12 ? (int) Math.log10(size) + 1 : 0;
        return write(round(value, Math.max(digits, whole), RoundingMode.HALF_EVEN), -4);
    }

    /** One figure when exact, else "lower to upper". */
    public static String number(Status status, Interval value) {
        return range(status, value, -4);
    }

    /** "1 link", "19,306 links". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d", count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** The time down in a year of 8,760 hours: 6.8 min/year. */
    public static String downtime(double unavailability) {
        return duration(unavailability * FailureLaw.HOURS_PER_YEAR * 3600) + "/year";
    }

    /** In the unit that suits: 12 ms, 3.4 s, 6.8 min, 2.5 h, 7.9 days, 12 years. */
    public static String duration(double seconds) {
        double[] from = {2 * 3600 * FailureLaw.HOURS_PER_YEAR, 3 * 86_400, 7200, 120, 1, 1e-3, 1e-6, 1e-9};
        double[] size = {3600 * FailureLaw.HOURS_PER_YEAR, 86_400, 3600, 60, 1, 1e-3, 1e-6, 1e-9};
        String[] name = {"years", "days", "h", "min", "s", "ms", "µs", "ns"};
        for (int unit = 0; unit < from.length; unit++) {
            if (seconds >= from[unit]) {
                return number(seconds / size[unit], 2) + " " + name[unit];
            }
        }
        return number(seconds, 2) + " s";
    }

    /** A failure law in a few words. A plain chance is given as its reliability. */
    public static String law(FailureLaw law) {
        if (law instanceof FailureLaw.Rate rate) {
            return number(rate.perHour()) + " failures/h";
        } else if (law instanceof FailureLaw.Weibull weibull) {
            return "Weibull, shape " + number(weibull.shape()) + ", scale " + number(weibull.scaleHours()) + " h";
        } else if (law instanceof FailureLaw.Repairable repairable) {
            return "MTBF " + number(repairable.mtbf()) + " h, MTTR " + number(repairable.mttr()) + " h";
        } else if (law instanceof FailureLaw.Cuts cuts) {
            return number(cuts.perKmYear()) + " cuts/km-year, MTTR " + number(cuts.mttr()) + " h";
        }
        return reliability((Chance) law);
    }

    private static String shares(Status status, Interval up, Interval down, boolean percent) {
        if (status == Status.EXACT) {
            return share(up.estimate(), down.estimate(), DIGITS, RoundingMode.HALF_EVEN, percent);
        }
        int digits = digitsToTellApart(down.estimate() <= up.estimate() ? down : up);
        return share(up.lower(), down.upper(), digits, RoundingMode.FLOOR, percent) + " to "
                + share(up.upper(), down.lower(), digits, RoundingMode.CEILING, percent);
    }

    private static String share(double up, double down, int digits, RoundingMode mode, boolean percent) {
        int shift = percent ? 2 : 0;
        if (up < down) {
            return write(round(up, digits, mode).movePointRight(shift), -4);
        }
        // Rounding the negated chance of failure moves the reliability the way that the mode asks.
        BigDecimal loss = round(-down, digits, mode).movePointRight(shift);
        BigDecimal whole = BigDecimal.ONE.movePointRight(shift);
        return down > 0 && down < FEWEST_SPELLED_OUT
                ? whole.toPlainString() + " - " + write(loss.negate(), -2)
                : whole.add(loss).stripTrailingZeros().toPlainString();
    }

    private static String range(Status status, Interval value, int lowestPlainExponent) {
        if (status == Status.EXACT) {
            return write(round(value.estimate(), DIGITS, RoundingMode.HALF_EVEN), lowestPlainExponent);
        }
        int digits = digitsToTellApart(value);
        return write(round(value.lower(), digits, RoundingMode.FLOOR), lowestPlainExponent) + " to "
                + write(round(value.upper(), digits, RoundingMode.CEILING), lowestPlainExponent);
    }

    private static int digitsToTellApart(Interval value) {
        return (int) Math.max(3, Math.min(EXACT_DIGITS, 2 + Math.ceil(-Math.log10(value.gap()))));
    }

    private static BigDecimal round(double value, int digits, RoundingMode mode) {
        return BigDecimal.valueOf(value).round(new MathContext(digits, mode));
    }

    private static String write(BigDecimal value, int lowestPlainExponent) {
        BigDecimal bare = value.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        return exponent >= lowestPlainExponent && exponent < 12
                ? bare.toPlainString()
                : bare.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
