package io.netbound.io.draft;

import io.netbound.model.InputException;
import io.netbound.model.Network;
import io.netbound.model.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the elements of a network that a table of nodes or shocks names. */
public final class Names {
    private static final Pattern WORD = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"|([^\\s,;]++)");
    private static final int MOST_WORDS = 12;

    private final Map<String, String> nodeIds = new HashMap<>();
    private final Map<String, String> linkIds = new HashMap<>();
    private final Set<String> sharedLabels = new HashSet<>();

    Names(Network network) {
        for (Node node : network.nodes()) {
            if (!node.label().isBlank() && nodeIds.put(node.label(), node.id()) != null) {
                sharedLabels.add(node.label());
            }
        }
        nodeIds.keySet().removeAll(sharedLabels);
        network.nodes().forEach(node -> nodeIds.put(node.id(), node.id()));
        network.links().forEach(link -> linkIds.put(link.id(), link.id()));
    }

    /** The id of the node with this id or label, or the name itself if there is none. */
    String nodeId(String name) {
        if (!nodeIds.containsKey(name) && sharedLabels.contains(name)) {
            throw new InputException("several nodes have the label '" + name + "'. Use an id");
        }
        return nodeIds.getOrDefault(name, name);
    }

    List<String> nodes(String list) {
        return split(list, nodeIds, "no node has the id or unique label");
    }

    List<String> links(String list) {
        return split(list, linkIds, "no link has the id");
    }

    /** The form of a list that {@link #split} reads. */
    public static String join(List<String> ids) {
        return String.join(
                " ",
                ids.stream()
                        .map(id -> id.matches("[^\\s,;\"]+") ? id : '"' + id.replace("\"", "\"\"") + '"')
                        .toList());
    }

    /** Names stand between spaces, commas or semicolons. One with spaces needs quotes only if its first word is a name. */
    private static List<String> split(String list, Map<String, String> known, String complaint) {
        List<String> ids = new ArrayList<>();
        Matcher word = WORD.matcher(list);
        while (word.find()) {
            int start = word.start();
            String first = word.group(1) != null ? word.group(1).replace("\"\"", "\"") : word.group();
            String id = known.get(first);
            for (int more = 0; id == null && more < MOST_WORDS && word.find(); more++) {
                id = known.get(list.substring(start, word.end()));
            }
            if (id != null) {
                ids.add(id);
            } else if (!Cells.isMissing(list.strip())) {
                throw new InputException(complaint + " '" + first + "'");
            }
        }
        return ids;
    }
}
