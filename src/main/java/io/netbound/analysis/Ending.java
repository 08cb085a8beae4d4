package io.netbound.analysis;

/** Why an analysis stopped. */
public enum Ending {
    /** The method did all that it can do. */
    FINISHED,
    GAP_REACHED,
    VERDICT_REACHED,
    OUT_OF_TIME,
    OUT_OF_MEMORY,
    CANCELLED
}
