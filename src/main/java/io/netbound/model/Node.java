package io.netbound.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A site. Start from {@link #of} and add to it.
 *
 * @param label the name to show, or empty; labels may repeat
 * @param failure null for a node that never fails
 * @param weight customers or load, for the pairwise and reach measures; 1 unless given
 * @param attributes what an import did not understand, kept as text
 */
public record Node(
        String id,
        String label,
        @Nullable Position position,
        @Nullable Location location,
        @Nullable FailureLaw failure,
        double weight,
        Map<String, String> attributes) {

    public Node {
        Require.id(id, "node");
        Require.notNegative(weight, "a node's weight");
        if (failure instanceof FailureLaw.Cuts) {
            throw new InputException("node " + id + " has no length, so it cannot have cuts per km-year");
        }
        attributes = Require.orderedCopy(attributes);
    }

    public static Node of(String id) {
        return new Node(id, "", null, null, null, 1, Map.of());
    }

    /** The label, or the id when there is none. */
    public String name() {
        return label.isBlank() ? id : label;
    }

    public Node withId(String id) {
        return new Node(id, label, position, location, failure, weight, attributes);
    }

    public Node withLabel(String label) {
        return new Node(id, label, position, location, failure, weight, attributes);
    }

    public Node withPosition(@Nullable Position position) {
        return new Node(id, label, position, location, failure, weight, attributes);
    }

    public Node withLocation(@Nullable Location location) {
        return new Node(id, label, position, location, failure, weight, attributes);
    }

    public Node withFailure(@Nullable FailureLaw failure) {
        return new Node(id, label, position, location, failure, weight, attributes);
    }

    public Node withWeight(double weight) {
        return new Node(id, label, position, location, failure, weight, attributes);
    }

    public Node withAttributes(Map<String, String> attributes) {
        return new Node(id, label, position, location, failure, weight, attributes);
    }
}
