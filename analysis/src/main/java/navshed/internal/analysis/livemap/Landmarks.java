package navshed.internal.analysis.livemap;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.airports.Runway;
import navshed.internal.analysis.lists.FacilityLists;
import navshed.internal.analysis.scene.ListedBeacons;
import navshed.internal.base.Words;
import navshed.internal.facilities.FlightArea;
import navshed.internal.facilities.LimitSource;
import navshed.internal.geo.Box;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.io.json.Fields;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.zones.Region;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** The beacons, airports, radars and areas of some lists, as a map draws and names them. */
public record Landmarks(FacilityLists lists, Workspace workspace) {
    /** More would hide the ground. */
    private static final int MOST = 400;

    /** About the pixels across a screen. */
    private static final double STEPS_ACROSS = 2000;

    /**
     * One that stands at a place.
     *
     * @param minor whether it is a private field, which gives way to the others
     */
    private record Placed(LimitSource source, LatLon position, List<Runway> runways, boolean minor) {}

    /** Those in a box of longitudes and latitudes, and how many of them are {@code left_out} as too many. */
    public Fields in(Box box) {
        List<Placed> placed = Stream.of(LimitSource.Kind.RADAR, LimitSource.Kind.NAVAID, LimitSource.Kind.AIRPORT)
                .flatMap(this::ofKind)
                .filter(one -> box.contains(beside(box, one.position)))
                .sorted(Comparator.comparing(Placed::minor))
                .toList();
        Region region = Region.of(box);
        List<FlightArea> areas = lists.areas(workspace).stream()
                .filter(area -> region.beside(area.shape()).intersects(region.shape()))
                .toList();
        return new Fields()
                .list(
                        "facilities",
                        Stream.concat(
                                        placed.stream().limit(MOST).map(Landmarks::fields),
                                        areas.stream().limit(MOST).map(area -> fields(area, region)))
                                .toList())
                .count("left_out", Math.max(0, placed.size() - MOST) + Math.max(0, areas.size() - MOST));
    }

    /** Of several with the source's id, that of the nearest to a place. Empty if it stands at no one place. */
    Optional<LatLon> placeOf(LimitSource source, LatLon near) {
        return ofKind(source.kind())
                .filter(one -> one.source.id().equals(source.id()))
                .map(Placed::position)
                .min(Comparator.comparingDouble(at -> near.offsetTo(at).length()));
    }

    private Stream<Placed> ofKind(LimitSource.Kind kind) {
        return switch (kind) {
            case NAVAID ->
                lists.navaids(workspace).stream()
                        .filter(navaid -> navaid.guides() || !navaid.hasKnownType())
                        .flatMap(navaid -> ListedBeacons.placeOf(navaid).stream()
                                .map(at -> new Placed(
                                        new LimitSource(kind, navaid.ident(), String.join(", ", navaid.tags())),
                                        at,
                                        List.of(),
                                        false)));
            case AIRPORT ->
                lists.airports(workspace).placed().stream()
                        .map(airport -> new Placed(
                                new LimitSource(kind, airport.id(), airport.name()),
                                airport.position(),
                                airport.runways(),
                                airport.status().privateUse()));
            case RADAR ->
                lists.radars(workspace).stream()
                        .map(radar -> new Placed(
                                new LimitSource(kind, radar.id(), radar.name()), radar.position(), List.of(), false));
            default -> Stream.empty();
        };
    }

    private static Xy beside(Box box, LatLon place) {
        return new Xy(LatLon.lonNear(place.lonDeg(), box.centre().x()), place.latDeg());
    }

    private static Fields fields(Placed one) {
        return names(one.source)
                .position(one.position.lonLat())
                .flag("minor", one.minor)
                .list(
                        "runways",
                        one.runways.stream()
                                .map(runway -> Stream.of(runway.first(), runway.second())
                                        .flatMap(end -> end.position().stream())
                                        .map(at -> Outlines.point(at.lonLat()))
                                        .toList())
                                .filter(ends -> ends.size() == 2)
                                .toList());
    }

    /** Its name stands in the part of it that is in view. */
    private static Fields fields(FlightArea area, Region view) {
        MultiPolygon shape = view.beside(area.shape());
        Geometry seen = OverlayNGRobust.overlay(shape, view.shape(), OverlayNG.INTERSECTION);
        Point middle = (seen.isEmpty() ? shape : seen).getInteriorPoint();
        return names(area.source())
                .position(new Xy(middle.getX(), middle.getY()))
                .list(
                        "outline",
                        Outlines.of(Shapes.polygonsOf(DouglasPeuckerSimplifier.simplify(
                                shape, view.bounds().height() / STEPS_ACROSS))));
    }

    private static Fields names(LimitSource source) {
        return new Fields()
                .text("facility", source.id())
                .text("facility_name", source.name())
                .text("facility_kind", Words.label(source.kind()));
    }
}
