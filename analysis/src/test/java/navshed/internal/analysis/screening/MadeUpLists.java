package navshed.internal.analysis.screening;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** One made-up list of each kind, round 40 N, 105 W on level ground at 300 m, as text that a test can damage. */
final class MadeUpLists {
    static final double GROUND_M = 300;

    /** By file name. */
    static final Map<String, String> WHOLE = Map.of(
            "air-faa/APT_BASE.csv", """
   SITE_NO,SITE_TYPE_CODE,ARPT_ID,ARPT_NAME,COUNTRY_CODE,LAT_DECIMAL,LONG_DECIMAL,ELEV,\
   OWNERSHIP_TYPE_CODE,FACILITY_USE_CODE
   1.,A,XAA,MADE UP,US,40,-105,990,MA,PU
   2.,A,XBB,FAR,US,41,-105,984,PU,PU
   """,
            "air-faa/APT_RWY.csv", """
   SITE_NO,SITE_TYPE_CODE,ARPT_ID,RWY_ID,RWY_LEN,RWY_WIDTH,SURFACE_TYPE_CODE
   1.,A,XAA,18/36,5100,150,ASPH
   2.,A,XBB,18/36,2000,50,TURF
   """,
            "air-faa/APT_RWY_END.csv", """
   SITE_NO,SITE_TYPE_CODE,ARPT_ID,RWY_ID,RWY_END_ID,LAT_DECIMAL,LONG_DECIMAL,\
   RWY_END_ELEV,ILS_TYPE,FAR_PART_77_CODE
   1.,A,XAA,18/36,18,40.007,-105,990,ILS,PIR
   1.,A,XAA,18/36,36,39.993,-105,980,LOC,C
   """,
            "air-open/airports.csv", """
   id,ident,type,name,latitude_deg,longitude_deg,elevation_ft,iso_country,scheduled_service,local_code
   1,XAAA,medium_airport,Made-up Field,40,-105,990,US,no,XAA
   2,XBBB,small_airport,Far Field,41,-105,984,US,no,XBB
   """,
            "air-open/runways.csv", """
   airport_ref,airport_ident,length_ft,width_ft,surface,le_ident,le_latitude_deg,le_longitude_deg,\
   le_elevation_ft,he_ident,he_latitude_deg,he_longitude_deg,he_elevation_ft
   1,XAAA,5100,150,ASP,18,40.007,-105,990,36,39.993,-105,980
   2,XBBB,2000,50,TURF,18,,,,36,,,
   """,
            "navaids.csv", """
   ident,name,type,frequency_khz,latitude_deg,longitude_deg,elevation_ft,iso_country,dme_channel
   XVO,Made-up,VOR-DME,113000,40,-105,984,US,077X
   XFA,Far,VOR,114000,41.5,-105,984,US,
   """,
            "radars.csv", """
   id,type,lat,lon,elevation (m),antenna height (m),range (nmi),lowest angle
   XRA,psr+nexrad,40,-105,300,30,60,0.2
   XRB,ssr,41.5,-105,300,30,60,
   """);

    private MadeUpLists() {}

    /** The table with one cell of its first row changed. */
    static String withCell(String table, int column, UnaryOperator<String> change) {
        List<String> lines = new ArrayList<>(table.lines().toList());
        String[] cells = lines.get(1).split(",", -1);
        cells[column] = change.apply(cells[column]);
        lines.set(1, String.join(",", cells));
        return String.join("\n", lines) + "\n";
    }

    static List<String> headings(String table) {
        return List.of(table.lines().findFirst().orElseThrow().split(",", -1));
    }
}
