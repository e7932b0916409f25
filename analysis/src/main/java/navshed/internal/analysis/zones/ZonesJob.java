package navshed.internal.analysis.zones;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.output.Format;
import navshed.internal.analysis.scene.JobContext;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.analysis.scene.SiteRequest;
import navshed.internal.base.Feedback;
import navshed.internal.base.Message;
import navshed.internal.base.Setting;
import navshed.internal.rules.BeaconRule;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.zones.Zone;
import navshed.internal.zones.ZoneAnalysis;
import navshed.internal.zones.ZoneQuestion;
import navshed.internal.zones.ZoneSet;
import navshed.internal.zones.ZoneSpread;

/** Finds where obstacles of some heights may not stand around one beacon. */
public final class ZonesJob {
    /** The first is the default. */
    public static final List<Format> FORMATS =
            List.of(Format.GEOJSON, Format.KML, Format.KMZ, Format.PNG, Format.SVG, Format.GPKG);

    /** The same, and then the radii as a table and the headroom as a raster, which the request must ask for. */
    public static final List<Format> ALL_FORMATS =
            Stream.concat(FORMATS.stream(), Stream.of(Format.CSV, Format.TIF)).toList();

    private ZonesJob() {}

    public static ZoneResult run(SiteRequest site, ZoneRequest request, JobContext context) {
        return on(site.openForZones(request.rules(), request.tallestM(), context), request, List.of());
    }

    /** On a scene that is open already. The shown rules get zones, but no part in the combined zone or the headroom. */
    public static ZoneResult on(Scene scene, ZoneRequest request, List<Rule> shownRules) {
        ZoneResult result = over(scene, request, shownRules);
        result.zones().zones().forEach(zone -> warnIfCutOff(zone, scene));
        return result;
    }

    /** The same with no warning of zones that run past the range, for a range that only has to hold an area. */
    static ZoneResult over(Scene scene, ZoneRequest request, List<Rule> shownRules) {
        List<ZoneAnalysis> analyses = new ArrayList<>();
        for (Scene signal : scene.signals()) {
            ZoneQuestion question = new ZoneQuestion(
                    request.rules(),
                    shownRules,
                    request.heightsM(),
                    request.withHeadroom(),
                    signal.verticalError(request.verticalErrorM()),
                    signal.surroundings());
            analyses.add(new ZoneAnalysis(signal.beacon(), signal.placedTerrain(), question, signal.sweep()));
        }
        scene.gaps();
        ZoneSet zones = analyses.getFirst().zones(request.azimuthStepDeg());
        List<ZoneSpread> spreads = analyses.getFirst().spreads(request.azimuthStepDeg());
        for (ZoneAnalysis other : analyses.subList(1, analyses.size())) {
            zones = zones.and(other.zones(request.azimuthStepDeg()), scene.plane());
            List<ZoneSpread> others = other.spreads(request.azimuthStepDeg());
            for (int i = 0; i < spreads.size(); i++) {
                spreads.set(i, spreads.get(i).and(others.get(i), scene.plane()));
            }
        }
        List<MapFeature> features = ZoneFeatures.of(scene, request, zones, spreads);
        for (Rule rule : Rules.distinct(zones.zones().stream().map(Zone::rule).toList())) {
            features.addAll(FacilityNotes.tell(rule, scene));
        }
        return new ZoneResult(scene, request, analyses, zones, spreads, features);
    }

    private static void warnIfCutOff(Zone zone, Scene scene) {
        Feedback feedback = scene.workspace().feedback();
        // Some airport or radar lies on the rim of any range.
        if (zone.rangeLimited() && zone.rule() instanceof BeaconRule) {
            feedback.warn(Message.of(
                    "The zone of " + zone.rule().text() + " is cut off by the end of the range. Give a longer ",
                    Setting.RANGE,
                    " to see all of it."));
        } else if (zone.rule() instanceof BeaconRule rule
                && rule.reachM().orElse(0) > scene.plane().rangeM()) {
            feedback.warn(Message.of(
                    zone.rule().text() + " reaches past the range, where no ground was judged. " + "Give a longer ",
                    Setting.RANGE,
                    ", or leave it out."));
        }
    }
}
