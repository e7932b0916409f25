package navshed.internal.analysis.scene;

import static org.assertj.core.api.Assertions.assertThat;

import navshed.internal.analysis.memory.RecentValues;
import org.junit.jupiter.api.Test;

class RecentValuesTest {
    private final RecentValues<String, String> recent = new RecentValues<>(6, String::length);

    @Test
    void theValueThatWasUsedLeastRecentlyGoesFirst() {
        recent.get("a", () -> "aa");
        recent.get("b", () -> "bb");
        recent.get("a", () -> "new");
        recent.get("c", () -> "ccc");
        assertThat(recent.get("a", () -> "new")).isEqualTo("aa");
        assertThat(recent.get("b", () -> "new")).isEqualTo("new");
    }

    @Test
    void aValueOverTheWholeWeightIsNotKeptAndDisplacesNothing() {
        recent.get("a", () -> "aa");
        assertThat(recent.get("b", () -> "bbbbbbb")).isEqualTo("bbbbbbb");
        assertThat(recent.get("b", () -> "new")).isEqualTo("new");
        assertThat(recent.get("a", () -> "new")).isEqualTo("aa");
    }

    @Test
    void ofTwoThatAreMadeAtOnceTheFirstToBeReadyIsKept() {
        assertThat(recent.get("a", () -> recent.get("a", () -> "in") + "out")).isEqualTo("in");
    }
}
