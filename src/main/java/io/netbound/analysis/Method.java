package io.netbound.analysis;

import java.util.Locale;

/** The way to an answer. */
public enum Method {
    /** Exact where the network allows, else guaranteed bounds that keep tightening. */
    AUTO,
    /** Exact, by decision diagrams. */
    BDD,
    /** Rodionov and Migov's cumulative bounds. */
    FACTORING,
    /** Two-terminal bounds from chosen paths and cuts. */
    PATHS_CUTS,
    /** Rare-event sampling with a 95% interval. */
    MONTE_CARLO;

    /** The name on the command line and in JSON. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
