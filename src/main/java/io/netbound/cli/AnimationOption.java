package io.netbound.cli;

import io.netbound.analysis.Document;
import io.netbound.analysis.Options;
import io.netbound.model.InputException;
import io.netbound.report.page.AnimatedGif;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --animation} option. It records a run of its own, so the answer is the same with it as without. */
final class AnimationOption {
    @Option(
            names = "--animation",
            paramLabel = "FILE.gif",
            order = 53,
            description = "Write an animation of the bounds as they converge.")
    @Nullable
    Path file;

    /** Fails before the work starts if the animation could not be written. */
    void check(List<Path> files, Outputs outputs) {
        if (file == null) {
            return;
        } else if (files.size() > 1) {
            throw new InputException("--animation takes one network, not " + files.size());
        }
        // A DISPLAY that leads nowhere must not matter.
        System.setProperty("java.awt.headless", "true");
        AnimatedGif.check(file);
        outputs.check("--animation", file);
    }

    void write(Path input, Document document, Options options, Console console) {
        if (file != null && !console.interrupted()) {
            console.begin("Recording the animation");
            AnimatedGif.record(file, String.valueOf(input.getFileName()), document, options, new Monitor(console));
        }
    }
}
