/** What a task is, and its limits. {@code store} keeps tasks, {@code write} changes them and {@code query} finds them. */
@NullMarked
package app.canopy.task;

import org.jspecify.annotations.NullMarked;
