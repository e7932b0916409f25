package navshed.internal.analysis.livemap;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import navshed.internal.analysis.Written;
import navshed.internal.base.Feedback;
import navshed.internal.base.Workers;
import navshed.internal.geo.LatLon;
import navshed.internal.io.json.Json;
import navshed.internal.io.obstacles.ObstacleFile;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.zones.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayoutJobTest {
    @TempDir
    Path folder;

    @Test
    void aRowThatCannotBeTrustedLosesItsHeightAndFarRowsAreCounted() throws IOException {
        Path file = Files.writeString(folder.resolve("made-up.csv"), """
         id,lat,lon,height_ft,hub_height_m,tip_elevation_m
         Sound,50.1,10.1,500,,
         Odd,50.2,10.2,100,90,
         High,50.3,10.3,,80,700
         Lost,,,500,,
         Far,20,10,500,,
         """);
        JsonNode layout = new ObjectMapper()
                .readTree(Json.line(LayoutJob.run(
                        Optional.of(new LatLon(50, 10)),
                        Optional.empty(),
                        ObstacleFile.of(file),
                        Workspace.of(folder, new Workers(1), Feedback.NONE))));
        assertThat(layout.get("out_of_range").asInt()).isOne();
        JsonNode rows = layout.get("obstacles");
        assertThat(rows.findValuesAsText("lat")).containsExactly("50.1", "50.2", "50.3", "null");
        assertThat(rows.findValuesAsText("height_m")).containsExactly("152.4", "null", "null", "null");
        assertThat(rows.findValuesAsText("tip_elevation_m")).containsExactly("null", "null", "700", "null");
        assertThat(rows.findValuesAsText("hub_height_m")).containsExactly("null", "null", "80", "null");
        assertThat(rows.at("/1/fault").asText()).contains("hub");
    }

    @Test
    void everyColumnIsKeptUnderAHeadingThatCannotChangeAVerdict() throws IOException {
        Path file = Files.writeString(folder.resolve("made-up.csv"), """
         id,lat,lon,tip height (ft),owner,owner,,fault,as opened: hub
         A,50.1,10.1,500,Co,Ltd,x,old,900
         Outside,51,10.1,500,,,,,
         """);
        JsonNode layout = Written.json(LayoutJob.run(
                Optional.empty(),
                Optional.of(Region.box("50,10,50.5,11")),
                ObstacleFile.of(file),
                Workspace.of(folder, new Workers(1), Feedback.NONE)));
        assertThat(layout.get("outside").asInt()).isOne();
        assertThat(layout.at("/obstacles/0/where").asText()).isEqualTo("line 2");
        assertThat(layout.at("/obstacles/0/others")
                        .valueStream()
                        .map(pair -> pair.get(0).asText() + "=" + pair.get(1).asText()))
                .containsExactly(
                        "as opened: tip height (ft)=500",
                        "owner=Co",
                        "owner (2)=Ltd",
                        "column 7=x",
                        "as opened: fault=old",
                        "as opened: hub=900");
    }
}
