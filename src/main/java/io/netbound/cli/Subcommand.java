package io.netbound.cli;

import io.netbound.analysis.Document;
import io.netbound.model.InputException;
import io.netbound.model.Network;
import io.netbound.present.Figures;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** What all subcommands share: {@code --json}, warnings, and going on to the next file after a bad one. */
abstract class Subcommand implements Callable<Integer> {
    final Console console;

    @Option(names = "--json", order = 1000, description = "Print one line of JSON for each file, and nothing else.")
    boolean json;

    private final List<String> warnings = new ArrayList<>();

    /** How many links and nodes the network that was last read has. */
    int elements;

    Subcommand(Console console) {
        this.console = console;
    }

    /** Does the work for each file, and returns the most serious exit status. Every error names its file. */
    final int forEach(List<Path> files, Function<Path, Exit> work) {
        Exit exit = Exit.DONE;
        for (Path file : files) {
            warnings.clear();
            console.begin("Reading " + file);
            try {
                exit = exit.orWorse(work.apply(file));
            } catch (RuntimeException | OutOfMemoryError failure) {
                exit = exit.orWorse(fail(file, failure));
            }
            console.begin("");
            if (console.interrupted()) {
                break;
            }
        }
        return exit.code();
    }

    /** The file's network and question as the options change them, with all warnings passed on. */
    final Document load(Path file, NetworkOptions network, QuestionOptions question) {
        return ask(file, network.load(file, question.supply), question);
    }

    /** The reader's warnings go out first, since they may explain why the question fails. */
    final Document ask(Path file, Document loaded, QuestionOptions question) {
        warn(file, loaded.warnings());
        Document asked = question.ask(loaded);
        warn(
                file,
                asked.warnings()
                        .subList(loaded.warnings().size(), asked.warnings().size()));
        elements = asked.network().nodes().size() + asked.network().links().size();
        console.begin("Working on " + file);
        return asked;
    }

    /** Says that a network was saved, and what its format could not hold. */
    final Exit reportSaved(Path input, Path output, Network network, List<String> losses) {
        warn(output, losses);
        if (json) {
            printJson(
                    input,
                    new JsonFields()
                            .put("output", output.toString())
                            .put("nodes", network.nodes().size())
                            .put("links", network.links().size()));
        } else {
            console.say("Wrote " + output + ": " + Figures.count(network.nodes().size(), "node") + ", "
                    + Figures.count(network.links().size(), "link"));
        }
        return Exit.DONE;
    }

    /** Shows warnings at once, or keeps them for the file's line of JSON. */
    final void warn(Path file, List<String> sentences) {
        List<String> fresh = sentences.stream()
                .distinct()
                .filter(sentence -> !warnings.contains(sentence))
                .toList();
        warnings.addAll(fresh);
        if (!json) {
            fresh.forEach(sentence -> console.warn(file + ": " + sentence));
        }
    }

    /** Prints the file's line of JSON: {@code file}, then these fields, then {@code warnings}. */
    final void printJson(Path file, JsonFields fields) {
        console.sayAsItIs(new JsonFields()
                .put("file", file.toString())
                .putAll(fields)
                .put("warnings", warnings)
                .line());
    }

    private Exit fail(Path file, Throwable failure) {
        Throwable named = failure instanceof InputException refusal
                        && !Console.describe(failure).startsWith(file + ":")
                ? refusal.at(file.toString())
                : failure;
        if (json) {
            // A warning often explains the error, such as a column that was not understood.
            warnings.forEach(sentence -> console.warn(file + ": " + sentence));
            printJson(file, new JsonFields().put("error", Console.describe(named)));
        }
        return console.fail(named);
    }
}
