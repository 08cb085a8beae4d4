package io.netbound.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The checks that the model's constructors share. */
final class Require {
    private Require() {}

    static void id(String id, String owner) {
        if (id.isBlank()) {
            throw new InputException("a " + owner + " needs an id");
        }
    }

    static void positive(double value, String name) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new InputException(name + " must be above 0, not " + value);
        }
    }

    static void notNegative(@Nullable Double value, String name) {
        if (value != null && !(value >= 0 && Double.isFinite(value))) {
            throw new InputException(name + " must be 0 or more, not " + value);
        }
    }

    /** An immutable copy that keeps its order, so that saved files diff well. */
    static Map<String, String> orderedCopy(Map<String, String> attributes) {
        return attributes.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
    }
}
