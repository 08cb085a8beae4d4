package io.netbound.design;

/**
 * What is known of how good a design is.
 *
 * @param floor the unreliability that no design within the budget gets below
 */
public record Optimality(Kind kind, double floor) {
    static final Optimality UNKNOWN = new Optimality(Kind.UNKNOWN, 0);

    public enum Kind {
        /** No design answers the goal better. */
        PROVEN,
        /** The floor is guaranteed. */
        BOUNDED,
        /** The floor holds with 95 % confidence. */
        STATISTICAL,
        UNKNOWN
    }

    /** The share of the design's unreliability that a better design might remove. */
    public double gap(Design design) {
        return kind == Kind.PROVEN || floor >= design.risk() ? 0 : (design.risk() - floor) / design.risk();
    }
}
