package navshed.internal.clearance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import navshed.internal.facilities.Facility;
import navshed.internal.facilities.GroundSpan;
import navshed.internal.geo.Box;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Xy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VectoringSurfacesTest extends ClearanceTest {
    private VectoringChart.Buffer buffer = VectoringChart.Buffer.THREE_NMI;

    private List<Xy> square(double halfDeg) {
        return Box.around(origin.lonLat(), halfDeg, halfDeg).corners();
    }

    /** A sector of 2,800 ft inside one of 4,000 ft, after one that lies far off and so is the chart's origin. */
    @Override
    List<Facility> facilities(Mountains around) {
        List<VectoringChart.ChartSector> sectors = List.of(
                new VectoringChart.ChartSector(
                        "FAR",
                        600,
                        new ChartedArea(List.of(Box.around(new Xy(origin.lonDeg() - 9, 47), 1, 1)
                                .corners()))),
                new VectoringChart.ChartSector("IN", 2800 * 0.3048, new ChartedArea(List.of(square(0.2)))),
                new VectoringChart.ChartSector(
                        "OUT", 4000 * 0.3048, new ChartedArea(List.of(square(0.6), square(0.2)))));
        return VectoringSurfaces.of(List.of(new VectoringChart("X", "X_2099", buffer, sectors)), around);
    }

    /** The margin is a metre, along a geodesic from a corner. */
    @ParameterizedTest
    @CsvSource({"THREE_NMI,3,-93", "FIVE_NMI,5,-93", "EITHER,3,-93", "FIVE_NMI,5,179.75"})
    void theCeilingHoldsToTheEdgeOfItsBuffer(VectoringChart.Buffer given, double bufferNmi, double lonDeg) {
        buffer = given;
        origin = new LatLon(42, lonDeg);
        LatLon corner = new LatLon(42.2, lonDeg + 0.2);
        for (double azimuthDeg : new double[] {5, 45, 85}) {
            assertThat(sureFt(from(corner, azimuthDeg, bufferNmi - 1 / 1852.0))).isEqualTo(1849);
            assertThat(sureFt(from(corner, azimuthDeg, bufferNmi + 1 / 1852.0))).isEqualTo(3049);
        }
    }

    @Test
    void theWiderBufferIsPossibleWhereTheChartDoesNotTell() {
        buffer = VectoringChart.Buffer.EITHER;
        assertThat(List.of(sureFt(0, 16), leastFt(0, 16), leastFt(0, 17.1))).containsExactly(3049.0, 1849.0, 3049.0);
    }

    @Test
    void groundThatNoSectorCoversIsUnknownEvenInABuffer() {
        assertThat(List.of(leastFt(0, 35), leastFt(0, 37), sureFt(0, 37), leastFt(0, 400)))
                .containsExactly(3049.0, GROUND_FT, 3049.0, GROUND_FT);
    }

    @Test
    void inTheMountainsTwiceTheClearanceIsPossibleUntilTheGroundRulesItOut() {
        origin = new LatLon(42, -110);
        terrain = new GroundSpan(0, 799 * 0.3048);
        assertThat(List.of(sureFt(0, 0), leastFt(0, 0))).containsExactly(1849.0, 800.0);
        assertBoundsHold(45);
        terrain = new GroundSpan(0, 801 * 0.3048);
        assertThat(leastFt(0, 0)).isEqualTo(1849);
    }

    @Test
    void theCentralValleyIsNotMountainous() {
        origin = new LatLon(38.5, -121.7);
        assertThat(leastFt(0, 0)).isEqualTo(1849);
    }
}
