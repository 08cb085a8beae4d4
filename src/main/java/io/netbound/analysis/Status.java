package io.netbound.analysis;

/** How far an answer can be trusted. */
public enum Status {
    /** Right to nine significant digits of unreliability. */
    EXACT,
    /** The truth is guaranteed to lie in the interval. */
    BOUNDED,
    /** The interval is a 95% confidence interval. */
    ESTIMATED
}
