package navshed.internal.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class RingsTest {
    /** A made-up star, with JTS as the reference. */
    @Test
    void theEdgesNearAPointGiveTheSameSidesAndDistancesThere() {
        Random random = new Random(23);
        List<Xy> star = new ArrayList<>();
        for (int i = 0; i < 90; i++) {
            double radius = random.nextDouble(70, 100);
            star.add(new Xy(radius * Math.cos(i * Math.PI / 45), radius * Math.sin(i * Math.PI / 45)));
        }
        star.add(star.getFirst());
        Geometry polygon = Shapes.FACTORY.createPolygon(
                star.stream().map(at -> new Coordinate(at.x(), at.y())).toArray(Coordinate[]::new));
        Rings rings = new Rings(List.of(star));
        for (int i = 0; i < 1000; i++) {
            Xy middle = new Xy(random.nextDouble(-110, 110), random.nextDouble(-110, 110));
            Xy at = new Xy(middle.x() + random.nextDouble(-4, 4), middle.y() + random.nextDouble(-4, 4));
            Geometry point = Shapes.FACTORY.createPoint(new Coordinate(at.x(), at.y()));
            double expected =
                    (polygon.contains(point) ? -1 : 1) * polygon.getBoundary().distance(point);
            assertThat(rings.outside(at.x(), at.y())).isCloseTo(expected, within(1e-9));
            assertThat(Math.clamp(rings.near(middle.x(), middle.y(), 10).outside(at.x(), at.y()), -6, 6))
                    .isCloseTo(Math.clamp(expected, -6, 6), within(1e-9));
        }
    }
}
