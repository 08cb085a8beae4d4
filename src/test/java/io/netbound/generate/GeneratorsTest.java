package io.netbound.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.netbound.Netbound;
import io.netbound.analysis.Question;
import io.netbound.model.Chance;
import io.netbound.model.Link;
import io.netbound.model.Network;
import org.junit.jupiter.api.Test;

class GeneratorsTest {
    @Test
    void regularShapesHaveTheirLinks() {
        assertThat(Generators.grid(2, 3).links())
                .extracting(Link::id)
                .containsExactly("1-2", "1-4", "2-3", "2-5", "3-6", "4-5", "5-6");
        assertThat(Generators.ring(3).links()).extracting(Link::id).containsExactly("1-2", "2-3", "3-1");
        assertThat(Generators.complete(6).links()).hasSize(15);
        assertThat(Generators.ring(9).nodes())
                .extracting("position")
                .doesNotContainNull()
                .doesNotHaveDuplicates();
    }

    @Test
    void aRandomNetworkIsConnectedAndFollowsItsSeed() {
        for (int links = 7; links <= 28; links++) {
            Network network = Generators.random(8, links, links).withDefaultLinkFailure(Chance.PERFECT);
            assertThat(network.links()).hasSize(links);
            assertThat(Netbound.analyze(network, Question.allTerminal())
                            .unreliability()
                            .upper())
                    .isZero();
        }
        assertThat(Generators.random(8, 12, 1))
                .isEqualTo(Generators.random(8, 12, 1))
                .isNotEqualTo(Generators.random(8, 12, 2));
    }

    @Test
    void aGeometricNetworkGrowsWithItsRadius() {
        assertThat(Generators.geometric(20, 1.5, 1).links())
                .hasSize(190)
                .containsAll(Generators.geometric(20, 0.3, 1).links());
        assertThat(Generators.geometric(20, 1e-6, 1).links()).isEmpty();
    }

    @Test
    void impossibleSizesAreRefused() {
        assertThatThrownBy(() -> Generators.random(4, 7, 1)).hasMessageContaining("3 to 6 links");
        assertThatThrownBy(() -> Generators.grid(100_000, 100_000)).hasMessageContaining("at most");
    }
}
