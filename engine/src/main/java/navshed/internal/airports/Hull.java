package navshed.internal.airports;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import navshed.internal.base.InnerLoop;
import navshed.internal.facilities.Patch;
import navshed.internal.geo.Xy;

/** The ground within some arcs and the tangents that join them: the convex hull of discs. */
@InnerLoop
public final class Hull {
    private static final double TOUCHING_M = 1e-7;

    private final Disc[] discs;
    private final Tangent[] tangents;

    /** A centre and a radius, in metres. */
    public record Disc(Xy centre, double radiusM) {
        double extentM(double towardsEast, double towardsNorth) {
            return centre.x() * towardsEast + centre.y() * towardsNorth + radiusM;
        }
    }

    /** A line with the hull behind it: its outward unit normal, and its distance along that from the origin. */
    private record Tangent(double east, double north, double extentM) {}

    /** Needs at least one disc. */
    public Hull(List<Disc> all) {
        Disc[] every = all.toArray(new Disc[0]);
        List<Tangent> found = new ArrayList<>();
        Set<Disc> touching = new LinkedHashSet<>();
        for (Disc from : all) {
            for (Disc to : all) {
                double apartM = from.centre().distanceTo(to.centre());
                double along = (from.radiusM() - to.radiusM()) / apartM;
                if (Math.abs(along) < 1) {
                    double across = Math.sqrt(1 - along * along);
                    double east = (to.centre().x() - from.centre().x()) / apartM;
                    double north = (to.centre().y() - from.centre().y()) / apartM;
                    Xy normal = new Xy(along * east - across * north, along * north + across * east);
                    double extentM = extentM(every, normal.x(), normal.y());
                    if (extentM <= from.extentM(normal.x(), normal.y()) + TOUCHING_M) {
                        found.add(new Tangent(normal.x(), normal.y(), extentM));
                        touching.add(from);
                    }
                }
            }
        }
        // With no tangent, the widest disc holds the others.
        touching.add(Collections.max(all, Comparator.comparingDouble(Disc::radiusM)));
        this.discs = touching.toArray(new Disc[0]);
        this.tangents = found.toArray(new Tangent[0]);
    }

    private static double extentM(Disc[] discs, double east, double north) {
        double extentM = Double.NEGATIVE_INFINITY;
        for (Disc disc : discs) {
            double ownM = disc.extentM(east, north);
            extentM = ownM > extentM ? ownM : extentM;
        }
        return extentM;
    }

    /** The distance to the edge, negative inside. The nearest point is on a tangent, or straight out from a centre. */
    public double distanceM(double eastM, double northM) {
        double distanceM = Double.NEGATIVE_INFINITY;
        for (Tangent tangent : tangents) {
            distanceM = Math.max(distanceM, tangent.east() * eastM + tangent.north() * northM - tangent.extentM());
        }
        for (Disc disc : discs) {
            double east = eastM - disc.centre().x();
            double north = northM - disc.centre().y();
            double awayM = Math.sqrt(east * east + north * north);
            if (awayM - disc.radiusM() > distanceM) {
                east = awayM == 0 ? 1 : east / awayM;
                north = awayM == 0 ? 0 : north / awayM;
                distanceM = Math.max(distanceM, east * eastM + north * northM - extentM(discs, east, north));
            }
        }
        return distanceM;
    }

    /** A level surface over the hull. */
    Patch level(String name, double elevationM) {
        return Patch.of(name, new Shape(this::distanceM, reachM()), (east, north, ground) -> elevationM, 0);
    }

    /** A surface that rises outwards, between two distances from the hull. */
    Patch band(String name, double fromM, double toM, double innerElevationM, double slope) {
        Shape shape = new Shape(
                (east, north) -> Math.abs(distanceM(east, north) - (fromM + toM) / 2) - (toM - fromM) / 2,
                reachM() + toM);
        return Patch.of(
                name,
                shape,
                (east, north, ground) -> slope == 0
                        ? innerElevationM
                        : innerElevationM + slope * (Math.clamp(distanceM(east, north), fromM, toM) - fromM),
                slope);
    }

    /** No part of it is further from the origin. */
    public double reachM() {
        return Stream.of(discs)
                .mapToDouble(disc -> disc.centre().length() + disc.radiusM())
                .max()
                .orElseThrow();
    }
}
