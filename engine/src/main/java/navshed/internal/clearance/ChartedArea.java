package navshed.internal.clearance;

import static navshed.internal.geo.LatLon.LONGEST_DEGREE_M;

import java.util.ArrayList;
import java.util.List;
import navshed.internal.facilities.Graticule;
import navshed.internal.facilities.Outline;
import navshed.internal.geo.Box;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Rings;
import navshed.internal.geo.Xy;
import net.sf.geographiclib.Constants;

/** A polygon whose edges are straight in longitude and latitude, and distances on the ellipsoid from it. */
public final class ChartedArea {
    static final double ECCENTRICITY_SQUARED = Constants.WGS84_f * (2 - Constants.WGS84_f);

    /** No degree of latitude is shorter. */
    private static final double SHORTEST_DEGREE_M = 110_500;

    /** Further from its box than this, a distance need only be a lower bound. */
    private static final double NEAR_M = 11_000;

    private final Rings rings;
    private final LatLon centre;

    /** Each ring of longitudes and latitudes ends where it starts. They may cross 180 degrees. */
    public ChartedArea(List<List<Xy>> lonLats) {
        double firstDeg = lonLats.getFirst().getFirst().x();
        List<List<Xy>> unrolled = new ArrayList<>();
        for (List<Xy> ring : lonLats) {
            List<Xy> own = new ArrayList<>(ring.size());
            for (Xy point : ring) {
                own.add(new Xy(LatLon.lonNear(point.x(), firstDeg), point.y()));
            }
            unrolled.add(own);
        }
        this.rings = new Rings(unrolled);
        this.centre = LatLon.of(rings.box().centre());
    }

    public LatLon centre() {
        return centre;
    }

    /** No part of it is further from its centre. */
    public double radiusM() {
        return LONGEST_DEGREE_M * Math.hypot(rings.box().width(), rings.box().height()) / 2;
    }

    /** Negative inside. Within 10 km of an edge it is the geodesic distance, to a few centimetres. */
    double outsideM(double lonDeg, double latDeg) {
        double x = LatLon.lonNear(lonDeg, rings.box().centre().x());
        double cosine = Math.cos(Math.toRadians(latDeg));
        double toBoxM = SHORTEST_DEGREE_M * Math.sqrt(Rings.squaredTo(rings.box(), x, latDeg, cosine));
        if (toBoxM > NEAR_M) {
            // A parallel is not the shortest way, so the bound is kept well short.
            return NEAR_M + 0.6 * (toBoxM - NEAR_M);
        }
        double scale = cosine * (1 - ECCENTRICITY_SQUARED * (1 - cosine * cosine)) / (1 - ECCENTRICITY_SQUARED);
        Xy step = rings.toEdge(x, latDeg, scale);
        double middle = Math.toRadians(latDeg + step.y() / 2);
        double squashed = 1 - ECCENTRICITY_SQUARED * Math.sin(middle) * Math.sin(middle);
        double degreeM = Math.toRadians(Constants.WGS84_a) / Math.sqrt(squashed);
        double distanceM = degreeM
                * new Xy(step.x() / scale * Math.cos(middle), step.y() * (1 - ECCENTRICITY_SQUARED) / squashed)
                        .length();
        return rings.contains(x, latDeg) ? -distanceM : distanceM;
    }

    /** It and a buffer round it. */
    Outline in(Graticule plane, double bufferM) {
        return new Outline() {
            @Override
            public double outsideM(double eastM, double northM) {
                return ChartedArea.this.outsideM(plane.lonDeg(eastM), plane.latDeg(northM)) - bufferM;
            }

            @Override
            public boolean contains(double eastM, double northM) {
                return holds(plane.lonDeg(eastM), plane.latDeg(northM)) || outsideM(eastM, northM) <= 0;
            }

            @Override
            public double reachM() {
                return plane.reachM(centre, radiusM() + bufferM);
            }
        };
    }

    /** Much quicker than finding the distance. */
    boolean holds(double lonDeg, double latDeg) {
        Box box = rings.box();
        double x = LatLon.lonNear(lonDeg, box.minX());
        return x >= box.minX()
                && x <= box.maxX()
                && latDeg >= box.minY()
                && latDeg <= box.maxY()
                && rings.contains(x, latDeg);
    }

    /** Holds it and a buffer round it. */
    Box boxIn(Graticule plane, double bufferM) {
        return Box.around(
                plane.place(centre),
                LONGEST_DEGREE_M * rings.box().width() / 2 + bufferM / Math.cos(Math.toRadians(centre.latDeg())),
                LONGEST_DEGREE_M * rings.box().height() / 2 + bufferM);
    }
}
