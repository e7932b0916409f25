package navshed.internal.kernel;

/**
 * Raises the horizons of neighbouring rays over one strip of ground.
 *
 * <p>In each cell that a ray crosses, the bilinear surface is a parabola. The kernel finds the point of it that stands
 * highest above the ray's present horizon, and raises the horizon to that point. This is one Newton step towards the
 * true tangent. Its error falls with the cube of distance, so a caller repeats the strip only near the antenna.
 *
 * <p>Every implementation does the same float operations in the same order, and so gives the same bits.
 */
public interface RayKernel {
    /**
     * Takes lanes {@code fromLane} up to {@code toLane}, both multiples of {@link Strip#BUNDLE}, across the strip.
     *
     * @param slopes each lane's horizon, as the tangent of its elevation angle; raised in place
     */
    void advance(Strip strip, int fromLane, int toLane, float[] slopes);
}
