package navshed.internal.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link ScalarKernel}, line for line, with neighbouring rays in the lanes of a vector.
 *
 * <p>Neighbours cross a row within one vector's width of each other, so a load and a permute replace a gather. Compare
 * and blend replace min and max, whose NaN rules cost several instructions on x86. There is no fused multiply-add,
 * which would change the bits. It is one method because a vector that crosses a call is boxed.
 */
final class VectorKernel implements RayKernel {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED.length() > Strip.BUNDLE
            ? FloatVector.SPECIES_512
            : FloatVector.SPECIES_PREFERRED;
    private static final float[] LANE_NUMBERS = new float[Strip.MOST_LANES];

    static {
        for (int lane = 0; lane < LANE_NUMBERS.length; lane++) {
            LANE_NUMBERS[lane] = lane;
        }
    }

    @Override
    public void advance(Strip strip, int fromLane, int toLane, float[] slopes) {
        // Lanes are the inner loop: they are independent, so the processor overlaps their divisions.
        for (int crossed = 0; crossed < strip.cellsCrossed; crossed++) {
            for (int lane = fromLane; lane < toLane; lane += SPECIES.length()) {
                crossCell(strip, lane, strip.firstCellOf(lane), crossed, slopes);
            }
        }
    }

    private static void crossCell(Strip strip, int firstLane, float leadCell, int crossed, float[] slopes) {
        FloatVector lane = FloatVector.fromArray(SPECIES, LANE_NUMBERS, firstLane);
        FloatVector position = lane.mul(strip.positionPerLane).add(strip.position);
        FloatVector drift = lane.mul(strip.driftPerLane).add(strip.drift);
        drift = drift.blend(Strip.LEAST_DRIFT, drift.compare(VectorOperators.EQ, 0f));
        FloatVector one = FloatVector.broadcast(SPECIES, 1f);
        FloatVector perDrift = one.div(drift);
        FloatVector distanceM = lane.mul(strip.distancePerLaneSquared)
                .add(strip.distancePerLane)
                .mul(lane)
                .add(strip.distanceM);
        FloatVector stepM = lane.mul(strip.stepPerLaneSquared)
                .add(strip.stepPerLane)
                .mul(lane)
                .add(strip.stepM);
        VectorMask<Float> leftward = drift.compare(VectorOperators.LT, 0f);
        FloatVector firstCell = position.blend(position.add(drift), leftward)
                .sub(0.5f)
                .add(Strip.ROUNDER)
                .sub(Strip.ROUNDER);
        FloatVector slope = FloatVector.fromArray(SPECIES, slopes, firstLane);

        FloatVector across = position.sub(firstCell.add((float) crossed));
        FloatVector atLeft = across.mul(-1f).mul(perDrift);
        FloatVector atRight = one.sub(across).mul(perDrift);
        FloatVector enter = atLeft.blend(atRight, leftward);
        FloatVector leave = atRight.blend(atLeft, leftward);
        enter = enter.blend(0f, enter.compare(VectorOperators.LT, 0f));
        leave = leave.blend(one, leave.compare(VectorOperators.GT, one));

        FloatVector pick = firstCell.sub(leadCell);
        int cell = (int) leadCell + crossed;
        FloatVector nearLeft = pick.selectFrom(FloatVector.fromArray(SPECIES, strip.cells, strip.nearRow + cell));
        FloatVector farLeft = pick.selectFrom(FloatVector.fromArray(SPECIES, strip.cells, strip.farRow + cell));
        FloatVector sideways = pick.selectFrom(FloatVector.fromArray(SPECIES, strip.cells, strip.nearRow + cell + 1))
                .sub(nearLeft);
        FloatVector twist = pick.selectFrom(FloatVector.fromArray(SPECIES, strip.cells, strip.farRow + cell + 1))
                .sub(farLeft)
                .sub(sideways);
        FloatVector base = nearLeft.sub(strip.originM).add(sideways.mul(across));
        FloatVector rise = sideways.mul(drift).add(farLeft.sub(nearLeft)).add(twist.mul(across));
        FloatVector bend = twist.mul(drift);

        FloatVector horizonRise = stepM.mul(slope.add(distanceM.mul(strip.curvature)));
        FloatVector at = horizonRise.sub(rise).div(bend.add(bend));
        at = at.blend(enter, at.compare(VectorOperators.LT, enter));
        at = at.blend(leave, at.compare(VectorOperators.GT, leave));
        at = leave.blend(at, bend.compare(VectorOperators.LT, 0f));
        FloatVector heightM = base.add(at.mul(rise.add(at.mul(bend))));
        FloatVector arc = distanceM.add(at.mul(stepM)).mul(strip.curvature);
        FloatVector square = arc.mul(arc);
        FloatVector versine =
                square.mul(1f / 720).add(-1f / 24).mul(square).add(0.5f).mul(square);
        FloatVector sine =
                square.mul(1f / 120).add(-1f / 6).mul(square).add(one).mul(arc);
        FloatVector radiusM = heightM.add(strip.originRadiusM);
        FloatVector seen = heightM.sub(radiusM.mul(versine)).div(radiusM.mul(sine));
        seen = slope.blend(seen, enter.compare(VectorOperators.LT, leave));
        slope.blend(seen, seen.compare(VectorOperators.GT, slope)).intoArray(slopes, firstLane);
    }
}
