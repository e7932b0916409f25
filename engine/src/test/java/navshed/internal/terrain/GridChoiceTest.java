package navshed.internal.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import navshed.internal.MadeUp;
import navshed.internal.geo.LocalPlane;
import navshed.internal.site.PlacedTerrain;
import navshed.internal.zones.Reach;
import navshed.internal.zones.Viewshed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridChoiceTest {
    private static final LocalPlane PLANE = new LocalPlane(MadeUp.SITE, 3000);
    private static final Layer COARSE = MadeUp.sheet(3000, (east, north) -> 10).layer();

    private static Layer fine(double cellM, int reachCells) {
        // A wall of 40 m, 12 m thick, stands 200 m east of the site. No cell of the coarse source shows it.
        return MadeUp.sheet(
                        cellM,
                        new Cells(0, 0, 0, 0).padded(reachCells),
                        (east, north) -> Math.abs(east - 196) <= 6 ? 40 : 10)
                .layer();
    }

    @Test
    void theGridFollowsTheFinestSourceThatCoversMostOfTheRange() {
        Layer wide = fine(10, 280);
        assertThat(GridChoice.usual(List.of(fine(2, 125), COARSE), PLANE)).isEqualTo(COARSE.lattice());
        assertThat(GridChoice.usual(List.of(wide, COARSE), PLANE)).isEqualTo(wide.lattice());
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 30, 90})
    void anAskedSizeIsTaken(double sizeM) {
        Lattice grid = GridChoice.ofSize(sizeM, List.of(fine(2, 125), COARSE), PLANE);
        assertThat(grid.toCell(MadeUp.lonLat(0, -900)).y()
                        - grid.toCell(MadeUp.lonLat(0, 0)).y())
                .isCloseTo(900 / sizeM, within(1e-3));
    }

    @Test
    void aFinePatchStillCastsItsShadowOnTheCoarseGrid() {
        PlacedTerrain terrain = new PlacedTerrain(Terrain.of(fine(2, 125), COARSE), PLANE);
        DoubleBinaryOperator neededM =
                MadeUp.metres(Viewshed.heightNeeded(MadeUp.beacon(10, 14), terrain, Reach.within(3000), MadeUp.SWEEP));
        assertThat(terrain.primary().cellM()).isCloseTo(30, within(0.01));
        assertThat(neededM.applyAsDouble(1500, 0)).isCloseTo(MadeUp.rayM(24, 190, 40, 1500) - 10, within(0.5));
    }
}
