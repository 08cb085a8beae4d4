package io.netbound;

import io.netbound.cli.Cli;

/** Starts the command line, or the window when there are no arguments but files. Only the latter loads JavaFX. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Cli.runAndExit(args);
    }
}
