package io.netbound.io.draft;

import io.netbound.io.ReadOptions;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** What the rows of a table stand for. */
public enum Kind {
    LINKS("link", "--column"),
    NODES("node", "--node-column"),
    SHOCKS("shock", "--shock-column");

    private final String noun;
    private final String option;

    Kind(String noun, String option) {
        this.noun = noun;
        this.option = option;
    }

    public String noun() {
        return noun;
    }

    /** The roles that a column of such a table may be given. */
    public List<String> roles() {
        return Stream.concat(fields().stream().map(Field::id), Stream.of(ReadOptions.IGNORE))
                .toList();
    }

    List<Field> fields() {
        return Arrays.stream(Field.values()).filter(field -> field.fits(this)).toList();
    }

    /** How to give a column its role on the command line. */
    String hint(String heading, String role) {
        return option + " \"" + heading + "=" + role + "\"";
    }
}
