/**
 * What all the searches are made of: tasks that can pause, an open list, and two tables. The tables stand in for those
 * of Eclipse Collections on the way to a simple plan, because opening its signed jars would double the time of a JVM's
 * first one.
 */
@NullMarked
package dev.namo.geometry.search;

import org.jspecify.annotations.NullMarked;
