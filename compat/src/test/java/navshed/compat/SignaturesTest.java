package navshed.compat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that was compiled against the release still links. */
class SignaturesTest {
    static List<String> signatures() throws IOException {
        return Release.linesOfAll("api.txt");
    }

    @ParameterizedTest
    @MethodSource("signatures")
    void stillExists(String line) throws ClassNotFoundException {
        Class<?> type = Class.forName(line.substring(0, line.indexOf(':')));
        assertThat(type).isPublic();
        assertThat(Signatures.of(type)).contains(line);
    }
}
