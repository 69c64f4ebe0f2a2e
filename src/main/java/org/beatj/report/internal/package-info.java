/** What reports share with batches and with ImageJ's plots. It is no API, and may change. */
package org.beatj.report.internal;
