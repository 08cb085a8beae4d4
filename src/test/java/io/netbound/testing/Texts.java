package io.netbound.testing;

import static org.assertj.core.api.Assertions.assertThat;

/** Checks on long texts. */
public final class Texts {
    private Texts() {}

    /** AssertJ's containsSubsequence takes quadratic time, which is ten seconds for a report. */
    public static void assertInOrder(String text, String... parts) {
        int from = 0;
        for (String part : parts) {
            int at = text.indexOf(part, from);
            assertThat(at)
                    .as("the place of '%s' after character %d", part, from)
                    .isNotNegative();
            from = at + part.length();
        }
    }
}
