package navshed.internal.analysis.screening;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import navshed.internal.analysis.JobTest;
import navshed.internal.analysis.lists.FacilityFiles;
import navshed.internal.analysis.lists.FacilityLists;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.geo.LatLon;

/** Made-up facilities around the made-up beacon's place. */
public abstract class FacilityTest extends JobTest {
    /** A paved runway of 2 km that runs north from the beacon's place, and rises from 10 m to 20 m. */
    protected Path airports() throws IOException {
        Files.createDirectories(folder.resolve("air"));
        LatLon middle = at(0, 1000);
        LatLon north = at(0, 2000);
        write(
                "air/airports.csv",
                "id,ident,type,name,latitude_deg,longitude_deg,elevation_ft,iso_country,scheduled_service\n"
                        + "1,XAIR,medium_airport,=Made-up Field," + middle + "," + 20 / FOOT_M + ",US,yes\n");
        write(
                "air/runways.csv",
                "id,airport_ref,airport_ident,length_ft,width_ft,surface,closed,le_ident,"
                        + "le_latitude_deg,le_longitude_deg,le_elevation_ft,"
                        + "he_ident,he_latitude_deg,he_longitude_deg,he_elevation_ft\n"
                        + "1,1,XAIR,6562,100,ASP,0,36,40,-105," + 10 / FOOT_M + ",18," + north + "," + 20 / FOOT_M
                        + "\n");
        return folder.resolve("air");
    }

    protected Path radars(String type) {
        return write("radars.csv", "id,type,lat,lon,antenna height (m)\nXRAD," + type + ",40,-105,14\n");
    }

    /** From 0.02 to 0.04 degrees east of the beacon, and 0.01 degrees to each side. */
    protected Path areas(String floor) {
        return write("areas.geojson", """
            {"type": "Feature", "properties": {"name": "Low", "floor": "%s"},
             "geometry": {"type": "Polygon", "coordinates":
             [[[-104.98, 39.99], [-104.96, 39.99], [-104.96, 40.01], [-104.98, 40.01], [-104.98, 39.99]]]}}
            """.formatted(floor));
    }

    protected Path navaids(String... rows) {
        return write(
                "navaids.csv",
                "ident,name,type,latitude_deg,longitude_deg,elevation_ft\n" + String.join("\n", rows) + "\n");
    }

    /** Each file is told by its name. */
    protected static JobContext among(JobContext context, Path... files) {
        Function<String, List<Path>> named = start -> Stream.of(files)
                .filter(file -> file.getFileName().toString().startsWith(start))
                .toList();
        return context.among(new FacilityLists(new FacilityFiles(
                named.apply("nav").stream().findFirst(),
                named.apply("air"),
                named.apply("rad"),
                named.apply("areas"))));
    }
}
