package io.netbound.report.page;

/** A sentence or a few. */
public record Paragraph(String text) implements Block {}
