package navshed.internal.analysis.output;

import static navshed.internal.analysis.Written.bytes;
import static navshed.internal.analysis.Written.geoJson;
import static navshed.internal.analysis.Written.json;
import static navshed.internal.analysis.Written.rows;
import static navshed.internal.analysis.Written.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import navshed.internal.analysis.JobTest;
import navshed.internal.analysis.farm.AssessJob;
import navshed.internal.analysis.farm.FarmResult;
import navshed.internal.analysis.scene.SiteRequest;
import navshed.internal.analysis.sight.CoverageJob;
import navshed.internal.analysis.sight.HorizonJob;
import navshed.internal.analysis.sight.PathJob;
import navshed.internal.analysis.sight.ShadowJob;
import navshed.internal.analysis.sight.ViewshedJob;
import navshed.internal.analysis.zones.ZoneRequest;
import navshed.internal.analysis.zones.ZonesJob;
import navshed.internal.io.gdal.GdalRasterFile;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.io.tiff.Packing;
import org.junit.jupiter.api.Test;

/** Each job in each format that it lists. The jobs' own tests read their rasters. */
class FormatsTest extends JobTest {
    /** Each format must hold its words: in the text of a picture or a KML file, or in a table or JSON. */
    private static void assertWrites(Answer answer, List<Format> formats, String picture, String placemark, String data)
            throws Exception {
        for (Format format : formats) {
            switch (format) {
                case SVG -> assertThat(xmlText(bytes(answer, format))).contains(picture);
                case KML -> assertThat(xmlText(bytes(answer, format))).contains(placemark);
                case KMZ -> assertThat(unzipped(bytes(answer, format))).isEqualTo(bytes(answer, Format.KML));
                case GEOJSON, JSON ->
                    assertThat(json(text(answer, format)).findValues(data)).isNotEmpty();
                case CSV -> assertThat(rows(answer).getFirst().text(data)).isNotEmpty();
                case GPKG -> {
                    assumeTrue(GdalRasterFile.isAvailable(), "GDAL is not installed");
                    assertThat(bytes(answer, format))
                            .asString(StandardCharsets.ISO_8859_1)
                            .startsWith("SQLite format 3")
                            .contains(data);
                }
                default -> assertThat(format).isIn(Format.PNG, Format.TIF);
            }
        }
        assertThat(png(answer).getWidth()).isEqualTo(1350);
    }

    private static BufferedImage png(Answer answer) throws IOException {
        try {
            return ImageIO.read(new ByteArrayInputStream(bytes(answer, Format.PNG)));
        } catch (RuntimeException e) {
            assumeTrue(!String.valueOf(e.getMessage()).contains("needs fonts"), "No fonts are installed");
            throw e;
        }
    }

    private static String xmlText(byte[] xml) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml))
                .getDocumentElement()
                .getTextContent();
    }

    private static byte[] unzipped(byte[] zip) throws IOException {
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            assertThat(in.getNextEntry().getName()).isEqualTo("doc.kml");
            return in.readAllBytes();
        }
    }

    @Test
    void zones() throws Exception {
        SiteRequest site = new SiteRequest(BEACON.named("TST"), OptionalDouble.of(5000));
        Answer answer = ZonesJob.run(site, ZoneRequest.of(rules("icao-015:dme"), List.of(40.0)), on(ridgeAndVoids()));
        assertWrites(
                answer,
                ZonesJob.FORMATS,
                "Exclusion zones around TST",
                "ICAO restricted area for DME, 40 m",
                "radius_max_m");
    }

    @Test
    void viewshed() throws Exception {
        Answer answer = ViewshedJob.run(around(1000), ViewshedJob.Request.of(9), flat());
        assertWrites(answer, ViewshedJob.FORMATS, "Viewshed for 9 m around 40,-105", "Visible", "target_height_m");
    }

    @Test
    void coverage() throws Exception {
        Answer answer =
                CoverageJob.run(around(1000), new CoverageJob.Request(List.of(304.8), Optional.empty()), flat());
        assertWrites(answer, CoverageJob.FORMATS, "Coverage at 1000 ft", "Coverage at 1000 ft", "altitude_ft");
    }

    @Test
    void assess() throws Exception {
        ObstacleFile file = farm(turbine("a<b", 0, 900, 100), "nowhere,,,100,90");
        Answer answer = AssessJob.run(around(1000), file, FarmResult.Settings.of(rules("faa-6820.10")), flat());
        assertWrites(answer, AssessJob.FORMATS, "Obstacle: fail", "a<b", "margin_m");
    }

    @Test
    void horizon() throws Exception {
        Answer answer = HorizonJob.run(around(1852), new HorizonJob.Request(90, Optional.empty()), flat());
        assertWrites(answer, HorizonJob.FORMATS, "Skyline from the antenna, out to 1 nmi", "horizon", "elevation_deg");
    }

    @Test
    void path() throws Exception {
        Answer answer = PathJob.run(new PathJob.Request(BEACON, 9, false, OptionalDouble.empty()), at(0, 1000), flat());
        assertWrites(
                answer, PathJob.FORMATS, "Path to a target 9 m above the ground: visible", "", "diffraction_loss_db");
    }

    @Test
    void shadow() throws Exception {
        Answer answer = ShadowJob.run(new ShadowJob.Request(BEACON, 1000, 100, 2, List.of(5000.0)), 10);
        assertWrites(answer, ShadowJob.FORMATS, "Fresnel zone 2 is clear above this", "", "shadow_m");
    }

    @Test
    void aToleranceIsRecordedAndThinsTheOutlines() {
        Answer answer = ZonesJob.run(around(3000), ZoneRequest.of(rules("faa-6820.10"), List.of(40.0)), flat());
        OutputSettings coarse = new OutputSettings(Packing.DEFLATE, 20);
        JsonNode thinned = json(new String(
                bytes(out -> answer.writeTo(Output.toStream(Format.GEOJSON, coarse, content -> content.writeTo(out)))),
                StandardCharsets.UTF_8));
        String ring = "/features/0/geometry/coordinates/0/0";
        assertThat(thinned.at("/inputs/simplify_m").asInt()).isEqualTo(20);
        assertThat(thinned.at(ring).size())
                .isBetween(4, geoJson(answer).at(ring).size() / 2);
    }
}
