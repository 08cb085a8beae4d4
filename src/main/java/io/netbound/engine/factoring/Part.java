package io.netbound.engine.factoring;

import io.netbound.engine.core.Bounds;

/** A chance whose bounds close in as it is given turns. */
interface Part {

    Bounds bounds();

    /** Whether more turns would change nothing. */
    boolean isDone();

    /** Takes one turn, which is a small share of the work done so far. */
    void advance();

    /** The probability that is not yet known to work or to fail, read from the side that has the digits. */
    default double undecided() {
        Bounds bounds = bounds();
        return bounds.worst().down() <= bounds.best().up()
                ? bounds.worst().down() - bounds.best().down()
                : bounds.best().up() - bounds.worst().up();
    }
}
