package navshed.internal.io.obstacles;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import navshed.internal.base.Feedback;
import navshed.internal.base.Vocabulary;
import navshed.internal.base.WarningLog;
import navshed.internal.base.Workers;
import navshed.internal.io.terrain.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With made-up layouts. */
class SourceRowTest {
    @TempDir
    Path folder;

    private final WarningLog log = new WarningLog(Feedback.NONE, Vocabulary.PLAIN);

    private ObstacleReader.WithSources read(String name, String text) throws IOException {
        return ObstacleReader.readWithSources(
                ObstacleFile.of(Files.writeString(folder.resolve(name), text)),
                Optional.empty(),
                Workspace.of(folder.resolve("cache"), new Workers(1), log));
    }

    @Test
    void eachObstacleHasItsOwnRowAndACarriedColumnIsNotHeeded() throws IOException {
        ObstacleReader.WithSources read = read("t.csv", """
                lat,lon,height_m,datum,as opened: tip height (m),
                # A remark
                50,10,100,WGS84,900,x
                """);
        SourceRow row = requireNonNull(read.sources().get(0));
        assertThat(row.where()).isEqualTo("line 3");
        assertThat(row.cells())
                .extracting(SourceRow.Cell::hasMeaning)
                .containsExactly(true, true, true, true, false, false);
        assertThat(row.cells().getLast()).isEqualTo(new SourceRow.Cell("column 6", "x", Optional.empty(), false));
        assertThat(read.list().obstacles().getFirst().heightM()).isEqualTo(100);
        assertThat(log.warnings()).isEmpty();
    }

    @Test
    void aFeaturesGeometryIsNoColumn() throws IOException {
        ObstacleReader.WithSources read = read("t.geojson", """
                {"type": "Feature", "id": 7, "properties": {"height_m": 100, "owner": "Co"},
                 "geometry": {"type": "Point", "coordinates": [10, 50]}}
                """);
        assertThat(requireNonNull(read.sources().get(0)).cells())
                .extracting(SourceRow.Cell::text)
                .containsExactly("100", "Co", "7");
    }
}
