package navshed.internal.base;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method that runs for every cell, or a class of such methods. In a run from the launcher only these are
 * compiled by C2, which is what turns a plain loop into vector instructions. The rest stays on C1, because optimising
 * everything takes longer than a typical job.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface InnerLoop {}
