package io.netbound.analysis;

import io.netbound.model.Network;
import java.util.List;

/**
 * What a file holds.
 *
 * @param question the saved question, or all-terminal connectivity when the format has none
 * @param warnings what the reader had to assume or leave out
 */
public record Document(Network network, Question question, List<String> warnings) {
    public Document {
        warnings = List.copyOf(warnings);
    }
}
