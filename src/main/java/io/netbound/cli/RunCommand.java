package io.netbound.cli;

import picocli.CommandLine.Mixin;

/** A subcommand that runs engines on a question, and so takes all the shared options. */
abstract class RunCommand extends Subcommand {
    @Mixin
    QuestionOptions question = new QuestionOptions();

    @Mixin
    NetworkOptions network = new NetworkOptions();

    @Mixin
    RunOptions run = new RunOptions();

    @Mixin
    Trace trace = new Trace();

    @Mixin
    ReportOption report = new ReportOption();

    RunCommand(Console console) {
        super(console);
    }
}
