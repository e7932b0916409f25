package navshed.internal.analysis.zones;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.output.Answer;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.Safely;
import navshed.internal.io.json.Fields;
import navshed.internal.io.json.FieldsTable;
import navshed.internal.io.tiff.Samples;
import navshed.internal.site.Radius;
import navshed.internal.terrain.ResultRaster;
import navshed.internal.zones.Zone;
import navshed.internal.zones.ZoneAnalysis;
import navshed.internal.zones.ZoneSet;
import navshed.internal.zones.ZoneSpread;

/**
 * The zones around one beacon, with what was asked for.
 *
 * @param analyses what the zones came from, for each signal; none once nothing more will be asked of them
 * @param spreads for each zone, what an error in the terrain's heights does to it; none if no error was given
 */
public record ZoneResult(
        Scene scene,
        ZoneRequest request,
        List<ZoneAnalysis> analyses,
        ZoneSet zones,
        List<ZoneSpread> spreads,
        List<MapFeature> features)
        implements Answer {
    @Override
    public void writeTo(Output output) throws IOException {
        switch (output.format()) {
            case CSV -> output.write(this::writeRadii);
            case TIF -> output.writeRaster(headroom(), Samples.METRES, scene.workspace());
            default -> output.writeMap(scene, "Exclusion zones", inputs(), features);
        }
    }

    @Override
    public Fields summary() {
        return MapFeature.summary(inputs(), features);
    }

    /** The same zones without their sweeps, whose memory is then freed. They can no longer give headroom. */
    ZoneResult withoutAnalysis() {
        return new ZoneResult(scene, request, List.of(), zones, spreads, features);
    }

    public Fields inputs() {
        return Inputs.of(scene)
                .list("rules", request.rules().stream().map(Inputs::rule).toList())
                .numbers("obstacle_heights_m", request.heightsM(), 4)
                .number("azimuth_step_deg", request.azimuthStepDeg(), 6)
                .number("vertical_error_m", request.verticalErrorM(), 4)
                .and(Inputs.lists(request.rules(), scene.facilityFiles()));
    }

    /** How tall one may build on each cell, in metres above the ground. The request must have asked for it. */
    public ResultRaster<float[]> headroom() {
        return (analyses.size() == 1
                        ? analyses.getFirst().headroom()
                        : analyses.getFirst().headroomWith(analyses.getLast()))
                .withCaveat(request.caveat());
    }

    public void writeRadii(OutputStream out) throws IOException {
        FieldsTable.writeCsv(request.radiusHeadings(), radiusRows(), out);
    }

    /** A row for each rule, height and bearing. */
    List<Fields> radiusRows() {
        List<Fields> rows = new ArrayList<>();
        for (int i = 0; i < zones.zones().size(); i++) {
            Zone zone = zones.zones().get(i);
            for (int bearing = 0; bearing < zone.radii().size(); bearing++) {
                Radius radius = zone.radii().get(bearing);
                rows.add(new Fields()
                        .text("rule", zone.rule().text())
                        .number("obstacle_height_m", zone.obstacleHeightM(), 4)
                        .number("azimuth_deg", radius.azimuthDeg(), 6)
                        .limit("first_clear_m", Safely.UP, radius.firstClearM(), 1)
                        .limit("radius_m", Safely.UP, radius.radiusM(), 1)
                        .text("status", radius.status().label())
                        .and(Inputs.caveat(List.of(zone.rule()))));
                if (!spreads.isEmpty()) {
                    rows.getLast()
                            .limit(
                                    "radius_certain_m",
                                    Safely.UP,
                                    spreads.get(i)
                                            .certain()
                                            .radii()
                                            .get(bearing)
                                            .radiusM(),
                                    1)
                            .limit(
                                    "radius_possible_m",
                                    Safely.UP,
                                    spreads.get(i)
                                            .possible()
                                            .radii()
                                            .get(bearing)
                                            .radiusM(),
                                    1);
                }
            }
        }
        return rows;
    }
}
