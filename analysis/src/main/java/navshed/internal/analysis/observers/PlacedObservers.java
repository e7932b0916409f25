package navshed.internal.analysis.observers;

import java.util.List;
import navshed.internal.base.Feedback;
import navshed.internal.base.Words;
import navshed.internal.farm.Obstacle;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.io.obstacles.ObstacleList;
import navshed.internal.site.GroundReader;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.zones.Observer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * The rows of an obstacle file as observers on their ground.
 *
 * @param unplaced the rows with no usable position, which could be anywhere
 * @param outOfRange how many stand out of range of all the terrain
 */
public record PlacedObservers(
        String file, PlacedTerrain terrain, List<Placed> placed, List<Obstacle> unplaced, int outOfRange) {
    /** @param whyUnsized as a clause; empty if its elevation is known */
    record Placed(String id, Observer observer, String whyUnsized) {}

    /** @param near those of the list's obstacles that may be in range */
    static PlacedObservers of(ObstacleList list, List<Obstacle> near, ObserversJob.Part part, PlacedTerrain terrain) {
        GroundReader ground = new GroundReader(terrain);
        List<Obstacle> unplaced =
                list.obstacles().stream().filter(one -> one.place().isEmpty()).toList();
        return new PlacedObservers(
                list.file(),
                terrain,
                near.stream()
                        .map(one -> stand(
                                one,
                                part,
                                ground.elevationM(inPlane(terrain, one.place().orElseThrow()))))
                        .toList(),
                unplaced,
                list.rows() - near.size() - unplaced.size());
    }

    private static Xy inPlane(PlacedTerrain terrain, Xy lonLat) {
        return terrain.plane()
                .fromLonLat(
                        new Xy(LatLon.lonNear(lonLat.x(), terrain.plane().site().lonDeg()), lonLat.y()));
    }

    private static Placed stand(Obstacle one, ObserversJob.Part part, double groundM) {
        LatLon position = LatLon.of(one.place().orElseThrow());
        double footM = one.footOnM(groundM);
        double tipM = one.heightOnM(groundM);
        double hubM = Double.isNaN(one.tower().hubHeightM())
                ? tipM - one.widthM() / 2
                : one.tower().hubHeightM();
        if (!one.fault().isEmpty() || Double.isNaN(groundM)) {
            return new Placed(one.id(), new Observer(position, groundM, Double.NaN, false), one.whyUnsound(groundM));
        }
        if (part == ObserversJob.Part.TIP) {
            return new Placed(one.id(), new Observer(position, footM, tipM, false), one.whyUnsound(groundM));
        }
        return hubM > 0
                ? new Placed(one.id(), new Observer(position, footM, hubM, false), "")
                : new Placed(
                        one.id(),
                        new Observer(position, footM, tipM, true),
                        "it has no hub height, nor a tip and a rotor to give one");
    }

    /** How many could be seen somewhere. */
    public int count() {
        return placed.size() + unplaced.size();
    }

    List<Placed> unsized() {
        return placed.stream().filter(one -> !one.observer().isSized()).toList();
    }

    /** Whether any of a shape, in longitude and latitude, lies within a distance of one of them. */
    boolean reach(MultiPolygon shape, double distanceM) {
        if (shape.isEmpty()) {
            return false;
        }
        Geometry flat = Shapes.mapped(shape, at -> inPlane(terrain, at));
        IndexedFacetDistance edges = new IndexedFacetDistance(flat);
        return placed.stream()
                .map(one -> inPlane(terrain, one.observer().position().lonLat()))
                .map(at -> Shapes.FACTORY.createPoint(new Coordinate(at.x(), at.y())))
                .anyMatch(point -> edges.isWithinDistance(point, distanceM) || flat.intersects(point));
    }

    void warn(Feedback feedback) {
        if (!unplaced.isEmpty()) {
            feedback.warn("In " + file + ", " + Words.count(unplaced.size(), "row")
                    + " cannot be placed, and so may be seen from any cell. Correct or remove "
                    + (unplaced.size() == 1 ? "it, at " : "them, starting at ")
                    + unplaced.getFirst().fault() + ".");
        }
        List<Placed> unsized = unsized();
        if (!unsized.isEmpty()) {
            feedback.warn("In " + file + ", the elevation of "
                    + Words.some(unsized.stream().map(Placed::id).toList(), 3)
                    + " is not known, so " + (unsized.size() == 1 ? "it counts" : "they count")
                    + " as unknown wherever " + (unsized.size() == 1 ? "it" : "they") + " could be seen. For "
                    + unsized.getFirst().id() + ", " + unsized.getFirst().whyUnsized() + ".");
        }
    }

    /** In one line, for the user. */
    public String describe() {
        return file + ": " + Words.count(count() + outOfRange, "row") + ", "
                + (placed.size() - unsized().size()) + " counted"
                + (count() == placed.size() - unsized().size()
                        ? ""
                        : ", " + (unplaced.size() + unsized().size()) + " unknown")
                + (outOfRange == 0 ? "" : ", " + outOfRange + " out of range of the terrain");
    }
}
