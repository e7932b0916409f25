package navshed.internal.facilities;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import navshed.internal.geo.EffectiveEarth;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;

/** Some places, and a quick test of which of them a facility may reach. It errs towards yes by up to 1%. */
public final class Vicinity {
    /** Covers the difference between the sphere and the ellipsoid. */
    private static final double SPARE = 1.01;

    private record Place(int index, LatLon position, double latDeg, double x, double y, double z) {
        static Place of(int index, LatLon position) {
            double lat = Math.toRadians(position.latDeg());
            double lon = Math.toRadians(position.lonDeg());
            return new Place(
                    index,
                    position,
                    position.latDeg(),
                    Math.cos(lat) * Math.cos(lon),
                    Math.cos(lat) * Math.sin(lon),
                    Math.sin(lat));
        }

        double cosineTo(Place other) {
            return x * other.x + y * other.y + z * other.z;
        }
    }

    private final List<Place> byLatitude = new ArrayList<>();
    private final double[] latitudesDeg;
    private final double radiusM;

    /** Each place is a disc of this radius. An empty one is never reached. */
    public Vicinity(List<Optional<LatLon>> places, double radiusM) {
        for (int i = 0; i < places.size(); i++) {
            if (places.get(i).isPresent()) {
                byLatitude.add(Place.of(i, places.get(i).get()));
            }
        }
        byLatitude.sort(Comparator.comparingDouble(Place::latDeg));
        this.latitudesDeg = new double[byLatitude.size()];
        Arrays.setAll(latitudesDeg, i -> byLatitude.get(i).latDeg);
        this.radiusM = radiusM;
    }

    /** The range of a site. */
    public static Vicinity of(LocalPlane plane) {
        return new Vicinity(List.of(Optional.of(plane.site())), plane.rangeM());
    }

    /** The numbers of all the places, from south to north. */
    public List<Integer> all() {
        return byLatitude.stream().map(Place::index).toList();
    }

    /** One of the places; empty if there is none. */
    public Optional<LatLon> anyPlace() {
        return byLatitude.stream().findFirst().map(Place::position);
    }

    /** No part of any place is further than this from {@link #anyPlace}. */
    public double spreadM() {
        double leastCosine = 1;
        for (Place place : byLatitude) {
            leastCosine = Math.min(leastCosine, place.cosineTo(byLatitude.getFirst()));
        }
        return SPARE * (Math.acos(Math.max(-1, leastCosine)) * EffectiveEarth.MEAN_RADIUS_M + radiusM + 1);
    }

    /** Whether a place may lie in some ground, given a lower bound on how far outside that a position is. */
    public boolean touches(ToDoubleFunction<LatLon> outsideM) {
        for (Place place : byLatitude) {
            if (outsideM.applyAsDouble(place.position) <= SPARE * (radiusM + 1)) {
                return true;
            }
        }
        return false;
    }

    public boolean isWithin(double distanceM, LatLon centre) {
        return !find(distanceM, centre, 1).isEmpty();
    }

    /** The numbers of the places within a distance of a centre, from south to north. */
    public List<Integer> within(double distanceM, LatLon centre) {
        return find(distanceM, centre, Integer.MAX_VALUE);
    }

    private List<Integer> find(double distanceM, LatLon centre, int most) {
        double arc = SPARE * (distanceM + radiusM + 1) / EffectiveEarth.MEAN_RADIUS_M;
        double southDeg = centre.latDeg() - Math.toDegrees(arc);
        double northDeg = centre.latDeg() + Math.toDegrees(arc);
        int at = Arrays.binarySearch(latitudesDeg, southDeg);
        int first = at < 0 ? -at - 1 : at;
        List<Integer> found = new ArrayList<>();
        if (first < latitudesDeg.length && latitudesDeg[first] <= northDeg) {
            Place from = Place.of(0, centre);
            double leastCosine = arc < Math.PI ? Math.cos(arc) : -2;
            for (int i = first; i < latitudesDeg.length && latitudesDeg[i] <= northDeg && found.size() < most; i++) {
                if (byLatitude.get(i).cosineTo(from) >= leastCosine) {
                    found.add(byLatitude.get(i).index);
                }
            }
        }
        return found;
    }
}
