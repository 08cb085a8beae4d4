package io.netbound;

import io.netbound.analysis.Options;
import io.netbound.analysis.Question;
import io.netbound.analysis.Result;
import io.netbound.analysis.Watcher;
import io.netbound.engine.auto.Analyzer;
import io.netbound.model.Network;

/**
 * The library's entry class. With the {@code model} and {@code analysis} packages it is all that a program may rely
 * on. Every method throws {@link io.netbound.model.InputException} for input that it cannot use.
 */
public final class Netbound {
    private Netbound() {}

    /** Answers the question with the default options. */
    public static Result analyze(Network network, Question question) {
        return analyze(network, question, Options.defaults());
    }

    public static Result analyze(Network network, Question question, Options options) {
        return analyze(network, question, options, progress -> {});
    }

    /** Answers the question on the calling thread, and tells the watcher as the bounds tighten. */
    public static Result analyze(Network network, Question question, Options options, Watcher watcher) {
        return Analyzer.analyze(network, question, options, watcher);
    }
}
