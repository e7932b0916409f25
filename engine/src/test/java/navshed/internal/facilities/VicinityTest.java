package navshed.internal.facilities;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import navshed.internal.geo.LatLon;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;

class VicinityTest {
    @Property(tries = 300, seed = "7")
    void findsEveryPlaceWithinADistanceAndNoneFarBeyondIt(@ForAll long seed) {
        Random random = new Random(seed);
        LatLon centre =
                new LatLon(random.nextDouble(-89, 89), random.nextBoolean() ? 179.9 : random.nextDouble(-180, 180));
        double distanceM = Math.pow(10, random.nextDouble(3, 6));
        List<Optional<LatLon>> places = new ArrayList<>();
        for (double share : new double[] {0, 0.9999, 1.03, 0.5, 4}) {
            GeodesicData end =
                    Geodesic.WGS84.Direct(centre.latDeg(), centre.lonDeg(), random.nextDouble(360), share * distanceM);
            places.add(Optional.of(new LatLon(end.lat2, end.lon2)));
        }
        places.add(Optional.empty());
        assertThat(new Vicinity(places, 0).within(distanceM, centre)).containsExactlyInAnyOrder(0, 1, 3);
        assertThat(new Vicinity(places, 0).within(Double.POSITIVE_INFINITY, centre))
                .hasSize(5);
        assertThat(new Vicinity(places.subList(4, 5), 3.01 * distanceM).isWithin(distanceM, centre))
                .isTrue();
    }
}
