package navshed.internal.analysis.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import navshed.internal.base.Workers;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Shapes;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.json.Fields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.MultiPolygon;

class MapFeatureTest {
    private static final MultiPolygon DISC = Shapes.disc(new LatLon(40, -105), 2000);

    private static MapFeature disc(FeatureKind kind) {
        return MapFeature.area(kind, "Disc", DISC, new Fields().text("name", "made up"), Pen.wash(Pen.BLUE));
    }

    @Test
    void anAreasPropertiesAreItsKindItsOwnAndItsSize() {
        MapFeature disc = disc(FeatureKind.ZONE_POSSIBLE);
        assertThat(disc.properties().texts())
                .containsEntry("kind", "zone-possible")
                .containsOnlyKeys("kind", "name", "area_km2");
        assertThat(disc.extent().areaKm2()).isCloseTo(4 * Math.PI, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({
        "ZONE, true, false",
        "UNKNOWN, true, false",
        "ENVELOPE, true, false",
        "VISIBLE_POSSIBLE, true, false",
        "VISIBLE, false, true",
        "COVERAGE, false, true",
        "SMOOTH_EARTH, true, true"
    })
    void simplifyingMovesOutlinesOnlyToTheSafeSide(FeatureKind kind, boolean holdsTheOriginal, boolean liesWithinIt) {
        MapFeature thinned = disc(kind).simplified(50, new Workers(1));
        assertThat(List.of(thinned.shape().covers(DISC), DISC.covers(thinned.shape())))
                .containsExactly(holdsTheOriginal, liesWithinIt);
        assertThat(thinned.properties().texts())
                .isEqualTo(disc(kind).properties().texts());
    }

    @ParameterizedTest
    @CsvSource({"ZONE, 10000, 2400", "ZONE, 2100, 2100", "UNKNOWN, 10000, 10000"})
    void aMapShowsTheFeaturesWithAMarginButNoMoreThanTheRange(FeatureKind kind, double rangeM, double extentM) {
        LocalPlane plane = new LocalPlane(new LatLon(40, -105), rangeM);
        assertThat(MapDrawing.extentM(plane, List.of(disc(kind)))).isCloseTo(extentM, offset(2.0));
    }
}
