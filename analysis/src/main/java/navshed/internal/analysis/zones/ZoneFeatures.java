package navshed.internal.analysis.zones;

import java.util.ArrayList;
import java.util.List;
import navshed.internal.analysis.maps.FeatureKind;
import navshed.internal.analysis.maps.MapFeature;
import navshed.internal.analysis.maps.SceneFeatures;
import navshed.internal.analysis.maps.UnknownCause;
import navshed.internal.analysis.scene.Inputs;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.Decimals;
import navshed.internal.base.Safely;
import navshed.internal.io.drawing.Pen;
import navshed.internal.io.json.Fields;
import navshed.internal.rules.BeaconRule;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.zones.SmoothEarthZone;
import navshed.internal.zones.Zone;
import navshed.internal.zones.ZoneSet;
import navshed.internal.zones.ZoneSpread;

/** Zones as features. */
final class ZoneFeatures {
    private ZoneFeatures() {}

    static List<MapFeature> of(Scene scene, ZoneRequest request, ZoneSet zones, List<ZoneSpread> spreads) {
        List<MapFeature> features = new ArrayList<>();
        for (int i = 0; i < zones.zones().size(); i++) {
            Zone zone = zones.zones().get(i);
            features.addAll(ofZone(zone, Rules.isAmong(zone.rule(), request.rules()), Pen.series(i)));
            if (!spreads.isEmpty()) {
                features.addAll(ofSpread(zone, spreads.get(i), Pen.series(i)));
            }
        }
        zones.combined().forEach(all -> features.add(combined(all, request.rules())));
        for (ZoneSet.Breach breach : zones.breaches()) {
            features.add(MapFeature.area(
                    FeatureKind.TERRAIN_BREACH,
                    "Terrain alone breaks " + breach.rule().title(),
                    breach.shape(),
                    named(breach.rule()),
                    Pen.wash(Pen.BLACK, 0.3)));
        }
        features.addAll(SceneFeatures.unknownAndSite(scene));
        return features;
    }

    private static List<MapFeature> ofZone(Zone zone, boolean applied, String colour) {
        SmoothEarthZone smooth = zone.smoothEarth();
        List<MapFeature> features = new ArrayList<>();
        features.add(zone(
                        FeatureKind.ZONE,
                        applied ? "" : " (only shown: not counted in the verdict)",
                        zone,
                        zone,
                        Pen.wash(colour))
                .with(new Fields().flag("applied", applied)));
        features.add(MapFeature.area(
                FeatureKind.ENVELOPE,
                caption(zone) + ", envelope",
                zone.envelope().shape(),
                about(zone).and(radii(zone.radiusMinM(), zone.radiusMaxM())),
                Pen.thin(colour)));
        if (zone.rule() instanceof BeaconRule) {
            features.add(MapFeature.area(
                    FeatureKind.SMOOTH_EARTH,
                    caption(zone) + ", on a smooth Earth",
                    smooth.shape(),
                    about(zone).and(radii(smooth.radiusMinM(), smooth.radiusMaxM())),
                    Pen.dashes(colour)));
        }
        features.addAll(whyBlind(zone).over(zone.blind(), about(zone)));
        features.addAll(UnknownCause.BELOW_SEA.over(zone.seaDoubt(), about(zone)));
        return features;
    }

    private static List<MapFeature> ofSpread(Zone zone, ZoneSpread spread, String colour) {
        List<MapFeature> features = new ArrayList<>();
        features.add(zone(FeatureKind.ZONE_CERTAIN, ", for certain", zone, spread.certain(), Pen.wash(colour)));
        features.add(zone(FeatureKind.ZONE_POSSIBLE, ", possibly", zone, spread.possible(), Pen.wash(colour, 0.1)));
        features.addAll(whyBlind(zone)
                .over(spread.possible().blind(), about(zone).text("of", FeatureKind.ZONE_POSSIBLE.label())));
        return features;
    }

    private static UnknownCause whyBlind(Zone zone) {
        return zone.rule() instanceof BeaconRule ? UnknownCause.BEHIND_UNKNOWN_TERRAIN : UnknownCause.FACILITY_UNKNOWN;
    }

    private static MapFeature combined(ZoneSet.Combined all, List<Rule> rules) {
        Fields about = new Fields()
                .text("rule", String.join(" + ", rules.stream().map(Rule::text).toList()))
                .number("obstacle_height_m", all.obstacleHeightM(), 4)
                .and(radii(all.radiusMinM(), all.radiusMaxM()))
                .flag("range_limited", all.rangeLimited())
                .and(Inputs.caveat(rules));
        return MapFeature.area(
                FeatureKind.COMBINED,
                "All rules" + forHeight(all.obstacleHeightM()),
                all.shape(),
                about,
                Pen.thin(Pen.BLACK));
    }

    /**
     * The rule and height are those of {@code asked}. The shape is that of {@code found}, which an error may have
     * moved.
     */
    private static MapFeature zone(FeatureKind kind, String captionEnd, Zone asked, Zone found, Pen pen) {
        Fields about = about(asked)
                .and(radii(found.radiusMinM(), found.radiusMaxM()))
                .limit("farthest_m", Safely.UP, found.envelope().farthestM(), 1)
                .flag("range_limited", found.rangeLimited())
                .count("unknown_bearings", found.unknownBearings())
                .and(Inputs.rule(asked.rule()));
        return MapFeature.area(kind, caption(asked) + captionEnd, found.shape(), about, pen);
    }

    private static String caption(Zone zone) {
        return zone.rule().title() + forHeight(zone.obstacleHeightM());
    }

    static String forHeight(double heightM) {
        return ", " + Decimals.trimmed(heightM, 4) + " m";
    }

    private static Fields named(Rule rule) {
        return new Fields()
                .text("rule", rule.text())
                .text("rule_name", rule.title())
                .and(Inputs.caveat(List.of(rule)));
    }

    private static Fields about(Zone zone) {
        return named(zone.rule()).number("obstacle_height_m", zone.obstacleHeightM(), 4);
    }

    private static Fields radii(double leastM, double greatestM) {
        return new Fields().limit("radius_min_m", Safely.UP, leastM, 1).limit("radius_max_m", Safely.UP, greatestM, 1);
    }
}
