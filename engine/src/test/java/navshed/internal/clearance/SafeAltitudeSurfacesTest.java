package navshed.internal.clearance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import navshed.internal.facilities.Facility;
import navshed.internal.geo.Sector;
import navshed.internal.published.CodedProcedure;
import navshed.internal.published.NamedPlace;
import org.junit.jupiter.api.Test;

class SafeAltitudeSurfacesTest extends ClearanceTest implements PublishedAltitudes {
    private List<InstrumentAirport.SafeAltitude> sectors =
            List.of(sector(fix("VOR", 0, 0), 0, 90, 3000), sector(fix("VOR", 0, 0), 90, 270, 4000));

    private static InstrumentAirport.SafeAltitude sector(
            NamedPlace centre, double fromDeg, double spanDeg, double altitudeFt) {
        return new InstrumentAirport.SafeAltitude(centre, new Sector(fromDeg, spanDeg), altitudeFt * 0.3048, 25 * 1852);
    }

    @Override
    List<Facility> facilities(Mountains around) {
        return SafeAltitudeSurfaces.of(this, around.vicinity());
    }

    @Override
    public List<VectoringChart> charts() {
        return List.of();
    }

    @Override
    public List<Airway> airways() {
        return List.of();
    }

    @Override
    public List<InstrumentAirport> airports() {
        return List.of(new InstrumentAirport(
                "XMUP", origin, () -> new InstrumentAirport.Procedures("", "", 0, List.of(), List.of(), sectors)));
    }

    @Override
    public List<CodedProcedure> holds() {
        return List.of();
    }

    @Override
    public boolean hasSafeAltitudes() {
        return !sectors.isEmpty();
    }

    @Test
    void eachSectorIsKeptClearForFourMilesAround() {
        assertThat(List.of(
                        sureFt(20, 20),
                        sureFt(-3.9, 10),
                        sureFt(-4.1, 10),
                        sureFt(0, -28.9),
                        sureFt(0, -29.1),
                        sureFt(-3, -3)))
                .containsExactly(2000.0, 2000.0, 3000.0, 3000.0, NONE, 3000.0);
        assertBoundsHold(30);
    }

    @Test
    void whatIsNotKnownIsPossibleAllRound() {
        sectors = List.of(sector(fix("VOR", 0, 0), Double.NaN, 90, 3000), sector(fix("RW36", 0, 0), 0, 360, 4000));
        assertThat(List.of(sureFt(0, -20), leastFt(0, -20))).containsExactly(3000.0, 2000.0);
        sectors = List.of(sector(new NamedPlace("LOST", Optional.empty()), 0, 360, 3000));
        assertThat(List.of(sureFt(0, 0), leastFt(0, 50))).containsExactly(NONE, 2000.0);
        sectors = List.of();
        assertThat(leastFt(0, 500)).isEqualTo(GROUND_FT);
    }
}
