package io.netbound.io.draft;

import io.netbound.model.Chance;
import io.netbound.model.FailureLaw;
import io.netbound.model.InputException;
import org.jspecify.annotations.Nullable;

/** Reads the failure law of a row. Where it has several, the most direct one holds, and a warning says so. */
final class LawCells {
    private static final Field[] LEADS = {
        Field.PROBABILITY,
        Field.UNRELIABILITY,
        Field.RELIABILITY,
        Field.MTBF,
        Field.OUTAGES_PER_YEAR,
        Field.FAILURE_RATE,
        Field.CUTS_PER_KM_YEAR,
        Field.WEIBULL_SHAPE,
        Field.WEIBULL_SCALE
    };

    private LawCells() {}

    static @Nullable FailureLaw read(Cells cells) {
        Field lead = null;
        for (Field field : LEADS) {
            if (!cells.has(field)) {
                continue;
            }
            if (lead == null) {
                lead = field;
            } else if (!(lead == Field.UNRELIABILITY && field == Field.RELIABILITY) && lead != Field.WEIBULL_SHAPE) {
                cells.warn("Where both '" + cells.heading(lead) + "' and '" + cells.heading(field)
                        + "' are given, the first was used. For the second, give the first the role ignore.");
            }
        }
        if (lead == null) {
            if (cells.has(Field.MTTR)) {
                cells.warn("Where '" + cells.heading(Field.MTTR) + "' stands without an MTBF or a rate, it plays no"
                        + " part.");
            }
            return null;
        }
        return switch (lead) {
            case PROBABILITY -> Chance.ofUnreliability(cells.decimal(lead));
            case RELIABILITY -> Chance.ofReliability(cells.decimal(lead));
            case UNRELIABILITY -> chance(cells);
            case MTBF -> fromMtbf(cells);
            case OUTAGES_PER_YEAR -> fromRate(cells, FailureLaw.HOURS_PER_YEAR, cells.number(lead));
            case FAILURE_RATE -> fromRate(cells, 1, cells.number(lead));
            case CUTS_PER_KM_YEAR -> new FailureLaw.Cuts(cells.number(lead), partner(cells, Field.MTTR, lead));
            default ->
                new FailureLaw.Weibull(
                        partner(cells, Field.WEIBULL_SHAPE, lead), partner(cells, Field.WEIBULL_SCALE, lead));
        };
    }

    private static Chance chance(Cells cells) {
        Chance byFailure = Chance.ofUnreliability(cells.decimal(Field.UNRELIABILITY));
        if (!cells.has(Field.RELIABILITY)) {
            return byFailure;
        }
        Chance bySuccess = Chance.ofReliability(cells.decimal(Field.RELIABILITY));
        Chance both = new Chance(bySuccess.up(), byFailure.down());
        if (Math.abs(both.up() + both.down() - 1) <= 1e-15) {
            return both;
        }
        // One of the two was rounded, and the smaller has the more significant digits.
        return both.down() < both.up() ? byFailure : bySuccess;
    }

    private static FailureLaw fromMtbf(Cells cells) {
        double mtbf = cells.number(Field.MTBF);
        if (cells.has(Field.MTTR)) {
            return new FailureLaw.Repairable(mtbf, cells.number(Field.MTTR));
        }
        cells.warn("Where '" + cells.heading(Field.MTBF) + "' stands without an MTTR, it was read as a constant failure"
                + " rate with no repair.");
        return new FailureLaw.Rate(1 / new FailureLaw.Repairable(mtbf, 0).mtbf());
    }

    private static FailureLaw fromRate(Cells cells, double hours, double failures) {
        FailureLaw.Rate rate = new FailureLaw.Rate(failures / hours);
        if (!cells.has(Field.MTTR)) {
            return rate;
        }
        double mttr = cells.number(Field.MTTR);
        return failures == 0 ? Chance.PERFECT : new FailureLaw.Repairable(hours / failures, mttr);
    }

    private static double partner(Cells cells, Field needed, Field lead) {
        if (!cells.has(needed)) {
            throw new InputException("'" + cells.heading(lead) + "' needs " + needed.id() + " beside it");
        }
        return cells.number(needed);
    }
}
