package io.netbound.analysis;

import java.util.List;

/**
 * A minimal path or cut that a bound rests on, as the ids of its elements.
 *
 * @param contribution how far it moved its bound on unreliability when it was added
 */
public record Witness(Kind kind, List<String> links, List<String> nodes, List<String> shocks, double contribution) {
    public Witness {
        links = List.copyOf(links);
        nodes = List.copyOf(nodes);
        shocks = List.copyOf(shocks);
    }

    /** The network works when all of a path is up, and fails when all of a cut is down. */
    public enum Kind {
        PATH,
        CUT
    }
}
