package navshed.internal.io.terrain;

/** What the numbers of a raster of trees and buildings mean. */
public sealed interface Clutter permits ClutterHeights, Canopy {
    /** Where the heights come from. */
    String description();
}
