package io.netbound.cli;

import io.netbound.engine.measure.ProblemCompiler;
import io.netbound.io.text.Text;
import io.netbound.model.Network;
import io.netbound.model.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Finds the nodes that {@code --terminals} or {@code --sources} names. */
final class Terminals {
    private Terminals() {}

    static List<String> ids(String role, List<String> lists, Network network, List<String> warnings) {
        Map<String, String> spellings = new HashMap<>();
        Map<String, String> idsByLabel = new HashMap<>();
        for (Node node : network.nodes()) {
            spellings.put(Text.composed(node.label()), node.label());
            spellings.put(Text.composed(node.id()), node.id());
            idsByLabel.put(node.label(), node.id());
        }
        UnaryOperator<String> idOf = ProblemCompiler.nodeIds(network);
        List<String> ids = new ArrayList<>();
        for (String name : split(lists, spellings)) {
            String id = idOf.apply(name);
            String labelled = idsByLabel.getOrDefault(name, id);
            if (!labelled.equals(id)) {
                warnings.add(role + " '" + name + "' was taken as an id. The node with that label has the id '"
                        + labelled + "'.");
            }
            ids.add(id);
        }
        return ids;
    }

    /** Splits at commas, except within a name that has one, such as "Washington, DC". */
    private static List<String> split(List<String> lists, Map<String, String> spellings) {
        List<String> names = new ArrayList<>();
        for (String list : lists) {
            List<String> parts = List.of(Text.composed(list).split(",", -1));
            for (int from = 0; from < parts.size() && !list.isBlank(); ) {
                int to = from + 1;
                while (to <= parts.size()
                        && !spellings.containsKey(
                                String.join(",", parts.subList(from, to)).strip())) {
                    to++;
                }
                boolean known = to <= parts.size();
                String name = String.join(",", parts.subList(from, known ? to : from + 1))
                        .strip();
                names.add(spellings.getOrDefault(name, name));
                from = known ? to : parts.size();
            }
        }
        return names;
    }
}
