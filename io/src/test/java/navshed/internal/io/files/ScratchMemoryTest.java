package navshed.internal.io.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.LongBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScratchMemoryTest {
    @Test
    void pastItsBudgetItLeavesTheHeapAndStillKeepsEachPartApart() {
        ScratchMemory memory = new ScratchMemory(8000);
        List<LongBuffer> parts =
                List.of(memory.longs(1000), memory.longs(1000), memory.longs(1000), memory.longs(3_000_000));
        for (int i = 0; i < parts.size(); i++) {
            parts.get(i).put(999, i + 1);
        }

        assertThat(memory.floats(5).put(4, 1.5f).get(4)).isEqualTo(1.5f);
        assertThat(parts).extracting(LongBuffer::isDirect).containsExactly(false, true, true, true);
        assertThat(parts).extracting(part -> part.get(999)).containsExactly(1L, 2L, 3L, 4L);
        assertThat(parts).extracting(part -> part.get(0)).containsOnly(0L);
    }
}
