package navshed.internal.analysis.flight;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.published.PublishedStudy;
import navshed.internal.analysis.published.PublishedTrack;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.farm.Verdict;
import navshed.internal.flight.FlightCheck;
import navshed.internal.flight.Procedure;
import navshed.internal.geo.Xy;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.json.Feature;
import navshed.internal.io.json.Fields;

/**
 * A study's procedures and orbits, each checked against the terrain and the obstacles.
 *
 * @param checks in the study's order
 * @param published what some of them came from
 */
public record FlightResults(Scene scene, List<FlightCheck> checks, Optional<PublishedStudy> published) {
    public FlightResults(Scene scene, List<FlightCheck> checks) {
        this(scene, checks, Optional.empty());
    }

    /** Empty for a procedure that was typed. */
    public Optional<PublishedTrack> trackOf(FlightCheck check) {
        return published.flatMap(study -> study.trackOf(check.procedure()));
    }

    /** All but the orbits. */
    public List<FlightCheck> procedures() {
        return checks.stream().filter(check -> !isOrbit(check)).toList();
    }

    public List<FlightCheck> orbits() {
        return checks.stream().filter(FlightResults::isOrbit).toList();
    }

    public static boolean isOrbit(FlightCheck check) {
        return check.procedure().kind().equals(Procedure.ORBIT);
    }

    /**
     * The worst of the procedures' verdicts, or a pass if there are none. Orbits only map shadows, and do not count.
     */
    public Verdict verdict() {
        return Verdict.all(procedures().stream().map(FlightCheck::verdict))
                .and(published.map(PublishedStudy::verdict).orElse(Verdict.PASS));
    }

    /** The magnetic radial of a true bearing, from 0 up to 360. NaN if the beacon has no declination. */
    public double radialDeg(double azimuthDeg) {
        return (azimuthDeg - scene.beacon().declinationEastDeg().orElse(Double.NaN) + 720) % 360;
    }

    /** A line for each track. */
    public List<MapFeature> features() {
        return Stream.concat(
                        published.stream().flatMap(study -> study.unjudgedFeatures().stream()),
                        checks.stream().map(this::feature))
                .toList();
    }

    private MapFeature feature(FlightCheck check) {
        Procedure procedure = check.procedure();
        boolean meets = check.meetsObstacles();
        List<Xy> track = check.points().stream()
                .map(point -> scene.plane().toLonLat(point.at().place()))
                .toList();
        Fields about = new Fields()
                .text("name", procedure.name())
                .text("procedure_kind", procedure.kind())
                .text("verdict", check.verdict().label())
                .flag("meets_farm", meets);
        trackOf(check).ifPresent(own -> about.and(own.properties()).text("name", procedure.name()));
        Feature line = Feature.line(track, about, meets ? Pen.line(Pen.BLACK) : Pen.dashes(Pen.GREY));
        String caption = meets ? "Procedures over or behind obstacles" : "Other procedures";
        return MapFeature.of(FeatureKind.PROCEDURE, caption, line).named(procedure.name());
    }
}
