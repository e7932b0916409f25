/** The system's GDAL library, bound through the foreign function API, for the rarer formats. It is optional. */
@NullMarked
package navshed.internal.io.gdal;

import org.jspecify.annotations.NullMarked;
