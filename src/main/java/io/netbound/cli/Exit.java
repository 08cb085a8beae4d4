package io.netbound.cli;

import io.netbound.analysis.Verdict;
import org.jspecify.annotations.Nullable;

/** The exit statuses, from the least serious to the most. A run over many files exits with the most serious. */
enum Exit {
    DONE(0),
    UNDECIDED(3),
    UNRELIABLE(1),
    BAD_INPUT(2),
    /** A fault in Netbound itself. */
    FAULT(70);

    private final int code;

    Exit(int code) {
        this.code = code;
    }

    static Exit of(@Nullable Verdict verdict) {
        return verdict == Verdict.UNRELIABLE ? UNRELIABLE : verdict == Verdict.UNDECIDED ? UNDECIDED : DONE;
    }

    int code() {
        return code;
    }

    Exit orWorse(Exit other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
