package navshed.internal.analysis.published;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.maps.MapDrawing;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.maps.SceneFeatures;
import navshed.internal.base.Decimals;
import navshed.internal.geo.LocalPlane;
import navshed.internal.geo.Sector;
import navshed.internal.geo.Shapes;
import navshed.internal.geo.Xy;
import navshed.internal.io.drawing.Drawing;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.json.Feature;
import navshed.internal.io.json.Fields;
import navshed.internal.io.procedures.Stations;
import navshed.internal.published.ChartPlane;
import navshed.internal.published.CodedLeg;
import navshed.internal.published.FlownRoute;
import navshed.internal.published.SafeSector;
import navshed.internal.rules.Rules;
import navshed.internal.units.Quantities;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** A beacon's published tracks and safe altitudes as features, and as a picture. */
final class PublishedFeatures {
    private PublishedFeatures() {}

    /** The tracks, the sectors and the beacon. The note goes on each track. */
    static List<MapFeature> of(PublishedTracks published, String note) {
        List<MapFeature> features = new ArrayList<>();
        published.tracks().forEach(track -> features.add(track(published.plane(), track, note)));
        published.sectors().forEach(sector -> features.add(sector(published, sector)));
        published
                .beacon()
                .position()
                .ifPresent(position -> features.add(SceneFeatures.site(
                        position,
                        new Fields()
                                .text("name", published.beacon().ident())
                                .position(position.lonLat())
                                .number("declination_east_deg", Stations.eastDeg(published.beacon()), 4),
                        Pen.BLACK)));
        return features;
    }

    private static MapFeature track(ChartPlane plane, PublishedTrack track, String note) {
        List<Double> altitudesM = track.flown().lines().stream()
                .flatMap(List::stream)
                .map(FlownRoute.Vertex::altitudeM)
                .toList();
        DoubleSummaryStatistics known = altitudesM.stream()
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .summaryStatistics();
        Fields properties = track.properties()
                .number("altitude_min_m", known.getMin(), 2)
                .number("altitude_max_m", known.getMax(), 2)
                .text(
                        "legs",
                        track.flown().route().legs().stream()
                                .map(CodedLeg::label)
                                .collect(Collectors.joining(", ")))
                .text("note", note.isEmpty() ? null : note)
                .list(
                        "altitudes_m",
                        altitudesM.stream()
                                .map(altitudeM -> Fields.Numeral.of(altitudeM, 2))
                                .toList());
        String colour =
                switch (track.kind()) {
                    case APPROACH -> Pen.VERMILION;
                    case MISSED -> Pen.BLUE;
                    case HOLD -> Pen.GREEN;
                    case DEPARTURE -> Pen.PURPLE;
                    case ARRIVAL -> Pen.ORANGE;
                    case AIRWAY -> Pen.SKY;
                };
        boolean whole = track.flown().notFlown().isEmpty();
        String caption = track.kind().label().substring(0, 1).toUpperCase(Locale.ROOT)
                + track.kind().label().substring(1)
                + (whole ? "" : ", not all flown");
        return MapFeature.of(
                        FeatureKind.PROCEDURE,
                        caption,
                        track.feature(plane, properties, whole ? Pen.line(colour) : Pen.dashes(colour)))
                .named(track.name());
    }

    /** It has no geometry if the beacon's place or its declination is not known. */
    private static MapFeature sector(PublishedTracks published, SafeSector sector) {
        Sector azimuths = sector.azimuths();
        Geometry shape = Shapes.FACTORY.createPoint();
        if (published.beacon().position().isPresent() && !Double.isNaN(azimuths.fromDeg())) {
            List<Xy> ring = new ArrayList<>(azimuths.isAllRound() ? List.of() : List.of(new Xy(0, 0)));
            int steps = (int) Math.ceil(azimuths.spanDeg());
            for (int step = 0; step < (azimuths.isAllRound() ? steps : steps + 1); step++) {
                ring.add(Shapes.polar(azimuths.fromDeg() + azimuths.spanDeg() * step / steps, sector.radiusM()));
            }
            ring.add(ring.getFirst());
            shape = Shapes.FACTORY.createPolygon(ring.stream()
                    .map(place -> Shapes.rounded(PublishedTrack.lonLat(published.plane(), place), 1e8))
                    .toArray(Coordinate[]::new));
        }
        String name = sector.airport() + " MSA " + Decimals.fixed(sector.altitudeM() / Quantities.FOOT_M, 0) + " ft";
        Fields properties = new Fields()
                .text("name", name)
                .text("procedure_kind", "msa")
                .text("airport", sector.airport())
                .text("procedure", "MSA")
                .text("transition", "")
                .text("cycle", (String) published.sources().values().get("cycle"))
                .number("altitude_m", sector.altitudeM(), 2)
                .number("from_azimuth_deg", azimuths.fromDeg(), 3)
                .number("span_deg", azimuths.spanDeg(), 3)
                .number("radius_m", sector.radiusM(), 1);
        return MapFeature.of(
                        FeatureKind.MSA,
                        "Minimum safe altitudes",
                        new Feature(shape, properties, Pen.wash(Pen.SOIL, 0.06)))
                .named(name);
    }

    /** Without a range, routes that run far are shown only as far as the beacon usually serves. */
    static Drawing drawing(PublishedTracks published, double rangeM) {
        Map<Xy, String> labels = new LinkedHashMap<>();
        published
                .beacon()
                .position()
                .ifPresent(unused -> labels.put(new Xy(0, 0), published.beacon().ident()));
        double reachM = 5 * Quantities.NAUTICAL_MILE_M;
        for (SafeSector sector : published.sectors()) {
            reachM = Math.max(reachM, sector.radiusM());
            if (published.beacon().position().isPresent()
                    && !Double.isNaN(sector.azimuths().fromDeg())) {
                labels.putIfAbsent(
                        Shapes.polar(
                                sector.azimuths().fromDeg() + sector.azimuths().spanDeg() / 2, 0.85 * sector.radiusM()),
                        "MSA " + Decimals.fixed(sector.altitudeM() / Quantities.FOOT_M, 0) + " ft");
            }
        }
        for (PublishedTrack track : published.tracks().stream()
                .sorted(Comparator.comparing(PublishedTrack::kind))
                .toList()) {
            reachM = Math.max(
                    reachM,
                    Math.min(
                            track.flown().reachM(),
                            track.kind().isEnRoute()
                                    ? PublishedTracks.USUAL_SERVICE_M
                                    : Rules.LONGEST_DEFAULT_RANGE_M));
            track.flown()
                    .route()
                    .legs()
                    .forEach(leg -> leg.fix()
                            .position()
                            .ifPresent(position -> labels.putIfAbsent(
                                    published.plane().place(position), leg.fix().ident())));
        }
        return MapDrawing.withoutTerrain(
                new LocalPlane(published.plane().origin(), Double.isFinite(rangeM) ? rangeM : reachM),
                "Published for " + published.beacon().ident() + ": "
                        + published.editions().getFirst(),
                of(published, ""),
                labels);
    }
}
