package navshed.internal.analysis.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import navshed.internal.analysis.JobTest;
import navshed.internal.analysis.output.Answer;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.output.Output;
import navshed.internal.base.Setting;
import navshed.internal.base.Workers;
import navshed.internal.geo.LatLon;
import navshed.internal.units.Declination;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** On the made-up example, and on a made-up hold. */
class PublishedJobTest extends JobTest {
    private static final Path CIFP = ROOT.resolve("data/jacksboro/made-up-cifp.txt");
    private static final String LIST = """
  NAV_ID,NAV_TYPE,LAT_DECIMAL,LONG_DECIMAL,MAG_VARN,MAG_VARN_HEMIS
  ABC,VOT,40,-105,,
  ABC,TACAN,40,-105,10,E
  ABC,VOR,10,10,0,E
  XYZ,TACAN,41,-105,10,E
  XYZ,VOR,42,-105,10,E
  """;

    private PublishedJob.Result run(
            boolean cifp, String ident, Optional<LatLon> site, Optional<Declination> declination, double rangeM) {
        return PublishedJob.run(
                new PublishedJob.Request(
                        Optional.of(CIFP).filter(unused -> cifp),
                        Optional.of(folder),
                        Optional.empty(),
                        ident,
                        site,
                        declination,
                        new Selection(List.of(), List.of(), List.of(), false, Double.NaN),
                        rangeM),
                new Workers(1),
                workspace().feedback());
    }

    private PublishedJob.Result run(boolean cifp, String ident) {
        return run(cifp, ident, Optional.empty(), Optional.empty(), Double.POSITIVE_INFINITY);
    }

    private static String written(Answer answer, Format format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        answer.writeTo(Output.toStream(format, PLAIN, content -> content.writeTo(out)));
        return out.toString(StandardCharsets.UTF_8);
    }

    /** The true course on which the hold comes back to its fix. */
    private static double inboundDeg(PublishedJob.Result result) {
        List<LatLon> line = result.published().tracks().getFirst().flown().lines().getFirst().stream()
                .map(vertex -> result.published().plane().position(vertex.place()))
                .toList()
                .reversed();
        return Geodesic.WGS84.Inverse(
                        line.get(1).latDeg(),
                        line.get(1).lonDeg(),
                        line.getFirst().latDeg(),
                        line.getFirst().lonDeg())
                .azi2;
    }

    @BeforeEach
    void writeTheHold() {
        write(
                "HPF_BASE.csv",
                "HP_NAME,HP_NO,FIX_ID,NAV_ID,NAV_TYPE,HOLD_DEG_OR_CRS,AZIMUTH,COURSE_INBOUND_DEG,"
                        + "TURN_DIRECTION,LEG_LENGTH_DIST\nSOUTH INT*XX,1,SOUTH,ABC,TACAN,170,RAD,350,R,5\n");
        write("HPF_SPD_ALT.csv", "HP_NAME,HP_NO,ALTITUDE\nSOUTH INT*XX,1,30/60\n");
        write("FIX_BASE.csv", "FIX_ID,LAT_DECIMAL,LONG_DECIMAL\nSOUTH,39.8,-105\n");
    }

    @Test
    void eachTrackAndSectorIsAFeatureWithItsNamesAltitudeAndCycle() throws IOException {
        PublishedJob.Result result = run(true, "jkb");
        assertThat(new ObjectMapper()
                        .readTree(written(result, Format.GEOJSON))
                        .get("features")
                        .valueStream()
                        .map(feature -> Stream.of(
                                                "kind",
                                                "airport",
                                                "procedure",
                                                "transition",
                                                "procedure_kind",
                                                "cycle",
                                                "altitude_min_m")
                                        .map(key -> feature.get("properties")
                                                .path(key)
                                                .asText())
                                        .collect(Collectors.joining(","))
                                + feature.at("/geometry/type").asText()))
                .containsExactly(
                        "procedure,XJKB,VOR-A,ARCIN,approach,9901,1676.4LineString",
                        "procedure,XJKB,VOR-A,JKB,approach,9901,1676.4LineString",
                        "procedure,XJKB,VOR-A,,approach,9901,1219.2LineString",
                        "procedure,XJKB,VOR-A,,missed,9901,1219.2LineString",
                        "msa,XJKB,MSA,,msa,9901,Polygon",
                        "msa,XJKB,MSA,,msa,9901,Polygon",
                        "site,,,,,,Point");
        assertThat(written(result, Format.SVG)).contains("cycle 9901", "MSA 5800 ft", "ARCIN");
        assertThat(warnings()).isEmpty();
    }

    @Test
    void aHoldWithNoNavaidListIsFlownAndSaysWhatIsMissing() throws IOException {
        PublishedJob.Result result = run(false, "ABC");
        assertThat(inboundDeg(result)).isCloseTo(-10, within(0.01));
        assertThat(written(result, Format.GEOJSON)).contains("The declination of ABC is not known");
        assertThat(warnings()).anyMatch(text -> text.startsWith("No file gives the place of ABC"));
        assertThat(inboundDeg(run(
                        false,
                        "ABC",
                        Optional.empty(),
                        Optional.of(new Declination(12, "")),
                        Double.POSITIVE_INFINITY)))
                .isCloseTo(2, within(0.01));
        assertThat(inboundDeg(run(false, "Field TACAN ABC", Optional.of(new LatLon(40, -105)), Optional.empty(), 1e5)))
                .isCloseTo(0, within(0.01));
        assertRefused(
                () -> run(false, "ABC", Optional.empty(), Optional.empty(), 1e5),
                "counts from the beacon",
                Setting.RANGE,
                Setting.SITE);
    }

    @Test
    void aListBesideTheHoldsIsFoundAndARepeatedIdentIsPickedByUseOrAskedAbout() {
        write("NAV_BASE.csv", LIST);
        assertThat(run(false, "ABC").published().beacon().position()).contains(new LatLon(40, -105));
        assertRefused(() -> run(false, "XYZ"), "'XYZ' names 2 beacons", Setting.SITE);
        assertRefused(() -> run(true, "QQQ"), "There is no beacon 'QQQ'");
        assertThat(run(true, "XYZ:tacan").published().tracks()).isEmpty();
        assertThat(warnings())
                .singleElement()
                .asString()
                .contains("No procedure in these files uses XYZ", "no TACAN approaches");
    }
}
