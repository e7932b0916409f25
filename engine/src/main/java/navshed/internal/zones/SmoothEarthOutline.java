package navshed.internal.zones;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import navshed.internal.ceiling.Surface;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Sector;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** A rule's zone with all ground at the site's elevation: sectors of rings, with their radii solved for. */
public final class SmoothEarthOutline {
    private static final double STEP_DEG = 0.25;

    /** Neighbouring sectors overlap by this much, so that rounding leaves no sliver between them. */
    private static final double OVERLAP_M = 0.05;

    /** Smaller rings would not survive the rounding of their vertices. */
    private static final double SMALLEST_M = 0.5;

    /** @param endM where it ends on each bearing, if that is short of {@code toM} */
    private record Part(Sector sector, double fromM, double toM, Optional<DoubleUnaryOperator> endM) {
        Part(Sector sector, double fromM, double toM) {
            this(sector, fromM, toM, Optional.empty());
        }

        double toM(double azimuthDeg) {
            return endM.isEmpty() ? toM : Math.min(toM, endM.get().applyAsDouble(azimuthDeg));
        }
    }

    private SmoothEarthOutline() {}

    static SmoothEarthZone of(List<Surface> surfaces, double tipM, LocalPlane plane) {
        List<Part> parts = new ArrayList<>();
        for (Surface surface : surfaces) {
            surface.spanBelow(tipM, plane.rangeM())
                    .filter(span -> span.toM() - span.fromM() > SMALLEST_M)
                    .ifPresent(span -> add(
                            parts,
                            new Part(
                                    surface.sector(),
                                    span.fromM(),
                                    span.toM(),
                                    surface.isRound() ? Optional.empty() : Optional.of(surface::toM))));
        }
        List<Polygon> polygons = new ArrayList<>();
        for (Part part : parts) {
            polygons.add(polygon(part, plane));
        }
        // The radius changes only at a sector's edge, or along a buffer.
        double leastM = radiusM(parts, 0);
        double greatestM = 0;
        for (Part part : parts) {
            leastM = Math.min(
                    leastM,
                    radiusM(parts, part.sector().fromDeg() + part.sector().spanDeg() + 1e-6));
            leastM = Math.min(leastM, radiusM(parts, part.sector().fromDeg() + 1e-6));
            greatestM = Math.max(greatestM, part.toM());
            for (int step = 0; part.endM().isPresent() && step < 360 / STEP_DEG; step++) {
                leastM = Math.min(leastM, radiusM(parts, step * STEP_DEG));
            }
        }
        return new SmoothEarthZone(Shapes.union(polygons), leastM, greatestM);
    }

    /** The part of a sector from a distance out to the range, in longitude and latitude. */
    public static Polygon ringSector(Sector sector, double fromM, LocalPlane plane) {
        return polygon(new Part(sector, fromM, plane.rangeM()), plane);
    }

    /** Surfaces come in order of distance, so a part can only join the one before it. */
    private static void add(List<Part> parts, Part part) {
        if (!parts.isEmpty()
                && part.endM().isEmpty()
                && parts.getLast().endM().isEmpty()
                && parts.getLast().sector().contains(part.sector())
                && part.sector().contains(parts.getLast().sector())
                && part.fromM() <= parts.getLast().toM()
                && part.toM() >= parts.getLast().fromM()) {
            Part last = parts.removeLast();
            parts.add(new Part(part.sector(), Math.min(last.fromM(), part.fromM()), Math.max(last.toM(), part.toM())));
        } else {
            parts.add(part);
        }
    }

    private static double radiusM(List<Part> parts, double azimuthDeg) {
        double radiusM = 0;
        for (Part part : parts) {
            radiusM = part.sector().contains(azimuthDeg) ? Math.max(radiusM, part.toM(azimuthDeg)) : radiusM;
        }
        return radiusM;
    }

    private static Polygon polygon(Part part, LocalPlane plane) {
        boolean hollow = part.fromM() > SMALLEST_M;
        List<Xy> outer = arc(part.sector(), part.toM());
        if (part.endM().isPresent()) {
            outer.replaceAll(point -> {
                double azimuthDeg = LocalPlane.azimuthDeg(point.x(), point.y());
                return Shapes.polar(azimuthDeg, part.toM(azimuthDeg));
            });
        }
        if (part.sector().isAllRound()) {
            LinearRing[] holes = hollow
                    ? new LinearRing[] {Shapes.ring(plane, arc(part.sector(), part.fromM()))}
                    : new LinearRing[0];
            return Shapes.FACTORY.createPolygon(Shapes.ring(plane, outer), holes);
        }
        Sector sector = part.sector();
        outer.addAll(
                hollow
                        ? arc(sector, part.fromM()).reversed()
                        : List.of(Shapes.polar(sector.fromDeg() + sector.spanDeg() / 2, -OVERLAP_M)));
        return Shapes.FACTORY.createPolygon(Shapes.ring(plane, outer));
    }

    private static List<Xy> arc(Sector sector, double radiusM) {
        double overlapDeg =
                sector.isAllRound() ? 0 : Math.min(Math.toDegrees(OVERLAP_M / radiusM), (360 - sector.spanDeg()) / 4);
        double spanDeg = sector.spanDeg() + 2 * overlapDeg;
        int steps = (int) Math.ceil(spanDeg / Math.max(STEP_DEG, Math.toDegrees(0.1 / radiusM)));
        List<Xy> points = new ArrayList<>();
        for (int step = 0; step < steps + (sector.isAllRound() ? 0 : 1); step++) {
            points.add(Shapes.polar(sector.fromDeg() - overlapDeg + spanDeg * step / steps, radiusM));
        }
        return points;
    }
}
