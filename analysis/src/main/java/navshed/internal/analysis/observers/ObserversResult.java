package navshed.internal.analysis.observers;

import navshed.internal.zones.ZoneAnalysis;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.maps.UnknownCause;
import navshed.internal.analysis.output.Answer;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.output.Output;
import navshed.internal.analysis.wording.Phrases;
import navshed.internal.base.Words;
import navshed.internal.base.Workers;
import navshed.internal.geo.LatLon;
import navshed.internal.geo.Shapes;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.json.Feature;
import navshed.internal.io.json.Fields;
import navshed.internal.io.terrain.Workspace;
import navshed.internal.io.tiff.BandNames;
import navshed.internal.io.tiff.Samples;
import navshed.internal.zones.Observer;
import navshed.internal.zones.ObserverCounts;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * How many obstacles are seen from each cell. Its polygons are traced when they are first asked for. For one thread.
 */
public final class ObserversResult implements Answer {
    private final ObserversJob.Request request;
    private final Observers observers;
    private final ObserverCounts counts;
    
    private final Fields inputs;
    private final Workspace workspace;
    private final List<CountBand> bands;
    private List<MapFeature> features = List.of();

    ObserversResult(
            ObserversJob.Request request,
            Observers observers,
            ObserverCounts counts,
            Fields inputs,
            Workspace workspace) {
        this.request = request;
        this.observers = observers;
        this.counts = counts;
        
        this.inputs = inputs;
        this.workspace = workspace;
        this.bands = CountBand.upTo(observers.count(), request.bandStarts());
    }

    public Observers observers() {
        return observers;
    }

    public ObserverCounts counts() {
        return counts;
    }

    public Fields inputs() {
        return inputs;
    }

    /** The features that have been traced so far: none for a raster or a picture. */
    public List<MapFeature> traced() {
        return features;
    }

    /** The bands of count, what is unknown, the outline of the range, and the obstacles. */
    public List<MapFeature> features() {
        if (features.isEmpty()) {
            Workers workers = workspace.workers();
            Fields about = new Fields().number("target_height_m", request.targetHeightM(), 4);
            List<MapFeature> found = new ArrayList<>();
            for (CountBand band : bands) {
                found.add(MapFeature.area(
                        FeatureKind.SEEN,
                        band.caption(noun()),
                        counts.seenBy(band.least(), band.most(), workers),
                        new Fields()
                                .count("count_min", band.least())
                                .count("count_max", band.most())
                                .and(about),
                        new Pen(band.colour(), 0.75, 0.1, false)));
            }
            MapFeature range = range();
            found.addAll(UnknownCause.MORE_MAY_BE_SEEN.over(counts.inDoubt(workers), about));
            found.addAll(UnknownCause.NO_TERRAIN.over(
                    Shapes.polygonsOf(OverlayNGRobust.overlay(ZoneAnalysis.unknownGround(observers.terrain(), workers), range.shape(), OverlayNG.INTERSECTION)),
                    new Fields()));
            found.add(range);
            found.addAll(points());
            features = List.copyOf(found);
        }
        return features;
    }

    private String noun() {
        return Words.label(request.part());
    }

    private MapFeature range() {
        double middleDeg = observers.terrain().plane().site().lonDeg();
        List<MultiPolygon> discs = observers.placed().stream()
                .map(one -> one.observer().position())
                .map(at ->
                        Shapes.disc(new LatLon(at.latDeg(), LatLon.lonNear(at.lonDeg(), middleDeg)), request.rangeM()))
                .toList();
        return MapFeature.area(
                FeatureKind.AREA,
                "Within " + Phrases.distance(request.rangeM()) + " of an obstacle; none is counted beyond",
                Shapes.union(discs, workspace.workers()),
                new Fields(),
                Pen.dashes(Pen.BLACK));
    }

    private List<MapFeature> points() {
        return observers.placed().stream()
                .map(one -> {
                    Observer observer = one.observer();
                    boolean sized = observer.isSized();
                    Fields about = new Fields()
                            .text("id", one.id())
                            .number("ground_m", observer.groundM(), 2)
                            .number("observer_height_m", sized ? observer.heightM() : Double.NaN, 2)
                            .text("note", sized ? null : one.whyUnsized());
                    return MapFeature.of(
                                    FeatureKind.OBSTACLE,
                                    sized ? "Obstacle" : "Obstacle of unknown elevation",
                                    Feature.point(observer.position().lonLat(), about, sized ? Pen.BLACK : Pen.BLUE))
                            .named(one.id());
                })
                .toList();
    }

    @Override
    public void writeTo(Output output) throws IOException {
        if (output.format() == Format.TIF) {
            output.writeRaster(
                    counts,
                    Samples.PAIRS,
                    BandNames.ofNumbers(noun() + "s surely seen", "more " + noun() + "s that may be seen"),
                    workspace);
        } else if (output.format().isPicture()) {
            List<MapFeature> drawn = new ArrayList<>(List.of(range()));
            drawn.addAll(points());
            output.writeDrawing(new CountsPicture(counts, observers.terrain(), bands, noun(), workspace.workers())
                    .draw(
                            "Of " + Words.count(observers.count(), noun()) + ", how many are seen from "
                                    + Phrases.metres(request.targetHeightM()) + " above the ground",
                            drawn));
        } else {
            output.writeFeatures(inputs, features(), workspace.workers());
        }
    }

    @Override
    public Fields summary() {
        return MapFeature.summary(
                inputs,
                features.stream()
                        .filter(feature -> feature.kind() != FeatureKind.OBSTACLE)
                        .toList());
    }
}
