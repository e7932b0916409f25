package navshed.internal.analysis.livemap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import navshed.internal.analysis.Written;
import navshed.internal.analysis.limits.LimitsJob;
import navshed.internal.analysis.limits.LimitsResult;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.screening.FacilityTest;
import navshed.internal.analysis.screening.RuleChoice;
import navshed.internal.analysis.zones.ZoneRequest;
import navshed.internal.analysis.zones.ZonesJob;
import navshed.internal.base.Workers;
import navshed.internal.geo.Box;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Shapes;
import navshed.internal.rules.Acceptance;
import navshed.internal.rules.Jurisdiction;
import navshed.internal.zones.Region;
import org.junit.jupiter.api.Test;

/** What the map draws of made-up facilities and of the land among them. */
class GroundTest extends FacilityTest {
    private static final Region BOX = Region.box("39.97,-105.03,40.03,-104.9");

    private LimitsResult limits() {
        RuleChoice choice =
                new RuleChoice(rules("faa-6820.10"), List.of("VOR"), spec -> spec, Jurisdiction.ANY, Acceptance.NONE);
        JobContext context = among(on(terrain((east, north) -> 10)), navaids("XVO,Made-up,VOR,40,-105,33"));
        return LimitsJob.run(new LimitsJob.Request(BOX, choice, List.of(30.0), 25, 0, Shapes.NOTHING), context);
    }

    /** The key's name for the colour at a place. Over a few kilometres, Mercator's stretch is under a pixel. */
    private static String nameAt(JsonNode overlay, LatLon place) throws IOException {
        String url = overlay.get("url").asText();
        BufferedImage picture =
                ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(url.substring(url.indexOf(',') + 1))));
        double[] edges = overlay.get("bounds")
                .valueStream()
                .mapToDouble(JsonNode::asDouble)
                .toArray();
        int argb =
                picture.getRGB((int) (picture.getWidth() * (place.lonDeg() - edges[1]) / (edges[3] - edges[1])), (int)
                        (picture.getHeight() * (edges[2] - place.latDeg()) / (edges[2] - edges[0])));
        return overlay.get("key")
                .valueStream()
                .filter(step -> step.get("colour").asText().equals("#%06x%02x".formatted(argb & 0xffffff, argb >>> 24)))
                .map(step -> step.get("name").asText())
                .findFirst()
                .orElse("clear");
    }

    /** The terrain ends 5.1 km east of the beacon. */
    @Test
    void theKeyNamesTheColourOfEachHeightAndOfUnknownGround() throws IOException {
        ZoneRequest request =
                ZoneRequest.of(rules("faa-6820.10"), List.of(30.0)).andHeadroom();
        JsonNode round =
                Written.json(HeightOverlay.of(ZonesJob.run(around(7000), request, on(terrain((east, north) -> 10)))));
        for (JsonNode overlay : List.of(round, Written.json(HeightOverlay.of(limits(), new Workers(2))))) {
            assertThat(nameAt(overlay, at(90, faaRadiusM(45)))).isEqualTo("Under 50 m");
            assertThat(nameAt(overlay, at(90, faaRadiusM(55)))).isEqualTo("From 50 m (164 ft)");
            assertThat(nameAt(overlay, at(90, faaRadiusM(104)))).isEqualTo("From 100 m (328 ft)");
            assertThat(nameAt(overlay, at(90, 6000))).isEqualTo("Unknown");
        }
        assertThat(nameAt(round, at(45, 8000))).isEqualTo("clear");
    }

    @Test
    void theLandHasTheConesDiscAsAZoneAndAsAHole() {
        JsonNode land = Written.json(Lands.of(limits())).at("/lands/0");
        assertThat(land.at("/zones/0/area_ha").asDouble())
                .isCloseTo(Math.PI * Math.pow(faaRadiusM(30), 2) / 1e4, within(1.0));
        JsonNode onTheHole = land.at("/buildable/0/1/0");
        assertThat(distanceM(
                        new LatLon(onTheHole.get(0).asDouble(), onTheHole.get(1).asDouble())))
                .isCloseTo(faaRadiusM(30), within(1.0));
        assertThat(land.get("unknown")).isNotEmpty();
    }

    @Test
    void facilitiesInViewAreNamedAndOutlined() throws IOException {
        Path navaids = navaids("XVO,Made-up,VOR,40,-105,33", "XFAR,Far,VOR,45,-105,33", "XVT,Test,VOT,40,-105,33");
        JobContext context = among(flat(), navaids, airports(), radars("psr"), areas("50 ft AGL"));
        Landmarks landmarks = new Landmarks(context.facilities(), workspace());
        JsonNode found = Written.json(landmarks.in(BOX.bounds())).get("facilities");
        assertThat(found.findValuesAsText("facility")).containsExactly("XRAD", "XVO", "XAIR", "Low");
        assertThat(found.at("/2/runways/0/0").toString()).isEqualTo("[40,-105]");
        assertThat(found.at("/3/outline/0/0")).hasSize(5);
        assertThat(Written.json(landmarks.in(new Box(0, 0, 1, 1))).get("facilities"))
                .isEmpty();
    }
}
