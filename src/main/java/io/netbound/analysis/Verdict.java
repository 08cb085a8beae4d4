package io.netbound.analysis;

/** Where the answer stands against the question's threshold. Meeting it exactly is reliable. */
public enum Verdict {
    RELIABLE,
    UNRELIABLE,
    UNDECIDED
}
