package navshed.internal.kernel;

/** The kernel one lane at a time. It runs anywhere, and is the statement of what {@link VectorKernel} computes. */
final class ScalarKernel implements RayKernel {
    @Override
    public void advance(Strip strip, int fromLane, int toLane, float[] slopes) {
        for (int lane = fromLane; lane < toLane; lane++) {
            slopes[lane] = advanceLane(strip, lane, slopes[lane]);
        }
    }

    private static float advanceLane(Strip strip, int lane, float startSlope) {
        float position = strip.position + lane * strip.positionPerLane;
        float drift = strip.drift + lane * strip.driftPerLane;
        drift = drift == 0 ? Strip.LEAST_DRIFT : drift;
        float perDrift = 1 / drift;
        float distanceM = strip.distanceM + lane * (strip.distancePerLane + lane * strip.distancePerLaneSquared);
        float stepM = strip.stepM + lane * (strip.stepPerLane + lane * strip.stepPerLaneSquared);
        float firstCell = strip.firstCellOf(lane);
        float slope = startSlope;
        for (int crossed = 0; crossed < strip.cellsCrossed; crossed++) {
            // The ray is in this cell from fraction `enter` of the step to fraction `leave`.
            float across = position - (firstCell + crossed);
            float atLeft = -across * perDrift;
            float atRight = (1 - across) * perDrift;
            float enter = drift < 0 ? atRight : atLeft;
            float leave = drift < 0 ? atLeft : atRight;
            enter = enter < 0 ? 0 : enter;
            leave = leave > 1 ? 1 : leave;
            if (!(enter < leave)) {
                continue;
            }

            // At fraction u, the ground is base + u (rise + u bend) above the antenna.
            int cell = (int) firstCell + crossed;
            float nearLeft = strip.cells[strip.nearRow + cell];
            float farLeft = strip.cells[strip.farRow + cell];
            float sideways = strip.cells[strip.nearRow + cell + 1] - nearLeft;
            float twist = strip.cells[strip.farRow + cell + 1] - farLeft - sideways;
            float base = nearLeft - strip.originM + sideways * across;
            float rise = sideways * drift + (farLeft - nearLeft) + twist * across;
            float bend = twist * drift;

            float at = leave;
            if (bend < 0) {
                float horizonRise = stepM * (slope + distanceM * strip.curvature);
                at = (horizonRise - rise) / (bend + bend);
                at = at < enter ? enter : at;
                at = at > leave ? leave : at;
            }
            float heightM = base + at * (rise + at * bend);
            float arc = (distanceM + at * stepM) * strip.curvature;
            float square = arc * arc;
            float versine = square * (0.5f + square * (-1f / 24 + square * (1f / 720)));
            float sine = arc * (1 + square * (-1f / 6 + square * (1f / 120)));
            float radiusM = heightM + strip.originRadiusM;
            float seen = (heightM - radiusM * versine) / (radiusM * sine);
            slope = seen > slope ? seen : slope;
        }
        return slope;
    }
}
