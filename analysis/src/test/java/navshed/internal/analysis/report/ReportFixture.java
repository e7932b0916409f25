package navshed.internal.analysis.report;

import static navshed.internal.analysis.Written.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import navshed.internal.analysis.StudyFixture;
import navshed.internal.analysis.study.StudyResult;
import navshed.internal.io.tiff.Samples;

/** Makes a study's report, and reads it back. */
abstract class ReportFixture extends StudyFixture {
    /** The headroom is written first, as a folder does, since that colours the map. */
    protected String html(StudyResult result) {
        Report report = new Report(result);
        try {
            raster(output -> output.writeRaster(report.headroom(), Samples.METRES, workspace()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return report.html();
    }

    /** The page's text, with a bar before each cell. */
    static String words(String html) {
        return plain(html.substring(html.indexOf("<body>"), html.indexOf("<script")));
    }

    /** The same of one section. */
    static String section(String html, String id) {
        int start = html.indexOf("<section id=\"" + id + "\"");
        return plain(html.substring(start, html.indexOf("</section>", start)));
    }

    /** The cells of each row of a section's table. */
    static List<List<String>> rows(String html, String id) {
        return section(html, id)
                .lines()
                .filter(line -> line.startsWith("|"))
                .map(line -> List.of(line.substring(1).split("\\|", -1)))
                .toList();
    }

    private static String plain(String html) {
        return html.replace('\u00a0', ' ').replaceAll("<td[^>]*>", "|").replaceAll("<[^>]*>", "");
    }

    static JsonNode map(String html) {
        int start = html.indexOf('{', html.indexOf("id=\"map-data\""));
        return json(html.substring(start, html.indexOf("</script>", start)));
    }

    static List<String> names(JsonNode list) {
        return list.valueStream().map(item -> item.get("name").asText()).toList();
    }
}
