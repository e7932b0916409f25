package navshed.internal.facilities;

import java.util.ArrayList;
import java.util.List;
import navshed.internal.geo.Affine;
import navshed.internal.geo.Box;
import navshed.internal.geo.Xy;

/**
 * The patches of one facility that may lie over a box of the site's plane.
 *
 * @param facility its number among the ceiling's
 * @param toOwn to the facility's plane, from offsets to the box's centre; good to centimetres over half a kilometre
 * @param own holds the box, in the facility's plane
 * @param radiusM of a circle round the image of the centre that holds it too
 * @param covering those that lie over all of the box
 * @param touching the others
 */
record NearPatches(int facility, Affine toOwn, Box own, double radiusM, List<Patch> covering, List<Patch> touching) {
    /** Covers the bowing of the box's edges. */
    private static final double SPARE = 1.02;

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
        Affine toOwn = Affine.tangent(placed.toOwn()::apply, box.centre(), 100);
        Xy centre = toOwn.apply(0, 0);
        Box own = Box.around(centre, 0, 0);
        double radiusM = 0;
        for (Xy corner : box.corners().subList(0, 4)) {
            Xy mapped = placed.toOwn().apply(corner);
            own = own.union(Box.around(mapped, 0, 0));
            radiusM = Math.max(radiusM, SPARE * centre.distanceTo(mapped) + 0.1);
        }
        List<Patch> covering = new ArrayList<>();
        List<Patch> touching = new ArrayList<>();
        for (Patch patch : placed.facility().patches()) {
            double outsideM = patch.outline().outsideM(centre.x(), centre.y());
            if (outsideM <= radiusM) {
                (outsideM <= -radiusM ? covering : touching).add(patch);
            }
        }
        double spareM = (SPARE - 1) * radiusM;
        return new NearPatches(number, toOwn, own.padded(spareM, spareM), radiusM, covering, touching);
    }
}
