package navshed.internal.terrain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import navshed.internal.MadeUp;
import navshed.internal.base.Workers;
import org.junit.jupiter.api.Test;

class TurnedCopiesTest {
    @Test
    void everyTurnOfAnyRectangleHoldsTheSourcesCells() {
        Raster source = MadeUp.sheet(
                        1, new Cells(-40, -30, 50, 45), (x, y) -> x == 7 && y == 3 ? Double.NaN : x - 100 * y)
                .layer()
                .raster();
        Raster copies = new TurnedCopies(source, new Cells(-45, -20, 40, 40), new Workers(2));
        Random random = new Random(5);
        for (int i = 0; i < 400; i++) {
            Cells cells = Cells.sized(
                    random.nextInt(-55, 45), random.nextInt(-40, 40), random.nextInt(2, 20), random.nextInt(2, 20));
            int[] strides = List.of(
                            new int[] {1, 20}, new int[] {-1, -20}, new int[] {20, -1}, new int[] {-20, 1}, new int[] {
                                2, 40
                            })
                    .get(i % 5);
            float[] expected = new float[1700];
            float[] found = new float[1700];
            source.read(cells, expected, 850, strides[0], strides[1]);
            copies.read(cells, found, 850, strides[0], strides[1]);
            Relief relief = copies.relief(cells);

            assertThat(found).isEqualTo(expected);
            for (float cellM : source.read(cells)) {
                assertThat(Float.isNaN(cellM) ? relief.hasUnknown() : relief.minM() <= cellM && cellM <= relief.maxM())
                        .isTrue();
            }
        }
    }
}
