package io.netbound.engine.factoring;

import org.jspecify.annotations.Nullable;

/** A subproblem: what is left of a problem once some events are decided. */
interface Residual {
    /** The outcome in which the network works. Outcomes other than these two come from {@link Ports}. */
    int WORKS = 0;

    int FAILS = 1;

    /** Greater than the size of every subproblem that this one branches into. */
    int size();

    /** Equal for subproblems that have the same answer, or null for a kind that is never merged. */
    @Nullable
    Fingerprint fingerprint();

    /** About how much memory it holds. */
    long bytes();

    /** Factors it: one recursion. The shares that it hands out total 1. */
    void branch(Branches out);

    /** Takes the shares of a subproblem's probability. */
    interface Branches {
        void settle(int outcome, double share);

        void open(Residual next, double share);
    }
}
