package io.netbound.cli;

import io.netbound.io.Numbers;
import io.netbound.io.draft.Assembler;
import io.netbound.io.draft.Kind;
import io.netbound.model.FailureLaw;
import io.netbound.model.InputException;
import io.netbound.model.Network;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give every link or every node one failure law, whatever the file says. */
final class FailureOptions {
    @Option(
            names = "--link-reliability",
            paramLabel = "P",
            order = 20,
            description = "The chance that each link works, such as 0.999 or 99.9%%.")
    @Nullable
    String linkReliability;

    @Option(
            names = "--link-unreliability",
            paramLabel = "Q",
            order = 21,
            description = "The chance that each link fails, such as 1e-6.")
    @Nullable
    String linkUnreliability;

    @Option(
            names = "--link-failure",
            paramLabel = "LAW",
            order = 22,
            description = "Any law for each link, such as cuts_per_km_year=0.001,mttr=12.")
    @Nullable
    String linkFailure;

    @Option(
            names = "--node-reliability",
            paramLabel = "P",
            order = 23,
            description = "The chance that each node works.")
    @Nullable
    String nodeReliability;

    @Option(
            names = "--node-unreliability",
            paramLabel = "Q",
            order = 24,
            description = "The chance that each node fails.")
    @Nullable
    String nodeUnreliability;

    @Option(
            names = "--node-failure",
            paramLabel = "LAW",
            order = 25,
            description = "Any law for each node, such as mtbf=50000,mttr=4.")
    @Nullable
    String nodeFailure;

    Network applyTo(Network network) {
        FailureLaw ofLinks = law(Kind.LINKS, linkReliability, linkUnreliability, linkFailure);
        FailureLaw ofNodes = law(Kind.NODES, nodeReliability, nodeUnreliability, nodeFailure);
        if (ofLinks == null && ofNodes == null) {
            return network;
        }
        return network.withElements(
                ofNodes == null
                        ? network.nodes()
                        : network.nodes().stream()
                                .map(node -> node.withFailure(ofNodes))
                                .toList(),
                ofLinks == null
                        ? network.links()
                        : network.links().stream()
                                .map(link -> link.withFailure(ofLinks))
                                .toList(),
                network.shocks());
    }

    /** Names the option in any refusal of its value. */
    static <T> T valueOf(String option, Supplier<T> parse) {
        try {
            return parse.get();
        } catch (InputException refusal) {
            throw refusal.at(option);
        }
    }

    private static @Nullable FailureLaw law(
            Kind kind, @Nullable String up, @Nullable String down, @Nullable String law) {
        String option = "--" + kind.noun();
        if ((up != null && down != null) || (law != null && (up != null || down != null))) {
            throw new InputException("give only one of " + option + "-reliability, " + option + "-unreliability and "
                    + option + "-failure");
        } else if (up != null) {
            return valueOf(option + "-reliability", () -> Numbers.reliability(up));
        } else if (down != null) {
            return valueOf(option + "-unreliability", () -> Numbers.unreliability(down));
        }
        return law == null ? null : valueOf(option + "-failure", () -> Assembler.law(kind, figures(law)));
    }

    private static Map<String, String> figures(String law) {
        Map<String, String> figures = new LinkedHashMap<>();
        for (String figure : law.split(",(?=\\s*\\p{L})", -1)) {
            String[] sides = figure.split("=", -1);
            if (sides.length != 2) {
                throw new InputException("'" + law + "' must be columns and values, such as mtbf=9000,mttr=4");
            }
            if (figures.put(sides[0].strip(), sides[1].strip()) != null) {
                throw new InputException("'" + law + "' gives " + sides[0].strip() + " twice");
            }
        }
        return figures;
    }
}
