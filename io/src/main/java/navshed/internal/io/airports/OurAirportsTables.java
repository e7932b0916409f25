package navshed.internal.io.airports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import navshed.internal.airports.Airport;
import navshed.internal.airports.Runway;
import navshed.internal.airports.StatusGuess;
import navshed.internal.geo.LatLon;
import navshed.internal.io.tables.Row;

/** Joins OurAirports' two tables. They give no owner, use or class of approach. */
final class OurAirportsTables {
    private OurAirportsTables() {}

    private record EndColumns(AirportTable table, int id, int lat, int lon, int elevation, int displaced) {
        EndColumns(AirportTable table, String side) {
            this(
                    table,
                    table.column(side + "_ident"),
                    table.column(side + "_latitude_deg"),
                    table.column(side + "_longitude_deg"),
                    table.column(side + "_elevation_ft"),
                    table.column(side + "_displaced_threshold_ft"));
        }

        Runway.End of(Row row) {
            return new Runway.End(
                    row.text(id),
                    table.position(row, lat, lon),
                    table.elevationM(row, elevation),
                    table.displacementM(row, displaced),
                    Optional.empty(),
                    Runway.Aid.NONE);
        }
    }

    static void read(TableSet tables, Gathering gathering) {
        AirportTable table = tables.open(
                TableSet.AIRPORTS, "ident", "type", "name", "latitude_deg", "longitude_deg", "elevation_ft");
        Map<String, List<Runway>> byAirport = runways(
                tables.open(
                        TableSet.RUNWAYS,
                        "airport_ident",
                        "length_ft",
                        "le_ident",
                        "le_latitude_deg",
                        "le_longitude_deg",
                        "he_ident",
                        "he_latitude_deg",
                        "he_longitude_deg"),
                table);
        int ident = table.column("ident");
        int type = table.column("type");
        int name = table.column("name");
        int country = table.column("iso_country");
        int lat = table.column("latitude_deg");
        int lon = table.column("longitude_deg");
        int elevation = table.column("elevation_ft");
        int region = table.column("iso_region");
        FieldColumns facts = new FieldColumns(table);
        Set<String> listed = new HashSet<>();
        for (Row row : table.rows()) {
            String id = table.key(row, ident);
            String key = id.toUpperCase(Locale.ROOT);
            String kind = row.text(type).toLowerCase(Locale.ROOT);
            if (kind.startsWith("closed")) {
                listed.add(key);
                continue;
            }
            Optional<LatLon> position = table.referencePoint(row, lat, lon);
            String district =
                    row.text(row.text(region).isEmpty() ? country : region).toUpperCase(Locale.ROOT);
            if (position.isEmpty()) {
                gathering.addUnplaced(
                        new Airport.Unplaced(id, row.text(name), district), byAirport.getOrDefault(key, List.of()));
                listed.add(key);
            } else {
                listed.add(key);
                List<Runway> runways = byAirport.getOrDefault(key, List.of());
                boolean heliport = kind.equals("heliport") || kind.equals("balloonport");
                runways = RunwayWords.orUnknown(runways, heliport);
                gathering.add(new Airport(
                        id,
                        row.text(name),
                        district,
                        position.get(),
                        table.elevationM(row, elevation),
                        StatusGuess.of(facts.of(row, key, kind), runways),
                        runways));
            }
        }
        for (Map.Entry<String, List<Runway>> each : byAirport.entrySet()) {
            if (!listed.contains(each.getKey())) {
                gathering.addUnlisted(each.getKey(), each.getValue());
            }
        }
    }

    /** The open runways, by their airport's ident in upper case. If that has changed, its number finds it. */
    private static Map<String, List<Runway>> runways(AirportTable table, AirportTable airports) {
        Set<String> idents = new HashSet<>();
        Map<String, String> identsByNumber = new HashMap<>();
        int identColumn = airports.column("ident");
        int numberColumn = airports.column("id");
        for (Row row : airports.rows()) {
            String ident = row.text(identColumn).toUpperCase(Locale.ROOT);
            idents.add(ident);
            identsByNumber.put(row.text(numberColumn), ident);
        }
        identsByNumber.remove("");
        int number = table.column("airport_ref");
        int airport = table.column("airport_ident");
        int length = table.column("length_ft");
        int width = table.column("width_ft");
        int surface = table.column("surface");
        int closed = table.column("closed");
        EndColumns low = new EndColumns(table, "le");
        EndColumns high = new EndColumns(table, "he");
        RunwayWords words = new RunwayWords();
        Map<String, List<Runway>> byAirport = new LinkedHashMap<>();
        for (Row row : table.rows()) {
            if (row.text(closed).equals("1") || row.text(closed).equalsIgnoreCase("true")) {
                continue;
            }
            Runway.End first = low.of(row);
            Runway.End second = high.of(row);
            String id = second.id().isEmpty() ? first.id() : String.join("/", first.id(), second.id());
            String ident = table.key(row, airport).toUpperCase(Locale.ROOT);
            byAirport
                    .computeIfAbsent(
                            idents.contains(ident) ? ident : identsByNumber.getOrDefault(row.text(number), ident),
                            key -> new ArrayList<>(2))
                    .add(new Runway(
                            id.isEmpty() ? "?" : id,
                            RunwayWords.namesPad(id),
                            table.lengthM(row, length),
                            table.lengthM(row, width),
                            words.paving(row.text(surface)),
                            first,
                            second));
        }
        return byAirport;
    }
}
