package navshed.internal.analysis.published;

import java.util.List;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.json.Feature;
import navshed.internal.io.json.Fields;
import navshed.internal.published.ChartPlane;
import navshed.internal.published.CodedProcedure;
import navshed.internal.published.CodedRoute;
import navshed.internal.published.FlownRoute;
import navshed.internal.published.RouteKind;
import org.locationtech.jts.geom.LineString;

/**
 * One route of a published procedure, as far as it is looked at.
 *
 * @param name unique among a beacon's tracks
 * @param cut whether part of it lies further out
 */
public record PublishedTrack(String name, CodedProcedure procedure, FlownRoute flown, boolean cut) {
    public RouteKind kind() {
        return flown.route().kind();
    }

    static String nameOf(CodedProcedure procedure, CodedRoute route) {
        String part =
                switch (route.kind()) {
                    case APPROACH -> route.isFinal() ? "final" : "from " + route.transition();
                    case MISSED, HOLD -> route.kind().label() + " " + route.transition();
                    case DEPARTURE, ARRIVAL, AIRWAY ->
                        route.takeoff().map(CodedRoute.Takeoff::runway).orElse(route.transition());
                };
        return (procedure.airport() + " " + procedure.name() + " " + part).strip();
    }

    /** What every output says of it. */
    public Fields about() {
        List<String> notFlown = flown.notFlown().stream()
                .map(leg -> leg.leg() + ": " + leg.reason())
                .toList();
        return new Fields()
                .text("airport", procedure.airport())
                .text("transition", flown.route().transition())
                .text("cycle", procedure.cycle().isEmpty() ? null : procedure.cycle())
                .flag("names_beacon", flown.route().namesBeacon())
                .flag("clipped", cut)
                .text("not_flown", notFlown.isEmpty() ? null : String.join("; ", notFlown));
    }

    /** The properties of its line on a map. */
    public Fields properties() {
        return new Fields()
                .text("name", name)
                .text("procedure_kind", kind().label())
                .text("airport", procedure.airport())
                .text("procedure", procedure.name())
                .and(about());
    }

    /**
     * One line, or several where it has gaps. With none, a feature that has no geometry, so that it is still listed.
     */
    public Feature feature(ChartPlane plane, Fields properties, Pen pen) {
        LineString[] lines = flown.lines().stream()
                .map(line -> (LineString) Feature.line(
                                line.stream()
                                        .map(vertex -> lonLat(plane, vertex.place()))
                                        .toList(),
                                properties,
                                pen)
                        .shape())
                .toArray(LineString[]::new);
        return new Feature(
                lines.length == 0
                        ? Shapes.FACTORY.createPoint()
                        : lines.length == 1 ? lines[0] : Shapes.FACTORY.createMultiLineString(lines),
                properties,
                pen);
    }

    /** The longitude runs on past 180 degrees without a jump. */
    static Xy lonLat(ChartPlane plane, Xy place) {
        LatLon position = plane.position(place);
        return new Xy(LatLon.lonNear(position.lonDeg(), plane.origin().lonDeg()), position.latDeg());
    }
}
