package io.netbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.netbound.analysis.CutsResult;
import io.netbound.analysis.DesignResult;
import io.netbound.analysis.ImportanceResult;
import io.netbound.analysis.LifetimeResult;
import io.netbound.analysis.Options;
import io.netbound.analysis.Question;
import io.netbound.analysis.Status;
import io.netbound.model.Chance;
import io.netbound.model.Element;
import io.netbound.model.FailureLaw;
import io.netbound.model.InputException;
import io.netbound.model.Link;
import io.netbound.model.Network;
import io.netbound.model.Node;
import io.netbound.testing.Texts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library's calls beyond the plain answer, on two links side by side and then one more. */
class LibraryStudiesTest {
    private static final Question QUESTION = Question.between("s", "t");
    private static final Options OPTIONS = Options.defaults();
    private static final Element LAST = new Element(Element.ElementType.LINK, "last");

    private final Network network = Network.of(
                    Stream.of("s", "m", "t").map(Node::of).toList(),
                    List.of(Link.of("one", "s", "m"), Link.of("two", "s", "m"), Link.of("last", "m", "t")))
            .withDefaultLinkFailure(Chance.ofReliability(0.9));

    @Test
    void importanceAndCutsPutTheLoneLinkFirst() {
        ImportanceResult importance = Netbound.importance(network, QUESTION, OPTIONS);
        assertThat(importance.status()).isEqualTo(Status.EXACT);
        assertThat(importance.ranking().get(0).element()).isEqualTo(LAST);
        assertThat(importance.ranking().get(0).birnbaum()).isCloseTo(0.99, within(1e-12));
        CutsResult cuts = Netbound.cuts(network, QUESTION, 5, OPTIONS);
        assertThat(cuts.singlePoints()).containsExactly(LAST);
        assertThat(cuts.likeliest()).hasSize(2);
        assertThat(cuts.likeliest().get(1).probability()).isCloseTo(0.01, within(1e-12));
        assertThatThrownBy(() -> Netbound.cuts(network, QUESTION, 0, OPTIONS)).isInstanceOf(InputException.class);
    }

    @Test
    void lifetimeGivesWhatTheLawsAllow() {
        LifetimeResult ageing =
                Netbound.lifetime(network.withDefaultLinkFailure(new FailureLaw.Rate(0.001)), QUESTION, OPTIONS);
        assertThat(ageing.mttf().value()).isCloseTo(2000 / 3.0, within(1e-6));
        assertThat(ageing.downtimeHoursPerYear()).isNull();
        LifetimeResult repaired = Netbound.lifetime(
                network.withDefaultLinkFailure(new FailureLaw.Repairable(900, 100)), QUESTION, OPTIONS);
        assertThat(repaired.mttf()).isNull();
        assertThat(repaired.downtimeHoursPerYear().value()).isCloseTo(8760 * 0.109, within(1e-9));
        assertThat(repaired.outagesPerYear().value()).isCloseTo(8.76 * (0.99 + 2 * 0.09), within(1e-9));
    }

    @Test
    void aDesignDoublesTheLoneLink() {
        List<Link> links = new ArrayList<>(network.links());
        links.add(Link.of("third", "s", "m").withCost(1.0));
        links.add(Link.of("spare", "m", "t").withCost(2.0));
        Network offered = network.withElements(network.nodes(), links, List.of());
        for (DesignResult design : List.of(
                Netbound.design(offered, QUESTION, 2, OPTIONS),
                Netbound.design(offered, QUESTION, Chance.ofReliability(0.98), OPTIONS))) {
            assertThat(design.links()).extracting(Link::id).containsExactly("spare");
            assertThat(design.proven()).isTrue();
            assertThat(design.result().reliability().estimate()).isCloseTo(0.9801, within(1e-12));
            assertThat(design.network().links()).hasSize(4).noneMatch(Link::isCandidate);
        }
    }

    @Test
    void aReportIsSaved(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("report.html");
        assertThat(Netbound.report(file, network, QUESTION, OPTIONS)).isEmpty();
        Texts.assertInOrder(Files.readString(file), "89.1 %", "Most worth fixing", "last", "Java library");
    }
}
