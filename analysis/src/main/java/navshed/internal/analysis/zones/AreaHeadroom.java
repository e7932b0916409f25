package navshed.internal.analysis.zones;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import navshed.internal.analysis.scene.Scene;
import navshed.internal.base.Doubts;
import navshed.internal.facilities.LimitSource;
import navshed.internal.io.tiff.BandNames;
import navshed.internal.limits.AreaLimit;
import navshed.internal.limits.FacilityLimits;
import navshed.internal.limits.LimitRaster;
import navshed.internal.limits.LimitSet;
import navshed.internal.limits.StoredBeacons;
import navshed.internal.rules.Acceptance;
import navshed.internal.rules.FacilityRule;
import navshed.internal.rules.Rule;
import navshed.internal.rules.Rules;
import navshed.internal.terrain.ResultRaster;
import navshed.internal.zones.Region;

/**
 * The raster of an area's zones, and the names of the numbers in its second band. The beacons come first, in the order
 * of their outcomes, and then each rule at each airport, radar and area.
 */
record AreaHeadroom(ResultRaster<float[]> raster, BandNames names) {
    /** @param centre the scene that holds the area */
    static AreaHeadroom of(Region area, ZoneRequest request, Scene centre, StoredBeacons beacons) {
        List<AreaLimit> limits = new ArrayList<>();
        List<List<String>> rows = new ArrayList<>(List.of(List.of("no limit", "", "")));
        List<Rule> ofBeacons = request.only(true).rules();
        if (!beacons.surfaces().isEmpty()) {
            Rule first = ofBeacons.getFirst();
            LimitSource all = new LimitSource(LimitSource.Kind.NAVAID, "beacons", "");
            limits.add(new AreaLimit(first, all, first.standing(), false, Optional.empty(), Doubts.NONE, beacons));
            String rules = ofBeacons.stream().map(Rule::text).collect(Collectors.joining(" or "));
            beacons.surfaces().forEach(label -> rows.add(List.of(rules + " at " + label, rules, label)));
        }
        FacilityLimits ofFacilities = new FacilityLimits(
                centre.plane(),
                centre.surroundings(),
                Acceptance.NONE,
                0,
                centre.workspace().workers());
        for (FacilityRule rule : Rules.aboutFacilities(request.rules())) {
            for (AreaLimit limit : ofFacilities.of(rule)) {
                limits.add(limit);
                rows.add(List.of(limit.name(), rule.text(), limit.source().id()));
            }
        }
        return new AreaHeadroom(
                LimitRaster.ofZones(area, new LimitSet(limits), centre.placedTerrain(), request.heightsM())
                        .withCaveat(request.caveat()),
                new BandNames(List.of(
                        new BandNames.Band("allowed height", List.of(), List.of()),
                        new BandNames.Band("limit", List.of("name", "rule", "facility"), rows))));
    }
}
