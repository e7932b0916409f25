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

    /** A script added to the page tries the switches and a click, and leaves what it saw in the title. */
    @Test
    void theReportWorksOfflineInABrowserAndKeepsTextAsText() throws IOException {
        String hostile = "</script><img src=x onerror=window.errors.push(1)>";
        write("t.csv", "id,lat,lon,height_m\n" + hostile + ",36.565,-84.245,400\n");
        tool("gdaldem hillshade -s 111120 "
                + ROOT.resolve("data/jacksboro/jacksboro.tif").toString().replace(' ', '~') + " @picture.tif");
        write(
                "s.toml",
                "title = \"" + hostile + "\"\nrange = \"9km\"\n" + START.replace("27.5,-97.8", "36.5858,-84.2667")
                        + "[report]\nimage = \"picture.tif\"\n");
        run("run @s.toml -o @out --dem "
                + ROOT.resolve("data/jacksboro").toString().replace(' ', '~'));
        write(
                "probe.html",
                text("out/report.html")
                        .replace("<head>", """
            <head><script>errors = []; console.error = onerror = (text) => errors.push(text);</script>""")
                        .replace("</body>", """
            <script>onload = () => {
              const pictures = () => document.querySelectorAll('#map img').length;
              const flip = (name) => [...legend.children].find((one) => one.innerText.includes(name)).click();
              const seen = [pictures()];
              flip('Headroom');
              seen.push(pictures());
              const canvas = document.querySelector('#map canvas');
              setTimeout(() => {
                const before = canvas.toDataURL();
                flip('FAA 1.2');
                setTimeout(() => {
                  seen.push(before !== canvas.toDataURL());
                  const pixels = new Uint32Array(canvas.getContext('2d')
                    .getImageData(0, 0, canvas.width, canvas.height).data.buffer);
                  const around = [-canvas.width - 1, 1 - canvas.width, 0, canvas.width - 1, canvas.width + 1];
                  const dot = pixels.findIndex((_, at) => around.every((step) => pixels[at + step] === 0xff005ed5));
                  const box = canvas.getBoundingClientRect();
                  canvas.dispatchEvent(new MouseEvent('click', {
                    bubbles: true, clientX: box.x + dot % canvas.width, clientY: box.y + dot / canvas.width,
                  }));
                  seen.push(document.querySelector('.leaflet-popup').textContent.includes('<img'), errors.length);
                  document.title = ['seen', ...seen, performance.getEntriesByType('resource').length].join(' ');
                }, 500);
              }, 500);
            };
            </script></body>""")
                        .replace(
                                "<head><script>",
                                "<head><script>requestAnimationFrame = (step) => setTimeout(step); "
                                        + "cancelAnimationFrame = (id) => clearTimeout(id);"));
        String page = tool("chromium --headless --disable-gpu --no-first-run --disable-background-networking "
                + "--disable-component-update --disable-sync --virtual-time-budget=5000 --dump-dom "
                + (System.getProperty("user.name").equals("root") ? "--no-sandbox " : "") + "--user-data-dir="
                + folder.resolve("browser") + " "
                + folder.resolve("probe.html").toUri());
        assertThat(page.replaceAll("(?s).*?<title>(.*?)</title>.*", "$1")).isEqualTo("seen 2 3 true true 0 0");
        assertThat(page.contains("<img src=\"x\"")).isFalse();
    }
}
