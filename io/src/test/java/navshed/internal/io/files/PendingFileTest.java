package navshed.internal.io.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PendingFileTest extends FolderTestBase {
    private static final List<String> NAMES = List.of("report", "one", "two");

    private List<PendingFile> replacements() throws IOException {
        List<PendingFile> files = new ArrayList<>();
        for (String name : NAMES) {
            files.add(new PendingFile(write(name, "old")));
            files.getLast().write(ByteBuffer.wrap(ascii("new")), 0);
        }
        return files;
    }

    private List<String> contents() throws IOException {
        List<String> found = new ArrayList<>();
        for (String name : NAMES) {
            found.add(Files.exists(folder.resolve(name)) ? text(name) : "");
        }
        return found;
    }

    @Test
    void aKillAfterAnyStepLeavesNoMixtureAndNoReportWithoutItsTables() throws IOException {
        List<List<String>> states = new ArrayList<>();
        PendingFile.commitAll(replacements(), (from, to) -> {
            Files.move(from, to);
            states.add(contents());
        });
        assertThat(states.removeLast()).containsOnly("new");
        assertThat(states).isNotEmpty().allSatisfy(state -> {
            assertThat(state.getFirst()).isEmpty();
            assertThat(state.contains("old") && state.contains("new")).isFalse();
        });
        assertThat(list("")).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 4, 6})
    void aFailureAtAnyStepPutsTheOldFilesBack(int failing) throws IOException {
        List<PendingFile> files = replacements();
        AtomicInteger step = new AtomicInteger();
        assertThatThrownBy(() -> PendingFile.commitAll(files, (from, to) -> {
                    if (step.incrementAndGet() == failing) {
                        throw new IOException("made up");
                    }
                    Files.move(from, to);
                }))
                .hasMessage("made up");
        for (PendingFile file : files) {
            file.close();
        }
        assertThat(contents()).containsOnly("old");
        assertThat(list("")).hasSize(3);
    }
}
