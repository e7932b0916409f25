/**
 * Reads turbines and other obstacles from tables, registers and GIS files.
 *
 * <p>{@code Inventory} turns each format into tables. {@code Columns} gives each column its role, {@code PlaceReader}
 * and {@code Sizes} read the cells, and {@link navshed.internal.io.obstacles.ObstacleReader} makes the obstacles.
 * Anything that may be an obstacle and cannot be read stays in the list with a fault, so that a farm never passes
 * because a row was lost.
 *
 * <p>{@code PlacedRows} and {@code KmlShapes} lend the same readers to lists of other things.
 */
@NullMarked
package navshed.internal.io.obstacles;

import org.jspecify.annotations.NullMarked;
