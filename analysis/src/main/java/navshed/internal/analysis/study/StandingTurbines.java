package navshed.internal.analysis.study;

import java.util.ArrayList;
import java.util.List;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.wording.Phrases;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Words;
import navshed.internal.base.Workers;
import navshed.internal.farm.Obstacle;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.json.Feature;
import navshed.internal.io.json.Fields;
import navshed.internal.io.obstacles.ObstacleList;
import navshed.internal.io.obstacles.ObstacleReader;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.zones.Region;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** The turbines that stand in or near a lease, and which of them repowering takes down. */
public record StandingTurbines(SiteStudy.Existing asked, List<Turbine> all) {
    public static final List<String> HEADINGS = List.of("id", "lat", "lon", "height_m", "in_lease", "status");

    /** Those further from the lease are left out, so that a whole register may be given. */
    static final double LISTED_M = 5000;

    /** The edges of a disc of 72 sides lie this much inside its corners. */
    private static final double CHORD_SPARE = 1 / Math.cos(Math.toRadians(2.5));

    /** One of them. */
    public record Turbine(Obstacle obstacle, LatLon position, boolean inLease, boolean removed) {
        public Fields fields() {
            return new Fields()
                    .text("id", obstacle.id())
                    .position(position.lonLat())
                    .number("height_m", obstacle.heightM(), 2)
                    .flag("in_lease", inLease)
                    .text("status", removed ? "removed" : "kept");
        }
    }

    /** A row with no position may stand anywhere, so it is refused if those that stay take land. */
    static StandingTurbines read(SiteStudy.Existing asked, Region lease, Workspace workspace) {
        ObstacleList list = ObstacleReader.readAnywhere(asked.file(), workspace);
        List<String> unplaced = list.obstacles().stream()
                .filter(one -> one.place().isEmpty())
                .map(Obstacle::id)
                .toList();
        if (!unplaced.isEmpty()) {
            String cause = list.file() + " gives no position for " + Words.some(unplaced, 3);
            if (asked.spacingM() > 0) {
                throw new BadInputException(cause + ", so no land is surely clear of it. Give one, or remove the row.");
            }
            workspace.feedback().warn(cause + ", which is left out.");
        }
        PreparedGeometry outline = PreparedGeometryFactory.prepare(lease.shape());
        double middleDeg = lease.bounds().centre().x();
        List<Turbine> near = new ArrayList<>();
        for (Obstacle one : list.obstacles()) {
            one.place().map(LatLon::of).ifPresent(at -> {
                Point point =
                        Shapes.FACTORY.createPoint(new Coordinate(LatLon.lonNear(at.lonDeg(), middleDeg), at.latDeg()));
                boolean inLease = outline.intersects(point);
                if (inLease || lease.isWithin(LISTED_M, at)) {
                    near.add(new Turbine(one, at, inLease, inLease && asked.repower()));
                }
            });
        }
        return new StandingTurbines(asked, near);
    }

    /** The land within the spacing of one that stays. */
    MultiPolygon keptClear(Region lease, Workers workers) {
        List<MultiPolygon> discs = all.stream()
                .filter(one -> asked.spacingM() > 0
                        && !one.removed
                        && (one.inLease || lease.isWithin(1.05 * asked.spacingM(), one.position)))
                .map(one -> {
                    LocalPlane plane = new LocalPlane(one.position, 2 * asked.spacingM() + 100);
                    List<Xy> corners = LocalPlane.bearingsDeg(5).stream()
                            .map(azimuthDeg -> Shapes.polar(azimuthDeg, CHORD_SPARE * asked.spacingM()))
                            .toList();
                    return lease.beside(Shapes.polygonsOf(Shapes.FACTORY.createPolygon(Shapes.ring(plane, corners))));
                })
                .toList();
        return Shapes.union(discs, workers);
    }

    public List<MapFeature> features() {
        return all.stream()
                .map(one -> MapFeature.of(
                                FeatureKind.EXISTING_OBSTACLE,
                                one.removed ? "Turbine to be taken down" : "Turbine that stays",
                                Feature.point(one.position.lonLat(), one.fields(), one.removed ? Pen.PURPLE : Pen.SOIL))
                        .named(one.obstacle.id()))
                .toList();
    }

    public String sentence() {
        long inLease = all.stream().filter(Turbine::inLease).count();
        return "Standing turbines: " + inLease + " in the lease" + (asked.repower() ? ", which are taken down" : "")
                + ", and " + (all.size() - inLease) + " within 5 km of it. "
                + (asked.spacingM() == 0
                        ? "No spacing is given, so those that stay take no land."
                        : "No new tower may stand within " + Phrases.metres(asked.spacingM()) + " of one that stays.");
    }
}
