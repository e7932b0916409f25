package navshed.internal.analysis.sight;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import navshed.internal.analysis.output.Answer;
import navshed.internal.analysis.output.Output;
import navshed.internal.base.Safely;
import navshed.internal.farm.TipGeometry;
import navshed.internal.geo.Xy;
import navshed.internal.io.drawing.Chart;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.json.Fields;
import navshed.internal.io.json.FieldsTable;
import navshed.internal.units.Quantities;

/** The top of one obstacle's shadow, and the altitude that clears a Fresnel zone, by slant range. */
public record ShadowTable(TipGeometry tip, int zone, List<Double> rangesM) implements Answer {
    /** Every 10 nmi out to 200, which is as far as a TACAN reaches. */
    public static final List<Double> USUAL_RANGES_M = IntStream.rangeClosed(1, 20)
            .mapToObj(i -> i * 10 * Quantities.NAUTICAL_MILE_M)
            .toList();

    public static final List<String> HEADINGS = List.of("range_nmi", "shadow_m", "fresnel_m");

    /** The altitudes are blank short of the obstacle. */
    public List<Fields> rows() {
        return rangesM.stream()
                .map(rangeM -> new Fields()
                        .number("range_nmi", rangeM / Quantities.NAUTICAL_MILE_M, 4)
                        .limit("shadow_m", Safely.UP, tip.clearingAltitudeM(0, rangeM), 1)
                        .limit("fresnel_m", Safely.UP, tip.clearingAltitudeM(zone, rangeM), 1))
                .toList();
    }

    @Override
    public void writeTo(Output output) throws IOException {
        if (output.format().isPicture()) {
            output.writeDrawing(chart().drawing());
        } else {
            output.write(out -> FieldsTable.writeCsv(HEADINGS, rows(), out));
        }
    }

    @Override
    public Fields summary() {
        return new Fields()
                .number("antenna_elevation_m", tip.beacon().antennaElevationM(), 3)
                .number("tip_elevation_m", tip.tipM(), 3)
                .number("frequency_mhz", tip.beacon().frequencyMhz(), 4)
                .list("rows", rows());
    }

    public Chart chart() {
        double endM = Math.max(Collections.max(rangesM), 1.5 * tip.distanceM());
        IntFunction<List<Xy>> curve = level -> IntStream.rangeClosed(0, 200)
                .mapToDouble(i -> tip.distanceM() + (endM - tip.distanceM()) * i * i / 40_000)
                .mapToObj(rangeM -> new Xy(
                        rangeM / Quantities.NAUTICAL_MILE_M, tip.clearingAltitudeM(level, rangeM) / Quantities.FOOT_M))
                .toList();
        return new Chart("Shadow and Fresnel clearance behind the obstacle", "Slant range (nmi)", "Altitude (ft MSL)")
                .fromZero()
                .area("Shadow", Pen.wash(Pen.GREY), curve.apply(0))
                .line("Fresnel zone " + zone + " is clear above this", Pen.line(Pen.BLUE), curve.apply(zone));
    }
}
