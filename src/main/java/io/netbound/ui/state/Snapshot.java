package io.netbound.ui.state;

import io.netbound.analysis.Question;
import io.netbound.model.Network;
import io.netbound.model.Node;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The document at one moment. Any thread may use it. Every node has a position, and terminals are ids. */
public record Snapshot(Network network, Question question) {
    public static final Snapshot EMPTY = new Snapshot(Network.of(List.of(), List.of()), Question.allTerminal());

    public Snapshot withNetwork(Network network) {
        return new Snapshot(network, question);
    }

    public Snapshot withQuestion(Question question) {
        return new Snapshot(network, question);
    }

    /** Whether the two differ at most in how they are drawn and described, so that every result holds for both. */
    public boolean meansTheSameAs(Snapshot other) {
        List<Node> mine = network.nodes();
        List<Node> theirs = other.network.nodes();
        return question.equals(other.question)
                && Objects.equals(network.defaultLinkFailure(), other.network.defaultLinkFailure())
                && network.links().equals(other.network.links())
                && network.shocks().equals(other.network.shocks())
                && mine.size() == theirs.size()
                && IntStream.range(0, mine.size()).allMatch(node -> sameButForPlace(mine.get(node), theirs.get(node)));
    }

    private static boolean sameButForPlace(Node one, Node other) {
        return one.equals(other) || one.withPosition(other.position()).equals(other);
    }
}
