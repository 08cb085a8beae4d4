package io.netbound.present;

import io.netbound.analysis.Interval;
import io.netbound.analysis.Status;
import io.netbound.law.Trait;
import io.netbound.model.Chance;
import io.netbound.model.Device;
import io.netbound.model.FailureLaw;
import io.netbound.model.PartKind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Numbers as people read them. A reliability is written from its unreliability, so that its nines are right however
 * many there are, and bounds are rounded outward, so that what is shown still holds.
 */
public final class Figures {
    /** The significant digits of unreliability that are shown unless more are asked for. */
    static final int DIGITS = 4;

    /** All the digits that an exact answer vouches for. */
    public static final int EXACT_DIGITS = 9;

    /** The digits of a typed number that a double keeps. */
    public static final int TYPED_DIGITS = 15;

    private static final double FEWEST_SPELLED_OUT = 1e-21;

    /** How a probability is written: its power of ten, and the lowest exponent that it has in plain digits. */
    enum Notation {
        PLAIN(0, -4),
        PERCENT(2, -4),
        FAILURE(0, -2);

        private final int shift;
        private final int lowestPlainExponent;

        Notation(int shift, int lowestPlainExponent) {
            this.shift = shift;
            this.lowestPlainExponent = lowestPlainExponent;
        }
    }

    private Figures() {}

    /** 0.97848, or 0.999999999999999998. Past twenty nines, 1 - 2e-30. */
    public static String reliability(Chance chance, int digits) {
        return probability(chance.up(), chance.down(), digits, RoundingMode.HALF_EVEN, Notation.PLAIN);
    }

    /** A percentage that the user gave, with all its digits, so that no answer seems to miss its own value. */
    public static String threshold(Chance chance) {
        return probability(chance.up(), chance.down(), TYPED_DIGITS, RoundingMode.HALF_EVEN, Notation.PERCENT) + " %";
    }

    /** A plain share, such as a gap, to two digits: 0.35 %. Only the whole is 100 %. */
    public static String percent(double share) {
        return (share > 0.99 && share < 1 ? "over 99" : number(100 * share, 2)) + " %";
    }

    /** 0.02152, and in scientific form below a hundredth: 1.3e-5. */
    public static String unreliability(double value) {
        return unreliability(value, DIGITS);
    }

    /** With more digits where these would round it to certain failure. */
    public static String unreliability(double value, int digits) {
        BigDecimal rounded = round(value, digits, RoundingMode.HALF_EVEN);
        return value < 1 && rounded.compareTo(BigDecimal.ONE) == 0
                ? unreliability(value, digits + 1)
                : write(rounded, Notation.FAILURE);
    }

    /** A lower bound on unreliability, rounded down. */
    public static String leastUnreliability(double value) {
        return write(round(value, DIGITS, RoundingMode.FLOOR), Notation.FAILURE);
    }

    /** Any other figure, such as a cost or an expected count, to four digits or its whole part. */
    public static String number(double value) {
        return number(value, DIGITS);
    }

    public static String number(double value, int digits) {
        return number(value, digits, RoundingMode.HALF_EVEN);
    }

    /** A figure that the user gave, with all its digits. */
    public static String typed(double value) {
        return number(value, TYPED_DIGITS);
    }

    /** One figure when exact, else "lower to upper", or "over lower" when there is no upper limit. */
    public static String number(Status status, Interval value) {
        if (status == Status.EXACT) {
            return number(value.estimate());
        } else if (Double.isInfinite(value.upper())) {
            return "over " + number(value.lower(), DIGITS, RoundingMode.FLOOR);
        }
        return range(value, digitsToTellApart(value));
    }

    /** Rounded outward: "0.01562 to 0.01563". */
    public static String range(Interval value, int digits) {
        return number(value.lower(), digits, RoundingMode.FLOOR) + " to "
                + number(value.upper(), digits, RoundingMode.CEILING);
    }

    /** "1 link", "19,306 links". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d", count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** In the unit that suits: 12 ms, 3.4 s, 6.8 min, 2.5 h, 7.9 days, 12 years. */
    public static String duration(double seconds) {
        return duration(seconds, RoundingMode.HALF_EVEN);
    }

    static String duration(double seconds, RoundingMode mode) {
        double[] from = {2 * 3600 * FailureLaw.HOURS_PER_YEAR, 3 * 86_400, 7200, 120, 1, 1e-3, 1e-6, 1e-9};
        double[] size = {3600 * FailureLaw.HOURS_PER_YEAR, 86_400, 3600, 60, 1, 1e-3, 1e-6, 1e-9};
        String[] name = {"years", "days", "h", "min", "s", "ms", "µs", "ns"};
        for (int unit = 0; unit < from.length; unit++) {
            if (seconds >= from[unit]) {
                return number(seconds / size[unit], 2, mode) + " " + name[unit];
            }
        }
        return number(seconds, 2, mode) + " s";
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
        return reliability((Chance) law, DIGITS);
    }

    /** What a kind states, such as "MTBF 500 h, MTTR 50 h, 2 of 3 units needed". */
    public static String kind(PartKind kind) {
        FailureLaw law = kind.failure();
        Map<String, String> traits = kind.attributes();
        return Stream.of(
                        law == null ? "" : (law instanceof Chance ? "reliability " : "") + law(law),
                        Trait.UNITS.isIn(traits)
                                ? traits.getOrDefault(Trait.NEEDED.id(), "1") + " of " + traits.get(Trait.UNITS.id())
                                        + " units needed"
                                : "",
                        Trait.ERROR_FACTOR.isIn(traits) ? "error factor " + traits.get(Trait.ERROR_FACTOR.id()) : "")
                .filter(part -> !part.isEmpty())
                .reduce((some, more) -> some + ", " + more)
                .orElse("no figures");
    }

    /** Written from the smaller of the probability and its complement, which is the one that holds the digits. */
    static String probability(double value, double complement, int digits, RoundingMode mode, Notation form) {
        if (value < complement) {
            return write(round(value, digits, mode).movePointRight(form.shift), form);
        }
        // Rounding the negated complement moves the value the way that the mode asks.
        BigDecimal loss = round(-complement, digits, mode).movePointRight(form.shift);
        BigDecimal whole = BigDecimal.ONE.movePointRight(form.shift);
        return complement > 0 && complement < FEWEST_SPELLED_OUT
                ? whole.toPlainString() + " - " + write(loss.negate(), Notation.FAILURE)
                : whole.add(loss).stripTrailingZeros().toPlainString();
    }

    static int digitsToTellApart(Interval value) {
        return (int) Math.max(3, Math.min(EXACT_DIGITS, 2 + Math.ceil(-Math.log10(value.gap()))));
    }

    private static String number(double value, int digits, RoundingMode mode) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "∞" : "-∞";
        }
        double size = Math.abs(value);
        int whole = size >= 1 && size < 1e12 ? (int) Math.log10(size) + 1 : 0;
        return write(round(value, Math.max(digits, whole), mode), Notation.PLAIN);
    }

    private static BigDecimal round(double value, int digits, RoundingMode mode) {
        return BigDecimal.valueOf(value).round(new MathContext(digits, mode));
    }

    private static String write(BigDecimal value, Notation form) {
        BigDecimal bare = value.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        return exponent >= form.lowestPlainExponent && exponent < 12
                ? bare.toPlainString()
                : bare.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** "fuse", "tie 0.5 h" or "open valve never", as the editor reads it back. */
    public static String device(Device device) {
        Double hours = device.switchingTime();
        String kind = device.kind().id();
        return (!device.normallyOpen() ? kind : device.kind() == Device.DeviceKind.SWITCH ? "tie" : "open " + kind)
                + (hours == null ? "" : hours.isInfinite() ? " never" : " " + typed(hours) + " h");
    }
}
