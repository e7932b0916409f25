package navshed.internal.analysis.screening;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import navshed.internal.analysis.farm.FarmFeatures;
import navshed.internal.analysis.farm.Judged;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.scene.BeaconSpec;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.BadInputException;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.farm.Judgement;
import navshed.internal.farm.Verdict;
import navshed.internal.geo.Box;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Xy;
import navshed.internal.io.json.Fields;
import navshed.internal.io.obstacles.ObstacleList;

/** The obstacles of one file, screened. The screener judges other places in the same way. */
public record ScreenResult(ObstacleList list, ScreenTables tables, Fields inputs, Screener screener) implements Judged {
    /** The least range of a picture. */
    private static final double LEAST_RANGE_M = 2_000;

    @Override
    public void writeTo(Output output) throws IOException {
        if (output.format() == Format.CSV) {
            output.write(tables()::writeFindings);
        } else if (output.format().isPicture()) {
            output.writeMap(middle(), "Screened obstacles", tables.text().overall(), inputs, features());
        } else {
            output.writeFeatures(
                    tables.text().overall(),
                    inputs,
                    features(),
                    context().workspace().workers());
        }
    }

    /** That of the job, with its terrain open. */
    public JobContext context() {
        return screener.context();
    }

    @Override
    public Verdict verdict() {
        return tables.judgements().verdict();
    }

    @Override
    public Fields summary() {
        return tables().figures().list("obstacles", tables().obstacleRows()).object("inputs", inputs);
    }

    /** A point for each obstacle, with what governs it. */
    public List<MapFeature> features() {
        List<Fields> rows = tables().obstacleRows();
        return IntStream.range(0, rows.size())
                .mapToObj(i -> {
                    Judgement one = tables.judgements().rows().get(i);
                    return FarmFeatures.judged(one.position().map(LatLon::lonLat), rows.get(i), one.verdict());
                })
                .toList();
    }

    /** The terrain that holds all the obstacles, for a picture. */
    private Scene middle() {
        List<LatLon> positions = tables.judgements().rows().stream()
                .flatMap(one -> one.position().stream())
                .toList();
        BadInputException refusal = new BadInputException(Message.of(
                "The obstacles do not lie together on the terrain, so no picture can show them. Give ",
                Setting.OUTPUT,
                " a GeoJSON or CSV file."));
        if (positions.isEmpty()) {
            throw refusal;
        }
        double firstDeg = positions.getFirst().lonDeg();
        LatLon centre = LatLon.of(Box.of(positions.stream()
                        .map(one -> new Xy(LatLon.lonNear(one.lonDeg(), firstDeg), one.latDeg()))
                        .toList())
                .centre());
        double rangeM = Math.max(
                LEAST_RANGE_M,
                1.2
                        * positions.stream()
                                .mapToDouble(one -> centre.offsetTo(one).length())
                                .max()
                                .orElseThrow());
        if (rangeM > LocalPlane.longestRangeM(centre)) {
            throw refusal;
        }
        return Scene.of(
                BeaconSpec.at(centre).onGround(0),
                Optional.of(context().around(new LocalPlane(centre, rangeM)).orElseThrow(() -> refusal)),
                context());
    }
}
