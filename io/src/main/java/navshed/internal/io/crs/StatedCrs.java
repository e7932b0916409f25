package navshed.internal.io.crs;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import navshed.internal.terrain.Lattice;

/**
 * A coordinate system as a file states it.
 *
 * @param definition {@code EPSG:n}, well-known text, or {@link GeoKeys#definition}; empty if the file states none
 */
public record StatedCrs(String definition, Vertical vertical) {
    public static final StatedCrs NONE = new StatedCrs("", Vertical.UNSTATED);

    private static final Pattern KEY_VALUE = Pattern.compile("(?m)^\\s*([a-z]+)[ \\t]+(\\S+)");
    private static final Set<String> VERTICAL_NODES = Set.of("VERT_CS", "VERTCS", "VERTCRS");

    /** Reads a {@code .prj} file's text. What cannot be understood counts as not stated, which is refused later. */
    public static StatedCrs parse(String text) {
        String plain = text.strip();
        if (plain.matches("(?i)epsg: *\\d{1,6}")) {
            return new StatedCrs("EPSG:" + plain.replaceAll("\\D", ""), Vertical.UNSTATED);
        }
        if (plain.toLowerCase(Locale.ROOT).startsWith("projection")) {
            return parseArcInfo(plain.toLowerCase(Locale.ROOT));
        }
        List<Wkt> nodes = Wkt.parse(plain);
        if (nodes.size() == 1 && nodes.getFirst().keyword().startsWith("COMP")) {
            nodes = nodes.getFirst().children();
        }
        if (nodes.isEmpty() || !nodes.getFirst().keyword().matches("(PROJ|GEOG|GEOD|BOUND)CR?S")) {
            return NONE;
        }
        Optional<Wkt> vertical = nodes.stream()
                .filter(node -> VERTICAL_NODES.contains(node.keyword()))
                .findFirst();
        return new StatedCrs(
                horizontal(nodes.getFirst()), vertical.map(StatedCrs::vertical).orElse(Vertical.UNSTATED));
    }

    private static String horizontal(Wkt node) {
        Optional<Wkt> authority =
                node.child("AUTHORITY", "ID").filter(id -> id.value(0).equalsIgnoreCase("EPSG"));
        if (authority.isPresent()) {
            return "EPSG:" + authority.get().value(1);
        }
        boolean plainDegrees = node.keyword().equals("GEOGCS")
                && node.child("PRIMEM").map(meridian -> meridian.number(1) == 0).orElse(false)
                && node.child("UNIT")
                        .map(unit -> Math.abs(unit.number(1) - Math.PI / 180) < 1e-9)
                        .orElse(false);
        String datum =
                node.child("DATUM").map(found -> found.value(0)).orElse("").toLowerCase(Locale.ROOT);
        if (plainDegrees && datum.matches("(d_)?wgs[_ ]?(19)?84")) {
            return Lattice.WGS_84;
        }
        return plainDegrees && datum.matches("(d_)?north_american_(datum_)?1983") ? "EPSG:4269" : node.text();
    }

    private static Vertical vertical(Wkt node) {
        double unitM = node.descendant("UNIT", "LENGTHUNIT")
                .map(unit -> unit.number(1))
                .orElse(Double.NaN);
        return new Vertical(
                unitM,
                node.child("VERT_DATUM", "VDATUM")
                        .map(datum -> Vertical.datumName(datum.value(0)))
                        .orElse(node.child("DATUM").isPresent() ? Vertical.ELLIPSOID : ""));
    }

    /** The keyword lines of Arc/Info, which NED downloads carry. */
    private static StatedCrs parseArcInfo(String text) {
        Map<String, String> keys = new HashMap<>();
        for (Matcher line = KEY_VALUE.matcher(text); line.find(); ) {
            keys.put(line.group(1), line.group(2));
        }
        Vertical vertical = Vertical.UNSTATED.withUnit(keys.getOrDefault("zunits", ""));
        int datum = List.of("wgs84", "nad83", "nad27").indexOf(keys.getOrDefault("datum", ""));
        String kind = keys.get("projection") + " in " + keys.get("units");
        boolean shifted = !(keys.getOrDefault("xshift", "") + keys.getOrDefault("yshift", "")).matches("[0.]*");
        String zone = keys.getOrDefault("zone", "");
        int code = 0;
        if (datum >= 0 && !shifted && (kind.equals("geographic in dd") || kind.equals("geographic in null"))) {
            code = List.of(4326, 4269, 4267).get(datum);
        } else if (datum >= 0 && !shifted && kind.equals("utm in meters") && zone.matches("\\d{1,2}")) {
            int number = Integer.parseInt(zone);
            code = datum == 0 || number <= 22 ? List.of(32_600, 26_900, 26_700).get(datum) + number : 0;
        }
        return new StatedCrs(code == 0 ? "" : "EPSG:" + code, vertical);
    }
}
