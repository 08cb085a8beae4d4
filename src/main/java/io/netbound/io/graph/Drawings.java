package io.netbound.io.graph;

import io.netbound.io.draft.Draft;

/** What the GraphML and GML readers say of a yEd drawing. */
final class Drawings {
    private Drawings() {}

    static void warnOfArrows(Draft draft) {
        if (draft.options().directed() == null) {
            draft.warn("yEd marks every drawing as directed, so its links were read as two-way. For one-way links, give"
                    + " --directed.");
        }
    }
}
