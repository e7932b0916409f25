package navshed.internal.facilities;

import java.util.ArrayList;
import java.util.List;
import navshed.internal.geo.Box;
import navshed.internal.geo.SmoothMap;
import navshed.internal.geo.Xy;

/**
 * The patches of one facility that may lie over a box of the site's plane.
 *
 * @param facility its number among the ceiling's
 * @param toOwn from the site's plane to the facility's
 * @param centre the box's, in the facility's plane
 * @param own holds the box, in the facility's plane
 * @param radiusM of a circle round that centre that holds it too
 * @param covering those that lie over all of the box
 * @param touching the others
 * @param allBind whether none is only possible
 */
record NearPatches(
        int facility,
        SmoothMap toOwn,
        Xy centre,
        Box own,
        double radiusM,
        List<Patch> covering,
        List<Patch> touching,
        boolean allBind) {
    /** Covers the bowing of the box's edges. */
    private static final double SPARE = 1.02;

    /** The headroom under them at a place of the facility's plane: under all, or under just those that surely bind. */
    double headroomM(Xy place, double groundM, RadarSight sight, boolean onlySure) {
        double leastM = Double.POSITIVE_INFINITY;
        for (int i = 0; i < covering.size() + touching.size(); i++) {
            Patch patch = i < covering.size() ? covering.get(i) : touching.get(i - covering.size());
            if ((!onlySure || patch.isSure(place.x(), place.y(), groundM, sight))
                    && (i < covering.size() || patch.outline().contains(place.x(), place.y()))) {
                double headroomM = patch.headroomM(place.x(), place.y(), groundM, sight);
                leastM = headroomM < leastM ? headroomM : leastM;
            }
        }
        return leastM;
    }

    /** For each facility that has any. */
    static List<NearPatches> over(Box box, List<FacilityView> views) {
        List<NearPatches> found = new ArrayList<>();
        Xy centre = box.centre();
        double radiusM = centre.distanceTo(box.at(0, 0));
        for (int i = 0; i < views.size(); i++) {
            PlacedFacility placed = views.get(i).placed();
            if (placed.mayReach(centre, radiusM)) {
                NearPatches near = of(i, placed, box);
                if (!near.covering.isEmpty() || !near.touching.isEmpty()) {
                    found.add(near);
                }
            }
        }
        return found;
    }

    private static NearPatches of(int number, PlacedFacility placed, Box box) {
        Xy centre = placed.toOwn().apply(box.centre());
        Box own = Box.around(centre, 0, 0);
        double radiusM = 0;
        for (Xy corner : box.corners().subList(0, 4)) {
            Xy mapped = placed.toOwn().apply(corner);
            own = own.union(Box.around(mapped, 0, 0));
            radiusM = Math.max(radiusM, SPARE * centre.distanceTo(mapped) + 0.1);
        }
        List<Patch> covering = new ArrayList<>();
        List<Patch> touching = new ArrayList<>();
        boolean allBind = true;
        for (Patch patch : placed.facility().patches()) {
            double outsideM = patch.outline().outsideM(centre.x(), centre.y());
            if (outsideM <= radiusM) {
                (outsideM <= -radiusM ? covering : touching).add(patch);
                allBind &= patch.force() != Patch.Force.POSSIBLE;
            }
        }
        double spareM = (SPARE - 1) * radiusM;
        return new NearPatches(
                number, placed.toOwn(), centre, own.padded(spareM, spareM), radiusM, covering, touching, allBind);
    }
}
