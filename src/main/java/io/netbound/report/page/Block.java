package io.netbound.report.page;

/** One part of a section. All its text is plain, and is shown as typed. */
public sealed interface Block permits Paragraph, Table, Picture {}
