/** Tables as people save them, and as spreadsheets can safely open them. */
@NullMarked
package navshed.internal.io.tables;

import org.jspecify.annotations.NullMarked;
