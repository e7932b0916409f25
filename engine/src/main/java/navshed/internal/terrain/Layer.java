package navshed.internal.terrain;

/** A raster without bounds, and the lattice that it lies on. */
public record Layer(Lattice lattice, Raster raster) {}
