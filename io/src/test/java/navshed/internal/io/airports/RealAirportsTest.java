package navshed.internal.io.airports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import navshed.internal.airports.Airport;
import navshed.internal.airports.ApproachClass;
import navshed.internal.airports.Part77;
import navshed.internal.airports.Runway;
import navshed.internal.base.Feedback;
import navshed.internal.facilities.Patch;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.io.files.Source;
import navshed.internal.io.tables.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/** Real tables, against Root Geospatial's polygons and the turbines of the US Wind Turbine Database. */
class RealAirportsTest {
    private static final double FT = 0.3048;
    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** The classes that the polygons were drawn for, where they are not C. */
    private static final Map<String, String> CLASSES = Map.of(
            "DWX 06", "B(V)", "RWL 04", "B(V)", "RWL 11", "A(V)", "RWL 29", "A(V)", "80V 06", "A(V)", "80V 24", "A(V)",
            "80V 10", "A(V)", "80V 28", "A(V)");

    private static Path real(String name) {
        Path file = Path.of(System.getProperty("navshed.root"))
                .resolveSibling("shared/data")
                .resolve(name);
        assumeTrue(Files.exists(file), "The real data is not beside this checkout");
        return file;
    }

    private static Map<String, Airport> nasr() {
        return AirportFiles.read(real("airports/nasr"), Feedback.NONE).placed().stream()
                .collect(Collectors.toMap(Airport::id, airport -> airport));
    }

    private static Runway.End classed(Airport airport, Runway.End end) {
        return new Runway.End(
                end.id(),
                end.position(),
                end.elevationM(),
                0,
                ApproachClass.ofCode(CLASSES.getOrDefault(airport.id() + " " + end.id(), "C")),
                Runway.Aid.NONE);
    }

    private static Patch patchFor(Airport listed, String feature, String runwayId) {
        Airport airport = new Airport(
                listed.id(),
                "",
                "",
                listed.position(),
                listed.elevationM(),
                listed.status(),
                listed.runways().stream()
                        .map(each -> new Runway(
                                each.id(),
                                false,
                                each.lengthM(),
                                each.widthM(),
                                each.paving(),
                                classed(listed, each.first()),
                                classed(listed, each.second())))
                        .toList());
        String name =
                switch (feature) {
                    case "inner_17a2_surface" -> "within 3 nmi";
                    case "outer_17a2_surface" -> "3 to 6 nmi";
                    case "primary_surface" -> "primary " + runwayId;
                    case "base_approach_surface" -> "approach " + runwayId.substring(0, 2);
                    case "recip_approach_surface" -> "approach " + runwayId.substring(3);
                    default -> feature.replace("_surface", "");
                };
        return Stream.of(Part77.surfaces(airport), Part77.obstruction(airport))
                .flatMap(Optional::stream)
                .flatMap(facility -> facility.patches().stream())
                .filter(patch -> patch.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The furthest that a point of the patch's outer edge is from the ring, on 180 rays from the ring's middle. */
    private static double strayM(Patch patch, LineString ring) {
        Coordinate middle = ring.getCentroid().getCoordinate();
        double worstM = 0;
        for (int degrees = 0; degrees < 360; degrees += 2) {
            Xy ray = LocalPlane.direction(degrees);
            double outM = 30_000;
            for (double stepM = outM; stepM > 1e-3 && outM > 0; outM -= stepM) {
                stepM = patch.outline().outsideM(middle.x + outM * ray.x(), middle.y + outM * ray.y());
            }
            worstM = Math.max(
                    worstM,
                    ring.distance(
                            FACTORY.createPoint(new Coordinate(middle.x + outM * ray.x(), middle.y + outM * ray.y()))));
        }
        return worstM;
    }

    @Test
    void outlinesAndAirportWideHeightsAgreeWithAnIndependentDrawing() throws IOException {
        Map<String, Airport> airports = nasr();
        JsonNode features = new ObjectMapper()
                .readTree(real("airports/part77-reference/imaginary_surfaces_rootgeo_sample.geojson")
                        .toFile())
                .get("features");
        assertThat(features.size()).isEqualTo(42);
        for (JsonNode feature : features) {
            JsonNode properties = feature.get("properties");
            Airport airport = airports.get(properties.get("arpt_id").asText());
            String kind = properties.get("feature").asText();
            Patch patch = patchFor(airport, kind, properties.get("rwy_id").asText());
            List<Coordinate> corners = new ArrayList<>();
            double offM = 0;
            double aboveM = 0;
            for (JsonNode corner : feature.at("/geometry/coordinates/0")) {
                Xy at = airport.position()
                        .offsetTo(new LatLon(
                                corner.get(1).asDouble(), corner.get(0).asDouble()));
                corners.add(new Coordinate(at.x(), at.y()));
                offM = Math.max(offM, Math.abs(patch.outline().outsideM(at.x(), at.y())));
                aboveM = Math.max(
                        aboveM,
                        Math.abs(patch.level().elevationM(at.x(), at.y(), 0)
                                - properties.get("elev_max_m").asDouble()));
            }
            double strayM = strayM(patch, FACTORY.createLineString(corners.toArray(Coordinate[]::new)));
            String name = airport.id() + " " + patch.name();
            assertThat(offM).as(name).isLessThan(5);
            // Its circles have 64 sides, which lie up to 0.12% of the radius inside them.
            assertThat(strayM).as(name).isLessThan(5 + 0.0012 * patch.outline().reachM());
            // Its primary surfaces are level, unlike the regulation's, and its approaches start from them.
            if (properties.get("rwy_id").asText().equals("Not Applicable")) {
                assertThat(aboveM).as(name).isLessThan(0.1);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"SUU, uswtdb_california.csv, 563.4, 86", "NQI, uswtdb_kingsville.csv, 550, 0"})
    void theOuterHorizontalSurfaceCoversTheTurbinesWithinItsReach(String id, String turbines, double feet, int count) {
        Airport airport = nasr().get(id);
        Patch outer = Part77.surfaces(airport).orElseThrow().patches().stream()
                .filter(patch -> patch.name().equals("outer horizontal"))
                .findFirst()
                .orElseThrow();
        Table table = Table.withHeader(
                        Source.of(real("turbines/" + turbines)),
                        row -> row.cells().contains("ylat"))
                .orElseThrow();
        int lat = table.header().cells().indexOf("ylat");
        int lon = table.header().cells().indexOf("xlong");
        double[] outsideM = table.rows().stream()
                .map(row -> airport.position()
                        .offsetTo(new LatLon(table.number(row.text(lat)), table.number(row.text(lon)))))
                .mapToDouble(at -> outer.outline().outsideM(at.x(), at.y()))
                .toArray();

        assertThat(outer.level().elevationM(0, 0, 0) / FT).isCloseTo(feet, within(0.01));
        assertThat(Arrays.stream(outsideM).filter(metres -> metres <= 0).count())
                .isEqualTo(count);
    }
}
