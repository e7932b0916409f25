package navshed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import navshed.internal.base.InnerLoop;
import org.junit.jupiter.api.Test;

class InnerLoopsTest {
    static final class Partly {
        @InnerLoop
        void busy() {}

        void idle() {}
    }

    @InnerLoop
    static final class Wholly {}

    private static List<String> commandsFor(String name) throws IOException {
        try (InputStream bytes = InnerLoopsTest.class.getResourceAsStream(name + ".class")) {
            return InnerLoops.commandsFor(bytes.readAllBytes());
        }
    }

    @Test
    void markedMethodsAndClassesAreLeftOutOfTheTraining() throws IOException {
        assertThat(commandsFor("InnerLoopsTest$Partly"))
                .containsExactly("exclude,navshed/cli/InnerLoopsTest$Partly.busy");
        assertThat(commandsFor("InnerLoopsTest$Wholly")).containsExactly("exclude,navshed/cli/InnerLoopsTest$Wholly.*");
        assertThat(commandsFor("InnerLoopsTest")).isEmpty();
    }
}
