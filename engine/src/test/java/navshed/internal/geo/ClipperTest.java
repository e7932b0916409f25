package navshed.internal.geo;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class ClipperTest {
    private static MultiPolygon shape(String wkt) throws ParseException {
        return Shapes.polygonsOf(new WKTReader().read(wkt));
    }

    /** Holes lie inside the outline, across it, outside it and round its own hole, and one holds an island. */
    @Test
    void itGivesWhatAPlainOverlayDoes() throws ParseException {
        MultiPolygon outline = shape(
                "MULTIPOLYGON (((0 0,20 0,20 20,0 20,0 0),(14 14,15 14,15 15,14 14)),((22 0,26 0,26 9,22 9,22 0)))");
        MultiPolygon rough =
                shape("MULTIPOLYGON (((-5 -5,30 -5,30 18,-5 18,-5 -5),(2 2,8 2,8 8,2 8,2 2),(18 2,21 2,21 4,18 2),"
                        + "(-4 2,-2 2,-2 4,-4 2),(12 12,17 12,17 17,12 17,12 12),(23 1,24 1,24 2,23 1)),"
                        + "((4 4,5 4,5 5,4 4)),((40 40,41 40,41 41,40 40)))");
        MultiPolygon cut = new Clipper(outline).polygons(rough);
        assertThat(cut.isValid()).isTrue();
        assertThat(cut.equalsTopo(rough.intersection(outline))).isTrue();
    }
}
