package navshed.internal.zones;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import navshed.internal.base.BadInputException;
import navshed.internal.horizon.Sweep;
import navshed.internal.rules.Rule;
import navshed.internal.site.Beacon;
import navshed.internal.site.Surroundings;
import navshed.internal.site.VerticalError;

/**
 * What an error in the terrain's heights does to one zone.
 *
 * @param certain forbidden however the error falls
 * @param possible forbidden if it falls the worst way; it contains the zone
 */
public record ZoneSpread(Zone certain, Zone possible) {
    /** In the order of {@link ZoneSet#zones}. */
    public static List<ZoneSpread> of(
            Beacon beacon,
            Surroundings surroundings,
            List<Rule> rules,
            Sweep sweep,
            List<Double> heightsM,
            double azimuthStepDeg,
            VerticalError error) {
        if (heightsM.stream().anyMatch(heightM -> heightM <= error.terrainM())) {
            throw new BadInputException(
                    "The vertical error is as large as the obstacle. Give a --vertical-error below its height.");
        }
        List<ZoneSpread> spreads = new ArrayList<>();
        for (Rule rule : rules) {
            List<List<Zone>> bounds = new ArrayList<>();
            for (int sign : new int[] {-1, 1}) {
                // Any other ceiling rises with the site, so a low site and high ground forbid the most.
                boolean seen = rule.dependsOnTerrain();
                Beacon moved = seen ? error.viewer(beacon, sign) : beacon.raisedBy(-sign * error.siteM());
                List<Double> movedM = heightsM.stream()
                        .map(heightM -> seen ? error.targetHeightM(heightM, sign) : heightM + sign * error.terrainM())
                        .toList();
                bounds.add(
                        seen && moved.isBuriedIn(surroundings)
                                ? movedM.stream()
                                        .map(heightM -> Zone.nothing(rule, heightM, azimuthStepDeg))
                                        .toList()
                                : new ZoneAnalysis(
                                                moved,
                                                surroundings,
                                                List.of(rule),
                                                sweep.forTargetsFrom(Collections.min(movedM)))
                                        .zonesAlone(movedM, azimuthStepDeg));
            }
            for (int i = 0; i < heightsM.size(); i++) {
                spreads.add(new ZoneSpread(bounds.get(0).get(i), bounds.get(1).get(i)));
            }
        }
        return spreads;
    }
}
