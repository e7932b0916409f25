package navshed.internal.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import navshed.internal.base.BadInputException;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Shapes;
import navshed.internal.io.crs.Projections;
import navshed.internal.io.files.Source;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Makes shapes in longitude and latitude from the numbers of a file. */
public final class Outlines {
    private final Function<String, BadInputException> refusal;

    /** @param refusal names the file and the feature before a cause and its mend */
    public Outlines(Function<String, BadInputException> refusal) {
        this.refusal = refusal;
    }

    /** The features of a GeoJSON file. Refuses one that is not in longitude and latitude, or is not whole. */
    public static List<JsonTree.Item> features(Source source) {
        JsonTree tree = JsonTree.read(source);
        if (!Projections.isPlainDegrees(tree.crs())) {
            throw source.refusal("It is not in longitude and latitude. Export it in EPSG:4326.");
        }
        tree.shortfall().ifPresent(clause -> {
            throw source.refusal(Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + ".");
        });
        return tree.features();
    }

    /** The polygons of a GeoJSON geometry, not yet checked for validity. Its other parts go to {@code others}. */
    public List<Polygon> polygons(JsonNode geometry, Consumer<JsonNode> others) {
        List<Polygon> polygons = new ArrayList<>();
        JsonNode coordinates = geometry.path("coordinates");
        switch (geometry.path("type").asText()) {
            case "Polygon" -> addPolygon(coordinates, polygons);
            case "MultiPolygon" -> JsonTree.elements(coordinates).forEach(polygon -> addPolygon(polygon, polygons));
            case "GeometryCollection" ->
                JsonTree.elements(geometry.path("geometries")).forEach(part -> polygons.addAll(polygons(part, others)));
            default -> others.accept(geometry);
        }
        return polygons;
    }

    private void addPolygon(JsonNode coordinates, List<Polygon> polygons) {
        List<List<Coordinate>> rings = new ArrayList<>();
        for (JsonNode ring : coordinates) {
            rings.add(vertices(ring));
        }
        if (!rings.isEmpty()) {
            polygons.add(polygon(rings));
        }
    }

    /** The vertices in an array of GeoJSON positions. */
    public List<Coordinate> vertices(Iterable<JsonNode> positions) {
        List<Coordinate> vertices = new ArrayList<>();
        for (JsonNode position : positions) {
            List<String> numbers = new ArrayList<>(3);
            for (JsonNode number : position) {
                numbers.add(number.isContainerNode() ? number.toString() : number.asText());
            }
            vertices.add(vertex(position.isArray() ? numbers : List.of()));
        }
        return vertices;
    }

    /** From a longitude, a latitude and perhaps an altitude, which is left out. */
    public Coordinate vertex(List<String> numbers) {
        double lonDeg = numbers.isEmpty() ? Double.NaN : number(numbers.get(0));
        double latDeg = numbers.size() < 2 ? Double.NaN : number(numbers.get(1));
        if (!(Math.abs(lonDeg) <= 360 && Math.abs(latDeg) <= 90)) {
            throw refusal.apply("Its coordinates are not longitude and then latitude. Export it in EPSG:4326.");
        }
        if (numbers.size() > 3
                && !numbers.get(0).contains(".")
                && !numbers.get(1).contains(".")) {
            throw refusal.apply("A position has over three numbers. Write decimals with a point, and not a comma.");
        }
        return new Coordinate(lonDeg, latDeg);
    }

    public double number(String text) {
        try {
            return Double.parseDouble(text.replace(',', '.'));
        } catch (NumberFormatException e) {
            throw refusal.apply(
                    "'" + text.substring(0, Math.min(30, text.length())).replaceAll("\\p{C}", "?")
                            + "' stands where a number should. Correct it.");
        }
    }

    /** From its outer ring and then its holes. Longitudes run on past 180 degrees where it crosses that meridian. */
    public Polygon polygon(List<List<Coordinate>> rings) {
        LinearRing shell = ring(rings.isEmpty() ? List.of() : rings.getFirst(), Double.NaN);
        LinearRing[] holes = new LinearRing[rings.size() - 1];
        for (int i = 0; i < holes.length; i++) {
            holes[i] = ring(rings.get(i + 1), shell.getEnvelopeInternal().centre().x);
        }
        return Shapes.FACTORY.createPolygon(shell, holes);
    }

    /** Closes the ring, since files often leave it open. It starts near a longitude, unless that is NaN. */
    private LinearRing ring(List<Coordinate> vertices, double nearDeg) {
        if (vertices.size() < 3) {
            throw refusal.apply("A polygon has fewer than three points. Correct it.");
        }
        boolean closed = vertices.size() > 3 && vertices.getFirst().equals2D(vertices.getLast());
        Coordinate[] given = vertices.toArray(new Coordinate[vertices.size() + (closed ? 0 : 1)]);
        given[given.length - 1] = given[0].copy();
        Coordinate[] unrolled = new Coordinate[given.length];
        double lonDeg = Double.isNaN(nearDeg) ? given[0].x : nearDeg;
        boolean spansEarth = false;
        for (int i = 0; i < given.length; i++) {
            spansEarth |= i > 0 && Math.abs(given[i].x - given[i - 1].x) == 360;
            lonDeg = LatLon.lonNear(given[i].x, lonDeg);
            unrolled[i] = new Coordinate(lonDeg, given[i].y);
        }
        boolean meets = unrolled[0].x == lonDeg;
        if (!meets && !spansEarth) {
            throw refusal.apply("A ring goes right round the Earth. Check its signs, or split it at 180 degrees.");
        }
        // A band or a polar cap has an edge from -180 to 180 degrees, which is meant as it stands.
        return Shapes.FACTORY.createLinearRing(spansEarth && (!meets || Area.ofRing(unrolled) == 0) ? given : unrolled);
    }
}
