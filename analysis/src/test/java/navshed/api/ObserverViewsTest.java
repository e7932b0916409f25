package navshed.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Made-up obstacles on made-up ground, against the sum of two radio horizons. */
class ObserverViewsTest {
    private static final double RADIO_EARTH_M = 6_371_000 * 4.0 / 3;
    private static final double M_PER_DEG = 111_034;

    @TempDir
    Path folder;

    private Navshed.Builder builder() {
        return Navshed.builder().cache(folder.resolve("cache")).threads(2);
    }

    private Navshed flat() {
        return builder().flatM(0).cellSizeM(100).open();
    }

    /** The latitude up to which an eye at 2 m sees a height at 40 N. */
    private static double lastSeenDeg(double heightM) {
        return 40 + (Math.sqrt(2 * RADIO_EARTH_M * heightM) + Math.sqrt(2 * RADIO_EARTH_M * 2)) / M_PER_DEG;
    }

    private Obstacles file(String text) throws IOException {
        return Obstacles.read(Files.writeString(folder.resolve("t.csv"), text));
    }

    @Test
    void tipsAndHubsSinkUnderTheHorizonInTurn() throws IOException {
        Obstacles farm = file("id,lat,lon,height_m,hub_height_m,rotor_diameter_m\nA,40"
                + ",-100,50,30,\nB,40,-100.001,30,,20\nC,40,-99.999,40,,\n");
        Raster tips =
                flat().viewshed(Observers.tipsOf(farm).withRangeM(40_000), 2).seen();
        ObserverViews hubs = flat().viewshed(Observers.hubsOf(farm).withRangeM(40_000), 2);

        assertThat(Stream.of(25.0, 35.0, 45.0, 55.0).map(heightM -> tips.valueAt(lastSeenDeg(heightM), -100)))
                .containsExactly(3f, 2f, 1f, 0f);
        assertThat(Stream.of(15.0, 25.0, 35.0).map(heightM -> hubs.seen().valueAt(lastSeenDeg(heightM), -100)))
                .containsExactly(2f, 1f, 0f);
        assertThat(Stream.of(35.0, 45.0).map(heightM -> hubs.unknown().valueAt(lastSeenDeg(heightM), -100)))
                .containsExactly(1f, 0f);
        assertThat(hubs.warnings()).singleElement().asString().contains("C", "no hub height");
    }

    @Test
    void rowsWithNoPlaceOrHeightAreUnknownAndNeverDropped() throws IOException {
        ObserverViews views = flat().viewshed(
                        Observers.tipsOf(file("id,lat,lon,height_m\nA,40,-100,50\nB,40,-100.1,\nC,,,90\n"))
                                .withRangeM(5000)
                                .withBandsFrom(List.of(2)),
                        2);

        assertThat(List.of(
                        views.seen().valueAt(40, -100),
                        views.unknown().valueAt(40, -100),
                        views.unknown().valueAt(40, -100.1)))
                .containsExactly(1f, 1f, 2f);
        assertThat(views.warnings())
                .hasSize(2)
                .anyMatch(text -> text.contains("1 row cannot be placed"))
                .anyMatch(text -> text.contains("elevation of B"));
        assertThat(views.features().properties("seen"))
                .extracting(band -> band.get("count_min"), band -> band.get("count_max"))
                .containsExactly(tuple(1.0, 1.0), tuple(2.0, 3.0));
        assertThat((double) views.features().properties("seen").getFirst().get("area_km2"))
                .isCloseTo(25 * Math.PI, withinPercentage(0.5));
    }

    /** Level at 5 m, 0.2 degrees each way, with a void 2 km north of the middle. */
    private Path holed() throws IOException {
        Files.writeString(folder.resolve("g.prj"), "EPSG:4326");
        return Files.writeString(
                folder.resolve("g.asc"),
                "ncols 41\nnrows 41\nxllcenter -100.1\nyllcenter 39.9\ncellsize 0.005\nNODATA_value -9999\n"
                        + IntStream.range(0, 41 * 41)
                                .mapToObj(i -> i == 16 * 41 + 20 ? "-9999" : "5")
                                .collect(Collectors.joining(" "))
                        + "\n");
    }

    @Test
    void voidsAndEdgesAreUnknownAndFarRowsAreLeftOut() throws IOException {
        Observers farm = Observers.tipsOf(
                        file("id,lat,lon,height_m\nA,40,-100,150\nOff,40,-100.12,150\nFar,41,-98,150\n"))
                .withRangeM(14_000);
        ObserverViews views = builder().dem(holed()).open().viewshed(farm, 2);
        views.writeTo(folder.resolve("map.png"));
        views.writeTo(folder.resolve("counts.tif"));
        BufferedImage map = ImageIO.read(folder.resolve("map.png").toFile());

        assertThat(List.of(views.seen().valueAt(39.95, -100), views.unknown().valueAt(39.95, -100)))
                .containsExactly(1f, 1f);
        assertThat(List.of(views.seen().valueAt(40.05, -100), views.unknown().valueAt(40.05, -100)))
                .containsExactly(0f, 2f);
        assertThat(views.features().properties("unknown"))
                .extracting(one -> one.get("cause"))
                .containsExactly("more-may-be-seen", "no-terrain");
        assertThat(views.features().toGeoJson()).contains("\"out_of_range\":1");
        assertThat(views.warnings())
                .anyMatch(text -> text.contains("missing or void"))
                .anyMatch(text -> text.contains("its ground is unknown"));
        assertThat(map.getRGB(map.getWidth() / 2, map.getWidth() / 2 - 120)).isNotEqualTo(map.getRGB(5, 5));
    }

    @Test
    void obstaclesFarFromTheTerrainOrFromEachOtherAreRefused() throws IOException {
        Navshed terrain = builder().dem(holed()).open();
        Observers far = Observers.tipsOf(Obstacles.of(List.of(
                Obstacle.at("A", 10, 10).withHeightM(90),
                Obstacle.at("B", 30, 50).withHeightM(90))));

        assertThatThrownBy(() -> terrain.viewshed(far, 2)).hasMessageContaining("within range of the terrain");
        assertThatThrownBy(() -> flat().viewshed(far, 2)).hasMessageContaining("1000 km apart");
        assertThatThrownBy(() -> far.withKFactor(0)).isInstanceOf(NavshedException.BadInput.class);
    }
}
