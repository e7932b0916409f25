package navshed.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Made-up lists in the forms that users download, around the site of {@link Training}. */
final class TrainingFacilities {
    private TrainingFacilities() {}

    static void write(Path folder) throws IOException {
        Files.write(
                folder.resolve("row.csv"),
                rows("id,lat,lon,height_m", i -> "T" + i + ",45." + (10_000 + 10 * i) + ",9.0712,125"));
        Path nasr = Files.createDirectories(folder.resolve("nasr"));
        Files.write(
                nasr.resolve("APT_BASE.csv"),
                rows(
                        "SITE_NO,SITE_TYPE_CODE,ARPT_ID,ARPT_NAME,COUNTRY_CODE,"
                                + "OWNERSHIP_TYPE_CODE,FACILITY_USE_CODE,ARPT_STATUS,"
                                + "LAT_DECIMAL,LONG_DECIMAL,ELEV",
                        i -> "\"" + i + ".\",\"A\",\"X" + i + "\",\"MADE UP\",\"US\",\""
                                + List.of("PU", "MA", "PR").get(i % 3) + "\",\"" + (i % 3 == 0 ? "PU" : "PR")
                                + "\",\"O\"," + latDeg(i) + ",9.1,900.5"));
        Files.write(
                nasr.resolve("APT_RWY.csv"),
                rows(
                        "SITE_NO,SITE_TYPE_CODE,ARPT_ID,RWY_ID,RWY_LEN,RWY_WIDTH,SURFACE_TYPE_CODE",
                        i -> "\"" + i + ".\",\"A\",\"X" + i + "\",\"09/27\",5160,100,\"ASPH\""));
        Files.write(
                nasr.resolve("APT_RWY_END.csv"),
                rows(
                        "SITE_NO,SITE_TYPE_CODE,ARPT_ID,RWY_ID,RWY_END_ID,ILS_TYPE,"
                                + "LAT_DECIMAL,LONG_DECIMAL,RWY_END_ELEV,DISPLACED_THR_LEN," + "FAR_PART_77_CODE",
                        i -> end(i, "09", "9.09") + "\n" + end(i, "27", "9.11")));
        Files.write(
                folder.resolve("NAV_BASE.csv"),
                rows(
                        "NAV_ID,NAV_TYPE,NAME,LAT_DECIMAL,LONG_DECIMAL,ELEV,"
                                + "FREQ,CHAN,MAG_VARN,MAG_VARN_HEMIS,NAV_STATUS",
                        i -> "\"X" + i + "\",\"VORTAC\",\"MADE UP\"," + latDeg(i)
                                + ",9.06,900.5,115.2,\"99X\",2,\"E\",\"OPERATIONAL IFR\""));
        Files.writeString(folder.resolve("stations.txt"), """
            NCDCID   ICAO NAME     LAT       LON        ELEV   STNTYPE
            -------- ---- -------- --------- ---------- ------ -------
            30000001 XRAD MADE UP  45.100000 9.0100000  4000   NEXRAD
            """);
        Files.writeString(folder.resolve("areas.geojson"), """
            {"type": "FeatureCollection", "features": [{"type": "Feature",
              "properties": {"name": "Made up", "floor": {"valueFt": 500, "reference": "MSL"}},
              "geometry": {"type": "Polygon", "coordinates": [[[9, 45], [9.2, 45.2], [9.2, 45], [9, 45.2], [9, 45]]]}}]}
            """);
    }

    /** The first three lie by the site, and the others far to the south. */
    private static String latDeg(int row) {
        return row < 3 ? "45.1" + row : "10." + row;
    }

    /** Private fields have no positions. */
    private static String end(int row, String id, String lonDeg) {
        return "\"" + row + ".\",\"A\",\"X" + row + "\",\"09/27\",\"" + id + "\",\"\","
                + (row % 3 == 2 ? ",," : latDeg(row) + "," + lonDeg + ",895.5") + ",,\"\"";
    }

    private static List<String> rows(String header, IntFunction<String> row) {
        return Stream.concat(Stream.of(header), IntStream.range(0, 300).mapToObj(row))
                .toList();
    }
}
