package io.netbound.model;

/** A point on the drawing. x grows to the right and y downward. */
public record Position(double x, double y) {
    public Position {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new InputException("(" + x + ", " + y + ") is not a position");
        }
    }
}
