package navshed.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Made-up turbines on a smooth Earth. */
class ObstaclesTest {
    private static final Site BEACON = Site.at(10, 20).withAntennaHeightM(10);
    private static final List<String> FAA = List.of("faa-6820.10");

    @TempDir
    Path folder;

    private Navshed flat() {
        return Navshed.builder().flatM(0).cache(folder.resolve("cache")).open();
    }

    @Test
    void obstaclesInMemoryAreJudgedAsTheSameFileIs() throws IOException {
        Path file = Files.writeString(folder.resolve("farm.csv"), """
                id,lat,lon,height_m,hub_m,rotor_m
                near,10.01,20,150,,
                far,10.2,20,,90,120
                blank,10.2,20.01,,,
                upside down,10.2,20.02,80,100,
                """);
        Obstacles held = Obstacles.of(List.of(
                Obstacle.at("near", 10.01, 20).withHeightM(150),
                Obstacle.at("far", 10.2, 20).withHubHeightM(90).withRotorDiameterM(120),
                Obstacle.at("blank", 10.2, 20.01),
                Obstacle.at("upside down", 10.2, 20.02).withHeightM(80).withHubHeightM(100)));

        List<Map<String, Object>> rows = flat().assess(BEACON, FAA, held).properties("obstacle");

        assertThat(rows).extracting(row -> row.get("verdict")).containsExactly("fail", "pass", "unknown", "unknown");
        List<Map<String, Object>> filed = flat().assess(BEACON, FAA, file).properties("obstacle");
        for (String name : List.of("id", "lat", "lon", "height_m", "rotor_m", "margin_m", "verdict")) {
            assertThat(rows.stream().map(row -> row.get(name)).toList())
                    .isEqualTo(filed.stream().map(row -> row.get(name)).toList());
        }
    }

    @Test
    void aUsualHeightAndATipElevationSizeThem() {
        Obstacles held = Obstacles.of(List.of(
                        Obstacle.at("blank", 10.2, 20),
                        Obstacle.at("low", 10.2, 20.01).withTipElevationM(1.234)))
                .withUsualHeightM(120)
                .withUsualRotorDiameterM(1);

        Result result = flat().assess(BEACON, FAA, held);

        assertThat(result.verdict()).contains("pass");
        assertThat(result.properties("obstacle"))
                .extracting(row -> row.get("height_m"))
                .containsExactly(120.0, 1.23);
    }

    @Test
    void aFileTakesItsSettingsAndARefusalNamesThem() throws IOException {
        Obstacles file =
                Obstacles.read(Files.writeString(folder.resolve("utm.csv"), "id,x,y,Total\nA,390400,1127700,500\n"));

        assertThatThrownBy(() -> flat().assess(BEACON, FAA, file)).hasMessageContaining("Obstacles.withCrs");
        assertThat(flat().assess(
                                BEACON,
                                FAA,
                                file.withCrs("EPSG:32634")
                                        .withColumns("height=Total")
                                        .withHeightUnit("ft"))
                        .properties("obstacle")
                        .getFirst())
                .containsEntry("height_m", 152.4);
    }

    @Test
    void whatCannotBeMeantIsRefused() {
        Obstacle one = Obstacle.at("A", 10, 20);

        assertThatThrownBy(() -> Obstacles.of(List.of())).hasMessageContaining("empty");
        assertThatThrownBy(() -> one.withHeightM(Double.NaN)).isInstanceOf(NavshedException.BadInput.class);
        assertThatThrownBy(() -> Obstacles.of(List.of(one)).withHeightUnit("ft"))
                .hasMessageContaining("only for a file");
    }
}
