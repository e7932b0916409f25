package navshed.compat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import navshed.cli.InProcess;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every option in the release's help is still taken by its command, with a value if it had one. */
class OptionsTest {
    static List<String> options() throws IOException {
        return Release.linesOfAll("options.txt");
    }

    private static InProcess.Run run(String line) {
        return InProcess.run(List.of(line.split(" ")));
    }

    /** Options are read in order, so a complaint about the last shows that the one before it was taken. */
    @ParameterizedTest
    @MethodSource("options")
    void isStillTaken(String line) {
        String command = line.substring(0, line.indexOf(':'));
        InProcess.Run run = run(line.replaceFirst(":", "") + " --never-an-option");
        if (line.endsWith("--help")) {
            assertThat(run.out()).startsWith("Usage: navshed " + command);
        } else {
            assertThat(run.err()).contains("navshed " + command + " has no option --never-an-option");
        }
    }

    static List<String> choices() throws IOException {
        return options().stream().filter(line -> line.contains("|")).toList();
    }

    @ParameterizedTest
    @MethodSource("choices")
    void keepsItsChoices(String line) {
        String[] parts = line.split(": | (?=\\S+$)", -1);
        Matcher label = Pattern.compile("(?m)^  " + parts[1] + " (\\S+)")
                .matcher(run(parts[0] + " --help").out());
        assertThat(label.find()).isTrue();
        assertThat(label.group(1).split("\\|", -1)).contains(parts[2].split("\\|", -1));
    }

    @ParameterizedTest
    @CsvSource({
        "--version, navshed",
        "-V, navshed",
        "help, Usage:",
        "zones -h, Usage: navshed zones",
        "completion, complete"
    })
    void theOtherEntryPointsAnswer(String line, String expected) {
        InProcess.Run run = run(line);
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains(expected);
    }
}
