package navshed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import navshed.internal.geo.Areas;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.MultiPolygon;

class ZonesCommandTest extends CommandLineTest {
    private static final String FLAT = "zones --flat 10m --site 27.5,-97.8 --antenna-height 14m ";

    @ParameterizedTest
    @CsvSource({
        "kingsville-faa, kingsville-srtm1, '27.49923825,-97.80560008', 125m --rule faa-6820.10 --range 9km, 15.5",
        "travis-fresnel, california-3sec, '38.24555902,-121.94507597', "
                + "150m --rule fresnel:4000ft@25nmi --frequency 1137MHz, 46"
    })
    void radiiOnRealTerrainMatchTheReference(
            String reference, String dem, String site, String options, double halfCellM) throws IOException {
        List<String[]> found = run("zones --dem " + real("data/dem/" + dem) + " --site " + site
                        + " --antenna-height 14m --azimuth-step 5deg -o @z.geojson --radii - --obstacle-height "
                        + options)
                .rows();
        List<String[]> expected = realRows("reference/" + reference + ".csv");
        assertThat(found).hasSize(73);
        for (int i = 0; i < 72; i++) {
            assertThat(Double.parseDouble(found.get(i + 1)[4]))
                    .isBetween(
                            Double.parseDouble(expected.get(i)[2]) - halfCellM,
                            Double.parseDouble(expected.get(i)[3]) + halfCellM);
        }
    }

    @Test
    void writesEveryKindValidlyAndTheSameOnAnyThreadsAndInAnyLocale() {
        String line = "zones" + JACKSBORO
                + "--obstacle-height 60m,125m --rule faa-6820.10 line-of-sight "
                + "--rule ssv:T --range 15km --vertical-error 3m --threads ";
        Run run = run(line + 1);
        Locale usual = Locale.getDefault();
        try {
            for (String language : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                assertThat(run(line + 3).out().equals(run.out())).isTrue();
            }
        } finally {
            Locale.setDefault(usual);
        }
        JsonNode all = run.json();
        assertThat(all.has("crs")).isFalse();
        assertThat(all.at("/inputs/terrain/sources/0/file").asText()).isEqualTo("jacksboro.tif");
        Map.of("zone", 6, "envelope", 6, "smooth-earth", 6, "combined", 2, "site", 1, "zone-certain", 6)
                .forEach((kind, count) -> assertThat(features(all, kind)).hasSize(count));
        features(all, "combined").forEach(CommandLineTest::shape);
        for (int i = 0; i < 6; i++) {
            MultiPolygon zone = shape(features(all, "zone").get(i));
            assertThat(shape(features(all, "envelope").get(i)).covers(zone)).isTrue();
            assertThat(zone.difference(shape(features(all, "zone-possible").get(i)))
                            .getArea())
                    .isLessThan(1e-4 * zone.getArea());
            assertThat(shape(features(all, "zone-certain").get(i))
                            .difference(zone)
                            .getArea())
                    .isLessThan(1e-4 * zone.getArea());
        }
        assertThat(run.err()).contains("N36W085");
        assertThat(holds(features(all, "unknown").getLast(), 36.5858, -84.425)).isTrue();
    }

    @Test
    void sectorsAreRadialsTurnedByTheDeclination() {
        List<String[]> rows = run(FLAT
                        + "--frequency 1215MHz --declination 4E --obstacle-height 125m --rule "
                        + "msa:1700ft@090-298,2100ft@298-360,1900ft@360-090 -o @z.geojson --radii -")
                .out()
                .lines()
                .map(line -> line.replaceFirst("\".*\"", "").split(",", -1))
                .toList();
        Map.of(3, 14_036, 5, 15_857, 93, 15_857, 95, 18_100, 301, 18_100, 303, 14_036)
                .forEach((azimuth, radiusM) ->
                        assertThat(Double.parseDouble(rows.get(azimuth + 1)[4])).isCloseTo(radiusM, within(5.0)));
    }

    /** On a smooth Earth the error acts as a tip 10 m lower or higher: 115 m and 135 m in the study's equation 20. */
    @Test
    void verticalErrorMovesSiteAndGroundApart() {
        JsonNode all = run(FLAT + "--obstacle-height 125m --rule faa-6820.10 --range 9km --vertical-error 5m")
                .json();
        DoubleUnaryOperator radiusM = tipM -> 6_371_000
                * (Math.acos(6_371_000 * Math.cos(Math.toRadians(1.2)) / (6_371_000 + tipM)) - Math.toRadians(1.2));
        assertThat(property(all, "zone-certain", "radius_max_m")).isCloseTo(radiusM.applyAsDouble(115), within(1.0));
        assertThat(property(all, "zone-possible", "radius_max_m")).isCloseTo(radiusM.applyAsDouble(135), within(1.0));
    }

    @Test
    void aZoneThatTheRangeCutsOffSaysSo() {
        Run run = run(FLAT
                + "--obstacle-height 125m --rule faa-6820.10 --range 3km --azimuth-step 90deg -o @z.geojson --radii -");
        assertThat(run.out().lines())
                .hasSize(5)
                .contains(
                        "rule,obstacle_height_m,azimuth_deg,first_clear_m,radius_m,status",
                        "faa-6820.10,125,90,3000,3000,range-limited");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-16.8,179.99", "52,-179.98", "0,0", "78.2,15.6"})
    void zonesAreWholeAnywhereAndSplitAt180(String site) {
        JsonNode all = run("zones --flat 0m --site " + site + " --obstacle-height 125m --rule faa-6820.10 --range 9km")
                .json();
        for (String kind : List.of("zone", "envelope", "smooth-earth")) {
            MultiPolygon shape = shape(features(all, kind).getFirst());
            assertThat(shape.getNumGeometries()).isEqualTo(site.contains("179") ? 2 : 1);
            assertThat(Areas.squareKm(shape)).isCloseTo(Math.PI * 5.8396 * 5.8396, within(0.05));
        }
    }

    @Test
    void gdalReadsTheHeadroomAndEveryVectorFormat() {
        for (String format : List.of("geojson", "kml", "kmz")) {
            run(FLAT + "--obstacle-height 125m --rule cap670:vor --range 2km --headroom @h.tif -o @z." + format);
            assertThat(tool("ogrinfo -al -so @z." + format)).contains("Feature Count: 4");
        }
        GeodesicData at = Geodesic.WGS84.Direct(27.5, -97.8, 45, 730);
        assertThat(Double.parseDouble(tool("gdallocationinfo -valonly -wgs84 @h.tif " + at.lon2 + " " + at.lat2)
                        .strip()))
                .isCloseTo(10, within(0.05));
        assertThat(tool("gdalinfo @h.tif"))
                .contains("NoData Value=nan", "4326", "COMPRESSION=DEFLATE", "Block=256x256");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--obstacle-height 125 --rule faa-6820.10|no unit",
                "--obstacle-height -5m --rule faa-6820.10|negative",
                "--obstacle-height 125m --rule faa|unknown rule",
                "--obstacle-height 125m|--rule",
                "--obstacle-height 125m --rule msa:1700ft@090-298|--declination",
                "--obstacle-height 125m --rule ssv:T --rnge 5km|--range",
                "--obstacle-height 125m --rule ssv:T --radii @none/r.csv|folder",
                "--obstacle-height 125m --rule ssv:T --radii @z.geojson|.csv",
                "--obstacle-height 125m --rule ssv:T --range 5000km|limit",
                "--obstacle-height 125m --rule ssv:T --dem @x|Keep one"
            })
    void badInputLeavesTheEarlierFileAlone(String options, String words) throws IOException {
        write("z.geojson", "earlier");
        refused(FLAT + options + " -o @z.geojson", words);
        assertThat(text("z.geojson")).isEqualTo("earlier");
        assertThat(folder.toFile().list()).containsExactly("z.geojson");
    }
}
