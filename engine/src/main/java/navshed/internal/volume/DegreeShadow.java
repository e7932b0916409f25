package navshed.internal.volume;

/**
 * The shadows in one degree of a service volume, in one reading of the ground.
 *
 * @param terrainM for each ring, the highest that the known terrain's shadow reaches anywhere in it, above mean sea level
 * @param withObstaclesM the same with the obstacles' shadows
 * @param blindFromM where something unknown first may cast a shadow; infinite if nowhere
 * @param bare its part of the whole volume's share, over the terrain alone
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record DegreeShadow(double[] terrainM, double[] withObstaclesM, double blindFromM, Share bare, Share withObstacles) {}
