package io.netbound.analysis;

/**
 * The answer so far. Guaranteed bounds never loosen from one report to the next.
 *
 * @param steps the method's unit of work: recursions for factoring, samples for Monte Carlo, else states or sets
 */
public record Progress(double seconds, long steps, Status status, Interval reliability, Interval unreliability) {}
