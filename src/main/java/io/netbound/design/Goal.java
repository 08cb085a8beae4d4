package io.netbound.design;

import io.netbound.io.Numbers;
import io.netbound.model.Chance;
import io.netbound.model.InputException;

/** What a design is for. */
public sealed interface Goal {
    /** The most that may be spent, which may be infinite. */
    double budget();

    /** The most reliable design within a budget. */
    record MostReliable(double budget) implements Goal {
        public MostReliable {
            check(budget);
        }
    }

    /** The cheapest design that is at least as reliable as the target. */
    record Cheapest(Chance target, double budget) implements Goal {
        public Cheapest {
            check(budget);
        }
    }

    /** The most reliable design at every cost. */
    record Curve(double budget) implements Goal {
        public Curve {
            check(budget);
        }
    }

    private static void check(double budget) {
        if (!(budget >= 0)) {
            throw new InputException("the budget must be 0 or more, not " + Numbers.text(budget));
        }
    }
}
