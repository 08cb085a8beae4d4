package io.netbound.model;

/** How likely a link or node is to be down, or a shock to strike. A {@link Chance} says so outright. */
public sealed interface FailureLaw
        permits Chance, FailureLaw.Rate, FailureLaw.Weibull, FailureLaw.Repairable, FailureLaw.Cuts {

    /** The year of every "per year" figure. */
    double HOURS_PER_YEAR = 8760;

    /** A constant failure rate with no repair. It needs a mission time. */
    record Rate(double perHour) implements FailureLaw {
        public Rate {
            Require.notNegative(perHour, "a failure rate");
        }

        public Chance at(double hours) {
            return afterHazard(perHour * hours);
        }
    }

    /** Survives t hours with probability exp(-(t / scale)^shape). It needs a mission time. */
    record Weibull(double shape, double scaleHours) implements FailureLaw {
        public Weibull {
            Require.positive(shape, "a Weibull shape");
            Require.positive(scaleHours, "a Weibull scale");
        }

        public Chance at(double hours) {
            return afterHazard(Math.pow(hours / scaleHours, shape));
        }
    }

    /** Alternates between mean times up and under repair, in hours. */
    record Repairable(double mtbf, double mttr) implements FailureLaw {
        public Repairable {
            Require.positive(mtbf, "MTBF");
            Require.notNegative(mttr, "MTTR");
        }

        /** The long-run share of time up and down. */
        public Chance availability() {
            return new Chance(mtbf / (mtbf + mttr), mttr / (mtbf + mttr));
        }
    }

    /** A cable that is cut in proportion to its length, and repaired in a mean of {@code mttr} hours. Links only. */
    record Cuts(double perKmYear, double mttr) implements FailureLaw {
        public Cuts {
            Require.notNegative(perKmYear, "cuts per km-year");
            Require.notNegative(mttr, "MTTR");
        }

        /** The law of a cable of this length: repairable, or perfect if it is never cut. */
        public FailureLaw over(double km) {
            double mtbf = HOURS_PER_YEAR / (perKmYear * km);
            return Double.isFinite(mtbf) ? new Repairable(mtbf, mttr) : Chance.PERFECT;
        }
    }

    private static Chance afterHazard(double hazard) {
        return new Chance(Math.exp(-hazard), -Math.expm1(-hazard));
    }
}
