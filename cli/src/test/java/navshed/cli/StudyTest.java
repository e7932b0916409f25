package navshed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import navshed.api.Study;
import org.junit.jupiter.api.Test;

/** The commands that run a study, and the Kingsville study's printed tables. */
class StudyTest extends CommandLineTest {

    private static final String SHADOW = "shadow --flat 10m --antenna-height 14m --frequency "
            + "1215MHz --obstacle-distance 10nmi --obstacle-height 125m ";
    private static final String START = "format = 1\n[beacon]\nsite = \"27.5,-97.8\"\nantenna_height "
            + "= \"14m\"\nfrequency = \"1215MHz\"\ndeclination "
            + "= \"0E\"\n[terrain]\nflat = \"10m\"\n[farm]\nfile "
            + "= \"t.csv\"\n[rules]\napply = [\"faa-6820.10\"]\n";

    private static String example(String name) {
        return ROOT.resolve("data/" + name + "/study.toml").toString().replace(' ', '~');
    }

    private JsonNode summary(String study) throws IOException {
        run("run " + study + " -o @out");
        return parse(text("out/summary.json"));
    }

    @Test
    void tables3And4() throws IOException {
        List<String[]> expected = realRows("reference/study-tables.csv");
        List<String[]> found = run(SHADOW).rows();
        assertThat(expected).hasSize(20);
        for (int i = 0; i < 20; i++) {
            assertThat(Double.parseDouble(found.get(i + 1)[1]))
                    .isCloseTo(Double.parseDouble(expected.get(i)[2]), within(0.2));
            assertThat(Double.parseDouble(found.get(i + 1)[2]))
                    .isCloseTo(Double.parseDouble(expected.get(i)[3]), within(3.0));
        }
    }

    /** Section 7 of the study. */
    @Test
    void theSecondZoneClearsAtThePublishedAltitude() {
        String[] row = run(SHADOW + "--at 17nmi --fresnel-zone 2").rows().get(1);
        assertThat(Double.parseDouble(row[2]) / 0.3048).isCloseTo(1119, within(1.0));
    }

    @Test
    void theJavaApiWritesTheSameBytesInEveryFile() throws IOException {
        run("run " + example("jacksboro") + " -o @command");
        Study.read(ROOT.resolve("data/jacksboro/study.toml"))
                .withCache(folder.resolve("cache"))
                .withThreads(3)
                .run()
                .writeTo(folder.resolve("api"));
        String[] names = folder.resolve("command").toFile().list();
        assertThat(folder.resolve("api").toFile().list()).hasSize(19).containsExactlyInAnyOrder(names);
        for (String name : names) {
            assertThat(Files.mismatch(folder.resolve("api/" + name), folder.resolve("command/" + name)))
                    .as(name)
                    .isEqualTo(-1);
        }
    }

    @Test
    void allFaultsAreReportedAtOnceWithTheirLines() throws IOException {
        write("s.toml", START.replace("antenna_height", "antena_height").replace("\"10m\"", "10"));
        Run run = attempt("run @s.toml -o @out");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains(
                        "line 4: 'antena_height'",
                        "nearest is 'antenna_height'",
                        "line 8: flat: '10' has no unit",
                        "line 10: file");
        assertThat(folder.resolve("out")).doesNotExist();
        write("s.toml", START.replace("format = 1", "format = 2"));
        refused("run @s.toml", "Upgrade");
    }

    @Test
    void theStarterRunsAndIsNeverWrittenOver() throws IOException {
        run("init @new");
        assertThat(summary("@new/study.toml").at("/farm/rows").asInt()).isEqualTo(3);
        refused("init @new", "already");
    }
}
