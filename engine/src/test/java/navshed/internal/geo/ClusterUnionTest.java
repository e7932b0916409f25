package navshed.internal.geo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import navshed.internal.base.Workers;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

class ClusterUnionTest {
    /** Rings of many sizes, which cross, nest and cover each other's holes. */
    private static MultiPolygon rings(Random random) {
        List<Geometry> rings = new ArrayList<>();
        for (int i = 0; i < 25; i++) {
            Point centre = Shapes.FACTORY.createPoint(new Coordinate(random.nextDouble(), random.nextDouble()));
            double radius = 0.4 * Math.pow(random.nextDouble(), 5) + 0.005;
            rings.add(centre.buffer(radius).difference(centre.buffer(radius * random.nextDouble(0.01, 0.9))));
        }
        return Shapes.polygonsOf(OverlayNGRobust.union(rings));
    }

    @Property(tries = 40, seed = "12")
    void itIsThePlainUnion(@ForAll long seed) {
        Random random = new Random(seed);
        MultiPolygon first = rings(random);
        MultiPolygon second = rings(random);
        MultiPolygon union = ClusterUnion.of(first, second);
        assertThat(union.isValid()).isTrue();
        assertThat(union.equalsTopo(OverlayNGRobust.overlay(first, second, OverlayNG.UNION)))
                .isTrue();
    }

    @Property(tries = 10, seed = "13")
    void manyShapesSideBySideGiveThePlainUnionOnAnyNumberOfThreads(@ForAll long seed) {
        Random random = new Random(seed);
        List<Geometry> shapes = new ArrayList<>(List.of(Shapes.NOTHING));
        for (int i = 0; i < 7; i++) {
            shapes.add(AffineTransformation.translationInstance(random.nextDouble(3), random.nextDouble(2))
                    .transform(rings(random)));
        }
        MultiPolygon union = Shapes.union(shapes, new Workers(4));
        assertThat(union.isValid()).isTrue();
        assertThat(OverlayNGRobust.overlay(union, OverlayNGRobust.union(shapes), OverlayNG.SYMDIFFERENCE)
                        .getArea())
                .isLessThan(1e-12);
        assertThat(union.equalsExact(Shapes.union(shapes, new Workers(1)))).isTrue();
    }
}
