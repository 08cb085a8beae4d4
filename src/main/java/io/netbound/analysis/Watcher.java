package io.netbound.analysis;

/** Follows a running analysis and may stop it. Both methods may be called from any thread, and should be quick. */
@FunctionalInterface
public interface Watcher {

    /** Hears of early changes as they come, of later ones at a falling rate, and always of the last. */
    void progress(Progress progress);

    /** Once this is true, the analysis returns the bounds that it has. */
    default boolean cancelled() {
        return false;
    }
}
